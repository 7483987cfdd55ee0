package ball

import (
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// holds reports whether a point of the hyperboloid is a combination of independent others with no negative weight.
func holds(corners [][]q, x []q) bool {
	gram := func(rows, columns [][]q) q {
		m := make([][]q, len(rows))
		for i, row := range rows {
			for _, column := range columns {
				m[i] = append(m[i], dot(row, column))
			}
		}
		return testkit.Det(m...)
	}
	if all := append(slices.Clone(corners), x); len(corners) < len(x) && gram(all, all).Sign() != 0 {
		return false
	}
	for k := range corners {
		moved := slices.Clone(corners)
		moved[k] = x
		if gram(corners, moved).Sign() < 0 {
			return false
		}
	}
	return true
}

// Sites far apart have few hyperbolic cells. On the axes and their planes, queries fall exactly into the simplices that remain.
func TestLocateFindsTheHighestSimplexOfAnyDimension(t *testing.T) {
	random, found := rand.New(rand.NewPCG(5, 6)), map[int]int{}
	point := func(dimension int, isSite bool) []float64 {
		for {
			row, norm := make([]float64, dimension), 0.0
			for k := range row {
				row[k] = float64(random.IntN(15)-7) / 8 * float64(random.IntN(2))
				norm += row[k] * row[k]
			}
			if norm < 1 && (norm > 0.5 || !isSite) {
				return row
			}
		}
	}
	for round := range 160 {
		dimension := 3 + round%4/3
		d := testkit.Must(New(dimension))
		for range 3 + random.IntN(6) {
			testkit.Must(d.Insert(point(dimension, true)))
		}
		c := testkit.Must(d.Extract(site.All))
		for k := range 8 {
			query := point(dimension, false)
			if k == 0 {
				query = testkit.Must(d.Point(0))
			}
			var want []string
			for k, list := range append([][]site.ID{c.Sites, c.Edges, c.Triangles, c.Tetrahedra}, c.Higher...) {
				var holders []string
				for simplex := range slices.Chunk(list, k+1) {
					var corners [][]q
					for _, id := range simplex {
						corners = append(corners, cost(testkit.Must(d.Point(id))))
					}
					if holds(corners, cost(query)) {
						holders = append(holders, testkit.Key(simplex...))
					}
				}
				if holders != nil {
					want = holders
				}
			}
			got := testkit.Must(d.Locate(query)).Simplex
			if (want != nil || got != nil) && !slices.Contains(want, testkit.Key(got...)) {
				_, rows := d.Points()
				t.Fatalf("among %v, %v is in %v, not %v", rows, query, want, got)
			}
			found[len(got)] += min(k, 1)
		}
	}
	if found[0] == 0 || found[2] < 3 || found[3] < 3 || found[4] == 0 {
		t.Errorf("by their corners, the simplices found were %v", found)
	}
}

// The three points are on one geodesic, which bends out of the sites' convex hull. There no cell but a ghost is in conflict.
func TestLocateFindsAnEdgeOutsideTheHull(t *testing.T) {
	d := testkit.Must(New(3))
	testkit.Must(d.Insert([]float64{-7. / 8, 1. / 8, 0, 3. / 8, 7. / 8, 0, -0.26, 0.52, 0.79, -0.26, 0.52, -0.79}))
	if got := testkit.Must(d.Locate([]float64{-2. / 8, 2. / 8, 0})).Simplex; !slices.Contains(got, 0) || !slices.Contains(got, 1) {
		t.Errorf("the point is in %v", got)
	}
}
