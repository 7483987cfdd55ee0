package surface

import (
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// Spreader is the quick half of a site.Ruler.
type Spreader interface {
	Spread(a, b mesh.Vertex) float64
}

// Closest implements the method of mesh.Metric. The quick half of the ruler
// comes apart so that it can be called without forwarding.
func Closest(quick Spreader, exact site.Ruler, q, best mesh.Vertex, rivals []mesh.Vertex) (_ mesh.Vertex, tied bool) {
	least := quick.Spread(q, best)
	for _, rival := range rivals {
		spread := quick.Spread(q, rival)
		sign := predicates.CompareSpreads(spread, least)
		if sign == 0 {
			sign = exact.CompareDistances(q, rival, q, best)
		}
		if sign < 0 {
			best, least = rival, spread
		}
		tied = tied || sign == 0
	}
	return best, tied
}
