package sheet

// A text with a row on each line.

import (
	"cmp"
	"slices"
	"strings"

	"emptycircle/core/fault"
)

// takenAsComment is why a line that has a row's columns was left out.
const takenAsComment = "it was taken as a comment, and could be a row"

// openLines reads the rows, and any links that follow them.
func openLines(text string, o *Options) (*Sheet, error) {
	nodes, links := cutLinks(text)
	if links != "" {
		s, err := openRows(nodes, o)
		if err == nil && s.Rows() > 0 && (o.Preview || s.judgeLinks(links)) {
			return s, s.listLinks(links, strings.Count(nodes, "\n"), o)
		}
	}
	return openRows(text, o)
}

// openRows also decides whether the lines that start with # and have a row's columns are rows. If the file has a count, that tells.
func openRows(text string, o *Options) (*Sheet, error) {
	l, err := survey(text, o)
	if err != nil {
		return nil, err
	}
	f, err := l.fillAnyway(o)
	if err != nil {
		return nil, err
	}
	rowsOtherwise := f.Rows() + f.tags
	if l.hashRows {
		rowsOtherwise = f.Rows() - f.tags
	}
	switch {
	case f.tags == 0 || o.HashRows || o.Preview || l.announces(f.Rows()):
	case l.announces(rowsOtherwise):
		l.hashRows = !l.hashRows
		if f, err = l.fillAnyway(o); err != nil {
			return nil, err
		}
	case !l.hashRows:
		f.doubt("Lines that start with # were taken as comments, but %d of them could be rows.", f.tags)
		f.Others = append(f.Others, Other{Title: "With the lines that start with #", HashRows: true})
	}
	if l.countLine > 0 && !o.Preview {
		f.checkCount(l.countLine, l.count)
	}
	return f.Sheet, nil
}

func (l *layout) announces(rows int) bool { return l.countLine > 0 && l.count == rows }

// fillAnyway tries the other ways in which blanks may lay out a file, if its rows do not all have as many words.
func (l *layout) fillAnyway(o *Options) (*filler, error) {
	f, err := l.fill(o)
	if l.splitter.separator != blank || isLimit(err) || (err == nil && !f.sawMisfit) {
		return f, err
	}
	for _, relaxed := range []func() *layout{l.withFixedWidths, l.withPhrases} {
		if other := relaxed(); other != nil {
			if f, err := other.fill(o); isLimit(err) || (err == nil && !f.sawMisfit) {
				return f, err
			}
		}
	}
	return f, err
}

// filler takes the records of a text into a sheet.
type filler struct {
	*builder
	layout *layout
	lines  *splitter
	// tags counts the lines that would be rows with a # in their label.
	tags int
	// afterBreak is set if the next row starts a block.
	afterBreak bool
	// sawMisfit is set if a preview has let a row pass.
	sawMisfit bool
	ragged    raggedRows
}

// fill reads every line by a layout.
func (l *layout) fill(o *Options) (*filler, error) {
	lines := l.splitter.ahead()
	f := &filler{builder: newBuilder(o, len(lines.rest), func() int { return len(lines.rest) }), layout: l, lines: lines}
	f.Separator, f.Notes, f.Doubtful = lines.separator, slices.Clone(l.notes), l.doubtful
	for range l.numeric {
		f.addColumn("")
	}
	for !f.isDone() {
		r, more := lines.next()
		if !more {
			break
		}
		if err := f.take(r); err != nil {
			return nil, err
		}
	}
	if err := cmp.Or(lines.err, f.judgeRagged()); err != nil {
		return nil, err
	}
	if lines.stray > 0 {
		f.note("A quotation mark on line %d does not close, and was kept as text.", lines.stray)
	}
	f.describeColumns()
	return f, nil
}

func (f *filler) describeColumns() {
	l := f.layout
	f.HasHeader = l.names != nil
	for k, c := range f.Columns {
		c.Name, c.Unit = record{fields: l.names}.field(k), record{fields: l.units}.field(k)
		// What only some rows have is no coordinate.
		c.Aside = k >= len(l.numeric) && c.Name == ""
	}
	first := f.Columns[0]
	first.Words = l.labelled
	if l.labelled {
		f.Label = 0
	}
	if l.isMesh {
		first.Aside, first.Idle = true, true
	}
}

// take says what a record is: a row, a header, a comment, or one to be listed.
func (f *filler) take(r record) error {
	l := f.layout
	f.afterBreak = f.afterBreak || r.afterGap
	switch {
	case r.isComment():
		return f.takeComment(r)
	case l.isMesh && r.fields[0] != "v":
		return f.skip(r.line, "it is not a vertex")
	case r.line < l.firstLine && slices.Contains(l.parameters, r.line):
		return f.skip(r.line, "it is above the rows and unlike them, so it was taken to hold parameters")
	case r.line < l.firstLine:
		return nil
	case l.isSegmentHeader(r):
		f.afterBreak = true
		return nil
	case l.names != nil && slices.Equal(r.fields, l.names):
		return f.skip(r.line, "it repeats the header")
	case isTotal(r.fields[0]) && f.atEnd():
		return f.skip(r.line, "it is a line of totals")
	case len(r.fields) < len(l.numeric) && r.numbers() == 0 && r.filled() > 0 && f.Rows() > 0 && f.atEnd():
		return f.skip(r.line, "it is text after the rows")
	}
	fields, fit := l.align(r.fields)
	if fit == misfit && !f.options.Preview {
		return l.wrongWidth(r)
	}
	f.sawMisfit = f.sawMisfit || fit == misfit
	f.ragged.count(r, fit)
	return f.addFields(r.line, fields)
}

func (f *filler) addFields(line int, fields []string) error {
	if f.afterBreak && f.Rows() > 0 {
		f.Breaks = append(f.Breaks, f.Rows())
	}
	f.afterBreak = false
	return f.addRow(line, fields)
}

// takeComment lists one that would be a row, with its # as part of a label or without it.
func (f *filler) takeComment(r record) error {
	l, text := f.layout, strings.TrimLeft(r.text, " \t")
	fields, isRow := l.asRow(text)
	// A blank after the # puts a line out of use, unless # is the whole label.
	isTag := isRow && !l.numeric[0] && (fields[0] == "#" || !strings.HasPrefix(fields[0], "# "))
	if isTag {
		f.tags++
	}
	if isTag && l.hashRows {
		return f.addFields(r.line, fields)
	}
	if _, isRowWithout := l.asRow(strings.TrimLeft(text, "#")); isTag || isRowWithout {
		return f.skip(r.line, takenAsComment)
	}
	return nil
}

func (f *filler) atEnd() bool {
	_, more := f.lines.ahead().nextRow()
	return !more
}

// isTotal reports whether a field starts a spreadsheet's last line.
func isTotal(field string) bool {
	if len(field) < len("sum") || len(field) > len("grand total:") || !isLetter(field[0]) || !isLetter(field[len(field)-2]) {
		return false
	}
	return slices.Contains([]string{"total", "totals", "sum", "grand total"}, strings.ToLower(strings.TrimSuffix(field, ":")))
}

func (l *layout) wrongWidth(r record) error {
	return fault.New(fault.Format, "this row has %d columns and the others have %d. Correct it, or start it with # if it is a comment.",
		len(r.fields), len(l.numeric)).AtLine(r.line)
}
