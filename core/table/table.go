// Package table reads points from users' files. It knows formats and the names
// that people give to columns; which rows lie in a space, it is told.
//
// Misreading in silence is the worst thing it could do. So whatever it guesses
// goes into the notes, whatever it leaves out is listed, and what it cannot
// account for is an error that names the line.
package table

import (
	"errors"
	"fmt"
	"io"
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
}

// Column is a column's name or, if that is empty, its index from 0.
type Column struct {
	Name  string
	Index int
}

// Table is what a file holds.
type Table struct {
	Space string
	// Points holds flat rows.
	Points []float64
	// Labels holds one for each row, or none.
	Labels  []string
	Skipped []Skip
	// Notes says in words what was guessed.
	Notes []string
}

// Skip is a row that was left out.
type Skip struct {
	Line   int
	Reason string
}

// Domains returns the domain of a space, or refuses its name.
type Domains func(space string) (site.Domain, error)

// CheckSize refuses a file that is too large.
func CheckSize(bytes int) error {
	if bytes > MaxBytes {
		return fault.New(fault.Limit, "the file is larger than %d MB. Split it, or drop the columns that are not needed.", MaxBytes>>20)
	}
	return nil
}

// Read finds the points in a file.
func Read(data []byte, request Request, domains Domains) (*Table, error) {
	if err := CheckSize(len(data)); err != nil {
		return nil, err
	}
	if request.Space != "" {
		if _, err := domains(request.Space); err != nil {
			return nil, err
		}
	}
	t := &Table{Space: request.Space}
	text, err := t.decode(data)
	if err != nil {
		return nil, err
	}
	s, err := t.openText(text)
	if err != nil {
		return nil, err
	}
	p, err := t.plan(s, request)
	if err != nil {
		return nil, err
	}
	domain, err := domains(t.Space)
	if err != nil {
		return nil, err
	}
	if err := t.collect(s, p, domain); err != nil {
		return nil, err
	}
	return t, nil
}

func (t *Table) note(format string, args ...any) {
	t.Notes = append(t.Notes, fmt.Sprintf(format, args...))
}

// collect reads every row by the plan.
func (t *Table) collect(s *sheet, p plan, domain site.Domain) error {
	var outside *fault.Error
	strays, row := 0, make([]float64, len(p.columns))
	for {
		r, err := s.next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return err
		}
		if r, err = s.align(r); err != nil {
			return err
		}
		missing, err := s.parse(r, p, row)
		if err != nil {
			return err
		}
		if missing >= 0 {
			t.Skipped = append(t.Skipped, Skip{r.line, s.describe(missing) + " has no value"})
			continue
		}
		if err := site.CheckRows(domain, row); err != nil {
			if strays++; strays == 1 {
				errors.As(err, &outside)
				outside.Row, outside.Line = -1, r.line
			}
			continue
		}
		t.Points = append(t.Points, row...)
		if p.label >= 0 {
			t.Labels = append(t.Labels, strings.Clone(r.field(p.label)))
		}
	}
	if strays > 1 {
		outside.Reason += fmt.Sprintf(" In all, %d rows are not in the space %s.", strays, t.Space)
	}
	if strays > 0 {
		return outside
	}
	if len(t.Points) == 0 {
		return fault.New(fault.Format, "no row has all its coordinates. Choose other columns.").AtLine(s.sample[0].line)
	}
	return nil
}

// parse fills row from a record, and returns a column that has no value, or −1.
func (s *sheet) parse(r record, p plan, row []float64) (missing int, err error) {
	missing = -1
	for k, column := range p.columns {
		field := r.field(column)
		value, kind := s.numbers.parse(field)
		switch kind {
		case isMissing:
			missing = column
		case isText:
			return 0, fault.New(fault.Format, "%s in %s is not a number. Correct it, or start the line with # if it is a comment.",
				quote(field), s.describe(column)).AtLine(r.line)
		case isNumber:
			row[k] = value * p.factors[k]
		}
	}
	return missing, nil
}

// quote shortens a user's text for a message.
func quote(text string) string {
	if runes := []rune(text[:min(len(text), 200)]); len(runes) > 40 {
		text = string(runes[:39]) + "…"
	}
	return "“" + text + "”"
}
