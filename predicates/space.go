package predicates

import (
	"math"
	"slices"

	"emptycircle/predicates/internal/exact"
)

// Space is a table of points of a Euclidean space, with coordinates no larger than 2.
type Space struct {
	Calc
	Dimension int
	// Coordinates holds the flat rows.
	Coordinates []float64
	floats      matrix
	rows        square
}

// Row returns the coordinates of a point.
func (s *Space) Row(v Index) []float64 { return s.Coordinates[int(v)*s.Dimension:][:s.Dimension] }

// Compare orders points by their coordinates. It is the order that breaks ties.
func (s *Space) Compare(a, b Index) int { return slices.Compare(s.Row(a), s.Row(b)) }

func (s *Space) vec(v Index) Vec {
	p := (*[3]float64)(s.Coordinates[3*int(v):])
	return Vec{p[0], p[1], p[2]}
}

// tripleStaticError bounds the squared error of a triple product of differences, over the product of their
// squared lengths. A term carries three differences, two products and three sums: 8u of the permanent,
// which is below 1.16 times the product of the lengths. And (8·1.16)² < 100.
const tripleStaticError = 100 * unit * unit

// Orient returns the sign of the volume of a simplex: the orientation test of Bogdanov and others, section 5.1.
func (s *Space) Orient(simplex []Index) int {
	if len(simplex) == 4 {
		o := s.vec(simplex[0])
		a, b, c := s.vec(simplex[1]).Sub(o), s.vec(simplex[2]).Sub(o), s.vec(simplex[3]).Sub(o)
		det := a.Cross(b).Dot(c)
		if det*det > tripleStaticError*a.Dot(a)*b.Dot(b)*c.Dot(c)+SketchSlack {
			return beyond(det, 0)
		}
	}
	return s.determinant(simplex[1:], simplex[0])
}

// inSphereStaticError: a term is a lift, within 5u, times a triple product, within 8u of its permanent.
// That product and two sums make 16u. The permanent of all four terms is below 1.16·|a||b||c||d| times the
// sum of the lengths, whose square is at most four times the sum of the lifts. And 4·(16·1.16)² < 1500.
const inSphereStaticError = 1500 * unit * unit

// QuickInSphere is the static filter of InSphere in three dimensions. It returns 0 if it is not sure.
func (s *Space) QuickInSphere(simplex *[4]Index, p Index) int {
	var signs [1]int8
	s.QuickInSpheres(simplex[:], []int32{0}, p, signs[:])
	return int(signs[0])
}

// QuickInSpheres is QuickInSphere for some of a flat list of tetrahedra, by their numbers. It writes a sign for each.
func (s *Space) QuickInSpheres(corners []Index, numbers []int32, p Index, signs []int8) {
	o, coordinates := s.vec(p), s.Coordinates
	from := func(v Index) Vec {
		q := coordinates[3*int(v) : 3*int(v)+3 : 3*int(v)+3]
		return Vec{q[0] - o.X, q[1] - o.Y, q[2] - o.Z}
	}
	for i, number := range numbers {
		simplex := corners[4*int(number) : 4*int(number)+4 : 4*int(number)+4]
		a, b, c, d := from(simplex[0]), from(simplex[1]), from(simplex[2]), from(simplex[3])
		la, lb, lc, ld := a.Dot(a), b.Dot(b), c.Dot(c), d.Dot(d)
		ab, cd := a.Cross(b), c.Cross(d)
		det := (ld*ab.Dot(c) - lc*ab.Dot(d)) + (lb*cd.Dot(a) - la*cd.Dot(b))
		sure := det*det > inSphereStaticError*(la*lb)*(lc*ld)*(la+lb+lc+ld)+SketchSlack
		signs[i] = int8((2*bit(det < 0) - 1) * bit(sure))
	}
}

// InSphere returns 1 if p lies inside the sphere of a positive simplex, and −1 if
// outside (Bogdanov and others, section 5.1). Ties are broken as perturbation.go explains.
func (s *Space) InSphere(simplex []Index, p Index) int {
	if sign := s.determinant(simplex, p); sign != 0 {
		return (1 - s.Dimension%2*2) * sign
	}
	// With p in the first row, its cofactor is the simplex's orientation, 1, and stands for "outside".
	sites := [mostTied]Index{p}
	n := copy(sites[1:], simplex)
	tie := rank(sites[:n+1], s.Compare)
	return -tie.firstCofactor(func(others [mostTied]Index) int { return s.Orient(others[:n]) })
}

// doubleDoubleError: the differences are exact. A lift has a product and up to five sums, 23u², and the
// expansion adds 119u² of the permanent. That the permanent comes from floats changes it by under 64u.
const doubleDoubleError = 512 * unit * unit

// determinant returns the sign of that of some points less an origin. If they
// are one more than the dimension, their squared lengths are the last column.
func (s *Space) determinant(points []Index, origin Index) int {
	if sign := s.eliminate(points, origin); sign != 0 {
		return sign
	}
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
	// A term has at most n differences, each within u, and one lift, within 3u and five sums.
	// The expansion adds n²u. Coordinates up to 2 keep every entry below the 2^8 that it asks for.
	if sign := beyond(det, float64(n*n+n+8)*unit*permanent+underflowSlack); sign != 0 {
		return sign
	}
	// Thin simplices in many dimensions often need a few more digits, and exact minors are dear there.
	if n > 4 {
		var rows [order][order]exact.DoubleDouble
		for i, v := range points {
			for k, x := range s.Row(v) {
				rows[i][k] = exact.Difference(x, o[k], 0)
				rows[i][d] = rows[i][d].Add(rows[i][k].Mul(rows[i][k]))
			}
		}
		if sign := beyond(expandDoubleDouble(&rows, n).High, doubleDoubleError*permanent+0x1p-900); sign != 0 {
			return sign
		}
	}
	return s.exactSign(func(r ring) num {
		var rows exactMatrix
		for i, v := range points {
			for k, x := range s.Row(v) {
				rows[i][k] = r.Diff(x, o[k])
			}
			if n > d {
				rows[i][d] = s.gap(r, v, origin)
			}
		}
		return rows.expand(r, n)
	})
}

// eliminate is the first filter of determinant. A difference is within u, and a lift within 3u and five sums.
func (s *Space) eliminate(points []Index, origin Index) int {
	var squares [order]float64
	d, o := s.Dimension, s.Row(origin)
	for i, v := range points {
		row, lift := &s.rows[i], 0.0
		for k, x := range s.Coordinates[int(v)*d:][:len(o)] {
			x -= o[k]
			row[k], lift = x, lift+x*x
			squares[k] += x * x
		}
		row[d] = lift
		squares[d] += lift * lift
	}
	return s.rows.sign(len(points), &squares, 8*unit)
}

func (s *Space) gap(r ring, a, b Index) num {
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
	s.run(func(r ring) {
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
			pivot := slices.IndexFunc(rows[i][:s.Dimension], func(x num) bool { return r.Sign(x) != 0 })
			widens = pivot >= 0
			if !widens {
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
