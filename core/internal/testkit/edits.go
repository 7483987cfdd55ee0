package testkit

import (
	"errors"
	"slices"

	"pgregory.net/rapid"

	"emptycircle/core/fault"
	"emptycircle/core/site"
)

// Editable is a diagram of any space.
type Editable interface {
	Insert(rows []float64) ([]site.ID, error)
	Remove(id site.ID) error
	Move(id site.ID, point []float64) error
	Extract(lists site.Lists) (site.Complex, error)
}

// Edit makes random insertions, removals and moves, and calls check after each.
// It holds the ids to their promise itself, and the simplices to those of a
// fresh diagram of the same sites in another order.
func Edit[D Editable](t *rapid.T, fresh func() D, point *rapid.Generator[[]float64], same func(a, b []float64) bool, check func(D, Sites)) {
	d, sites, next := fresh(), Sites{}, site.ID(0)
	at := func(p []float64) site.ID {
		for id, q := range sites {
			if same(p, q) {
				return id
			}
		}
		return site.None
	}
	for range rapid.IntRange(1, 10).Draw(t, "edits") {
		switch action := rapid.IntRange(0, 4).Draw(t, "action"); {
		case action < 2 || len(sites) == 0:
			rows := rapid.SliceOfN(point, 1, max(1, (9-len(sites))*(1-action%2))).Draw(t, "rows")
			for i, id := range Must(d.Insert(slices.Concat(rows...))) {
				if at(rows[i]) == site.None {
					sites[next] = rows[i]
				}
				if next++; id != at(rows[i]) {
					t.Fatalf("row %d got id %d, want %d", i, id, at(rows[i]))
				}
			}
		case action < 4:
			id := rapid.SampledFrom(sites.IDs()).Draw(t, "removed")
			Must(0, d.Remove(id))
			delete(sites, id)
		default:
			id, to := rapid.SampledFrom(sites.IDs()).Draw(t, "moved"), point.Draw(t, "to")
			var refusal *fault.Error
			taken := at(to) != site.None && at(to) != id
			if err := d.Move(id, to); taken != (err != nil) || taken && (!errors.As(err, &refusal) || refusal.Code != fault.Occupied) {
				t.Fatalf("move gave %v", err)
			}
			if !taken {
				sites[id] = to
			}
		}
		order, other := rapid.Permutation(sites.IDs()).Draw(t, "order"), fresh()
		Must(other.Insert(sites.Rows(order)))
		if got, want := Simplices(Must(d.Extract(site.All)), nil), Simplices(Must(other.Extract(site.All)), order); !slices.Equal(got, want) {
			t.Fatalf("after edits: %v\nafresh: %v\nsites: %v", got, want, sites)
		}
		check(d, sites)
	}
}

// Simplices returns the keys of a whole complex. See Keys.
func Simplices(c site.Complex, names []site.ID) (keys []string) {
	for k, list := range append([][]site.ID{c.Sites, c.Edges, c.Triangles, c.Tetrahedra}, c.Higher...) {
		keys = append(keys, Keys(list, k+1, names)...)
	}
	return keys
}
