package repack

// A third of all calls never return: they panic, or ask for a larger stack. Speed does not matter to those, so the pushing of
// their return address, and of the index and the length that a panic reports, moves into one small function for each callee.

import "slices"

type deadEnd struct {
	callee int
	// hasValues is set if it stores two arguments too.
	hasValues bool
}

// deadEnds lists the functions to be added, which are numbered from first.
type deadEnds struct {
	first int
	list  []deadEnd
}

// replace shortens such calls, in a function whose return addresses have been renumbered.
func (d *deadEnds) replace(code []instruction) (out []instruction) {
	start := pushing[:addressAt]
	for len(code) > 0 {
		if !hasOpcodes(code, start...) || !hasOpcodes(code[addressAt:], i64Const, localGet, i64Add, i64Store, i32Const, call, ret) {
			out, code = append(out, code[0]), code[1:]
			continue
		}
		number, callee := code[addressAt], code[addressAt+5]
		next := deadEnd{callee: callee.immediate()}
		if n := len(out) - 6; n >= 0 && isArgument(out[n:], 0) && isArgument(out[n+3:], 8) {
			out, next.hasValues = append(out[:n], out[n+1], out[n+4]), true
		}
		if !slices.Contains(d.list, next) {
			d.list = append(d.list, next)
		}
		out, code = append(out, number, op(localGet, entry), op(call, d.first+slices.Index(d.list, next))), code[addressAt+6:]
	}
	return out
}

// isArgument reports whether some code starts by storing a variable or a constant at an offset in the stack.
func isArgument(code []instruction, offset int) bool {
	return code[0].is(op(localGet, stackPointer)) && (code[1][0] == localGet || code[1][0] == i64Const) && code[2].is(op(i64Store, 3, offset))
}

// define adds the functions. Each takes the two values if it has them, and then the two terms of the return address.
func (d *deadEnds) define(types, functions, code *[]byte) {
	plain, withValues := extend(types, []byte{0x60, 2, i64, i64, 1, i32}), extend(types, []byte{0x60, 4, i64, i64, i64, i64, 1, i32})
	top := op(globalGet, 0)
	for _, each := range d.list {
		f, signature, address := function{locals: []byte{0}}, plain, 0
		if each.hasValues {
			f.code = []instruction{top, op(localGet, 0), op(i64Store, 3, 0), top, op(localGet, 1), op(i64Store, 3, 8)}
			signature, address = withValues, 2
		}
		f.code = append(f.code,
			top, constant(8), op(i32Sub), op(globalSet, 0),
			top, op(localGet, address), op(localGet, address+1), op(i64Add), op(i64Store, 3, 0),
			constant(0), op(call, each.callee), op(end))
		extend(functions, appendNumber(nil, signature))
		extend(code, appendSized(nil, f.bytes()))
	}
}
