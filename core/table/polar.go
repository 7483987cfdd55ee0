package table

// The plans for a radius and an angle.

import (
	"math"

	"emptycircle/core/table/internal/sheet"
)

const (
	// radian is its size in degrees.
	radian = 180 / math.Pi
	// rounded is how far π may be off, when it is written with two decimals.
	rounded = 0.01
	// largestRadius is past those of real networks, which reach about 40.
	largestRadius = 60
)

func isWithinTurn(angle *spread) bool {
	return angle.share(-math.Pi-rounded, 2*math.Pi+rounded) >= 0.98
}

func spansTurn(angle *spread) bool { return isWithinTurn(angle) && angle.span() > 1.5*math.Pi }

// looksLikeDegrees is true of angles that go far past a turn in radians, but not past one in degrees.
func looksLikeDegrees(angle *spread) bool {
	return angle.within(-180, 360) && angle.size() > 100 && angle.span() > 60
}

// looksLikeKappa is true of a power law: a few values are many times the usual one. Radii crowd near their greatest instead.
func looksLikeKappa(radius *spread) bool {
	return radius.low > 0 && radius.high > 20 && radius.high > 5*medianOf(radius.Numbers)
}

// weighPolar returns the plans for either order.
func (r *reader) weighPolar(x, y *spread, isOrdered bool) (plans []*plan) {
	usual, reversed := r.polarWeight(x, y), r.polarWeight(y, x)
	// If both orders fit, only an angle that ends just at 2π shows that it is the first.
	endsAtTurn := x.high > 1.95*math.Pi && x.high <= 2*math.Pi && !spansTurn(y)
	if usual > 0 && reversed > 0 && !endsAtTurn && isWithinTurn(y) {
		usual = max(usual, reversed)
	}
	if usual > 0 && reversed > 0 && isWithinTurn(x) {
		reversed = max(reversed, min(usual, spansATurn)-closeBy/2)
	}
	reversed--
	if looksLikeDegrees(x) && reversed < markedAngles-1 {
		reversed = min(reversed, notRuledOut)
	}
	if isOrdered && usual < markedAngles {
		usual = min(usual, notRuledOut)
	}
	if usual > 0 || r.space == "polar" {
		plans = r.polarPlans(x, y, usual)
	}
	if reversed > 0 && !isOrdered {
		for _, p := range r.polarPlans(y, x, reversed) {
			plans = append(plans, p.because("The angle was taken to come first, then the radius."))
		}
	}
	return plans
}

// polarWeight returns 0 if two columns cannot be a radius and an angle.
func (r *reader) polarWeight(radius, angle *spread) weight {
	const enoughRows = 10
	switch {
	case angle.Mark() == sheet.Degrees && radius.Mark() < sheet.Degrees && isMostlyMarked(angle):
		return markedAngles
	case radius.share(0, math.Inf(1)) < 0.98:
		return 0
	case spansTurn(angle) && angle.count >= enoughRows:
		return spansATurn
	case spansTurn(angle):
		return possible + 1
	case isWithinTurn(angle) && (angle.span() > 1 || r.isFixed()):
		return possible - 1
	case isWithinTurn(angle):
		return leastOffered - 1
	case !looksLikeDegrees(angle) || radius.high > largestRadius:
		return 0
	case angle.low >= 0 && angle.span() > 270:
		return spans360
	}
	return notRuledOut
}

func (r *reader) polarPlans(radius, angle *spread, w weight) []*plan {
	p := newPlan("polar", Plain, w, radius.index, angle.index)
	if !r.isFixed() {
		p.because("The space was taken to be polar, as %s could be an angle.", r.Describe(angle.index))
	}
	if radius.Name == "" && looksLikeKappa(radius) {
		p.warn("%s has a few values far above the rest, so it may be kappa, a hidden degree, and no radius.", capital(r.Describe(radius.index)))
	}
	plans := r.withUnitsOfAngle(p, radius, angle)
	if radius.within(0, math.Nextafter(1, 0)) && (w > possible || r.request.Model == EuclideanRadius) {
		euclidean := asEuclideanRadius(p, w)
		euclidean.isGuess = true
		plans = append(plans, euclidean)
	}
	return plans
}

// withUnitsOfAngle gives a polar plan the likelier unit and, if that is in doubt, adds one with the other.
func (r *reader) withUnitsOfAngle(p *plan, radius, angle *spread) []*plan {
	if r.request.Angles != "" || r.unitOf(angle.index) != 0 || angle.Mark() >= sheet.Sexagesimal || isWithinTurn(angle) {
		return []*plan{p}
	}
	other := newPlan(p.space, p.model, possible, p.columns...)
	other.offerOnly = true
	// A spiral winds on and on.
	isSpiral := angle.isAscending() && radius.isAscending()
	if looksLikeDegrees(angle) && !isSpiral {
		p.angles, other.angles = inDegrees, inRadians
		p.doubt("The angles in %s were taken to be in degrees, as they reach %.4g.", r.Describe(angle.index), angle.size())
	} else {
		p.angles, other.angles = inRadians, inDegrees
		p.doubt("The angles in %s go past a turn, and were taken to be in radians.", r.Describe(angle.index))
	}
	return []*plan{p, other}
}
