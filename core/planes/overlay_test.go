package planes

// Sites at small whole numbers, on which floats are exact, make it cheap to check very many overlays and large ones.

import (
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// checkLattice holds the tetrahedra of some rows to filling their hull once, with no site in a neighbour's sphere.
func checkLattice(t *testing.T, crossing bool, rows [][]float64) {
	t.Helper()
	d, points := testkit.Must(NewParallel(1)), make([]predicates.Vec, len(rows))
	if crossing {
		d = testkit.Must(NewCrossing(1))
	}
	for i, row := range rows {
		points[i] = predicates.Vec{X: row[1], Y: row[2], Z: row[0]}
		if crossing && row[0] == 1 {
			points[i].Y, points[i].Z = 0, row[2]
		}
	}
	testkit.Must(d.Insert(slices.Concat(rows...)))
	c := testkit.Must(d.Extract(site.All))
	fail := func(what string, corners any) {
		t.Fatalf("%v %s, among %v (crossing: %v)", corners, what, rows[:min(len(rows), 20)], crossing)
	}
	height := func(face [3]site.ID, p predicates.Vec) float64 {
		o := points[face[0]]
		return points[face[1]].Sub(o).Cross(points[face[2]].Sub(o)).Dot(p.Sub(o))
	}

	// apexes holds the fourth site on each face, which turns counter-clockwise as that sees it and starts at its least id.
	apexes := map[[3]site.ID]site.ID{}
	for s := range slices.Chunk(c.Tetrahedra, 4) {
		for _, k := range [4][4]int{{0, 1, 2, 3}, {1, 0, 3, 2}, {2, 3, 0, 1}, {3, 2, 1, 0}} {
			face, apex := [3]site.ID{s[k[0]], s[k[1]], s[k[2]]}, s[k[3]]
			for face[0] != slices.Min(face[:]) {
				face = [3]site.ID{face[1], face[2], face[0]}
			}
			if _, taken := apexes[face]; taken || height(face, points[apex]) <= 0 {
				fail("overlaps another, or is not positive", s)
			}
			apexes[face] = apex
		}
	}
	for face, apex := range apexes {
		other, inner := apexes[[3]site.ID{face[0], face[2], face[1]}]
		if !inner {
			if slices.ContainsFunc(points, func(p predicates.Vec) bool { return height(face, p) < 0 }) {
				fail("has sites beyond it, but no tetrahedron", face)
			}
			continue
		}
		o := points[other]
		p, q, r, s := points[face[0]].Sub(o), points[face[1]].Sub(o), points[face[2]].Sub(o), points[apex].Sub(o)
		if p.Dot(p)*q.Cross(r).Dot(s)-q.Dot(q)*p.Cross(r).Dot(s)+r.Dot(r)*p.Cross(q).Dot(s)-s.Dot(s)*p.Cross(q).Dot(r) > 0 {
			fail("is not Delaunay", face)
		}
	}
	if listed := []int{len(c.Sites), len(c.Edges) / 2, len(c.Triangles) / 3, len(c.Tetrahedra) / 4}; !slices.Equal(d.Counts(), listed) {
		fail("are not the numbers listed", d.Counts())
	}
}

func TestOverlaysOfSmallLattices(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	within := func(n int) float64 { return float64(random.IntN(2*n+1) - n) }
	for _, row := range []func(plane float64) []float64{
		// Many sites are on the common line.
		func(plane float64) []float64 { return []float64{plane, within(3), within(1)} },
		// Few are, and some wedges have no edge that leads to them.
		func(plane float64) []float64 { return []float64{plane, within(9), within(9)} },
		// Each plane has one line of sites, and no triangle from which to guess the first tetrahedron.
		func(plane float64) []float64 {
			along := within(9)
			return []float64{plane, along * (1 - 2*plane), along + 1 + 2*plane}
		},
	} {
		for round := range testkit.Rounds(800) {
			var rows [][]float64
			for range 4 + round/2%12 {
				rows = append(rows, row(float64(random.IntN(2))))
			}
			checkLattice(t, round%2 == 0, rows)
		}
	}
}

func TestOverlaysOfManyBuckets(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var rows [][]float64
	for range 5 << bucketBits {
		rows = append(rows, []float64{float64(random.IntN(2)), float64(random.IntN(100)), float64(random.IntN(100) - 50)})
	}
	checkLattice(t, false, rows)
	checkLattice(t, true, rows)
}
