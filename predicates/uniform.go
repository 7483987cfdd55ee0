package predicates

// What the sphere, the flat plane and the hyperbolic plane have in common. Each is the surface Z² + κ(X² + Y²) = 1, and
// a frame turns it so that a site, the anchor, is at (0, 0, 1). In the chart (X, Y)/Z every geodesic is straight.

import "math"

// Bisector is a side of a cell: the one between a site that the cell has and one that it lacks.
type Bisector struct{ Inner, Outer Index }

// Uniform is a table of points on a surface of constant curvature: a Hyperbolic, a *Sphere that is not weighted, or a *Curved.
type Uniform interface {
	Spread(a, b Index) float64
	// Lean returns 1 if p lies outside the circle on the diameter ab, −1 if inside, and 0 if on it.
	// At every curvature that is Pythagoras' test on the chords.
	Lean(a, b, p Index) int

	curvature() float64
	// sight returns the X and Y of v in the frame of anchor and, as Z, its drop: half the squared chord, or (1 − Z)/κ.
	// The drop is within distanceError, and the rest within frameError of |X| + |Y| + √|κ|·drop. Otherwise one is NaN.
	sight(anchor, v Index) Vec
	// corner returns the centre of the circle through three sites, in the frame of the first.
	corner(v, before, after Index) Vec
	// exactArea is the last stage of Cells.Area.
	exactArea(sides []Bisector) float64
	// outwards is sight over the chord, at any magnitude. That is the unit normal of the bisector.
	outwards(anchor, v Index) Vec
}

// saddle is a Uniform whose curvature may be negative.
type saddle interface {
	// halfSide returns how far the centre of three sites is along the bisector of a and b, from their midpoint towards p.
	halfSide(a, b, p Index) float64
}

// quickLean is the filter of Lean. Each spread is within distanceError, and the two roundings add 2u of the sum.
func quickLean(ab, ap, bp float64) int { return beyond(ap+bp-ab, 2*distanceError*(ap+bp+ab)) }

// Lean implements Uniform.
func (h Hyperbolic) Lean(a, b, p Index) int {
	if sign := quickLean(h.Spread(a, b), h.Spread(a, p), h.Spread(b, p)); sign != 0 {
		return sign
	}
	return h.plane().exactSign(func(r ring) num {
		bp, pa, ab := h.sides(r, a, b, p)
		return r.Sub(r.Add(bp, pa), ab)
	})
}

func (Hyperbolic) curvature() float64 { return -1 }

func (h Hyperbolic) sight(anchor, v Index) Vec {
	x, y := h.Frame(anchor, v)
	return Vec{x, y, 2 * h.Spread(anchor, v)}
}

func (h Hyperbolic) outwards(anchor, v Index) Vec {
	spot, chord := h.WideFrame(anchor, v), h.WideSpread(anchor, v).Sqrt().Scale(2)
	return Vec{spot.X.Div(chord).Float(), spot.Y.Div(chord).Float(), chord.Float() / 2}
}

func (h Hyperbolic) corner(v, before, after Index) Vec {
	spot := h.Centre(v, v, before, after, Fine)
	return Vec{spot.X.Float(), spot.Y.Float(), spot.Height().Float()}
}

func (h Hyperbolic) exactArea(sides []Bisector) float64 {
	area, _ := quadricForm{h.Model, -1}.fanArea(sides)
	return area
}

func (h Hyperbolic) halfSide(a, b, p Index) float64 { return h.offset(a, b, p, Widen(1)) }

// offset is halfSide at curvature −1, for a model whose spreads become haversines by a factor. See Shape.Wedge.
func (h Hyperbolic) offset(a, b, p Index, factor Wide) float64 {
	shape := h.Shape(p, a, b, Fine)
	x := shape.Spreads[0].Mul(factor)
	sinh := x.Div(shape.Heron.Mul(x.Add(Widen(1)))).Sqrt().Mul(shape.Excess[0])
	return math.Copysign(Wide(wide(sinh).Abs()).Asinh(), float64(sinh.Sign()))
}

// Angles returns those of a triangle, at its corners in turn, and its area. They have the error of a few roundings beside π.
func Angles(table Uniform, corners [3]Index) (angles [3]float64, area float64) {
	curvature := table.curvature()
	var sine float64
	var sides [2]float64
	for i, v := range corners {
		p, q := table.outwards(v, corners[(i+1)%3]), table.outwards(v, corners[(i+2)%3])
		first, second := Vec{X: p.X, Y: p.Y}.Unit(), Vec{X: q.X, Y: q.Y}.Unit()
		angles[i] = first.Angle(second)
		// Each Z is half a chord, and the rest is as long as the cosine of half the side.
		sine, sides = first.Cross(second).Length(), [2]float64{p.Z / math.Hypot(p.X, p.Y), q.Z / math.Hypot(q.X, q.Y)}
	}
	if defect := angles[0] + angles[1] + angles[2] - math.Pi; math.Abs(defect) > 0.01 {
		return angles, defect / curvature
	}
	// From the tangents s and t of half of two sides and the angle C between them, tan(κA/2) = κ·st·sin C/(1 + κ·st·cos C).
	return angles, triangleArea(sides[0]*sine*sides[1], 1+curvature*sides[0]*sides[1]*math.Cos(angles[2]), curvature)
}
