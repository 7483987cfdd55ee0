package main

// Go's linker cuts the initial memory into tens of thousands of segments to leave
// out short runs of zeros. Their offsets cost gzip far more than the zeros would,
// so they are joined again. The memory that results is the same.

import (
	"bytes"
	"encoding/binary"
	"log"
)

const (
	headerSize  = 8
	dataSection = 11
	// longestGap is the most zeros that are written out.
	longestGap = 1024
)

type segment struct {
	offset uint64
	// start is the instructions that give the offset.
	start, data []byte
}

// number takes an LEB128 number off the front of some bytes. Offsets are signed, but never negative.
func number(b *[]byte) uint64 {
	x, n := binary.Uvarint(*b)
	*b = (*b)[n:]
	return x
}

func joinSegments(section []byte) []byte {
	var joined []segment
	for range number(&section) {
		start := section
		if !bytes.HasPrefix(section, []byte{0, 0x41}) {
			log.Fatal("a data segment is not at a constant offset")
		}
		section = section[2:]
		offset := number(&section)
		section = section[1:]
		start = start[:len(start)-len(section)]
		size := number(&section)
		if n := len(joined) - 1; n < 0 || offset-joined[n].offset-uint64(len(joined[n].data)) > longestGap {
			joined = append(joined, segment{offset: offset, start: start})
		}
		last := &joined[len(joined)-1]
		last.data = append(last.data, make([]byte, offset-last.offset-uint64(len(last.data)))...)
		last.data, section = append(last.data, section[:size]...), section[size:]
	}
	out := binary.AppendUvarint(nil, uint64(len(joined)))
	for _, s := range joined {
		out = append(binary.AppendUvarint(append(out, s.start...), uint64(len(s.data))), s.data...)
	}
	return out
}

// repack returns a WebAssembly file with its segments joined.
func repack(in []byte) []byte {
	out := bytes.Clone(in[:headerSize])
	for in = in[headerSize:]; len(in) > 0; {
		id := number(&in)
		size := number(&in)
		section := in[:size]
		if in = in[size:]; id == dataSection {
			section = joinSegments(section)
		}
		out = append(binary.AppendUvarint(append(out, byte(id)), uint64(len(section))), section...)
	}
	return out
}
