package sheet

// Quoted fields between separators. encoding/csv would need a new reader for each
// record, to go on after a stray mark, and lets one swallow the lines below it.

import "strings"

// splitQuoted reads the record at the start of a text, given its first line. A quoted field may run on over several lines.
func (s *splitter) splitQuoted(text, line string) {
	rest := s.quotedFields(text)
	runOn := text[min(len(line), len(text)-len(rest)) : len(text)-len(rest)]
	if runOn == "" {
		return
	}
	// If the first line and the last are whole rows by themselves, then the mark is a stray one that met another.
	if last := runOn[strings.LastIndexByte(runOn, '\n')+1:]; !s.own && s.isRowAlone(line) && s.isRowAlone(last) {
		s.quotedFields(line)
		return
	}
	s.line += strings.Count(runOn, "\n")
	s.rest = strings.TrimPrefix(rest, "\n")
}

func (s *splitter) isRowAlone(line string) bool {
	alone := record{fields: s.split(line, nil)}
	return len(alone.fields) >= len(s.fields) && alone.numbers() >= 2
}

// quotedFields sets the fields, and returns the text from the end of their last line on.
func (s *splitter) quotedFields(text string) (rest string) {
	s.fields = s.fields[:0]
	for len(s.fields) <= maxColumns {
		text = s.afterPadding(text)
		field, rest, isQuoted := s.cutQuotedField(text)
		if !isQuoted {
			end := 0
			for end < len(text) && text[end] != s.separator && text[end] != '\n' {
				end++
			}
			field, rest = text[:end], text[end:]
			if s.stray == 0 && strings.HasPrefix(field, `"`) && strings.Count(field, `"`) == 1 {
				s.stray = s.line
			}
		}
		if !isQuoted || !s.own {
			field = strings.TrimSpace(field)
		}
		if isQuoted && len(s.fields) < len(s.quoted) {
			s.quoted[len(s.fields)]++
		}
		s.fields = append(s.fields, field)
		if rest == "" || rest[0] == '\n' {
			return rest
		}
		text = rest[1:]
	}
	return text
}

func (s *splitter) afterPadding(text string) string {
	for text != "" && text[0] != s.separator && (text[0] == ' ' || text[0] == '\t' || text[0] == '\r') {
		text = text[1:]
	}
	return text
}

// cutQuotedField returns the quoted field at the start of a text, if there is one, and the text from the separator or line end after it.
func (s *splitter) cutQuotedField(text string) (field, rest string, isQuoted bool) {
	endsField := func(rest string) bool { return rest == "" || rest[0] == s.separator || rest[0] == '\n' }
	field, rest, closed := cutQuoted(text)
	if !closed {
		return "", "", false
	}
	if rest = s.afterPadding(rest); endsField(rest) {
		return field, rest, len(field) <= maxLine || s.own
	}
	// Some programs do not double the marks inside a field, as in "a "b" c". It then ends on its line, before another starts.
	for at := 1; at < len(text) && text[at] != '\n'; at++ {
		if text[at] != '"' {
			continue
		}
		if rest = s.afterPadding(text[at+1:]); endsField(rest) {
			return strings.ReplaceAll(text[1:at], `""`, `"`), rest, true
		}
		if text[at-1] == s.separator {
			break
		}
	}
	return "", "", false
}

// cutQuoted returns what stands between the quotation mark that a text starts with and the next that is not doubled.
func cutQuoted(text string) (inside, rest string, closed bool) {
	if !strings.HasPrefix(text, `"`) {
		return "", "", false
	}
	hasDoubled := false
	for end := 1; end < len(text); end++ {
		switch {
		case text[end] != '"':
		case end+1 < len(text) && text[end+1] == '"':
			hasDoubled, end = true, end+1
		case hasDoubled:
			return strings.ReplaceAll(text[1:end], `""`, `"`), text[end+1:], true
		default:
			return text[1:end], text[end+1:], true
		}
	}
	return "", "", false
}
