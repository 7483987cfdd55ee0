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
	// cells holds those of all rows, and ends where each row stops.
	cells []string
	ends  []int32
}

// Rows returns the number of rows.
func (l *List) Rows() int { return len(l.Lines) }

// Row returns the cells of one. The caller must not modify the slice.
func (l *List) Row(row int) []string {
	if row == 0 {
		return l.cells[:l.ends[0]]
	}
	return l.cells[l.ends[row-1]:l.ends[row]]
}

// Cell returns "" past the end of a row.
func (l *List) Cell(row, column int) string { return record{fields: l.Row(row)}.field(column) }

// ByBlanks reports whether the columns were parted at white space, so that a cell may be only a word of a phrase.
func (l *List) ByBlanks() bool { return l.Separator == blank }

func (l *List) add(line int, fields []string, o *Options) error {
	const stringBytes = 16
	pace.Pause(line)
	if len(l.cells)+len(fields) > cap(l.cells) {
		// The cells are copied as they grow, and once more into columns.
		if err := o.reserveBytes(4*stringBytes*cap(l.cells) + lineBytes*l.Rows()); err != nil {
			return err
		}
		l.cells = slices.Grow(l.cells, max(len(fields), len(l.cells)/2))
	}
	for _, field := range fields {
		l.cells = append(l.cells, meant(field, l.IsText))
	}
	l.Lines, l.ends = append(l.Lines, int32(line)), append(l.ends, int32(len(l.cells)))
	return nil
}

func meant(field string, mayBeGuarded bool) string {
	if mayBeGuarded && strings.HasPrefix(field, "'") && isFormula(field[1:]) {
		field = field[1:]
	}
	return strings.ReplaceAll(field, "\x00", "")
}

// OpenList returns a file's rows. If blanks part its columns, it also returns its whole lines as one column.
// A line that starts like a comment is a row if its first cell is the name of a site.
func OpenList(data []byte, isName func(string) bool, o Options) (list, whole *List, err error) {
	if bytes.HasPrefix(data, []byte(npyMagic)) {
		list, err = arrayList(data, &o)
		return list, nil, err
	}
	text, note, err := decode(data)
	if err != nil {
		return nil, nil, err
	}
	if start := afterComments(text); start < len(text) && text[start]|0x20 == '{' && startsAsJSON(text[start:]) {
		list, err = jsonList(text, start, &o)
		return list, nil, err
	}
	if list, err = splitList(listSplitter(text), isName, &o); err != nil {
		return nil, nil, err
	}
	if note != "" {
		list.Notes = append(list.Notes, note)
	}
	if list.ByBlanks() {
		whole, err = wholeLines(text, &o)
		whole.Notes = list.Notes
	}
	return list, whole, err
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
	return s.list(o)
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

func splitList(lines *splitter, isName func(string) bool, o *Options) (*List, error) {
	l := &List{Separator: lines.separator, IsText: true}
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
		if err := l.add(r.line, fields, o); err != nil {
			return nil, err
		}
	}
	return l, lines.err
}

// wholeLines keeps an empty line as a row with no value, and takes one such as #ff0000 for a value too.
func wholeLines(text string, o *Options) (*List, error) {
	l, number := &List{IsText: true}, 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if inside, rest, closed := cutQuoted(line); closed && rest == "" {
			line = inside
		} else if line == "#" || strings.HasPrefix(line, "# ") || strings.HasPrefix(line, "% ") {
			continue
		}
		if err := l.add(number, []string{line}, o); err != nil {
			return l, err
		}
	}
	return l, nil
}

// EmptyList is the refusal of a list with no rows.
func EmptyList() error {
	return fault.New(fault.Format, "there is nothing here. Put each link, or the values of each site, on a line.")
}

// IsNumber reports whether a cell is one.
func IsNumber(cell string) bool { return kindOf(cell).IsNumber() }

// Typed returns some cells as numbers if all that have a value are. NA and its like are no value among texts either.
func Typed(name string, cells []string) site.Values {
	numbers, found, isNumeric := make([]float64, len(cells)), false, true
	for i, cell := range cells {
		value, kind := parse(cell)
		switch kind {
		case Number, DecimalComma:
			numbers[i], found = value, true
		case Missing:
			numbers[i] = none
		default:
			isNumeric = false
		}
		if isNoValue(cell) {
			cells[i] = ""
		}
	}
	if isNumeric && found {
		return site.Values{Name: name, Numbers: numbers}
	}
	return site.Values{Name: name, Texts: cells}
}

// isNoValue knows only what programs write. Among words, "none" may well be a class.
func isNoValue(cell string) bool {
	return len(cell) <= len("#N/A") && isAmong(cell, `NA NaN nan #N/A \N null NULL`)
}

// WholeIn returns the whole number in a cell, however it is written, such as 3.000e+00.
func WholeIn(cell string) (n int, ok bool) {
	if n, ok := wholeNumber(cell); ok {
		return n, true
	}
	x, ok := parseFloat(cell)
	return int(x), ok && x == math.Trunc(x) && math.Abs(x) < 1<<53
}
