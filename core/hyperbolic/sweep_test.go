package hyperbolic

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // as in definition_test.go
	"emptycircle/core/site"
	"emptycircle/core/sweep"
)

var polarPoints = []*rapid.Generator[[]float64]{
	lattice(4, 8, func(i, j float64) []float64 { return []float64{i / 2, j - 3} }),
	lattice(2, 12, func(i, j float64) []float64 { return []float64{1 + i, (j - 4) * math.Pi / 3} }),
	lattice(6, 7, func(i, j float64) []float64 { return []float64{297 + i/2, (j - 3) * 1e-129} }),
	scattered(func(u, v float64) []float64 { return []float64{5 * u, 20 * v} }),
	scattered(func(u, v float64) []float64 { return []float64{30 + 9*u, 2*math.Pi + 1e-13*(v-0.5)} }),
}

var centredLattice = lattice(7, 7, func(i, j float64) []float64 { return []float64{(i - 3) / 8, (j - 3) / 8} })

func sameAsSweep(t rapid.TB, d *Diagram) site.Sweep {
	swept, c := Must(d.Sweep(site.Stop{Radius: math.Inf(1)})), Must(d.Extract(site.Edges|site.Triangles))
	if got, want := Simplices(site.Complex{Edges: swept.Edges, Triangles: swept.Triangles}, nil), Simplices(c, nil); !slices.Equal(got, want) {
		t.Fatalf("swept %v\nextracted %v", got, want)
	}
	return swept
}

func TestPolarEditsAgreeWithTheSweep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		point := polarPoints[rapid.IntRange(0, len(polarPoints)-1).Draw(t, "kind")]
		same := func(a, b []float64) bool { return a[0] == b[0] && (a[0] == 0 || a[1] == b[1]) }
		Edit(t, NewPolar, point, same, func(d *Diagram, _ Sites) { sameAsSweep(t, d) })
	})
}

func TestSweepAgreesWithTheMesh(t *testing.T) {
	for _, s := range append([]space{{name: "polar", fresh: NewPolar, points: polarPoints}, {name: "rings", fresh: NewDisk, points: []*rapid.Generator[[]float64]{centredLattice}}}, spaces...) {
		t.Run(s.name, rapid.MakeCheck(func(t *rapid.T) {
			d := s.fresh()
			point := s.points[rapid.IntRange(0, len(s.points)-1).Draw(t, "kind")]
			Must(d.Insert(slices.Concat(rapid.SliceOfN(point, rapid.IntRange(0, 30).Draw(t, "least"), 40).Draw(t, "rows")...)))
			whole := sameAsSweep(t, d)
			if whole.Events.Done != len(whole.Events.Kinds) || !slices.IsSorted(whole.Events.Radii) {
				t.Fatalf("the events are %+v", whole.Events)
			}
			checkState(t, d, Must(d.Sweep(site.Stop{Radius: whole.LastRadius * (0.0123 + float64(rapid.IntRange(0, 12).Draw(t, "tenths"))/10)})))
		}))
	}
}

// checkState holds a state of the sweep to the definitions: the ends of Voronoi
// edges part the right sites, and a breakpoint is as far from its sites as from the circle.
func checkState(t *rapid.T, d *Diagram, s site.Sweep) {
	arcs, triangles := len(s.Beach.Sites), len(s.Triangles)/3
	if !slices.IsSorted(s.Beach.Angles) {
		t.Fatalf("the beach curve starts at %v", s.Beach.Angles)
	}
	for i, end := range s.Ends {
		want := []site.ID{s.Edges[i], s.Edges[i^1]}
		if k := int(end) - triangles; k >= 0 {
			if got := []site.ID{s.Beach.Sites[(k+arcs-1)%arcs], s.Beach.Sites[k]}; !slices.Equal(got, want) {
				t.Fatalf("the edge %v grows at the breakpoint %v", want, got)
			}
		} else if corners := s.Triangles[3*end:][:3]; corners[(slices.Index(corners, want[1])+1)%3] != want[0] {
			t.Fatalf("the edge %v ends at the triangle %v", want, corners)
		}
	}
	unit := d.geometry.lengthUnit
	for i := 0; arcs > 1 && s.Radius < 12 && i < arcs; i++ {
		sin, cos := math.Sincos(s.Beach.Angles[i])
		x := s.Beach.Distances[i] / unit
		for _, id := range []site.ID{s.Beach.Sites[i], s.Beach.Sites[(i+arcs-1)%arcs]} {
			px, py := d.geometry.Frame(site.Home, Must(d.Roster.Slot(id)))
			cosh := math.Cosh(x)*math.Sqrt(1+px*px+py*py) - math.Sinh(x)*(px*cos+py*sin)
			if want := math.Cosh(s.Radius/unit - x); math.Abs(cosh/want-1) > 1e-5 {
				t.Fatalf("breakpoint %d of %+v is not on the curve of site %d at radius %v", i, s.Beach, id, s.Radius)
			}
		}
	}
}

func TestSweepOfCrowdsOnCircles(t *testing.T) {
	for name, fresh := range map[string]func() *Diagram{"disk": NewDisk, "polar": NewPolar} {
		d, _ := filled(fresh(), 1500, func(i float64) (x, y float64) {
			radius, angle := math.Min(i, 2+math.Mod(i, 3))/5, i/250
			if name == "polar" {
				return 5 * radius, angle
			}
			return radius * math.Cos(angle), radius * math.Sin(angle)
		})
		sameAsSweep(t, d)
	}
}

func TestSweepStopsExactlyAtASite(t *testing.T) {
	d := NewPolar()
	Must(d.Insert([]float64{1, 0, 2.1, 1, 3, 2}))
	for radius, want := range map[float64]int{0: 0, math.Nextafter(2.1, 0): 1, 2.1: 2} {
		if s := Must(d.Sweep(site.Stop{Radius: radius})); len(s.Beach.Sites) != want || len(s.Events.Kinds) < 3 {
			t.Errorf("at radius %v: %+v", radius, s)
		}
	}
}

func TestEventsAtOneRadiusGoByKindAndCoordinates(t *testing.T) {
	// The circle through the first three reaches as far out as the other three lie, which are in the order of their coordinates.
	rows := [][]float64{{0.125, 0}, {0.25, -0.125}, {0.25, 0.125}, {-0.375, 0}, {0, -0.375}, {0, 0.375}}
	for turn := range rows {
		d := NewDisk()
		ids := Must(d.Insert(slices.Concat(slices.Concat(rows[turn:], rows[:turn])...)))
		ids = slices.Concat(ids[len(rows)-turn:], ids[:len(rows)-turn])
		events := Must(d.Sweep(site.Stop{Radius: math.Inf(1)})).Events
		var got []string
		for i, kind := range events.Kinds {
			if kind != uint32(sweep.StructureEvent) {
				got = append(got, Key(events.Sites[3*i:][:3]...))
			}
		}
		reaches := func(i int) string { return Key(ids[i], site.None, site.None) }
		want := []string{reaches(0), reaches(1), reaches(2), Key(ids[:3]...), reaches(3), reaches(4), reaches(5)}
		if !slices.Equal(got[:len(want)], want) {
			t.Errorf("turn %d: the events are %v, want %v", turn, got, want)
		}
	}
}

func TestSitesNearlyAsFarOutComeInTheirExactOrder(t *testing.T) {
	// These radii have a hyperbolic sine just above 1, where the keys of the first, rough sort change.
	for step := range 64 {
		radius := math.Sqrt2 - 1 + float64(step)*0x1p-54
		d, sites := filled(NewDisk(), 20, func(i float64) (x, y float64) { return radius * math.Cos(i), radius * math.Sin(i) })
		events, last := Must(d.Sweep(site.Stop{Radius: math.Inf(1)})).Events, LongOf(0)
		for i, kind := range events.Kinds {
			if kind != uint32(sweep.SiteEvent) {
				continue
			}
			row := sites[events.Sites[3*i]]
			squared := LongOf(row[0]).Times(LongOf(row[0])).Plus(LongOf(row[1]).Times(LongOf(row[1])))
			if squared.Minus(last).Sign() < 0 {
				t.Fatalf("%v comes after a site that is farther out", row)
			}
			last = squared
		}
	}
}

// The circle events of such sites have radii whose bounds all overlap.
func TestSweepOfSitesNearlyOnOneCircle(t *testing.T) {
	for round := range Rounds(40) {
		d, _ := filled(NewDisk(), 5+round, func(i float64) (x, y float64) {
			sin, cos := math.Sincos(i*i + float64(round))
			return 0.4 + 0.3*cos, 0.1 + 0.3*sin
		})
		sameAsSweep(t, d)
	}
}

// A Voronoi vertex misses being as near to the corners of its triangle only by its rounding.
func TestNearestAtPolarVoronoiVerticesIsExact(t *testing.T) {
	d, sites := filled(NewPolar(), Rounds(60), func(i float64) (r, angle float64) { return 0.1 + 2*math.Mod(i*math.Phi, 1), i })
	places := map[site.ID]place{}
	for id, row := range sites {
		places[id] = space{}.place(row)
	}
	vertices, triangles := Must(d.Voronoi()).Vertices, Must(d.Extract(site.Triangles)).Triangles
	nearest, _, err := d.Nearest(vertices)
	if err != nil || len(nearest) == 0 {
		t.Fatalf("%d vertices: %v", len(nearest), err)
	}
	for i, got := range nearest {
		q := space{}.place(vertices[2*i:])
		cosh := func(id site.ID) long {
			return q.t.times(places[id].t).minus(q.x.times(places[id].x)).minus(q.y.times(places[id].y))
		}
		if want := slices.MinFunc(triangles[3*i:][:3], func(a, b site.ID) int { return cosh(a).Cmp(cosh(b).Float) }); got != want {
			t.Fatalf("the nearest to %v is %d, not %d", vertices[2*i:][:2], want, got)
		}
	}
}

func TestPolarVoronoiVerticesFarOut(t *testing.T) {
	for _, far := range []float64{2, 36, 298} {
		d, _ := filled(NewPolar(), 50, func(i float64) (r, angle float64) {
			return far + 2*math.Mod(i*math.Phi, 1), 5 * math.Exp(-far) * (math.Mod(i*math.Sqrt2, 1) - 0.5)
		})
		v := Must(d.Voronoi())
		for i, radius := range v.Radii {
			if found, err := d.Locate(v.Vertices[2*i:][:2]); err == nil && math.Abs(found.Distance/radius-1) > 1e-9 {
				t.Errorf("at %v, vertex %d is %v from a site, and has the radius %v", far, i, found.Distance, radius)
			}
		}
		if len(v.Radii) < 50 {
			t.Errorf("only %d vertices", len(v.Radii))
		}
	}
}
