package repack

// Go also keeps, for every instruction, which calls were inlined there, and when a goroutine may be preempted or
// its arguments printed. WebAssembly has no preemption, and the rest is for tracebacks,
// as are the names of most functions. Together that is a twelfth of the download.
//
// One use matters: recover counts the frames above it that are no wrappers, inlined ones too. An ordinary function
// counts either way, and one that calls recover is never inlined. So only the special functions keep their calls.

import (
	"bytes"
	"encoding/binary"
	"log"
	"math"
	"slices"
)

// The places of some of a function's lists of runs, and of some of its data. They are those of Go's internal/abi.
const (
	unsafePointRuns, inlineRuns, liveArgumentRuns = 0, 2, 3
	inlineTree, argumentInfo, liveArgumentInfo    = 3, 5, 6
)

const (
	// A call in an inline tree takes callSize bytes, and has the offset of its name at callName.
	callSize, callName = 16, 4
	// dataField is the offset of gofunc in the runtime's moduledata, and endField that of the end of the table.
	dataField, endField = 320, 328
	noData              = math.MaxUint32
)

// record is a function's in the table.
type record []byte

func (r record) field(at int) uint32 { return binary.LittleEndian.Uint32(r[at:]) }

// runsAt returns the offset of the field for one of its other lists of runs, or 0 if it has none so far on.
func (r record) runsAt(k int) int {
	if k >= int(r.field(otherRunCount)) {
		return 0
	}
	return otherRuns + 4*k
}

// runFields returns the offsets of the fields that have a list of runs, but for the files and the lines.
func (r record) runFields() []int {
	fields := []int{stackRuns}
	for k := range int(r.field(otherRunCount)) {
		fields = append(fields, r.runsAt(k))
	}
	return slices.DeleteFunc(fields, func(at int) bool { return r.field(at) == 0 })
}

// dataAt is runsAt for its data.
func (r record) dataAt(k int) int {
	if k >= int(r[dataCount]) {
		return 0
	}
	return otherRuns + 4*int(r.field(otherRunCount)) + 4*k
}

// moduleData returns the runtime's record of that name, which starts with the addresses of the table and of the names in it.
func moduleData(memory []byte, address int) []byte {
	start := binary.LittleEndian.AppendUint64(nil, uint64(address))
	start = binary.LittleEndian.AppendUint64(start, uint64(address)+headerField(memory[address:], namesField))
	at := bytes.Index(memory, start)
	if at < 0 {
		log.Fatal("the runtime's moduledata has a layout that is not known")
	}
	return memory[at:]
}

// functionData returns the part of the table that the offsets of functions' data count from.
func functionData(memory, module []byte, address int) []byte {
	from, to := int(headerField(module, dataField)), int(headerField(module, endField))
	if address+int(headerField(memory[address:], indexField)) >= from || from >= to || to > len(memory) {
		log.Fatal("the data of functions has a layout that is not known")
	}
	return memory[from:to]
}

// dropInlining zeroes what only tracebacks read. It leaves the runs for dropLines to pack.
func dropInlining(table, data []byte) {
	names, runs := table[headerField(table, namesField):headerField(table, unitsField)], table[headerField(table, runsField):]
	keptNames := make([]byte, len(names))
	keepName := func(at uint32) { copy(keptNames[at:], names[at:][:bytes.IndexByte(names[at:], 0)]) }
	for r := range records(table) {
		// The runtime knows some of its own functions by name, and takes a wrapper's apart for the message of a panic.
		if r[kindField] != 0 || bytes.HasPrefix(names[r.field(nameField):], []byte("runtime")) {
			keepName(r.field(nameField))
		} else {
			r.set([]int{nameField}, 0)
		}
		var tree []byte
		if at := r.runsAt(inlineRuns); at != 0 && r.field(at) != 0 {
			tree = data[r.field(r.dataAt(inlineTree)):][:callSize*(slices.Max(valuesOf(runs[r.field(at):]))+1)]
		}
		drop := []int{r.runsAt(unsafePointRuns), r.runsAt(liveArgumentRuns)}
		dropData := []int{r.dataAt(argumentInfo), r.dataAt(liveArgumentInfo)}
		if isOrdinary := r[kindField] == 0; isOrdinary {
			clear(tree)
			tree, drop, dropData = nil, append(drop, r.runsAt(inlineRuns)), append(dropData, r.dataAt(inlineTree))
		}
		for at := 0; at < len(tree); at += callSize {
			keepName(binary.LittleEndian.Uint32(tree[at+callName:]))
		}
		r.set(drop, 0)
		r.set(dropData, noData)
	}
	copy(names, keptNames)
}

func (r record) set(fields []int, value uint32) {
	for _, at := range fields {
		if at != 0 {
			binary.LittleEndian.PutUint32(r[at:], value)
		}
	}
}
