package site

// What sites answer to: the labels and the numbers of all the rows at their places.

// alias is the label of a later row at a site's place.
type alias struct {
	of    ID
	label string
}

// mergedRow is a row that fell on the place of an earlier one.
type mergedRow struct{ row, into ID }

// Label returns the name of a site, or "".
func (r *Roster) Label(id ID) string { return r.labels[id] }

// Aliases returns the other names of a site. The caller must not modify the slice.
func (r *Roster) Aliases(id ID) []string { return r.aliases[id] }

// SetLabels names the sites that one insertion returned. Of the rows at one
// place, the first with a name gives it, and the others give aliases.
func (r *Roster) SetLabels(ids []ID, labels []string) {
	for i, label := range labels[:min(len(labels), len(ids))] {
		id := ids[i]
		// A name for an id that is not in use would go to the site that takes it later.
		if label == "" || r.find(id) == 0 {
			continue
		}
		if own := r.labels[id]; own == "" {
			r.labels[id] = label
		} else if own != label && !r.isAlias[alias{id, label}] {
			r.aliases[id], r.isAlias[alias{id, label}] = append(r.aliases[id], label), true
		}
	}
}

func (r *Roster) forgetLabels(id ID) {
	for _, label := range r.aliases[id] {
		delete(r.isAlias, alias{id, label})
	}
	delete(r.aliases, id)
	delete(r.labels, id)
}

// ByRow returns the site of each row that has been inserted, or None if that has been removed.
func (r *Roster) ByRow() []ID {
	ids := make([]ID, r.next)
	for row := range ids {
		ids[row] = ID(row)
	}
	for _, m := range r.merged {
		ids[m.row] = m.into
	}
	for row, id := range ids {
		if r.find(id) == 0 {
			ids[row] = None
		}
	}
	return ids
}
