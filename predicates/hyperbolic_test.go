package predicates

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"
)

// table is a model with the true places (t, x, y) of its points on the hyperboloid.
type table struct {
	Hyperbolic
	rows   []Point
	places []vector
}

var models = map[string]func() Model{
	"disk":      func() Model { return NewDisk() },
	"halfplane": func() Model { return NewHalfPlane(1) },
	"gaussian":  func() Model { return NewHalfPlane(0.5) },
	"polar":     func() Model { return NewPolar() },
}

func newTable(model string) *table { return &table{Hyperbolic: Hyperbolic{models[model]()}} }

func forEachModel(t *testing.T, test func(t *testing.T, model string)) {
	for _, model := range []string{"disk", "halfplane", "gaussian", "polar"} {
		t.Run(model, func(t *testing.T) { test(t, model) })
	}
}

var rootOfHalf = val(0.5).sqrt()

// add appends a row, unless it is outside the model.
func (s *table) add(row Point) {
	x, y := val(row.X), val(row.Y)
	var place vector
	switch m := s.Model.(type) {
	case *Disk:
		if val(1).sub(vector{x, y}.square()).sign() <= 0 {
			return
		}
		m.Points, m.Weights = append(m.Points, row), append(m.Weights, m.Weight(row))
		place = fromBall(vector{x, y})
	case *HalfPlane:
		if row.Y <= 0 {
			return
		}
		m.Points = append(m.Points, row)
		if m.Stretch != 1 {
			x = x.mul(rootOfHalf)
		}
		square := vector{x, y}.square()
		place = vector{square.add(val(1)), x.shift(1), square.sub(val(1))}.over(y.shift(1))
	case *Polar:
		site, point := NewPolarSite(row.X, row.Y)
		m.Sites, m.Points = append(m.Sites, site), append(m.Points, point)
		place = polarPlace(row.X, row.Y)
	}
	s.rows, s.places = append(s.rows, row), append(s.places, place)
}

// addImage appends the row, rounded, of a point of the Poincaré disk.
func (s *table) addImage(z complex128) {
	switch m := s.Model.(type) {
	case *HalfPlane:
		z = 1i * (1 + z) / (1 - z)
		z = complex(real(z)/math.Sqrt(m.Stretch), imag(z))
	case *Polar:
		z = complex(2*math.Atanh(min(cmplx.Abs(z), 1-unit)), cmplx.Phase(z))
	}
	s.add(Point{real(z), imag(z)})
}

// nearlyDegenerate returns five points that are all on a horocycle, or on a
// geodesic, or four on a circle with the last at its centre, but for their rounding.
func nearlyDegenerate(random *rand.Rand, model string) *table {
	s, shape := newTable(model), random.IntN(3)
	centre := cmplx.Rect(1-math.Abs(ragged(random, oneOf(random, 2, 20))), 7*random.Float64())
	radius, turn := math.Abs(ragged(random, oneOf(random, 1, 20))), cmplx.Rect(1, 7*random.Float64())
	for len(s.rows) < 5 {
		around := cmplx.Rect(1, 7*random.Float64())
		z := []complex128{(1 + around) / 2, complex(real(around)*radius, 0), around * complex(radius, 0)}[shape] * turn
		if shape == 2 && len(s.rows) == 4 {
			z = 0
		}
		s.addImage((z + centre) / (1 + cmplx.Conj(centre)*z))
	}
	return s
}

// extreme returns five points that tie, or that crowd the rim or the ends of the floats.
func extreme(random *rand.Rand, model string) *table {
	s, shape := newTable(model), random.IntN(28)
	depth, scale := math.Ldexp(1, -random.IntN(53)), math.Ldexp(1, oneOf(random, 0, 0, -1040, 1000))
	far := oneOf(random, 0.001, 2, 20, 38, 150)
	for len(s.rows) < 5 {
		u, v := random.Float64(), random.Float64()
		var rows []Point
		switch model {
		case "disk":
			rows = []Point{
				{(1 - depth*v) * math.Cos(1+depth*u), (1 - depth*v) * math.Sin(1+depth*u)},
				{float64(random.IntN(7)-3) / 4, float64(random.IntN(7)-3) / 4},
				{1e-161 * u, 1e-161 * v},
				{nudge(random, 0.6*u), nudge(random, 0.8*u)},
			}
		case "polar":
			rows = []Point{
				{far * u, 20*v - 10},
				{nudge(random, far), 7 * v},
				{far + u, math.Exp(-far) * (v - 0.5)},
				{far + u, nudge(random, 2*math.Pi*float64(1+random.IntN(3)))},
				{far * float64(random.IntN(3)) / 2, float64(random.IntN(4) - 2)},
				{nudge(random, far), nudge(random, 1)},
				{1e-60 * u, 1e9 * v},
			}
		default:
			rows = []Point{
				{u * scale, nudge(random, scale)},
				{float64(random.IntN(5)) * scale, float64(1+random.IntN(4)) * scale},
				{ragged(random, 1000) * 0x1p500, math.Abs(ragged(random, 1000)) * 0x1p500},
				{1e9 + u, v + 0.01},
			}
		}
		s.add(rows[shape%len(rows)])
	}
	return s
}

func TestHyperbolicSignsAgainstBig(t *testing.T) {
	forEachModel(t, func(t *testing.T, model string) {
		random := seeded(3)
		for round := range rounds(640) {
			if round%3 == 0 {
				extreme(random, model).checkSigns(t)
			} else {
				nearlyDegenerate(random, model).checkSigns(t)
			}
		}
	})
}

// fractions returns the places as exact homogeneous rows (t, x, y, w), with x less its factor √Stretch.
func (s *table) fractions() (rows []vector) {
	for _, row := range s.rows {
		x, y, one := val(row.X), val(row.Y), val(1)
		square := val(s.plane().Stretch).mul(x).mul(x).add(y.mul(y))
		switch s.Model.(type) {
		case *Disk:
			rows = append(rows, vector{one.add(square), x.shift(1), y.shift(1), one.sub(square)})
		case *HalfPlane:
			rows = append(rows, vector{square.add(one), x.shift(1), square.sub(one), y.shift(1)})
		case *Polar:
			rows = append(rows, polarFraction(row.X, row.Y))
		}
	}
	return rows
}

// minor returns the determinant of some columns of the first rows.
func minor(rows []vector, columns ...int) value {
	picked := make([]vector, len(columns))
	for i := range picked {
		for _, k := range columns {
			picked[i] = append(picked[i], rows[i][k])
		}
	}
	return determinant(picked...)
}

func (s *table) checkSigns(t *testing.T) {
	c, p, stretch := check{t, s.rows}, s.fractions(), val(s.plane().Stretch)
	// sinh²(d/2) = (cosh d − 1)/2, exact but for one quotient.
	distance := func(a, b vector) value {
		weights := a[3].mul(b[3])
		return a[0].mul(b[0]).sub(stretch.mul(a[1]).mul(b[1])).sub(a[2].mul(b[2])).sub(weights).div(weights.shift(1))
	}
	sides := vector{distance(p[0], p[1]), distance(p[1], p[2]), distance(p[2], p[0])}
	first, second := distance(p[4], p[0]), distance(p[4], p[1])
	c.spread(s.Spread(0, 1), sides[0])
	c.small("WideSpread", valOfWide(s.WideSpread(0, 1)).sub(sides[0]), distanceError, sides[0])
	c.equal("CompareDistances from one point", s.CompareDistances(4, 0, 4, 1), first.sub(second).sign())
	c.equal("CompareDistances of two pairs", s.CompareDistances(0, 4, 1, 4), first.sub(second).sign())
	c.equal("GeodesicSide", s.GeodesicSide(0, 1, 2), minor(p, 0, 1, 2).sign())
	if d, isDisk := s.Model.(*Disk); isDisk {
		if closest, sure := d.QuickClosest(4, 0, []Index{1}); sure {
			c.equal("QuickClosest", 2*int(closest)-1, first.sub(second).sign())
		}
	}
	if sides[0].sign()*sides[1].sign()*sides[2].sign() == 0 {
		return
	}
	if a, b := pull(distance, p[4], p[0], p[1]), pull(distance, p[4], p[0], p[2]); a.compare(b) != 0 {
		c.equal("ComparePulls", s.ComparePulls(4, 0, 1, 2), a.compare(b))
	}

	// The plane through the three points cuts a circle from the hyperboloid if its normal is timelike.
	nt, nx, ny := minor(p, 1, 2, 3), minor(p, 0, 2, 3), minor(p, 0, 1, 3)
	timelike := stretch.mul(nt.mul(nt).sub(ny.mul(ny))).sub(nx.mul(nx))
	got, goes := s.IsHyperbolic(0, 1, 2)
	c.equal("IsHyperbolic", got, timelike.sign())
	if got <= 0 {
		c.holds("the edge that goes is the longest", sides[goes].compare(sides[(goes+1)%3]) >= 0 && sides[goes].compare(sides[(goes+2)%3]) >= 0, true)
		return
	}
	volume := minor(p, 0, 1, 2)
	sinhSquared := stretch.mul(volume).mul(volume).sub(timelike).div(timelike)
	centre := s.Centre(0, 0, 1, 2, Fine)
	c.small("Centre", valOfWide(centre.X.Square().Add(centre.Y.Square())).sub(sinhSquared), 1e-9, sinhSquared)
	if radius := s.Shape(0, 1, 2, Fine).Radius(); radius < 700 {
		c.near("Radius", math.Sinh(radius), sinhSquared.sqrt(), 1e-9)
	}
}

// frame returns where an isometry that takes anchor to the apex takes v: in the half-plane
// a shift and a scaling, and otherwise the translation along the geodesic between them.
func (s *table) frame(anchor, v Index) vector {
	if m, isHalfPlane := s.Model.(*HalfPlane); isHalfPlane {
		a, z := s.rows[anchor], s.rows[v]
		moved := vector{val(z.X).sub(val(a.X)).mul(val(m.Stretch).sqrt()), val(z.Y)}.over(val(a.Y))
		return vector{moved[0], moved.square().sub(val(1)).shift(-1)}.over(moved[1])
	}
	a, p := s.places[anchor], s.places[v]
	share := p[0].add(cosh(a, p)).div(a[0].add(val(1)))
	return p[1:].each(func(k int, x value) value { return x.sub(share.mul(a[1+k])) })
}

func TestFramesKeepTheirBounds(t *testing.T) {
	forEachModel(t, func(t *testing.T, model string) {
		random, derived := seeded(4), map[string]float64{"disk": 44, "halfplane": 15, "gaussian": 15, "polar": 116}[model]*unit
		for range rounds(240) {
			s := oneOf(random, extreme, nearlyDegenerate)(random, model)
			for v := Index(1); v < 5; v++ {
				x, y := s.Frame(0, v)
				if length := math.Hypot(x, y); length > 0x1p-400 && length < 0x1p500 {
					want := s.frame(0, v)
					check{t, s.rows}.small("Frame's square", vals(x, y).sub(want).square(), math.Pow(min(derived, frameError), 2), want.square())
				}
			}
		}
	})
}

// thinTriangle returns three points that may be close together, and close to one line.
func thinTriangle(random *rand.Rand, model string) *table {
	s, size := newTable(model), ragged(random, oneOf(random, 20, 44))/8
	at, thin := cmplx.Rect(0.6, 7*random.Float64()), ragged(random, oneOf(random, 0, 16, 16))
	for range 3 {
		s.addImage(at + complex(size*random.Float64(), size*thin*random.Float64()))
	}
	return s
}

// Small triangles far from the anchor, and thin ones, are where a measure's filter must give up.
func TestCentresRadiiAndIdealEndsFromAfar(t *testing.T) {
	forEachModel(t, func(t *testing.T, model string) {
		random := seeded(5)
		for range rounds(160) {
			s := thinTriangle(random, model)
			s.addImage(cmplx.Rect(0.5, 7*random.Float64()))
			var seen []vector
			for v := range Index(3) {
				p := s.frame(3, v)
				seen = append(seen, vector{p.square().add(val(1)).sqrt()}.and(p...))
			}
			if s.rows[0] == s.rows[1] {
				continue
			}
			// The ideal point (1, x, y) is as far from a as from b, and on the left.
			c, step := check{t, s.rows}, seen[1].sub(seen[0])
			x, y := s.IdealEnd(3, 0, 1, Fine)
			c.small("IdealEnd", cosh(vals(1, x, y), step), 1e-9, step.length())
			c.equal("the side of IdealEnd", determinant(seen[0], seen[1], vals(1, x, y)).sign(), 1)
			if hyperbolic, _ := s.IsHyperbolic(0, 1, 2); hyperbolic > 0 {
				normal, got := smallestSphere(seen...), s.Centre(3, 0, 1, 2, Fine)
				want := normal.over(cosh(normal, normal).sqrt())
				c.small("Centre", vector{valOfWide(got.X), valOfWide(got.Y)}.sub(want[1:]).length(), 1e-9, want[0])
				sinh := val(1).div(cosh(normal, normal)).sub(val(1)).sqrt()
				c.near("Radius", s.Shape(0, 1, 2, Fine).Radius(), val(math.Asinh(sinh.float())), 1e-9)
			}
		}
	})
}

// At this scale a product of two coordinates is subnormal, and has lost some ten bits.
func TestDiskFiltersGiveUpOnUnderflow(t *testing.T) {
	// The two products of this orientation round in opposite directions, which is rare.
	line := newTable("disk")
	line.add(Point{-1.3357672905234345e-156, -2.0803342966025459e-156})
	line.add(Point{1.0774609323221368e-156, 1.6780459790123685e-156})
	line.add(Point{-4.2250344845632375e-157, -6.580101343192129e-157})
	check{t, line.rows}.equal("GeodesicSide", line.GeodesicSide(0, 1, 2), minor(line.fractions(), 0, 1, 2).sign())

	random := seeded(32)
	for range rounds(400) {
		circle, size := newTable("disk"), 0x1p-518*(1+random.Float64())
		for range 2 {
			circle.addImage(cmplx.Rect(size, 7*random.Float64()))
		}
		circle.add(Point{})
		if closest, sure := circle.Model.(*Disk).QuickClosest(2, 0, []Index{1}); sure {
			check{t, circle.rows}.equal("QuickClosest", 2*int(closest)-1, circle.places[0][0].sub(circle.places[1][0]).sign())
		}
	}
}

func TestInsideAndWeightAtTheRim(t *testing.T) {
	random, d := seeded(6), NewDisk()
	for range rounds(8000) {
		sin, cos := math.Sincos(7 * ragged(random, oneOf(random, 0, 30)))
		p := Point{nudge(random, cos), nudge(random, sin)}
		c, want := check{t, p}, val(1).sub(vals(p.X, p.Y).square())
		c.holds("Inside", d.Inside(p), want.sign() > 0)
		if want.sign() > 0 {
			c.near("Weight", d.Weight(p), want, 8*unit)
		}
	}
	if d.Inside(Point{1e200, 0}) {
		t.Error("a huge point is inside")
	}
}
