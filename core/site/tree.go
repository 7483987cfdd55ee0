package site

import (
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

// SpanningTree returns the minimum spanning tree among edges that include it,
// by Kruskal's algorithm. Equal lengths are ordered by the places of their ends.
func (r *Roster) SpanningTree(ruler Ruler, edges EdgeSeq) Tree {
	type link struct {
		// estimate is the comparable distance.
		estimate float64
		a, b     Slot
	}
	links := make([]link, 0, 3*r.Len())
	for a, b := range edges {
		if ruler.Compare(a, b) > 0 {
			a, b = b, a
		}
		links = append(links, link{ruler.Spread(a, b), a, b})
	}
	order.Sort(links, func(s, t *link) int {
		sign := predicates.CompareSpreads(s.estimate, t.estimate)
		if sign == 0 {
			sign = ruler.CompareDistances(s.a, s.b, t.a, t.b)
		}
		if sign == 0 {
			sign = ruler.Compare(s.a, t.a)
		}
		if sign == 0 {
			sign = ruler.Compare(s.b, t.b)
		}
		return sign
	})
	parent := make([]Slot, r.Slots())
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
	tree := Tree{Edges: make([]ID, 0, 2*r.Len()), Lengths: make([]float64, 0, r.Len())}
	for _, l := range links {
		if a, b := root(l.a), root(l.b); a != b {
			parent[max(a, b)] = min(a, b)
			tree.Edges = append(tree.Edges, r.ID(l.a), r.ID(l.b))
			tree.Lengths = append(tree.Lengths, ruler.Distance(l.a, l.b))
		}
	}
	return tree
}
