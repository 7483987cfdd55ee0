package solid_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/core/solid"
)

// star returns a jagged outline about a point, of either winding.
func star(random *rand.Rand, x, y, radius float64) (outline []xy) {
	corners, turn := 4+random.IntN(14), math.Copysign(2*math.Pi, random.Float64()-0.5)
	for i := range corners {
		sin, cos := math.Sincos(turn * (float64(i) + 0.6*random.Float64()) / float64(corners))
		reach := radius * (0.4 + 0.6*random.Float64())
		outline = append(outline, xy{x + reach*cos, y + reach*sin})
	}
	return outline
}

// stars returns some that lie apart, a few with holes.
func stars(random *rand.Rand) (outlines [][]xy) {
	dx, dy := 3+random.Float64(), random.Float64()
	for k := range 4 {
		if x, y := dx+float64(k%2*2), dy+float64(k/2*2); random.IntN(2) == 0 || (k == 3 && outlines == nil) {
			outlines = append(outlines, star(random, x, y, 0.99))
			if random.IntN(3) == 0 {
				outlines = append(outlines, star(random, x, y, 0.12))
			}
		}
	}
	return outlines
}

// pixels returns squares of a grid, which tie, and touch along sides and at corners. With a first column at 0 they reach the line of a fan.
func pixels(random *rand.Rand) (outlines [][]xy) {
	for k := range 16 {
		if x, y := float64(k%4), float64(k/4); random.IntN(2) == 0 || (k == 15 && outlines == nil) {
			outlines = append(outlines, rectangle(x, y, x+1, y+1))
		}
	}
	return outlines
}

func TestAnyOutlinesGiveAClosedSurface(t *testing.T) {
	for seed := range uint64(testkit.Rounds(400)) {
		random := rand.New(rand.NewPCG(seed, 1))
		outlines, isFan := [2]func(*rand.Rand) [][]xy{stars, pixels}[seed%2], seed%4 >= 2
		var contours [][]float64
		for at := range 2 + random.IntN(4) {
			if at := 0.4 * (float64(at) + 0.9*random.Float64()); isFan {
				contours = append(contours, fan([]float64{at}, outlines(random)...)...)
			} else {
				contours = append(contours, stack([]float64{at}, constant(outlines(random)...))...)
			}
		}
		made, err := solid.New(contours)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		// A square among others has no side of its own left.
		if seed%2 == 1 {
			contours = nil
		}
		if err := validate(made.Surface(), contours); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}
