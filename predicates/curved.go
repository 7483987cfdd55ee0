package predicates

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// Curved is a table of points in a plane of any constant curvature κ, with the metric |dz|/w for the weight
// w = 1 + κ|z|²/4. That is the stereographic projection of a sphere or a hyperboloid from opposite the origin.
//
// The squared chord between two points is gap/(w·w′), as the haversine is in a Model. So it is one, and
// those predicates of Hyperbolic that only compare spreads hold for it at every curvature.
type Curved struct {
	Plane
	Curvature float64
	// Weights holds Weight of each point.
	Weights []float64
}

// NewCurved returns an empty table.
func NewCurved(curvature float64) *Curved {
	return &Curved{Plane: Plane{Stretch: 1}, Curvature: curvature}
}

// Inside reports whether a point's weight is positive, as it is everywhere but on and beyond a rim.
func (c *Curved) Inside(p Point) bool { return c.Curvature >= 0 || c.wideWeight(p).Sign() > 0 }

// Weight returns that of a point within 8u or, if it is too large or too small for the filters, NaN.
func (c *Curved) Weight(p Point) float64 {
	if c.Curvature == 0 {
		return 1
	}
	if weight := c.wideWeight(p).Float(); weight > 0x1p-200 && weight < 0x1p200 {
		return weight
	}
	return math.NaN()
}

func (c *Curved) wideWeight(p Point) (weight wide) {
	// The second term is within 3u, which from −2/3 up is at most 6u of the sum.
	term := (c.Curvature*p.X*p.X + c.Curvature*p.Y*p.Y) / 4
	if term > -2./3 && term <= math.MaxFloat64 {
		return exact.Widen(1 + term)
	}
	c.estimate(func(r ring) { weight = r.Round(c.weightAt(r, p)) })
	return weight
}

// quarter returns κx/4.
func (c *Curved) quarter(r ring, x num) num {
	return r.Mul(r.Mul(x, r.Float(c.Curvature)), r.Float(0.25))
}

func (c *Curved) weightAt(r ring, p Point) num {
	if c.Curvature == 0 {
		return r.Float(1)
	}
	return r.Add(r.Float(1), c.quarter(r, squares(r, r.Float(p.X), r.Float(p.Y))))
}

func (c *Curved) weight(r ring, v Index) num { return c.weightAt(r, c.Points[v]) }

// Spread returns the squared chord, within 22u as in the disk, or NaN.
func (c *Curved) Spread(a, b Index) float64 {
	s, t := c.Points[a], c.Points[b]
	if s == t {
		return 0
	}
	return inRange(inRange(s.gap(t)) / (c.Weights[a] * c.Weights[b]))
}

// QuickClosest is Disk.QuickClosest.
func (c *Curved) QuickClosest(q, best Index, rivals []Index) (closest Index, sure bool) {
	return quickClosest(c.Points, c.Weights, q, best, rivals)
}

// Frame moves anchor to the origin, by the map z ↦ (z − a)/m with m = 1 + κāz/4, and returns the first two coordinates
// of v on the sphere or the hyperboloid: (z − a)·m̄/(w·w′). That is within frameError of its length, or NaN.
func (c *Curved) Frame(anchor, v Index) (x, y float64) {
	seen := c.sight(anchor, v)
	if !(c.Curvature*seen.Z <= 1) {
		// Beyond a quarter turn the length shrinks, and the error does not.
		return math.NaN(), math.NaN()
	}
	return seen.X, seen.Y
}

// sight has the errors of Disk.Frame if κ < 0. Otherwise the terms of m come to √(w·w′) at
// most, by Cauchy and Schwarz, and so it is within 28u of the chord.
func (c *Curved) sight(anchor, v Index) Vec {
	a, z, quarter := c.Points[anchor], c.Points[v], c.Curvature/4
	dx, dy := z.X-a.X, z.Y-a.Y
	ax, ay := quarter*a.X, quarter*a.Y
	mx, my := c.Weights[anchor]+(ax*dx+ay*dy), ax*dy-ay*dx
	if quarter > 0 {
		mx, my = 1+(ax*z.X+ay*z.Y), ax*z.Y-ay*z.X
	}
	k := 1 / (c.Weights[anchor] * c.Weights[v])
	return Vec{dx*(k*mx) + dy*(k*my), dy*(k*mx) - dx*(k*my), inRange(dx*dx+dy*dy) * k / 2}
}

// lift is sight in exact arithmetic, with the drop as t.
func (c *Curved) lift(r ring, anchor, v Index) lifted {
	a, z := c.Points[anchor], c.Points[v]
	dx, dy := r.Diff(z.X, a.X), r.Diff(z.Y, a.Y)
	p := lifted{t: r.Mul(squares(r, dx, dy), r.Float(0.5)), x: dx, y: dy, w: r.Float(1)}
	if c.Curvature == 0 {
		return p
	}
	ax, ay, own := r.Float(a.X), r.Float(a.Y), c.weight(r, anchor)
	mx := r.Add(own, c.quarter(r, r.Add(r.Mul(ax, dx), r.Mul(ay, dy))))
	my := c.quarter(r, cross(r, ax, ay, dx, dy))
	p.x, p.y, p.w = r.Add(r.Mul(dx, mx), r.Mul(dy, my)), cross(r, dy, dx, my, mx), r.Mul(own, c.weight(r, v))
	return p
}

// Distance returns that between two points.
func (c *Curved) Distance(a, b Index) float64 {
	spread := c.Spread(a, b)
	// With s for the square of the sine of half the distance, the series of asin √s/√s is within 2^-45 here.
	if sine := c.Curvature * spread / 4; math.Abs(sine) < 0x1p-10 {
		return math.Sqrt(spread) * (1 + sine*arcSurplus(sine))
	}
	if c.Curvature*spread <= 3 || c.Curvature <= 0 {
		half := c.wideChord(a, b).Scale(0.5)
		return 2 * c.arc(half, exact.Widen(math.Sqrt(max(1-c.Curvature*spread/4, 0))))
	}
	// Near the antipode the cosine needs digits that the chord does not have.
	var sine, cosine wide
	c.estimate(func(r ring) {
		gap, weights := c.gap(r, a, b), r.Mul(c.weight(r, a), c.weight(r, b))
		sine, cosine = r.Round(gap).Div(r.Round(weights)).Sqrt(), r.Round(r.Sub(weights, c.quarter(r, gap))).Div(r.Round(weights)).Sqrt()
	})
	return 2 * c.arc(sine.Scale(0.5), cosine)
}

func (c *Curved) wideChord(a, b Index) wide {
	return wide(Hyperbolic{c}.WideSpread(a, b)).Sqrt()
}

// root returns √|κ|.
func (c *Curved) root() wide { return exact.Widen(math.Abs(c.Curvature)).Sqrt() }

// arc returns the length whose sine, or hyperbolic sine, is given in the plane's own units. Only a sphere needs the cosine.
func (c *Curved) arc(sine, cosine wide) float64 {
	scaled := sine.Mul(c.root())
	switch {
	case scaled.Float() < 0x1p-27 && (c.Curvature <= 0 || cosine.Sign() > 0):
		return sine.Float()
	case c.Curvature < 0:
		return scaled.Asinh() / c.root().Float()
	}
	return atan2(scaled.Float(), cosine.Float()) / c.root().Float()
}

// Place undoes sight: it returns where a point of the anchor's frame lies in the plane. Its Z is the cosine of its distance.
func (c *Curved) Place(anchor Index, p Vec) Point {
	a, k := c.Points[anchor], 2/(1+p.Z)
	x, y := k*p.X, k*p.Y
	if c.Curvature == 0 {
		return Point{a.X + x, a.Y + y}
	}
	// The step from a is w·z/(1 − κāz/4).
	ax, ay := c.Curvature/4*a.X, c.Curvature/4*a.Y
	re, im := 1-(ax*x+ay*y), ay*x-ax*y
	k = c.wideWeight(a).Float() / (re*re + im*im)
	return Point{a.X + k*(x*re+y*im), a.Y + k*(y*re-x*im)}
}

// Circle returns the centre and the radius of the one that has its inside on the left of the way through three points.
// It must be a circle of the plane. The point that origin names is (0, 0), and the one opposite comes as (0, +Inf).
func (c *Curved) Circle(origin, p, q, s Index) (centre Point, radius float64) {
	if seen, isSure := c.quickCentre(p, q, s); isSure {
		return c.Place(p, seen), c.arc(exact.Widen(math.Sqrt(seen.X*seen.X+seen.Y*seen.Y)), exact.Widen(seen.Z))
	}
	x, y, z := c.exactCorner(p, Bisector{p, q}, Bisector{p, s})
	radius = c.arc(x.Square().Add(y.Square()).Sqrt(), z)
	x, y, z = c.exactCorner(origin, Bisector{p, q}, Bisector{p, s})
	one := exact.Widen(1)
	k := exact.Widen(2).Div(one.Add(z))
	if z.Sign() < 0 {
		// Behind the sphere 1 + z cancels, and its conjugate does not.
		off := x.Square().Add(y.Square()).Mul(exact.Widen(c.Curvature))
		if off.Sign() == 0 {
			return Point{0, math.Inf(1)}, radius
		}
		k = one.Sub(z).Scale(2).Div(off)
	}
	return Point{x.Mul(k).Float(), y.Mul(k).Float()}, radius
}

// quickCentre is the filter of Circle, in the frame of p. It takes the circles whose radius r has |κ|r² < 1/4, and on a
// sphere only those that keep away from infinity. Then placing the centre magnifies its error by a small factor.
func (c *Curved) quickCentre(p, q, s Index) (centre Vec, isSure bool) {
	var first, second line
	first.set(Vec{}, c.sight(p, q), c.Curvature)
	second.set(Vec{}, c.sight(p, s), c.Curvature)
	at := meet(&first, &second)
	square := at.x*at.x + at.y*at.y
	cosine := 1 / math.Sqrt(1+c.Curvature*square)
	isSmall := math.Abs(c.Curvature)*square < 0.25 && c.Curvature*square*c.Weights[p] < 1
	return Vec{at.x * cosine, at.y * cosine, cosine}, isSmall && at.slack < float64(Fine)*math.Sqrt(square)
}

// exactCorner returns where two bisectors meet on the sphere, the plane or the hyperboloid, in the frame of anchor.
func (c *Curved) exactCorner(anchor Index, first, second Bisector) (x, y, z wide) {
	form := quadricForm{c, c.Curvature}
	c.estimate(func(r ring) {
		corner := form.normal(r, anchor, first).cross(r, form.normal(r, anchor, second))
		length := r.Round(form.product(r, corner, corner)).Sqrt()
		x, y, z = r.Round(corner[0]).Div(length), r.Round(corner[1]).Div(length), r.Round(corner[2]).Div(length)
	})
	return x, y, z
}

// IdealEnd returns the direction from the origin in which the bisector of a and b ends, on the left of the way from
// a to b. The curvature must not be positive.
func (c *Curved) IdealEnd(origin, a, b Index) (x, y float64) {
	// The bisector is the line n·X + offset = 0 in Klein's disk, of radius 1/√−κ.
	var nx, ny, offset, along wide
	c.estimate(func(r ring) {
		n := quadricForm{c, c.Curvature}.normal(r, origin, Bisector{a, b})
		nx, ny, offset = r.Round(n[0]), r.Round(n[1]), r.Round(n[2]).Mul(c.root())
		along = r.Round(r.Add(squares(r, n[0], n[1]), r.Mul(r.Float(c.Curvature), r.Mul(n[2], n[2])))).Sqrt()
	})
	size := nx.Square().Add(ny.Square())
	return along.Mul(ny).Sub(offset.Mul(nx)).Div(size).Float(), along.Mul(nx).Add(offset.Mul(ny)).Div(size).Scale(-1).Float()
}

// Lean implements Uniform.
func (c *Curved) Lean(a, b, p Index) int { return Hyperbolic{c}.Lean(a, b, p) }

func (c *Curved) curvature() float64 { return c.Curvature }

func (c *Curved) outwards(anchor, v Index) Vec {
	spot, chord := Hyperbolic{c}.WideFrame(anchor, v), Wide(c.wideChord(anchor, v))
	return Vec{spot.X.Div(chord).Float(), spot.Y.Div(chord).Float(), chord.Float() / 2}
}

func (c *Curved) corner(v, before, after Index) Vec {
	x, y, z := c.exactCorner(v, Bisector{v, before}, Bisector{v, after})
	return Vec{x.Float(), y.Float(), z.Float()}
}

func (c *Curved) exactArea(sides []Bisector) float64 {
	if area, isNarrow := (quadricForm{c, c.Curvature}).fanArea(sides); isNarrow {
		return area
	}
	place := func(v Index) spherical {
		return spherical{row: Vec{X: c.Points[v].X, Y: c.Points[v].Y}, curvature: c.Curvature}
	}
	chord := func(a, b Index) wide { return c.wideChord(a, b).Mul(c.root()) }
	return turningArea(&c.Stages, sides, place, chord) / c.Curvature
}

func (c *Curved) halfSide(a, b, p Index) float64 {
	return Hyperbolic{c}.offset(a, b, p, Widen(-c.Curvature).Scale(0.25)) / c.root().Float()
}
