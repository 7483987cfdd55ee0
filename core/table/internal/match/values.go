package match

// A list of values: with a column that names the sites, or else with a row for each.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"emptycircle/core/site"
	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

func (m *matcher) takeValues() (err error) {
	m.Kind = Values
	if column, k := m.findKey(); k != nil {
		return m.takeByKey(column, k)
	}
	if m.list.ByBlanks() && !m.isTable() {
		if m.list, err = m.list.WholeLines(m.options); err != nil || !hasValue(m.list) {
			return cmp.Or(err, sheet.EmptyList())
		}
	}
	return m.takeByRow()
}

// width returns the number of columns. The further words of a line parted at blanks belong to its last.
func (m *matcher) width() int {
	least, most := len(m.firstRow()), len(m.firstRow())
	for row := range m.list.Rows() {
		cells := m.list.Width(row)
		if most = max(most, cells); cells > 1 {
			least = min(max(least, 2), cells)
		}
	}
	if m.list.ByBlanks() {
		return least
	}
	return most
}

// isTable tells columns with blanks between them from one column of phrases, such as "T cell" or "cluster 3".
func (m *matcher) isTable() bool {
	width, last := m.list.Width(0), m.list.Row(m.list.Rows()-1)
	for row := range m.list.Rows() {
		if m.list.Width(row) != width {
			return false
		}
	}
	return width > 1 && slices.ContainsFunc(last, sheet.IsNumber) && (sheet.IsNumber(last[0]) || m.distinct(0) > 2)
}

// findKey returns the column that names the sites and the way in which it does, or nil.
func (m *matcher) findKey() (column int, best *key) {
	rows, most := m.list.Rows(), 0.0
	if m.width() < 2 {
		return 0, nil
	}
	for _, tried := range m.keyColumns() {
		k, share := m.bestKey(tried)
		if k == nil && m.labels.isLoose() && m.share(m.labels, tried) >= 0.5 && !m.hasRowEach() {
			k, share = m.labels, 0.5
		}
		// In a list with a row for each site, a few numbers that are also labels are chance, and so is a mere count of the rows.
		isChance := m.hasRowEach() && sheet.IsNumber(m.list.Cell(rows-1, tried)) && (share < 0.5 || (share < 1 && m.countsRows(tried)))
		// A column of classes may match a few sites, but it names each many times.
		if share > most && !isChance && 2*m.distinct(tried) > rows {
			column, best, most = tried, k, share
		}
		if most >= 0.5 {
			break
		}
	}
	if best != nil {
		m.doubtIndex(column, best)
		return column, best
	}
	isIndex := naming.Has(m.firstRow()[0], naming.Label+" index row site") || m.hasRowEach()
	if k, _ := m.rowKey(0); isIndex && m.distinct(0) == rows && m.share(k, 0) >= 0.9 {
		return 0, k
	}
	return 0, nil
}

// keyColumns returns the first few, in the order in which they are likely to name the sites: an index with no name comes last.
func (m *matcher) keyColumns() []int {
	const mostTried = 12
	var named, others, index []int
	for column := range min(m.width(), mostTried) {
		switch name := m.name(column); {
		case naming.Has(name, naming.Label):
			named = append(named, column)
		case column == 0 && isIndexName(name):
			index = append(index, column)
		default:
			others = append(others, column)
		}
	}
	return slices.Concat(named, others, index)
}

// name returns what would be that of a column, if the list had a header.
func (m *matcher) name(column int) string {
	if header := m.firstRow(); column < len(header) {
		return header[column]
	}
	return ""
}

// countsRows reports whether a column with no name only numbers the rows under it, from 0 or from 1.
func (m *matcher) countsRows(column int) bool {
	base, _ := sheet.WholeIn(m.list.Cell(min(1, m.list.Rows()-1), column))
	for row := 1; row < m.list.Rows(); row++ {
		if n, isWhole := sheet.WholeIn(m.list.Cell(row, column)); !isWhole || n != base+row-1 {
			return false
		}
	}
	return base <= 1 && isIndexName(m.name(column))
}

// doubtIndex minds a count of the rows that is also the labels of the sites, in another order.
func (m *matcher) doubtIndex(column int, k *key) {
	if !m.hasRowEach() || !m.countsRows(column) {
		return
	}
	for row := 1; row < min(m.list.Rows(), len(m.sites.Rows)+1); row++ {
		if id, _ := k.find(m.list.Cell(row, column)); id != m.sites.Rows[row-1] {
			m.doubt("The first column was taken to name the sites, but it may only count the rows.")
			return
		}
	}
}

// hasRowEach reports whether the list has a row for each site or for each row of their file, and perhaps a header.
func (m *matcher) hasRowEach() bool {
	return slices.ContainsFunc(m.sites.orders(), func(sites []site.ID) bool {
		return m.list.Rows() == len(sites) || m.list.Rows() == len(sites)+1
	})
}

// startsWithHeader judges by the cells under the first row: a word over numbers, or one that never comes again among some that do.
func (m *matcher) startsWithHeader(keyColumn int) (is, isSure bool) {
	rows := m.list.Rows()
	for column, name := range m.list.Row(0) {
		if column == keyColumn || name == "" {
			continue
		}
		numbers, filled := 0, 0
		for row := 1; row < rows; row++ {
			cell := m.list.Cell(row, column)
			if cell == name {
				return false, true
			}
			numbers, filled = numbers+count(sheet.IsNumber(cell)), filled+count(cell != "")
		}
		if 2*numbers > filled {
			return !sheet.IsNumber(name), true
		}
		is = is || 2*m.distinct(column) <= rows
	}
	return is, false
}

func (m *matcher) takeByKey(column int, k *key) error {
	first := 0
	if name := m.list.Cell(0, column); m.list.IsText && !k.knows(name) {
		isHeader, isSure := m.startsWithHeader(column)
		first = count(isHeader || name == "" || naming.Has(name, naming.Label) || (!isSure && !sheet.IsNumber(name)))
	}
	var rows []int
	used, taken := 0, map[string]bool{}
	for row := first; row < m.list.Rows(); row++ {
		name := m.list.Cell(row, column)
		id, others := k.find(name)
		switch {
		case m.list.IsEmpty(row):
		case id == site.None:
			m.skipUnknown(row, k, name)
		case taken[name]:
			m.skip(row, sheet.Quote(name)+" has come before")
		default:
			used, taken[name] = used+1, true
			m.IDs = append(append(m.IDs, id), others...)
			for len(rows) < len(m.IDs) {
				rows = append(rows, row)
			}
		}
	}
	m.collectColumns(rows, column, first)
	return m.noteMatch(k, used)
}

func (m *matcher) takeByRow() error {
	first, sites, end := m.alignRows()
	var rows []int
	for row := first; row < end; row++ {
		switch {
		case row-first >= len(sites):
			m.skip(row, "the sites have no more rows")
		case sites[row-first] == site.None:
			m.skip(row, "its row has no site")
		default:
			m.IDs, rows = append(m.IDs, sites[row-first]), append(rows, row)
		}
	}
	m.collectColumns(rows, -1, first)
	if err := m.noteMatch(&key{by: "row", what: "row"}, len(rows)); err != nil {
		return err
	}
	if end-first != len(sites) {
		m.doubt("The file has %d rows and the sites have %d, so they may be out of step.", end-first, len(sites))
	}
	if len(m.sites.Labels) == 0 {
		m.findLabels()
	}
	return nil
}

// alignRows returns the rows of the list that hold values, and the sites that they are for. The counts decide where they can.
func (m *matcher) alignRows() (first int, sites []site.ID, end int) {
	isHeader, isSure := false, true
	if m.list.IsText {
		isHeader, isSure = m.startsWithHeader(-1)
	}
	// Empty lines at the end may be rows with no value.
	filled := m.list.Rows()
	for filled > 1 && m.list.IsEmpty(filled-1) {
		filled--
	}
	// A word that does not come again may also be a class of one, so it is a header only if there is a line to spare.
	orders := m.sites.orders()
	guess := isHeader && (isSure || slices.ContainsFunc(orders, func(sites []site.ID) bool { return filled == len(sites)+1 }))
	first, sites, end = count(isHeader), m.sites.Rows, filled
	fitting := 0
	for _, hasHeader := range [2]bool{guess, !guess} {
		for _, rows := range orders {
			last := count(hasHeader) + len(rows)
			if (isSure && hasHeader != isHeader) || last < filled || last > m.list.Rows() {
				continue
			}
			if fitting == 0 {
				first, sites, end = count(hasHeader), rows, last
			}
			fitting += count(fitting == 0 || last == filled)
		}
	}
	if fitting > 1 {
		m.doubt("Line %d may be a header or a value, so the rows may be out of step by one.", m.list.Lines[0])
	}
	return first, sites, end
}

// collectColumns takes some rows of every column but the key's. The list has so many rows of header.
func (m *matcher) collectColumns(rows []int, keyColumn, headers int) {
	width, header := m.width(), m.list.Header
	if headers > 0 {
		header = m.list.Row(0)
	} else if header == nil && width > 1 && len(m.list.Hint) == width {
		header = m.list.Hint
	}
	for column := range width {
		if column == keyColumn || (column == 0 && headers > 0 && width > 2 && m.countsRows(0)) {
			continue
		}
		cells, isPhrase := make([]string, len(rows)), m.list.ByBlanks() && column == width-1
		for i, row := range rows {
			if cells[i] = m.list.Cell(row, column); isPhrase && cells[i] != "" {
				cells[i] = strings.Join(m.list.Row(row)[column:], " ")
			}
		}
		name := ""
		if column < len(header) {
			name = header[column]
		}
		// A separator at the end of each line makes a column of nothing.
		if name != "" || width == 1 || slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
			m.Columns = append(m.Columns, m.list.Typed(m.columnName(name, column, width-count(keyColumn >= 0)), cells))
		}
	}
}

// columnName calls a column that has no name after its file.
func (m *matcher) columnName(name string, column, of int) string {
	if name == "" && of == 1 {
		name = m.stem
	}
	name = cmp.Or(name, fmt.Sprint(m.stem, " ", column+1))
	for slices.ContainsFunc(m.Columns, func(c site.Values) bool { return c.Name == name }) {
		name = fmt.Sprintf("%s (%d)", name, column+1)
	}
	return name
}

// findLabels takes the first column of text that is different for nearly every site.
func (m *matcher) findLabels() {
	for _, column := range m.Columns {
		seen := map[string]bool{}
		for _, text := range column.Texts {
			seen[text] = true
		}
		if len(seen) > 1 && 10*len(seen) > 9*len(m.IDs) {
			m.Labels = column.Texts
			m.note("The sites take their labels from %s.", sheet.Quote(column.Name))
			return
		}
	}
}
