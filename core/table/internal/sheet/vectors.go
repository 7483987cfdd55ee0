package sheet

// Word vectors, as word2vec writes them: a line with their number and their dimension, then each word with its coordinates.

import (
	"bytes"
	"encoding/binary"
	"math"
	"strings"
	"unicode/utf8"
)

// vectorCounts reads the first line.
func vectorCounts(line string) (rows, dimension int, ok bool) {
	fields := strings.Fields(line)
	if len(fields) != 2 {
		return 0, 0, false
	}
	rows, isCount := wholeNumber(fields[0])
	dimension, _ = wholeNumber(fields[1])
	return rows, dimension, isCount && dimension >= 2 && dimension < maxColumns
}

// vectorDimension returns that of a text of word vectors, or 0 if it is none.
func vectorDimension(text string) int {
	lines := strings.SplitN(text[afterComments(text):], "\n", sampleSize)
	_, dimension, ok := vectorCounts(lines[0])
	if !ok || len(lines) < 2 {
		return 0
	}
	// The two numbers may count something else, so each row's word must not be one more coordinate.
	fitting, others := 0, 0
	for _, line := range lines[1:min(len(lines), sampleSize-1)] {
		fields, fits := splitVector(line, dimension, nil)
		if fits && !isFraction(fields[0][strings.LastIndexAny(fields[0], " \t")+1:]) {
			fitting++
		} else if strings.TrimSpace(line) != "" && !isComment(line) {
			others++
		}
	}
	if fitting < max(others, 1) {
		return 0
	}
	return dimension
}

// splitVector takes so many numbers off the end of a line. The rest is the word, whatever it holds.
func splitVector(line string, dimension int, fields []string) (_ []string, fits bool) {
	for range dimension + 1 {
		fields = append(fields, "")
	}
	for k := dimension; k > 0; k-- {
		end := len(line)
		for end > 0 && isBlank(line[end-1]) {
			end--
		}
		start := end
		for start > 0 && !isBlank(line[start-1]) {
			start--
		}
		line, fields[k] = line[:start], line[start:end]
		if start == 0 || !mayBeNumber(fields[k]) {
			return fields[:0], false
		}
	}
	word := strings.Trim(line, " \t")
	// Quotation marks round a word are no part of it.
	if inside, rest, closed := cutQuoted(word); closed && rest == "" && inside != "" {
		word = inside
	}
	fields[0] = word
	// What comes before a comment is a row of its own.
	return fields, word != "" && !strings.Contains(word, " # ")
}

// mayBeNumber does not look closely at a field that starts and ends as a number does, since that will be parsed anyway.
func mayBeNumber(field string) bool {
	return (field[0] <= '9' && field[0] >= '+' && isDigit(field[len(field)-1])) || !kindOf(field).IsText()
}

// binaryVectors steps through the binary form, in which a word has a blank and its floats after it, and perhaps a line end.
type binaryVectors struct {
	rest            []byte
	rows, dimension int
}

func binaryVectorsOf(data []byte) (v binaryVectors, ok bool) {
	line, _, ended := bytes.Cut(data[:min(len(data), 40)], []byte("\n"))
	v.rows, v.dimension, ok = vectorCounts(string(line))
	if !ok || !ended {
		return v, false
	}
	v.rest = data[len(line)+1:]
	return v, true
}

func (v *binaryVectors) next() (word, floats []byte, ok bool) {
	word, rest, found := bytes.Cut(v.rest, []byte(" "))
	if !found || len(rest) < 4*v.dimension {
		return nil, nil, false
	}
	floats, v.rest = rest[:4*v.dimension], bytes.TrimPrefix(rest[4*v.dimension:], []byte("\n"))
	return word, floats, true
}

// isBinaryVectors reports whether a file is so, and no text.
func isBinaryVectors(data []byte) bool {
	v, ok := binaryVectorsOf(data)
	head := data[:min(len(data), 4096)]
	if !ok || hasControls(head) {
		return ok
	}
	// A few floats may well have no control code among them. Then they must fill the file exactly.
	if utf8.Valid(data) || vectorDimension(string(head)) > 0 {
		return false
	}
	for range v.rows {
		if _, _, ok := v.next(); !ok {
			return false
		}
	}
	return len(v.rest) == 0
}

func openBinaryVectors(data []byte, o *Options) (*Sheet, error) {
	v, _ := binaryVectorsOf(data)
	if err := o.checkDimension(v.dimension); err != nil {
		return nil, err
	}
	b := newBuilder(o, len(data), func() int { return len(v.rest) })
	b.Label = 0
	b.addColumn("").Words = true
	for range v.dimension {
		b.addColumn("")
	}
	for !b.isDone() {
		word, floats, ok := v.next()
		if !ok {
			break
		}
		if err := b.startRow(b.Rows() + 1); err != nil {
			return nil, err
		}
		b.Columns[0].addField(strings.ToValidUTF8(string(word), "\ufffd"))
		for k, c := range b.Columns[1:] {
			c.addNumber(float64(math.Float32frombits(binary.LittleEndian.Uint32(floats[4*k:]))))
		}
	}
	if len(bytes.TrimSpace(v.rest)) > 0 {
		b.Skipped = append(b.Skipped, Skip{b.Rows() + 1, "it is cut short"})
	}
	b.checkCount(1, v.rows)
	return b.Sheet, nil
}

func (o *Options) checkDimension(dimension int) error {
	if o.CheckDimension == nil {
		return nil
	}
	return o.CheckDimension(dimension)
}
