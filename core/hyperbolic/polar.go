package hyperbolic

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// MaxRadius is the largest radius of a polar site. Up to it, sinh² of any distance is a float.
const MaxRadius = 300

// NewPolar returns an empty diagram whose rows are a radius and an angle in radians.
func NewPolar() *Diagram { return newDiagram(polar{predicates.NewPolar()}, 1) }

type polar struct{ *predicates.Polar }

func (p polar) table() predicates.Model { return p.Polar }

func (polar) Check(row []float64) *fault.Error {
	switch {
	case row[0] < 0:
		return fault.New(fault.Outside, "the radius %v is negative. Give the radius first, then the angle.", row[0])
	case row[0] > MaxRadius:
		return fault.New(fault.Limit, "the radius %v is past the limit of %d. Give the radius first, then the angle in radians.", row[0], MaxRadius)
	}
	return nil
}

func (polar) Order(rows []float64) []int32 {
	flat := make([]float64, len(rows))
	for i := 0; i < len(rows); i += 2 {
		sin, cos := math.Sincos(rows[i+1])
		t := math.Tanh(rows[i] / 2)
		flat[i], flat[i+1] = t*cos, t*sin
	}
	return order.Hilbert(flat, 2)
}

func (p polar) Grow(slots int) {
	growPlane(&p.Plane, slots)
	p.Sites = surface.Extend(p.Sites, slots)
}

func (p polar) Set(v mesh.Vertex, row []float64) {
	p.Sites[v], p.Points[v] = predicates.NewPolarSite(row[0], row[1])
}

func (p polar) AppendRow(rows []float64, v mesh.Vertex) []float64 {
	return append(rows, p.Sites[v].Radius, p.Sites[v].Angle)
}

func (polar) home() []float64 { return []float64{0, 0} }

func (polar) anchorFor(v mesh.Vertex, distance float64) mesh.Vertex {
	return disk{}.anchorFor(v, distance)
}

// place keeps the angle near the anchor's: adding 2π to a small negative angle would lose its digits.
func (p polar) place(anchor mesh.Vertex, spot predicates.Spot) (radius, angle float64) {
	a, along, across := p.Sites[anchor], spot.X, spot.Y
	if a.Radius > 0 {
		sin, cos := math.Sincos(a.Angle)
		if angle = a.Angle; math.Abs(angle) > 4*math.Pi {
			angle = math.Atan2(sin, cos)
		}
		along, across = spot.X.Scale(cos).Add(spot.Y.Scale(sin)), spot.Y.Scale(cos).Sub(spot.X.Scale(sin))
		// Towards the pole height + along cancels, and its conjugate does not.
		ahead := spot.Height().Add(along)
		if along.Sign() < 0 {
			ahead = predicates.Widen(1).Add(across.Square()).Div(spot.Height().Sub(along))
		}
		along = ahead.Mul(predicates.Widen(math.Sinh(a.Radius))).Add(along.Mul(predicates.Widen(math.Exp(-a.Radius))))
	}
	sinh := along.Square().Add(across.Square()).Sqrt()
	if sinh.Sign() == 0 {
		return 0, 0
	}
	return sinh.Asinh(), angle + math.Atan2(across.Div(sinh).Float(), along.Div(sinh).Float())
}

// idealEnd gives (+Inf, angle).
func (p polar) idealEnd(a, b mesh.Vertex) (radius, angle float64) {
	x, y := predicates.Hyperbolic{Model: p.Polar}.IdealEnd(site.Home, a, b, predicates.Fine)
	return math.Inf(1), math.Atan2(y, x)
}
