package predicates

import "math"

// Distances are compared by a stand-in that needs no root and no logarithm, which each space's Spread returns:
//
//   - in hyperbolic space the haversine, sinh²(d/2), which is a quarter of the squared chord on the hyperboloid;
//   - on the sphere the squared chord;
//   - in a Euclidean space the squared distance.

const (
	// distanceError bounds the relative error of them all. Each Spread counts its own share; Polar's is the largest.
	distanceError = 32 * unit
	// Between these, neither underflow nor overflow has touched a sum of squares.
	smallestSquare = 0x1p-800
	largestSquare  = 0x1p1000
)

func inRange(square float64) float64 {
	if square >= smallestSquare && square < largestSquare {
		return square
	}
	return math.NaN()
}

// CompareSpreads is the filter for comparing two distances. It returns the sign of s − t for two results
// of Spread, or 0 if their errors leave it open. Those add up to distanceError·(s + t).
func CompareSpreads(s, t float64) int { return beyond(s-t, 2*distanceError*(s+t)) }

// comparePulls is the filter of ComparePulls, given five results of Spread. Each quotient carries
// the errors of two of them and two roundings, relative to the same quotient with a sum above the line.
func comparePulls(qs, qa, qb, sa, sb float64) int {
	difference, size := (qa-qs)/sa-(qb-qs)/sb, (qa+qs)/sa+(qb+qs)/sb
	return beyond(difference, 3*distanceError*size+underflowSlack)
}
