package table

import (
	"math"
	"slices"
	"strings"

	"emptycircle/core/fault"
)

// plan says how to make a row and a label of a record.
type plan struct {
	columns []int
	// factors converts each column's unit.
	factors []float64
	// label is a column, or −1.
	label int
}

// plan chooses the columns and, if it was not given, the space.
func (t *Table) plan(s *sheet, request Request) (p plan, err error) {
	const width = 2
	named := false
	if request.Columns != nil {
		p.columns, err = s.chosen(request.Columns, width)
	} else if p.columns = t.byName(s); p.columns != nil {
		named = true
	} else {
		p.columns, err = t.byPosition(s, width)
	}
	if err != nil {
		return p, err
	}
	if t.Space == "" {
		if err := t.guessSpace(s, p.columns, named); err != nil {
			return p, err
		}
	}
	p.factors = slices.Repeat([]float64{1}, len(p.columns))
	if t.Space == "polar" {
		t.checkAngles(s, &p, request.Columns == nil && !named)
	}
	p.label = s.labelColumn(p.columns)
	return p, nil
}

func (s *sheet) chosen(wanted []Column, width int) (columns []int, err error) {
	if len(wanted) != width {
		return nil, fault.New(fault.Shape, "this space needs %d columns, not %d.", width, len(wanted))
	}
	for _, c := range wanted {
		column := c.Index
		if c.Name != "" {
			if column = slices.Index(s.names, c.Name); column < 0 {
				column = slices.IndexFunc(s.names, func(name string) bool { return strings.EqualFold(name, c.Name) })
			}
		}
		switch {
		case c.Name != "" && column < 0 && s.names == nil:
			return nil, fault.New(fault.Format, "the file has no header, so it has no column %s. Give indices from 0.", quote(c.Name))
		case c.Name != "" && column < 0:
			return nil, fault.New(fault.Format, "there is no column %s. Choose from: %s.", quote(c.Name), strings.Join(s.names[:min(len(s.names), 40)], ", "))
		case column < 0 || column >= s.width:
			return nil, fault.New(fault.Format, "there is no column with index %d. Give indices from 0 to %d.", column, s.width-1)
		}
		columns = append(columns, column)
	}
	return columns, nil
}

func (t *Table) byName(s *sheet) []int {
	for _, l := range layouts {
		if l.space != "" && t.Space != "" && l.space != t.Space {
			continue
		}
		columns := s.match(l)
		if columns == nil {
			continue
		}
		if t.Space == "" && l.space != "" {
			t.Space = l.space
			t.note("The space was taken to be %s, from %s.", t.Space, s.describeAll(columns))
		} else if len(s.coordinates(len(columns))) > len(columns) {
			t.note("The points were taken from %s.", s.describeAll(columns))
		}
		return columns
	}
	return nil
}

func (s *sheet) describeAll(columns []int) string {
	parts := make([]string, len(columns))
	for i, column := range columns {
		parts[i] = s.describe(column)
	}
	return strings.Join(parts, " and ")
}

// values returns the numbers of a column in the sample.
func (s *sheet) values(column int) (values []float64) {
	for _, r := range s.sample {
		if value, kind := s.numbers.parse(r.field(column)); kind == isNumber && len(r.fields) == s.width {
			values = append(values, value)
		}
	}
	return values
}

// share returns the part of some values that pass a test.
func share(values []float64, test func(float64) bool) float64 {
	passed := 0
	for _, value := range values {
		if test(value) {
			passed++
		}
	}
	return float64(passed) / float64(max(len(values), 1))
}

// coordinates returns the columns of numbers. If there are more than width,
// whole numbers at the front are taken to count or name the rows.
func (s *sheet) coordinates(width int) (columns []int) {
	for column, numeric := range s.numeric {
		if numeric {
			columns = append(columns, column)
		}
	}
	for len(columns) > width && share(s.values(columns[0]), func(x float64) bool { return x == math.Trunc(x) && x >= 0 }) == 1 {
		columns = columns[1:]
	}
	return columns
}

func (t *Table) byPosition(s *sheet, width int) ([]int, error) {
	columns := s.coordinates(width)
	if len(columns) < width {
		return nil, fault.New(fault.Format, "the points need %d columns of numbers, and the file has %d.", width, len(columns)).AtLine(s.sample[0].line)
	}
	if len(columns) > width || slices.Contains(s.numeric[:columns[0]], true) {
		t.note("The points were taken from %s. Choose columns if that is wrong.", s.describeAll(columns[:width]))
	}
	return columns[:width], nil
}

// guessSpace goes by most rows, not all, so that a stray row is reported
// instead of changing the space.
func (t *Table) guessSpace(s *sheet, columns []int, named bool) error {
	const most = 0.6
	xs, ys := s.values(columns[0]), s.values(columns[1])
	var norms []float64
	for i := range min(len(xs), len(ys)) {
		norms = append(norms, math.Hypot(xs[i], ys[i]))
	}
	switch {
	case share(norms, func(norm float64) bool { return norm <= 1 }) >= most || len(norms) < 3 && share(ys, func(y float64) bool { return y > 0 }) < 1:
		t.Space = "disk"
		t.note("The space was taken to be disk, as the points lie in the unit circle.")
	case !named && len(xs) >= 10 && (couldBePolar(xs, ys) || couldBePolar(ys, xs)):
		t.Space = "polar"
		t.note("The space was taken to be polar, as one column spans a turn in radians. Choose halfplane if it does not.")
	case share(ys, func(y float64) bool { return y > 0 }) >= 0.9:
		t.Space = "halfplane"
		t.note("The space was taken to be halfplane, as the second coordinate is positive. Choose gaussian if it is a deviation.")
	default:
		stray := s.sample[min(max(slices.IndexFunc(norms, func(norm float64) bool { return norm > 1 }), 0), len(s.sample)-1)]
		return fault.New(fault.Format, "the points lie neither in the unit disk nor in the upper half-plane. Choose the space and the columns.").AtLine(stray.line)
	}
	return nil
}

// labelColumn prefers a column named as labels are, then the first of text, then one of numbers at the front.
func (s *sheet) labelColumn(coordinates []int) int {
	free := func(column int) bool { return !slices.Contains(coordinates, column) }
	if s.labelled && free(0) {
		return 0
	}
	if column := s.named(labelNames, free); column >= 0 {
		return column
	}
	for column, numeric := range s.numeric {
		if !numeric && free(column) && slices.ContainsFunc(s.sample, func(r record) bool { return s.kind(r.field(column)) == isText }) {
			return column
		}
	}
	// pandas and R number the rows in a column with no name.
	if free(0) && (s.names == nil || s.names[0] != "") && s.numeric[0] {
		return 0
	}
	return -1
}

func withinTurn(angles []float64) bool {
	return share(angles, func(x float64) bool { return x >= -math.Pi-0.01 && x <= 2*math.Pi+0.01 }) == 1
}

func couldBePolar(radii, angles []float64) bool {
	return len(angles) > 0 && withinTurn(angles) && slices.Max(angles)-slices.Min(angles) > 1.5*math.Pi &&
		share(radii, func(r float64) bool { return r >= 0 }) == 1
}

// checkAngles sets the unit of the angles and, for bare columns, which one they are.
func (t *Table) checkAngles(s *sheet, p *plan, bare bool) {
	first, second := s.values(p.columns[0]), s.values(p.columns[1])
	switch {
	case s.inDegrees(p.columns[1]):
		p.factors[1] = math.Pi / 180
		t.note("The angles were taken to be in degrees, as their header says.")
	case bare && couldBePolar(second, first) && (!withinTurn(second) || slices.Min(first) < 0):
		slices.Reverse(p.columns)
		t.note("The angle was taken to come first, as only %s stays within a turn. Choose columns if that is wrong.", s.describe(p.columns[1]))
	case !withinTurn(second):
		t.note("The angles in %s go past a turn, and were taken to be in radians. If they are degrees, say so in the header.", s.describe(p.columns[1]))
	case bare:
		t.note("The radius was taken to come first, then the angle. Choose columns if it is the other way round.")
	}
}
