package ball

import (
	"slices"

	"emptycircle/core/mesh"
	"emptycircle/predicates"
)

// vertex is an index into the table of points.
type vertex = mesh.Vertex

const infinity = mesh.Infinity

// cell is a slot for a simplex of the greatest dimension. Cell 0 is never used.
type cell int32

// facet is the side of a cell opposite one of its corners.
type facet int32

func facetOf(c cell, corner int) facet { return facet(c)<<3 | facet(corner) }
func (f facet) cell() cell             { return cell(f >> 3) }
func (f facet) corner() int            { return int(f & 7) }

// What an operation under way knows of a cell.
const (
	unmet uint8 = iota
	inside
	outside
	vacant
)

// cells is a Euclidean Delaunay triangulation of full dimension, closed up by the vertex
// infinity. Its cells are positive; a ghost is if a point beyond the hull stands in for infinity.
type cells struct {
	space *predicates.Space
	// width is the number of corners of a cell.
	width   int
	corners []vertex
	// across holds the same facet as the neighbour has it.
	across []facet
	state  []uint8
	free   []cell
	// home holds a cell at each vertex, or 0.
	home   []cell
	recent cell

	// cavity and rim describe the last search for conflicts, and made lists the cells of the last change.
	cavity, made []cell
	rim          []facet
	edges        *[fewVertices][fewVertices]facet
}

// reset makes the triangulation of one simplex.
func (t *cells) reset(simplex []vertex) {
	w := len(simplex)
	t.width, t.corners, t.across, t.state, t.free = w, t.corners[:0], t.across[:0], t.state[:0], t.free[:0]
	t.state[t.allocate()] = vacant
	if simplex = slices.Clone(simplex); t.space.Orient(simplex) < 0 {
		simplex[0], simplex[1] = simplex[1], simplex[0]
	}
	t.made = append(t.made[:0], t.add(simplex))
	for i := range w {
		ghost := slices.Clone(simplex)
		ghost[i] = infinity
		ghost[0], ghost[1] = ghost[1], ghost[0]
		t.made = append(t.made, t.add(ghost))
	}
	t.glue(nil)
}

func (t *cells) len() int { return len(t.state) - 1 - len(t.free) }

func (t *cells) of(c cell) []vertex { return t.corners[int(c)*t.width:][:t.width] }

func (t *cells) neighbours(c cell) []facet { return t.across[int(c)*t.width:][:t.width] }

func (t *cells) twin(f facet) *facet { return &t.across[int(f.cell())*t.width+f.corner()] }

func place(corners []vertex, v vertex) int {
	for i, corner := range corners {
		if corner == v {
			return i
		}
	}
	return -1
}

func (t *cells) isGhost(c cell) bool { return place(t.of(c), infinity) >= 0 }

func (t *cells) allocate() cell {
	if n := len(t.free) - 1; n >= 0 {
		c := t.free[n]
		t.free, t.state[c] = t.free[:n], unmet
		return c
	}
	n := len(t.corners) + t.width
	if n > cap(t.corners) || n > cap(t.across) {
		t.reserve(len(t.state)/2 + 16)
	}
	t.corners, t.across, t.state = t.corners[:n], t.across[:n], append(t.state, unmet)
	return cell(len(t.state) - 1)
}

// reserve makes room for so many more cells.
func (t *cells) reserve(n int) {
	t.corners, t.across = slices.Grow(t.corners, n*t.width), slices.Grow(t.across, n*t.width)
}

func (t *cells) add(corners []vertex) cell {
	c := t.allocate()
	copy(t.of(c), corners)
	for _, v := range corners {
		t.home[v] = c
	}
	t.recent = c
	return c
}

func (t *cells) release(list []cell) {
	for _, c := range list {
		t.state[c] = vacant
	}
	t.free = append(t.free, list...)
}

// glue joins the cells in made to each other and to some facets of other cells, by their corners.
func (t *cells) glue(facets []facet) {
	for _, c := range t.made {
		for i := range t.width {
			facets = append(facets, facetOf(c, i))
		}
	}
	waiting := map[[predicates.MaxDimension + 1]vertex]facet{}
	for _, f := range facets {
		var key [predicates.MaxDimension + 1]vertex
		copy(key[:], t.of(f.cell()))
		key[f.corner()] = -1
		slices.Sort(key[:])
		if other, found := waiting[key]; found {
			*t.twin(f), *t.twin(other) = other, f
		} else {
			waiting[key] = f
		}
	}
}

// side returns 1 if p is on a corner's side of the facet opposite it.
func (t *cells) side(c cell, corner int, p vertex) int {
	corners := t.of(c)
	kept := corners[corner]
	corners[corner] = p
	sign := t.space.Orient(corners)
	corners[corner] = kept
	return sign
}

// conflicts reports whether inserting p, which is no corner of c, destroys c.
func (t *cells) conflicts(c cell, p vertex) bool {
	if i := place(t.of(c), infinity); i >= 0 {
		if sign := t.side(c, i, p); sign != 0 {
			return sign > 0
		}
		// In the plane of a side of the hull, the spheres on both its sides are the same.
		c = t.neighbours(c)[i].cell()
	}
	return t.space.InSphere(t.of(c), p) > 0
}

// locate walks from c to a cell that holds p or a ghost that sees it, and returns with it the vertex at p's place, or infinity.
func (t *cells) locate(c cell, p vertex) (cell, vertex) {
	entry := place(t.of(c), infinity)
	if entry >= 0 {
		c, entry = t.neighbours(c)[entry].cell(), -1
	}
	grazed := false
	for i := 0; i < t.width; i++ {
		if i == entry {
			continue
		}
		sign := t.side(c, i, p)
		if grazed = grazed || sign == 0; sign < 0 {
			f := t.neighbours(c)[i]
			if c, entry, i = f.cell(), f.corner(), -1; t.of(c)[entry] == infinity {
				return c, infinity
			}
		}
	}
	for i := 0; grazed && i < t.width; i++ {
		if v := t.of(c)[i]; t.space.Compare(v, p) == 0 {
			return c, v
		}
	}
	return c, infinity
}

// spread fills cavity with the cells that conflict with p, given one, and rim with the facets round them, from inside.
func (t *cells) spread(c cell, p vertex) {
	cavity, rim, states, width := t.cavity[:0], t.rim[:0], t.state, t.width
	cavity = append(cavity, c)
	states[c] = inside
	for i := 0; i < len(cavity); i++ {
		c = cavity[i]
		for corner, f := range t.across[int(c)*width:][:width] {
			state := &states[f.cell()]
			if *state == unmet {
				// The quick test gives up on ghosts, since infinity has no coordinates.
				sign := 0
				if width == 4 {
					sign = t.space.QuickInSphere((*[4]vertex)(t.corners[4*f.cell():]), p)
				}
				if *state = outside; sign > 0 || (sign == 0 && t.conflicts(f.cell(), p)) {
					*state, cavity = inside, append(cavity, f.cell())
				}
			}
			if *state == outside {
				rim = append(rim, facetOf(c, corner))
			}
		}
	}
	for _, f := range rim {
		states[t.twin(f).cell()] = unmet
	}
	for _, c := range cavity {
		states[c] = unmet
	}
	t.cavity, t.rim = cavity, rim
}

// star replaces the cavity by the cells that join p to its rim (Bowyer and Watson).
func (t *cells) star(p vertex) {
	t.made = t.made[:0]
	for range t.rim {
		t.made = append(t.made, t.allocate())
	}
	if t.width != 4 || !t.starInSpace(p) {
		t.starAnywhere(p)
	}
	t.release(t.cavity)
	t.recent = t.made[0]
}

func (t *cells) starAnywhere(p vertex) {
	for n, f := range t.rim {
		c := t.made[n]
		corners, links, outer := t.of(c), t.neighbours(c), *t.twin(f)
		for i, v := range t.of(f.cell()) {
			corners[i], links[i] = v, 0
		}
		corners[f.corner()], links[f.corner()], *t.twin(outer) = p, outer, facetOf(c, f.corner())
		// The old cell points to the new one, by its complement.
		*t.twin(f) = ^facet(c)
	}
	for n, f := range t.rim {
		c := t.made[n]
		links := t.neighbours(c)
		for i, v := range t.of(c) {
			if t.home[v] = c; links[i] != 0 {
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
	if len(t.rim) > 2*(fewVertices-1)-4 {
		return false
	}
	if t.edges == nil {
		t.edges = new([fewVertices][fewVertices]facet)
	}
	corners, across, home, edges := t.corners, t.across, t.home, t.edges
	// While the star is made, home holds the complement of a number for each vertex of the rim.
	count := cell(0)
	number := func(v vertex) cell {
		isNew := 1 + home[v]>>31
		count += isNew
		home[v] += (^count - home[v]) * isNew
		return ^home[v] & (fewVertices - 1)
	}
	for n, f := range t.rim {
		c, old, turn := t.made[n], (*[4]vertex)(corners[4*f.cell():]), &facetCorners[f&3]
		u, v, w, outer := old[turn[0]&3], old[turn[1]&3], old[turn[2]&3], across[4*int(f.cell())+f.corner()]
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

const fewVertices = 64

// facetCorners lists the facet opposite each corner of a tetrahedron so that, with that corner last, it stays positive.
var facetCorners = [4][3]uint8{{2, 1, 3}, {0, 2, 3}, {1, 0, 3}, {0, 1, 2}}

// around fills cavity with the cells at v, and rim with their facets opposite v. It appends v's neighbours to a list, some twice.
func (t *cells) around(v vertex, list []vertex) []vertex {
	t.cavity, t.rim, t.state[t.home[v]] = append(t.cavity[:0], t.home[v]), t.rim[:0], inside
	list = append(list, t.of(t.home[v])...)
	for i := 0; i < len(t.cavity); i++ {
		c := t.cavity[i]
		for corner, f := range t.neighbours(c) {
			if t.of(c)[corner] == v {
				t.rim = append(t.rim, facetOf(c, corner))
			} else if t.state[f.cell()] == unmet {
				t.state[f.cell()], t.cavity, list = inside, append(t.cavity, f.cell()), append(list, t.of(f.cell())[f.corner()])
			}
		}
	}
	for _, c := range t.cavity {
		t.state[c] = unmet
	}
	return list
}
