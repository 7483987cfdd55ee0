package predicates

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func ratOf(digits []int32, exp int) *big.Rat {
	sum := new(big.Int)
	for _, digit := range digits {
		sum.Add(sum.Lsh(sum, digitBits), big.NewInt(int64(digit)))
	}
	r, _ := new(big.Float).SetMantExp(new(big.Float).SetInt(sum), digitBits*(exp+1-len(digits))).Rat(nil)
	return r
}

func (z dyadic) rat() *big.Rat { return ratOf(z.digits[:], int(z.exp)) }

func roundedExpm1(r float64) dyadic       { return new(bigRing).roundedExpm1(r) }
func roundedHalfTangent(x float64) dyadic { return new(bigRing).roundedHalfTangent(x) }

func agree(a, b *big.Rat) bool {
	return mul(new(big.Rat).Abs(quo(sub(a, b), b)), rat(0x1p256)).Cmp(rat(1)) < 0
}

// The addition theorems tie values reached by different reductions together, and floats pin them down.
func TestRoundingHas256Bits(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range rounds(300) {
		scale := math.Ldexp(1, []int{-600, -45, -38, -33}[random.IntN(4)])
		a, b := scale*float64(1+random.Int64N(1<<40)), scale*float64(1+random.Int64N(1<<40))
		ea, eb := roundedExpm1(a).rat(), roundedExpm1(b).rat()
		if got, _ := ea.Float64(); math.Abs(got/math.Expm1(a)-1) > 1e-15 || !agree(add(add(ea, eb), mul(ea, eb)), roundedExpm1(a+b).rat()) {
			t.Fatalf("e^x − 1 is wrong at %v or %v", a, b)
		}
		huge := math.Ldexp(1, []int{0, 0, 20, 990}[random.IntN(4)])
		a, b = a*huge, -b*huge
		ta, tb := roundedHalfTangent(a).rat(), roundedHalfTangent(b).rat()
		got, _ := ta.Float64()
		if math.Abs(got/math.Tan(a/2)-1) > 1e-11 || !agree(quo(add(ta, tb), sub(rat(1), mul(ta, tb))), roundedHalfTangent(a+b).rat()) {
			t.Fatalf("tan(x/2) is wrong at %v or %v", a, b)
		}
	}
}

func polarSample(random *rand.Rand) (sample, *Polar) {
	p := NewPolar()
	s := sample{Hyperbolic: Hyperbolic{p}, stretch: 1}
	shape, far := random.IntN(7), []float64{0.001, 2, 20, 38, 297}[random.IntN(5)]
	for range 4 {
		u, v := random.Float64(), random.Float64()
		row := []Point{
			{far * u, 20*v - 10},
			{nudge(random, far), 7 * v},
			{far + u, math.Exp(-far) * (v - 0.5)},
			{far + u, nudge(random, 2*math.Pi*float64(random.IntN(3)))},
			{far * float64(random.IntN(3)) / 2, float64(random.IntN(4) - 2)},
			{nudge(random, far), nudge(random, 1)},
			{1e-200 * u, 1e9 * v},
		}[shape]
		site, point := NewPolarSite(row.X, row.Y)
		p.Sites, p.Points = append(p.Sites, site), append(p.Points, point)
		e, tan := add(roundedExpm1(row.X).rat(), rat(1)), roundedHalfTangent(row.Y).rat()
		sinh, secant := quo(sub(e, quo(rat(1), e)), rat(2)), add(rat(1), mul(tan, tan))
		s.exact = append(s.exact, []*big.Rat{sub(e, sinh), quo(mul(sinh, sub(rat(2), secant)), secant), quo(mul(sinh, add(tan, tan)), secant)})
	}
	return s, p
}

func TestPolarAgainstBig(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 6))
	for range rounds(200) {
		s, p := polarSample(random)
		s.check(t)
		var flat, lifted [][]*big.Rat
		for i, q := range s.exact {
			h := add(q[0], rat(1))
			flat, lifted = append(flat, []*big.Rat{q[1], q[2], h}), append(lifted, []*big.Rat{q[1], q[2], q[0], rat(1)})
			if x, _ := sub(quo(q[1], h), rat(p.Points[i].X)).Float64(); math.Abs(x) > 8*unit {
				t.Fatalf("the sketch of %v is off by %v", p.Sites[i], x)
			}
		}
		if got, want := p.Side(0, 1, 2), determinant(flat[:3]...).Sign(); got != want {
			t.Fatalf("Side(%v) = %d, want %d", p.Sites, got, want)
		}
		if got, want := p.InCircle(0, 1, 2, 3), determinant(lifted...).Sign(); got != want {
			t.Fatalf("InCircle(%v) = %d, want %d", p.Sites, got, want)
		}
	}
}

func TestPolarFiltersHoldFarOut(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for _, c := range []struct{ radius, angles float64 }{{5, 7}, {45, 7}, {45, 1e-19}, {299, 7}, {299, 1e-129}} {
		p := NewPolar()
		for i := range Index(400) {
			site, point := NewPolarSite(c.radius+random.Float64(), c.angles*random.Float64())
			if p.Sites, p.Points = append(p.Sites, site), append(p.Points, point); i >= 3 {
				p.InCircle(i, i-1, i-2, i-3)
				p.Side(i, i-1, i-2)
				Hyperbolic{p}.IsHyperbolic(i, i-1, i-2)
			}
		}
		if p.Stages.Big > 0 {
			t.Errorf("%+v: %d tests went to the exact stage", c, p.Stages.Big)
		}
	}
}

func TestSignOfRoots(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	var c Calc
	for range rounds(4000) {
		// Small whole numbers, whose sums of roots are either 0 or far from it.
		var factors, radicands [4]float64
		sum := 0.0
		for i := range factors {
			factors[i], radicands[i] = float64(random.IntN(7)-3), []float64{0, 1, 2, 3, 4, 8, 12, 18}[random.IntN(8)]
			sum += factors[i] * math.Sqrt(radicands[i])
		}
		var got int
		c.Run(func(r Ring) {
			var terms []root
			for i := range factors {
				terms = append(terms, root{r.Float(factors[i]), r.Float(radicands[i])})
			}
			got = signOfRoots(r, terms...)
		})
		if got != beyond(sum, 1e-12) {
			t.Fatalf("%v·√%v has the sign %d", factors, radicands, got)
		}
	}
}
