package mesh

import (
	"math/bits"
	"slices"

	"emptycircle/core/internal/pace"
	"emptycircle/predicates"
)

// InsertAll inserts vertices that are given in a spatial order. A vertex at the
// place of another stays out, and is reported to repeat.
//
// They go in by rounds of random samples, each eight times the last (a biased
// randomised insertion order: Amenta, Choi and Rote, 2003). The chance bounds
// the expected work on any input, and the order within a round keeps walks short.
func (m *Mesh) InsertAll(vertices []Vertex, repeat func(v, of Vertex)) {
	m.samples, m.ranked, m.hubs = nil, ranks{}, nil
	m.admit(slices.Max(vertices))
	m.edges = slices.Grow(m.edges, 6*len(vertices))
	filter := m.kernel.Sketch()
	for i, v := range InRounds(vertices) {
		pace.Pause(i)
		if len(m.edges) == 0 {
			if other := m.begin(v); other != Infinity {
				repeat(v, other)
			}
			continue
		}
		e, found := m.approach(v, &filter)
		switch {
		case found == atVertex:
			repeat(v, m.Origin(e))
		case m.Hide != nil:
			m.cover(e, v, &filter)
		default:
			m.carve(e, found, v, &filter)
		}
	}
}

// randomLevel returns k or more with probability 2^-k. It is a fixed function of the
// vertex, so that every run and every platform does the same work.
func randomLevel(v Vertex) int { return bits.TrailingZeros64(scramble(uint64(v)) | 1<<24) }

func scramble(x uint64) uint64 {
	x *= 0x9e3779b97f4a7c15
	x = (x ^ x>>32) * 0xd6e8feb86659fd93
	return x ^ x>>32
}

// InRounds returns the vertices in rounds by their random levels, the highest first. Every other
// round runs backwards, to start where the last one ended.
func InRounds(vertices []Vertex) []Vertex { return inRounds(vertices) }

func inRounds[Index ~int32](vertices []Index) []Index {
	if len(vertices) < 2 {
		return vertices
	}
	const bitsPerRound = 3
	var ends [24/bitsPerRound + 1]int
	for _, v := range vertices {
		ends[randomLevel(Vertex(v))/bitsPerRound]++
	}
	sizes, total := ends, 0
	for round := len(ends) - 1; round >= 0; round-- {
		ends[round] = total
		total += sizes[round]
	}
	sorted := make([]Index, len(vertices))
	for _, v := range vertices {
		end := &ends[randomLevel(Vertex(v))/bitsPerRound]
		sorted[*end] = v
		*end++
	}
	for round := 1; round < len(ends); round += 2 {
		slices.Reverse(sorted[ends[round]-sizes[round] : ends[round]])
	}
	return sorted
}

// early returns the vertex at p's place in a layer without triangles, or Infinity.
func (l *layer) early(p Vertex) Vertex {
	for _, v := range [2]Vertex{l.pole, l.lone} {
		if v != Infinity && l.kernel.Compare(v, p) == 0 {
			return v
		}
	}
	return Infinity
}

// begin inserts p into a layer without triangles, unless it returns the vertex in its way.
func (l *layer) begin(p Vertex) Vertex {
	if other := l.early(p); other != Infinity {
		return other
	}
	l.count++
	switch {
	case l.plane == nil && l.pole == Infinity:
		l.pole = p
	case l.lone == Infinity:
		l.lone = p
	default:
		l.edges = append(l.edges, halfEdge{l.lone, 3}, halfEdge{p, 5}, halfEdge{l.pole, 4},
			halfEdge{p, 0}, halfEdge{l.lone, 2}, halfEdge{l.pole, 1})
		l.lone, l.recent = Infinity, 0
		for e := range Edge(3) {
			l.anchor(e)
		}
	}
	return Infinity
}

// cavity is the scratch space of an insertion. Each edge in it lies just
// outside the part of the cavity that was known when it was queued.
type cavity struct {
	// queue[head:tail] is yet to be tested. The three slices have one length.
	queue, rim, inside []Edge
	head, tail, rims   int
}

func (c *cavity) grow() {
	for _, list := range [3]*[]Edge{&c.queue, &c.rim, &c.inside} {
		*list = append(*list, make([]Edge, len(*list)+64)...)
	}
}

// carve replaces the triangles in conflict with p by its star (Bowyer and
// Watson), given where the walk ended. It leaves in recent an edge out of p.
func (l *layer) carve(e Edge, found finding, p Vertex, filter *predicates.Sketch) {
	l.count++
	switch {
	case found != inConflict:
		l.growChain(e, found, p)
	case filter.Points != nil:
		l.carvePlane(e, p, filter)
	default:
		l.findCavity(e, p, filter, unlimited)
		l.fillCavity(e, p)
	}
}

// findCavity finds the cavity round the triangle of e, unless it has more than so many
// sides. The conflicts form a tree, so no triangle needs a mark to be met only once.
func (l *layer) findCavity(e Edge, p Vertex, filter *predicates.Sketch, most int) (found bool) {
	c := &l.cavity
	if c.queue == nil {
		c.grow()
	}
	c.queue[0], c.queue[1], c.queue[2] = l.Twin(e), l.Twin(e.Next()), l.Twin(e.Prev())
	c.head, c.tail, c.rims = 0, 3, 0
	for {
		if filter.Space != nil {
			c.searchClosed(l.edges, filter, p)
		}
		if c.head == c.tail || c.tail > most {
			return c.head == c.tail
		}
		if c.tail+2 >= len(c.queue) {
			c.grow()
		}
		f := c.queue[c.head]
		if l.conflicts(l.Origin(f), l.Origin(f.Next()), l.Origin(f.Prev()), p) {
			c.inside[c.head-c.rims] = f
			c.queue[c.tail], c.queue[c.tail+1] = l.Twin(f.Next()), l.Twin(f.Prev())
			c.tail += 2
		} else {
			c.rim[c.rims] = f
			c.rims++
		}
		c.head++
	}
}

// fillCavity joins p to the rim that findCavity has left. That takes the cavity's triangles, the first being that of e, and two more.
func (l *layer) fillCavity(e Edge, p Vertex) {
	c := &l.cavity
	slots := c.inside[:c.rims]
	slots[c.rims-3], slots[c.rims-2], slots[c.rims-1] = e, l.allocate(), l.allocate()
	l.star(p, c.rim[:c.rims], slots)
}

// star joins p to the edges round a hole, given from outside and in any order.
// The new triangles go where the edges in slots are.
func (l *layer) star(p Vertex, rim, slots []Edge) {
	edges := l.edges
	// Each new triangle has its side of the rim first, then the edge to p, then the edge from p.
	for i, f := range rim {
		t := 3 * third(int(slots[i]))
		outside, a := &edges[f], edges[next(int(f))].origin
		fresh := (*[3]halfEdge)(edges[t : t+3])
		fresh[0].origin, fresh[1].origin, fresh[2].origin = a, outside.origin, p
		fresh[0].twin, outside.twin = f, Edge(t)
		slots[i] = Edge(t)
		l.leaving[l.slot(a)] = Edge(t)
	}
	// So leaving gives the next triangle round p.
	for _, t := range slots {
		spoke := &edges[t+1]
		spoke.twin = l.leaving[l.slot(spoke.origin)] + 2
		edges[spoke.twin].twin = t + 1
	}
	l.recent = slots[0] + 2
	l.leaving[l.slot(p)] = l.recent
}
