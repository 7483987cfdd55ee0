package planes

import (
	"emptycircle/core/mesh"
	"emptycircle/predicates"
)

// adjacency holds the neighbours of each site of one plane side by side, so that a scan of a cell chases no pointers.
// Those of v are from starts[v] up to starts[v+1], in no particular order.
type adjacency struct {
	starts  []int32
	targets []mesh.Vertex
	// spokes holds the half-edge to each target.
	spokes []mesh.Edge
	// reach holds the distance from each site to its farthest neighbour, for the error bound of a scan.
	reach []float64
}

// newAdjacency sorts a mesh's half-edges by origin, by counting.
func newAdjacency(m *mesh.Mesh, points *predicates.Planes) adjacency {
	// Half-edges to Infinity are filed with those from it, out of the way.
	owner := func(from, to mesh.Vertex) mesh.Vertex {
		if to == mesh.Infinity {
			return to
		}
		return from
	}
	// The count of v goes at v + 2. Summing then puts its start at v + 1, which filing moves on to its end.
	starts := make([]int32, len(points.Points)+2)
	for t := range mesh.Triangle(m.Slots()) {
		a, b, c := m.Corners(t)
		starts[owner(a, b)+2]++
		starts[owner(b, c)+2]++
		starts[owner(c, a)+2]++
	}
	for v := range points.Points {
		starts[v+2] += starts[v+1]
	}
	spokes, targets := make([]mesh.Edge, 3*m.Slots()), make([]mesh.Vertex, 3*m.Slots())
	file := func(e mesh.Edge, from, to mesh.Vertex) {
		end := &starts[owner(from, to)+1]
		spokes[*end], targets[*end] = e, to
		*end++
	}
	for t := range mesh.Triangle(m.Slots()) {
		a, b, c := m.Corners(t)
		file(t.Edge(), a, b)
		file(t.Edge()+1, b, c)
		file(t.Edge()+2, c, a)
	}
	reach := make([]float64, len(points.Points))
	for v := mesh.Infinity + 1; int(v) < len(reach); v++ {
		reach[v] = points.Reach(v, targets[starts[v]:starts[v+1]])
	}
	return adjacency{starts: starts, targets: targets, spokes: spokes, reach: reach}
}
