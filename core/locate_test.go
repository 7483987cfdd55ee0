package core_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// simplices returns those of a diagram, the highest first.
func simplices(d core.Diagram) (all [][]site.ID) {
	c := testkit.Must(d.Extract(site.All))
	for k, list := range [][]site.ID{c.Tetrahedra, c.Triangles, c.Edges, c.Sites} {
		all = slices.AppendSeq(all, slices.Chunk(list, 4-k))
	}
	return all
}

// checkLocated holds the answer to being one of the highest simplices that hold the point.
func checkLocated(t *testing.T, d core.Diagram, point []float64, holds func(simplex []site.ID) bool) {
	t.Helper()
	var want []string
	highest := 0
	for _, simplex := range simplices(d) {
		if len(simplex) >= highest && holds(simplex) {
			highest, want = len(simplex), append(want, testkit.Key(simplex...))
		}
	}
	got := testkit.Must(d.Locate(point)).Simplex
	if (got != nil || want != nil) && !slices.Contains(want, testkit.Key(got...)) {
		_, rows := d.Points()
		t.Fatalf("among %v, %v is in %v, not %v", rows, point, want, got)
	}
}

func TestASiteIsLocatedInItsHighestSimplex(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	small := func(n int) float64 { return float64(random.IntN(n)) }
	for space, row := range map[string]func() []float64{
		"disk":      func() []float64 { return []float64{0.4*small(5) - 0.8, 0.5 * small(2)} },
		"halfplane": func() []float64 { return []float64{3 * small(4), 1 + small(2)} },
		"polar":     func() []float64 { return []float64{3 * small(3), small(4)} },
		"ball":      func() []float64 { return []float64{0.3*small(5) - 0.6, 0.5 * small(2), 0.5 * small(2)} },
	} {
		for round := range 200 {
			d := testkit.Must(core.New(space, core.Options{}))
			for range 1 + round%5 {
				testkit.Must(d.Insert(row()))
			}
			ids, _ := d.Points()
			for _, id := range ids {
				checkLocated(t, d, testkit.Must(d.Point(id)), func(simplex []site.ID) bool { return slices.Contains(simplex, id) })
			}
		}
	}
}

func TestLocateOnAGreatCircle(t *testing.T) {
	for _, method := range []string{"projected", "weighted"} {
		d := testkit.Must(core.New("sphere", core.Options{Method: method}))
		testkit.Must(d.Insert([]float64{1, 0, 0, 0, 1, 0}))
		for _, point := range [][]float64{{1, 0, 0}, {0, 2, 0}, {1, 3, 0}} {
			checkLocated(t, d, point, func([]site.ID) bool { return true })
		}
		// These rows have the greatest product with (1, 1, 0) at a site that is no end of the arc there.
		d = testkit.Must(core.New("sphere", core.Options{Method: method}))
		testkit.Must(d.Insert([]float64{40, -1, 0, 10, 9, 0, 0, 10, 0, -10, -10, 0}))
		for _, point := range [][]float64{{1, 1, 0}, {40, -1, 0}} {
			if simplex := testkit.Must(d.Locate(point)).Simplex; len(simplex) != 2 {
				t.Errorf("%s: %v is in %v", method, point, simplex)
			}
		}
	}
}

type vector [3]float64

func (a vector) minus(b vector) vector { return vector{a[0] - b[0], a[1] - b[1], a[2] - b[2]} }
func (a vector) dot(b vector) float64  { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func (a vector) cross(b vector) vector {
	return vector{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}

// inFlatSimplex is exact for small halves of whole numbers.
func inFlatSimplex(p vector, corners []vector) bool {
	a, b, c := corners[0].minus(p), corners[len(corners)/2].minus(p), corners[len(corners)-1].minus(p)
	if len(corners) < 3 {
		return a.cross(c) == vector{} && a.dot(c) <= 0
	}
	normal := b.minus(a).cross(c.minus(a))
	return normal.dot(a) == 0 && min(a.cross(b).dot(normal), b.cross(c).dot(normal), c.cross(a).dot(normal)) >= 0
}

func TestLocateAmongCoplanarSites(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	small := func(n int) float64 { return float64(random.IntN(n)) }
	for round := range 400 {
		// They lie in one plane, in the other, on a line of one, or on a line of each.
		row := [4]func() []float64{
			func() []float64 { return []float64{0, small(4), small(4)} },
			func() []float64 { return []float64{1, small(4), small(4)} },
			func() []float64 { return []float64{0, small(4), 1} },
			func() []float64 { plane := small(2); return []float64{plane, small(4), 1 + plane} },
		}[round%4]
		options := core.Options{Gap: new(1.0)}
		if round%8 == 0 || round%8 == 2 {
			options = core.Options{Angle: new(1.0)}
		}
		d := testkit.Must(core.New("planes", options))
		for range 1 + round/4%9 {
			testkit.Must(d.Insert(row()))
		}
		for range 30 {
			p := vector{small(8) / 2, small(8) / 2, small(3) / 2}
			checkLocated(t, d, p[:], func(simplex []site.ID) bool {
				var corners []vector
				for _, id := range simplex {
					site := testkit.Must(d.Point(id))
					corners = append(corners, vector{site[1], site[2], site[0]})
				}
				return inFlatSimplex(p, corners)
			})
		}
	}
}
