package ball

import (
	"math/rand/v2"
	"slices"
)

// Reaching the limit on cells takes as long as the largest insertion that is allowed. So a
// large one is first tried on a sample: more sites hardly ever have fewer cells each.
const (
	// forecastMargin is how many times the limit a forecast must be. Only ties, as in a lattice, thin cells out, and by less.
	forecastMargin = 1.5
	// A sample has so many sites at least and at most.
	smallestSample, largestSample = 64, 2048
	// trialShare: a trial ends once its own cells are past this share of the limit, or its forecast is under it.
	trialShare = 8
)

// isHopeless reports whether a random sample of some sites, which are in a spatial order, has far more than its share of the cells.
func (t *triangulation) isHopeless(sites []vertex) bool {
	if len(sites) < 4*smallestSample {
		return false
	}
	sites = slices.CompactFunc(slices.Clone(sites), func(a, b vertex) bool { return slices.Equal(t.ball.Row(a), t.ball.Row(b)) })
	trial, random := t.simplexOf(sites), rand.New(rand.NewPCG(1, 1))
	for range min(largestSample, len(sites)/4) {
		if v := sites[random.IntN(len(sites))]; !trial.has(v) {
			trial.put(trial.recent, v)
		}
		if trial.count < smallestSample {
			continue
		}
		forecast, limit := float64(trial.len())*float64(len(sites))/float64(trial.count), float64(t.limit)
		if forecast > forecastMargin*limit {
			return true
		}
		if forecast < limit/trialShare || trial.len() > t.limit/trialShare {
			break
		}
	}
	return false
}
