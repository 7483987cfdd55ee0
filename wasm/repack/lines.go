package repack

// Go's linker always keeps the table from each instruction to its file and line, even when told to leave out
// debugging information. That is a tenth of the download, and only a traceback reads it. Without it the
// runtime prints “?:0” for each frame. The layout is that of debug/gosym, from Go 1.20 on.

import (
	"bytes"
	"encoding/binary"
	"iter"
	"log"
	"slices"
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

// The offsets of some fields in a function's record, of four bytes each but for kindField, flagsField and dataCount.
const (
	nameField     = 4
	recoveryField = 12
	stackRuns     = 16
	fileRuns      = 20
	lineRuns      = 24
	otherRunCount = 28
	unit          = 32
	startLine     = 36
	kindField     = 40
	flagsField    = 41
	dataCount     = 43
	otherRuns     = 44
)

// inAssembly is one of the flags.
const inAssembly = 4

// symbols is the table of functions, in a copy of the initial memory as a whole, since long runs of zeros may cut it into segments.
type symbols struct {
	memory, table []byte
	// records is in the order of the code.
	records []record
}

// symbolsOf finds the table, and drops the inlined calls from it.
func symbolsOf(segments []segment) symbols {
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
	return symbols{memory, memory[at:], slices.Collect(records(memory[at:]))}
}

func (s symbols) runs() []byte {
	return s.table[headerField(s.table, runsField):headerField(s.table, indexField)]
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

// dropLines zeroes the files and the lines, packs the runs that remain, by each function's numbering.
func (s symbols) dropLines(numberings []*numbering) {
	// The names of the files lie between the units and the runs.
	clear(s.table[headerField(s.table, unitsField):headerField(s.table, runsField)])
	// The offset 0 stands for none.
	kept, offsets := []byte{0}, map[string]int{}
	for i, r := range s.records {
		numberings[i].finish(r)
		for _, at := range r.runFields() {
			list := runsOf(numberings[i].pick(valuesOf(s.runs()[r.field(at):])))
			if _, known := offsets[string(list)]; !known {
				offsets[string(list)], kept = len(kept), append(kept, list...)
			}
			r.set([]int{at}, uint32(offsets[string(list)]))
		}
		r.set([]int{fileRuns, lineRuns, unit, startLine}, 0)
	}
	if clear(s.runs()); copy(s.runs(), kept) < len(kept) {
		log.Fatal("the lists of runs have grown")
	}
}

// writeBack puts the memory into the segments that it came from.
func (s symbols) writeBack(segments []segment) {
	for _, segment := range segments {
		copy(segment.data, s.memory[segment.offset:])
	}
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
