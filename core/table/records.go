package table

import (
	"bufio"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"

	"emptycircle/core/fault"
)

// maxLine is the length of the longest line, in bytes.
const maxLine = 1 << 20

// blank, as a separator, stands for any run of white space.
const blank = ' '

// splitter yields the records of a text, without comments and empty rows.
type splitter struct {
	rest      string
	line      int
	separator byte
	// own is set for a file of sites that emptycircle wrote.
	own    bool
	source strings.Reader
	buffer bufio.Reader
	fields []string
}

func isComment(line string) bool {
	line = strings.TrimLeft(line, " \t")
	return strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "#N/A")
}

// next returns io.EOF at the end. The record is good until the next call.
func (s *splitter) next() (record, error) {
	for s.rest != "" {
		from := s.rest
		var line string
		line, s.rest, _ = strings.Cut(s.rest, "\n")
		s.line++
		r := record{line: s.line}
		switch {
		case len(line) > maxLine:
			return r, fault.New(fault.Limit, "this line is longer than 1 MB. Put each point on a line of its own.").AtLine(r.line)
		case isComment(line):
			continue
		case s.separator == blank:
			s.fields = splitBlanks(line, s.fields[:0])
		case strings.IndexByte(line, '"') < 0:
			s.fields = s.fields[:0]
			for separator, more := string(rune(s.separator)), true; more; {
				var field string
				field, line, more = strings.Cut(line, separator)
				s.fields = append(s.fields, strings.TrimSpace(field))
			}
		default:
			split := s.splitQuoted
			if s.own {
				split = s.splitOwn
			}
			if err := split(from); err != nil {
				return r, fault.New(fault.Format, "a quotation mark opens here and does not close. Close it, or take it out.").AtLine(r.line)
			}
		}
		if len(s.fields) > maxColumns {
			return r, fault.New(fault.Limit, "this line has more than %d columns. Put each point on a line of its own.", maxColumns).AtLine(r.line)
		}
		if r.fields = s.fields; slices.ContainsFunc(r.fields, func(f string) bool { return f != "" }) {
			return r, nil
		}
	}
	return record{}, io.EOF
}

// splitQuoted reads one record with quotes, which may span lines, from the start of text.
func (s *splitter) splitQuoted(text string) error {
	read := func(text string, lazy bool) ([]string, int, error) {
		s.source.Reset(text)
		s.buffer.Reset(&s.source)
		reader := csv.NewReader(&s.buffer)
		reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = rune(s.separator), lazy, s.separator != '\t'
		fields, err := reader.Read()
		return fields, int(reader.InputOffset()), err
	}
	fields, length, err := read(text[:min(len(text), maxLine)], false)
	if err != nil {
		// A stray mark, as in 5" or "a" b, is text. It must not swallow the lines after it.
		line, _, _ := strings.Cut(text, "\n")
		if !errors.Is(err, csv.ErrBareQuote) && strings.Count(line, `"`)%2 == 1 {
			return err
		}
		if fields, length, err = read(line, true); err != nil {
			return err
		}
		length = min(length+1, len(text))
	}
	s.rest, s.fields = text[length:], s.fields[:0]
	s.line += strings.Count(text[:length-1], "\n")
	for _, field := range fields {
		s.fields = append(s.fields, strings.TrimSpace(field))
	}
	return nil
}

// splitBlanks splits at white space outside quotes, up to a # that starts a comment.
func splitBlanks(line string, fields []string) []string {
	for {
		line = strings.TrimLeftFunc(line, unicode.IsSpace)
		if line == "" || line == "#" || strings.HasPrefix(line, "# ") {
			return fields
		}
		if line[0] == '"' {
			if inside, rest, closed := strings.Cut(line[1:], `"`); closed {
				fields, line = append(fields, inside), rest
				continue
			}
		}
		end := strings.IndexFunc(line, unicode.IsSpace)
		if end < 0 {
			end = len(line)
		}
		if n := len(fields) - 1; n >= 0 && continuesAngle(fields[n], line[:end]) {
			fields[n] += " " + line[:end]
		} else {
			fields = append(fields, line[:end])
		}
		line = line[end:]
	}
}

// continuesAngle reports whether a word is the minutes, the seconds or the letter of the angle before it.
func continuesAngle(before, word string) bool {
	if len(before) > 60 || before == "" || (before[len(before)-1] >= '0' && before[len(before)-1] <= '9') {
		return false
	}
	_, m := parseAngle(before + " " + word)
	return m >= degrees && (len(word) == 1 && m > degrees || strings.ContainsAny(word, `'′’"″”`)) && strings.ContainsAny(before, "°º˚")
}
