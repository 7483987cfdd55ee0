package predicates

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// A filter evaluates a formula in floats, and answers if the result is larger
// than a bound on its error. Each bound is derived beside its constant, by these rules:
//
//   - An operation errs by at most u of its result. "Within 4u" means of itself, unless a size is named.
//   - Relative errors add up in a product or a quotient, and are halved by a square root.
//   - A sum of products errs by the most that any product gathers on its way, times the permanent:
//     the same sum with every term made positive.
//   - The permanent of three rows of three is at most 2/√3 < 1.16 times the product of their lengths.
//   - Terms in u², and the rounding of the bound itself, are covered by rounding the constant up.
//   - A fused multiply-add leaves out a rounding, so every count holds with it too.
//   - Underflow adds at most 2^-1075 to a product, which later factors magnify. An absolute term covers that.
//   - Overflow makes the bound infinite or the result NaN, and then no comparison holds.
//
// Of the package math, Exp is taken to be within 2u, Sincos within 2u of 1, and Sinh and Atan2 within 8u.

const (
	// unit is u, the unit roundoff.
	unit = exact.Unit
	// underflowSlack is the absolute term where later factors are below 2^70.
	underflowSlack = exact.UnderflowSlack
)

// beyond returns the sign of value if it is larger than bound, its largest
// error, and otherwise 0. A NaN in either gives 0.
func beyond(value, bound float64) int {
	switch {
	case value > bound:
		return 1
	case value < -bound:
		return -1
	}
	return 0
}

// unitScale returns a power of two that brings size between 2^-100 and 2^100,
// so that a filter works as well on huge or tiny input as on any other. After
// it, underflow adds at most 2^-1075 · 2^303 to a polynomial of degree four.
func unitScale(size float64) float64 {
	if size > 0x1p-100 && size < 0x1p100 {
		return 1
	}
	_, exp := math.Frexp(size)
	return math.Ldexp(1, min(-exp, 1000))
}

// bit compiles to no branch, which matters where the outcome is random.
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
