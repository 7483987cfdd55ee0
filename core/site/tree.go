package site

import (
	"cmp"
	"math"
	"slices"

	"emptycircle/core/order"
	"emptycircle/predicates"
)

// Ruler measures and compares distances between slots. It is not for users.
type Ruler interface {
	Distance(a, b Slot) float64
	// Spread is a comparable distance: a float that grows with the distance, such as sinh²(d/2)
	// or the squared chord, within the error bound of predicates.CompareSpreads.
	Spread(a, b Slot) float64
	// CompareDistances returns the exact sign of d(a, b) − d(c, d).
	CompareDistances(a, b, c, d Slot) int
	// Compare orders places.
	Compare(a, b Slot) int
}

// EdgeSeq yields the ends of some edges. It is not for users.
type EdgeSeq func(yield func(a, b Slot) bool)

// TreeCache keeps a spanning tree from one picture to the next. It is not for users.
type TreeCache struct {
	ends    []Slot
	version int
}

// Get returns the ends of the tree's edges at a version of the sites.
func (c *TreeCache) Get(version int, r *Roster, ruler Ruler, edges EdgeSeq) []Slot {
	if c.version != version {
		c.ends, c.version = c.ends[:0], version
		for _, id := range r.SpanningTree(ruler, edges).Edges {
			slot, _ := r.Slot(id)
			c.ends = append(c.ends, slot)
		}
	}
	return c.ends
}

// SpanningTree returns the minimum spanning tree among edges that include it, shortest
// edge first. Equal lengths are ordered by the places of their ends.
func (r *Roster) SpanningTree(ruler Ruler, edges EdgeSeq) Tree {
	links := make([]link, 0, 3*r.Len())
	for a, b := range edges {
		if len(links) == cap(links) {
			links = slices.Grow(links, len(links))
		}
		links = append(links, link{ruler.Spread(a, b), a, b})
	}
	chosen := boruvka(ruler, links, r.Slots())
	// They are measured in the order of their slots, in which their sites are in the cache.
	lengths := make([]float64, len(chosen))
	for i := range chosen {
		l := &chosen[i]
		l.a, l.b = l.ends(ruler)
		lengths[i] = ruler.Distance(l.a, l.b)
	}
	tree := Tree{Edges: make([]ID, 2*len(chosen)), Lengths: make([]float64, len(chosen))}
	for rank, i := range shortestFirst(ruler, chosen) {
		tree.Edges[2*rank], tree.Edges[2*rank+1], tree.Lengths[rank] = r.ID(chosen[i].a), r.ID(chosen[i].b), lengths[i]
	}
	return tree
}

// link is an edge that may be in the tree.
type link struct {
	spread float64
	a, b   Slot
}

// ends returns the lesser first.
func (l *link) ends(ruler Ruler) (Slot, Slot) {
	if ruler.Compare(l.a, l.b) > 0 {
		return l.b, l.a
	}
	return l.a, l.b
}

// compare orders links exactly.
func (l *link) compare(ruler Ruler, other *link) int {
	if sign := predicates.CompareSpreads(l.spread, other.spread); sign != 0 {
		return sign
	}
	a, b := l.ends(ruler)
	c, d := other.ends(ruler)
	if sign := ruler.CompareDistances(a, b, c, d); sign != 0 {
		return sign
	}
	return cmp.Or(ruler.Compare(a, c), ruler.Compare(b, d))
}

// boruvka returns the links of the tree, and spoils the list. In each round every component takes its shortest way out
// (Borůvka, 1926). Unlike Kruskal's algorithm it sorts nothing, and reads the links in the spatial order that they have.
func boruvka(ruler Ruler, links []link, slots int) []link {
	parent := make([]Slot, slots)
	for slot := range parent {
		parent[slot] = Slot(slot)
	}
	root := func(slot Slot) Slot {
		for parent[slot] != slot {
			parent[slot] = parent[parent[slot]]
			slot = parent[slot]
		}
		return slot
	}
	// shortest holds the number of each component's way out, under its root, and least its spread.
	const none = -1
	chosen, shortest, least := make([]link, 0, slots), slices.Repeat([]int32{none}, slots), make([]float64, slots)
	for len(links) > 0 {
		links = between(links, parent)
		for i := range links {
			l := &links[i]
			offer := func(component Slot) {
				sign := predicates.CompareSpreads(l.spread, least[component])
				if shortest[component] == none || sign < 0 || (sign == 0 && l.compare(ruler, &links[shortest[component]]) < 0) {
					shortest[component], least[component] = int32(i), l.spread
				}
			}
			offer(parent[l.a])
			offer(parent[l.b])
		}
		for component, i := range shortest {
			if i == none {
				continue
			}
			if a, b := root(links[i].a), root(links[i].b); a != b {
				parent[max(a, b)], chosen = min(a, b), append(chosen, links[i])
			}
			shortest[component] = none
		}
		// A parent comes before its children, so one pass points every slot at its root.
		for slot, above := range parent {
			parent[slot] = parent[above]
		}
	}
	return chosen
}

// between keeps the links that join two components. It writes each, and then counts it or not, which takes no branch.
func between(links []link, component []Slot) []link {
	count := 0
	for _, l := range links {
		links[count] = l
		count += int(uint32(-(component[l.a] ^ component[l.b])) >> 31)
	}
	return links[:count]
}

// shortestFirst returns the numbers of some links in their exact order. A radix sort brings them
// nearly there, and then only the stretches that no sure gap divides are sorted by comparing.
func shortestFirst(ruler Ruler, links []link) []int32 {
	spreads := make([]float64, len(links))
	for i := range links {
		spreads[i] = links[i].spread
	}
	numbers := order.Ascending(spreads)
	for rank, i := range numbers {
		spreads[rank] = links[i].spread
	}
	// A NaN spreads through these extremes, and then no gap is sure.
	leastAfter, least := make([]float64, len(links)), math.Inf(1)
	for rank, spread := range slices.Backward(spreads) {
		leastAfter[rank], least = least, min(least, spread)
	}
	start, greatest := 0, 0.0
	for rank, spread := range spreads {
		greatest = max(greatest, spread)
		if rank+1 < len(links) && predicates.CompareSpreads(greatest, leastAfter[rank]) >= 0 {
			continue
		}
		if rank > start {
			slices.SortFunc(numbers[start:rank+1], func(i, j int32) int { return links[i].compare(ruler, &links[j]) })
		}
		start = rank + 1
	}
	return numbers
}
