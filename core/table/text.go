package table

import (
	"slices"
	"strconv"
	"strings"

	"emptycircle/core/fault"
)

// openText works out how a text is laid out.
func (t *Table) openText(text string) (*sheet, error) {
	s, err := split(text)
	if err != nil {
		return nil, err
	}
	s.measure()
	if err := s.findHeader(t, text); err != nil {
		return nil, err
	}
	s.vote()
	return s, nil
}

// split tries each separator, and takes the one that finds numbers in the most rows.
func split(text string) (*sheet, error) {
	separators, skipped := []byte{'\t', ';', '|', ',', blank}, 0
	if line, rest, _ := strings.Cut(text, "\n"); len(strings.Trim(line, `"`)) == 5 && strings.HasPrefix(strings.Trim(line, `"`), "sep=") {
		separators, text, skipped = []byte{strings.Trim(line, `"`)[4]}, rest, 1
	}
	var best *sheet
	var bestErr error
	bestRows, bestShare := 0, 0.0
	for _, separator := range separators {
		s := &sheet{rest: &splitter{rest: text, line: skipped, separator: separator}, separator: separator}
		var err error
		s.sample, err = take(s.rest)
		rows, found, fields := 0, 0, 1
		for _, r := range s.sample {
			n := r.count(isNumber)
			if found, fields = found+n, fields+len(r.fields); n >= 2 {
				rows++
			}
		}
		// Labels may hold blanks and commas, so a rarer separator wins a draw. But
		// "0,5 0,25" is two numbers, and splitting it at commas leaves a field that is none.
		share := float64(found) / float64(fields)
		rival := best != nil && best.separator == ',' && slices.ContainsFunc(best.sample, record.hasTornNumbers)
		if best == nil || rows > bestRows+bestRows/4 || (rival && rows >= bestRows && share > bestShare) {
			best, bestErr, bestRows, bestShare = s, err, rows, share
		}
	}
	if bestErr == nil && bestRows == 0 {
		err := fault.New(fault.Format, "there are no points here. Put each point on a line, as two or more numbers with commas or blanks between.")
		if len(best.sample) > 0 {
			err.Line = best.sample[0].line
		}
		return nil, err
	}
	return best, bestErr
}

// hasTornNumbers reports whether a field is the end of one number and the start of the next.
func (r record) hasTornNumbers() bool {
	return slices.ContainsFunc(r.fields, func(field string) bool {
		parts := strings.Fields(field)
		return len(parts) > 1 && kindOf(parts[len(parts)-1]) == isNumber && kindOf(field) == isText
	})
}

// measure finds the usual number of columns, and which of them hold numbers.
func (s *sheet) measure() {
	widths := map[int]int{}
	for _, r := range s.sample {
		if n := len(r.fields); r.count(isNumber) >= 2 {
			if widths[n]++; widths[n] > widths[s.width] {
				s.width = n
			}
		}
	}
	// word2vec starts with the numbers of rows and of dimensions.
	if first := s.sample[0]; len(s.sample) > 1 && len(first.fields) == 2 && first.fields[1] == strconv.Itoa(len(s.sample[1].fields)-1) {
		if _, err := strconv.Atoi(first.fields[0]); err == nil && len(s.sample[1].fields) > 2 {
			s.sample, s.width, s.labelled = s.sample[1:], len(s.sample[1].fields), true
		}
	}
	s.vote()
}

// isHeader reports whether a record could name the columns. R leaves out the
// name of the first, and pandas leaves it empty and may number the rest.
func (s *sheet) isHeader(r record) bool {
	if len(r.fields) == s.width && r.fields[0] == "" && r.field(1) == "0" && r.field(2) == "1" {
		return true
	}
	filled := len(r.fields) - r.count(isMissing)
	return len(r.fields) >= s.width-1 && filled >= 2 && r.count(isNumber) == 0
}

// isData reports whether a record has a number, or a word for none, where the others have numbers.
func (s *sheet) isData(r record) bool {
	fitting := 0
	for column, field := range r.fields {
		if column < s.width && s.numeric[column] && field != "" && kindOf(field) != isText {
			fitting++
		}
	}
	return fitting >= min(2, len(r.fields)) || (fitting == 1 && len(r.fields) == s.width)
}

// findHeader takes the header, and any title above it, off the sample.
func (s *sheet) findHeader(t *Table, text string) error {
	start := slices.IndexFunc(s.sample, func(r record) bool { return !s.isHeader(r) && s.isData(r) })
	// A title may have numbers in it: a header soon after shows what it was.
	for i := max(start, 0) + 1; i < min(len(s.sample)-1, 6) && !s.isWhole(s.sample[i-1]); i++ {
		if s.isHeader(s.sample[i]) {
			start = i + 1
		}
	}
	if start < 0 {
		return fault.New(fault.Format, "the columns do not line up. Give every row the same number of them.").AtLine(s.sample[0].line)
	}
	above := s.sample[:start]
	s.sample = s.sample[start:]
	if n := len(above); n > 0 && s.isHeader(above[n-1]) {
		s.names, above = above[n-1].fields, above[:n-1]
		if len(s.names) == s.width-1 && kindOf(s.sample[0].field(s.width-1)) != isMissing {
			s.names = slices.Insert(s.names, 0, "")
		}
	} else {
		s.names = s.namesInComment(text)
	}
	for _, r := range above {
		t.note("Line %d was taken as a title.", r.line)
	}
	return nil
}

// isWhole reports whether a record has the usual width and no text where numbers belong.
func (s *sheet) isWhole(r record) bool {
	for column, numeric := range s.numeric {
		if numeric && kindOf(r.field(column)) == isText {
			return false
		}
	}
	return len(r.fields) == s.width
}

// namesInComment returns the words of the last comment above the data, if there
// is one for each column and some name a coordinate. NumPy and Mercator write headers so.
func (s *sheet) namesInComment(text string) []string {
	comment := ""
	for range s.sample[0].line - 1 {
		var line string
		if line, text, _ = strings.Cut(text, "\n"); isComment(line) && strings.Trim(line, "# \t") != "" {
			comment = strings.TrimLeft(line, "# \t")
		}
	}
	for _, separator := range []byte{s.separator, blank, ','} {
		words, _ := (&splitter{rest: comment, separator: separator}).next()
		if len(words.fields) == s.width && slices.ContainsFunc(words.fields, namesCoordinate) {
			return words.fields
		}
	}
	return nil
}

// align refuses a record whose fields have slipped out of their columns. Between
// blanks, extra fields after a leading label are the rest of that label.
func (s *sheet) align(r record) (record, error) {
	for len(r.fields) > s.width && r.fields[len(r.fields)-1] == "" {
		r.fields = r.fields[:len(r.fields)-1]
	}
	extra, blanks := len(r.fields)-s.width, s.separator == blank
	switch {
	case extra == 0, extra < 0 && !blanks, extra > 0 && len(r.fields) <= len(s.names):
		return r, nil
	case extra > 0 && blanks && !s.numeric[0] && kindOf(r.fields[extra]) == isText:
		r.fields[extra] = strings.Join(r.fields[:extra+1], " ")
		return record{r.line, r.fields[extra:]}, nil
	}
	return r, fault.New(fault.Format, "this row has %d columns and the others have %d. Correct it, or start it with # if it is a comment.",
		len(r.fields), s.width).AtLine(r.line)
}
