package predicates

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// The order of events whose float intervals overlap.
//
// On a grid or a circle most events fall at nearly the same radius, and a queue compares each many
// times. So such a radius is worked out once and kept, and a comparison goes only as far as it must:
//
//  1. both radii in double-doubles;
//  2. what is known to be equal, by symmetry or from an earlier comparison;
//  3. both radii in more and more digits;
//  4. the exact sign of a sum of four square roots.
//
// Throughout, a radius is held as its hyperbolic sine.

// refinedRadius is what is known of one event radius beyond its float interval.
type refinedRadius struct {
	points   [3]Index
	estimate exact.Bounded
	// sinh is the latest value in Clock.sinhs, and next the place in exact.Precisions of the one to follow.
	sinh num
	next int16
	// lookedUp says that its signature has been looked up.
	lookedUp bool
	// equal is its parent in a union-find forest of equal radii: its own place, if no other is known.
	equal int32
}

// Relative errors at which to stop.
const (
	// tightError is enough for an interval of floats.
	tightError = 0x1p-44
	// separatingError tells apart a million radii within the rounding of one float.
	separatingError = 0x1p-72
	// finestError is well below the rounding of polar sites. Radii closer than this are likely to be equal.
	finestError = 1.0 / (1 << (SiteBits + 32))
)

// farPoint returns sinh(x + ρ) = sinh x·cosh ρ + sinh ρ·cosh x. The far point of
// a circle is where the sweep circle last touches it (Friedrich and others, section 3.2).
func (k circle) farPoint(g exact.Field) num {
	sinhXCoshRho := g.Mul(g.Sqrt(k.offset), k.c)
	sinhRhoCoshX := g.Mul(g.Sqrt(k.breadth), k.t)
	// Each of those carries the factor |λ|·λ, and t has the sign of λ.
	sign := g.Float(float64(g.Sign(k.t)))
	return g.Quotient(g.Mul(g.Add(sinhXCoshRho, sinhRhoCoshX), sign), k.norm)
}

// byNormal returns an event radius in double-doubles. It keeps the digits of circles near the pole.
func (c *Clock) byNormal(points [3]Index) exact.Bounded {
	g := &c.bounded
	g.Reset()
	return g.Value(c.circle(g, points).farPoint(g))
}

// byHaversines is the formula of AtCircle in double-doubles. It keeps the digits of small circles far out.
func (c *Clock) byHaversines(points [3]Index) exact.Bounded {
	g := &c.bounded
	g.Reset()
	one := g.Float(1)
	// These are the haversines of the sides, times the product of the corners' weights.
	x, y, z := c.sides(g, points[0], points[1], points[2])
	sum, area := g.Add(g.Add(x, y), z), heron(g, x, y, z)

	// The centre's barycentric weight at the corner opposite x is x·(y + z − x) over Heron's polynomial.
	// With those weights, q is the mean of the corners' haversines from the pole.
	qAbove, weights := g.Float(0), one
	for i, side := range [3]num{x, y, z} {
		weight := c.weight(g, points[i])
		share := g.Mul(side, g.Sub(sum, twice(g, side)))
		qAbove = g.Add(qAbove, g.Quotient(g.Mul(share, c.gap(g, c.Pole, points[i])), weight))
		weights = g.Mul(weights, weight)
	}
	qBelow := g.Mul(area, c.weight(g, c.Pole))

	// From here on, x in a name is the distance of the centre from the pole.
	coshXCoshRho := g.Add(one, g.Quotient(twice(g, qAbove), qBelow))
	fourXYZ := g.Mul(g.Mul(twice(g, x), twice(g, y)), z)
	sinhRhoSquared := g.Quotient(fourXYZ, g.Mul(area, weights))
	coshRhoSquared := g.Add(one, sinhRhoSquared)
	tanhRho := g.Sqrt(g.Quotient(sinhRhoSquared, coshRhoSquared))

	sinhXCoshRho := g.Sqrt(g.Sub(g.Mul(coshXCoshRho, coshXCoshRho), coshRhoSquared))
	sinhRhoCoshX := g.Mul(coshXCoshRho, tanhRho)
	return g.Value(g.Add(sinhXCoshRho, sinhRhoCoshX))
}

// estimate returns an event radius in double-doubles. The first call enters it in the table.
func (c *Clock) estimate(m *Moment) exact.Bounded {
	if m.refined == 0 {
		c.enter(m)
	}
	return c.refined[m.refined-1].estimate
}

// enter puts an event radius in the table, and tightens its interval if it can.
func (c *Clock) enter(m *Moment) {
	c.plane().Stages.Expansion++
	sinh := c.byNormal(m.Points)
	if m.Points[2] != 0 && !sinh.Within(separatingError) {
		other := c.byHaversines(m.Points)
		if !(sinh.Bound < other.Bound) {
			sinh = other
		}
	}
	if sinh.Within(tightError) {
		// The low part is u at most, and each end is rounded.
		slack := sinh.Bound + 4*unit*sinh.High
		m.Low, m.High = sinh.High-slack, sinh.High+slack
	}
	place := int32(len(c.refined))
	c.refined = append(c.refined, refinedRadius{points: m.Points, estimate: sinh, equal: place})
	m.refined = place + 1
}

// class returns the place of the first event that is known to have the same radius as one in the table.
func (c *Clock) class(m *Moment) int32 {
	i := m.refined - 1
	if !c.refined[i].lookedUp {
		c.lookUp(i)
	}
	// Find the root, and halve the path to it.
	for c.refined[i].equal != i {
		parent := c.refined[i].equal
		grandparent := c.refined[parent].equal
		c.refined[i].equal = grandparent
		i = grandparent
	}
	return i
}

// lookUp joins an event to the first with its signature.
func (c *Clock) lookUp(i int32) {
	event := &c.refined[i]
	event.lookedUp = true
	key, has := c.signature(event.points)
	if !has {
		return
	}
	if first, met := c.signatures[key]; met {
		event.equal = first
	} else {
		c.signatures[key] = i
	}
}

// refine works out a radius at its next precision. It returns false if there is no more to gain.
func (c *Clock) refine(i int32) bool {
	event, g := &c.refined[i], &c.integers
	if int(event.next) == len(exact.Precisions) {
		return false
	}
	if event.next > 0 && c.sinhs.Within(event.sinh, finestError) {
		return false
	}
	// Polar events that come this far are mostly equal but for the rounding of the sites.
	if _, polar := c.Model.(*Polar); polar && event.next == 0 {
		event.next++
	}
	c.plane().Stages.Big++
	g.Reset(exact.Precisions[event.next])
	k := c.circle(g, event.points)
	// The circle may be exact, but its roots must end somewhere.
	g.Limit(exact.FineDigits)
	event.sinh = c.sinhs.Copy(g, k.farPoint(g))
	event.next++
	return true
}

// refineOnce sees that a radius has a value in sinhs.
func (c *Clock) refineOnce(i int32) {
	if c.refined[i].next == 0 {
		c.refine(i)
	}
}

// refineEither refines the coarser of two radii, or failing that the other.
func (c *Clock) refineEither(i, j int32) bool {
	if c.refined[i].next > c.refined[j].next {
		i, j = j, i
	}
	return c.refine(i) || c.refine(j)
}

// sharpen makes an event's interval tight, and returns its radius.
func (c *Clock) sharpen(m *Moment) float64 {
	if estimate := c.estimate(m); estimate.Within(tightError) {
		return math.Asinh(estimate.High)
	}
	i := c.class(m)
	c.refineOnce(i)
	for !c.sinhs.Within(c.refined[i].sinh, unit) {
		if !c.refine(i) {
			break
		}
	}
	// The value is within u, and Middle adds 3u. As a float it may overflow or underflow.
	sinh := c.sinhs.Middle(c.refined[i].sinh)
	m.Low = min(sinh.Float()*(1-64*unit), math.MaxFloat64) - underflowSlack
	m.High = sinh.Float()*(1+64*unit) + underflowSlack
	return sinh.Asinh()
}

// compareClose is Compare for events whose intervals overlap.
func (c *Clock) compareClose(a, b *Moment) int {
	difference := c.estimate(a).Sub(c.estimate(b))
	if difference.Within(0.5) {
		return beyond(difference.High, 0)
	}
	i, j := c.class(a), c.class(b)
	if i == j {
		return 0
	}
	sign, sure := c.compareDigits(i, j)
	if !sure {
		c.plane().run(func(r ring) { sign = compareCircles(r, c.circle(r, a.Points), c.circle(r, b.Points)) })
	}
	if sign == 0 {
		c.refined[max(i, j)].equal = min(i, j)
	}
	return sign
}

// compareDigits refines two radii until they differ, or are as fine as they get.
func (c *Clock) compareDigits(i, j int32) (sign int, sure bool) {
	c.refineOnce(i)
	c.refineOnce(j)
	for {
		sign, sure = c.sinhs.Compare(c.refined[i].sinh, c.refined[j].sinh)
		if sure || !c.refineEither(i, j) {
			return sign, sure
		}
	}
}
