package hyperbolic

// The curves of a view.

import (
	"iter"
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

func (vp *view) Ground(path *draw.Path) { vp.lens.Whole(path) }

func (vp *view) Rim(path *draw.Path) { vp.lens.Whole(path) }

func (vp *view) Patch(path *draw.Path, centre draw.XY, radius float64) {
	vp.lens.Outline(path, centre, radius)
}

func (vp *view) Geodesic(path *draw.Path, a, b frame.Point) {
	vp.lens.Join(path, fromFrame(a), fromFrame(b))
}

func (vp *view) Triangle(path *draw.Path, a, b, c frame.Point) {
	vp.Geodesic(path, a, b)
	vp.lens.Geodesic(path, fromFrame(b), fromFrame(c))
	vp.lens.Geodesic(path, fromFrame(c), fromFrame(a))
	path.Close()
}

func (vp *view) Circle(path *draw.Path, centre frame.Point, radius float64) {
	vp.lens.Circle(path, fromFrame(centre), radius)
}

func (vp *view) Circumcircle(path *draw.Path, t frame.Corners) {
	radius := vp.d.geometry.measure.Shape(t[0], t[1], t[2], predicates.Fine).Radius()
	vp.lens.Circle(path, vp.circumcentre(t, predicates.Fine), radius)
}

func (vp *view) Around(path *draw.Path, centre frame.Point, radius float64) {
	vp.Circle(path, centre, radius/vp.d.geometry.lengthUnit)
}

// Line goes on along the chord of the Klein disk.
func (vp *view) Line(path *draw.Path, a, b frame.Point) {
	from := fromFrame(a).Klein()
	step := fromFrame(b).Klein().Sub(from)
	heading := math.Atan2(step.Y, step.X)
	if aside := math.Asin(min(max(step.Cross(from)/step.Length(), -1), 1)); !math.IsNaN(aside) {
		vp.lens.Join(path, draw.OnRim(heading+math.Pi-aside), draw.OnRim(heading+aside))
	}
}

func (vp *view) Bisector(path *draw.Path, a, b mesh.Vertex) {
	vp.lens.Join(path, vp.idealEnd(b, a), vp.idealEnd(a, b))
}

// Through goes on beyond the rim in the two views that keep circles.
func (vp *view) Through(path *draw.Path, a, b, c frame.Point) {
	p, q, r := fromFrame(a), fromFrame(b), fromFrame(c)
	if vp.options.View == "disk" || vp.options.View == "halfplane" {
		frame.DrawThrough(path, vp.lens.Pixel(p), vp.lens.Pixel(q), vp.lens.Pixel(r))
	} else if centre, radius, isSure := frame.CircleThrough(p.Disk(), q.Disk(), r.Disk()); isSure {
		vp.lens.Outline(path, centre, radius)
	}
}

func (vp *view) circumcentre(t frame.Corners, tolerance predicates.Tolerance) draw.Point {
	return vp.motion.Apply(onHemisphere(vp.d.geometry.measure.Centre(site.Anchor, t[0], t[1], t[2], tolerance)))
}

// vertex returns the Voronoi vertex of a hyperbolic triangle, as nearly as the zoom needs.
func (vp *view) vertex(t frame.Corners) draw.Point {
	tolerance := predicates.Coarse / predicates.Tolerance(max(vp.options.Camera.Zoom, 1))
	return vp.circumcentre(t, max(tolerance, predicates.Fine))
}

// idealEnd returns where the bisector of a and b ends, on the left of the way from a to b.
func (vp *view) idealEnd(a, b mesh.Vertex) draw.Point {
	x, y := vp.d.geometry.measure.IdealEnd(site.Anchor, a, b, predicates.Fine)
	return vp.motion.Apply(draw.Point{X: x, Y: y})
}

// leftEnd returns the end of the Voronoi edge that lies left of e.
func (vp *view) leftEnd(e mesh.Edge) draw.Point {
	t := e.Triangle()
	if !vp.d.marks.HasTriangle(t) {
		return vp.idealEnd(vp.d.Mesh.Origin(e), vp.d.Mesh.Target(e))
	}
	if known := vp.d.drawing.vertices.Find(t); known != nil {
		return *known
	}
	a, b, c := vp.d.Mesh.Corners(t)
	return *vp.d.drawing.vertices.Add(t, vp.vertex(frame.Corners{a, b, c}))
}

func (vp *view) Bisectors(keeps frame.Parting) iter.Seq2[frame.Point, frame.Point] {
	return func(yield func(from, to frame.Point) bool) {
		for e := range vp.sight.HalfEdges {
			isKept := vp.d.marks.HasEdge(e) && keeps(vp.d.Mesh.Origin(e), vp.d.Mesh.Target(e))
			if isKept && !yield(toFrame(vp.leftEnd(vp.d.Mesh.Twin(e))), toFrame(vp.leftEnd(e))) {
				return
			}
		}
	}
}

// Axes belong to a half-plane's own view, as long as travelling has kept it upright.
func (vp *view) Axes() (level, left float64, perPixel draw.XY, isUpright bool) {
	if vp.options.View != "halfplane" {
		return 0, 0, perPixel, false
	}
	rowOnTop := func(x float64) []float64 {
		point, _ := vp.lens.Point(draw.XY{X: x})
		return vp.row(point)
	}
	level = vp.lens.Pixel(draw.Point{Y: -1}).Y
	first, last := rowOnTop(0), rowOnTop(vp.options.Width)
	perPixel = draw.XY{X: (last[0] - first[0]) / vp.options.Width, Y: first[1] / level}
	return level, first[0], perPixel, last[0] > first[0] && math.Abs(last[1]-first[1]) < 1e-4*first[1]
}

func (vp *view) Cell(path *draw.Path, v mesh.Vertex) {
	vp.ring, vp.corners, vp.isOpen = vp.d.marks.Sides(v, vp.ring[:0]), vp.corners[:0], vp.isOpen[:0]
	for _, e := range vp.ring {
		vp.corners = append(vp.corners, vp.leftEnd(vp.d.Mesh.Twin(e)), vp.leftEnd(e))
		vp.isOpen = append(vp.isOpen, !vp.d.marks.HasTriangle(e.Triangle()))
	}
	vp.outline(path, func() bool { return v == vp.middle })
}

// outline draws the cell that is in corners and isOpen, given a test of whether it holds the middle of the view.
func (vp *view) outline(path *draw.Path, holdsMiddle func() bool) {
	// A far cluster of neighbours leaves the cell all of the plane that can be seen. Only the polar view sees that far.
	surrounds := isFarSpeck(vp.corners) && holdsMiddle()
	if len(vp.corners) == 0 || (surrounds && vp.options.View != "polar") {
		vp.lens.Whole(path)
		return
	}
	longWay := -1
	if surrounds {
		longWay = vp.longWayRound()
	}
	path.Move(vp.lens.Pixel(vp.corners[0]))
	for i, isOpen := range vp.isOpen {
		end, next := vp.corners[2*i+1], vp.corners[(2*i+2)%len(vp.corners)]
		vp.lens.Geodesic(path, vp.corners[2*i], end)
		if i == longWay {
			behind := draw.Point{X: -end.X, Y: -end.Y}
			vp.lens.Rim(path, end, behind)
			end = behind
		}
		if isOpen {
			vp.lens.Rim(path, end, next)
		}
	}
	path.Close()
}

// isFarSpeck reports whether some points are all far away in one direction.
func isFarSpeck(points []draw.Point) bool {
	const speck = 1e-4
	return !slices.ContainsFunc(points, func(q draw.Point) bool {
		return !(q.W < speck && q.Klein().Sub(points[0].Klein()).Length() < speck)
	})
}

// longWayRound returns the side of a cell after which its outline goes round the rim, when all its corners are one far
// speck. That stretch starts on the speck's left and ends on its right, though floats may not tell the two apart.
func (vp *view) longWayRound() int {
	side, most := -1, math.Inf(-1)
	for i, isOpen := range vp.isOpen {
		back := vp.corners[(2*i+2)%len(vp.corners)].Klein().Cross(vp.corners[2*i+1].Klein())
		if isOpen && back > most {
			side, most = i, back
		}
	}
	return side
}
