package predicates

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// What follows is in space as it is, with the angle or the gap.

// Place returns where a point is, rounded.
func (p *Planes) Place(v Index) Vec { return p.PlaceIn(p.Of[v], p.Points[v]) }

// PlaceIn is Place for a point that is not in the table.
func (p *Planes) PlaceIn(plane uint8, q Point) Vec {
	switch {
	case plane == 0:
		return Vec{q.X, q.Y, 0}
	case p.Gap != 0:
		return Vec{q.X, q.Y, p.Gap}
	default:
		return Vec{q.X, q.Y * p.Cos, q.Y * p.Sin}
	}
}

func (p *Planes) exactPlace(r ring, v Index) exactVec {
	if q := p.Points[v]; p.Of[v] == 1 && p.Gap == 0 {
		y := r.Float(q.Y)
		return exactVec{r.Float(q.X), r.Mul(y, r.Float(p.Cos)), r.Mul(y, r.Float(p.Sin))}
	}
	return p.Place(v).exact(r)
}

// step returns the way from b to a. Short of underflow, each coordinate is within 2u: it is a difference, a
// product or both. The one that could cancel has an exact product. If subtracting from its high part is exact,
// only the last sum rounds; if not, nothing has cancelled and there are two roundings.
func (p *Planes) step(a, b Index) Vec {
	s, t := p.Points[a], p.Points[b]
	switch {
	case p.Gap != 0 || p.Of[a]+p.Of[b] == 0:
		return p.Place(a).Sub(p.Place(b))
	case p.Of[a] == p.Of[b]:
		return Vec{s.X - t.X, (s.Y - t.Y) * p.Cos, (s.Y - t.Y) * p.Sin}
	case p.Of[a] == 0:
		return p.step(b, a).Scale(-1)
	}
	y, low := exact.TwoProduct(s.Y, p.Cos)
	return Vec{s.X - t.X, y - t.Y + low, s.Y * p.Sin}
}

// Spread returns a squared Euclidean distance, or NaN. It is within 7u: twice the error of a step, a product and two sums.
func (p *Planes) Spread(a, b Index) float64 {
	step := p.step(a, b)
	return inRange(step.Dot(step))
}

func (p *Planes) exactSquaredDistance(r ring, a Index, to exactVec) num {
	step := p.exactPlace(r, a).sub(r, to)
	return step.dot(r, step)
}

// Distance returns that between two points.
func (p *Planes) Distance(a, b Index) (distance float64) {
	distance = math.Sqrt(p.Spread(a, b))
	if math.IsNaN(distance) {
		p.run(func(r ring) { distance = r.Round(p.exactSquaredDistance(r, a, p.exactPlace(r, b))).Sqrt().Float() })
	}
	return distance
}

// CompareDistances returns the sign of d(a, b) − d(c, d).
func (p *Planes) CompareDistances(a, b, c, d Index) int {
	return p.exactSign(func(r ring) num {
		return r.Sub(p.exactSquaredDistance(r, a, p.exactPlace(r, b)), p.exactSquaredDistance(r, c, p.exactPlace(r, d)))
	})
}

// DistanceTo returns the distance from a point to a place, within 2^-40 of itself.
func (p *Planes) DistanceTo(v Index, to Vec) (distance float64) {
	step, size := p.Place(v).Sub(to), p.Points[v].Y
	// Place is off by u·size. If the step is longer than 2^-11·size, that is 2^-42 of it, and the arithmetic adds 4u.
	squared := inRange(step.Dot(step))
	if squared > 0x1p-22*size*size {
		return math.Sqrt(squared)
	}
	p.run(func(r ring) { distance = r.Round(p.exactSquaredDistance(r, v, to.exact(r))).Sqrt().Float() })
	return distance
}

// CompareDistancesTo returns the sign of d(a, to) − d(b, to).
func (p *Planes) CompareDistancesTo(a, b Index, to Vec) int {
	s, t := p.DistanceTo(a, to), p.DistanceTo(b, to)
	// The bound is twice their errors, and the slack is for distances that are subnormal.
	if sign := beyond(s-t, 0x1p-39*(s+t)+underflowSlack); sign != 0 {
		return sign
	}
	return p.exactSign(func(r ring) num {
		return r.Sub(p.exactSquaredDistance(r, a, to.exact(r)), p.exactSquaredDistance(r, b, to.exact(r)))
	})
}

// orientToBound: u and v are within 2u of their lengths. w is within u of its own, plus u·|c.Y| from
// Place. The arithmetic errs by 5u of the permanent, which is below 6u of the product of the lengths.
// That is 11u in all. A length below 2^-511 may be lost to underflow, but the other two are below
// 2^51, so the whole error is then below the 2^-400 beside this bound.
const orientToBound = 32 * unit

// OrientTo is Orient for a place in space.
func (p *Planes) OrientTo(a, b, c Index, to Vec) int {
	u, v, w := p.step(a, c), p.step(b, c), to.Sub(p.Place(c))
	size := u.Length() * v.Length() * (w.Length() + math.Abs(p.Points[c].Y))
	sign := beyond(u.Cross(v).Dot(w), orientToBound*size+0x1p-400)
	if sign != 0 && !p.Wild && p.Gap+to.largest() < WildSize {
		return sign
	}
	return p.exactSign(func(r ring) num {
		o := p.exactPlace(r, c)
		return p.exactPlace(r, a).sub(r, o).cross(r, p.exactPlace(r, b).sub(r, o)).dot(r, to.exact(r).sub(r, o))
	})
}

// Holds reports whether a place is on the segment between two points, which may be one.
func (p *Planes) Holds(a, b Index, to Vec) (holds bool) {
	p.run(func(r ring) {
		u, v := p.exactPlace(r, a).sub(r, to.exact(r)), p.exactPlace(r, b).sub(r, to.exact(r))
		holds = u.cross(r, v).isZero(r) && r.Sign(u.dot(r, v)) <= 0
	})
	return holds
}

// Circumsphere returns the centre and the radius of the sphere through a tetrahedron.
func (p *Planes) Circumsphere(t [4]Index) (centre Vec, radius float64) {
	// Along a path that changes plane only once, the bisectors are well apart.
	var path [4]Index
	first, last := 0, 3
	for _, v := range t {
		if p.Of[v] == 0 {
			path[first], first = v, first+1
		} else {
			path[last], last = v, last-1
		}
	}
	var normals [3]Vec
	var offsets [3]float64
	var from Vec
	underflows := false
	for i := range normals {
		edge, to := p.step(path[i+1], path[i]), p.step(path[i+1], path[0])
		// An edge that is nearly subnormal has lost its direction, however large the sphere.
		underflows = underflows || edge.largest() < underflowSlack
		normals[i] = edge.Unit()
		offsets[i], from = normals[i].Dot(from.Add(to))/2, to
	}
	yz, zx, xy := normals[1].Cross(normals[2]), normals[2].Cross(normals[0]), normals[0].Cross(normals[1])
	det := yz.Dot(normals[0])
	centre = yz.Scale(offsets[0]).Add(zx.Scale(offsets[1])).Add(xy.Scale(offsets[2])).Scale(1 / det)
	// No point of the tetrahedron is more than 2R from path[0], for the radius R. A normal is within 6u, and
	// its offset within 12u·R besides, so the true centre misses each computed bisector by 18u·R at most.
	// Solving magnifies each of the three by 1/det, and Cramer's rule rounds by 44u·R/det.
	// So the error is below 2^7·u·R/det, which for this det is Fine.
	squared := inRange(centre.Dot(centre))
	if squared > 0 && math.Abs(det) > 0x1p-15 && !underflows {
		return centre.Add(p.Place(path[0])), math.Sqrt(squared)
	}
	p.run(func(r ring) {
		o := p.exactPlace(r, path[0])
		a, b, c := p.exactPlace(r, path[1]).sub(r, o), p.exactPlace(r, path[2]).sub(r, o), p.exactPlace(r, path[3]).sub(r, o)
		bc := b.cross(r, c)
		det := twice(r, a.dot(r, bc))
		// The centre is o + (|a|²·b×c + |b|²·c×a + |c|²·a×b) / det.
		sum := bc.scale(r, a.dot(r, a))
		sum = sum.add(r, c.cross(r, a).scale(r, b.dot(r, b)))
		sum = sum.add(r, a.cross(r, b).scale(r, c.dot(r, c)))
		_, length := sum.round(r)
		sum = sum.add(r, o.scale(r, det))
		coordinate := func(k int) float64 { return r.Round(sum[k]).Div(r.Round(det)).Float() }
		centre, radius = Vec{coordinate(0), coordinate(1), coordinate(2)}, length.Div(r.Round(det).Abs()).Float()
	})
	return centre, radius
}
