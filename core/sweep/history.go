package sweep

import (
	"cmp"
	"sort"

	"emptycircle/core/order"
	"emptycircle/predicates"
)

// History is a finished sweep. A step is the handling of one event.
type History struct {
	clock     *predicates.Clock
	places    []place
	events    []event
	done      []step
	arcs      []arc
	edges     []edge
	triangles []triangle
	// ring holds all arcs there have been, in their order round the pole.
	ring []int32
	// radii holds that of each event that has been asked for, or 0.
	radii []float64
}

type step struct {
	event, firstArc int32
	// edges and triangles count those known after it.
	edges, triangles int32
	radius           float64
}

// edge is a Delaunay edge. The ends of its Voronoi edge are numbered 2i, on the
// right of the way from its first site to its second, and 2i + 1.
type edge struct {
	sites [2]Vertex
	// ends holds a triangle, or open.
	ends [2]int32
}

const open = -1

type triangle struct {
	sites [3]Vertex
	// sides holds the ends that meet here, for the sides that start at each site.
	sides [3]int32
	// low and high bound the hyperbolic sine of its event radius.
	low, high float64
}

// now returns the number of steps there will be when the current one has ended.
func (h *History) now() int32 { return int32(len(h.done) + 1) }

// newEdge returns the first end of a new edge.
func (h *History) newEdge(a, b Vertex) int32 {
	h.edges = append(h.edges, edge{[2]Vertex{a, b}, [2]int32{open, open}})
	return int32(2*len(h.edges) - 2)
}

func (h *History) newTriangle(radius *predicates.Moment, sites [3]Vertex, sides ...int32) {
	h.triangles = append(h.triangles, triangle{low: radius.Low, high: radius.High})
	h.setTriangle(int32(len(h.triangles)-1), sites, [3]int32(sides))
}

func (h *History) setTriangle(t int32, sites [3]Vertex, sides [3]int32) {
	h.triangles[t].sites, h.triangles[t].sides = sites, sides
	for _, end := range sides {
		h.edges[end/2].ends[end%2] = t
	}
}

func (h *History) finish() {
	least := 0.0
	h.radii = make([]float64, len(h.events))
	for i := range h.done {
		if radius := h.radiusOf(h.done[i].event); radius > least {
			least = radius
		}
		h.done[i].radius = least
	}
	first := h.after(len(h.done)).firstArc
	h.ring = make([]int32, 0, len(h.arcs))
	for a := first; a != 0 && (a != first || len(h.ring) == 0); a = h.arcs[a].later {
		h.ring = append(h.ring, a)
	}
}

func (h *History) radiusOf(e int32) float64 {
	if h.events[e].kind == SiteEvent {
		return h.places[h.events[e].arc].radius
	}
	if h.radii[e] == 0 {
		h.radii[e] = h.clock.Radius(h.events[e].Moment)
	}
	return h.radii[e]
}

// Steps returns the number of steps in the whole sweep.
func (h *History) Steps() int { return len(h.done) }

// StepsWithin returns the number of events at a radius or less.
func (h *History) StepsWithin(radius float64) int {
	return sort.Search(len(h.done), func(i int) bool { return h.clock.CompareRadius(&h.events[h.done[i].event].Moment, radius) > 0 })
}

// RadiusAfter returns the radius of the last of so many steps.
func (h *History) RadiusAfter(steps int) float64 { return h.after(steps).radius }

func (h *History) after(steps int) step {
	if steps == 0 {
		return step{}
	}
	return h.done[steps-1]
}

// Known returns how many edges and triangles are known after so many steps.
func (h *History) Known(steps int) (edges, triangles int) {
	return int(h.after(steps).edges), int(h.after(steps).triangles)
}

// Edge returns the sites of an edge, in the order found, and the triangles on
// its right and left at the end of the sweep, or −1.
func (h *History) Edge(i int) (sites [2]Vertex, triangles [2]int32) {
	return h.edges[i].sites, h.edges[i].ends
}

// Triangle returns the counter-clockwise sites of a triangle, in the order found.
func (h *History) Triangle(i int) [3]Vertex { return h.triangles[i].sites }

// Event is a step, or one that is foreseen.
type Event struct {
	Kind Kind
	// Sites holds one, two or three, in the order of their arcs. The rest are 0.
	Sites  [3]Vertex
	Radius float64
}

// Done returns the event of a step, counted from 0.
func (h *History) Done(i int) Event {
	e := &h.events[h.done[i].event]
	return Event{e.kind, e.Points, h.done[i].radius}
}

// Pending returns the queue after so many steps, by radius. Some of its circle
// and structure events will be cancelled before they come.
func (h *History) Pending(steps int) (queue []Event) {
	for i := range h.events {
		if e := &h.events[i]; int(e.from) <= steps && steps < int(e.to) {
			queue = append(queue, Event{e.kind, e.Points, max(h.radiusOf(int32(i)), h.RadiusAfter(steps))})
		}
	}
	order.Sort(queue, func(a, b *Event) int {
		return cmp.Or(cmp.Compare(a.Radius, b.Radius), int(b.Kind)-int(a.Kind), int(a.Sites[0]-b.Sites[0]))
	})
	return queue
}
