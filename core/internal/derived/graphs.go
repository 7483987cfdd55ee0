package derived

// Proximity graphs. Each is a part of the complex, and a test of an edge needs only the two triangles at it.

import (
	"cmp"

	"emptycircle/core/fault"
	"emptycircle/core/internal/pace"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// IsGabriel reports whether the closed disc on an edge, as its diameter, holds no other site (Gabriel and Sokal, 1969).
// The circles through its ends that hold neither of the two opposite corners are empty.
func (s *Surface) IsGabriel(e mesh.Edge) bool {
	m := s.Sites.Mesh
	a, b := m.Origin(e), m.Target(e)
	isClear := func(apex mesh.Vertex) bool { return apex == mesh.Infinity || s.Table.Lean(a, b, apex) > 0 }
	return s.hasEdge(e) && isClear(m.Origin(e.Prev())) && isClear(m.Origin(m.Twin(e).Prev()))
}

// IsUrquhart reports whether an edge of the complex is the longest of none of its triangles (Urquhart, 1980).
func (s *Surface) IsUrquhart(e mesh.Edge) bool {
	return s.hasEdge(e) && !s.isLongest(e) && !s.isLongest(s.Sites.Mesh.Twin(e))
}

// isLongest reports whether the triangle of e is in the complex, with e as its longest side.
func (s *Surface) isLongest(e mesh.Edge) bool {
	if !s.hasTriangle(e.Triangle()) {
		return false
	}
	m := s.Sites.Mesh
	a, b, apex := m.Origin(e), m.Target(e), m.Origin(e.Prev())
	spread := s.Filter.Spread(a, b)
	// Equal sides go by their ends, as in the spanning tree, which therefore stays a part of the graph.
	// Two sides share one end, so the other decides.
	isLonger := func(shared, own mesh.Vertex) bool {
		sign := predicates.CompareSpreads(spread, s.Filter.Spread(shared, apex))
		if sign == 0 {
			sign = cmp.Or(s.Geometry.CompareDistances(shared, own, shared, apex), s.Geometry.Compare(own, apex))
		}
		return sign > 0
	}
	return isLonger(a, b) && isLonger(b, a)
}

// Graph returns the edges of one, in the order of Extract.
func (s *Surface) Graph(kind string) (graph site.Graph, err error) {
	var has func(mesh.Edge) bool
	switch kind {
	case "gabriel":
		has = s.IsGabriel
	case "urquhart":
		has = s.IsUrquhart
	default:
		return graph, fault.New(fault.Unsupported, "there is no graph %q. Choose gabriel or urquhart.", kind)
	}
	if err := s.checkUnweighted("proximity graphs"); err != nil {
		return graph, err
	}
	m, roster := s.Sites.Mesh, s.Sites.Roster
	// Among random sites Gabriel's graph has two edges for each.
	room := m.Len() * 17 / 8
	graph = site.Graph{Edges: make([]site.ID, 0, 2*room), Lengths: make([]float64, 0, room)}
	add := func(a, b mesh.Vertex) {
		graph.Edges, graph.Lengths = append(graph.Edges, roster.ID(a), roster.ID(b)), append(graph.Lengths, s.Geometry.Distance(a, b))
	}
	if m.IsClosed() && m.Len() == 2 {
		add(m.Pair())
	}
	s.survey(func() {
		for e := range mesh.Edge(3 * m.Slots()) {
			pace.Pause(int(e))
			if e < m.Twin(e) && has(e) {
				add(m.Origin(e), m.Target(e))
			}
		}
	})
	return graph, nil
}
