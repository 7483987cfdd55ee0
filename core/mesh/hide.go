package mesh

import "emptycircle/predicates"

// With a kernel whose points need not be in convex position, the mesh is their
// convex hull: a regular triangulation, in which a vertex can be hidden. Only
// the base layer ever hides one; the samples hold vertices of the hull.

// cover inserts p, given the triangle where the walk ended, or hides it. It
// reports which, and leaves in swallowed the vertices that p has hidden.
func (m *Mesh) cover(e Edge, p Vertex, sketch *predicates.Sketch) (shows bool) {
	m.swallowed = m.swallowed[:0]
	if a, b, c := m.Corners(e.Triangle()); !m.conflicts(a, b, c, p) {
		m.recent = e
		m.Hide(p)
		return false
	}
	m.count++
	// Round a swallowed vertex the conflicts are no tree, and spread would never end.
	const most = 200
	if m.spread(e, p, sketch, most) {
		m.fillCavity(e, p)
		return true
	}
	inside, met := []Edge{e}, map[Triangle]bool{e.Triangle(): true}
	var rim []Edge
	for i := 0; i < len(inside); i++ {
		for _, f := range [3]Edge{inside[i], inside[i].Next(), inside[i].Prev()} {
			f = m.Twin(f)
			if met[f.Triangle()] {
				continue
			}
			if a, b, c := m.Corners(f.Triangle()); m.conflicts(a, b, c, p) {
				met[f.Triangle()], inside = true, append(inside, f)
			} else {
				rim = append(rim, f)
			}
		}
	}
	settled := map[Vertex]bool{}
	for _, f := range rim {
		settled[m.Origin(f)] = true
	}
	for _, f := range inside {
		for _, v := range [3]Vertex{m.Origin(f), m.Origin(f.Next()), m.Origin(f.Prev())} {
			if !settled[v] {
				settled[v], m.swallowed = true, append(m.swallowed, v)
			}
		}
	}
	for len(inside) < len(rim) {
		inside = append(inside, m.allocate())
	}
	for _, f := range inside[len(rim):] {
		m.release(f.Triangle())
	}
	m.star(p, rim, inside[:len(rim)])
	for _, v := range m.swallowed {
		if m.count--; v == m.pole {
			m.pole = p
		}
		m.Hide(v)
	}
	return true
}

// coverOne is cover for a single insertion, which must keep the samples in step.
func (m *Mesh) coverOne(e Edge, p Vertex, sketch *predicates.Sketch) {
	m.admit(p)
	if m.hubs = nil; !m.cover(e, p, sketch) {
		return
	}
	for _, v := range m.swallowed {
		for i := height(v); i > 0; i-- {
			m.level(i).remove(v, &m.hole)
		}
	}
	if height(p) > 0 {
		m.insert(p, 1)
	}
}
