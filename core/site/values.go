package site

import (
	"math"
	"strconv"
)

// Values is a named column of a user's own data. It has either numbers, with NaN for none, or texts, with "" for none.
type Values struct {
	Name    string
	Numbers []float64
	Texts   []string
}

// Len returns the number of entries.
func (v *Values) Len() int { return len(v.Numbers) + len(v.Texts) }

// Has reports whether an entry has a value.
func (v *Values) Has(i int) bool {
	if v.Numbers != nil {
		return !math.IsNaN(v.Numbers[i])
	}
	return v.Texts[i] != ""
}

// Text returns an entry as text, or "" if it has no value. A whole number, which may be an id, is written in full.
func (v *Values) Text(i int) string {
	if v.Numbers == nil {
		return v.Texts[i]
	}
	// Adding 0 turns −0 into 0.
	switch x := v.Numbers[i] + 0; {
	case math.IsNaN(x):
		return ""
	case x == math.Trunc(x) && math.Abs(x) < 1e21:
		return strconv.FormatFloat(x, 'f', -1, 64)
	default:
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
}

// Record is all that a user has said of one site.
type Record struct {
	// Labels holds those of all the rows at its place, its own first.
	Labels []string
	// Values holds one entry of each column.
	Values []Values
	// Links holds the sites that it is linked to.
	Links []ID
}
