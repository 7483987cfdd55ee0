package repack

// Go computes in 64 bits and addresses memory in 32, and its code converts between the two far more than it has to.

// opposites pairs each comparison of integers with its negation.
var opposites = map[byte]byte{
	0x46: 0x47, 0x47: 0x46, 0x48: 0x4e, 0x4e: 0x48, 0x49: 0x4f, 0x4f: 0x49, 0x4a: 0x4c, 0x4c: 0x4a, 0x4b: 0x4d, 0x4d: 0x4b,
	0x51: 0x52, 0x52: 0x51, 0x53: 0x59, 0x59: 0x53, 0x54: 0x5a, 0x5a: 0x54, 0x55: 0x57, 0x57: 0x55, 0x56: 0x58, 0x58: 0x56,
}

// shortened replaces pairs of instructions by what does the same with fewer.
func shortened(code []instruction) (out []instruction) {
	for _, in := range code {
		out = append(out, in)
		for len(out) > 1 {
			shorter, is := shorterThan(out[len(out)-2], out[len(out)-1])
			if !is {
				break
			}
			out = append(out[:len(out)-2], shorter...)
		}
	}
	return out
}

func shorterThan(first, second instruction) (_ []instruction, exists bool) {
	switch a, b := first[0], second[0]; {
	case a == i64ExtendI32 && b == i32WrapI64:
		return nil, true
	case a == i64ExtendI32 && b == i64Eqz:
		return []instruction{op(i32Eqz)}, true
	case a == localSet && b == localGet && first.immediate() == second.immediate():
		return []instruction{op(localTee, first.immediate())}, true
	case b == i32Eqz && opposites[a] != 0:
		return []instruction{op(opposites[a])}, true
	case b == i64ExtendSign && (a == i64Load32 || a == i64ExtendSign):
		return []instruction{first}, true
	case a == i64Const && b == i32WrapI64 && !first.isNegative() && len(first) <= 5:
		return []instruction{constant(first.immediate())}, true
	}
	return nil, false
}

// foldOffsets moves a constant that is added to the stack pointer into the offset of the load or store that takes the sum.
func foldOffsets(code []instruction) (out []instruction) {
	for ; len(code) > 0; code = code[1:] {
		out = append(out, code[0])
		isSum := code[0].is(op(localGet, stackPointer)) && hasOpcodes(code[1:], i64ExtendI32, i64Const, i64Add, i32WrapI64)
		if !isSum || code[2].isNegative() {
			continue
		}
		if access := accessOf(code[5:]); access != nil {
			immediates := []byte((*access)[1:])
			alignment, offset := number(&immediates), number(&immediates)
			*access = op((*access)[0], alignment, offset+code[2].immediate())
			code = code[4:]
		}
	}
	return out
}

// accessOf returns the load or store whose address is on top of the stack before some code, or nil if that is not plain.
func accessOf(code []instruction) *instruction {
	// above counts the values on the stack over the address.
	for i, above := 0, 0; ; i++ {
		opcode := code[i][0]
		isLoad, isStore := opcode >= firstLoad && opcode < firstStore, opcode >= firstStore && opcode <= lastStore
		if (isLoad && above == 0) || (isStore && above == 1) {
			return &code[i]
		}
		operands, isValue := operandsOf(opcode)
		if !isValue || operands > above {
			return nil
		}
		above += 1 - operands
	}
}

// operandsOf returns how many values an instruction takes, if all that it does is give one for them.
func operandsOf(opcode byte) (operands int, isValue bool) {
	within := func(first, last byte) bool { return opcode >= first && opcode <= last }
	switch {
	case opcode == localGet, opcode == globalGet, within(i32Const, f64Const):
		return 0, true
	case opcode == choose:
		return 3, true
	case within(firstLoad, firstStore-1), opcode == i32Eqz, opcode == i64Eqz:
		return 1, true
	case within(0x67, 0x69), within(0x79, 0x7b), within(0x8b, 0x91), within(0x99, 0x9f), within(i32WrapI64, i64ExtendSign):
		// These count bits, round or convert.
		return 1, true
	}
	return 2, within(i32Eqz, i32WrapI64)
}
