package marks

// The complex as lists.

import (
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// triangles counts those of the complex.
func (m *Marks) triangles() (count int) {
	for _, mark := range m.Of[:m.mesh.Slots()] {
		if mark == Kept {
			count++
		}
	}
	return count
}

// HalfEdges yields one half of each edge of the complex.
func (m *Marks) HalfEdges(yield func(mesh.Edge) bool) {
	for e := range mesh.Edge(3 * m.mesh.Slots()) {
		if e < m.mesh.Twin(e) && m.HasEdge(e) && !yield(e) {
			return
		}
	}
}

// Edges yields the ends of each edge of the complex.
func (m *Marks) Edges(yield func(a, b mesh.Vertex) bool) {
	if m.mesh.IsClosed() && m.mesh.Len() == 2 {
		yield(m.mesh.Pair())
	}
	for e := range m.HalfEdges {
		if !yield(m.mesh.Origin(e), m.mesh.Target(e)) {
			return
		}
	}
}

// Sides appends the edges of the complex out of v, counter-clockwise: one for each side of its cell.
func (m *Marks) Sides(v mesh.Vertex, list []mesh.Edge) []mesh.Edge {
	for e := range m.mesh.Around(v) {
		// The first test is part of the second, and spares nearly every edge a call.
		if m.HasTriangle(e.Triangle()) || m.HasEdge(e) {
			list = append(list, e)
		}
	}
	return list
}

// Counts returns the numbers of sites, edges and triangles, without listing them.
func (m *Marks) Counts() []int {
	sites, triangles := m.mesh.Len(), m.triangles()
	if m.mesh.IsClosed() && triangles > 0 {
		return []int{sites, sites + triangles - 2, triangles}
	}
	// The complex is connected (Proposition 2) and has no holes.
	return []int{sites, max(sites+triangles-1, 0), triangles}
}

// Extract returns the chosen lists of the complex.
func (m *Marks) Extract(roster *site.Roster, lists site.Lists) (c site.Complex) {
	if lists&site.Sites != 0 {
		c.Sites = roster.IDs()
	}
	if lists&site.Edges != 0 {
		c.Edges = make([]site.ID, 0, 2*m.Counts()[1])
		for a, b := range m.Edges {
			c.Edges = append(c.Edges, roster.ID(a), roster.ID(b))
		}
	}
	if lists&site.Triangles != 0 {
		c.Triangles = mesh.Names(m.mesh, m.Of, m.triangles(), roster.BySlot())
	}
	return c
}
