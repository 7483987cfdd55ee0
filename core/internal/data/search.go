package data

import (
	"strings"

	"emptycircle/core/site"
)

// How well a label answers a search, from the best.
const (
	same = iota
	sameButForCase
	startsSo
	holdsIt
	unlike
)

// Search returns up to so many sites with a label that holds a text, in any case: whole labels first, then
// those that start with it. It also looks in a column, if one is named.
func (s *Set) Search(text, column string, most int) ([]site.ID, error) {
	var values site.Values
	if column != "" {
		var err error
		if values, err = s.Values(column); err != nil {
			return nil, err
		}
	}
	var found [unlike + 1][]site.ID
	lower := strings.ToLower(text)
	for i, id := range s.roster.IDs() {
		best := likeness(s.roster.Label(id), text, lower)
		for _, alias := range s.roster.Aliases(id) {
			best = min(best, likeness(alias, text, lower))
		}
		if column != "" {
			best = min(best, likeness(values.Text(i), text, lower))
		}
		if len(found[best]) < most {
			found[best] = append(found[best], id)
		}
	}
	ids := []site.ID{}
	for _, some := range found[:unlike] {
		ids = append(ids, some[:min(len(some), most-len(ids))]...)
	}
	return ids, nil
}

func likeness(label, text, lower string) int {
	switch at := strings.Index(strings.ToLower(label), lower); {
	case at < 0 || text == "":
		return unlike
	case label == text:
		return same
	case strings.EqualFold(label, text):
		return sameButForCase
	case at == 0:
		return startsSo
	}
	return holdsIt
}
