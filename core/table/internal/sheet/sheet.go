// Package sheet is the first step of reading: it turns a file's bytes into typed columns.
// It knows formats and layouts, and no space.
//
// Every line of a text ends as a row, a header, a comment, a link, or a Skip with its reason.
// A line that can be none of those is an error that names it.
package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/internal/output"
)

const (
	// MaxBytes is the size of the largest file, and of all that an archive may inflate to.
	MaxBytes = 256 << 20
	// maxColumns is the most columns of a sheet.
	maxColumns = 4096
	// sampleSize is the number of records from which a text's separator and header are judged.
	sampleSize = 200
)

// Options says how to open a file. All of it is optional.
type Options struct {
	// Array names one of an archive's.
	Array string
	// HashRows takes a line that starts with # for a row, if it has a row's columns.
	HashRows bool
	// Preview stops after the first rows, and lets pass those that do not fit.
	Preview bool
	// Settings names the columns that emptycircle's own CSV may have after the space.
	Settings []string
	// Reserve is asked before much memory is taken.
	Reserve func(bytes int) error
	// CheckDimension is told that of a file of word vectors, before its rows are read.
	CheckDimension func(dimension int) error
	// isList is set for a file that goes with some points, and need hold none.
	isList bool
}

// Sheet is a file seen as columns.
type Sheet struct {
	Columns []*Column
	// HasHeader is set if the file names its columns.
	HasHeader bool
	// Lines holds the line of each row, from 1. In a binary file that is its place among the rows.
	Lines []int32
	// Breaks holds the rows that follow an empty line or the header of a segment, ascending.
	Breaks  []int
	Skipped []Skip
	// Links holds the lines after the rows that join them, or is nil.
	Links *List
	// Notes says in words what was guessed, and Doubtful whether that may well be wrong.
	Notes    []string
	Doubtful bool
	// Others holds the other ways to open the file.
	Others []Other
	// Label is the column that the format says names the rows, or −1.
	Label int
	// Geographic is set if the format is one for places on the Earth.
	Geographic bool
	// Settings holds what the file says of its space outside the columns.
	Settings map[string]string
	// Separator is that of a text, or 0.
	Separator byte
	// own is set for a CSV that emptycircle wrote.
	own bool
	// isCounted is set if the file says how many rows it has, and is right.
	isCounted bool
}

// Skip is a line that was left out.
type Skip struct {
	Line   int
	Reason string
}

// Other is another way to open a file.
type Other struct {
	Title    string
	Array    string
	HashRows bool
}

// Open tells a file's format by its contents, never by its name. A sheet has at least one row.
func Open(data []byte, options Options) (*Sheet, error) {
	s, err := open(data, &options)
	if err != nil {
		return nil, err
	}
	if s.Rows() == 0 {
		return nil, noPoints()
	}
	s.expandCompounds()
	return s, nil
}

func open(data []byte, o *Options) (*Sheet, error) {
	switch {
	case bytes.HasPrefix(data, []byte(zipMagic)):
		return openArchive(data, o)
	case o.Array != "":
		return nil, fault.New(fault.Format, "this is no .npz file, so it has no array %s. Leave that option out.", Quote(o.Array))
	case bytes.HasPrefix(data, []byte(npyMagic)):
		return openArray(data, o)
	case isBinaryVectors(data):
		return openBinaryVectors(data, o)
	case isOwnCSV(data, o.Settings):
		return openOwnCSV(string(data), o)
	}
	text, note, err := decode(data)
	if err != nil {
		return nil, err
	}
	s, err := openText(text, o)
	if err == nil && note != "" {
		s.Notes = append([]string{note}, s.Notes...)
	}
	return s, err
}

// openText tries the formats that a text may be in, since a title or a label may start with a bracket too.
func openText(text string, o *Options) (*Sheet, error) {
	start := afterComments(text)
	head := strings.ToLower(text[start:min(len(text), start+len("<!doctype"))])
	if strings.HasPrefix(head, "<?xml") || head == "<!doctype" || strings.HasPrefix(head, "<html") {
		return nil, fault.New(fault.Format, "this is XML or a web page. Save the points as CSV or GeoJSON, and open that.").AtLine(1)
	}
	var json *Sheet
	var jsonErr error
	isBracketed := strings.HasPrefix(head, "{") || strings.HasPrefix(head, "[")
	if isBracketed {
		json, jsonErr = openJSON(text, start, o)
		if isLimit(jsonErr) || (jsonErr == nil && json.numericColumns() >= 2) {
			return json, jsonErr
		}
	}
	printed, isPrinted, printedErr := openPrinted(text, o)
	switch {
	case isPrinted:
		return printed, printedErr
	case isBracketed && (jsonErr == nil || startsAsJSON(text[start:])):
		return json, jsonErr
	}
	return openLines(text, o)
}

// Rows returns the number of rows.
func (s *Sheet) Rows() int { return len(s.Lines) }

// Names returns the name of each column, which may be empty.
func (s *Sheet) Names() []string {
	names := make([]string, len(s.Columns))
	for k, c := range s.Columns {
		names[k] = c.Name
	}
	return names
}

// Describe names a column for a message.
func (s *Sheet) Describe(column int) string {
	if name := s.Columns[column].Name; name != "" {
		return "column " + Quote(name)
	}
	return fmt.Sprintf("column %d", column+1)
}

// Meant returns the text of a cell without the apostrophe that keeps a spreadsheet from taking it for a formula.
func (s *Sheet) Meant(c *Column, row int) string { return unguarded(c.Text(row), s.isFormula) }

func unguarded(text string, needsGuard func(string) bool) string {
	if bare, guarded := strings.CutPrefix(text, "'"); guarded && needsGuard(bare) {
		text = bare
	}
	if strings.IndexByte(text, 0) >= 0 {
		return strings.ReplaceAll(text, "\x00", "")
	}
	return text
}

func (s *Sheet) isFormula(text string) bool {
	if s.own {
		return output.IsFormula(text)
	}
	return s.Separator != 0 && isFormula(text)
}

func isFormula(text string) bool {
	text = strings.TrimLeft(text, "' \t")
	return text != "" && strings.ContainsAny(text[:1], "=+-@")
}

func (s *Sheet) numericColumns() (count int) {
	for _, c := range s.Columns {
		if c.IsNumeric() {
			count++
		}
	}
	return count
}

func (s *Sheet) note(format string, args ...any) {
	s.Notes = append(s.Notes, fmt.Sprintf(format, args...))
}

// doubt notes a guess that may well be wrong.
func (s *Sheet) doubt(format string, args ...any) {
	s.note(format, args...)
	s.Doubtful = true
}

// checkCount doubts a file that does not have as many rows as it says.
func (s *Sheet) checkCount(line, announced int) {
	s.isCounted = announced == s.Rows()
	switch {
	case announced > s.Rows():
		s.doubt("Line %d announces %d rows, and the file has only %d. It may be cut short.", line, announced, s.Rows())
	case announced < s.Rows():
		s.doubt("Line %d announces %d rows, and the file has %d.", line, announced, s.Rows())
	}
}

// Shorten cuts a user's text down for a message.
func Shorten(text string) string {
	if runes := []rune(text[:min(len(text), 200)]); len(runes) > 40 {
		return string(runes[:39]) + "…"
	}
	return text
}

// Quote is Shorten, in quotation marks.
func Quote(text string) string { return "“" + Shorten(text) + "”" }

func noPoints() *fault.Error {
	return fault.New(fault.Format, "there are no points here. Put each point on a line, as two or more numbers with commas or blanks between.")
}

func isLimit(err error) bool {
	refusal, is := errors.AsType[*fault.Error](err)
	return is && refusal.Code == fault.Limit
}
