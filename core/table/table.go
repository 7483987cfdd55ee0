// Package table reads points from users' files. It knows formats and the names
// that people give to columns; which spaces there are, and which rows lie in them, it is told.
//
// Every format becomes a sheet of records. A plan says which columns make a row
// of which space, and collect follows it.
//
// Misreading in silence is the worst thing it could do. So whatever it guesses
// goes into the notes, whatever it leaves out is listed, and what it cannot
// account for is an error that names the line.
package table

import (
	"bytes"
	"fmt"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/site"
)

// MaxBytes is the size of the largest file.
const MaxBytes = 256 << 20

// Request says what the caller knows of a file. All of it is optional.
type Request struct {
	// Name is the file's name.
	Name  string
	Space string
	// Columns holds the coordinates, in the order of the space's row.
	Columns []Column
	// Slices chooses two of a stack of parallel planes, counted from the lowest as 0.
	Slices []int
	// SkipOutside lists rows that are not in the space as skipped, instead of refusing the file.
	SkipOutside bool
}

// Column is a column's name or, if that is empty, its index from 0.
type Column struct {
	Name  string
	Index int
}

// Table is what a file holds.
type Table struct {
	Space   string
	Options Options
	// Points holds flat rows.
	Points []float64
	// Labels holds one for each row, or none.
	Labels  []string
	Skipped []Skip
	// Notes says in words what was guessed, and Unsure whether another reading was plausible.
	Notes  []string
	Unsure bool
	// Columns holds the indices of the coordinates.
	Columns []int
	// Frame is an origin and three axes, which carry two planes back to the file's coordinates.
	Frame []float64
	// Slices holds the two that were taken, of a stack of SliceCount.
	Slices     []int
	SliceCount int

	// tentative is set when the space is planes only for want of another.
	tentative bool
}

// Skip is a row that was left out.
type Skip struct {
	Line   int
	Reason string
}

// CheckSize refuses a file that is too large.
func CheckSize(bytes int) error {
	if bytes > MaxBytes {
		return fault.New(fault.Limit, "the file is larger than %d MB. Split it, or drop the columns that are not needed.", MaxBytes>>20)
	}
	return nil
}

// Read finds the points in a file.
func Read(data []byte, request Request, domains Domains) (*Table, error) {
	if request.Space != "" {
		if _, err := domains(request.Space, 3); err != nil {
			return nil, err
		}
	}
	t := &Table{Space: request.Space}
	s, err := t.open(data)
	if err != nil {
		return nil, err
	}
	p, err := t.plan(s, request, domains)
	if err != nil {
		return nil, err
	}
	domain, err := domains(t.Space, t.Options.Dimension)
	if err != nil {
		return nil, err
	}
	if p.form == asPlaces {
		domain = site.Anywhere(3)
	}
	if err = t.collect(s, &p, domain, request.SkipOutside); err == nil && p.form == asPlaces {
		err = t.findPlanes(request.Slices)
	}
	if err != nil {
		return nil, err
	}
	if t.tentative {
		t.note("So the space was taken to be planes.")
	}
	return t, nil
}

// Preview returns a file's header, which may be empty, and its first rows, so that a person can choose columns.
func Preview(data []byte, rows int) ([][]string, error) {
	s, err := new(Table).open(data)
	if err != nil {
		return nil, err
	}
	preview := [][]string{s.names}
	for _, r := range s.sample[:min(rows, len(s.sample))] {
		preview = append(preview, r.fields)
	}
	return preview, nil
}

// open tells a file's format by its contents, never by its name.
func (t *Table) open(data []byte) (*sheet, error) {
	if err := CheckSize(len(data)); err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte(npyMagic)) {
		return openArray(data)
	}
	if isOwnCSV(data) {
		return t.openOwnCSV(string(data))
	}
	text, err := t.decode(data)
	if err != nil {
		return nil, err
	}
	switch start := strings.TrimLeft(text, " \t\n"); {
	case strings.HasPrefix(start, "<?xml"), strings.HasPrefix(strings.ToLower(start[:min(len(start), 9)]), "<!doctype"), strings.HasPrefix(start, "<html"):
		return nil, fault.New(fault.Format, "this is XML or a web page. Save the points as CSV or GeoJSON, and open that.").AtLine(1)
	case strings.HasPrefix(start, "{"), strings.HasPrefix(start, "["):
		// A title may start with a bracket too.
		s, err := t.openJSON(text)
		if inner := strings.TrimLeft(start[1:], " \t\n"); err == nil || inner == "" || strings.ContainsAny(inner[:1], `[{"`) {
			return s, err
		}
	}
	return t.openText(text)
}

func (t *Table) note(format string, args ...any) {
	t.Notes = append(t.Notes, fmt.Sprintf(format, args...))
}

// skip is the error of a record that is to be listed and left out.
type skip string

func (s skip) Error() string { return string(s) }

// quote shortens a user's text for a message.
func quote(text string) string {
	if runes := []rune(text[:min(len(text), 200)]); len(runes) > 40 {
		text = string(runes[:39]) + "…"
	}
	return "“" + text + "”"
}
