package derived_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/generate"
	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // arithmetic reads better unqualified
	"emptycircle/core/site"
)

func TestEachCellIsTheRegionOfItsSites(t *testing.T) {
	inEverySpace(t, 7, func(t *rapid.T, s *sample) {
		order := min(rapid.SampledFrom([]int{2, 3, 1, 4, 6, 7}).Draw(t, "order"), len(s.ids)+1)
		if order == 1 && s.name != "xy" {
			order = 2
		}
		v, areas := Must(core.VoronoiOfOrder(s.Diagram, order)), map[string]float64{}
		for cell, area := range v.Cells.Areas {
			own := v.Cells.Sites[cell*order:][:order]
			if _, isRepeated := areas[Key(own...)]; isRepeated || !slices.IsSorted(own) {
				t.Fatalf("the cells are %v", v.Cells.Sites)
			}
			areas[Key(own...)] = area
		}
		for own := range Subsets(s.ids, order) {
			parts := s.region(own)
			got, exists := areas[Key(own...)]
			if want := s.area(parts); exists != (parts != nil) || !isClose(got, want, 1e-9) || math.IsInf(got, 0) != math.IsInf(want, 0) {
				t.Fatalf("order %d of %v: the cell %v has the area %v, want %v", order, s.rows, own, got, want)
			}
		}
		s.checkVertices(t, &v, order)
		s.checkOutlines(t, &v, order)
	})
}

// checkVertices wants one for each circle with fewer sites inside than the order, and more inside or on it.
func (s *sample) checkVertices(t *rapid.T, v *site.Voronoi, order int) {
	var centres []vec
	var radii []float64
	for triple := range Subsets(s.ids, 3) {
		a := s.places[triple[0]]
		axis := s.places[triple[1]].cost.minus(a.cost).cross(s.places[triple[2]].cost.minus(a.cost))
		for _, centre := range []vec{axis, axis.times(Of(-1))} {
			var inside, on int
			for _, p := range s.places {
				switch centre.dot(p.cost.minus(a.cost)).Sign() {
				case -1:
					inside++
				case 0:
					on++
				}
			}
			isKnown := slices.ContainsFunc(centres, func(c vec) bool { return c.cross(centre).isZero() && c.dot(centre).Sign() > 0 })
			if s.holds(centre) && inside < order && order < inside+on && !isKnown {
				centres, radii = append(centres, centre), append(radii, s.distance(centre, a))
			}
		}
	}
	if order > 1 && len(v.Radii) != len(radii) {
		t.Fatalf("order %d of %v has the radii %v, want %v", order, s.rows, v.Radii, radii)
	}
	width := s.Domain().Width()
	for i, radius := range v.Radii {
		isIt := func(k int) bool {
			return isClose(radius, radii[k], 1e-9) && s.isAt(v.Vertices[i*width:][:width], centres[k], radius)
		}
		found := false
		for k := range radii {
			found = found || isIt(k)
		}
		if !found {
			t.Fatalf("order %d of %v has the vertex %v with radius %v, and the radii are %v", order, s.rows, v.Vertices[i*width:][:width], radius, radii)
		}
	}
}

// isAt reports whether a row is at a point, within a share of some length or the spacing of floats there.
func (s *sample) isAt(row []float64, point vec, length float64) bool {
	if site.CheckPoint(s.Domain(), row) != nil {
		return false
	}
	here, spacing, size := s.place(row), 0.0, slices.Max([]float64{math.Abs(row[0]), math.Abs(row[1]), math.Abs(row[len(row)-1])})
	for k := range row {
		for _, step := range []float64{0x1p-50 * size, -0x1p-50 * size} {
			next := slices.Clone(row)
			next[k] += step
			if site.CheckPoint(s.Domain(), next) != nil {
				// The point may be nearer to the rim than any row.
				return true
			}
			spacing = max(spacing, s.distance(here.point, s.place(next)))
		}
	}
	return s.distance(point, here) <= 1e-8*length+4*spacing
}

// checkOutlines wants each edge to be a side of two cells, once each way, which differ by its two sites.
func (s *sample) checkOutlines(t *rapid.T, v *site.Voronoi, order int) {
	type side struct {
		from, to uint32
		outer    site.ID
	}
	cellOf := map[side][]site.ID{}
	for cell := range v.Cells.Areas {
		first, last := v.Cells.Offsets[cell], v.Cells.Offsets[cell+1]
		for at := first; at < last; at++ {
			if outer := v.Cells.Neighbours[at]; outer != site.None {
				cellOf[side{v.Cells.Corners[at], v.Cells.Corners[first+(at+1-first)%(last-first)], outer}] = v.Cells.Sites[cell*order:][:order]
			}
		}
	}
	if len(v.Radii)+len(v.Ideal) == 0 {
		return
	}
	for i := 0; i < len(v.Edges); i += 2 {
		a, b, from, to := v.Edges[i], v.Edges[i+1], v.Ends[i], v.Ends[i+1]
		left, right := cellOf[side{from, to, b}], cellOf[side{to, from, a}]
		if left == nil || right == nil || Key(append(slices.Clone(left), b)...) != Key(append(slices.Clone(right), a)...) {
			t.Fatalf("order %d of %v: the edge between %d and %d parts %v from %v", order, s.rows, a, b, left, right)
		}
		s.checkIdealEnd(t, v, to, a, b)
		s.checkIdealEnd(t, v, from, b, a)
	}
	// All ends at infinity count as one vertex.
	if euler := len(v.Radii) + min(len(v.Ideal), 1) - len(v.Edges)/2 + len(v.Cells.Areas); euler != 2 || len(cellOf) != len(v.Edges) {
		t.Fatalf("order %d of %v: %+v", order, s.rows, v)
	}
}

// checkIdealEnd wants it on the bisector and on the rim, on the left of the way from a to b.
func (s *sample) checkIdealEnd(t *rapid.T, v *site.Voronoi, end uint32, a, b site.ID) {
	if int(end) < len(v.Radii) || s.name != "xy" {
		return
	}
	row, k := v.Ideal[2*(int(end)-len(v.Radii)):], math.Sqrt(-s.curvature)
	length, normal := math.Hypot(row[0], row[1]), s.places[b].cost.minus(s.places[a].cost)
	unit := normal.times(Of(1).Over(root(normal[0].Times(normal[0]).Plus(normal[1].Times(normal[1])))))
	x, y := row[0]/length, row[1]/length
	off, left := unit[0].Float()*x+unit[1].Float()*y+unit[2].Times(Of(k)).Float(), unit[1].Float()*x-unit[0].Float()*y
	if math.Abs(off) > 1e-9 || left < -1e-9 || (!isClose(length, 2/k, 1e-12) && !isClose(length, 1, 1e-12)) {
		t.Fatalf("the bisector of %v and %v ends at %v", s.rows[a], s.rows[b], row[:2])
	}
}

func generated(kind string, n int, space string, options core.Options) core.Diagram {
	set := Must(generate.Make(generate.Recipe{Kind: kind, N: n, Seed: 3}))
	d := Must(core.New(space, options))
	Must(d.Insert(set.Points))
	return d
}

func TestOrdersHaveTheirCounts(t *testing.T) {
	const n = 150
	for _, d := range []core.Diagram{
		generated("directions", n, "sphere", core.Options{}), generated("places", n, "lonlat", core.Options{}),
		generated("scatter", n, "xy", core.Options{Curvature: new(1.0)}),
	} {
		for _, k := range []int{1, 2, 3, 7, n - 1} {
			v, total := Must(core.VoronoiOfOrder(d, k)), 0.0
			for _, area := range v.Cells.Areas {
				total += area
			}
			if len(v.Cells.Areas) != 2*k*n-2*k*k-n+2 || len(v.Radii) != 4*k*n-4*k*k-2*n || !isClose(total, 4*math.Pi, 1e-10) {
				t.Errorf("order %d has %d cells, %d vertices and the area %v", k, len(v.Cells.Areas), len(v.Radii), total)
			}
		}
	}
	for _, d := range []core.Diagram{
		generated("scatter", n, "xy", core.Options{}), generated("scatter", n, "xy", core.Options{Curvature: new(-3.9)}),
		generated("uniform", n, "disk", core.Options{}), generated("graph", n, "polar", core.Options{}), generated("normals", n, "gaussian", core.Options{}),
	} {
		for k, ends := 1, 0; k <= 12; k++ {
			v := Must(core.VoronoiOfOrder(d, k))
			if want := (2*k-1)*n - (k*k - 1) - ends; len(v.Cells.Areas) != want {
				t.Errorf("order %d has %d cells, want %d", k, len(v.Cells.Areas), want)
			}
			ends += len(v.Ideal) / 2
		}
	}
}

func TestAGridHasNoCellsWithoutArea(t *testing.T) {
	v := Must(core.VoronoiOfOrder(generated("grid", 25, "xy", core.Options{}), 2))
	// Each pair of neighbours inside has a square of diagonal 1.
	squares := len(slices.DeleteFunc(slices.Clone(v.Cells.Areas), func(area float64) bool { return area != 0.5 }))
	if len(v.Cells.Areas) != 40 || squares != 24 || slices.Min(v.Cells.Areas) <= 0 {
		t.Errorf("the areas are %v", v.Cells.Areas)
	}
}

func TestPolarCellsAreThoseOfTheSameSitesInTheDisk(t *testing.T) {
	random, polar, disk := rand.New(rand.NewPCG(1, 1)), Must(core.New("polar", core.Options{})), Must(core.New("disk", core.Options{}))
	for range 60 {
		r, angle := 4*math.Sqrt(random.Float64()), 7*random.Float64()
		Must(polar.Insert([]float64{r, angle}))
		Must(disk.Insert([]float64{math.Tanh(r/2) * math.Cos(angle), math.Tanh(r/2) * math.Sin(angle)}))
	}
	got, want := Must(core.VoronoiOfOrder(polar, 3)), Must(core.VoronoiOfOrder(disk, 3))
	isNear := func(a, b float64) bool { return isClose(a, b, 1e-7) }
	if !slices.Equal(Keys(got.Cells.Sites, 3, nil), Keys(want.Cells.Sites, 3, nil)) ||
		!slices.EqualFunc(slices.Sorted(slices.Values(got.Cells.Areas)), slices.Sorted(slices.Values(want.Cells.Areas)), isNear) {
		t.Errorf("got %v, want %v", got.Cells.Areas, want.Cells.Areas)
	}
	Must(0, errors.Join(core.Relax(polar), core.Relax(disk)))
	for id := range site.ID(60) {
		p, q := Must(polar.Point(id)), Must(disk.Point(id))
		if math.Hypot(math.Tanh(p[0]/2)*math.Cos(p[1])-q[0], math.Tanh(p[0]/2)*math.Sin(p[1])-q[1]) > 1e-9 {
			t.Errorf("site %d relaxes to %v and to %v", id, p, q)
		}
	}
}

func codeOf(_ any, err error) fault.Code {
	if refusal, is := errors.AsType[*fault.Error](err); is {
		return refusal.Code
	}
	return ""
}

func TestWhatASpaceCannotHaveIsRefused(t *testing.T) {
	flat, ball := generated("scatter", 1000, "xy", core.Options{}), generated("ball", 9, "ball", core.Options{})
	weighted := generated("directions", 9, "sphere", core.Options{Method: "weighted"})
	nearest := func(k int) fault.Code {
		_, _, err := core.NearestK(flat, []float64{0, 0, 1, 1}, k)
		return codeOf(nil, err)
	}
	for i, c := range [][2]fault.Code{
		{codeOf(core.VoronoiOfOrder(flat, 0)), fault.Shape},
		{codeOf(core.VoronoiOfOrder(flat, 101)), fault.Limit},
		{codeOf(core.VoronoiOfOrder(flat, math.MaxInt)), fault.Limit},
		{codeOf(core.VoronoiOfOrder(ball, 2)), fault.Unsupported},
		{codeOf(core.VoronoiOfOrder(weighted, 2)), fault.Unsupported},
		{codeOf(core.Graph(flat, "delaunay")), fault.Unsupported},
		{codeOf(core.Graph(weighted, "gabriel")), fault.Unsupported},
		{codeOf(core.Hull(ball)), fault.Unsupported},
		{codeOf(core.Neighbours(flat, 1000)), fault.UnknownSite},
		{codeOf(nil, core.Relax(weighted)), fault.Unsupported},
		{codeOf(nil, core.MoveAll(flat, []float64{0, 0})), fault.Shape},
		{nearest(0), fault.Shape},
		{nearest(core.MaxNearest), fault.Limit},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d gave %q, not %s", i, c[0], c[1])
		}
	}
}
