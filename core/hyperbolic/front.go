package hyperbolic

import (
	"emptycircle/core/mesh"
	"emptycircle/core/sweep"
)

// front is the Voronoi diagram inside the beach curve, as a graph. Its corners are numbered: first
// the vertices of the known triangles, and then the breakpoints, each at the start of its arc.
type front struct {
	history *sweep.History
	// edges and triangles count those that are known.
	edges, triangles int
	arcs             []sweep.Arc
	// A site meets earlier ones at two breakpoints at most. These hold one more than the numbers of their arcs.
	starts, ends []int32
	// leaving holds the sides of the cells. It is made on first use: see side.
	leaving []side
	// first holds one more than the index there of some side of each site's cell, or 0.
	first   []int32
	scratch []side
}

// side is part of a cell's outline, counter-clockwise: a Voronoi edge, or the arc that starts at a breakpoint.
type side struct {
	from, to int
	isArc    bool
}

func newFront(h *sweep.History, steps int, radius float64, slots int) *front {
	f := &front{history: h, arcs: h.Beach(steps, radius), starts: make([]int32, slots), ends: make([]int32, slots)}
	f.edges, f.triangles = h.Known(steps)
	for i, a := range f.arcs {
		if a.Outer {
			f.starts[a.Site] = int32(i + 1)
		} else {
			f.ends[f.before(i).Site] = int32(i + 1)
		}
	}
	return f
}

func (f *front) before(arc int) sweep.Arc { return f.arcs[(arc+len(f.arcs)-1)%len(f.arcs)] }

// breakpoint returns the number of the arc of one site that follows an arc of another.
func (f *front) breakpoint(before, after mesh.Vertex) int {
	if i := f.ends[before]; i > 0 && f.arcs[i-1].Site == after {
		return int(i - 1)
	}
	return int(f.starts[after] - 1)
}

// edge returns the sites of a known edge, and the corners at the ends of its Voronoi edge.
// From the first corner to the second, the first site is on the left.
func (f *front) edge(i int) (sites [2]mesh.Vertex, corners [2]int) {
	sites, triangles := f.history.Edge(i)
	for k, t := range triangles {
		corners[k] = int(t)
		if t < 0 || int(t) >= f.triangles {
			corners[k] = f.triangles + f.breakpoint(sites[k], sites[1-k])
		}
	}
	return sites, corners
}

// index returns where leaving holds the side of a site's cell that starts at a corner.
// Three cells meet at a vertex, and two at a breakpoint.
func (f *front) index(corner int, v mesh.Vertex) int {
	if arc := corner - f.triangles; arc >= 0 {
		if f.arcs[arc].Site == v {
			return 3 * corner
		}
		return 3*corner + 1
	}
	sites := f.history.Triangle(corner)
	switch v {
	case sites[0]:
		return 3 * corner
	case sites[1]:
		return 3*corner + 1
	}
	return 3*corner + 2
}

func (f *front) link() {
	f.leaving, f.first = make([]side, 3*(f.triangles+len(f.arcs))), make([]int32, len(f.starts))
	add := func(v mesh.Vertex, s side) {
		at := f.index(s.from, v)
		f.leaving[at], f.first[v] = s, int32(at+1)
	}
	for i := range f.edges {
		sites, corners := f.edge(i)
		add(sites[0], side{from: corners[0], to: corners[1]})
		add(sites[1], side{from: corners[1], to: corners[0]})
	}
	for i, a := range f.arcs {
		add(a.Site, side{from: f.triangles + i, to: f.triangles + (i+1)%len(f.arcs), isArc: true})
	}
}

// outline returns the sides of what is known of a site's cell, which is convex. They are good until the next call.
func (f *front) outline(v mesh.Vertex) []side {
	if f.first == nil {
		f.link()
	}
	f.scratch = f.scratch[:0]
	first := int(f.first[v]) - 1
	for at := first; at >= 0 && len(f.scratch) < len(f.leaving); {
		f.scratch = append(f.scratch, f.leaving[at])
		at = f.index(f.leaving[at].to, v)
		if at == first {
			break
		}
	}
	return f.scratch
}
