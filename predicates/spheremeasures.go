package predicates

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// Spread returns the squared chord between two directions, or NaN. It is within 15u: for a chord above
// 2^-47, chordError is 4u, so the chord is within 6u, and the sum of squares adds 3u.
func (s *Sphere) Spread(a, b Index) float64 {
	chord := s.Chord(a, b)
	if squared := chord.Dot(chord); squared > 0x1p-94 {
		return squared
	}
	return math.NaN()
}

// QuickClosest is the filter for nearest neighbours. It returns the nearest to q of best and its rivals, if floats are sure that there is only one.
func (s *Sphere) QuickClosest(q, best Index, rivals []Index) (closest Index, sure bool) {
	// A cosine is off by 10u at most: 3.5u from each direction, and 3u from the arithmetic.
	at := s.Units[q]
	greatest, unsure := at.Dot(s.Units[best]), 0
	for _, rival := range rivals {
		cosine := at.Dot(s.Units[rival])
		unsure += bit(math.Abs(cosine-greatest) <= 24*unit)
		if cosine > greatest {
			best, greatest = rival, cosine
		}
	}
	return best, unsure == 0
}

// wideChord returns the length of a chord at any magnitude.
func (s *Sphere) wideChord(a, b Index) (length wide) {
	if squared := s.Spread(a, b); squared > 0 {
		return exact.Widen(math.Sqrt(squared))
	}
	if s.Rows[a] == s.Rows[b] {
		return length
	}
	// So short a chord is the sine of its angle.
	s.run(func(r ring) {
		p, q := s.Rows[a].exact(r), s.Rows[b].exact(r)
		_, length = p.cross(r, q).round(r)
		length = length.Div(r.Round(p.dot(r, p)).Mul(r.Round(q.dot(r, q))).Sqrt())
	})
	return length
}

// Distance returns the angle between two rows.
func (s *Sphere) Distance(a, b Index) float64 {
	chord := math.Sqrt(s.Spread(a, b))
	if math.IsNaN(chord) {
		return s.wideChord(a, b).Float()
	}
	return 2 * atan2(chord, s.Units[a].Add(s.Units[b]).Length())
}

// CompareDistances returns the sign of the angle ab minus the angle cd.
func (s *Sphere) CompareDistances(a, b, c, d Index) (sign int) {
	sign = CompareSpreads(s.Spread(a, b), s.Spread(c, d))
	if sign != 0 {
		return sign
	}
	s.run(func(r ring) {
		p, q, u, v := s.Rows[a].exact(r), s.Rows[b].Scale(-1).exact(r), s.Rows[c].exact(r), s.Rows[d].exact(r)
		pp, qq, uu, vv := p.dot(r, p), q.dot(r, q), u.dot(r, u), v.dot(r, v)
		if a != c {
			qq, vv = r.Mul(pp, qq), r.Mul(uu, vv)
		}
		sign = exact.SignOfSum(r, root(u.dot(r, v), qq), root(p.dot(r, q), vv))
	})
	return sign
}

// ComparePulls is Hyperbolic.ComparePulls for directions.
func (s *Sphere) ComparePulls(q, hub, a, b Index) (sign int) {
	sign = comparePulls(s.Spread(q, hub), s.Spread(q, a), s.Spread(q, b), s.Spread(hub, a), s.Spread(hub, b))
	if sign != 0 {
		return sign
	}
	s.run(func(r ring) {
		x, h, u, v := s.Rows[q].exact(r), s.Rows[hub].exact(r), s.Rows[a].exact(r), s.Rows[b].exact(r)
		hh, xh, xu, xv, hu, hv := h.dot(r, h), x.dot(r, h), x.dot(r, u), x.dot(r, v), h.dot(r, u), h.dot(r, v)
		sign = exact.SignOfSum(r,
			root(cross(r, xv, xh, hv, hh), u.dot(r, u)),
			root(cross(r, xh, xu, hh, hu), v.dot(r, v)),
			root(cross(r, xu, xv, hu, hv), hh),
		)
	})
	return sign
}

// CompareDots returns the sign of q·a − q·b, for the rows as they are.
func (s *Sphere) CompareDots(q, a, b Index) int {
	// The direction is off by 3.5u in each coordinate, the difference by u and the sum by 3u.
	x, step := s.Units[q], s.Rows[a].Sub(s.Rows[b])
	if sign := beyond(x.Dot(step), 8*unit*x.abs().Dot(step.abs())+0x1p-900*step.largest()+underflowSlack); sign != 0 {
		return sign
	}
	return s.exactSign(func(r ring) num { return s.Rows[q].exact(r).dot(r, s.Rows[a].minus(r, s.Rows[b])) })
}

// homogeneous returns a row and its last coordinate, to so many bits.
func (s *Sphere) homogeneous(r ring, v Index, bits int) (exactVec, num) {
	p := s.Rows[v].exact(r)
	if s.Weighted {
		return p, r.Float(1)
	}
	return p, exact.SquareRoot(r, p.dot(r, p), bits)
}

// Bisector returns the unit normal of the great circle between two cells, on the side of a.
func (s *Sphere) Bisector(a, b Index) (normal Vec) {
	step, _, _, slack := s.spokes(a, b, b, b)
	// The direction is then within 2^-44.
	if step.largest() > 0x1p45*slack+0x1p-400 && step.largest() < 0x1p400 {
		return step.Unit()
	}
	bits := 48 - s.wideChord(a, b).Log2()
	s.run(func(r ring) {
		p, pw := s.homogeneous(r, a, bits)
		q, qw := s.homogeneous(r, b, bits)
		normal, _ = p.scale(r, qw).add(r, q.scale(r, r.Sub(r.Float(0), pw))).round(r)
	})
	return normal
}

// Cap returns the outward unit normal of a triangle, which is its Voronoi vertex,
// and the angle from that to the corners: if Weighted, to the nearest of them.
func (s *Sphere) Cap(a, b, c Index) (centre Vec, radius float64) {
	u, v, _, slack := s.spokes(b, c, a, a)
	normal := u.Cross(v)
	uu, vv, ww := u.Dot(u), v.Dot(v), u.Sub(v).Dot(u.Sub(v))
	// Long sides are each within 10u, so the normal is within 23u·|u||v|. If it
	// keeps 2^-12 of that product, it is within 2^-36 of its own length.
	nn := normal.Dot(normal)
	isLong := uu*vv > 0x1p100*slack*slack*(uu+vv)
	isFat := nn > 0x1p-24*uu*vv+0x1p-800
	// The sine of the radius is the product of the sides over four times the area.
	var sine float64
	if isLong && isFat {
		centre, sine = normal.Unit(), math.Sqrt(uu*vv/nn*ww)/2
	} else {
		centre, sine = s.exactCap(a, b, c)
	}
	if s.Weighted {
		return centre, min(centre.Angle(s.Units[a]), centre.Angle(s.Units[b]), centre.Angle(s.Units[c]))
	}
	return centre, atan2(sine, centre.Dot(s.Units[a]))
}

func (s *Sphere) exactCap(a, b, c Index) (centre Vec, sine float64) {
	// The normal is at least half the product of the sides.
	sides := s.wideChord(a, b).Mul(s.wideChord(b, c)).Mul(s.wideChord(c, a))
	s.run(func(r ring) {
		bits := 48 - sides.Log2()
		p, pw := s.homogeneous(r, a, bits)
		q, qw := s.homogeneous(r, b, bits)
		x, xw := s.homogeneous(r, c, bits)
		var area wide
		centre, area = p.cross(r, q).scale(r, xw).add(r, q.cross(r, x).scale(r, pw)).add(r, x.cross(r, p).scale(r, qw)).round(r)
		sine = sides.Div(area.Div(r.Round(pw).Mul(r.Round(qw)).Mul(r.Round(xw)))).Float() / 2
	})
	return centre, sine
}
