package sheet

// Other people's files are tidied as they are read. In a CSV that emptycircle
// wrote every character of a label is meant: blanks, line ends and control codes too.

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"
)

// AreaColumn is the name under which emptycircle writes the areas of cells. Those are worked out again, so they are no values.
const AreaColumn = "area"

// isOwnCSV reports whether a file starts exactly as csv('sites') does. After the space come only
// settings, the area, and then values, whose names are quoted.
func isOwnCSV(data []byte, settings []string) bool {
	start, _, _ := bytes.Cut(data[:min(len(data), 100)], []byte("\n"))
	header, _, hasValues := strings.Cut(string(start), `,"`)
	names := strings.Split(header, ",")
	space := slices.Index(names, "space")
	hasRow := len(start)+1 < len(data) && isDigit(data[len(start)+1])
	if !strings.HasPrefix(header, "id,label,") || space < 0 || (!hasRow && !hasValues) {
		return false
	}
	isOther := func(name string) bool { return name != AreaColumn && !slices.Contains(settings, name) }
	return !slices.ContainsFunc(names[space+1:], isOther) && utf8.Valid(data)
}

// openOwnCSV does not try other separators, since a label may look like a table itself.
func openOwnCSV(text string, o *Options) (*Sheet, error) {
	l := &layout{splitter: splitter{rest: text, separator: ',', own: true}}
	lines := l.splitter.ahead()
	header, _ := lines.next()
	l.names, l.firstLine = header.fields, lines.line+1
	l.numeric, l.splitter.quoted = make([]bool, len(l.names)), make([]int, len(l.names))
	space := slices.Index(l.names, "space")
	for column := range l.names {
		l.numeric[column] = column != 1 && column < space
	}
	f, err := l.fill(o)
	if err != nil {
		return nil, err
	}
	f.own, f.Columns[1].Words = true, true
	// Values may have the name of a setting, but in quotes.
	unquoted, _, _ := strings.Cut(text, `,"`)
	firstValues := strings.Count(unquoted, ",") + 1
	for column, c := range f.Columns {
		if column <= space || (column < firstValues && slices.Contains(o.Settings, c.Name)) {
			continue
		}
		// Under the name of a column only texts are quoted, so "007" is not taken for 7.
		c.Words = f.lines.quoted[column] > 1
		c.Name, c.Aside, c.Idle = unguarded(c.Name, f.isFormula), true, c.Name == AreaColumn
	}
	return f.Sheet, nil
}
