package planes

import (
	"slices"

	"emptycircle/core/internal/pace"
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
	// spokes holds the edges out of each site, from starts[v] to starts[v+1], where a scan finds them together.
	spokes [2][]predicates.Spoke
	starts [2][]int32
	// witness holds, for each plane and each side of it, some site there.
	witness [2][2]mesh.Vertex
	// fingers remembers by which edge a cell with very many was last left, for each way in.
	fingers map[[2]mesh.Vertex]int
	// hull counts the triangles that are in one tetrahedron only.
	hull   int
	traced int

	rivals []mesh.Vertex
	edges  []mesh.Edge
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
		// If a plane has sites on a side of the line, some are on its hull.
		for _, v := range append(m.Neighbours(mesh.Infinity, nil), m.Span()...) {
			if v != mesh.Infinity && !s.OnLine(v) {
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
		spokes, starts := make([]predicates.Spoke, 3*m.Slots()), make([]int32, len(o.Points)+1)
		// A counting sort of the half-edges between sites, by origin.
		for e := range mesh.Edge(len(spokes)) {
			if m.Origin(e) != mesh.Infinity && m.Target(e) != mesh.Infinity {
				starts[m.Origin(e)+1]++
			}
		}
		for v := range o.Points {
			starts[v+1] += starts[v]
		}
		ends := slices.Clone(starts)
		for t := range mesh.Triangle(m.Slots()) {
			a, b, c := m.Corners(t)
			for e := t.Edge(); e < t.Edge()+3; e, a, b, c = e+1, b, c, a {
				if a == mesh.Infinity || b == mesh.Infinity {
					continue
				}
				step := predicates.Point{X: o.Points[b].X - o.Points[a].X, Y: o.Points[b].Y - o.Points[a].Y}
				spokes[ends[a]] = predicates.Spoke{Point: step, To: b, Edge: int32(e)}
				ends[a]++
			}
		}
		o.spokes[plane], o.starts[plane] = spokes, starts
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
		o.traced++
		pace.Pause(o.traced)
		t := o.pending[len(o.pending)-1]
		o.pending = o.pending[:len(o.pending)-1]
		plane, side := 1-o.Of[t.site], o.side(t.site)
		for _, e := range [2]mesh.Edge{t.edge, o.meshes[plane].Twin(t.edge)} {
			if o.apex[plane][e.Triangle()][side] != t.site {
				o.follow(e, t.site)
			}
		}
	}
	return o.found
}

// crossWall enters a wedge that no edge leads to. The hull meets a wedge in a convex set, so this happens thrice at most.
func (o *overlay) crossWall() bool {
	for plane, apexes := range o.apex {
		for t := 0; t < len(apexes) && len(o.pending) == 0; t++ {
			for side, apex := range apexes[t] {
				if beyond := o.witness[plane][side]; apex == mesh.Infinity && apexes[t][1-side] != mesh.Infinity && beyond != mesh.Infinity {
					a, b, c := o.meshes[plane].Corners(mesh.Triangle(t))
					o.start(mesh.Triangle(t).Edge(), o.descend(a, b, c, beyond))
				}
			}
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
	lined, spokes, starts := o.OnLine(a) || o.OnLine(b), o.spokes[1-plane], o.starts[1-plane]
	for from := mesh.Infinity; o.apex[plane][e.Triangle()][side] != c; {
		d, crossed := mesh.Infinity, mesh.NoEdge
		if fan := spokes[starts[c]:starts[c+1]]; !lined && len(fan) > 0 && len(fan) < crowded {
			o.pencil.Set(a, b, c)
			if i := o.pencil.QuickFirst(fan, corner); i == len(fan) {
				d = corner
			} else if i >= 0 {
				d, crossed = fan[i].To, mesh.Edge(fan[i].Edge)
			}
		}
		if d == mesh.Infinity {
			d, crossed = o.wrap(a, b, c, corner, from)
		}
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
	if o.witness[plane][1-side] == mesh.Infinity {
		o.hull++
	}
}

// crowded is the number of neighbours from which a cell is searched, not scanned.
const crowded = 48

// wrap returns the fourth site of the tetrahedron on the triangle abc, or Infinity. It is
// either corner, the next in the plane of a and b, or the target of an edge out of c.
func (o *overlay) wrap(a, b, c, corner, from mesh.Vertex) (mesh.Vertex, mesh.Edge) {
	o.pencil.Set(a, b, c)
	m := o.meshes[o.Of[c]]
	o.rivals, o.edges = o.rivals[:0], o.edges[:0]
	if o.OnLine(b) {
		a, b = b, a
	}
	if o.OnLine(a) {
		// Then ca is an edge of c's plane as well, and only its two triangles can come next.
		e := m.Between(c, a)
		for _, f := range [2]mesh.Edge{m.Turn(e), m.Twin(e).Next()} {
			if m.Target(f) != mesh.Infinity && !o.OnLine(b) {
				o.rivals, o.edges = append(o.rivals, m.Target(f)), append(o.edges, f)
			}
		}
	} else if o.rivals, o.edges = m.Fan(c, o.rivals, o.edges, crowded); len(o.edges) == crowded {
		way := [2]mesh.Vertex{from, c}
		finger := m.Least(c, o.fingers[way], o.pencil.Compare)
		o.fingers[way], o.edges[0] = finger, m.Spokes(c)[finger]
		o.rivals, o.edges = append(o.rivals[:0], m.Target(o.edges[0])), o.edges[:1]
	}
	if corner != mesh.Infinity {
		o.rivals, o.edges = append(o.rivals, corner), append(o.edges, mesh.NoEdge)
	}
	i := o.pencil.First(o.rivals)
	if i < 0 {
		return mesh.Infinity, mesh.NoEdge
	}
	return o.rivals[i], o.edges[i]
}
