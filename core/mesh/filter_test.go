package mesh

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/predicates"
)

// nearlyDegenerate returns points that miss one line, or one circle of the stretched plane, only by their rounding.
func nearlyDegenerate(random *rand.Rand, round, n int) *predicates.Plane {
	plane := &predicates.Plane{Stretch: [2]float64{1, 0.5}[round/2%2], Points: []predicates.Point{{X: math.NaN()}}}
	scale := [5]float64{1, 1, 1e-20, 1e30, 0x1p-260}[round%5]
	x0, y0, slope := random.Float64()/4, random.Float64()/4, random.Float64()
	for range n {
		y, x := math.Sincos(2 * math.Pi * random.Float64())
		if round%2 == 0 {
			y = slope * x
		}
		plane.Points = append(plane.Points, predicates.Point{X: scale * (x0 + x/math.Sqrt(plane.Stretch)), Y: scale * (y0 + y)})
	}
	return plane
}

// nearlyCoplanar returns rows that miss one circle of the sphere only by their rounding.
func nearlyCoplanar(random *rand.Rand, round, n int) *predicates.Sphere {
	axis := randomDirection(random)
	east := axis.Cross(randomDirection(random)).Unit()
	north, radius := axis.Cross(east), [3]float64{2, 0.5, 1e-3}[round%3]
	rows := make([]predicates.Vec, n)
	for i := range rows {
		sin, cos := math.Sincos(2 * math.Pi * random.Float64())
		rows[i] = axis.Add(east.Scale(radius * cos)).Add(north.Scale(radius * sin))
	}
	return sphereTable(rows, round%2 == 0)
}

func randomDirection(random *rand.Rand) predicates.Vec {
	return predicates.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}.Unit()
}

// sphereTable makes the rows the vertices from 1 on.
func sphereTable(rows []predicates.Vec, weighted bool) *predicates.Sphere {
	sphere := &predicates.Sphere{Weighted: weighted, Rows: make([]predicates.Vec, 1), Units: make([]predicates.Vec, 1)}
	for _, row := range rows {
		sphere.Rows, sphere.Units = append(sphere.Rows, row), append(sphere.Units, row.Unit())
	}
	return sphere
}

func firstVertices(n int) (vertices []Vertex) {
	for v := range Vertex(n) {
		vertices = append(vertices, v+1)
	}
	return vertices
}

// loneTriangle has the corners 1, 2 and 3. Across its edge k lies triangle k + 1, which is all one vertex and ends any walk.
func loneTriangle(outside Vertex) []halfEdge {
	return append([]halfEdge{{1, 3}, {2, 6}, {3, 9}}, slices.Repeat([]halfEdge{{outside, 0}}, 9)...)
}

// A wrong step only makes a walk longer, or endless, so no triangulation would show it.
func TestAWalkInAPlaneTrustsOnlyTrueSigns(t *testing.T) {
	random, steps := rand.New(rand.NewPCG(1, 1)), 0
	for round := range testkit.Rounds(4000) {
		plane := nearlyDegenerate(random, round, 4)
		if round%2 == 0 {
			// Only the first edge is in line with the point.
			plane.Points[3].Y *= 3
		}
		exact, filter := exactPlane{plane}, plane.Sketch()
		e, _, arrived := walkPlane(loneTriangle(Infinity), &filter, 0, 4, unlimited)
		if arrived && exact.inCircle(1, 2, 3, 4) <= 0 {
			t.Fatalf("%v: the last is not in the circle of the others", plane.Points[1:])
		}
		if from := Vertex(e.Triangle()); from > 0 {
			steps++
			if exact.side(from, from%3+1, 4) >= 0 {
				t.Fatalf("%v: the last is not beyond the edge from %d", plane.Points[1:], from)
			}
		}
	}
	if steps < 100 {
		t.Errorf("the filter allowed only %d steps", steps)
	}
}

func TestAWalkOnAClosedSurfaceTrustsOnlyTrueSigns(t *testing.T) {
	const point, pole = 4, 5
	random, steps := rand.New(rand.NewPCG(1, 1)), 0
	for round := range testkit.Rounds(2000) {
		// Only the first edge is on one circle with the point and the pole, and in every fifth round none is.
		sphere := nearlyCoplanar(random, round, 5)
		sphere.Rows[3] = randomDirection(random)
		if round%5 == 0 {
			sphere.Rows[point] = randomDirection(random)
		}
		sphere = sphereTable(sphere.Rows[1:], sphere.Weighted)
		exact, filter := newExactHull(sphere), sphere.Sketch()
		e, _, arrived := walkClosed(loneTriangle(pole), &filter, 0, point, pole, unlimited)
		for from := Vertex(1); from <= 3; from++ {
			crossed := Vertex(e.Triangle()) == from
			steps += bit(crossed)
			if side := exact.beyond(from, from%3+1, pole, point); (arrived && side <= 0) || (crossed && side >= 0) {
				t.Fatalf("%v: the edge from %d has the point on side %d", sphere.Rows[1:], from, side)
			}
		}
	}
	if steps < 50 {
		t.Errorf("the filter allowed only %d steps", steps)
	}
}

// editHalves inserts half of some vertices in bulk and the rest singly, checks the mesh, removes the first half, and checks it again.
func editHalves(m *Mesh, vertices []Vertex, check func()) {
	first, rest := vertices[:len(vertices)/2], vertices[len(vertices)/2:]
	m.InsertAll(first, nil)
	for _, v := range rest {
		m.Insert(v)
	}
	check()
	for _, v := range first {
		m.Remove(v)
	}
	check()
}

// A wrong sign may also show as a search for the cavity that never ends.
func TestNearlyDegeneratePlanesAreDelaunay(t *testing.T) {
	const n = 24
	random := rand.New(rand.NewPCG(1, 1))
	for round := range testkit.Rounds(80) {
		plane, vertices := nearlyDegenerate(random, round, n), firstVertices(n)
		m := New(plane)
		editHalves(m, vertices, func() { validate(t, m, plane) })
	}
}

func TestASearchOnAClosedSurfaceTrustsOnlyTrueSigns(t *testing.T) {
	random, answers := rand.New(rand.NewPCG(1, 1)), 0
	for round := range testkit.Rounds(1000) {
		sphere := nearlyCoplanar(random, round, 4)
		// The last row is off the circle by anything from nothing to thousands of roundings.
		sphere.Rows[4].X += math.Ldexp(random.NormFloat64(), random.IntN(16)-56)
		sphere = sphereTable(sphere.Rows[1:], sphere.Weighted)
		filter, c := sphere.Sketch(), cavity{tail: 1}
		c.grow()
		c.searchClosed(loneTriangle(4), &filter, 4)
		if c.head == 0 {
			continue
		}
		answers++
		if conflict := c.rims == 0; newExactHull(sphere).beyond(1, 2, 3, 4) != 2*bit(conflict)-1 {
			t.Fatalf("%v: that the last is in conflict with the others is not %v", sphere.Rows[1:], conflict)
		}
	}
	if answers < 20 {
		t.Errorf("the filter gave only %d answers", answers)
	}
}

func TestNearlyFlatHullsAreConvex(t *testing.T) {
	const n = 24
	random := rand.New(rand.NewPCG(1, 1))
	for round := range testkit.Rounds(60) {
		sphere, vertices := nearlyCoplanar(random, round, n), firstVertices(n)
		m, exact := New(sphere), newExactHull(sphere)
		editHalves(m, vertices, func() { validateClosed(t, m, exact) })
	}
}
