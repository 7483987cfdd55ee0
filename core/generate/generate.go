// Package generate makes seeded point sets, for examples and lessons.
package generate

import (
	"cmp"
	"math/rand/v2"

	"emptycircle/core/fault"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

// MaxPoints is the most points in a set.
const MaxPoints = 10_000_000

// Recipe describes a point set. A zero takes the kind's own default.
type Recipe struct {
	Kind string
	N    int
	// Radius is that of the region filled, by the distances of its space.
	Radius float64
	// Alpha is how fast the density of a graph's points grows with the radius. 1 is uniform by area.
	Alpha float64
	// P and Q say that a tiling has Q regular P-gons at each corner.
	P, Q int
	// Dimension is that of a ball.
	Dimension int
	Seed      uint64
}

// Set is a generated point set.
type Set struct {
	Space   string
	Options table.Options
	Points  []float64
	// Some kinds have Values, with an entry for each row, and Links, as flat pairs of rows.
	Values []site.Values
	Links  []site.ID
	// Some are the cross-sections of a body. Contours then holds its outlines, as flat rows x, y, z, and Points the middle two slices.
	Contours [][]float64
}

// maker is a recipe being followed.
type maker struct {
	Recipe
	Set
	random rand.PCG
	// i is the number of the row to make.
	i int
	// turns holds the direction in which each row of a tiling or a tree sees its parent.
	turns []complex128
	seen  map[[2]int32]bool
	next  int
	// parents holds that of each row but the first.
	parents []int32
}

// uniform returns a random number from 0 up to 1.
func (m *maker) uniform() float64 { return float64(m.random.Uint64()<<11>>11) / (1 << 53) }

// share returns the middle of this row's part of the range from 0 to 1.
func (m *maker) share() float64 { return (float64(m.i) + 0.5) / float64(m.N) }

func (m *maker) add(row ...float64) { m.Points = append(m.Points, row...) }

// Make follows a recipe.
func Make(r Recipe) (Set, error) {
	var k *kind
	names := ""
	for i := range kinds {
		if names += ", " + kinds[i].name; kinds[i].name == r.Kind {
			k = &kinds[i]
		}
	}
	if k == nil {
		return Set{}, fault.New(fault.Unsupported, "there is no generator %q. Choose from: %s.", r.Kind, names[2:])
	}
	r.N, r.Radius, r.Alpha = cmp.Or(r.N, k.n), cmp.Or(r.Radius, k.radius, 1), cmp.Or(r.Alpha, 1)
	r.P, r.Q, r.Dimension = cmp.Or(r.P, 7), cmp.Or(r.Q, 3), cmp.Or(r.Dimension, 3)
	// Past 35 the disk's floats round onto the rim.
	largestRadius := cmp.Or(k.largestRadius, 35)
	switch {
	case !(r.Alpha >= 0.01 && r.Alpha <= 4):
		return Set{}, fault.New(fault.Limit, "give an alpha from 0.01 to 4.")
	case r.N < 0 || r.N > MaxPoints:
		return Set{}, fault.New(fault.Limit, "give a whole number of points from 1 to %d.", MaxPoints)
	case !(r.Radius > 0 && r.Radius <= largestRadius):
		return Set{}, fault.New(fault.Limit, "give a radius above 0 and up to %v.", largestRadius)
	case min(r.P, r.Q) < 3 || max(r.P, r.Q) > 100 || (r.P-2)*(r.Q-2) <= 4:
		return Set{}, fault.New(fault.Limit, "a hyperbolic tiling needs p and q from 3 to 100, with (p − 2)(q − 2) above 4.")
	case r.Dimension < 2 || r.Dimension > 6:
		return Set{}, fault.New(fault.Limit, "give a dimension from 2 to 6.")
	}
	m := &maker{Recipe: r, Set: Set{Space: k.space, Options: k.options}, seen: map[[2]int32]bool{}}
	m.random.Seed(r.Seed, 0)
	for ; m.i < r.N && k.point != nil; m.i++ {
		k.point(m)
	}
	if k.finish != nil {
		if err := k.finish(m); err != nil {
			return Set{}, err
		}
	}
	return m.Set, nil
}
