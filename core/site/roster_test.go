package site

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"testing"

	"emptycircle/core/fault"
)

// enrol adds so many sites, the last first, and returns their ids and slots.
func enrol(r *Roster, n int) ([]ID, []Slot) {
	order := make([]int32, n)
	for i := range order {
		order[i] = int32(n - 1 - i)
	}
	batch := r.Begin(order)
	return batch.End(), batch.Slots
}

func TestRoomEndsExactlyAtTheLimits(t *testing.T) {
	check := func(r *Roster, limit, room int) {
		t.Helper()
		if err := r.CheckRoom(room, limit); err != nil {
			t.Errorf("%d rows do not fit: %v", room, err)
		}
		if refusal, is := errors.AsType[*fault.Error](r.CheckRoom(room+1, limit)); !is || refusal.Code != fault.Limit || refusal.Row != room {
			t.Errorf("row %d gets %v", room, refusal)
		}
	}
	r := NewRoster()
	enrol(r, 3)
	check(r, 10, 7)
	// None is no id.
	r.next = None - 2
	check(r, 10, 2)
}

func TestAReleasedSiteLeavesNothingBehind(t *testing.T) {
	r := NewRoster()
	for round := range 3 {
		ids, slots := enrol(r, pageSize)
		r.SetLabels(ids, []string{"first"})
		if first := ID(round * pageSize); !slices.Equal(r.IDs(), ids) || ids[0] != first || r.Label(first) != "first" {
			t.Fatalf("round %d starts at %d, called %q", round, ids[0], r.Label(first))
		}
		for _, slot := range slots {
			r.Release(slot)
		}
		if _, err := r.Slot(ids[0]); err == nil || r.Label(ids[0]) != "" || r.Len() != 0 {
			t.Errorf("site %d is still known, as %q", ids[0], r.Label(ids[0]))
		}
		if r.Slots() != int(First)+pageSize || r.pages[round] != nil {
			t.Errorf("after round %d there are %d slots, or its page is kept", round, r.Slots())
		}
	}
}

// line is a Ruler for sites at some numbers.
type line map[Slot]float64

func (l line) Distance(a, b Slot) float64 { return math.Abs(l[a] - l[b]) }
func (l line) Spread(a, b Slot) float64   { return l.Distance(a, b) }
func (l line) Compare(a, b Slot) int      { return cmp.Compare(l[a], l[b]) }

func (l line) CompareDistances(a, b, c, d Slot) int {
	return cmp.Compare(l.Distance(a, b), l.Distance(c, d))
}

func TestATreeIsKeptForOneVersion(t *testing.T) {
	r := NewRoster()
	_, slots := enrol(r, 3)
	a, b, c := slots[0], slots[1], slots[2]
	var cache TreeCache
	ruler, edges := line{a: 0, b: 1, c: 3}, Pairs([]Slot{a, b, b, c, c, a})
	cache.Get(1, r, ruler, edges)
	ruler[a] = 7
	if got := cache.Get(1, r, ruler, edges); !slices.Equal(got, []Slot{a, b, b, c}) {
		t.Errorf("the same version has the tree %v", got)
	}
	if got := cache.Get(2, r, ruler, edges); !slices.Equal(got, []Slot{b, c, c, a}) {
		t.Errorf("the next version has the tree %v", got)
	}
}
