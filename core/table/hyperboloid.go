package table

// The plans for the Lorentz model: t² − |x|² is the square of a radius, which is 1 unless the curvature is another.

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// offHyperboloid is how far a time may be from what the other coordinates give, as a share of that. It allows for two decimals.
const offHyperboloid = 0.02

// weighHyperboloids returns a plan for the first columns that lie on one.
func (r *reader) weighHyperboloids(choices []choice) []*plan {
	lists := r.mayBeHyperboloids(choices)
	for _, columns := range lists {
		curvature, fits := r.fitHyperboloid(columns)
		if !fits {
			continue
		}
		p := newPlan(ballOf(len(columns)-1), Hyperboloid, onHyperboloid, columns...)
		if curvature != -1 {
			p.curvature = curvature
		}
		r.noteColumns(p, choice{isOrdered: true})
		return []*plan{p}
	}
	if foot := slices.IndexFunc(lists, r.isAtFoot); foot >= 0 {
		p := newPlan(ballOf(len(lists[foot])-1), Hyperboloid, atFoot, lists[foot]...)
		p.doubt("The points are too near the origin to show whether the column of 1s is a time.")
		return []*plan{p}
	}
	return nil
}

// isAtFoot reports whether one end of some columns is 1 or just over, and the rest are small, as before an embedding is trained.
func (r *reader) isAtFoot(columns []int) bool {
	const small = 0.05
	for _, time := range []int{0, len(columns) - 1} {
		fits := r.spreadOf(columns[time]).within(1, 1+small*small)
		for k, column := range columns {
			fits = fits && (k == time || (r.spreadOf(column).within(-small, small) && r.spreadOf(column).span() > 0))
		}
		if fits {
			return true
		}
	}
	return false
}

// mayBeHyperboloids returns the named columns, and then runs of any. The wider come first, since a small last coordinate hardly shows.
func (r *reader) mayBeHyperboloids(choices []choice) (lists [][]int) {
	const narrowest, widest, latestStart = 3, 7, 3
	time := r.header.Match("t time")
	for _, c := range choices {
		if c.isOrdered && c.space == "" && time != nil && r.request.Columns == nil {
			lists = append(lists, slices.Concat(time, c.columns))
		}
		if c.isOrdered && c.space == "" {
			lists = append(lists, c.columns)
		}
	}
	columns := r.numberColumns(narrowest)
	for width := widest; width >= narrowest && r.request.Columns == nil; width-- {
		for start := 0; start <= min(len(columns)-width, latestStart); start++ {
			lists = append(lists, columns[start:][:width])
		}
	}
	return slices.DeleteFunc(lists, func(list []int) bool { return len(list) < narrowest })
}

// timeOf returns 0 or the last index, whichever of those columns is the greater in more rows.
func (r *reader) timeOf(columns []int) int {
	first, last := r.Columns[columns[0]].Numbers, r.Columns[columns[len(columns)-1]].Numbers
	lead := 0
	for row, t := range first {
		if math.Abs(t) > math.Abs(last[row]) {
			lead++
		} else if math.Abs(t) < math.Abs(last[row]) {
			lead--
		}
	}
	if lead < 0 {
		return len(columns) - 1
	}
	return 0
}

// lorentzRow is a time, and the square of the length of the rest.
type lorentzRow struct{ time, square float64 }

// fitHyperboloid returns the curvature of the hyperboloid that some columns lie on, and whether there is one.
func (r *reader) fitHyperboloid(columns []int) (curvature float64, fits bool) {
	const fewestForCurvature = 5
	rows := r.timelikeRows(columns)
	if rows == nil {
		return 0, false
	}
	curvature = cmp.Or(r.request.Curvature, -1)
	n, variation := float64(len(rows)), variationOf(rows)
	misfit, cone := misfitOf(rows, -1/curvature), misfitOf(rows, 0)
	if fitted := squaredRadiusOf(rows); r.request.Curvature == 0 && len(rows) >= fewestForCurvature && fitted > 0 {
		// A radius that is fitted has to explain far more than one that is given.
		if better := misfitOf(rows, fitted); 10*better < min(misfit, cone/10, variation/10) {
			return shortest(-1 / fitted), true
		}
	}
	// Far out a hyperboloid is a cone to within rounding. Near its foot it is a plane, unless the times vary as they should.
	beatsCone := 5*misfit <= cone || (misfit <= 1e-5*n && misfit <= 10*cone+1e-15*n)
	isCurved := misfit <= variation/10 || (misfit <= 1e-7*n && cone < 0.99*n)
	return curvature, beatsCone && isCurved && (variation > 0 || cone < 0.99*n)
}

// timelikeRows returns the rows whose time is as long as the rest, or nil unless nearly all are so.
func (r *reader) timelikeRows(columns []int) (rows []lorentzRow) {
	time, others := r.timeOf(columns), 0
	for row, t := range r.Columns[columns[time]].Numbers {
		square := 0.0
		for k, column := range columns {
			if x := r.Columns[column].Numbers[row]; k != time {
				square += x * x
			}
		}
		switch {
		case math.IsNaN(t + square):
		case t > 0 && t*t <= math.MaxFloat64 && square <= t*t*(1+2*offHyperboloid):
			rows = append(rows, lorentzRow{t, square})
		case float64(others) >= (1-nearlyAll)*float64(r.Rows()):
			return nil
		default:
			others++
		}
	}
	if float64(others) > (1-nearlyAll)*float64(len(rows)+others) {
		return nil
	}
	return rows
}

// misfitOf sums how far each time is off, as a share of it. A few rows may be far off, and are left to be reported.
func misfitOf(rows []lorentzRow, squaredRadius float64) float64 {
	var near, far float64
	strays := 0
	for _, row := range rows {
		off := math.Abs(1 - math.Sqrt(row.square+squaredRadius)/row.time)
		if off > offHyperboloid {
			far, strays = far+off, strays+1
		} else {
			near += off
		}
	}
	if squaredRadius == 0 || float64(strays) > (1-nearlyAll)*float64(len(rows)) {
		return near + far
	}
	return near
}

// variationOf sums how far each time is from their mean, as a share of the greater.
func variationOf(rows []lorentzRow) (variation float64) {
	mean := 0.0
	for _, row := range rows {
		mean += row.time / float64(len(rows))
	}
	for _, row := range rows {
		variation += math.Abs(row.time-mean) / max(row.time, mean)
	}
	return variation
}

// squaredRadiusOf averages t² − |x|². Its rounding error grows as t², so the rows near the foot count most.
func squaredRadiusOf(rows []lorentzRow) float64 {
	var sum, weights float64
	for _, row := range rows {
		square := row.time * row.time
		w := 1 / (square * square)
		sum, weights = sum+w*(square-row.square), weights+w
	}
	return sum / weights
}

// shortest returns the shortest decimal that is as near to a number as single precision could tell.
func shortest(x float64) float64 {
	for digits := 1; digits < 6; digits++ {
		short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
		if math.Abs(short/x-1) < 2e-6 {
			return short
		}
	}
	return x
}
