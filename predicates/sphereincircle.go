package predicates

import (
	"math"
	"math/bits"

	"emptycircle/predicates/internal/exact"
)

// The in-circle test of the sphere is the orientation of four points in space: the
// power test of Caroli and others, sections 3 and 4, with their determinant (1).

// InCircle returns 1 if d lies beyond the plane of a, b and c, on the side from
// which they turn counter-clockwise. It is 0 only if two are at one place.
// Ties are broken as perturbation.go explains.
func (s *Sphere) InCircle(a, b, c, d Index) int {
	if o := &s.Rows[d]; *o == s.Rows[a] || *o == s.Rows[b] || *o == s.Rows[c] {
		return 0
	}
	if sign := s.volume(a, b, c, d); sign != 0 {
		return sign
	}
	s.Ties++
	return s.perturbedVolume([4]Index{a, b, c, d})
}

// OnCircle reports whether four points are on one circle.
func (s *Sphere) OnCircle(a, b, c, d Index) bool { return s.volume(a, b, c, d) == 0 }

// Winding tells the two ways round the circle through three directions apart, as 1 and −1.
func (s *Sphere) Winding(a, b, c Index) (sign int) {
	if sign := s.GeodesicSide(a, b, c); sign != 0 {
		return sign
	}
	// Of the three steps round a great circle, at most one is half a turn or more. The other two tell its axis.
	s.run(func(r ring) {
		p, q, x := s.Rows[a].exact(r), s.Rows[b].exact(r), s.Rows[c].exact(r)
		first, second, third := p.cross(r, q), q.cross(r, x), x.cross(r, p)
		sign = 0
		for k := 0; k < 3 && sign == 0; k++ {
			sign = r.Sign(first[k]) + r.Sign(second[k]) + r.Sign(third[k])
		}
	})
	return max(min(sign, 1), -1)
}

// volume is InCircle without its rule for ties. The float determinants have
// the rows a − d, b − d and c − d, so they are negative when d is beyond.
func (s *Sphere) volume(a, b, c, d Index) int {
	// The static filter.
	table, absolute := s.floatPoints()
	o := table[d]
	u, v, w := table[a].Sub(o), table[b].Sub(o), table[c].Sub(o)
	det, size := u.Cross(v).Dot(w), u.Dot(u)+v.Dot(v)+w.Dot(w)
	if det*det > size*size*(sphereStaticError*size+absolute)+SketchSlack {
		return -beyond(det, 0)
	}
	// Weighted points that share a coordinate are in one plane.
	if s.Weighted && u.abs().Add(v.abs()).Add(w.abs()).hasZero() {
		return 0
	}

	// The same in floats, on chords that keep their digits however close the points are. A product carries
	// 2u from each factor, and the arithmetic 5u. The chords' absolute error moves the determinant by that
	// times the sum of the products of two lengths, which is at most size.
	u, v, w, slack := s.spokes(a, b, c, d)
	det, size = u.Cross(v).Dot(w), u.Dot(u)+v.Dot(v)+w.Dot(w)
	bound := 12*unit*permanent(u, v, w) + 2*slack*(size+slack) + 0x1p-750
	if sign := beyond(det, bound); sign != 0 {
		return -sign
	}

	if s.isTrapezium(a, b, c, d) || s.isTrapezium(a, c, b, d) || s.isTrapezium(a, d, b, c) {
		return 0
	}
	points := [4]Index{a, b, c, d}
	if sign := s.doubleDoubleVolume(points); sign != 0 {
		return sign
	}
	return s.exactVolume(points, [4]move{})
}

// isTrapezium reports whether b and d are the mirror images of a and c in one plane of coordinates, the usual cause of a tie.
func (s *Sphere) isTrapezium(a, b, c, d Index) bool {
	p, q, u, v := &s.Rows[a], &s.Rows[b], &s.Rows[c], &s.Rows[d]
	if p.abs() != q.abs() || u.abs() != v.abs() {
		return false
	}
	mirrors := bit(p.X != q.X || u.X != v.X) + bit(p.Y != q.Y || u.Y != v.Y) + bit(p.Z != q.Z || u.Z != v.Z)
	return mirrors == 1
}

// doubleDoubleVolume is the filter of volume in double-doubles. It is for grids of longitude
// and latitude, whose every cell misses being a tie only by the rounding of its corners.
func (s *Sphere) doubleDoubleVolume(points [4]Index) int {
	table, _ := s.floatPoints()
	o := table[points[3]]
	var x, y, z [3]exact.DoubleDouble
	size := 0.0
	for i, v := range points[:3] {
		p, low := table[v], Vec{}
		if !s.Weighted {
			low = s.rest(v).Sub(s.rest(points[3]))
		}
		x[i] = exact.Difference(p.X, o.X, low.X)
		y[i] = exact.Difference(p.Y, o.Y, low.Y)
		z[i] = exact.Difference(p.Z, o.Z, low.Z)
		size += p.Sub(o).Dot(p.Sub(o))
	}
	var det exact.DoubleDouble
	for i := range 3 {
		j, k := (i+1)%3, (i+2)%3
		minor := x[j].Mul(y[k]).Add(x[k].Mul(y[j]).Neg())
		det = det.Add(z[i].Mul(minor))
	}
	// A term meets two products and three sums, which is 25u² of the permanent, and that is below size^(3/2).
	bound := 32*unit*unit*size*math.Sqrt(size) + 0x1p-750
	if !s.Weighted {
		// As in volume. The 4u allows for size having been taken without the rests.
		bound += 2 * chordError * (size + 4*unit)
	}
	return -beyond(det.High, bound)
}

// move names the homogeneous coordinate in which a point is perturbed, from the largest move to the smallest.
type move int

const (
	stays move = iota
	inwards
	alongX
	alongY
	alongZ
)

// exactVolume returns the sign of minus the determinant of four rows (x, y, z, w). For a point
// that moves it takes the unit row of that coordinate, which gives the coefficient of those moves.
//
// Only w may be irrational. So the expansion along that column is the sum a₁√α₁ + … + a₄√α₄
// of Caroli and others, section 4.1, where αᵢ = wᵢ² and aᵢ is the triple product of the other rows.
func (s *Sphere) exactVolume(points [4]Index, moves [4]move) (sign int) {
	s.run(func(r ring) {
		var rows [4]exactVec
		var wSquared [4]num
		for i, v := range points {
			xyz := [...]Vec{stays: s.Rows[v], inwards: {}, alongX: {X: 1}, alongY: {Y: 1}, alongZ: {Z: 1}}
			rows[i] = xyz[moves[i]].exact(r)
			switch {
			case moves[i] >= alongX:
				wSquared[i] = r.Float(0)
			case moves[i] == inwards || s.Weighted:
				wSquared[i] = r.Float(1)
			default:
				wSquared[i] = rows[i].dot(r, rows[i])
			}
		}
		a, b, c, d := rows[0], rows[1], rows[2], rows[3]
		ab, cd, zero := a.cross(r, b), c.cross(r, d), r.Float(0)
		bcd, acd := cd.dot(r, b), cd.dot(r, a)
		abd, abc := ab.dot(r, d), ab.dot(r, c)
		sign = exact.SignOfSum(r,
			root(bcd, wSquared[0]),
			root(r.Sub(zero, acd), wSquared[1]),
			root(abd, wSquared[2]),
			root(r.Sub(zero, abc), wSquared[3]),
		)
	})
	return sign
}

// perturbedVolume is volume for coplanar points, by the simulation of simplicity of Edelsbrunner and Mücke.
//
// Each point makes all four moves. Number the sixteen from 0, those of the greatest point first, and let
// move k have the size ε^(2^k). The determinant is then a polynomial in ε with one term for each set of
// moves, whose exponent is that set read as a binary number. The first term that is not 0 decides. There
// is one: a set that moves each point in a different coordinate has the coefficient ±1.
func (s *Sphere) perturbedVolume(points [4]Index) int {
	tie := rank(points[:], s.Compare)
	if tie.repeats {
		return 0
	}
	// The first term, the greatest point's move inwards, nearly always decides and has a filter.
	first := tie.cofactor(0, func(v [mostTied]Index) int { return s.GeodesicSide(v[0], v[1], v[2]) })
	if first != 0 {
		return first
	}
	for set := uint(2); set < 1<<16; set++ {
		moves, isTerm := movesOf(set, &tie)
		if !isTerm {
			continue
		}
		if sign := s.exactVolume(points, moves); sign != 0 {
			return sign
		}
	}
	return 0
}

// movesOf reads a set of moves, four bits to a point. No product in a determinant has
// two entries of one row or one column, so a set with two such moves is not a term.
func movesOf(set uint, tie *ranking) (moves [4]move, isTerm bool) {
	var columns uint
	for j, row := range tie.rows[:4] {
		own := set >> (4 * j) & 0b1111
		if own&(own-1) != 0 || own&columns != 0 {
			return moves, false
		}
		columns |= own
		moves[row] = move(bits.Len(own))
	}
	return moves, true
}
