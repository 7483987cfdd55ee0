package predicates

import (
	"cmp"
	"math"

	"emptycircle/predicates/internal/exact"
)

// Clock is the kernel of the sweep circle: it orders the events of a circle that grows
// about a pole, by their radii (Friedrich and others, section 3.2).
type Clock struct {
	Hyperbolic
	Pole Index
	// radii rounds the radii that callers name, as Polar rounds those of its sites.
	radii exact.Rounded
	// refined holds the event radii that floats could not place, and sinhs their longer values.
	refined []refinedRadius
	sinhs   exact.BigRing
	// signatures holds the place in refined of the first event with each signature.
	signatures map[signature]int32
	// bounded and integers are scratch space.
	bounded  exact.BoundedRing
	integers exact.BigRing
}

// NewClock returns the clock for a pole, which for a Polar table must be at radius 0.
func NewClock(h Hyperbolic, pole Index) *Clock {
	c := &Clock{Hyperbolic: h, Pole: pole, radii: exact.Expm1(), signatures: map[signature]int32{}}
	c.sinhs.Reset(exact.FineDigits + 1)
	return c
}

// Moment is an event radius: that of the sweep circle as it reaches a point (a site
// event), or as it has just swallowed another circle (a circle event).
type Moment struct {
	// Points is one point; or two on a circle whose centre is on the polar axis;
	// or three on any circle. The rest are 0.
	Points [3]Index
	// refined is one more than its place in the clock's table, or 0.
	refined int32
	// The hyperbolic sine of the radius lies between Low and High.
	Low, High float64
}

// AtPoint returns the radius of a site event.
func (c *Clock) AtPoint(v Index) Moment {
	s := c.Spread(c.Pole, v)
	// Each root halves the error of s, and four roundings add less than 4u.
	sinh := 2 * math.Sqrt(s) * math.Sqrt(1+s)
	m := Moment{[3]Index{v}, 0, sinh * (1 - 2*distanceError), sinh * (1 + 2*distanceError)}
	if math.IsNaN(s) {
		c.sharpen(&m)
	}
	return m
}

// AtCircle returns the radius of a circle event: that of the far point of the hyperbolic circle through three points.
func (c *Clock) AtCircle(a, b, d Index) Moment {
	// With the centre at distance x and the radius ρ, cosh x·cosh ρ = 1 + 2q, where
	// q averages the corners' haversines from the pole by the centre's barycentric weights.
	var shape floatShape
	shape.measure(c.Hyperbolic, a, b, d)
	x, y, z, sum, heron := shape.x, shape.y, shape.z, shape.sum, shape.heron
	sa, sb, sd := x*c.Spread(c.Pole, a), y*c.Spread(c.Pole, b), z*c.Spread(c.Pole, d)
	q := (sa*(1-2*x) + sb*(1-2*y) + sd*(1-2*z)) / heron
	sinhSquared := 4 * x * y * z / heron * sum
	// Heron's polynomial is off by 3·distanceError. A term of q has 66u from sa and 75u from the rest,
	// so it is within 5·distanceError of sa. What slack has to spare covers the rounding in bound.
	slack := 8 * distanceError / heron
	qSlack := slack * (sa + sb + sd + math.Abs(q))
	// sinh(x + ρ) rises with q, and has one term that falls with ρ and one that rises.
	bound := func(sign float64) float64 {
		q, rho := max(q+sign*qSlack, 0), sinhSquared*(1+sign*slack)
		return math.Sqrt(max(4*q*(1+q)-sinhSquared*(1-sign*slack), 0)) + (1+2*q)*math.Sqrt(rho/(1+rho))
	}
	m := Moment{[3]Index{a, b, d}, 0, bound(-1), bound(1)}
	if !(heron > 0 && slack < 0.01 && m.High < math.MaxFloat64 && min(sa, sb, sd, sinhSquared) > smallestSquare) {
		c.sharpen(&m)
	}
	return m
}

// AtAxis returns the radius at which the beach curves of two points meet on the polar axis, if they ever do.
func (c *Clock) AtAxis(a, b Index) (m Moment, meets bool) {
	// The bisector cuts the axis at the Klein point Δt/Δx. Usually that is plainly off it.
	ax, ay := c.Frame(c.Pole, a)
	bx, by := c.Frame(c.Pole, b)
	at, bt := math.Sqrt(1+ax*ax+ay*ay), math.Sqrt(1+bx*bx+by*by)
	// A height is more than the length of its frame, and is within frameError and 3u.
	slack := 2 * frameError * (at + bt)
	dt, dx := at-bt, ax-bx
	pastTheRim := math.Abs(dx) < math.Abs(dt)-2*slack
	behindThePole := beyond(dt, slack)*beyond(dx, slack) < 0
	if pastTheRim || behindThePole {
		return m, false
	}
	m.Points = [3]Index{a, b}
	c.plane().run(func(r ring) {
		k := c.circle(r, m.Points)
		meets = r.Sign(k.side)*r.Sign(k.t) > 0 && r.Sign(k.norm) > 0
	})
	if meets {
		c.sharpen(&m)
	}
	return m, meets
}

// circle is a circle with its centre at distance x and the radius ρ. For one number λ,
// t = λ·cosh x, c = λ·cosh ρ, offset = (λ·sinh x)², breadth = (λ·sinh ρ)² and norm = λ².
type circle struct {
	t, c, offset, breadth, norm num
	// side has the sign of λ times the centre's first coordinate.
	side num
}

func newCircle(r ring, t, c, offset, side num) circle {
	norm := r.Sub(r.Mul(t, t), offset)
	return circle{t, c, offset, r.Sub(r.Mul(c, c), norm), norm, side}
}

func (c *Clock) circle(r ring, points [3]Index) circle {
	// 1/Stretch is 1 or 2, so it is exact.
	shrink := r.Float(1 / c.plane().Stretch)
	p := c.lift(r, c.Pole, points[0])
	switch {
	case points[1] == 0:
		return circle{t: p.t, c: p.w, offset: cross(r, p.t, p.w, p.w, p.t), breadth: r.Float(0), norm: r.Mul(p.w, p.w)}
	case points[2] == 0:
		q := c.lift(r, c.Pole, points[1])
		side := cross(r, p.t, q.t, p.w, q.w)
		return newCircle(r, cross(r, p.x, q.x, p.w, q.w), cross(r, p.x, q.x, p.t, q.t), r.Mul(shrink, r.Mul(side, side)), side)
	}
	n := normal(r, p, c.lift(r, c.Pole, points[1]), c.lift(r, c.Pole, points[2]))
	return newCircle(r, n.t, n.w, r.Add(r.Mul(shrink, r.Mul(n.x, n.x)), r.Mul(n.y, n.y)), n.x)
}

// Radius returns an event radius as a float.
func (c *Clock) Radius(m Moment) float64 {
	if p, polar := c.Model.(*Polar); polar && m.Points[1] == 0 {
		return p.Sites[m.Points[0]].Radius
	}
	sinh := m.Low/2 + m.High/2
	radius := math.Asinh(sinh)
	// The slope of asinh is at most 1/max(sinh, 1).
	if (m.High-m.Low)/max(sinh, 1) < 2*float64(Fine)*radius {
		return radius
	}
	return c.sharpen(&m)
}

// Compare returns −1 if a comes before b, 1 if after, and 0 if at once.
func (c *Clock) Compare(a, b *Moment) int {
	switch {
	case a.High < b.Low:
		return -1
	case a.Low > b.High:
		return 1
	case a.Points[1] == 0 && b.Points[1] == 0:
		if p, polar := c.Model.(*Polar); polar {
			return cmp.Compare(p.Sites[a.Points[0]].Radius, p.Sites[b.Points[0]].Radius)
		}
	}
	return c.compareClose(a, b)
}

// CompareRadius is Compare with a given radius.
func (c *Clock) CompareRadius(m *Moment, radius float64) int {
	// The factors are twice the error of math.Sinh.
	switch sinh := math.Sinh(radius); {
	case radius < 700 && m.Low > sinh*(1+16*unit), radius < 0:
		return 1
	// No circle through floats reaches as far as the second bound.
	case m.High < min(sinh, 1e300)*(1-16*unit), radius > 1e5:
		return -1
	}
	r := &c.integers
	r.Reset(exact.AllDigits)
	e := r.Add(c.radii.Load(r, radius, 0), r.Float(1))
	// The sweep circle is centred on the pole, and λ = 2e^radius.
	sweep := newCircle(r, twice(r, e), squares(r, e, r.Float(1)), r.Float(0), r.Float(0))
	return compareCircles(r, c.circle(r, m.Points), sweep)
}

// compareCircles orders far points. In the disk one lies at (√offset + √breadth) / |t + c|.
func compareCircles(r ring, a, b circle) int {
	scale := func(k circle, sign int) num { return r.Mul(r.Add(k.t, k.c), r.Float(float64(sign*r.Sign(k.t)))) }
	plus, minus := scale(b, 1), scale(a, -1)
	return exact.SignOfRoots(r, root(plus, a.offset), root(minus, b.offset), root(plus, a.breadth), root(minus, b.breadth))
}

// BearingError bounds the error of Bearing. The frame turns it by frameError at most,
// and the arctangent and the subtraction from 2π add less than 40u.
const BearingError = 4 * frameError

// Bearing returns the angle at which the pole sees a point, from 0 to 2π. It
// is never on the wrong side of the polar axis.
func (c *Clock) Bearing(v Index) float64 {
	if p, polar := c.Model.(*Polar); polar {
		if s := &p.Sites[v]; s.Radius > 0 && math.Abs(s.Angle) < 2*math.Pi {
			return s.Angle + 2*math.Pi*float64(bit(s.Angle < 0))
		}
	}
	x, y := c.Frame(c.Pole, v)
	// Only a half-plane's frame can lose the sign of y.
	_, cancels := c.Model.(*HalfPlane)
	below := y < 0
	if size := math.Abs(x) + math.Abs(y); !(size > 0x1p-400 && size < 0x1p500) || (cancels && math.Abs(y) <= frameError*size) {
		c.plane().run(func(r ring) {
			p := c.lift(r, c.Pole, v)
			wx, wy := r.Round(p.x).Scale(math.Sqrt(c.plane().Stretch)), r.Round(p.y)
			x, y, below = 1, 0, wy.Sign() < 0
			if length := wx.Square().Add(wy.Square()).Sqrt(); length.Sign() > 0 {
				x, y = wx.Div(length).Float(), wy.Div(length).Float()
			}
		})
	}
	angle := math.Abs(math.Atan2(y, x))
	if below {
		return 2*math.Pi - angle
	}
	return angle
}

// Apart returns, for two points close together, how much nearer to the pole the
// inner is, and the turn from the outer's bearing to the inner's.
func (c *Clock) Apart(outer, inner Index) (rise, turn float64) {
	if p, polar := c.Model.(*Polar); polar {
		s, t := &p.Sites[outer], &p.Sites[inner]
		if turn = Turn(t.Angle, s.Angle); !math.IsNaN(turn) {
			return s.Radius - t.Radius, turn
		}
	}
	c.plane().run(func(r ring) {
		p, q := c.lift(r, c.Pole, outer), c.lift(r, c.Pole, inner)
		// Each of these is sinh r times w.
		ps, qs := r.Round(cross(r, p.t, p.w, p.w, p.t)).Sqrt(), r.Round(cross(r, q.t, q.w, q.w, q.t)).Sqrt()
		turn = r.Round(cross(r, p.x, p.y, q.x, q.y)).Scale(math.Sqrt(c.plane().Stretch)).Div(ps.Mul(qs)).Float()
		rise = r.Round(cross(r, p.t, q.t, p.w, q.w)).Scale(2).Div(ps.Mul(r.Round(q.w)).Add(qs.Mul(r.Round(p.w)))).Float()
	})
	return rise, turn
}
