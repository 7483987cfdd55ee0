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
		o.Camera = d.fit(o)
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
		d.geometry.Set(site.Anchor, o.Camera.Centre)
	}
	if o.View == "polar" && o.Camera.Extent == 0 {
		o.Camera.Extent = d.extent()
	}
	return &viewpoint{d, o, draw.NewLens(o), o.Camera.Motion()}, nil
}

// fit returns the default camera. A half-plane has no natural scale, so its own view frames the sites.
func (d *Diagram) fit(o draw.Options) *draw.Camera {
	o.Camera = &draw.Camera{Centre: d.geometry.home(), Zoom: 1}
	h, upper := d.geometry.model.(halfPlane)
	if !upper || o.View != "halfplane" || d.Len() == 0 {
		return o.Camera
	}
	left, right, top := math.Inf(1), math.Inf(-1), 0.0
	for _, v := range d.Roster.Sites {
		p := h.Points[v]
		left, right, top = min(left, p.X), max(right, p.X), max(top, p.Y)
	}
	extent := draw.NewLens(o).HalfPlaneExtent()
	height := max((right/2-left/2)*math.Sqrt(h.Stretch)/(0.45*extent.X), top/(0.8*extent.Y), math.SmallestNonzeroFloat64)
	o.Camera.Centre = []float64{left/2 + right/2, min(height, math.MaxFloat64)}
	return o.Camera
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
	vp.motion = vp.lens.Drag(g, &camera).After(vp.motion)
	camera.Centre = vp.recentre()
	// Where rows have run out there is nothing left to travel to.
	if !(vp.motion[0][0] < 1e4) {
		return *vp.options.Camera, nil
	}
	camera.SetMotion(vp.motion)
	return camera, nil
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
