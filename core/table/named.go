package table

// The plans for columns whose names tell their space.

import (
	"math"
	"slices"

	"emptycircle/core/table/internal/naming"
)

// weighNames returns the plan that the names say, and those that differ from it in what the names leave open.
func (r *reader) weighNames(c choice) []*plan {
	p := newPlan(c.space, c.model, c.weight, c.columns...)
	if r.space == "" {
		p.because("The space was taken to be %s, from %s.", c.space, r.describeAll(c.columns))
	}
	first, second := r.spreadOf(c.columns[0]), r.spreadOf(c.columns[1])
	plans, fitting := []*plan{p}, 1.0
	switch {
	case c.model == Direction:
		p.why = nil
	case c.model == Colatitude:
		return r.weighColatitudeNames(p, first, second)
	case c.space == "polar":
		fitting = first.share(0, math.Inf(1))
		// With one radius, theta and phi are more likely the angles of a sphere.
		if first.count > 2 && first.span() == 0 && r.header.Match("theta θ", "phi φ") != nil {
			p.weight = overruled
		}
		plans = r.withUnitsOfAngle(p, first, second)
		if first.within(0, math.Nextafter(1, 0)) {
			plans = append(plans, asEuclideanRadius(plans[0], byRareNames))
		}
	case c.space == "lonlat":
		fitting = second.share(-90, 90)
		plans = append(plans, r.weighRadians(first, second, c.weight-closeBy+1)...)
		if fitting < 1 && first.within(-90, 90) {
			plans = append(plans, newPlan("lonlat", Plain, possible, second.index, first.index))
		}
	case c.space == "gaussian":
		fitting = second.positiveShare()
		if naming.Has(second.Name, "log ln") {
			p.warn("%s may be a logarithm, and was taken as it stands.", capital(r.Describe(second.index)))
		}
	}
	if fitting < most {
		p.weight = min(p.weight, belied)
	}
	return plans
}

// weighColatitudeNames takes theta and phi for the angles of a sphere only if one stays within half a turn.
func (r *reader) weighColatitudeNames(p *plan, longitude, polar *spread) []*plan {
	halfTurn := 180.0
	p.angles = inDegrees
	if unit := r.unitOf(polar.index); unit == radian || (unit == 0 && isWithinTurn(longitude) && polar.within(0, math.Pi+rounded)) {
		halfTurn, p.angles = math.Pi+rounded, inRadians
	}
	if polar.within(0, halfTurn) {
		return []*plan{p}
	}
	// Some count theta from the equator.
	if polar.within(-90, 90) {
		p.model, p.weight = Plain, min(p.weight, withinDegrees)
		if isWithinTurn(longitude) && polar.within(-math.Pi/2-rounded, math.Pi/2+rounded) {
			p.angles = inRadians
		}
		return []*plan{p}
	}
	return nil
}

// asEuclideanRadius returns a polar plan with its radius as the distance from the centre of the disk.
func asEuclideanRadius(polar *plan, w weight) *plan {
	p := newPlan("disk", EuclideanRadius, min(w, polar.weight-1), slices.Clone(polar.columns)...)
	p.angles = polar.angles
	return p
}
