package ball

// The complex is extracted from the Euclidean triangulation, as in section 4 of the paper.

import (
	"emptycircle/core/site"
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

// top returns the sites of the cells, flat, that are in the complex or those that are not, and how many each has.
func (t *triangulation) top(dropped bool) (list []vertex, corners int) {
	if t.count == 0 {
		return nil, 0
	}
	corners = len(t.own(nil, t.of(t.finite())))
	if !dropped {
		list = make([]vertex, 0, corners*t.len())
	}
	for c, state := range t.state {
		if state == vacant || t.dropped[c] != dropped {
			continue
		}
		// Ghosts are dropped too, but are no simplices.
		if !dropped || !t.isGhost(cell(c)) {
			list = t.own(list, t.of(cell(c)))
		}
	}
	return list, corners
}

// loose digs on through the faces of the dropped cells, and returns, by their number of corners, hyperbolic
// simplices that include all those that are in no hyperbolic cell.
//
// A simplex with no hyperbolic coface is hyperbolic when its Voronoi face meets the ball (section 4.2).
// The point of that face nearest to the sites is then the centre of their smallest sphere, so it is
// enough that this sphere exists and holds no vertex of the link.
func (t *triangulation) loose() (lists [firstSite][]vertex) {
	dropped, corners := t.top(true)
	for ; corners > 2 && len(dropped) > 0; corners-- {
		faces := site.NewFaces(dropped, corners)
		out := make([]bool, len(faces.Owners))
		for i := range out {
			out[i] = !t.ball.HasSphere(faces.Face(i))
		}
		for s, simplex := 0, dropped; len(simplex) > 0; s, simplex = s+1, simplex[corners:] {
			for _, i := range faces.Of[s*corners:][:corners] {
				if face := faces.Face(int(i)); !out[i] {
					out[i] = t.ball.InSmallestSphere(face, site.Opposite(simplex[:corners], face))
				}
			}
		}
		dropped = nil
		for i, isOut := range out {
			if isOut {
				dropped = append(dropped, faces.Face(i)...)
			} else {
				lists[corners-1] = append(lists[corners-1], faces.Face(i)...)
			}
		}
	}
	return lists
}
