package predicates

import (
	"math"
	"math/big"
)

// Area returns that of the cell of v, given its neighbours counter-clockwise, within Fine of itself.
func (s *Sphere) Area(v Index, around []Index) float64 {
	if len(around) == 0 {
		return 4 * math.Pi
	}
	if area, sure := s.gnomonicArea(v, around); sure {
		return area
	}
	area, turn := areaByTurning(s, v, around, func(x float64) near { return near{high: x} })
	if turn.cos.doubt+turn.sin.doubt < float64(Fine)*area {
		s.Stages.Expansion++
		return area
	}
	s.Stages.Big++
	// A side's normal loses as many bits as its two sites share.
	shared := 0
	for _, w := range around {
		shared = max(shared, -s.wideChord(v, w).log2())
	}
	// Ten million sides lose 30 bits more, and Fine needs 31. The second attempt reaches the least float.
	for _, bits := range [2]int{128, 1074} {
		precision := uint(bits + shared + 64)
		area, _ = areaByTurning(s, v, around, func(x float64) longFloat { return longFloat{big.NewFloat(x).SetPrec(precision)} })
		if area > math.Ldexp(1, -bits) {
			break
		}
	}
	return max(area, 0)
}

// gnomonicArea is the filter of Area. It works in the plane that touches the sphere at the
// site, where sides are straight and a tiny cell keeps all its digits. Thin cells, and
// those that reach a quarter turn from their site, are not sure.
func (s *Sphere) gnomonicArea(v Index, around []Index) (area float64, sure bool) {
	up, across := s.Units[v], Vec{X: 1}
	if math.Abs(up.X) > 0.6 {
		across = Vec{Y: 1}
	}
	east := across.Cross(up).Unit()
	north := up.Cross(east)

	// A side is the line x·X + y·Y = z. With the frame's own error, x and y are within 16u.
	// So is z, of itself if it is half a chord, and of 1 if it comes from a product.
	side := func(w Index) Vec {
		if s.Weighted {
			normal := s.Rows[w].Sub(s.Rows[v]).Unit()
			return Vec{normal.Dot(east), normal.Dot(north), -normal.Dot(up)}
		}
		chord := s.Chord(w, v)
		length := chord.Length()
		if length*unit < chordError {
			length = math.NaN()
		}
		return Vec{chord.Dot(east) / length, chord.Dot(north) / length, length / 2}
	}
	// A corner misses each of its two lines by 48u of its size at most, which the angle between them magnifies.
	type corner struct{ x, y, size, secant, slack float64 }
	meet := func(a, b Vec) (c corner) {
		sine := a.X*b.Y - a.Y*b.X
		c.x, c.y = (a.Z*b.Y-a.Y*b.Z)/sine, (a.X*b.Z-a.Z*b.X)/sine
		c.size, c.secant = math.Abs(c.x)+math.Abs(c.y), math.Sqrt(1+c.x*c.x+c.y*c.y)
		c.slack = 96 * unit * (c.size + float64(bit(s.Weighted))) / max(sine, 0)
		return c
	}

	last, first := side(around[len(around)-1]), side(around[0])
	start := meet(last, first)
	line, from, bound := first, start, 0.0
	for i := range around {
		to := start
		if i+1 < len(around) {
			next := side(around[i+1])
			to, line = meet(line, next), next
		}
		// The triangle between the site and one side, by Van Oosterom and Strackee's formula.
		cosines := from.secant*to.secant + from.secant + to.secant + 1 + from.x*to.x + from.y*to.y
		area += 2 * math.Atan2(from.x*to.y-from.y*to.x, cosines)
		// The sphere has every length shorter than the plane has.
		bound += (from.slack + to.slack) * (from.size + to.size)
		from = to
	}
	return area, bound < float64(Fine)*area
}

// precise is a number with more digits than a float.
type precise[T any] interface {
	add(T) T
	sub(T) T
	mul(T) T
	over(T) T
	root() T
	float() float64
}

type preciseVec[T precise[T]] [3]T

func (a preciseVec[T]) sub(b preciseVec[T]) preciseVec[T] {
	return preciseVec[T]{a[0].sub(b[0]), a[1].sub(b[1]), a[2].sub(b[2])}
}

func (a preciseVec[T]) dot(b preciseVec[T]) T {
	return a[0].mul(b[0]).add(a[1].mul(b[1])).add(a[2].mul(b[2]))
}

func (a preciseVec[T]) cross(b preciseVec[T]) preciseVec[T] {
	minor := func(i, j int) T { return a[i].mul(b[j]).sub(a[j].mul(b[i])) }
	return preciseVec[T]{minor(1, 2), minor(2, 0), minor(0, 1)}
}

func (a preciseVec[T]) unit() preciseVec[T] {
	length := a.dot(a).root()
	return preciseVec[T]{a[0].over(length), a[1].over(length), a[2].over(length)}
}

// rotation is an angle, held so that adding needs no transcendental function.
type rotation[T precise[T]] struct{ cos, sin T }

// areaByTurning returns what a cell's outline lacks of turning once round, which is its area (Gauss and
// Bonnet). It needs no corners, so lunes and hemispheres are like any cell. It also returns the whole turn.
func areaByTurning[T precise[T]](s *Sphere, v Index, around []Index, number func(float64) T) (area float64, turn rotation[T]) {
	place := func(w Index) preciseVec[T] {
		row := preciseVec[T]{number(s.Rows[w].X), number(s.Rows[w].Y), number(s.Rows[w].Z)}
		if s.Weighted {
			return row
		}
		return row.unit()
	}
	own := place(v)
	normal := place(around[len(around)-1]).sub(own).unit()
	turn, rough := rotation[T]{number(1), number(0)}, 2*math.Pi
	for _, w := range around {
		next := place(w).sub(own).unit()
		axis := normal.cross(next)
		cos, sin := normal.dot(next), axis.dot(axis).root()
		turn = rotation[T]{turn.cos.mul(cos).sub(turn.sin.mul(sin)), turn.sin.mul(cos).add(turn.cos.mul(sin))}
		rough -= math.Atan2(sin.float(), cos.float())
		normal = next
	}
	area = -math.Atan2(turn.sin.float(), turn.cos.float())
	return area + 2*math.Pi*math.Round((rough-area)/(2*math.Pi)), turn
}

func (a near) float() float64 { return a.high }

// longFloat has a precision that is chosen beforehand, and any exponent.
type longFloat struct{ value *big.Float }

func (a longFloat) add(b longFloat) longFloat { return longFloat{new(big.Float).Add(a.value, b.value)} }
func (a longFloat) sub(b longFloat) longFloat { return longFloat{new(big.Float).Sub(a.value, b.value)} }
func (a longFloat) mul(b longFloat) longFloat { return longFloat{new(big.Float).Mul(a.value, b.value)} }
func (a longFloat) over(b longFloat) longFloat {
	return longFloat{new(big.Float).Quo(a.value, b.value)}
}
func (a longFloat) root() longFloat { return longFloat{new(big.Float).Sqrt(a.value)} }

func (a longFloat) float() float64 {
	x, _ := a.value.Float64()
	return x
}
