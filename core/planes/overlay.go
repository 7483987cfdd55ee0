package planes

// The tetrahedra are read off an overlay of the two planes' diagrams, as in section 3 of the paper.
//
// The circles of a plane are the points of a space (section 2.1), in which the empty ones form a convex polyhedron.
// It has a face for each site, an edge for each Delaunay edge and a vertex for each Delaunay triangle. Two circles,
// one in each plane, lie on one sphere exactly when each point of the common line has the same power for both, which
// is when they coincide in one projection of that space. Each polyhedron projects to two diagrams, its front and its
// back, which meet along its outline. Their cells are those of the sites on the two sides of the common line. Then:
//
//	in the overlay                                 in space
//	a vertex abd in the cell of c                  the tetrahedron abd + c
//	a crossing of the edges ab and cd              the tetrahedron ab + cd
//	the piece of the edge ab in the cell of c      the triangle abc
//
// Parallel planes have one diagram each, their Voronoi diagram.
//
// The paper overlays the diagrams by Guibas and Seidel's topological sweep. Here each edge is traced instead, from
// cell to cell of the other diagram, and every vertex or crossing that it meets starts the other edges there.
// A step is then the question which site a growing sphere meets first: a sign on five sites, with the same rule for ties
// as in both meshes. No diagram is ever projected or cut along its outline, there is no order of a sweep with ties
// of its own, and only what lies inside both outlines is met. Nothing is kept of a crossing, so the space stays linear.
// The price is the search for the way out of a cell, which for one with very many sides can take their logarithm.
// Theorem 1 has no such factor.

import (
	"emptycircle/core/internal/pace"
	"emptycircle/core/mesh"
	"emptycircle/predicates"
)

// overlay lists the tetrahedra, or steps from one to the next. Its arrays of two are by plane.
// Each plane has two sides in space, 0 and 1: see sites.side.
type overlay struct {
	*sites
	pencil predicates.Pencil
	// witness holds, for each side of each plane, some site there, or Infinity.
	witness [2][2]mesh.Vertex
	// fingers remembers by which edge a cell with very many was last left, for each way in.
	fingers map[[2]mesh.Vertex]int
	// rivals and rivalEdges are scratch space.
	rivals     []mesh.Vertex
	rivalEdges []mesh.Edge

	// The rest is for listing, and is set up by begin.
	halves    []half
	adjacency [2]adjacency
	pending   traceQueue
	// started has a bit for each side of each half-edge, set once it is sure to be traced there.
	started [2][]uint8
	// apex holds, for each side of each triangle, the fourth site of its tetrahedron there, once that is found.
	apex [2][][2]mesh.Vertex
	// found holds the corners of the tetrahedra that next is about to return.
	found []mesh.Vertex
	// hull counts the triangles that are in one tetrahedron only.
	hull int
	// traced counts the traces taken from the queue.
	traced int
}

// half names the open half-plane that a site lies in, by the plane that it faces and its side of that plane.
// Sites on the common line have the half onLine.
type half uint8

const onLine half = 4

func (s *sites) halfOf(v mesh.Vertex) half {
	if s.OnLine(v) {
		return onLine
	}
	return half(1-s.Of[v]) | half(s.side(v))<<1
}

// facing returns the plane that a site is not in, and its side of that plane. The site must not be on the common line.
func (o *overlay) facing(v mesh.Vertex) (plane, side uint8) {
	return uint8(o.halves[v] & 1), uint8(o.halves[v] >> 1 & 1)
}

func newOverlay(s *sites) *overlay {
	o := &overlay{sites: s, pencil: predicates.Pencil{Planes: s.Planes}, fingers: map[[2]mesh.Vertex]int{}}
	for _, m := range s.meshes {
		// If a plane has sites on a side of the line, some are on its hull.
		for _, v := range append(m.Neighbours(mesh.Infinity, nil), m.Span()...) {
			if v != mesh.Infinity && !s.OnLine(v) {
				o.witness[1-s.Of[v]][s.side(v)] = v
			}
		}
	}
	return o
}

// begin starts the listing from one Delaunay tetrahedron.
func (o *overlay) begin(seed tetrahedron) {
	for plane, m := range o.meshes {
		o.started[plane] = make([]uint8, 3*m.Slots())
		o.apex[plane] = make([][2]mesh.Vertex, m.Slots())
		o.adjacency[plane] = newAdjacency(m, o.Planes)
	}
	o.pending = newTraceQueue(len(o.Points))
	o.halves = make([]half, len(o.Points))
	for v := range mesh.Vertex(len(o.halves)) {
		o.halves[v] = o.halfOf(v)
	}
	seed = o.arrange(seed)
	a, b, c := seed[0], seed[1], seed[2]
	o.start(o.meshes[1-o.Of[c]].Between(a, b), c)
}

// next appends tetrahedra until the list has at least so many corners, or there are no more.
func (o *overlay) next(list []mesh.Vertex, corners int) []mesh.Vertex {
	o.found = list
	for len(o.found) < corners {
		if o.pending.isEmpty() && !o.enterWedge() {
			break
		}
		o.traced++
		pace.Pause(o.traced)
		t := o.pending.pop()
		plane, side := o.facing(t.back)
		apex, twin := o.apex[plane], o.meshes[plane].Twin(t.edge)
		if t.ahead == mesh.Infinity {
			// An edge from a vertex is marked only when its turn comes, as a crossing may start it sooner.
			if !o.isNew(t.edge, t.back) {
				continue
			}
			o.mark(t.edge, twin, plane, side)
		} else if apex[t.edge.Triangle()][side] != t.ahead {
			o.follow(t.edge, t.ahead)
		}
		// An edge whose vertex is known to lie in the cell where it starts has nothing to cross.
		if apex[twin.Triangle()][side] != t.back {
			o.follow(twin, t.back)
		}
	}
	return o.found
}

// start makes sure that an edge gets traced on the side of c, with which it makes a triangle. It ignores a c in the edge's own plane.
func (o *overlay) start(e mesh.Edge, c mesh.Vertex) {
	if o.halves[c] != onLine && o.isNew(e, c) {
		o.schedule(e, c, c)
	}
}

// isNew reports whether an edge is yet to be started on the side of c.
func (o *overlay) isNew(e mesh.Edge, c mesh.Vertex) bool {
	plane, side := o.facing(c)
	return o.started[plane][e]>>side&1 == 0
}

func (o *overlay) mark(e, twin mesh.Edge, plane, side uint8) {
	o.started[plane][e] |= 1 << side
	o.started[plane][twin] |= 1 << side
}

// schedule marks an edge as started, and queues its trace under a site of plane 0.
func (o *overlay) schedule(e mesh.Edge, ahead, back mesh.Vertex) {
	plane, side := o.facing(ahead)
	m := o.meshes[plane]
	o.mark(e, m.Twin(e), plane, side)
	inPlaneZero := [2]mesh.Vertex{m.Origin(e), ahead}[plane]
	o.pending.push(trace{e, ahead, back}, inPlaneZero)
}

// enterWedge starts an edge in one of the four wedges between the planes that no edge has led to, and reports whether there
// is one. It looks for a triangle of a plane that has its tetrahedron on one side only, though there are sites on the other.
// The hull meets a wedge in a convex set, so this succeeds three times at most.
func (o *overlay) enterWedge() bool {
	for plane, apexes := range o.apex {
		for t := mesh.Triangle(0); int(t) < len(apexes) && o.pending.isEmpty(); t++ {
			for side, beyond := range o.witness[plane] {
				oneSided := apexes[t][side] == mesh.Infinity && apexes[t][1-side] != mesh.Infinity
				if oneSided && beyond != mesh.Infinity {
					a, b, c := o.meshes[plane].Corners(t)
					o.start(t.Edge(), o.descend(a, b, c, beyond))
				}
			}
		}
	}
	return !o.pending.isEmpty()
}
