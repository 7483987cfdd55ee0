package sheet

// Rows that have more or fewer fields than the others. Taking one wrongly would move numbers into other columns.

import (
	"slices"
	"strings"
)

// fit says how a record suits a layout.
type fit uint8

const (
	fits fit = iota
	// oneMore and oneFewer differ by a last number. That is an optional column only if other rows do the same.
	oneMore
	oneFewer
	// numberInPhrase fits if a label ends with a whole number, as “route 66” does.
	numberInPhrase
	misfit
)

// align returns a field for each column that a record has. Between blanks, a label may be several words.
func (l *layout) align(fields []string) ([]string, fit) {
	width, blanks := len(l.numeric), l.splitter.separator == blank
	for len(fields) > width && fields[len(fields)-1] == "" {
		fields = fields[:len(fields)-1]
	}
	extra := len(fields) - width
	switch {
	case extra == 0, extra < 0 && !blanks, extra > 0 && len(fields) <= len(l.names) && !l.hasPhrases:
		return fields, fits
	case l.hasPhrases:
		return l.alignPhrases(fields)
	case extra > 0 && blanks && !l.numeric[0] && kindOf(fields[extra]).IsText():
		fields[extra] = strings.Join(fields[:extra+1], " ")
		return fields[extra:], fits
	case extra == 1 && !blanks && l.hasNumbersInPlace(fields):
		return fields, l.fitOfOneMore(fields)
	}
	return fields, misfit
}

// fitOfOneMore trusts a record that has text in its last usual column, or after it: a number that had slipped would show.
func (l *layout) fitOfOneMore(fields []string) fit {
	width := len(l.numeric)
	if kindOf(fields[width]).IsText() || (!l.numeric[width-1] && kindOf(fields[width-1]).IsText()) {
		return fits
	}
	return oneMore
}

// hasNumbersInPlace reports whether some fields have no text where numbers belong.
func (l *layout) hasNumbersInPlace(fields []string) bool {
	for column, field := range fields[:min(len(fields), len(l.numeric))] {
		if l.numeric[column] && kindOf(field).IsText() && !holdsNumbers(field) {
			return false
		}
	}
	return true
}

// asRow returns the fields of a line, and whether they are a whole row.
func (l *layout) asRow(line string) (fields []string, isRow bool) {
	lines := l.splitter
	lines.fields = nil
	if lines.separator != blank && strings.Contains(line, `"`) {
		lines.quotedFields(line)
	} else {
		lines.fields = lines.split(line, nil)
	}
	fields, fit := l.align(lines.fields)
	return fields, (fit == fits || fit == numberInPhrase) && l.hasNumbersInPlace(fields) && len(fields) >= len(l.numeric) && record{fields: fields}.numbers() >= 2
}

// withPhrases returns the layout of the sample's narrowest row, in which the others have longer phrases or one more column.
func (l *layout) withPhrases() *layout {
	phrased, width := *l, len(l.numeric)
	for _, r := range l.sample {
		if r.numbers() >= 2 && !l.isSegmentHeader(r) {
			width = min(width, len(r.fields))
		}
	}
	if width < len(l.numeric) {
		phrased.numeric = make([]bool, width)
		phrased.vote()
	}
	// R's header lacks a name, and so does one above rows that have a word more.
	if len(l.names) == len(l.numeric) && l.names[0] == "" {
		phrased.names = l.names[1:]
	}
	if len(phrased.names) < width {
		phrased.numeric = joinTexts(phrased.numeric)
	}
	phrased.hasPhrases = true
	return &phrased
}

// joinTexts makes one column of each run of words.
func joinTexts(numeric []bool) (joined []bool) {
	for column, isNumeric := range numeric {
		if isNumeric || column == 0 || numeric[column-1] {
			joined = append(joined, isNumeric)
		}
	}
	return joined
}

// alignPhrases gives each column of text the words up to the numbers after it. What is left over is an optional last column.
func (l *layout) alignPhrases(words []string) ([]string, fit) {
	fields, rest, how := make([]string, 0, len(l.numeric)+1), words, fits
	for column, isNumeric := range l.numeric {
		if len(rest) == 0 && column == len(l.numeric)-1 && isNumeric {
			return fields, oneFewer
		}
		length := min(len(rest), 1)
		if !isNumeric {
			length = l.phraseLength(column, rest)
		}
		if length == 0 && column < len(l.numeric)-1 {
			return words, misfit
		}
		if length > 1 && column < len(l.numeric)-1 && kindOf(rest[length-1]).IsNumber() {
			how = numberInPhrase
		}
		fields, rest = append(fields, strings.Join(rest[:length], " ")), rest[length:]
	}
	switch {
	case !l.hasNumbersInPlace(fields):
		return words, misfit
	case len(rest) == 0:
		return fields, how
	case kindOf(rest[0]).IsText():
		return append(fields, strings.Join(rest, " ")), how
	case len(rest) == 1:
		return append(fields, rest[0]), oneMore
	}
	return words, misfit
}

// phraseLength returns how many words belong to a column of text. A fraction is never the second word of a phrase
// that comes before numbers, and a whole number is one only if there are too many numbers without it.
func (l *layout) phraseLength(column int, words []string) int {
	after := l.numeric[column+1:]
	if len(after) == 0 {
		if len(words) > 1 && isFraction(words[0]) {
			return 0
		}
		return len(words)
	}
	run := slices.Index(after, false)
	if run < 0 {
		run = len(after)
	}
	length, longest := 1, len(words)-len(after)
	for length < longest && run > 0 {
		numbers := 0
		for length+numbers < len(words) && holdsNumbers(words[length+numbers]) {
			numbers++
		}
		// Too few are all part of the phrase, with the word after them.
		taken := numbers - run
		if taken < 0 {
			taken = numbers + 1
		}
		taken = min(taken, longest-length)
		if fraction := slices.IndexFunc(words[length:][:taken], isFraction); fraction >= 0 {
			return length + fraction
		}
		length += taken
		if numbers >= run {
			break
		}
	}
	return min(length, len(words))
}
