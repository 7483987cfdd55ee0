package table

import (
	"slices"
	"strings"
)

// Options holds what a space needs besides its name. Zero is none.
type Options struct {
	Method     string
	Dimension  int
	Angle, Gap float64
}

// setting is an option that a file may state: in a column of CSV, or among the options of JSON.
type setting struct {
	name string
	// ofPlanes marks one that holds for any file of two planes. The others hold only for the space that the file states.
	ofPlanes bool
	take     func(o *Options, text string)
}

// settings has no dimension, since the columns tell that.
var settings = []setting{
	{"method", false, func(o *Options, text string) {
		if text == "weighted" {
			o.Method = text
		}
	}},
	{"angle", true, func(o *Options, text string) { o.Angle, _, _ = parse(text) }},
	{"gap", true, func(o *Options, text string) { o.Gap, _, _ = parse(text) }},
}

// areSettings reports whether the end of a header is nothing but their names, each after a comma.
func areSettings(header string) bool {
	names := strings.Split(header, ",")
	for _, name := range names[1:] {
		if !slices.ContainsFunc(settings, func(s setting) bool { return s.name == name }) {
			return false
		}
	}
	return names[0] == ""
}
