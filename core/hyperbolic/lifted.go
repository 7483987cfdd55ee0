package hyperbolic

// The view of Bogdanov, Devillers and Teillaud's space of circles. A site z of the disk is raised to the height |z|², so
// that a circle becomes a plane, and an empty one a plane with no site under it. Its circle is hyperbolic if that
// plane cuts the bowl below the rim. Edges and triangles are straight in space, and the Voronoi diagram lies on the floor.

import (
	"iter"
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/bowl"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
)

// liftedView has the points of any other view, and draws them raised. One with the sign of its Z turned stays on the floor.
type liftedView struct {
	*view
	bowl *bowl.Paraboloid
}

// flipped takes a point down to the floor, or back up.
func flipped(p frame.Point) frame.Point { return frame.Point{X: p.X, Y: p.Y, Z: -p.Z} }

func shadowOf(p frame.Point) draw.XY { return fromFrame(p).Disk() }

func (vp *liftedView) raised(p frame.Point) draw.XY { return vp.bowl.Project(bowl.Lift(shadowOf(p))) }

// Drag turns the bowl, and does not travel.
func (vp *liftedView) Drag(g draw.Gesture) draw.Camera { return vp.bowl.Drag(g, vp.Camera()) }

func (vp *liftedView) See(v mesh.Vertex) (frame.Point, draw.XY, bool) {
	p := toFrame(vp.see(v))
	return p, vp.raised(p), true
}

func (vp *liftedView) Ground(path *draw.Path) {
	vp.view.Ground(path)
	vp.bowl.Silhouette(path)
}

func (vp *liftedView) Rim(path *draw.Path) {
	vp.view.Rim(path)
	vp.bowl.Rim(path)
}

func (vp *liftedView) Guides(path *draw.Path) { vp.bowl.Guides(path) }

func (vp *liftedView) Stem(p frame.Point) (foot, shadow draw.XY, shows bool) {
	shadow = vp.bowl.OnFloor(shadowOf(p))
	return shadow, shadow, true
}

func (vp *liftedView) Geodesic(path *draw.Path, a, b frame.Point) {
	if math.Signbit(a.Z) {
		vp.view.Geodesic(path, flipped(a), flipped(b))
		return
	}
	path.Move(vp.raised(a))
	path.Segment(vp.raised(b))
}

func (vp *liftedView) Bisectors(keeps frame.Parting) iter.Seq2[frame.Point, frame.Point] {
	return func(yield func(from, to frame.Point) bool) {
		for from, to := range vp.view.Bisectors(keeps) {
			if !yield(flipped(from), flipped(to)) {
				return
			}
		}
	}
}

func (vp *liftedView) Triangle(path *draw.Path, a, b, c frame.Point) {
	frame.AddFace(path, vp.raised(a), vp.raised(b), vp.raised(c))
}

func (vp *liftedView) Section(a, b, c frame.Point) frame.Ellipse {
	centre, radius, isSure := frame.CircleThrough(shadowOf(a), shadowOf(b), shadowOf(c))
	if !isSure {
		return frame.Ellipse{}
	}
	middle, u, v := bowl.Section(centre, radius)
	return frame.Projected(vp.bowl.Project, middle, u, v)
}

func (vp *liftedView) Circumcircle(path *draw.Path, t frame.Corners) {
	vp.Section(toFrame(vp.see(t[0])), toFrame(vp.see(t[1])), toFrame(vp.see(t[2]))).Draw(path)
}

// Through draws the circle on the floor, and the ellipse over it.
func (vp *liftedView) Through(path *draw.Path, a, b, c frame.Point) {
	vp.Section(a, b, c).Draw(path)
	if centre, radius, isSure := frame.CircleThrough(shadowOf(a), shadowOf(b), shadowOf(c)); isSure {
		onFloor := func(p draw.Vec) draw.XY { return vp.bowl.OnFloor(draw.XY{X: p.X, Y: p.Y}) }
		frame.Projected(onFloor, draw.Vec{X: centre.X, Y: centre.Y}, draw.Vec{X: radius}, draw.Vec{Y: radius}).Draw(path)
	}
}

// LowerHull has those faces that the mesh has. Where the mesh's own point at infinity is not the view's, as in a half-plane
// or after travelling, some of its outer triangles are upper faces instead, and some lower ones at the edge are missing.
func (vp *liftedView) LowerHull() iter.Seq[frame.Facet] {
	return func(yield func(frame.Facet) bool) {
		for _, t := range vp.sight.Drawn() {
			if vp.d.Mesh.IsGhost(t) {
				continue
			}
			a, b, c := vp.sight.Corners(vp.d.Mesh.Corners(t))
			normal, isLower := vp.bowl.Normal(shadowOf(a.Point), shadowOf(b.Point), shadowOf(c.Point))
			face := frame.Facet{Corners: [3]draw.XY{a.Pixel, b.Pixel, c.Pixel}, Normal: normal}
			if !vp.d.marks.HasTriangle(t) {
				face.Kind = 1
			}
			if isLower && !yield(face) {
				return
			}
		}
	}
}

func (vp *liftedView) Shadows() iter.Seq2[draw.XY, draw.XY] {
	return func(yield func(from, to draw.XY) bool) {
		for a, b := range vp.Euclidean() {
			if !yield(vp.lens.Pixel(vp.see(a)), vp.lens.Pixel(vp.see(b))) {
				return
			}
		}
	}
}

// Hit looks at the wall of the site in hand or under the pointer, then at the near wall, the far one and the floor.
func (vp *liftedView) Hit(pixel draw.XY) frame.Hit {
	held := mesh.Infinity
	if focus := vp.options.Focus; len(focus) == 1 {
		held, _ = vp.d.Roster.Slot(focus[0]) // With none, nothing is held.
	} else if vp.d.Len() <= mostScanned {
		held, _ = vp.sight.NearestDot(pixel, dotReach)
	}
	isNear := held == mesh.Infinity || vp.bowl.IsNear(vp.see(held).Disk())
	for _, wall := range [2]bool{isNear, !isNear} {
		if under, isOnIt := vp.bowl.Lifted(pixel, wall); isOnIt {
			return vp.hitAt(under, pixel)
		}
	}
	if held != mesh.Infinity && len(vp.options.Focus) == 1 {
		// A site that is dragged off the bowl waits there.
		return frame.Hit{}
	}
	return vp.view.Hit(pixel)
}
