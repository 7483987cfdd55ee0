package hyperbolic

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // as in definition_test.go
	"emptycircle/core/site"
)

// weightedSides returns, for each side of a triangle of the disk, sinh² of half its length times one positive number.
func weightedSides(sites Sites, triangle []site.ID) (sides [3]Long) {
	gap := func(p, q []float64) Long {
		x, y := LongOf(p[0]).Minus(LongOf(q[0])), LongOf(p[1]).Minus(LongOf(q[1]))
		return x.Times(x).Plus(y.Times(y))
	}
	for k := range sides {
		from, to, opposite := sites[triangle[k]], sites[triangle[(k+1)%3]], sites[triangle[(k+2)%3]]
		sides[k] = gap(from, to).Times(LongOf(1).Minus(gap(opposite, []float64{0, 0})))
	}
	return sides
}

// hasCircle reports whether the roots of those numbers obey the triangle inequality.
func hasCircle(sides [3]Long) bool {
	excess := sides[0].Plus(sides[1]).Minus(sides[2])
	return LongOf(4).Times(sides[0]).Times(sides[1]).Minus(excess.Times(excess)).Sign() > 0
}

// checkDigging holds the complex, and the steps that explain it, to the definition. It returns the number of triangles dug out.
func checkDigging(t *testing.T, d *Diagram, sites Sites) (dug int) {
	t.Helper()
	c := Must(d.Extract(site.All))
	for triangle := range slices.Chunk(c.Triangles, 3) {
		if !hasCircle(weightedSides(sites, triangle)) {
			t.Fatalf("%v has no circle", triangle)
		}
	}
	edges, steps := Keys(c.Edges, 2, nil), d.ExplainDigging()
	for i, kind := range steps.Kinds {
		triangle := steps.Triangles[3*i:][:3]
		if hasCircle(weightedSides(sites, triangle)) != (kind == Kept) {
			t.Fatalf("%v has the kind %d", triangle, kind)
		}
		if _, hasFirstEdge := slices.BinarySearch(edges, Key(triangle[:2]...)); hasFirstEdge != (kind == Kept) {
			t.Fatalf("%v has the kind %d, and that its first edge stays is %v", triangle, kind, hasFirstEdge)
		}
		if kind == Dug {
			dug++
		}
	}
	return dug
}

func TestDiggingFollowsTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, n := range []int{100, 3000} {
		d, sites := filled(NewDisk(), n, func(float64) (x, y float64) {
			sin, cos := math.Sincos(2 * math.Pi * random.Float64())
			radius := 1 - random.Float64()/float64(n)
			return radius * cos, radius * sin
		})
		// The larger has so many to dig out that all triangles are tested instead.
		if dug := checkDigging(t, d, sites); dug < n/2 {
			t.Errorf("of %d sites, only %d triangles are dug out", n, dug)
		}
	}
}

// Whether a triangle stays depends on the rounding of its corners alone.
func TestSitesNearlyOnAHorocycle(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range Rounds(40) {
		d, sites := filled(NewDisk(), 12, func(float64) (x, y float64) {
			sin, cos := math.Sincos(1 + 5*random.Float64())
			return 0.25 + 0.75*cos, 0.75 * sin
		})
		checkDigging(t, d, sites)
	}
}

func TestAnInsertionIsExplainedByTheTrianglesThatItDestroys(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	// Four sites far round the others keep the edits away from the hull.
	d, _ := filled(NewDisk(), 80, func(i float64) (x, y float64) {
		if i < 4 {
			return 0.1 * math.Cos(i*math.Pi/2), 0.1 * math.Sin(i*math.Pi/2)
		}
		return 0.04 * (random.Float64() - 0.5), 0.04 * (random.Float64() - 0.5)
	})
	triangles := func() []string { return Keys(Must(d.Extract(site.Triangles)).Triangles, 3, nil) }
	without := func(all, some []string) []string {
		return slices.DeleteFunc(slices.Clone(all), func(key string) bool { return slices.Contains(some, key) })
	}
	explained := func(point []float64, kind uint32) []string {
		steps := Must(d.ExplainInsertion(point))
		var flat []site.ID
		for i := range steps.Kinds {
			if steps.Kinds[i] == kind {
				flat = append(flat, steps.Triangles[3*i:][:3]...)
			}
		}
		return Keys(flat, 3, nil)
	}
	for range 20 {
		point, before := []float64{0.04 * (random.Float64() - 0.5), 0.04 * (random.Float64() - 0.5)}, triangles()
		conflicts := explained(point, InConflict)
		Must(d.Insert(point))
		if want := without(before, triangles()); !slices.Equal(conflicts, want) {
			t.Fatalf("%v is in conflict with %v, not %v", point, want, conflicts)
		}
		if got, want := explained(point, InStar), without(triangles(), before); !slices.Equal(got, want) {
			t.Fatalf("%v has the star %v, not %v", point, want, got)
		}
	}
}
