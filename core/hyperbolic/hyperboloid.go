package hyperbolic

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/bowl"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
)

// hyperboloidView shows the plane as the surface on which its geodesics and circles are sections by planes.
type hyperboloidView struct {
	*view
	bowl *bowl.Hyperboloid
}

// Drag turns the surface, and does not travel.
func (vp *hyperboloidView) Drag(g draw.Gesture) draw.Camera { return vp.bowl.Drag(g, vp.Camera()) }

func (vp *hyperboloidView) See(v mesh.Vertex) (frame.Point, draw.XY, bool) {
	p := vp.see(v)
	return toFrame(p), vp.bowl.Pixel(p), vp.bowl.Shows(p)
}

func (vp *hyperboloidView) CutsOff(v mesh.Vertex) bool { return vp.bowl.CutsOff(vp.see(v)) }

func (vp *hyperboloidView) Guides(path *draw.Path) { vp.bowl.Guides(path) }

func (vp *hyperboloidView) Stem(p frame.Point) (foot, shadow draw.XY, shows bool) {
	return vp.bowl.Eye(), vp.bowl.OnFloor(fromFrame(p).Disk()), vp.bowl.IsSeenFromTheSide()
}
