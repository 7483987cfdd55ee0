package exact

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func (a Wide) rat() *big.Rat {
	r, _ := new(big.Float).SetMantExp(big.NewFloat(a.fraction), a.exp).Rat(nil)
	return r
}

// isWithin reports whether got is off by at most a share of size.
func isWithin(got, want *big.Rat, share float64, size *big.Rat) bool {
	off := sub(got, want)
	return off.Abs(off).Cmp(mul(rat(share), new(big.Rat).Abs(size))) <= 0
}

func TestEveryStageSignsAndRoundsAsBig(t *testing.T) {
	for _, e := range []*Evaluator{{}, {NoExpansions: true}} {
		var counts Counts
		for seed := range uint64(rounds(2000)) {
			var sign int
			var rounded Wide
			var want *big.Rat
			e.Run(&counts, func(r Ring) {
				var a Num
				a, want = randomNumber(rand.New(rand.NewPCG(seed, 2)), r, int(seed%6))
				sign, rounded = r.Sign(a), r.Round(a)
			})
			if sign != want.Sign() || !isWithin(rounded.rat(), want, 0x1p-50, want) {
				t.Fatalf("seed %d: %v is given as %+v, with the sign %d", seed, want, rounded, sign)
			}
		}
		if counts.Expansion == 0 || counts.Big == 0 {
			t.Errorf("a stage never answered: %+v", counts)
		}
	}
}

// (ab)² − (ab + d)(ab − d) is d². At these scales a product underflows in part or whole, or overflows.
func TestCancellationAtEveryScale(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for _, e := range []*Evaluator{{}, {NoExpansions: true}} {
		for range rounds(2000) {
			scale := []int{0, -200, -240, -270, 240, 500}[random.IntN(6)]
			draw := func(degree int) float64 { return math.Ldexp(random.Float64()-0.5, degree*scale+random.IntN(40)-20) }
			w, x, y, z := draw(1), draw(1), draw(1), draw(2)
			var got Wide
			e.Run(new(Counts), func(r Ring) {
				ab, d := r.Mul(r.Diff(w, x), r.Float(y)), r.Float(z)
				got = r.Round(r.Sub(r.Mul(ab, ab), r.Mul(r.Add(ab, d), r.Sub(ab, d))))
			})
			if want := mul(rat(z), rat(z)); !isWithin(got.rat(), want, 0x1p-50, want) {
				t.Fatalf("the square of %v is given as %+v", z, got)
			}
		}
	}
}

func TestDoubleDoublesKeepTheirBounds(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	value := func(a DoubleDouble) *big.Rat { return add(rat(a.High), rat(a.Low)) }
	for range rounds(4000) {
		a := Difference(1+random.Float64(), 1e-9*random.NormFloat64(), 0)
		b := Difference([]float64{-a.High, random.NormFloat64()}[random.IntN(2)], 1e-9*random.NormFloat64(), 0)
		x, y := value(a), value(b)
		if !isWithin(value(a.Add(b)), add(x, y), 3*Unit*Unit, add(x, new(big.Rat).Abs(y))) {
			t.Fatalf("%v + %v is given as %v", a, b, a.Add(b))
		}
		if !isWithin(value(a.Mul(b)), mul(x, y), 8*Unit*Unit, mul(x, y)) {
			t.Fatalf("%v · %v is given as %v", a, b, a.Mul(b))
		}
	}
}
