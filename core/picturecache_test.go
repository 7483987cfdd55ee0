package core_test

// What a diagram keeps from one picture to the next must never show.

import (
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/generate"
	"emptycircle/core/internal/testkit"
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
