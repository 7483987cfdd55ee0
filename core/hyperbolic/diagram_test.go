package hyperbolic

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // as in definition_test.go
	"emptycircle/core/site"
)

func filled(d *Diagram, n int, row func(i float64) (x, y float64)) (*Diagram, Sites) {
	sites := Sites{}
	for i := range n {
		x, y := row(float64(i))
		sites[site.ID(i)] = []float64{x, y}
	}
	Must(d.Insert(sites.Rows(sites.IDs())))
	return d, sites
}

// largeSets are big enough for the hierarchy, and for the search round a hub.
func largeSets(random *rand.Rand) map[string]func(i float64) (x, y float64) {
	return map[string]func(float64) (x, y float64){
		"random": func(float64) (x, y float64) { return random.Float64() - 0.5, random.Float64() - 0.5 },
		"grid":   func(i float64) (x, y float64) { return math.Mod(i, 30)/64 - 0.2, math.Floor(i/30)/64 - 0.2 },
		"line":   func(i float64) (x, y float64) { return i/1024 - 0.4, 0.25 },
		"fan":    func(i float64) (x, y float64) { return i/1024 - 0.4, 0.5 * min(i, 1) },
		"star": func(i float64) (x, y float64) {
			r := min(i, 1) * (0.4 + 1e-7*random.Float64())
			return 0.2 + r*math.Cos(i), 0.1 + r*math.Sin(i)
		},
	}
}

func TestLargeSetsUnderEdits(t *testing.T) {
	for _, name := range []string{"random", "grid", "line", "fan", "star"} {
		random := rand.New(rand.NewPCG(1, 2))
		row := largeSets(random)[name]
		d, sites := filled(NewDisk(), 900, row)
		for step := range 900 {
			if step%5 == 0 {
				checkNearest(t, d, sites, []float64{1.3 * (random.Float64() - 0.5), 1.3 * (random.Float64() - 0.5)})
			}
			// The hub, site 0, goes half way through.
			id := site.ID((step + 450) * 7 % 900)
			if step == 450 || step%3 != 0 {
				Must(0, d.Remove(id))
				delete(sites, id)
			}
			if x, y := row(float64(900 + step/3)); step%3 == 1 {
				sites[Must(d.Insert([]float64{x, y}))[0]] = []float64{x, y}
			}
			if step%150 != 0 {
				continue
			}
			fresh := NewDisk()
			Must(fresh.Insert(sites.Rows(sites.IDs())))
			if !slices.Equal(Simplices(Must(d.Extract(site.All)), nil), Simplices(Must(fresh.Extract(site.All)), sites.IDs())) {
				t.Fatalf("%s: after %d edits the complex differs from a fresh one", name, step)
			}
		}
	}
}

func checkNearest(t *testing.T, d *Diagram, sites Sites, q []float64) {
	t.Helper()
	least := math.Inf(1)
	for _, p := range sites {
		least = min(least, diskDistance(p, q))
	}
	_, distances, _ := d.Nearest(q)
	if found := Must(d.Locate(q)); math.Abs(found.Distance-least) > 1e-12 || distances[0] != found.Distance {
		t.Fatalf("the nearest site to %v is %v away, not %v or %v", q, least, found.Distance, distances[0])
	}
}

func diskDistance(p, q []float64) float64 {
	return 2 * math.Asinh(math.Hypot(p[0]-q[0], p[1]-q[1])/math.Sqrt((1-p[0]*p[0]-p[1]*p[1])*(1-q[0]*q[0]-q[1]*q[1])))
}

func TestVoronoiInEverySpace(t *testing.T) {
	for _, s := range spaces {
		random := rand.New(rand.NewPCG(5, 6))
		d, sites := filled(s.fresh(), 60, func(float64) (x, y float64) { return 1.2*random.Float64() - 0.6, 0.05 + 0.7*random.Float64() })
		v := Must(d.Voronoi())
		if !slices.Equal(v.Edges, Must(d.Extract(site.Edges)).Edges) {
			t.Fatalf("%s: the Voronoi edges are not in the order of the Delaunay edges", s.name)
		}
		points := slices.Collect(slices.Chunk(slices.Concat(v.Vertices, v.Ideal), 2))
		far := func(corner uint32, id site.ID) float64 {
			p := points[corner]
			if int(corner) >= len(v.Radii) {
				p = nearRim(s.name, p)
			}
			return s.distance(s.lift(p), s.lift(sites[id]))
		}
		for i, id := range v.Cells.Sites {
			from, to := v.Cells.Offsets[i], v.Cells.Offsets[i+1]
			var area float64
			for k := from; k < to; k++ {
				here, next, neighbour := v.Cells.Corners[k], v.Cells.Corners[from+(k+1-from)%(to-from)], v.Cells.Neighbours[k]
				if neighbour == site.None {
					area = math.Inf(1)
					continue
				}
				if math.Abs(far(here, id)-far(here, neighbour))+math.Abs(far(next, id)-far(next, neighbour)) > 1e-6 {
					t.Fatalf("%s: the side between %d and %d is not on their bisector", s.name, id, neighbour)
				}
				if int(max(here, next)) < len(v.Radii) {
					a, b, c := s.lift(sites[id]), s.lift(points[here]), s.lift(points[next])
					area += 2 * math.Atan2(Det(a, b, c).Float()*math.Sqrt(s.stretch), 1+s.dot(a, b).Plus(s.dot(b, c)).Plus(s.dot(c, a)).Float()) / s.stretch
				}
			}
			if got := v.Cells.Areas[i]; got != area && !(math.Abs(got/area-1) < 1e-9) {
				t.Fatalf("%s: cell %d has area %v, want %v", s.name, id, got, area)
			}
		}
	}
}

// nearRim returns a point of the space next to an ideal one.
func nearRim(space string, p []float64) []float64 {
	if space == "disk" {
		return []float64{p[0] * (1 - 1e-9), p[1] * (1 - 1e-9)}
	}
	return []float64{p[0], 1e-9}
}

func TestCuspHasFiniteArea(t *testing.T) {
	d := NewHalfPlane()
	Must(d.Insert([]float64{0, 2, -1, 2, 1, 2, 0, 0.5}))
	// The first cell is the strip |x| < ½ above the unit circle: the modular domain.
	v := Must(d.Voronoi())
	if math.Abs(v.Cells.Areas[0]-math.Pi/3) > 1e-12 || !math.IsInf(v.Cells.Areas[1], 1) || !slices.Contains(v.Ideal, math.Inf(1)) {
		t.Errorf("areas %v, ideal points %v", v.Cells.Areas, v.Ideal)
	}
}

func TestAnEdgeHoldsOnlyThePointsBetweenItsEnds(t *testing.T) {
	// These lie along one geodesic.
	points := [][]float64{{-4, 3}, {-3, 4}, {0, 5}, {3, 4}, {4, 3}}
	for ends := range Subsets([]site.ID{0, 1, 2, 3, 4}, 2) {
		d := NewHalfPlane()
		Must(d.Insert(slices.Concat(points[ends[0]], points[ends[1]])))
		for i, point := range points {
			between := int(slices.Min(ends)) <= i && i <= int(slices.Max(ends))
			if simplex := Must(d.Locate(point)).Simplex; (len(simplex) == 2) != between {
				t.Errorf("with sites at %v and %v, %v is in %v", points[ends[0]], points[ends[1]], point, simplex)
			}
		}
	}
}

func TestEquallyNearSitesGoByCoordinates(t *testing.T) {
	rows := [][]float64{{0.5, 0}, {0, 0.5}, {-0.5, 0}, {0, -0.5}}
	for turn := range rows {
		d := NewDisk()
		Must(d.Insert(slices.Concat(append(rows[turn:], rows[:turn]...)...)))
		if got := Must(d.Locate([]float64{0, 0})).Site; int(got) != (6-turn)%4 {
			t.Errorf("turn %d: the nearest site is %d", turn, got)
		}
	}
}
