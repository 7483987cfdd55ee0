package predicates

import "math"

// HalfPlane is a table of points in the upper half-plane.
type HalfPlane struct{ Plane }

// NewHalfPlane returns an empty table. See Plane.Stretch.
func NewHalfPlane(stretch float64) *HalfPlane { return &HalfPlane{Plane{Stretch: stretch}} }

// Inside reports whether y > 0, which floats decide exactly.
func (h *HalfPlane) Inside(p Point) bool { return p.Y > 0 }

// Spread implements Model. It is within 13u: at worst a difference carries u, the
// mean 3u and their quotient u, all doubled by the square, which with the sum adds 2u.
func (h *HalfPlane) Spread(a, b Index) float64 {
	s, t := h.Points[a], h.Points[b]
	dx, dy, heights := s.X-t.X, s.Y-t.Y, s.Y*t.Y
	if !(heights > 0x1p-100 && heights < 0x1p100) {
		mean := math.Sqrt(s.Y) * math.Sqrt(t.Y)
		if mean < underflowSlack {
			return math.NaN()
		}
		dx, dy, heights = dx/mean, dy/mean, 1
	}
	return inRange((h.Stretch*dx*dx + dy*dy) / (4 * heights))
}

// Frame implements Model. The point at infinity lies straight up.
//
// It is within 15u of its length, sinh d. The first coordinate is within 4u. The second is a sum
// of two parts, neither of which exceeds sinh d: the one in dx² is at most cosh d − 1, and the one in dy
// is the hyperbolic sine of the distance between the two heights. They are within 7u and 4u.
func (h *HalfPlane) Frame(anchor, v Index) (x, y float64) {
	a, z := h.Points[anchor], h.Points[v]
	dx, dy := z.X-a.X, z.Y-a.Y
	across := dx / z.Y
	return math.Sqrt(h.Stretch) * across, (h.Stretch*across*(dx/a.Y) + dy/z.Y + dy/a.Y) / 2
}

func (h *HalfPlane) weight(r ring, a Index) num { return twice(r, r.Float(h.Points[a].Y)) }

func (h *HalfPlane) lift(r ring, anchor, v Index) lifted {
	a, z := h.Points[anchor], h.Points[v]
	dx, y, height := r.Diff(z.X, a.X), r.Float(z.Y), r.Float(a.Y)
	far, own := h.squaredLength(r, dx, y), r.Mul(height, height)
	return lifted{
		t: r.Add(far, own),
		x: twice(r, r.Mul(dx, height)),
		y: r.Sub(far, own),
		w: twice(r, r.Mul(y, height)),
	}
}
