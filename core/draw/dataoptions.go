package draw

// The options of a picture that show a user's own data.

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/core/internal/scale"
)

// Swatch is a colour of the user's: #rgb, #rrggbb or a name from CSS.
type Swatch struct {
	// Class is the one that takes it. If that is empty, it goes to the next class, or is the next stop of a ramp.
	Class, Colour string
}

// Summary says what a diagram's data offers to a picture.
type Summary struct {
	// Columns has one for each column of values.
	Columns []Column
	Links   int
	// HasNames says that the labels tell sites apart, as those of classes do not.
	HasNames bool
	// Colour names the only column that plainly holds classes, or is empty.
	Colour string
}

// Column describes some values.
type Column struct {
	Name string
	// IsNumeric says that they can give sizes, and AreClasses that they are coloured as classes by default.
	IsNumeric, AreClasses bool
}

// The names that stand for values of the diagram's own, unless the user has given some of that name.
const (
	// ByArea is the area of each cell of a surface.
	ByArea = "area"
	// ByDegree is the number of each site's links or, if there are no links, of its edges in the complex.
	ByDegree = "degree"
	// ByLabel is each site's label.
	ByLabel = "label"
)

// UsualLinks is the default of Options.MostLinks. More would hardly change a picture, and only cost time.
const UsualLinks = 50_000

func (o *Options) checkData() error {
	if o.Scale == "ramp" {
		o.Scale = "linear"
	}
	if o.Scale != "" {
		if err := choose("scale", &o.Scale, []string{"classes", "linear", "log", "diverging"}); err != nil {
			return err
		}
	}
	isRange := len(o.Range) == 2 && o.Range[0] < o.Range[1] && max(-o.Range[0], o.Range[1]) <= math.MaxFloat64
	switch {
	case o.Range != nil && (!isRange || (o.Scale == "log" && o.Range[0] <= 0)):
		return fault.New(fault.Outside, "a range is two finite numbers, the lesser first. On a log scale both are above 0.")
	case len(o.Palette) > scale.MostColours:
		return fault.New(fault.Limit, "a palette has at most %d colours. Give fewer.", scale.MostColours)
	case o.MostLabels < 0 || o.MostLinks < 0:
		return fault.New(fault.Limit, "give mostLabels and mostLinks as whole numbers, from 1.")
	}
	return choose("legend", &o.Legend, []string{"auto", "right", "below", "none"})
}
