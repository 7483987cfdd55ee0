package repack

import (
	"maps"
	"slices"
)

// writer writes pieces out with direct jumps. The switch remains only for resuming. One that
// resumes inside a loop goes to the loop's head with the pc in the variable sought,
// and meets a smaller switch there.
type writer struct {
	pieces []piece
	code   []instruction
	// labels holds what each open block, loop or if leads to, the innermost last.
	labels  []label
	numbers *numbering
}

// label stands before a nest or, if it repeats, at the head of a loop. It has no members if it leads elsewhere.
type label struct {
	nest
	repeats bool
}

// straightened returns the same function with direct jumps. It is given the numbers of those that always panic.
func (f function) straightened(panics map[int]bool, numbers *numbering) function {
	prologue, pieces := parsePieces(f.code, panics)
	if pieces == nil {
		return f
	}
	var starts []int
	for i, p := range pieces {
		if p.entered {
			starts = append(starts, i)
		}
	}
	nests := arrange(pieces, func(int) bool { return true }, starts, noJump)
	w := writer{pieces: pieces, code: slices.Clone(prologue), numbers: numbers}
	w.open(block, label{})
	w.sequence(nests, 0, pc)
	w.close()
	w.write(constant(1), op(end))
	f.code = w.code
	return f
}

func (w *writer) write(code ...instruction) { w.code = append(w.code, code...) }

func (w *writer) open(opcode byte, l label) {
	w.write(instruction{opcode, noResult})
	w.labels = append(w.labels, l)
}

func (w *writer) close() {
	w.write(op(end))
	w.labels = w.labels[:len(w.labels)-1]
}

// find returns the depth of the label on the way to a piece, and whether the piece is right at it.
func (w *writer) find(piece int) (depth int, direct bool) {
	for i, l := range slices.Backward(w.labels) {
		if l.holds(piece) && (l.head == piece || !l.repeats) {
			return len(w.labels) - 1 - i, l.head == piece
		}
	}
	panic("a jump has no label")
}

// sequence writes nests one after another, starting at a piece unless a variable names another.
func (w *writer) sequence(nests []nest, start, variable int) {
	labelled := w.labelled(nests, start)
	for i, n := range slices.Backward(nests) {
		if labelled[i] {
			w.open(block, label{nest: n})
		}
	}
	w.resume(nests, start, variable)
	if nests[0].head != start {
		w.jump(step{op(br), start})
	}
	for i, n := range nests {
		if labelled[i] {
			w.close()
		}
		if n.parts != nil {
			w.open(loop, label{n, true})
			w.sequence(n.parts, n.head, sought)
			w.close()
			continue
		}
		steps := w.pieces[n.head].steps
		if w.fallsInto(nests, i+1) {
			steps = steps[:len(steps)-1]
		}
		w.steps(steps)
	}
}

// fallsInto reports whether the nest before one is a piece that ends with a jump to its head.
func (w *writer) fallsInto(nests []nest, i int) bool {
	steps := w.pieces[nests[i-1].head].steps
	return i < len(nests) && nests[i-1].parts == nil && steps[len(steps)-1].target == nests[i].head
}

// labelled says which nests need a label. It marks as entered the pieces that a jump meets in the middle of a loop.
func (w *writer) labelled(nests []nest, start int) []bool {
	labelled, place := make([]bool, len(nests)), map[int]int{}
	for i, n := range nests {
		for _, member := range n.members {
			place[member] = i
			labelled[i] = labelled[i] || (w.pieces[member].entered && (i > 0 || member != start))
		}
	}
	for i, n := range nests {
		for _, member := range n.members {
			steps := w.pieces[member].steps
			if w.fallsInto(nests, i+1) {
				steps = steps[:len(steps)-1]
			}
			for _, s := range steps {
				if to := place[s.target]; to > i {
					labelled[to] = true
					w.pieces[s.target].entered = w.pieces[s.target].entered || s.target != nests[to].head
				}
			}
		}
	}
	return labelled
}

func (w *writer) steps(steps []step) {
	for _, s := range steps {
		switch {
		case s.target == unwind:
			w.write(op(s.instruction[0], len(w.labels)-1))
		case s.target != noJump:
			w.jump(s)
		case s.opens():
			w.labels = append(w.labels, label{})
			w.write(s.instruction)
		case s.instruction[0] == end:
			w.close()
		default:
			w.write(s.instruction)
		}
	}
}

func (w *writer) jump(s step) {
	depth, direct := w.find(s.target)
	switch {
	case direct:
		w.write(op(s.instruction[0], depth))
	case s.instruction[0] == brIf:
		w.open(ifThen, label{})
		w.jump(step{op(br), s.target})
		w.close()
	default:
		w.write(constant(w.numbers.of(w.pieces[s.target].pcs[0])), op(localSet, sought), op(br, depth))
	}
}

// resume writes the switch among some nests. It traps on a pc at which nothing should resume.
func (w *writer) resume(nests []nest, start, variable int) {
	var targets []int
	var loops []nest
	for _, n := range nests {
		inner := slices.DeleteFunc(slices.Clone(n.members), func(i int) bool { return !w.pieces[i].entered || i == start })
		if targets = append(targets, inner...); slices.ContainsFunc(inner, func(i int) bool { return i != n.head }) {
			loops = append(loops, n)
		}
	}
	if targets == nil {
		return
	}
	w.write(op(localGet, variable))
	w.open(ifThen, label{nest: nest{head: start, members: []int{start}}})
	if variable == pc {
		targets = append(targets, start)
	} else {
		w.write(op(localGet, variable), op(localSet, pc), constant(0), op(localSet, variable))
	}
	// A label on the way into each loop hands the pc on. The loop's own head needs none.
	for _, n := range loops {
		w.open(block, label{nest: nest{head: noJump, members: slices.DeleteFunc(slices.Clone(n.members), func(i int) bool { return i == n.head })}})
	}
	w.open(block, label{})
	depths := map[int]int{}
	for _, i := range targets {
		for _, value := range w.numbers.entrances(w.pieces[i]) {
			depths[value], _ = w.find(i)
		}
	}
	values := slices.Sorted(maps.Keys(depths))
	first := values[0]
	table := make([]int, slices.Max(values)+2-first)
	for value, depth := range depths {
		table[value-first] = depth
	}
	if w.write(op(localGet, pc)); first > 0 {
		w.write(constant(first), op(i32Sub))
	}
	w.write(op(brTable, append([]int{len(table) - 1}, table...)...))
	w.close()
	w.write(op(unreachable))
	for _, n := range slices.Backward(loops) {
		w.close()
		// The innermost label with the loop's head may be the if's own.
		depth, _ := w.find(n.members[slices.IndexFunc(n.members, func(i int) bool { return i != n.head })])
		w.write(op(localGet, pc), op(localSet, sought), op(br, depth))
	}
	w.close()
}
