package table

// The plans for a longitude and a latitude.

import (
	"math"
	"strings"

	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

// fitsEarth returns the lesser share of two columns that is in range.
func fitsEarth(longitude, latitude *spread) float64 {
	return min(longitude.share(-180, 360), latitude.share(-90, 90))
}

func isMostlyMarked(s *spread) bool {
	return 2*(s.Count[sheet.Degrees]+s.Count[sheet.EastWest]+s.Count[sheet.NorthSouth]) >= max(s.count, 1)
}

// hasMarks reports whether two columns say that they are places. Degrees in the second alone make a polar angle.
func (r *reader) hasMarks(x, y *spread) bool {
	return isMostlyMarked(x) || (isMostlyMarked(y) && y.Mark() > sheet.Degrees) || r.lettersAfter(x.index) != sheet.Missing
}

// lettersAfter returns the axis of a column that is followed by one of N and S, or of E and W, or else Missing.
func (r *reader) lettersAfter(column int) sheet.Kind {
	if column+1 == len(r.Columns) {
		return sheet.Missing
	}
	count := &r.Columns[column+1].Count
	switch filled := r.Rows() - count[sheet.Missing]; {
	case filled == 0:
		return sheet.Missing
	case count[sheet.EastOrWest] == filled:
		return sheet.EastWest
	case count[sheet.NorthOrSouth] == filled:
		return sheet.NorthSouth
	}
	return sheet.Missing
}

// axisOf returns EastWest or NorthSouth, if a column says which it is.
func (r *reader) axisOf(s *spread) sheet.Kind { return max(s.Mark(), r.lettersAfter(s.index)) }

// weighEarth returns the plans for either order.
func (r *reader) weighEarth(x, y *spread, isOrdered bool) (plans []*plan) {
	isUsual := r.axisOf(x) == sheet.EastWest || r.axisOf(y) == sheet.NorthSouth
	isReversed := !isUsual && (r.axisOf(x) == sheet.NorthSouth || r.axisOf(y) == sheet.EastWest)
	isMarked := r.hasMarks(x, y)
	if usual := r.earthPlan(x, y, isMarked); usual != nil && (!isReversed || isOrdered) {
		if !isOrdered && !isUsual {
			usual.because("The longitude was taken to come first, then the latitude.")
		}
		plans = append(plans, usual)
	}
	if reversed := r.earthPlan(y, x, isMarked); reversed != nil && !isUsual && r.request.Columns == nil {
		reversed.weight -= 2
		if isOrdered && !isReversed {
			reversed.weight, reversed.offerOnly = min(reversed.weight, lastResort), r.isFixed()
		}
		if !isReversed {
			reversed.because("The latitude was taken to come first, then the longitude.")
		}
		plans = append(plans, reversed)
	}
	return plans
}

func (r *reader) earthPlan(longitude, latitude *spread, isMarked bool) *plan {
	p := newPlan("lonlat", Plain, withinDegrees, longitude.index, latitude.index)
	fitting, reason := fitsEarth(longitude, latitude), "the numbers could be degrees"
	switch {
	case fitting < nearlyAll && !isMarked:
		return nil
	case isMarked:
		p.weight, reason = markedAngles, "the numbers are in degrees"
	case r.Geographic:
		p.weight, reason = byRareNames, "the points are well-known text"
	case longitude.span() > 240 && longitude.span() <= 360 && latitude.span() > 60:
		p.weight, p.isWorldwide = roundTheEarth, true
	}
	p.fitsAll = latitude.within(-90, 90) && r.unitOf(latitude.index) <= 1 && r.request.Angles == ""
	if fitting < 1 {
		p.weight -= closeBy + 3
	}
	if !r.isFixed() {
		p.because("The space was taken to be lonlat, as %s.", reason)
	}
	return p
}

// weighRadians returns a plan for a longitude that spans a turn and a latitude within a quarter of one, if no unit is given.
func (r *reader) weighRadians(longitude, latitude *spread, w weight) []*plan {
	const quarter = math.Pi / 2
	if !spansTurn(longitude) || !latitude.within(-quarter, quarter) || latitude.low >= 0 || r.unitOf(latitude.index) != 0 {
		return nil
	}
	p := newPlan("lonlat", Plain, w, longitude.index, latitude.index)
	p.angles, p.isGuess = inRadians, true
	return []*plan{p}
}

// weighColatitude returns a plan for an angle from the pole that passes the equator, beside a longitude that goes round.
func weighColatitude(longitude, polar *spread) []*plan {
	p := newPlan("lonlat", Colatitude, 0, longitude.index, polar.index)
	p.isGuess = true
	switch {
	case spansTurn(longitude) && polar.within(0, math.Pi) && polar.high > 2 && polar.low < 1:
		p.angles, p.weight = inRadians, withinDegrees
	case longitude.within(-180, 360) && longitude.span() > 200 && polar.within(0, 180) && polar.high > 100 && polar.low < 80:
		p.angles, p.weight = inDegrees, positiveSecond+3
	default:
		return nil
	}
	return []*plan{p}
}

// unitOf returns the size in degrees of the unit that a column's header gives, or 0.
func (r *reader) unitOf(column int) float64 {
	c := r.Columns[column]
	words := strings.ReplaceAll(strings.ReplaceAll(c.Name+" "+c.Unit, "(", " "), "[", " ")
	switch {
	case strings.Contains(strings.ToLower(words), "deg") || strings.Contains(words, "°"):
		return 1
	case naming.Has(words, "h hr hrs hours hms"):
		return hour
	case naming.Has(words, "rad radian radians"):
		return radian
	}
	return 0
}
