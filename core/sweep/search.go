package sweep

import (
	"math"

	"emptycircle/predicates"
)

// arcAbove returns the arc that a new site's ray meets, and the site's winding there.
func (s *sweeper) arcAbove(p int32) (a int32, winding int8) {
	first, arcs := s.beach.first, s.arcs
	if arcs[first].next == first {
		return first, 0
	}
	// A descent of the tree misses the cache at every level, so first try a few arcs where the guesses lead.
	a = s.beach.near(p)
	const patience = 6
	for steps := 0; steps < patience; steps++ {
		if !s.isBefore(p, a) {
			for ; steps < patience; steps++ {
				next := arcs[a].next
				if next == first || s.isBefore(p, next) {
					return a, 0
				}
				a = next
			}
			break
		}
		if a == first {
			return s.beach.last(), 1
		}
		a = arcs[a].prev
	}
	if s.isBefore(p, first) {
		return s.beach.last(), 1
	}
	a = first
	for node := s.beach.root; node != 0; {
		if s.isBefore(p, node) {
			node = arcs[node].left
		} else {
			a, node = node, arcs[node].right
		}
	}
	for arcs[a].next != first && !s.isBefore(p, arcs[a].next) {
		a = arcs[a].next
	}
	return a, 0
}

// isBefore reports whether a new site lies at a smaller angle than the start of an arc.
func (s *sweeper) isBefore(p, a int32) bool {
	anchor, winding, forwards := s.beach.anchor(a)
	if sign := s.compareAngles(p, anchor, -winding); sign == 0 || (sign > 0) != forwards {
		return forwards
	}
	if !s.withinHalfTurn(p, anchor, -winding) {
		return !forwards
	}
	// In this half turn the two beach curves cross only once (Lemma 9), so ask which is outside at the site.
	return s.clock.ComparePulls(s.clock.Pole, s.places[p].vertex, s.vertexOf(s.arcs[a].prev), s.vertexOf(a)) < 0
}

// turnError bounds the error of turn: that of two angles, and as much again for 2π and the roundings.
const turnError = 3 * predicates.BearingError

// turn returns the angle from one place to p, plus so many windings.

func (s *sweeper) turn(p, from int32, windings int8) float64 {
	return s.places[p].angle - s.places[from].angle + 2*math.Pi*float64(windings)
}

func (s *sweeper) side(p, from int32) int {
	return s.clock.GeodesicSide(s.clock.Pole, s.places[from].vertex, s.places[p].vertex)
}

// compareAngles returns the sign of the turn from one place to p, plus so many windings.
func (s *sweeper) compareAngles(p, from int32, windings int8) int {
	switch turn := s.turn(p, from, windings); {
	case turn > turnError:
		return 1
	case turn < -turnError:
		return -1
	}
	return s.side(p, from)
}

// withinHalfTurn reports whether that turn is less than π either way.
func (s *sweeper) withinHalfTurn(p, from int32, windings int8) bool {
	turn := s.turn(p, from, windings)
	if spare := math.Pi - math.Abs(turn); math.Abs(spare) > turnError {
		return spare > 0
	}
	return float64(s.side(p, from))*turn > 0
}
