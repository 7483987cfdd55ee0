package match

// Which columns of a list would be the ends of links, and whether they are.

import (
	"slices"
	"strings"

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

func (m *matcher) findEnds() ends {
	header := m.firstRow()
	e := ends{columns: [2]int{0, 1}, isBaseSure: true}
	if len(header) > 2 && isIndexName(header[0]) {
		e.columns = [2]int{1, 2}
	}
	isLink := m.list.IsText && (m.labels.knows(header[0]) || sheet.IsNumber(header[0]))
	if named := namedEnds(header, e.columns[0]); named != nil && !isLink {
		e.columns, e.areNamed = [2]int(named), true
	}
	switch isOwn := slices.Equal(header[:min(len(header), 3)], []string{"a", "b", "length"}); {
	case isOwn && len(header) == 5 && m.share(m.labels, 3, 4) == 1 && len(m.labels.more) == 0:
		e.columns, e.key = [2]int{3, 4}, m.labels
	case isOwn || m.list.ByID:
		// These are ids, however like labels they look.
		e.key = m.idKey(isOwn)
	}
	if e.key == nil || m.share(e.key, e.columns[:]...) == 0 {
		e.key, _ = m.bestKey(e.columns[:]...)
	}
	if e.key == nil {
		e.key, e.isBaseSure = m.rowKey(e.columns[:]...)
	}
	e.share = m.share(e.key, e.columns[:]...)
	return e
}

// isIndexName knows what pandas and R call the column in which they number the rows.
func isIndexName(name string) bool { return name == "" || strings.HasPrefix(name, "Unnamed") }

// namedEnds also knows such as id1 and id2. Single letters count only at the front.
func namedEnds(header []string, front int) []int {
	words := naming.HeaderOf(header)
	if columns := words.Match("source src from parent fromnodeid", "target dst dest destination to child tonodeid"); columns != nil {
		return columns
	}
	if columns := words.Match("a u i head start", "b v j tail end"); slices.Equal(columns, []int{front, front + 1}) {
		return columns
	}
	for k, name := range header {
		stem, isFirst := strings.CutSuffix(name, "1")
		if second := slices.Index(header, stem+"2"); isFirst && second >= 0 && naming.Has(stem, naming.Label+" protein gene") {
			return []int{k, second}
		}
	}
	return nil
}

// holdsLinks tells them from values, which name no site twice. A class may well have the name or the number of a site.
func (m *matcher) holdsLinks(e *ends) bool {
	rows, header := m.list.Rows(), m.firstRow()
	if e.share == 0 {
		return false
	}
	if e.areNamed {
		// Such as name, from, to: numbers that would do for rows, beside the names of the sites.
		return e.key.rows == nil || e.columns[0] == 0 || m.share(m.labels, 0) < 0.5
	}
	isByNumber := sheet.IsNumber(m.list.Cell(rows-1, e.columns[1]))
	hasHeader := len(header) > 1 && !sheet.IsNumber(header[e.columns[1]]) && !e.key.knows(header[e.columns[1]])
	isRowEach := rows == len(m.sites.Rows)+count(hasHeader && m.list.IsText)
	if m.distinct(e.columns[0]) < rows {
		// A table of counts may have a row for each site, and no names.
		isLikeTable := isRowEach && e.key.rows != nil
		if isLikeTable && !hasHeader {
			m.doubt("The file has a line for each site, so it may hold values.")
		}
		return !isLikeTable || !hasHeader
	}
	// Each site comes once, as in a list of classes, a tree or a ring. A tree has a link fewer than sites.
	hasFewEnds := 2*m.distinct(e.columns[1]) <= rows
	if e.share < 0.5 || (hasHeader && isByNumber) || (hasFewEnds && (isRowEach || hasHeader)) {
		return false
	}
	if isByNumber && rows != len(m.sites.Rows)-1 {
		m.doubt("No site starts two lines, so the file may hold values.")
	}
	return true
}
