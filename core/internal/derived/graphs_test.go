package derived_test

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core"
	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // arithmetic reads better unqualified
	"emptycircle/core/site"
)

func (s *sample) checkGraph(t *rapid.T, kind string, want []site.ID) {
	g := Must(core.Graph(s.Diagram, kind))
	if !slices.Equal(Keys(g.Edges, 2, nil), Keys(want, 2, nil)) {
		t.Fatalf("%s of %v is %v, want %v", kind, s.rows, g.Edges, want)
	}
	for i, length := range g.Lengths {
		if want := s.distance(s.places[g.Edges[2*i]].point, s.places[g.Edges[2*i+1]]); !isClose(length, want, 1e-9) {
			t.Fatalf("edge %d of %v has the length %v, want %v", i, s.rows, length, want)
		}
	}
}

func TestGabrielEdgesHaveEmptyClosedDiscs(t *testing.T) {
	inEverySpace(t, 10, func(t *rapid.T, s *sample) {
		var want []site.ID
		for pair := range Subsets(s.ids, 2) {
			a := s.places[pair[0]]
			middle := a.point.plus(s.places[pair[1]].point)
			isIn := func(id site.ID) bool {
				return !slices.Contains(pair, id) && middle.dot(s.places[id].cost.minus(a.cost)).Sign() <= 0
			}
			if !slices.ContainsFunc(s.ids, isIn) {
				want = append(want, pair...)
			}
		}
		s.checkGraph(t, "gabriel", want)
	})
}

func TestUrquhartLacksTheLongestSideOfEachTriangle(t *testing.T) {
	inEverySpace(t, 10, func(t *rapid.T, s *sample) {
		c, isLongest := Must(s.Extract(site.All)), map[string]bool{}
		for triangle := range slices.Chunk(c.Triangles, 3) {
			p := slices.SortedFunc(slices.Values(triangle), s.compare)
			// Of equal sides, the one with the greater ends counts as the longer.
			longest := []site.ID{p[1], p[2]}
			for _, side := range [][]site.ID{{p[0], p[2]}, {p[0], p[1]}} {
				if chord(s.places[side[0]], s.places[side[1]]).Vs(chord(s.places[longest[0]], s.places[longest[1]])) > 0 {
					longest = side
				}
			}
			isLongest[Key(longest...)] = true
		}
		var want []site.ID
		for edge := range slices.Chunk(c.Edges, 2) {
			if !isLongest[Key(edge...)] {
				want = append(want, edge...)
			}
		}
		s.checkGraph(t, "urquhart", want)
		for edge := range slices.Chunk(Must(s.SpanningTree()).Edges, 2) {
			if isLongest[Key(edge...)] {
				t.Fatalf("the tree of %v has %v", s.rows, edge)
			}
		}
	})
}

func (s *sample) side(a, b, c site.ID) int {
	return s.places[a].point.cross(s.places[b].point).dot(s.places[c].point).Sign()
}

// isHullSide reports whether no site is on the right of the arc from a to b, or inside it.
func (s *sample) isHullSide(a, b site.ID) bool {
	p, q := s.places[a].point, s.places[b].point
	normal := p.cross(q)
	return !normal.isZero() && !slices.ContainsFunc(s.ids, func(c site.ID) bool {
		x := s.places[c].point
		return cmp.Or(s.side(a, b, c), -min(p.cross(x).dot(normal).Sign(), x.cross(q).dot(normal).Sign())) < 0
	})
}

func TestTheHullHasEverySiteOnItsLeft(t *testing.T) {
	inEverySpace(t, 10, func(t *rapid.T, s *sample) {
		var want []site.ID
		isFlat := true
		for _, a := range s.ids {
			if len(s.ids) < 3 || slices.ContainsFunc(s.ids, func(b site.ID) bool { return s.isHullSide(a, b) }) {
				want = append(want, a)
			}
		}
		for triple := range Subsets(s.ids, 3) {
			isFlat = isFlat && s.side(triple[0], triple[1], triple[2]) == 0
		}
		hull := Must(core.Hull(s.Diagram))
		if Key(hull...) != Key(want...) {
			t.Fatalf("the hull of %v is %v, want %v", s.rows, hull, want)
		}
		for i, a := range hull {
			isEnd := isFlat && (i+1 == len(hull) || len(hull) == 2)
			if !isEnd && (!s.isHullSide(a, hull[(i+1)%len(hull)]) || (!isFlat && s.compare(hull[0], a) > 0)) {
				t.Fatalf("the hull of %v is in the order %v", s.rows, hull)
			}
		}
	})
}

func TestNeighboursGoRoundTheirCell(t *testing.T) {
	inEverySpace(t, 10, func(t *rapid.T, s *sample) {
		edges := Keys(Must(s.Extract(site.Edges)).Edges, 2, nil)
		for _, id := range s.ids {
			ring := Must(core.Neighbours(s.Diagram, id))
			for _, other := range s.ids {
				if slices.Contains(ring, other) != slices.Contains(edges, Key(id, other)) {
					t.Fatalf("%d of %v has the neighbours %v", id, s.rows, ring)
				}
			}
			// Their directions turn left, but for one step of half a turn or more.
			back := 0
			for i, other := range ring {
				if s.side(id, other, ring[(i+1)%len(ring)]) < 0 {
					back++
				}
			}
			if (back > 1 && s.curvature <= 0) || (len(ring) > 0 && ring[0] != slices.MinFunc(ring, s.compare)) {
				t.Fatalf("%d of %v has the neighbours %v", id, s.rows, ring)
			}
		}
	})
}

func TestTheNearestAreTheFirstOfAllSitesInOrder(t *testing.T) {
	inEverySpace(t, 14, func(t *rapid.T, s *sample) {
		k, rows := rapid.IntRange(2, len(s.ids)+1).Draw(t, "k"), rapid.SliceOfN(s.point, 3, 3).Draw(t, "queries")
		ids, distances, err := core.NearestK(s.Diagram, slices.Concat(rows...), k)
		Must(0, err)
		for i, row := range rows {
			query := s.place(row)
			want := append(slices.SortedFunc(slices.Values(s.ids), func(a, b site.ID) int {
				return cmp.Or(chord(query, s.places[a]).Vs(chord(query, s.places[b])), s.compare(a, b))
			}), site.None)[:k]
			if !slices.Equal(ids[i*k:][:k], want) {
				t.Fatalf("nearest to %v of %v are %v, want %v", row, s.rows, ids[i*k:][:k], want)
			}
			for rank, id := range want {
				distance := math.Inf(1)
				if id != site.None {
					distance = s.distance(query.point, s.places[id])
				}
				if !isClose(distances[i*k+rank], distance, 1e-9) {
					t.Fatalf("%v is %v from %v, want %v", row, distances[i*k+rank], s.rows[id], distance)
				}
			}
		}
	})
}

// So many queries find the hub that it is set apart, and then the site beside it, which has taken its place.
func TestTheNearestRoundHubs(t *testing.T) {
	const spokes, k = 150, 4
	rows, queries := []float64{0, 0, 0.01, 0}, []float64{}
	for i := range spokes {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / spokes)
		rows = append(rows, 0.8*cos, 0.8*sin)
		queries = append(queries, float64(i%15-7)/16, float64(i/15-5)/16)
	}
	for _, space := range []space{plane("flat", 0, 1), plane("saddle", -4, 1), plane("round", 9, 1)} {
		d := space.fresh()
		Must(d.Insert(rows))
		s := space.sampleOf(d, nil)
		ids, _, err := core.NearestK(d, slices.Repeat(queries, 4), k)
		Must(0, err)
		for i := range spokes {
			query, chords := s.place(queries[2*i:][:2]), map[site.ID]Q{}
			for _, id := range s.ids {
				chords[id] = chord(query, s.places[id])
			}
			want := slices.SortedFunc(slices.Values(s.ids), func(a, b site.ID) int { return cmp.Or(chords[a].Vs(chords[b]), s.compare(a, b)) })[:k]
			for turn := range 4 {
				if got := ids[(turn*spokes+i)*k:][:k]; !slices.Equal(got, want) {
					t.Fatalf("%s: nearest to %v are %v, want %v", s.title, queries[2*i:][:2], got, want)
				}
			}
		}
	}
}

// solid is a space that is no surface. Its cost grows with the distance from a query to a row, and key orders rows.
type solid struct {
	name    string
	options core.Options
	row     func(i, j, k float64) []float64
	cost    func(query, row []float64) Q
	key     func(row []float64) []float64
}

func TestTheNearestInSolidsAndUnderWeights(t *testing.T) {
	vecOf := func(row []float64) vec { return vec{Of(row[0]), Of(row[1]), Of(row[2])} }
	gap := func(p, q []float64) Q { return vecOf(p).minus(vecOf(q)).dot(vecOf(p).minus(vecOf(q))) }
	same, inPlane := slices.Clone[[]float64], func(i, j, k float64) []float64 { return []float64{math.Mod(k, 2), i - 2, j - 2} }
	byPlace := func(row []float64) []float64 { return []float64{row[1], row[2], row[0]} }
	for _, s := range []solid{
		{"ball", core.Options{}, func(i, j, k float64) []float64 { return []float64{(i - 2) / 4, (j - 2) / 4, (k - 2) / 4} },
			func(query, row []float64) Q { return gap(query, row).Over(Of(1).Minus(vecOf(row).dot(vecOf(row)))) }, same},
		{"planes", core.Options{Gap: new(2.0)}, inPlane,
			func(query, row []float64) Q { return gap(query, []float64{row[1], row[2], 2 * row[0]}) }, byPlace},
		{"planes", core.Options{Angle: new(1.0)}, func(i, j, k float64) []float64 { return []float64{math.Mod(k, 2), i*0.37 + k/11, (j - 2) * 0.61} },
			func(query, row []float64) Q {
				return gap(query, []float64{row[1], row[2] * math.Cos(row[0]), row[2] * math.Sin(row[0])})
			}, byPlace},
		{"sphere", core.Options{Method: "weighted"}, func(i, j, k float64) []float64 { return []float64{i - 2, j - 2, k - 1.5} },
			func(query, row []float64) Q { return Of(0).Minus(vecOf(query).dot(vecOf(row))) }, same},
	} {
		rapid.Check(t, func(t *rapid.T) {
			point := rapid.Map(rapid.IntRange(0, 124), func(n int) []float64 { return s.row(float64(n%5), float64(n/5%5), float64(n/25)) })
			d := Must(core.New(s.name, s.options))
			Must(d.Insert(slices.Concat(rapid.SliceOfN(point, 1, 30).Draw(t, "rows")...)))
			query, c := point.Draw(t, "query"), Must(d.Extract(site.Sites))
			if s.options.Angle != nil {
				// The sine and the cosine are rounded, so a query must be no tie.
				query = []float64{query[1] + 0.0123, query[2] + 0.0456, query[0] - 0.3}
			}
			want := slices.DeleteFunc(c.Sites, func(id site.ID) bool { return slices.Contains(c.Hidden, id) })
			slices.SortFunc(want, func(a, b site.ID) int {
				p, q := Must(d.Point(a)), Must(d.Point(b))
				return cmp.Or(s.cost(query, p).Vs(s.cost(query, q)), slices.Compare(s.key(p), s.key(q)))
			})
			k := rapid.IntRange(1, len(want)).Draw(t, "k")
			if got, _, err := core.NearestK(d, query, k); err != nil || !slices.Equal(got, want[:k]) {
				t.Fatalf("%s: got %v and %v, want %v", s.name, got, err, want[:k])
			}
		})
	}
}
