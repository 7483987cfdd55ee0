package sphere

// The cells of a higher order, in a projection.

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/derived"
	"emptycircle/core/internal/frame"
	"emptycircle/core/site"
)

// Footprint returns the part of a picture of a higher order that depends on a site, and nil for order 1.
func (d *Diagram) Footprint(o draw.Options, id site.ID) (draw.Footprint, error) {
	return frame.Footprint(d.pictures, o, id)
}

type regions struct {
	vp     *mapView
	higher *derived.Higher
	// vertices holds each that has been needed, in the frame of the globe, or the zero vector.
	vertices []Vec
}

func (vp *mapView) Regions(h *derived.Higher) frame.Regions {
	return &regions{vp, h, make([]Vec, h.Vertices())}
}

func (r *regions) vertex(number int32) Vec {
	if r.vertices[number] == (Vec{}) {
		centre, _ := r.vp.d.geometry.Cap(r.higher.Circle(number))
		r.vertices[number] = r.vp.globe.See(centre)
	}
	return r.vertices[number]
}

func (r *regions) normal(side derived.Side) Vec {
	return r.vp.globe.See(r.vp.d.geometry.Bisector(side.Inner, side.Outer))
}

func (r *regions) Region(path *draw.Path, sides []derived.Side) {
	r.vp.corners = r.vp.corners[:0]
	for _, side := range sides {
		r.vp.corners = append(r.vp.corners, r.vertex(side.From))
	}
	r.vp.globe.Fill(path, r.vp.corners, func() (normals []Vec) {
		for _, side := range sides {
			normals = append(normals, r.normal(side))
		}
		return normals
	})
}

func (r *regions) Side(path *draw.Path, sides []derived.Side, i int) {
	from, to := r.vertex(sides[i].From), r.vertex(sides[i].To)
	if from.Dot(to) < 0 {
		middle := draw.Midway(from, to, r.normal(sides[i]))
		r.vp.globe.Join(path, from, middle)
		from = middle
	}
	r.vp.globe.Join(path, from, to)
}
