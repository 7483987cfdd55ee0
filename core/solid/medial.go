package solid

// Sites inside the outlines, where a neighbouring slice has a gap or a hole (Boissonnat and Geiger, 1993).
// Without them the gap could close only at the outline, and would cut right through the body.

import (
	"slices"

	"emptycircle/core/mesh"
)

type circle struct {
	centre point
	radius float64
}

func (s *slice) circleOf(t mesh.Triangle) circle {
	i, j, k := s.mesh.Corners(t)
	a, b, c := s.plane.Points[i], s.plane.Points[j], s.plane.Points[k]
	bx, by, cx, cy := b.X-a.X, b.Y-a.Y, c.X-a.X, c.Y-a.Y
	bb, cc, twice := float64(bx*bx)+float64(by*by), float64(cx*cx)+float64(cy*cy), 2*(float64(bx*cy)-float64(by*cx))
	centre := point{X: a.X + (float64(cy*bb)-float64(by*cc))/twice, Y: a.Y + (float64(bx*cc)-float64(cx*bb))/twice}
	return circle{centre, distance(centre, a)}
}

// medialAxes returns empty circles on the medial axis of the outside, and the largest in each region of the inside.
func (s *slice) medialAxes() (outer, poles []circle) {
	// A circle whose triangle is small beside it touches the outlines in one place only, and stands for a wrinkle.
	const leastChord = 0.7
	m := s.mesh
	poles = make([]circle, s.regions)
	for t := range mesh.Triangle(m.Slots()) {
		if m.IsGhost(t) {
			continue
		}
		c, chord := s.circleOf(t), 0.0
		for e := t.Edge(); e < t.Edge()+3; e++ {
			chord = max(chord, distance(s.plane.Points[m.Origin(e)], s.plane.Points[m.Target(e)]))
		}
		switch {
		case !(chord >= leastChord*c.radius):
		case !s.isInside(t):
			outer = append(outer, c)
		case c.radius > poles[s.regionOf[t]].radius:
			poles[s.regionOf[t]] = c
		}
	}
	return outer, poles
}

// nearest returns the site nearest to a point, and how far it is. It leaves the point just past the end of the table, as q.
func (s *slice) nearest(p point, then func(q, nearest mesh.Vertex)) float64 {
	q := mesh.Vertex(len(s.plane.Points))
	s.plane.Points = append(s.plane.Points, p)
	nearest := s.mesh.Nearest(&s.plane, q, mesh.Infinity)
	if then != nil {
		then(q, nearest)
	}
	s.plane.Points = s.plane.Points[:q]
	return distance(p, s.plane.Points[nearest])
}

// depthOf returns how far a point is from the nearest site, or 0 unless it is inside the outlines and well clear of their sides.
func (s *slice) depthOf(p point) float64 {
	// A side that is seen under a wider angle than that of this cosine would have to be halved many times.
	const flattest = -0.9
	isClear := false
	depth := s.nearest(p, func(q, nearest mesh.Vertex) {
		if s.regions == 0 {
			return
		}
		t := s.locate(q, nearest)
		isClear = s.isInside(t)
		for e := t.Edge(); isClear && e < t.Edge()+3; e++ {
			a, b := s.plane.Points[s.mesh.Origin(e)], s.plane.Points[s.mesh.Target(e)]
			isClear = !s.isSide(e) || dotAt(p, a, b) > flattest*distance(p, a)*distance(p, b)
		}
	})
	if !isClear {
		return 0
	}
	return depth
}

// locate walks from a vertex to the triangle that holds q, or to a ghost.
func (s *slice) locate(q, from mesh.Vertex) mesh.Triangle {
	m := s.mesh
	e := m.Leaving(from)
	for m.IsGhost(e.Triangle()) {
		e = m.Turn(e)
	}
	for passed := 0; passed < 3 && !m.IsGhost(e.Triangle()); e, passed = e.Next(), passed+1 {
		if s.plane.Side(m.Origin(e), m.Target(e), q) < 0 {
			e, passed = m.Twin(e), 0
		}
	}
	return e.Triangle()
}

// inner is a site to add inside the outlines.
type inner struct {
	circle
	// rises holds the way that it moves towards the slice before and the slice after, should the surface pass through it.
	rises [2]vec
}

// innerAt returns the site at a circle's centre, if that is inside. It rises as far as the border of the body would be if the
// distance to the outlines changed evenly from slice to slice, but at most half way, so that it meets none that rises from the other side.
func (s *slice) innerAt(c circle, neighbours [2]*slice) (_ inner, isInside bool) {
	site, depth := inner{circle: c}, s.depthOf(c.centre)
	for side, other := range neighbours {
		if other != nil && depth > 0 {
			share := min(depth/(depth+other.nearest(c.centre, nil)), 0.5)
			site.rises[side] = other.Place(c.centre).Sub(s.Place(c.centre)).Scale(share)
		}
	}
	return site, depth > 0
}

// manySides is the number from which a slice gets a site at the deepest point of each region that goes on in both its neighbours.
// That shapes nothing, but between two smooth outlines the Voronoi edges would all cross there, in a quadratic number of tetrahedra.
const manySides = 200

// addInnerSites gives each slice those that its neighbours ask for.
func (s *Solid) addInnerSites() error {
	outer, poles := make([][]circle, len(s.slices)), make([][]circle, len(s.slices))
	for k, slice := range s.slices {
		outer[k], poles[k] = slice.medialAxes()
	}
	// All are chosen by the outlines alone, before any is added.
	chosen := make([][]inner, len(s.slices))
	for k, own := range s.slices {
		var circles []circle
		var neighbours [2]*slice
		for side, other := range s.neighboursOf(k) {
			if other != none {
				circles, neighbours[side] = append(circles, outer[other]...), s.slices[other]
			}
		}
		if len(own.sides) >= manySides {
			circles = slices.Concat(circles, poles[k])
		}
		for _, c := range circles {
			if site, isInside := own.innerAt(c, neighbours); isInside {
				chosen[k] = append(chosen[k], site)
			}
		}
		neighbours[0].rest()
	}
	for k, slice := range s.slices {
		if err := slice.addInner(chosen[k]); err != nil {
			return err
		}
		slice.rest()
	}
	return nil
}

// addInner leaves out those that are near another site, for the size of their circles.
func (s *slice) addInner(sites []inner) error {
	const leastSpacing = 0.3
	for _, site := range sites {
		if s.nearest(site.centre, nil) > leastSpacing*site.radius {
			v, _ := s.add(site.centre)
			s.rises[v] = site.rises
		}
	}
	if len(s.rises) == 0 {
		return nil
	}
	return s.conform()
}
