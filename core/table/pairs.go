package table

// The plans for two columns, by their values.

import (
	"math"
	"slices"
	"strconv"

	"emptycircle/core/fault"
	"emptycircle/core/table/internal/naming"
)

// weighValues returns the plans for columns whose names do not tell their space.
func (r *reader) weighValues(c choice) (plans []*plan) {
	if len(c.columns) == 2 {
		plans = r.weighPair(c.columns[0], c.columns[1], c.isOrdered)
		r.impasse = r.pairImpasse(c.columns)
	} else {
		plans = r.weighTuple(c)
	}
	if !c.isOrdered {
		plans = append(plans, r.weighContours()...)
	}
	if !c.isOrdered && !slices.ContainsFunc(plans, (*plan).isSolid) {
		plans = append(plans, r.weighLaterPairs()...)
	}
	if len(c.columns) == 2 {
		plans = append(plans, r.weighPlane(c.columns))
	}
	for _, p := range plans {
		r.noteColumns(p, c)
	}
	return plans
}

// weighPlane returns the plan that fits any two numbers, and so comes after all that have some evidence.
func (r *reader) weighPlane(columns []int) *plan {
	p := newPlan("xy", Plain, leastTaken, columns...)
	if r.isFixed() {
		return p
	}
	reason := "they lie neither in the unit disk, nor in the upper half-plane, nor in degrees"
	if r.reachCornersOfSquare(columns) {
		p.weight, reason = inUnitSquare, "they lie in the unit square, and many are outside the unit disk"
	}
	p.fitsAll, p.doubtful = true, true
	p.because("The points were taken to be in the flat plane, as %s.", reason)
	return p
}

// reachCornersOfSquare tells such rows from those of the disk with one stray, or with a rim that rounding has blurred.
func (r *reader) reachCornersOfSquare(columns []int) bool {
	const corner = 1.1
	norms := r.normsOf(columns)
	outside := countWithin(norms, 1, math.Inf(1))
	return outside > 1 && float64(outside) > (1-nearlyAll)*float64(len(norms)) && countWithin(norms, corner, math.Inf(1)) > 0 &&
		r.spreadOf(columns[0]).within(-1, 1) && r.spreadOf(columns[1]).within(-1, 1)
}

// weighPair tries each space of two coordinates.
func (r *reader) weighPair(a, b int, isOrdered bool) []*plan {
	x, y := r.spreadOf(a), r.spreadOf(b)
	norms := r.normsOf([]int{a, b})
	plans := r.weighBall([]int{a, b}, norms)
	inDisk := shareOf(norms, 0, 1) == 1
	plans = append(plans, r.weighPolar(x, y, isOrdered)...)
	plans = append(plans, r.weighUpperHalf(x, y, isOrdered, inDisk)...)
	// Places within two degrees of (0, 0) are all at sea.
	if shareOf(norms, 0, 2) < 1 || r.hasMarks(x, y) || r.space == "lonlat" {
		plans = append(plans, r.weighEarth(x, y, isOrdered)...)
	}
	if !inDisk {
		plans = append(plans, r.weighRadians(x, y, withinDegrees+1)...)
		plans = append(plans, weighColatitude(x, y)...)
		plans = append(plans, weighColatitude(y, x)...)
	}
	return plans
}

// weighBall returns the plans for a disk or a ball.
func (r *reader) weighBall(columns []int, norms []float64) []*plan {
	space, radius := ballOf(len(columns)), 1/scaleOf(r.request.Curvature)
	inside := shareOf(norms, 0, radius)
	p := newPlan(space, Plain, inUnitDisk, columns...)
	if space == "ball" {
		p.weight = inUnitBall
	}
	if r.request.Curvature != 0 || r.request.Model == Poincare {
		p.model = Poincare
	}
	if !r.isFixed() {
		p.because("The space was taken to be %s, as the points lie in the unit %s.", space, space)
	}
	switch {
	case inside == 1:
		klein := newPlan(space, Klein, notRuledOut, columns...)
		klein.isGuess, klein.fitsAll = true, shareOf(norms, 0, 0.999999*radius) == 1
		return []*plan{p, klein}
	case inside >= nearlyAll:
		return []*plan{p}
	case inside >= most:
		p.weight = mostlyInside
	case len(norms) < 3 && space == "disk":
		p.weight = leastTaken
	default:
		p.weight = 0
	}
	return append([]*plan{p}, r.weighCurvature(columns, norms)...)
}

// weighCurvature offers a round curvature that would hold points which surround the origin. Nothing in a file can confirm it.
func (r *reader) weighCurvature(columns []int, norms []float64) []*plan {
	const farthestRim = 32
	radius := 0.0
	for _, norm := range norms {
		radius = max(radius, norm)
	}
	for _, column := range columns {
		if s := r.spreadOf(column); min(-s.low, s.high) < radius/2 {
			return nil
		}
	}
	if r.request.Curvature != 0 || radius <= 1 || radius > farthestRim {
		return nil
	}
	// The limit, cut to one digit.
	limit := 1 / (radius * radius)
	power := math.Floor(math.Log10(limit))
	digit := strconv.Itoa(int(limit / math.Pow10(int(power))))
	curvature, _ := strconv.ParseFloat("-"+digit+"e"+strconv.Itoa(int(power)), 64)
	p := newPlan(ballOf(len(columns)), Poincare, possible, columns...)
	p.curvature, p.offerOnly = curvature, true
	return []*plan{p}
}

// weighUpperHalf returns the plans whose second coordinate is positive.
func (r *reader) weighUpperHalf(x, y *spread, isOrdered, inDisk bool) []*plan {
	const enoughRows, highestHeight = 12, 20
	if y.positiveShare() < nearlyAll {
		return nil
	}
	w := positiveSecond
	switch {
	case inDisk && !isOrdered && y.count >= enoughRows && y.low > 0:
		w = upperHalfOnly
	case inDisk:
		w = possible
	case !isOrdered && y.high > highestHeight && (fitsEarth(x, y) == 1 || fitsEarth(y, x) == 1):
		w = notRuledOut
	}
	half, normals := newPlan("halfplane", Plain, w, x.index, y.index), newPlan("gaussian", Plain, w-4, x.index, y.index)
	half.fitsAll, normals.fitsAll = y.low > 0, y.low > 0
	if !r.isFixed() {
		half.because("The space was taken to be halfplane, as the second coordinate is positive.")
	}
	isCalled := func(words string) bool { return naming.Has(y.Name, words) && !naming.Has(x.Name, words) }
	switch {
	case isCalled(naming.Variance):
		return []*plan{half, normals, newPlan("gaussian", Variance, byOneName, x.index, y.index)}
	case isCalled(naming.Deviation+" "+naming.StandardError) && !r.isFixed():
		normals.weight = byOneName
		normals.because("The space was taken to be gaussian, from %s.", r.Describe(y.index))
	}
	return []*plan{half, normals}
}

// weighLaterPairs returns the best plan for each of the next few pairs of columns. The first pair that fits at all comes before them.
func (r *reader) weighLaterPairs() (plans []*plan) {
	const mostPairs = 8
	columns := r.numberColumns(2)
	if r.leastWidth() != 2 {
		return nil
	}
	// Mercator writes a hidden degree, an angle and a radius.
	followsKappa := len(columns) > 2 && looksLikeKappa(r.spreadOf(columns[0])) && spansTurn(r.spreadOf(columns[1]))
	for k := 1; k < min(len(columns)-1, mostPairs); k++ {
		var best *plan
		for _, p := range r.weighPair(columns[k], columns[k+1], false) {
			if p.weight > positiveSecond-closeBy && !p.isGuess && r.suits(p) && (best == nil || p.weight > best.weight) {
				best = p
			}
		}
		switch {
		case best == nil || best.space == "halfplane":
			continue
		case k == 1 && followsKappa && best.space == "polar":
			best.weight = spansATurn + 2
		case best.isWorldwide:
			best.weight, best.offerOnly = withinDegrees-2, r.isFixed()
		default:
			best.weight = leastTaken + (best.weight-withinDegrees)/5
			// Two of three numbers fit most spaces by chance.
			if len(columns) == 3 && best.space != "disk" {
				best.weight = possible - 3
			}
			best.offerOnly = r.isFixed()
		}
		plans = append(plans, best)
	}
	return plans
}

// pairImpasse names the first row that is outside the disk.
func (r *reader) pairImpasse(columns []int) *fault.Error {
	x, y := r.Columns[columns[0]].Numbers, r.Columns[columns[1]].Numbers
	row := 0
	for row < r.Rows()-1 && !(x[row]*x[row]+y[row]*y[row] > 1) {
		row++
	}
	return fault.New(fault.Format, "the points lie neither in the unit disk, nor in the upper half-plane, nor in degrees. Choose the space and the columns.").AtLine(int(r.Lines[row]))
}
