package predicates

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// sample is a table of four points with their exact places (t, x, y) on the hyperboloid.
type sample struct {
	Hyperbolic
	exact   [][]*big.Rat
	stretch float64
}

func (s sample) spread(a, b int) *big.Rat {
	p, q := s.exact[a], s.exact[b]
	cosh := sub(sub(mul(p[0], q[0]), mul(rat(s.stretch), mul(p[1], q[1]))), mul(p[2], q[2]))
	return quo(sub(cosh, rat(1)), rat(2))
}

func diskSample(random *rand.Rand) sample {
	d := NewDisk()
	s := sample{Hyperbolic: Hyperbolic{d}, stretch: 1}
	shape, depth := random.IntN(5), math.Ldexp(1, -random.IntN(53))
	for len(d.Points) < 4 {
		u, v := random.Float64(), random.Float64()
		sin, cos := math.Sincos(7 * u)
		p := []Point{
			{0.25 + 0.75*cos, 0.75 * sin}, // a horocycle
			{(1 - depth*v) * math.Cos(1+depth*u), (1 - depth*v) * math.Sin(1+depth*u)},
			{float64(random.IntN(7)-3) / 4, float64(random.IntN(7)-3) / 4},
			{1e-300 * u, 1e-300 * v},
			{0.6 * u, 0.8 * u},
		}[shape]
		if shape != 2 {
			p = Point{nudge(random, p.X), nudge(random, p.Y)}
		}
		if w := sub(rat(1), norm(p, 1)); w.Sign() > 0 {
			d.Points, d.Weights = append(d.Points, p), append(d.Weights, d.Weight(p))
			s.exact = append(s.exact, []*big.Rat{quo(add(rat(1), norm(p, 1)), w), quo(rat(2*p.X), w), quo(rat(2*p.Y), w)})
		}
	}
	return s
}

func halfPlaneSample(random *rand.Rand) sample {
	h := NewHalfPlane([]float64{1, 0.5}[random.IntN(2)])
	s := sample{Hyperbolic: Hyperbolic{h}, stretch: h.Stretch}
	shape, scale := random.IntN(4), math.Ldexp(1, []int{0, 0, -1040, 1000}[random.IntN(4)])
	for range 4 {
		u, v := random.Float64(), random.Float64()
		p := []Point{
			{u * scale, nudge(random, scale)},
			{float64(random.IntN(5)) * scale, float64(1+random.IntN(4)) * scale},
			{math.Ldexp(u, random.IntN(2000)-1000), math.Ldexp(v+1, random.IntN(2000)-1000)},
			{1e9 + u, v + 0.01},
		}[shape]
		h.Points = append(h.Points, p)
		n, w := norm(p, h.Stretch), mul(rat(2), rat(p.Y))
		s.exact = append(s.exact, []*big.Rat{quo(add(n, rat(1)), w), quo(rat(p.X), rat(p.Y)), quo(sub(n, rat(1)), w)})
	}
	return s
}

// ratio returns got/want.
func ratio(got Wide, want *big.Rat) float64 {
	f := new(big.Float).SetMantExp(big.NewFloat(got.fraction), got.exp)
	r, _ := f.Quo(f, new(big.Float).SetRat(want)).Float64()
	return r
}

func (s sample) check(t *testing.T) {
	t.Helper()
	expect := func(name string, got, want int) {
		t.Helper()
		if got != want {
			t.Fatalf("%s = %d, want %d, for %v", name, got, want, s.plane().Points)
		}
	}
	z, x, y := s.spread(0, 1), s.spread(1, 2), s.spread(2, 0)
	expect("CompareDistances", s.CompareDistances(0, 1, 0, 2), z.Cmp(y))
	expect("CompareDistances of two pairs", s.CompareDistances(0, 1, 2, 3), z.Cmp(s.spread(2, 3)))
	expect("GeodesicSide", s.GeodesicSide(0, 1, 2), determinant(s.exact[:3]...).Sign())
	if x.Sign()*y.Sign()*z.Sign() == 0 {
		return
	}
	pull := func(v int) *big.Rat { return quo(sub(s.spread(3, v), s.spread(3, 0)), s.spread(0, v)) }
	expect("ComparePulls", s.ComparePulls(3, 0, 1, 2), pull(1).Cmp(pull(2)))
	if r := ratio(s.WideSpread(0, 1), z); math.Abs(r-1) > spreadError {
		t.Fatalf("the spread is off by %g for %v", r-1, s.plane().Points)
	}
	// The plane through the three points cuts a circle from the hyperboloid if its normal is timelike.
	minor := func(i, j int) *big.Rat {
		p := s.exact
		d := determinant([]*big.Rat{p[0][i], p[0][j], rat(1)}, []*big.Rat{p[1][i], p[1][j], rat(1)}, []*big.Rat{p[2][i], p[2][j], rat(1)})
		return mul(d, d)
	}
	timelike := sub(mul(rat(s.stretch), sub(minor(1, 2), minor(0, 1))), minor(0, 2))
	sign, goes := s.IsHyperbolic(0, 1, 2)
	expect("IsHyperbolic", sign, timelike.Sign())
	if sides := []*big.Rat{z, x, y}; sign <= 0 {
		expect("the edge that goes", min(sides[goes].Cmp(sides[(goes+1)%3]), sides[goes].Cmp(sides[(goes+2)%3])), 1)
		return
	}
	volume := determinant(s.exact[:3]...)
	sinhSquared := sub(quo(mul(rat(s.stretch), mul(volume, volume)), timelike), rat(1))
	centre := s.Centre(0, 0, 1, 2, Fine)
	if r := ratio(centre.X.Square().Add(centre.Y.Square()), sinhSquared); math.Abs(r-1) > 1e-9 {
		t.Fatalf("the centre is off by %g for %v", r-1, s.plane().Points)
	}
	if radius := s.Shape(0, 1, 2, Fine).Radius(); radius < 700 {
		if r := ratio(Widen(math.Sinh(radius)).Square(), sinhSquared); math.Abs(r-1) > 1e-9 {
			t.Fatalf("the radius is off by %g for %v", r-1, s.plane().Points)
		}
	}
}

func TestHyperbolicAgainstBig(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range rounds(500) {
		diskSample(random).check(t)
		halfPlaneSample(random).check(t)
	}
}

func TestInsideAndWeightAtTheRim(t *testing.T) {
	random, d := rand.New(rand.NewPCG(4, 4)), NewDisk()
	for range rounds(5000) {
		sin, cos := math.Sincos(math.Ldexp(7*random.Float64(), -random.IntN(30)))
		p := Point{nudge(random, cos), nudge(random, sin)}
		want := sub(rat(1), norm(p, 1))
		if d.Inside(p) != (want.Sign() > 0) {
			t.Fatalf("Inside(%v) is wrong", p)
		}
		if want.Sign() > 0 && math.Abs(ratio(Widen(d.Weight(p)), want)-1) > 8*unit {
			t.Fatalf("Weight(%v) = %v, want %v", p, d.Weight(p), want.FloatString(40))
		}
	}
	if d.Inside(Point{1e200, 0}) {
		t.Error("a huge point is inside")
	}
}
