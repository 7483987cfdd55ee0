package mesh

import "emptycircle/predicates"

// With a kernel whose points need not be in convex position, the mesh is their
// convex hull: a regular triangulation, in which a vertex can be hidden. Only
// the base layer ever hides one; the samples hold vertices of the hull.

// cover inserts p, given the triangle where the walk ended, or hides it. It
// reports which, and leaves in swallowed the vertices that p has hidden.
func (m *Mesh) cover(e Edge, p Vertex, filter *predicates.Sketch) (shows bool) {
	m.swallowed = m.swallowed[:0]
	if a, b, c := m.Corners(e.Triangle()); !m.conflicts(a, b, c, p) {
		m.recent = e
		m.Hide(p)
		return false
	}
	m.count++
	// Round a swallowed vertex the conflicts are no tree, and findCavity would never end.
	const most = 200
	if m.findCavity(e, p, filter, most) {
		m.fillCavity(e, p)
		return true
	}
	inside, rim := m.flood(e, p)
	for len(inside) < len(rim) {
		inside = append(inside, m.allocate())
	}
	for _, f := range inside[len(rim):] {
		m.release(f.Triangle())
	}
	m.star(p, rim, inside[:len(rim)])
	for _, v := range m.swallowed {
		m.count--
		if v == m.pole {
			m.pole = p
		}
		m.Hide(v)
	}
	return true
}

// flood finds the triangles in conflict with p round that of e, the edges outside them, and the vertices they swallow.
func (m *Mesh) flood(e Edge, p Vertex) (inside, rim []Edge) {
	inside, rim, marked := m.cavity.inside[:0], m.cavity.rim[:0], m.marks()
	inside = append(inside, e)
	marked[e.Triangle()] = true
	for i := 0; i < len(inside); i++ {
		for _, f := range [3]Edge{inside[i], inside[i].Next(), inside[i].Prev()} {
			f = m.Twin(f)
			if marked[f.Triangle()] {
				continue
			}
			if a, b, c := m.Corners(f.Triangle()); m.conflicts(a, b, c, p) {
				marked[f.Triangle()] = true
				inside = append(inside, f)
			} else {
				rim = append(rim, f)
			}
		}
	}
	for _, f := range inside {
		marked[f.Triangle()] = false
	}
	// From here the marks are on vertices. A corner of the cavity that is not on its rim is swallowed.
	for _, f := range rim {
		marked[m.Origin(f)] = true
	}
	for _, f := range inside {
		for _, v := range [3]Vertex{m.Origin(f), m.Origin(f.Next()), m.Origin(f.Prev())} {
			if !marked[v] {
				marked[v] = true
				m.swallowed = append(m.swallowed, v)
			}
		}
	}
	for _, f := range rim {
		marked[m.Origin(f)] = false
	}
	for _, v := range m.swallowed {
		marked[v] = false
	}
	return inside, rim
}

// coverOne is cover for a single insertion, which must keep the samples in step.
func (m *Mesh) coverOne(e Edge, p Vertex, filter *predicates.Sketch) {
	m.admit(p)
	m.hubs = nil
	if shows := m.cover(e, p, filter); !shows {
		return
	}
	for _, v := range m.swallowed {
		for i := height(v); i > 0; i-- {
			m.layerAt(i).remove(v, &m.hole)
		}
	}
	if height(p) > 0 {
		m.insert(p, 1)
	}
}
