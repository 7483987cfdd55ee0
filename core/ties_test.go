package core_test

// Promise 3: only the set of sites matters, and ties are broken by coordinates. What is expected here is worked out from that alone.

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// tiedSite is a row, with the coordinates by which it is ordered.
type tiedSite struct{ row, rank []float64 }

func compareRanks(a, b tiedSite) int { return slices.Compare(a.rank, b.rank) }

func rankedByRow(row ...float64) tiedSite { return tiedSite{row, row} }

// tiedCircle is some sites exactly on one empty circle.
type tiedCircle struct {
	name, space string
	options     core.Options
	// round lists, in their order round the circle, the arguments for which place gives a site.
	round [][2]float64
	place func(x, y float64) tiedSite
	// centre is as near to all of them, and others are farther from it.
	centre []float64
	others [][]float64
}

// inFourQuadrants completes a quarter of a circle, given counter-clockwise, by reflection.
func inFourQuadrants(quarter ...[2]float64) (round [][2]float64) {
	for _, signs := range [4][2]float64{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}} {
		for _, p := range quarter {
			round = append(round, [2]float64{signs[0] * p[0], signs[1] * p[1]})
		}
		slices.Reverse(quarter)
	}
	return round
}

// circleOf65 has x² + y² = 65.
var circleOf65 = inFourQuadrants([2]float64{8, 1}, [2]float64{7, 4}, [2]float64{4, 7}, [2]float64{1, 8})

func tiedCircles() []tiedCircle {
	// A projected row has no length, so the lengths of these must not count.
	direction := func(x, y, z float64) tiedSite {
		length := 1 + math.Mod(x*x*x+5*y+7*z+1000, 7)
		return tiedSite{[]float64{length * x, length * y, length * z}, []float64{x, y, z}}
	}
	// The order is that of the points of the disk.
	polar := func(x, y float64) tiedSite { return tiedSite{[]float64{2, math.Atan2(y, x)}, []float64{x, y}} }
	// The order is that of the vectors. These longitudes are mirror images of each other, so their vectors are exactly as long.
	lonLat := func(x, y float64) tiedSite {
		return tiedSite{[]float64{math.Round(math.Atan2(y, x) * 180 / math.Pi), 40}, []float64{x, y}}
	}
	inPlane := func(plane float64) func(u, v float64) tiedSite {
		return func(u, v float64) tiedSite { return rankedByRow(plane, u, v) }
	}
	weighted, parallel, crossing := core.Options{Method: "weighted"}, core.Options{Gap: new(1.0)}, core.Options{Angle: new(1.0)}
	return []tiedCircle{
		{"disk", "disk", core.Options{}, circleOf65, func(x, y float64) tiedSite { return rankedByRow(x/16, y/16) }, []float64{0, 0}, [][]float64{{0.7, 0.1}}},
		// A Euclidean circle about (0, c) has its hyperbolic centre at the height √(c² − r²).
		{"half-plane", "halfplane", core.Options{}, circleOf65, func(x, y float64) tiedSite { return rankedByRow(x, 9+y) }, []float64{0, 4}, [][]float64{{-20, 3}}},
		// These have x²/2 + y² = 27.
		{"normal distributions", "gaussian", core.Options{}, inFourQuadrants([2]float64{6, 3}, [2]float64{2, 5}),
			func(x, y float64) tiedSite { return rankedByRow(x, 6+y) }, []float64{0, 3}, [][]float64{{-20, 3}}},
		{"polar", "polar", core.Options{}, circleOf65, polar, []float64{0, 0}, [][]float64{{3, 3}}},
		{"sphere about z", "sphere", core.Options{}, circleOf65, func(x, y float64) tiedSite { return direction(x, y, 3) }, []float64{0, 0, 1}, [][]float64{{0, 0, -1}}},
		{"sphere about −x", "sphere", core.Options{}, circleOf65, func(y, z float64) tiedSite { return direction(-3, y, z) }, []float64{-1, 0, 0}, [][]float64{{1, 0, 0}}},
		{"degrees", "lonlat", core.Options{}, inFourQuadrants([2]float64{7, 4}, [2]float64{4, 7}), lonLat, []float64{0, 90}, [][]float64{{0, -90}}},
		{"weighted", "sphere", weighted, circleOf65, func(x, z float64) tiedSite { return rankedByRow(x, 3, z) }, []float64{0, 1, 0}, [][]float64{{0, -9, 0}}},
		{"one plane", "planes", parallel, circleOf65, inPlane(0), []float64{0, 0, 0}, nil},
		{"parallel planes", "planes", parallel, circleOf65, inPlane(1), []float64{0, 0, 5}, [][]float64{{0, 30, 1}}},
		{"level plane", "planes", crossing, circleOf65, inPlane(0), []float64{0, 0, 0}, [][]float64{{1, 30, 1}}},
		// Distances use the rounded sine and cosine, by which these are not quite as near to any point.
		{"tilted plane", "planes", crossing, circleOf65, inPlane(1), nil, [][]float64{{0, 30, 1}}},
		{"flat in the ball", "ball", core.Options{}, circleOf65, func(x, z float64) tiedSite { return rankedByRow(x/16, 0.25, z/16) }, []float64{0, 0, 0}, nil},
	}
}

// someOf returns so many of a list, in their order.
func someOf[T any](random *rand.Rand, list []T, n int) (chosen []T) {
	for _, i := range slices.Sorted(slices.Values(random.Perm(len(list))[:n])) {
		chosen = append(chosen, list[i])
	}
	return chosen
}

func (c tiedCircle) choose(random *rand.Rand) (sites []tiedSite) {
	for _, p := range someOf(random, c.round, 4+random.IntN(4)) {
		sites = append(sites, c.place(p[0], p[1]))
	}
	return sites
}

// insertShuffled makes a diagram of some sites and some other rows, in bulk or one by one, and returns the ids of the sites.
func insertShuffled(random *rand.Rand, space string, options core.Options, sites []tiedSite, others [][]float64) (core.Diagram, []site.ID) {
	var rows [][]float64
	for _, s := range sites {
		rows = append(rows, s.row)
	}
	rows = append(rows, others...)
	ids, shuffled := make([]site.ID, len(rows)), [][]float64(nil)
	for id, i := range random.Perm(len(rows)) {
		ids[i], shuffled = site.ID(id), append(shuffled, rows[i])
	}
	d := testkit.Must(core.New(space, options))
	for batch := range slices.Chunk(shuffled, [2]int{1, len(rows)}[random.IntN(2)]) {
		testkit.Must(d.Insert(slices.Concat(batch...)))
	}
	return d, ids[:len(sites)]
}

// promisedTriangles returns those of some sites, given in their order round a circle. With any fourth site a triangle
// makes a quadrilateral, whose diagonal is one of its sides. That must avoid the greatest of the four or, if not, end there.
func promisedTriangles(sites []tiedSite, ids []site.ID, avoids bool) (keys []string) {
	var places []site.ID
	for i := range sites {
		places = append(places, site.ID(i))
	}
	for triangle := range testkit.Subsets(places, 3) {
		breaksRule := func(fourth site.ID) bool {
			if slices.Contains(triangle, fourth) {
				return false
			}
			four := slices.Sorted(slices.Values(append([]site.ID{fourth}, triangle...)))
			greatest := slices.MaxFunc(four, func(i, j site.ID) int { return compareRanks(sites[i], sites[j]) })
			// The diagonal joins the two neighbours of the fourth.
			endsThere := (slices.Index(four, greatest)+slices.Index(four, fourth))%2 == 1
			return endsThere == avoids
		}
		if !slices.ContainsFunc(places, breaksRule) {
			keys = append(keys, testkit.Key(ids[triangle[0]], ids[triangle[1]], ids[triangle[2]]))
		}
	}
	slices.Sort(keys)
	return keys
}

// trianglesAmong returns the keys of those in a flat list that have only the given corners.
func trianglesAmong(triangles, ids []site.ID) []string {
	var kept []site.ID
	for triangle := range slices.Chunk(triangles, 3) {
		if !slices.ContainsFunc(triangle, func(id site.ID) bool { return !slices.Contains(ids, id) }) {
			kept = append(kept, triangle...)
		}
	}
	return testkit.Keys(kept, 3, nil)
}

func TestDiagonalsAvoidTheGreatestSite(t *testing.T) {
	for _, c := range tiedCircles() {
		t.Run(c.name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 1))
			for range testkit.Rounds(40) {
				sites := c.choose(random)
				d, ids := insertShuffled(random, c.space, c.options, sites, c.others)
				check := func(how string, triangles []site.ID) {
					if got, want := trianglesAmong(triangles, ids), promisedTriangles(sites, ids, true); !slices.Equal(got, want) {
						t.Fatalf("%v with the ids %v, %s: got %v, want %v", sites, ids, how, got, want)
					}
				}
				check("inserted", testkit.Must(d.Extract(site.Triangles)).Triangles)
				if swept, err := core.Sweep(d, site.Stop{Radius: math.Inf(1)}); err == nil {
					check("swept", swept.Triangles)
				}
				testkit.Must(0, d.Remove(ids[0]))
				sites, ids = sites[1:], ids[1:]
				check("after a removal", testkit.Must(d.Extract(site.Triangles)).Triangles)
			}
		})
	}
}

// The two sides of one circle must get different diagonals, so one side cannot avoid the greatest. The side that does
// is the smaller cap or, of two hemispheres, the one whose centre is the less.
func TestTheTwoCapsOfACircleGetOppositeDiagonals(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range testkit.Rounds(96) {
		axis, height, method := round%3, float64(round/3%2*3), [2]string{"projected", "weighted"}[round/6%2]
		along := func(x, y, z float64) []float64 { return []float64{z, x, y, z, x}[(3-axis)%3:][:3] }
		sites := tiedCircle{round: circleOf65, place: func(x, y float64) tiedSite { return rankedByRow(along(x, y, height)...) }}.choose(random)
		// A site at the centre of one cap leaves only the other empty.
		for _, centre := range []float64{9, -9} {
			d, ids := insertShuffled(random, "sphere", core.Options{Method: method}, sites, [][]float64{along(0, 0, -centre)})
			got := trianglesAmong(testkit.Must(d.Extract(site.Triangles)).Triangles, ids)
			if want := promisedTriangles(sites, ids, (centre > 0) == (height > 0)); !slices.Equal(got, want) {
				t.Fatalf("%s, %v with the ids %v, about %v: got %v, want %v", method, sites, ids, along(0, 0, centre), got, want)
			}
		}
		d, ids := insertShuffled(random, "sphere", core.Options{Method: method}, sites, nil)
		want := slices.Sorted(slices.Values(append(promisedTriangles(sites, ids, true), promisedTriangles(sites, ids, false)...)))
		if got := trianglesAmong(testkit.Must(d.Extract(site.Triangles)).Triangles, ids); !slices.Equal(got, want) {
			t.Fatalf("%s, %v with the ids %v: got %v, want %v", method, sites, ids, got, want)
		}
	}
}

func checkLeastIsNearest(t *testing.T, d core.Diagram, sites []tiedSite, ids []site.ID, centre []float64) {
	t.Helper()
	least := slices.MinFunc(sites, compareRanks)
	want := ids[slices.IndexFunc(sites, func(s tiedSite) bool { return compareRanks(s, least) == 0 })]
	nearest, _, err := d.Nearest(centre)
	if located := testkit.Must(d.Locate(centre)).Site; err != nil || nearest[0] != want || located != want {
		t.Fatalf("%v with the ids %v: nearest gives %v and locate %d, want %d (%v)", sites, ids, nearest, located, want, err)
	}
}

func TestTheLeastOfEquallyNearSitesIsTheNearest(t *testing.T) {
	for _, c := range tiedCircles() {
		if c.centre == nil {
			continue
		}
		t.Run(c.name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 1))
			for range testkit.Rounds(40) {
				sites := c.choose(random)
				d, ids := insertShuffled(random, c.space, c.options, sites, c.others)
				checkLeastIsNearest(t, d, sites, ids, c.centre)
			}
		})
	}
	t.Run("mirror images in a tilted plane", func(t *testing.T) {
		random, sites := rand.New(rand.NewPCG(1, 1)), []tiedSite{rankedByRow(1, 0.3, 2), rankedByRow(1, -0.3, 2)}
		for range 8 {
			d, ids := insertShuffled(random, "planes", core.Options{Angle: new(1.0)}, sites, [][]float64{{0, 30, 1}})
			checkLeastIsNearest(t, d, sites, ids, []float64{0, random.Float64(), random.Float64()})
		}
	})
}

// Promise 5. A bulk insertion meets the rows in an order of its own.
func TestRowsAtOnePlaceGetTheIdOfTheFirst(t *testing.T) {
	for _, c := range tiedCircles() {
		random, d := rand.New(rand.NewPCG(1, 1)), testkit.Must(core.New(c.space, c.options))
		var rows []float64
		var picks []int
		for range 100 {
			i := random.IntN(len(c.round))
			rows, picks = append(rows, c.place(c.round[i][0], c.round[i][1]).row...), append(picks, i)
		}
		for row, id := range testkit.Must(d.Insert(rows)) {
			if want := slices.Index(picks, picks[row]); int(id) != want {
				t.Fatalf("%s: row %d gets the id %d, not %d", c.name, row, id, want)
			}
		}
	}
}

// wholeVectors returns those of a dimension that have a squared length.
func wholeVectors(dimension int, squaredLength float64) (vectors [][]float64) {
	if dimension == 0 {
		return [][]float64{nil}[:1-int(min(squaredLength, 1))]
	}
	most := math.Floor(math.Sqrt(squaredLength))
	for x := -most; x <= most; x++ {
		for _, rest := range wholeVectors(dimension-1, squaredLength-x*x) {
			vectors = append(vectors, append([]float64{x}, rest...))
		}
	}
	return vectors
}

// promisedSimplices returns the lower faces of some points on a sphere, each raised by far more than the next less one.
func promisedSimplices(sites []tiedSite, ids []site.ID, point func(row []float64) []float64) (keys []string) {
	// The lifts themselves lie in one hyperplane, so only the raising counts.
	rows, dimension := map[site.ID][]testkit.Q{}, 0
	for i, s := range sites {
		row, raised := []testkit.Q{testkit.Of(1)}, 1.0
		for _, x := range point(s.row) {
			row = append(row, testkit.Of(x))
		}
		for _, other := range sites {
			if compareRanks(other, s) < 0 {
				raised *= 0x1p24
			}
		}
		rows[ids[i]], dimension = append(row, testkit.Of(raised)), len(row)-1
	}
	upwards := append(slices.Repeat([]testkit.Q{testkit.Of(0)}, dimension+1), testkit.Of(1))
	for simplex := range testkit.Subsets(ids, dimension+1) {
		side := func(last []testkit.Q) int {
			var matrix [][]testkit.Q
			for _, id := range simplex {
				matrix = append(matrix, rows[id])
			}
			return testkit.Det(append(matrix, last)...).Sign()
		}
		above := side(upwards)
		if above != 0 && !slices.ContainsFunc(ids, func(id site.ID) bool { return !slices.Contains(simplex, id) && side(rows[id]) != above }) {
			keys = append(keys, testkit.Key(simplex...))
		}
	}
	slices.Sort(keys)
	return keys
}

func TestTiesInSolidsRaiseTheGreatestSite(t *testing.T) {
	inBall := func(dimension int, squaredLength float64) (sites []tiedSite) {
		for _, row := range wholeVectors(dimension, squaredLength) {
			for k := range row {
				row[k] /= 4
			}
			sites = append(sites, rankedByRow(row...))
		}
		return sites
	}
	// Sites of two planes go by u, v and then the plane.
	var parallel, crossing []tiedSite
	for _, p := range wholeVectors(2, 25) {
		for plane := range 2 {
			s := tiedSite{[]float64{float64(plane), p[0], p[1]}, []float64{p[0], p[1], float64(plane)}}
			parallel = append(parallel, s)
			if plane == 0 || p[1] != 0 {
				crossing = append(crossing, s)
			}
		}
	}
	same := func(row []float64) []float64 { return row }
	for _, c := range []struct {
		name, space string
		options     core.Options
		sites       []tiedSite
		point       func(row []float64) []float64
		// centre is exactly as near to all. There is none in floats for planes that cross.
		centre []float64
	}{
		{"ball", "ball", core.Options{}, inBall(3, 9), same, make([]float64, 3)},
		{"cube", "ball", core.Options{}, inBall(3, 3), same, make([]float64, 3)},
		{"dimension 4", "ball", core.Options{Dimension: new(4.0)}, inBall(4, 2), same, make([]float64, 4)},
		{"dimension 5", "ball", core.Options{Dimension: new(5.0)}, inBall(5, 2), same, make([]float64, 5)},
		{"dimension 6", "ball", core.Options{Dimension: new(6.0)}, inBall(6, 2), same, make([]float64, 6)},
		{"parallel planes", "planes", core.Options{Gap: new(1.0)}, parallel, func(row []float64) []float64 { return []float64{row[1], row[2], row[0]} }, []float64{0, 0, 0.5}},
		// Tetrahedra do not depend on the angle, so a right one will do.
		{"crossing planes", "planes", core.Options{Angle: new(1.0)}, crossing, func(row []float64) []float64 { return []float64{row[1], (1 - row[0]) * row[2], row[0] * row[2]} }, nil},
	} {
		t.Run(c.name, func(t *testing.T) {
			random, dimension := rand.New(rand.NewPCG(1, 1)), max(len(c.centre), 3)
			for range testkit.Rounds(12) {
				sites := someOf(random, c.sites, max(8, dimension+3))
				d, ids := insertShuffled(random, c.space, c.options, sites, nil)
				found := testkit.Must(d.Extract(site.All))
				top := append([][]site.ID{found.Tetrahedra}, found.Higher...)[dimension-3]
				if got, want := testkit.Keys(top, dimension+1, nil), promisedSimplices(sites, ids, c.point); !slices.Equal(got, want) {
					t.Fatalf("%v with the ids %v: got %v, want %v", sites, ids, got, want)
				}
				if c.centre != nil {
					checkLeastIsNearest(t, d, sites, ids, c.centre)
				}
			}
		})
	}
}
