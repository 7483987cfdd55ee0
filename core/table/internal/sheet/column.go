package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Column holds a cell for each row.
type Column struct {
	// Name and Unit are from the header, or empty.
	Name, Unit string
	// Numbers has NaN where a cell is no number.
	Numbers []float64
	Kinds   []Kind
	// Count says how many cells there are of each kind.
	Count [kinds]int
	// Aside marks a column that the format says is no coordinate, and Idle one that says nothing at all.
	Aside, Idle bool
	// Words marks one that the format says is text, however it looks.
	Words bool
	// hasStrings is set if JSON has quoted any of its cells.
	hasStrings bool

	// text holds the cells as they are spelt, and ends where each stops. Numbers from a binary file have neither.
	// One block costs the garbage collector nothing, where a string for each cell would be a pointer to follow.
	text strings.Builder
	ends []uint32
}

// none is the NaN that JavaScript has, so that arrays compare equal there by their bytes too.
var none = math.Float64frombits(0x7ff8 << 48)

// Text returns a cell as it is spelt.
func (c *Column) Text(row int) string {
	switch {
	case c.ends == nil && c.Kinds[row] == Missing:
		return ""
	case c.ends == nil:
		return spell(c.Numbers[row])
	case row == 0:
		return c.text.String()[:c.ends[0]]
	}
	return c.text.String()[c.ends[row-1]:c.ends[row]]
}

// spell writes a whole number, which may be an id, in full.
func spell(x float64) string {
	if x == math.Trunc(x) && math.Abs(x) < 1e21 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

// NumberCount returns how many cells are numbers.
func (c *Column) NumberCount() (count int) {
	for _, n := range c.Count[Number:] {
		count += n
	}
	return count
}

// TextCount returns how many cells are neither numbers nor missing.
func (c *Column) TextCount() int { return len(c.Kinds) - c.NumberCount() - c.Count[Missing] }

// IsNumeric reports whether a column is one of numbers. Some text among them is then a mistake, to be reported by its line.
func (c *Column) IsNumeric() bool { return !c.Words && 2*c.NumberCount() > c.TextCount() }

// Mark returns the most that a column's numbers say of themselves: Number, or some kind of angle.
func (c *Column) Mark() Kind {
	for kind := NorthSouth; kind >= Sexagesimal; kind-- {
		if c.Count[kind] > 0 {
			return kind
		}
	}
	return Number
}

func (c *Column) addField(field string) {
	// Most cells end here, and calls are dear.
	if value, ok := parseDecimal(field); ok {
		c.add(value, Number)
	} else {
		c.add(parse(field))
	}
	c.text.WriteString(field)
	c.ends = append(c.ends, uint32(c.text.Len()))
}

func (c *Column) addNumber(x float64) {
	if math.IsNaN(x) {
		c.add(x, Missing)
	} else {
		c.add(x, Number)
	}
}

func (c *Column) add(value float64, kind Kind) {
	if !kind.IsNumber() {
		value = none
	}
	c.Numbers = append(c.Numbers, value)
	c.Kinds = append(c.Kinds, kind)
	c.Count[kind]++
}

// grow makes room for so many more cells, whose text is likely to be no longer than some length.
func (c *Column) grow(cells, textLength int) {
	c.Numbers, c.Kinds = slices.Grow(c.Numbers, cells), slices.Grow(c.Kinds, cells)
	if c.ends != nil {
		c.text.Grow(min(cells*(c.text.Len()/len(c.ends)+1), textLength))
		c.ends = slices.Grow(c.ends, cells)
	}
}
