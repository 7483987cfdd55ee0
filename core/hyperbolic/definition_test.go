package hyperbolic

import (
	"math"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core/internal/marks"
	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // arithmetic reads better unqualified
	"emptycircle/core/site"
)

func TestMain(m *testing.M) {
	Seed(80)
	os.Exit(m.Run())
}

// space gives a row's exact place (t, x, y) on the hyperboloid t² − stretch·x² − y² = 1.
type space struct {
	name    string
	fresh   func() *Diagram
	stretch float64
	lift    func(row []float64) []Q
	points  []*rapid.Generator[[]float64]
}

func liftHalfPlane(stretch float64) func([]float64) []Q {
	return func(row []float64) []Q {
		x, y := Of(row[0]), Of(row[1])
		n, w := Of(stretch).Times(x).Times(x).Plus(y.Times(y)), y.Plus(y)
		return []Q{n.Plus(Of(1)).Over(w), x.Over(y), n.Minus(Of(1)).Over(w)}
	}
}

// lattice draws rows from a small grid of whole numbers, which tie in every way.
func lattice(columns, rows int, place func(i, j float64) []float64) *rapid.Generator[[]float64] {
	return rapid.Custom(func(t *rapid.T) []float64 {
		return place(float64(rapid.IntRange(0, columns-1).Draw(t, "i")), float64(rapid.IntRange(0, rows-1).Draw(t, "j")))
	})
}

// scattered draws rows from two numbers that lie evenly between 0 and 1.
func scattered(place func(u, v float64) []float64) *rapid.Generator[[]float64] {
	return lattice(1<<20, 1<<20, func(i, j float64) []float64 { return place(math.Mod(i*math.Phi, 1), math.Mod(j*math.Sqrt2, 1)) })
}

var upperPoints = []*rapid.Generator[[]float64]{
	lattice(5, 4, func(i, j float64) []float64 { return []float64{i, j + 1} }),
	lattice(7, 1, func(i, _ float64) []float64 { return []float64{i, 2} }),
	scattered(func(u, v float64) []float64 { return []float64{4 * u, v + 0.01} }),
}

var spaces = []space{
	{"disk", NewDisk, 1, func(row []float64) []Q {
		x, y := Of(row[0]), Of(row[1])
		n := x.Times(x).Plus(y.Times(y))
		w := Of(1).Minus(n)
		return []Q{Of(1).Plus(n).Over(w), x.Plus(x).Over(w), y.Plus(y).Over(w)}
	}, []*rapid.Generator[[]float64]{
		lattice(5, 5, func(i, j float64) []float64 { return []float64{(i - 2) / 4, (j - 2) * 0.375} }),
		lattice(6, 2, func(i, j float64) []float64 { return []float64{(i - 2) / 4, j / 4} }),
		lattice(3, 3, func(i, j float64) []float64 { return []float64{0.3 + i*0x1p-54, 0.6 + j*0x1p-53} }),
		scattered(func(u, v float64) []float64 { return []float64{0.99 * v * math.Cos(7*u), 0.99 * v * math.Sin(7*u)} }),
		scattered(func(u, v float64) []float64 {
			return []float64{(1 - 1e-14 - 1e-13*v) * math.Cos(1+1e-13*u), (1 - 1e-14 - 1e-13*v) * math.Sin(1+1e-13*u)}
		}),
	}},
	{"halfplane", NewHalfPlane, 1, liftHalfPlane(1), upperPoints},
	{"gaussian", NewGaussian, 0.5, liftHalfPlane(0.5), upperPoints},
}

// dot is the Lorentz product: the hyperbolic cosine of the distance between two points.
func (s space) dot(p, q []Q) Q {
	return p[0].Times(q[0]).Minus(Of(s.stretch).Times(p[1]).Times(q[1])).Minus(p[2].Times(q[2]))
}

func (s space) distance(p, q []Q) float64 {
	return 2 * math.Asinh(math.Sqrt(s.dot(p, q).Minus(Of(1)).Float()/2)) / math.Sqrt(s.stretch)
}

func minus(p, q []Q) []Q { return []Q{p[0].Minus(q[0]), p[1].Minus(q[1]), p[2].Minus(q[2])} }

// normal returns a vector orthogonal to p and q.
func (s space) normal(p, q []Q) []Q {
	return []Q{Det(p[1:], q[1:]), Det([]Q{p[0], p[2]}, []Q{q[0], q[2]}).Over(Of(s.stretch)), Det(q[:2], p[:2])}
}

// meet returns 1 if the cells of a simplex share a point that is in no other
// cell, 0 if they share only points that are, and −1 if they share none.
func (s space) meet(places map[site.ID][]Q, simplex ...site.ID) int {
	a, b := places[simplex[0]], places[simplex[1]]
	// The bisector is middle + λ·along, inside the plane while λ² < limit.
	middle, along := []Q{a[0].Plus(b[0]), a[1].Plus(b[1]), a[2].Plus(b[2])}, s.normal(a, b)
	limit := Of(0).Minus(s.dot(middle, middle).Over(s.dot(along, along)))
	var low, high, pinned *Q
	for id, c := range places {
		if id == simplex[0] || id == simplex[1] {
			continue
		}
		gain := minus(c, a)
		offset, slope := s.dot(middle, gain), s.dot(along, gain)
		if slope.Sign() == 0 {
			if offset.Sign() < 0 || slices.Contains(simplex, id) {
				return -1
			}
			continue
		}
		switch root := Of(0).Minus(offset.Over(slope)); {
		case slices.Contains(simplex, id):
			pinned = &root
		case slope.Sign() > 0 && (low == nil || root.Vs(*low) > 0):
			low = &root
		case slope.Sign() < 0 && (high == nil || root.Vs(*high) < 0):
			high = &root
		}
	}
	outside := func(root *Q, sign int) bool {
		return root != nil && root.Sign() == sign && root.Times(*root).Vs(limit) >= 0
	}
	below := func(p, q *Q) int {
		if p == nil || q == nil {
			return 1
		}
		return q.Vs(*p)
	}
	if outside(low, 1) || outside(high, -1) || outside(pinned, 1) || outside(pinned, -1) {
		return -1
	}
	return min(below(low, high), below(low, pinned), below(pinned, high))
}

// validate holds a diagram to the definition: the complex is the nerve of the cells.
func (s space) validate(t *rapid.T, d *Diagram, places map[site.ID][]Q) {
	c := Must(d.Extract(site.All))
	have := slices.Concat(Keys(c.Edges, 2, nil), Keys(c.Triangles, 3, nil))
	expect := func(simplex ...site.ID) {
		if m, listed := s.meet(places, simplex...), slices.Contains(have, Key(simplex...)); m != 0 && listed != (m > 0) {
			t.Fatalf("simplex %v: listed is %v", simplex, listed)
		}
	}
	for i, a := range c.Sites {
		for j, b := range c.Sites[:i] {
			expect(a, b)
			for _, third := range c.Sites[:j] {
				expect(a, b, third)
			}
		}
	}
	if counts := []int{len(c.Sites), len(c.Edges) / 2, len(c.Triangles) / 3}; !slices.Equal(counts, d.Counts()) {
		t.Fatalf("the lists have %v simplices, and Euler's formula says %v", counts, d.Counts())
	}
	for tri := range slices.Chunk(c.Triangles, 3) {
		if Det(places[tri[0]], places[tri[1]], places[tri[2]]).Sign() <= 0 {
			t.Fatalf("triangle %v is not counter-clockwise", tri)
		}
	}
	if !slices.Equal(d.marks.Basic(make([]marks.Mark, d.Mesh.Slots())), d.marks.Of[:d.Mesh.Slots()]) {
		t.Fatal("the marks differ from those of the basic scheme")
	}
}

func (s space) validateLocate(t *rapid.T, d *Diagram, places map[site.ID][]Q, point []float64) {
	q, found := s.lift(point), Must(d.Locate(point))
	for id, p := range places {
		if s.dot(q, p).Vs(s.dot(q, places[found.Site])) < 0 {
			t.Fatalf("site %d is nearer to %v than site %d", id, point, found.Site)
		}
	}
	if len(places) > 0 && math.Abs(found.Distance-s.distance(q, places[found.Site])) > 1e-9*found.Distance {
		t.Fatalf("the distance from %v is %v, want %v", point, found.Distance, s.distance(q, places[found.Site]))
	}
	c := Must(d.Extract(site.All))
	holds := func(ids []site.ID) bool {
		a, b := places[ids[0]], places[ids[len(ids)-1]]
		if len(ids) == 3 {
			return min(Det(a, places[ids[1]], q).Sign(), Det(places[ids[1]], b, q).Sign(), Det(b, a, q).Sign()) >= 0
		}
		return Det(a, b, q).Sign() == 0 && s.dot(a, q).Vs(s.dot(a, b)) <= 0 && s.dot(b, q).Vs(s.dot(a, b)) <= 0
	}
	switch inTriangle := slices.ContainsFunc(slices.Collect(slices.Chunk(c.Triangles, 3)), holds); {
	case found.Simplex != nil && !holds(found.Simplex), inTriangle != (len(found.Simplex) == 3),
		found.Simplex == nil && slices.ContainsFunc(slices.Collect(slices.Chunk(c.Edges, 2)), holds):
		t.Fatalf("%v is not in simplex %v", point, found.Simplex)
	}
}

func TestEditsKeepTheDefinition(t *testing.T) {
	for _, s := range spaces {
		t.Run(s.name, rapid.MakeCheck(func(t *rapid.T) {
			point := s.points[rapid.IntRange(0, len(s.points)-1).Draw(t, "kind")]
			same := func(a, b []float64) bool { return s.dot(s.lift(a), s.lift(b)).Vs(Of(1)) == 0 }
			Edit(t, s.fresh, point, same, func(d *Diagram, sites Sites) {
				places := map[site.ID][]Q{}
				for id, row := range sites {
					places[id] = s.lift(row)
				}
				s.validate(t, d, places)
				s.validateLocate(t, d, places, point.Draw(t, "query"))
			})
		}))
	}
}
