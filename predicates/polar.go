package predicates

import (
	"cmp"
	"math"

	"emptycircle/predicates/internal/exact"
)

// Polar is a table of points (r, φ) of the hyperbolic plane. Its orientation and
// in-circle tests are those of the Poincaré disk, but disk floats only ever feed
// the static filter: near r = 38 they round onto the rim.
//
// The exact stage rounds e^r − 1 and tan(φ/2) to SiteBits, which gives a
// rational point of the hyperboloid. Equal radii, equal angles and opposite
// angles stay so. The coordinates are too long for expansions.
type Polar struct {
	// Plane holds the rounded points of the disk.
	Plane
	Sites              []PolarSite
	expm1s, halfAngles exact.Rounded
}

// PolarSite is a point with what the filters need of it.
type PolarSite struct {
	Radius, Angle float64
	// grown is e^(r/2) within 2u, and sinh is sinh r within 8u.
	grown, sinh float64
}

// NewPolar returns an empty table.
func NewPolar() *Polar {
	return &Polar{
		Plane:      Plane{Calc: Calc{evaluator: exact.Evaluator{NoExpansions: true}}, Stretch: 1},
		expm1s:     exact.Expm1(),
		halfAngles: exact.HalfTangent(),
	}
}

// NewPolarSite returns a point and its place in the disk, each coordinate within 8u.
func NewPolarSite(radius, angle float64) (PolarSite, Point) {
	s := PolarSite{Radius: radius, Angle: angle, grown: math.Exp(radius / 2)}
	if square := s.grown * s.grown; radius > 1 {
		s.sinh = (square - 1/square) / 2
	} else {
		s.sinh = oddSeries(radius, radius*radius)
	}
	sin, cos := math.Sincos(angle)
	t := s.tanhHalf()
	return s, Point{t * cos, t * sin}
}

func (s *PolarSite) coshHalf() float64 { return (s.grown + 1/s.grown) / 2 }

func (s *PolarSite) tanhHalf() float64 {
	if s.Radius > 1 {
		return 1 - 2/(s.grown*s.grown+1)
	}
	return s.sinh / (2 * s.coshHalf() * s.coshHalf())
}

// oddSeries returns sinh x if square is x², and sin x if it is −x², within 3u for |x| ≤ π/2.
func oddSeries(x, square float64) float64 {
	const c3, c5, c7, c9, c11 = 1. / 6, 1. / 120, 1. / 5040, 1. / 362880, 1. / 39916800
	const c13 = c11 / (12 * 13)
	const c15 = c13 / (14 * 15)
	const c17 = c15 / (16 * 17)
	const c19 = c17 / (18 * 19)
	const c21 = c19 / (20 * 21)
	q, qq := square, square*square
	tail := (c11 + q*c13) + qq*((c15+q*c17)+qq*(c19+q*c21))
	return x + x*q*(c3+q*(c5+q*(c7+q*c9)+qq*q*tail))
}

// sinhHalfRise returns sinh((r − r₀)/2) within 12u.
func sinhHalfRise(s, from *PolarSite) float64 {
	if half := (s.Radius - from.Radius) / 2; math.Abs(half) <= 1 {
		return oddSeries(half, half*half)
	}
	ratio := s.grown / from.grown
	return (ratio - 1/ratio) / 2
}

// Turn returns a − b reduced to [−π, π], within 2u of itself, or NaN.
func Turn(a, b float64) float64 {
	if d := a - b; math.Abs(d) <= math.Pi {
		return d
	}
	// 2π in three parts, of which the first two have 30 bits or fewer, so their multiples are exact.
	const (
		first  = 0x1.921fb54p+2
		second = 0x1.10b4611p-28
		third  = 0x1.4c4c6628b80dcp-57
	)
	d, low := exact.TwoSum(a, -b)
	turns := math.Floor(d/(2*math.Pi) + 0.5)
	high, rest := exact.TwoSum(d-turns*first, -turns*second)
	high, more := exact.TwoSum(high, low)
	// What is still rounded is below 2^-57 for each turn.
	d = high + (rest + more - turns*third)
	if math.Abs(turns) < 1<<22 && math.Abs(d) > math.Abs(turns)*0x1p-55 {
		return d
	}
	return math.NaN()
}

func sine(angle float64) float64 {
	if math.Abs(angle) > math.Pi/2 {
		angle = math.Copysign(math.Pi, angle) - angle
	}
	return oddSeries(angle, -angle*angle)
}

// Spread implements Model, as sinh²(Δr/2) + sinh r·sinh r′·sin²(Δφ/2). It is within 31u. The first
// term is within 25u. The second has 8u from each sinh, 5u from each sine and three products: 29u.
func (p *Polar) Spread(a, b Index) float64 {
	s, t := &p.Sites[a], &p.Sites[b]
	if s.Radius == 0 {
		if t.Radius == 0 {
			return 0
		}
		rise := sinhHalfRise(s, t)
		return inRange(rise * rise)
	}
	half := (s.Angle - t.Angle) / 2
	// Below this the series' third term is under u/2.
	sin := half - half*half*half*(1./6)
	if !(math.Abs(half) < 0x1p-12) {
		half = Turn(s.Angle, t.Angle) / 2
		sin = oddSeries(half, -half*half)
	}
	// The square of this rise is within 13u of itself plus 5u, which a large second term hides.
	across, rise := (s.sinh*sin)*(t.sinh*sin), (s.grown/t.grown-t.grown/s.grown)/2
	if across < 16 {
		rise = sinhHalfRise(s, t)
	}
	return inRange(rise*rise + across)
}

// Frame implements Model. Along the anchor's ray, a site at the radius r lands at
// sinh Δr − 2·sinh r·cosh r₀·sin²(Δφ/2), and across it at sinh r·sin Δφ.
//
// It is within 116u of its length L = sinh d:
//
//   - sinh Δr is at most L, and within 27u: 12u from the rise, 14u from the root, and a product.
//   - The second term is then at most 2L, and within 31u: 8u from sinh r, 10u from cosh r₀, 5u from
//     each sine, and three products. With the subtraction, along is within 90u of L.
//   - across is within 14u up to a quarter turn. Beyond, the sine is within 11u of 1, but sinh r is at most L: 20u.
//   - Turning by the anchor's angle adds 6u.
func (p *Polar) Frame(anchor, v Index) (x, y float64) {
	a, s := &p.Sites[anchor], &p.Sites[v]
	if a.Radius == 0 {
		sin, cos := math.Sincos(s.Angle)
		return s.sinh * cos, s.sinh * sin
	}
	rise, turn := sinhHalfRise(s, a), Turn(s.Angle, a.Angle)
	half := sine(turn / 2)
	along := 2*rise*math.Sqrt(1+rise*rise) - 2*(s.sinh*half)*(math.Sqrt(1+a.sinh*a.sinh)*half)
	across := s.sinh * sine(turn)
	sin, cos := math.Sincos(a.Angle)
	return along*cos - across*sin, along*sin + across*cos
}

// Compare orders points by x, then y, in the disk.
func (p *Polar) Compare(a, b Index) int {
	s, t := &p.Sites[a], &p.Sites[b]
	// Each coordinate is within 8u of 1.
	if sign := beyond(p.Points[a].X-p.Points[b].X, 16*unit); sign != 0 {
		return sign
	}
	if s.Radius == t.Radius && (s.Angle == t.Angle || s.Radius == 0) {
		return 0
	}
	// On one circle x falls with the size of the angle.
	if u, v := Turn(s.Angle, 0), Turn(t.Angle, 0); s.Radius == t.Radius {
		if u == s.Angle && v == t.Angle {
			return cmp.Or(cmp.Compare(math.Abs(v), math.Abs(u)), cmp.Compare(u, v))
		}
		// Each turn is within 2u.
		if sign := beyond(math.Abs(v)-math.Abs(u), 4*unit*(math.Abs(u)+math.Abs(v))); sign != 0 {
			return sign
		}
	}
	var byX, byY int
	p.run(func(r ring) {
		u, v := p.fromPole(r, a), p.fromPole(r, b)
		uh, vh := r.Add(u.t, u.w), r.Add(v.t, v.w)
		byX, byY = r.Sign(cross(r, u.x, v.x, uh, vh)), r.Sign(cross(r, u.y, v.y, uh, vh))
	})
	return cmp.Or(byX, byY)
}

// column holds three numbers, each within 64u of a size that is at least its own.
// In offsets, a tanh is within 10u, dt within 22u and bend within 22u. The worst entry is
// the lift, with 46u, and normalising adds u.
type column struct{ value, size [3]float64 }

// offsets describes three points of the disk from a fourth, turned so that the
// fourth is on the positive axis. Nothing in them cancels, however near the rim.
type offsets struct {
	// along and across are the differences, and lift their squared length.
	along, across, lift column
	// rise is the difference of the squared radii.
	rise column
}

func (p *Polar) offsets(from Index, points [3]Index) (o offsets) {
	d := &p.Sites[from]
	td := d.tanhHalf()
	for i, v := range points {
		s := &p.Sites[v]
		t, turn := s.tanhHalf(), Turn(s.Angle, d.Angle)
		dt, half := sinhHalfRise(s, d)/(s.coshHalf()*d.coshHalf()), sine(turn/2)
		bend := 2 * t * half * half
		o.along.value[i], o.along.size[i] = dt-bend, math.Abs(dt)+bend
		o.across.value[i], o.across.size[i] = t*sine(turn), t*math.Abs(turn)
		o.lift.value[i], o.rise.value[i] = dt*dt+2*td*bend, dt*(t+td)
		o.lift.size[i], o.rise.size[i] = o.lift.value[i], math.Abs(o.rise.value[i])
	}
	return o
}

// normalised scales a column to a total size of 1. The sizes are raised by
// enough to cover any underflow on the way here.
func (c column) normalised() column {
	const floor = 0x1p-1000
	k := 1 / (c.size[0] + c.size[1] + c.size[2] + floor)
	for i := range c.value {
		c.value[i], c.size[i] = k*c.value[i], k*(c.size[i]+floor)
	}
	return c
}

// filteredDet returns the sign of a determinant, or 0 if it is not sure. Each product
// carries three entries' errors, and the arithmetic adds less than a fourth.
func filteredDet(x, y, z column) int {
	x, y, z = x.normalised(), y.normalised(), z.normalised()
	var det, permanent float64
	for i := range 3 {
		j, k := (i+1)%3, (i+2)%3
		det += z.value[i] * (x.value[j]*y.value[k] - x.value[k]*y.value[j])
		permanent += z.size[i] * (x.size[j]*y.size[k] + x.size[k]*y.size[j])
	}
	return beyond(det, 4*64*unit*permanent+underflowSlack)
}

// onOneRay reports whether points have one angle, the pole aside.
func (p *Polar) onOneRay(points ...Index) bool {
	angle := math.NaN()
	for _, v := range points {
		if s := &p.Sites[v]; s.Radius > 0 {
			if s.Angle != angle && !math.IsNaN(angle) {
				return false
			}
			angle = s.Angle
		}
	}
	return true
}

func (p *Polar) onOneRing(a, b, c Index) bool {
	return p.Sites[a].Radius == p.Sites[b].Radius && p.Sites[b].Radius == p.Sites[c].Radius
}

// Side is Plane.Side in the disk.
func (p *Polar) Side(a, b, c Index) int {
	s, t, v := p.Points[a], p.Points[b], p.Points[c]
	ax, ay, bx, by := s.X-v.X, s.Y-v.Y, t.X-v.X, t.Y-v.Y
	det, size := ax*by-ay*bx, ax*ax+ay*ay+bx*bx+by*by
	if det*det > size*(2*planeStaticError*size+polarStaticError)+SketchSlack {
		return beyond(det, 0)
	}
	o, ones := p.offsets(c, [3]Index{a, b, c}), [3]float64{1, 1, 1}
	if sign := filteredDet(o.along, o.across, column{ones, ones}); sign != 0 {
		return sign
	}
	if p.onOneRay(a, b, c) || p.row(a) == p.row(c) || p.row(b) == p.row(c) {
		return 0
	}
	return p.exactSign(func(r ring) num {
		var x, y, h [3]num
		for i, v := range [3]Index{a, b, c} {
			q := p.fromPole(r, v)
			x[i], y[i], h[i] = q.x, q.y, r.Add(q.t, q.w)
		}
		return det3(r, x, y, h)
	})
}

func (p *Polar) row(v Index) Point { return Point{p.Sites[v].Radius, p.Sites[v].Angle} }

// InCircle is Plane.InCircle in the disk. The caller breaks a tie: see perturbation.go.
func (p *Polar) InCircle(a, b, c, d Index) int {
	s, t, u, v := p.row(a), p.row(b), p.row(c), p.row(d)
	if (s.X == v.X && t.X == v.X && u.X == v.X) || anyRectangle(s, t, u, v) {
		return 0
	}
	// The rise is the lift plus a positive multiple of along, so it can stand in
	// for that. It keeps the digits of points that are all near the rim.
	o := p.offsets(d, [3]Index{a, b, c})
	if sign := filteredDet(o.rise, o.across, o.lift); sign != 0 {
		return sign
	}
	if sign := filteredDet(o.along, o.across, o.lift); sign != 0 {
		return sign
	}
	if p.onOneRay(a, b, c, d) {
		return 0
	}
	return p.exactSign(func(r ring) num {
		o := p.fromPole(r, d)
		var x, y, z [3]num
		for i, v := range [3]Index{a, b, c} {
			q := p.fromPole(r, v)
			x[i], y[i], z[i] = cross(r, q.x, o.x, q.w, o.w), cross(r, q.y, o.y, q.w, o.w), cross(r, q.t, o.t, q.w, o.w)
		}
		return det3(r, x, y, z)
	})
}

// rounded is a site in the exact stage: e^r, e^2r − 1, tan(φ/2) and 1 + tan²(φ/2).
type rounded struct{ e, ee, tan, secant num }

func (p *Polar) rounded(r ring, v Index) rounded {
	y, one := p.expm1s.Load(r, p.Sites[v].Radius, len(p.Sites)), r.Float(1)
	tan, e := p.halfAngles.Load(r, p.Sites[v].Angle, len(p.Sites)), r.Add(y, one)
	return rounded{e, r.Mul(y, r.Add(e, one)), tan, r.Add(one, r.Mul(tan, tan))}
}

// fromPole returns (cosh r, sinh r·cos φ, sinh r·sin φ).
func (p *Polar) fromPole(r ring, v Index) lifted {
	if p.Sites[v].Radius == 0 {
		return lifted{t: r.Float(1), x: r.Float(0), y: r.Float(0), w: r.Float(1)}
	}
	s, two := p.rounded(r, v), r.Float(2)
	return lifted{
		t: r.Mul(r.Add(s.ee, two), s.secant),
		x: r.Mul(s.ee, r.Sub(two, s.secant)),
		y: twice(r, r.Mul(s.ee, s.tan)),
		w: twice(r, r.Mul(s.e, s.secant)),
	}
}

func (p *Polar) weight(r ring, a Index) num {
	s := p.rounded(r, a)
	return twice(r, r.Mul(s.e, s.secant))
}

func (p *Polar) gap(r ring, a, b Index) num {
	s, t := p.rounded(r, a), p.rounded(r, b)
	rise, turn := r.Sub(s.e, t.e), r.Sub(s.tan, t.tan)
	return r.Add(r.Mul(r.Mul(rise, rise), r.Mul(s.secant, t.secant)), r.Mul(r.Mul(turn, turn), r.Mul(s.ee, t.ee)))
}

func (p *Polar) lift(r ring, anchor, v Index) lifted {
	if p.Sites[anchor].Radius == 0 {
		return p.fromPole(r, v)
	}
	inDisk := func(v Index) rational {
		s, one := p.rounded(r, v), r.Float(1)
		y := r.Sub(s.e, one)
		return rational{r.Mul(y, r.Sub(r.Float(2), s.secant)), twice(r, r.Mul(y, s.tan)), r.Mul(r.Add(s.e, one), s.secant)}
	}
	return diskLift(r, inDisk(anchor), inDisk(v))
}
