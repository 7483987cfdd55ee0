package core_test

// Dots, sketches, and what is lit up.

import (
	"math/cmplx"
	"slices"
	"strconv"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
	"emptycircle/core/sphere"
)

func pixelOf(d core.Diagram, o draw.Options, id site.ID) complex128 {
	pixel, _, _ := d.Pixel(o, id)
	return complex(pixel.X, pixel.Y)
}

func TestEverySiteThatHasAPixelHasItsDotThere(t *testing.T) {
	for _, kind := range []string{"euclidean", "box", "directions", "contours", "ball"} {
		d := example(kind, 30)
		for _, view := range d.Repertoire().Views {
			o := draw.Options{View: view, Layers: []string{"sites"}, Complete: true}
			dots, showing := shapesOf(d, o).Of("sites").Outlines(), 0
			for id := range site.ID(d.Len()) {
				if _, shows, _ := d.Pixel(o, id); shows {
					showing++
					if testkit.Gap(dots, pixelOf(d, o, id)) > 0.02 {
						t.Errorf("%s as %s: site %d has no dot", kind, view, id)
					}
				}
			}
			if showing == 0 || showing != len(dots) {
				t.Errorf("%s as %s: %d sites show, and there are %d dots", kind, view, showing, len(dots))
			}
		}
	}
}

func TestACrowdInTheMiddleDoesNotHideTheRest(t *testing.T) {
	dots := scatter(8, 20)
	for _, pixel := range scatter(9, 200) {
		dots = append(dots, viewMiddle+(pixel-viewMiddle)/100)
	}
	for _, c := range charts {
		o := c.options("sites")
		o.Detail = 4
		drawn := c.figure(dots).read(o).Of("sites").Outlines()
		for _, dot := range dots[:20] {
			if testkit.Gap(drawn, dot) > 0.1 {
				t.Errorf("%s: no dot is at %v", c.view, dot)
			}
		}
	}
}

func TestASketchHasTheSitesThatAreLeftAndTheBackdrop(t *testing.T) {
	d := sphere.NewLonLat(sphere.Projected)
	d.SetCoast([]float64{-30, 5, 30, 5})
	testkit.Must(d.Insert([]float64{0, 0, 20, 0, 0, 20, 20, 20}))
	o := draw.Options{Layers: d.Repertoire().Layers, Sketch: true, Camera: &draw.Camera{Centre: []float64{0, 0}}}
	gone := pixelOf(d, o, 1)
	if err := d.Remove(1); err != nil {
		t.Fatal(err)
	}
	shapes := shapesOf(d, o)
	if specks := shapes.Of("crowd").Outlines(); len(specks) != 3 || testkit.Gap(specks, gone) < 50 {
		t.Errorf("the specks are %v", specks)
	}
	var classes []string
	for _, shape := range shapes {
		classes = append(classes, shape.Attributes["class"])
	}
	if classes = slices.Compact(classes); !slices.Equal(classes, []string{"ground", "graticule", "coast", "rim", "crowd"}) {
		t.Errorf("the sketch has %v", classes)
	}
}

func TestASketchOfTheHullHasARimInPlaceOfItsFaces(t *testing.T) {
	shapes := shapesOf(example("directions", 50), draw.Options{View: "hull", Sketch: true})
	if len(shapes.Of("rim")) != 1 || shapes.Of("facets") != nil {
		t.Errorf("the sketch has %d rims and %d facets", len(shapes.Of("rim")), len(shapes.Of("facets")))
	}
}

func TestAHiddenSiteIsDrawnAsOne(t *testing.T) {
	d := sphere.New(sphere.Weighted)
	testkit.Must(d.Insert([]float64{1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0.4, 0.3, 0}))
	for view, want := range map[string]complex128{"globe": viewMiddle + 0.6*viewRadius, "hull": viewMiddle + 0.3*viewRadius} {
		o := draw.Options{View: view, Layers: []string{"sites"}, Camera: &draw.Camera{Centre: []float64{1, 0, 0}}}
		if dots := shapesOf(d, o).Of("hidden").Outlines(); len(dots) != 1 || testkit.Gap(dots, want) > 0.02 {
			t.Errorf("%s: the hidden dots are %v", view, dots)
		}
	}
}

func TestTheFrontOfTheBallIsDrawnOverItsBackAndLarger(t *testing.T) {
	d := testkit.Must(core.New("ball", core.Options{}))
	o := draw.Options{Layers: []string{"sites"}, Camera: &draw.Camera{}}
	// The eye looks along the cross product of the directions that are drawn to the right and upwards.
	var across [3][2]float64
	for k := range across {
		row := make([]float64, 3)
		row[k] = 0.5
		id := testkit.Must(d.Insert(row))[0]
		offset := pixelOf(d, o, id) - viewMiddle
		across[k] = [2]float64{real(offset), -imag(offset)}
		if err := d.Remove(id); err != nil {
			t.Fatal(err)
		}
	}
	right := draw.Vec{X: across[0][0], Y: across[1][0], Z: across[2][0]}
	up := draw.Vec{X: across[0][1], Y: across[1][1], Z: across[2][1]}
	eye := right.Cross(up)
	eye, right = eye.Scale(0.8/eye.Length()), right.Scale(0.2/right.Length())
	near, far := eye.Add(right), eye.Scale(-1)
	ids := testkit.Must(d.Insert([]float64{near.X, near.Y, near.Z, far.X, far.Y, far.Z}))

	dots := shapesOf(d, o).Of("sites")
	width := func(i int) float64 { return testkit.Must(strconv.ParseFloat(dots[i].Attributes["stroke-width"], 64)) }
	if len(dots) != 2 || testkit.Gap(dots[1].Outlines, pixelOf(d, o, ids[0])) > 0.02 || width(1) <= width(0) {
		t.Errorf("the dots are %v, and the near site is at %v", dots, pixelOf(d, o, ids[0]))
	}
}

func TestAHighlightedTriangleIsShadedAndHasItsEuclideanCircle(t *testing.T) {
	f := charts[0].figure([]complex128{300 + 500i, 560 + 430i, 380 + 250i, 600 + 200i})
	o := f.options()
	o.Highlight, o.Mark = []site.ID{0, 1, 2}, f.rowAt(410+390i)
	shapes := f.read(o)
	if shaded := shapes.Of("focus-cell").Outlines(); len(holders(shaded, 410+390i)) != 1 || len(holders(shaded, 520+290i)) != 0 {
		t.Errorf("%v is shaded", shaded)
	}
	for _, corner := range f.dots[:3] {
		if gap := testkit.Gap(shapes.Of("sweep").Outlines(), corner); gap > 0.3 {
			t.Errorf("the circle misses %v by %v", corner, gap)
		}
	}
	if mark := shapes.Of("focus-site").Outlines(); len(mark) != 1 || cmplx.Abs(mark[0][0]-(410+390i)) > 0.02 {
		t.Errorf("the mark is at %v", mark)
	}
}

func TestATetrahedronInFocusHasItsCornersAndEdgesLit(t *testing.T) {
	d := example("contours", 20)
	o := draw.Options{Focus: testkit.Must(d.Extract(site.Tetrahedra)).Tetrahedra[:4]}
	shapes := shapesOf(d, o)
	for i, a := range o.Focus {
		if testkit.Gap(shapes.Of("focus-site").Outlines(), pixelOf(d, o, a)) > 0.02 {
			t.Errorf("site %d is not lit", a)
		}
		for _, b := range o.Focus[:i] {
			if testkit.Gap(shapes.Of("focus-circle").Outlines(), (pixelOf(d, o, a)+pixelOf(d, o, b))/2) > 0.02 {
				t.Errorf("the edge from %d to %d is not lit", a, b)
			}
		}
	}
}
