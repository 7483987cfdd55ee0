package predicates

import "cmp"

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
	// Wild must be set once a coordinate is past WildSize. It turns the filters of signs off.
	Wild bool
}

// WildSize bounds the coordinates for which the filters hold. Their polynomials have degree seven
// at most, so an underflow of 2^-1075 meets at most five more factors, each below 2^50. All of
// them together add less than 2^-700, and nothing overflows.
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

// orientBound: a term of the triple product carries three differences, two products, the
// subtraction in its minor and two sums: 8u of the permanent. The ninth covers the rounding of the bound.
const orientBound = 9 * unit

// Orient returns 1 if d lies on the side from which a, b and c turn counter-clockwise.
func (p *Planes) Orient(a, b, c, d Index) int {
	if k := p.Of[a]; p.Of[b] == k && p.Of[c] == k && p.Of[d] == k {
		return 0
	}
	s, t, o, q := p.canonical(a), p.canonical(b), p.canonical(c), p.canonical(d)
	u, v, w := s.Sub(o), t.Sub(o), q.Sub(o)
	if sign := beyond(u.Cross(v).Dot(w), orientBound*permanent(u, v, w)+0x1p-700); sign != 0 && !p.Wild {
		return sign
	}
	return p.exactSign(func(r ring) num { return s.minus(r, o).cross(r, t.minus(r, o)).dot(r, q.minus(r, o)) })
}

// lifted returns the sign of the determinant of five lifted points: −1 if the
// last lies inside the sphere of a positive tetrahedron. A tie is broken as
// perturbation.go explains, so it is 0 only for five coplanar points. Pencil has its filter.
func (p *Planes) lifted(points [5]Index) int {
	o := p.canonical(points[2])
	sign := p.exactSign(func(r ring) num {
		var rows [4]exactVec
		for i, k := range [4]int{0, 1, 3, 4} {
			rows[i] = p.canonical(points[k]).minus(r, o)
		}
		a, b, d, e := rows[0], rows[1], rows[2], rows[3]
		// Expand along the column of lifts, two terms at a time.
		ab, de := a.cross(r, b), d.cross(r, e)
		lastTwo := cross(r, e.dot(r, e), d.dot(r, d), ab.dot(r, e), ab.dot(r, d))
		firstTwo := cross(r, b.dot(r, b), a.dot(r, a), de.dot(r, b), de.dot(r, a))
		return r.Add(lastTwo, firstTwo)
	})
	if sign != 0 {
		return sign
	}
	tie := rank(points[:], p.Order)
	return tie.firstCofactor(func(v [mostTied]Index) int { return p.Orient(v[0], v[1], v[2], v[3]) })
}
