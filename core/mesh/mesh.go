// Package mesh is the one engine behind every surface: a Delaunay
// triangulation on flat half-edge arrays, with insertion, removal and walks.
//
// It is not for users: it is exported so that the spaces can share it. Use package core, or that of a space.
//
// It asks a Kernel for signs, and knows neither ids nor distances, nor which triangles a geometry keeps.
// Two files read coordinates: filter.go takes a sign from them where the kernel's
// error bound proves it, and directory.go guesses from them where a walk should start.
//
// The triangles always tile a sphere. A plane is closed up by the vertex
// Infinity, whose triangles, the ghosts, stand on the edges of the convex hull.
// Collinear sites are a chain with ghosts on both sides. On a closed surface one
// of the sites plays the part of Infinity in walks: it is the pole of a
// stereographic projection, and the triangles do not depend on which it is.
package mesh

import (
	"iter"

	"emptycircle/predicates"
)

// Vertex is an index into the kernel's table of points: a site's slot.
type Vertex = predicates.Index

// Infinity closes up the plane. It is never a site, and also stands for "none".
const Infinity Vertex = 0

// Edge is a half-edge. Those of triangle t are 3t, 3t+1 and 3t+2, counter-clockwise.
type Edge int32

// NoEdge is the Edge of a vertex that is in no triangle.
const NoEdge Edge = -1

// Triangle is a slot for a triangle. A vacant slot looks like a ghost.
type Triangle int32

// Next returns the following edge of the same triangle.
func (e Edge) Next() Edge { return Edge(next(int(e))) }

// Prev returns the preceding edge of the same triangle.
func (e Edge) Prev() Edge { return Edge(prev(int(e))) }

// Triangle returns the triangle on the left of e.
func (e Edge) Triangle() Triangle { return Triangle(third(int(e))) }

// These neither divide nor branch, both of which are slow in WebAssembly. The factor is ⌈2³³/3⌉.
func third(e int) int { return int(uint64(e) * 0xaaaaaaab >> 33) }
func next(e int) int  { return e + 1 - 3*(third(e+1)-third(e)) }
func prev(e int) int  { return e + 2 - 3*(third(e+2)-third(e)) }

// Edge returns the first edge of t.
func (t Triangle) Edge() Edge { return Edge(3 * t) }

// Kernel gives exact signs. It is never asked about Infinity.
type Kernel interface {
	// Compare is a total order on places: 0 means the same place. Along a line it is monotone.
	Compare(a, b Vertex) int
	// InCircle is 1 if d lies in the circle through the counter-clockwise a, b
	// and c. Swapping two arguments negates it.
	InCircle(a, b, c, d Vertex) int
	// Sketch returns the static filter: the coordinates, and the error bounds within which their signs can be trusted.
	// The zero value turns it off.
	Sketch() predicates.Sketch
}

// PlaneKernel is the kernel of a plane. The mesh breaks its ties. Any other
// kernel is that of a closed surface, and must break its own.
type PlaneKernel interface {
	Kernel
	// Side is 1 if c lies left of the line from a to b.
	Side(a, b, c Vertex) int
}

type halfEdge struct {
	origin Vertex
	twin   Edge
}

// layer is one triangulation: of all the vertices, or of a sample of them.
type layer struct {
	kernel Kernel
	plane  PlaneKernel // nil on a closed surface
	edges  []halfEdge
	vacant []Edge // the first edges of vacant triangles
	count  int
	pole   Vertex
	// lone is the only vertex besides the pole, while there are no triangles.
	lone Vertex
	// recent is any edge in use.
	recent Edge

	// leaving holds an edge out of each vertex, at the vertex's own index in
	// the base layer and at its rank in a sample.
	leaving []Edge
	ranks   *ranks
	// hubs caches the neighbours of vertices that have very many, until the next change.
	hubs map[Vertex][]Edge

	cavity    cavity
	frontiers []frontier
	pending   []Edge
}

// Mesh is a Delaunay triangulation. It is not safe for concurrent use.
type Mesh struct {
	layer
	// samples are the upper layers of the Delaunay hierarchy, the largest first.
	// They are built when a query or an edit first needs them.
	samples   []layer
	ranked    ranks
	directory directory
	hole      hole
	rivals    []Vertex

	// Hide must be set if the kernel's points need not be in convex position. It is
	// told of each vertex that an insertion leaves out or takes out.
	Hide      func(Vertex)
	swallowed []Vertex
	marked    []bool
}

// New returns an empty mesh.
func New(kernel Kernel) *Mesh { return &Mesh{layer: newLayer(kernel, nil)} }

func newLayer(kernel Kernel, ranks *ranks) layer {
	plane, _ := kernel.(PlaneKernel)
	return layer{kernel: kernel, plane: plane, ranks: ranks, recent: NoEdge}
}

// Kernel returns the one in use.
func (l *layer) Kernel() Kernel { return l.kernel }

// Len returns the number of vertices.
func (l *layer) Len() int { return l.count }

// Slots returns one more than the greatest Triangle.
func (l *layer) Slots() int { return len(l.edges) / 3 }

// Vacant returns the first edge of each vacant slot. The caller must not modify the slice.
func (l *layer) Vacant() []Edge { return l.vacant }

// Origin returns the vertex that e leaves.
func (l *layer) Origin(e Edge) Vertex { return l.edges[e].origin }

// Target returns the vertex that e reaches.
func (l *layer) Target(e Edge) Vertex { return l.edges[next(int(e))].origin }

// Twin returns the same edge in the other direction.
func (l *layer) Twin(e Edge) Edge { return l.edges[e].twin }

// Turn returns the next edge out of the same vertex, counter-clockwise.
func (l *layer) Turn(e Edge) Edge { return l.edges[e.Prev()].twin }

// Corners returns the vertices of t, counter-clockwise.
func (l *layer) Corners(t Triangle) (a, b, c Vertex) {
	e := l.edges[3*t : 3*t+3]
	return e[0].origin, e[1].origin, e[2].origin
}

// Names returns the corners of the triangles whose mark is 0, flat, by their entries in a table.
// There must be so many of them. Without marks, all but the vacant count.
func Names[Name any, Mark ~uint8](m *Mesh, marks []Mark, count int, table []Name) []Name {
	// Every triangle is written, and those that do not count are overwritten by the next.
	names, edges, n := make([]Name, 3*count+3), m.edges, 0
	for t := range len(edges) / 3 {
		from, to := (*[3]halfEdge)(edges[3*t:3*t+3]), (*[3]Name)(names[n:n+3])
		to[0], to[1], to[2] = table[from[0].origin], table[from[1].origin], table[from[2].origin]
		if marks == nil {
			n += 3 * bit(from[0].origin != Infinity)
		} else {
			n += 3 * bit(marks[t] == 0)
		}
	}
	return names[:n]
}

// IsGhost reports whether t has the vertex Infinity, or is vacant.
func (l *layer) IsGhost(t Triangle) bool {
	a, b, c := l.Corners(t)
	return a == Infinity || b == Infinity || c == Infinity
}

// Leaving returns an edge out of v, which may be Infinity, or NoEdge if there are no triangles.
func (l *layer) Leaving(v Vertex) Edge {
	if len(l.edges) == 0 {
		return NoEdge
	}
	return l.leaving[l.slot(v)]
}

// Pair returns the vertices of a closed surface that has only two.
func (l *layer) Pair() (a, b Vertex) { return l.pole, l.lone }

// Vertices yields all vertices, ascending if there are triangles.
func (m *Mesh) Vertices(yield func(Vertex) bool) {
	if len(m.edges) == 0 {
		for _, v := range [2]Vertex{m.pole, m.lone} {
			if v != Infinity && !yield(v) {
				return
			}
		}
	}
	for v := Infinity + 1; int(v) < len(m.leaving); v++ {
		if m.has(v) && !yield(v) {
			return
		}
	}
}

// has reports whether v is a corner of some triangle.
func (m *Mesh) has(v Vertex) bool {
	return int(v) < len(m.leaving) && int(m.leaving[v]) < len(m.edges) && m.edges[m.leaving[v]].origin == v
}

// Neighbours appends the sites next to v, counter-clockwise.
func (l *layer) Neighbours(v Vertex, list []Vertex) []Vertex {
	list, _ = l.neighbours(v, list, unlimited)
	return list
}

// Fan appends up to so many of the sites next to v, and the edges to them.
func (l *layer) Fan(v Vertex, sites []Vertex, spokes []Edge, most int) ([]Vertex, []Edge) {
	first := l.Leaving(v)
	for e := first; e != NoEdge && len(spokes) < most; {
		back := l.edges[e.Prev()]
		if back.origin != Infinity {
			sites, spokes = append(sites, back.origin), append(spokes, back.twin)
		}
		e = back.twin
		if e == first {
			break
		}
	}
	return sites, spokes
}

// Between returns the edge from a to b, which must exist. It takes as long as the smaller of their stars.
func (l *layer) Between(a, b Vertex) Edge {
	for e, f := l.Leaving(a), l.Leaving(b); ; e, f = l.Turn(e), l.Turn(f) {
		if l.Target(e) == b {
			return e
		}
		if l.Target(f) == a {
			return l.Twin(f)
		}
	}
}

// Span returns up to three sites of a plane that span as much as all do.
func (l *layer) Span() []Vertex {
	e := l.Leaving(Infinity)
	if e == NoEdge {
		return []Vertex{l.lone}[:l.count]
	}
	e = l.Twin(e.Next())
	if l.Origin(e.Prev()) == Infinity {
		return []Vertex{l.Origin(e), l.Target(e)}
	}
	return []Vertex{l.Origin(e), l.Target(e), l.Origin(e.Prev())}
}

// Around yields the edges out of v, counter-clockwise.
func (l *layer) Around(v Vertex) iter.Seq[Edge] { return l.from(l.Leaving(v)) }

// from yields first and the other edges out of its origin.
func (l *layer) from(first Edge) iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		for e := first; e != NoEdge && yield(e); {
			e = l.Turn(e)
			if e == first {
				return
			}
		}
	}
}

func (l *layer) slot(v Vertex) int {
	if l.ranks == nil {
		return int(v)
	}
	return int(l.ranks.of[v])
}

// anchor makes e the edge that Leaving gives for its origin.
func (l *layer) anchor(e Edge) { l.leaving[l.slot(l.edges[e].origin)] = e }

// admit makes room in leaving for v and every vertex before it.
func (l *layer) admit(v Vertex) {
	if missing := l.slot(v) + 1 - len(l.leaving); missing > 0 {
		l.leaving = append(l.leaving, make([]Edge, missing)...)
	}
}

// marks returns scratch space for a mark on each triangle or vertex, which must be left all false.
func (m *Mesh) marks() []bool {
	if missing := max(m.Slots(), len(m.leaving)) - len(m.marked); missing > 0 {
		m.marked = append(m.marked, make([]bool, missing)...)
	}
	return m.marked
}

func (l *layer) join(e, f Edge) { l.edges[e].twin, l.edges[f].twin = f, e }

// allocate returns the first edge of an unused triangle.
func (l *layer) allocate() Edge {
	if n := len(l.vacant); n > 0 {
		e := l.vacant[n-1]
		l.vacant = l.vacant[:n-1]
		return e
	}
	l.edges = append(l.edges, halfEdge{}, halfEdge{}, halfEdge{})
	return Edge(len(l.edges) - 3)
}

func (l *layer) release(t Triangle) {
	e := t.Edge()
	for k := range Edge(3) {
		l.edges[e+k] = halfEdge{Infinity, NoEdge}
	}
	l.vacant = append(l.vacant, e)
}
