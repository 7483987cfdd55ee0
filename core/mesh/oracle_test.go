package mesh

// The definition of a Delaunay triangulation, in math/big. Nothing here asks a kernel or the mesh for a sign.

import (
	"slices"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/predicates"
)

type long = testkit.Long

// exactPlane takes signs from the coordinates of a plane.
type exactPlane struct{ table *predicates.Plane }

func (p exactPlane) minus(v, origin Vertex) (x, y long) {
	s, o := p.table.Points[v], p.table.Points[origin]
	return testkit.LongOf(s.X).Minus(testkit.LongOf(o.X)), testkit.LongOf(s.Y).Minus(testkit.LongOf(o.Y))
}

func (p exactPlane) side(a, b, c Vertex) int {
	ax, ay := p.minus(a, c)
	bx, by := p.minus(b, c)
	return ax.Times(by).Minus(ay.Times(bx)).Sign()
}

func (p exactPlane) inCircle(a, b, c, d Vertex) int {
	lifted := func(v Vertex) [3]long {
		x, y := p.minus(v, d)
		return [3]long{x, y, testkit.LongOf(p.table.Stretch).Times(x).Times(x).Plus(y.Times(y))}
	}
	return testkit.Triple(lifted(a), lifted(b), lifted(c)).Sign()
}

func (p exactPlane) compare(a, b Vertex) int {
	s, t := p.table.Points[a], p.table.Points[b]
	return slices.Compare([]float64{s.X, s.Y}, []float64{t.X, t.Y})
}

// isDelaunay reports whether the edge ab may have the triangle abc on its left and bad on its right.
func (p exactPlane) isDelaunay(a, b, c, d Vertex) bool {
	switch {
	case a == Infinity:
		return p.isConvex(c, b, d)
	case b == Infinity:
		return p.isConvex(d, a, c)
	case c == Infinity || d == Infinity:
		return true
	}
	if sign := p.inCircle(a, b, c, d); sign != 0 {
		return sign < 0
	}
	// Of four cocircular sites, the diagonal avoids the greatest.
	greatest := slices.MaxFunc([]Vertex{a, b, c, d}, p.compare)
	return greatest != a && greatest != b
}

// isConvex reports whether the hull may run counter-clockwise from a through b to c. It turns back at the end of a chain.
func (p exactPlane) isConvex(a, b, c Vertex) bool {
	if sign := p.side(a, b, c); sign != 0 {
		return sign > 0
	}
	return a == c || p.compare(a, b) == p.compare(b, c)
}

// exactHull takes signs from the rows of a closed surface, or from their directions.
type exactHull struct{ points [][3]long }

// directionBits is far more than it takes to tell the sign of rows that are not exactly coplanar, in these tests.
const directionBits = 320

func newExactHull(table *predicates.Sphere) exactHull {
	points := make([][3]long, len(table.Rows))
	for v := Infinity + 1; int(v) < len(points); v++ {
		x, y, z := testkit.LongOf(table.Rows[v].X), testkit.LongOf(table.Rows[v].Y), testkit.LongOf(table.Rows[v].Z)
		k := testkit.LongOf(1)
		if !table.Weighted {
			k = x.Times(x).Plus(y.Times(y)).Plus(z.Times(z)).InverseRoot(directionBits)
		}
		points[v] = [3]long{k.Times(x), k.Times(y), k.Times(z)}
	}
	return exactHull{points}
}

// beyond is 1 if d lies on the side from which a, b and c turn counter-clockwise.
func (h exactHull) beyond(a, b, c, d Vertex) int {
	fromA := func(v Vertex) (difference [3]long) {
		for k := range difference {
			difference[k] = h.points[v][k].Minus(h.points[a][k])
		}
		return difference
	}
	return testkit.Triple(fromA(b), fromA(c), fromA(d)).Sign()
}

// validateLayers holds every layer to being a well joined triangulation of a sphere, on the vertices that belong in it.
// It gives checkEdge each edge ab once, with the corners c on its left and d on its right.
func validateLayers(t *testing.T, m *Mesh, checkEdge func(a, b, c, d Vertex) bool) {
	t.Helper()
	base := slices.Collect(m.Vertices)
	for i := range 1 + len(m.samples) {
		l := m.layerAt(i)
		want := slices.DeleteFunc(slices.Clone(base), func(v Vertex) bool { return height(v) < i })
		corners := len(want)
		if l.plane != nil {
			corners++
		}
		if triangles := l.Slots() - len(l.vacant); l.count != len(want) || triangles != max(2*corners-4, 0) {
			t.Fatalf("layer %d should have %d vertices, and has %d with %d triangles", i, len(want), l.count, triangles)
		}
		for e := range Edge(len(l.edges)) {
			twin := l.Twin(e)
			if twin == NoEdge {
				continue
			}
			a, b := l.Origin(e), l.Origin(e.Next())
			if l.Twin(twin) != e || l.Origin(twin) != b || l.Origin(l.Leaving(a)) != a {
				t.Fatalf("layer %d: edge %d is badly joined", i, e)
			}
			if _, belongs := slices.BinarySearch(want, a); !belongs && a != Infinity {
				t.Fatalf("layer %d holds the stray vertex %d", i, a)
			}
			if e < twin && !checkEdge(a, b, l.Origin(e.Prev()), l.Origin(twin.Prev())) {
				t.Fatalf("layer %d: the edge from %d to %d is not Delaunay", i, a, b)
			}
		}
	}
}

func validate(t *testing.T, m *Mesh, table *predicates.Plane) {
	t.Helper()
	plane := exactPlane{table}
	validateLayers(t, m, plane.isDelaunay)
	for triangle := range Triangle(m.Slots()) {
		if a, b, c := m.Corners(triangle); !m.IsGhost(triangle) && plane.side(a, b, c) <= 0 {
			t.Fatalf("the triangle %d, %d, %d is not counter-clockwise", a, b, c)
		}
	}
}

func validateClosed(t *testing.T, m *Mesh, hull exactHull) {
	t.Helper()
	validateLayers(t, m, func(a, b, c, d Vertex) bool { return hull.beyond(a, b, c, d) <= 0 })
	if pole, _ := m.Pair(); m.Slots() > 0 && !m.has(pole) {
		t.Fatalf("the pole %d is no vertex", pole)
	}
}
