package planes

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
)

func TestMain(m *testing.M) {
	testkit.Seed(200)
	os.Exit(m.Run())
}

type q = testkit.Q

// place is exact, with the angle's sine and cosine as the diagram rounds them.
func place(d *Diagram, row []float64) []q {
	u, v := testkit.Of(row[1]), testkit.Of(row[2])
	if row[0] == 0 || d.sites.Gap != 0 {
		return []q{u, v, testkit.Of(row[0] * d.sites.Gap)}
	}
	return []q{u, v.Times(testkit.Of(d.sites.Cos)), v.Times(testkit.Of(d.sites.Sin))}
}

func squaredDistance(a, b []q) q {
	sum := testkit.Of(0)
	for k := range 3 {
		sum = sum.Plus(a[k].Minus(b[k]).Times(a[k].Minus(b[k])))
	}
	return sum
}

func volume(points ...[]q) q {
	var rows [][]q
	for _, p := range points[1:] {
		rows = append(rows, []q{p[0].Minus(points[0][0]), p[1].Minus(points[0][1]), p[2].Minus(points[0][2]), squaredDistance(p, points[0])}[:len(points)-1])
	}
	return testkit.Det(rows...)
}

// holds reports whether a simplex of any dimension holds x. It solves for the weights of the corners by Cramer's rule.
func holds(corners [][]q, x []q) bool {
	dot := func(a, b []q) q {
		return squaredDistance(a, corners[0]).Plus(squaredDistance(b, corners[0])).Minus(squaredDistance(a, b))
	}
	gram := func(columns [][]q) q {
		rows := make([][]q, len(columns))
		for i := range rows {
			for _, column := range columns {
				rows[i] = append(rows[i], dot(corners[1+i], column))
			}
		}
		return testkit.Det(rows...)
	}
	foot, rest := slices.Clone(corners[0]), testkit.Of(1)
	for i, corner := range corners[1:] {
		columns := slices.Clone(corners[1:])
		columns[i] = x
		weight := gram(columns).Over(gram(corners[1:]))
		if weight.Sign() < 0 {
			return false
		}
		rest = rest.Minus(weight)
		for k := range foot {
			foot[k] = foot[k].Plus(weight.Times(corner[k].Minus(corners[0][k])))
		}
	}
	return rest.Sign() >= 0 && squaredDistance(foot, x).Sign() == 0
}

// bruteForce tries every four sites against every fifth, with the lifts raised in the order of the coordinates.
func bruteForce(sites testkit.Sites, crossing bool) (keys []string) {
	ids, points := sites.IDs(), map[site.ID][]q{}
	slices.SortFunc(ids, func(a, b site.ID) int {
		return slices.Compare([]float64{sites[b][1], sites[b][2], sites[b][0]}, []float64{sites[a][1], sites[a][2], sites[a][0]})
	})
	for id, row := range sites {
		if points[id] = []q{testkit.Of(row[1]), testkit.Of(row[2]), testkit.Of(row[0])}; crossing && row[0] == 1 {
			points[id][1], points[id][2] = testkit.Of(0), points[id][1]
		}
	}
	at := func(ids []site.ID) (list [][]q) {
		for _, id := range ids {
			list = append(list, points[id])
		}
		return list
	}
	for t := range testkit.Subsets(ids, 4) {
		turn := volume(at(t)...).Sign()
		if turn != 0 && !slices.ContainsFunc(ids, func(v site.ID) bool {
			if slices.Contains(t, v) {
				return false
			}
			five := append(slices.Clone(t), v)
			sign := volume(at(five)...).Sign()
			for _, raised := range ids {
				if i := slices.Index(five, raised); sign == 0 && i >= 0 {
					sign = (1 - i%2*2) * volume(at(slices.Delete(slices.Clone(five), i, i+1))...).Sign()
				}
			}
			return sign*turn < 0
		}) {
			keys = append(keys, testkit.Key(t...))
		}
	}
	slices.Sort(keys)
	return keys
}

func TestTetrahedraMatchBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		crossing, kind := rapid.Bool().Draw(t, "crossing"), rapid.IntRange(0, 4).Draw(t, "kind")
		scale := rapid.SampledFrom([]float64{1, 1, 1, 0.1, 0x1p-600, 0x1p600}).Draw(t, "scale")
		point := rapid.Custom(func(t *rapid.T) []float64 {
			plane, u, v := float64(rapid.IntRange(0, 1).Draw(t, "plane")), float64(rapid.IntRange(-2, 2).Draw(t, "u")), float64(rapid.IntRange(-2, 2).Draw(t, "v"))
			switch kind {
			case 1:
				v = u
			case 2:
				v = 1
			case 3:
				u, v = u+rapid.Float64Range(0, 1).Draw(t, "du"), v+rapid.Float64Range(0, 1).Draw(t, "dv")
			}
			return []float64{plane, u * scale, v * scale}
		})
		fresh := func() *Diagram {
			if crossing {
				return testkit.Must(NewCrossing(2))
			}
			return testkit.Must(NewParallel(0.75 * scale))
		}
		same := func(a, b []float64) bool {
			return slices.Equal(a[1:], b[1:]) && (a[0] == b[0] || (crossing && a[2] == 0))
		}
		var last func()
		testkit.Edit(t, fresh, point, same, func(d *Diagram, sites testkit.Sites) {
			c := testkit.Must(d.Extract(site.All))
			counts := []int{len(c.Sites), len(c.Edges) / 2, len(c.Triangles) / 3, len(c.Tetrahedra) / 4}
			if !slices.Equal(counts, d.Counts()) || counts[0]-counts[1]+counts[2]-counts[3] != min(len(sites), 1) {
				t.Fatalf("counted %v, listed %v", d.Counts(), counts)
			}
			last = func() {
				if got, want := testkit.Keys(c.Tetrahedra, 4, nil), bruteForce(sites, crossing); !slices.Equal(got, want) {
					t.Fatalf("got %v\nwant %v\nsites %v", got, want, sites)
				}
				query := point.Draw(t, "query")
				checkMeasures(t, d, c, sites, []float64{query[1] / 2, query[2] / 2, scale * float64(rapid.IntRange(-2, 2).Draw(t, "z")) / 4})
			}
		})
		last()
	})
}

func checkMeasures(t *rapid.T, d *Diagram, c site.Complex, sites testkit.Sites, query []float64) {
	x := []q{testkit.Of(query[0]), testkit.Of(query[1]), testkit.Of(query[2])}
	found, v := testkit.Must(d.Locate(query)), testkit.Must(d.Voronoi())
	for id, row := range sites {
		if squaredDistance(place(d, row), x).Vs(squaredDistance(place(d, sites[found.Site]), x)) < 0 {
			t.Fatalf("site %d is nearer than %d", id, found.Site)
		}
	}
	var holders []string
	for i, radius := range v.Radii {
		ids, inside := c.Tetrahedra[4*i:][:4], true
		corners := [][]q{place(d, sites[ids[0]]), place(d, sites[ids[1]]), place(d, sites[ids[2]]), place(d, sites[ids[3]])}
		if volume(corners...).Sign() <= 0 {
			t.Fatalf("%v is not positive", ids)
		}
		for k, corner := range corners {
			moved := slices.Clone(corners)
			moved[k] = x
			inside = inside && volume(moved...).Sign() >= 0
			if centre := v.Vertices[3*i:]; radius < math.MaxFloat64 {
				ratio := squaredDistance(corner, []q{testkit.Of(centre[0]), testkit.Of(centre[1]), testkit.Of(centre[2])}).Over(testkit.Of(radius).Times(testkit.Of(radius)))
				if math.Abs(ratio.Float()-1) > 1e-9+1e-15*(math.Abs(centre[0])+math.Abs(centre[1])+math.Abs(centre[2]))/radius {
					t.Fatalf("%v is not on its sphere", ids)
				}
			}
		}
		if inside {
			holders = append(holders, testkit.Key(ids...))
		}
	}
	for k, list := range [][]site.ID{c.Triangles, c.Edges, c.Sites} {
		if holders != nil {
			break
		}
		for ids := range slices.Chunk(list, 3-k) {
			var corners [][]q
			for _, id := range ids {
				corners = append(corners, place(d, sites[id]))
			}
			if holds(corners, x) {
				holders = append(holders, testkit.Key(ids...))
			}
		}
	}
	if (holders != nil || found.Simplex != nil) && !slices.Contains(holders, testkit.Key(found.Simplex...)) {
		t.Fatalf("%v is in %v, not %v", query, holders, found.Simplex)
	}
}

// A cell with hundreds of sides is searched, not scanned.
func TestHubsGiveEmptySpheres(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	rows := []float64{0, 0, 0.5, 1, 0.1, 0.4}
	for i := range 300 {
		sin, cos := math.Sincos(float64(i))
		rows = append(rows, float64(i%2), cos, 0.45+sin, float64(i%2), 4*random.Float64()-2, 2+random.Float64())
	}
	for _, d := range []*Diagram{testkit.Must(NewCrossing(1)), testkit.Must(NewParallel(1))} {
		testkit.Must(d.Insert(rows))
		c, v := testkit.Must(d.Extract(site.All)), testkit.Must(d.Voronoi())
		if !slices.Equal(d.Counts(), []int{len(c.Sites), len(c.Edges) / 2, len(c.Triangles) / 3, len(v.Radii)}) {
			t.Errorf("counted %v", d.Counts())
		}
		_, distances, _ := d.Nearest(v.Vertices)
		for i, radius := range v.Radii {
			if math.Abs(distances[i]-radius) > 1e-9*radius {
				t.Fatalf("sphere %d has the radius %v and a site at %v", i, radius, distances[i])
			}
		}
	}
}

func TestAStreamEndsWithTheFirstEdit(t *testing.T) {
	for name, edit := range map[string]func(d *Diagram) error{
		"insert": func(d *Diagram) error { _, err := d.Insert([]float64{0, 9, 9}); return err },
		"remove": func(d *Diagram) error { return d.Remove(0) },
		"move":   func(d *Diagram) error { return d.Move(0, []float64{0, 9, 9}) },
	} {
		d := testkit.Must(NewParallel(1))
		for i := range 5 {
			testkit.Must(d.Insert([]float64{0, float64(i), 0.25, 1, 0.25, float64(i)}))
		}
		want, stream := testkit.Must(d.Extract(site.Tetrahedra)).Tetrahedra, d.Stream()
		first := testkit.Must(stream.Next(1))
		// Neither a refused edit nor a new gap changes a tetrahedron.
		if d.Remove(99) == nil || d.SetGap(2) != nil {
			t.Fatal("an unknown site is removed, or a gap refused")
		}
		if got := slices.Concat(first, testkit.Must(stream.Next(2))); !slices.Equal(got, want[:12]) {
			t.Errorf("streamed %v of %v", got, want)
		}
		testkit.Must(0, edit(d))
		ids, err := stream.Next(1)
		if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != fault.Unsupported || ids != nil {
			t.Errorf("after %s the stream gives %v, %v", name, ids, err)
		}
	}
}

// Each plane's sites miss one circle, and all miss one sphere, only by their rounding.
func TestNearlyCosphericalSitesMatchBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range testkit.Rounds(24) {
		d, sites := testkit.Must(NewParallel(1)), testkit.Sites{}
		if round%2 == 1 {
			d = testkit.Must(NewCrossing(1))
		}
		for i := range 7 {
			sin, cos := math.Sincos(2 * math.Pi * random.Float64())
			row := []float64{float64(i % 2), 0.3 + cos, float64(round%3)*0.7 + sin}
			sites[testkit.Must(d.Insert(row))[0]] = row
		}
		got := testkit.Keys(testkit.Must(d.Extract(site.Tetrahedra)).Tetrahedra, 4, nil)
		if want := bruteForce(sites, round%2 == 1); !slices.Equal(got, want) {
			t.Fatalf("got %v\nwant %v\nsites %v", got, want, sites)
		}
	}
}

func TestQuadraticOutputStreams(t *testing.T) {
	n := 2300
	if testing.Short() {
		n = 100
	}
	d := testkit.Must(NewParallel(1))
	for i := range n {
		testkit.Must(d.Insert([]float64{0, float64(i), 0.25, 1, 0.25, float64(i)}))
	}
	count := 0
	for range d.Tetrahedra {
		count++
	}
	var refusal *fault.Error
	if _, err := d.Extract(site.Tetrahedra); count != (n-1)*(n-1) || (count > MaxTetrahedra) != (errors.As(err, &refusal) && refusal.Code == fault.Limit) {
		t.Errorf("streamed %d, and extracting gave %v", count, err)
	}
}
