package match

// An edge list.

import (
	"slices"

	"emptycircle/core/site"
	"emptycircle/core/table/internal/sheet"
)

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
	for row := range m.list.Rows() {
		if m.list.Width(row) > max(e.columns[0], e.columns[1])+1 {
			m.note("Only two columns are used, and no weights.")
			break
		}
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
		case m.list.IsEmpty(row):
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
