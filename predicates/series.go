package predicates

import "math"

// Neighbours in a large diagram are close, so nearly all its angles are small. For those a few terms of a series
// are within 3u, and take a fraction of the time of package math. Each alternates, so the first term left out bounds the rest.

// asinhOfRoot returns asinh √square. The term left out is below u/16.
func asinhOfRoot(square float64) float64 {
	if square < 0x1p-13 {
		return math.Sqrt(square) * (1 - square*(1./6-square*(3./40-square*(15./336))))
	}
	return math.Asinh(math.Sqrt(square))
}

// atan2 is math.Atan2. The term left out is below u/16.
func atan2(y, x float64) float64 {
	if math.Abs(y) < x*0x1p-7 {
		tangent := y / x
		square := tangent * tangent
		return tangent * (1 - square*(1./3-square*(1./5-square*(1./7))))
	}
	return math.Atan2(y, x)
}
