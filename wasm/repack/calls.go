package repack

// Every call comes with some twenty bytes that push its return address and look whether the stack unwinds. They
// compress to almost nothing if they are the same each time, so these passes take out the numbers that differ.

// shareNilChecks gives all the checks for nil in a function the return address of the first. Nothing resumes
// there, and the collector does not look at the variables of a frame that has failed one, so only a traceback could tell.
func shareNilChecks(code []instruction) (out []instruction) {
	// A check is an if, the pushing and the call, and four instructions that unwind.
	callAt := 1 + len(pushing)
	var first []instruction
	for len(code) > 0 {
		isCheck := code[0][0] == ifThen && hasOpcodes(code[1:], pushing...) && hasOpcodes(code[callAt:], call, globalGet, localSet, br, end)
		if !isCheck {
			out, code = append(out, code[0]), code[1:]
			continue
		}
		check := code[:callAt+1]
		// The check of the stack looks alike, and has the pc 0.
		if first == nil && check[1+addressAt].immediate()&pcMask != 0 {
			first = check
		}
		if first != nil && check[callAt].is(first[callAt]) {
			check = first
		}
		out, code = append(append(out, check...), op(ret), op(end)), code[callAt+5:]
	}
	return out
}

// returnToUnwind returns 1 after a call, where the code would leave its outermost block to do so, from a depth that differs each time.
func returnToUnwind(code []instruction) (out []instruction) {
	if n := len(code); n < 3 || code[n-3][0] != end || !code[n-2].is(constant(1)) {
		return code
	}
	for depth := 0; len(code) > 0; code = code[1:] {
		out = append(out, code[0])
		switch opcode := code[0][0]; {
		case code[0].opens():
			depth++
		case opcode == end:
			depth--
		case (opcode == call || opcode == callIndirect) && hasOpcodes(code[1:], globalGet, localSet, brIf) && code[3].immediate() == depth-1:
			out = append(out, instruction{ifThen, noResult}, constant(1), op(ret), op(end), code[1], code[2])
			code = code[3:]
		}
	}
	return out
}
