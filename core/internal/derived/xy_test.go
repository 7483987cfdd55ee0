package derived_test

// The space xy against the same definitions.

import (
	"errors"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // arithmetic reads better unqualified
	"emptycircle/core/site"
	"emptycircle/core/xy"
)

// checkComplex wants the cells of each simplex to meet, and those that share a side or a simple vertex to be one.
func (s *sample) checkComplex(t *rapid.T) {
	c, counts := Must(s.Extract(site.All)), s.Counts()
	if !slices.Equal(counts, []int{len(c.Sites), len(c.Edges) / 2, len(c.Triangles) / 3}) {
		t.Fatalf("%v has the counts %v", c, counts)
	}
	empty := func(p []site.ID) (isEmpty bool, on int) {
		a := s.places[p[0]]
		centre := s.places[p[1]].cost.minus(a.cost).cross(s.places[p[2]].cost.minus(a.cost))
		isEmpty = s.holds(centre)
		for _, other := range s.places {
			sign := centre.dot(other.cost.minus(a.cost)).Sign()
			isEmpty, on = isEmpty && sign >= 0, on+1-sign*sign
		}
		return isEmpty, on
	}
	for triangle := range slices.Chunk(c.Triangles, 3) {
		if isEmpty, _ := empty(triangle); !isEmpty {
			t.Fatalf("%v has the triangle %v", s.rows, triangle)
		}
	}
	for p := range Subsets(s.ids, 3) {
		for _, triple := range [][]site.ID{p, {p[1], p[0], p[2]}} {
			if isEmpty, on := empty(triple); isEmpty && on == 3 && !slices.Contains(Keys(c.Triangles, 3, nil), Key(p...)) {
				t.Fatalf("%v lacks the triangle %v", s.rows, triple)
			}
		}
	}
	// Two cells share a side if the pair has a cell of order 2. Any other edge is a diagonal among tied sites.
	for pair := range Subsets(s.ids, 2) {
		isSide := slices.Contains(Keys(c.Edges, 2, nil), Key(pair...))
		isInTriangle := slices.ContainsFunc(slices.Collect(slices.Chunk(c.Triangles, 3)), func(p []site.ID) bool {
			return slices.Contains(p, pair[0]) && slices.Contains(p, pair[1])
		})
		if isSide != (isInTriangle || s.region(pair) != nil) {
			t.Fatalf("%v has the edges %v, which is wrong for %v", s.rows, c.Edges, pair)
		}
	}
}

func (s *sample) checkLocation(t *rapid.T, row []float64) {
	found, query := Must(s.Locate(row)), s.place(row).point
	holds := func(p []site.ID) bool {
		a, b := s.places[p[0]].point, s.places[p[1]].point
		if normal := a.cross(b); len(p) == 2 {
			return !normal.isZero() && normal.dot(query).Sign() == 0 && min(a.cross(query).dot(normal).Sign(), query.cross(b).dot(normal).Sign()) >= 0
		}
		c := s.places[p[2]].point
		return s.side(p[0], p[1], p[2]) > 0 && min(a.cross(b).dot(query).Sign(), b.cross(c).dot(query).Sign(), c.cross(a).dot(query).Sign()) >= 0
	}
	c, want := Must(s.Extract(site.All)), 0
	for _, list := range []struct {
		ids   []site.ID
		width int
	}{{c.Edges, 2}, {c.Triangles, 3}} {
		if slices.ContainsFunc(slices.Collect(slices.Chunk(list.ids, list.width)), holds) {
			want = list.width
		}
	}
	if (want > 0 && (len(found.Simplex) != want || !holds(found.Simplex))) || (want == 0 && found.Simplex != nil && found.Distance > 0) {
		t.Fatalf("%v is in %v of %v", row, found.Simplex, s.rows)
	}
}

func TestThePlaneIsRightAtEveryCurvatureUnderEdits(t *testing.T) {
	for i := range spaces {
		if s := &spaces[i]; s.name == "xy" {
			t.Run(s.title, func(t *testing.T) {
				t.Parallel()
				rapid.Check(t, func(t *rapid.T) {
					point, last := rapid.SampledFrom(s.points).Draw(t, "kind"), s.fresh()
					Edit(t, s.fresh, point, slices.Equal, func(d core.Diagram, _ Sites) { last = d })
					made := s.sampleOf(last, point)
					made.checkComplex(t)
					made.checkLocation(t, point.Draw(t, "query"))
				})
			})
		}
	}
}

func TestReshapingGivesWhatBuildingAgainWould(t *testing.T) {
	curvature := rapid.SampledFrom([]float64{0, 1, -0.25, 1e-9, -0.01, 50})
	rapid.Check(t, func(t *rapid.T) {
		d, point := Must(xy.New(curvature.Draw(t, "first"))), rapid.SampledFrom(inCircle(4)).Draw(t, "kind")
		for range 12 {
			Must(d.Insert(slices.Concat(rapid.SliceOfN(point, 0, 4).Draw(t, "rows")...)))
			if ids, _ := d.Points(); len(ids) > 0 && rapid.Bool().Draw(t, "removes") {
				Must(0, d.Remove(rapid.SampledFrom(ids).Draw(t, "removed")))
			}
			Must(0, d.SetCurvature(curvature.Draw(t, "next")))
			ids, rows := d.Points()
			other := Must(xy.New(d.Curvature()))
			Must(other.Insert(rows))
			got, want := Simplices(Must(d.Extract(site.All)), nil), Simplices(Must(other.Extract(site.All)), ids)
			if !slices.Equal(got, want) || !slices.EqualFunc(d.Areas(), other.Areas(), func(a, b float64) bool { return isClose(a, b, 2e-9) }) {
				t.Fatalf("at %v: %v\nafresh: %v\nrows: %v", d.Curvature(), got, want, rows)
			}
		}
	})
}

func TestARimThatCutsOffASiteIsRefused(t *testing.T) {
	d := Must(xy.New(1))
	Must(d.Insert([]float64{0, 0, 1, 0, 0, 2, -1, -1}))
	refusal, _ := errors.AsType[*fault.Error](d.SetCurvature(-1))
	if refusal == nil || refusal.Code != fault.Outside || d.Curvature() != 1 || d.Counts()[2] != 4 {
		t.Fatalf("a rim through a site gives %v, and leaves %v", refusal, d.Counts())
	}
	Must(0, d.SetCurvature(math.Nextafter(-1, 0)))
	if codeOf(d.Insert([]float64{2, 1e-7})) != fault.Outside || codeOf(xy.New(math.Inf(1))) != fault.NotFinite || codeOf(nil, d.SetCurvature(math.NaN())) != fault.NotFinite {
		t.Error("a row beyond the rim, or a curvature that is no number, is taken")
	}
}

func TestAPickGivesTheAnglesAndTheAreaOfATriangle(t *testing.T) {
	inEverySpace(t, 6, func(t *rapid.T, s *sample) {
		for k := range 49 {
			pick := Must(s.Pick(draw.Options{Layers: []string{"sites"}}, draw.XY{X: float64(103 + k%7*100), Y: float64(107 + k/7*100)}))
			if len(pick.Simplex) != 3 || !pick.Kept {
				continue
			}
			var corners []vec
			for i, id := range pick.Simplex {
				// These are the directions in which the two other corners lie, and the form that measures them.
				a, b, c := s.places[id], s.places[pick.Simplex[(i+1)%3]], s.places[pick.Simplex[(i+2)%3]]
				ab, ac, k := chord(a, b), chord(a, c), Of(s.curvature).Over(Of(4))
				along := ab.Plus(ac).Minus(chord(b, c)).Over(Of(2)).Minus(k.Times(ab).Times(ac))
				across := a.point.dot(b.point.cross(c.point)).Times(root(Of(s.stretch)))
				if want := math.Pi/2 - math.Atan(along.Over(across).Float()); math.Abs(pick.Angles[i]-want) > 1e-9 {
					t.Fatalf("%v has the angles %v, want %v at corner %d", pick.Corners, pick.Angles, want, i)
				}
				corners = append(corners, a.point)
			}
			want := s.area([][]vec{corners})
			if want < 0 {
				want += 2 * math.Pi / s.curvature
			}
			if !isClose(pick.Area, want, 1e-6) {
				t.Fatalf("%v has the area %v, want %v", pick.Corners, pick.Area, want)
			}
		}
	})
}
