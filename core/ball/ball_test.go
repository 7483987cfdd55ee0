package ball

import (
	"errors"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core/fault"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

func TestMain(m *testing.M) {
	testkit.Seed(48)
	os.Exit(m.Run())
}

type q = testkit.Q

func dot(a, b []q) q {
	sum := testkit.Of(0)
	for k := range a {
		sum = sum.Plus(a[k].Times(b[k]))
	}
	return sum
}

// cost returns the Klein-model cost of a site as (−slope, constant): it is least for the nearest site.
func cost(row []float64) (affine []q) {
	for _, x := range row {
		affine = append(affine, testkit.Of(x))
	}
	norm := dot(affine, affine)
	weight := testkit.Of(1).Minus(norm)
	for k := range affine {
		affine[k] = affine[k].Times(testkit.Of(-2)).Over(weight)
	}
	return append(affine, testkit.Of(1).Plus(norm).Over(weight))
}

// nerve lists, by the definition, the sets of sites whose cells share a point of the Klein ball. The point
// of such a face nearest the origin is the origin's projection on the flat of some larger set.
func nerve(sites testkit.Sites, dimension int) (ties [][]site.ID) {
	costs := map[site.ID][]q{}
	for id, row := range sites {
		costs[id] = cost(row)
	}
	for size := 1; size <= dimension+1; size++ {
		for set := range testkit.Subsets(sites.IDs(), size) {
			var normals [][]q
			for _, id := range set[1:] {
				normal := slices.Clone(costs[id])
				for k := range normal {
					normal[k] = normal[k].Minus(costs[set[0]][k])
				}
				normals = append(normals, normal)
			}
			products := make([][]q, len(normals))
			for i, a := range normals {
				for _, b := range normals {
					products[i] = append(products[i], dot(a[:dimension], b))
				}
			}
			gram := func(replaced int) q {
				rows := make([][]q, len(normals))
				for i, a := range normals {
					if rows[i] = slices.Clone(products[i]); replaced >= 0 {
						rows[i][replaced] = a[dimension]
					}
				}
				return testkit.Det(rows...)
			}
			whole, point := gram(-1), slices.Repeat([]q{testkit.Of(0)}, dimension)
			for i := 0; i < len(normals) && whole.Sign() != 0; i++ {
				share := gram(i).Over(whole)
				for k := range point {
					point[k] = point[k].Minus(share.Times(normals[i][k]))
				}
			}
			if whole.Sign() == 0 || dot(point, point).Vs(testkit.Of(1)) >= 0 {
				continue
			}
			point = append(point, testkit.Of(1))
			least := dot(costs[set[0]], point)
			tie := slices.DeleteFunc(sites.IDs(), func(id site.ID) bool { return dot(costs[id], point).Vs(least) > 0 })
			if !slices.ContainsFunc(tie, func(id site.ID) bool { return dot(costs[id], point).Vs(least) < 0 }) {
				ties = append(ties, tie)
			}
		}
	}
	return ties
}

// checkMarks holds the marks to the basic scheme, which tests every cell.
func checkMarks(t interface{ Fatalf(string, ...any) }, m *triangulation) {
	for c, state := range m.state {
		if state != vacant && m.count > 0 && m.dropped[c] != m.drops(cell(c)) {
			t.Fatalf("cell %v has the wrong mark", m.of(cell(c)))
		}
	}
}

func TestComplexIsTheNerve(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		dimension, kind := rapid.SampledFrom([]int{3, 3, 3, 4, 5, 6}).Draw(t, "dimension"), rapid.IntRange(0, 5).Draw(t, "kind")
		fresh := func() *Diagram { return testkit.Must(New(dimension)) }
		point := rapid.Custom(func(t *rapid.T) []float64 {
			row, norm := make([]float64, dimension), 0.0
			for k := range row {
				if row[k] = float64(rapid.IntRange(-2, 2).Draw(t, "k")) / 4; kind >= 3 {
					row[k] += float64(rapid.IntRange(1, 999).Draw(t, "x")) / 4096
				}
				norm = math.Hypot(norm, row[k])
			}
			for k := range row {
				row[k] *= [6]float64{1, float64(min(k, 1)), 0x1p-1000, 1, 0.98 / norm, (1 - 1e-13) / norm}[kind]
			}
			if kind == 1 {
				row[0] = 0.25
			}
			return row
		}).Filter(func(row []float64) bool { return fresh().points.Check(row) == nil })
		var last func()
		testkit.Edit(t, fresh, point, slices.Equal, func(d *Diagram, sites testkit.Sites) {
			checkMarks(t, d.mesh)
			if len(sites) <= 10 || last == nil {
				c, kept := testkit.Must(d.Extract(site.All)), testkit.Sites{}
				for id, row := range sites {
					kept[id] = row
				}
				last = func() { checkNerve(t, c, kept, dimension) }
			}
			checkQueries(t, d, sites, point.Draw(t, "query"))
		})
		last()
	})
}

func checkNerve(t *rapid.T, c site.Complex, sites testkit.Sites, dimension int) {
	ties, euler, have := nerve(sites, dimension), 0, testkit.Simplices(c, nil)
	for k, list := range append([][]site.ID{c.Sites, c.Edges, c.Triangles, c.Tetrahedra}, c.Higher...) {
		for simplex := range slices.Chunk(list, k+1) {
			euler += 1 - k%2*2
			if !slices.ContainsFunc(ties, func(tie []site.ID) bool {
				return !slices.ContainsFunc(simplex, func(id site.ID) bool { return !slices.Contains(tie, id) })
			}) {
				t.Fatalf("%v is not in the nerve of %v", simplex, sites)
			}
		}
	}
	// Larger ties may be flat, and then are cut up.
	for _, tie := range ties {
		if len(tie) < 4 && !slices.Contains(have, testkit.Key(tie...)) {
			t.Fatalf("%v is missing from the complex of %v", tie, sites)
		}
	}
	if euler != min(len(sites), 1) {
		t.Fatalf("the Euler characteristic is %d", euler)
	}
}

func checkQueries(t *rapid.T, d *Diagram, sites testkit.Sites, query []float64) {
	found, x := testkit.Must(d.Locate(query)), cost(query)
	// With the two costs' slopes and constants, this is cosh of the distance.
	cosh := func(id site.ID) q {
		c, last := cost(sites[id]), len(query)
		return c[last].Times(x[last]).Minus(dot(c[:last], x))
	}
	for id := range sites {
		if cosh(id).Vs(cosh(found.Site)) < 0 {
			t.Fatalf("site %d is nearer than %d", id, found.Site)
		}
	}
	c, v, width := testkit.Must(d.Extract(site.All)), testkit.Must(d.Voronoi()), len(query)
	top := append([][]site.ID{c.Tetrahedra}, c.Higher...)[width-3]
	var holders []string
	for i, radius := range v.Radii {
		var corners [][]q
		for _, id := range top[i*(width+1):][:width+1] {
			corners = append(corners, cost(sites[id]))
		}
		// The plane through the corners on the hyperboloid is at cosh(radius) from the origin.
		whole, holds, norm := testkit.Det(corners...), true, testkit.Of(0)
		for k := range corners {
			moved, ones := slices.Clone(corners), make([][]q, len(corners))
			moved[k] = x
			holds = holds && testkit.Det(moved...).Sign()*whole.Sign() >= 0
			for j := range ones {
				ones[j] = slices.Clone(corners[j])
				ones[j][k] = testkit.Of(1)
			}
			part := testkit.Det(ones...).Over(whole)
			if k < width {
				norm = norm.Minus(part.Times(part))
			} else {
				norm = norm.Plus(part.Times(part))
			}
		}
		if want := math.Asinh(math.Sqrt(testkit.Of(1).Over(norm).Minus(testkit.Of(1)).Float())); math.Abs(radius-want) > 1e-9*want+1e-150 {
			t.Fatalf("the radius is %v, not %v", radius, want)
		}
		if holds {
			holders = append(holders, testkit.Key(top[i*(width+1):][:width+1]...))
		}
	}
	if (holders != nil || len(found.Simplex) > width) && !slices.Contains(holders, testkit.Key(found.Simplex...)) {
		t.Fatalf("%v is in %v, not %v", query, holders, found.Simplex)
	}
}

func TestMarksKeepInStepWithManyEdits(t *testing.T) {
	random, d := rand.New(rand.NewPCG(1, 1)), testkit.Must(New(3))
	for i := range 900 {
		row := []float64{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}
		k := math.Cbrt(random.Float64()) / math.Hypot(math.Hypot(row[0], row[1]), row[2])
		testkit.Must(d.Insert([]float64{k * row[0], k * row[1], k * row[2]}))
		if i%3 == 2 {
			testkit.Must(0, d.Remove(site.ID(i/3)))
		}
	}
	checkMarks(t, d.mesh)
	ids, rows := d.Points()
	fresh := testkit.Must(New(3))
	testkit.Must(fresh.Insert(rows))
	checkMarks(t, fresh.mesh)
	if !slices.Equal(testkit.Simplices(testkit.Must(d.Extract(site.All)), nil), testkit.Simplices(testkit.Must(fresh.Extract(site.All)), ids)) {
		t.Error("edits and digging disagree")
	}
}

// A star with few vertices is made another way than one with many.
func TestAStarOfAnySizeJoinsItsCentreToTheHull(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, n := range []int{fewVertices - 1, fewVertices, fewVertices + 1, 100, 200} {
		d := testkit.Must(New(3))
		for range n {
			p := predicates.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}.Unit().Scale(0.25)
			testkit.Must(d.Insert([]float64{p.X, p.Y, p.Z}))
		}
		centre := testkit.Must(d.Insert([]float64{0, 0, 0}))[0]
		if want := []int{n + 1, 4*n - 6, 5*n - 10, 2*n - 4}; !slices.Equal(d.Counts(), want) {
			t.Errorf("%d sites round a centre have %v simplices, not %v", n, d.Counts(), want)
		}
		for c := range cell(len(d.mesh.state)) {
			for i := 0; i < 4 && d.mesh.state[c] != vacant; i++ {
				if f := facetOf(c, i); *d.mesh.twin(*d.mesh.twin(f)) != f {
					t.Fatalf("with %d sites round %d, cell %d is badly joined", n, centre, c)
				}
			}
		}
	}
}

// Two skew lines have a tetrahedron for each two of their edges, but few while site 0 lies between them.
func TestEditsStopExactlyAtTheLimit(t *testing.T) {
	rows := []float64{0, 0, 0}
	for i := range 16 {
		along := (float64(i) - 7.5) / 128
		rows = append(rows, along, 0, 0.125, 0, along, -0.125)
	}
	// These are far from the rest, so that the hole of site 0 is only a part of the whole.
	for _, x := range cube(30, 3) {
		rows = append(rows, 0.4+x/8)
	}
	for name, edit := range map[string]func(d *Diagram) error{
		"remove": func(d *Diagram) error { return d.Remove(0) },
		"insert": func(d *Diagram) error { _, err := d.Insert([]float64{0.4, 0.4, 0.4}); return err },
	} {
		d, unlimited := testkit.Must(New(3)), testkit.Must(New(3))
		testkit.Must(d.Insert(rows))
		testkit.Must(unlimited.Insert(rows))
		testkit.Must(0, edit(unlimited))
		before, cells := testkit.Simplices(testkit.Must(d.Extract(site.All)), nil), unlimited.mesh.len()
		d.mesh.limit = cells - 1
		if refusal, is := errors.AsType[*fault.Error](edit(d)); !is || refusal.Code != fault.Limit {
			t.Fatalf("%s: %d cells in %d give %v", name, cells, d.mesh.limit, refusal)
		}
		if !slices.Equal(before, testkit.Simplices(testkit.Must(d.Extract(site.All)), nil)) {
			t.Fatalf("%s: a refusal changed the complex", name)
		}
		d.mesh.limit = cells
		if err := edit(d); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
	}
}

func TestMomentCurveIsRefusedWhole(t *testing.T) {
	curve := func(from, to int) (rows []float64) {
		for i := from; i < to; i++ {
			x := 0.6 * math.Mod(float64(i)*0.618034, 1)
			rows = append(rows, x, x*x, x*x*x, x*x*x*x)
		}
		return rows
	}
	d := testkit.Must(New(4))
	testkit.Must(d.Insert(curve(0, 100)))
	d.mesh.limit = d.mesh.len() + 500
	before := testkit.Simplices(testkit.Must(d.Extract(site.All)), nil)
	for _, rows := range [][]float64{curve(90, 300), curve(99, 105)} {
		var refusal *fault.Error
		if _, err := d.Insert(rows); !errors.As(err, &refusal) || refusal.Code != fault.Limit {
			t.Fatalf("got %v", err)
		}
		if !slices.Equal(before, testkit.Simplices(testkit.Must(d.Extract(site.All)), nil)) {
			t.Fatal("a refusal changed the complex")
		}
	}
	if ids := testkit.Must(d.Insert(curve(100, 101))); ids[0] != 100 {
		t.Errorf("the next id is %d", ids[0])
	}
}
