package predicates

import (
	"math"
	"slices"
)

// Space is a table of points of a Euclidean space, with coordinates no larger than 2.
type Space struct {
	Calc
	Dimension int
	// Coordinates holds the flat rows.
	Coordinates []float64
	floats      matrix
}

// Row returns the coordinates of a point.
func (s *Space) Row(v Index) []float64 { return s.Coordinates[int(v)*s.Dimension:][:s.Dimension] }

// Compare orders points by their coordinates. It is the order that breaks ties.
func (s *Space) Compare(a, b Index) int { return slices.Compare(s.Row(a), s.Row(b)) }

func (s *Space) vec(v Index) Vec {
	p := (*[3]float64)(s.Coordinates[3*int(v):])
	return Vec{p[0], p[1], p[2]}
}

// Orient returns the sign of the volume of a simplex.
func (s *Space) Orient(simplex []Index) int {
	if len(simplex) == 4 {
		o := s.vec(simplex[0])
		a, b, c := s.vec(simplex[1]).Sub(o), s.vec(simplex[2]).Sub(o), s.vec(simplex[3]).Sub(o)
		// The error is below 8u of the permanent, which is below 1.16 times the product of the lengths.
		if det := a.Cross(b).Dot(c); det*det > 100*unit*unit*a.Dot(a)*b.Dot(b)*c.Dot(c)+SketchSlack {
			return beyond(det, 0)
		}
	}
	return s.determinant(simplex[1:], simplex[0])
}

// QuickInSphere is InSphere in three dimensions, or 0 if a float filter is in doubt.
func (s *Space) QuickInSphere(simplex *[4]Index, p Index) int {
	o := s.vec(p)
	a, b, c, d := s.vec(simplex[0]).Sub(o), s.vec(simplex[1]).Sub(o), s.vec(simplex[2]).Sub(o), s.vec(simplex[3]).Sub(o)
	la, lb, lc, ld := a.Dot(a), b.Dot(b), c.Dot(c), d.Dot(d)
	ab, cd := a.Cross(b), c.Cross(d)
	// The error is below 16u of the permanent, which is below 1.16·|a||b||c||d| times the sum of the lengths.
	det := (ld*ab.Dot(c) - lc*ab.Dot(d)) + (lb*cd.Dot(a) - la*cd.Dot(b))
	return (bit(det < 0) - bit(det > 0)) * bit(det*det > 1500*unit*unit*(la*lb)*(lc*ld)*(la+lb+lc+ld)+SketchSlack)
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// InSphere returns 1 if p lies inside the sphere of a positive simplex, and −1 if
// outside. Ties are broken by raising the lifted points infinitesimally, the greater the more.
func (s *Space) InSphere(simplex []Index, p Index) int {
	if sign := s.determinant(simplex, p); sign != 0 {
		return (1 - s.Dimension%2*2) * sign
	}
	// Raising a corner puts p inside if p is on that corner's side of the others. Raising p puts it outside.
	var moved [order]Index
	for done := 0; ; {
		greatest, at := p, -1
		for i, v := range simplex {
			if done>>i&1 == 0 && s.Compare(v, greatest) > 0 {
				greatest, at = v, i
			}
		}
		if at < 0 {
			return -1
		}
		copy(moved[:], simplex)
		moved[at], done = p, done|1<<at
		if sign := s.Orient(moved[:len(simplex)]); sign != 0 {
			return sign
		}
	}
}

// determinant returns the sign of that of some points less an origin. If they
// are one more than the dimension, their squared lengths are the last column.
func (s *Space) determinant(points []Index, origin Index) int {
	n, d, o, m := len(points), s.Dimension, s.Row(origin), &s.floats
	for i, v := range points {
		lift := 0.0
		for k, x := range s.Row(v) {
			x -= o[k]
			m.value[i][k], m.size[i][k], lift = x, math.Abs(x), lift+x*x
		}
		m.value[i][d], m.size[i][d] = lift, lift
	}
	det, permanent := m.expand(n)
	// A difference carries u, and a lift 8u.
	if sign := beyond(det, float64(n*n+n+8)*unit*permanent+underflowSlack); sign != 0 {
		return sign
	}
	// Thin simplices in many dimensions often need a few more digits, and exact minors are dear there.
	if n > 4 {
		var fine [order][order]twofold
		for i, v := range points {
			for k, x := range s.Row(v) {
				fine[i][k] = twofoldDiff(x, o[k], 0)
				fine[i][d] = fine[i][d].add(fine[i][k].mul(fine[i][k]))
			}
		}
		if sign := beyond(expandTwofold(&fine, n).high, 512*unit*unit*permanent+0x1p-900); sign != 0 {
			return sign
		}
	}
	return s.Sign(func(r Ring) Num {
		var exact exactMatrix
		for i, v := range points {
			for k, x := range s.Row(v) {
				exact[i][k] = r.Diff(x, o[k])
			}
			if n > d {
				exact[i][d] = s.gap(r, v, origin)
			}
		}
		return exact.expand(r, n)
	})
}

func (s *Space) gap(r Ring, a, b Index) Num {
	sum, q := r.Float(0), s.Row(b)
	for k, x := range s.Row(a) {
		step := r.Diff(x, q[k])
		sum = r.Add(sum, r.Mul(step, step))
	}
	return sum
}

// Widens reports whether p lies off the flat that some independent points span.
func (s *Space) Widens(span []Index, p Index) (widens bool) {
	if len(span) == 0 {
		return true
	}
	n, o := len(span), s.Row(span[0])
	s.Run(func(r Ring) {
		// Elimination without division, which suits so few rows.
		var rows exactMatrix
		for i := range n {
			v := p
			if i+1 < n {
				v = span[i+1]
			}
			for k, x := range s.Row(v) {
				rows[i][k] = r.Diff(x, o[k])
			}
		}
		for i := range n {
			pivot := slices.IndexFunc(rows[i][:s.Dimension], func(x Num) bool { return r.Sign(x) != 0 })
			if widens = pivot >= 0; !widens {
				return
			}
			for j := i + 1; j < n; j++ {
				for k, factor := 0, rows[j][pivot]; k < s.Dimension && r.Sign(factor) != 0; k++ {
					rows[j][k] = cross(r, rows[j][k], factor, rows[i][k], rows[i][pivot])
				}
			}
		}
	})
	return widens
}
