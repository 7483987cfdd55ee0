package hyperbolic

// What is in sight of a view.

import (
	"iter"
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// Survey floods the triangles whose circles meet the window. That is a circle of the Poincaré disk, or those of a patch.
func (vp *view) Survey() {
	vp.sight.EvenDots = vp.options.View == "polar"
	if vp.sight.EvenDots && vp.options.Sweep != nil && vp.options.Part == "moving" {
		// The part has no cells, and its dots do not depend on their neighbours, so scrubbing needs no flood.
		vp.sight.NoteAll()
		return
	}
	vp.middle = vp.nearestTo(draw.Point{W: 1})
	if vp.middle == mesh.Infinity {
		return
	}
	// The row of the middle is rounded, so the window must reach to where that row is.
	window := draw.Footprint{0, 0, max(vp.lens.Reach(vp.options.Detail), vp.see(site.Query).Disk().Length())}
	if vp.options.Within != nil {
		window = vp.options.Within
	}
	var seeds []mesh.Vertex
	for circle := range slices.Chunk(window, 3) {
		// Start from the circle's innermost point, as its centre may be off the plane.
		z := draw.XY{X: circle[0], Y: circle[1]}
		k := 1 - circle[2]/max(z.Length(), circle[2], math.SmallestNonzeroFloat64)
		seed := vp.nearestTo(draw.FromDisk(draw.XY{X: k * z.X, Y: k * z.Y}))
		vp.sight.Site(seed).Note(math.Inf(1), true)
		seeds = append(seeds, seed)
	}
	vp.sight.Flood(vp.d.Mesh, seeds, frame.AsLastMet, func(t mesh.Triangle) (bool, bool) { return vp.assess(t, window) })
}

// assess reports whether the circle of t may meet the window, and whether it is
// also large enough to draw, and notes both at its corners. Where floats cannot tell, it says yes.
func (vp *view) assess(t mesh.Triangle, window draw.Footprint) (isInView, isLarge bool) {
	p, q, r := vp.d.Mesh.Corners(t)
	if vp.d.Mesh.IsGhost(t) {
		vp.sight.NoteGhost(p, q, r)
		return true, true
	}
	a, b, c := vp.sight.Corners(p, q, r)
	ab, bc, ca := b.Pixel.Sub(a.Pixel).Length(), c.Pixel.Sub(b.Pixel).Length(), a.Pixel.Sub(c.Pixel).Length()
	diskA, diskB, diskC := fromFrame(a.Point).Disk(), fromFrame(b.Point).Disk(), fromFrame(c.Point).Disk()
	isLarge = true
	if centre, radius, isSure := frame.Circumcircle(diskA, diskB, diskC); isSure {
		if !meets(window, centre, radius) {
			return false, false
		}
		// The diameter, times the pixels for each unit of the disk as judged from two sides, against the detail.
		u, v, detail := diskB.Sub(diskA), diskC.Sub(diskA), vp.sight.Detail
		isLarge = 4*radius*radius*(ab*ab+ca*ca) >= detail*detail*(u.Dot(u)+v.Dot(v))
		// The polar view stretches the last sliver before the rim without end.
		isLarge = isLarge || (vp.options.View == "polar" && centre.Length()+1.5*radius > 1)
	}
	frame.NoteCorners(a, b, c, ab, bc, ca, isLarge)
	return true, isLarge
}

func meets(window draw.Footprint, centre draw.XY, radius float64) bool {
	for i := 0; i < len(window); i += 3 {
		if reach := window[i+2]; reach >= 1 || centre.Sub(draw.XY{X: window[i], Y: window[i+1]}).Length() <= reach+radius*(1+1e-9) {
			return true
		}
	}
	return false
}

// nearestTo returns the site nearest a point of the view, and leaves that point in the slot site.Query.
func (vp *view) nearestTo(p draw.Point) mesh.Vertex {
	vp.d.geometry.Set(site.Query, vp.row(p))
	return vp.d.Mesh.Nearest(vp.d.geometry, site.Query, mesh.Infinity)
}

func (vp *view) Owner(pixel draw.XY, near mesh.Vertex) mesh.Vertex {
	under, isInside := vp.lens.Point(pixel)
	if !isInside || vp.d.SetQuery(vp.row(under)) != nil {
		return mesh.Infinity
	}
	if vp.options.View == "polar" {
		// There the next pixel may be thousands of cells away.
		near = mesh.Infinity
	}
	return vp.d.Mesh.Nearest(vp.d.geometry, site.Query, near)
}

func (vp *view) Borders(e mesh.Edge) bool { return vp.d.marks.HasEdge(e) }

func (vp *view) Edges() site.EdgeSeq { return vp.sight.Edges(vp.d.marks.HasEdge) }

func (vp *view) Euclidean() site.EdgeSeq { return vp.sight.Edges(vp.d.marks.IsFinite) }

func (vp *view) Dropped() site.EdgeSeq {
	return vp.sight.Edges(func(e mesh.Edge) bool { return vp.d.marks.IsFinite(e) && !vp.d.marks.HasEdge(e) })
}

func (vp *view) Triangles() iter.Seq[frame.Corners] {
	return vp.sight.Triangles(vp.d.marks.HasTriangle)
}

func (vp *view) Tree() ([]mesh.Vertex, error) { return vp.d.Tree(vp.d.geometry, vp.d.marks.Edges), nil }
