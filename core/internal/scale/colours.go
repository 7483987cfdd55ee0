// Package scale turns a column of values into colours or sizes, and says what a legend should show of them.
// It knows no picture and no site: entries go by their places in the column.
package scale

import (
	"math"
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/paint"
	"emptycircle/core/site"
)

// Request says how to colour. All of it is optional.
type Request struct {
	// Kind is "classes", "linear", "log" or "diverging". By default the values tell.
	Kind string
	// Palette holds colours for the classes in their order, or the stops of a ramp.
	Palette []paint.Colour
	// Named holds colours for some classes.
	Named map[string]paint.Colour
	// Range holds the numbers at the ends of a ramp.
	Range []float64
}

// Colours gives one to each entry of a column.
type Colours struct {
	Title   string
	Palette []paint.Colour
	// Of holds each entry's place in the palette.
	Of []uint8
	// Class holds a number for each entry's class, even if that shares a colour with others. It is nil for a ramp.
	Class []int32
	// Keys has a line for each class on show, for those that are grouped, and for no value.
	Keys []Key
	// Steps is the number of colours at the start of the palette that make a ramp, and Ticks says what they stand for.
	Steps int
	Ticks []Tick
}

// Key is a line of a legend.
type Key struct {
	Name  string
	Count int
	// Colour is its place in the palette.
	Colour int
}

// Tick is a text at a share of a ramp's length.
type Tick struct {
	At   float64
	Text string
}

// NoValue is what a legend calls the entries that have none.
const NoValue = "no value"

// fewWhole is the most different whole numbers that are taken for classes.
const fewWhole = 20

// AreClasses reports whether some values are texts, or a few whole numbers.
func AreClasses(values *site.Values) bool {
	seen := map[float64]bool{}
	for _, x := range values.Numbers {
		if math.IsNaN(x) {
			continue
		}
		if seen[x] = true; len(seen) > fewWhole || x != math.Trunc(x) {
			return false
		}
	}
	return true
}

// Colour gives a colour to each of some values.
func Colour(values *site.Values, r Request) (*Colours, error) {
	c := &Colours{Title: values.Name, Of: make([]uint8, values.Len())}
	switch {
	case r.Kind == "classes" || (r.Kind == "" && r.Range == nil && AreClasses(values)) || (r.Kind == "" && values.Numbers == nil):
		c.classify(values, r)
	case values.Numbers == nil:
		return nil, fault.New(fault.Unsupported, "%q holds text, so it has no %s scale. Choose classes, or other values.", values.Name, r.Kind)
	case r.Kind == "log" && r.Range == nil && !slices.ContainsFunc(values.Numbers, func(x float64) bool { return x > 0 }):
		return nil, fault.New(fault.Unsupported, "%q has no number above 0, so it has no log scale. Choose linear.", values.Name)
	default:
		c.grade(values.Numbers, r)
	}
	c.addMissing(values)
	return c, nil
}

func (c *Colours) addKey(name string, count int, colour paint.Colour) {
	c.Keys, c.Palette = append(c.Keys, Key{name, count, len(c.Palette)}), append(c.Palette, colour)
}

func (c *Colours) addMissing(values *site.Values) {
	count := 0
	for i := range c.Of {
		if !values.Has(i) || (c.Class != nil && c.Class[i] < 0) {
			c.Of[i], count = uint8(len(c.Palette)), count+1
		}
	}
	if count > 0 {
		c.addKey(NoValue, count, Missing)
	}
}
