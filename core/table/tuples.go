package table

// The plans for three columns or more, by their values.

import (
	"math"
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/table/internal/shape"
	"emptycircle/core/table/internal/sheet"
)

const thirdIsValue = "The third number was taken as a value, as the three are not clearly on a sphere or on planes."

// weighTuple tries the columns as one point, and then their first two as a point with values.
func (r *reader) weighTuple(c choice) []*plan {
	norms := r.normsOf(c.columns)
	plans := r.weighBall(c.columns, norms)
	ball := plans[0]
	if r.Label == 0 && len(c.columns) > 6 {
		// Such word vectors can be nothing else, and the ball says why it refuses them.
		ball.weight = max(ball.weight, leastSure)
	}
	if last := r.Columns[c.columns[len(c.columns)-1]]; !c.isOrdered && last.Count[sheet.Missing] >= max(2, r.Rows()/10) {
		scaleDown(plans, overruled)
	}
	r.impasse = fault.New(fault.Format, "the points do not lie in the unit ball. Choose the space.").AtLine(int(r.Lines[0]))
	isTriple := len(c.columns) == 3
	if isTriple || !c.isOrdered {
		tripleNorms := norms
		if !isTriple {
			tripleNorms = r.normsOf(c.columns[:3])
		}
		solids := r.weighTriple(c.columns[:3], tripleNorms, c.isOrdered, isTriple)
		if !isTriple && ball.weight > overruled {
			scaleDown(solids, overruled)
		}
		// Rounding puts half of the unit sphere inside the ball.
		if solids != nil && solids[0].space == "sphere" && solids[0].weight >= onSphere && reachesRim(norms) {
			plans = nil
		}
		if slices.ContainsFunc(solids, func(p *plan) bool { return p.isTraced }) {
			ball.weight = min(ball.weight, mostlyInside)
		}
		plans = append(plans, solids...)
	}
	if r.request.Columns != nil {
		return plans
	}
	pairs := r.weighPair(c.columns[0], c.columns[1], c.isOrdered)
	if !isTriple {
		r.impasse = r.pairImpasse(c.columns)
	}
	r.discountPairs(pairs, plans, c)
	return append(plans, pairs...)
}

// discountPairs lowers the plans for the first two columns, as far as the others seem to belong to them.
func (r *reader) discountPairs(pairs, wholes []*plan, c choice) {
	const leastDegrees = 20
	isTriple := len(c.columns) == 3
	if slices.ContainsFunc(wholes, (*plan).isSolid) {
		scaleDown(pairs, overruled)
	}
	isSectioned := isTriple && r.stackOf(c.columns).onSeveralPlanes
	for _, p := range pairs {
		p.offerOnly = p.offerOnly || r.isFixed() && (r.space != "" || p.space != "disk")
		if !isTriple || p.weight >= markedAngles {
			continue
		}
		// Any cloud of small numbers has two that fit these.
		size := max(r.spreadOf(p.columns[0]).size(), r.spreadOf(p.columns[1]).size())
		isWeak := p.space == "halfplane" || (p.space == "gaussian" && p.weight < byOneName) || (p.space == "lonlat" && size < leastDegrees)
		switch {
		case isSectioned || isWeak:
			p.weight = min(p.weight, possible)
		case c.isOrdered && p.space != "lonlat":
			p.weight = min(p.weight, overruled)
		}
		p.doubt(thirdIsValue)
	}
}

// weighTriple returns the plans for x, y and z, other than the ball's.
func (r *reader) weighTriple(columns []int, norms []float64, isOrdered, isAll bool) (plans []*plan) {
	sections := r.weighSections(columns, r.contourFor(columns))
	spheres := r.weighSpheres(columns, norms)
	if spheres != nil && spheres[0].weight >= onSphere {
		// Rings of latitude are a stack too. But two slices of something far away are also all about as far from the origin.
		isTraced := sections != nil && sections[0].isTraced
		switch isSaid := isTraced && r.namesOutlines(sections[0].contour); {
		case isSaid || (r.isSmallFromAfar(columns) && sections != nil && sections[0].weight >= groupedPlanes):
			scaleDown(spheres, overruled)
		case isTraced && r.stackOf(columns).isMarked:
			// Slices of a ball and a grid of latitudes are both written with empty lines.
			sections[0].weight = spheres[0].weight - 1
		default:
			scaleDown(sections, overruled)
		}
	}
	plans = slices.Concat(spheres, sections)
	// Of four columns, the third is more often a depth than a slice, and the first more often numbers outlines than is a height.
	if !isAll && sections != nil && (!sections[0].isTraced || r.numbersRuns(columns[0])) {
		sections[0].weight = min(sections[0].weight, lastResort)
	}
	if isAll && (!isOrdered || r.space == "planes") && r.countsPlanes(columns[0]) {
		p := newPlan("planes", Plain, zeroOrOne, columns...)
		if !r.isFixed() {
			p.doubt("The space was taken to be planes, as the first column holds only 0 and 1.")
		} else if r.request.Model == "" {
			p.weight = byNames
		}
		plans = append(plans, p)
	}
	if isAll {
		r.impasse = fault.New(fault.Format, "the rows have three numbers, and lie on no sphere, in no unit ball and on no two planes. Choose the space and the columns.")
	}
	if isAll && r.stackOf(columns).onSeveralPlanes {
		r.impasse = fault.New(fault.Format, "the points lie on three or more planes that are neither parallel nor a fan of outlines. Keep the rows of two.")
	}
	return plans
}

// weighSpheres returns a plan for a sphere round the origin, or else round another centre.
func (r *reader) weighSpheres(columns []int, norms []float64) []*plan {
	radius := medianOf(norms)
	p := newPlan("sphere", Plain, onSphere, columns...)
	if shareOf(norms, 0.99*radius, 1.01*radius) >= nearlyAll && radius > 0 {
		// An embedding crowds just inside the rim of its ball.
		if !reachesRim(norms) && (radius >= 0.9 || len(norms) <= 3) {
			p.weight = onOtherSphere
		}
		// A few points may well be as far by chance, unless that is 1.
		p.doubtful = len(norms) <= 4 && math.Abs(radius-1) > 0.01 && !r.isFixed()
		if r.isOneColumnAlone(columns, norms, radius) {
			p.weight = possible
		}
		if !r.isFixed() {
			p.because("The space was taken to be sphere, as the points are all about as far from the origin.")
		}
		return []*plan{p}
	}
	centre, found := shape.FindSphere(r.stackOf(columns).points)
	if !found {
		return nil
	}
	p.weight, p.isGuess, p.centre = onOtherSphere, true, []float64{centre.X, centre.Y, centre.Z}
	// Two circles about one axis always lie on a sphere. One that is inside the unit ball leaves that in doubt.
	if s := r.stackOf(columns); s.evidence >= shape.Grouped && s.planes != nil && s.planes.Count() <= 2 {
		p.weight = overruled
	} else if shareOf(norms, 0, 1) >= most {
		p.weight = inUnitBall - 1
	}
	return []*plan{p.because("The points lie on a sphere whose centre is (%.6g, %.6g, %.6g), and were measured from there.", centre.X, centre.Y, centre.Z)}
}

// reachesRim reports whether norms are 1 or more, but for their rounding. With few digits that puts some past it.
func reachesRim(norms []float64) bool {
	return shareOf(norms, 0.9999, math.Inf(1)) >= 0.4 || shareOf(norms, 1, math.Inf(1)) >= 0.1
}

// isOneColumnAlone reports whether the norms are alike only because one column is large and varies little, as years do.
func (r *reader) isOneColumnAlone(columns []int, norms []float64, radius float64) bool {
	for _, column := range columns {
		numbers := r.Columns[column].Numbers
		if usual := medianOf(numbers); math.Abs(usual) > 0.97*radius {
			return 3*deviationOf(norms, radius) > deviationOf(numbers, usual)
		}
	}
	return false
}

// deviationOf returns the median distance of some numbers from one.
func deviationOf(numbers []float64, from float64) float64 {
	distances := make([]float64, len(numbers))
	for i, x := range numbers {
		distances[i] = math.Abs(x - from)
	}
	return medianOf(distances)
}

// isSmallFromAfar reports whether some points are in a box much smaller than its distance from the origin.
func (r *reader) isSmallFromAfar(columns []int) bool {
	var extent, distance float64
	for _, column := range columns {
		s := r.spreadOf(column)
		extent, distance = max(extent, s.span()), max(distance, s.size())
	}
	return 4*extent < distance
}
