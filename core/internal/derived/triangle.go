package derived

// The measures of any three sites, whether or not they are a triangle of the complex.

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// wound returns three sites so that the inside of their circle is on their left. On a sphere that is the smaller cap.
// In a plane they have no circle if they are on a Euclidean line.
func (s *Surface) wound(t [3]mesh.Vertex) (a, b, c mesh.Vertex, haveCircle bool) {
	plane, isPlane := s.Sites.Mesh.Kernel().(mesh.PlaneKernel)
	side := 0
	if isPlane {
		side = plane.Side(t[0], t[1], t[2])
	} else {
		side = s.Geometry.GeodesicSide(t[0], t[1], t[2])
	}
	if side < 0 {
		return t[1], t[0], t[2], true
	}
	return t[0], t[1], t[2], side > 0 || !isPlane
}

// circle returns no centre and an infinite radius for one that reaches the rim.
func (s *Surface) circle(t [3]mesh.Vertex) (centre []float64, radius float64) {
	a, b, c, hasCentre := s.wound(t)
	if plane, is := s.Geometry.(Plane); is && hasCentre && !s.Sites.Mesh.IsClosed() {
		sign, _ := plane.IsHyperbolic(a, b, c)
		hasCentre = sign > 0
	}
	if !hasCentre {
		return nil, math.Inf(1)
	}
	return s.Geometry.AppendCircle(nil, a, b, c)
}

// Centre returns the row that is equally far from three different sites, or nil.
func (s *Surface) Centre(t [3]mesh.Vertex) []float64 {
	centre, _ := s.circle(t)
	return centre
}

// Triangle measures three sites.
func (s *Surface) Triangle(ids []site.ID) (t site.Triangle, err error) {
	if len(ids) != 3 || ids[0] == ids[1] || ids[1] == ids[2] || ids[2] == ids[0] {
		return t, fault.New(fault.Shape, "a triangle has three different corners. Give their ids.")
	}
	var corners [3]mesh.Vertex
	for i, id := range ids {
		if corners[i], err = s.Sites.Roster.Slot(id); err != nil {
			return t, err
		}
	}
	t.Angles, t.Area = s.Angles(corners)
	t.Centre, t.Radius = s.circle(corners)
	t.Inside = []site.ID{}
	a, b, c, haveCircle := s.wound(corners)
	if !haveCircle {
		return t, nil
	}
	kernel := s.Sites.Mesh.Kernel()
	ties, breaksTies := kernel.(tieKernel)
	for id, v := range s.Sites.Roster.Sites {
		if v == a || v == b || v == c || kernel.InCircle(a, b, c, v) <= 0 {
			continue
		}
		if isTie := breaksTies && ties.OnCircle(a, b, c, v); !isTie {
			t.Inside = append(t.Inside, id)
		}
	}
	return t, nil
}
