package hyperbolic

import (
	"emptycircle/core/mesh"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// mark says whether a triangle of the mesh is in the complex. Each one that is
// not takes exactly one edge with it (Corollary 7), so edges need no marks.
type mark uint8

const (
	hyperbolic mark = iota
	ghost
	// dropsFirst + k marks a triangle that goes with its edge k.
	dropsFirst
)

// marks extracts the complex from the mesh, by the three schemes of section 4.1.
type marks struct {
	mesh       *mesh.Mesh
	predicates predicates.Hyperbolic
	of         []mark
}

func (m *marks) hasTriangle(t mesh.Triangle) bool { return m.of[t] == hyperbolic }

// drops reports whether e goes with the triangle on its left.
func (m *marks) drops(e mesh.Edge) bool { return m.of[e.Triangle()] == dropsFirst+mark(uint32(e)%3) }

func (m *marks) isFinite(e mesh.Edge) bool {
	return m.mesh.Origin(e) != mesh.Infinity && m.mesh.Target(e) != mesh.Infinity
}

func (m *marks) hasEdge(e mesh.Edge) bool {
	// Most edges need no look at their twin, which is seldom in the cache.
	return m.hasTriangle(e.Triangle()) || (!m.drops(e) && m.isFinite(e) && !m.drops(m.mesh.Twin(e)))
}

func (m *marks) test(t mesh.Triangle) mark {
	a, b, c := m.mesh.Corners(t)
	if a == mesh.Infinity || b == mesh.Infinity || c == mesh.Infinity {
		return ghost
	}
	return markOf(m.predicates.IsHyperbolic(a, b, c))
}

func markOf(sign, goes int) mark {
	result := dropsFirst + mark(goes)
	if sign > 0 {
		result = hyperbolic
	}
	return result
}

// basic is the first scheme: test every triangle. The other two are held to it.
func (m *marks) basic(of []mark) []mark {
	disk, isDisk := m.predicates.Model.(*predicates.Disk)
	for t := range of {
		// The filter is never sure of a ghost, since Infinity is NaN.
		if isDisk {
			if sign, goes := disk.QuickIsHyperbolic(m.mesh.Corners(mesh.Triangle(t))); sign != 0 {
				of[t] = markOf(sign, goes)
				continue
			}
		}
		of[t] = m.test(mesh.Triangle(t))
	}
	return of
}

// diggingShare: digging jumps about in memory, so past this share of the triangles it is quicker to test all in order.
const diggingShare = 32

// InsertAll is the second scheme: dig inwards from the ghosts. The triangles to
// go are connected to them (Proposition 6), each through the edge it drops, so
// the work is in proportion to their number.
func (m *marks) InsertAll(vertices []mesh.Vertex, repeat func(v, of mesh.Vertex)) {
	m.mesh.InsertAll(vertices, repeat)
	left := 1000 + m.mesh.Slots()/diggingShare
	for range m.dig {
		left--
		if left == 0 {
			m.basic(m.of)
			break
		}
	}
}

// dig takes every triangle for hyperbolic until it has tested it, and yields each one that it has just tested.
func (m *marks) dig(yield func(mesh.Triangle) bool) {
	clear(m.of)
	m.of = surface.Extend(m.of, m.mesh.Slots())
	m.markVacant()
	var front []mesh.Edge
	for e := range m.mesh.Around(mesh.Infinity) {
		m.of[e.Triangle()] = ghost
		front = append(front, m.mesh.Twin(e.Next()))
		for len(front) > 0 {
			entry := front[len(front)-1]
			front = front[:len(front)-1]
			t := entry.Triangle()
			if m.of[t] != hyperbolic {
				continue
			}
			m.of[t] = m.test(t)
			if m.of[t] >= dropsFirst {
				front = append(front, m.mesh.Twin(entry.Next()), m.mesh.Twin(entry.Prev()))
			}
			if !yield(t) {
				return
			}
		}
	}
}

func (m *marks) markVacant() {
	for _, e := range m.mesh.Vacant() {
		m.of[e.Triangle()] = ghost
	}
}

// Insert is the third scheme. Only the star of v and its link can have
// changed (Lemma 9), and if every triangle round the link is hyperbolic, so is
// the whole star (Lemma 8).
func (m *marks) Insert(v mesh.Vertex) mesh.Vertex {
	if other := m.mesh.Insert(v); other != v {
		return other
	}
	m.of = surface.Extend(m.of, m.mesh.Slots())
	enclosed := true
	for e := range m.mesh.Around(v) {
		if m.mesh.Target(e) == mesh.Infinity || !m.hasTriangle(m.mesh.Twin(e.Next()).Triangle()) {
			enclosed = false
			break
		}
	}
	for e := range m.mesh.Around(v) {
		if t := e.Triangle(); enclosed {
			m.of[t] = hyperbolic
		} else {
			m.of[t] = m.test(t)
		}
	}
	return v
}

// Remove tests the triangles of the old star's slots: those that fill the hole, and two left vacant.
func (m *marks) Remove(v mesh.Vertex) []mesh.Triangle {
	changed := m.mesh.Remove(v)
	for _, t := range changed {
		m.of[t] = m.test(t)
	}
	return changed
}

func (m *marks) Find(v mesh.Vertex) mesh.Vertex { return m.mesh.Find(v) }
