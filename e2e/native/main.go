// Command native runs the Go library outside WebAssembly, for tests and
// benchmarks to compare with. It takes a space and its options as arguments and
// raw float64 rows on standard input, and prints the complex as JSON.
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
	var options core.Options
	must(0, json.Unmarshal([]byte(os.Args[2]), &options))
	input := must(io.ReadAll(os.Stdin))
	rows := make([]float64, len(input)/8)
	must(0, binary.Read(bytes.NewReader(input), binary.LittleEndian, rows))
	diagram := must(core.New(os.Args[1], options))
	must(diagram.Insert(rows))
	must(0, json.NewEncoder(os.Stdout).Encode(must(diagram.Extract(site.All))))
}
