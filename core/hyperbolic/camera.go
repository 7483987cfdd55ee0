package hyperbolic

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// Repertoire lists the views and layers of the diagram.
func (d *Diagram) Repertoire() draw.Repertoire {
	r := draw.Repertoire{
		Views:         []string{"disk", "halfplane", "klein", "polar", "pseudosphere"},
		Layers:        []string{"cells", "voronoi", "triangles", "edges", "dropped", "euclidean", "circles", "tree", "sites", "labels"},
		DefaultLayers: []string{"cells", "voronoi", "edges", "sites"},
	}
	switch d.geometry.model.(type) {
	case halfPlane:
		r.Views = []string{"halfplane", "disk", "klein", "polar", "pseudosphere"}
		r.Layers, r.DefaultLayers = append(r.Layers, "axes"), append(r.DefaultLayers, "axes")
	case polar:
		r.Views, r.DefaultLayers = []string{"polar", "disk", "halfplane", "klein", "pseudosphere"}, []string{"cells", "voronoi", "sites"}
	}
	return r
}

// viewpoint is a camera at work. Everything is measured from its centre, in the
// slot site.Anchor, so a picture is as sharp far out as at the origin.
type viewpoint struct {
	*Diagram
	options draw.Options
	lens    *draw.Lens
	motion  draw.Isometry
}

func (d *Diagram) look(o draw.Options) (*viewpoint, error) {
	o, err := d.Repertoire().Resolve(o)
	if err != nil {
		return nil, err
	}
	if o.Camera == nil {
		o.Camera = d.drawing.cameras.Get(d.Version, o, d.fit)
	}
	if o.Camera.Centre == nil {
		o.Camera.Centre = d.geometry.home()
	}
	if err := site.CheckPoint(d.geometry, o.Camera.Centre); err != nil {
		return nil, err
	}
	d.geometry.Set(site.Anchor, o.Camera.Centre)
	// The beach curve is measured from the pole, and floats cannot carry it to a far camera.
	if o.Sweep != nil && d.geometry.measure.Distance(site.Anchor, site.Home) > 14 {
		o.Camera = &draw.Camera{Centre: d.geometry.home(), Zoom: 1}
	}
	return d.through(o, *o.Camera), nil
}

// through returns the viewpoint of resolved options with a sound camera.
func (d *Diagram) through(o draw.Options, camera draw.Camera) *viewpoint {
	d.geometry.Set(site.Anchor, camera.Centre)
	if o.View == "polar" && camera.Extent == 0 {
		camera.Extent = d.extent()
	}
	o.Camera = &camera
	return &viewpoint{d, o, draw.NewLens(o), camera.Motion()}
}

// extent returns a little more than the distance from the anchor to the farthest site.
func (d *Diagram) extent() float64 {
	key := [3]float64(d.geometry.AppendRow([]float64{float64(d.Version)}, site.Anchor))
	if c := &d.drawing; c.extent == 0 || c.extentOf != key {
		c.extent, c.extentOf = 1e-9, key
		for _, v := range d.Roster.Sites {
			c.extent = max(c.extent, min(1.06*d.geometry.measure.Distance(site.Anchor, v), 700))
		}
		if d.Len() < 2 {
			c.extent = max(c.extent, 4)
		}
	}
	return d.drawing.extent
}

func onHemisphere(spot predicates.Spot) draw.Point {
	height := spot.Height()
	return draw.Point{X: spot.X.Div(height).Float(), Y: spot.Y.Div(height).Float(), W: predicates.Widen(1).Div(height).Float()}
}

// see returns where a vertex is in the frame of the view.
func (vp *viewpoint) see(v mesh.Vertex) draw.Point {
	x, y := vp.geometry.Frame(site.Anchor, v)
	if w := 1 / math.Sqrt(1+x*x+y*y); w > 0 {
		return vp.motion.Apply(draw.Point{X: x * w, Y: y * w, W: w})
	}
	return vp.motion.Apply(onHemisphere(vp.geometry.measure.WideFrame(site.Anchor, v)))
}

// row returns the coordinates of a point in the frame of the view.
func (vp *viewpoint) row(p draw.Point) []float64 {
	back := vp.motion.Inverse()
	p = back.Apply(p)
	w := predicates.Widen(max(p.W, math.SmallestNonzeroFloat64))
	x, y := vp.geometry.place(site.Anchor, predicates.Spot{X: predicates.Widen(p.X).Div(w), Y: predicates.Widen(p.Y).Div(w)})
	if math.IsNaN(x + y) {
		// Undoing a very long motion leaves no digits.
		return vp.geometry.AppendRow(nil, site.Anchor)
	}
	return []float64{x, y}
}

// Travel returns the camera after a gesture, which moves the view by an
// isometry. With no gesture it returns the camera that the options imply.
func (d *Diagram) Travel(o draw.Options, g draw.Gesture) (draw.Camera, error) {
	vp, err := d.look(o)
	if err != nil {
		return draw.Camera{}, err
	}
	camera := *vp.options.Camera
	if moves, err := g.Prepare(camera.Zoom); !moves {
		return camera, err
	}
	g.From, _ = vp.lens.Unwrap(g.From)
	g.To, _ = vp.lens.Unwrap(g.To)
	motion := vp.lens.Drag(g, &camera)
	camera, _ = vp.after(motion, camera)
	return camera, nil
}

// after returns a camera with the place and the turn that the viewpoint has after a motion of the view.
// Where rows have run out there is nothing left to travel to, and it returns the viewpoint's own.
func (vp *viewpoint) after(motion draw.Isometry, camera draw.Camera) (_ draw.Camera, moved bool) {
	vp.motion = motion.After(vp.motion)
	camera.Centre = vp.recentre()
	camera.SetMotion(vp.motion)
	if !(vp.motion[0][0] < 1e4 && camera.Shift.Length() <= 1-1e-4) || math.IsNaN(camera.Turn) {
		return *vp.options.Camera, false
	}
	return camera, true
}

// recentre returns the row nearest the middle of the view, and makes the motion start from its frame.
func (vp *viewpoint) recentre() []float64 {
	centre := vp.row(draw.Point{W: 1})
	if vp.geometry.Check(centre) != nil {
		return vp.options.Camera.Centre
	}
	vp.geometry.Set(site.Query, centre)
	moved := vp.motion.After(vp.frameChange(site.Anchor, site.Query))
	if !(moved[0][0] <= vp.motion[0][0]) {
		return vp.options.Camera.Centre
	}
	vp.motion = moved
	return centre
}

// frameChange returns the motion that takes points in the frame of v to the frame of anchor.
func (d *Diagram) frameChange(anchor, v mesh.Vertex) draw.Isometry {
	there := onHemisphere(d.geometry.measure.WideFrame(anchor, v))
	back := onHemisphere(d.geometry.measure.WideFrame(v, anchor))
	// One frame, carried over, differs from the other by a turn: both see the way back.
	turn := 0.0
	if there.Klein().Length() > 1e-100 {
		turn = math.Atan2(-back.Klein().Cross(there.Klein()), -back.Klein().Dot(there.Klein()))
	}
	return draw.Translation(there.Disk()).After(draw.Rotation(turn))
}
