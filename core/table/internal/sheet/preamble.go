package sheet

// The lines above the rows: titles, a count, parameters, a header and its units.

import (
	"fmt"
	"slices"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/table/internal/naming"
)

// findFirstRow takes all those off the sample, and says what each is.
func (l *layout) findFirstRow() error {
	start := 0
	for start < len(l.sample) && !l.isRow(start) {
		start++
	}
	// A title may have numbers in it: a header soon after shows what it was.
	const latestHeader = 6
	for i := start + 1; i < min(len(l.sample)-1, latestHeader) && !l.isWhole(l.sample[i-1]); i++ {
		if l.isHeader(l.sample[i]) {
			start = i + 1
		}
	}
	if start == len(l.sample) {
		return fault.New(fault.Format, "the columns do not line up. Give every row the same number of them.").AtLine(l.sample[0].line)
	}
	var above []record
	for i, r := range l.sample[:start] {
		if len(l.sample) > i+2 && l.countsNodes(i) {
			l.count, _ = wholeNumber(r.fields[0])
			l.countLine = r.line
		}
		if !l.takeCount(i) && !l.isSegmentHeader(r) {
			above = append(above, r)
		}
	}
	l.sample, l.firstLine = l.sample[start:], l.sample[start].line
	l.takeTitles(l.takeHeader(above))
	l.readComments()
	return nil
}

// isRow reports whether a record of the sample is one, given that none before it is.
func (l *layout) isRow(i int) bool {
	r := l.sample[i]
	if l.splitter.separator == blank && slices.ContainsFunc(r.fields, areTouching) {
		return true
	}
	if i > 0 && l.namesNumbers(l.sample[i-1]) && l.lacksNumbers(r) {
		return true
	}
	if l.isHeader(r) || l.isCount(i) || l.isParameters(i) || l.isSegmentHeader(r) {
		return false
	}
	// It needs a number, or a word for none, where the others have numbers.
	fitting := 0
	for column, field := range r.fields[:min(len(r.fields), len(l.numeric))] {
		if l.numeric[column] && field != "" && (kindOf(field) == Missing || holdsNumbers(field)) {
			fitting++
		}
	}
	return fitting >= min(2, len(r.fields)) || (fitting == 1 && len(r.fields) == len(l.numeric)) || l.isLikeRows(r)
}

// namesNumbers reports whether a record is a header with a name for every column of numbers.
func (l *layout) namesNumbers(r record) bool {
	for column, isNumeric := range l.numeric {
		if isNumeric && r.field(column) == "" {
			return false
		}
	}
	return l.isHeader(r)
}

// lacksNumbers reports whether a record has the rows' width, and nothing in their columns of numbers.
func (l *layout) lacksNumbers(r record) bool { return r.numbers() == 0 && l.isWhole(r) }

// isLikeRows reports whether a record differs from the rows only in how many words its label has.
func (l *layout) isLikeRows(r record) bool {
	if l.splitter.separator != blank || !slices.Contains(l.numeric, false) || !slices.ContainsFunc(r.fields, isFraction) {
		return false
	}
	phrased := layout{splitter: l.splitter, numeric: joinTexts(l.numeric), hasPhrases: true}
	_, isRow := phrased.asRow(r.text)
	return isRow
}

// isWhole reports whether a record has the usual width and no text where numbers belong.
func (l *layout) isWhole(r record) bool {
	return len(r.fields) == len(l.numeric) && l.hasNumbersInPlace(r.fields)
}

func (l *layout) isHeader(r record) bool { return isHeader(r, len(l.numeric)) }

// isHeader reports whether a record could name so many columns. R leaves out the
// name of the first, and pandas leaves it empty and may number the rest.
func isHeader(r record, width int) bool {
	if len(r.fields) == width && r.field(0) == "" && r.field(1) == "0" && r.field(2) == "1" {
		return true
	}
	return len(r.fields) >= width-1 && r.filled() >= min(width, 2) && r.numbers() == 0
}

// rowsAfter counts the records that follow one.
func (l *layout) rowsAfter(r record) (count int) {
	for lines := l.splitter.ahead(); ; {
		next, more := lines.nextRow()
		if !more {
			return count
		}
		if next.line > r.line {
			count++
		}
	}
}

// isCount reports whether a record is the number of rows, perhaps with that of columns or of links.
func (l *layout) isCount(i int) bool {
	const latestCount = 4
	r, width := l.sample[i], len(l.numeric)
	words := strings.Fields(strings.Join(r.fields, " "))
	count, isWhole := wholeNumber(record{fields: words}.field(0))
	if !isWhole || len(words) > 2 || i > latestCount || i == len(l.sample)-1 {
		return false
	}
	if len(words) == 1 {
		return len(r.fields) == 1
	}
	second, isWhole := wholeNumber(words[1])
	if !isWhole || width > 2 {
		return isWhole && len(r.fields) < width && (second == width-1 || second == width || count == l.rowsAfter(r))
	}
	// It has the shape of a row, so it must stand out from them.
	hasNoFraction := func(r record) bool { return !slices.ContainsFunc(r.fields, isFraction) }
	return count > 2 && !slices.ContainsFunc(l.sample[i+1:], hasNoFraction) && count == l.rowsAfter(r)
}

// takeCount reports whether a record is a count, and keeps it.
func (l *layout) takeCount(i int) bool {
	if !l.isCount(i) {
		return false
	}
	r := l.sample[i]
	words := strings.Fields(strings.Join(r.fields, " "))
	l.count, _ = wholeNumber(words[0])
	l.countLine = r.line
	// Word vectors, with another separator.
	if dimension, _ := wholeNumber(words[len(words)-1]); len(words) == 2 && dimension == len(l.numeric)-1 {
		l.labelled = true
	}
	return true
}

// isParameters reports whether a record with numbers in it is unlike all that follow.
func (l *layout) isParameters(i int) bool {
	const latestParameters, fewestRows = 8, 3
	r, rest := l.sample[i], l.sample[i+1:]
	if i > latestParameters || len(rest) < fewestRows || r.numbers() == 0 || l.isLikeRows(r) {
		return false
	}
	var names record
	if i > 0 && l.sample[i-1].numbers() == 0 {
		names = l.sample[i-1]
	}
	if naming.HeaderOf(names.fields).HasLayout() {
		return false
	}
	if count, found := countAmong(names, r); found && count == l.rowsAfter(r) {
		return true
	}
	if l.countsNodes(i) {
		return true
	}
	hasItsWidth := func(other record) bool { return len(other.fields) == len(r.fields) }
	// Between separators a row may stop early, and any row may have a remark at its end.
	isCutRow := len(r.fields) == len(l.numeric)-1 && !l.numeric[0] && !holdsNumbers(r.fields[0]) && l.hasNumbersInPlace(r.fields)
	mayStop := len(r.fields) < len(l.numeric) && (l.splitter.separator != blank || (isCutRow && r.numbers() >= 2))
	hasRemark := len(r.fields) > len(l.numeric) && l.hasNumbersInPlace(r.fields) && !kindOf(r.fields[len(l.numeric)]).IsNumber()
	return !mayStop && !hasRemark && !slices.ContainsFunc(rest, hasItsWidth)
}

// countsNodes reports whether a record starts with the number of those after it, which are numbered from 0 or 1.
func (l *layout) countsNodes(i int) bool {
	r, rest := l.sample[i], l.sample[i+1:]
	count, _ := wholeNumber(r.fields[0])
	first, isWhole := wholeNumber(rest[0].fields[0])
	second, _ := wholeNumber(rest[1].fields[0])
	return isWhole && first <= 1 && second == first+1 && count > second && count == l.rowsAfter(r)
}

// countAmong finds the parameter n: under its name in the line above, after it, or as n=12.
func countAmong(names, r record) (count int, found bool) {
	isN := func(name string) bool { return strings.EqualFold(name, "n") }
	if k := slices.IndexFunc(names.fields, isN); k >= 0 && len(names.fields) == len(r.fields) {
		return wholeNumber(r.fields[k])
	}
	words := strings.Fields(strings.ReplaceAll(strings.Join(r.fields, " "), "=", " "))
	if k := slices.IndexFunc(words, isN); k >= 0 {
		return wholeNumber(record{fields: words}.field(k + 1))
	}
	return 0, false
}

// takeHeader takes the names, and any units under them, off the end of the lines above the rows.
func (l *layout) takeHeader(above []record) (titles []record) {
	n := len(above)
	if n >= 2 && l.isHeader(above[n-2]) && areUnits(above[n-1].fields) && len(above[n-1].fields) == len(above[n-2].fields) {
		l.units = above[n-1].fields
		n--
	}
	if n == 0 || !l.isHeader(above[n-1]) {
		return above
	}
	l.names, l.headerText = above[n-1].fields, above[n-1].text
	width := len(l.numeric)
	switch {
	case len(l.names) == width+1 && (l.names[0] == "%" || l.names[0] == "//"):
		l.names = l.names[1:]
	case len(l.names) == width-1 && kindOf(l.sample[0].field(width-1)) != Missing:
		l.names, l.units = append([]string{""}, l.names...), append([]string{""}, l.units...)
	}
	return above[:n-1]
}

// areUnits reports whether each field is empty, in brackets or a usual unit, and one is an angle's or a length's.
func areUnits(fields []string) bool {
	const usual = "deg degree degrees rad radian radians hours hr mas arcsec arcmin mm cm km meters metres pc kpc mag h d"
	known := 0
	for _, field := range fields {
		if inside, isBracketed := insideBrackets(field); isBracketed || field == "°" || naming.Has(inside, usual) {
			known++
		}
	}
	return known > 0 && 2*known >= (record{fields: fields}).filled() && !naming.HeaderOf(fields).HasLayout()
}

// takeTitles notes the other lines above the rows. One that has numbers enough for a row is listed.
func (l *layout) takeTitles(above []record) {
	var titles []int
	suspect, before := 0, record{}
	for _, r := range above {
		if count, found := countAmong(before, r); found && l.countLine == 0 {
			l.count, l.countLine = count, r.line
		}
		before = r
		if !l.mayBeRow(r) {
			titles = append(titles, r.line)
			continue
		}
		l.parameters = append(l.parameters, r.line)
		suspect = r.line
	}
	if n := len(titles); n == 1 {
		l.notes = append(l.notes, fmt.Sprintf("Line %d was taken as a title.", titles[0]))
	} else if n > 1 {
		l.notes = append(l.notes, fmt.Sprintf("%d lines, from line %d to line %d, were taken as titles.", n, titles[0], titles[n-1]))
	}
	// A count or a header would show that the rows start where they seem to.
	if suspect > 0 && l.countLine == 0 && l.names == nil {
		l.notes, l.doubtful = append(l.notes, fmt.Sprintf("Line %d was taken to hold parameters, and may be a damaged row.", suspect)), true
	}
}

// mayBeRow reports whether a line above the rows is mostly numbers or, with no header below it, is much like a row.
func (l *layout) mayBeRow(r record) bool {
	numbers := r.numbers()
	if l.names != nil {
		return numbers >= 2 && numbers == r.filled()
	}
	hasColumns := len(r.fields) >= len(l.numeric) && (l.splitter.separator != blank || len(r.fields) <= len(l.numeric)+1)
	return (numbers >= 2 && 2*numbers >= r.filled()) || (hasColumns && slices.ContainsFunc(r.fields, isFraction))
}

// readComments looks above the rows for a count, and for names if there is no header. NumPy and Mercator write those in comments.
func (l *layout) readComments() {
	var names []string
	for lines := l.splitter.ahead(); ; {
		r, more := lines.next()
		if !more || r.line >= l.firstLine {
			break
		}
		comment := strings.Trim(r.text, "# \t")
		isNearAnEnd := r.line <= sampleSize || r.line >= l.firstLine-sampleSize
		if !r.isComment() || comment == "" || !isNearAnEnd {
			continue
		}
		if count, found := countIn(comment); found && l.countLine == 0 {
			l.count, l.countLine = count, r.line
		}
		// Only the last comment is taken on the strength of one name.
		if found := l.namesIn(comment); found != nil || !naming.HeaderOf(names).HasLayout() {
			names = found
		}
	}
	if l.names == nil {
		l.names = names
	}
}

// countIn reads such as “number of points: 12” and “nb. vertices = 12”.
func countIn(comment string) (count int, found bool) {
	end := strings.IndexAny(comment, ":=")
	if end < 0 || !naming.Has(comment[:end], "vertices nodes points rows sites") {
		return 0, false
	}
	isOther := func(word string) bool {
		return !naming.Has(word, "vertices nodes points rows sites number of nb num no n total")
	}
	if strings.ContainsAny(comment[:end], "([") || slices.ContainsFunc(naming.Words(comment[:end]), isOther) {
		return 0, false
	}
	return wholeNumber(strings.TrimSpace(comment[end+1:]))
}

// namesIn returns the words of a comment if there is one for each column, and some name a coordinate.
// They may have “columns:” before them and a remark in brackets after them.
func (l *layout) namesIn(comment string) []string {
	if names := l.wordsOf(comment); slices.ContainsFunc(names, naming.IsCoordinate) || naming.HeaderOf(names).HasLayout() {
		return names
	}
	afterColon := comment[strings.IndexAny(comment, ":=")+1:]
	beforeRemark := afterColon
	if bracket := strings.LastIndex(afterColon, " ("); bracket >= 0 && strings.HasSuffix(afterColon, ")") {
		beforeRemark = afterColon[:bracket]
	}
	for _, part := range []string{afterColon, beforeRemark} {
		if names := l.wordsOf(part); naming.HeaderOf(names).HasLayout() {
			return names
		}
	}
	return nil
}

// wordsOf returns one word of a text for each column, or nil. A unit in brackets stays with its word.
func (l *layout) wordsOf(text string) []string {
	for _, separator := range []byte{l.splitter.separator, ',', blank} {
		r, _ := (&splitter{rest: text, separator: separator}).next()
		var words []string
		for _, word := range r.fields {
			if _, isUnit := insideBrackets(word); isUnit && words != nil && separator == blank {
				words[len(words)-1] += " " + word
			} else {
				words = append(words, word)
			}
		}
		if len(words) == len(l.numeric) && !strings.HasSuffix(words[0], ":") {
			return words
		}
	}
	return nil
}
