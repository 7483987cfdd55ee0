package hyperbolic

import (
	"slices"

	"emptycircle/core/mesh"
	"emptycircle/core/sweep"
)

// front is the Voronoi diagram inside the beach curve, as a graph. Its corners are numbered: first
// the vertices of the known triangles, and then the breakpoints, each at the start of its arc.
type front struct {
	history *sweep.History
	kernel  model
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

func (d *Diagram) newFront(h *sweep.History, steps int, radius float64) *front {
	slots := d.Roster.Slots()
	f := &front{history: h, kernel: d.geometry.model, arcs: h.Beach(steps, radius), starts: make([]int32, slots), ends: make([]int32, slots)}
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

// breakpoint returns the number of the arc of one site that follows an arc of another, if there is one.
func (f *front) breakpoint(before, after mesh.Vertex) (arc int, exists bool) {
	if arc := int(f.ends[before]) - 1; arc >= 0 && f.arcs[arc].Site == after {
		return arc, true
	}
	arc = int(f.starts[after]) - 1
	return arc, arc >= 0 && f.before(arc).Site == before
}

// tiedCorner returns a known corner at the vertex of a triangle that is not. It is for a step among the events of
// cocircular sites, whose triangles the sweep found one way and the history has another.
func (f *front) tiedCorner(triangle int) int {
	circle := f.history.Triangle(triangle)
	isOff := func(v mesh.Vertex) bool {
		return !slices.Contains(circle[:], v) && f.kernel.InCircle(circle[0], circle[1], circle[2], v) != 0
	}
	for known := f.triangles - 1; known >= 0; known-- {
		if sites := f.history.Triangle(known); !slices.ContainsFunc(sites[:], isOff) {
			return known
		}
	}
	// No circle event has come yet, so the arcs of three of the sites still meet there.
	for arc := range f.arcs {
		if !isOff(f.before(arc).Site) && !isOff(f.arcs[arc].Site) && !isOff(f.arcs[(arc+1)%len(f.arcs)].Site) {
			return f.triangles + arc
		}
	}
	return f.triangles
}

// edge returns the sites of a known edge, and the corners at the ends of its Voronoi edge.
// From the first corner to the second, the first site is on the left.
func (f *front) edge(i int) (sites [2]mesh.Vertex, corners [2]int) {
	sites, triangles := f.history.Edge(i)
	for k, t := range triangles {
		if t >= 0 && int(t) < f.triangles {
			corners[k] = int(t)
		} else if arc, exists := f.breakpoint(sites[k], sites[1-k]); exists {
			corners[k] = f.triangles + arc
		} else {
			corners[k] = f.tiedCorner(int(t))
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
