package table

import (
	"slices"
	"strings"
	"unicode"
)

// layout is one way of naming the columns of a space: for each coordinate, the names it goes by.
type layout struct {
	space string
	names [][]string
}

// layouts are tried in order. Those with no space fit several, and the values decide.
var layouts = []layout{
	{"gaussian", [][]string{{"mean", "mu", "μ", "avg", "average"}, {"sd", "std", "stdev", "stddev", "sigma", "σ", "deviation"}}},
	{"", [][]string{{"x"}, {"y"}}},
	{"", [][]string{{"re", "real"}, {"im", "imag", "imaginary"}}},
}

var labelNames = []string{"label", "name", "word", "node", "vertex", "id"}

// words returns the parts of a column's name in lower case, without a unit in brackets.
func words(name string) []string {
	if bracket := strings.IndexAny(name, "(["); bracket > 0 {
		name = name[:bracket]
	}
	return strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func namesCoordinate(name string) bool {
	parts := words(name)
	return slices.ContainsFunc(layouts, func(l layout) bool {
		return slices.ContainsFunc(slices.Concat(l.names...), func(known string) bool { return slices.Contains(parts, known) })
	})
}

// named returns the column with one of some names, or −1. A whole name is
// preferred; a word within a name counts only if no other column has it.
func (s *sheet) named(names []string, fits func(column int) bool) int {
	for _, whole := range []bool{true, false} {
		for _, name := range names {
			var found []int
			for column, header := range s.names[:min(len(s.names), s.width)] {
				if parts := words(header); fits(column) && slices.Contains(parts, name) && (len(parts) == 1) == whole {
					found = append(found, column)
				}
			}
			if len(found) == 1 || (whole && len(found) > 1) {
				return found[0]
			}
		}
	}
	return -1
}

// match returns the columns of a layout, or nil.
func (s *sheet) match(l layout) (columns []int) {
	for _, names := range l.names {
		column := s.named(names, func(column int) bool { return !slices.Contains(columns, column) })
		if column < 0 {
			return nil
		}
		columns = append(columns, column)
	}
	return columns
}
