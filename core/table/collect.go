package table

// The table of the plan that is taken, with its notes.

import (
	"fmt"
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

// collect reads every row by a plan.
func (r *reader) collect(p *plan) (*Table, error) {
	if err := r.reserveTexts(); err != nil {
		return nil, err
	}
	read, err := r.readRows(p, true)
	switch {
	case err != nil:
		return nil, err
	case read.strays > 0 && !r.request.SkipOutside:
		return nil, p.refuseStrays(read)
	case read.fitting == 0:
		return nil, fault.New(fault.Format, "no row has all its coordinates in the space. Choose other columns.").AtLine(int(r.Lines[0]))
	}
	t := &Table{
		Space: p.space, Options: r.optionsFor(p.space), Points: read.points, Columns: p.columns,
		Skipped: merge(r.Skipped, read.skipped), Notes: slices.Concat(r.Notes, p.why), Unsure: r.Doubtful || p.doubtful,
	}
	r.noteConversion(t, p, read)
	kept := read.kept
	switch {
	case p.space == "ball":
		t.Options.Dimension = p.dimension()
	case p.model == Sections:
		if kept, err = r.cutPlanes(t, p); err != nil {
			return nil, err
		}
	case p.space == "planes" && t.Options.Angle == 0 && t.Options.Gap == 0:
		t.Options.Gap = 1
		t.note("The file gives no angle or gap, so the planes were taken to be 1 apart.")
	}
	r.addValues(t, p, read.axes, kept)
	t.notePlaces(len(kept))
	if left := len(t.Skipped); left > read.fitting {
		t.doubt("Most of the file was left out: %d lines of %d.", left, left+read.fitting)
	}
	r.addRows(t, kept)
	return t, nil
}

// refuseStrays names the first row that is outside the space, and repeats any doubt that would explain it.
func (p *plan) refuseStrays(read *rowsRead) error {
	refusal := read.firstStray
	refusal.Count = read.strays
	refusal.Reason += fmt.Sprintf(" In all, %s not in the space %s.", counted(read.strays, "row is", "rows are"), p.space)
	if p.warning != "" {
		refusal.Reason += " " + p.warning
	}
	return refusal
}

// merge joins two lists, each by line. Several rows of JSON may share one.
func merge(early []sheet.Skip, late []Skip) (all []Skip) {
	all = slices.Grow(all, len(early)+len(late))
	for _, skip := range early {
		for len(late) > 0 && late[0].Line < skip.Line {
			all, late = append(all, late[0]), late[1:]
		}
		all = append(all, Skip(skip))
	}
	return append(all, late...)
}

// noteConversion says what was done to the numbers.
func (r *reader) noteConversion(t *Table, p *plan, read *rowsRead) {
	first, second := capital(r.Describe(p.columns[0])), capital(r.Describe(p.columns[1]))
	switch p.model {
	case Hyperboloid:
		t.note("The rows lie on a hyperboloid, with the time in %s, and were carried to the Poincaré model.", r.Describe(p.columns[r.timeOf(p.columns)]))
	case Klein:
		t.note("The rows were carried from the Klein model to the Poincaré model.")
	case EuclideanRadius:
		t.note("%s was taken as a Euclidean radius in the Poincaré disk.", first)
	case Direction:
		t.note("%s was taken as a hyperbolic radius, and the positions as a direction in the ball.", first)
	case Colatitude:
		t.note("%s was taken as an angle from the north pole.", second)
	case LonLat:
		t.note("Longitude and latitude were turned into vectors.")
	case Variance:
		t.note("%s was taken as a variance, and its root as the deviation.", second)
	}
	if p.curvature != 0 {
		t.note("The rows were scaled from curvature %.6g to −1.", p.curvature)
	}
	if read.farthest > rimSinh {
		t.note("Some points are so near the rim that their distance from it has lost digits.")
	}
	for k := range read.axes {
		r.noteAxis(t, p, &read.axes[k])
	}
}

func (r *reader) noteAxis(t *Table, p *plan, a *axis) {
	name := capital(r.Describe(a.index))
	switch {
	case a.unit == hour:
		t.note("%s was taken to be in hours.", name)
	case a.unit == radian:
		t.note("%s was taken to be in radians.", name)
	case a.unit < 1 && p.angles == "":
		t.note("The angles were taken to be in degrees, as the file says.")
	case a.marks == sheet.EastWest && p.angles == "" && r.unitOf(a.index) == 0 && naming.Has(a.Name, naming.Ascension):
		if a.Mark() == sheet.Number && r.spreadOf(a.index).within(0, 24) {
			t.doubt("The right ascension was taken to be in degrees. If it is in hours, call the column ra (h).")
		}
	}
	if row := slices.Index(a.Kinds, sheet.DecimalComma); row >= 0 && r.Separator == ',' {
		t.note("The comma in %s was taken to be a decimal comma.", sheet.Quote(a.Text(row)))
	}
}

func (t *Table) note(format string, args ...any) {
	t.Notes = append(t.Notes, fmt.Sprintf(format, args...))
}

// doubt notes a sign that the reading may well be wrong.
func (t *Table) doubt(format string, args ...any) {
	t.note(format, args...)
	t.Unsure = true
}
