package sheet

// Other people's files are tidied as they are read. In a CSV that emptycircle
// wrote every character of a label is meant: blanks, line ends and control codes too.

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"
)

// isOwnCSV reports whether a file starts exactly as csv('sites') does, with nothing but settings after the space.
func isOwnCSV(data []byte, settings []string) bool {
	header, rows, _ := bytes.Cut(data[:min(len(data), 100)], []byte("\n"))
	names := strings.Split(string(header), ",")
	space := slices.Index(names, "space")
	if !bytes.HasPrefix(header, []byte("id,label,")) || space < 0 || len(rows) == 0 || !isDigit(rows[0]) {
		return false
	}
	isOther := func(name string) bool { return !slices.Contains(settings, name) }
	return !slices.ContainsFunc(names[space+1:], isOther) && utf8.Valid(data)
}

// openOwnCSV does not try other separators, since a label may look like a table itself.
func openOwnCSV(text string, o *Options) (*Sheet, error) {
	header, _, _ := strings.Cut(text, "\n")
	l := &layout{splitter: splitter{rest: text, separator: ',', own: true}, names: strings.Split(header, ","), firstLine: 2}
	l.numeric = make([]bool, len(l.names))
	for column, name := range l.names {
		l.numeric[column] = column != 1 && name != "space" && name != "method"
	}
	f, err := l.fill(o)
	if err != nil {
		return nil, err
	}
	f.own, f.Columns[1].Words = true, true
	return f.Sheet, nil
}
