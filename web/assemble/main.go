// Command assemble does the steps of the build that neither the compiler nor esbuild does. Run it from the top of the repository.
//
//	assemble repack FILE     make a WebAssembly file smaller and faster; KEEP_LINES=1 keeps those of its tracebacks
//	assemble pages           write the lessons, with their still pictures, and the notices into dist
//	assemble inlined         write what standalone.js holds as a module
//	assemble release         write the list of dist's files as a module
package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"emptycircle/wasm/repack"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func read(name string) []byte        { return must(os.ReadFile(name)) }
func write(name string, data []byte) { must(0, os.WriteFile(name, data, 0o644)) }

func main() {
	switch os.Args[1] {
	case "repack":
		write(os.Args[2], repack.Module(read(os.Args[2]), os.Getenv("KEEP_LINES") != ""))
	case "pages":
		pages()
		notices()
	case "inlined":
		assets := map[string]any{"wasm": gzipped("dist/emptycircle.wasm"), "coast": gzipped("dist/coast.bin"), "worker": string(read("build/worker.js"))}
		write("build/inlined.js", fmt.Appendf(nil, "export default %s;\n", must(json.Marshal(assets))))
	case "release":
		release()
	}
}

func gzipped(name string) []byte {
	var packed bytes.Buffer
	w := must(gzip.NewWriterLevel(&packed, gzip.BestCompression))
	must(w.Write(read(name)))
	must(0, w.Close())
	return packed.Bytes()
}

// notices gathers the licences of all that dist bundles.
func notices() {
	root := strings.TrimSpace(string(must(exec.Command("go", "env", "GOROOT").Output())))
	licence, err := os.ReadFile(filepath.Join(root, "LICENSE"))
	if err != nil {
		// Some systems keep it apart from the toolchain.
		licence = []byte("Copyright 2009 The Go Authors. BSD 3-clause licence: https://go.dev/LICENSE\n")
	}
	write("dist/NOTICES.txt", fmt.Appendf(nil, string(read("web/notices.txt")), read("LICENSE"), licence))
}

func release() {
	files, all := map[string]string{}, sha256.New()
	for _, entry := range must(os.ReadDir("dist")) {
		data := read("dist/" + entry.Name())
		sum := sha256.Sum256(data)
		if files[entry.Name()] = "sha256-" + base64.StdEncoding.EncodeToString(sum[:]); strings.HasSuffix(entry.Name(), ".html") {
			files[entry.Name()] = ""
		}
		all.Write(data)
	}
	write("build/release.js", fmt.Appendf(nil, "export const release = '%.8x';\nexport const files = %s;\n", all.Sum(nil), must(json.Marshal(files))))
}
