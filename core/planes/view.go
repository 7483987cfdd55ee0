package planes

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// pictures gives a diagram Repertoire, SVG, Draw, Pick, Pixel and Travel.
type pictures = frame.Pipeline

func (d *Diagram) space() frame.Space {
	return frame.Space{
		Title:         "A triangulation between two planes",
		Views:         []string{"solid", "overlay"},
		DefaultLayers: []string{"tetrahedra", "edges", "voronoi", "sites"},
		Kinds:         []frame.View{(*solidView)(nil), (*overlayView)(nil)},
		Without:       []string{"outlines", "kept", "dropped"},
		Extract:       d.Extract,
		// A new angle or gap moves the sites and changes no version, so the frame is left to look.
		Fit:  func(draw.Options) draw.Camera { return draw.Camera{Zoom: 1} },
		Look: d.look,
	}
}

// view is what the solid and the overlay have in common. Its points are those of space, or of the overlay's plane.
// The camera's centre is that of a ball round the sites, and then its radius.
type view struct {
	d       *Diagram
	options draw.Options
	lens    *draw.Solid
	sight   *frame.Sight
	// isOverlay is set if the planes are laid one over the other.
	isOverlay bool
	// signs says which half of each plane the overlay shows: ±1, or 0 for parallel planes.
	signs [2]float64
	// carved is the same view of a solid's own sites, if the layers ask for its tetrahedra.
	carved *view
}

func (d *Diagram) look(o draw.Options, sight *frame.Sight) (frame.View, error) {
	if o.Wedge < 0 || o.Wedge > 3 || o.Plane < 0 || o.Plane > 1 || !(o.Explode >= 0 && o.Explode < 1) {
		return nil, fault.New(fault.Limit, "give a plane of 0 or 1, a wedge from 0 to 3, and an explode from 0 to below 1.")
	}
	// With an extent, these are the centre and the radius of a ball round the sites.
	if centre := o.Camera.Centre; len(centre) == 4 && o.Camera.Extent != 0 && centre[3] <= 0 {
		return nil, fault.New(fault.Outside, "the camera's radius is %v. Use a camera that travel returned.", centre[3])
	}
	if o.View == "whole" {
		return d.body.Look(o), nil
	}
	vp := view{d: d, options: o, sight: sight, isOverlay: o.View == "overlay"}
	if vp.planesCross() {
		vp.signs = [2]float64{float64(1 - o.Wedge&1*2), float64(1 - o.Wedge&2)}
	}
	if len(o.Camera.Centre) != 4 || o.Camera.Extent == 0 {
		o.Camera.Centre, o.Camera.Extent = vp.ballRoundSites(), 1
	}
	centre, radius := vector(o.Camera.Centre), o.Camera.Centre[3]
	if vp.lens = draw.NewSolid(o, centre, radius); vp.isOverlay {
		vp.lens = draw.NewFlat(o, centre, radius)
	}
	if o.Has("kept") || o.Has("dropped") {
		carved := vp
		var err error
		if carved.d, err = d.carved(); err != nil {
			return nil, err
		}
		vp.carved = &carved
	}
	if vp.isOverlay {
		return &overlayView{view: vp}, nil
	}
	return &solidView{vp}, nil
}

func (vp *view) planesCross() bool { return vp.d.sites.Gap == 0 }

// place returns where a site is in the space of the view.
func (vp *view) place(v mesh.Vertex) draw.Vec { return vp.placeIn(vp.PlaneOf(v), vp.d.sites.Points[v]) }

// placeIn is place for any point of a plane.
func (vp *view) placeIn(plane int, q predicates.Point) draw.Vec {
	switch {
	case !vp.isOverlay:
		return vp.d.sites.PlaceIn(uint8(plane), q)
	case vp.planesCross():
		return draw.Vec{X: q.X, Y: math.Abs(q.Y)}
	default:
		return draw.Vec{X: q.X, Y: q.Y}
	}
}

// shows reports whether a site belongs in the view.
func (vp *view) shows(v mesh.Vertex) bool {
	return !vp.isOverlay || vp.signs[vp.d.sites.Of[v]]*vp.d.sites.Points[v].Y >= 0
}

// ballRoundSites returns a centre and a radius. It works in halves, so that no sum overflows.
func (vp *view) ballRoundSites() []float64 {
	low, high := draw.Vec{X: math.Inf(1), Y: math.Inf(1), Z: math.Inf(1)}, draw.Vec{X: math.Inf(-1), Y: math.Inf(-1), Z: math.Inf(-1)}
	for v := range slots.Taken(vp.d.Roster) {
		q := vp.place(v).Scale(0.5)
		low = draw.Vec{X: min(low.X, q.X), Y: min(low.Y, q.Y), Z: min(low.Z, q.Z)}
		high = draw.Vec{X: max(high.X, q.X), Y: max(high.Y, q.Y), Z: max(high.Z, q.Z)}
	}
	const usualRadius = 2
	isLone := low == high
	if vp.d.Len() == 0 || (isLone && low.Length() < 0.45*usualRadius) {
		return []float64{0, 0, 0, usualRadius}
	}
	if isLone {
		return []float64{2 * low.X, 2 * low.Y, 2 * low.Z, usualRadius}
	}
	// The extension lies below the axis, which is shown unless that would make the sites a speck.
	if vp.isOverlay && vp.planesCross() && max(high.X-low.X, high.Y-low.Y) > 2*frame.SpeckShare*high.Y {
		low.Y = -high.Y / 2
	}
	centre, radius := low.Add(high), 0.0
	for v := range slots.Taken(vp.d.Roster) {
		step := vp.place(v).Sub(centre)
		radius = max(radius, math.Hypot(math.Hypot(step.X, step.Y), step.Z))
	}
	if vp.isOverlay {
		radius = 1.12 * max(high.X-low.X, high.Y-low.Y)
	}
	return []float64{centre.X, centre.Y, centre.Z, min(max(radius, 0x1p-1000), math.MaxFloat64)}
}

func (vp *view) Camera() draw.Camera { return *vp.options.Camera }

// Drag turns the solid or slides the overlay.
func (vp *view) Drag(g draw.Gesture) draw.Camera {
	camera := vp.Camera()
	g.Slide = g.Slide || vp.isOverlay
	camera.Drag(g, draw.XY{X: vp.options.Width, Y: vp.options.Height})
	return camera
}

func (vp *view) See(v mesh.Vertex) (frame.Point, draw.XY, bool) {
	p := vp.place(v)
	return p, vp.lens.Pixel(p), vp.shows(v)
}

func (vp *view) PlaneOf(v mesh.Vertex) int { return int(vp.d.sites.Of[v]) }

// tint returns 0, 1 or 2 for a tetrahedron with 3, 2 or 1 sites in the first plane.
func (vp *view) tint(t []mesh.Vertex) int { return 3 - vp.d.sites.kind(t) }

// Survey also finds the tetrahedra, whatever the layers, so that a caller can learn beforehand whether they fit in memory.
func (vp *view) Survey() {
	vp.d.scene().hull()
	vp.sight.NoteAll()
}

func (vp *view) Tree() ([]mesh.Vertex, error) {
	edges, err := vp.d.edges()
	if err != nil {
		return nil, err
	}
	return vp.d.tree.Get(vp.d.Version, vp.d.Roster, vp.d.sites, site.Pairs(edges)), nil
}

func (*view) Ground(path *draw.Path) { path.Box() }

func (vp *view) Geodesic(path *draw.Path, a, b frame.Point) {
	path.Move(vp.lens.Pixel(a))
	path.Segment(vp.lens.Pixel(b))
}

// pointedPlane returns the plane of the site in focus, or else the one that the options name.
func (vp *view) pointedPlane() int {
	if focus := vp.options.Focus; len(focus) == 1 {
		if v, err := vp.d.Roster.Slot(focus[0]); err == nil {
			return vp.PlaneOf(v)
		}
	}
	return vp.options.Plane
}

// row returns that of a point of a plane, or nil if it has overflowed.
func (vp *view) row(plane int, u, v float64) []float64 {
	if row := []float64{float64(plane), u, v}; site.CheckPoint(vp.d.sites, row) == nil {
		return row
	}
	return nil
}

// hitDot finds the nearest dot, and also returns how many pixels away it is.
func (vp *view) hitDot(pixel draw.XY) (hit frame.Hit, apart float64) {
	hit.Site, apart = vp.sight.NearestDot(pixel, math.Inf(1))
	hit.Distance = apart / vp.lens.Scale
	hit.Room = 2 * min(vp.options.Width, vp.options.Height) * vp.options.Camera.Zoom / math.Sqrt(float64(vp.d.Len()))
	return hit, apart
}
