package core_test

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// exactRuler is a space whose distances can be compared in rational numbers.
type exactRuler struct {
	name, space string
	options     core.Options
	// row makes one from three numbers between −1 and 1.
	row func(a, b, c float64) []float64
	// point gives the coordinates that queries have, and farness grows with the distance between two points.
	point   func(row []float64) []testkit.Q
	farness func(p, q []testkit.Q) testkit.Q
}

func exactCoordinates(row []float64) (point []testkit.Q) {
	for _, x := range row {
		point = append(point, testkit.Of(x))
	}
	return point
}

func exactDot(p, q []testkit.Q) testkit.Q {
	sum := testkit.Of(0)
	for k := range p {
		sum = sum.Plus(p[k].Times(q[k]))
	}
	return sum
}

func exactGap(p, q []testkit.Q) testkit.Q {
	step := make([]testkit.Q, len(p))
	for k := range p {
		step[k] = p[k].Minus(q[k])
	}
	return exactDot(step, step)
}

func exactRulers() []exactRuler {
	zero, one := testkit.Of(0), testkit.Of(1)
	poincare := func(p, q []testkit.Q) testkit.Q {
		return exactGap(p, q).Over(one.Minus(exactDot(p, p))).Over(one.Minus(exactDot(q, q)))
	}
	upper := func(stretch float64) func(p, q []testkit.Q) testkit.Q {
		return func(p, q []testkit.Q) testkit.Q {
			return testkit.Of(stretch).Times(exactGap(p[:1], q[:1])).Plus(exactGap(p[1:], q[1:])).Over(p[1].Times(q[1]))
		}
	}
	// This is −cos·|cos|.
	angle := func(p, q []testkit.Q) testkit.Q {
		dot := exactDot(p, q)
		return testkit.Of(float64(-dot.Sign())).Times(dot).Times(dot).Over(exactDot(p, p)).Over(exactDot(q, q))
	}
	power := func(p, q []testkit.Q) testkit.Q { return zero.Minus(exactDot(p, q)) }
	sin, cos := predicates.Sincos(1)
	tilted := func(row []float64) []testkit.Q {
		p := exactCoordinates(row)
		if row[0] == 0 {
			return []testkit.Q{p[1], p[2], zero}
		}
		return []testkit.Q{p[1], p[2].Times(testkit.Of(cos)), p[2].Times(testkit.Of(sin))}
	}
	stacked := func(row []float64) []testkit.Q { return exactCoordinates([]float64{row[1], row[2], row[0]}) }

	inDisk := func(a, b, _ float64) []float64 { return []float64{a / 2, b / 2} }
	above := func(a, b, _ float64) []float64 { return []float64{a, b + 1.25} }
	inCube := func(a, b, c float64) []float64 { return []float64{a / 2, b / 2, c / 2} }
	offOrigin := func(a, b, c float64) []float64 { return []float64{a, b, c + 0.25} }
	inPlanes := func(a, b, c float64) []float64 { return []float64{math.Ceil(max(c, 0)), a, b + 0.25} }
	return []exactRuler{
		{"disk", "disk", core.Options{}, inDisk, exactCoordinates, poincare},
		{"half-plane", "halfplane", core.Options{}, above, exactCoordinates, upper(1)},
		{"normal distributions", "gaussian", core.Options{}, above, exactCoordinates, upper(0.5)},
		{"ball", "ball", core.Options{}, inCube, exactCoordinates, poincare},
		{"sphere", "sphere", core.Options{}, offOrigin, exactCoordinates, angle},
		{"weighted", "sphere", core.Options{Method: "weighted"}, offOrigin, exactCoordinates, power},
		{"parallel planes", "planes", core.Options{Gap: new(1.0)}, inPlanes, stacked, exactGap},
		{"crossing planes", "planes", core.Options{Angle: new(1.0)}, inPlanes, tilted, exactGap},
	}
}

// fill returns a diagram of some rows made from numbers, and the exact points of its sites.
func (r exactRuler) fill(n int, number func() float64) (core.Diagram, map[site.ID][]testkit.Q) {
	var rows [][]float64
	for range n {
		rows = append(rows, r.row(number(), number(), number()))
	}
	d, points := testkit.Must(core.New(r.space, r.options)), map[site.ID][]testkit.Q{}
	for i, id := range testkit.Must(d.Insert(slices.Concat(rows...))) {
		points[id] = r.point(rows[i])
	}
	return d, points
}

// A Voronoi vertex misses being as near to all corners of its simplex only by its rounding.
func TestNearestAtVoronoiVerticesIsExact(t *testing.T) {
	for _, r := range exactRulers() {
		t.Run(r.name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 1))
			for asked := 0; asked < testkit.Rounds(600); {
				d, points := r.fill(30, func() float64 { return 2*random.Float64() - 1 })
				vertices, found := testkit.Must(d.Voronoi()).Vertices, testkit.Must(d.Extract(site.All))
				nearest, _, err := d.Nearest(vertices)
				if err != nil || len(nearest) == 0 {
					t.Fatalf("%d vertices: %v", len(nearest), err)
				}
				simplices, width := found.Triangles, len(vertices)/len(nearest)
				if len(found.Tetrahedra) > 0 {
					simplices = found.Tetrahedra
				}
				corners := len(simplices) / len(nearest)
				for i, got := range nearest {
					vertex, simplex := vertices[i*width:][:width], simplices[i*corners:][:corners]
					farness := func(id site.ID) testkit.Q { return r.farness(exactCoordinates(vertex), points[id]) }
					least := farness(got)
					if !slices.Contains(simplex, got) || slices.ContainsFunc(simplex, func(id site.ID) bool { return farness(id).Vs(least) < 0 }) {
						t.Fatalf("of %v, site %d is not the nearest to %v", simplex, got, vertex)
					}
					if located := testkit.Must(d.Locate(vertex)).Site; located != got {
						t.Fatalf("at %v nearest gives %d, and locate %d", vertex, got, located)
					}
				}
				asked += len(nearest)
			}
		})
	}
}

// Queries are answered in a spatial order and in blocks, and must come back in their own.
func TestManyQueriesAtOnceGetTheirOwnAnswers(t *testing.T) {
	for _, r := range exactRulers() {
		random := rand.New(rand.NewPCG(1, 1))
		number := func() float64 { return 2*random.Float64() - 1 }
		d, _ := r.fill(40, number)
		var queries [][]float64
		for range 600 {
			queries = append(queries, r.row(number(), number(), number()))
		}
		ids, distances, err := d.Nearest(slices.Concat(queries...))
		if err != nil {
			t.Fatal(err)
		}
		for i, query := range queries {
			if alone := testkit.Must(d.Locate(query)); alone.Site != ids[i] || alone.Distance != distances[i] {
				t.Fatalf("%s: query %d gets %d at %v, and alone %+v", r.name, i, ids[i], distances[i], alone)
			}
		}
	}
}

// Kruskal's algorithm on all pairs. Of edges that are as long, the one whose ends are the less comes first.
func TestSpanningTreesBreakTiesByCoordinates(t *testing.T) {
	for _, r := range exactRulers() {
		if r.options.Method == "weighted" {
			continue
		}
		t.Run(r.name, func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 1))
			for range testkit.Rounds(12) {
				d, points := r.fill(14, func() float64 { return float64(random.IntN(5)-2) / 2 })
				compare := func(a, b site.ID) int { return r.compareSites(d, a, b) }
				ids, _ := d.Points()
				slices.SortFunc(ids, compare)
				type edge struct {
					a, b    site.ID
					farness testkit.Q
				}
				var edges []edge
				part := map[site.ID]site.ID{}
				for i, b := range ids {
					part[b] = b
					for _, a := range ids[:i] {
						edges = append(edges, edge{a, b, r.farness(points[a], points[b])})
					}
				}
				slices.SortFunc(edges, func(e, f edge) int {
					return cmp.Or(e.farness.Vs(f.farness), slices.Index(ids, e.a)-slices.Index(ids, f.a), slices.Index(ids, e.b)-slices.Index(ids, f.b))
				})
				var want []site.ID
				for _, e := range edges {
					kept, merged := part[e.a], part[e.b]
					if kept == merged {
						continue
					}
					want = append(want, e.a, e.b)
					for id := range part {
						if part[id] == merged {
							part[id] = kept
						}
					}
				}
				if got := testkit.Must(d.SpanningTree()).Edges; !slices.Equal(got, want) {
					t.Fatalf("got %v, want %v", got, want)
				}
			}
		})
	}
}

// compareSites is the order that breaks ties: by rows, but by directions on the sphere, and with the plane last.
func (r exactRuler) compareSites(d core.Diagram, a, b site.ID) int {
	rank := func(id site.ID) []testkit.Q {
		p := exactCoordinates(testkit.Must(d.Point(id)))
		switch r.space {
		case "planes":
			return append(p[1:], p[0])
		case "sphere":
			squaredLength := exactDot(p, p)
			for k, x := range p {
				p[k] = testkit.Of(float64(x.Sign())).Times(x).Times(x).Over(squaredLength)
			}
		}
		return p
	}
	return slices.CompareFunc(rank(a), rank(b), testkit.Q.Vs)
}
