package exact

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

func roundedExpm1(r float64) dyadic       { return new(BigRing).roundedExpm1(r) }
func roundedHalfTangent(x float64) dyadic { return new(BigRing).roundedHalfTangent(x) }

func agree(a, b *big.Rat) bool {
	return mul(new(big.Rat).Abs(quo(sub(a, b), b)), rat(0x1p256)).Cmp(rat(1)) < 0
}

// The addition theorems tie values reached by different reductions together, and floats pin them down.
func TestRoundingHas256Bits(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range rounds(80) {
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
