package predicates

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// Area returns that of the cell of v, given its neighbours counter-clockwise, within Fine of itself.
func (s *Sphere) Area(v Index, around []Index) float64 {
	if len(around) == 0 {
		return 4 * math.Pi
	}
	if area, sure := s.gnomonicArea(v, around); sure {
		return area
	}
	sides := make([]Bisector, len(around))
	for i, w := range around {
		sides[i] = Bisector{v, w}
	}
	return s.exactArea(sides)
}

func (s *Sphere) exactArea(sides []Bisector) float64 {
	place := func(v Index) spherical { return spherical{row: s.Rows[v], isWeighted: s.Weighted} }
	return turningArea(&s.Stages, sides, place, s.wideChord)
}

// spherical is a point of the unit sphere, as its table has it.
type spherical struct {
	row Vec
	// isWeighted says that the row stands for itself, and not for its direction.
	isWeighted bool
	// curvature, unless it is 0, is that of a plane in which the point has the row's X and Y.
	curvature float64
}

// turningArea returns that of a cell on the unit sphere, within Fine of itself.
func turningArea(stages *Stages, sides []Bisector, place func(Index) spherical, chord func(a, b Index) wide) float64 {
	area, turn := areaByTurning(sides, place, func(x float64) exact.Bounded { return exact.Bounded{High: x} })
	// The error of the rotation bounds that of its angle.
	if turn.cos.Bound+turn.sin.Bound < float64(Fine)*area {
		stages.Expansion++
		return area
	}
	stages.Big++
	// A side's normal loses as many bits as its two sites share.
	shared := 0
	for _, side := range sides {
		shared = max(shared, -chord(side.Inner, side.Outer).Log2())
	}
	// Ten million sides lose 30 bits more, and Fine needs 31. The second attempt reaches the least float.
	for _, bits := range [2]int{128, 1074} {
		precision := uint(bits + shared + 64)
		area, _ = areaByTurning(sides, place, func(x float64) exact.Long { return exact.NewLong(x, precision) })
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
	frame := s.frameAt(v)
	east, north, up := frame[0], frame[1], frame[2]

	// A side is the line x·X + y·Y = z. With the frame's own error, x and y are within 16u.
	// So is z, of itself if it is half a chord, and of 1 if it comes from a product.
	sides, own := s.sides[:0], s.rest(v)
	for _, w := range around {
		if s.Weighted {
			normal := s.Rows[w].Sub(s.Rows[v]).Unit()
			sides = append(sides, Vec{normal.Dot(east), normal.Dot(north), -normal.Dot(up)})
			continue
		}
		chord := s.Units[w].Sub(up).Add(s.rest(w).Sub(own))
		length := math.Sqrt(chord.Dot(chord))
		if length*unit < chordError {
			return 0, false
		}
		sides = append(sides, Vec{chord.Dot(east) / length, chord.Dot(north) / length, length / 2})
	}
	s.sides = sides

	// The first corner comes twice, to close the outline.
	var fromX, fromY, fromSize, fromSecant, fromSlack, bound float64
	a := sides[len(sides)-1]
	for i := range len(sides) + 1 {
		b := sides[i*bit(i < len(sides))]
		sine := a.X*b.Y - a.Y*b.X
		if !(sine > 0) {
			return 0, false
		}
		x, y := (a.Z*b.Y-a.Y*b.Z)/sine, (a.X*b.Z-a.Z*b.X)/sine
		size, secant := math.Abs(x)+math.Abs(y), math.Sqrt(1+x*x+y*y)
		// A corner misses each of its two lines by 48u of its size at most, which the angle between them magnifies.
		slack := 96 * unit * (size + float64(bit(s.Weighted))) / sine
		if i > 0 {
			// The triangle between the site and one side, by Van Oosterom and Strackee's formula.
			cosines := fromSecant*secant + fromSecant + secant + 1 + fromX*x + fromY*y
			area += 2 * atan2(fromX*y-fromY*x, cosines)
			// The sphere has every length shorter than the plane has.
			bound += (fromSlack + slack) * (fromSize + size)
		}
		a, fromX, fromY, fromSize, fromSecant, fromSlack = b, x, y, size, secant, slack
	}
	return area, bound < float64(Fine)*area
}

// precise is a number with more digits than a float.
type precise[T any] interface {
	Add(T) T
	Sub(T) T
	Mul(T) T
	Div(T) T
	Sqrt() T
	Float() float64
}

type preciseVec[T precise[T]] [3]T

func (a preciseVec[T]) sub(b preciseVec[T]) preciseVec[T] {
	return preciseVec[T]{a[0].Sub(b[0]), a[1].Sub(b[1]), a[2].Sub(b[2])}
}

func (a preciseVec[T]) dot(b preciseVec[T]) T {
	return a[0].Mul(b[0]).Add(a[1].Mul(b[1])).Add(a[2].Mul(b[2]))
}

func (a preciseVec[T]) cross(b preciseVec[T]) preciseVec[T] {
	minor := func(i, j int) T { return a[i].Mul(b[j]).Sub(a[j].Mul(b[i])) }
	return preciseVec[T]{minor(1, 2), minor(2, 0), minor(0, 1)}
}

func (a preciseVec[T]) unit() preciseVec[T] {
	length := a.dot(a).Sqrt()
	return preciseVec[T]{a[0].Div(length), a[1].Div(length), a[2].Div(length)}
}

// rotation is an angle, held so that adding needs no transcendental function.
type rotation[T precise[T]] struct{ cos, sin T }

// areaByTurning returns what a cell's outline lacks of turning once round, which is its area (Gauss and
// Bonnet). It needs no corners, so lunes and hemispheres are like any cell. It also returns the whole turn.
func areaByTurning[T precise[T]](sides []Bisector, place func(Index) spherical, number func(float64) T) (area float64, turn rotation[T]) {
	vector := func(v Index) preciseVec[T] {
		p := place(v)
		row := preciseVec[T]{number(p.row.X), number(p.row.Y), number(p.row.Z)}
		if p.isWeighted {
			return row
		}
		if p.curvature != 0 {
			root := number(p.curvature).Sqrt()
			row[0], row[1] = row[0].Mul(root), row[1].Mul(root)
			row[2] = number(1).Sub(row.dot(row).Mul(number(0.25)))
		}
		return row.unit()
	}
	inner, own := sides[0].Inner, vector(sides[0].Inner)
	normalOf := func(side Bisector) preciseVec[T] {
		if side.Inner != inner {
			inner, own = side.Inner, vector(side.Inner)
		}
		return vector(side.Outer).sub(own).unit()
	}
	normal := normalOf(sides[len(sides)-1])
	turn, rough := rotation[T]{number(1), number(0)}, 2*math.Pi
	for _, side := range sides {
		next := normalOf(side)
		axis := normal.cross(next)
		cos, sin := normal.dot(next), axis.dot(axis).Sqrt()
		turn = rotation[T]{turn.cos.Mul(cos).Sub(turn.sin.Mul(sin)), turn.sin.Mul(cos).Add(turn.cos.Mul(sin))}
		rough -= math.Atan2(sin.Float(), cos.Float())
		normal = next
	}
	area = -math.Atan2(turn.sin.Float(), turn.cos.Float())
	return area + 2*math.Pi*math.Round((rough-area)/(2*math.Pi)), turn
}
