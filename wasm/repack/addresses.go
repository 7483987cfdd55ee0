package repack

// Go advances a function's pc wherever a line or an inlined call changes. Without the tables of those, only return
// addresses matter. Numbered afresh, 2, 4, 6 and so on, they and the switch that resumes at them are alike in all functions.

import "slices"

// pushing is how a direct call starts. The constant at addressAt is the return address, with the pc in its last 16 bits.
var pushing = []byte{localGet, i32Const, i32Sub, localTee, globalSet, localGet, i64Const, i64Store, i32Const}

const (
	addressAt, pcMask = 6, 0xffff
	// firstAddress is that of the first function. Each has room for every pc.
	firstAddress = 0x1000 << 16
	// longestAddress is the length of an instruction that holds one.
	longestAddress = 6
)

// numbering gives a function's pcs new numbers, as they are asked for. If it is nil they keep their own.
type numbering struct {
	address int
	// old holds the pc that each number stands for. The runtime also looks up the pc before a return address, so they come in pairs.
	old []int
	// numbers is by the greater pc of a pair.
	numbers map[int]int
	// lists holds the values of the function's lists of runs at each old pc. The first is the size of its frame.
	lists [][]int
	// recovery is the pc at which it goes on after a panic, or 0.
	recovery int
}

// numberingOf returns nil for a function whose pcs something else refers to: assembly, or a tree of inlined calls.
func numberingOf(function int, r record, runs []byte) *numbering {
	if at := r.runsAt(inlineRuns); r[flagsField]&inAssembly != 0 || r.field(stackRuns) == 0 || (at != 0 && r.field(at) != 0) {
		return nil
	}
	n := &numbering{
		address: firstAddress + function*(pcMask+1), recovery: int(r.field(recoveryField)),
		old: []int{0}, numbers: map[int]int{0: 0},
	}
	for _, at := range r.runFields() {
		n.lists = append(n.lists, valuesOf(runs[r.field(at):]))
	}
	return n
}

func (n *numbering) of(pc int) int {
	if n == nil {
		return pc
	}
	if _, known := n.numbers[pc]; !known {
		n.numbers[pc], n.old = len(n.old)+1, append(n.old, pc-1, pc)
	}
	return n.numbers[pc]
}

// entrances returns the numbers at which a piece may be entered.
func (n *numbering) entrances(p piece) (numbers []int) {
	for i, pc := range p.pcs {
		if n == nil || i == 0 || pc == n.recovery {
			numbers = append(numbers, n.of(pc))
		}
	}
	return numbers
}

// ofDeadEnd is for the return address of a call at which nothing resumes. Those share a number where the runtime cannot tell them apart.
func (n *numbering) ofDeadEnd(pc int, others *[]int) int {
	isAlike := func(other int) bool {
		for _, values := range n.lists {
			if valueAt(values, pc) != valueAt(values, other) || valueAt(values, pc-1) != valueAt(values, other-1) {
				return false
			}
		}
		return true
	}
	if i := slices.IndexFunc(*others, isAlike); i >= 0 {
		return n.of((*others)[i])
	}
	*others = append(*others, pc)
	return n.of(pc)
}

// renumbered rewrites the return addresses, once the switches have asked for theirs. It makes each the sum of its
// number and a variable that holds the function's address, which engines fold into a constant again.
func (n *numbering) renumbered(code []instruction) []instruction {
	if n == nil {
		return code
	}
	var deadEnds []int
	out := []instruction{constantOf(i64Const, n.address), op(localSet, entry)}
	for i, in := range code {
		isPushed := i >= addressAt && hasOpcodes(code[i-addressAt:], pushing[:addressAt+2]...)
		if !isPushed || len(in) > longestAddress || in.immediate()&^pcMask != n.address {
			out = append(out, in)
			continue
		}
		number, resumes := n.numbers[in.immediate()&pcMask]
		if !resumes {
			number = n.ofDeadEnd(in.immediate()&pcMask, &deadEnds)
		}
		out = append(out, constantOf(i64Const, number), op(localGet, entry), op(i64Add))
	}
	if len(out) == len(code)+2 {
		return code
	}
	return out
}

// finish numbers the last pcs that the runtime needs, one of which the function's record holds.
func (n *numbering) finish(r record) {
	if n == nil {
		return
	}
	r.set([]int{recoveryField}, uint32(n.of(n.recovery)))
	// A new stack is made large enough for the greatest value of this list.
	frames := n.lists[0]
	n.of(slices.Index(frames, slices.Max(frames)))
}

// pick returns the values of a list at each new number.
func (n *numbering) pick(values []int) (picked []int) {
	if n == nil {
		return values
	}
	for _, pc := range n.old {
		picked = append(picked, valueAt(values, pc))
	}
	return picked
}
