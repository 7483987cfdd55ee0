package sheet

import (
	"slices"
	"strings"
)

// layout says how the lines of a text make rows. It is judged from a sample, and every line is then held to it.
type layout struct {
	// splitter stands at the start of the text.
	splitter splitter
	// sample holds the first records, and in the end only those from the first row on.
	sample []record
	// numeric says, for each of the columns that most rows have, whether it holds numbers.
	numeric []bool
	// names and units are from the header, or nil.
	names, units []string
	headerText   string
	// firstLine is that of the first row.
	firstLine int
	// count is the number of rows that countLine announces, if that is not 0.
	count, countLine int
	// labelled is set for word vectors, isMesh for an OBJ file, and hasPhrases if any column of text may have blanks in it.
	labelled, isMesh, hasPhrases bool
	// hashRows is set if a label may start with #.
	hashRows bool
	// parameters holds the lines above the rows that are to be listed, and notes says what the others are.
	parameters []int
	notes      []string
	doubtful   bool
}

// survey works out the layout of a text.
func survey(text string, o *Options) (*layout, error) {
	l := &layout{hashRows: o.HashRows}
	if dimension := vectorDimension(text); dimension > 0 {
		l.splitter, l.hashRows = splitter{rest: text, separator: blank, dimension: dimension}, true
		return l, l.surveyVectors(o)
	}
	if err := l.chooseSeparator(text); err != nil {
		return nil, err
	}
	l.findMesh()
	l.measure()
	if err := l.findFirstRow(); err != nil {
		return nil, err
	}
	l.vote()
	return l, nil
}

func (l *layout) surveyVectors(o *Options) error {
	counts, _ := l.splitter.ahead().nextRow()
	l.count, _, _ = vectorCounts(counts.text)
	l.countLine, l.firstLine, l.labelled = counts.line, counts.line+1, true
	l.numeric = make([]bool, 1+l.splitter.dimension)
	for column := range l.numeric {
		l.numeric[column] = column > 0
	}
	return o.checkDimension(l.splitter.dimension)
}

// sampleOf returns the first records of a text, and the error that ended them early.
func sampleOf(start splitter, withHashRows bool) (sample []record, err error) {
	lines := start.ahead()
	for len(sample) < sampleSize {
		r, more := lines.next()
		if !more {
			break
		}
		if r.isComment() && withHashRows && !strings.HasPrefix(r.text, "# ") {
			r.fields = lines.split(r.text, nil)
		}
		if !r.isComment() {
			r.fields = slices.Clone(r.fields)
			sample = append(sample, r)
		}
	}
	return sample, lines.err
}

// chooseSeparator takes the one that finds numbers in the most rows.
func (l *layout) chooseSeparator(text string) error {
	separators, start := []byte{'\t', ';', '|', ',', blank}, splitter{rest: text}
	// PostGIS puts a semicolon inside each point.
	if strings.Contains(text[:min(len(text), 4096)], "SRID=") {
		separators = []byte{'\t', '|', ',', ';', blank}
	}
	// Excel names it on a line of its own.
	first, rest, _ := strings.Cut(text, "\n")
	if named, found := strings.CutPrefix(strings.Trim(first, `"`), "sep="); found && len(named) == 1 {
		separators, start = []byte(named), splitter{rest: rest, line: 1}
	}
	var bestErr error
	bestRows, bestShare := -1, 0.0
	for _, start.separator = range separators {
		sample, err := sampleOf(start, l.hashRows)
		rows, share := numbersIn(sample)
		// Labels may hold blanks and commas, so a rarer separator wins a draw. But
		// "0,5 0,25" is two numbers, and splitting it at commas leaves a field that is none.
		commasTear := l.splitter.separator == ',' && slices.ContainsFunc(l.sample, record.hasTornNumbers)
		if rows > bestRows+bestRows/4 || (commasTear && rows >= bestRows && share > bestShare) {
			l.splitter, l.sample = start, sample
			bestErr, bestRows, bestShare = err, rows, share
		}
	}
	switch {
	case bestErr != nil || bestRows > 0:
		return bestErr
	case !l.hashRows:
		// Every label may start with #, as colours do.
		l.hashRows = true
		return l.chooseSeparator(text)
	case len(l.sample) > 0:
		return noPoints().AtLine(l.sample[0].line)
	}
	return noPoints()
}

// numbersIn returns how many records have two numbers or more, and the share of numbers among all fields.
func numbersIn(sample []record) (rows int, share float64) {
	numbers, fields := 0, 1
	for _, r := range sample {
		n := r.numbers()
		numbers, fields = numbers+n, fields+len(r.fields)
		if n >= 2 {
			rows++
		}
	}
	return rows, float64(numbers) / float64(fields)
}

// hasTornNumbers reports whether a field is the end of one number and the start of the next.
func (r record) hasTornNumbers() bool {
	return slices.ContainsFunc(r.fields, func(field string) bool {
		parts := strings.Fields(field)
		return len(parts) > 1 && kindOf(parts[len(parts)-1]).IsNumber() && !holdsNumbers(field)
	})
}

// holdsNumbers reports whether a field is a number or a whole point.
func holdsNumbers(field string) bool { return record{fields: []string{field}}.numbers() > 0 }

// findMesh knows an OBJ file by the keyword on every line, and keeps only its vertices in the sample.
func (l *layout) findMesh() {
	isOther := func(r record) bool {
		return !isAmong(r.fields[0], "v vt vn vp f l p o g s mtllib usemtl")
	}
	if slices.ContainsFunc(l.sample, isOther) {
		return
	}
	vertices := slices.DeleteFunc(slices.Clone(l.sample), func(r record) bool { return r.fields[0] != "v" || r.numbers() < 3 })
	if len(vertices) >= 3 {
		l.sample, l.isMesh = vertices, true
	}
}

// measure finds the usual number of columns, and which of them hold numbers.
func (l *layout) measure() {
	widths, usual := map[int]int{}, 0
	for _, r := range l.sample {
		if width := len(r.fields); r.numbers() >= 2 && r.fields[0] != ">" {
			widths[width]++
			if widths[width] > widths[usual] {
				usual = width
			}
		}
	}
	l.numeric = make([]bool, max(usual, 1))
	l.vote()
}

// vote finds which columns hold numbers, by the records of the usual width.
func (l *layout) vote() {
	votes := make([]int, len(l.numeric))
	for _, r := range l.sample {
		if len(r.fields) != len(votes) || r.numbers() == 0 {
			continue
		}
		for column, field := range r.fields {
			if holdsNumbers(field) {
				votes[column] += 2
			} else if kindOf(field) != Missing {
				votes[column]--
			}
		}
	}
	for column, vote := range votes {
		l.numeric[column] = vote > 0 && (column > 0 || !l.labelled)
	}
}

// isSegmentHeader reports whether a record is one of GMT's, and not a row whose label starts with >.
func (l *layout) isSegmentHeader(r record) bool {
	if !strings.HasPrefix(r.fields[0], ">") {
		return false
	}
	if _, isRow := l.asRow(r.text); isRow {
		return false
	}
	if len(r.fields) != len(l.numeric) || r.fields[0] == ">" {
		return true
	}
	// With the rows' width it is one of them, sound or not, unless it has words where they have numbers.
	startsWithWord := l.numeric[0] && !holdsNumbers(strings.TrimSpace(r.fields[0][1:]))
	return r.numbers() < 2 && (startsWithWord || (r.numbers() == 0 && r.filled() > 1))
}
