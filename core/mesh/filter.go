package mesh

// The walk and the search for the cavity, repeated with the kernel's static filter written out: for a plane, and for a
// closed surface. Calls are dear in WebAssembly, and BenchmarkInsert measures what leaving them out gains.
//
// A sign counts only if the square of its determinant is past the error bound that predicates.Sketch states. Otherwise
// these loops ask the kernel, or hand back to the general ones. In a plane the coordinates of Infinity are NaN, so no
// sign of a ghost counts. All coordinates are taken relative to the new point p, and size is the sum of their squares.

import (
	"math"

	"emptycircle/predicates"
)

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// walkPlane walks towards p while the filter is sure, and reports whether it has reached a triangle in conflict with p.
func walkPlane(edges []halfEdge, filter *predicates.Sketch, from Edge, p Vertex, steps int) (_ Edge, left int, arrived bool) {
	points, k := filter.Points, filter.Stretch
	at, first := points[p], 3*third(int(from))
	for {
		t := (*[3]halfEdge)(edges[first : first+3])
		a, b, c := &points[t[0].origin], &points[t[1].origin], &points[t[2].origin]
		ax, ay := a.X-at.X, a.Y-at.Y
		bx, by := b.X-at.X, b.Y-at.Y
		cx, cy := c.X-at.X, c.Y-at.Y
		liftA, liftB, liftC := k*ax*ax+ay*ay, k*bx*bx+by*by, k*cx*cx+cy*cy
		// Each of these is positive if p is left of that edge.
		ab, bc, ca := ax*by-ay*bx, bx*cy-by*cx, cx*ay-cy*ax
		size := liftA + liftB + liftC
		sideBound := size * (filter.Relative*size + filter.Absolute)
		inCircle := liftA*bc + liftB*ca + liftC*ab
		if inCircle*math.Abs(inCircle) > size*size*sideBound+predicates.SketchSlack {
			return Edge(first), steps, true
		}
		// exit is the first edge that seems to have p beyond it, or else the last. The mask spares a bounds check.
		sides, exit := [4]float64{ab, bc, ca}, bit(ab > 0)*(1+bit(bc > 0))
		area := sides[exit&3]
		steps--
		if !(-area*math.Abs(area) > sideBound+predicates.SketchSlack) || steps <= 0 {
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

// carvePlane is findCavity and star in one pass. It goes round p depth first, so each
// test meets only one new point, and each new triangle lies next to the last.
func (l *layer) carvePlane(e Edge, p Vertex, filter *predicates.Sketch) {
	if l.frontiers == nil {
		l.frontiers = make([]frontier, 16)
	}
	points, k := filter.Points, filter.Stretch
	at := points[p]
	// The three sides of the triangle of e get these slots, in their order round p.
	last, second, first := e.Triangle().Edge(), l.allocate(), l.allocate()
	edges, stack := l.edges, l.frontiers
	t := (*[3]halfEdge)(edges[last : last+3])
	a, b, c := &points[t[0].origin], &points[t[1].origin], &points[t[2].origin]
	ax, ay := a.X-at.X, a.Y-at.Y
	bx, by := b.X-at.X, b.Y-at.Y
	cx, cy := c.X-at.X, c.Y-at.Y
	from, liftA := t[0].origin, k*ax*ax+ay*ay
	stack[2].set(bx, by, k*bx*bx+by*by, t[1].origin, t[0].twin, first)
	stack[1].set(cx, cy, k*cx*cx+cy*cy, t[2].origin, t[1].twin, second)
	stack[0].set(ax, ay, liftA, from, t[2].twin, last)
	for previous, top := last, 2; top >= 0; {
		// The side to test runs from a, the vertex from, to b. The triangle beyond it has the third corner c.
		b := &stack[top]
		f := b.outside
		far := &edges[prev(int(f))]
		cx, cy := points[far.origin].X-at.X, points[far.origin].Y-at.Y
		liftC := k*cx*cx + cy*cy
		inCircle := b.lift*(ax*cy-ay*cx) + liftA*(cx*b.y-cy*b.x) + liftC*(b.x*ay-b.y*ax)
		size := liftA + b.lift + liftC
		bound := size*size*(size*(filter.Relative*size+filter.Absolute)) + predicates.SketchSlack
		conflict := inCircle > 0
		if !(inCircle*inCircle > bound) {
			conflict = l.conflicts(b.vertex, from, far.origin, p)
		}
		if conflict {
			// The side ab gives way to cb and, on top of that, ac.
			b.outside = far.twin
			top++
			if top == len(stack) {
				stack = append(stack, stack...)
				l.frontiers = stack
			}
			stack[top].set(cx, cy, liftC, far.origin, edges[next(int(f))].twin, f.Triangle().Edge())
			continue
		}
		// The side is on the rim. Make the triangle abp, and join it to the outside and to the one before.
		s := b.slot
		t := (*[3]halfEdge)(edges[s : s+3])
		t[0].origin, t[1].origin, t[2].origin = from, b.vertex, p
		t[0].twin, t[2].twin = f, previous+1
		edges[f].twin, edges[previous+1].twin = s, s+2
		l.leaving[l.slot(from)] = s
		from, ax, ay, liftA = b.vertex, b.x, b.y, b.lift
		previous = s
		top--
	}
	l.recent = last + 2
	l.leaving[l.slot(p)] = l.recent
}

// walkClosed is walkPlane on a closed surface, where it arrives in the triangle that holds p.
// No sign of an edge at the pole counts, so it stops at such a triangle.
func walkClosed(edges []halfEdge, filter *predicates.Sketch, from Edge, p, pole Vertex, steps int) (_ Edge, left int, arrived bool) {
	points := filter.Space
	at, first := points[p], 3*third(int(from))
	up := points[pole].Sub(at)
	poleSize := up.Dot(up)
	for {
		t := (*[3]halfEdge)(edges[first : first+3])
		a, b, c := points[t[0].origin].Sub(at), points[t[1].origin].Sub(at), points[t[2].origin].Sub(at)
		size := a.Dot(a) + b.Dot(b) + c.Dot(c)
		bound := size*(size+poleSize)*(filter.Relative*size+filter.Absolute) + predicates.SketchSlack
		// Each of these is positive if p is left of the circle through that edge and the pole.
		across := b.Cross(up)
		ab, bc, ca := -a.Dot(across), c.Dot(across), a.Cross(c).Dot(up)
		sure := bit(ab*ab > bound) & bit(bc*bc > bound) & bit(ca*ca > bound)
		// exit is the first edge with p beyond it, or 3.
		exit := bit(ab > 0) * (1 + bit(bc > 0)*(1+bit(ca > 0)))
		steps--
		if sure&bit(exit < 3)&bit(steps > 0) == 0 {
			return Edge(first), steps, sure == 1 && exit == 3
		}
		first = 3 * third(int(edges[first+exit].twin))
	}
}

// searchClosed does the work of findCavity on a closed surface, for as long as the filter is sure.
func (c *cavity) searchClosed(edges []halfEdge, filter *predicates.Sketch, p Vertex) {
	points, queue := filter.Space, c.queue
	at, head, tail, rims := points[p], c.head, c.tail, c.rims
	// It hands back now and then, so that findCavity can make room or give up.
	room := min(len(queue)-2, tail+64)
	for bit(head < tail)&bit(tail < room) == 1 {
		f := queue[head]
		second, last := &edges[next(int(f))], &edges[prev(int(f))]
		r, s, t := points[edges[f].origin].Sub(at), points[second.origin].Sub(at), points[last.origin].Sub(at)
		volume := r.Cross(s).Dot(t)
		size := r.Dot(r) + s.Dot(s) + t.Dot(t)
		bound := size*size*(filter.Relative*size+filter.Absolute) + predicates.SketchSlack
		if !(volume*volume > bound) {
			break
		}
		// Both outcomes are written, and the counters keep one. A branch here would be mispredicted half the time.
		queue[tail], queue[tail+1] = second.twin, last.twin
		c.inside[head-rims], c.rim[rims] = f, f
		conflict := bit(volume < 0)
		head++
		tail += 2 * conflict
		rims += 1 - conflict
	}
	c.head, c.tail, c.rims = head, tail, rims
}
