// Package simplices lists the faces of flat lists of simplices. It knows no coordinates.
//
// A face is filed under its least corner. Slots follow a spatial order, so the repeats of a face are
// found among a few dozen others that are in the cache, and not in one table as large as the result.
package simplices

import (
	"math/bits"
	"slices"

	"emptycircle/core/internal/pace"
	"emptycircle/predicates"
)

// Slot is a corner.
type Slot = predicates.Index

// Sorted returns a copy of some simplices in which the corners of each ascend.
func Sorted(list []Slot, corners int) []Slot {
	sorted := make([]Slot, len(list))
	for start := 0; start < len(list); start += corners {
		simplex, to := list[start:][:corners], sorted[start:][:corners]
		for _, v := range simplex {
			// Counting the lesser corners takes no branch, where a sort would guess wrong at every other step.
			rank := 0
			for _, other := range simplex {
				rank += int(uint32(other-v) >> 31)
			}
			to[rank] = v
		}
	}
	return sorted
}

// index lists, for each slot, the places at which it stands among the first corners of some sorted simplices.
type index struct {
	starts, places []int32
}

// newIndex sorts those places by counting.
func newIndex(sorted []Slot, corners, first int) index {
	greatest := Slot(0)
	for last := corners - 1; last < len(sorted); last += corners {
		greatest = max(greatest, sorted[last])
	}
	// The count of v goes at v + 2. Summing then puts its start at v + 1, which filing moves on to its end.
	starts, places := make([]int32, greatest+3), make([]int32, len(sorted)/corners*first)
	for start := 0; start < len(sorted); start += corners {
		for _, v := range sorted[start:][:first] {
			starts[v+2]++
		}
	}
	for v := range greatest + 1 {
		starts[v+2] += starts[v+1]
	}
	for s := range len(sorted) / corners {
		for k, v := range sorted[s*corners:][:first] {
			places[starts[v+1]] = int32(s<<3 | k)
			starts[v+1]++
		}
	}
	return index{starts[:greatest+2], places}
}

func (x *index) slots() Slot { return Slot(len(x.starts) - 1) }

// of returns the places of a slot. Each is eight times the number of a simplex, plus that of a corner.
func (x *index) of(v Slot) []int32 { return x.places[x.starts[v]:x.starts[v+1]] }

// Edges returns those of some sorted simplices, flat, each once and ascending.
func Edges(sorted []Slot, corners int) []Slot {
	x := newIndex(sorted, corners, corners-1)
	// joined holds one more than the last slot that each has been joined to.
	joined := make([]Slot, x.slots())
	edges := make([]Slot, 0, len(sorted)*2/3)
	for v := range x.slots() {
		for _, place := range x.of(v) {
			for _, w := range sorted[int(place>>3)*corners:][place&7+1 : corners] {
				if joined[w] != v+1 {
					joined[w], edges = v+1, append(edges, v, w)
				}
			}
		}
	}
	return edges
}

// Facets returns those of some sorted simplices, flat, each once and sorted too. If it is given as many numbers as
// the simplices have corners, it sets each to that of the facet opposite that corner.
func Facets(sorted []Slot, corners int, opposite []int32) []Slot {
	x := newIndex(sorted, corners, 2)
	set := facetSet{width: corners - 1, slots: make([]Slot, 0, len(sorted)/16*9*(corners-1))}
	for v := range x.slots() {
		pace.Pause(int(v))
		places := x.of(v)
		set.start(len(places) * (corners - 1))
		for _, place := range places {
			start := int(place>>3) * corners
			simplex, hash := sorted[start:][:corners], uint32(0)
			for _, corner := range simplex {
				hash += scatter(corner)
			}
			// The least corner is that of every facet but the one opposite it, which falls to the second.
			from, to := 1, corners
			if place&7 == 1 {
				from, to = 0, 1
			}
			for k := from; k < to; k++ {
				number := set.add(simplex, k, hash-scatter(simplex[k]))
				if opposite != nil {
					opposite[start+k] = number
				}
			}
		}
	}
	return set.slots
}

// scatter is a corner's term in the hash of a face, which is their sum.
func scatter(v Slot) uint32 {
	mixed := uint64(v) * 0x9e3779b97f4a7c15
	return uint32((mixed ^ mixed>>32) * 0xbf58476d1ce4e5b9 >> 32)
}

// facetSet collects facets, and finds the repeats among those since the last start.
type facetSet struct {
	width int
	slots []Slot
	// count is the number of facets, and first that at the last start.
	count, first int32
	// table holds one more than the number of a facet, at or after its hash. Those before first count as empty.
	table []int32
}

// start makes room for so many more.
func (s *facetSet) start(most int) {
	size := 2 << bits.Len(uint(most))
	s.first, s.table = s.count, slices.Grow(s.table[:0], size)[:size]
	s.slots = slices.Grow(s.slots, most*s.width)
}

// add returns the number of the facet of a simplex that lacks one corner.
func (s *facetSet) add(simplex []Slot, lacking int, hash uint32) int32 {
	// The facet is written after the last, and stays there only if it is new.
	end := len(s.slots)
	facet := s.slots[end : end+s.width]
	for k := range facet {
		facet[k] = simplex[k+int(uint32(lacking-k-1)>>31)]
	}
	for at := int(hash); ; at++ {
		entry := &s.table[at&(len(s.table)-1)]
		if *entry <= s.first {
			s.count++
			s.slots, *entry = s.slots[:end+s.width], s.count
			return s.count - 1
		}
		difference := Slot(0)
		for k, v := range s.slots[int(*entry-1)*s.width:][:len(facet)] {
			difference |= v ^ facet[k]
		}
		if difference == 0 {
			return *entry - 1
		}
	}
}
