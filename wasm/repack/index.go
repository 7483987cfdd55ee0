package repack

// The index of the table of functions holds each one's entry and the offset of its record, and the record holds the entry again.
// Numbers that only ever rise hardly compress. So the module has their differences, and adds them up as it starts.

import (
	"encoding/binary"
	"log"
)

// differenceIndex rewrites the index, and returns the function that restores it.
func (s symbols) differenceIndex() function {
	index, count := s.table[headerField(s.table, indexField):], int(headerField(s.table, functionCount))
	before := uint64(0)
	for i, r := range s.records {
		// An entry and an offset are taken as the two halves of one number.
		both := headerField(index, 8*i)
		if r.field(0) != uint32(both) {
			log.Fatal("the index of functions has a layout that is not known")
		}
		binary.LittleEndian.PutUint64(index[8*i:], both-before)
		binary.LittleEndian.PutUint32(r, 0)
		before = both
	}
	const place, sum = 0, 1
	first := len(s.memory) - len(index)
	return function{locals: []byte{2, 1, i32, 1, i64}, code: []instruction{
		{loop, noResult},
		op(localGet, place), op(localGet, sum), op(localGet, place), op(i64Load, 0, first), op(i64Add), op(localTee, sum), op(i64Store, 0, first),
		op(localGet, sum), op(i64Const, 32), op(i64ShiftRight), op(i32WrapI64), op(localGet, sum), op(i64Store32, 0, first),
		op(localGet, place), constant(8), op(i32Add), op(localTee, place), constant(8 * count), op(i32NotEqual), op(brIf, 0),
		op(end), op(end),
	}}
}
