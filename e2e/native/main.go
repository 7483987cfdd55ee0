// Command native runs the Go library outside WebAssembly, for tests and benchmarks
// to compare with. It takes raw float64 rows on standard input.
//
//	native SPACE OPTIONS   prints the complex as JSON
//	native time HOW        prints the seconds for sites in the disk, inserted in "bulk" or "singly",
//	                       then those for their Euclidean triangulation alone
package main

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"io"
	"log"
	"os"

	"emptycircle/core"
	"emptycircle/core/site"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func main() {
	input := must(io.ReadAll(os.Stdin))
	rows := make([]float64, len(input)/8)
	must(0, binary.Read(bytes.NewReader(input), binary.LittleEndian, rows))
	if os.Args[1] == "time" {
		timeDisk(rows, os.Args[2] == "singly")
		return
	}
	var options core.Options
	must(0, json.Unmarshal([]byte(os.Args[2]), &options))
	diagram := must(core.New(os.Args[1], options))
	must(diagram.Insert(rows))
	must(0, json.NewEncoder(os.Stdout).Encode(must(diagram.Extract(site.All))))
}
