// Package generate makes seeded point sets, for examples and lessons.
package generate

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"emptycircle/core/fault"
)

// MaxPoints is the most points in a set.
const MaxPoints = 10_000_000

// Recipe describes a point set. A zero takes the kind's own default.
type Recipe struct {
	Kind string
	N    int
	// Radius is the hyperbolic radius of the region filled.
	Radius float64
	// Alpha is how fast the density of a graph's points grows with the radius. 1 is uniform by area.
	Alpha float64
	Seed  uint64
}

// Set is a generated point set.
type Set struct {
	Space  string
	Points []float64
}

type kind struct {
	space  string
	n      int
	radius float64
	// point appends the i-th row.
	point func(rows []float64, i int, r Recipe, random *rand.Rand) []float64
}

const goldenAngle = math.Pi * (3 - 2.23606797749979)

var kinds = map[string]kind{
	"sunflower": {"disk", 900, 5.6, func(rows []float64, i int, r Recipe, _ *rand.Rand) []float64 {
		return inDisk(rows, radiusHolding((float64(i)+0.5)/float64(r.N), r.Radius), float64(i)*goldenAngle)
	}},
	"uniform": {"disk", 500, 5, func(rows []float64, _ int, r Recipe, random *rand.Rand) []float64 {
		return inDisk(rows, radiusHolding(random.Float64(), r.Radius), 2*math.Pi*random.Float64())
	}},
	// The points of a random hyperbolic graph (Krioukov and others, 2010).
	"graph": {"polar", 160, 6, func(rows []float64, _ int, r Recipe, random *rand.Rand) []float64 {
		return append(rows, min(radiusHolding(random.Float64(), r.Alpha*r.Radius)/r.Alpha, r.Radius), 2*math.Pi*random.Float64())
	}},
	// Uniform by hyperbolic area in a box of the half-plane, Radius deep.
	"box": {"halfplane", 400, 3, func(rows []float64, i int, r Recipe, _ *rand.Rand) []float64 {
		across := math.Mod(float64(i)*goldenAngle/(2*math.Pi), 1)
		return append(rows, 3*(across-0.5), 2/(1+math.Expm1(r.Radius)*float64(i)/float64(r.N)))
	}},
	"normals": {"gaussian", 80, 2, func(rows []float64, _ int, r Recipe, random *rand.Rand) []float64 {
		return append(rows, 12*random.Float64()-6, 6*math.Exp(-r.Radius*math.Sqrt(random.Float64())))
	}},
}

// radiusHolding returns the radius of the disk that holds a share of the area of a larger one.
func radiusHolding(share, radius float64) float64 {
	return 2 * math.Asinh(math.Sqrt(share)*math.Sinh(radius/2))
}

func inDisk(rows []float64, radius, angle float64) []float64 {
	sin, cos := math.Sincos(angle)
	return append(rows, math.Tanh(radius/2)*cos, math.Tanh(radius/2)*sin)
}

// Make follows a recipe.
func Make(r Recipe) (Set, error) {
	k, known := kinds[r.Kind]
	if !known {
		return Set{}, fault.New(fault.Unsupported, "there is no generator %q. Choose from: %s.", r.Kind, strings.Join(slices.Sorted(maps.Keys(kinds)), ", "))
	}
	r.N, r.Radius = cmp.Or(r.N, k.n), cmp.Or(r.Radius, k.radius)
	// Past this the disk's floats round onto the rim.
	largestRadius := 35.0
	if k.space == "polar" {
		largestRadius = 300
	}
	switch r.Alpha = cmp.Or(r.Alpha, 1); {
	case !(r.Alpha >= 0.01 && r.Alpha <= 4):
		return Set{}, fault.New(fault.Limit, "give an alpha from 0.01 to 4.")
	case r.N < 0 || r.N > MaxPoints:
		return Set{}, fault.New(fault.Limit, "give a whole number of points from 1 to %d.", MaxPoints)
	case !(r.Radius > 0 && r.Radius <= largestRadius):
		return Set{}, fault.New(fault.Limit, "give a radius above 0 and up to %v.", largestRadius)
	}
	random := rand.New(rand.NewPCG(r.Seed, 0))
	set := Set{k.space, make([]float64, 0, 2*r.N)}
	for i := range r.N {
		set.Points = k.point(set.Points, i, r, random)
	}
	return set, nil
}
