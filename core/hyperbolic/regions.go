package hyperbolic

// The cells of a higher order, in a view.

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/derived"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

type regions struct {
	vp     *view
	higher *derived.Higher
	// vertices holds each that has been needed, or the zero point.
	vertices []draw.Point
}

func (vp *view) Regions(h *derived.Higher) frame.Regions {
	return &regions{vp, h, make([]draw.Point, h.Vertices())}
}

// end returns a vertex or, if the number is none, the ideal end on the left of the way from a to b.
func (r *regions) end(number int32, a, b mesh.Vertex) draw.Point {
	if number == derived.AtInfinity {
		return r.vp.idealEnd(a, b)
	}
	if r.vertices[number] == (draw.Point{}) {
		p, q, s := r.higher.Circle(number)
		r.vertices[number] = r.vp.vertex(frame.Corners{p, q, s})
	}
	return r.vertices[number]
}

func (r *regions) ends(side derived.Side) (from, to draw.Point) {
	return r.end(side.From, side.Outer, side.Inner), r.end(side.To, side.Inner, side.Outer)
}

func (r *regions) Region(path *draw.Path, sides []derived.Side) {
	r.vp.corners, r.vp.isOpen = r.vp.corners[:0], r.vp.isOpen[:0]
	for _, side := range sides {
		from, to := r.ends(side)
		r.vp.corners, r.vp.isOpen = append(r.vp.corners, from, to), append(r.vp.isOpen, side.To == derived.AtInfinity)
	}
	r.vp.outline(path, func() bool {
		for _, side := range sides {
			if r.vp.d.geometry.CompareDistances(site.Anchor, side.Inner, site.Anchor, side.Outer) > 0 {
				return false
			}
		}
		return true
	})
}

func (r *regions) Side(path *draw.Path, sides []derived.Side, i int) {
	from, to := r.ends(sides[i])
	r.vp.lens.Join(path, from, to)
}
