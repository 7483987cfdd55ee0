package draw_test

import (
	"maps"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
)

func canvasOf(o draw.Options) *draw.Canvas {
	return draw.NewCanvas(testkit.Must(draw.Repertoire{Views: []string{o.View}, Layers: o.Layers}.Resolve(o)))
}

func shapesOf(c *draw.Canvas) testkit.Shapes { return testkit.ReadSVG(testkit.Must(c.Finish(""))) }

func xy(pixel complex128) draw.XY { return draw.XY{X: real(pixel), Y: imag(pixel)} }

func circle(centre complex128, radius float64) draw.Curve {
	return draw.Curve{Circular: true, At: func(angle float64) draw.XY { return xy(centre + cmplx.Rect(radius, angle)) }}
}

func TestNumbersAreRoundedAndKeptNearThePicture(t *testing.T) {
	for detail, want := range map[float64]string{
		1: "M0.00 -7.01L12345.68 0.10L16040.00 -40.00L-40.00 -40.00Z",
		2: "M0.0 -7.0L12345.7 0.1L16040.0 -40.0L-40.0 -40.0Z",
	} {
		c := canvasOf(draw.Options{Width: 16000, Detail: detail})
		path := c.Path(draw.Ground)
		path.Move(draw.XY{X: -0.004, Y: -7.006})
		path.Line(draw.XY{X: 12345.678, Y: 0.099})
		path.Line(draw.XY{X: 1e300, Y: math.Inf(-1)})
		path.Line(draw.XY{X: math.NaN(), Y: -41})
		path.Close()
		if got := shapesOf(c)[0].Attributes["d"]; got != want {
			t.Errorf("at detail %v the path is %s", detail, got)
		}
	}
}

func TestCurvesStayWithinATenthOfAPixel(t *testing.T) {
	wave := func(t float64) complex128 { return complex(400+300*math.Cos(t), 400+200*math.Sin(3*t)) }
	for name, curve := range map[string]draw.Curve{
		"a circle":          circle(400+400i, 300),
		"a circle backward": {Circular: true, At: func(t float64) draw.XY { return circle(400+400i, 300).At(-t) }},
		"a huge circle":     circle(400+300400i, 3e5),
		"a wave":            {At: func(t float64) draw.XY { return xy(wave(t)) }},
	} {
		c := canvasOf(draw.Options{})
		c.Path(draw.Edge).Loop(curve)
		drawn, tested := shapesOf(c).Outlines(), 0
		for _, span := range []float64{2 * math.Pi, 0.002} {
			for k := -0.5; k < 0.5; k += 0.004 {
				if p := curve.At(1.5*math.Pi + k*span); c.Shows(p) {
					tested++
					if gap := testkit.Gap(drawn, complex(p.X, p.Y)); gap > 0.11 {
						t.Fatalf("%s is %v from %v", name, gap, p)
					}
				}
			}
		}
		if tested < 200 {
			t.Errorf("%s hardly shows", name)
		}
	}
}

func TestAFillThatLeavesThePictureStillCoversIt(t *testing.T) {
	c := canvasOf(draw.Options{})
	c.Path(draw.Ground).Loop(circle(400+1e6i, 1e6-300))
	fill := shapesOf(c).Outlines()
	if len(fill) != 1 || !fill[0].Holds(1+799i) || !fill[0].Holds(799+302i) || fill[0].Holds(400+298i) {
		t.Errorf("the outline is %v", fill)
	}
}

func TestLongPathsAreCutWithoutLoss(t *testing.T) {
	const corners, squares = 100_000, 20_000
	c := canvasOf(draw.Options{Complete: true})
	ring := make([]draw.XY, corners)
	for i := range ring {
		ring[i] = circle(400+400i, 300+float64(i%2)).At(2 * math.Pi * float64(i) / corners)
	}
	c.Path(draw.Edge).Polygon(ring...)
	for range squares {
		c.Path(draw.Ground).Polygon(xy(100+100i), xy(200+100i), xy(200+200i), xy(100+200i))
	}
	shapes := shapesOf(c)
	for _, shape := range shapes {
		if len(shape.Attributes["d"]) > 1e6 {
			t.Fatalf("a path has %d bytes", len(shape.Attributes["d"]))
		}
	}
	edges, fills := shapes.Of("edges"), shapes.Of("ground")
	lines := edges.Outlines()
	if len(lines) != 2 || len(lines[0])+len(lines[1]) != corners+3 || lines[0][len(lines[0])-1] != lines[1][0] || lines[1][len(lines[1])-1] != lines[0][0] {
		t.Errorf("the ring came out as %d lines that do not make it up", len(lines))
	}
	if a := edges[1].Attributes; a["opacity"] != "0.62" || a["stroke-opacity"] != "" {
		t.Errorf("the pieces have the opacities %q and %q", a["opacity"], a["stroke-opacity"])
	}
	if whole := slices.DeleteFunc(fills.Outlines(), func(o testkit.Outline) bool { return len(o) != 6 }); len(fills) != 2 || len(whole) != squares {
		t.Errorf("%d squares are whole, in %d paths", len(whole), len(fills))
	}
}

func TestInksLieInOrderWhateverTheOrderOfDrawing(t *testing.T) {
	c := canvasOf(draw.Options{Theme: "dark", Thickness: 2})
	c.Site(xy(10+10i), 1000)
	c.Path(draw.Edge).Box()
	c.Facet(0, draw.Shades, false, xy(0), xy(9), xy(9i))
	c.Path(draw.Ground).Box()
	var got []string
	for _, shape := range shapesOf(c) {
		a := shape.Attributes
		got = append(got, strings.Join([]string{a["class"], a["fill"], a["stroke"], a["stroke-width"]}, " "))
	}
	if want := []string{"ground #171c26  ", "facets #4f94c8 none ", "edges none #dfe6f0 1.6", "sites none #eef1f6 12"}; !slices.Equal(got, want) {
		t.Errorf("the picture is %q", got)
	}
}

func TestSitesOnOneSpotShareADot(t *testing.T) {
	for complete, want := range map[bool][]draw.XY{false: {xy(10.25 + 10.25i), xy(30 + 10i)}, true: {xy(10.25 + 10.25i), xy(10.5 + 10.5i), xy(30 + 10i)}} {
		c := canvasOf(draw.Options{Complete: complete})
		for _, pixel := range []complex128{10.25 + 10.25i, 10.5 + 10.5i, 30 + 10i, 900} {
			c.Site(xy(pixel), 1000)
		}
		c.Path(draw.FocusSite).Dot(xy(50))
		picture := testkit.Must(c.Picture(""))
		if got := picture.Dots(len(want)); !slices.Equal(got, want) || picture.Dots(len(want)-1) != nil {
			t.Errorf("complete %v: the dots are %v", complete, got)
		}
	}
}

func TestLabelsStayTextAndGiveWayToEarlierSites(t *testing.T) {
	const markup = `</text><script a="&">`
	c := canvasOf(draw.Options{})
	c.Name(xy(400+100i), 3, "third")
	c.Name(xy(400+100i), 2, "second")
	c.Name(xy(400+100i), 1, markup)
	c.Name(xy(10+300i), 4, strings.Repeat("é", 100))
	for range 2 {
		var got []string
		for _, label := range shapesOf(c).Of("labels") {
			got = append(got, label.Attributes["x"]+" "+label.Text)
		}
		if want := []string{"406.00 " + markup, "348.40 second", "16.00 " + strings.Repeat("é", 59) + "…"}; !slices.Equal(got, want) {
			t.Fatalf("the labels are %q", got)
		}
	}
}

func TestACrowdHasASquareAtEachSiteAndNoOther(t *testing.T) {
	// Rows of squares do not end with the words that hold them, and the picture has several bands.
	c, want := canvasOf(draw.Options{Width: 251, Height: 400}), map[complex128]bool{}
	for _, y := range []float64{-4, -2, 100, 398, 400, 402} {
		for x := -4.0; x < 255; x += 2 {
			if y != 100 || x < 50 || x > 60 {
				c.Speck(draw.XY{X: x + 0.5, Y: y + 0.5})
				want[complex(x, y+1)] = true
			}
		}
	}
	got := map[complex128]bool{}
	for _, run := range shapesOf(c).Of("crowd").Outlines() {
		for at := run[0]; real(at) < real(run[1]); at += 2 {
			got[at] = true
		}
	}
	if !maps.Equal(got, want) {
		t.Errorf("%d squares are drawn for %d", len(got), len(want))
	}
}
