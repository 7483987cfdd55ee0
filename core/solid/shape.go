package solid

// The surface as its pictures need it.

import (
	"math"
	"slices"

	"emptycircle/core/internal/sections"
)

type shape struct {
	places  []vec
	corners []uint32
	// across holds the triangle beyond each half-edge.
	across []int32
	// normals has one for each vertex, and facing one for each triangle.
	normals, facing []vec
	// isSharp says of each corner that its triangle is too far from its vertex's normal to be lit by that.
	isSharp []bool
	// centre and radius give a ball round all the contours.
	centre vec
	radius float64
}

// smoothest is the cosine of the widest angle between a vertex's normal and a triangle that is lit as part of a smooth surface.
const smoothest = 0.75

func (s *Solid) newShape() *shape {
	h := &shape{corners: s.surface.Triangles, across: s.across, isSharp: make([]bool, len(s.surface.Triangles))}
	for row := range slices.Chunk(s.surface.Vertices, 3) {
		h.places = append(h.places, vec{X: row[0], Y: row[1], Z: row[2]})
	}
	h.normals = make([]vec, len(h.places))
	for t := range slices.Chunk(h.corners, 3) {
		facing := direction(h.places[t[1]].Sub(h.places[t[0]]).Cross(h.places[t[2]].Sub(h.places[t[0]])))
		h.facing = append(h.facing, facing)
		// Each triangle counts by its angle, so that slivers do not outvote the rest.
		for k, v := range t {
			cosine := direction(h.places[t[(k+1)%3]].Sub(h.places[v])).Dot(direction(h.places[t[(k+2)%3]].Sub(h.places[v])))
			h.normals[v] = h.normals[v].Add(facing.Scale(math.Acos(min(max(cosine, -1), 1))))
		}
	}
	for v, normal := range h.normals {
		h.normals[v] = direction(normal)
	}
	for e, v := range h.corners {
		h.isSharp[e] = h.normals[v].Dot(h.facing[e/3]) < smoothest
	}
	all := slices.Concat(s.contours...)
	low, high := sections.Bounds(all)
	h.centre = low.Add(high).Scale(0.5)
	for _, p := range all {
		h.radius = max(h.radius, p.Sub(h.centre).Length())
	}
	return h
}

// direction is Unit, but leaves a zero as it is.
func direction(v vec) vec {
	if v == (vec{}) {
		return v
	}
	return v.Unit()
}
