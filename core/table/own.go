package table

// Other people's files are tidied as they are read. In those that emptycircle
// wrote every character of a label is meant: blanks, line ends and control codes too.

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"emptycircle/core/internal/output"
)

// isOwnCSV reports whether a file starts exactly as csv('sites') does.
func isOwnCSV(data []byte) bool {
	header, rows, _ := bytes.Cut(data[:min(len(data), 100)], []byte("\n"))
	_, rest, hasSpace := strings.Cut(string(header), ",space")
	startsWithID := len(rows) > 0 && rows[0] >= '0' && rows[0] <= '9'
	return bytes.HasPrefix(header, []byte("id,label,")) && hasSpace && areSettings(rest) && startsWithID && utf8.Valid(data)
}

// isOwnJSON reports whether a text starts as json() does.
func isOwnJSON(text string) bool {
	return strings.HasPrefix(text, `{"space":"`) && strings.Contains(text[:min(len(text), 200)], "\"sites\":[\n{\"id\":")
}

// openOwnCSV does not try other separators, since a label may look like a table itself.
func (t *Table) openOwnCSV(text string) (*sheet, error) {
	s := &sheet{rest: &splitter{rest: text, separator: ',', own: true}, separator: ','}
	records, err := take(s.rest)
	if err != nil {
		return nil, err
	}
	s.names, s.sample, s.width = records[0].fields, records[1:], len(records[0].fields)
	s.vote()
	return s, nil
}

// splitOwn is splitQuoted, but keeps a quoted label after the id just as it is.
func (s *splitter) splitOwn(text string) error {
	afterID := strings.TrimLeft(text, "0123456789")
	label, rest, closed := cutQuoted(strings.TrimPrefix(afterID, ","))
	if !closed || !strings.HasPrefix(afterID, ",") || !strings.HasPrefix(rest, ",") {
		return s.splitQuoted(text)
	}
	if err := s.splitQuoted(rest); err != nil {
		return err
	}
	s.line += strings.Count(label, "\n")
	// The rest starts with an empty field, where the label was.
	s.fields = append([]string{text[:len(text)-len(afterID)], label}, s.fields[1:]...)
	return nil
}

// cutQuoted returns the quoted field at the start of a text, if there is one, and what follows it.
func cutQuoted(text string) (field, rest string, closed bool) {
	if !strings.HasPrefix(text, `"`) {
		return "", "", false
	}
	for end := 1; end < min(len(text), maxLine); end++ {
		if text[end] != '"' {
			continue
		}
		if !strings.HasPrefix(text[end+1:], `"`) {
			return strings.ReplaceAll(text[1:end], `""`, `"`), text[end+1:], true
		}
		end++
	}
	return "", "", false
}

// unguard takes off the apostrophe that export.CSV puts before a label that a spreadsheet might run.
func unguard(label string) string {
	bare, guarded := strings.CutPrefix(label, "'")
	if guarded && output.IsFormula(bare) {
		return bare
	}
	return label
}
