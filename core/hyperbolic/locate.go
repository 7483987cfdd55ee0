package hyperbolic

import (
	"sort"

	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// Locate returns the site nearest to a point, and the simplex that holds the
// point. The sides of a simplex are geodesics.
func (d *Diagram) Locate(point []float64) (site.Location, error) {
	return d.LocateBy(point, d.simplexAt)
}

func (d *Diagram) corners(t mesh.Triangle) []mesh.Vertex {
	a, b, c := d.Mesh.Corners(t)
	return []mesh.Vertex{a, b, c}
}

// simplexAt returns the simplex that holds the query, given its nearest site.
func (d *Diagram) simplexAt(nearest mesh.Vertex) []mesh.Vertex {
	if nearest == mesh.Infinity {
		return nil
	}
	if d.geometry.Compare(nearest, site.Query) == 0 {
		for e := range d.Mesh.Around(nearest) {
			if d.marks.hasTriangle(e.Triangle()) {
				return d.corners(e.Triangle())
			}
		}
		if sides := d.sides(nearest, nil); sides != nil {
			return []mesh.Vertex{nearest, d.Mesh.Target(sides[0])}
		}
		return []mesh.Vertex{nearest}
	}
	if d.Len() == 1 {
		return nil
	}
	for t := d.sectorAt(nearest).Triangle(); d.marks.hasTriangle(t); {
		e := d.exit(t)
		if e == mesh.NoEdge {
			return d.corners(t)
		}
		t = d.Mesh.Twin(e).Triangle()
	}
	return d.searchConflicts(nearest)
}

func (d *Diagram) sideOfQuery(e mesh.Edge) int {
	return d.geometry.measure.GeodesicSide(d.Mesh.Origin(e), d.Mesh.Target(e), site.Query)
}

// exit returns a side of t that has the query beyond it, or NoEdge.
func (d *Diagram) exit(t mesh.Triangle) mesh.Edge {
	for e := t.Edge(); e < t.Edge()+3; e++ {
		if d.sideOfQuery(e) < 0 {
			return e
		}
	}
	return mesh.NoEdge
}

// sectorAt returns, by bisection, the last edge out of v before the direction
// of the query. It only starts a walk, so dropped edges may mislead it.
func (d *Diagram) sectorAt(v mesh.Vertex) mesh.Edge {
	spokes := d.Mesh.Spokes(v)
	first := d.Mesh.Target(spokes[0])
	// A direction is late if it is in the second half turn from the first spoke.
	queryIsLate := d.sideOfQuery(spokes[0]) < 0
	nextIsPastQuery := func(i int) bool {
		e := spokes[i+1]
		if late := d.geometry.measure.GeodesicSide(v, first, d.Mesh.Target(e)) <= 0; late != queryIsLate {
			return late
		}
		return d.sideOfQuery(e) < 0
	}
	return spokes[sort.Search(len(spokes)-1, nextIsPastQuery)]
}

// searchConflicts is for when a walk leaves the complex, which is not convex. A
// simplex lies inside each of its empty circles, so the one sought is among the
// triangles in conflict with the query, or is a side of one. Those are
// connected, and some are at the nearest site.
func (d *Diagram) searchConflicts(nearest mesh.Vertex) (edge []mesh.Vertex) {
	for _, t := range d.conflicts(nearest) {
		if d.marks.hasTriangle(t) {
			if d.exit(t) == mesh.NoEdge {
				return d.corners(t)
			}
			continue
		}
		for e := t.Edge(); e < t.Edge()+3; e++ {
			if !d.marks.hasEdge(e) || d.sideOfQuery(e) != 0 {
				continue
			}
			a, b, farther := d.Mesh.Origin(e), d.Mesh.Target(e), d.geometry.CompareDistances
			if farther(a, b, a, site.Query) > 0 && farther(b, a, b, site.Query) > 0 {
				edge = []mesh.Vertex{a, b}
			}
		}
	}
	return edge
}

// conflicts returns the triangles, ghosts included, whose circles hold the query.
func (d *Diagram) conflicts(nearest mesh.Vertex) (found []mesh.Triangle) {
	seen := map[mesh.Triangle]bool{}
	try := func(t mesh.Triangle) {
		if !seen[t] && d.Mesh.Conflicts(t, site.Query) {
			seen[t] = true
			found = append(found, t)
		}
	}
	for e := range d.Mesh.Around(nearest) {
		try(e.Triangle())
		if found != nil {
			break
		}
	}
	for i := 0; i < len(found); i++ {
		for e := found[i].Edge(); e < found[i].Edge()+3; e++ {
			try(d.Mesh.Twin(e).Triangle())
		}
	}
	return found
}
