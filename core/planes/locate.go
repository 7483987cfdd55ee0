package planes

import (
	"math"
	"slices"

	"emptycircle/core/mesh"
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

func (d *Diagram) nearest(to predicates.Vec) (site.ID, float64) {
	s, best := d.sites, mesh.Infinity
	for plane, m := range s.meshes {
		foot, slack := predicates.Point{X: to.X, Y: to.Y}, 0.0
		if plane == 1 && s.Gap == 0 {
			foot.Y = min(max(to.Y*s.Cos+to.Z*s.Sin, -math.MaxFloat64), math.MaxFloat64)
			slack = 0x1p-48*math.Abs(to.Y) + 0x1p-48*math.Abs(to.Z) + 0x1p-1060
		}
		s.Points[site.Query] = foot
		rivals := []mesh.Vertex{m.Nearest(&s.Plane, site.Query, mesh.Infinity)}
		if rivals[0] == mesh.Infinity {
			continue
		}
		// In the tilted plane the foot is rounded, so every site nearly as near to it is a rival. Those in a disk are connected.
		apart := func(v mesh.Vertex) float64 { return math.Hypot(s.Points[v].X-foot.X, s.Points[v].Y-foot.Y) }
		reach, seen := apart(rivals[0])*(1+0x1p-48)+slack, map[mesh.Vertex]bool{rivals[0]: true}
		for i := 0; i < len(rivals) && slack > 0; i++ {
			rivals = append(rivals, slices.DeleteFunc(m.Neighbours(rivals[i], nil), func(v mesh.Vertex) bool {
				if apart(v) > reach || seen[v] {
					return true
				}
				seen[v] = true
				return false
			})...)
		}
		for _, v := range rivals {
			if best == mesh.Infinity {
				best = v
			} else if sign := s.CompareDistancesTo(v, best, to); sign < 0 || (sign == 0 && s.Compare(v, best) < 0) {
				best = v
			}
		}
	}
	if best == mesh.Infinity {
		return site.None, math.Inf(1)
	}
	return d.Roster.ID(best), s.DistanceTo(best, to)
}
