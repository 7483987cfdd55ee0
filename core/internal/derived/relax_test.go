package derived_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core"
	"emptycircle/core/fault"
	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // arithmetic reads better unqualified
	"emptycircle/core/site"
)

// mean integrates the points of a region by Gauss's rule, on triangles over which the chart's density changes little.
// It is taken about a corner, so that a small region keeps its digits.
func (s *space) mean(parts [][]vec) vec {
	sum := vec{Of(0), Of(0), Of(0)}
	for _, polygon := range parts {
		for i := 2; i < len(polygon); i++ {
			a, u, v := polygon[0], polygon[i-1].minus(polygon[0]), polygon[i].minus(polygon[0])
			own := s.product(a, a)
			var form [5]float64
			for k, pair := range [][2]vec{{a, u}, {a, v}, {u, u}, {u, v}, {v, v}} {
				form[k] = s.product(pair[0], pair[1]).Over(own).Float()
			}
			square := func(p [2]float64) float64 {
				return 1 + 2*(p[0]*form[0]+p[1]*form[1]) + p[0]*p[0]*form[2] + 2*p[0]*p[1]*form[3] + p[1]*p[1]*form[4]
			}
			m := moments(square, [3][2]float64{{0, 0}, {1, 0}, {0, 1}}, 0.5)
			weight := a.dot(u.cross(v)).Over(own.Times(own))
			sum = sum.plus(a.times(Of(m[0])).plus(u.times(Of(m[1]))).plus(v.times(Of(m[2]))).times(weight))
		}
	}
	return sum
}

// moments returns the integrals of 1, x and y over square², on a triangle of some area.
func moments(square func([2]float64) float64, corners [3][2]float64, area float64) (sum [3]float64) {
	at := func(a, b, c float64) [2]float64 {
		return [2]float64{a*corners[0][0] + b*corners[1][0] + c*corners[2][0], a*corners[0][1] + b*corners[1][1] + c*corners[2][1]}
	}
	ab, bc, ca := at(0.5, 0.5, 0), at(0, 0.5, 0.5), at(0.5, 0, 0.5)
	values := []float64{square(corners[0]), square(corners[1]), square(corners[2]), square(ab), square(bc), square(ca)}
	if slices.Max(values) > 1.03*slices.Min(values) {
		for _, part := range [][3][2]float64{{corners[0], ab, ca}, {ab, corners[1], bc}, {ca, bc, corners[2]}, {ab, bc, ca}} {
			m := moments(square, part, area/4)
			sum = [3]float64{sum[0] + m[0], sum[1] + m[1], sum[2] + m[2]}
		}
		return sum
	}
	// Radon's rule of seven points is exact up to degree five.
	add := func(p [2]float64, weight float64) {
		weight *= area / (square(p) * square(p))
		sum = [3]float64{sum[0] + weight, sum[1] + weight*p[0], sum[2] + weight*p[1]}
	}
	add(at(1./3, 1./3, 1./3), 9./40)
	for _, root := range []float64{math.Sqrt(15), -math.Sqrt(15)} {
		a, weight := (6+root)/21, (155+root)/1200
		add(at(a, a, 1-2*a), weight)
		add(at(a, 1-2*a, a), weight)
		add(at(1-2*a, a, a), weight)
	}
	return sum
}

// isGentle reports whether the chart's density varies little enough over a region for mean to be quick.
func (s *space) isGentle(polygon []vec) bool {
	var squares []float64
	for i, p := range polygon {
		middle := p.plus(polygon[(i+1)%len(polygon)]).times(Of(0.5))
		squares = append(squares, s.product(p, p).Float(), s.product(middle, middle).Float())
	}
	return slices.Max(squares) < 100*slices.Min(squares)
}

func TestRelaxingMovesEachSiteToItsCentroid(t *testing.T) {
	inEverySpace(t, 10, func(t *rapid.T, s *sample) {
		Must(0, core.Relax(s.Diagram))
		for _, id := range s.ids {
			row, parts := Must(s.Point(id)), s.region([]site.ID{id})
			if !s.isBounded(parts[0], false) || len(s.ids) == 1 {
				if !slices.Equal(row, s.rows[id]) {
					t.Fatalf("site %d of %v has no centroid, and moved to %v", id, s.rows, row)
				}
				continue
			}
			if !s.isGentle(parts[0]) {
				continue
			}
			size := 0.0
			for _, corner := range slices.Concat(parts...) {
				size = max(size, s.distance(corner, s.places[id]))
			}
			if centroid := s.mean(parts); !s.isAt(row, centroid, 100*size) {
				t.Fatalf("site %d of %v moved to %v, which is %v from its centroid", id, s.rows, row, s.distance(centroid, s.place(row)))
			}
		}
		ids, rows := s.Points()
		other := s.fresh()
		Must(other.Insert(rows))
		if got, want := Simplices(Must(s.Extract(site.All)), nil), Simplices(Must(other.Extract(site.All)), ids); !slices.Equal(got, want) {
			t.Fatalf("after relaxing: %v\nafresh: %v", got, want)
		}
	})
}

func TestMovingAllSitesUndoesRelaxingOrChangesNothing(t *testing.T) {
	d := generated("uniform", 200, "disk", core.Options{})
	_, before := d.Points()
	simplices := Simplices(Must(d.Extract(site.All)), nil)
	Must(0, core.Relax(d))
	if slices.Equal(Simplices(Must(d.Extract(site.All)), nil), simplices) {
		t.Fatal("relaxing changed no simplex")
	}
	Must(0, core.MoveAll(d, before))
	crowded := slices.Clone(before)
	copy(crowded[40:42], crowded[10:12])
	err := core.MoveAll(d, crowded)
	if codeOf(nil, err) != fault.Occupied || err.Error()[:7] != "Row 20:" {
		t.Errorf("two rows at one place give %v", err)
	}
	if _, after := d.Points(); !slices.Equal(after, before) || !slices.Equal(Simplices(Must(d.Extract(site.All)), nil), simplices) {
		t.Error("the diagram is not as it was")
	}
}
