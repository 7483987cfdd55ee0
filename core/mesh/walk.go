package mesh

import (
	"math"

	"emptycircle/predicates"
)

type finding uint8

const (
	// inConflict: the edge's triangle holds the point, or is in conflict with it.
	inConflict finding = iota
	// atVertex: the point is at the origin of the edge.
	atVertex
	// onTheChain: the point lies inside the edge, which is a link of a chain.
	onTheChain
	// pastTheEnd: the point continues a chain beyond the origin of the edge, which goes to the pole.
	pastTheEnd
	// gaveUp: the walk ran out of steps.
	gaveUp
)

const unlimited = math.MaxInt

// touchesPole reports whether the triangle of e has the pole, and if so returns its edge opposite.
func (l *layer) touchesPole(e Edge) (Edge, bool) {
	first := e.Triangle().Edge()
	switch l.pole {
	case l.edges[first].origin:
		return first + 1, true
	case l.edges[first+1].origin:
		return first + 2, true
	case l.edges[first+2].origin:
		return first, true
	}
	return e, false
}

// walk looks for p from the triangle of e, always crossing an edge that has p
// beyond it. In a Delaunay triangulation such a walk cannot cycle.
func (l *layer) walk(e Edge, p Vertex, filter *predicates.Sketch, steps int) (Edge, finding) {
	from, arrived := e, false
	if filter.Points != nil {
		e, steps, arrived = walkPlane(l.edges, filter, e, p, steps)
	} else if filter.Space != nil {
		e, steps, arrived = walkClosed(l.edges, filter, e, p, l.pole, steps)
	}
	if arrived {
		return e, inConflict
	}
	if l.plane == nil && e.Triangle() == from.Triangle() {
		if f := l.glance(from, p); f != NoEdge {
			return f, inConflict
		}
	}
	if l.plane == nil && l.kernel.Compare(l.pole, p) == 0 {
		return l.Leaving(l.pole), atVertex
	}
	if base, ghost := l.touchesPole(e); ghost {
		e = l.edges[base].twin
		if _, chain := l.touchesPole(e); chain {
			return l.walkChain(e, p, steps)
		}
	}
	// untested counts the edges of this triangle that may still have p beyond them, from e on.
	grazed, backwards := false, false
	for untested := 3; untested > 0; {
		side := l.side(l.Origin(e), l.Origin(e.Next()), p)
		if side >= 0 {
			grazed = grazed || side == 0
			e = e.following(backwards)
			untested--
			continue
		}
		across := l.Twin(e)
		if l.Origin(across.Prev()) == l.pole {
			return across, inConflict
		}
		steps--
		if steps <= 0 {
			return e, gaveUp
		}
		// Always trying the same side first can lead along a whole fan, though each of its triangles has a way out.
		backwards = scramble(uint64(across)<<32|uint64(p))&1 == 1
		e, untested = across.following(backwards), 2
	}
	for k := 0; grazed && k < 3; k, e = k+1, e.Next() {
		if l.kernel.Compare(l.Origin(e), p) == 0 {
			return e, atVertex
		}
	}
	return e, inConflict
}

func (e Edge) following(backwards bool) Edge {
	if backwards {
		return e.Prev()
	}
	return e.Next()
}

// glance returns an edge of a triangle in conflict with p, if one of the first few round the origin of
// e is. Among sites near one circle, where every test is slow, a walk between neighbours is long.
func (l *layer) glance(e Edge, p Vertex) Edge {
	for f, left := e, 12; left > 0; left-- {
		if l.kernel.InCircle(l.Origin(f), l.Target(f), l.Origin(f.Prev()), p) > 0 {
			return f
		}
		f = l.Turn(f)
		if f == e {
			break
		}
	}
	return NoEdge
}

// approach is walk from the latest vertex to the next one in a spatial order. On a nearly flat hull a
// walk between neighbours can go all the way round, so a long one takes turns with a search outwards.
func (m *Mesh) approach(p Vertex, filter *predicates.Sketch) (Edge, finding) {
	if m.plane != nil {
		return m.walk(m.recent, p, filter, unlimited)
	}
	for e, steps := m.recent, 64; ; steps *= 4 {
		var found finding
		e, found = m.walk(e, p, filter, steps)
		if found != gaveUp {
			return e, found
		}
		if f := m.searchOutwards(p, steps/2); f != NoEdge {
			return f, inConflict
		}
	}
}

// searchOutwards looks for a conflict with p among so many triangles round the recent one.
func (m *Mesh) searchOutwards(p Vertex, most int) Edge {
	queue, marked, found := m.pending[:0], m.marks(), NoEdge
	queue = append(queue, m.recent)
	marked[m.recent.Triangle()] = true
	for i := 0; i < min(len(queue), most) && found == NoEdge; i++ {
		if a, b, c := m.Corners(queue[i].Triangle()); m.kernel.InCircle(a, b, c, p) > 0 {
			found = queue[i]
		}
		for _, f := range [3]Edge{queue[i], queue[i].Next(), queue[i].Prev()} {
			if beyond := m.Twin(f); !marked[beyond.Triangle()] {
				queue = append(queue, beyond)
				marked[beyond.Triangle()] = true
			}
		}
	}
	for _, f := range queue {
		marked[f.Triangle()] = false
	}
	m.pending = queue
	return found
}

// Rehearse takes the steps of an insertion from the triangle of e, one at a time, and changes nothing.
// It returns an edge of each triangle on the walk, and of each in conflict with p.
func (m *Mesh) Rehearse(e Edge, p Vertex) (walk, conflicts []Edge) {
	var noFilter predicates.Sketch
	for found := gaveUp; found == gaveUp && m.Slots() > 0 && len(m.Span()) == 3; {
		e, found = m.walk(e, p, &noFilter, 1)
		walk = append(walk, e)
		switch found {
		case gaveUp:
			e = m.Twin(e)
		case inConflict:
			m.findCavity(e, p, &noFilter, unlimited)
			conflicts = append([]Edge{e}, m.cavity.inside[:m.cavity.rims-3]...)
		}
	}
	return walk, conflicts
}
