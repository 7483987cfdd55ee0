package planes

import (
	"math"

	"emptycircle/core/internal/nearby"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

func vector(row []float64) predicates.Vec { return predicates.Vec{X: row[0], Y: row[1], Z: row[2]} }

// Locate returns the site nearest to a point (x, y, z), and the highest simplex that holds the point.
func (d *Diagram) Locate(point []float64) (site.Location, error) {
	if err := site.CheckPoint(site.Anywhere(3), point); err != nil {
		return site.Location{}, err
	}
	var found site.Location
	found.Site, found.Distance = d.nearest(vector(point))
	if simplex := d.simplexAt(vector(point), found.Site); simplex != nil {
		found.Simplex = d.Roster.Names(simplex)
	}
	return found, nil
}

func (d *Diagram) simplexAt(to predicates.Vec, nearest site.ID) []mesh.Vertex {
	k := d.current()
	if k.flat {
		return d.flatSimplexAt(to, nearest)
	}
	t, inside := k.walker.walk(k.walked, to)
	k.walked = t
	if !inside {
		return nil
	}
	return t[:]
}

// Nearest returns the nearest site to each of some flat rows (x, y, z), and its distance.
func (d *Diagram) Nearest(rows []float64) ([]site.ID, []float64, error) {
	if err := site.CheckRows(site.Anywhere(3), rows); err != nil {
		return nil, nil, err
	}
	ids, distances := make([]site.ID, len(rows)/3), make([]float64, len(rows)/3)
	for i := range ids {
		ids[i], distances[i] = d.nearest(vector(rows[3*i:]))
	}
	return ids, distances, nil
}

// NearestK is Nearest with k sites for each row: see core.NearestK. A ball meets each plane in a disk, so the planes' own edges will do.
func (d *Diagram) NearestK(rows []float64, k int) ([]site.ID, []float64, error) {
	var to predicates.Vec
	s := d.sites
	return d.search.Run(d.Roster, site.Anywhere(3), rows, k, &nearby.Space{
		Order: func(rows []float64) []int32 { return order.Hilbert(rows, 3) },
		Aim: func(row []float64, seeds []mesh.Vertex) []mesh.Vertex {
			to = vector(row)
			return append(append(seeds, s.candidates(0, to)...), s.candidates(1, to)...)
		},
		Neighbours: func(v mesh.Vertex, list []mesh.Vertex) []mesh.Vertex {
			for plane, m := range s.meshes {
				if s.In(uint8(plane), v) {
					list = m.Neighbours(v, list)
				}
			}
			return list
		},
		CompareDistances: func(a, b mesh.Vertex) int { return s.CompareDistancesTo(a, b, to) },
		Compare:          s.Compare,
		Distance:         func(v mesh.Vertex) float64 { return s.DistanceTo(v, to) },
	})
}

// nearest returns the site nearest to a point of space, the least of them if several are.
func (d *Diagram) nearest(to predicates.Vec) (site.ID, float64) {
	s, best := d.sites, mesh.Infinity
	for plane := range s.meshes {
		for _, v := range s.candidates(plane, to) {
			if best == mesh.Infinity || s.isNearer(v, best, to) {
				best = v
			}
		}
	}
	if best == mesh.Infinity {
		return site.None, math.Inf(1)
	}
	return d.Roster.ID(best), s.DistanceTo(best, to)
}

// isNearer reports whether v is nearer to a point than w is, or as near and less.
func (s *sites) isNearer(v, w mesh.Vertex, to predicates.Vec) bool {
	if sign := s.CompareDistancesTo(v, w, to); sign != 0 {
		return sign < 0
	}
	return s.Compare(v, w) < 0
}

// candidates returns some sites of one plane, among which is its nearest to a point. That is the nearest to the point's foot.
func (s *sites) candidates(plane int, to predicates.Vec) []mesh.Vertex {
	m, isTilted := s.meshes[plane], plane == 1 && s.Gap == 0
	foot := predicates.Point{X: to.X, Y: to.Y}
	if isTilted {
		foot.Y = min(max(to.Y*s.Cos+to.Z*s.Sin, -math.MaxFloat64), math.MaxFloat64)
	}
	s.Points[site.Query] = foot
	nearest := m.Nearest(&s.Plane, site.Query, mesh.Infinity)
	if nearest == mesh.Infinity {
		return nil
	}
	found := []mesh.Vertex{nearest}
	if !isTilted {
		return found
	}
	// In the tilted plane the foot is rounded, so every site nearly as near to it is a candidate. With u = 2^-53, the foot is
	// off by a few u of |y| + |z| and a distance by a few u of itself. Each counts twice, and 32u covers them.
	footError := 0x1p-48*math.Abs(to.Y) + 0x1p-48*math.Abs(to.Z) + 0x1p-1060
	fromFoot := func(v mesh.Vertex) float64 { return math.Hypot(s.Points[v].X-foot.X, s.Points[v].Y-foot.Y) }
	radius := fromFoot(nearest)*(1+0x1p-48) + footError
	// Delaunay edges connect the sites in any disk.
	seen := map[mesh.Vertex]bool{nearest: true}
	for i := 0; i < len(found); i++ {
		for _, v := range m.Neighbours(found[i], nil) {
			if fromFoot(v) > radius || seen[v] {
				continue
			}
			seen[v] = true
			found = append(found, v)
		}
	}
	return found
}
