package sheet

// Fields that hold a whole point: 0.5+0.25j, (0.5, 0.25) and POINT (0.5 0.25).

import (
	"math"
	"strconv"
	"strings"

	"emptycircle/core/table/internal/naming"
)

// notation is a way to write a point in one field.
type notation uint8

const (
	asComplex notation = iota
	asList
	// asGeometry is well-known text.
	asGeometry
)

// longestCompound is the most bytes in such a field.
const longestCompound = 400

// parseCompound returns the two or more coordinates in a field, or nil.
func parseCompound(field string) ([]float64, notation) {
	if len(field) < 2 || len(field) > longestCompound {
		return nil, 0
	}
	if field[0]|0x20 == 'p' || strings.HasPrefix(field, "SRID=") {
		return parsePoint(field), asGeometry
	}
	inside, isBracketed := insideBrackets(field)
	if z, rest := cutNumber(inside); rest == "" && z.isComplex {
		return []float64{z.re, z.im}, asComplex
	}
	if isBracketed {
		return parseList(inside), asList
	}
	return nil, 0
}

func insideBrackets(text string) (inside string, isBracketed bool) {
	if len(text) >= 2 && text[len(text)-1] == closer(text[0]) {
		return strings.TrimSpace(text[1 : len(text)-1]), true
	}
	return text, false
}

// closer returns the bracket that closes another, or 0.
func closer(opener byte) byte {
	switch opener {
	case '(':
		return ')'
	case '[':
		return ']'
	case '{':
		return '}'
	}
	return 0
}

// parseList reads two or more numbers with commas or blanks between.
func parseList(text string) (numbers []float64) {
	for _, field := range strings.Fields(strings.ReplaceAll(text, ",", " ")) {
		x, ok := parseFloat(field)
		if !ok {
			return nil
		}
		numbers = append(numbers, x)
	}
	if len(numbers) < 2 {
		return nil
	}
	return numbers
}

// parsePoint reads well-known text, which may have a reference system in front, and a height or a measure.
func parsePoint(field string) []float64 {
	field = field[strings.IndexByte(field, ';')+1:]
	bracket := strings.IndexByte(field, '(')
	if bracket < 0 || strings.TrimRight(strings.ToUpper(field[:bracket]), " ZM") != "POINT" {
		return nil
	}
	inside, _ := insideBrackets(field[bracket:])
	return parseList(inside)
}

// compoundLength returns the length of the list or point that a text starts with, blanks and all, or 0.
func compoundLength(text string) int {
	if closer(text[0]) == 0 && !strings.HasPrefix(text, "POINT") {
		return 0
	}
	end := strings.IndexAny(text[:min(len(text), longestCompound)], ")]}") + 1
	if parts, _ := parseCompound(text[:end]); parts == nil {
		return 0
	}
	return end
}

// expandCompounds makes columns of the coordinates in the first column of such fields, unless the header names others.
// The first stays in its place and the others come last, so that the file's own columns keep their indices.
func (s *Sheet) expandCompounds() {
	header := naming.HeaderOf(s.Names())
	for _, c := range s.Columns {
		width, written := s.compoundsIn(c)
		if width == 0 {
			continue
		}
		if header.HasLayout() {
			return
		}
		for _, other := range s.Columns {
			other.Aside = true
		}
		s.Columns = append(s.Columns, c.expand(width, written)...)
		s.Geographic = written == asGeometry
		return
	}
}

// compoundsIn returns the number of coordinates in a column's first compound field, or 0 if it is not one of points.
func (s *Sheet) compoundsIn(c *Column) (width int, written notation) {
	if c.Words || c.Count[Text] == 0 {
		return 0, 0
	}
	found, texts, fractions := 0, 0, false
	for row := 0; row < s.Rows() && texts < sampleSize; row++ {
		if c.Kinds[row] != Text {
			continue
		}
		texts++
		if parts, how := parseCompound(c.Text(row)); parts != nil {
			if found == 0 {
				width, written = len(parts), how
			}
			found, fractions = found+1, fractions || strings.Contains(c.Text(row), ".")
		}
	}
	// Beside other numbers, such as (1, 2) is more likely a label.
	isLabel := written != asGeometry && !fractions && s.numericColumns() >= 2
	if isLabel || (2*found <= texts && written != asGeometry) {
		return 0, 0
	}
	return width, written
}

// expand turns a column into its first coordinate, and returns the others. It keeps its text, for messages.
func (c *Column) expand(width int, written notation) []*Column {
	whole := Column{Name: c.Name, Numbers: c.Numbers, Kinds: c.Kinds}
	c.Numbers, c.Kinds, c.Count = nil, nil, [kinds]int{}
	columns := []*Column{c}
	for len(columns) < width {
		columns = append(columns, &Column{})
	}
	for k, part := range columns {
		part.grow(len(whole.Kinds), 0)
		part.Name = partName(whole.Name, k, written)
		// A height is no coordinate of a place.
		part.Aside = written == asGeometry && k >= 2
	}
	for row, kind := range whole.Kinds {
		parts, _ := parseCompound(c.Text(row))
		if kind == Number && written == asComplex {
			parts = []float64{whole.Numbers[row], 0}
		}
		// Lines and polygons have no one place.
		isWrong := len(parts) != width && kind != Missing && written != asGeometry
		for k, part := range columns {
			switch {
			case isWrong && k == 0:
				part.add(math.NaN(), Text)
			case isWrong || k >= len(parts):
				part.addNumber(math.NaN())
			default:
				part.addNumber(parts[k])
			}
		}
	}
	return columns[1:]
}

func partName(whole string, k int, written notation) string {
	part := strconv.Itoa(k + 1)
	switch {
	case written == asComplex:
		part = [2]string{"re", "im"}[k]
	case written == asGeometry && k < 4:
		part = "xyzm"[k : k+1]
	case whole == "":
		return ""
	}
	return strings.TrimSpace(whole + " " + part)
}
