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
	{"polar", [][]string{{"r", "radius", "rho", "ρ", "rad", "radial"}, {"theta", "θ", "phi", "φ", "angle", "angular"}}},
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

// inDegrees reports whether a column's name gives that unit.
func (s *sheet) inDegrees(column int) bool {
	name := strings.ToLower(record{fields: s.names}.field(column))
	return strings.Contains(name, "deg") || strings.Contains(name, "°")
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
		column := s.named(names, func(column int) bool {
			return !slices.Contains(columns, column) && (columns != nil || !s.isUnitOf(column, l))
		})
		if column < 0 {
			return nil
		}
		columns = append(columns, column)
	}
	return columns
}

// isUnitOf reports whether a column is a later coordinate's, like theta_rad when the radius is sought.
func (s *sheet) isUnitOf(column int, l layout) bool {
	parts := words(s.names[column])
	return len(parts) > 1 && parts[len(parts)-1] == "rad" && slices.Contains(l.names[1], parts[0])
}
