package table

import (
	"cmp"
	"slices"

	"emptycircle/core/table/internal/sheet"
)

// Options holds what a space needs besides its name. Zero is none.
type Options struct {
	Method     string
	Dimension  int
	Angle, Gap float64
	// Curvature is that of the space xy.
	Curvature float64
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
	{"curvature", false, func(o *Options, text string) {
		if curvature := sheet.NumberIn(text); isFinite(curvature) {
			o.Curvature = curvature
		}
	}},
	{"angle", true, func(o *Options, text string) { o.Angle = sheet.NumberIn(text) }},
	{"gap", true, func(o *Options, text string) { o.Gap = sheet.NumberIn(text) }},
}

func settingNames() (names []string) {
	for _, s := range settings {
		names = append(names, s.name)
	}
	return names
}

// stated returns what a file says of its space or an option, where emptycircle's own exports put that.
func stated(s *sheet.Sheet, name string) string {
	column := slices.Index(s.Names(), name)
	if column < 0 || s.Settings[name] != "" || s.Columns[column].Aside {
		return s.Settings[name]
	}
	return s.Columns[column].Text(0)
}

// optionsFor returns those that the file or the request gives for a space.
func (r *reader) optionsFor(space string) (o Options) {
	for _, option := range settings {
		if (option.ofPlanes && space == "planes") || (!option.ofPlanes && space == stated(r.Sheet, "space")) {
			option.take(&o, stated(r.Sheet, option.name))
		}
	}
	o.Curvature = cmp.Or(r.request.planeCurvature, o.Curvature)
	if space != "xy" {
		o.Curvature = 0
	}
	return o
}
