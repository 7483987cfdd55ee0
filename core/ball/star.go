package ball

// An insertion: the cavity of the cells in conflict with a point, and the star that replaces it.

import "slices"

// findCavity fills cavity with the cells that conflict with p, given one, and rim with the facets round them, from inside.
//
// It goes outwards a ring at a time. Whether a cell has been met, and whether it conflicts, are like tosses of a coin, so
// neither is a branch: each entry is written, and then counted or not. The tests of one ring then also overlap in time.
func (t *cells) findCavity(c cell, p vertex) {
	states, width := t.state, t.width
	t.cavity, t.met = append(t.cavity[:0], c), append(t.met[:0], c)
	states[c] = inside
	for ring := t.cavity; len(ring) > 0; {
		met, first := withRoom(&t.met, width*len(ring)), len(t.met)
		count := first
		for _, c := range ring {
			for _, f := range t.across[int(c)*width:][:width] {
				met[count] = f.cell()
				// Only unmet, which is 0, wraps round to a top bit.
				count += int(states[f.cell()]-1) >> 7
				states[f.cell()] |= outside
			}
		}
		t.met = t.met[:count]
		ring = t.addConflicts(met[first:count], p)
	}
	t.rim = t.rim[:0]
	rim, count := withRoom(&t.rim, width*len(t.cavity)), 0
	for _, c := range t.cavity {
		for corner, f := range t.across[int(c)*width:][:width] {
			rim[count] = facetOf(c, corner)
			count += int(^states[f.cell()] & inside)
		}
	}
	t.rim = t.rim[:count]
	for _, c := range t.met {
		states[c] = unmet
	}
}

// addConflicts adds to the cavity those of some cells that conflict with p, and returns them.
func (t *cells) addConflicts(candidates []cell, p vertex) []cell {
	signs := withRoom(&t.signs, len(candidates))[:len(candidates)]
	if t.width == 4 {
		// The static filter gives up on ghosts, since infinity has no coordinates.
		t.space.QuickInSpheres(t.corners, candidates, p, signs)
	} else {
		clear(signs)
	}
	cavity, first := withRoom(&t.cavity, len(candidates)), len(t.cavity)
	count := first
	for i, c := range candidates {
		// This is 1 for a positive sign, and else 0.
		conflicts := uint8(signs[i]+1) >> 1
		if signs[i] == 0 && t.conflicts(c, p) {
			conflicts = 1
		}
		cavity[count], t.state[c] = c, outside|conflicts*inside
		count += int(conflicts)
	}
	t.cavity = t.cavity[:count]
	return cavity[first:count]
}

// withRoom makes room in a list for so many more, and returns all of that room.
func withRoom[T any](list *[]T, more int) []T {
	if len(*list)+more > cap(*list) {
		*list = slices.Grow(*list, more)
	}
	return (*list)[:cap(*list)]
}

// star replaces the cavity by the cells that join p to its rim (Bowyer and Watson).
func (t *cells) star(p vertex) {
	t.allocate(len(t.rim))
	if t.width != 4 || !t.starInSpace(p) {
		t.starAnywhere(p)
	}
	t.release(t.cavity)
	t.recent = t.made[0]
}

// starAnywhere fills the cells in made, in any dimension. Each is the cell inside its facet of the rim, with p for the opposite corner.
func (t *cells) starAnywhere(p vertex) {
	for n, f := range t.rim {
		c := t.made[n]
		corners, links, outer := t.of(c), t.neighbours(c), *t.twin(f)
		for i, v := range t.of(f.cell()) {
			corners[i], links[i] = v, 0
		}
		corners[f.corner()] = p
		links[f.corner()], *t.twin(outer) = outer, facetOf(c, f.corner())
		// The old cell points to the new one, by its complement.
		*t.twin(f) = ^facet(c)
	}
	for n, f := range t.rim {
		c := t.made[n]
		links := t.neighbours(c)
		for i, v := range t.of(c) {
			t.home[v] = c
			if links[i] != 0 {
				continue
			}
			// Turn round the ridge, through the cavity, to the next facet of the rim.
			at, behind, ahead := f.cell(), t.of(f.cell())[f.corner()], i
			next := t.neighbours(at)[ahead]
			for ; next >= 0; next = t.neighbours(at)[ahead] {
				at = next.cell()
				ahead, behind = place(t.of(at), behind), t.of(at)[next.corner()]
			}
			links[i] = facetOf(cell(^next), place(t.of(at), behind))
			*t.twin(links[i]) = facetOf(c, i)
		}
	}
}

// starInSpace is starAnywhere in three dimensions, for a rim of few vertices, and takes a third
// of its time. A new cell has p last, and finds each neighbour in a table of the rim's edges.
func (t *cells) starInSpace(p vertex) (done bool) {
	// By Euler's formula, a rim of n vertices has 2n − 4 facets.
	if len(t.rim) > 2*(fewVertices-1)-4 {
		return false
	}
	if t.edges == nil {
		t.edges = new([fewVertices][fewVertices]facet)
	}
	corners, across, home, edges := t.corners, t.across, t.home, t.edges
	// While the star is made, home holds the complement of a number for each vertex of the rim.
	// number gives out the next to a vertex that has none, without a branch: isNew is 1 or 0.
	count := cell(0)
	number := func(v vertex) cell {
		isNew := 1 + home[v]>>31
		count += isNew
		home[v] += (^count - home[v]) * isNew
		return ^home[v] & (fewVertices - 1)
	}
	for n, f := range t.rim {
		// The masks spare bounds checks.
		c, old, turn := t.made[n], (*[4]vertex)(corners[4*f.cell():]), &facetCorners[f&3]
		u, v, w := old[turn[0]&3], old[turn[1]&3], old[turn[2]&3]
		outer := across[4*int(f.cell())+f.corner()]
		own := (*[4]vertex)(corners[4*c:])
		own[0], own[1], own[2], own[3] = u, v, w, p
		across[4*c+3], across[4*int(outer.cell())+outer.corner()] = outer, facetOf(c, 3)
		i, j, k := number(u), number(v), number(w)
		edges[j][k], edges[k][i], edges[i][j] = facetOf(c, 0), facetOf(c, 1), facetOf(c, 2)
	}
	for _, c := range t.made {
		own, links := (*[4]vertex)(corners[4*c:]), (*[4]facet)(across[4*c:])
		i, j, k := ^home[own[0]]&(fewVertices-1), ^home[own[1]]&(fewVertices-1), ^home[own[2]]&(fewVertices-1)
		links[0], links[1], links[2] = edges[k][j], edges[i][k], edges[j][i]
	}
	for _, c := range t.made {
		own := (*[4]vertex)(corners[4*c:])
		home[own[0]], home[own[1]], home[own[2]], home[p] = c, c, c, c
	}
	return true
}

// fewVertices is the side of the table of edges: a power of two, and one more than the most vertices on a rim.
const fewVertices = 64

// facetCorners lists the facet opposite each corner of a tetrahedron so that, with that corner last, it stays positive.
var facetCorners = [4][3]uint8{{2, 1, 3}, {0, 2, 3}, {1, 0, 3}, {0, 1, 2}}
