package sphere

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// geometry stores the rows, and measures between their directions.
type geometry struct {
	*predicates.Sphere
	lonLat  bool
	degrees []predicates.Point
}

func (g *geometry) Width() int {
	if g.lonLat {
		return 2
	}
	return 3
}

func (g *geometry) Check(row []float64) *fault.Error {
	switch {
	case !g.lonLat && g.vector(row) == Vec{}:
		return fault.New(fault.Outside, "the zero vector has no direction. Correct the row or leave it out.")
	case !g.lonLat || math.Abs(row[1]) <= 90:
		return nil
	case math.Abs(row[0]) <= 90 && math.Abs(row[1]) <= 360:
		return fault.New(fault.Outside, "the latitude %v is past a pole. The columns may be swapped: give the longitude first.", row[1])
	}
	return fault.New(fault.Outside, "the latitude %v is past a pole. Give the longitude, then a latitude from −90 to 90.", row[1])
}

func (g *geometry) vector(row []float64) Vec {
	if g.lonLat {
		return predicates.FromDegrees(row[0], row[1])
	}
	return Vec{X: row[0], Y: row[1], Z: row[2]}
}

// appendPoint appends the row of a vector.
func (g *geometry) appendPoint(rows []float64, p Vec) []float64 {
	if g.lonLat {
		lon, lat := p.Degrees()
		return append(rows, lon, lat)
	}
	return append(rows, p.X, p.Y, p.Z)
}

// Order sorts on the faces of an octahedron, with the two hemispheres side by side.
func (g *geometry) Order(rows []float64) []int32 {
	if g.lonLat {
		return order.Hilbert(rows, 2)
	}
	flat := make([]float64, len(rows)/3*2)
	for i := range len(rows) / 3 {
		x, y, z := rows[3*i], rows[3*i+1], rows[3*i+2]
		size := math.Abs(x) + math.Abs(y) + math.Abs(z)
		x, y = x/size, y/size
		flat[2*i], flat[2*i+1] = math.Copysign(1-x-y, z), x-y
	}
	return order.Hilbert(flat, 2)
}

func (g *geometry) Grow(slots int) {
	g.Rows, g.Units = surface.Extend(g.Rows, slots), surface.Extend(g.Units, slots)
	if g.lonLat {
		g.degrees = surface.Extend(g.degrees, slots)
	}
}

func (g *geometry) Set(v mesh.Vertex, row []float64) {
	g.Rows[v] = g.vector(row)
	g.Units[v] = g.Rows[v].Unit()
	if g.lonLat {
		g.degrees[v] = predicates.Point{X: row[0], Y: row[1]}
	}
}

func (g *geometry) AppendRow(rows []float64, v mesh.Vertex) []float64 {
	if g.lonLat {
		return append(rows, g.degrees[v].X, g.degrees[v].Y)
	}
	return g.appendPoint(rows, g.Rows[v])
}

func (g *geometry) Closest(q, best mesh.Vertex, rivals []mesh.Vertex) (mesh.Vertex, bool) {
	if closest, sure := g.QuickClosest(q, best, rivals); sure {
		return closest, false
	}
	return surface.Closest(g.Sphere, g, q, best, rivals)
}

func (g *geometry) AppendCircle(rows []float64, a, b, c mesh.Vertex) (_ []float64, radius float64) {
	centre, radius := g.Cap(a, b, c)
	return g.appendPoint(rows, centre), radius
}

// AppendPlace gives a vector the length of the anchor's, which may be the radius of a user's sphere.
func (g *geometry) AppendPlace(rows []float64, anchor mesh.Vertex, p Vec) []float64 {
	return g.appendPoint(rows, g.Place(anchor, p).Scale(g.Rows[anchor].Dot(g.Units[anchor])))
}

// power is the geometry of power cells: the nearest site has the greatest scalar product.
type power struct {
	*geometry
	// ComparePulls masks the method, which holds for directions only.
	ComparePulls *struct{}
}

func (p power) Closest(q, best mesh.Vertex, rivals []mesh.Vertex) (_ mesh.Vertex, tied bool) {
	for _, rival := range rivals {
		sign := p.CompareDots(q, rival, best)
		tied = tied || sign == 0
		if sign > 0 {
			best = rival
		}
	}
	return best, tied
}
