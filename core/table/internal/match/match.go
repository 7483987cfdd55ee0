// Package match finds in a list the links between some sites, or values for them. It knows no format and no space.
//
// A cell names a site by any of its labels, else by a column such as id, else by the number of its row.
// Every row of the list is used, or is its header, or is listed with the reason why not.
package match

import (
	"cmp"
	"fmt"

	"emptycircle/core/fault"
	"emptycircle/core/site"
	"emptycircle/core/table/internal/sheet"
)

// Sites is what a list is matched to.
type Sites struct {
	// IDs holds all of them, and Values their columns in that order.
	IDs    []site.ID
	Values []site.Values
	// Labels holds every label, and Labelled the site of each.
	Labels   []string
	Labelled []site.ID
	// Rows holds the site of each row of their file, or site.None.
	Rows []site.ID
	// Kept is Rows without those that the reader left out, or nil if it left out none.
	Kept []site.ID
}

// orders returns the ways in which a list may have a row for each: of the sites' file, of its points, or of the sites as they are.
func (s *Sites) orders() [][]site.ID {
	orders := [][]site.ID{s.Rows}
	for _, other := range [][]site.ID{s.Kept, s.IDs} {
		if other != nil && len(other) != len(orders[len(orders)-1]) {
			orders = append(orders, other)
		}
	}
	return orders
}

// The kinds of list.
const (
	Links  = "links"
	Values = "values"
)

// Result is what a list holds for the sites.
type Result struct {
	Kind string
	// By is "label", "column" or "row".
	By string
	// Pairs holds flat links, as they came.
	Pairs []site.ID
	// Columns holds values, with an entry for each of IDs. Labels is set if one of them names sites that had no names.
	IDs     []site.ID
	Columns []site.Values
	Labels  []string
	Skipped []sheet.Skip
	Notes   []string
	Unsure  bool
}

// matcher matches one list.
type matcher struct {
	Result
	list  *sheet.List
	sites *Sites
	// labels is the sites' first key. The others are made when that fails.
	labels *key
	others []*key
	// stem names a column that has no name.
	stem    string
	options *sheet.Options
}

// File matches a file. Its kind may be left empty, to be told from the contents.
func File(data []byte, sites *Sites, kind, stem string, o sheet.Options) (*Result, error) {
	m := &matcher{sites: sites, labels: sites.labelKey(), stem: stem, options: &o}
	list, err := sheet.OpenList(data, m.labels.knows, &o)
	if err != nil {
		return nil, err
	}
	m.Notes = list.Notes
	if list.Rows() == 0 {
		// Every line may start with #, as colours do.
		if list, err = list.WholeLines(&o); err != nil || !hasValue(list) {
			return nil, cmp.Or(err, sheet.EmptyList())
		}
	}
	m.list = list
	ends := m.findEnds()
	if kind == Links || (kind == "" && m.holdsLinks(&ends)) {
		err = m.takeLinks(&ends)
	} else {
		err = m.takeValues()
	}
	if err != nil {
		return nil, err
	}
	return &m.Result, nil
}

// Following matches the links that follow the nodes in their own file. What names no node is only listed.
func Following(list *sheet.List, sites *Sites) *Result {
	m := &matcher{list: list, sites: sites, labels: sites.labelKey()}
	ends := m.findEnds()
	m.collectLinks(&ends)
	return &m.Result
}

func hasValue(list *sheet.List) bool {
	for row := range list.Rows() {
		if list.Cell(row, 0) != "" {
			return true
		}
	}
	return false
}

// firstRow returns the header, or what may be one.
func (m *matcher) firstRow() []string {
	if m.list.Header != nil {
		return m.list.Header
	}
	return m.list.Row(0)
}

func (m *matcher) skip(row int, reason string) {
	m.Skipped = append(m.Skipped, sheet.Skip{Line: int(m.list.Lines[row]), Reason: reason})
}

func (m *matcher) skipUnknown(row int, k *key, cell string) {
	switch {
	case cell == "":
		m.skip(row, "it lacks the name of a site")
	case k.rows != nil:
		m.skip(row, "no site has the row "+sheet.Quote(cell))
	default:
		m.skip(row, "no site is called "+sheet.Quote(cell))
	}
}

func (m *matcher) note(format string, args ...any) {
	m.Notes = append(m.Notes, fmt.Sprintf(format, args...))
}

// doubt notes a sign that the match may well be wrong.
func (m *matcher) doubt(format string, args ...any) {
	m.note(format, args...)
	m.Unsure = true
}

// noteMatch says how the rows were matched, and refuses a list of which none was.
func (m *matcher) noteMatch(k *key, used int) error {
	if used == 0 {
		first := sheet.Skip{Line: int(m.list.Lines[0]), Reason: "it is only a header"}
		if len(m.Skipped) > 0 {
			first = m.Skipped[0]
		}
		return fault.New(fault.Format, "%s, and no other line gives %s for these sites. Name them by their labels or their rows.", first.Reason, m.Kind).AtLine(first.Line)
	}
	if m.Kind == Values && len(m.Columns) == 0 {
		return fault.New(fault.Format, "the file only names sites. Put a value after each name.").AtLine(int(m.list.Lines[0]))
	}
	m.By = k.by
	m.note("The %s were matched by %s.", m.Kind, k.what)
	if len(m.Skipped) > used {
		m.doubt("Most of the file matched nothing: %d lines of %d.", len(m.Skipped), len(m.Skipped)+used)
	}
	return nil
}
