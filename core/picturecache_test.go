package core_test

// What a diagram keeps from one picture to the next must never show.

import (
	"fmt"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/generate"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

func TestAPictureDoesNotDependOnEarlierOnes(t *testing.T) {
	for _, kind := range []string{"uniform", "box", "graph", "places", "contours", "ball"} {
		set := testkit.Must(generate.Make(generate.Recipe{Kind: kind, N: 20, Seed: 1}))
		// Cells are left out, since they keep their colours on purpose.
		last := draw.Options{Layers: []string{"tree", "sites"}, Width: 300, Height: 900}
		otherSize := last
		otherSize.Width, otherSize.Height = 900, 100

		pictureAfter := func(early, late *draw.Options) string {
			d := testkit.Must(core.New(set.Space, core.OptionsOf(set.Options)))
			first := 2 * d.Domain().Width()
			testkit.Must(d.Insert(set.Points[:first]))
			if early != nil {
				testkit.Must(d.SVG(*early))
			}
			testkit.Must(d.Insert(set.Points[first:]))
			if late != nil {
				testkit.Must(d.SVG(*late))
			}
			return testkit.Must(d.SVG(last))
		}
		want := pictureAfter(nil, nil)
		if pictureAfter(&last, nil) != want {
			t.Errorf("%s: a picture from before an edit has left a trace", kind)
		}
		if pictureAfter(nil, &otherSize) != want {
			t.Errorf("%s: a picture of another size has left a trace", kind)
		}
	}
}

func TestAPatchColoursACellAsThePictureUnderItDid(t *testing.T) {
	f := charts[0].figure(scatter(6, 150))
	o := f.options("cells")
	colours := func() map[int]string {
		byDot := map[int]string{}
		for _, shape := range f.read(o).Of("cells") {
			for id, dot := range f.dots {
				if len(holders(shape.Outlines, dot)) > 0 {
					byDot[id] = shape.Attributes["fill"]
				}
			}
		}
		return byDot
	}
	under := colours()
	// Each move gives the site new neighbours, and some of them have its colour.
	for _, pixel := range scatter(7, 12) {
		f.dots[0] = viewMiddle + (pixel-viewMiddle)/2
		if err := f.Move(0, f.rowAt(f.dots[0])); err != nil {
			t.Fatal(err)
		}
		o.Within = testkit.Must(core.Footprint(f.Diagram, o, 0))
		for id, colour := range colours() {
			if o.Within == nil || colour != under[id] {
				t.Fatalf("within %v, cell %d was %s and is %s", o.Within, id, under[id], colour)
			}
		}
	}
}

func TestAPatchOfAHigherOrderDoesSoToo(t *testing.T) {
	f := charts[0].figure(scatter(6, 60))
	o := f.options("cells")
	o.Order = 3
	probes := scatter(8, 300)
	// colours returns those of the cells that are drawn under the probes, by their sites.
	colours := func() map[string]string {
		bySites, cells := map[string]string{}, f.read(o).Of("cells")
		for _, pixel := range probes {
			ids, distances := f.ranked(pixel)
			for _, shape := range cells {
				if distances[3]-distances[2] > 0.02 && len(holders(shape.Outlines, pixel)) > 0 {
					bySites[fmt.Sprint(slices.Sorted(slices.Values(ids[:3])))] = shape.Attributes["fill"]
				}
			}
		}
		return bySites
	}
	compared := 0
	// Where a site has left, cells meet that were apart, and some of those have one colour.
	for id, pixel := range scatter(7, 20) {
		o.Within = nil
		under, left := colours(), testkit.Must(core.Footprint(f.Diagram, o, site.ID(id)))
		f.dots[id] = viewMiddle + (pixel-viewMiddle)/2
		if err := f.Move(site.ID(id), f.rowAt(f.dots[id])); err != nil {
			t.Fatal(err)
		}
		o.Within = slices.Concat(left, testkit.Must(core.Footprint(f.Diagram, o, site.ID(id))))
		for sites, colour := range colours() {
			before, isKnown := under[sites]
			if isKnown && colour != before {
				t.Fatalf("the cell of %s was %s and is %s", sites, before, colour)
			}
			if isKnown {
				compared++
			}
		}
	}
	if compared < 100 {
		t.Errorf("only %d cells were compared", compared)
	}
}
