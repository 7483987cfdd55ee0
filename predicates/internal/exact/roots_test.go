package exact

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestSignOfRoots(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	var e Evaluator
	for range rounds(4000) {
		// Small whole numbers, whose sums of roots are either 0 or far from it.
		var factors, radicands [4]float64
		sum := 0.0
		for i := range factors {
			factors[i], radicands[i] = float64(random.IntN(7)-3), []float64{0, 1, 2, 3, 4, 8, 12, 18}[random.IntN(8)]
			sum += factors[i] * math.Sqrt(radicands[i])
		}
		if math.Abs(sum) < 1e-12 {
			sum = 0
		}
		for _, sign := range []func(Ring, ...Root) int{SignOfRoots, SignOfSum} {
			var got int
			e.Run(new(Counts), func(r Ring) {
				var terms []Root
				for i := range factors {
					terms = append(terms, Root{r.Float(factors[i]), r.Float(radicands[i])})
				}
				got = sign(r, terms...)
			})
			if got != big.NewFloat(sum).Sign() {
				t.Fatalf("%v·√%v has the sign %d", factors, radicands, got)
			}
		}
	}
}

// With x = a²c and y = b²c, √x + √y − (a + b)√c is 0, though no two radicands are equal.
func TestSignOfSumSeesThroughRoundedRoots(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	var e Evaluator
	for range rounds(2000) {
		a, b, c, want := random.Float64(), random.Float64(), random.Float64(), random.IntN(3)-1
		offset := math.Ldexp(float64(want), -80-random.IntN(50))
		var got int
		e.Run(new(Counts), func(r Ring) {
			x, y, z, one := r.Float(a), r.Float(b), r.Float(c), r.Float(1)
			got = SignOfSum(r,
				Root{one, r.Mul(r.Mul(x, x), z)},
				Root{one, r.Mul(r.Mul(y, y), z)},
				Root{r.Sub(r.Diff(offset, a), y), z},
			)
		})
		if got != want {
			t.Fatalf("the sign for %v, %v, %v and %v is %d", a, b, c, offset, got)
		}
	}
}
