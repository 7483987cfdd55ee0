package mesh

import "emptycircle/predicates"

// The two hot loops, repeated with the first filter written out: for a plane, and for a closed surface.
// This is the only place where the mesh reads coordinates, and it trusts them
// only within the kernel's bounds: at the first doubt it hands back to the
// general loop. The coordinates of Infinity are NaN, so ghosts are always in doubt.
//
// Go compiles every call and every taken branch to an indirect jump in
// WebAssembly, so these loops have no calls, and choose by arithmetic.
// BenchmarkInsert measures what that gains.

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// walkQuickly walks as far towards p as the sketch is sure of, and reports
// whether p is strictly inside the triangle reached.
func walkQuickly(edges []halfEdge, sketch *predicates.Sketch, from Edge, p Vertex, steps int) (_ Edge, left int, arrived bool) {
	points := sketch.Points
	at, first := points[p], 3*third(int(from))
	for {
		t := (*[3]halfEdge)(edges[first : first+3])
		a, b, c := &points[t[0].origin], &points[t[1].origin], &points[t[2].origin]
		ax, ay, bx, by, cx, cy := a.X-at.X, a.Y-at.Y, b.X-at.X, b.Y-at.Y, c.X-at.X, c.Y-at.Y
		size := (ax*ax + ay*ay) + (bx*bx + by*by) + (cx*cx + cy*cy)
		bound := size*(sketch.Relative*size+sketch.Absolute) + predicates.SketchSlack
		ab, bc, ca := ax*by-ay*bx, bx*cy-by*cx, cx*ay-cy*ax
		sure := bit(ab*ab > bound) & bit(bc*bc > bound) & bit(ca*ca > bound)
		// exit is the first edge with p beyond it, or 3.
		exit := bit(ab > 0) * (1 + bit(bc > 0)*(1+bit(ca > 0)))
		if steps--; sure&bit(exit < 3)&bit(steps > 0) == 0 {
			return Edge(first), steps, sure == 1 && exit == 3
		}
		first = 3 * third(int(edges[first+exit].twin))
	}
}

// spreadQuickly tests queued triangles while the sketch is sure and there is room.
func (c *cavity) spreadQuickly(edges []halfEdge, sketch *predicates.Sketch, p Vertex) {
	points, queue, k := sketch.Points, c.queue, sketch.Stretch
	at, head, tail, rims := points[p], c.head, c.tail, c.rims
	for bit(head < tail)&bit(tail+2 < len(queue)) == 1 {
		f := queue[head]
		second, last := &edges[next(int(f))], &edges[prev(int(f))]
		r, s, t := &points[edges[f].origin], &points[second.origin], &points[last.origin]
		ax, ay, bx, by, cx, cy := r.X-at.X, r.Y-at.Y, s.X-at.X, s.Y-at.Y, t.X-at.X, t.Y-at.Y
		la, lb, lc := k*ax*ax+ay*ay, k*bx*bx+by*by, k*cx*cx+cy*cy
		det, size := la*(bx*cy-by*cx)+lb*(cx*ay-cy*ax)+lc*(ax*by-ay*bx), la+lb+lc
		if !(det*det > size*size*size*(sketch.Relative*size+sketch.Absolute)+predicates.SketchSlack) {
			break
		}
		// Write for both outcomes, and advance for one.
		queue[tail], queue[tail+1], c.inside[head-rims], c.rim[rims] = second.twin, last.twin, f, f
		conflict := bit(det > 0)
		head, tail, rims = head+1, tail+2*conflict, rims+1-conflict
	}
	c.head, c.tail, c.rims = head, tail, rims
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

// spreadRound is spreadQuickly on a closed surface.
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
