// Package slots lets work run in the order of slots, and gives its results in the order of ids.
//
// Slots follow a spatial order and ids do not. A walk round each of a million sites takes several
// times as long in the order of ids, as nothing that it needs is in the cache.
package slots

import (
	"iter"

	"emptycircle/core/site"
)

// Taken yields the slots that hold a site, ascending.
func Taken(r *site.Roster) iter.Seq[site.Slot] {
	return func(yield func(site.Slot) bool) {
		for slot, id := range r.BySlot() {
			if id != site.None && !yield(site.Slot(slot)) {
				return
			}
		}
	}
}

// ByID returns the sites' entries of a table by slot, in the order of ids.
func ByID(r *site.Roster, table []float64) []float64 {
	list := make([]float64, 0, r.Len())
	for _, slot := range r.Sites {
		list = append(list, table[slot])
	}
	return list
}

// LayCells returns cells with room for so many corners at each slot, and no areas. It replaces each count by the place of the first.
func LayCells(r *site.Roster, corners []uint32) site.Cells {
	offsets, total := make([]uint32, 1, r.Len()+1), uint32(0)
	for _, slot := range r.Sites {
		corners[slot], total = total, total+corners[slot]
		offsets = append(offsets, total)
	}
	return site.Cells{Sites: r.IDs(), Offsets: offsets, Corners: make([]uint32, total), Neighbours: make([]site.ID, total)}
}
