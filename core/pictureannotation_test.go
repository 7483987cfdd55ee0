package core_test

// Annotations, held to the definitions of their shapes.

import (
	"math"
	"math/cmplx"
	"strconv"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

func (f figure) annotated(text string) []testkit.Outline {
	o := f.options()
	o.Annotate = text
	return f.read(o).Of("annotations").Outlines()
}

func TestAnnotatedCurvesAreWhatTheirNamesSay(t *testing.T) {
	for _, c := range charts {
		f := c.figure([]complex128{300 + 350i, 520 + 300i, 450 + 540i})
		to := func(pixel complex128, id int) float64 { return f.between(pixel, f.dots[id]) }
		side := to(f.dots[0], 1)
		triangle := testkit.Must(core.Triangle(f.Diagram, []site.ID{0, 1, 2}))
		faults := map[string]func(p complex128) float64{
			"path #0 #1":      func(p complex128) float64 { return 20 * (to(p, 0) + to(p, 1) - side) },
			"line #0 #1":      func(p complex128) float64 { return 20 * min(to(p, 0)+to(p, 1)-side, side-math.Abs(to(p, 0)-to(p, 1))) },
			"bisector #0 #1":  func(p complex128) float64 { return to(p, 0) - to(p, 1) },
			"around #2 0.4":   func(p complex128) float64 { return to(p, 2) - 0.4 },
			"around #0 #1":    func(p complex128) float64 { return to(p, 0) - side },
			"circle #2 #1 #0": func(p complex128) float64 { return f.distance(f.rowAt(p), triangle.Centre) - triangle.Radius },
		}
		for text, faultAt := range faults {
			length := 0.0
			for _, outline := range f.annotated(text) {
				for i, pixel := range outline[1:] {
					if middle := (pixel + outline[i]) / 2; isWellInside(middle) {
						length += cmplx.Abs(pixel - outline[i])
						if !(math.Abs(faultAt(middle)) < slack) {
							t.Fatalf("%s: %q passes through %v", c.view, text, middle)
						}
					}
				}
			}
			if least := map[bool]float64{true: 500, false: 220}[strings.HasPrefix(text, "line")]; length < least {
				t.Errorf("%s: %q is %v pixels long", c.view, text, length)
			}
		}
	}
}

func TestAnnotationsFindTheCellAndTheNearestSite(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		for _, pixel := range scatter(2, 20) {
			ids, distances := f.ranked(pixel)
			if distances[1]-distances[0] < slack {
				continue
			}
			inCell := func(id int) bool { return len(holders(f.annotated("cell #"+strconv.Itoa(id)), pixel)) > 0 }
			if !inCell(ids[0]) || inCell(ids[1]) {
				t.Errorf("%v is not in the cell of %d alone", pixel, ids[0])
			}
			o := f.options()
			o.Mark, o.Annotate = f.rowAt(pixel), "P = mark; nearest P"
			outlines := f.read(o).Of("annotations").Outlines()
			if testkit.Gap(outlines, f.dots[ids[0]]) > 0.2 || testkit.Gap(outlines, pixel) > 0.2 {
				t.Errorf("no line joins %v to site %d", pixel, ids[0])
			}
		}
	})
}

func TestAnAnnotationOfWhatIsNotThereIsLeftOut(t *testing.T) {
	f := charts[0].figure([]complex128{300 + 400i, 400 + 400i, 500 + 400i})
	for _, text := range []string{"dot Z", "path #0 #9", "dot mark", "dot 2,2", "dot 0", "O = centre #0 #1 #2; dot O", "bisector #0 #0", "around #0 -1"} {
		if outlines := f.annotated(text); len(outlines) > 0 {
			t.Errorf("%q draws %v", text, outlines)
		}
	}
}

func TestEveryShapeIsDrawnInEveryViewThoughItsCircleCrossesTheRim(t *testing.T) {
	const shapes = "circle #0, #1, #2; filled circle #0 #1 #2; plane #0 #1 #2; triangle #0 #1 #2; line #0 #2; bisector #1 #2; around #2 #0; stem #2"
	for space, rows := range map[string][]float64{"disk": {-0.45, 0, 0.45, 0, 0, 0.1}, "polar": {1, 0, 2, 1.5, 20, 3}} {
		d := testkit.Must(core.New(space, core.Options{}))
		testkit.Must(d.Insert(rows))
		for _, view := range d.Repertoire().Views {
			text := testkit.Must(d.SVG(draw.Options{View: view, Annotate: shapes}))
			if len(text) > 100_000 || strings.Contains(text, "NaN") || !strings.Contains(text, `class="annotations"`) {
				t.Errorf("%s, %s: the picture is %.300s", space, view, text)
			}
		}
	}
	flattened := []complex128{250 + 400i, 550 + 400i, 400 + 370i}
	inKlein, inPolar := charts[1].figure(flattened).annotated("circle #0, #1, #2"), charts[2].figure(flattened).annotated("circle #0 #1 #2")
	for _, dot := range flattened {
		if gap := testkit.Gap(inKlein, dot); gap > 0.5 || inPolar != nil {
			t.Errorf("the circle misses %v by %v, and in the polar view is %v", dot, gap, inPolar)
		}
	}
}

func TestAMisspeltAnnotationIsRefused(t *testing.T) {
	d := example("uniform", 5)
	for text, code := range map[string]fault.Code{
		"cirlce #0 #1 #2": fault.Unsupported, "pink dot #0": fault.Unsupported, "coast": fault.Unsupported,
		"circle #0 #1": fault.Shape, "triangle #0 #1 #2 #3": fault.Shape, "P =": fault.Shape, "edges #0": fault.Shape,
		strings.Repeat("dot #0;", 20_000): fault.Limit,
	} {
		_, err := d.SVG(draw.Options{Annotate: text})
		wantCode(t, text[:min(len(text), 30)], err, code)
	}
}

func TestAnAnnotationLightsALayerAndItsNamesStayText(t *testing.T) {
	d := example("uniform", 5)
	shapes := shapesOf(d, draw.Options{Layers: []string{}, Annotate: `green voronoi; <b>&" = 0,0`})
	if lit := shapes.Of("voronoi"); len(lit) == 0 || lit[0].Attributes["stroke"] != "#00704f" {
		t.Errorf("the layer is drawn as %v", lit)
	}
	if labels := shapes.Of("labels"); len(labels) != 1 || labels[0].Text != `<b>&"` {
		t.Errorf("the name is drawn as %v", labels)
	}
}
