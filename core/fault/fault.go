// Package fault defines the error that every refused call returns.
package fault

import "fmt"

// Code says why a call was refused.
type Code string

// The codes, as the JavaScript interface spells them.
const (
	Outside     Code = "outside"
	NotFinite   Code = "not-finite"
	Shape       Code = "shape"
	Limit       Code = "limit"
	UnknownSite Code = "unknown-site"
	Occupied    Code = "occupied"
	Unsupported Code = "unsupported"
	Freed       Code = "freed"
	Format      Code = "format"
)

// Error is a refusal. The call that returned it changed nothing.
type Error struct {
	Code Code
	// Row is the row at fault, counted from 0, or −1.
	Row int
	// NamesRow is set if the reason names that itself, as it does a contour.
	NamesRow bool
	// Line is the line of a file at fault, counted from 1, or 0.
	Line int
	// Count is the number of rows of a file that are outside the space, or 0.
	Count int
	// Reason says what is wrong and what to do, without the row or line.
	Reason string
	// Detail is for the package that refused, which has a function to read it.
	Detail any
}

// New returns a refusal that names no row or line.
func New(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Row: -1, Reason: fmt.Sprintf(format, args...)}
}

// AtRow names the row at fault.
func (e *Error) AtRow(row int) *Error {
	e.Row = row
	return e
}

// AtLine names the line at fault.
func (e *Error) AtLine(line int) *Error {
	e.Line = line
	return e
}

func (e *Error) Error() string {
	switch {
	case e.Line > 0:
		return fmt.Sprintf("Line %d: %s", e.Line, e.Reason)
	case e.Row >= 0 && !e.NamesRow:
		return fmt.Sprintf("Row %d: %s", e.Row, e.Reason)
	}
	return e.Reason
}
