package match

// The ways in which a file may name sites.

import (
	"slices"
	"strconv"

	"emptycircle/core/site"
	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

// key is one way to name sites: by their labels, by a column of their values, or by their rows.
type key struct {
	// by is the word for the kind of key, and what completes "matched by".
	by, what string
	// first holds a site for each name, and more holds any others.
	first map[string]site.ID
	more  map[string][]site.ID
	// rows is set instead for numbers of rows, which start at base.
	rows []site.ID
	base int
}

func newKey(by, what string, size int) *key {
	return &key{by: by, what: what, first: make(map[string]site.ID, size), more: map[string][]site.ID{}}
}

func (k *key) add(name string, id site.ID) {
	if other, isTaken := k.first[name]; name != "" && !isTaken {
		k.first[name] = id
	} else if isTaken && other != id {
		k.more[name] = append(k.more[name], id)
	}
}

// find returns the site that a cell names, or site.None, and any others of that name.
func (k *key) find(cell string) (id site.ID, others []site.ID) {
	if id, found := k.first[cell]; found {
		return id, k.more[cell]
	}
	n, isWhole := sheet.WholeIn(cell)
	switch {
	case !isWhole:
	case k.rows != nil && n >= k.base && n-k.base < len(k.rows):
		return k.rows[n-k.base], nil
	case k.rows == nil:
		if id, found := k.first[strconv.Itoa(n)]; found {
			return id, k.more[strconv.Itoa(n)]
		}
	}
	return site.None, nil
}

func (k *key) knows(cell string) bool {
	id, _ := k.find(cell)
	return id != site.None
}

// isLoose reports whether most of the names are shared, as those of classes are.
func (k *key) isLoose() bool {
	shared := 0
	for _, others := range k.more {
		shared += len(others)
	}
	return shared > len(k.first)
}

func (s *Sites) labelKey() *key {
	k := newKey("label", "label", len(s.Labels))
	for i, label := range s.Labels {
		k.add(label, s.Labelled[i])
	}
	return k
}

// columnKeys returns a key for each column of values that may name the sites: the first, one called such as id, or one in a header.
func (s *Sites) columnKeys(header []string) (keys []*key) {
	const most = 4
	for at := range s.Values {
		column := &s.Values[at]
		if len(keys) == most || (at > 0 && !naming.Has(column.Name, naming.Label) && !slices.Contains(header, column.Name)) {
			continue
		}
		if k := s.columnKey(column); !k.isLoose() {
			keys = append(keys, k)
		}
	}
	return keys
}

func (s *Sites) columnKey(column *site.Values) *key {
	k := newKey("column", "the column "+sheet.Quote(column.Name), len(s.IDs))
	for i, id := range s.IDs {
		k.add(column.Text(i), id)
	}
	return k
}

// idKey returns the column id, or nil. For a list that emptycircle wrote, that counts only if the sites were read from
// an export too, which also has their space. Otherwise the ids are their own.
func (m *matcher) idKey(isOwn bool) *key {
	at := func(name string) int {
		return slices.IndexFunc(m.sites.Values, func(column site.Values) bool { return column.Name == name })
	}
	switch {
	case at("id") >= 0 && (!isOwn || at("space") >= 0):
		return m.sites.columnKey(&m.sites.Values[at("id")])
	case !isOwn:
		return nil
	case m.sites.Kept != nil:
		return &key{by: "row", what: "id", rows: m.sites.Kept}
	}
	return &key{by: "row", what: "id", rows: m.sites.Rows}
}

// rowKey numbers the rows from 0 unless some columns leave that out and reach the number of rows. It is sure if they have either.
func (m *matcher) rowKey(columns ...int) (k *key, isSure bool) {
	k = &key{by: "row", what: "row, counted from 0", rows: m.sites.Rows}
	hasZero, hasLast := false, false
	for row := range m.list.Rows() {
		for _, column := range columns {
			n, isWhole := sheet.WholeIn(m.list.Cell(row, column))
			hasZero, hasLast = hasZero || (isWhole && n == 0), hasLast || (isWhole && n == len(k.rows))
		}
	}
	if hasLast && !hasZero {
		k.what, k.base = "row, counted from 1", 1
	}
	return k, hasZero || hasLast
}

// share returns how many of a sample of rows name a site in each of some columns. A header does not count.
func (m *matcher) share(k *key, columns ...int) float64 {
	const sampleSize = 2000
	rows, known := 0, 0
	for row := 0; row < m.list.Rows(); row += 1 + m.list.Rows()/sampleSize {
		if !slices.ContainsFunc(columns, func(column int) bool { return !k.knows(m.list.Cell(row, column)) }) {
			known++
		} else if row == 0 && m.list.IsText {
			continue
		}
		rows++
	}
	return float64(known) / float64(max(rows, 1))
}

// bestKey returns the first of the names of the sites by which most rows match, or else the one by which the most do, or nil.
func (m *matcher) bestKey(columns ...int) (best *key, share float64) {
	if !m.labels.isLoose() {
		best, share = m.labels, m.share(m.labels, columns...)
	}
	if share < 0.5 && m.others == nil {
		m.others = append([]*key{}, m.sites.columnKeys(m.firstRow())...)
	}
	for i := 0; i < len(m.others) && share < 0.5; i++ {
		if other := m.share(m.others[i], columns...); other > share {
			best, share = m.others[i], other
		}
	}
	if share == 0 {
		return nil, 0
	}
	return best, share
}

// distinct returns the number of different cells in a column.
func (m *matcher) distinct(column int) int {
	seen := map[string]bool{}
	for row := range m.list.Rows() {
		seen[m.list.Cell(row, column)] = true
	}
	return len(seen)
}
