// Package repack rewrites the WebAssembly that Go's linker makes into a smaller
// and faster module that does the same. It knows the shapes that Go's compiler
// emits, and nothing of the program. The Go tests run through it too.
package repack

import (
	"bytes"
	"encoding/binary"
	"log"
	"slices"
)

const (
	headerSize = 8

	typeSection     = 1
	importSection   = 2
	functionSection = 3
	codeSection     = 10
	dataSection     = 11
)

// number takes an LEB128 number off the front of some bytes. Those that are signed must not be negative.
func number(b *[]byte) int {
	x, n := binary.Uvarint(*b)
	*b = (*b)[n:]
	return int(x)
}

// sized takes a length and so many bytes off the front.
func sized(b *[]byte) []byte {
	n := number(b)
	part := (*b)[:n]
	*b = (*b)[n:]
	return part
}

func appendNumber(out []byte, x int) []byte { return binary.AppendUvarint(out, uint64(x)) }

func appendSized(out, part []byte) []byte { return append(appendNumber(out, len(part)), part...) }

// extend adds an entry to a section, and returns how many it had.
func extend(section *[]byte, entry []byte) int {
	had := number(section)
	*section = append(append(appendNumber(nil, had+1), *section...), entry...)
	return had
}

// Module returns a WebAssembly file repacked. Unless it is to keep them, its tracebacks have no files, lines or inlined calls, and name only the runtime.
func Module(in []byte, keepLines bool) []byte {
	var ids []int
	var sections [][]byte
	byID := func(id int) *[]byte { return &sections[slices.Index(ids, id)] }
	for rest := in[headerSize:]; len(rest) > 0; {
		ids, sections = append(ids, number(&rest)), append(sections, sized(&rest))
	}
	// Go imports nothing but functions.
	imports, code := *byID(importSection), *byID(codeSection)
	imported, functions, panics := number(&imports), make([]function, number(&code)), map[int]bool{}
	for i := range functions {
		functions[i] = parseFunction(sized(&code)).withOwnVariables()
		panics[imported+i] = functions[i].alwaysPanics()
	}
	segments, numberings := joinSegments(*byID(dataSection)), make([]*numbering, len(functions))
	var table symbols
	if !keepLines {
		if table = symbolsOf(segments); len(table.records) != len(functions) {
			log.Fatal("the table of functions does not match the code")
		}
		for i, r := range table.records {
			numberings[i] = numberingOf(i, r, table.runs())
		}
	}
	moves := movers{first: imported + len(functions)}
	rewritten := appendNumber(nil, len(functions))
	for i, f := range functions {
		f.code = moves.replace(f.code)
		f = f.straightened(panics, numberings[i])
		if !keepLines {
			f.code = shareNilChecks(f.code)
		}
		f.code = shortened(foldOffsets(returnToUnwind(numberings[i].renumbered(f.code))))
		rewritten = appendSized(rewritten, f.bytes())
	}
	if !keepLines {
		table.dropLines(numberings, segments)
	}
	*byID(codeSection), *byID(dataSection) = rewritten, dataSectionOf(segments)
	moves.define(byID(typeSection), byID(functionSection), byID(codeSection))

	out := bytes.Clone(in[:headerSize])
	for i, id := range ids {
		out = appendSized(append(out, byte(id)), sections[i])
	}
	return out
}
