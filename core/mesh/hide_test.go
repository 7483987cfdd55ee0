package mesh

import (
	"math/rand/v2"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/predicates"
)

// checkHull inserts rows, the first half in bulk, and holds the mesh to being their convex hull.
func checkHull(t *testing.T, rows []predicates.Vec) {
	t.Helper()
	sphere, vertices := sphereTable(rows, true), firstVertices(len(rows))
	m, exact := New(sphere), newExactHull(sphere)
	var hidden []Vertex
	m.Hide = func(v Vertex) { hidden = append(hidden, v) }
	m.InsertAll(vertices[:len(rows)/2], nil)
	validateClosed(t, m, exact)
	for _, v := range vertices[len(rows)/2:] {
		m.Insert(v)
	}
	validateClosed(t, m, exact)
	if len(hidden) == 0 || len(hidden)+m.Len() != len(rows) {
		t.Fatalf("of %d rows, %d are hidden and %d show", len(rows), len(hidden), m.Len())
	}
	// The last to be hidden are the nearest to the surface.
	for _, v := range hidden[max(len(hidden)-20, 0):] {
		for triangle := range Triangle(m.Slots()) {
			if a, b, c := m.Corners(triangle); !m.IsGhost(triangle) && exact.beyond(a, b, c, v) > 0 {
				t.Fatalf("%d is hidden, but lies beyond %d, %d, %d", v, a, b, c)
			}
		}
	}
}

// Later rows swallow the earlier, among them the pole and vertices of the samples.
func TestAGrowingHullHidesWhatItSwallows(t *testing.T) {
	random, rows := rand.New(rand.NewPCG(1, 1)), make([]predicates.Vec, 600)
	for i := range rows {
		rows[i] = randomDirection(random).Scale(float64(1 + i/150))
	}
	checkHull(t, rows)
}

// Whether a row shows depends on its rounding alone.
func TestRowsNearlyInAFaceAreHiddenExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range testkit.Rounds(20) {
		rows := []predicates.Vec{randomDirection(random), randomDirection(random), randomDirection(random), randomDirection(random)}
		for i := range 60 {
			a, b, c := rows[i%4], rows[(i+1)%4], rows[(i+2)%4]
			rows = append(rows, a.Add(b.Sub(a).Scale(random.Float64()/2)).Add(c.Sub(a).Scale(random.Float64()/2)))
		}
		checkHull(t, rows)
	}
}
