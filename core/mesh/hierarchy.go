package mesh

import "emptycircle/predicates"

// The Delaunay hierarchy (Devillers, 2002): each layer triangulates a random
// sixteenth of the one below, and a search starts in each layer from where it
// ended in the one above. That takes logarithmic expected time.
const (
	bitsPerLayer = 4
	maxSamples   = 5
)

// height returns the number of samples that hold v.
func height(v Vertex) int { return min(randomLevel(v)/bitsPerLayer, maxSamples) }

// ranks numbers the vertices that have ever been sampled, so that a sample's
// tables stay small. Infinity has rank 0.
type ranks struct {
	of    []int32
	count int32
}

func (r *ranks) admit(v Vertex) {
	if missing := int(v) + 1 - len(r.of); missing > 0 {
		r.of = append(r.of, make([]int32, missing)...)
	}
	if r.of[v] == 0 {
		r.count++
		r.of[v] = r.count
	}
}

// layerAt returns the base layer for 0, and the samples above it.
func (m *Mesh) layerAt(i int) *layer {
	if i == 0 {
		return &m.layer
	}
	return &m.samples[i-1]
}

// prepare builds the samples if a bulk insertion has left none.
func (m *Mesh) prepare() {
	if m.samples != nil {
		return
	}
	m.samples = make([]layer, maxSamples)
	for i := range m.samples {
		m.samples[i] = newLayer(m.kernel, &m.ranked)
	}
	var sampled []Vertex
	for v := range m.Vertices {
		if height(v) > 0 {
			sampled = append(sampled, v)
		}
	}
	for _, v := range InRounds(sampled) {
		m.insert(v, 1)
	}
}

// trail records where a search ended in each layer.
type trail [maxSamples + 1]struct {
	edge  Edge
	found finding
}

// search looks for p in each layer down to lowest, and returns the vertex at its place or Infinity.
func (m *Mesh) search(p Vertex, lowest int, filter *predicates.Sketch, ends *trail) Vertex {
	var starts [3]Vertex
	for i := maxSamples; i >= lowest; i-- {
		l := m.layerAt(i)
		if len(l.edges) == 0 {
			if v := l.early(p); v != Infinity {
				return v
			}
			continue
		}
		e, found := l.walkFromAny(starts, p, filter)
		if found == atVertex {
			return l.Origin(e)
		}
		ends[i].edge, ends[i].found = e, found
		starts[0], starts[1], starts[2] = l.Corners(e.Triangle())
	}
	return Infinity
}

// walkFromAny walks from each start in turn, with more steps each time. So a
// start that is far away, or has very many neighbours to turn round, costs
// little more than the best one.
func (l *layer) walkFromAny(starts [3]Vertex, p Vertex, filter *predicates.Sketch) (Edge, finding) {
	if starts == [3]Vertex{} {
		return l.walk(l.recent, p, filter, unlimited)
	}
	for steps := 48; ; steps *= 2 {
		for _, v := range starts {
			if v == Infinity {
				continue
			}
			if e, found := l.walk(l.Leaving(v), p, filter, steps); found != gaveUp {
				return e, found
			}
		}
	}
}

// Find returns the vertex at the place of p, or Infinity.
func (m *Mesh) Find(p Vertex) Vertex {
	m.prepare()
	filter := m.kernel.Sketch()
	return m.search(p, 0, &filter, new(trail))
}

// Insert adds p and returns it, or returns the vertex that is already at its
// place. The new triangles are those around p.
func (m *Mesh) Insert(p Vertex) Vertex {
	m.prepare()
	return m.insert(p, 0)
}

// insert adds p to its layers from lowest up, as Insert does.
func (m *Mesh) insert(p Vertex, lowest int) Vertex {
	var ends trail
	filter := m.kernel.Sketch()
	ends[0].found = gaveUp
	if lowest == 0 {
		ends[0].edge, ends[0].found = m.shortcut(p, &filter)
	}
	if ends[0].found == atVertex {
		return m.Origin(ends[0].edge)
	}
	if ends[0].found == gaveUp {
		if v := m.search(p, lowest, &filter, &ends); v != Infinity {
			return v
		}
	}
	if m.Hide != nil && lowest == 0 && len(m.edges) > 0 {
		m.coverOne(ends[0].edge, p, &filter)
		return p
	}
	if height(p) > 0 {
		m.ranked.admit(p)
	}
	for i := lowest; i <= height(p); i++ {
		l := m.layerAt(i)
		l.admit(p)
		l.hubs = nil
		if len(l.edges) == 0 {
			l.begin(p)
		} else {
			l.carve(ends[i].edge, ends[i].found, p, &filter)
		}
	}
	return p
}

// Remove takes out v, and returns the slots of its star: two are now vacant and
// the others fill its place. The slice is good until the next change.
func (m *Mesh) Remove(v Vertex) []Triangle {
	for i := min(height(v), len(m.samples)); i >= 0; i-- {
		m.layerAt(i).remove(v, &m.hole)
	}
	return m.hole.changed
}
