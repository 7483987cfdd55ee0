package predicates

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// Sphere is a table of vectors that are not zero, with the predicates of Caroli,
// de Castro, Loriot, Teillaud and Wormser. In homogeneous coordinates a row p is
// the point (p, |p|) of the sphere or, if Weighted, the point (p, 1) itself.
type Sphere struct {
	Calc
	Weighted bool
	// Units holds the Unit of each row.
	Rows, Units []Vec
	// Ties counts the calls of InCircle on coplanar points.
	Ties int
	// rests keeps the latest results of rest, each where its index falls.
	rests *[1024]struct{ row, rest Vec }
}

// chordError bounds the error of Chord, beyond 2u of each coordinate.
const chordError = 0x1p-98

// rest returns what Units leaves out of a direction, within 64u².
func (s *Sphere) rest(v Index) Vec {
	if s.rests == nil {
		s.rests = new([1024]struct{ row, rest Vec })
	}
	kept := &s.rests[uint32(v)*0x9e3779b9>>22]
	if kept.row != s.Rows[v] {
		kept.row, kept.rest = s.Rows[v], s.Rows[v].beyondUnit(s.Units[v])
	}
	return kept.rest
}

// beyondUnit returns the direction of a minus u, its Unit.
func (a Vec) beyondUnit(u Vec) Vec {
	p := a.Scale(unitScale(a.largest()))
	xx, xLow := twoSquare(p.X)
	yy, yLow := twoSquare(p.Y)
	zz, zLow := twoSquare(p.Z)
	sum, first := twoSum(xx, yy)
	sum, second := twoSum(sum, zz)
	length := math.Sqrt(sum)
	square, squareLow := twoSquare(length)
	lengthLow, k := (sum-square-squareLow+(first+second+xLow+yLow+zLow))/(2*length), 1/length
	rest := func(x, rounded float64) float64 {
		back, backLow := twoProduct(rounded, length)
		return (x - back - backLow - rounded*lengthLow) * k
	}
	return Vec{rest(p.X, u.X), rest(p.Y, u.Y), rest(p.Z, u.Z)}
}

// Chord returns the direction of a minus that of b.
func (s *Sphere) Chord(a, b Index) Vec {
	return s.Units[a].Sub(s.Units[b]).Add(s.rest(a).Sub(s.rest(b)))
}

// spokes returns three points less a fourth, all times one power of two, and their absolute error.
func (s *Sphere) spokes(a, b, c, d Index) (u, v, w Vec, slack float64) {
	if !s.Weighted {
		o, low := s.Units[d], s.rest(d)
		u = s.Units[a].Sub(o).Add(s.rest(a).Sub(low))
		v = s.Units[b].Sub(o).Add(s.rest(b).Sub(low))
		w = s.Units[c].Sub(o).Add(s.rest(c).Sub(low))
		return u, v, w, chordError
	}
	o := s.Rows[d]
	u, v, w = s.Rows[a].Sub(o), s.Rows[b].Sub(o), s.Rows[c].Sub(o)
	k := unitScale(u.abs().Add(v.abs()).Add(w.abs()).largest())
	return u.Scale(k), v.Scale(k), w.Scale(k), 0
}

// Compare orders points by x, then y, then z.
func (s *Sphere) Compare(a, b Index) (sign int) {
	p, q := s.Rows[a], s.Rows[b]
	if s.Weighted || p == q {
		return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y), cmp.Compare(p.Z, q.Z))
	}
	if sign = beyond(s.Units[a].X-s.Units[b].X, 8*unit); sign != 0 {
		return sign
	}
	s.Run(func(r Ring) {
		u, v := p.exact(r), q.Scale(-1).exact(r)
		uu, vv := u.dot(r, u), v.dot(r, v)
		sign = 0
		for k := 0; k < 3 && sign == 0; k++ {
			sign = signOfSum(r, root{u[k], vv}, root{v[k], uu})
		}
	})
	return sign
}

// Sketch returns the table's sketch. It holds until the table grows.
//
// A determinant's arithmetic errs by 8u of its permanent, which is at most 1.16
// times the product of its rows' lengths. A difference of Units is off by δ = 8u,
// which moves the determinant by δ times the sum of the products of two lengths.
func (s *Sphere) Sketch() Sketch {
	table, absolute := s.sketched()
	return Sketch{Space: table, Relative: sphereRelative, Absolute: absolute}
}

const sphereRelative = 64 * unit * unit

func (s *Sphere) sketched() (table []Vec, absolute float64) {
	if s.Weighted {
		return s.Rows, 0
	}
	return s.Units, 1024 * unit * unit
}

// volume is InCircle without its rule for ties.
func (s *Sphere) volume(a, b, c, d Index) int {
	table, absolute := s.sketched()
	o := table[d]
	u, v, w := table[a].Sub(o), table[b].Sub(o), table[c].Sub(o)
	if det, size := u.Cross(v).Dot(w), u.Dot(u)+v.Dot(v)+w.Dot(w); det*det > size*size*(sphereRelative*size+absolute)+SketchSlack {
		return -beyond(det, 0)
	}
	if s.Weighted && u.abs().Add(v.abs()).Add(w.abs()).hasZero() {
		return 0
	}
	u, v, w, slack := s.spokes(a, b, c, d)
	// A product carries 2u from each factor, and the arithmetic 5u.
	if sign := beyond(u.Cross(v).Dot(w), 12*unit*permanent(u, v, w)+2*slack*(u.Dot(u)+v.Dot(v)+w.Dot(w)+slack)+0x1p-750); sign != 0 {
		return -sign
	}
	if s.isTrapezium(a, b, c, d) || s.isTrapezium(a, c, b, d) || s.isTrapezium(a, d, b, c) {
		return 0
	}
	if sign := s.fineVolume([4]Index{a, b, c, d}); sign != 0 {
		return sign
	}
	return s.exactVolume([4]Index{a, b, c, d}, [4]int{})
}

// isTrapezium reports whether b and d are the mirror images of a and c in one plane of coordinates, the usual cause of a tie.
func (s *Sphere) isTrapezium(a, b, c, d Index) bool {
	p, q, u, v := &s.Rows[a], &s.Rows[b], &s.Rows[c], &s.Rows[d]
	return p.abs() == q.abs() && u.abs() == v.abs() && bit(p.X != q.X || u.X != v.X)+bit(p.Y != q.Y || u.Y != v.Y)+bit(p.Z != q.Z || u.Z != v.Z) == 1
}

// fineVolume is the same filter in pairs of floats. It is for grids of longitude and
// latitude, whose every cell misses being a tie only by the rounding of its corners.
func (s *Sphere) fineVolume(points [4]Index) int {
	table, _ := s.sketched()
	o := table[points[3]]
	var x, y, z [3]twofold
	size := 0.0
	for i, v := range points[:3] {
		p, low := table[v], Vec{}
		if !s.Weighted {
			low = s.rest(v).Sub(s.rest(points[3]))
		}
		x[i], y[i], z[i] = twofoldDiff(p.X, o.X, low.X), twofoldDiff(p.Y, o.Y, low.Y), twofoldDiff(p.Z, o.Z, low.Z)
		size += p.Sub(o).Dot(p.Sub(o))
	}
	var det twofold
	for i := range 3 {
		j, k := (i+1)%3, (i+2)%3
		det = det.add(z[i].mul(x[j].mul(y[k]).add(x[k].mul(y[j]).negated())))
	}
	// Four operations deep, each errs by 8u² at most of the permanent, which is below size^1.5.
	bound := 32*unit*unit*size*math.Sqrt(size) + 0x1p-750
	if !s.Weighted {
		bound += 2 * chordError * (size + 4*unit)
	}
	return -beyond(det.high, bound)
}

// exactVolume returns minus the determinant of four homogeneous points. Where
// axes is not 0, a unit row stands in for the point: 1 is w, and 2 to 4 are x to z.
func (s *Sphere) exactVolume(points [4]Index, axes [4]int) (sign int) {
	s.Run(func(r Ring) {
		var rows [4]exactVec
		var terms [4]root
		for i, v := range points {
			rows[i] = [5]Vec{s.Rows[v], {}, {X: 1}, {Y: 1}, {Z: 1}}[axes[i]].exact(r)
			switch {
			case axes[i] > 1:
				terms[i].radicand = r.Float(0)
			case axes[i] == 1 || s.Weighted:
				terms[i].radicand = r.Float(1)
			default:
				terms[i].radicand = rows[i].dot(r, rows[i])
			}
		}
		ab, cd, zero := rows[0].cross(r, rows[1]), rows[2].cross(r, rows[3]), r.Float(0)
		terms[0].factor, terms[1].factor = cd.dot(r, rows[1]), r.Sub(zero, cd.dot(r, rows[0]))
		terms[2].factor, terms[3].factor = ab.dot(r, rows[3]), r.Sub(zero, ab.dot(r, rows[2]))
		sign = signOfSum(r, terms[:]...)
	})
	return sign
}

// InCircle returns 1 if d lies beyond the plane of a, b and c, on the side from
// which they turn counter-clockwise. It is 0 only if two are at one place.
//
// Ties are broken by moving every point infinitesimally, the greater the more:
// towards the origin and, far less, along each axis (Edelsbrunner and Mücke, 1990).
// So the two sides of sites on one circle get different diagonals.
func (s *Sphere) InCircle(a, b, c, d Index) int {
	if o := &s.Rows[d]; *o == s.Rows[a] || *o == s.Rows[b] || *o == s.Rows[c] {
		return 0
	}
	if sign := s.volume(a, b, c, d); sign != 0 {
		return sign
	}
	s.Ties++
	points, ranked, same := [4]Index{a, b, c, d}, []int32{0, 1, 2, 3}, false
	slices.SortFunc(ranked, func(i, j int32) int {
		sign := s.Compare(points[j], points[i])
		same = same || sign == 0
		return sign
	})
	// The first move nearly always decides, and has a filter.
	if rest := slices.Delete([]Index{a, b, c, d}, int(ranked[0]), int(ranked[0])+1); !same {
		if sign := s.GeodesicSide(rest[0], rest[1], rest[2]); sign != 0 {
			return sign * int(1-ranked[0]%2*2)
		}
	}
	// Each bit stands for one move of one point. Smaller sets of bits are larger terms.
	for moves := uint(2); !same && moves < 1<<16; moves++ {
		var axes [4]int
		for rank, i := range ranked {
			axes[i] = bits.Len(moves >> (4 * rank) & 15)
		}
		if bits.OnesCount(moves) == bits.OnesCount((moves|moves>>4|moves>>8|moves>>12)&15) &&
			bits.OnesCount(moves) == bits.OnesCount((moves|moves>>1|moves>>2|moves>>3)&0x1111) {
			if sign := s.exactVolume(points, axes); sign != 0 {
				return sign
			}
		}
	}
	return 0
}

// GeodesicSide returns 1 if c lies left of the great circle from a to b, −1 if
// right, and 0 if on it. A triangle's empty cap is less than a hemisphere if it is 1.
func (s *Sphere) GeodesicSide(a, b, c Index) int {
	o := s.Units[c]
	u, v := s.Units[a].Sub(o), s.Units[b].Sub(o)
	// The lengths are at most 2, so their product is at most their sum.
	if sign := beyond(u.Cross(v).Dot(o), 32*unit*(u.Length()+v.Length()+8*unit)); sign != 0 {
		return sign
	}
	return s.Sign(func(r Ring) Num { return s.Rows[a].exact(r).cross(r, s.Rows[b].exact(r)).dot(r, s.Rows[c].exact(r)) })
}

// IsBetween reports whether c lies on the shorter arc from a to b, which are not opposite.
func (s *Sphere) IsBetween(a, b, c Index) (between bool) {
	if s.GeodesicSide(a, b, c) != 0 {
		return false
	}
	s.Run(func(r Ring) {
		p, q, x := s.Rows[a].exact(r), s.Rows[b].exact(r), s.Rows[c].exact(r)
		normal := p.cross(r, q)
		between = !normal.isZero(r) && r.Sign(p.cross(r, x).dot(r, normal)) >= 0 && r.Sign(x.cross(r, q).dot(r, normal)) >= 0
	})
	return between
}

// IsCorner reports whether a vertex of a weighted triangulation, with its
// neighbours in order, is a corner of the convex hull: one that a broken tie has
// not merely lifted out of a face or an edge.
func (s *Sphere) IsCorner(v Index, around []Index) (corner bool) {
	// No true fold of the hull meets a point inside a face, and two meet one inside an edge.
	n, folds := len(around), 0
	for i := range n {
		if s.volume(v, around[i], around[(i+1)%n], around[(i+2)%n]) != 0 {
			if folds++; folds == 3 {
				return true
			}
		}
	}
	spokes := make([]exactVec, n)
	s.Run(func(r Ring) {
		for i, w := range around {
			spokes[i] = s.Rows[w].minus(r, s.Rows[v])
		}
		sum := Vec{}.exact(r)
		normal := sum
		for i, spoke := range spokes {
			if face := spoke.cross(r, spokes[(i+1)%n]); !face.isZero(r) {
				sum, normal = sum.add(r, face), face
			}
		}
		// At a corner of a solid, the sum of the faces' normals points away from every neighbour.
		if slices.ContainsFunc(spokes, func(spoke exactVec) bool { return r.Sign(spoke.dot(r, normal)) != 0 }) {
			corner = !slices.ContainsFunc(spokes, func(spoke exactVec) bool { return r.Sign(spoke.dot(r, sum)) >= 0 })
			return
		}
		// At a corner of a polygon, all are less than half a turn on from the first.
		turn := func(from, to exactVec) int { return r.Sign(from.cross(r, to).dot(r, normal)) }
		first := spokes[0]
		for _, spoke := range spokes {
			if turn(first, spoke) < 0 {
				first = spoke
			}
		}
		corner = !slices.ContainsFunc(spokes, func(spoke exactVec) bool { return cmp.Or(turn(first, spoke), r.Sign(first.dot(r, spoke))) < 0 })
	})
	return corner
}
