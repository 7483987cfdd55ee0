// Package nearby finds the k nearest sites in any space. Delaunay edges connect the sites in any ball, so that is a
// best-first search from the nearest. It knows no geometry.
package nearby

import (
	"cmp"
	"math"
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/pace"
	"emptycircle/core/order"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// MaxFound is the most sites that one call returns.
const MaxFound = 100_000_000

// mostRecent is the most sites whose neighbours are remembered.
const mostRecent = 1 << 12

// buildingWork is how many sites a search meets in the time that inserting one takes.
const buildingWork = 32

// HubDegree is the number of neighbours above which a site slows down every search that finds it.
const HubDegree = 48

// Space is what a search needs of one.
type Space struct {
	// Order returns the numbers of some flat rows in a spatial order.
	Order func(rows []float64) []int32
	// Aim makes a row the query, and appends sites from which to start, with its nearest among them.
	Aim        func(row []float64, seeds []site.Slot) []site.Slot
	Neighbours func(v site.Slot, list []site.Slot) []site.Slot
	// Relieve, if it is set, is called once hubs have cost as much as building would. It may change Aim and Neighbours.
	Relieve func()
	// Filter measures from the slot site.Query. It may be nil.
	Filter surface.Spreader
	// CompareDistances is exact for those from the query, and Compare orders places.
	CompareDistances, Compare func(a, b site.Slot) int
	Distance                  func(v site.Slot) float64
}

// Search holds the scratch space. The zero value is ready.
type Search struct {
	space *Space
	isMet []bool
	met   []site.Slot
	// frontier is a binary heap, with the nearest on top.
	frontier, found []candidate
	recent          []star
	// overwork counts the neighbours of hubs that have been met.
	overwork int
}

type star struct {
	slot       site.Slot
	neighbours []site.Slot
}

type candidate struct {
	spread float64
	slot   site.Slot
}

// checkK refuses a k that is not one, or too large for so many rows.
func checkK(rows, k int) error {
	if k < 1 {
		return fault.New(fault.Shape, "the option k must be a whole number, from 1.")
	}
	if k > MaxFound/max(rows, 1) {
		return fault.New(fault.Limit, "the number of points times k may be %d at most. Ask for fewer at a time.", MaxFound)
	}
	return nil
}

// Run returns k sites and their distances for each of some flat rows. Where there are too few, the rest are site.None at +Inf.
func (s *Search) Run(roster *site.Roster, domain site.Domain, rows []float64, k int, space *Space) ([]site.ID, []float64, error) {
	width := domain.Width()
	if err := cmp.Or(checkK(len(rows)/width, k), site.CheckRows(domain, rows)); err != nil {
		return nil, nil, err
	}
	s.space, s.isMet = space, surface.Extend(s.isMet, roster.Slots())
	s.recent = make([]star, min(len(rows)/width+1, mostRecent))
	var seeds []site.Slot
	ids, distances := make([]site.ID, len(rows)/width*k), make([]float64, len(rows)/width*k)
	spatial := space.Order(rows)
	for i, row := range surface.Gather(rows, width, spatial) {
		pace.Pause(i)
		if space.Relieve != nil && s.overwork > buildingWork*roster.Len() {
			space.Relieve()
			clear(s.recent)
			s.overwork = 0
		}
		s.found = s.found[:0]
		if roster.Len() > 0 {
			seeds = space.Aim(row, seeds[:0])
			s.find(seeds, k)
		}
		for rank := range k {
			at := int(spatial[i])*k + rank
			ids[at], distances[at] = site.None, math.Inf(1)
			if rank < len(s.found) {
				ids[at], distances[at] = roster.ID(s.found[rank].slot), space.Distance(s.found[rank].slot)
			}
		}
	}
	s.space, s.recent, s.overwork = nil, nil, 0
	return ids, distances, nil
}

// find leaves in found the k nearest, in order, and any that are as near as the last. One of those may come before it
// by its coordinates, and be reached only through another.
func (s *Search) find(seeds []site.Slot, k int) {
	s.meet(seeds)
	hasTies := false
	for len(s.frontier) > 0 {
		n := len(s.found)
		isTied := n > 0 && !s.found[n-1].isSurelyNearer(&s.frontier[0]) && s.compare(&s.frontier[0], &s.found[n-1]) == 0
		if n >= k && !isTied {
			break
		}
		hasTies = hasTies || isTied
		s.found = append(s.found, s.pop())
		neighbours := s.neighbours(s.found[n].slot)
		s.overwork += max(len(neighbours)-HubDegree, 0)
		s.meet(neighbours)
	}
	if hasTies {
		order.Sort(s.found, func(a, b *candidate) int { return cmp.Or(s.compare(a, b), s.space.Compare(a.slot, b.slot)) })
	}
	for _, v := range s.met {
		s.isMet[v] = false
	}
	s.met, s.frontier = s.met[:0], s.frontier[:0]
}

func (s *Search) compare(a, b *candidate) int {
	if sign := predicates.CompareSpreads(a.spread, b.spread); sign != 0 {
		return sign
	}
	return s.space.CompareDistances(a.slot, b.slot)
}

// isSurelyNearer is the filter of compare. The heap asks it both ways round first, as it is inlined, and calls are dear in WebAssembly.
func (a *candidate) isSurelyNearer(b *candidate) bool { return a.spread < (1-0x1p-40)*b.spread }

// neighbours remembers those of the sites that it was last asked for, since queries in a spatial order meet the same ones.
func (s *Search) neighbours(v site.Slot) []site.Slot {
	known := &s.recent[int(v)%len(s.recent)]
	if known.slot != v || known.neighbours == nil {
		known.slot, known.neighbours = v, s.space.Neighbours(v, known.neighbours[:0])
	}
	return known.neighbours
}

// meet pushes those of some sites that are new.
func (s *Search) meet(sites []site.Slot) {
	s.frontier = slices.Grow(s.frontier, len(sites))
	for _, v := range sites {
		if s.isMet[v] {
			continue
		}
		s.isMet[v], s.met = true, append(s.met, v)
		next := candidate{math.NaN(), v}
		if s.space.Filter != nil {
			next.spread = s.space.Filter.Spread(site.Query, v)
		}
		at := len(s.frontier)
		s.frontier = s.frontier[:at+1]
		for ; at > 0; at = (at - 1) >> 1 {
			parent := &s.frontier[(at-1)>>1]
			if parent.isSurelyNearer(&next) || (!next.isSurelyNearer(parent) && s.compare(parent, &next) <= 0) {
				break
			}
			s.frontier[at] = *parent
		}
		s.frontier[at] = next
	}
}

func (s *Search) pop() candidate {
	heap := s.frontier[:len(s.frontier)-1]
	top, last, at := s.frontier[0], s.frontier[len(heap)], 0
	for child := 1; child < len(heap); child = 2*at + 1 {
		nearer, other := &heap[child], &heap[min(child+1, len(heap)-1)]
		if other.isSurelyNearer(nearer) || (other != nearer && !nearer.isSurelyNearer(other) && s.compare(other, nearer) < 0) {
			nearer, child = other, child+1
		}
		if last.isSurelyNearer(nearer) || (!nearer.isSurelyNearer(&last) && s.compare(&last, nearer) <= 0) {
			break
		}
		heap[at], at = *nearer, child
	}
	s.frontier[at], s.frontier = last, heap
	return top
}
