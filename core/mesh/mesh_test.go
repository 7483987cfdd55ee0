package mesh

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/core/order"
	"emptycircle/predicates"
)

// counting hides the static filter, so that every sign is a call, and counts the calls.
type counting struct {
	*predicates.Plane
	calls int
}

func (c *counting) Sketch() predicates.Sketch { return predicates.Sketch{} }

func (c *counting) Side(a, b, p Vertex) int {
	c.calls++
	return c.Plane.Side(a, b, p)
}

func (c *counting) InCircle(a, b, d, p Vertex) int {
	c.calls++
	return c.Plane.InCircle(a, b, d, p)
}

func (c *counting) Compare(a, b Vertex) int {
	c.calls++
	return c.Plane.Compare(a, b)
}

// table returns points in Hilbert order, after Infinity.
func table(n int, point func(i float64) (x, y float64)) (*predicates.Plane, []Vertex) {
	var rows []float64
	for i := range n {
		x, y := point(float64(i))
		rows = append(rows, x, y)
	}
	plane := &predicates.Plane{Stretch: 1, Points: []predicates.Point{{X: math.NaN()}}}
	var vertices []Vertex
	for _, row := range order.Hilbert(rows, 2) {
		vertices = append(vertices, Vertex(len(plane.Points)))
		plane.Points = append(plane.Points, predicates.Point{X: rows[2*row], Y: rows[2*row+1]})
	}
	return plane, vertices
}

type countingSphere struct {
	*predicates.Sphere
	calls int
}

func (c *countingSphere) InCircle(a, b, d, p Vertex) int {
	c.calls++
	return c.Sphere.InCircle(a, b, d, p)
}

// Rounding puts the points of one circle on a few levels, and the outer levels are fans.
func TestWalksOnAFlatHullStayShort(t *testing.T) {
	const n = 120_000
	random := rand.New(rand.NewPCG(3, 3))
	kernel, vertices := &countingSphere{Sphere: &predicates.Sphere{Weighted: true, Rows: make([]predicates.Vec, 1)}}, make([]Vertex, n)
	for i := range vertices {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / n)
		vertices[i], kernel.Rows = Vertex(i+1), append(kernel.Rows, predicates.Vec{X: cos, Y: sin, Z: 0.5 + 0x1p-53*float64(random.IntN(4))})
	}
	for _, row := range kernel.Rows {
		kernel.Units = append(kernel.Units, row.Unit())
	}
	m := New(kernel)
	m.Hide = func(v Vertex) { t.Errorf("%d is hidden", v) }
	m.InsertAll(vertices, nil)
	if kernel.calls > 18*n {
		t.Errorf("it takes %d signs for each vertex", kernel.calls/n)
	}
}

// Slots are reused at other places, so the directory's guesses are often stale.
func TestEditsOfALargeMesh(t *testing.T) {
	const n = 2 * leastForDirectory
	random := rand.New(rand.NewPCG(2, 2))
	point := func(float64) (x, y float64) { return float64(random.IntN(150)), float64(random.IntN(150)) }
	plane, vertices := table(n, point)
	m, at := New(plane), map[predicates.Point]Vertex{}
	for round := range 4 * n {
		v := vertices[round%n]
		if at[plane.Points[v]] == v {
			m.Remove(v)
			delete(at, plane.Points[v])
		}
		plane.Points[v].X, plane.Points[v].Y = point(0)
		if at[plane.Points[v]] == Infinity {
			at[plane.Points[v]] = v
		}
		if got := m.Insert(v); got != at[plane.Points[v]] {
			t.Fatalf("round %d: %d is inserted as %d, not %d", round, v, got, at[plane.Points[v]])
		}
	}
	validate(t, m, plane)
	if m.Len() != len(at) || m.directory.cells == nil {
		t.Errorf("%d vertices at %d places, with %d cells", m.Len(), len(at), len(m.directory.cells))
	}
}

// The work is counted in signs, not timed. Anything quadratic would be far past the bounds.
func TestWorkStaysNearLinear(t *testing.T) {
	n := testkit.Rounds(4000)
	random := rand.New(rand.NewPCG(1, 1))
	for _, c := range []struct {
		name  string
		point func(i float64) (x, y float64)
	}{
		{"random", func(float64) (x, y float64) { return random.Float64(), random.Float64() }},
		{"grid", func(i float64) (x, y float64) { return math.Mod(i, 64), math.Floor(i / 64) }},
		{"line", func(i float64) (x, y float64) { return i, 2 * i }},
		{"circle", func(i float64) (x, y float64) { return math.Cos(i), math.Sin(i) }},
		{"star", func(i float64) (x, y float64) { return min(i, 1) * math.Cos(i), min(i, 1) * math.Sin(i) }},
		{"cluster", func(i float64) (x, y float64) {
			return random.Float64() * max(1e12-1e11*i, 1), random.Float64() * max(1e12-1e11*i, 1)
		}},
	} {
		plane, vertices := table(n, c.point)
		kernel := &counting{Plane: plane}
		m := New(kernel)
		step := func(what string, most int, work func()) {
			kernel.calls = 0
			work()
			if kernel.calls > most*n {
				t.Errorf("%s: %s takes %d signs for each vertex", c.name, what, kernel.calls/n)
			}
			validate(t, m, plane)
		}
		step("bulk insertion", 45, func() { m.InsertAll(vertices, func(v, _ Vertex) { t.Errorf("%d repeats", v) }) })
		random.Shuffle(n, func(i, j int) { vertices[i], vertices[j] = vertices[j], vertices[i] })
		step("finding", 200, func() {
			for _, v := range vertices {
				if m.Find(v) != v {
					t.Fatalf("%s: vertex %d is lost", c.name, v)
				}
			}
		})
		step("removal", 30, func() {
			for _, v := range vertices[3:] {
				m.Remove(v)
			}
		})
		step("single insertion", 200, func() {
			for _, v := range vertices[3:] {
				m.Insert(v)
			}
		})
	}
}

// finite holds the mesh to never asking its kernel about Infinity.
type finite struct {
	*predicates.Plane
	t *testing.T
}

func (f finite) InCircle(a, b, c, d Vertex) int {
	if min(a, b, c, d) == Infinity {
		f.t.Fatalf("the kernel is asked about %d, %d, %d, %d", a, b, c, d)
	}
	return f.Plane.InCircle(a, b, c, d)
}

// Thin lattices have sites inside the sides of their hull, and fall back to chains.
func TestEveryEditOfASmallLattice(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range testkit.Rounds(160) {
		plane, vertices := table(12, func(float64) (x, y float64) { return float64(random.IntN(6)), float64(random.IntN(1 + round%4)) })
		m := New(finite{plane, t})
		vertices = slices.DeleteFunc(vertices, func(v Vertex) bool { return m.Insert(v) != v })
		random.Shuffle(len(vertices), func(i, j int) { vertices[i], vertices[j] = vertices[j], vertices[i] })
		for _, v := range vertices {
			validate(t, m, plane)
			m.Remove(v)
		}
	}
}

// The first site is inside a side of the hull, and has all the others round it.
func TestRemovingAHubFromASideOfTheHull(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 1))
	for round := range testkit.Rounds(200) {
		plane := &predicates.Plane{Stretch: 1, Points: []predicates.Point{{X: math.NaN()}, {}, {X: -20}, {X: 20}}}
		for range 1 + round%40 {
			sin, cos := math.Sincos(math.Pi * random.Float64())
			plane.Points = append(plane.Points, predicates.Point{X: math.Round(20 * cos), Y: math.Ceil(20 * sin)})
		}
		m := New(finite{plane, t})
		for _, i := range random.Perm(len(plane.Points) - 1) {
			m.Insert(Vertex(i + 1))
		}
		m.Remove(1)
		validate(t, m, plane)
	}
}

func TestBisectionFindsTheLeastNeighbourOfAHub(t *testing.T) {
	const n, hub = 2 * hubDegree, 1
	plane := &predicates.Plane{Stretch: 1, Points: []predicates.Point{{X: math.NaN()}, {}}}
	for i := range n {
		sin, cos := math.Sincos(float64(i))
		plane.Points = append(plane.Points, predicates.Point{X: cos, Y: sin})
	}
	m := New(plane)
	m.InsertAll(firstVertices(n+1), nil)
	for want, spoke := range m.Spokes(hub) {
		// A linear function falls and rises once round the circle.
		p := plane.Points[m.Target(spoke)]
		depth := func(v Vertex) float64 { return -p.X*plane.Points[v].X - p.Y*plane.Points[v].Y }
		for _, finger := range []int{-1, 0, want, (want + 1) % n, (want + n - 1) % n} {
			if got := m.Least(hub, finger, func(a, b Vertex) int { return cmp.Compare(depth(a), depth(b)) }); got != want {
				t.Errorf("from %d it finds %d, not %d", finger, got, want)
			}
		}
	}
}

func TestTheSpokesOfAHubFollowEveryEdit(t *testing.T) {
	const n, hub = 3 * hubDegree, 1
	plane, rows := &predicates.Plane{Stretch: 1, Points: []predicates.Point{{X: math.NaN()}, {}}}, []predicates.Vec{{Z: 2}}
	for i := range n - 1 {
		sin, cos := math.Sincos(float64(i))
		plane.Points, rows = append(plane.Points, predicates.Point{X: cos, Y: sin}), append(rows, predicates.Vec{X: cos, Y: sin, Z: 1})
	}
	cone := New(sphereTable(rows, true))
	cone.Hide = func(v Vertex) { t.Errorf("%d is hidden", v) }
	for name, m := range map[string]*Mesh{"plane": New(plane), "cone": cone} {
		check := func(edit string) {
			if spokes := m.Spokes(hub); len(spokes) != m.Len()-1 || !slices.Equal(spokes, slices.Collect(m.Around(hub))) {
				t.Errorf("%s: after %s the hub has %d spokes to %d others", name, edit, len(spokes), m.Len()-1)
			}
		}
		vertices := firstVertices(n)
		m.InsertAll(vertices[:n/2], nil)
		check("the first insertion")
		m.InsertAll(vertices[n/2:n-1], nil)
		check("a bulk insertion")
		m.Insert(n)
		check("a single insertion")
		m.Remove(2)
		check("a removal")
	}
}

// BenchmarkInsert compares the loops of filter.go with the general ones.
func BenchmarkInsert(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	plane, vertices := table(300_000, func(float64) (x, y float64) { return random.Float64(), random.Float64() })
	for name, kernel := range map[string]Kernel{"filtered": plane, "calls": &counting{Plane: plane}} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				New(kernel).InsertAll(vertices, nil)
			}
		})
	}
}
