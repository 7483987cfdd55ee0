package core_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/ball"
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/generate"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/planes"
	"emptycircle/core/site"
)

func wantCode(t *testing.T, what string, err error, code fault.Code) {
	t.Helper()
	if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != code {
		t.Errorf("%s: got %v, want the code %s", what, err, code)
	}
}

func generated(t *testing.T, kind string) core.Diagram {
	t.Helper()
	set, err := generate.Make(generate.Recipe{Kind: kind, N: 12})
	if err != nil {
		t.Fatal(err)
	}
	d, err := core.New(set.Space, core.OptionsOf(set.Options))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := d.Insert(set.Points); err != nil {
		t.Fatal(err)
	}
	return d
}

func TestRefusedConstructorsReturnNil(t *testing.T) {
	for _, c := range []struct {
		space   string
		options core.Options
		code    fault.Code
	}{
		{"ball", core.Options{Dimension: new(9.0)}, fault.Limit},
		{"ball", core.Options{Dimension: new(1.0)}, fault.Limit},
		{"ball", core.Options{Dimension: new(math.NaN())}, fault.Shape},
		{"planes", core.Options{Angle: new(4.0)}, fault.Outside},
		{"planes", core.Options{Gap: new(-1.0)}, fault.Outside},
		{"planes", core.Options{}, fault.Shape},
		{"sphere", core.Options{Method: "other"}, fault.Unsupported},
		{"torus", core.Options{}, fault.Unsupported},
	} {
		d, err := core.New(c.space, c.options)
		wantCode(t, c.space, err, c.code)
		if d != nil {
			t.Errorf("%s: a diagram came with %v", c.space, err)
		}
	}
	if d, err := planes.NewCrossing(0); d != nil || err == nil {
		t.Error("NewCrossing(0) made a diagram")
	}
	if d, err := planes.NewParallel(0); d != nil || err == nil {
		t.Error("NewParallel(0) made a diagram")
	}
	if d, err := ball.New(2); d != nil || !strings.Contains(err.Error(), "3 to 6") || !strings.Contains(err.Error(), "NewDisk") {
		t.Errorf("ball.New(2): %v", err)
	}
}

func TestCarelessArgumentsAreRefusedInEverySpace(t *testing.T) {
	nan := math.NaN()
	for _, kind := range []string{"uniform", "box", "graph", "normals", "directions", "places", "contours", "crossing", "ball"} {
		d := generated(t, kind)
		_, err := d.Lengths([]site.ID{0, 1, 2})
		wantCode(t, kind+": an odd list", err, fault.Shape)
		for _, view := range d.Repertoire().Views {
			for _, pixel := range []draw.XY{{X: nan, Y: 300}, {X: 300, Y: math.Inf(-1)}} {
				_, err := d.Pick(draw.Options{View: view}, pixel)
				wantCode(t, kind+": a pick in "+view, err, fault.NotFinite)
			}
			for _, within := range []draw.Footprint{{0, 0, -1}, {0, 0}, {nan, 0, 1}, {5, 5, 1}} {
				_, err := d.SVG(draw.Options{View: view, Within: within})
				wantCode(t, kind+": a footprint in "+view, err, fault.Shape)
			}
		}
	}
}

func TestBrokenCamerasAndFramesAreRefused(t *testing.T) {
	d := generated(t, "contours").(*planes.Diagram)
	for radius, code := range map[float64]fault.Code{0: fault.Outside, -1: fault.Outside, math.NaN(): fault.NotFinite, math.Inf(1): fault.NotFinite} {
		_, err := d.SVG(draw.Options{Camera: &draw.Camera{Centre: []float64{0, 0, 0, radius}, Extent: 1}})
		wantCode(t, "a camera", err, code)
	}
	polar := generated(t, "graph")
	for _, camera := range []draw.Camera{{Extent: math.SmallestNonzeroFloat64}, {Shift: draw.XY{Y: 1 - 1e-9}}} {
		_, err := polar.SVG(draw.Options{Camera: &camera})
		wantCode(t, "a polar camera", err, fault.Outside)
	}
	_, err := polar.SVG(draw.Options{Within: draw.Footprint{0.1, 1, 0.4}})
	wantCode(t, "a footprint across the rim", err, fault.Shape)
	for _, x := range []float64{math.NaN(), math.MaxFloat64} {
		_, err := d.VTK([]float64{x, 0, 0, x, 0, 0, 0, 1, 0, 0, 0, 1})
		wantCode(t, "a frame", err, fault.NotFinite)
	}
}

func TestTravelReturnsACameraThatIsAccepted(t *testing.T) {
	d := generated(t, "contours")
	camera, _ := d.Travel(draw.Options{Camera: &draw.Camera{Pan: draw.XY{X: 1e8}}}, draw.Gesture{Scale: 1e8})
	if _, err := d.SVG(draw.Options{Camera: &camera}); err != nil || camera.Zoom != 1e8 {
		t.Errorf("%+v: %v", camera, err)
	}
}

func TestRowsAreRefusedJustOutsideTheirSpace(t *testing.T) {
	past := func(x float64) float64 { return math.Nextafter(x, 2*x) }
	for _, c := range []struct {
		space           string
		inside, outside []float64
		code            fault.Code
	}{
		{"disk", []float64{0, math.Nextafter(1, 0)}, []float64{0, 1}, fault.Outside},
		{"halfplane", []float64{0, math.SmallestNonzeroFloat64}, []float64{0, 0}, fault.Outside},
		{"polar", []float64{300, 0}, []float64{past(300), 0}, fault.Limit},
		{"sphere", []float64{0, 0, math.SmallestNonzeroFloat64}, []float64{0, 0, 0}, fault.Outside},
		{"lonlat", []float64{0, -90}, []float64{0, past(-90)}, fault.Outside},
		{"lonlat", []float64{400, 90}, []float64{400, past(90)}, fault.Outside},
		{"planes", []float64{1, 0, 0}, []float64{0.5, 0, 0}, fault.Outside},
		{"ball", []float64{0, 0, math.Nextafter(1, 0)}, []float64{0, 0, 1}, fault.Outside},
	} {
		d := testkit.Must(core.New(c.space, core.Options{Gap: new(1.0)}))
		_, err := d.Insert(slices.Concat(c.inside, c.outside))
		wantCode(t, c.space, err, c.code)
		if ids, err := d.Insert(c.inside); err != nil || ids[0] != 0 {
			t.Errorf("%s: %v gets the id %v, %v", c.space, c.inside, ids, err)
		}
	}
}

func TestALabelForNoSiteGoesToNone(t *testing.T) {
	d := generated(t, "uniform")
	d.SetLabels([]site.ID{12}, []string{"early"})
	if ids, _ := d.Insert([]float64{0, 0}); ids[0] != 12 || d.Label(12) != "" {
		t.Errorf("site %d is called %q", ids[0], d.Label(12))
	}
}
