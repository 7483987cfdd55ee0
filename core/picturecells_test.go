package core_test

// Cells and Voronoi edges in the ball, and its projections, held to distances.

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// ballDistance is by the definition.
func ballDistance(p, q []float64) float64 {
	apart, pp, qq := 0.0, 0.0, 0.0
	for k := range p {
		apart, pp, qq = apart+(p[k]-q[k])*(p[k]-q[k]), pp+p[k]*p[k], qq+q[k]*q[k]
	}
	return math.Acosh(1 + 2*apart/((1-pp)*(1-qq)))
}

func ballOf(rows [][]float64) core.Diagram {
	d := testkit.Must(core.New("ball", core.Options{Dimension: new(float64(len(rows[0])))}))
	testkit.Must(d.Insert(slices.Concat(rows...)))
	return d
}

func randomRows(seed uint64, count, dimension int) (rows [][]float64) {
	random := rand.New(rand.NewPCG(seed, 0))
	for range count {
		row := make([]float64, dimension)
		for k := range row {
			row[k] = (2*random.Float64() - 1) * 0.9 / math.Sqrt(float64(dimension))
		}
		rows = append(rows, row)
	}
	return rows
}

// fromAlongX looks down the x axis, so that y runs to the right and z up. The ball's radius is 192 pixels.
func fromAlongX(layers ...string) draw.Options {
	return draw.Options{Layers: layers, Width: 400, Detail: 0.75, Camera: &draw.Camera{Orbit: draw.XY{X: 62, Y: -27}}}
}

func pixelAlongX(y, z float64) complex128 { return complex(200+192*y, 200-192*z) }

// ranked returns the sites from the nearest to a point, and their distances.
func ranked(rows [][]float64, p []float64) (sites []int, distances []float64) {
	for i, row := range rows {
		at, _ := slices.BinarySearch(distances, ballDistance(row, p))
		sites, distances = slices.Insert(sites, at, i), slices.Insert(distances, at, ballDistance(row, p))
	}
	return sites, distances
}

// alongRay yields points of the ball that are drawn at a pixel, from the front.
func alongRay(pixel complex128, steps int) func(func([]float64) bool) {
	y, z := (real(pixel)-200)/192, (200-imag(pixel))/192
	return func(yield func([]float64) bool) {
		reach := math.Sqrt(1 - y*y - z*z)
		for step := 1; step < steps && reach > 0; step++ {
			if !yield([]float64{reach * (1 - 2*float64(step)/float64(steps)), y, z}) {
				return
			}
		}
	}
}

var cellCases = map[string][][]float64{
	"one site": {{0.3, 0.1, 0}}, "two": {{0.1, 0.5, 0}, {-0.2, -0.1, 0.3}},
	"in a line":    {{0, -0.4, 0.1}, {0, 0, 0.1}, {0, 0.5, 0.1}},
	"in a plane":   {{0.1, 0, 0}, {0.1, 0.4, 0}, {0.1, -0.3, 0.3}, {0.1, -0.3, -0.3}},
	"tied":         {{0, 0, 0}, {0.5, 0, 0}, {-0.5, 0, 0}, {0, 0.5, 0}, {0, -0.5, 0}, {0, 0, 0.5}, {0, 0, -0.5}},
	"at random":    randomRows(1, 14, 3),
	"more of such": randomRows(2, 40, 3),
}

func TestACellCoversJustThePixelsOfItsPoints(t *testing.T) {
	for name, rows := range cellCases {
		for own := range min(len(rows), testkit.Rounds(4)) {
			o := fromAlongX("cells")
			o.Focus = []site.ID{site.ID(own)}
			body := shapesOf(ballOf(rows), o).Of("cells")[:1].Outlines()
			for k := range 150 {
				pixel := complex(200, 200) + cmplx.Rect(195*math.Sqrt(float64(k)/150), 2.4*float64(k))
				meets := false
				for p := range alongRay(pixel, 150) {
					own := ballDistance(rows[own], p)
					if meets = !slices.ContainsFunc(rows, func(row []float64) bool { return ballDistance(row, p) < own }); meets {
						break
					}
				}
				isCovered := slices.ContainsFunc(body, func(outline testkit.Outline) bool { return outline.Holds(pixel) })
				if isCovered != meets && testkit.Gap(body, pixel) > 2 {
					t.Fatalf("%s: the cell of %d covers %v: %v", name, own, pixel, isCovered)
				}
			}
		}
	}
}

// Each drawn point of a Voronoi edge is that of a point with three nearest sites, and each centre of a sphere is drawn.
func TestVoronoiEdgesInTheBallAreEquallyFarFromThreeSites(t *testing.T) {
	for name, rows := range cellCases {
		d := ballOf(rows)
		edges := shapesOf(d, fromAlongX("voronoi")).Of("voronoi").Outlines()
		if (len(edges) == 0) != slices.Contains([]string{"one site", "two", "in a line"}, name) {
			t.Errorf("%s has %d edges", name, len(edges))
		}
		for i := 0; i < len(edges); i += 1 + len(edges)/testkit.Rounds(20) {
			pixel, least := (edges[i][0]+edges[i][1])/2, math.Inf(1)
			if len(edges[i]) > 2 {
				pixel = edges[i][len(edges[i])/2]
			}
			for p := range alongRay(pixel, 1000) {
				_, distances := ranked(rows, p)
				// A pixel is the longer the nearer it is to the rim.
				least = min(least, (distances[2]-distances[0])*(1-p[0]*p[0]-p[1]*p[1]-p[2]*p[2]))
			}
			if least > 0.008 {
				t.Errorf("%s: no point at %v has three nearest sites: they differ by %v", name, pixel, least)
			}
		}
		for centre := range slices.Chunk(testkit.Must(d.Voronoi()).Vertices, 3) {
			if testkit.Gap(edges, pixelAlongX(centre[1], centre[2])) > 0.5 {
				t.Errorf("%s: no edge ends at %v", name, centre)
			}
		}
	}
}

func TestMoreDimensionsAreProjectedOntoTheChosenAxes(t *testing.T) {
	for dimension := 4; dimension <= 6; dimension++ {
		rows := randomRows(3, 2, dimension)
		d, o := ballOf(rows), fromAlongX("edges")
		o.Axes = []int{2, dimension, 1}
		edge := shapesOf(d, o).Of("edges").Outlines()
		// The Klein model's chords are the geodesics.
		for share := 0.0; share <= 1; share += 0.125 {
			klein, squared := make([]float64, dimension), 0.0
			for i, row := range rows {
				scale := [2]float64{1 - share, share}[i] * math.Tanh(ballDistance(row, make([]float64, dimension))) / math.Tanh(ballDistance(row, make([]float64, dimension))/2)
				for k, x := range row {
					klein[k] += scale * x
				}
			}
			for _, x := range klein {
				squared += x * x
			}
			if under := 1 + math.Sqrt(1-squared); testkit.Gap(edge, pixelAlongX(klein[dimension-1]/under, klein[0]/under)) > 0.2 {
				t.Errorf("in %d dimensions the edge misses its point at %v", dimension, share)
			}
		}
		// A site that is taken hold of stays where it is, on the axes that are not shown too.
		o.Focus, o.Camera.Centre = []site.ID{0}, slices.Repeat([]float64{-0.1}, dimension)
		pixel, _, _ := d.Pixel(o, 0)
		if pick := testkit.Must(d.Pick(o, pixel)); pick.Site != 0 || !(ballDistance(pick.Point, rows[0]) < 1e-6) {
			t.Errorf("at %v is %v", rows[0], pick.Point)
		}
		for _, axes := range [][]int{{1, 2}, {1, 1, 2}, {0, 1, 2}, {1, 2, dimension + 1}} {
			if _, err := d.SVG(draw.Options{Axes: axes}); err == nil {
				t.Errorf("the axes %v are taken", axes)
			}
		}
	}
}
