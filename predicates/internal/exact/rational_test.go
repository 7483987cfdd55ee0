package exact

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// The reference: math/big, which shares nothing with the code under test.

func rat(x float64) *big.Rat     { return new(big.Rat).SetFloat64(x) }
func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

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
