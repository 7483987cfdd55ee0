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
func (h Hyperbolic) Distance(a, b Index) float64 {
	if haversine := h.Spread(a, b); haversine > 0 && haversine < largestSquare {
		return 2 * asinhOfRoot(haversine)
	}
	return 2 * h.WideSpread(a, b).Sqrt().Asinh()
}

// Spot is a point of the hyperboloid, as Model.Frame gives it, at any magnitude.
type Spot struct{ X, Y Wide }

// Height returns the third coordinate: the hyperbolic cosine of the distance from the apex.
func (s Spot) Height() Wide {
	if x, y := s.X.Float(), s.Y.Float(); x*x+y*y < largestSquare {
		return Widen(math.Sqrt(1 + x*x + y*y))
	}
	return s.X.Square().Add(s.Y.Square()).Sqrt()
}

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

// Wedge returns the area of the right triangle between one end of a side, its midpoint
// and the circle's centre. It is negative if the centre lies beyond the side.
func (s *Shape) Wedge(side int) float64 {
	// With legs h and t the area is 2·atan(tanh(h/2)·tanh(t/2)). Here sinh²h is the spread x, and
	// sinh t = √x·excess / √(Heron·(1 + x)). As Heron + excess² is 4yz, the product comes to this.
	x, one := s.Spreads[side], Widen(1)
	cosh, product := x.Add(one).Sqrt(), s.Spreads[0].Mul(s.Spreads[1]).Mul(s.Spreads[2])
	under := cosh.Add(one).Mul(s.Heron.Sqrt().Mul(cosh).Add(s.Heron.Add(product.Scale(4)).Sqrt()))
	return 2 * math.Atan(x.Mul(s.Excess[side]).Div(under).Float())
}

// floatShape is a Shape in floats: the haversines of a triangle over their sum, and Heron's polynomial of those.
//
// That is off by at most 3·distanceError. Its derivative in x is 2(1 − 2x), so errors of 33u in x, y and z
// move it by 66u at most. Taking their sum as 1 adds 6u, and the arithmetic 7u.
type floatShape struct{ x, y, z, sum, heron float64 }

func (s *floatShape) measure(h Hyperbolic, a, b, c Index) {
	x, y, z := h.Spread(b, c), h.Spread(c, a), h.Spread(a, b)
	sum := x + y + z
	x, y, z = x/sum, y/sum, z/sum
	s.x, s.y, s.z, s.sum, s.heron = x, y, z, sum, 1-2*(x*x+y*y+z*z)
}

func (s *floatShape) isWithin(tolerance Tolerance) bool {
	return math.Abs(s.heron)*float64(tolerance) > 3*distanceError && s.x > smallestSquare && s.y > smallestSquare && s.z > smallestSquare
}

// sinhSquared returns that of the circle's radius.
func (s *floatShape) sinhSquared() float64 { return 4 * s.x * s.y * s.z / s.heron * s.sum }

// Shape measures a triangle.
func (h Hyperbolic) Shape(a, b, c Index, tolerance Tolerance) (shape Shape) {
	var s floatShape
	s.measure(h, a, b, c)
	if s.isWithin(tolerance) {
		k := Widen(s.sum)
		return Shape{
			Spreads: [3]Wide{Widen(s.x).Mul(k), Widen(s.y).Mul(k), Widen(s.z).Mul(k)},
			Excess:  [3]Wide{k.Scale(1 - 2*s.x), k.Scale(1 - 2*s.y), k.Scale(1 - 2*s.z)},
			Heron:   k.Square().Scale(s.heron),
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

// Circumcircle holds the Fine measures of the circle through a hyperbolic triangle.
type Circumcircle struct {
	Radius float64
	// Wedges holds Shape.Wedge of each side.
	Wedges  [3]float64
	plane   Hyperbolic
	a, b, c Index
	shape   floatShape
}

// Measure sets all but the centre. It is Shape with its Radius and its Wedge, after a stage in plain floats: the same formulas
// with the same errors. Where that stage is sure, Heron's polynomial is above 2^-16 and so no side is tiny beside the sum.
// That is between smallestSquare and three times largestSquare, so no product leaves the floats.
func (o *Circumcircle) Measure(h Hyperbolic, a, b, c Index) {
	o.plane, o.a, o.b, o.c = h, a, b, c
	s := &o.shape
	s.measure(h, a, b, c)
	if s.isWithin(Fine) {
		square := s.sinhSquared()
		cosh, scale := math.Sqrt(1+square), s.sum/math.Sqrt(s.heron)
		for side, x := range [3]float64{s.x, s.y, s.z} {
			half := math.Sqrt(1 + x*s.sum)
			o.Wedges[side] = 2 * atan2(scale*x*(1-2*x), (1+half)*(half+cosh))
		}
		o.Radius = asinhOfRoot(square)
		return
	}
	shape := h.Shape(a, b, c, Fine)
	o.Radius, o.Wedges = shape.Radius(), [3]float64{shape.Wedge(0), shape.Wedge(1), shape.Wedge(2)}
}

// Find is Measure without the wedges.
func (o *Circumcircle) Find(h Hyperbolic, a, b, c Index) {
	o.plane, o.a, o.b, o.c = h, a, b, c
	if o.shape.measure(h, a, b, c); o.shape.isWithin(Fine) {
		o.Radius = asinhOfRoot(o.shape.sinhSquared())
	} else {
		o.Radius = h.Shape(a, b, c, Fine).Radius()
	}
}

// Centre returns the circle's, in the frame of anchor.
func (o *Circumcircle) Centre(anchor Index) Spot {
	return o.plane.centre(&o.shape, anchor, o.a, o.b, o.c, Fine)
}

// Centre returns the centre of the circle through a hyperbolic triangle, in the frame of anchor.
func (h Hyperbolic) Centre(anchor, a, b, c Index, tolerance Tolerance) Spot {
	var s floatShape
	s.measure(h, a, b, c)
	return h.centre(&s, anchor, a, b, c, tolerance)
}

func (h Hyperbolic) centre(s *floatShape, anchor, a, b, c Index, tolerance Tolerance) Spot {
	if !(s.heron > 0) {
		return h.exactCentre(anchor, a, b, c)
	}
	// The Euclidean barycentric formula, on chords of the hyperboloid, gives the centre times cosh ρ.
	x, y, z, ax, ay := s.x, s.y, s.z, 0.0, 0.0
	if anchor != a {
		ax, ay = h.Frame(anchor, a)
	}
	bx, by := h.Frame(anchor, b)
	cx, cy := h.Frame(anchor, c)
	wa, wb, wc := x*(1-2*x)/s.heron, y*(1-2*y)/s.heron, z*(1-2*z)/s.heron
	px, py, cosh := wa*ax+wb*bx+wc*cx, wa*ay+wb*by+wc*cy, math.Sqrt(1+s.sinhSquared())
	size := math.Abs(px) + math.Abs(py)
	terms := x*(math.Abs(ax)+math.Abs(ay)) + y*(math.Abs(bx)+math.Abs(by)) + z*(math.Abs(cx)+math.Abs(cy))
	// The frames move the centre by frameError·terms/heron, and the numerators of the weights by
	// less than that again, for which a Tolerance has room. Heron's polynomial scales the whole.
	moved := (frameError*terms + 3*distanceError*size) / s.heron
	// A corner's frame is used to place the centre itself, not just its direction, which takes e^ρ times the precision.
	share := float64(tolerance)
	if anchor == a {
		share /= cosh
	}
	if (moved < share*size || (moved < share*terms && moved < share*cosh)) && size <= math.MaxFloat64 {
		return Spot{Widen(px / cosh), Widen(py / cosh)}
	}
	return h.exactCentre(anchor, a, b, c)
}

func (h Hyperbolic) exactCentre(anchor, a, b, c Index) (centre Spot) {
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
	sx, sy := h.Frame(anchor, a)
	tx, ty := h.Frame(anchor, b)
	nx, ny, ss, tt := tx-sx, ty-sy, sx*sx+sy*sy, tx*tx+ty*ty
	nt := (nx*(tx+sx) + ny*(ty+sy)) / (math.Sqrt(1+ss) + math.Sqrt(1+tt))
	size, length := nx*nx+ny*ny, 2*math.Sqrt(h.Spread(a, b))
	x, y = (nt*nx-length*ny)/size, (nt*ny+length*nx)/size
	// The frames are within frameError of their lengths, of which their difference keeps this share.
	kept := math.Sqrt(size / (ss + tt))
	if !(kept*float64(tolerance) > frameError && size > smallestSquare && ss+tt < 0x1p900 && length > 0) {
		x, y = h.exactIdealEnd(anchor, a, b)
	}
	norm := math.Sqrt(x*x + y*y)
	return x / norm, y / norm
}

func (h Hyperbolic) exactIdealEnd(anchor, a, b Index) (x, y float64) {
	var nt, nx, ny Wide
	h.plane().estimate(func(r ring) {
		p, q := h.lift(r, anchor, a), h.lift(r, anchor, b)
		w := round(r, p.w).Mul(round(r, q.w))
		nt = round(r, cross(r, q.t, p.t, q.w, p.w)).Div(w)
		nx = round(r, cross(r, q.x, p.x, q.w, p.w)).Div(w).Scale(math.Sqrt(h.plane().Stretch))
		ny = round(r, cross(r, q.y, p.y, q.w, p.w)).Div(w)
	})
	size, length := nx.Square().Add(ny.Square()), h.WideSpread(a, b).Sqrt().Scale(2)
	return nt.Mul(nx).Sub(length.Mul(ny)).Div(size).Float(), nt.Mul(ny).Add(length.Mul(nx)).Div(size).Float()
}
