package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// layout is one way of naming the columns of a space: for each coordinate, the names it goes by.
type layout struct {
	space string
	names []string
}

const (
	radiusNames = "r radius rho ρ rad radial"
	angleNames  = "theta θ phi φ angle angular"
	labelNames  = "label name word node vertex id"
)

// layouts are tried in order. Those with no space fit several, and the values decide.
var layouts = []layout{
	{"planes", []string{"plane", "u", "v"}},
	{"polar", []string{radiusNames, angleNames}},
	{"lonlat", []string{"lon lng long longitude", "lat latitude"}},
	{"lonlat", []string{"ra raj2000 ascension", "dec de dej2000 decj2000 decl declination"}},
	{"gaussian", []string{"mean mu μ avg average", "sd std stdev stddev sigma σ deviation"}},
	{"", []string{"x", "y", "z"}},
	{"", []string{"x", "y"}},
	{"", []string{"re real", "im imag imaginary"}},
}

// words returns the parts of a column's name in lower case, without a unit in brackets. A capital after a small letter starts a part.
func words(name string) []string {
	if bracket := strings.IndexAny(name, "(["); bracket > 0 {
		name = name[:bracket]
	}
	var spaced []rune
	last := ' '
	for _, r := range name {
		if last >= 'a' && last <= 'z' && r >= 'A' && r <= 'Z' {
			spaced = append(spaced, ' ')
		}
		if last = r; (r < 'α'-32 || r > 'ω') && (r|0x20 < 'a' || r|0x20 > 'z') && (r < '0' || r > '9') && (r < 0xc0 || r > 0x24f) {
			r = ' '
		}
		spaced = append(spaced, unicode.ToLower(r))
	}
	return strings.Fields(string(spaced))
}

func hasWord(name, among string) bool {
	return slices.ContainsFunc(words(name), func(word string) bool { return slices.Contains(strings.Fields(among), word) })
}

func (s *sheet) name(column int) string { return record{fields: s.names}.field(column) }

// unit returns the size in degrees of the unit that a column's name gives, or 0.
func (s *sheet) unit(column int) float64 {
	name := strings.ReplaceAll(strings.ReplaceAll(s.name(column), "(", " "), "[", " ")
	switch {
	case strings.Contains(strings.ToLower(name), "deg") || strings.Contains(name, "°"):
		return 1
	case hasWord(name, "h hr hrs hours hms"):
		return 15
	case hasWord(name, "rad radian radians"):
		return radian
	}
	return 0
}

func namesCoordinate(name string) bool {
	return slices.ContainsFunc(layouts, func(l layout) bool { return hasWord(name, strings.Join(l.names, " ")) })
}

// named returns the column with one of some names, or −1. A whole name is
// preferred; a word within a name counts only if no other column has it.
func (s *sheet) named(names string, fits func(column int) bool) int {
	for _, whole := range [2]bool{true, false} {
		for _, name := range strings.Fields(names) {
			var found []int
			for column, parts := range s.words {
				if slices.Contains(parts, name) && (len(parts) == 1) == whole && (fits == nil || fits(column)) {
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
			// The radius is neither theta_rad nor kappa.
			return !slices.Contains(columns, column) && (names != radiusNames || !hasWord(s.name(column), angleNames+" kappa κ lat lon latitude longitude"))
		})
		if column < 0 {
			return nil
		}
		columns = append(columns, column)
	}
	return columns
}

// exactly returns the columns that have just these names, or nil.
func (s *sheet) exactly(names []string) (columns []int) {
	for _, name := range names {
		column := slices.Index(s.names, name)
		if column < 0 {
			return nil
		}
		columns = append(columns, column)
	}
	return columns
}

// numbered returns the longest run of columns named like x1, x2, x3 or Pos.0, Pos.1.
func (s *sheet) numbered() (longest []int) {
	var run []int
	stem, next := "", 0
	for column, parts := range s.words {
		name := strings.Join(parts, "")
		start := strings.TrimRight(name, "0123456789")
		number, err := strconv.Atoi(name[len(start):])
		if err != nil || start != stem || number != next {
			run = nil
		}
		if stem, next = start, number+1; err == nil && (run != nil || number < 2) && s.numeric[column] {
			if run = append(run, column); len(run) > len(longest) {
				longest = run
			}
		}
	}
	return longest
}
