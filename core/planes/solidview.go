package planes

import (
	"iter"
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/simplices"
	"emptycircle/core/order"
	"emptycircle/core/site"
)

// solidView shows the tetrahedra in space.
type solidView struct{ view }

// Rim draws nothing, as space has none.
func (*solidView) Rim(*draw.Path) {}

func (vp *solidView) IsFlat() bool { return vp.d.current().flat }

// Edges yields none that the tetrahedra's faces show already.
func (vp *solidView) Edges() site.EdgeSeq {
	switch {
	case vp.IsFlat():
		return site.Pairs(vp.d.flatComplex().edges)
	case vp.options.Has("tetrahedra") || vp.IsCarved():
		return site.Pairs(nil)
	}
	return site.Pairs(simplices.Edges(vp.d.scene().triangles().Slots, 3))
}

// mostExploded is the most tetrahedra that can be told apart, at a detail of one pixel.
const mostExploded = 60_000

func (vp *view) isCrowd() bool {
	return float64(vp.d.scene().count())*vp.options.Detail*vp.options.Detail > mostExploded
}

func (vp *solidView) Facets() iter.Seq[frame.Facet] {
	switch {
	case vp.IsCarved():
		return vp.carved.carvedFacets
	case vp.options.Explode == 0 || vp.isCrowd():
		return vp.hullFacets
	}
	return vp.explodedFacets
}

func (vp *solidView) hullFacets(yield func(frame.Facet) bool) {
	hull := vp.d.scene().hull()
	if vp.options.Haste > 0 && !vp.options.Has("edges") {
		hull = vp.d.scene().liddedHull()
	}
	for _, t := range hull {
		if facet, facesEye := vp.facet(t, outerCorner, 0); facesEye && !yield(facet) {
			return
		}
	}
}

// fromTheBack goes by the depths of the spheres' centres, which is the order in which Delaunay tetrahedra hide each other.
func (vp *view) fromTheBack() []int32 {
	depths := make([]float64, vp.d.scene().count())
	for i, centre := range vp.d.scene().centres() {
		depths[i] = vp.lens.Depth(centre)
	}
	return order.Ascending(depths)
}

func (vp *solidView) explodedFacets(yield func(frame.Facet) bool) {
	s := vp.d.scene()
	for _, i := range vp.fromTheBack() {
		for k := range 4 {
			if facet, facesEye := vp.facet(tetrahedron(s.tetrahedron(int(i))), k, vp.options.Explode); facesEye && !yield(facet) {
				return
			}
		}
	}
}

// facet returns a side of a tetrahedron that has shrunk towards its middle by a share.
func (vp *view) facet(t tetrahedron, k int, shrunk float64) (_ frame.Facet, facesEye bool) {
	u, v, w := t.face(k)
	a, b, c := vp.place(u), vp.place(v), vp.place(w)
	normal := vp.lens.See(b.Sub(a).Unit().Cross(c.Sub(a).Unit()))
	if !(normal.Z > 0) {
		return frame.Facet{}, false
	}
	var shift draw.Vec
	for _, corner := range t {
		shift = shift.Add(vp.place(corner).Scale(shrunk / 4))
	}
	pixel := func(q draw.Vec) draw.XY { return vp.lens.Pixel(q.Scale(1 - shrunk).Add(shift)) }
	return frame.Facet{Corners: [3]draw.XY{pixel(a), pixel(b), pixel(c)}, Normal: normal.Unit(), Kind: vp.tint(t[:]), Overlaps: shrunk > 0}, true
}

func (vp *solidView) Hit(pixel draw.XY) frame.Hit {
	hit, _ := vp.hitDot(pixel)
	plane := vp.pointedPlane()
	origin, along := draw.Vec{Z: vp.d.sites.Gap * float64(plane)}, draw.Vec{Y: 1}
	if plane == 1 && vp.planesCross() {
		along = draw.Vec{Y: vp.d.sites.Cos, Z: vp.d.sites.Sin}
	}
	normal, eye := draw.Vec{X: 1}.Cross(along), vp.lens.Frame[2]
	// Seen edge on, a plane cannot be pointed into.
	if math.Abs(normal.Dot(eye)) >= 0.02 {
		onRay := vp.lens.Point(pixel)
		under := onRay.Add(eye.Scale(origin.Sub(onRay).Dot(normal) / normal.Dot(eye)))
		hit.Row = vp.row(plane, under.X, under.Dot(along))
	}
	return hit
}
