package predicates

import (
	"cmp"
	"slices"
)

// Planes is a table of points (u, v) in two planes. Their tetrahedra depend on
// neither the angle nor the gap, so signs are taken in a frame where the points
// are exact: (u, v, 0) with (u, 0, v), or with (u, v, 1) if the planes are parallel.
type Planes struct {
	// Plane holds the points of both.
	Plane
	// Of holds the plane that each was given in.
	Of []uint8
	// Gap is 0 for planes that cross, at the angle with Sin and Cos.
	Gap, Sin, Cos float64
	// Wild must be set once a coordinate is past WildSize. It turns Pencil's filter off.
	Wild bool
}

// WildSize keeps what underflow adds to a polynomial of degree seven below 2^-700.
const WildSize = 0x1p48

// OnLine reports whether a point is in both planes.
func (p *Planes) OnLine(v Index) bool { return p.Gap == 0 && p.Points[v].Y == 0 }

// In reports whether a point is in a plane.
func (p *Planes) In(plane uint8, v Index) bool { return p.Of[v] == plane || p.OnLine(v) }

// Above reports whether a point that is in one plane only lies on the side of
// the other from which that one's u and v turn counter-clockwise.
func (p *Planes) Above(v Index) bool { return (p.Of[v] == 1) == (p.Gap != 0 || p.Points[v].Y > 0) }

// Order is the order that breaks ties: by u, then v, then plane.
func (p *Planes) Order(a, b Index) int {
	if sign := p.Compare(a, b); sign != 0 || p.OnLine(a) {
		return sign
	}
	return cmp.Compare(p.Of[a], p.Of[b])
}

func (p *Planes) canonical(v Index) Vec {
	q := p.Points[v]
	if p.Gap == 0 && p.Of[v] == 1 {
		return Vec{q.X, 0, q.Y}
	}
	return Vec{q.X, q.Y, float64(p.Of[v])}
}

// Orient returns 1 if d lies on the side from which a, b and c turn counter-clockwise.
func (p *Planes) Orient(a, b, c, d Index) int {
	if k := p.Of[a]; p.Of[b] == k && p.Of[c] == k && p.Of[d] == k {
		return 0
	}
	s, t, o, q := p.canonical(a), p.canonical(b), p.canonical(c), p.canonical(d)
	u, v, w := s.Sub(o), t.Sub(o), q.Sub(o)
	if sign := beyond(u.Cross(v).Dot(w), 9*unit*permanent(u, v, w)+0x1p-700); sign != 0 && !p.Wild {
		return sign
	}
	return p.Sign(func(r Ring) Num { return s.minus(r, o).cross(r, t.minus(r, o)).dot(r, q.minus(r, o)) })
}

// lifted returns the sign of the determinant of five lifted points: −1 if the
// last lies inside the sphere of a positive tetrahedron. A tie is broken as
// in each plane's mesh, by raising the greatest. It is 0 only for five coplanar points.
func (p *Planes) lifted(points [5]Index) int {
	o := p.canonical(points[2])
	sign := p.Sign(func(r Ring) Num {
		var rows [4]exactVec
		for i, k := range [4]int{0, 1, 3, 4} {
			rows[i] = p.canonical(points[k]).minus(r, o)
		}
		lift := func(i int) Num { return rows[i].dot(r, rows[i]) }
		ab, de := rows[0].cross(r, rows[1]), rows[2].cross(r, rows[3])
		return r.Add(cross(r, lift(3), lift(2), ab.dot(r, rows[3]), ab.dot(r, rows[2])), cross(r, lift(1), lift(0), de.dot(r, rows[1]), de.dot(r, rows[0])))
	})
	for done := 0; sign == 0 && done != 31; {
		greatest := -1
		for i, v := range points {
			if done>>i&1 == 0 && (greatest < 0 || p.Order(v, points[greatest]) > 0) {
				greatest = i
			}
		}
		done |= 1 << greatest
		all := points
		rest := slices.Delete(all[:], greatest, greatest+1)
		sign = (1 - greatest%2*2) * p.Orient(rest[0], rest[1], rest[2], rest[3])
	}
	return sign
}
