package data

import (
	"emptycircle/core/fault"
	"emptycircle/core/site"
)

// MaxLinks is the most links of a diagram, counting every pair of a call.
const MaxLinks = 20_000_000

// links are kept by id, since an id is never used again. So a removal need not look for those of its site.
type links struct {
	// ids holds flat pairs. If they are resolved, all their sites are there, and ends holds the slots of those.
	ids        []site.ID
	ends       []site.Slot
	isResolved bool
}

// CheckLinks refuses a number of ids that are not whole pairs, or are too many.
func CheckLinks(ids int) error {
	switch {
	case ids%2 != 0:
		return fault.New(fault.Shape, "the last pair is cut short. Give two ids for each link.").AtRow(ids / 2)
	case ids/2 > MaxLinks:
		return fault.New(fault.Limit, "a diagram holds at most %d links. Give fewer.", MaxLinks).AtRow(MaxLinks)
	}
	return nil
}

// Distinct returns some flat pairs without loops, and without those that came before either way round.
func Distinct(pairs []site.ID) []site.ID {
	kept, seen := make([]site.ID, 0, len(pairs)), make(map[uint64]struct{}, len(pairs)/2)
	for i := 0; i < len(pairs); i += 2 {
		a, b := pairs[i], pairs[i+1]
		if a == b {
			continue
		}
		seen[uint64(min(a, b))<<32|uint64(max(a, b))] = struct{}{}
		if 2*len(seen) > len(kept) {
			kept = append(kept, a, b)
		}
	}
	return kept
}

// SetLinks replaces the links by some flat pairs.
func (s *Set) SetLinks(pairs []site.ID) error {
	if err := CheckLinks(len(pairs)); err != nil {
		return err
	}
	for i, id := range pairs {
		if _, err := s.roster.Slot(id); err != nil {
			return fault.New(fault.UnknownSite, "there is no site %d to link. Use an id that insert returned and that has not been removed.", id).AtRow(i / 2)
		}
	}
	s.Version++
	s.links = links{ids: Distinct(pairs)}
	return nil
}

// AddLinks adds some flat pairs of sites that are there, and that Distinct has passed.
func (s *Set) AddLinks(pairs []site.ID) error {
	if err := CheckLinks(len(s.Ends()) + len(pairs)); err != nil {
		return err
	}
	all := append(s.Links(), pairs...)
	if len(all) > len(pairs) {
		all = Distinct(all)
	}
	s.Version++
	s.links = links{ids: all}
	return nil
}

// Links returns the links as flat ids, in the order in which they came.
func (s *Set) Links() []site.ID { return s.roster.Names(s.Ends()) }

// Ends returns the links as flat slots. The caller must not modify the slice.
func (s *Set) Ends() []site.Slot {
	l := &s.links
	if l.isResolved {
		return l.ends
	}
	all := l.ids
	l.ids, l.ends, l.isResolved = all[:0], make([]site.Slot, 0, len(all)), true
	for i := 0; i < len(all); i += 2 {
		a, errA := s.roster.Slot(all[i])
		b, errB := s.roster.Slot(all[i+1])
		if errA == nil && errB == nil {
			l.ids, l.ends = append(l.ids, all[i], all[i+1]), append(l.ends, a, b)
		}
	}
	return l.ends
}

// LinkCount returns the number of links.
func (s *Set) LinkCount() int { return len(s.Ends()) / 2 }

// Linked returns the sites that one is linked to.
func (s *Set) Linked(v site.Slot) (others []site.Slot) {
	ends := s.Ends()
	for i, end := range ends {
		if end == v {
			others = append(others, ends[i^1])
		}
	}
	return others
}
