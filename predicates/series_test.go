package predicates

import (
	"math"
	"testing"
)

// Package math is within 2u here, and shares no code with the series.
func TestSeriesAgreeWithPackageMathOnBothSidesOfTheirLimits(t *testing.T) {
	random := seeded(40)
	for range rounds(20000) {
		x := math.Ldexp(0.5+random.Float64()/2, oneOf(random, -300, -30, -8, -7, -6, -5, -4, -3, 0, 4))
		y, along := x*oneOf(random, -1.0, 1), oneOf(random, 1, 1, -1, 0.75)
		c := check{t, []float64{x, y, along}}
		c.near("asinhOfRoot", asinhOfRoot(x*x), val(math.Asinh(math.Sqrt(x*x))), 6*unit)
		c.near("atan2", atan2(y, along), val(math.Atan2(y, along)), 6*unit)
	}
}
