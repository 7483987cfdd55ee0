package ball

// The complex is extracted from the Euclidean triangulation, as in section 4 of the paper.

import (
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// drops reports whether a cell is left out of the complex.
func (t *triangulation) drops(c cell) bool {
	var corners [predicates.MaxDimension + 1]vertex
	return t.isGhost(c) || !t.ball.HasSphere(t.own(corners[:0], t.of(c)))
}

// mark tests the cells just made, unless they are known to be hyperbolic.
func (t *triangulation) mark(hyperbolic bool) {
	t.dropped = surface.Extend(t.dropped, len(t.state))
	for _, c := range t.made {
		t.dropped[c] = !hyperbolic && t.drops(c)
	}
}

// dig marks the cells that are not hyperbolic. They are connected to the ghosts (Proposition 6), so no others need be seen.
func (t *triangulation) dig() {
	t.dropped = make([]bool, len(t.state))
	tested, front := make([]bool, len(t.state)), []cell{t.home[infinity]}
	for len(front) > 0 {
		c := front[len(front)-1]
		front = front[:len(front)-1]
		if tested[c] {
			continue
		}
		tested[c], t.dropped[c] = true, t.drops(c)
		for i := 0; i < t.width && t.dropped[c]; i++ {
			front = append(front, t.neighbours(c)[i].cell())
		}
	}
}

// topCorners returns how many sites a cell has, which is 0 if there are none.
func (t *triangulation) topCorners() int {
	if t.count == 0 {
		return 0
	}
	return len(t.own(nil, t.of(t.finite())))
}

// top yields the sites of each cell that is in the complex. They are good until the next.
func (t *triangulation) top(yield func([]vertex) bool) {
	var sites []vertex
	for c, state := range t.state {
		if state == vacant || t.dropped[c] {
			continue
		}
		corners := t.of(cell(c))
		if t.flat {
			sites = t.own(sites[:0], corners)
			corners = sites
		}
		if !yield(corners) {
			return
		}
	}
}

// topCount returns how many those are.
func (t *triangulation) topCount() (count int) {
	for c, state := range t.state {
		if state != vacant && !t.dropped[c] {
			count++
		}
	}
	return count
}
