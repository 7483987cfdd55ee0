package table

import (
	"math"
	"slices"

	"emptycircle/core/fault"
)

// What the values say, where the names do not. Each guess goes by most rows of the
// sample, not all, so that a stray row is reported instead of changing the space.
const most = 0.6

// choose notes a guess that could well have gone another way.
func (t *Table) choose(format string, args ...any) {
	t.note(format, args...)
	t.Unsure = true
}

// norms returns the length of each whole row of the sample.
func (s *sheet) norms(columns []int) (norms []float64) {
	for _, r := range s.sample {
		norm := 0.0
		for _, column := range columns {
			value, kind, _ := parse(r.field(column))
			if norm = math.Hypot(norm, value); kind != isNumber {
				norm = math.NaN()
			}
		}
		if !math.IsNaN(norm) {
			norms = append(norms, norm)
		}
	}
	return norms
}

func within(values []float64, low, high float64) bool {
	return share(values, func(x float64) bool { return x >= low && x <= high }) == 1
}

func inUnitBall(norms []float64) bool {
	return share(norms, func(norm float64) bool { return norm <= 1 }) >= most
}

// guessSpace may leave out the later columns, if they are its to choose.
func (t *Table) guessSpace(s *sheet, p *plan, free, bare bool) error {
	norms := s.norms(p.columns)
	if len(p.columns) == 2 || len(norms) == 0 {
		p.columns = p.columns[:2]
		return t.guessSurface(s, p, bare)
	}
	typical := norms[len(norms)/2]
	switch {
	case len(p.columns) == 3 && share(norms, func(norm float64) bool { return math.Abs(norm-typical) < 0.01*typical }) >= 0.9 &&
		(typical > 0.9999 || len(norms) > 3 && typical < 0.9):
		t.Space = "sphere"
		t.note("The space was taken to be sphere, as the points are all about as far from the origin.")
	case len(p.columns) == 3 && bare && s.countsPlanes(p.columns[0]):
		t.Space = "planes"
		t.choose("The space was taken to be planes, as the first column holds only 0 and 1.")
	case inUnitBall(norms) || s.labelled && len(p.columns) > 6:
		t.Space = "ball"
		t.note("The space was taken to be ball, as the points have %d coordinates and lie in the unit ball.", len(p.columns))
	case len(p.columns) == 3 && (!bare || !inUnitBall(s.norms(p.columns[:2]))) && (!bare || s.mark(p.columns[0]) == unmarked):
		t.Space, t.tentative = "planes", true
	case free:
		p.columns = p.columns[:2]
		return t.guessSurface(s, p, bare)
	default:
		return fault.New(fault.Format, "the points do not lie in the unit ball. Choose the space.").AtLine(s.sample[0].line)
	}
	return nil
}

func (t *Table) guessSurface(s *sheet, p *plan, bare bool) error {
	xs, ys, norms := s.values(p.columns[0]), s.values(p.columns[1]), s.norms(p.columns)
	upper := share(ys, func(y float64) bool { return y > 0 })
	onEarth := (within(xs, -180, 360) && within(ys, -90, 90)) || (within(ys, -180, 360) && within(xs, -90, 90))
	switch {
	case s.mark(p.columns[0]) >= degrees || s.mark(p.columns[1]) > degrees || s.letters(p.columns[0]) > 0:
		t.Space = "lonlat"
		t.note("The space was taken to be lonlat, as the numbers are in degrees.")
	case s.mark(p.columns[1]) == degrees:
		t.Space = "polar"
		t.note("The space was taken to be polar, as the second number is in degrees.")
	case inUnitBall(norms):
		t.Space = "disk"
		t.note("The space was taken to be disk, as the points lie in the unit circle.")
	case bare && len(xs) >= 10 && (couldBePolar(xs, ys) || couldBePolar(ys, xs)):
		t.Space = "polar"
		t.choose("The space was taken to be polar, as one column spans a turn in radians. Choose halfplane if it does not.")
	case upper >= 0.9 && (!bare || !onEarth || within(ys, 0, 20)):
		t.Space = "halfplane"
		t.choose("The space was taken to be halfplane, as the second coordinate is positive. Choose gaussian if it is a deviation, or lonlat if it is in degrees.")
	case onEarth && (!within(norms, 0, 2) || len(norms) == 0):
		t.Space = "lonlat"
		t.choose("The space was taken to be lonlat, as the numbers could be degrees. Choose another if they are not.")
	case len(norms) < 3:
		t.Space = "disk"
	default:
		stray := s.sample[min(max(slices.IndexFunc(norms, func(norm float64) bool { return norm > 1 }), 0), len(s.sample)-1)]
		return fault.New(fault.Format, "the points lie neither in the unit disk, nor in the upper half-plane, nor in degrees. Choose the space and the columns.").AtLine(stray.line)
	}
	return nil
}

// mark returns the most that a column's numbers say of themselves.
func (s *sheet) mark(column int) (found mark) {
	for _, r := range s.sample {
		_, _, m := parse(r.field(column))
		found = max(found, m)
	}
	return found
}

// letters returns the axis of a column that is followed by one of N and S, or of E and W.
func (s *sheet) letters(column int) (axis mark) {
	for _, r := range s.sample {
		if _, m := compass(r.field(column + 1)); r.field(column+1) != "" {
			if m == unmarked || (axis != unmarked && m != axis) {
				return unmarked
			}
			axis = m
		}
	}
	return axis
}

func withinTurn(angles []float64) bool { return within(angles, -math.Pi-0.01, 2*math.Pi+0.01) }

func couldBePolar(radii, angles []float64) bool {
	return len(angles) > 0 && withinTurn(angles) && slices.Max(angles)-slices.Min(angles) > 1.5*math.Pi && within(radii, 0, math.Inf(1))
}

// checkAngles sets the unit of the angles and, for bare columns, which one they are.
func (t *Table) checkAngles(s *sheet, p *plan, bare bool) {
	first, second := s.values(p.columns[0]), s.values(p.columns[1])
	switch {
	case s.unit(p.columns[1]) == 1 || s.mark(p.columns[1]) == degrees:
		p.units[1] = 1
		t.note("The angles were taken to be in degrees, as the file says.")
	case bare && couldBePolar(second, first) && (!withinTurn(second) || slices.Min(first) < 0):
		slices.Reverse(p.columns)
		t.choose("The angle was taken to come first, then the radius, as only %s stays within a turn. Choose columns if that is wrong.", s.describe(p.columns[1]))
	case !withinTurn(second):
		t.choose("The angles in %s go past a turn, and were taken to be in radians. If they are degrees, say so in the header.", s.describe(p.columns[1]))
	case bare:
		t.choose("The radius was taken to come first, then the angle. Choose columns if it is the other way round.")
	}
}

// checkDegrees does the same for a longitude and a latitude.
func (t *Table) checkDegrees(s *sheet, p *plan, bare bool) {
	axis := func(k int) mark { return max(s.mark(p.columns[k]), s.letters(p.columns[k])) }
	first, second := s.values(p.columns[0]), s.values(p.columns[1])
	switch {
	case !bare || axis(0) == eastWest || axis(1) == northSouth:
	case axis(0) == northSouth || axis(1) == eastWest:
		slices.Reverse(p.columns)
	case within(first, -90, 90) && !within(second, -90, 90):
		slices.Reverse(p.columns)
		t.choose("The latitude was taken to come first, then the longitude, as only %s stays within 90°. Choose columns if that is wrong.", s.describe(p.columns[1]))
	default:
		t.choose("The longitude was taken to come first, then the latitude. Choose columns if it is the other way round.")
	}
	for k, column := range p.columns {
		if s.letters(column) == eastWest+mark(k) {
			p.letters[k] = column + 2
		}
		p.units[k] = s.unit(column)
		if k == 0 && p.units[0] == 0 && hasWord(s.name(column), layouts[3].names[0]) {
			if s.mark(column) == sexagesimal {
				p.units[0] = 15
			} else if s.mark(column) == unmarked && within(s.values(column), 0, 24) {
				t.choose("The right ascension was taken to be in degrees. If it is in hours, call the column ra (h).")
			}
		}
		if p.units[k] > 1 {
			t.note("%s was taken to be in %s.", capital(s.describe(column)), map[bool]string{true: "hours", false: "radians"}[p.units[k] == 15])
		}
	}
}
