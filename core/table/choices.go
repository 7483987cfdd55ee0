package table

// Which columns may be the coordinates.

import (
	"cmp"
	"slices"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

// choice is some columns that may be the coordinates.
type choice struct {
	columns []int
	// space and model are what their names say, if anything, with so much weight.
	space  string
	model  Model
	weight weight
	// isRare is set if those names often mean something else.
	isRare bool
	// isOrdered is set if names or the request give their order. Otherwise they are just the first columns of numbers.
	isOrdered bool
}

// width returns the number of columns that the request needs, or 0 for any.
func (r *reader) width() int {
	facts := r.request.Model.facts()
	switch {
	case facts == nil:
		return r.spaces.width(r.space)
	case facts.width == 0 && r.space != "" && r.space != "ball":
		return 2 + facts.extra
	}
	return facts.width
}

// leastWidth is the fewest that it can do with.
func (r *reader) leastWidth() int {
	if facts := r.request.Model.facts(); facts != nil {
		return max(r.width(), 2+facts.extra)
	}
	return max(r.width(), 2)
}

// choices returns one or more. The first suits the request.
func (r *reader) choices() ([]choice, error) {
	if r.request.Columns != nil {
		c, err := r.askedChoice()
		return []choice{c}, err
	}
	named := r.namedChoices()
	isUsual := func(c choice) bool { return !c.isRare && r.admits(c) }
	if first := slices.IndexFunc(named, isUsual); first >= 0 {
		for i, c := range named {
			// Names that often mean something else yield, unless they are a second angle beside a radius and an angle.
			isSecondAngle := c.model == Colatitude && named[first].space == "polar"
			if c.isRare && !isSecondAngle {
				named[i].weight = possible
			}
		}
		named[0], named[first] = named[first], named[0]
		return named, nil
	}
	hasKappa := r.header.Match(naming.Angle, naming.Kappa) != nil
	if hasKappa && (r.space == "" || r.space == "polar") {
		return nil, fault.New(fault.Format, "the file has an angle and a kappa, which is a hidden degree and no radius. Add the radii, or choose the columns.").AtLine(int(r.Lines[0]))
	}
	columns, err := r.firstColumns()
	first := slices.IndexFunc(named, r.admits)
	if first < 0 {
		return append([]choice{{columns: columns}}, named...), err
	}
	named[0], named[first] = named[first], named[0]
	if columns != nil {
		named = append(named, choice{columns: columns})
	}
	return named, nil
}

// admits reports whether named columns can be what the request asks for.
func (r *reader) admits(c choice) bool {
	asked := r.request.Model
	switch {
	case c.space == "":
		return len(c.columns) == r.width() || (r.width() == 0 && len(c.columns) >= r.leastWidth())
	case asked == EuclideanRadius:
		return c.space == "polar"
	case asked == Variance, asked == Colatitude && c.model == Plain:
		return c.space == r.space
	case c.model == Direction:
		return cmp.Or(asked, Direction) == Direction && (r.space == "" || r.space == "ball" || asked == Direction && len(c.columns) == 3)
	}
	return r.suits(&plan{space: c.space, model: c.model})
}

// namedChoices returns those that the header suggests, the likeliest first.
func (r *reader) namedChoices() (choices []choice) {
	run := r.header.Numbered(func(column int) bool { return r.Columns[column].IsNumeric() })
	// D-Mercator writes a radius, and a position on a sphere of another radius.
	if radius := r.header.Match(naming.Radius); radius != nil && len(run) > 1 && naming.Has(r.Columns[run[0]].Name, "pos") {
		choices = append(choices, choice{columns: append(radius, run...), space: "ball", model: Direction, weight: byNames, isOrdered: true})
	}
	hasVectors, hasUnspecific := r.header.Match("x", "y", "z") != nil, false
	for _, layout := range naming.Layouts {
		c := choice{columns: r.header.Match(layout.Words...), space: layout.Space, model: cmp.Or(Model(layout.Model), Plain), weight: byNames, isOrdered: true}
		if layout.Rare {
			c.weight, c.isRare = byRareNames, true
		}
		if r.space == "sphere" && c.space == "lonlat" && c.model == Plain && (!hasVectors || r.request.Model == LonLat) {
			c.space, c.model = "sphere", LonLat
		}
		// Of the names that fit several spaces, x, y, z includes x, y.
		if c.columns == nil || (c.space == "" && (hasUnspecific || !r.admits(c))) {
			continue
		}
		if w := r.header.Match("w"); r.space == "ball" && c.space == "" && len(c.columns) == 3 {
			c.columns = append(c.columns, w...)
		}
		choices, hasUnspecific = append(choices, c), hasUnspecific || c.space == ""
	}
	if hasUnspecific {
		return choices
	}
	if columns := r.exactly(r.spaces.columns(r.space)); columns != nil {
		return append(choices, choice{columns: columns, isOrdered: true})
	}
	// pandas numbers an index along with the coordinates.
	if len(run) >= 2 && (run[0] > 0 || !r.spreadOf(0).isIndex() || len(run) == r.width()) {
		choices = append(choices, choice{columns: run, isOrdered: true})
	}
	return slices.DeleteFunc(choices, func(c choice) bool { return c.space == "" && !r.admits(c) })
}

// exactly returns the columns that have just these names, or nil.
func (r *reader) exactly(wanted []string) (columns []int) {
	for _, name := range wanted {
		column := slices.Index(r.Names(), name)
		if column < 0 {
			return nil
		}
		columns = append(columns, column)
	}
	return columns
}

// askedChoice returns the columns of the request, with what their names say of them in that order.
func (r *reader) askedChoice() (choice, error) {
	wanted := r.request.Columns
	if len(wanted) < r.leastWidth() || (r.width() > 0 && len(wanted) != r.width()) {
		return choice{}, fault.New(fault.Shape, "this space needs %d columns, not %d.", r.leastWidth(), len(wanted))
	}
	columns, err := r.find(wanted)
	if err != nil {
		return choice{}, err
	}
	for _, c := range r.namedChoices() {
		if slices.Equal(c.columns, columns) && r.admits(c) {
			return c, nil
		}
	}
	return choice{columns: columns, isOrdered: true}, nil
}

// find returns the indices of some columns.
func (r *reader) find(wanted []Column) (columns []int, err error) {
	names := r.Names()
	for _, c := range wanted {
		column := c.Index
		if c.Name != "" {
			column = slices.Index(names, c.Name)
		}
		if c.Name != "" && column < 0 {
			column = slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, c.Name) })
		}
		switch {
		case c.Name != "" && column < 0 && !r.HasHeader:
			return nil, fault.New(fault.Format, "the file has no header, so it has no column %s. Give indices from 0.", sheet.Quote(c.Name))
		case c.Name != "" && column < 0:
			return nil, fault.New(fault.Format, "there is no column %s. Choose from: %s.", sheet.Quote(c.Name), strings.Join(names[:min(len(names), 40)], ", "))
		case column < 0 || column >= len(names):
			return nil, fault.New(fault.Format, "there is no column with index %d. Give indices from 0 to %d.", column, len(names)-1)
		}
		columns = append(columns, column)
	}
	return columns, nil
}

// numberColumns returns those that may be coordinates. If there are more than width,
// whole numbers at the front are taken to count or name the rows.
func (r *reader) numberColumns(width int) (columns []int) {
	for column, c := range r.Columns {
		// A column such as 12:30:15 with no name of an angle is a time.
		if c.IsNumeric() && !c.Aside && !naming.Has(c.Name, naming.Kappa) && c.Mark() != sheet.Sexagesimal && !slices.Contains(r.contour, column) {
			columns = append(columns, column)
		}
	}
	for len(columns) > width && r.spreadOf(columns[0]).isIndex() && !r.isGrid(columns[0], columns[1]) {
		columns = columns[1:]
	}
	return columns
}

// isGrid reports whether one column starts again just when another, which is otherwise still, takes a step.
func (r *reader) isGrid(fast, slow int) bool {
	x, y := r.Columns[fast].Numbers, r.Columns[slow].Numbers
	restarts := 0
	for row := 1; row < len(x); row++ {
		isRestart := x[row] < x[row-1]
		if isRestart != (y[row] != y[row-1]) {
			return false
		}
		if isRestart {
			restarts++
		}
	}
	return restarts > 0 && !naming.Has(r.Columns[fast].Name, naming.Label+" index")
}

// firstColumns returns the first columns of numbers: all of them, if the request leaves their number open.
func (r *reader) firstColumns() ([]int, error) {
	columns := r.numberColumns(r.leastWidth())
	if len(columns) < r.leastWidth() {
		return nil, fault.New(fault.Format, "the points need %d columns of numbers, and the file has %d.", r.leastWidth(), len(columns)).AtLine(int(r.Lines[0]))
	}
	return columns[:cmp.Or(r.width(), len(columns))], nil
}

// noteColumns says which columns a plan takes, unless that is plain. Passing over some that have no better claim is doubtful.
func (r *reader) noteColumns(p *plan, c choice) {
	if r.request.Columns != nil || c.space != "" {
		return
	}
	isSpare := len(r.numberColumns(len(p.columns))) > len(p.columns)+len(p.contour)
	isSaid := slices.Contains(p.why, thirdIsValue)
	if isSpare && !isSaid || (!c.isOrdered && (r.HasHeader || slices.Min(p.columns) > 1)) {
		p.because("The points were taken from %s.", r.describeAll(p.columns))
	}
	p.doubtful = p.doubtful || (isSpare && !c.isOrdered && p.weight < onSphere)
}
