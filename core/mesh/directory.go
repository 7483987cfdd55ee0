package mesh

import (
	"math"

	"emptycircle/predicates"
)

// directory guesses a vertex near a point of a plane. A search down the hierarchy misses the
// cache at each of its forty steps, and a walk from a good guess takes three or four.
//
// It remembers the last vertex to fall in each square of a few grids, in one hash table that
// forgets on a collision and never hears of removals. A bad guess only costs time.
type directory struct {
	cells []Vertex
	// fineness is the logarithm of the finest grid's squares to a unit length, in parts of
	// finenessParts. It drifts to where half the points find a vertex in their own square.
	fineness int
}

const (
	finenessParts = 16
	grids         = 5
	// leastForDirectory is the number of vertices from which the mesh outgrows the cache.
	leastForDirectory = 1 << 12
	// guessedSteps is how far a walk from a guess may go.
	guessedSteps = 40
)

// guess enters p, and returns the nearest of the vertices that it replaces, or Infinity if none is near.
func (d *directory) guess(points []predicates.Point, p Vertex, vertices int) Vertex {
	if d.cells == nil {
		d.cells = make([]Vertex, leastForDirectory)
	}
	for len(d.cells) < vertices {
		d.cells = append(d.cells, d.cells...)
	}
	at := points[p]
	// finest is 2 to the power fineness/finenessParts.
	finest := math.Float64frombits(uint64(1023+d.fineness/finenessParts) << 52)
	var met [grids]Vertex
	for i, scale := 0, finest; i < grids; i, scale = i+1, scale/2 {
		column, row := math.Float64bits(math.Floor(at.X*scale)), math.Float64bits(math.Floor(at.Y*scale))
		hash := scramble(scramble(column>>32^column^math.Float64bits(scale)) ^ row>>32 ^ row)
		cell := &d.cells[hash&uint64(len(d.cells)-1)]
		met[i], *cell = *cell, p
	}
	// Distances are in squares of the finest grid.
	best, least := Infinity, float64(int(1)<<grids)
	for _, v := range met {
		distance := (math.Abs(points[v].X-at.X) + math.Abs(points[v].Y-at.Y)) * finest
		if distance < least && v != p {
			best, least = v, distance
		}
	}
	const mostFineness = 900 * finenessParts
	drift := 2*bit(least < 1) - 1
	d.fineness = min(max(d.fineness+drift, -mostFineness), mostFineness)
	return best
}

// shortcut looks for p in the base layer alone, from a guess. That will not do for a vertex that goes into the samples too.
func (m *Mesh) shortcut(p Vertex, filter *predicates.Sketch) (Edge, finding) {
	if filter.Points == nil || m.count < leastForDirectory {
		return NoEdge, gaveUp
	}
	v := m.directory.guess(filter.Points, p, m.count)
	if v == Infinity || height(p) > 0 || !m.has(v) {
		return NoEdge, gaveUp
	}
	return m.walk(m.leaving[v], p, filter, guessedSteps)
}
