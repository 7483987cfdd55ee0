package mesh

// Diagrams of higher order, by Lee's iteration (1982) in its dual form (Edelsbrunner and Osang, 2023).
//
// A cell of order k belongs to a set of k sites, and a vertex is a circle through three with k − 1 or k − 2 inside.
// The dual is a triangulation with a corner for each cell and a triangle for each vertex:
//
//	a young triangle has a set I of k − 1 inside:   I+a ── I+b      an old one has J of k − 2:   J+b+c ── J+a+c
//	                                                   ╲   ╱                                           ╲   ╱
//	                                                    I+c                                            J+a+b
//
// From one order to the next the old triangles go, and the young ones grow old. Those leave a hole for each former
// cell, whose corners are the sites that enter across its sides. It is filled like the hole of a removed site.

import (
	"slices"

	"emptycircle/core/internal/pace"
)

// Level is the dual of the Voronoi diagram of one order. The origins of a triangle's
// edges are the sites on its circle, counter-clockwise round those inside. Turn goes round a cell.
type Level struct {
	layer
	// young is the first edge of the first young triangle. The old ones come before.
	young Edge
	// inside holds the set of each triangle, as a place in sets.
	inside []int32
	sets   []set
}

// set is one site more than an earlier set. The first is empty.
type set struct {
	rest int32
	site Vertex
}

// Level returns the diagram of an order, which must be less than the number of vertices unless it is 1.
// That of order 1 is the mesh itself, and good until it changes. Any other covers the whole sphere, or a plane's Closure.
func (m *Mesh) Level(order int) *Level {
	first := &Mesh{layer: newLayer(m.kernel, nil)}
	first.edges, first.leaving, first.vacant = m.edges, m.leaving, m.vacant
	first.count, first.pole, first.lone = m.count, m.pole, m.lone
	if order > 1 && !m.IsClosed() {
		first.edges, first.leaving, first.vacant = slices.Clone(m.edges), slices.Clone(m.leaving), slices.Clone(m.vacant)
		first.Close()
	}
	level := &Level{layer: first.layer, inside: make([]int32, first.Slots()), sets: []set{{}}}
	for k := 1; k < order; k++ {
		// So many circles have k sites inside.
		level = level.next(2 * (k + 1) * (m.count - k - 2))
	}
	return level
}

// next returns the level of the next order, given how many young triangles it has.
func (l *Level) next(triangles int) *Level {
	aging := l.edges[l.young:]
	next := &Level{layer: newLayer(l.kernel, nil), young: Edge(len(aging)), sets: l.sets}
	next.edges = append(make([]halfEdge, 0, len(aging)+3*triangles), aging...)
	next.inside = append(make([]int32, 0, len(aging)/3+triangles), l.inside[l.young.Triangle():]...)
	for e := range next.edges {
		next.edges[e].twin = NoEdge
	}
	var h hole
	for first := l.young; int(first) < len(l.edges); first++ {
		pace.Pause(int(first))
		if l.Origin(first) == Infinity || next.Twin(first.Next()-l.young) != NoEdge {
			continue
		}
		h.corners = h.corners[:0]
		for e := range l.from(first) {
			if e >= l.young {
				h.corners = append(h.corners, corner{vertex: l.Target(e), outside: e.Next() - l.young})
			}
		}
		if len(h.corners) == 2 {
			next.join(h.corners[0].outside, h.corners[1].outside)
			continue
		}
		next.fill(Infinity, &h)
		next.sets = append(next.sets, set{l.inside[first.Triangle()], l.Origin(first)})
		for len(next.inside) < next.Slots() {
			next.inside = append(next.inside, int32(len(next.sets)-1))
		}
	}
	return next
}

// IsYoung reports whether the circle of a triangle holds all but one of the sites of each cell at it.
func (l *Level) IsYoung(t Triangle) bool { return t.Edge() >= l.young }

// Parts returns the two sites whose bisector is dual to e: the one that belongs to the cell at its origin, and the other.
func (l *Level) Parts(e Edge) (inner, outer Vertex) {
	inner, outer = l.Origin(e), l.Target(e)
	if e < l.young {
		return outer, inner
	}
	return inner, outer
}

// AppendSites appends those of the cell at the origin of e.
func (l *Level) AppendSites(sites []Vertex, e Edge) []Vertex {
	for at := l.inside[e.Triangle()]; at != 0; at = l.sets[at].rest {
		sites = append(sites, l.sets[at].site)
	}
	if e >= l.young {
		return append(sites, l.Origin(e))
	}
	return append(sites, l.Target(e), l.Origin(e.Prev()))
}
