package repack

import "slices"

// Go copies and clears small structs with memory.copy and memory.fill, for which engines
// call out to C. A function of a few loads and stores is several times as fast.

// longestMove is in bytes.
const longestMove = 256

type move struct {
	size   int
	clears bool
}

// movers lists the functions to be added, which are numbered from first.
type movers struct {
	first int
	moves []move
}

// replace makes calls of the copies and clearings whose size is a small constant.
func (m *movers) replace(code []instruction) (out []instruction) {
	for _, in := range code {
		out = append(out, in)
		n := len(out)
		if in[0] != prefixed || in[1] < memoryCopy || out[n-2][0] != i32Const {
			continue
		}
		next := move{out[n-2].immediate(), in[1] == memoryFill}
		if next.size < 8 || next.size > longestMove || (next.clears && !out[n-3].is(constant(0))) {
			continue
		}
		if !slices.Contains(m.moves, next) {
			m.moves = append(m.moves, next)
		}
		out = append(out[:n-2], op(call, m.first+slices.Index(m.moves, next)))
	}
	return out
}

// define adds the functions. Each takes the destination, and the source or the zero.
func (m *movers) define(types, functions, code *[]byte) {
	signature := extend(types, []byte{0x60, 2, i32, i32, 0})
	for _, move := range m.moves {
		f := function{locals: []byte{0}}
		var stores []instruction
		// All is loaded before anything is stored, in case the two places overlap.
		for next := 0; next < move.size; next += 8 {
			offset := min(next, move.size-8)
			if move.clears {
				f.code = append(f.code, op(localGet, 0), op(i64Const, 0), op(i64Store, 0, offset))
				continue
			}
			f.code = append(f.code, op(localGet, 0), op(localGet, 1), op(i64Load, 0, offset))
			stores = slices.Insert(stores, 0, op(i64Store, 0, offset))
		}
		f.code = append(append(f.code, stores...), op(end))
		extend(functions, appendNumber(nil, signature))
		extend(code, appendSized(nil, f.bytes()))
	}
}
