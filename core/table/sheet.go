package table

import (
	"errors"
	"fmt"
	"io"
	"slices"
)

const (
	// sampleSize is the number of rows from which the layout of a file is judged.
	sampleSize = 200
	// maxColumns is the most columns that are looked at.
	maxColumns = 4096
)

// record is one row of a file, before its fields mean anything.
type record struct {
	line   int
	fields []string
}

func (r record) field(column int) string {
	if column < len(r.fields) {
		return r.fields[column]
	}
	return ""
}

// source gives the records of some format. It returns io.EOF at the end. A record is good until the next call.
type source interface{ next() (record, error) }

// sheet is a file seen as columns.
type sheet struct {
	// names holds the header, or nothing, and words its names taken apart.
	names []string
	words [][]string
	width int
	// numeric says which columns hold numbers.
	numeric []bool
	// labelled is set when the format says that the first column names the rows.
	labelled bool
	// settings holds what the file says of its space outside the columns.
	settings map[string]string
	// sample holds the first rows, of which next has given so many.
	sample []record
	given  int
	rest   source
	// separator is that of a text, and commas is set once a decimal comma has been met in spite of it.
	separator byte
	commas    bool
}

// take returns the records of a sample, and the error that ended them early, if it is not the end. A skipped one has its reason in its place.
func take(from source) (records []record, err error) {
	for len(records) < sampleSize {
		r, err := from.next()
		if reason, is := errors.AsType[skip](err); is {
			r.fields = []string{skipMark + string(reason)}
		} else if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return records, err
		}
		records = append(records, record{r.line, slices.Clone(r.fields)})
	}
	return records, nil
}

// skipMark is no UTF-8, so no file's text starts with it.
const skipMark = "\xff"

func (s *sheet) next() (r record, err error) {
	if s.given < len(s.sample) {
		r, s.given = s.sample[s.given], s.given+1
		if first := r.field(0); first != "" && first[:1] == skipMark {
			return r, skip(first[1:])
		}
	} else if r, err = s.rest.next(); err != nil {
		return r, err
	}
	if s.separator != 0 {
		return s.align(r)
	}
	return r, nil
}

// atEnd reports whether a text has no more records.
func (s *sheet) atEnd() bool {
	text, is := s.rest.(*splitter)
	if !is || s.given < len(s.sample) {
		return false
	}
	_, err := (&splitter{rest: text.rest, separator: text.separator}).next()
	return errors.Is(err, io.EOF)
}

func (s *sheet) describe(column int) string {
	if s.name(column) != "" {
		return "column " + quote(s.name(column))
	}
	return fmt.Sprintf("column %d", column+1)
}

// vote finds which columns hold numbers, and takes the names apart.
func (s *sheet) vote() {
	votes := make([]int, s.width)
	for _, r := range s.sample {
		if (s.separator != 0 && len(r.fields) != s.width) || r.count(isNumber) == 0 {
			continue
		}
		for column, field := range r.fields[:min(len(r.fields), s.width)] {
			votes[column] += [...]int{isText: -1, isNumber: 2, isMissing: 0}[kindOf(field)]
		}
	}
	s.numeric, s.words = make([]bool, s.width), nil
	for column, vote := range votes {
		s.numeric[column], s.words = vote > 0 && (column > 0 || !s.labelled), append(s.words, words(s.name(column)))
	}
}

func (r record) count(kind fieldKind) (n int) {
	for _, field := range r.fields {
		if kindOf(field) == kind {
			n++
		}
	}
	return n
}
