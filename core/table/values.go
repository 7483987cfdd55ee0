package table

// The columns that are not coordinates.

import (
	"fmt"
	"slices"
	"strings"

	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

// reserveTexts asks for the memory that the columns with any text take as strings, on top of the sheet's.
func (r *reader) reserveTexts() error {
	const stringBytes = 32
	bytes := r.Bytes()
	for _, c := range r.Columns {
		if c.Words || c.Count[sheet.Number] == 0 || c.Count[sheet.Number]+c.Count[sheet.Missing] < r.Rows() {
			bytes += stringBytes * r.Rows()
		}
	}
	if r.request.Reserve == nil {
		return nil
	}
	return r.request.Reserve(bytes)
}

// addValues gives a table its labels and values, for the rows of the sheet that it has kept.
func (r *reader) addValues(t *Table, p *plan, axes []axis, kept []int32) {
	isFree := func(column int) bool {
		c := r.Columns[column]
		return !c.Idle && !slices.ContainsFunc(axes, func(a axis) bool { return a.Column == c || a.letters == c })
	}
	// Beside coordinates with points, such as 1,234 may have thousands.
	hasCommas := r.Separator == ';' || slices.ContainsFunc(axes, func(a axis) bool { return a.Count[sheet.DecimalComma] > 0 })
	label := r.labelColumn(func(column int) bool { return isFree(column) && !slices.Contains(p.contour, column) })
	taken := map[string]bool{}
	for column, c := range r.Columns {
		// A separator at the end of each line makes a column of nothing.
		if !isFree(column) || (c.Name == "" && c.Count[sheet.Missing] == r.Rows() && column != label) {
			continue
		}
		numbers := c.Count[sheet.Number]
		if hasCommas {
			numbers += c.Count[sheet.DecimalComma]
		}
		values := Values{Name: uniqueName(c.Name, column, taken)}
		if numbers > 0 && numbers+c.Count[sheet.Missing] == r.Rows() && !c.Words {
			values.Numbers = numbersOf(c, kept)
		} else {
			values.Texts = r.textsOf(c, kept)
		}
		t.Values = append(t.Values, values)
		if column == label && values.Texts != nil {
			t.Labels = slices.Clone(values.Texts)
		} else if column == label {
			t.Labels = r.textsOf(c, kept)
		}
	}
	if !slices.ContainsFunc(t.Labels, func(label string) bool { return label != "" }) {
		t.Labels = nil
	}
}

// uniqueName names a column by its place if it has no name, or one that is taken.
func uniqueName(name string, column int, taken map[string]bool) string {
	name = strings.ReplaceAll(name, "\x00", "")
	if name == "" {
		name = fmt.Sprint("column ", column+1)
	}
	for taken[name] {
		name = fmt.Sprintf("%s (%d)", name, column+1)
	}
	taken[name] = true
	return name
}

func numbersOf(c *sheet.Column, kept []int32) []float64 {
	if len(kept) == len(c.Numbers) {
		return c.Numbers
	}
	numbers := make([]float64, len(kept))
	for i, row := range kept {
		numbers[i] = c.Numbers[row]
	}
	return numbers
}

func (r *reader) textsOf(c *sheet.Column, kept []int32) []string {
	texts := make([]string, len(kept))
	for i, row := range kept {
		texts[i] = r.Meant(c, int(row))
	}
	return texts
}

// labelColumn prefers a column named as labels are, then the first of text, then one of numbers at the front. It returns −1 for none.
func (r *reader) labelColumn(isFree func(column int) bool) int {
	fits := func(column int) bool {
		name := r.Columns[column].Name
		return isFree(column) && name != "space" && name != "method"
	}
	header := naming.HeaderOf(r.Names())
	if column := header.Find("label name", fits); column >= 0 && r.Label <= 0 {
		return column
	}
	if r.Label >= 0 && fits(r.Label) {
		return r.Label
	}
	if column := header.Find(naming.Label, fits); column >= 0 {
		return column
	}
	for column, c := range r.Columns {
		if !c.IsNumeric() && c.TextCount() > 0 && fits(column) {
			return column
		}
	}
	// pandas and R number the rows in a column with no name.
	first := r.spreadOf(0)
	isNamedIndex := first.Name != "" && !strings.HasPrefix(first.Name, "Unnamed") && first.isIndex()
	if fits(0) && first.IsNumeric() && (!r.HasHeader || isNamedIndex) {
		return 0
	}
	return -1
}
