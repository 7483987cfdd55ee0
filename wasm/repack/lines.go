package repack

// Go's linker always keeps the table from each instruction to its file and line, even when told to leave out
// debugging information. That is a tenth of the download, and only a traceback reads it. Without it the
// runtime prints “?:0” for each frame. The layout is that of debug/gosym, from Go 1.20 on.

import (
	"bytes"
	"encoding/binary"
	"iter"
	"log"
)

// symbolsMagic starts the table: its version, two zeros, the least size of an instruction and that of a pointer.
var symbolsMagic = []byte{0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8}

// The offsets of some fields in the table's header, of eight bytes each. All but the first are offsets themselves.
const (
	functionCount = 8
	namesField    = 32
	unitsField    = 40
	runsField     = 56
	indexField    = 64
)

// The offsets of some fields in a function's record, of four bytes each but for kindField and dataCount.
const (
	nameField     = 4
	stackRuns     = 16
	fileRuns      = 20
	lineRuns      = 24
	otherRunCount = 28
	unit          = 32
	startLine     = 36
	kindField     = 40
	dataCount     = 43
	otherRuns     = 44
)

// dropLines zeroes the files, the lines and the inlined calls in the initial memory. Nothing else moves but the runs that remain.
func dropLines(segments []segment) {
	// Long runs of zeros may cut the table into several segments, so the work is done on the memory as a whole.
	var memory []byte
	for _, s := range segments {
		memory = append(memory, make([]byte, max(s.offset+len(s.data)+longestGap-len(memory), 0))...)
		copy(memory[s.offset:], s.data)
	}
	at := 0
	for at < len(memory) && !isSymbolTable(memory[at:]) {
		at++
	}
	if at == len(memory) {
		log.Fatal("the table of functions has a layout that is not known")
	}
	module := moduleData(memory, at)
	dropInlining(memory[at:], functionData(memory, module, at))
	coarsenBuckets(memory, module, uint32(headerField(memory[at:], functionCount)))
	dropLinesOf(memory[at:])
	for _, s := range segments {
		copy(s.data, memory[s.offset:])
	}
}

func headerField(table []byte, at int) uint64 { return binary.LittleEndian.Uint64(table[at:]) }

// isSymbolTable looks past the magic bytes, which a program may also hold as data, as this package's test does.
func isSymbolTable(table []byte) bool {
	if len(table) < indexField+8 || !bytes.HasPrefix(table, symbolsMagic) {
		return false
	}
	units, runs, index := headerField(table, unitsField), headerField(table, runsField), headerField(table, indexField)
	return 0 < units && units < runs && runs < index && index < uint64(len(table))
}

func dropLinesOf(table []byte) {
	units, runs, index := headerField(table, unitsField), headerField(table, runsField), headerField(table, indexField)
	// The names of the files lie between the units and the runs.
	clear(table[units:runs])
	old, moved := table[runs:index], map[uint32]uint32{0: 0}
	// The offset 0 stands for none.
	kept := []byte{0}
	keep := func(field []byte) {
		from := binary.LittleEndian.Uint32(field)
		if _, known := moved[from]; !known {
			moved[from] = uint32(len(kept))
			kept = append(kept, firstRuns(old[from:])...)
		}
		binary.LittleEndian.PutUint32(field, moved[from])
	}
	for r := range records(table) {
		keep(r[stackRuns:])
		for k := range r.field(otherRunCount) {
			keep(r[otherRuns+4*k:])
		}
		r.set([]int{fileRuns, lineRuns, unit, startLine}, 0)
	}
	clear(old)
	copy(old, kept)
}

// records yields that of each function. The index has each one's entry, and then the offset of its record.
func records(table []byte) iter.Seq[record] {
	return func(yield func(record) bool) {
		index := table[headerField(table, indexField):]
		for i := range headerField(table, functionCount) {
			if !yield(index[binary.LittleEndian.Uint32(index[8*i+4:]):]) {
				return
			}
		}
	}
}

// firstRuns returns one list of runs. Each is a change of value and a length, and a change of 0 after the first ends the list.
func firstRuns(all []byte) []byte {
	rest := all
	for first := true; number(&rest) != 0 || first; first = false {
		number(&rest)
	}
	return all[:len(all)-len(rest)]
}
