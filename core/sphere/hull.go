package sphere

import (
	"slices"

	"emptycircle/core/mesh"
	"emptycircle/predicates"
)

// hull edits a weighted mesh so that its vertices are exactly the corners of the
// rows' convex hull, and keeps the rest, the hidden sites, for when a removal uncovers them.
type hull struct {
	*mesh.Mesh
	points *predicates.Sphere
	hidden []mesh.Vertex
	// index holds the place in hidden of each hidden row.
	index map[Vec]int
}

func (h *hull) hides(v mesh.Vertex) bool { return len(h.hidden) > 0 && h.hiddenAt(v) == v }

// hiddenAt returns the hidden vertex at the place of v, or Infinity.
func (h *hull) hiddenAt(v mesh.Vertex) mesh.Vertex {
	if i, found := h.index[h.points.Rows[v]]; found {
		return h.hidden[i]
	}
	return mesh.Infinity
}

func (h *hull) hide(v mesh.Vertex) {
	h.index[h.points.Rows[v]], h.hidden = len(h.hidden), append(h.hidden, v)
}

func (h *hull) unhide(v mesh.Vertex) {
	i, last := h.index[h.points.Rows[v]], h.hidden[len(h.hidden)-1]
	h.hidden[i], h.index[h.points.Rows[last]] = last, i
	h.hidden = h.hidden[:len(h.hidden)-1]
	delete(h.index, h.points.Rows[v])
}

func (h *hull) Find(v mesh.Vertex) mesh.Vertex { return max(h.hiddenAt(v), h.Mesh.Find(v)) }

func (h *hull) InsertAll(vertices []mesh.Vertex, repeat func(v, of mesh.Vertex)) {
	isRepeat := func(v mesh.Vertex) bool {
		other := h.hiddenAt(v)
		if other != mesh.Infinity {
			repeat(v, other)
		}
		return other != mesh.Infinity
	}
	if len(h.hidden) > 0 {
		if vertices = slices.DeleteFunc(slices.Clone(vertices), isRepeat); len(vertices) == 0 {
			return
		}
	}
	h.Hide = func(v mesh.Vertex) {
		if !isRepeat(v) {
			h.hide(v)
		}
	}
	ties := h.points.Ties
	if h.Mesh.InsertAll(vertices, repeat); h.points.Ties != ties || h.Len() == 3 {
		h.settle(slices.Collect(h.Vertices))
	}
}

func (h *hull) Insert(v mesh.Vertex) mesh.Vertex {
	if other := h.hiddenAt(v); other != mesh.Infinity {
		return other
	}
	h.Hide = h.hide
	ties := h.points.Ties
	found := h.Mesh.Insert(v)
	if found == v && !h.hides(v) && (h.points.Ties != ties || h.Len() == 3) {
		h.settle(h.Neighbours(v, []mesh.Vertex{v}))
	}
	return found
}

// settle hides those of some vertices that lie in a face or an edge of the hull.
// That takes a tie in an insertion, or three sites on a line.
func (h *hull) settle(suspects []mesh.Vertex) {
	var around []mesh.Vertex
	for _, v := range mesh.InRounds(suspects) {
		if around = h.Neighbours(v, around[:0]); len(around) > 1 && !h.points.IsCorner(v, around) {
			h.Mesh.Remove(v)
			h.hide(v)
		}
	}
}

func (h *hull) Remove(v mesh.Vertex) []mesh.Triangle {
	if h.hides(v) {
		h.unhide(v)
		return nil
	}
	// What v alone hid lies in the hull of v and its neighbours, and so in their box.
	low, high := h.points.Rows[v], h.points.Rows[v]
	for _, w := range h.Neighbours(v, nil) {
		p := h.points.Rows[w]
		low = Vec{X: min(low.X, p.X), Y: min(low.Y, p.Y), Z: min(low.Z, p.Z)}
		high = Vec{X: max(high.X, p.X), Y: max(high.Y, p.Y), Z: max(high.Z, p.Z)}
	}
	h.Mesh.Remove(v)
	var suspects []mesh.Vertex
	for _, w := range h.hidden {
		if p := h.points.Rows[w]; p.X >= low.X && p.X <= high.X && p.Y >= low.Y && p.Y <= high.Y && p.Z >= low.Z && p.Z <= high.Z {
			suspects = append(suspects, w)
		}
	}
	for _, w := range mesh.InRounds(suspects) {
		h.unhide(w)
		h.Insert(w)
	}
	return nil
}
