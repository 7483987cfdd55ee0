package predicates

import "math"

// A measure is a rounded result, not a sign. It runs in the same stages all
// the same: floats answer only if cancellation has left them enough digits.

// Tolerance is the relative error that a measure may have.
type Tolerance float64

const (
	// Fine keeps the promise of 1e-9, with room for what callers compute from it.
	Fine Tolerance = 0x1p-31
	// Coarse is enough for a picture.
	Coarse Tolerance = 0x1p-16
)

// round leaves the exact stage for a measure.
func round(r ring, a num) Wide { return Wide(r.Round(a)) }

// WideSpread is Spread, the haversine, at any magnitude.
func (h Hyperbolic) WideSpread(a, b Index) (haversine Wide) {
	if s := h.Spread(a, b); s > 0 {
		return Widen(s)
	}
	h.plane().estimate(func(r ring) {
		haversine = round(r, h.gap(r, a, b)).Div(round(r, h.weight(r, a)).Mul(round(r, h.weight(r, b))))
	})
	return haversine
}

// Distance returns the hyperbolic distance between two points.
func (h Hyperbolic) Distance(a, b Index) float64 { return 2 * h.WideSpread(a, b).Sqrt().Asinh() }

// Spot is a point of the hyperboloid, as Model.Frame gives it, at any magnitude.
type Spot struct{ X, Y Wide }

// Height returns the third coordinate: the hyperbolic cosine of the distance from the apex.
func (s Spot) Height() Wide { return Widen(1).Add(s.X.Square()).Add(s.Y.Square()).Sqrt() }

// WideFrame is Frame at any magnitude.
func (h Hyperbolic) WideFrame(anchor, v Index) (spot Spot) {
	if x, y := h.Frame(anchor, v); math.Abs(x)+math.Abs(y) <= math.MaxFloat64 {
		return Spot{Widen(x), Widen(y)}
	}
	h.plane().estimate(func(r ring) {
		p := h.lift(r, anchor, v)
		w := round(r, p.w)
		spot = Spot{round(r, p.x).Scale(math.Sqrt(h.plane().Stretch)).Div(w), round(r, p.y).Div(w)}
	})
	return spot
}

// Shape is what the distances between three points a, b, c say of them.
type Shape struct {
	// Spreads holds the haversines of bc, ca and ab: x, y and z.
	Spreads [3]Wide
	// Excess holds y + z − x, z + x − y and x + y − z. One is negative when the
	// circle's centre lies beyond that side.
	Excess [3]Wide
	// Heron is 2(xy + yz + zx) − x² − y² − z².
	Heron Wide
}

// floatShape returns the haversines of a triangle over their sum, and Heron's polynomial of those.
//
// That is off by at most 3·distanceError. Its derivative in x is 2(1 − 2x), so errors of 33u in x, y and z
// move it by 66u at most. Taking their sum as 1 adds 6u, and the arithmetic 7u.
func (h Hyperbolic) floatShape(a, b, c Index) (x, y, z, sum, heron float64) {
	x, y, z = h.Spread(b, c), h.Spread(c, a), h.Spread(a, b)
	sum = x + y + z
	x, y, z = x/sum, y/sum, z/sum
	return x, y, z, sum, 1 - 2*(x*x+y*y+z*z)
}

// Shape measures a triangle.
func (h Hyperbolic) Shape(a, b, c Index, tolerance Tolerance) (shape Shape) {
	x, y, z, sum, floatHeron := h.floatShape(a, b, c)
	if math.Abs(floatHeron)*float64(tolerance) > 3*distanceError && min(x, y, z) > smallestSquare {
		k := Widen(sum)
		return Shape{
			Spreads: [3]Wide{Widen(x).Mul(k), Widen(y).Mul(k), Widen(z).Mul(k)},
			Excess:  [3]Wide{k.Scale(1 - 2*x), k.Scale(1 - 2*y), k.Scale(1 - 2*z)},
			Heron:   k.Square().Scale(floatHeron),
		}
	}
	h.plane().estimate(func(r ring) {
		x, y, z := h.sides(r, a, b, c)
		k := round(r, h.weight(r, a)).Mul(round(r, h.weight(r, b))).Mul(round(r, h.weight(r, c)))
		sum := r.Add(r.Add(x, y), z)
		for i, side := range [3]num{x, y, z} {
			shape.Spreads[i] = round(r, side).Div(k)
			shape.Excess[i] = round(r, r.Sub(sum, twice(r, side))).Div(k)
		}
		shape.Heron = round(r, heron(r, x, y, z)).Div(k.Square())
	})
	return shape
}

// Radius returns that of the circle through a hyperbolic triangle: sinh²ρ = 4xyz / Heron.
func (s Shape) Radius() float64 {
	return s.Spreads[0].Mul(s.Spreads[1]).Mul(s.Spreads[2]).Scale(4).Div(s.Heron).Sqrt().Asinh()
}

// Centre returns the centre of the circle through a hyperbolic triangle, in the frame of anchor.
func (h Hyperbolic) Centre(anchor, a, b, c Index, tolerance Tolerance) (centre Spot) {
	// The Euclidean barycentric formula, on chords of the hyperboloid, gives the centre times cosh ρ.
	if x, y, z, sum, heron := h.floatShape(a, b, c); heron > 0 {
		ax, ay := h.Frame(anchor, a)
		bx, by := h.Frame(anchor, b)
		cx, cy := h.Frame(anchor, c)
		wa, wb, wc := x*(1-2*x)/heron, y*(1-2*y)/heron, z*(1-2*z)/heron
		px, py, cosh := wa*ax+wb*bx+wc*cx, wa*ay+wb*by+wc*cy, math.Sqrt(1+4*x*y*z/heron*sum)
		size := math.Abs(px) + math.Abs(py)
		terms := x*(math.Abs(ax)+math.Abs(ay)) + y*(math.Abs(bx)+math.Abs(by)) + z*(math.Abs(cx)+math.Abs(cy))
		// The frames move the centre by frameError·terms/heron, and the numerators of the weights by
		// less than that again, for which a Tolerance has room. Heron's polynomial scales the whole.
		moved := (frameError*terms + 3*distanceError*size) / heron
		// A corner's frame is used to place the centre itself, not just its direction, which takes e^ρ times the precision.
		allowed := float64(tolerance) * max(size, min(terms, cosh))
		if anchor == a {
			allowed /= cosh
		}
		if moved < allowed && size <= math.MaxFloat64 {
			return Spot{Widen(px / cosh), Widen(py / cosh)}
		}
	}
	if p, polar := h.Model.(*Polar); polar && p.Sites[anchor].Radius == 0 && p.onOneRing(a, b, c) {
		return Spot{}
	}
	// The centre is the normal of the plane through the three lifted points.
	stretch := h.plane().Stretch
	h.plane().estimate(func(r ring) {
		n := normal(r, h.lift(r, anchor, a), h.lift(r, anchor, b), h.lift(r, anchor, c))
		squared := r.Sub(r.Mul(r.Float(stretch), cross(r, n.t, n.y, n.y, n.t)), r.Mul(n.x, n.x))
		length := round(r, squared).Sqrt().Scale(float64(r.Sign(n.t)))
		centre = Spot{round(r, n.x).Div(length), round(r, n.y).Scale(-math.Sqrt(stretch)).Div(length)}
	})
	return centre
}

// IdealEnd returns the direction, in the frame of anchor, in which the bisector
// of a and b meets the rim on the left of the way from a to b.
func (h Hyperbolic) IdealEnd(anchor, a, b Index, tolerance Tolerance) (x, y float64) {
	// The bisector is orthogonal to n = B − A, whose Lorentz length is 2·sinh(d/2).
	s, t := h.WideFrame(anchor, a), h.WideFrame(anchor, b)
	nx, ny := t.X.Sub(s.X), t.Y.Sub(s.Y)
	nt := nx.Mul(t.X.Add(s.X)).Add(ny.Mul(t.Y.Add(s.Y))).Div(s.Height().Add(t.Height()))
	size := nx.Square().Add(ny.Square())
	// The frames are within frameError of their lengths, of which their difference keeps this share.
	kept := size.Div(s.X.Square().Add(s.Y.Square()).Add(t.X.Square()).Add(t.Y.Square())).Sqrt().Float()
	if !(kept*float64(tolerance) > frameError) {
		h.plane().estimate(func(r ring) {
			p, q := h.lift(r, anchor, a), h.lift(r, anchor, b)
			w := round(r, p.w).Mul(round(r, q.w))
			nt = round(r, cross(r, q.t, p.t, q.w, p.w)).Div(w)
			nx = round(r, cross(r, q.x, p.x, q.w, p.w)).Div(w).Scale(math.Sqrt(h.plane().Stretch))
			ny = round(r, cross(r, q.y, p.y, q.w, p.w)).Div(w)
		})
		size = nx.Square().Add(ny.Square())
	}
	length := h.WideSpread(a, b).Sqrt().Scale(2)
	x, y = nt.Mul(nx).Sub(length.Mul(ny)).Div(size).Float(), nt.Mul(ny).Add(length.Mul(nx)).Div(size).Float()
	norm := math.Sqrt(x*x + y*y)
	return x / norm, y / norm
}
