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
type cell = int32

// facet is the side of a cell opposite one of its corners.
type facet int32

func facetOf(c cell, corner int) facet { return facet(c)<<3 | facet(corner) }
func (f facet) cell() cell             { return cell(f >> 3) }
func (f facet) corner() int            { return int(f & 7) }

// What an operation under way knows of a cell. These are bits, and a cell with the first is inside whatever else it has.
const (
	inside uint8 = 1 << iota
	outside
	vacant
	unmet uint8 = 0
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
	// These are scratch space.
	met   []cell
	signs []int8
	edges *[fewVertices][fewVertices]facet
}

// reset makes the triangulation of one simplex.
func (t *cells) reset(simplex []vertex) {
	w := len(simplex)
	t.width, t.corners, t.across, t.state, t.free = w, t.corners[:0], t.across[:0], append(t.state[:0], vacant), t.free[:0]
	t.allocate(w + 1)
	simplex = slices.Clone(simplex)
	if t.space.Orient(simplex) < 0 {
		simplex[0], simplex[1] = simplex[1], simplex[0]
	}
	t.fill(t.made[0], simplex)
	for i := range w {
		ghost := slices.Clone(simplex)
		ghost[i] = infinity
		ghost[0], ghost[1] = ghost[1], ghost[0]
		t.fill(t.made[1+i], ghost)
	}
	t.glue(nil)
}

func (t *cells) len() int { return len(t.state) - 1 - len(t.free) }

func (t *cells) of(c cell) []vertex { return t.corners[int(c)*t.width:][:t.width] }

func (t *cells) neighbours(c cell) []facet { return t.across[int(c)*t.width:][:t.width] }

func (t *cells) twin(f facet) *facet { return &t.across[int(f.cell())*t.width+f.corner()] }

// place returns the number of the corner that is v, or −1.
func place(corners []vertex, v vertex) int {
	for i, corner := range corners {
		if corner == v {
			return i
		}
	}
	return -1
}

func (t *cells) isGhost(c cell) bool { return place(t.of(c), infinity) >= 0 }

// allocate makes so many cells, with no corners yet, and lists them in made.
func (t *cells) allocate(count int) {
	kept := max(len(t.free)-count, 0)
	t.made, t.free = append(t.made[:0], t.free[kept:]...), t.free[:kept]
	for _, c := range t.made {
		t.state[c] = unmet
	}
	for len(t.made) < count {
		t.made, t.state = append(t.made, cell(len(t.state))), append(t.state, unmet)
	}
	n := len(t.state) * t.width
	if n > cap(t.corners) || n > cap(t.across) {
		t.reserve(len(t.state)/2 + count)
	}
	t.corners, t.across = t.corners[:n], t.across[:n]
}

// reserve makes room for so many more cells.
func (t *cells) reserve(n int) {
	t.corners, t.across = slices.Grow(t.corners, n*t.width), slices.Grow(t.across, n*t.width)
}

// fill gives a new cell its corners.
func (t *cells) fill(c cell, corners []vertex) {
	copy(t.of(c), corners)
	for _, v := range corners {
		t.home[v] = c
	}
	t.recent = c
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
func (t *cells) locate(c cell, p vertex) (cell, vertex) { return t.walk(c, p, false) }

// walk is locate, but if any cell in conflict will do, it may stop at one. A point at a vertex is strictly inside no sphere.
func (t *cells) walk(c cell, p vertex, anyConflict bool) (cell, vertex) {
	if i := place(t.of(c), infinity); i >= 0 {
		c = t.neighbours(c)[i].cell()
	}
	// entry is the corner opposite the facet by which the walk came in, which needs no test.
	entry, grazed := -1, false
	for i := 0; i < t.width; {
		sign := 1
		if i != entry {
			sign = t.side(c, i, p)
		}
		if sign >= 0 {
			grazed = grazed || sign == 0
			i++
			continue
		}
		f := t.neighbours(c)[i]
		c, entry, i = f.cell(), f.corner(), 0
		if t.of(c)[entry] == infinity || (anyConflict && t.width == 4 && t.space.QuickInSphere((*[4]vertex)(t.of(c)), p) > 0) {
			return c, infinity
		}
	}
	for i := 0; grazed && i < t.width; i++ {
		if v := t.of(c)[i]; t.space.Compare(v, p) == 0 {
			return c, v
		}
	}
	return c, infinity
}

// around fills cavity with the cells at v, and rim with their facets opposite v. It appends v's neighbours to a list, some twice.
func (t *cells) around(v vertex, list []vertex) []vertex {
	t.cavity, t.rim = append(t.cavity[:0], t.home[v]), t.rim[:0]
	t.state[t.home[v]] = inside
	list = append(list, t.of(t.home[v])...)
	for i := 0; i < len(t.cavity); i++ {
		c := t.cavity[i]
		for corner, f := range t.neighbours(c) {
			if t.of(c)[corner] == v {
				t.rim = append(t.rim, facetOf(c, corner))
			} else if t.state[f.cell()] == unmet {
				t.state[f.cell()] = inside
				t.cavity = append(t.cavity, f.cell())
				list = append(list, t.of(f.cell())[f.corner()])
			}
		}
	}
	for _, c := range t.cavity {
		t.state[c] = unmet
	}
	return list
}
