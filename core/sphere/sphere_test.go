package sphere

import (
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

func TestMain(m *testing.M) {
	testkit.Seed(120)
	os.Exit(m.Run())
}

type q = testkit.Q

var must = testkit.Must[site.Complex]

// vectors draws small integers, which tie; flat and collinear sets; random floats; and neighbouring floats.
func vectors(t *rapid.T) *rapid.Generator[[]float64] {
	kind, scale := rapid.IntRange(0, 5).Draw(t, "kind"), rapid.SampledFrom([]float64{1, 1, 0x1p-1040, 0x1p1020}).Draw(t, "scale")
	return rapid.Custom(func(t *rapid.T) []float64 {
		small := func() float64 { return float64(rapid.IntRange(-2, 2).Draw(t, "k")) }
		x, y, z := small(), small(), small()
		switch kind {
		case 1:
			z = 1
		case 2:
			z = 0
		case 3:
			y, z = x+1, 2-x+math.Floor(z/2)*math.Floor(y/2)
		case 4:
			x, y, z = x+rapid.Float64Range(0, 1).Draw(t, "x"), y+rapid.Float64Range(0, 1).Draw(t, "y"), z/3
		case 5:
			x, y, z = 0.6+x*0x1p-53, 0.7+y*0x1p-53, 0.9+z*0x1p-53
		}
		return []float64{x * scale, y * scale, z * scale}
	}).Filter(func(p []float64) bool { return p[0] != 0 || p[1] != 0 || p[2] != 0 })
}

func exact(p []float64) []q { return []q{testkit.Of(p[0]), testkit.Of(p[1]), testkit.Of(p[2])} }

func dot(a, b []q) q { return a[0].Times(b[0]).Plus(a[1].Times(b[1])).Plus(a[2].Times(b[2])) }

func minus(a, b []q) []q { return []q{a[0].Minus(b[0]), a[1].Minus(b[1]), a[2].Minus(b[2])} }

// direction is right to 600 bits, far more than these inputs need to tell a tie from none.
func direction(p []float64) []q {
	v := exact(p)
	length, _ := new(big.Float).SetPrec(600).Sqrt(new(big.Float).SetPrec(600).SetRat(dot(v, v).Rat)).Rat(nil)
	for i := range v {
		rounded, _ := new(big.Float).SetPrec(600).SetRat(v[i].Over(q{Rat: length}).Rat).Rat(nil)
		v[i] = q{Rat: rounded}
	}
	return v
}

func sameDirection(a, b []float64) bool {
	u, v := exact(a), exact(b)
	return dot(u, v).Sign() > 0 && dot(u, v).Times(dot(u, v)).Vs(dot(u, u).Times(dot(v, v))) == 0
}

// checkSurface holds triangles to closing up into a sphere with nothing beyond any of them.
func checkSurface(t *rapid.T, c site.Complex, points map[site.ID][]q, slack q) {
	n := len(c.Sites) - len(c.Hidden)
	if len(c.Triangles)/3 != max(2*n-4, 0) || len(c.Edges)/2 != max(3*n-6, n/2) {
		t.Fatalf("%d sites have %d edges and %d triangles", n, len(c.Edges)/2, len(c.Triangles)/3)
	}
	sides := map[[2]site.ID]bool{}
	for s := range slices.Chunk(c.Triangles, 3) {
		for k := range 3 {
			sides[[2]site.ID{s[k], s[(k+1)%3]}] = true
		}
		o := points[s[0]]
		for id, p := range points {
			if testkit.Det(minus(points[s[1]], o), minus(points[s[2]], o), minus(p, o)).Vs(slack) > 0 {
				t.Fatalf("site %d is beyond %v", id, s)
			}
		}
	}
	if len(sides) != len(c.Triangles) {
		t.Fatalf("triangles overlap: %v", c.Triangles)
	}
}

func checkAreas(t *rapid.T, d *Diagram) site.Voronoi {
	v, sum := testkit.Must(d.Voronoi()), 0.0
	for _, area := range v.Cells.Areas {
		sum += area
	}
	if d.Len() > 0 && !(math.Abs(sum-4*math.Pi) < 1e-9) {
		t.Fatalf("the areas %v add up to %v", v.Cells.Areas, sum)
	}
	return v
}

func chord(a, b []q) float64 { return math.Sqrt(dot(minus(a, b), minus(a, b)).Float()) }

func TestProjectedIsTheHullOfTheDirections(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		point := vectors(t)
		testkit.Edit(t, func() *Diagram { return New(Projected) }, point, sameDirection, func(d *Diagram, sites testkit.Sites) {
			points := map[site.ID][]q{}
			for id, p := range sites {
				points[id] = direction(p)
			}
			c := must(d.Extract(site.All))
			checkSurface(t, c, points, testkit.Of(0x1p-560))
			for i, radius := range checkAreas(t, d).Radii {
				a, b, c := points[c.Triangles[3*i]], points[c.Triangles[3*i+1]], points[c.Triangles[3*i+2]]
				u, v := minus(b, a), minus(c, a)
				area := dot(u, u).Times(dot(v, v)).Minus(dot(u, v).Times(dot(u, v)))
				if want := chord(a, b) * chord(b, c) * chord(c, a) / 2 / math.Sqrt(area.Float()); math.Abs(math.Sin(radius)-want) > 1e-9*want+1e-15*radius {
					t.Fatalf("the sine of radius %v should be %v", radius, want)
				}
			}
			if len(sites) == 0 {
				return
			}
			query := point.Draw(t, "query")
			found, x := testkit.Must(d.Locate(query)), direction(query)
			for id, p := range points {
				if dot(x, minus(p, points[found.Site])).Float() > 0x1p-560 {
					t.Fatalf("site %d is nearer than %d", id, found.Site)
				}
			}
			if want := chord(x, points[found.Site]); math.Abs(2*math.Sin(found.Distance/2)-want) > 1e-9*want+1e-150 {
				t.Fatalf("the distance %v should have the chord %v", found.Distance, want)
			}
			checkSimplex(t, c, sites, query, found.Simplex)
		})
	})
}

func checkSimplex(t *rapid.T, c site.Complex, sites testkit.Sites, query []float64, simplex []site.ID) {
	var holders []string
	for s := range slices.Chunk(c.Triangles, 3) {
		a, b, c, x := exact(sites[s[0]]), exact(sites[s[1]]), exact(sites[s[2]]), exact(query)
		if testkit.Det(a, b, c).Sign() > 0 && min(testkit.Det(a, b, x).Sign(), testkit.Det(b, c, x).Sign(), testkit.Det(c, a, x).Sign()) >= 0 {
			holders = append(holders, testkit.Key(s...))
		}
	}
	if (holders != nil || len(simplex) == 3) && !slices.Contains(holders, testkit.Key(simplex...)) {
		t.Fatalf("%v is in %v, not %v", query, holders, simplex)
	}
}

// inHull reports whether p is a convex combination of at most four of some points (Carathéodory).
func inHull(p []q, chosen, rest [][]q) bool {
	if k := len(chosen) - 1; k >= 0 {
		// Solve the normal equations by Cramer's rule, and see whether the solution is exact and convex.
		gram := func(replaced int) q {
			var rows [][]q
			for i := range k {
				var row []q
				for j := range k {
					column := chosen[j+1]
					if j == replaced {
						column = p
					}
					row = append(row, dot(minus(chosen[i+1], chosen[0]), minus(column, chosen[0])))
				}
				rows = append(rows, row)
			}
			return testkit.Det(rows...)
		}
		whole := gram(-1)
		if whole.Sign() == 0 {
			return false
		}
		left, sum, convex := minus(p, chosen[0]), testkit.Of(0), true
		for i := range k {
			w, side := gram(i).Over(whole), minus(chosen[i+1], chosen[0])
			left = minus(left, []q{w.Times(side[0]), w.Times(side[1]), w.Times(side[2])})
			sum, convex = sum.Plus(w), convex && w.Sign() >= 0
		}
		if convex && sum.Vs(testkit.Of(1)) <= 0 && dot(left, left).Sign() == 0 {
			return true
		}
	}
	for i := 0; i < len(rest) && len(chosen) < 4; i++ {
		if inHull(p, append(slices.Clone(chosen), rest[i]), rest[i+1:]) {
			return true
		}
	}
	return false
}

func TestWeightedIsTheConvexHull(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		point := vectors(t)
		var last func()
		testkit.Edit(t, func() *Diagram { return New(Weighted) }, point, slices.Equal, func(d *Diagram, sites testkit.Sites) {
			points := map[site.ID][]q{}
			for id, p := range sites {
				points[id] = exact(p)
			}
			c := must(d.Extract(site.All))
			checkSurface(t, c, points, testkit.Of(0))
			checkAreas(t, d)
			if query := point.Draw(t, "query"); len(sites) > 0 {
				found := testkit.Must(d.Locate(query))
				for id, p := range points {
					if dot(exact(query), minus(p, points[found.Site])).Sign() > 0 {
						t.Fatalf("site %d has a greater product than %d", id, found.Site)
					}
				}
				checkSimplex(t, c, sites, query, found.Simplex)
			}
			last = func() {
				for id, p := range points {
					var others [][]q
					for _, other := range sites.IDs() {
						if other != id && !slices.Contains(c.Hidden, other) {
							others = append(others, points[other])
						}
					}
					if inHull(p, nil, others) != slices.Contains(c.Hidden, id) {
						t.Fatalf("site %d of %v is wrongly in or out of %v", id, sites, c.Hidden)
					}
				}
			}
		})
		last()
	})
}

// Peeling a solid lattice takes in hidden sites by the hundred, through every layer of the hierarchy.
func TestRemovalUncoversHiddenSites(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	d, sites := New(Weighted), testkit.Sites{}
	for i := range 700 {
		p := []float64{float64(random.IntN(15)) - 3, float64(random.IntN(15)) + 0.5, float64(random.IntN(4 + i/50))}
		sites[testkit.Must(d.Insert(p))[0]] = p
	}
	for round := 0; len(sites) > 0; round++ {
		c := must(d.Extract(site.All))
		if order, fresh := sites.IDs(), New(Weighted); round%8 == 0 {
			testkit.Must(fresh.Insert(sites.Rows(order)))
			if !slices.Equal(testkit.Simplices(c, nil), testkit.Simplices(must(fresh.Extract(site.All)), order)) {
				t.Fatalf("round %d differs from a fresh diagram", round)
			}
		}
		corners := slices.Concat(c.Edges, c.Sites)
		id := corners[random.IntN(max(len(c.Edges), 1))]
		testkit.Must(0, d.Remove(id))
		delete(sites, id)
	}
}

// Lemma 4.1: rows within δ of a sphere of radius R, and more than 2√(Rδ) apart, are never hidden.
func TestLemmaHidesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, delta := range []float64{0x1p-52, 1e-9, 1e-5} {
		var rows []float64
		step := 2.05 * math.Sqrt(delta) * 180 / math.Pi
		for i := range 400 {
			p := predicates.FromDegrees(31+step*float64(i%20), step*float64(i/20-10))
			if delta > 1e-15 {
				p = p.Scale(1 + delta*float64(random.IntN(2)*2-1))
			}
			rows = append(rows, p.X, p.Y, p.Z)
		}
		d := New(Weighted)
		testkit.Must(d.Insert(rows))
		if c := must(d.Extract(site.All)); len(c.Hidden) > 0 || len(c.Sites) != 400 {
			t.Errorf("δ = %v hides %v", delta, c.Hidden)
		}
	}
}

func TestVoronoiEdgesAndCellsRunAsPromised(t *testing.T) {
	random, d := rand.New(rand.NewPCG(1, 1)), New(Projected)
	var sites []Vec
	for range 40 {
		p := Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}.Unit()
		sites = append(sites, p)
		testkit.Must(d.Insert([]float64{p.X, p.Y, p.Z}))
	}
	v := testkit.Must(d.Voronoi())
	parts := func(from, to uint32, left, right site.ID) bool {
		p, q := d.geometry.vector(v.Vertices[3*from:]), d.geometry.vector(v.Vertices[3*to:])
		// With so many sites every edge is the shorter arc between its ends.
		return p.Cross(q).Unit().Sub(sites[left].Sub(sites[right]).Unit()).Length() < 1e-9
	}
	if !slices.Equal(v.Edges, must(d.Extract(site.Edges)).Edges) {
		t.Fatal("the Voronoi edges are not in the order of the Delaunay edges")
	}
	for i := 0; i < len(v.Edges); i += 2 {
		if !parts(v.Ends[i], v.Ends[i+1], v.Edges[i], v.Edges[i+1]) {
			t.Fatalf("the edge %v does not have the first of %v on its left", v.Ends[i:i+2], v.Edges[i:i+2])
		}
	}
	for i, id := range v.Cells.Sites {
		from, to := v.Cells.Offsets[i], v.Cells.Offsets[i+1]
		corners := v.Cells.Corners[from:to]
		for k, neighbour := range v.Cells.Neighbours[from:to] {
			if !parts(corners[k], corners[(k+1)%len(corners)], id, neighbour) {
				t.Fatalf("side %d of cell %d does not part it from %d", k, id, neighbour)
			}
		}
	}
}

func TestNearestRoundAHub(t *testing.T) {
	rows, random := []float64{0, 90}, rand.New(rand.NewPCG(1, 1))
	for i := range 300 {
		rows = append(rows, float64(i)*1.2, 80)
	}
	d := NewLonLat(Projected)
	testkit.Must(d.Insert(rows))
	for range 300 {
		query, least := []float64{360 * random.Float64(), 84.9 + 0.2*random.Float64()}, math.Inf(1)
		for row := range slices.Chunk(rows, 2) {
			least = min(least, predicates.FromDegrees(row[0], row[1]).Angle(predicates.FromDegrees(query[0], query[1])))
		}
		if found := testkit.Must(d.Locate(query)); math.Abs(found.Distance-least) > 1e-14 {
			t.Fatalf("%v is %v from a site, not %v", query, least, found.Distance)
		}
	}
}

func TestDegreesAreRoundedWell(t *testing.T) {
	d := NewLonLat(Projected)
	ids := testkit.Must(d.Insert([]float64{180, 10, -180, 10, 540, 10, 7, 90, -100, 90, 270, 0, -90, 0}))
	if !slices.Equal(ids, []site.ID{0, 0, 0, 3, 3, 5, 5}) {
		t.Errorf("got the ids %v", ids)
	}
	for lon := -400.0; lon < 400; lon += 0.37 {
		if p := predicates.FromDegrees(lon, 0); math.Hypot(p.X-math.Cos(lon*math.Pi/180), p.Y-math.Sin(lon*math.Pi/180)) > 2e-15 {
			t.Errorf("longitude %v gives %v", lon, p)
		}
	}
}
