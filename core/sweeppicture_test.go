package core_test

import (
	"math"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// lead returns how far a pixel is inside the beach curve, or less than 0: by how much it is nearer to a site than to the circle.
func (f figure) lead(pixel complex128, radius float64) float64 {
	_, distances := f.ranked(pixel)
	return radius - f.between(viewMiddle, pixel) - distances[0]
}

// squareGrid has many cocircular sites, and many at one distance from the pole, where one of them is.
func squareGrid() (dots []complex128) {
	for i := range 25 {
		dots = append(dots, viewMiddle+viewRadius/4*complex(float64(i%5-2), float64(i/5-2)))
	}
	return dots
}

func (f figure) checkSweep(t *testing.T, stop site.Stop) {
	state := testkit.Must(core.Sweep(f.Diagram, stop))
	o := f.options(f.Repertoire().Layers...)
	o.Sweep = &stop
	shapes := f.read(o)
	if unknown := slices.Concat(shapes.Of("veil"), shapes.Of("dropped"), shapes.Of("euclidean")); unknown != nil {
		t.Fatalf("%+v: there is a %s", stop, unknown[0].Attributes["class"])
	}
	for _, class := range []string{"cells", "voronoi", "beach"} {
		for _, pixel := range slices.Concat(shapes.Of(class).Outlines()...) {
			if lead := f.lead(pixel, state.Radius); isWellInside(pixel) && (lead < -slack || (class == "beach" && lead > slack)) {
				t.Fatalf("%+v: %s reaches %v, %v inside the beach curve", stop, class, pixel, lead)
			}
		}
	}
	cells := shapes.Of("cells").Outlines()
	for _, pixel := range scatter(5, 40) {
		ids, distances := f.ranked(pixel)
		if f.lead(pixel, state.Radius) < slack || distances[1]-distances[0] < slack {
			continue
		}
		if here := holders(cells, pixel); len(here) != 1 || (!here[0].Holds(f.dots[ids[0]]) && testkit.Gap(here, f.dots[ids[0]]) > 0.3) {
			t.Fatalf("%+v: %d cells are at %v, and not just that of site %d", stop, len(here), pixel, ids[0])
		}
	}
	if got := f.joined(t, shapes.Of("edges").Outlines()); !samePairs(got, state.Edges) {
		t.Fatalf("%+v: the edges drawn are %v, not %v", stop, got, state.Edges)
	}
	for _, class := range []string{"triangles", "circles"} {
		if got := len(shapes.Of(class).Outlines()); got != len(state.Triangles)/3 {
			t.Fatalf("%+v: there are %d %s", stop, got, class)
		}
	}
	if got := len(shapes.Of("voronoi").Outlines()); got < len(state.Edges)/2 {
		t.Fatalf("%+v: there are only %d Voronoi edges", stop, got)
	}
	for _, pair := range testkit.Keys(f.joined(t, shapes.Of("tree").Outlines()), 2, nil) {
		if !slices.Contains(testkit.Keys(state.Edges, 2, nil), pair) {
			t.Fatalf("%+v: the tree has the edge %s", stop, pair)
		}
	}
}

func TestASweepDrawsJustWhatItHasFound(t *testing.T) {
	for _, c := range charts[:3] {
		f := c.figure(scatter(6, 12))
		for _, radius := range []float64{0, 0.7, 1.2, 1.7, 2.4} {
			f.checkSweep(t, site.Stop{Radius: radius})
		}
	}
}

func TestASweepDrawsWholeCellsAmongTies(t *testing.T) {
	f := charts[0].figure(squareGrid())
	stride := 1
	if testing.Short() {
		stride = 7
	}
	for step := 1; step <= 50; step += stride {
		f.checkSweep(t, site.Stop{Step: step})
	}
}

func TestVoronoiEdgesEndOnTheirBisectorsAtEveryStepOfATie(t *testing.T) {
	// The second set is cocircular, with a site where the sweep circle leaves their circle, and turned every way.
	sets := [][]complex128{squareGrid()}
	for _, turn := range []complex128{1, 1i, -1, -1i} {
		var ring []complex128
		for _, z := range []complex128{11, 1, 6 + 5i, 6 - 5i, 9 + 4i, 9 - 4i, 10 + 3i, 3 - 4i} {
			ring = append(ring, viewMiddle+viewRadius/16*z*turn)
		}
		sets = append(sets, ring, ring[:4], []complex128{ring[0], ring[2], ring[4], ring[6]})
	}
	for _, dots := range sets {
		f := charts[0].figure(dots)
		for step := 1; step <= testkit.Must(core.Sweep(f.Diagram, site.Stop{})).Steps; step++ {
			s := testkit.Must(core.Sweep(f.Diagram, site.Stop{Step: step}))
			corners := s.Vertices
			for i, angle := range s.Beach.Angles {
				out := math.Tanh(s.Beach.Distances[i] / 2)
				corners = append(corners, out*math.Cos(angle), out*math.Sin(angle))
			}
			for i, end := range s.Ends {
				at := corners[2*end:][:2]
				own, nearest := inDisk(at, f.rowAt(dots[s.Edges[i]])), math.Inf(1)
				for _, dot := range dots {
					nearest = min(nearest, inDisk(at, f.rowAt(dot)))
				}
				if other := inDisk(at, f.rowAt(dots[s.Edges[i^1]])); max(own, other)-nearest > 1e-6 {
					t.Fatalf("at step %d an end is %v and %v from its sites, and %v from the nearest", step, own, other, nearest)
				}
			}
		}
	}
}

func TestThePartsOfASweepMakeUpTheWhole(t *testing.T) {
	f := charts[0].figure(scatter(6, 12))
	o := f.options(f.Repertoire().Layers...)
	read := func(part string, radius float64) testkit.Shapes {
		o.Part, o.Sweep = part, &site.Stop{Radius: radius}
		return f.read(o)
	}
	still, moving, whole := read("still", 0.5), read("moving", 1.7), read("whole", 1.7)
	for _, shape := range whole {
		class := shape.Attributes["class"]
		if slices.Contains([]string{"ground", "cells", "voronoi"}, class) {
			if still.Of(class) == nil || moving.Of(class) != nil {
				t.Errorf("%s is not just in the still part", class)
			}
		} else if !slices.EqualFunc(moving.Of(class).Outlines(), whole.Of(class).Outlines(), slices.Equal) || (class != "rim" && still.Of(class) != nil) {
			t.Errorf("%s is not just in the moving part", class)
		}
	}
	for _, pixel := range scatter(7, 100) {
		isVeiled := len(holders(moving[:1].Of("veil").Outlines(), pixel))%2 == 1
		if lead := f.lead(pixel, 1.7); math.Abs(lead) > slack && isVeiled != (lead < 0) {
			t.Fatalf("%v is %v inside the beach curve, and veiled: %v", pixel, lead, isVeiled)
		}
	}
}

func TestVoronoiEdgesKeepTheirWidthThroughASweep(t *testing.T) {
	d := example("graph", 400)
	width := func(stop *site.Stop, part string) string {
		o := draw.Options{Layers: []string{"voronoi"}, Width: 200, Sweep: stop, Part: part, Camera: &draw.Camera{Extent: 10}}
		return shapesOf(d, o).Of("voronoi")[0].Attributes["stroke-width"]
	}
	finished := width(nil, "")
	if finished == "1" {
		t.Fatal("these edges are too few to be narrowed")
	}
	for _, step := range []int{5, 100, 400} {
		for _, part := range []string{"whole", "still"} {
			if got := width(&site.Stop{Step: step}, part); got != finished {
				t.Errorf("at step %d the %s picture has edges of width %s, and the finished one of %s", step, part, got, finished)
			}
		}
	}
}
