package testkit

import "math/big"

// longBits is enough for a polynomial of degree five in any floats.
const longBits = 1 << 14

// Long is a number whose sums and products are exact. It has no division, and is much quicker than Q.
type Long struct{ value *big.Float }

// LongOf returns a float exactly.
func LongOf(x float64) Long { return Long{big.NewFloat(x)} }

func exactly(operation func(z, x, y *big.Float) *big.Float, a, b Long) Long {
	result := operation(new(big.Float).SetPrec(longBits), a.value, b.value)
	if result.Acc() != big.Exact {
		panic("a Long has been rounded")
	}
	return Long{result}
}

// Plus returns a + b.
func (a Long) Plus(b Long) Long { return exactly((*big.Float).Add, a, b) }

// Minus returns a − b.
func (a Long) Minus(b Long) Long { return exactly((*big.Float).Sub, a, b) }

// Times returns a·b.
func (a Long) Times(b Long) Long { return exactly((*big.Float).Mul, a, b) }

// Sign returns 1, 0 or −1.
func (a Long) Sign() int { return a.value.Sign() }

// InverseRoot returns 1/√a, rounded to so many bits.
func (a Long) InverseRoot(bits uint) Long {
	root := new(big.Float).SetPrec(bits).Sqrt(a.value)
	return Long{root.Quo(big.NewFloat(1), root)}
}

// Triple returns the determinant of three rows.
func Triple(a, b, c [3]Long) Long {
	minor := func(i, j int) Long { return b[i].Times(c[j]).Minus(b[j].Times(c[i])) }
	return a[0].Times(minor(1, 2)).Plus(a[1].Times(minor(2, 0))).Plus(a[2].Times(minor(0, 1)))
}
