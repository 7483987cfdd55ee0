package exact

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// admits reports whether a number may stand for a value.
func (g *BigRing) admits(a Num, value *big.Rat) bool {
	x := g.numbers[a]
	if !(x.bound <= math.MaxFloat64) {
		return true
	}
	off := sub(ratOf(g.digits[x.start:x.end], x.exp), value)
	return off.Abs(off).Cmp(mul(rat(x.bound), ratOf([]int32{1}, x.exp))) <= 0
}

// randomNumber evaluates a random polynomial, with cancellation and gaps between its terms.
func randomNumber(random *rand.Rand, g Ring, depth int) (Num, *big.Rat) {
	if depth == 0 {
		x := [...]float64{0, 1, -0x1p29, nudge(random, 1), random.NormFloat64(), 5e-324}[random.IntN(6)]
		x = math.Ldexp(x, random.IntN(1+random.IntN(4)*random.IntN(100)))
		return g.Float(x), rat(x)
	}
	a, x := randomNumber(random, g, depth-1)
	b, y := randomNumber(random, g, random.IntN(depth))
	switch random.IntN(5) {
	case 0:
		return g.Add(a, b), add(x, y)
	case 1:
		return g.Sub(b, a), sub(y, x)
	case 2:
		return g.Sub(g.Add(a, b), a), y
	}
	return g.Mul(a, b), mul(x, y)
}

func TestBigNumbersHoldTheTrueValue(t *testing.T) {
	random, g := rand.New(rand.NewPCG(1, 2)), new(BigRing)
	for round := range rounds(3000) {
		g.Reset(Precisions[round%3])
		a, want := randomNumber(random, g, 1+random.IntN(6))
		if !g.admits(a, want) || (g.precision == AllDigits && g.numbers[a].bound != 0) {
			t.Fatalf("round %d: %+v cannot be %v", round, g.numbers[a], want)
		}
		if sign := g.Sign(a); (!g.failed || g.precision == AllDigits) && sign != want.Sign() {
			t.Fatalf("round %d: the sign of %v is given as %d", round, want, sign)
		}
	}
}

func TestQuotientsAndRootsAreBoundedAndSharp(t *testing.T) {
	random, g := rand.New(rand.NewPCG(3, 4)), new(BigRing)
	for round := range rounds(2000) {
		g.Reset(Precisions[round%2])
		a, x := randomNumber(random, g, random.IntN(4))
		b, y := randomNumber(random, g, random.IntN(4))
		exact := g.numbers[a].bound == 0 && g.numbers[b].bound == 0
		quotient := g.Quotient(a, b)
		if g.failed || y.Sign() == 0 {
			continue
		}
		root := g.Sqrt(g.Mul(a, a))
		if !g.admits(quotient, quo(x, y)) || !g.admits(root, new(big.Rat).Abs(x)) {
			t.Fatalf("round %d: %v / %v, or the root of the first's square, is wrong", round, x, y)
		}
		if share := math.Ldexp(1, -digitBits*(g.precision-3)); exact && !(g.Within(quotient, share) && g.Within(root, share)) {
			t.Fatalf("round %d: the quotient of %v and %v, or the root of a square, has too few digits", round, x, y)
		}
	}
}

func (a Bounded) admits(value *big.Rat) bool {
	if !(a.Bound <= math.MaxFloat64) {
		return true
	}
	off := sub(add(rat(a.High), rat(a.Low)), value)
	return off.Abs(off).Cmp(rat(a.Bound)) <= 0
}

func TestBoundedNumbersHoldTheTrueValue(t *testing.T) {
	random, g, sure := rand.New(rand.NewPCG(5, 6)), new(BoundedRing), 0
	for round := range rounds(4000) {
		g.Reset()
		i, x := randomNumber(random, g, random.IntN(6))
		j, y := randomNumber(random, g, random.IntN(4))
		a, b := g.numbers[i], g.numbers[j]
		if !a.admits(x) || !a.Mul(a).Sqrt().admits(new(big.Rat).Abs(x)) || (y.Sign() != 0 && !a.Div(b).admits(quo(x, y))) {
			t.Fatalf("round %d: %+v, its size or its quotient by %+v is wrong", round, a, b)
		}
		if a.Div(b).Within(0x1p-98) && a.Mul(a).Sqrt().Within(0x1p-98) {
			sure++
		}
	}
	if sure < rounds(4000)/4 {
		t.Errorf("only %d results are sharp", sure)
	}
}

func TestBoundedNumbersHoldTheRoundedSites(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range rounds(400) {
		x := [...]float64{300 * random.Float64(), math.Ldexp(random.Float64(), -random.IntN(800)), nudge(random, math.Pi), 0.25}[random.IntN(4)]
		if got := boundedExpm1(x); !got.admits(roundedExpm1(x).rat()) || !got.Within(0x1p-88) {
			t.Fatalf("e^r − 1 at %v is given as %+v", x, got)
		}
		if got := boundedHalfTangent(-x); !got.admits(roundedHalfTangent(-x).rat()) || !got.Within(0x1p-40) {
			t.Fatalf("tan(φ/2) at %v is given as %+v", -x, got)
		}
	}
}
