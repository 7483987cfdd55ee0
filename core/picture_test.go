package core_test

// Pictures, held to the definitions. Each chart works out for itself what is drawn where.

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/generate"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
	"emptycircle/core/sphere"
)

// A round view of 800 pixels has this middle and this radius.
const viewMiddle, viewRadius = 400 + 400i, 384

// chart is a view from home, with the unit disk for the round picture.
type chart struct {
	space, view string
	home        []float64
	row         func(z complex128) []float64
	distance    func(a, b []float64) float64
}

func inDisk(a, b []float64) float64 {
	z, w := complex(a[0], a[1]), complex(b[0], b[1])
	return 2 * math.Atanh(cmplx.Abs((z-w)/(1-z*cmplx.Conj(w))))
}

func onSphere(a, b []float64) float64 {
	return 2 * math.Asin(math.Hypot(math.Hypot(a[0]-b[0], a[1]-b[1]), a[2]-b[2])/2)
}

func parts(z complex128) []float64 { return []float64{real(z), imag(z)} }

func squared(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

var charts = []chart{
	{"disk", "disk", []float64{0, 0}, parts, inDisk},
	{"disk", "klein", []float64{0, 0}, func(z complex128) []float64 { return parts(z / complex(1+math.Sqrt(1-squared(z)), 0)) }, inDisk},
	{"disk", "polar", []float64{0, 0}, func(z complex128) []float64 {
		return parts(cmplx.Rect(math.Tanh(polarExtent*cmplx.Abs(z)/2), cmplx.Phase(z)))
	}, inDisk},
	{"sphere", "globe", []float64{1, 0, 0}, func(z complex128) []float64 { return []float64{math.Sqrt(1 - squared(z)), real(z), imag(z)} }, onSphere},
}

const polarExtent = 3

func (c chart) options(layers ...string) draw.Options {
	return draw.Options{View: c.view, Layers: append([]string{}, layers...), Camera: &draw.Camera{Centre: c.home, Extent: polarExtent}}
}

func (c chart) rowAt(pixel complex128) []float64 {
	return c.row(cmplx.Conj(pixel-viewMiddle) / viewRadius)
}

// scatter returns pixels well inside a round view.
func scatter(seed uint64, n int) (pixels []complex128) {
	random := rand.New(rand.NewPCG(seed, 1))
	for range n {
		pixels = append(pixels, viewMiddle+cmplx.Rect(0.85*viewRadius*math.Sqrt(random.Float64()), 2*math.Pi*random.Float64()))
	}
	return pixels
}

func isWellInside(pixel complex128) bool { return cmplx.Abs(pixel-viewMiddle) < 0.85*viewRadius }

// figure is a diagram whose sites are known to be at some pixels.
type figure struct {
	chart
	core.Diagram
	dots []complex128
}

func (c chart) figure(dots []complex128) figure {
	f := figure{c, testkit.Must(core.New(c.space, core.Options{})), dots}
	for _, dot := range dots {
		testkit.Must(f.Insert(c.rowAt(dot)))
	}
	return f
}

func shapesOf(d core.Diagram, o draw.Options) testkit.Shapes {
	return testkit.ReadSVG(testkit.Must(d.SVG(o)))
}

func (f figure) read(o draw.Options) testkit.Shapes { return shapesOf(f.Diagram, o) }

func (f figure) between(a, b complex128) float64 { return f.distance(f.rowAt(a), f.rowAt(b)) }

// ranked returns the sites by their distance from a pixel, and those distances.
func (f figure) ranked(pixel complex128) (ids []int, distances []float64) {
	for id, dot := range f.dots {
		ids, distances = append(ids, id), append(distances, f.between(pixel, dot))
	}
	slices.SortFunc(ids, func(a, b int) int { return cmp.Compare(distances[a], distances[b]) })
	slices.Sort(distances)
	return ids, distances
}

// slack is more than the length of a quarter of a pixel, anywhere well inside a chart.
const slack = 0.012

func xy(pixel complex128) draw.XY { return draw.XY{X: real(pixel), Y: imag(pixel)} }

func inEveryChart(t *testing.T, test func(t *testing.T, f figure)) {
	for _, c := range charts {
		t.Run(c.view, func(t *testing.T) { test(t, c.figure(scatter(1, 25))) })
	}
}

func holders(outlines []testkit.Outline, pixel complex128) []testkit.Outline {
	return slices.DeleteFunc(slices.Clone(outlines), func(o testkit.Outline) bool { return !o.Holds(pixel) })
}

func TestCellsHaveTheColourOfTheNearestSiteAndNotOfTheNext(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		cells := f.read(f.options("cells")).Of("cells")
		colourAt := func(pixel complex128) (fills []string) {
			for _, shape := range cells {
				for range holders(shape.Outlines, pixel) {
					fills = append(fills, shape.Attributes["fill"])
				}
			}
			return fills
		}
		for _, pixel := range scatter(2, 200) {
			ids, distances := f.ranked(pixel)
			here, own, next := colourAt(pixel), colourAt(f.dots[ids[0]]), colourAt(f.dots[ids[1]])
			if distances[1]-distances[0] > slack && (len(here) != 1 || !slices.Equal(here, own) || slices.Equal(here, next)) {
				t.Fatalf("%v is %v, its nearest site %v, and the next %v", pixel, here, own, next)
			}
		}
	})
}

func TestVoronoiEdgesAreWhereTwoSitesAreNearest(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		edges := f.read(f.options("voronoi")).Of("voronoi").Outlines()
		for _, pixel := range slices.Concat(edges...) {
			if _, distances := f.ranked(pixel); isWellInside(pixel) && distances[1]-distances[0] > slack {
				t.Fatalf("the edge at %v is %v from the sites", pixel, distances[:2])
			}
		}
		// On the way from one site to another the nearest changes, and there must be an edge.
		for i, inside := range f.dots[1:] {
			outside := f.dots[i]
			for range 20 {
				if ids, _ := f.ranked((inside + outside) / 2); ids[0] == i+1 {
					inside = (inside + outside) / 2
				} else {
					outside = (inside + outside) / 2
				}
			}
			if gap := testkit.Gap(edges, inside); gap > 0.3 {
				t.Fatalf("the nearest edge is %v from %v", gap, inside)
			}
		}
	})
}

// joined returns the pairs of sites that some outlines join, and fails unless each way is the shortest.
func (f figure) joined(t *testing.T, outlines []testkit.Outline) (ends []site.ID) {
	for _, outline := range outlines {
		// An edge may go on from the end of the last.
		start := 0
		for i, pixel := range outline[1:] {
			ids, distances := f.ranked(pixel)
			if distances[0] > 2e-4 {
				continue
			}
			for _, on := range outline[start : i+1] {
				if detour := f.between(outline[start], on) + f.between(on, pixel) - f.between(outline[start], pixel); detour > 1e-3 {
					t.Fatalf("the edge from %v to %v strays to %v", outline[start], pixel, on)
				}
			}
			from, _ := f.ranked(outline[start])
			ends, start = append(ends, site.ID(from[0]), site.ID(ids[0])), i+1
		}
	}
	return ends
}

func samePairs(a, b []site.ID) bool {
	return slices.Equal(slices.Sorted(slices.Values(testkit.Keys(a, 2, nil))), slices.Sorted(slices.Values(testkit.Keys(b, 2, nil))))
}

func TestEdgesAndTheTreeAreGeodesicsDrawnOnce(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		shapes := f.read(f.options("edges", "tree", "dropped"))
		edges := f.joined(t, shapes.Of("edges").Outlines())
		if f.space == "sphere" {
			edges = append(edges, f.joined(t, shapes.Of("dropped").Outlines())...)
		}
		if want := testkit.Must(f.Extract(site.Edges)).Edges; !samePairs(edges, want) {
			t.Errorf("the edges drawn are %v, not %v", edges, want)
		}
		if got, want := f.joined(t, shapes.Of("tree").Outlines()), testkit.Must(f.SpanningTree()).Edges; !samePairs(got, want) {
			t.Errorf("the tree drawn is %v, not %v", got, want)
		}
	})
}

func TestCirclesPassThroughThreeSitesAndHoldNone(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		circles := f.read(f.options("circles")).Of("circles").Outlines()
		whole := slices.DeleteFunc(circles, func(o testkit.Outline) bool {
			return slices.ContainsFunc(o, func(pixel complex128) bool { return !isWellInside(pixel) })
		})
		for _, circle := range whole {
			on := 0
			for _, dot := range f.dots {
				if testkit.Gap([]testkit.Outline{circle}, dot) < 0.2 {
					on++
				} else if circle.Holds(dot) {
					t.Fatalf("a circle holds the site at %v", dot)
				}
			}
			if on < 3 {
				t.Fatalf("a circle passes through %d sites", on)
			}
		}
		if len(whole) < 10 {
			t.Fatalf("there are %d whole circles", len(whole))
		}
	})
}

func TestAPickFindsWhatIsUnderThePixel(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		o := f.options("edges", "triangles")
		shapes, kinds := f.read(o), map[int]int{}
		for _, pixel := range scatter(3, 150) {
			pick := testkit.Must(f.Pick(o, xy(pixel)))
			ids, distances := f.ranked(pixel)
			dot := f.dots[ids[0]]
			if cmplx.Abs(pixel-dot) < 12 {
				continue
			}
			if int(pick.Site) != ids[0] || math.Abs(pick.Distance-distances[0]) > 1e-9 || pick.Pixel.Sub(xy(dot)).Length() > 1e-6 || f.distance(pick.Point, f.rowAt(pixel)) > 1e-9 {
				t.Fatalf("at %v the pick is %+v", pixel, pick)
			}
			kinds[len(pick.Simplex)]++
			overlay, toEdge := testkit.ReadSVG(pick.Overlay), testkit.Gap(shapes.Of("edges").Outlines(), pixel)
			lit := overlay.Of("focus-circle").Outlines()
			if len(holders(overlay.Of("focus-cell").Outlines(), pixel)) != 1 || testkit.Gap(overlay.Of("focus-site").Outlines(), dot) > 0.02 {
				t.Fatalf("at %v the site and its cell are not lit up", pixel)
			}
			switch isInTriangle := len(holders(shapes.Of("triangles").Outlines(), pixel)) > 0; {
			case len(pick.Simplex) == 2 && testkit.Gap(lit, pixel) > draw.Reach+0.5:
				t.Fatalf("at %v the edge that is lit up is far away", pixel)
			case isInTriangle && toEdge < draw.Reach/3 && len(pick.Simplex) != 2:
				t.Fatalf("at %v the edge is missed", pixel)
			case isInTriangle && !pick.Kept:
				t.Fatalf("at %v the triangle is missed", pixel)
			case len(pick.Simplex) == 3 && pick.Kept && f.space == "disk" && len(holders(lit, pixel)) != 1:
				t.Fatalf("at %v the circle that is lit up is elsewhere", pixel)
			case !pick.Kept && testkit.Gap(lit, dot) > 0.3:
				t.Fatalf("at %v the empty circle misses the nearest site", pixel)
			}
			for _, id := range pick.Simplex {
				if pick.Kept && testkit.Gap(lit, f.dots[id]) > 0.3 {
					t.Fatalf("at %v what is lit up misses site %d", pixel, id)
				}
			}
		}
		if kinds[2] == 0 || kinds[3] == 0 || kinds[0] == 0 {
			t.Fatalf("the picks had these numbers of corners: %v", kinds)
		}
	})
}

func example(kind string, n int) core.Diagram {
	set := testkit.Must(generate.Make(generate.Recipe{Kind: kind, N: n, Seed: 1}))
	d := testkit.Must(core.New(set.Space, core.OptionsOf(set.Options)))
	ids := testkit.Must(d.Insert(set.Points))
	labels := make([]string, len(ids))
	for i := range labels {
		labels[i] = strconv.Itoa(i)
	}
	d.SetLabels(ids, labels)
	return d
}

// classesIn returns those of a picture, but the ones that it has without any layer.
func classesIn(d core.Diagram, o draw.Options) (classes []string) {
	shapes := shapesOf(d, o)
	o.Layers = []string{}
	bare := shapesOf(d, o)
	for _, shape := range shapes {
		if class := shape.Attributes["class"]; bare.Of(class) == nil {
			classes = append(classes, class)
		}
	}
	return classes
}

func TestEveryLayerOnOfferDrawsItselfAndNoOther(t *testing.T) {
	otherClasses := map[string][]string{"labels": {"halos", "labels"}, "axes": {"graticule", "halos", "labels"}, "tetrahedra": {"facets", "tetrahedra"}}
	hull := []string{"faces", "shadows"}
	liftedClasses := map[string][]string{"sites": {"shadows"}, "edges": hull, "triangles": hull, "euclidean": hull}
	for kind, n := range map[string]int{"uniform": 20, "box": 20, "graph": 20, "directions": 4, "places": 4, "contours": 20, "crossing": 20, "ball": 20, "scatter": 20} {
		d := example(kind, n)
		if earth, is := d.(*sphere.Diagram); is {
			earth.SetCoast([]float64{0, 0, 100, 10, 200, 0, 300, 10, 0, 0})
		}
		// Two layers show only a user's data.
		classes := site.Values{Name: "class", Texts: slices.Repeat([]string{"a", "a", "b", "b"}, n/4)}
		if err := cmp.Or(core.SetValues(d, classes, nil), core.SetLinks(d, []site.ID{0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3})); err != nil {
			t.Fatal(err)
		}
		for _, layer := range d.Repertoire().Layers {
			colour := map[string]string{"borders": "class"}[layer]
			focus := map[string][]site.ID{"neighbours": {0}}[layer]
			var got []string
			for _, view := range d.Repertoire().Views {
				classes := classesIn(d, draw.Options{View: view, Layers: []string{layer}, Colour: colour, Focus: focus})
				if view == "lifted" {
					classes = slices.DeleteFunc(classes, func(class string) bool { return slices.Contains(liftedClasses[layer], class) })
				}
				got = append(got, classes...)
			}
			slices.Sort(got)
			want := otherClasses[layer]
			if kind == "ball" && layer == "cells" {
				want = []string{"cell-edges", "cell-rim", "cells", "focus-site"}
			}
			if want == nil {
				want = []string{layer}
			}
			// Whether so few sites have an edge to drop is chance.
			if got = slices.Compact(got); !slices.Equal(got, want) && (layer != "dropped" || got != nil) {
				t.Errorf("%s: the layer %s draws %v", kind, layer, got)
			}
		}
	}
}

func TestACloseUpHasAllThatShowsAndLittleElse(t *testing.T) {
	for _, kind := range []string{"euclidean", "directions"} {
		d := example(kind, 3000)
		o := draw.Options{Layers: []string{"sites", "cells"}, Camera: &draw.Camera{Centre: testkit.Must(d.Point(7)), Zoom: 9}}
		shapes, showing := shapesOf(d, o), 0
		for id := range site.ID(3000) {
			if pixel, shows, _ := d.Pixel(o, id); shows {
				showing++
				if testkit.Gap(shapes.Of("sites").Outlines(), complex(pixel.X, pixel.Y)) > 1.5 {
					t.Fatalf("%s: site %d has no dot", kind, id)
				}
			}
		}
		cells := shapes.Of("cells").Outlines()
		for _, corner := range []complex128{1 + 1i, 799 + 1i, 1 + 799i, 799 + 799i} {
			if len(holders(cells, corner)) != 1 {
				t.Errorf("%s: no one cell is at %v", kind, corner)
			}
		}
		if showing < 5 || len(cells) > 4*showing+100 {
			t.Errorf("%s: %d sites show, and %d cells are drawn", kind, showing, len(cells))
		}
	}
}

func TestDetailLeavesOutWhatIsSmall(t *testing.T) {
	for _, c := range []struct {
		kind, view, layer string
		detail            float64
	}{{"uniform", "disk", "edges", 24}, {"directions", "globe", "cells", 36}, {"ball", "solid", "edges", 8}, {"crossing", "overlay", "voronoi", 24}} {
		d, kind, layer := example(c.kind, 400), c.kind, c.layer
		o := draw.Options{View: c.view, Layers: []string{layer}, Width: 200, Complete: true}
		all := len(shapesOf(d, o).Of(layer).Outlines())
		o.Complete, o.Detail = false, c.detail
		if few := len(shapesOf(d, o).Of(layer).Outlines()); few == 0 || few > all*3/4 {
			t.Errorf("%s: %d of %d %s are left", kind, few, all, layer)
		}
	}
}

func TestTheBackOfTheGlobeHasNoDotsOrLabels(t *testing.T) {
	d := testkit.Must(core.New("lonlat", core.Options{}))
	d.SetLabels(testkit.Must(d.Insert([]float64{0, 0, 170, 10, 120, -30, -120, 40})), []string{"front", "b", "c", "d"})
	o := draw.Options{Layers: []string{"sites", "labels"}, Camera: &draw.Camera{Centre: []float64{0, 0}}}
	shapes := shapesOf(d, o)
	if dots, labels := shapes.Of("sites").Outlines(), shapes.Of("labels"); len(dots) != 1 || len(labels) != 1 || labels[0].Text != "front" {
		t.Errorf("the dots are %v, and the labels %v", dots, labels)
	}
	o.Sketch = true
	if specks := shapesOf(d, o).Of("crowd").Outlines(); len(specks) != 1 {
		t.Errorf("the sketch has %v", specks)
	}
	if _, shows, _ := d.Pixel(o, 1); shows {
		t.Error("a site at the back shows")
	}
}

func TestDraggingKeepsAPointUnderThePointer(t *testing.T) {
	for kind, views := range map[string][]string{"euclidean": {"disk", "klein"}, "places": {"globe", "map", "stereographic"}, "contours": {"overlay"}} {
		for _, view := range views {
			d, o := example(kind, 30), draw.Options{View: view}
			g := draw.Gesture{From: draw.XY{X: 380, Y: 410}, To: draw.XY{X: 450, Y: 410}, Scale: 1}
			held := testkit.Must(d.Insert(testkit.Must(d.Pick(o, g.From)).Point))[0]
			o.Camera = new(testkit.Must(d.Travel(o, draw.Gesture{})))
			g.From, _, _ = d.Pixel(o, held)
			o.Camera = new(testkit.Must(d.Travel(o, g)))
			if pixel, _, _ := d.Pixel(o, held); pixel.Sub(g.To).Length() > 0.1 {
				t.Errorf("%s: the point went to %v", view, pixel)
			}
		}
	}
}

// strays returns a point of some outlines that is neither on the others nor in a footprint of the disk.
func strays(outlines, others []testkit.Outline, footprint draw.Footprint) (pixel complex128, found bool) {
	isInside := func(pixel complex128) bool {
		z := cmplx.Conj(pixel-viewMiddle) / viewRadius
		return slices.ContainsFunc(slices.Collect(slices.Chunk(footprint, 3)), func(circle draw.Footprint) bool {
			return cmplx.Abs(z-complex(circle[0], circle[1])) < circle[2]
		})
	}
	for _, outline := range outlines {
		if slices.ContainsFunc(others, func(other testkit.Outline) bool { return slices.Equal(outline, other) }) {
			continue
		}
		for i := 0; i < len(outline); i += 8 {
			if !isInside(outline[i]) && testkit.Gap(others, outline[i]) > 0.3 {
				return outline[i], true
			}
		}
	}
	return 0, false
}

func TestAMoveChangesALayerOnlyWithinItsFootprints(t *testing.T) {
	for _, layer := range charts[0].figure(nil).Repertoire().Layers {
		f := charts[0].figure(scatter(4, 120))
		o := f.options(layer)
		before := f.read(o).Outlines()
		for id := range site.ID(12) {
			left := testkit.Must(core.Footprint(f.Diagram, o, id))
			if left == nil {
				continue
			}
			if err := f.Move(id, f.rowAt(viewMiddle+(f.dots[id]-viewMiddle)/2)); err != nil {
				t.Fatal(err)
			}
			after, reached := f.read(o).Outlines(), testkit.Must(core.Footprint(f.Diagram, o, id))
			for _, pair := range [][2][]testkit.Outline{{before, after}, {after, before}} {
				if at, found := strays(pair[0], pair[1], slices.Concat(left, reached)); found && reached != nil {
					t.Fatalf("the layer %s has changed at %v", layer, at)
				}
			}
			before = after
		}
	}
}

func TestTheUsualLayersArePatched(t *testing.T) {
	f := charts[0].figure(append(scatter(4, 200), viewMiddle))
	// A label that moves may push out another, and that one a third.
	for layer, isLocal := range map[string]bool{"cells": true, "voronoi": true, "triangles": true, "edges": true, "sites": true, "labels": false} {
		if footprint := testkit.Must(core.Footprint(f.Diagram, f.options(layer), 200)); (footprint != nil) != isLocal {
			t.Errorf("with the layer %s the footprint is %v", layer, footprint)
		}
	}
	o := f.options("sites")
	o.Within = testkit.Must(core.Footprint(f.Diagram, o, 200))
	patch := f.read(o)
	if dots := patch.Of("sites").Outlines(); len(dots) > 60 || testkit.Gap(dots, viewMiddle) > 0.02 || len(holders(patch[0].Outlines, viewMiddle+1)) == 0 {
		t.Errorf("the patch has %d dots, and starts with %v", len(dots), patch[0].Attributes)
	}
}
