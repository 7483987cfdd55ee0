package sheet

// Columns of fixed widths, in which a field may have blanks or be empty.

import (
	"slices"
	"strings"
)

// position says what the rows have at one place, counted in characters.
type position struct {
	// filled is set if some row has a character there, and empty if some row has a blank.
	filled, empty bool
	// joined is set if some row has a word that runs into it from the place before.
	joined bool
	// abuts is set if some row starts a negative number there, right after another.
	abuts bool
}

// withFixedWidths returns the layout that the gutters of all rows give, or nil if there are none.
func (l *layout) withFixedWidths() *layout {
	fixed := *l
	fixed.splitter.starts = l.findStarts()
	if fixed.splitter.starts == nil {
		return nil
	}
	fixed.resample(l.sample)
	// A gutter of one blank that the words of some phrases happen to share parts nothing.
	var starts []int
	for column, start := range fixed.splitter.starts {
		if column == 0 || !fixed.continuesPhrase(column) {
			starts = append(starts, start)
		}
	}
	fixed.splitter.starts = starts
	fixed.resample(l.sample)
	// Numbers that are out of line run together, and make a column of text.
	for _, r := range fixed.sample {
		if !fixed.hasNumbersInPlace(r.fields) || (r.numbers() < 2 && r.filled() > 2) || slices.ContainsFunc(r.fields, hasTwoFractions) {
			return nil
		}
	}
	if len(l.names) != len(fixed.numeric) || (l.names[0] == "" && len(l.names) == len(l.numeric)) {
		fixed.names, fixed.units = fixed.namesAbove(l.headerText), nil
	}
	return &fixed
}

// areTouching reports whether a word is two fractions with no room between them, as in 17.891-159.182.
func areTouching(word string) bool {
	first, second := word[:decimalLength(word)], word[decimalLength(word):]
	return strings.HasPrefix(second, "-") && strings.Contains(first, ".") && strings.Contains(second, ".") && decimalLength(second) > 0
}

func hasTwoFractions(field string) bool {
	words := strings.Fields(field)
	first := slices.IndexFunc(words, isFraction)
	return first >= 0 && slices.ContainsFunc(words[first+1:], isFraction)
}

// findStarts returns the places at which no row has a word running on, and some start one. Without padding it returns nil.
func (l *layout) findStarts() (starts []int) {
	var positions []position
	isPadded := false
	for lines := l.splitter.ahead(); ; {
		r, more := lines.nextRow()
		if !more {
			break
		}
		if r.line < l.firstLine || r.fields[0] == ">" {
			continue
		}
		if strings.Contains(r.text, "\t") || len(r.text) > maxColumns {
			return nil
		}
		isPadded = isPadded || strings.Contains(strings.TrimSpace(r.text), "  ")
		positions = markPositions(positions, r.text)
	}
	for at, p := range positions {
		// The dash of a date is in every row.
		if p.filled && !p.joined && (at == 0 || !positions[at-1].filled || (p.abuts && p.empty)) {
			starts = append(starts, at)
		}
	}
	if !isPadded || len(starts) < 2 {
		return nil
	}
	return starts
}

func markPositions(positions []position, line string) []position {
	at, last := 0, ' '
	for _, letter := range line {
		if at == len(positions) {
			positions = append(positions, position{})
		}
		p := &positions[at]
		abuts := letter == '-' && last >= '0' && last <= '9'
		switch {
		case letter == ' ':
			p.empty = true
		case abuts:
			p.filled, p.abuts = true, true
		default:
			p.filled, p.joined = true, p.joined || last != ' '
		}
		at, last = at+1, letter
	}
	return positions
}

// resample splits the sample again.
func (l *layout) resample(sample []record) {
	l.sample = nil
	for _, r := range sample {
		if r.fields[0] != ">" {
			r.fields = splitFixed(r.text, l.splitter.starts, nil)
			l.sample = append(l.sample, r)
		}
	}
	l.numeric = make([]bool, len(l.splitter.starts))
	l.vote()
}

// continuesPhrase reports whether a column is empty in some rows, and in the others one blank away from text before it.
func (l *layout) continuesPhrase(column int) bool {
	sawEmpty := false
	for _, r := range l.sample {
		word := r.fields[column]
		sawEmpty = sawEmpty || word == ""
		if word != "" && (isFraction(word) || !strings.Contains(r.text, r.fields[column-1]+" "+word)) {
			return false
		}
	}
	return sawEmpty && !l.numeric[column-1]
}

// namesAbove gives each word of a header to the column that it ends in.
func (l *layout) namesAbove(header string) []string {
	if header == "" {
		return nil
	}
	starts := l.splitter.starts
	names := make([]string, len(starts))
	column, at := 0, 0
	for word := range strings.SplitSeq(header, " ") {
		length := len([]rune(word))
		for word != "" && column+1 < len(starts) && at+length > starts[column+1] {
			column++
		}
		names[column] = strings.TrimSpace(names[column] + " " + word)
		at += length + 1
	}
	return names
}

// splitFixed appends a field for each column.
func splitFixed(line string, starts []int, fields []string) []string {
	from, at := 0, 0
	for offset := range line {
		if column := len(fields) + 1; column < len(starts) && at == starts[column] {
			fields, from = append(fields, strings.TrimSpace(line[from:offset])), offset
		}
		at++
	}
	fields = append(fields, strings.TrimSpace(line[from:]))
	for len(fields) < len(starts) {
		fields = append(fields, "")
	}
	return fields
}
