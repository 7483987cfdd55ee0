package predicates

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// The distance x of a point of the beach curve from the pole is taken from coth x − 1, which keeps its
// digits both next to the pole and far out. Below, the circle's radius is ρ, and ε is e^−ρ. A site at
// distance r has the lead cosh ρ − cosh r, which is 0 as the circle reaches it, and the height cosh r − ε.
// The curve itself is that of Lemma 3 in Friedrich and others.

// farthestBeach is a radius past which the beach curve moves at half the circle's speed, to the last bit.
// Sites are within 3,000 of the pole.
const farthestBeach = 20_000

// sweepCircle is the growing circle at one radius.
type sweepCircle struct {
	// grown is e^ρ − 1, and decay ε.
	grown num
	decay wide
	// rest is 1 − ε.
	rest wide
}

func (c *Clock) sweepCircle(r ring, radius float64) sweepCircle {
	grown := c.radii.Load(r, radius, 0)
	decay := exact.Widen(1).Div(r.Round(grown).Add(exact.Widen(1)))
	return sweepCircle{grown, decay, r.Round(grown).Mul(decay)}
}

// measure returns the lead and the height of a lifted site. A site that the circle has not reached has no lead.
func (k sweepCircle) measure(r ring, p lifted) (lead, height wide) {
	// cosh ρ − 1 is grown²·ε/2, and cosh r − 1 is rise/w.
	rise, w := r.Sub(p.t, p.w), r.Round(p.w)
	ahead := cross(r, r.Mul(k.grown, k.grown), twice(r, r.Add(k.grown, r.Float(1))), rise, p.w)
	if r.Sign(ahead) > 0 {
		lead = r.Round(ahead).Mul(k.decay).Div(w).Scale(0.5)
	}
	return lead, r.Round(rise).Div(w).Add(k.rest)
}

// Breakpoint returns how far from the pole the beach arc of one point ends and, counter-clockwise, that of
// another starts, when the circle has a radius. Given one point twice, it measures that point's curve at angle 0.
func (c *Clock) Breakpoint(before, after Index, radius float64) float64 {
	if radius > farthestBeach {
		return c.Breakpoint(before, after, farthestBeach) + (radius-farthestBeach)/2
	}
	var over, under wide
	if before == after {
		over, under = c.onAxis(before, radius)
	} else {
		over, under = c.atCrossing(before, after, radius)
	}
	if over.Sign() == 0 {
		return 0
	}
	// e^2x = 1 + 2/(coth x − 1)
	return over.Div(under).Scale(2).Log1p() / 2
}

// onAxis returns 1/(coth x − 1) at angle 0, as a fraction. It is lead/(height − X), for the site's frame X, Y.
func (c *Clock) onAxis(v Index, radius float64) (over, under wide) {
	c.plane().estimate(func(r ring) {
		k, p := c.sweepCircle(r, radius), c.lift(r, c.Pole, v)
		lead, height := k.measure(r, p)
		w := r.Round(p.w)
		x, y := r.Round(p.x).Scale(math.Sqrt(c.plane().Stretch)).Div(w), r.Round(p.y).Div(w)
		over, under = lead, height.Sub(x)
		if x.Sign() > 0 {
			// That cancels, and its conjugate does not.
			under = y.Square().Add(k.decay.Mul(lead).Scale(2)).Div(height.Add(x))
		}
	})
	return over, under
}

// atCrossing is onAxis for a breakpoint: the centre of a circle through two sites that touches the growing one.
//
// With the leads A and B, the haversine σ between the sites, and Δ for the determinant of their frames,
// m = coth x − 1 solves (sinh²ρ·(A − B)² + 4ABσ)·m² − 2h·m + ε²(A − B)² + 4σ(σ + ε(A + B)) = 0, where
// h = ε·sinh ρ·(A − B)² + 2σ(A·height of B + B·height of A). The root of the discriminant is 2Δ√(ABσ).
// Every term is positive, so nothing cancels once A, B, A − B and Δ are known.
func (c *Clock) atCrossing(before, after Index, radius float64) (over, under wide) {
	haversine := wide(c.WideSpread(before, after))
	c.plane().estimate(func(r ring) {
		k, p, q := c.sweepCircle(r, radius), c.lift(r, c.Pole, before), c.lift(r, c.Pole, after)
		a, aHeight := k.measure(r, p)
		b, bHeight := k.measure(r, q)
		weights := r.Round(p.w).Mul(r.Round(q.w))
		apart := r.Round(cross(r, p.t, q.t, p.w, q.w)).Div(weights).Square()
		det := r.Round(cross(r, p.x, p.y, q.x, q.y)).Scale(math.Sqrt(c.plane().Stretch)).Div(weights)

		dampedSinh := k.rest.Mul(k.decay.Add(exact.Widen(1))).Scale(0.5)
		product := a.Mul(b).Mul(haversine)
		half := dampedSinh.Mul(apart).Add(haversine.Mul(a.Mul(bHeight).Add(b.Mul(aHeight))).Scale(2))
		sum := half.Add(det.Abs().Mul(product.Sqrt()).Scale(2))
		// Less than half a turn on from its first site, a breakpoint is the farther of the two.
		if det.Sign() > 0 {
			over, under = sum, k.decay.Square().Mul(apart).Add(haversine.Mul(haversine.Add(k.decay.Mul(a.Add(b)))).Scale(4))
		} else {
			over, under = dampedSinh.Div(k.decay).Square().Mul(apart).Add(product.Scale(4)), sum
		}
	})
	return over, under
}
