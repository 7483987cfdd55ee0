package predicates

import (
	"cmp"
	"math"
	"slices"

	"emptycircle/predicates/internal/exact"
)

// Sphere is a table of vectors that are not zero, with the predicates of Caroli,
// de Castro, Loriot, Teillaud and Wormser. In homogeneous coordinates a row p is
// the point (p, |p|) of the sphere (their section 4.1) or, if Weighted, the point
// (p, 1) itself (section 4.2).
type Sphere struct {
	Calc
	Weighted bool
	// Units holds the Unit of each row.
	Rows, Units []Vec
	// Ties counts the calls of InCircle on coplanar points.
	Ties int
	// rests keeps the latest results of latestRest, each where its index falls.
	rests *[1024]struct{ row, rest Vec }
	// allRests has every one, during a Survey.
	allRests []Vec
	// sides is scratch space for Area.
	sides []Vec
	// tangents is the latest frame at a site: east, north and up.
	tangents [3]Vec
}

// chordError bounds the length of the error of Chord, beyond 2u of each coordinate. Each
// rest brings 64u², and the two subtractions round by 7u² each beyond that 2u: 142u² of these 256u².
const chordError = 0x1p-98

// Survey runs some work that measures at every site and changes none. It makes that work quicker, by a table that it then drops.
func (s *Sphere) Survey(work func()) {
	if !s.Weighted {
		s.allRests = make([]Vec, len(s.Rows))
	}
	for v := range s.allRests {
		s.allRests[v] = s.Rows[v].beyondUnit(s.Units[v])
	}
	work()
	s.allRests = nil
}

// rest returns what Units leaves out of a direction, within 64u².
func (s *Sphere) rest(v Index) Vec {
	if s.allRests != nil {
		return s.allRests[v]
	}
	return s.latestRest(v)
}

func (s *Sphere) latestRest(v Index) Vec {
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
//
// A coordinate is within 37u² of that of u. The length in two parts is within 15u², from the sums of the
// low parts and from stopping after one of Newton's steps. The remainder rounds by 6u². It is at most 3.5u
// of the coordinate, and dividing by the rounded length errs by 4.5u of that: 16u².
func (a Vec) beyondUnit(u Vec) Vec {
	p := a.Scale(unitScale(a.largest()))
	xx, xLow := exact.TwoSquare(p.X)
	yy, yLow := exact.TwoSquare(p.Y)
	zz, zLow := exact.TwoSquare(p.Z)
	sum, first := exact.TwoSum(xx, yy)
	sum, second := exact.TwoSum(sum, zz)
	sumLow := first + second + xLow + yLow + zLow

	length := math.Sqrt(sum)
	square, squareLow := exact.TwoSquare(length)
	lengthLow := (sum - square - squareLow + sumLow) / (2 * length)

	inverse := 1 / length
	rest := func(x, rounded float64) float64 {
		back, backLow := exact.TwoProduct(rounded, length)
		return (x - back - backLow - rounded*lengthLow) * inverse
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

// Compare orders points by x, then y, then z. It is the order that breaks ties.
func (s *Sphere) Compare(a, b Index) (sign int) {
	p, q := s.Rows[a], s.Rows[b]
	if s.Weighted || p == q {
		return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y), cmp.Compare(p.Z, q.Z))
	}
	// Each coordinate is within 3.5u.
	sign = beyond(s.Units[a].X-s.Units[b].X, 8*unit)
	if sign != 0 {
		return sign
	}
	s.run(func(r ring) {
		u, v := p.exact(r), q.Scale(-1).exact(r)
		uu, vv := u.dot(r, u), v.dot(r, v)
		sign = 0
		for k := 0; k < 3 && sign == 0; k++ {
			sign = exact.SignOfSum(r, root(u[k], vv), root(v[k], uu))
		}
	})
	return sign
}

// GeodesicSide returns 1 if c lies left of the great circle from a to b, −1 if
// right, and 0 if on it. A triangle's empty cap is less than a hemisphere if it is 1.
func (s *Sphere) GeodesicSide(a, b, c Index) int {
	o := s.Units[c]
	u, v := s.Units[a].Sub(o), s.Units[b].Sub(o)
	// This is the orientation test of Caroli and others, section 4. Each difference is off by 7u, which
	// moves it by 7u·(|u| + |v| + 7u). Their rounding, o and the arithmetic add 12u·|u||v|, and as
	// the lengths are at most 2, their product is at most their sum.
	if sign := beyond(u.Cross(v).Dot(o), 32*unit*(u.Length()+v.Length()+8*unit)); sign != 0 {
		return sign
	}
	return s.exactSign(func(r ring) num { return s.Rows[a].exact(r).cross(r, s.Rows[b].exact(r)).dot(r, s.Rows[c].exact(r)) })
}

// IsBetween reports whether c lies on the shorter arc from a to b, which are not opposite.
func (s *Sphere) IsBetween(a, b, c Index) (between bool) {
	if s.GeodesicSide(a, b, c) != 0 {
		return false
	}
	s.run(func(r ring) {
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
	s.run(func(r ring) {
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
