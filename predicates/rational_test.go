package predicates

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// The reference: textbook formulas in math/big, which share nothing with the code under test.

func rat(x float64) *big.Rat     { return new(big.Rat).SetFloat64(x) }
func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

func determinant(rows ...[]*big.Rat) *big.Rat {
	if len(rows) == 1 {
		return rows[0][0]
	}
	sum := new(big.Rat)
	for skip := range rows {
		var minor [][]*big.Rat
		for i, row := range rows {
			if i != skip {
				minor = append(minor, row[1:])
			}
		}
		sum = add(sum, mul(rat(float64(1-skip%2*2)), mul(rows[skip][0], determinant(minor...))))
	}
	return sum
}

func norm(p Point, stretch float64) *big.Rat {
	return add(mul(rat(stretch), mul(rat(p.X), rat(p.X))), mul(rat(p.Y), rat(p.Y)))
}

// nudge moves x by up to two floats either way.
func nudge(random *rand.Rand, x float64) float64 {
	for range random.IntN(3) {
		x = math.Nextafter(x, math.Inf(random.IntN(2)-1))
	}
	return x
}

func rounds(n int) int {
	if testing.Short() {
		return n / 8
	}
	return n
}
