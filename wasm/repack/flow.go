package repack

import "slices"

// WebAssembly has no goto, and a goroutine must be able to resume after any call. So Go
// compiles a function into pieces inside one loop round a switch on its parameter, the pc:
//
//	block                       leaving it returns 1, which unwinds the stack
//	  loop
//	    block … block
//	      br_table pc
//	    end piece … end piece   a jump sets pc and repeats the loop
//
// Every jump is then indirect, and every variable seems live at all of them. This file
// recovers the flow graph and its real loops, and jumps.go writes them out.

// The targets that are not pieces.
const (
	noJump = -1 - iota
	unwind
)

// step is an instruction. If it has a target it is br or brIf.
type step struct {
	instruction
	target int
}

// piece is code that is entered only at its start.
type piece struct {
	steps []step
	// pcs holds the values of pc that lead here.
	pcs []int
	// entered says that the switch may lead here when the function is called or resumed.
	entered bool
}

// parsePieces returns what comes before the switch and the pieces, or none if there is no switch.
func parsePieces(code []instruction, panics map[int]bool) (prologue []instruction, pieces []piece) {
	at := slices.IndexFunc(code, func(in instruction) bool { return in[0] == brTable })
	if at < 0 || !code[at-1].is(op(localGet, pc)) {
		return nil, nil
	}
	var table []int
	for rest := []byte(code[at][1:]); len(rest) > 0; {
		table = append(table, number(&rest))
	}
	table = table[1:]
	pieces = make([]piece, table[len(table)-1]+1)
	for value, i := range table {
		pieces[i].pcs = append(pieces[i].pcs, value)
	}
	loops := slices.ContainsFunc(code[:at], func(in instruction) bool { return in[0] == loop })
	prologue, code = code[:slices.IndexFunc(code, instruction.opens)], code[at+2:]
	pieces[0].entered = true
	for i := range pieces {
		last := i+1 == len(pieces)
		pieces[i].entered = pieces[i].entered || isBareCall(code)
		var steps []step
		steps, code = parseSteps(code, table, len(pieces)-1-i, loops)
		if n := len(steps) - 1; n >= 0 && steps[n].target == unwind && !last {
			if callee := steps[n-3].instruction; callee[0] == call && (panics[callee.immediate()] || code[0][0] == unreachable) {
				// Go lets such a call run on into the next piece, which would seem to need all its variables.
				steps = append(steps[:n-2], step{op(ret), noJump})
			} else {
				pieces[i+1].entered = true
			}
		}
		switch n := len(steps) - 1; {
		case last:
			steps = append(steps, step{op(unreachable), noJump})
		case n < 0 || !slices.Contains([]byte{br, ret, unreachable}, steps[n].instruction[0]):
			steps = append(steps, step{op(br), i + 1})
		}
		pieces[i].steps = steps
	}
	return prologue, pieces
}

// alwaysPanics recognises a function that has no way to return. It has to check its stack, since those that do not may be
// in assembly, which resumes its caller by other means.
func (f function) alwaysPanics() bool {
	const goroutine = 2
	at := slices.IndexFunc(f.code, op(globalGet, goroutine).is)
	checksStack := at >= 0 && hasOpcodes(f.code[at+1:], i32WrapI64, firstLoad)
	return checksStack && !slices.ContainsFunc(f.code, op(ret).is)
}

// isBareCall recognises a call without arguments. After a recovery the runtime resumes just before that of deferreturn.
func isBareCall(code []instruction) bool {
	return hasOpcodes(code, pushing...) && hasOpcodes(code[len(pushing):], call)
}

// parseSteps reads one piece, which lies inside so many of the switch's blocks.
func parseSteps(code []instruction, table []int, blocks int, loops bool) (steps []step, rest []instruction) {
	for depth := 0; depth > 0 || code[0][0] != end; code = code[1:] {
		next := step{code[0], noJump}
		n := len(steps)
		switch opcode := code[0][0]; {
		case code[0].opens():
			depth++
		case opcode == end:
			depth--
			if steps[n-1].target >= 0 && steps[n-2].instruction[0] == ifThen {
				steps, next = steps[:n-2], step{op(brIf), steps[n-1].target}
			}
		case (opcode != br && opcode != brIf) || code[0].immediate() < depth:
		case loops && code[0].immediate() == depth+blocks:
			steps, next = steps[:n-2], step{op(br), table[steps[n-2].immediate()]}
		case depth > 0:
			// Only sigpanic and morestack are called under a condition, and both always unwind.
			// Saying so spares the engine from keeping its registers across them.
			next = step{op(br), unwind}
		default:
			next.target = unwind
		}
		steps = append(steps, next)
	}
	return steps, code[1:]
}

// nest is a piece or, if it has parts, a loop whose first part is that piece.
type nest struct {
	head  int
	parts []nest
	// members holds all the pieces in it.
	members []int
}

// arrange orders the pieces that can be reached from some starts without leaving a set, so that
// every jump among them goes forwards or to the head of a loop round it. Jumps to head do not count.
func arrange(pieces []piece, inside func(int) bool, starts []int, head int) (nests []nest) {
	// Tarjan's algorithm gives the strongly connected components, the last first.
	const done = 1 << 30
	var stack []int
	low, repeats := map[int]int{}, map[int]bool{}
	var visit func(i int)
	visit = func(i int) {
		stack = append(stack, i)
		place := len(stack)
		low[i] = place
		for _, s := range pieces[i].steps {
			if s.target < 0 || s.target == head || !inside(s.target) {
				continue
			}
			if low[s.target] == 0 {
				visit(s.target)
			}
			low[i], repeats[s.target] = min(low[i], low[s.target]), repeats[s.target] || low[s.target] < done
		}
		if low[i] < place {
			return
		}
		n := nest{head: i, members: slices.Clone(stack[place-1:])}
		stack = stack[:place-1]
		for _, member := range n.members {
			low[member] = done
		}
		if repeats[i] {
			slices.Sort(n.members)
			n.parts = arrange(pieces, n.holds, []int{i}, i)
		}
		nests = append(nests, n)
	}
	for _, i := range starts {
		if low[i] == 0 {
			visit(i)
		}
	}
	slices.Reverse(nests)
	return nests
}

func (n nest) holds(piece int) bool {
	_, found := slices.BinarySearch(n.members, piece)
	return found
}
