package sheet

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"emptycircle/core/fault"
)

// maxLine is the length of the longest line, in bytes.
const maxLine = 1 << 20

// blank, as a separator, stands for any run of white space.
const blank = ' '

// record is one line of a text, or more if a quoted field runs on, before its fields mean anything.
type record struct {
	line int
	// text is its first line.
	text   string
	fields []string
	// afterGap is set if an empty line comes before it.
	afterGap bool
}

func (r record) field(column int) string {
	if column < len(r.fields) {
		return r.fields[column]
	}
	return ""
}

// isComment reports whether a record is one. It then has no fields.
func (r record) isComment() bool { return r.fields == nil }

// numbers counts those in a record. A complex number or a pair in one field is two.
func (r record) numbers() (count int) {
	for _, field := range r.fields {
		if kindOf(field).IsNumber() {
			count++
		} else if parts, _ := parseCompound(field); parts != nil {
			count += 2
		}
	}
	return count
}

// filled counts the fields that are not missing.
func (r record) filled() (count int) {
	for _, field := range r.fields {
		if kindOf(field) != Missing {
			count++
		}
	}
	return count
}

// splitter yields the records of a text, without its empty lines and the rules drawn across it.
type splitter struct {
	rest      string
	line      int
	separator byte
	// starts holds the character at which each column starts, if they have fixed widths.
	starts []int
	// dimension is set for word vectors.
	dimension int
	// own is set for a file of sites that emptycircle wrote.
	own bool
	// keepsEmpty is set if a line of nothing but separators is a record.
	keepsEmpty bool
	// quoted counts the quoted fields of each column, if it is not nil.
	quoted []int
	// stray is the first line with a quotation mark that does not close, or 0.
	stray  int
	fields []string
	err    error
}

// ahead returns a splitter that goes on from here, and leaves this one and its record as they are.
func (s *splitter) ahead() *splitter {
	copied := *s
	copied.fields = nil
	return &copied
}

func isComment(line string) bool {
	for line != "" && isBlank(line[0]) {
		line = line[1:]
	}
	// A spreadsheet's errors start so too.
	isError := func(name string) bool { return strings.HasPrefix(line[1:], name) }
	return line != "" && line[0] == '#' && !slices.ContainsFunc([]string{"N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?", "NULL!"}, isError)
}

func isBlank(b byte) bool { return b == ' ' || b == '\t' }

// isRule reports whether a line is only drawn, as under a header.
func isRule(line string) bool {
	for at := range len(line) {
		if b := line[at]; isDigit(b) || isLetter(b) {
			return false
		}
	}
	return strings.Trim(line, "-=+|:,; \t") == "" && (strings.Contains(line, "---") || strings.Contains(line, "==="))
}

// next returns false at the end, or with err set. The record is good until the next call.
func (s *splitter) next() (r record, more bool) {
	for s.rest != "" && s.err == nil {
		from := s.rest
		r.text, s.rest, _ = strings.Cut(s.rest, "\n")
		s.line++
		r.line = s.line
		if len(r.text) > maxLine && !s.own {
			s.err = fault.New(fault.Limit, "this line is longer than 1 MB. Put each point on a line of its own.").AtLine(r.line)
			break
		}
		if isComment(r.text) {
			return r, true
		}
		if isRule(r.text) {
			continue
		}
		if s.separator != blank && strings.IndexByte(r.text, '"') >= 0 {
			s.splitQuoted(from, r.text)
		} else {
			s.fields = s.split(r.text, s.fields[:0])
		}
		if len(s.fields) > maxColumns {
			s.err = fault.New(fault.Limit, "this line has more than %d columns. Put each point on a line of its own.", maxColumns).AtLine(r.line)
			break
		}
		for _, field := range s.fields {
			if field != "" || (s.keepsEmpty && len(s.fields) > 1) {
				r.fields = s.fields
				return r, true
			}
		}
		r.afterGap = true
	}
	return record{}, false
}

// nextRow is next, without the comments.
func (s *splitter) nextRow() (record, bool) {
	for {
		if r, more := s.next(); !more || !r.isComment() {
			return r, more
		}
	}
}

// split appends the fields of one line. Between separators, it takes a quotation mark for any other character.
func (s *splitter) split(line string, fields []string) []string {
	if s.dimension > 0 {
		if vector, fits := splitVector(line, s.dimension, fields); fits {
			return vector
		}
	}
	switch {
	case s.starts != nil:
		return splitFixed(line, s.starts, fields)
	case s.separator == blank:
		return splitBlanks(line, fields)
	}
	for {
		end := strings.IndexByte(line, s.separator)
		if end < 0 {
			return append(fields, strings.TrimSpace(line))
		}
		fields, line = append(fields, strings.TrimSpace(line[:end])), line[end+1:]
	}
}

// splitBlanks splits at white space outside quotes and lists of numbers, up to a # that starts a comment.
func splitBlanks(line string, fields []string) []string {
	for {
		line = strings.TrimSpace(line)
		if line == "" || (len(fields) > 0 && (line == "#" || strings.HasPrefix(line, "# "))) {
			return fields
		}
		if line[0] == '"' {
			if inside, rest, closed := strings.Cut(line[1:], `"`); closed {
				fields, line = append(fields, inside), rest
				continue
			}
		}
		end := max(wordLength(line), compoundLength(line))
		if n := len(fields) - 1; n >= 0 && continuesAngle(fields[n], line[:end]) {
			fields[n] += " " + line[:end]
		} else {
			fields = append(fields, line[:end])
		}
		line = line[end:]
	}
}

// wordLength returns the offset of the first white space, or the length of the text.
func wordLength(text string) int {
	for at := range len(text) {
		if b := text[at]; b > ' ' && b < utf8.RuneSelf {
			continue
		}
		if r, _ := utf8.DecodeRuneInString(text[at:]); unicode.IsSpace(r) {
			return at
		}
	}
	return len(text)
}

// continuesAngle reports whether a word is the minutes, the seconds or the letter of the angle before it.
func continuesAngle(before, word string) bool {
	if len(before) > 60 || before == "" || isDigit(before[len(before)-1]) || !strings.ContainsAny(before, "°º˚") {
		return false
	}
	_, kind := parseAngle(before + " " + word)
	return (kind > Degrees && len(word) == 1) || (kind >= Degrees && strings.ContainsAny(word, `'′’"″”`))
}
