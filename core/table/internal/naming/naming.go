// Package naming knows what people call their columns. It sees no values.
package naming

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Each of these lists the words for one thing, the likeliest first.
const (
	Radius    = "r radius rho ρ rad radial"
	Angle     = "theta θ phi φ angle angular"
	Kappa     = "kappa κ"
	Ascension = "ra raj2000 ascension"
	Deviation = "sd std stdev stddev sigma σ deviation"
	// StandardError is the deviation of an estimate.
	StandardError = "se sem stderr sterr error"
	Variance      = "variance var sigma2 σ2"
	Label         = "label name word node vertex id"
	Contour       = "contour outline ring loop polygon"

	longitude = "lon lng long longitude"
	mean      = "mean mu μ avg average"
	estimate  = mean + " estimate est coef coefficient effect"
)

// Layout is one way of naming the coordinates of a space: for each, the words it goes by.
type Layout struct {
	// Space is empty if the names fit several, so that the values decide.
	Space string
	// Model says what the columns hold, if that is not a row of the space.
	Model string
	Words []string
	// Rare marks names that often mean something else. They yield to any others.
	Rare bool
}

// Layouts has the likeliest first.
var Layouts = []Layout{
	{Space: "planes", Words: []string{"plane", "u", "v"}},
	{Space: "polar", Words: []string{Radius, Angle}},
	{Space: "lonlat", Words: []string{longitude, "lat latitude"}},
	{Space: "lonlat", Words: []string{Ascension, "dec de dej2000 decj2000 decl declination"}},
	{Space: "gaussian", Words: []string{mean, Deviation}},
	{Space: "xy", Words: []string{"easting eastings", "northing northings"}},
	{Words: []string{"x", "y", "z"}},
	{Words: []string{"x", "y"}},
	{Words: []string{"re real", "im imag imaginary"}},
	{Space: "gaussian", Words: []string{estimate, Deviation + " " + StandardError}, Rare: true},
	{Space: "gaussian", Model: "variance", Words: []string{estimate, Variance}, Rare: true},
	// Physicists measure theta from the pole, and mathematicians phi.
	{Space: "lonlat", Model: "colatitude", Words: []string{longitude + " azimuth phi φ", "colatitude colat zenith inclination theta θ"}, Rare: true},
	{Space: "lonlat", Model: "colatitude", Words: []string{"theta θ", "phi φ"}, Rare: true},
}

// Words returns the parts of a name in lower case, without a unit in brackets. A capital after a small letter starts a part.
func Words(name string) []string {
	if bracket := strings.IndexAny(name, "(["); bracket > 0 {
		name = name[:bracket]
	}
	var spaced []rune
	last := ' '
	for _, r := range name {
		if last >= 'a' && last <= 'z' && r >= 'A' && r <= 'Z' {
			spaced = append(spaced, ' ')
		}
		last = r
		if !isLetterOrDigit(r) {
			r = ' '
		}
		spaced = append(spaced, unicode.ToLower(r))
	}
	words := strings.Fields(string(spaced))
	if isSquaredDeviation(name, words) {
		return []string{"variance"}
	}
	return words
}

// isSquaredDeviation knows such as σ², sigma^2 and sd_squared.
func isSquaredDeviation(name string, words []string) bool {
	isSquared := strings.HasSuffix(name, "²") || strings.HasSuffix(name, "^2") || strings.HasSuffix(name, "**2") ||
		slices.Contains(words, "sq") || slices.Contains(words, "squared")
	return isSquared && len(words) <= 2 && len(words) > 0 && slices.Contains(strings.Fields(Deviation+" s"), words[0])
}

// isLetterOrDigit knows the Latin and Greek letters.
func isLetterOrDigit(r rune) bool {
	return (r|0x20 >= 'a' && r|0x20 <= 'z') || (r >= '0' && r <= '9') || (r >= 0xc0 && r <= 0x24f) || (r >= 'Α' && r <= 'ω')
}

// Has reports whether a name has one of some words, which have blanks between them.
func Has(name, among string) bool {
	wanted := strings.Fields(among)
	return slices.ContainsFunc(Words(name), func(word string) bool { return slices.Contains(wanted, word) })
}

// IsCoordinate reports whether a name is a usual one for some coordinate.
func IsCoordinate(name string) bool {
	return slices.ContainsFunc(Layouts, func(l Layout) bool { return !l.Rare && Has(name, strings.Join(l.Words, " ")) })
}

// Header holds the words of each column's name.
type Header [][]string

// HeaderOf takes some names apart.
func HeaderOf(names []string) Header {
	header := make(Header, len(names))
	for column, name := range names {
		header[column] = Words(name)
	}
	return header
}

// Find returns the column with one of some words, or −1. It passes over those that do not fit, if that is given.
// A whole name is preferred; a word within a name counts only if no other column has it.
func (h Header) Find(words string, fits func(column int) bool) int {
	for _, whole := range [2]bool{true, false} {
		for _, word := range strings.Fields(words) {
			var found []int
			for column, parts := range h {
				if slices.Contains(parts, word) && (len(parts) == 1) == whole && (fits == nil || fits(column)) {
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

// Match returns a column for each list of words, or nil.
func (h Header) Match(lists ...string) (columns []int) {
	for _, words := range lists {
		column := h.Find(words, func(column int) bool {
			// The radius is neither theta_rad nor kappa.
			isOther := words == Radius && Has(strings.Join(h[column], " "), Angle+" "+Kappa+" lat lon latitude longitude")
			return !isOther && !slices.Contains(columns, column)
		})
		if column < 0 {
			return nil
		}
		columns = append(columns, column)
	}
	return columns
}

// HasLayout reports whether a header names all the coordinates of some layout.
func (h Header) HasLayout() bool {
	return slices.ContainsFunc(Layouts, func(l Layout) bool { return h.Match(l.Words...) != nil })
}

// Numbered returns the longest run of columns that fit and are named like x1, x2, x3 or Pos.0, Pos.1.
func (h Header) Numbered(fits func(column int) bool) (longest []int) {
	var run []int
	stem, next := "", 0
	for column, parts := range h {
		name := strings.Join(parts, "")
		start := strings.TrimRight(name, "0123456789")
		number, err := strconv.Atoi(name[len(start):])
		if err != nil || start != stem || number != next {
			run = nil
		}
		stem, next = start, number+1
		if err == nil && (run != nil || number < 2) && fits(column) {
			run = append(run, column)
		}
		if len(run) > len(longest) {
			longest = run
		}
	}
	return longest
}
