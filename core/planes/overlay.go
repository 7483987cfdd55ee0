package planes

import (
	"emptycircle/core/mesh"
	"emptycircle/predicates"
)

// overlay finds the tetrahedra by laying the two planes' diagrams over each other (section 3).
//
// An edge of one triangulation is an edge of that plane's polyhedron of empty circles, and the
// tetrahedra round it, on one side of the plane, are where that edge's projection crosses
// the other plane's. So overlay follows each such edge once, from cell to cell of the other
// diagram, and every vertex or crossing that it meets starts the edges there. Only
// what lies inside both outlines is ever met, and nothing is kept of a crossing.
type overlay struct {
	*sites
	pencil predicates.Pencil
	// started has a bit for each side of each half-edge.
	started [2][]uint8
	pending []trace
	// apex holds, for each triangle and each side of it, the fourth site of its tetrahedron there.
	apex [2][][2]mesh.Vertex
	// walls are triangles whose other side may lie in a wedge that has not been entered.
	walls []trace
	// witness holds, for each plane and each side of it, some site there.
	witness [2][2]mesh.Vertex
	// fingers remembers by which edge a cell with very many was last left, for each way in.
	fingers map[[2]mesh.Vertex]int
	// hull counts the triangles that are in one tetrahedron only.
	hull int

	rivals []mesh.Vertex
	spokes []mesh.Edge
	found  []mesh.Vertex
}

// trace is an edge of a plane's triangulation, and a site off the plane that makes a triangle with it.
type trace struct {
	edge mesh.Edge
	site mesh.Vertex
}

func newOverlay(s *sites) *overlay {
	o := &overlay{sites: s, pencil: predicates.Pencil{Planes: s.Planes}, fingers: map[[2]mesh.Vertex]int{}}
	for _, m := range s.meshes {
		for v := range m.Vertices {
			if !s.OnLine(v) {
				o.witness[1-s.Of[v]][o.side(v)] = v
			}
		}
	}
	return o
}

// begin starts from one tetrahedron.
func (o *overlay) begin(t tetrahedron) {
	for plane, m := range o.meshes {
		o.started[plane], o.apex[plane] = make([]uint8, 3*m.Slots()), make([][2]mesh.Vertex, m.Slots())
	}
	t = o.arrange(t)
	o.start(o.meshes[1-o.Of[t[2]]].Between(t[0], t[1]), t[2])
}

func (o *overlay) side(v mesh.Vertex) int {
	if o.Above(v) {
		return 1
	}
	return 0
}

// start makes sure that an edge gets traced on the side of a site, unless the site is in its plane.
func (o *overlay) start(e mesh.Edge, c mesh.Vertex) {
	plane, bit := 1-o.Of[c], uint8(1)<<o.side(c)
	if started := o.started[plane]; !o.OnLine(c) && started[e]&bit == 0 {
		started[e] |= bit
		started[o.meshes[plane].Twin(e)] |= bit
		o.pending = append(o.pending, trace{e, c})
	}
}

// next appends tetrahedra until the list has so many corners or there are no more.
func (o *overlay) next(list []mesh.Vertex, corners int) []mesh.Vertex {
	for o.found = list; len(o.found) < corners && (len(o.pending) > 0 || o.crossWall()); {
		t := o.pending[len(o.pending)-1]
		o.pending = o.pending[:len(o.pending)-1]
		o.follow(t.edge, t.site)
		o.follow(o.meshes[1-o.Of[t.site]].Twin(t.edge), t.site)
	}
	return o.found
}

// crossWall enters a wedge that no edge leads to. The hull meets a wedge in a convex set, so this happens thrice at most.
func (o *overlay) crossWall() bool {
	for len(o.walls) > 0 && len(o.pending) == 0 {
		w := o.walls[len(o.walls)-1]
		o.walls = o.walls[:len(o.walls)-1]
		if plane := 1 - o.Of[w.site]; o.apex[plane][w.edge.Triangle()][o.side(w.site)] == mesh.Infinity {
			a, b, c := o.meshes[plane].Corners(w.edge.Triangle())
			o.start(w.edge, o.descend(a, b, c, w.site))
		}
	}
	return len(o.pending) > 0
}

// descend returns the fourth site of the tetrahedron on a triangle of one plane, given any site on that side.
func (o *overlay) descend(a, b, c, best mesh.Vertex) mesh.Vertex {
	for from := mesh.Infinity; from != best; {
		from = best
		for _, rival := range o.meshes[o.Of[from]].Neighbours(from, o.rivals[:0]) {
			if !o.OnLine(rival) && o.side(rival) == o.side(best) && o.inSphere(tetrahedron{a, b, c, best}, rival) {
				best = rival
			}
		}
	}
	return best
}

// follow turns round an edge from the site c towards the edge's own triangle.
func (o *overlay) follow(e mesh.Edge, c mesh.Vertex) {
	plane, side := 1-o.Of[c], o.side(c)
	m := o.meshes[plane]
	a, b, corner := m.Origin(e), m.Target(e), m.Origin(e.Prev())
	if side == 1 {
		a, b = b, a
	}
	lined := o.OnLine(a) || o.OnLine(b)
	for from := mesh.Infinity; o.apex[plane][e.Triangle()][side] != c; {
		d, crossed := o.wrap(a, b, c, corner, from)
		switch d {
		case mesh.Infinity:
			// A triangle with a site on the line is met from both planes.
			if !lined || (plane == 0 && o.OnLine(a) != o.OnLine(b)) {
				o.hull++
			}
			return
		case corner:
			o.meetVertex(e, tetrahedron{a, b, c, d})
			return
		}
		o.start(crossed, a)
		o.start(crossed, b)
		// A crossing belongs to the first plane's edge and, if it is on the outline, to that edge's upper side.
		turns := o.side(d) != side
		if plane == 0 && !lined && (!turns || side == 1) {
			o.found = append(o.found, a, b, c, d)
		}
		if turns {
			o.start(e, d)
			return
		}
		from, c = c, d
	}
}

// meetVertex notes that the triangle of e makes the tetrahedron t with t[2].
func (o *overlay) meetVertex(e mesh.Edge, t tetrahedron) {
	c := t[2]
	plane, side := 1-o.Of[c], o.side(c)
	m, lined := o.meshes[plane], 0
	o.apex[plane][e.Triangle()][side] = c
	for _, f := range [3]mesh.Edge{e, e.Next(), e.Prev()} {
		if o.start(f, c); o.OnLine(m.Origin(f)) {
			lined++
			across := o.meshes[1-plane].Between(m.Origin(f), c)
			for _, v := range [2]mesh.Vertex{m.Origin(f.Next()), m.Origin(f.Prev())} {
				if !o.OnLine(v) {
					o.start(across, v)
				}
			}
		}
	}
	// With two sites on the line it is a vertex of both diagrams.
	if lined < 2 || plane == 0 {
		o.found = append(o.found, t[:]...)
	}
	switch beyond := o.witness[plane][1-side]; {
	case beyond == mesh.Infinity:
		o.hull++
	case o.apex[plane][e.Triangle()][1-side] == mesh.Infinity:
		o.walls = append(o.walls, trace{e, beyond})
	}
}

// crowded is the number of neighbours from which a cell is searched, not scanned.
const crowded = 48

// wrap returns the fourth site of the tetrahedron on the triangle abc, or Infinity. It is
// either corner, the next in the plane of a and b, or the target of an edge out of c.
func (o *overlay) wrap(a, b, c, corner, from mesh.Vertex) (mesh.Vertex, mesh.Edge) {
	o.pencil.Set(a, b, c)
	m := o.meshes[o.Of[c]]
	o.rivals, o.spokes = o.rivals[:0], o.spokes[:0]
	if o.OnLine(b) {
		a, b = b, a
	}
	if o.OnLine(a) {
		// Then ca is an edge of c's plane as well, and only its two triangles can come next.
		e := m.Between(c, a)
		for _, f := range [2]mesh.Edge{m.Turn(e), m.Twin(e).Next()} {
			if m.Target(f) != mesh.Infinity && !o.OnLine(b) {
				o.rivals, o.spokes = append(o.rivals, m.Target(f)), append(o.spokes, f)
			}
		}
	} else if o.rivals, o.spokes = m.Fan(c, o.rivals, o.spokes, crowded); len(o.spokes) == crowded {
		way := [2]mesh.Vertex{from, c}
		finger := m.Least(c, o.fingers[way], o.pencil.Compare)
		o.fingers[way], o.spokes[0] = finger, m.Spokes(c)[finger]
		o.rivals, o.spokes = append(o.rivals[:0], m.Target(o.spokes[0])), o.spokes[:1]
	}
	if corner != mesh.Infinity {
		o.rivals, o.spokes = append(o.rivals, corner), append(o.spokes, mesh.NoEdge)
	}
	i := o.pencil.First(o.rivals)
	if i < 0 {
		return mesh.Infinity, mesh.NoEdge
	}
	return o.rivals[i], o.spokes[i]
}
