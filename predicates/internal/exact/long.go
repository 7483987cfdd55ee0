package exact

import "math/big"

// Long is a float with any exponent and a precision that is chosen beforehand.
// It allocates at every step, so it is for what is rare.
type Long struct{ value *big.Float }

// NewLong returns x with so many bits, which the results computed from it keep.
func NewLong(x float64, bits uint) Long { return Long{big.NewFloat(x).SetPrec(bits)} }

// Add returns a + b.
func (a Long) Add(b Long) Long { return Long{new(big.Float).Add(a.value, b.value)} }

// Sub returns a − b.
func (a Long) Sub(b Long) Long { return Long{new(big.Float).Sub(a.value, b.value)} }

// Mul returns a·b.
func (a Long) Mul(b Long) Long { return Long{new(big.Float).Mul(a.value, b.value)} }

// Div returns a/b.
func (a Long) Div(b Long) Long { return Long{new(big.Float).Quo(a.value, b.value)} }

// Sqrt returns the square root.
func (a Long) Sqrt() Long { return Long{new(big.Float).Sqrt(a.value)} }

// Float returns the nearest float64.
func (a Long) Float() float64 {
	x, _ := a.value.Float64()
	return x
}
