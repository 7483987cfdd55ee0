package export

// What a site has besides its id, its label and its coordinates.

import (
	"slices"
	"strconv"

	"emptycircle/core/internal/data"
	"emptycircle/core/site"
)

// areaName is that of the column of the cells' areas.
const areaName = "area"

// Columns holds the area of each site's cell, if it has one, and then the user's values. All are in the order of ids.
type Columns struct {
	Areas  []float64
	Values []site.Values
}

// ColumnsOf returns those of some results. Sites with no values and no links have areas only if the heading asks,
// so that their text is what released programs expect.
func ColumnsOf(r Results, heading Heading, taken ...string) (c Columns) {
	set := dataOf(r)
	if set != nil && len(set.Names()) > 0 {
		c.Values = valuesOf(r, set, heading, taken)
	}
	hasData := c.Values != nil || (set != nil && set.LinkCount() > 0)
	if surface, has := r.(interface{ Areas() []float64 }); has && (heading.Areas || hasData) {
		c.Areas = surface.Areas()
	}
	return c
}

// valuesOf puts a number after a name that is taken, or that exports keep for themselves.
// It leaves out a column that only repeats the ids, the labels or the heading.
func valuesOf(r Results, set *data.Set, heading Heading, taken []string) (all []site.Values) {
	ids := set.Roster().IDs()
	own := map[string]func(i int) string{
		"id":    func(i int) string { return strconv.FormatUint(uint64(ids[i]), 10) },
		"label": func(i int) string { return r.Label(ids[i]) },
		"space": func(int) string { return heading.Space },
	}
	for _, option := range heading.Options {
		stated := site.Values{Texts: []string{""}}
		switch value := option.Value.(type) {
		case string:
			stated.Texts[0] = value
		case float64:
			stated = site.Values{Numbers: []float64{value}}
		}
		own[option.Name] = func(int) string { return stated.Text(0) }
	}
	taken = slices.Concat(taken, heading.Columns, []string{"id", "label", "space", "method", "angle", "gap", areaName})
	if heading.Space == "xy" {
		taken = append(taken, "curvature")
	}
	for _, values := range set.All() {
		if text, isOwn := own[values.Name]; isOwn && repeats(&values, text) {
			continue
		}
		for name, k := values.Name, 2; slices.Contains(taken, values.Name) || (values.Name != name && set.Has(values.Name)); k++ {
			values.Name = name + " (" + strconv.Itoa(k) + ")"
		}
		all = append(all, values)
	}
	return all
}

func dataOf(r Results) *data.Set {
	if keeper, has := r.(interface{ Data() *data.Set }); has {
		return keeper.Data()
	}
	return nil
}

// linksOf returns the user's links, flat.
func linksOf(r Results) []site.ID {
	if set := dataOf(r); set != nil {
		return set.Links()
	}
	return nil
}

func repeats(values *site.Values, text func(i int) string) bool {
	for i := range values.Len() {
		if values.Text(i) != text(i) {
			return false
		}
	}
	return true
}

// csvColumns writes those of a site, each after a comma. A number needs no guard against a spreadsheet.
func (w *writer) csvColumns(c *Columns, i int) {
	if c.Areas != nil {
		w.sign(',')
		w.number(c.Areas[i])
	}
	for k := range c.Values {
		switch values := &c.Values[k]; {
		case values.Numbers == nil:
			w.csvText(values.Texts[i])
		case values.Has(i):
			w.sign(',')
			w.number(values.Numbers[i])
		default:
			w.sign(',')
		}
	}
}

// jsonColumns writes those of a site as members, each after a comma. No value is null.
func (w *writer) jsonColumns(c *Columns, i int) {
	if c.Areas != nil {
		w.write(`,"` + areaName + `":`)
		w.jsonNumber(c.Areas[i])
	}
	for k := range c.Values {
		values := &c.Values[k]
		w.sign(',')
		w.jsonText(values.Name)
		w.sign(':')
		switch {
		case values.Numbers != nil:
			w.jsonNumber(values.Numbers[i])
		case values.Has(i):
			w.jsonText(values.Texts[i])
		default:
			w.write("null")
		}
	}
}
