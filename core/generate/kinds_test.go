package generate_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/generate"
	"emptycircle/core/internal/testkit"
)

func diagramOf(t *testing.T, r generate.Recipe) core.Diagram {
	t.Helper()
	set := testkit.Must(generate.Make(r))
	d := testkit.Must(core.New(set.Space, core.OptionsOf(set.Options)))
	if _, err := d.Insert(set.Points); err != nil {
		t.Fatalf("%+v: %v", r, err)
	}
	return d
}

func TestEveryKindFillsItsSpaceAndFollowsItsSeed(t *testing.T) {
	for kind, isRandom := range map[string]bool{
		"uniform": true, "euclidean": true, "graph": true, "normals": true, "directions": true, "places": true,
		"ball": true, "contours": true, "crossing": true,
		"sunflower": false, "tiling": false, "tree": false, "horocycle": false, "box": false, "fibonacci": false, "spiral": false, "skew": false,
	} {
		if d := diagramOf(t, generate.Recipe{Kind: kind, N: 50}); d.Len() != 50 {
			t.Errorf("%s makes %d sites", kind, d.Len())
		}
		points := func(seed uint64) []float64 {
			return testkit.Must(generate.Make(generate.Recipe{Kind: kind, N: 50, Seed: seed})).Points
		}
		if first := points(1); !slices.Equal(first, points(1)) || slices.Equal(first, points(2)) == isRandom {
			t.Errorf("%s does not follow its seed", kind)
		}
	}
}

func TestRecipesAreRefusedJustPastTheirLimits(t *testing.T) {
	type recipe = generate.Recipe
	for _, c := range [][2]recipe{
		{{Kind: "uniform", Radius: 35}, {Kind: "uniform", Radius: 35.01}},
		{{Kind: "graph", Radius: 300}, {Kind: "graph", Radius: 300.01}},
		{{Kind: "graph", Alpha: 4}, {Kind: "graph", Alpha: 4.01}},
		{{Kind: "graph", Alpha: 0.01}, {Kind: "graph", Alpha: math.NaN()}},
		{{Kind: "tiling", P: 7, Q: 3}, {Kind: "tiling", P: 6, Q: 3}},
		{{Kind: "ball", N: 9, Dimension: 6}, {Kind: "ball", Dimension: 7}},
		{{Kind: "box", N: 1}, {Kind: "box", N: generate.MaxPoints + 1}},
	} {
		diagramOf(t, c[0])
		_, err := generate.Make(c[1])
		if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != fault.Limit {
			t.Errorf("%+v: got %v", c[1], err)
		}
	}
}

// Every edge of the spanning tree joins two neighbouring faces. A face that came twice would have a shorter one.
func TestATilingHasEachFaceOnce(t *testing.T) {
	for _, c := range [][2]int{{7, 3}, {4, 5}, {3, 8}} {
		want := 2 * math.Acosh(math.Cos(math.Pi/float64(c[1]))/math.Sin(math.Pi/float64(c[0])))
		d := diagramOf(t, generate.Recipe{Kind: "tiling", N: 500, P: c[0], Q: c[1]})
		lengths := testkit.Must(d.SpanningTree()).Lengths
		if len(lengths) != 499 || math.Abs(lengths[0]-want) > 1e-9 || math.Abs(lengths[498]-want) > 1e-9 {
			t.Errorf("%v has %d sites, from %v to %v apart, not %v", c, d.Len(), slices.Min(lengths), slices.Max(lengths), want)
		}
	}
}
