package xy

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// geometry stores the rows, and measures between them.
type geometry struct {
	*predicates.Curved
	// signs holds the predicates that only compare spreads.
	signs predicates.Hyperbolic
}

// rimRadius is for a negative curvature.
func rimRadius(curvature float64) float64 { return 2 / math.Sqrt(-curvature) }

func (*geometry) Width() int { return 2 }

func (g *geometry) Check(row []float64) *fault.Error {
	if g.Inside(predicates.Point{X: row[0], Y: row[1]}) {
		return nil
	}
	return fault.New(fault.Outside, "(%v, %v) is not inside the rim, which has radius %.6g at curvature %v. Give points nearer the origin, or a greater curvature.",
		row[0], row[1], rimRadius(g.Curvature), g.Curvature)
}

func (*geometry) Order(rows []float64) []int32 { return order.Hilbert(rows, 2) }

// Grow makes Infinity a NaN, on which every filter gives up.
func (g *geometry) Grow(slots int) {
	g.Points, g.Weights = surface.Extend(g.Points, slots), surface.Extend(g.Weights, slots)
	g.Points[mesh.Infinity].X = math.NaN()
}

func (g *geometry) Set(v mesh.Vertex, row []float64) {
	p := predicates.Point{X: row[0], Y: row[1]}
	g.Points[v], g.Weights[v] = p, g.Weight(p)
}

func (g *geometry) AppendRow(rows []float64, v mesh.Vertex) []float64 {
	return append(rows, g.Points[v].X, g.Points[v].Y)
}

func (g *geometry) Closest(q, best mesh.Vertex, rivals []mesh.Vertex) (mesh.Vertex, bool) {
	if closest, sure := g.QuickClosest(q, best, rivals); sure {
		return closest, false
	}
	return surface.Closest(g.Curved, g, q, best, rivals)
}

func (g *geometry) CompareDistances(a, b, c, d mesh.Vertex) int {
	return g.signs.CompareDistances(a, b, c, d)
}

func (g *geometry) ComparePulls(q, s, a, b mesh.Vertex) int { return g.signs.ComparePulls(q, s, a, b) }

func (g *geometry) GeodesicSide(a, b, c mesh.Vertex) int {
	if g.Curvature == 0 {
		return g.Side(a, b, c)
	}
	return g.signs.GeodesicSide(a, b, c)
}

func (g *geometry) IsHyperbolic(a, b, c mesh.Vertex) (sign, goes int) {
	return g.signs.IsHyperbolic(a, b, c)
}

func (g *geometry) AppendCircle(rows []float64, a, b, c mesh.Vertex) (_ []float64, radius float64) {
	centre, radius := g.Circle(site.Home, a, b, c)
	return g.appendInside(rows, centre), radius
}

func (g *geometry) AppendPlace(rows []float64, anchor mesh.Vertex, p predicates.Vec) []float64 {
	placed := g.Place(anchor, p)
	return append(rows, placed.X, placed.Y)
}

// appendInside brings a point that has been rounded out of the space just back in.
func (g *geometry) appendInside(rows []float64, p predicates.Point) []float64 {
	if !(math.Abs(p.X)+math.Abs(p.Y) <= math.MaxFloat64) {
		p.X, p.Y = max(min(p.X, math.MaxFloat64), -math.MaxFloat64), max(min(p.Y, math.MaxFloat64), -math.MaxFloat64)
	}
	for shrink := 0x1p-53; shrink <= 1 && !g.Inside(p); shrink *= 2 {
		p.X, p.Y = p.X*(1-shrink), p.Y*(1-shrink)
	}
	return append(rows, p.X, p.Y)
}

func (g *geometry) AppendIdeal(rows []float64, a, b mesh.Vertex) []float64 {
	x, y := g.IdealEnd(site.Home, a, b)
	if g.Curvature < 0 {
		x, y = x*rimRadius(g.Curvature), y*rimRadius(g.Curvature)
	}
	return append(rows, x, y)
}
