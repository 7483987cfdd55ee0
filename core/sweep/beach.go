package sweep

import (
	"math"
	"math/bits"
)

// arc is a piece of the beach curve. Arc 0 is none. A site event makes at most
// two, which are stored at the site's place, so that neighbours share the cache.
//
// Angles along the beach curve are lifted to the real line: a site counts as
// being at its angle plus 2π times its arc's winding. So the order of the
// breakpoints never depends on which side of angle 0 one is thought to be.
type arc struct {
	// The arcs form a ring in the order of their starts, and a sample of them a treap.
	left, right, parent int32
	prev, next          int32
	link
	vertex Vertex
	// guess is near the lifted angle at which the arc starts.
	guess       float64
	bornWinding int8
	// event is the circle event in which it is to vanish, or 0.
	event int32
	// trace is the end of the Voronoi edge that its start draws.
	trace int32
	// It is there after as many steps as from, and until as many as to.
	from, to int32
	// later is the next arc in a ring of all there have been.
	later int32
}

// link is what a breakpoint needs of its two arcs.
type link struct {
	// rank repeats that of the place.
	place, rank int32
	winding     int8
}

// beach is the beach curve, from the first breakpoint at or after angle 0.
type beach struct {
	history     *History
	root, first int32
	// owners has a bit for each place whose own arc is on the curve.
	owners []uint64
}

// near returns an arc that is probably the one at a place's angle, in constant time.
func (b *beach) near(place int32) int32 {
	const words, steps = 64, 16
	arcs, a := b.history.arcs, b.first
	for w, mask := place/64, uint64(1)<<(place%64)-1; w >= 0 && w > place/64-words; w, mask = w-1, math.MaxUint64 {
		if found := b.owners[w] & mask; found != 0 {
			a = ownArc(64*w + int32(bits.Len64(found)) - 1)
			break
		}
	}
	for range steps {
		next := arcs[a].next
		if next == b.first || arcs[next].guess > b.history.places[place].angle {
			break
		}
		a = next
	}
	return a
}

func (b *beach) last() int32 { return b.history.arcs[b.first].prev }

// anchor describes the breakpoint where an arc starts. It lies less than half
// a turn from the later of its two sites (Lemma 9), forwards or backwards.
func (b *beach) anchor(a int32) (place int32, winding int8, forwards bool) {
	return anchorOf(b.history.arcs[b.history.arcs[a].prev].link, b.history.arcs[a].link, a == b.first)
}

func anchorOf(before, after link, first bool) (place int32, winding int8, forwards bool) {
	switch {
	case after.rank >= before.rank:
		return after.place, after.winding, false
	case first:
		return before.place, before.winding - 1, true
	}
	return before.place, before.winding, true
}

// rekey updates the guess of an arc whose start has changed.
func (b *beach) rekey(a int32) {
	anchor, winding, _ := b.anchor(a)
	b.history.arcs[a].guess = b.history.places[anchor].angle + 2*math.Pi*float64(winding)
}

// ownArc returns the arc that a place starts with. The next is the far part of the one it splits.
func ownArc(place int32) int32 { return 2*place + 1 }

// insertAfter makes the new arc a.
func (b *beach) insertAfter(before, a, place int32, winding int8) int32 {
	h := b.history
	arcs, p := h.arcs, &h.places[place]
	arcs[a] = arc{
		link: link{place, p.rank, winding}, vertex: p.vertex, bornWinding: winding,
		from: h.now(), to: never, prev: a, next: a, later: a,
	}
	if a == ownArc(place) {
		b.owners[place/64] |= 1 << (place % 64)
	}
	if before == 0 {
		b.first = a
	} else {
		after := arcs[before].next
		arcs[a].prev, arcs[a].next, arcs[a].later = before, after, arcs[before].later
		arcs[before].next, arcs[after].prev, arcs[before].later = a, a, a
	}
	b.hang(a)
	return a
}

func (b *beach) remove(a int32) {
	arcs := b.history.arcs
	b.unhang(a)
	if place := arcs[a].place; a == ownArc(place) {
		b.owners[place/64] &^= 1 << (place % 64)
	}
	arcs[arcs[a].prev].next, arcs[arcs[a].next].prev = arcs[a].next, arcs[a].prev
	arcs[a].to = b.history.now()
	if a == b.first {
		b.first = arcs[a].next
	}
}

// rotate takes the first arc to the end if winds is 1, and the last to the start if it is −1.
func (b *beach) rotate(a int32, winds int8) {
	arcs := b.history.arcs
	b.unhang(a)
	arcs[a].winding += winds
	if winds > 0 {
		b.first = arcs[a].next
	} else {
		b.first = a
	}
	b.hang(a)
	b.rekey(a)
}

func priority(a int32) uint64 {
	x := uint64(a) * 0x9e3779b97f4a7c15
	return (x ^ x>>32) * 0xd6e8feb86659fd93
}

// inTree picks one arc in eight. Most searches never reach the tree, so keeping it up would cost more than it saves.
func inTree(a int32) bool { return priority(a)>>61 == 7 }

// hang puts an arc of the ring into the tree, if it belongs there.
func (b *beach) hang(a int32) {
	if !inTree(a) {
		return
	}
	arcs, parent, link := b.history.arcs, int32(0), &b.root
	for before := a; before != b.first && parent == 0; {
		before = arcs[before].prev
		if inTree(before) {
			parent, link = before, &arcs[before].right
		}
	}
	for *link != 0 {
		parent, link = *link, &arcs[*link].left
	}
	*link, arcs[a].parent = a, parent
	for arcs[a].parent != 0 && priority(a) > priority(arcs[a].parent) {
		b.raise(a)
	}
}

func (b *beach) unhang(a int32) {
	if !inTree(a) {
		return
	}
	for node := &b.history.arcs[a]; node.left != 0 || node.right != 0; {
		// The priority of none is 0.
		if priority(node.left) > priority(node.right) {
			b.raise(node.left)
		} else {
			b.raise(node.right)
		}
	}
	*b.linkTo(a) = 0
}

func (b *beach) linkTo(a int32) *int32 {
	arcs := b.history.arcs
	switch parent := arcs[a].parent; {
	case parent == 0:
		return &b.root
	case arcs[parent].left == a:
		return &arcs[parent].left
	default:
		return &arcs[parent].right
	}
}

// raise swaps an arc with its parent, and keeps the order.
func (b *beach) raise(a int32) {
	arcs := b.history.arcs
	parent := arcs[a].parent
	down, inner := b.linkTo(a), &arcs[a].left
	if down == &arcs[parent].left {
		inner = &arcs[a].right
	}
	*b.linkTo(parent) = a
	arcs[a].parent = arcs[parent].parent
	// The subtree between the two changes hands.
	*down, arcs[*inner].parent = *inner, parent
	*inner, arcs[parent].parent = parent, a
}
