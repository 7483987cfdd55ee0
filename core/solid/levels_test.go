package solid_test

// Which outlines are in one slice.

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/core/solid"
)

// rounded turns contours about the x axis and then the z axis, and keeps two decimals.
func rounded(contours [][]float64, first, second float64) (result [][]float64) {
	for _, contour := range contours {
		var turned []float64
		for p := range slices.Chunk(contour, 3) {
			y, z := p[1]*math.Cos(first)-p[2]*math.Sin(first), p[1]*math.Sin(first)+p[2]*math.Cos(first)
			for _, value := range []float64{p[0]*math.Cos(second) - y*math.Sin(second), p[0]*math.Sin(second) + y*math.Cos(second), z} {
				turned = append(turned, math.Round(100*value)/100)
			}
		}
		result = append(result, turned)
	}
	return result
}

func TestRoundingDoesNotSplitASlice(t *testing.T) {
	heights, pipe := evenly(0, 6, 3), [][]xy{rectangle(2, 0, 12, 10), rectangle(5, 3, 8, 6)}
	for name, c := range map[string]struct {
		contours [][]float64
		volume   float64
	}{
		"a pipe":      {stack(heights, constant(pipe...)), 6 * 91},
		"two bars":    {stack(heights, constant([]xy{{0, 0}, {10, 0}, {3, 8}}, []xy{{14, 0}, {22, 1}, {17, 9}})), 6 * (40 + 34.5)},
		"far apart":   {stack(heights, constant(rectangle(0, 0, 4, 4), rectangle(40, 0, 44, 4))), 6 * 32},
		"a bent pipe": {fan(evenly(0, 0.6, 3), pipe...), 2 * math.Sin(0.3) * (700 - 9*6.5)},
		"a tip on it": {append(fan(evenly(0, 0.6, 3), []xy{{0, 0}, {9, 0}, {0, 9}}), []float64{0, 0, 9}), 2 * math.Sin(0.3) * 3 * 40.5},
	} {
		random := rand.New(rand.NewPCG(1, 1))
		for round := range testkit.Rounds(300) {
			made, err := solid.New(rounded(c.contours, 7*random.Float64(), 7*random.Float64()))
			if err != nil {
				t.Errorf("%s, round %d: %v", name, round, err)
			} else if volume := made.Measures().Volume; made.SliceCount() != 3 || math.Abs(volume/c.volume-1) > 0.01 {
				t.Errorf("%s, round %d: %d slices and the volume %v, want %v", name, round, made.SliceCount(), volume, c.volume)
			}
		}
	}
}

func TestNoiseInTheHeightsIsToldFromAStep(t *testing.T) {
	outer, inner, beside := rectangle(-2, -2, 2, 2), rectangle(-1, -1, 1, 1), rectangle(7, 0, 8, 1)
	lifted := func(outline []xy, lift func(float64) float64) (contours [][]float64) {
		for _, z := range []float64{0.1, 1.1, 2.1} {
			contours = append(contours, level(z, outer), level(lift(z), outline))
		}
		return contours
	}
	for name, c := range map[string]struct {
		contours [][]float64
		slices   int
		volume   float64
		isNoted  bool
	}{
		"the last bits":      {lifted(inner, func(z float64) float64 { return z + 1e-12 }), 3, 24, false},
		"a float32":          {lifted(inner, func(z float64) float64 { return float64(float32(z)) }), 3, 24, false},
		"side by side":       {lifted(beside, func(z float64) float64 { return z + 1e-4 }), 3, 34, false},
		"a step":             {[][]float64{level(0, outer), level(1, outer), level(1.0001, inner), level(2, inner)}, 4, 20, true},
		"a fine stack":       {stack(append(evenly(0, 1e-6, 6), evenly(1.1e-6, 1e-4, 90)...), constant(outer)), 96, 16e-4, false},
		"on a map":           {[][]float64{level(0, moved(outer, 25, 5e5, 5e6)), level(1, moved(outer, 20, 5e5, 5e6)), level(10, moved(outer, 15, 5e5, 5e6))}, 3, 24400.0/3 + 44400, false},
		"three digits apart": {rounded([][]float64{level(0, ring(0, 2, 32)), level(0.03, ring(0, 1.9, 32)), level(1, ring(0, 1.9, 32))}, 0.7, 0.4), 3, areaOf(ring(0, 1.9015, 32)), false},
		"a foil":             {stack([]float64{0, 1e-7}, constant(outer)), 2, 16e-7, false},
	} {
		made := testkit.Must(solid.New(c.contours))
		notes := strings.Join(made.Notes(), " ")
		if volume := made.Measures().Volume; made.SliceCount() != c.slices || math.Abs(volume/c.volume-1) > 1e-3 || strings.Contains(notes, "nearly in one plane: contours 1 and 2,") != c.isNoted {
			t.Errorf("%s: %d slices, the volume %v and the notes %q", name, made.SliceCount(), volume, notes)
		}
	}
}
