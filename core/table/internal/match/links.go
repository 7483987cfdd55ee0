package match

// An edge list.

import (
	"slices"
	"strings"

	"emptycircle/core/site"
	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

// ends says how a list would be read as links.
type ends struct {
	columns [2]int
	// areNamed is set if a header calls them ends.
	areNamed bool
	key      *key
	// share is that of the rows that join two sites.
	share float64
	// isBaseSure is false if rows might be counted from 1 as well as from 0.
	isBaseSure bool
}

// endNames holds the words for the two ends of a link.
var endNames = [][2]string{
	{"source src from start head parent fromnodeid", "target dst dest destination to end tail child tonodeid"},
	{"a u i", "b v j"},
}

func (m *matcher) findEnds() ends {
	header := m.firstRow()
	e := ends{columns: [2]int{0, 1}, isBaseSure: true}
	isLink := m.list.IsText && (m.labels.knows(header[0]) || sheet.IsNumber(header[0]))
	switch named := namedEnds(header); {
	case named != nil && !isLink:
		e.columns, e.areNamed = [2]int(named), true
	case len(header) > 2 && header[0] == "":
		// pandas and R number the rows in a column with no name.
		e.columns = [2]int{1, 2}
	}
	if e.key, e.share = m.bestKey(e.columns[:]...); e.key == nil {
		e.key, e.isBaseSure = m.rowKey(e.columns[:]...)
		e.share = m.share(e.key, e.columns[:]...)
	}
	return e
}

// namedEnds also knows such as id1 and id2.
func namedEnds(header []string) []int {
	for _, names := range endNames {
		if columns := naming.HeaderOf(header).Match(names[:]...); columns != nil {
			return columns
		}
	}
	for k, name := range header {
		stem, isFirst := strings.CutSuffix(name, "1")
		if second := slices.Index(header, stem+"2"); isFirst && second >= 0 && naming.Has(stem, naming.Label+" protein gene") {
			return []int{k, second}
		}
	}
	return nil
}

// holdsLinks tells them from values. Where sites are known by numbers, a class may look like one, so there it goes by more.
func (m *matcher) holdsLinks(e *ends) bool {
	rows, last := m.list.Rows(), m.list.Rows()-1
	isByNumber := sheet.IsNumber(m.list.Cell(last, e.columns[1]))
	switch {
	case e.share == 0:
		return false
	case e.areNamed || !isByNumber:
		return e.areNamed || e.share >= 0.5 || m.distinct(e.columns[0]) < rows
	}
	header := m.firstRow()
	hasHeader := len(header) > 1 && !sheet.IsNumber(header[e.columns[1]])
	isRowEach := rows == len(m.sites.Rows)+count(hasHeader && m.list.IsText)
	if m.distinct(e.columns[0]) < rows {
		// No site has values twice. But a table of counts may have a row for each site, and no names.
		if isRowEach && e.key.rows != nil && !hasHeader {
			m.doubt("The file has a line for each site, so it may hold values.")
		}
		return !isRowEach || e.key.rows == nil || !hasHeader
	}
	// Each site comes once, as in a list of classes, a tree or a ring. A tree has a link fewer than sites.
	if hasHeader || e.share < 0.5 || (isRowEach && 2*m.distinct(e.columns[1]) <= rows) {
		return false
	}
	if rows != len(m.sites.Rows)-1 {
		m.doubt("No site starts two lines, so the file may hold values.")
	}
	return true
}

func count(is bool) int {
	if is {
		return 1
	}
	return 0
}

func (m *matcher) takeLinks(e *ends) error {
	if err := m.noteMatch(e.key, m.collectLinks(e)); err != nil {
		return err
	}
	if last := m.list.Rows() - 1; m.list.Width(last) > max(e.columns[0], e.columns[1])+1 {
		m.note("Weights and other columns are not used.")
	}
	return nil
}

// collectLinks returns how many rows it has used.
func (m *matcher) collectLinks(e *ends) (used int) {
	m.Kind, m.Pairs = Links, make([]site.ID, 0, 2*m.list.Rows())
	for row := range m.list.Rows() {
		from, to := m.list.Cell(row, e.columns[0]), m.list.Cell(row, e.columns[1])
		a, likeA := e.key.find(from)
		b, likeB := e.key.find(to)
		switch {
		case row == 0 && m.list.IsText && a == site.None && b == site.None && m.isHeaderOfLinks(e):
		case a == site.None:
			m.skipUnknown(row, e.key, from)
		case b == site.None:
			m.skipUnknown(row, e.key, to)
		case likeA != nil:
			m.skip(row, "several sites are called "+sheet.Quote(from))
		case likeB != nil:
			m.skip(row, "several sites are called "+sheet.Quote(to))
		default:
			m.Pairs = append(m.Pairs, a, b)
		}
	}
	if !e.isBaseSure && len(m.Pairs) > 0 {
		m.doubt("No link has the row 0 or the last row, so they may be counted from 1.")
	}
	return len(m.Pairs) / 2
}

// isHeaderOfLinks tells a header from a first link between two unknown sites, whose names would come again or be numbers.
func (m *matcher) isHeaderOfLinks(e *ends) bool {
	first := m.list.Row(0)
	if e.areNamed || slices.ContainsFunc(first, sheet.IsNumber) {
		return e.areNamed
	}
	for row := 1; row < m.list.Rows(); row++ {
		for _, column := range e.columns {
			if cell := m.list.Cell(row, column); cell != "" && slices.Contains(first, cell) {
				return false
			}
		}
	}
	m.note("Line %d was taken for a header.", m.list.Lines[0])
	return true
}
