package mesh

import "slices"

// hole is the scratch space of a removal: the polygon round the removed vertex.
type hole struct {
	corners []corner
	order   []int32
	changed []Triangle
}

type corner struct {
	vertex     Vertex
	prev, next int32
	// outside and inside are the two halves of the side that starts here.
	outside, inside Edge
}

func (l *layer) remove(v Vertex, h *hole) {
	l.hubs, h.changed = nil, h.changed[:0]
	if len(l.edges)/3-len(l.vacant) <= 2 {
		l.removeEarly(v)
		return
	}
	l.count--
	if vacated, done := l.unlink(v); done {
		h.changed = append(h.changed, vacated[:]...)
		return
	}
	l.replaceStar(v, h)
}

// replaceStar triangulates the polygon round v without it.
func (l *layer) replaceStar(v Vertex, h *hole) {
	h.corners = h.corners[:0]
	for e := range l.Around(v) {
		h.corners = append(h.corners, corner{vertex: l.Target(e), outside: l.Twin(e.Next()), inside: e})
	}
	if v == l.pole {
		l.pole = h.corners[0].vertex
	}
	for _, c := range h.corners {
		l.release(c.inside.Triangle())
		h.changed = append(h.changed, c.inside.Triangle())
	}
	l.fill(v, h)
	for _, c := range h.corners {
		l.anchor(c.outside)
	}
	l.recent = h.corners[0].outside
}

// removeEarly removes v from a layer with so few vertices that it is left without triangles.
func (l *layer) removeEarly(v Vertex) {
	rest := [3]Vertex{l.pole, l.lone}
	if len(l.edges) > 0 {
		rest[0], rest[1], rest[2] = l.Corners(l.recent.Triangle())
	}
	l.edges, l.vacant, l.recent = l.edges[:0], l.vacant[:0], NoEdge
	l.count, l.pole, l.lone = 0, Infinity, Infinity
	for _, other := range rest {
		if other != v && other != Infinity {
			l.begin(other)
		}
	}
}

// fill triangulates the hole of v in expected linear time, by Chew's algorithm.
//
// Inversion in v turns its neighbours into a convex polygon, and the triangles
// wanted into that polygon's farthest-point triangulation. So corners can be
// cut off in random order and put back one by one, with flips, and no test but
// the in-circle test is needed, even where the hole itself is not convex.
func (l *layer) fill(v Vertex, h *hole) {
	n := int32(len(h.corners))
	h.order = h.order[:0]
	for i := range n {
		h.corners[i].prev, h.corners[i].next = (i+n-1)%n, (i+1)%n
		h.order = append(h.order, i)
	}
	// Random rounds bound the work as a shuffle would, and go through memory in order. A few corners need neither.
	if n > 16 {
		h.order = inRounds(h.order)
	}
	// Infinity goes in first, so that collinear corners always fan out from it.
	// But if v lay on a side of the hull, Infinity is not a strict corner of the
	// inverted polygon: it goes in last, as an ear.
	ear := int32(-1)
	if k := slices.IndexFunc(h.order, func(i int32) bool { return h.corners[i].vertex == Infinity }); k >= 0 {
		c, place := h.corners[h.order[k]], int32(0)
		if l.plane.Side(h.corners[c.prev].vertex, h.corners[c.next].vertex, v) == 0 {
			ear, place = h.order[k], n-1
		}
		h.order[place], h.order[k] = h.order[k], h.order[place]
	}
	for k := n - 1; k >= 2; k-- {
		c := h.corners[h.order[k]]
		h.corners[c.prev].next, h.corners[c.next].prev = c.next, c.prev
	}
	for k := 2; k < int(n); k++ {
		l.addEar(h, h.order[k], k == 2, h.order[k] != ear)
	}
	for _, c := range h.corners {
		l.join(c.inside, c.outside)
	}
}

// attach makes e and f twins. While a hole is being filled, the twin of the
// side that starts at corner i is ^i.
func (l *layer) attach(h *hole, e, f Edge) {
	l.edges[e].twin = f
	if f < 0 {
		h.corners[^f].inside = e
	} else {
		l.edges[f].twin = e
	}
}

// addEar puts corner i back between its neighbours.
func (l *layer) addEar(h *hole, i int32, first, flips bool) {
	c := h.corners[i]
	t := l.allocate()
	l.edges[t].origin, l.edges[t+1].origin, l.edges[t+2].origin = h.corners[c.next].vertex, h.corners[c.prev].vertex, c.vertex
	if first {
		l.attach(h, t, ^Edge(c.next))
	} else {
		l.attach(h, t, h.corners[c.prev].inside)
	}
	l.attach(h, t+1, ^Edge(c.prev))
	l.attach(h, t+2, ^Edge(i))
	if !flips {
		return
	}
	// Each pending edge faces the new corner.
	l.pending = append(l.pending[:0], t)
	for len(l.pending) > 0 {
		e := l.pending[len(l.pending)-1]
		l.pending = l.pending[:len(l.pending)-1]
		f := l.Twin(e)
		if f < 0 {
			continue
		}
		a, b, apex := l.Origin(e), l.Origin(f), l.Origin(f.Prev())
		// On a tie, which only collinear corners have, the diagonal to Infinity wins.
		if sign := l.inCircle(b, a, apex, c.vertex); sign < 0 || (sign == 0 && apex != Infinity) {
			continue
		}
		l.edges[e].origin, l.edges[f].origin = apex, c.vertex
		l.attach(h, e, l.Twin(f.Prev()))
		l.attach(h, f, l.Twin(e.Prev()))
		l.join(e.Prev(), f.Prev())
		l.pending = append(l.pending, e, f.Next())
	}
}
