package surface

import (
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// Spreader is the floating-point filter of a site.Ruler: its comparable distance.
type Spreader interface {
	Spread(a, b mesh.Vertex) float64
}

// Closest implements the method of mesh.Metric. The ruler's filter
// comes apart so that it can be called without forwarding.
func Closest(filter Spreader, exact site.Ruler, q, best mesh.Vertex, rivals []mesh.Vertex) (_ mesh.Vertex, tied bool) {
	least := filter.Spread(q, best)
	for _, rival := range rivals {
		estimate := filter.Spread(q, rival)
		sign := predicates.CompareSpreads(estimate, least)
		if sign == 0 {
			sign = exact.CompareDistances(q, rival, q, best)
		}
		if sign < 0 {
			best, least = rival, estimate
		}
		tied = tied || sign == 0
	}
	return best, tied
}
