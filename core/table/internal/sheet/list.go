package sheet

// A file that goes with some points: their links, or values for them. It need hold no number,
// so only what its cells match can tell whether it has a header, and whether blanks part its columns.

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/internal/pace"
	"emptycircle/core/site"
)

// List is a file seen as rows of text.
type List struct {
	// Header is set if the format names the columns. Hint holds the words of a comment just above the rows.
	Header, Hint []string
	// Lines holds the line of each row, from 1.
	Lines []int32
	Notes []string
	// Separator is that of a text, or 0.
	Separator byte
	// IsText is set if the first row may be a header.
	IsText bool
	// ByID is set if the format names the ends of links by the column id.
	ByID bool
	// text holds the cells of all rows in one block, as a Column's does. cellEnds says where each stops, and rowEnds counts them.
	text              strings.Builder
	cellEnds, rowEnds []uint32
	// source is the text that the rows were split from.
	source string
}

// Rows returns the number of rows.
func (l *List) Rows() int { return len(l.Lines) }

// span returns where an item starts and ends, given the ends of all.
func span(ends []uint32, i int) (start, end int) {
	if i > 0 {
		start = int(ends[i-1])
	}
	return start, int(ends[i])
}

// Width returns the number of cells in a row.
func (l *List) Width(row int) int {
	start, end := span(l.rowEnds, row)
	return end - start
}

// Cell returns "" past the end of a row.
func (l *List) Cell(row, column int) string {
	first, last := span(l.rowEnds, row)
	if first+column >= last {
		return ""
	}
	start, end := span(l.cellEnds, first+column)
	return l.text.String()[start:end]
}

// Row returns the cells of one.
func (l *List) Row(row int) []string {
	cells := make([]string, l.Width(row))
	for column := range cells {
		cells[column] = l.Cell(row, column)
	}
	return cells
}

// IsEmpty reports whether a row has nothing in any cell.
func (l *List) IsEmpty(row int) bool {
	first, last := span(l.rowEnds, row)
	if first == last {
		return true
	}
	start, _ := span(l.cellEnds, first)
	return start == int(l.cellEnds[last-1])
}

// ByBlanks reports whether the columns were parted at white space, so that a cell may be only a word of a phrase.
func (l *List) ByBlanks() bool { return l.Separator == blank }

func (l *List) add(line int, fields []string, o *Options) error {
	pace.Pause(line)
	if len(l.cellEnds)+len(fields) > cap(l.cellEnds) {
		l.cellEnds = slices.Grow(l.cellEnds, max(len(fields), len(l.cellEnds)/2))
		// Each cell may become a value, or half a link.
		if err := o.reserveBytes(2*cellBytes*cap(l.cellEnds) + lineBytes*l.Rows()); err != nil {
			return err
		}
	}
	for _, field := range fields {
		l.text.WriteString(unguarded(field, l.isFormula))
		l.cellEnds = append(l.cellEnds, uint32(l.text.Len()))
	}
	l.Lines, l.rowEnds = append(l.Lines, int32(line)), append(l.rowEnds, uint32(len(l.cellEnds)))
	return nil
}

func (l *List) isFormula(text string) bool { return l.IsText && isFormula(text) }

// OpenList returns a file's rows. A line that starts like a comment is a row if its first cell is the name of a site.
func OpenList(data []byte, isName func(string) bool, o *Options) (*List, error) {
	if bytes.HasPrefix(data, []byte(npyMagic)) {
		return arrayList(data, o)
	}
	text, note, err := decode(data)
	if err != nil {
		return nil, err
	}
	if start := afterComments(text); start < len(text) && text[start]|0x20 == '{' && (startsAsJSON(text[start:]) || checkJSON(text, start) == nil) {
		return jsonList(text, start, o)
	}
	l := &List{IsText: true, source: text}
	if note != "" {
		l.Notes = append(l.Notes, note)
	}
	return l, l.split(listSplitter(text), isName, o)
}

func arrayList(data []byte, o *Options) (*List, error) {
	a, err := describeArray(data)
	if err != nil {
		return nil, err
	}
	s := &Sheet{}
	if err := s.addArray(a, data, o); err != nil {
		return nil, err
	}
	// Graph libraries keep the starts of all links in one row, and their ends in another.
	if s.Rows() == 2 && len(s.Columns) > 2 {
		l := &List{}
		for k := 0; k < len(s.Columns) && err == nil; k++ {
			err = l.add(k+1, []string{s.Columns[k].Text(0), s.Columns[k].Text(1)}, o)
		}
		return l, err
	}
	return s.list(o)
}

func jsonList(text string, start int, o *Options) (*List, error) {
	o.isList = true
	s, err := openJSON(text, start, o)
	if err != nil {
		return nil, err
	}
	l, err := s.list(o)
	if err == nil {
		l.ByID = s.Settings["space"] != ""
	}
	return l, err
}

func (s *Sheet) list(o *Options) (*List, error) {
	l, fields := &List{Notes: s.Notes}, make([]string, len(s.Columns))
	if s.HasHeader {
		l.Header = s.Names()
	}
	for row, line := range s.Lines {
		for k, c := range s.Columns {
			fields[k] = c.Text(row)
		}
		if err := l.add(int(line), fields, o); err != nil {
			return nil, err
		}
	}
	return l, nil
}

// isListComment also knows those of Matrix Market and KONECT.
func isListComment(line string) bool { return isComment(line) || strings.HasPrefix(line, "%") }

// listSplitter takes the rarest separator that parts nearly every row.
func listSplitter(text string) *splitter {
	first, rest, _ := strings.Cut(text, "\n")
	if named, found := strings.CutPrefix(strings.Trim(first, `"`), "sep="); found && len(named) == 1 {
		return &splitter{rest: rest, line: 1, separator: named[0]}
	}
	for _, separator := range []byte{'\t', ';', '|', ','} {
		lines := &splitter{rest: text, separator: separator}
		sample, _ := sampleOf(*lines, false)
		rows, parted := 0, 0
		for _, r := range sample {
			// NetworkX writes a dictionary after the two ends of a link.
			if len(r.fields) > 1 && !strings.Contains(r.fields[0], " {") {
				parted++
			}
			if !isListComment(r.text) {
				rows++
			}
		}
		if parted > 0 && 4*parted >= 3*rows {
			return lines
		}
	}
	return &splitter{rest: text, separator: blank}
}

// hasShortHeader knows R's, which has no cell over the names of the rows. Between blanks, R also quotes its names.
func hasShortHeader(lines *splitter, isName func(string) bool) bool {
	sample, _ := sampleOf(*lines, false)
	if len(sample) < 2 || sample[0].numbers() > 0 || isName(sample[0].fields[0]) {
		return false
	}
	isOther := func(r record) bool { return len(r.fields) != len(sample[0].fields)+1 }
	return !slices.ContainsFunc(sample[1:], isOther) && (lines.separator != blank || strings.HasPrefix(sample[0].text, `"`))
}

func (l *List) split(lines *splitter, isName func(string) bool, o *Options) error {
	l.Separator, lines.keepsEmpty = lines.separator, true
	isHeaderShort := hasShortHeader(lines, isName)
	l.text.Grow(len(l.source))
	for r, more := lines.next(); more; r, more = lines.next() {
		fields := r.fields
		if isListComment(r.text) {
			fields = lines.split(r.text, nil)
			if l.Rows() == 0 {
				l.Hint = lines.split(strings.TrimLeft(r.text, "#% \t"), nil)
			}
			if len(fields) < 2 || !isName(fields[0]) {
				continue
			}
		}
		if isHeaderShort && l.Rows() == 0 {
			fields = append([]string{""}, fields...)
		}
		if err := l.add(r.line, fields, o); err != nil {
			return err
		}
	}
	return lines.err
}

// WholeLines returns the text as one column. It keeps an empty line as a row with no value, and takes one such as #ff0000 for a value too.
func (l *List) WholeLines(o *Options) (*List, error) {
	whole, number := &List{IsText: true}, 0
	for line := range strings.Lines(l.source) {
		number++
		line = strings.TrimSpace(line)
		if inside, rest, closed := cutQuoted(line); closed && rest == "" {
			line = inside
		} else if line == "#" || strings.HasPrefix(line, "# ") || strings.HasPrefix(line, "% ") {
			continue
		}
		if err := whole.add(number, []string{line}, o); err != nil {
			return nil, err
		}
	}
	return whole, nil
}

// EmptyList is the refusal of a list with no rows.
func EmptyList() error {
	return fault.New(fault.Format, "there is nothing here. Put each link, or the values of each site, on a line.")
}

// IsNumber reports whether a cell is one.
func IsNumber(cell string) bool { return kindOf(cell).IsNumber() }

// Typed returns some cells as numbers if all that have a value are. One such as 007 is a code, and 1,200 may have thousands.
func (l *List) Typed(name string, cells []string) site.Values {
	numbers, found := make([]float64, len(cells)), false
	for i, cell := range cells {
		value, kind := parse(cell)
		isCode := len(cell) > 1 && cell[0] == '0' && digits(cell, 0) == len(cell)
		switch {
		case kind == Missing:
			numbers[i] = none
		case !isCode && (kind == Number || (kind == DecimalComma && l.Separator == ';')):
			numbers[i], found = value, true
		default:
			return site.Values{Name: name, Texts: cells}
		}
	}
	if !found {
		return site.Values{Name: name, Texts: cells}
	}
	return site.Values{Name: name, Numbers: numbers}
}

// WholeIn returns the whole number in a cell, however it is written, such as 3.000e+00.
func WholeIn(cell string) (n int, ok bool) {
	if n, ok := wholeNumber(cell); ok {
		return n, true
	}
	x, ok := parseFloat(cell)
	return int(x), ok && x == math.Trunc(x) && math.Abs(x) < 1<<53
}
