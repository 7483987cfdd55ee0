package core

// A user's own data: values for the sites, and links between them.

import (
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/data"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

// MaxLinks is the most links of a diagram.
const MaxLinks = data.MaxLinks

func dataOf(d Diagram) (*data.Set, error) {
	keeper, ok := d.(interface{ Data() *data.Set })
	if !ok {
		return nil, fault.New(fault.Unsupported, "this diagram keeps no values or links. Use one from New.")
	}
	return keeper.Data(), nil
}

// InsertTable adds the points of a table with their labels, values and links, and returns the id of each row.
// Of the rows at one place, the first with a value gives it.
func InsertTable(d Diagram, t *table.Table) ([]site.ID, error) {
	set, err := dataOf(d)
	if err != nil {
		return nil, err
	}
	if err := checkTable(set, t, len(t.Points)/d.Domain().Width()); err != nil {
		return nil, err
	}
	ids, err := d.Insert(t.Points)
	if err != nil {
		return nil, err
	}
	d.SetLabels(ids, t.Labels)
	if err := set.Add(ids, t.Values...); err != nil || len(t.Links) == 0 {
		return ids, err
	}
	links := make([]site.ID, len(t.Links))
	for i, row := range t.Links {
		links[i] = ids[row]
	}
	return ids, set.AddLinks(data.Distinct(links))
}

// checkTable refuses, before any row is in, what could not be added after them.
func checkTable(set *data.Set, t *table.Table, rows int) error {
	for i, row := range t.Links {
		if int(row) >= rows {
			return fault.New(fault.Shape, "a link has the row %d, and there are %d rows. Count them from 0.", row, rows).AtRow(i / 2)
		}
	}
	if err := set.Check(rows, t.Values...); err != nil || len(t.Links) == 0 {
		return err
	}
	return data.CheckLinks(2*set.LinkCount() + len(t.Links))
}

// SetValues gives one value to each of some sites or, if ids is nil, to every site in the order of ids.
// A column that holds both numbers and texts is one of texts.
func SetValues(d Diagram, values site.Values, ids []site.ID) error {
	set, err := dataOf(d)
	if err != nil {
		return err
	}
	if ids == nil {
		ids = set.Roster().IDs()
	}
	return set.Replace(ids, values)
}

// RemoveValues takes a column out, if it is there.
func RemoveValues(d Diagram, name string) {
	if set, err := dataOf(d); err == nil {
		set.Remove(name)
	}
}

// Values returns a column, in the order of ids.
func Values(d Diagram, name string) (site.Values, error) {
	set, err := dataOf(d)
	if err != nil {
		return site.Values{}, err
	}
	return set.Values(name)
}

// ValueNames returns the name of each column, in the order in which they came.
func ValueNames(d Diagram) []string {
	if set, err := dataOf(d); err == nil {
		return set.Names()
	}
	return nil
}

// SetLinks replaces the user's own edges by some flat pairs. Each is kept once, whichever way round, and loops are dropped.
func SetLinks(d Diagram, pairs []site.ID) error {
	set, err := dataOf(d)
	if err != nil {
		return err
	}
	return set.SetLinks(pairs)
}

// Links returns the user's own edges as flat ids, in the order in which they came.
func Links(d Diagram) []site.ID {
	if set, err := dataOf(d); err == nil {
		return set.Links()
	}
	return nil
}

// LinkCount returns the number of links.
func LinkCount(d Diagram) int {
	if set, err := dataOf(d); err == nil {
		return set.LinkCount()
	}
	return 0
}

// Aliases returns every label that is not the first of its site, and the site of each.
func Aliases(d Diagram) (ids []site.ID, labels []string) {
	set, err := dataOf(d)
	if err != nil {
		return nil, nil
	}
	for id := range set.Roster().Sites {
		for _, label := range set.Roster().Aliases(id) {
			ids, labels = append(ids, id), append(labels, label)
		}
	}
	return ids, labels
}

// Record returns the labels, the values and the links of one site.
func Record(d Diagram, id site.ID) (site.Record, error) {
	set, err := dataOf(d)
	if err != nil {
		return site.Record{}, err
	}
	return set.Record(id)
}

// Search returns up to so many sites with a label that holds a text, in any case, the likest first.
// It also looks in a column of values, if one is named.
func Search(d Diagram, text, column string, most int) ([]site.ID, error) {
	set, err := dataOf(d)
	if err != nil {
		return nil, err
	}
	if most < 1 {
		return nil, fault.New(fault.Limit, "ask for a whole number of sites, from 1.")
	}
	return set.Search(text, column, most)
}

// Match says what Attach would do, and changes nothing.
func Match(d Diagram, file []byte, request table.AttachRequest) (*table.Attachment, error) {
	set, err := dataOf(d)
	if err != nil {
		return nil, err
	}
	return table.Match(file, set, request)
}

// Attach reads a second file, and adds its links or its values to the sites that it names.
func Attach(d Diagram, file []byte, request table.AttachRequest) (*table.Attachment, error) {
	set, err := dataOf(d)
	if err != nil {
		return nil, err
	}
	a, err := table.Match(file, set, request)
	switch {
	case err != nil:
	case a.Kind == "links":
		err = set.AddLinks(a.Links)
	default:
		err = set.Replace(a.IDs, a.Values...)
	}
	if err != nil {
		return nil, err
	}
	d.SetLabels(a.IDs, a.Labels)
	return a, nil
}

// Summarise says what a diagram's data offers to a picture.
func Summarise(d Diagram) draw.Summary {
	if drawn, ok := d.(interface{ Summary() draw.Summary }); ok {
		return drawn.Summary()
	}
	return draw.Summary{}
}

// LayersFor returns the layers that a picture has: its own, or else those that suit its data.
func LayersFor(d Diagram, o draw.Options) ([]string, error) {
	if drawn, ok := d.(interface {
		LayersFor(draw.Options) ([]string, error)
	}); ok {
		return drawn.LayersFor(o)
	}
	o, err := d.Repertoire().Resolve(o)
	return o.Layers, err
}

// Recentred returns the flat rows of the sites, in the order of ids, after the isometry that takes a picture's camera home.
func Recentred(d Diagram, o draw.Options) ([]float64, error) {
	drawn, ok := d.(interface {
		Recentred(draw.Options) ([]float64, error)
	})
	if !ok {
		return nil, fault.New(fault.Unsupported, "this diagram has no camera. Use one from New.")
	}
	return drawn.Recentred(o)
}
