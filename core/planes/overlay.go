package planes

import (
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
	pending agenda
	// apex holds, for each triangle and each side of it, the fourth site of its tetrahedron there.
	apex [2][][2]mesh.Vertex
	// spokes holds the edges out of each site, from starts[v] to starts[v+1], where a scan finds their targets together.
	spokes  [2][]mesh.Edge
	targets [2][]mesh.Vertex
	starts  [2][]int32
	reach   [2][]float64
	// faces holds, for each site, the plane that it is not in plus twice its side of that plane, or onLine.
	faces []uint8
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

const onLine = 4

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
		o.gatherSpokes(plane)
	}
	o.pending, o.faces = newAgenda(len(o.Points)), make([]uint8, len(o.Points))
	for v := range mesh.Vertex(len(o.faces)) {
		if o.faces[v] = 1 - o.Of[v] + 2*uint8(o.side(v)); o.OnLine(v) {
			o.faces[v] = onLine
		}
	}
	t = o.arrange(t)
	o.start(o.meshes[1-o.Of[t[2]]].Between(t[0], t[1]), t[2])
}

// gatherSpokes sorts a plane's half-edges between sites by origin, by counting.
func (o *overlay) gatherSpokes(plane int) {
	m := o.meshes[plane]
	// Those to or from Infinity are filed under Infinity.
	owner := func(from, to mesh.Vertex) mesh.Vertex {
		if to == mesh.Infinity {
			return to
		}
		return from
	}
	starts := make([]int32, len(o.Points)+2)
	for t := range mesh.Triangle(m.Slots()) {
		a, b, c := m.Corners(t)
		starts[owner(a, b)+2]++
		starts[owner(b, c)+2]++
		starts[owner(c, a)+2]++
	}
	for v := range o.Points {
		starts[v+2] += starts[v+1]
	}
	spokes, targets := make([]mesh.Edge, 3*m.Slots()), make([]mesh.Vertex, 3*m.Slots())
	file := func(e mesh.Edge, from, to mesh.Vertex) {
		end := &starts[owner(from, to)+1]
		spokes[*end], targets[*end] = e, to
		*end++
	}
	for t := range mesh.Triangle(m.Slots()) {
		a, b, c := m.Corners(t)
		file(t.Edge(), a, b)
		file(t.Edge()+1, b, c)
		file(t.Edge()+2, c, a)
	}
	reach := make([]float64, len(o.Points))
	for v := mesh.Infinity + 1; int(v) < len(reach); v++ {
		reach[v] = o.Reach(v, targets[starts[v]:starts[v+1]])
	}
	o.spokes[plane], o.targets[plane], o.starts[plane], o.reach[plane] = spokes, targets, starts, reach
}

func (o *overlay) side(v mesh.Vertex) int {
	if o.Above(v) {
		return 1
	}
	return 0
}

// facing returns the plane that a site is not in, and its side of it.
func (o *overlay) facing(v mesh.Vertex) (plane, side uint8) {
	return o.faces[v] & 1, o.faces[v] >> 1 & 1
}

// start makes sure that an edge gets traced on the side of a site, unless the site is in its plane.
func (o *overlay) start(e mesh.Edge, c mesh.Vertex) {
	if o.faces[c] != onLine && o.isNew(e, c) {
		o.schedule(e, c, c)
	}
}

func (o *overlay) isNew(e mesh.Edge, c mesh.Vertex) bool {
	plane, side := o.facing(c)
	return o.started[plane][e]>>side&1 == 0
}

func (o *overlay) mark(e, twin mesh.Edge, plane, side uint8) {
	o.started[plane][e] |= 1 << side
	o.started[plane][twin] |= 1 << side
}

// schedule files a trace under a site of the first plane.
func (o *overlay) schedule(e mesh.Edge, ahead, back mesh.Vertex) {
	plane, side := o.facing(ahead)
	m := o.meshes[plane]
	o.mark(e, m.Twin(e), plane, side)
	o.pending.push(trace{e, ahead, back}, [2]mesh.Vertex{m.Origin(e), ahead}[plane])
}

// next appends tetrahedra until the list has so many corners or there are no more.
func (o *overlay) next(list []mesh.Vertex, corners int) []mesh.Vertex {
	for o.found = list; len(o.found) < corners && (!o.pending.isEmpty() || o.crossWall()); {
		o.traced++
		pace.Pause(o.traced)
		t := o.pending.pop()
		plane, side := o.facing(t.back)
		apex, twin := o.apex[plane], o.meshes[plane].Twin(t.edge)
		if t.ahead == mesh.Infinity {
			if !o.isNew(t.edge, t.back) {
				continue
			}
			o.mark(t.edge, twin, plane, side)
		} else if apex[t.edge.Triangle()][side] != t.ahead {
			o.follow(t.edge, t.ahead)
		}
		if apex[twin.Triangle()][side] != t.back {
			o.follow(twin, t.back)
		}
	}
	return o.found
}

// crossWall enters a wedge that no edge leads to. The hull meets a wedge in a convex set, so this happens thrice at most.
func (o *overlay) crossWall() bool {
	for plane, apexes := range o.apex {
		for t := 0; t < len(apexes) && o.pending.isEmpty(); t++ {
			for side, apex := range apexes[t] {
				if beyond := o.witness[plane][side]; apex == mesh.Infinity && apexes[t][1-side] != mesh.Infinity && beyond != mesh.Infinity {
					a, b, c := o.meshes[plane].Corners(mesh.Triangle(t))
					o.start(mesh.Triangle(t).Edge(), o.descend(a, b, c, beyond))
				}
			}
		}
	}
	return !o.pending.isEmpty()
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
	plane, side := o.facing(c)
	m := o.meshes[plane]
	ends, corner := [2]mesh.Vertex{m.Origin(e), m.Origin(e.Next())}, m.Origin(e.Prev())
	a, b := ends[side], ends[side^1]
	lined, targets, starts := (o.faces[a]|o.faces[b])&onLine != 0, o.targets[plane^1], o.starts[plane^1]
	for from, apex := mesh.Infinity, &o.apex[plane][e.Triangle()][side]; *apex != c; {
		d, crossed := mesh.Infinity, mesh.NoEdge
		if fan := targets[starts[c]:starts[c+1]]; !lined && len(fan) > 0 && len(fan) < crowded {
			if i := o.FirstNeighbour(a, b, c, corner, fan, o.reach[plane^1][c]); i == len(fan) {
				d = corner
			} else if i >= 0 {
				d, crossed = fan[i], o.spokes[plane^1][int(starts[c])+i]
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
			*apex = c
			o.meetVertex(e, a, b, c, d)
			return
		}
		if !lined && o.faces[a] == o.faces[b] && o.faces[c] == o.faces[d] {
			// The usual crossing lies inside both edges. If it is the other's first, that goes on from both sides of it.
			isFirst := o.isNew(crossed, a)
			if pair, far := [2]mesh.Vertex{b, a}, o.faces[a]>>1&1; isFirst {
				o.schedule(crossed, pair[far], pair[far^1])
			}
			if plane == 0 || isFirst {
				o.found = append(o.found, a, b, c, d)
			}
			from, c = c, d
			continue
		}
		if o.start(crossed, a); o.faces[b] != o.faces[a] {
			o.start(crossed, b)
		}
		// Any other crossing belongs to the first plane's edge and, if it is on the outline, to that edge's upper side.
		turns := o.side(d) != int(side)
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

// meetVertex reports the tetrahedron of c and the triangle of e, which is abd, and starts its other edges.
func (o *overlay) meetVertex(e mesh.Edge, a, b, c, d mesh.Vertex) {
	plane, side := o.facing(c)
	for _, f := range [2]mesh.Edge{e.Next(), e.Prev()} {
		if o.isNew(f, c) {
			o.pending.push(trace{f, mesh.Infinity, c}, [2]mesh.Vertex{d, c}[plane])
		}
	}
	lined := (o.faces[a]&onLine + o.faces[b]&onLine + o.faces[d]&onLine) / onLine
	for k, corners := 0, [3]mesh.Vertex{a, b, d}; lined > 0 && k < 3; k++ {
		if o.OnLine(corners[k]) {
			across := o.meshes[1-plane].Between(corners[k], c)
			o.start(across, corners[(k+1)%3])
			o.start(across, corners[(k+2)%3])
		}
	}
	// With two sites on the line it is a vertex of both diagrams.
	if lined < 2 || plane == 0 {
		o.found = append(o.found, a, b, c, d)
	}
	if o.witness[plane][side^1] == mesh.Infinity {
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
