package solid_test

import (
	"math"
	"slices"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/core/solid"
)

type body struct {
	name     string
	contours [][]float64
	// The volume is right within a share.
	volume, within          float64
	genus, pieces, cavities int
	inside, outside         []vec
}

func constant(outlines ...[]xy) func(float64) [][]xy { return func(float64) [][]xy { return outlines } }

func bodies() []body {
	const exact = 1e-12
	uneven := []float64{0, 0.1, 1.5, 2, 5}
	disc, tube := ring(0, 1, 32), ring(3, 1, 32)
	keyhole := []xy{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 2}, {1, 2}, {1, 3}, {3, 3}, {3, 1}, {1, 1}, {1, 2}, {0, 2}}
	return []body{
		{name: "cone", contours: stack(evenly(0, 3, 7), func(z float64) [][]xy { return [][]xy{moved(disc, 1-z/3, 0, 0)} }), volume: areaOf(disc), within: exact},
		{name: "tetrahedron", contours: [][]float64{{0, 0, 0, 1, 0, 0, 0, 1, 0}, {0, 0, 1}}, volume: 1.0 / 6, within: exact},
		{name: "cube", contours: stack([]float64{1, 0}, constant(rectangle(0, 0, 1, 1))), volume: 1, within: exact},
		{name: "sharp wedge", contours: stack(uneven, constant([]xy{{0, 0}, {10, 0}, {7, 0.01}})), volume: 0.25, within: 1e-9},
		{
			name: "pipe", contours: stack(uneven, constant(ring(0, 2, 40), reversed(disc))), volume: 5 * (areaOf(ring(0, 2, 40)) - areaOf(disc)), within: exact,
			genus: 1, inside: []vec{{X: 1.5, Z: 3}}, outside: []vec{{Z: 3}},
		},
		{
			name: "a rod in a square pipe", contours: stack(uneven, constant(rectangle(-3, -3, 3, 3), rectangle(-2, -2, 2, 2), rectangle(-1, -1, 1, 1))),
			volume: 5 * 24, within: exact, genus: 1, pieces: 2,
		},
		{name: "keyhole", contours: stack(uneven, constant(keyhole)), volume: 5 * 12, within: exact, genus: 1},
		{
			name: "each outline twice", contours: stack(uneven, constant(notched, reversed(notched), slices.Concat(notched[3:], notched[:4]), notched)),
			volume: 40, within: exact,
		},
		{name: "notched bar", contours: stack(uneven, constant(notched)), volume: 40, within: exact, outside: []vec{{X: 2, Y: 2, Z: 3}}},
		{
			name: "leaning notched bar", contours: stack(evenly(0, 5, 6), func(z float64) [][]xy { return [][]xy{moved(notched, 1, 0.2*z, 0.1*z)} }),
			volume: 40, within: 0.02,
		},
		{
			name: "tapering notched bar", contours: stack(evenly(0, 4, 5), func(z float64) [][]xy { return [][]xy{moved(notched, 1-z/8, 0, 0)} }),
			volume: 8 * 4 * 7.0 / 12, within: 0.02,
		},
		{name: "leaning wire", contours: stack(uneven, func(z float64) [][]xy { return [][]xy{moved(disc, 1, 4*z, 0)} }), volume: 5 * areaOf(disc), within: 1e-9},
		{
			name: "trousers", contours: stack(evenly(0, 4, 12), trousers), volume: trousersVolume, within: 0.01,
			inside: []vec{{Z: 3}, {X: 1.5, Z: 1}}, outside: []vec{{Z: 1}},
		},
		{
			name: "square trousers", contours: [][]float64{level(0, rectangle(0, 0, 1, 1)), level(0, rectangle(2, 0, 3, 1)), level(1, rectangle(0, 0, 3, 1)), level(2, rectangle(0, 0, 3, 1))},
			volume: 5.5, within: 0.05,
		},
		{
			name: "a box with a cavity", contours: append(stack(evenly(0, 6, 13), constant(rectangle(-3, -3, 3, 3))), stack(evenly(2, 4, 5), constant(disc))...),
			volume: 216 - 2.5*areaOf(disc), within: 0.01, cavities: 1, outside: []vec{{Z: 3}}, inside: []vec{{Z: 1}, {Z: 5}},
		},
		{
			name: "two pillars, of which one ends", contours: append(stack(evenly(0, 10, 11), constant(disc)), stack(evenly(0, 5, 6), constant(tube))...),
			volume: 15 * areaOf(disc), within: exact, pieces: 2,
		},
		// Between two half-planes at an angle a, straight lines sweep sin a times the area's moment about the axis.
		{name: "a quarter of a torus", contours: fan(evenly(0, math.Pi/2, 13), tube), volume: 12 * math.Sin(math.Pi/24) * 3 * areaOf(tube), within: 1e-9},
		{name: "most of a torus, unevenly", contours: fan([]float64{4, 2, 2.1, 2.5, 3, 3.5, 4.5, 5, 5.5, 6}, tube), volume: (7*math.Sin(0.5) + math.Sin(0.1) + math.Sin(0.4)) * 3 * areaOf(tube), within: 1e-9},
		{name: "a whole torus", contours: fan(evenly(0, 2*math.Pi, 25)[1:], tube), volume: 24 * math.Sin(math.Pi/12) * 3 * areaOf(tube), within: 1e-9, genus: 1},
		{
			name: "a torus cut by a few whole planes", contours: fan(evenly(0, 0.6, 4), tube, moved(tube, -1, 0, 0)),
			volume: 6 * math.Sin(0.2) * 3 * areaOf(tube), within: 1e-9, pieces: 2,
		},
		{name: "a slice of cake", contours: fan(evenly(1, 2, 6), rectangle(0, 0, 2, 1)), volume: 5 * math.Sin(0.2) * 2, within: 1e-9},
		{name: "a ball about the axis", contours: fan(evenly(0, math.Pi, 19)[1:], ring(0, 1, 90)), volume: 4 * math.Pi / 3, within: 0.01, inside: []vec{{Z: 0.5}}},
	}
}

func (b body) check(t *testing.T, contours [][]float64, within float64) solid.Surface {
	t.Helper()
	made, err := solid.New(contours)
	if err != nil {
		t.Fatal(err)
	}
	s := made.Surface()
	if err := validate(s, contours); err != nil {
		t.Error(err)
	}
	if !(math.Abs(s.Volume/b.volume-1) <= within) {
		t.Errorf("the volume is %v, want %v", s.Volume, b.volume)
	}
	if s.Genus != b.genus || s.Pieces != max(b.pieces, 1) || s.Cavities != b.cavities || s.Lone != nil || s.Filled != nil {
		t.Errorf("genus %d, %d pieces and %d cavities, without %v and %v", s.Genus, s.Pieces, s.Cavities, s.Lone, s.Filled)
	}
	return s
}

func TestBodiesOfKnownVolume(t *testing.T) {
	for _, b := range bodies() {
		t.Run(b.name, func(t *testing.T) {
			s := b.check(t, b.contours, b.within)
			if slices.ContainsFunc(b.outside, func(p vec) bool { return holds(s, p) }) || slices.ContainsFunc(b.inside, func(p vec) bool { return !holds(s, p) }) {
				t.Errorf("it should hold %v and not %v", b.inside, b.outside)
			}
			if !testing.Short() && piercings(s) > 0 {
				t.Errorf("%d edges pierce the surface", piercings(s))
			}
		})
	}
}

func TestPlanesMayHaveAnyDirection(t *testing.T) {
	for _, b := range bodies() {
		t.Run(b.name, func(t *testing.T) {
			b.check(t, tilted(b.contours, 0), max(b.within, 1e-9))
			b.check(t, tilted(b.contours, 4), max(b.within, 0.005))
		})
	}
}

func TestBarsThatTouchAlongAnEdgeHaveNoWeb(t *testing.T) {
	s := testkit.Must(solid.New(stack(evenly(0, 1, 2), constant(rectangle(0, 0, 1, 1), rectangle(1, 1, 2, 2))))).Surface()
	// One of them is moved off the edge, a little.
	if err := validate(s, nil); err != nil || math.Abs(s.Volume-2) > 0.01 || s.Pieces != 2 {
		t.Errorf("the volume is %v, in %d pieces: %v", s.Volume, s.Pieces, err)
	}
}
