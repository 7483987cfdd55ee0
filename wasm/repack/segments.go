package repack

import (
	"bytes"
	"log"
)

// longestGap is the most zeros that are written out.
const longestGap = 1024

type segment struct {
	offset int
	// start is the instructions that give the offset.
	start, data []byte
}

// joinSegments undoes the cuts that Go's linker makes in the initial memory to leave out short
// runs of zeros. Tens of thousands of offsets cost gzip far more than the zeros would.
func joinSegments(section []byte) (joined []segment) {
	for range number(&section) {
		start := section
		if !bytes.HasPrefix(section, []byte{0, i32Const}) {
			log.Fatal("a data segment is not at a constant offset")
		}
		section = section[2:]
		offset := number(&section)
		section = section[1:]
		if n := len(joined) - 1; n < 0 || offset < joined[n].offset || offset-joined[n].offset-len(joined[n].data) > longestGap {
			joined = append(joined, segment{offset: offset, start: start[:len(start)-len(section)]})
		}
		last := &joined[len(joined)-1]
		last.data = append(last.data, make([]byte, offset-last.offset-len(last.data))...)
		last.data = append(last.data, sized(&section)...)
	}
	return joined
}

func dataSectionOf(segments []segment) []byte {
	out := appendNumber(nil, len(segments))
	for _, s := range segments {
		out = appendSized(append(out, s.start...), s.data)
	}
	return out
}
