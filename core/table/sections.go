package table

// The plans for cross-sections.

import (
	"errors"
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/sections"
	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/shape"
)

// stack is what three columns lie on.
type stack struct {
	columns []int
	// points holds the rows that have three finite numbers, and rows which those are.
	points []shape.Vec
	rows   []int32
	// planes is nil if there are none.
	planes   *shape.Planes
	outlines [][]shape.Vec
	// isMarked is set if the outlines are parted by a column or by the file's breaks.
	isMarked bool
	evidence shape.Evidence
	// onSeveralPlanes is set for sections in several planes that cross.
	onSeveralPlanes bool
	// arranged is set if the slices were found from the outlines, as those of a fan are. If those fit none, misfit says why.
	arranged *sections.Stack
	misfit   error
}

func (r *reader) stackOf(columns []int) *stack {
	for _, s := range r.stacks {
		if slices.Equal(s.columns, columns) {
			return s
		}
	}
	s := &stack{columns: columns, points: make([]shape.Vec, 0, r.Rows()), rows: make([]int32, 0, r.Rows())}
	r.stacks = append(r.stacks, s)
	x, y, z := r.Columns[columns[0]].Numbers, r.Columns[columns[1]].Numbers, r.Columns[columns[2]].Numbers
	for row := range x {
		if isFinite(x[row]) && isFinite(y[row]) && isFinite(z[row]) {
			s.points, s.rows = append(s.points, shape.Vec{X: x[row], Y: y[row], Z: z[row]}), append(s.rows, int32(row))
		}
	}
	if len(s.points) == 0 {
		return s
	}
	contour := r.contourFor(columns)
	marks := r.marksOf(s, contour)
	if s.planes = shape.FindPlanes(s.points); s.planes != nil {
		s.outlines = s.planes.Outlines(marks)
		s.isMarked = marks != nil && s.outlines != nil
		s.evidence = s.planes.Weigh(s.outlines)
	}
	if s.evidence < shape.Traced {
		s.arrange(marks, r.namesOutlines(contour))
	} else if s.planes.Count() > 2 {
		// The outlines of one slice may differ in the last digits of their heights.
		if arranged, err := sections.Arrange(s.outlines); err == nil && !arranged.IsFan && len(arranged.Slices) < s.planes.Count() {
			s.arranged = arranged
		}
	}
	s.onSeveralPlanes = !s.hasSlices() && shape.OnSeveralPlanes(s.points)
	return s
}

// arrange looks for the outlines first, and then for their planes. The corners of a fan or of a prism may well lie on other planes too.
func (s *stack) arrange(marks []int, areNamed bool) {
	// Any two outlines are a fan.
	const fewest = 3
	outlines := shape.FlatOutlines(s.points, marks)
	needed := nearlyAll
	if marks != nil {
		needed = most
	}
	areClosed := len(outlines) >= fewest && shape.ClosedShare(outlines) >= needed
	// A jagged outline does not look like one, but a column may say that it is.
	if !areClosed && (len(outlines) < fewest || !areNamed || marks == nil || s.outlines != nil) {
		return
	}
	arranged, err := sections.Arrange(outlines)
	switch {
	case err != nil && areNamed && areClosed && s.outlines == nil:
		s.misfit = err
	case err != nil || len(arranged.Slices) < 2 || (!arranged.IsFan && s.planes != nil && s.planes.AreOutlines(s.outlines)):
		return
	}
	s.arranged, s.outlines, s.isMarked, s.evidence = arranged, outlines, marks != nil, shape.Traced
}

func (s *stack) hasSlices() bool { return s.planes != nil || s.evidence == shape.Traced }

// stray returns the first point that the order of the rows leaves on its own between two outlines, or −1.
func (s *stack) stray() int {
	start := 0
	for i, outline := range s.outlines {
		if len(outline) < 3 && !s.isMarked && i > 0 && i < len(s.outlines)-1 {
			return start
		}
		start += len(outline)
	}
	return -1
}

// cut takes two slices.
func (s *stack) cut(chosen []int) (*shape.Cut, error) {
	switch {
	case s.misfit != nil:
		return nil, s.misfit
	case s.arranged != nil:
		return shape.CutOutlines(s.arranged, s.outlines, chosen)
	case s.planes == nil:
		return nil, fault.New(fault.Format, "the points lie on no two planes, and in no stack or fan of slices. Give x, y, z rows from flat sections, or plane, u, v rows.")
	}
	return s.planes.Cut(chosen)
}

// namesOutlines reports whether a column that numbers outlines, if there is one, is named so or was asked for.
func (r *reader) namesOutlines(contour []int) bool {
	return contour != nil && (r.contour != nil || naming.Has(r.Columns[contour[0]].Name, naming.Contour))
}

// marksOf returns the points of a stack at which a column, or else the file's breaks, start an outline.
func (r *reader) marksOf(s *stack, contour []int) (marks []int) {
	breaks := r.Breaks
	for i := 1; i < len(s.rows); i++ {
		isBreak := false
		for len(breaks) > 0 && breaks[0] <= int(s.rows[i]) {
			isBreak, breaks = breaks[0] > int(s.rows[i-1]), breaks[1:]
		}
		if contour != nil {
			c := r.Columns[contour[0]]
			isBreak = c.Text(int(s.rows[i])) != c.Text(int(s.rows[i-1]))
		}
		if isBreak {
			marks = append(marks, i)
		}
	}
	// Some files have an empty line after every row.
	if 3*len(marks) >= len(s.rows) {
		return nil
	}
	return marks
}

// contourFor returns the column that numbers the outlines of some others, or nothing.
func (r *reader) contourFor(columns []int) []int {
	if r.contour != nil {
		return r.contour
	}
	isOther := func(column int) bool { return !slices.Contains(columns, column) }
	if column := r.header.Find(naming.Contour, isOther); column >= 0 {
		return []int{column}
	}
	for _, column := range []int{slices.Min(columns) - 1, slices.Max(columns) + 1} {
		if column >= 0 && column < len(r.Columns) && r.Columns[column].Name == "" && r.numbersRuns(column) {
			return []int{column}
		}
	}
	return nil
}

// numbersRuns reports whether a column holds whole numbers that go up, each for several rows.
func (r *reader) numbersRuns(column int) bool {
	s := r.spreadOf(column)
	return s.wholes == r.Rows() && s.rises >= 2 && 3*s.rises <= s.count && slices.IsSorted(s.Numbers)
}

// weighContours returns a plan for x, y and z after a column that numbers their outlines.
func (r *reader) weighContours() []*plan {
	columns := r.numberColumns(4)
	if len(columns) < 4 || !r.numbersRuns(columns[0]) {
		return nil
	}
	plans := r.weighSections(columns[1:4], columns[:1])
	for _, p := range plans {
		// The values may be of any kind, and the numbers their classes.
		if !p.isTraced {
			p.weight = min(p.weight, leastSure)
		}
	}
	return plans
}

// weighSections returns a plan for the planes that three columns lie on, if there is evidence of any.
func (r *reader) weighSections(columns, contour []int) []*plan {
	s := r.stackOf(columns)
	if !s.hasSlices() {
		return nil
	}
	p := newPlan("planes", Sections, 0, columns...)
	p.contour = contour
	isNamed := r.namesOutlines(contour)
	switch {
	case s.evidence == shape.Traced || (isNamed && s.isMarked && s.evidence > shape.Chance):
		p.weight, p.isTraced = tracedOutlines, true
	case s.evidence == shape.Sectioned:
		p.weight = sectionedPlanes
	case s.evidence == shape.Grouped && !s.planes.AreLevel():
		// A grid of values is listed line by line.
		p.weight = overruled
	case s.evidence == shape.Grouped:
		p.weight = groupedPlanes
	case s.evidence == shape.Mixed && s.planes.Count() == 2:
		p.weight = twoMixedPlanes
	case s.evidence == shape.Mixed:
		p.weight = overruled
	case s.evidence == shape.Faint:
		p.weight = lastResort
	case s.planes.Count() <= 2:
		p.weight = leastOffered
	}
	if !r.isFixed() {
		p.because("The space was taken to be planes.")
	}
	return []*plan{p}
}

// countsPlanes reports whether a column is named so, or holds 0s and 1s and is not named as a coordinate.
func (r *reader) countsPlanes(column int) bool {
	s := r.spreadOf(column)
	return naming.Has(s.Name, "plane") || (!naming.Has(s.Name, "x") && s.within(0, 1) && s.wholes == s.count)
}

// cutPlanes turns a table of x, y, z into one of two planes, and returns the rows of the sheet that are kept.
func (r *reader) cutPlanes(t *Table, p *plan) ([]int32, error) {
	s := r.stackOf(p.columns)
	cut, err := s.cut(r.request.Slices)
	if refusal, is := errors.AsType[*fault.Error](err); is && refusal.NamesRow {
		// A file has lines, and its rows are not the contours.
		first := len(slices.Concat(s.outlines[:refusal.Row]...))
		return nil, fault.New(refusal.Code, "%s", refusal.Reason).AtLine(int(r.Lines[s.rows[first]]))
	}
	if err != nil {
		return nil, err
	}
	t.Points, t.Frame, t.Slices, t.SliceCount = cut.Rows, cut.Frame, cut.Slices, cut.SliceCount
	t.Options.Gap, t.Options.Angle = cut.Gap, cut.Angle
	t.Notes = append(t.Notes, cut.Note)
	if s.arranged != nil && s.arranged.IsStraddled {
		t.doubt("The outlines cross the common line of their planes, so each plane counts as two slices.")
	}
	isTrue := s.evidence >= shape.Sectioned || p.isTraced || (s.evidence == shape.Grouped && r.isFixed())
	if left := len(s.points) - len(cut.Kept); !isTrue && left > 0 {
		t.doubt("The planes may be only rounded or repeated values, and %s in neither slice.", counted(left, "row is", "rows are"))
	}
	if s.isMarked || s.evidence == shape.Traced || s.planes.AreOutlines(s.outlines) {
		t.Contours = flatten(s.outlines)
		if stray := s.stray(); stray >= 0 {
			t.doubt("Line %d is on its own between two outlines, and was taken for a tip. If it is a corner, number the outlines in a column.", r.Lines[s.rows[stray]])
		}
	}
	for i, point := range cut.Kept {
		cut.Kept[i] = s.rows[point]
	}
	return cut.Kept, nil
}

func flatten(outlines [][]shape.Vec) (contours [][]float64) {
	for _, outline := range outlines {
		flat := make([]float64, 0, 3*len(outline))
		for _, p := range outline {
			flat = append(flat, p.X, p.Y, p.Z)
		}
		contours = append(contours, flat)
	}
	return contours
}
