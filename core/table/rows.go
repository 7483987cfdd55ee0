package table

// Following a plan through every row.

import (
	"errors"
	"math"
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/pace"
	"emptycircle/core/site"
	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

// hour is its size in degrees.
const hour = 15

// axis is a column as a coordinate.
type axis struct {
	*sheet.Column
	index int
	// marks is the greatest kind of number that it may hold.
	marks sheet.Kind
	// unit multiplies a number that does not say its unit, and degree one that is in degrees.
	unit, degree float64
	// letters is the column of its N and S, or E and W, or nil.
	letters *sheet.Column
	// missing is why a row without it is left out.
	missing string
}

// isOnEarth reports whether a plan's columns are a longitude and another angle.
func (p *plan) isOnEarth() bool { return p.space == "lonlat" || p.model == LonLat }

// hasAngles reports whether its second column is an angle.
func (p *plan) hasAngles() bool {
	return p.isOnEarth() || p.model == EuclideanRadius || (p.space == "polar" && p.model == Plain)
}

func (r *reader) axesOf(p *plan) []axis {
	axes := make([]axis, len(p.columns))
	for k, column := range p.columns {
		a := &axes[k]
		*a = axis{Column: r.Columns[column], index: column, marks: sheet.DecimalComma, unit: 1, degree: 1, missing: r.Describe(column) + " has no value"}
		unit := r.unitOf(column)
		switch p.angles {
		case inDegrees:
			unit = 1
		case inRadians:
			unit = radian
		}
		switch {
		case p.isOnEarth():
			a.marks, a.unit = sheet.EastWest+sheet.Kind(k), max(unit, 1)
			if k == 0 && unit == 0 && naming.Has(a.Name, naming.Ascension) && a.Mark() == sheet.Sexagesimal {
				a.unit = hour
			}
			if r.lettersAfter(column) == a.marks {
				a.letters = r.Columns[column+1]
			}
		case k == 1 && p.hasAngles():
			a.marks, a.degree = sheet.Degrees, math.Pi/180
			if unit == 1 || (p.angles == "" && a.Mark() >= sheet.Sexagesimal) {
				a.unit = a.degree
			}
		}
	}
	return axes
}

// unusual returns the coordinate in a cell that is neither a plain number nor missing.
func (r *reader) unusual(a *axis, row int) (float64, *fault.Error) {
	value, kind := a.Numbers[row], a.Kinds[row]
	if kind == sheet.Text {
		if angle, ok := sheet.LooseAngle(a.Text(row)); ok {
			value, kind = angle, sheet.Sexagesimal
		}
	}
	switch {
	case kind >= sheet.EastWest && a.marks >= sheet.EastWest && kind != a.marks:
		return 0, fault.New(fault.Format, "%s in %s is on the other axis. Choose the longitude first, then the latitude.", sheet.Quote(a.Text(row)), r.Describe(a.index))
	case kind.IsText() || kind > a.marks:
		return 0, fault.New(fault.Format, "%s in %s is not a number. Correct it, or start the line with # if it is a comment.", sheet.Quote(a.Text(row)), r.Describe(a.index))
	case kind >= sheet.Degrees:
		return value * a.degree, nil
	}
	return value * a.unit, nil
}

// rowsRead is what has become of a sheet's rows under a plan.
type rowsRead struct {
	axes []axis
	// points holds flat rows, and kept the sheet's row for each.
	points  []float64
	kept    []int32
	skipped []Skip
	// strays counts the rows outside the space, and firstStray says why the first is.
	strays     int
	firstStray *fault.Error
	// fitting counts those inside, and farthest is the converter's.
	fitting  int
	farthest float64
}

// readRows follows a plan, and moves it from the disk to polar if it has to and may. Unless it is to keep the rows, it only counts them.
func (r *reader) readRows(p *plan, keep bool) (*rowsRead, error) {
	r.tried = append(r.tried, new(*p))
	read, err := r.readRowsAsPlanned(p, keep)
	if err == nil && read.farthest > rimSinh && p.dimension() == 2 && r.space == "" && r.spaces.has("polar") {
		p.space = "polar"
		p.because("Some points are too near the rim for the disk's numbers, so all were made polar.")
		return r.readRowsAsPlanned(p, keep)
	}
	return read, err
}

func (r *reader) readRowsAsPlanned(p *plan, keep bool) (*rowsRead, error) {
	domain, err := r.spaces(p.space, p.dimension())
	if err != nil {
		return nil, err
	}
	if p.model == Sections {
		domain = site.Anywhere(3)
	}
	if plane, isCurved := domain.(interface{ WithCurvature(float64) site.Domain }); isCurved && p.space == "xy" {
		domain = plane.WithCurvature(r.optionsFor(p.space).Curvature)
	}
	c := r.converterOf(p)
	read := &rowsRead{axes: r.axesOf(p)}
	if keep {
		read.points, read.kept = make([]float64, 0, r.Rows()*domain.Width()), make([]int32, 0, r.Rows())
	}
	numbers := make([]float64, len(read.axes))
	for row, line := range r.Lines {
		pace.Pause(row)
		missing, refusal := r.readCells(read.axes, row, numbers)
		if refusal != nil {
			return nil, refusal.AtLine(int(line))
		}
		if missing != "" {
			read.skip(keep, line, missing)
			continue
		}
		point, stray := c.pointOf(numbers, domain)
		if stray != nil {
			read.strays++
			if read.firstStray == nil {
				read.firstStray = stray.AtRow(-1).AtLine(int(line))
			}
			read.skip(keep && r.request.SkipOutside, line, "it is not in the space")
			continue
		}
		read.fitting++
		if keep {
			read.points, read.kept = append(read.points, point...), append(read.kept, int32(row))
		}
	}
	read.farthest = c.farthest
	return read, nil
}

func (read *rowsRead) skip(keep bool, line int32, reason string) {
	if keep {
		read.skipped = append(read.skipped, Skip{int(line), reason})
	}
}

// readCells fills numbers from a row, or says which has no value.
func (r *reader) readCells(axes []axis, row int, numbers []float64) (missing string, refusal *fault.Error) {
	for k := range axes {
		a := &axes[k]
		switch a.Kinds[row] {
		case sheet.Number:
			numbers[k] = a.Numbers[row] * a.unit
		case sheet.Missing:
			missing = a.missing
		default:
			if numbers[k], refusal = r.unusual(a, row); refusal != nil {
				return "", refusal
			}
		}
		if a.letters != nil && (a.letters.Text(row) == "S" || a.letters.Text(row) == "W") {
			numbers[k] = -math.Abs(numbers[k])
		}
	}
	return missing, nil
}

func (r *reader) converterOf(p *plan) *converter {
	c := &converter{plan: p, scale: scaleOf(p.curvature), isHyperbolic: p.model.isHyperbolic()}
	if p.model == Hyperboloid {
		c.time = r.timeOf(p.columns)
	}
	return c
}

// pointOf returns a row of the space, or why there is none.
func (c *converter) pointOf(numbers []float64, domain site.Domain) ([]float64, *fault.Error) {
	// A conversion could hide an infinity, or turn it into NaN.
	if c.model != Plain {
		if refusal := checkRow(site.Anywhere(len(numbers)), numbers); refusal != nil {
			return nil, refusal
		}
	}
	point, refusal := c.convert(numbers)
	if refusal != nil {
		return nil, refusal
	}
	return point, checkRow(domain, point)
}

func checkRow(domain site.Domain, row []float64) *fault.Error {
	if err := site.CheckRows(domain, row); err != nil {
		refusal, _ := errors.AsType[*fault.Error](err)
		return refusal
	}
	return nil
}

// try reports whether a plan can be followed for most rows, and how many it would have to leave out.
func (r *reader) try(p *plan) (strays int, ok bool) {
	hasFlaw := func(column int) bool {
		s := r.spreadOf(column)
		return s.count < r.Rows() || s.Mark() != sheet.Number
	}
	if _, err := r.spaces(p.space, p.dimension()); err == nil && p.fitsAll && !slices.ContainsFunc(p.columns, hasFlaw) {
		r.tried = append(r.tried, p)
		return 0, true
	}
	read, err := r.readRows(p, false)
	if err != nil || read.fitting == 0 || read.strays > read.fitting {
		return 0, false
	}
	if p.model == Sections {
		if _, err := r.stackOf(p.columns).cut(r.request.Slices); err != nil {
			return 0, false
		}
	}
	return read.strays, true
}
