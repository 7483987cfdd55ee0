package derived

// The convex hull, by geodesics.

import (
	"cmp"
	"slices"

	"emptycircle/core/mesh"
)

// hullCache keeps the hull of one version of the sites, as a picture asks for it in every frame.
type hullCache struct {
	version int
	sites   []mesh.Vertex
	isRing  bool
}

// Hull returns the sites on its border, counter-clockwise from the least. If that is an arc of one geodesic, it is no
// ring, and they run from its lesser end. The caller must not modify the slice.
func (s *Surface) Hull() (sites []mesh.Vertex, isRing bool) {
	if s.hull.version == s.Sites.Version {
		return s.hull.sites, s.hull.isRing
	}
	switch m := s.Sites.Mesh; {
	case m.Len() < 3:
		sites = slices.Collect(m.Vertices)
	case m.IsClosed():
		sites, isRing = s.hullOnSphere()
	default:
		sites, isRing = s.hullInPlane()
	}
	if isRing {
		sites = s.fromLeast(sites)
	} else if len(sites) > 1 && s.Geometry.Compare(sites[0], sites[len(sites)-1]) > 0 {
		slices.Reverse(sites)
	}
	s.hull = hullCache{s.Sites.Version, sites, isRing}
	return sites, isRing
}

// hullInPlane is Graham's scan (1972) of the sites whose cells reach infinity. In a hyperbolic plane those are more than the hull's.
func (s *Surface) hullInPlane() (hull []mesh.Vertex, isRing bool) {
	m, g := s.Sites.Mesh, s.Geometry
	var outer []mesh.Vertex
	for e := range mesh.Edge(3 * m.Slots()) {
		if !s.hasTriangle(e.Triangle()) && m.Origin(e) != mesh.Infinity {
			outer = append(outer, m.Origin(e))
		}
	}
	slices.Sort(outer)
	outer = slices.Compact(outer)
	// The farthest site from any point is a corner.
	from := outer[0]
	pivot := slices.MaxFunc(outer, func(a, b mesh.Vertex) int { return g.CompareDistances(from, a, from, b) })
	outer = slices.DeleteFunc(outer, func(v mesh.Vertex) bool { return v == pivot })
	slices.SortFunc(outer, func(a, b mesh.Vertex) int {
		if side := g.GeodesicSide(pivot, b, a); side != 0 {
			return side
		}
		return g.CompareDistances(pivot, a, pivot, b)
	})
	// The last side runs back to the pivot.
	last := len(outer) - 1
	for last > 0 && g.GeodesicSide(pivot, outer[last-1], outer[last]) == 0 {
		last--
	}
	if last > 0 {
		slices.Reverse(outer[last:])
	}
	hull = []mesh.Vertex{pivot}
	for _, v := range outer {
		for len(hull) > 1 && g.GeodesicSide(hull[len(hull)-2], hull[len(hull)-1], v) < 0 {
			hull = hull[:len(hull)-1]
		}
		hull = append(hull, v)
	}
	return hull, last > 0
}

// hullOnSphere goes round the triangles whose caps are less than a hemisphere, which tile the hull.
func (s *Surface) hullOnSphere() (hull []mesh.Vertex, isRing bool) {
	m := s.Sites.Mesh
	isSmall := func(e mesh.Edge) bool { return s.Geometry.GeodesicSide(m.Corners(e.Triangle())) > 0 }
	first, hasSmall := mesh.NoEdge, false
	for t := mesh.Triangle(0); int(t) < m.Slots() && first == mesh.NoEdge; t++ {
		if m.IsGhost(t) {
			continue
		}
		if isSmall(t.Edge()) {
			hasSmall = true
			continue
		}
		for e := t.Edge(); e < t.Edge()+3; e++ {
			if isSmall(m.Twin(e)) {
				first = m.Twin(e)
			}
		}
	}
	if first == mesh.NoEdge && !hasSmall {
		return s.hullOnGreatCircle()
	}
	for e := first; e != mesh.NoEdge && (e != first || hull == nil); {
		hull = append(hull, m.Origin(e))
		for e = e.Next(); isSmall(m.Twin(e)); {
			e = m.Twin(e).Next()
		}
	}
	return hull, hull != nil
}

// hullOnGreatCircle sorts the sites round it, and starts after a gap of half a turn or more, if there is one.
func (s *Surface) hullOnGreatCircle() (hull []mesh.Vertex, isRing bool) {
	winding := s.Sites.Mesh.Kernel().(tieKernel).Winding
	hull = s.fromLeast(slices.Collect(s.Sites.Mesh.Vertices))
	first := hull[0]
	slices.SortFunc(hull[1:], func(a, b mesh.Vertex) int { return cmp.Compare(0, winding(first, a, b)) })
	for i, a := range hull {
		b, next := hull[(i+1)%len(hull)], hull[(i+2)%len(hull)]
		// If the shorter arc from a to b holds another site, it is the other way round.
		if s.Table.Lean(a, b, next) <= 0 {
			return slices.Concat(hull[i+1:], hull[:i+1]), false
		}
	}
	return hull, true
}
