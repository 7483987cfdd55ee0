package sweep

import (
	"math"
	"slices"
)

// The shape of the beach curve, in floats. Nothing here decides anything.

// Arc is a piece of the beach curve.
type Arc struct {
	Site Vertex
	// Radius and Angle say where the site is, as the pole sees it.
	Radius, Angle float64
	// Start is the angle at which the arc starts, from 0 to 2π.
	Start float64
	// Outer says that the circle reached the site after that of the arc before.
	// Only later sites come between a site's arcs, so that is true of one of them at most.
	Outer bool
}

// Beach returns the beach curve after so many steps, when the circle has a
// radius between that step's and the next, which may be +Inf.
func (h *History) Beach(steps int, radius float64) []Arc {
	first := slices.Index(h.ring, h.after(steps).firstArc)
	if first < 0 {
		return nil
	}
	winds := make([]int8, len(h.arcs))
	for _, s := range h.done[:steps] {
		if e := &h.events[s.event]; e.kind == StructureEvent {
			winds[e.arc] += e.winds
		}
	}
	arcs := make([]link, 0, len(h.ring))
	for _, part := range [2][]int32{h.ring[first:], h.ring[:first]} {
		for _, i := range part {
			if a := &h.arcs[i]; int(a.from) <= steps && steps < int(a.to) {
				arcs = append(arcs, link{a.place, a.rank, a.bornWinding + winds[i]})
			}
		}
	}
	beach, start := make([]Arc, len(arcs)), 0.0
	for i := range arcs {
		before, after := &arcs[(i+len(arcs)-1)%len(arcs)], &arcs[i]
		if anchor, winding, forwards := anchorOf(*before, *after, i == 0); len(arcs) > 1 {
			p := h.places[anchor]
			other := h.places[before.place+after.place-anchor]
			angle := p.angle + 2*math.Pi*float64(winding) + h.breakpoint(p, other, radius, forwards)
			if angle > start {
				start = min(angle, 2*math.Pi)
			}
		}
		p := h.places[after.place]
		beach[i] = Arc{p.vertex, p.radius, p.angle, start, after.rank >= before.rank}
	}
	return beach
}

// Distance returns how far from the pole an arc of Beach starts, given the arc before it and the same radius.
func (h *History) Distance(before, arc Arc, radius float64) float64 {
	if math.IsInf(radius, 1) {
		return radius
	}
	return h.clock.Breakpoint(before.Site, arc.Site, radius)
}

// breakpoint returns the turn from the outer of two sites to where their beach curves cross.
//
// A curve lies farther out where a·cos²(Δφ/2) + sin²(Δφ/2)/4a is less, with
// a = sinh((ρ − r)/2) / 2·sinh((ρ + r)/2). Equating two gives a quadratic in
// tan(Δφ/2), with a root on either side of the outer site.
func (h *History) breakpoint(outer, inner place, radius float64, forwards bool) float64 {
	rise, turn := max(outer.radius-inner.radius, 0), inner.angle-outer.angle
	if rise < 1e-5*outer.radius && math.Abs(turn-2*math.Pi*math.Round(turn/(2*math.Pi))) < 1e-5 {
		rise, turn = h.clock.Apart(outer.vertex, inner.vertex)
	}
	sign := -1.0
	if forwards {
		sign = 1
	}
	// Each sinh is written as an exponential times a short one, and the exponentials are cancelled.
	sin, cos := math.Sincos(sign * turn / 2)
	innerSum, fade := short(radius+inner.radius), math.Exp(-rise)
	bend := fade * short(2*inner.radius) / innerSum
	a, b, c := bend*sin*sin, bend*sin*cos, bend*sin*sin
	if rise > 0 {
		if radius <= outer.radius {
			return 0
		}
		gap := 1 - fade
		if rise < 0.5 {
			gap = short(rise)
		}
		a += gap / short(radius-outer.radius)
		c += gap / short(radius+outer.radius) * math.Exp(-inner.radius-outer.radius) * (short(radius-inner.radius) / innerSum)
	}
	k := a + math.Abs(b) + c
	a, b, c = a/k, b/k, c/k
	root := math.Sqrt(b*b + a*c)
	if b > 0 {
		return sign * 2 * math.Atan2(c, root+b)
	}
	return sign * 2 * math.Atan2(root-b, a)
}

// short returns 1 − e^−x, or 0 for a negative x.
func short(x float64) float64 {
	switch {
	case x > 38:
		return 1
	case x > 0:
		return -math.Expm1(-x)
	}
	return 0
}

// Curve is a site's beach curve, the paper's beach ellipse, at one radius of the circle (Lemma 3, rearranged so that nothing cancels).
type Curve struct{ lag, bend, fade, floor float64 }

// Curve returns the arc's curve.
func (a Arc) Curve(radius float64) Curve {
	return Curve{short(radius - a.Radius), short(2 * a.Radius), math.Exp(a.Radius - radius), math.Exp(-2 * a.Radius)}
}

// Decay returns e^−d for the curve's distance d from the pole, at a turn from the site's angle.
func (c Curve) Decay(turn float64) float64 {
	if c.lag == 0 {
		return 1
	}
	sin := math.Sin(turn / 2)
	bend := c.bend * sin * sin
	return math.Sqrt(c.fade) * math.Sqrt((c.lag*c.floor+bend)/(c.lag+bend*c.fade))
}

// Distance is the same curve's d itself.
//
// Deprecated: the curve is steep, so a rounded turn may give any distance. Use History.Distance.
func (a Arc) Distance(radius, turn float64) float64 {
	c, sin := a.Curve(radius), math.Sin(turn/2)
	if c.lag == 0 {
		return 0
	}
	bend := c.bend * sin * sin
	return max((radius-a.Radius+math.Log(c.lag+bend*c.fade)-math.Log(c.lag*c.floor+bend))/2, 0)
}

// Width returns the turn from the site's angle within which its beach curve is near its farthest.
func (a Arc) Width(radius float64) float64 {
	return min(2*math.Exp(-a.Radius)*math.Sqrt(math.Expm1(a.Radius-radius)/math.Expm1(-2*a.Radius)), 1)
}
