package marks

import (
	"sort"

	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// Covers reports whether t is one of the triangles that tile part of the surface. On a sphere, those whose
// empty cap is a hemisphere or more lie behind the others.
func (m *Marks) Covers(t mesh.Triangle) bool {
	return m.HasTriangle(t) && (!m.mesh.IsClosed() || m.predicates.GeodesicSide(m.mesh.Corners(t)) > 0)
}

// Corners returns those of t as a list.
func (m *Marks) Corners(t mesh.Triangle) []mesh.Vertex {
	a, b, c := m.mesh.Corners(t)
	return []mesh.Vertex{a, b, c}
}

// SimplexAt returns the simplex that holds the query, given its nearest site.
func (m *Marks) SimplexAt(nearest mesh.Vertex) []mesh.Vertex {
	if nearest == mesh.Infinity {
		return nil
	}
	if m.mesh.Kernel().Compare(nearest, site.Query) == 0 {
		for e := range m.mesh.Around(nearest) {
			if m.Covers(e.Triangle()) {
				return m.Corners(e.Triangle())
			}
		}
		if sides := m.Sides(nearest, nil); sides != nil {
			return []mesh.Vertex{nearest, m.mesh.Target(sides[0])}
		}
		return m.mesh.Neighbours(nearest, []mesh.Vertex{nearest})
	}
	if m.mesh.Slots() == 0 {
		// There is one site, or two on a sphere.
		if pair := m.mesh.Neighbours(nearest, []mesh.Vertex{nearest}); len(pair) == 2 && m.holdsQuery(pair[0], pair[1]) {
			return pair
		}
		return nil
	}
	for t := m.sectorAt(nearest).Triangle(); m.Covers(t); {
		e := m.exit(t)
		if e == mesh.NoEdge {
			return m.Corners(t)
		}
		t = m.mesh.Twin(e).Triangle()
	}
	return m.searchConflicts(nearest)
}

func (m *Marks) sideOfQuery(e mesh.Edge) int {
	return m.predicates.GeodesicSide(m.mesh.Origin(e), m.mesh.Target(e), site.Query)
}

// exit returns a side of t that has the query beyond it, or NoEdge.
func (m *Marks) exit(t mesh.Triangle) mesh.Edge {
	for e := t.Edge(); e < t.Edge()+3; e++ {
		if m.sideOfQuery(e) < 0 {
			return e
		}
	}
	return mesh.NoEdge
}

// sectorAt returns, by bisection, the last edge out of v before the direction
// of the query. It only starts a walk, so dropped edges may mislead it.
func (m *Marks) sectorAt(v mesh.Vertex) mesh.Edge {
	spokes := m.mesh.Spokes(v)
	first := m.mesh.Target(spokes[0])
	// A direction is late if it is in the second half turn from the first spoke.
	queryIsLate := m.sideOfQuery(spokes[0]) < 0
	nextIsPastQuery := func(i int) bool {
		e := spokes[i+1]
		if late := m.predicates.GeodesicSide(v, first, m.mesh.Target(e)) <= 0; late != queryIsLate {
			return late
		}
		return m.sideOfQuery(e) < 0
	}
	return spokes[sort.Search(len(spokes)-1, nextIsPastQuery)]
}

// searchConflicts is for when a walk leaves the complex, which is not convex. A
// simplex lies inside each of its empty circles, so the one sought is among the
// triangles in conflict with the query, or is a side of one. Those are
// connected, and some are at the nearest site.
func (m *Marks) searchConflicts(nearest mesh.Vertex) (edge []mesh.Vertex) {
	for _, t := range m.conflicts(nearest) {
		if m.Covers(t) {
			if m.exit(t) == mesh.NoEdge {
				return m.Corners(t)
			}
			continue
		}
		for e := t.Edge(); e < t.Edge()+3; e++ {
			// Edges overlap only if all sites are on a great circle.
			a, b := m.mesh.Origin(e), m.mesh.Target(e)
			if m.HasEdge(e) && m.holdsQuery(a, b) && (edge == nil || m.predicates.CompareDistances(a, b, edge[0], edge[1]) <= 0) {
				edge = []mesh.Vertex{a, b}
			}
		}
	}
	return edge
}

// holdsQuery reports whether the query lies between a and b.
func (m *Marks) holdsQuery(a, b mesh.Vertex) bool {
	return m.predicates.GeodesicSide(a, b, site.Query) == 0 && m.predicates.Lean(a, b, site.Query) < 0
}

// conflicts returns the triangles, ghosts included, whose circles hold the query.
func (m *Marks) conflicts(nearest mesh.Vertex) (found []mesh.Triangle) {
	seen := map[mesh.Triangle]bool{}
	try := func(t mesh.Triangle) {
		if !seen[t] && m.mesh.Conflicts(t, site.Query) {
			seen[t] = true
			found = append(found, t)
		}
	}
	for e := range m.mesh.Around(nearest) {
		try(e.Triangle())
		if found != nil {
			break
		}
	}
	for i := 0; i < len(found); i++ {
		for e := found[i].Edge(); e < found[i].Edge()+3; e++ {
			try(m.mesh.Twin(e).Triangle())
		}
	}
	return found
}
