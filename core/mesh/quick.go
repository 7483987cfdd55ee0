package mesh

import (
	"math"

	"emptycircle/predicates"
)

// The hot loops, repeated with the first filter written out: for a plane, and for a closed surface.
// This is the only place where the mesh reads coordinates, and it trusts them
// only within the kernel's bounds: in doubt it asks the kernel, or hands back to the
// general loop. The coordinates of Infinity are NaN, so ghosts are always in doubt.
// BenchmarkInsert measures what they gain.

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// walkQuickly walks towards p while the sketch is sure, and reports whether it has reached a triangle in conflict with p.
func walkQuickly(edges []halfEdge, sketch *predicates.Sketch, from Edge, p Vertex, steps int) (_ Edge, left int, arrived bool) {
	points, k := sketch.Points, sketch.Stretch
	at, first := points[p], 3*third(int(from))
	for {
		t := (*[3]halfEdge)(edges[first : first+3])
		a, b, c := &points[t[0].origin], &points[t[1].origin], &points[t[2].origin]
		ax, ay, bx, by, cx, cy := a.X-at.X, a.Y-at.Y, b.X-at.X, b.Y-at.Y, c.X-at.X, c.Y-at.Y
		la, lb, lc := k*ax*ax+ay*ay, k*bx*bx+by*by, k*cx*cx+cy*cy
		ab, bc, ca, size := ax*by-ay*bx, bx*cy-by*cx, cx*ay-cy*ax, la+lb+lc
		det, bound := la*bc+lb*ca+lc*ab, size*(sketch.Relative*size+sketch.Absolute)
		if det*math.Abs(det) > size*size*bound+predicates.SketchSlack {
			return Edge(first), steps, true
		}
		// exit is the first edge with p beyond it.
		areas, exit := [4]float64{ab, bc, ca}, bit(ab > 0)*(1+bit(bc > 0))
		area := areas[exit&3]
		if steps--; !(-area*math.Abs(area) > bound+predicates.SketchSlack) || steps <= 0 {
			return Edge(first), steps, false
		}
		first = 3 * third(int(edges[first+exit].twin))
	}
}

// frontier is a side of the cavity that is yet to be tested, with the vertex at its counter-clockwise end.
type frontier struct {
	x, y, lift float64
	vertex     Vertex
	// outside is its outer half, and slot the triangle that is free for it.
	outside, slot Edge
}

// set fills the fields one by one. A copy of the whole would wait for their stores to finish.
func (f *frontier) set(x, y, lift float64, v Vertex, outside, slot Edge) {
	f.x, f.y, f.lift, f.vertex, f.outside, f.slot = x, y, lift, v, outside, slot
}

// carveQuickly is spread and star in one pass. It goes round p depth first, so each
// test meets only one new point, and each new triangle lies next to the last.
func (l *layer) carveQuickly(e Edge, p Vertex, sketch *predicates.Sketch) {
	if l.frontiers == nil {
		l.frontiers = make([]frontier, 16)
	}
	points, k := sketch.Points, sketch.Stretch
	at, last, second, first := points[p], e.Triangle().Edge(), l.allocate(), l.allocate()
	edges, stack := l.edges, l.frontiers
	t := (*[3]halfEdge)(edges[last : last+3])
	a, b, c := &points[t[0].origin], &points[t[1].origin], &points[t[2].origin]
	ax, ay, bx, by, cx, cy := a.X-at.X, a.Y-at.Y, b.X-at.X, b.Y-at.Y, c.X-at.X, c.Y-at.Y
	from, la := t[0].origin, k*ax*ax+ay*ay
	stack[2].set(bx, by, k*bx*bx+by*by, t[1].origin, t[0].twin, first)
	stack[1].set(cx, cy, k*cx*cx+cy*cy, t[2].origin, t[1].twin, second)
	stack[0].set(ax, ay, la, from, t[2].twin, last)
	for previous, top := last, 2; top >= 0; {
		b := &stack[top]
		f := b.outside
		far := &edges[prev(int(f))]
		cx, cy := points[far.origin].X-at.X, points[far.origin].Y-at.Y
		lc := k*cx*cx + cy*cy
		det, size := b.lift*(ax*cy-ay*cx)+la*(cx*b.y-cy*b.x)+lc*(b.x*ay-b.y*ax), la+b.lift+lc
		conflict := det > 0
		if !(det*det > size*size*(size*(sketch.Relative*size+sketch.Absolute))+predicates.SketchSlack) {
			conflict = l.conflicts(b.vertex, from, far.origin, p)
		}
		if conflict {
			if b.outside, top = far.twin, top+1; top == len(stack) {
				stack = append(stack, stack...)
				l.frontiers = stack
			}
			stack[top].set(cx, cy, lc, far.origin, edges[next(int(f))].twin, f.Triangle().Edge())
			continue
		}
		s := b.slot
		t := (*[3]halfEdge)(edges[s : s+3])
		t[0].origin, t[0].twin, t[1].origin, t[2].origin, t[2].twin = from, f, b.vertex, p, previous+1
		edges[f].twin, edges[previous+1].twin, l.leaving[l.slot(from)] = s, s+2, s
		from, ax, ay, la, previous, top = b.vertex, b.x, b.y, b.lift, s, top-1
	}
	l.recent = last + 2
	l.leaving[l.slot(p)] = l.recent
}

// walkRound is walkQuickly on a closed surface. Triangles at the pole are always in doubt.
func walkRound(edges []halfEdge, sketch *predicates.Sketch, from Edge, p, pole Vertex, steps int) (_ Edge, left int, arrived bool) {
	points := sketch.Space
	at, first := points[p], 3*third(int(from))
	up := points[pole].Sub(at)
	for height := up.Dot(up); ; {
		t := (*[3]halfEdge)(edges[first : first+3])
		a, b, c := points[t[0].origin].Sub(at), points[t[1].origin].Sub(at), points[t[2].origin].Sub(at)
		size, across := a.Dot(a)+b.Dot(b)+c.Dot(c), b.Cross(up)
		bound := size*(size+height)*(sketch.Relative*size+sketch.Absolute) + predicates.SketchSlack
		ab, bc, ca := -a.Dot(across), c.Dot(across), a.Cross(c).Dot(up)
		sure := bit(ab*ab > bound) & bit(bc*bc > bound) & bit(ca*ca > bound)
		exit := bit(ab > 0) * (1 + bit(bc > 0)*(1+bit(ca > 0)))
		if steps--; sure&bit(exit < 3)&bit(steps > 0) == 0 {
			return Edge(first), steps, sure == 1 && exit == 3
		}
		first = 3 * third(int(edges[first+exit].twin))
	}
}

// spreadRound does the work of spread on a closed surface, for as long as the sketch is sure.
func (c *cavity) spreadRound(edges []halfEdge, sketch *predicates.Sketch, p Vertex) {
	points, queue := sketch.Space, c.queue
	at, head, tail, rims := points[p], c.head, c.tail, c.rims
	for room := min(len(queue)-2, tail+64); bit(head < tail)&bit(tail < room) == 1; {
		f := queue[head]
		second, last := &edges[next(int(f))], &edges[prev(int(f))]
		r, s, t := points[edges[f].origin].Sub(at), points[second.origin].Sub(at), points[last.origin].Sub(at)
		det, size := r.Cross(s).Dot(t), r.Dot(r)+s.Dot(s)+t.Dot(t)
		if !(det*det > size*size*(sketch.Relative*size+sketch.Absolute)+predicates.SketchSlack) {
			break
		}
		queue[tail], queue[tail+1], c.inside[head-rims], c.rim[rims] = second.twin, last.twin, f, f
		conflict := bit(det < 0)
		head, tail, rims = head+1, tail+2*conflict, rims+1-conflict
	}
	c.head, c.tail, c.rims = head, tail, rims
}
