// Package marks keeps, beside the triangulation of a plane, which of it is the Delaunay complex, and locates points in that.
// Only a hyperbolic plane leaves anything out (Bogdanov, Devillers and Teillaud, 2012).
package marks

import (
	"emptycircle/core/mesh"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// Mark says whether a triangle of the mesh is in the complex. Each one that is
// not takes exactly one edge with it (Corollary 7), so edges need no marks.
type Mark uint8

// The marks.
const (
	Kept Mark = iota
	Ghost
	// DropsFirst + k marks a triangle that goes with its edge k.
	DropsFirst
)

// Marks extracts the complex from the mesh, by the three schemes of section 4.1. It is a surface.Editor.
type Marks struct {
	// KeepsAll is set for a plane whose curvature is not negative. After a change to it, call Refresh.
	KeepsAll bool
	// Of holds the mark of each triangle.
	Of         []Mark
	mesh       *mesh.Mesh
	predicates predicates.Hyperbolic
}

// New returns the marks of an empty mesh.
func New(m *mesh.Mesh, table predicates.Model) *Marks {
	return &Marks{mesh: m, predicates: predicates.Hyperbolic{Model: table}}
}

// HasTriangle reports whether t is in the complex.
func (m *Marks) HasTriangle(t mesh.Triangle) bool { return m.Of[t] == Kept }

// drops reports whether e goes with the triangle on its left.
func (m *Marks) drops(e mesh.Edge) bool { return m.Of[e.Triangle()] == DropsFirst+Mark(uint32(e)%3) }

// IsFinite reports whether e joins two sites.
func (m *Marks) IsFinite(e mesh.Edge) bool {
	return m.mesh.Origin(e) != mesh.Infinity && m.mesh.Target(e) != mesh.Infinity
}

// HasEdge reports whether e is in the complex.
func (m *Marks) HasEdge(e mesh.Edge) bool {
	// Most edges need no look at their twin, which is seldom in the cache.
	return m.HasTriangle(e.Triangle()) || (!m.drops(e) && m.IsFinite(e) && !m.drops(m.mesh.Twin(e)))
}

func (m *Marks) test(t mesh.Triangle) Mark {
	a, b, c := m.mesh.Corners(t)
	if a == mesh.Infinity || b == mesh.Infinity || c == mesh.Infinity {
		return Ghost
	}
	if m.KeepsAll {
		return Kept
	}
	return markOf(m.predicates.IsHyperbolic(a, b, c))
}

func markOf(sign, goes int) Mark {
	result := DropsFirst + Mark(goes)
	if sign > 0 {
		result = Kept
	}
	return result
}

// Basic is the first scheme: test every triangle. The other two are held to it.
func (m *Marks) Basic(of []Mark) []Mark {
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

// InsertAll implements surface.Editor.
func (m *Marks) InsertAll(vertices []mesh.Vertex, repeat func(v, of mesh.Vertex)) {
	m.mesh.InsertAll(vertices, repeat)
	m.Refresh()
}

// Refresh is the second scheme: dig inwards from the ghosts. The triangles to
// go are connected to them (Proposition 6), each through the edge it drops, so
// the work is in proportion to their number.
func (m *Marks) Refresh() {
	left := 1000 + m.mesh.Slots()/diggingShare
	for range m.Dig {
		left--
		if left == 0 {
			m.Basic(m.Of)
			break
		}
	}
}

// Dig takes every triangle for hyperbolic until it has tested it, and yields each one that it has just tested.
func (m *Marks) Dig(yield func(mesh.Triangle) bool) {
	clear(m.Of)
	m.Of = surface.Extend(m.Of, m.mesh.Slots())
	m.markVacant()
	if m.mesh.IsClosed() {
		return
	}
	var front []mesh.Edge
	for e := range m.mesh.Around(mesh.Infinity) {
		m.Of[e.Triangle()] = Ghost
		front = append(front, m.mesh.Twin(e.Next()))
		for len(front) > 0 {
			entry := front[len(front)-1]
			front = front[:len(front)-1]
			t := entry.Triangle()
			if m.Of[t] != Kept {
				continue
			}
			m.Of[t] = m.test(t)
			if m.Of[t] >= DropsFirst {
				front = append(front, m.mesh.Twin(entry.Next()), m.mesh.Twin(entry.Prev()))
			}
			if !yield(t) {
				return
			}
		}
	}
}

func (m *Marks) markVacant() {
	for _, e := range m.mesh.Vacant() {
		m.Of[e.Triangle()] = Ghost
	}
}

// Insert is the third scheme. Only the star of v and its link can have
// changed (Lemma 9), and if every triangle round the link is hyperbolic, so is
// the whole star (Lemma 8).
func (m *Marks) Insert(v mesh.Vertex) mesh.Vertex {
	if other := m.mesh.Insert(v); other != v {
		return other
	}
	m.Of = surface.Extend(m.Of, m.mesh.Slots())
	enclosed := true
	for e := range m.mesh.Around(v) {
		if m.mesh.Target(e) == mesh.Infinity || !m.HasTriangle(m.mesh.Twin(e.Next()).Triangle()) {
			enclosed = false
			break
		}
	}
	for e := range m.mesh.Around(v) {
		if t := e.Triangle(); enclosed {
			m.Of[t] = Kept
		} else {
			m.Of[t] = m.test(t)
		}
	}
	return v
}

// Remove tests the triangles of the old star's slots: those that fill the hole, and two left vacant.
func (m *Marks) Remove(v mesh.Vertex) []mesh.Triangle {
	changed := m.mesh.Remove(v)
	for _, t := range changed {
		m.Of[t] = m.test(t)
	}
	return changed
}

// Find implements surface.Editor.
func (m *Marks) Find(v mesh.Vertex) mesh.Vertex { return m.mesh.Find(v) }
