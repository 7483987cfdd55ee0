package core_test

// Pictures of crowds, and pictures in a hurry.

import (
	"errors"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/generate"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

func (c chart) crowd(n int) figure {
	f, rows := figure{c, testkit.Must(core.New(c.space, core.Options{})), scatter(7, n)}, []float64{}
	for _, dot := range f.dots {
		rows = append(rows, c.rowAt(dot)...)
	}
	testkit.Must(f.Insert(rows))
	return f
}

// So many triangles are more than a flood takes, and are scanned. Removals leave vacant ones among them.
func TestACompletePictureOfACrowdHasEveryEdgeAndDotOnce(t *testing.T) {
	f := charts[0].crowd(45_000)
	for id := range site.ID(50) {
		if err := f.Remove(id); err != nil {
			t.Fatal(err)
		}
	}
	o := f.options("edges", "sites")
	o.Complete = true
	text, counts := testkit.Must(f.SVG(o)), f.Counts()
	edges := 0
	for element := range strings.SplitSeq(text, "<path") {
		if strings.Contains(element, `class="edges"`) {
			edges += strings.Count(element, "M")
		}
	}
	// A path that is cut in the middle of an edge moves once more.
	if dots := strings.Count(text, "h.01"); dots != counts[0] || edges < counts[1] || edges > counts[1]+len(text)/900_000 {
		t.Errorf("there are %d dots and %d edges, of %v", dots, edges, counts)
	}
}

// topFill returns the last that holds a pixel.
func topFill(shapes testkit.Shapes, pixel complex128) (fill string) {
	for _, shape := range shapes {
		if slices.ContainsFunc(shape.Outlines, func(o testkit.Outline) bool { return o.Holds(pixel) }) {
			fill = shape.Attributes["fill"]
		}
	}
	return fill
}

// isSmall reports whether the outline round a pixel has every corner within 14 pixels of it.
func isSmall(shapes testkit.Shapes, pixel complex128) bool {
	return !slices.ContainsFunc(slices.Concat(holders(shapes.Outlines(), pixel)...), func(corner complex128) bool { return cmplx.Abs(corner-pixel) > 14 })
}

func TestRegionsHaveNoHolesAtAnyHasteThatKeepsThem(t *testing.T) {
	f := charts[0].crowd(4000)
	if err := core.SetValues(f.Diagram, site.Values{Name: "kind", Texts: slices.Repeat([]string{"a", "b"}, 2000)}, nil); err != nil {
		t.Fatal(err)
	}
	o := f.options("cells", "sites")
	o.Colour, o.Legend = "kind", "none"
	for o.Haste = 4; o.Haste < draw.MaxHaste; o.Haste++ {
		cells := f.read(o).Of("cells")
		if bare := slices.DeleteFunc(scatter(11, 200), func(pixel complex128) bool { return topFill(cells, pixel) != "" }); len(bare) > 4 {
			t.Errorf("at haste %d these pixels are bare: %v", o.Haste, bare)
		}
	}
}

func TestHasteShortensAPictureAndKeepsItsCellsAndTheirColours(t *testing.T) {
	for _, c := range charts {
		f := c.crowd(1600)
		o := f.options("cells", "voronoi", "edges", "sites")
		text := testkit.Must(f.SVG(o))
		atRest := testkit.ReadSVG(text).Of("cells")
		for o.Haste = 1; o.Haste < draw.MaxHaste; o.Haste++ {
			hasty := testkit.Must(f.SVG(o))
			if len(hasty) >= len(text)>>(o.Haste/4) {
				t.Errorf("%s: at haste %d it has %d bytes, and at rest %d", c.view, o.Haste, len(hasty), len(text))
			}
			// At the middles of squares of any side that they have, each cell has the tint that it had.
			shapes, side := testkit.ReadSVG(hasty), [draw.MaxHaste]float64{6: 12, 7: 16, 8: 24}[o.Haste]
			for _, pixel := range scatter(8, 30) {
				if side > 0 {
					pixel = complex(side*(math.Floor(real(pixel)/side)+0.5), side*(math.Floor(imag(pixel)/side)+0.5))
				}
				// Outlines are rougher, and a cell under 14 pixels wide may be left out.
				isClear := testkit.Gap(atRest.Outlines(), pixel) > 1.5
				if got, want := topFill(shapes.Of("cells"), pixel), topFill(atRest, pixel); isClear && got != want && (got != "" || !isSmall(atRest, pixel)) {
					t.Fatalf("%s: at haste %d, %v is %q and not %q", c.view, o.Haste, pixel, got, want)
				}
			}
			if hasEdges, hasSides := shapes.Of("edges") != nil, shapes.Of("voronoi") != nil; hasEdges != (o.Haste < 3) || hasSides != (o.Haste < 4) {
				t.Errorf("%s: at haste %d, edges: %v, Voronoi edges: %v", c.view, o.Haste, hasEdges, hasSides)
			}
		}
	}
}

func TestHasteSparesNoLayerThatStandsAloneAndNothingOfACompletePicture(t *testing.T) {
	f := charts[0].crowd(100)
	o := f.options("edges")
	o.Haste = 5
	if f.read(o).Of("edges") == nil {
		t.Error("the only layer is gone")
	}
	o.Haste = draw.MaxHaste
	if f.read(o).Of("edges") == nil {
		t.Error("so few sites are sketched")
	}
	o.Complete = true
	hasty := testkit.Must(f.SVG(o))
	o.Haste = 0
	if hasty != testkit.Must(f.SVG(o)) {
		t.Error("haste has changed a complete picture")
	}
	for _, o.Haste = range []int{-1, draw.MaxHaste + 1} {
		var refusal *fault.Error
		if _, err := f.SVG(o); !errors.As(err, &refusal) || refusal.Code != fault.Limit {
			t.Errorf("a haste of %d gives %v", o.Haste, err)
		}
	}
}

func TestAHastySolidHasFewerFacesAndTheSameColours(t *testing.T) {
	set := testkit.Must(generate.Make(generate.Recipe{Kind: "contours", N: 1100}))
	for _, options := range []core.Options{{Gap: new(1.0)}, {Angle: new(1.0)}} {
		d, rows := testkit.Must(core.New("planes", options)), slices.Clone(set.Points)
		for i := 2; i < len(rows); i += 3 {
			// Sites on one side of the common line put both planes on the hull.
			rows[i] += 3
		}
		testkit.Must(d.Insert(rows))
		for _, tilt := range []float64{0, 60, -100} {
			o := draw.Options{Layers: []string{"tetrahedra"}, Camera: &draw.Camera{Orbit: draw.XY{X: tilt, Y: tilt}}}
			atRest := shapesOf(d, o).Of("facets")
			o.Haste = 7
			hasty, filled := shapesOf(d, o).Of("facets"), 0
			for _, pixel := range scatter(9, 200) {
				got, want := topFill(hasty, pixel), topFill(atRest, pixel)
				if got != want && testkit.Gap(atRest.Outlines(), pixel) > 0.2 {
					t.Fatalf("%v is %q and not %q", pixel, got, want)
				}
				filled += min(len(want), 1)
			}
			if filled < 10 || len(hasty.Outlines()) > len(atRest.Outlines()) {
				t.Errorf("%d pixels are filled, by %d faces for %d", filled, len(hasty.Outlines()), len(atRest.Outlines()))
			}
		}
	}
}

func TestFineCellsHaveTheColourThatPrevails(t *testing.T) {
	// Left of the middle, one site in eight is of the class that all have on the right.
	f, classes := charts[0].crowd(90_000), []string{}
	for i, dot := range f.dots {
		classes = append(classes, [2]string{"left", "right"}[min(int(real(dot)/400)+i%8/7, 1)])
	}
	if err := core.SetValues(f.Diagram, site.Values{Name: "side", Texts: classes}, nil); err != nil {
		t.Fatal(err)
	}
	o := f.options("cells")
	o.Colour, o.Legend = "side", "none"
	text := testkit.Must(f.SVG(o))
	cells, counts := testkit.ReadSVG(text).Of("cells"), [2]map[string]int{{}, {}}
	for _, pixel := range scatter(10, 120) {
		if math.Abs(real(pixel)-400) > 6 && cmplx.Abs(pixel-viewMiddle) < 0.8*viewRadius {
			counts[int(real(pixel)/400)][topFill(cells, pixel)]++
		}
	}
	right := topFill(cells, 600.5+400.5i)
	if len(text) > 3e6 || len(counts[1]) != 1 || len(counts[0]) > 2 || counts[0][""]+counts[1][""] > 0 || counts[0][right] > 12 {
		t.Errorf("in %d bytes, the fills on the two sides are %v", len(text), counts)
	}
}

func TestAHastySketchOfANetworkKeepsSomeLinks(t *testing.T) {
	f, pairs := charts[0].crowd(2000), []site.ID{}
	for id := range site.ID(1999) {
		pairs = append(pairs, id, id+1)
	}
	if err := core.SetLinks(f.Diagram, pairs); err != nil {
		t.Fatal(err)
	}
	o := f.options("links", "sites")
	o.Haste = 7
	shapes := f.read(o)
	if links := len(shapes.Of("links").Outlines()); links < 50 || links > 300 || shapes.Of("sites") != nil {
		t.Errorf("there are %d links, and %d paths of dots", links, len(shapes.Of("sites")))
	}
}
