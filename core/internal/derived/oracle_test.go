package derived_test

// The definitions, by brute force in rational arithmetic. On every surface a site is a vector (X, Y, Z) with
// Z² + κ(stretch·X² + Y²) = 1, and which site is nearer to a point is linear in the point.

import (
	"math"
	"math/big"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core"
	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // arithmetic reads better unqualified
	"emptycircle/core/site"
)

func TestMain(m *testing.M) {
	Seed(24)
	os.Exit(m.Run())
}

type vec [3]Q

func (p vec) plus(q vec) vec  { return vec{p[0].Plus(q[0]), p[1].Plus(q[1]), p[2].Plus(q[2])} }
func (p vec) times(k Q) vec   { return vec{p[0].Times(k), p[1].Times(k), p[2].Times(k)} }
func (p vec) minus(q vec) vec { return p.plus(q.times(Of(-1))) }
func (p vec) dot(q vec) Q     { return p[0].Times(q[0]).Plus(p[1].Times(q[1])).Plus(p[2].Times(q[2])) }

func (p vec) cross(q vec) vec {
	minor := func(i, j int) Q { return p[i].Times(q[j]).Minus(p[j].Times(q[i])) }
	return vec{minor(1, 2), minor(2, 0), minor(0, 1)}
}

func (p vec) isZero() bool { return p[0].Sign() == 0 && p[1].Sign() == 0 && p[2].Sign() == 0 }

// root is exact for a square, and otherwise has 200 bits.
func root(x Q) Q {
	above, below := new(big.Int).Sqrt(x.Num()), new(big.Int).Sqrt(x.Denom())
	if r := (Q{Rat: new(big.Rat).SetFrac(above, below)}); r.Times(r).Vs(x) == 0 {
		return r
	}
	square := new(big.Float).SetPrec(200).SetRat(x.Rat)
	r, _ := square.Sqrt(square).Rat(nil)
	return Q{Rat: r}
}

// place is a site: its point, and the vector whose product with any point grows with the distance to it.
type place struct{ point, cost vec }

type space struct {
	title, name        string
	curvature, stretch float64
	// lift returns X, Y and half the squared chord from (0, 0, 1).
	lift   func(row []float64) (x, y, drop Q)
	points []*rapid.Generator[[]float64]
}

func (s *space) fresh() core.Diagram {
	return Must(core.New(s.name, core.Options{Curvature: &s.curvature}))
}

func (s *space) place(row []float64) place {
	x, y, drop := s.lift(row)
	return place{vec{x, y, Of(1).Minus(Of(s.curvature).Times(drop))}, vec{x.Times(Of(-s.stretch)), y.Times(Of(-1)), drop}}
}

// product is the surface's own.
func (s *space) product(p, q vec) Q {
	return p[2].Times(q[2]).Plus(Of(s.curvature).Times(Of(s.stretch).Times(p[0]).Times(q[0]).Plus(p[1].Times(q[1]))))
}

func (s *space) holds(p vec) bool {
	return !p.isZero() && (s.curvature > 0 || (p[2].Sign() > 0 && s.product(p, p).Sign() > 0))
}

// chord returns the squared one.
func chord(a, b place) Q { return a.point.dot(b.cost.minus(a.cost)).Times(Of(2)) }

// distance is from any multiple of a point.
func (s *space) distance(p vec, to place) float64 {
	p = p.times(Of(1).Over(root(s.product(p, p))))
	step := p.minus(to.point)
	square := Of(s.stretch).Times(step[0]).Times(step[0]).Plus(step[1].Times(step[1]))
	if s.curvature == 0 {
		return root(square).Float()
	}
	k := math.Sqrt(math.Abs(s.curvature))
	half := root(square.Plus(step[2].Times(step[2]).Over(Of(s.curvature)))).Float() * k / 2
	if s.curvature < 0 {
		return 2 * math.Asinh(half) / k / math.Sqrt(s.stretch)
	}
	sum := p.plus(to.point)
	return 2 * math.Atan2(half, root(s.product(sum, sum)).Float()/2) / k
}

func stereographic(curvature, scale float64) func([]float64) (x, y, drop Q) {
	return func(row []float64) (x, y, drop Q) {
		x, y = Of(row[0]).Times(Of(scale)), Of(row[1]).Times(Of(scale))
		square := x.Times(x).Plus(y.Times(y))
		w := Of(1).Plus(square.Times(Of(curvature)).Over(Of(4)))
		return x.Over(w), y.Over(w), square.Over(w).Over(Of(2))
	}
}

func upperHalf(stretch float64) func([]float64) (x, y, drop Q) {
	return func(row []float64) (x, y, drop Q) {
		u, v := Of(row[0]), Of(row[1])
		square := Of(stretch).Times(u).Times(u).Plus(v.Times(v))
		return u.Over(v), square.Minus(Of(1)).Over(v.Plus(v)), square.Plus(Of(1)).Over(v.Plus(v)).Minus(Of(1))
	}
}

// direction rounds one whose length is irrational to a rational point of the sphere, far nearer than any tie of the tests.
func direction(row []float64) (x, y, drop Q) {
	p := vec{Of(row[0]), Of(row[1]), Of(row[2])}
	length := root(p.dot(p))
	if length.Times(length).Vs(p.dot(p)) == 0 {
		return p[0].Over(length), p[1].Over(length), Of(1).Minus(p[2].Over(length))
	}
	rounded := func(q Q) Q { return Of(q.Float()).Plus(Of(q.Minus(Of(q.Float())).Float())) }
	u, v := rounded(p[0].Over(length.Plus(p[2]))), rounded(p[1].Over(length.Plus(p[2])))
	square := u.Times(u).Plus(v.Times(v))
	k := Of(2).Over(Of(1).Plus(square))
	return u.Times(k), v.Times(k), square.Times(k)
}

// lattice draws rows from a small grid of whole numbers, which tie in every way.
func lattice(columns, rows int, place func(i, j float64) []float64) *rapid.Generator[[]float64] {
	return rapid.Custom(func(t *rapid.T) []float64 {
		return place(float64(rapid.IntRange(0, columns-1).Draw(t, "i")), float64(rapid.IntRange(0, rows-1).Draw(t, "j")))
	})
}

// scattered draws rows from two numbers that lie evenly between 0 and 1.
func scattered(place func(u, v float64) []float64) *rapid.Generator[[]float64] {
	return lattice(1<<20, 1<<20, func(i, j float64) []float64 {
		return place(math.Mod((i+j+1)*math.Phi, 1), math.Mod((j+1)*math.Sqrt2+i*i*0.0137, 1))
	})
}

// inCircle has sets within a radius: ties of all kinds, a line, a circle, random floats, a speck, and sites next to the rim.
func inCircle(radius float64) []*rapid.Generator[[]float64] {
	polar := func(reach, angle float64) []float64 {
		return []float64{radius * reach * math.Cos(angle), radius * reach * math.Sin(angle)}
	}
	var ring [][]float64
	for _, p := range [][2]float64{{5, 0}, {4, 3}, {3, 4}} {
		x, y := p[0]*radius/8, p[1]*radius/8
		ring = append(ring, []float64{x, y}, []float64{-y, x}, []float64{-x, -y}, []float64{y, -x})
	}
	return []*rapid.Generator[[]float64]{
		lattice(4, 4, func(i, j float64) []float64 { return []float64{(i - 2) * radius / 4, (j - 1) * radius / 4} }),
		lattice(7, 1, func(i, _ float64) []float64 { return []float64{(i - 3) * radius / 4, radius / 2} }),
		lattice(7, 1, func(i, _ float64) []float64 { return []float64{0, (i - 3) * radius / 4} }),
		rapid.SampledFrom(ring),
		scattered(func(u, v float64) []float64 { return polar(0.99*v, 7*u) }),
		scattered(func(u, v float64) []float64 { return []float64{radius * (0.3 + 1e-9*u), radius * (0.5 + 1e-9*v)} }),
		scattered(func(u, v float64) []float64 { return polar(1-1e-13-1e-12*v, 1+1e-12*u) }),
		scattered(func(u, v float64) []float64 { return polar(1-math.Pow(10, -1-8*v), 7*u) }),
	}
}

var upperPoints = []*rapid.Generator[[]float64]{
	lattice(5, 4, func(i, j float64) []float64 { return []float64{i, j + 1} }),
	lattice(7, 2, func(i, j float64) []float64 { return []float64{i, 2 - j} }),
	scattered(func(u, v float64) []float64 { return []float64{4 * u, v + 0.01} }),
	scattered(func(u, v float64) []float64 { return []float64{u, math.Pow(10, -9*v)} }),
}

func spherePoints() []*rapid.Generator[[]float64] {
	var all, equator, parallel [][]float64
	for x := -5.0; x <= 5; x++ {
		for y := -5.0; y <= 5; y++ {
			for z := -3.0; z <= 3; z++ {
				if x*x+y*y+z*z == 9 {
					all = append(all, []float64{x, y, z})
				}
			}
			if x*x+y*y == 25 {
				equator, parallel = append(equator, []float64{x, y, 0}), append(parallel, []float64{x, y, 12})
			}
		}
	}
	return []*rapid.Generator[[]float64]{
		rapid.SampledFrom(all), rapid.SampledFrom(equator), rapid.SampledFrom(parallel),
		rapid.SampledFrom(append(equator[:8:8], []float64{0, 0, 1})),
		scattered(func(u, v float64) []float64 { return []float64{math.Cos(7 * u), math.Sin(7 * u), 4*v - 2} }),
		scattered(func(u, v float64) []float64 { return []float64{1, 2 + 1e-7*u, 3 + 1e-7*v} }),
	}
}

func plane(title string, curvature, radius float64) space {
	return space{title, "xy", curvature, 1, stereographic(curvature, 1), inCircle(radius)}
}

var spaces = []space{
	plane("flat", 0, 4), plane("tiny", 0, 0x1p-500), plane("huge", 0, 0x1p480),
	plane("saddle", -0.25, 4), plane("nearly flat saddle", -1e-20, 4),
	plane("round", 1, 4), plane("nearly flat round", 1e-20, 4), plane("tight", 1e6, 4),
	{"disk", "disk", -1, 1, stereographic(-1, 2), inCircle(1)},
	{"halfplane", "halfplane", -1, 1, upperHalf(1), upperPoints},
	{"gaussian", "gaussian", -1, 0.5, upperHalf(0.5), upperPoints},
	{"sphere", "sphere", 1, 1, direction, spherePoints()},
}

// sample is a small diagram beside the exact places of its sites.
type sample struct {
	*space
	core.Diagram
	ids    []site.ID
	rows   Sites
	places map[site.ID]place
	point  *rapid.Generator[[]float64]
}

// inEverySpace checks a property on sets of up to so many sites, of each kind.
func inEverySpace(t *testing.T, most int, check func(*rapid.T, *sample)) {
	for i := range spaces {
		s := &spaces[i]
		t.Run(s.title, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				point, count := rapid.SampledFrom(s.points).Draw(t, "kind"), most-rapid.IntRange(0, most-1).Draw(t, "fewer")
				d := s.fresh()
				Must(d.Insert(slices.Concat(rapid.SliceOfN(point, count+1, count+1).Draw(t, "rows")...)))
				// A removal leaves vacant slots behind.
				if d.Len() > 1 {
					Must(0, d.Remove(0))
				}
				check(t, s.sampleOf(d, point))
			})
		})
	}
}

func (s *space) sampleOf(d core.Diagram, point *rapid.Generator[[]float64]) *sample {
	ids, _ := d.Points()
	made := &sample{s, d, ids, Sites{}, map[site.ID]place{}, point}
	for _, id := range ids {
		made.rows[id] = Must(d.Point(id))
		made.places[id] = s.place(made.rows[id])
	}
	return made
}

// compare orders sites by coordinates, which on the sphere are those of directions.
func (s *sample) compare(a, b site.ID) int {
	if s.name != "sphere" {
		return slices.Compare(s.rows[a], s.rows[b])
	}
	p, q := s.places[a].point, s.places[b].point
	return slices.CompareFunc(p[:], q[:], Q.Vs)
}

// charts returns convex polygons that cover the surface.
func (s *space) charts() (charts [][]vec) {
	square := func(centre, u, v vec) []vec {
		return []vec{centre.plus(u).plus(v), centre.minus(u).plus(v), centre.minus(u).minus(v), centre.plus(u).minus(v)}
	}
	size := Of(0x1p700)
	if s.curvature != 0 {
		size = Of(math.Ldexp(2, math.Ilogb(1/math.Sqrt(math.Abs(s.curvature)))))
	}
	x, y, z := vec{size, Of(0), Of(0)}, vec{Of(0), size, Of(0)}, vec{Of(0), Of(0), Of(1)}
	if s.curvature <= 0 {
		return [][]vec{square(z, x, y)}
	}
	for _, axes := range [][3]vec{{z, x, y}, {x, y, z}, {y, z, x}} {
		charts = append(charts, square(axes[0], axes[1], axes[2]), square(axes[0].times(Of(-1)), axes[2], axes[1]))
	}
	return charts
}

// region returns the parts with an area of the points to which some sites are the nearest.
func (s *sample) region(own []site.ID) (parts [][]vec) {
	for _, polygon := range s.charts() {
		for _, inner := range own {
			for _, outer := range s.ids {
				if !slices.Contains(own, outer) {
					polygon = clip(polygon, s.places[outer].cost.minus(s.places[inner].cost))
				}
			}
		}
		if len(polygon) > 2 && s.meets(polygon) {
			parts = append(parts, polygon)
		}
	}
	return parts
}

func clip(polygon []vec, normal vec) (kept []vec) {
	for i, p := range polygon {
		q := polygon[(i+1)%len(polygon)]
		from, to := p.dot(normal), q.dot(normal)
		if from.Sign() >= 0 {
			kept = append(kept, p)
		}
		if from.Sign()*to.Sign() < 0 {
			kept = append(kept, p.plus(q.minus(p).times(from.Over(from.Minus(to)))))
		}
	}
	if len(kept) < 3 {
		return nil
	}
	return kept
}

// meets reports whether a polygon of a chart has a point of the space.
func (s *space) meets(polygon []vec) bool {
	holdsOrigin := true
	for i, p := range polygon {
		step := polygon[(i+1)%len(polygon)].minus(p)
		if s.holds(p) {
			return true
		}
		// This is the point of the side's line that is nearest the origin.
		share := Of(0).Minus(s.product(p, step).Over(s.product(step, step)))
		if share.Sign() > 0 && share.Vs(Of(1)) < 0 && s.holds(p.plus(step.times(share))) {
			return true
		}
		holdsOrigin = holdsOrigin && p.cross(step)[2].Sign() > 0
	}
	return holdsOrigin
}

// isBounded reports whether no corner is on the rim, or beyond. With cusps, one may be on it.
func (s *space) isBounded(polygon []vec, withCusps bool) bool {
	return !slices.ContainsFunc(polygon, func(p vec) bool {
		sign := s.product(p, p).Sign()
		return sign < 0 || (sign == 0 && !withCusps) || (s.curvature == 0 && max(math.Abs(p[0].Float()), math.Abs(p[1].Float())) == 0x1p700)
	})
}

// area is by Van Oosterom and Strackee's formula, which at curvature 0 is the usual one.
func (s *space) area(parts [][]vec) (area float64) {
	for _, polygon := range parts {
		if !s.isBounded(polygon, true) {
			return math.Inf(1)
		}
		for i := 2; i < len(polygon); i++ {
			a, b, c := polygon[0], polygon[i-1], polygon[i]
			la, lb, lc := root(s.product(a, a)), root(s.product(b, b)), root(s.product(c, c))
			volume := a.dot(b.cross(c)).Times(root(Of(s.stretch)))
			cosines := la.Times(lb).Times(lc).Plus(la.Times(s.product(b, c))).Plus(lb.Times(s.product(a, c))).Plus(lc.Times(s.product(a, b)))
			switch bend := math.Abs(s.curvature); {
			case bend == 0:
				area += 2 * volume.Over(cosines).Float()
			case cosines.Sign() == 0:
				area += math.Pi / bend
			default:
				area += 2 * math.Atan(volume.Times(Of(bend)).Over(cosines).Float()) / bend
			}
		}
	}
	return area / s.stretch
}

func isClose(got, want, tolerance float64) bool {
	return got == want || math.Abs(got-want) <= tolerance*math.Abs(want)
}
