package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"emptycircle/core/fault"
)

// radian is its size in degrees.
const radian = 180 / math.Pi

// plan says how to make a row and a label of a record.
type plan struct {
	columns []int
	// units holds each angle's unit in degrees, or 0 for none.
	units [2]float64
	// letters holds, for a longitude and a latitude, one more than the column of its N, S, E or W, or 0.
	letters [2]int
	// label is a column, or −1.
	label int
	form  form
}

// form says what the columns are, if they are not the space's own row.
type form uint8

const (
	// asDegrees is a longitude and a latitude, for the space sphere. The zero form leaves a row as it is.
	asDegrees form = iota + 1
	// asRay is a hyperbolic radius and a direction, for the ball.
	asRay
	// asPlaces is x, y and z, for two planes.
	asPlaces
)

// plan chooses the columns and, if it was not given, the space.
func (t *Table) plan(s *sheet, request Request, spaces Domains) (p plan, err error) {
	t.readSettings(s, spaces)
	bare := false
	if request.Columns != nil {
		p.columns, err = s.chosen(request.Columns, spaces.width(t.Space))
	} else if err = t.byName(s, &p, spaces); err == nil && p.columns == nil {
		bare = true
		p.columns, err = s.byPosition(spaces.width(t.Space))
	}
	if err == nil && t.Space == "" {
		err = t.guessSpace(s, &p, request.Columns == nil, bare)
	}
	if err != nil {
		return p, err
	}
	switch {
	case t.Space == "polar":
		t.checkAngles(s, &p, bare)
	case t.Space == "lonlat" || p.form == asDegrees:
		t.checkDegrees(s, &p, bare)
	case t.Space == "ball":
		if t.Options.Dimension = len(p.columns); p.form == asRay {
			t.Options.Dimension--
		}
	case t.Space == "planes" && !s.countsPlanes(p.columns[0]):
		p.form = asPlaces
	case t.Space == "planes" && t.Options.Angle == 0 && t.Options.Gap == 0:
		t.Options.Gap = 1
		t.note("The file gives no angle or gap, so the planes were taken to be 1 apart.")
	}
	if spare := len(s.coordinates(len(p.columns))) > len(p.columns); request.Columns == nil && ((spare && !strings.Contains(strings.Join(t.Notes, ""), s.describeAll(p.columns))) || (bare && (s.names != nil || p.columns[0] > 1))) {
		t.note("The points were taken from %s.", s.describeAll(p.columns))
		t.Unsure = t.Unsure || (bare && spare)
	}
	p.label, t.Columns = s.labelColumn(&p), p.columns
	return p, nil
}

// countsPlanes reports whether a column holds 0s and 1s and is not named as a coordinate.
func (s *sheet) countsPlanes(column int) bool {
	return hasWord(s.name(column), "plane") || (!hasWord(s.name(column), "x") && share(s.values(column), func(x float64) bool { return x == 0 || x == 1 }) == 1)
}

// readSettings takes the space and its options from the file, where emptycircle's own exports put them.
func (t *Table) readSettings(s *sheet, spaces Domains) {
	stated := func(name string) string {
		if column := slices.Index(s.names, name); column >= 0 && s.settings[name] == "" {
			return s.sample[0].field(column)
		}
		return s.settings[name]
	}
	space := stated("space")
	if !spaces.has(space) {
		space = ""
	}
	t.Space = cmp.Or(t.Space, space)
	isPlanes := t.Space == "planes" || slices.Contains(s.names, "plane")
	for _, option := range settings {
		if (option.ofPlanes && isPlanes) || (!option.ofPlanes && t.Space == space) {
			option.take(&t.Options, stated(option.name))
		}
	}
}

func (s *sheet) chosen(wanted []Column, width int) (columns []int, err error) {
	if len(wanted) != width && (width > 0 || len(wanted) < 2) {
		return nil, fault.New(fault.Shape, "this space needs %d columns, not %d.", max(width, 2), len(wanted))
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

func (t *Table) byName(s *sheet, p *plan, spaces Domains) error {
	width, run := spaces.width(t.Space), s.numbered()
	radius := s.match(layout{names: []string{radiusNames}})
	if width == 0 && len(run) > 1 && radius != nil && hasWord(s.name(run[0]), "pos") {
		radius = append(radius, run...)
		t.Space, p.columns, p.form = "ball", radius, asRay
		t.note("%s was taken as a hyperbolic radius, and the positions as a direction in the ball.", capital(s.describe(radius[0])))
		return nil
	}
	for _, l := range layouts {
		converts := t.Space == "sphere" && l.space == "lonlat" && s.match(layout{names: []string{"x", "y", "z"}}) == nil
		if !converts && ((l.space != "" && t.Space != "" && l.space != t.Space) || (width > 0 && width != len(l.names))) {
			continue
		}
		if p.columns = s.match(l); p.columns == nil {
			continue
		}
		if converts {
			p.form = asDegrees
			t.note("Longitude and latitude were turned into vectors.")
		}
		if t.Space == "" && l.space != "" {
			t.Space = l.space
			t.note("The space was taken to be %s, from %s.", t.Space, s.describeAll(p.columns))
		}
		if w := s.named("w", nil); t.Space == "ball" && len(p.columns) == 3 && w >= 0 {
			p.columns = append(p.columns, w)
		}
		return nil
	}
	p.columns = s.exactly(spaces.columns(t.Space))
	if p.columns != nil {
		return nil
	}
	if s.named(angleNames, nil) >= 0 && s.named("kappa κ", nil) >= 0 && (t.Space == "" || t.Space == "polar") {
		return fault.New(fault.Format, "the file has an angle and a kappa, which is a hidden degree and no radius. Add the radii, or choose the columns.").AtLine(s.sample[0].line)
	}
	if len(run) >= max(width, 2) && (width == 0 || len(run) == width) && (run[0] > 0 || !s.counts(0) || len(run) == width) {
		p.columns = run
	}
	return nil
}

func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

func (s *sheet) describeAll(columns []int) string {
	if len(columns) > 3 {
		return s.describe(columns[0]) + " to " + s.describe(columns[len(columns)-1])
	}
	parts := make([]string, len(columns))
	for i, column := range columns {
		parts[i] = s.describe(column)
	}
	return strings.Join(parts[:len(parts)-1], ", ") + " and " + parts[len(parts)-1]
}

// values returns the numbers of a column in the sample.
func (s *sheet) values(column int) (values []float64) {
	for _, r := range s.sample {
		if value, kind, _ := parse(r.field(column)); kind == isNumber {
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
		if numeric && !hasWord(s.name(column), "kappa κ") && s.mark(column) != sexagesimal {
			columns = append(columns, column)
		}
	}
	for len(columns) > width && s.counts(columns[0]) {
		columns = columns[1:]
	}
	return columns
}

// counts reports whether a column holds different whole numbers, as an index does, or is named as one.
func (s *sheet) counts(column int) bool {
	values, seen := s.values(column), map[float64]bool{}
	distinct := share(values, func(x float64) bool {
		first := !seen[x]
		seen[x] = true
		return first && x == math.Trunc(x) && x >= 0
	})
	return distinct == 1 || hasWord(s.name(column), labelNames+" index")
}

// byPosition returns the first columns of numbers: all of them, if the space leaves their number open.
func (s *sheet) byPosition(width int) ([]int, error) {
	columns := s.coordinates(max(width, 2))
	if len(columns) < max(width, 2) {
		return nil, fault.New(fault.Format, "the points need %d columns of numbers, and the file has %d.", max(width, 2), len(columns)).AtLine(s.sample[0].line)
	}
	return columns[:cmp.Or(width, len(columns))], nil
}

// labelColumn prefers a column named as labels are, then the first of text, then one of numbers at the front.
func (s *sheet) labelColumn(p *plan) int {
	free := func(column int) bool {
		return !slices.Contains(p.columns, column) && !slices.Contains(p.letters[:], column+1) && s.name(column) != "space" && s.name(column) != "method"
	}
	for _, names := range [2]string{"label name", labelNames} {
		if column := s.named(names, free); column >= 0 {
			return column
		}
		if s.labelled && free(0) {
			return 0
		}
	}
	for column, numeric := range s.numeric {
		if !numeric && free(column) && slices.ContainsFunc(s.sample, func(r record) bool { return kindOf(r.field(column)) == isText }) {
			return column
		}
	}
	// pandas and R number the rows in a column with no name.
	if free(0) && s.numeric[0] && (s.names == nil || (s.names[0] != "" && !strings.HasPrefix(s.names[0], "Unnamed") && s.counts(0))) {
		return 0
	}
	return -1
}
