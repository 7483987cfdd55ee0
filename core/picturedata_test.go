package core_test

// Pictures of a user's data, read back and held to distances and to the values.

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/generate"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// classed gives each site one of three classes, by its id.
func classed(d core.Diagram) core.Diagram {
	texts := make([]string, d.Len())
	for i := range texts {
		texts[i] = "abc"[i%3:][:1]
	}
	testkit.Must(0, core.SetValues(d, site.Values{Name: "class", Texts: texts}, nil))
	return d
}

func (f figure) coloured(layers ...string) draw.Options {
	o := f.options(layers...)
	o.Colour, o.Legend = "class", "none"
	return o
}

// dotAt returns the attributes of the dot at a pixel, or nil.
func dotAt(shapes testkit.Shapes, pixel complex128) map[string]string {
	for _, shape := range shapes.Of("sites") {
		if testkit.Gap(shape.Outlines, pixel) < 0.05 {
			return shape.Attributes
		}
	}
	return nil
}

func numberIn(attributes map[string]string, name string) float64 {
	return testkit.Must(strconv.ParseFloat(attributes[name], 64))
}

func TestBordersAreWhereTheNearestClassChanges(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		classed(f.Diagram)
		borders := f.read(f.coloured("borders")).Of("borders").Outlines()
		met := map[bool]int{}
		for _, outline := range f.read(f.options("voronoi")).Of("voronoi").Outlines() {
			for k := 1; k < len(outline); k++ {
				pixel := (outline[k-1] + outline[k]) / 2
				ids, distances := f.ranked(pixel)
				// Near a vertex a third site is as near.
				if !isWellInside(pixel) || distances[2]-distances[1] < 4*slack {
					continue
				}
				differ := ids[0]%3 != ids[1]%3
				if met[differ]++; differ != (testkit.Gap(borders, pixel) < 0.3) {
					t.Fatalf("at %v, between %v, the border is %v away", pixel, ids[:2], testkit.Gap(borders, pixel))
				}
			}
		}
		if met[true] == 0 || met[false] == 0 {
			t.Errorf("the edges that were tried are %v", met)
		}
	})
}

func TestARegionHasTheTintOfTheNearestSitesClass(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		classed(f.Diagram)
		cells, tints := f.read(f.coloured("cells")).Of("cells"), map[int]string{}
		for _, pixel := range scatter(9, 300) {
			ids, distances := f.ranked(pixel)
			for _, shape := range cells {
				if distances[1]-distances[0] < slack || len(holders(shape.Outlines, pixel)) == 0 {
					continue
				}
				if tint, isKnown := tints[ids[0]%3]; isKnown && tint != shape.Attributes["fill"] {
					t.Fatalf("at %v the class %d is both %s and %s", pixel, ids[0]%3, tint, shape.Attributes["fill"])
				}
				tints[ids[0]%3] = shape.Attributes["fill"]
			}
		}
		if len(tints) != 3 || len(cells) != 3 || tints[0] == tints[1] || tints[1] == tints[2] {
			t.Errorf("the tints are %v", tints)
		}
	})
}

func TestLinksAreGeodesicsAndLightUpAtTheirSite(t *testing.T) {
	inEveryChart(t, func(t *testing.T, f figure) {
		links := []site.ID{0, 5, 7, 0, 2, 9, 3, 4}
		testkit.Must(0, core.SetLinks(f.Diagram, links))
		if drawn := f.joined(t, f.read(f.options("links")).Of("links").Outlines()); !samePairs(drawn, links) {
			t.Errorf("the links drawn are %v", drawn)
		}
		overlay := testkit.ReadSVG(testkit.Must(f.Pick(f.options("links"), xy(f.dots[0]))).Overlay).Of("focus-links")
		if lit := f.joined(t, overlay[0].Outlines); !samePairs(lit, links[:4]) {
			t.Errorf("the links lit are %v", lit)
		}
	})
}

func TestLinksAreFainterAsTheyCrowdAndSampledPastTheirLimit(t *testing.T) {
	d, last := example("euclidean", 200), 1.0
	for _, step := range []site.ID{200, 20, 1} {
		var links []site.ID
		for a := range site.ID(200) {
			for b := a % step; b < a; b += step*step/8 + 1 {
				links = append(links, a, b)
			}
		}
		testkit.Must(0, core.SetLinks(d, append(links, 0, 1)))
		opacity := numberIn(shapesOf(d, draw.Options{}).Of("links")[0].Attributes, "stroke-opacity")
		if opacity >= last {
			t.Errorf("%d links have the opacity %v, and fewer had %v", core.LinkCount(d), opacity, last)
		}
		last = opacity
	}
	for most, want := range map[int]int{0: 19900, 2000: 2000, 100: 100} {
		o := draw.Options{MostLinks: most}
		drawn, notes := len(shapesOf(d, o).Of("links").Outlines()), testkit.Must(core.Draw(d, o)).Notes()
		if math.Abs(float64(drawn-want)) > 3*math.Sqrt(float64(most)) || (notes != nil) != (most > 0) {
			t.Errorf("with at most %d, %d links are drawn, and the notes are %q", most, drawn, notes)
		}
	}
}

func TestInEveryViewADotHasTheColourOfItsKeyAndTheLegendIsClearOfThePlot(t *testing.T) {
	for _, kind := range oneOfEachSpace {
		d := classed(example(kind, 12))
		for k, view := range d.Repertoire().Views {
			o := draw.Options{View: view, Colour: "class", Width: []float64{800, 360}[k%2], Height: 500}
			picture, shapes := testkit.Must(core.Draw(d, o)), shapesOf(d, o)
			keys, swatches, seen := picture.Keys(), shapes.Of("legend-colour"), 0
			for id := range site.ID(12) {
				if pixel, shows, _ := d.Pixel(o, id); shows {
					dot, key := dotAt(shapes, complex(pixel.X, pixel.Y)), keys[id%3]
					if seen++; dot["stroke"] != swatches[id%3].Attributes["stroke"] || key.Name != "abc"[id%3:][:1] {
						t.Errorf("%s, %s: site %d has the dot %v and the key %v", kind, view, id, dot, key)
					}
				}
			}
			for _, key := range keys {
				isClear := key.From.X >= picture.Plot().X || key.From.Y >= picture.Plot().Y
				if pick := testkit.Must(d.Pick(o, key.From)); !isClear || key.To.X > o.Width || key.To.Y > o.Height || pick.Point != nil || seen == 0 {
					t.Errorf("%s, %s: the key %v is beside the plot %v, and picks %v", kind, view, key, picture.Plot(), pick.Point)
				}
			}
		}
	}
}

func TestADotsAreaIsItsValueAndTheLegendsToo(t *testing.T) {
	d, numbers := example("euclidean", 6), []float64{200, 50, 100, 20, 0, math.NaN()}
	testkit.Must(0, core.SetValues(d, site.Values{Name: "v", Numbers: numbers}, nil))
	o := draw.Options{Size: "v", Layers: []string{"sites"}}
	shapes := shapesOf(d, o)
	widthOf := func(id site.ID) float64 { return numberIn(dotAt(shapes, pixelOf(d, o, id)), "stroke-width") }
	isRight := func(width, x float64) bool { return math.Abs(math.Pow(width/widthOf(0), 2)*200/x-1) < 0.05 }
	for id, x := range numbers {
		if width := widthOf(site.ID(id)); (x > 0 && !isRight(width, x)) || (!(x > 0) && width != 2.4) {
			t.Errorf("%v has the width %v, and 200 has %v", x, width, widthOf(0))
		}
	}
	samples, texts := shapes.Of("legend-size"), shapes.Of("legend-text")[1:]
	for k, sample := range samples {
		if !isRight(numberIn(sample.Attributes, "stroke-width"), testkit.Must(strconv.ParseFloat(texts[k].Text, 64))) || len(samples) != 3 {
			t.Errorf("%s has the sample %v", texts[k].Text, sample.Attributes)
		}
	}
}

func TestTheLargestOrMostLinkedSiteGetsTheRoomForItsLabel(t *testing.T) {
	d := testkit.Must(core.New("disk", core.Options{}))
	d.SetLabels(testkit.Must(d.Insert([]float64{0, 0, 0.001, 0, 0, 0.001, 0.001, 0.001, 0.5, 0.5})), []string{"a", "b", "c", "d"})
	first := func(o draw.Options) string {
		o.Layers, o.Camera = []string{"labels"}, &draw.Camera{}
		return fmt.Sprint(shapesOf(d, o).Of("labels")[0].Text, len(shapesOf(d, o).Of("labels")))
	}
	plain := first(draw.Options{})
	testkit.Must(0, core.SetLinks(d, []site.ID{3, 0, 3, 1}))
	linked := first(draw.Options{})
	testkit.Must(0, core.SetValues(d, site.Values{Name: "v", Numbers: []float64{math.NaN(), 2, 7, 3, 1}}, nil))
	if got := []string{plain, linked, first(draw.Options{Size: "v", MostLabels: 1}), first(draw.Options{Size: "v", Label: "v"})}; !slices.Equal(got, []string{"a2", "d2", "c1", "73"}) {
		t.Errorf("the first labels and the counts are %q", got)
	}
}

func TestIsolatingAClassFadesTheOthersAndDropsTheirLinks(t *testing.T) {
	d := classed(example("euclidean", 9))
	testkit.Must(0, core.SetLinks(d, []site.ID{0, 1, 0, 2, 4, 7}))
	o := draw.Options{Colour: "class", Isolate: "b"}
	shapes := shapesOf(d, o)
	colourOf := func(id site.ID) string { return dotAt(shapes, pixelOf(d, o, id))["stroke"] }
	if colourOf(0) != colourOf(2) || colourOf(1) != shapes.Of("legend-colour")[1].Attributes["stroke"] || colourOf(0) == colourOf(1) {
		t.Errorf("the colours are %s, %s and %s", colourOf(0), colourOf(1), colourOf(2))
	}
	if links, regions := len(shapes.Of("links").Outlines()), len(shapes.Of("cells")); links != 2 || regions != 1 {
		t.Errorf("there are %d links and %d regions", links, regions)
	}
}

func TestColoursFollowTheDataAndTheSites(t *testing.T) {
	d := example("fibonacci", 30)
	legend := func(colour string) (texts []string) {
		for _, shape := range shapesOf(d, draw.Options{Colour: colour, Scale: "classes"}).Of("legend-text") {
			texts = append(texts, shape.Text)
		}
		return texts
	}
	classed(d)
	before := fmt.Sprint(legend("class"), legend("area"))
	testkit.Must(0, d.Move(0, []float64{1, 1, 1}))
	moved := fmt.Sprint(legend("class"), legend("area"))
	legend("class")
	testkit.Must(d.Insert([]float64{1, 2, 3}))
	if got := legend("class"); moved == before || !slices.Equal(got, []string{"class", "a", "b", "c", "no value"}) {
		t.Errorf("the legend is %q, and after a move %s", got, moved)
	}
	testkit.Must(0, core.SetLinks(d, []site.ID{0, 1, 0, 2}))
	if got := legend("degree"); !slices.Equal(got, []string{"degree", "0", "1", "2"}) {
		t.Errorf("the degrees are %q", got)
	}
}

func TestSliversAndSpecksLoseTheirRandomFillsAndOutlines(t *testing.T) {
	ring := testkit.Must(core.New("disk", core.Options{}))
	for k := range 1500 {
		testkit.Must(ring.Insert(parts(cmplx.Rect(0.6, float64(k)*math.Pi/750))))
	}
	for name, c := range map[string]struct {
		d           core.Diagram
		o           draw.Options
		least, most int
	}{
		"slivers":              {ring, draw.Options{}, 0, 0},
		"complete slivers":     {ring, draw.Options{Complete: true}, 1500, 1500},
		"slivers alone":        {ring, draw.Options{Layers: []string{"cells", "voronoi"}}, 1500, 1500},
		"specks":               {example("fibonacci", 60_000), draw.Options{}, 0, 0},
		"magnified specks":     {example("fibonacci", 60_000), draw.Options{Camera: &draw.Camera{Zoom: 8}}, 150, 3000},
		"specks at the rim":    {uniformOutTo(9, 8000), draw.Options{}, 100, 1500},
		"cells that have room": {example("euclidean", 600), draw.Options{}, 600, 600},
	} {
		shapes := shapesOf(c.d, c.o)
		cells, outlines := len(shapes.Of("cells").Outlines()), len(shapes.Of("voronoi").Outlines())
		if cells < c.least || cells > c.most || outlines < c.least || outlines > 4*c.most {
			t.Errorf("%s: %d cells and %d edges are drawn", name, cells, outlines)
		}
	}
	if regions := shapesOf(classed(ring), draw.Options{Colour: "class"}).Of("cells").Outlines(); len(regions) != 1500 {
		t.Errorf("%d slivers have their class's tint", len(regions))
	}
}

func uniformOutTo(radius float64, n int) core.Diagram {
	d := testkit.Must(core.New("disk", core.Options{}))
	testkit.Must(d.Insert(testkit.Must(generate.Make(generate.Recipe{Kind: "sunflower", N: n, Radius: radius})).Points))
	return d
}

func TestTheDefaultLayersAndColourSuitTheData(t *testing.T) {
	d, _ := opened("name,x,y,kind,height\na,0,0,p,1.5\nb,0.1,0,q,2\nc,0.2,0.1,p,3\nd,0.3,0,q,4\n")
	layers := func(o draw.Options) string { return strings.Join(testkit.Must(core.LayersFor(d, o)), " ") }
	got := []string{core.Summarise(d).Colour, layers(draw.Options{}), layers(draw.Options{Colour: "kind"}), layers(draw.Options{Colour: "height"})}
	testkit.Must(0, core.SetLinks(d, []site.ID{0, 1}))
	testkit.Must(0, core.SetValues(d, site.Values{Name: "soil", Texts: []string{"u", "u", "w", "w"}}, nil))
	got = append(got, layers(draw.Options{}), core.Summarise(d).Colour)
	if want := []string{"kind", "cells voronoi edges sites", "cells borders sites", "sites", "links sites labels", ""}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
