package hyperbolic

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/bowl"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// pictures gives a diagram Repertoire, SVG, Draw, Pick, Pixel and Travel.
type pictures = frame.Pipeline

func (d *Diagram) space() frame.Space {
	s := frame.Space{
		Title:         "A diagram in the hyperbolic plane",
		Views:         []string{"disk", "halfplane", "klein", "polar", "pseudosphere", "hyperboloid", "lifted"},
		DefaultLayers: []string{"cells", "voronoi", "edges", "sites"},
		Kinds:         []frame.View{(*view)(nil), (*hyperboloidView)(nil), (*liftedView)(nil)},
		Without:       []string{"axes"},
		Surface:       d.Surface, Derived: d.derived, Extract: d.Extract, Areas: d.Areas, Home: d.geometry.home(), Fit: d.fit, Look: d.look,
	}
	switch d.geometry.model.(type) {
	case halfPlane:
		s.Views = []string{"halfplane", "disk", "klein", "polar", "pseudosphere", "hyperboloid", "lifted"}
		s.DefaultLayers, s.Without = append(s.DefaultLayers, "axes"), nil
	case polar:
		s.Views = []string{"polar", "disk", "halfplane", "klein", "pseudosphere", "hyperboloid", "lifted"}
		s.DefaultLayers = []string{"cells", "voronoi", "sites"}
	}
	return s
}

// drawingCache keeps between frames what would cost as much as the whole diagram to make.
type drawingCache struct {
	// vertices holds the Voronoi vertices that the current view has needed.
	vertices frame.Sparse[mesh.Triangle, draw.Point]
	// extent holds for a version and an anchor.
	extent   float64
	extentOf [3]float64
	// crowdExtent goes with extent.
	crowdExtent float64
}

// view is a camera at work. Everything is measured from its centre, in the
// slot site.Anchor, so a picture is as sharp far out as at the origin.
type view struct {
	d       *Diagram
	options draw.Options
	lens    *draw.Lens
	motion  draw.Isometry
	sight   *frame.Sight
	// projection is the lens's, in a view that turns in space.
	projection draw.Projection
	// middle is the site whose cell holds the middle of the view.
	middle mesh.Vertex
	// These are of the last cell drawn: its edges, both ends of each side, and whether the second is at the rim.
	ring    []mesh.Edge
	corners []draw.Point
	isOpen  []bool
}

// A view's points are those of the hemisphere model.
func toFrame(p draw.Point) frame.Point   { return frame.Point{X: p.X, Y: p.Y, Z: p.W} }
func fromFrame(p frame.Point) draw.Point { return draw.Point{X: p.X, Y: p.Y, W: p.Z} }

// farthestFromSweep is how far from the pole floats can carry the beach curve, which is measured from there.
const farthestFromSweep = 14

func (d *Diagram) look(o draw.Options, sight *frame.Sight) (frame.View, error) {
	camera := *o.Camera
	if o.Sweep != nil {
		d.geometry.Set(site.Anchor, camera.Centre)
		if d.geometry.measure.Distance(site.Anchor, site.Home) > farthestFromSweep {
			camera = draw.Camera{Centre: d.geometry.home(), Zoom: 1}
		}
	}
	d.drawing.vertices.Reset(d.Mesh.Slots())
	vp := d.through(o, camera)
	vp.sight = sight
	return vp.asItsKind(), nil
}

// shells counts the sites at each distance from the anchor, in steps. The last has all that are farther.
type shells [12*shellsInUnit + 1]int

const shellsInUnit = 4

// crowdExtent returns where a hyperboloid ends. One that held all of a crowd would be a cone of slivers, so it goes
// only as far as it must to hold some dozens.
func crowdExtent(counts shells, sites int) float64 {
	const crowd, enough, least = 200, 50, 3
	held := 0
	for shell, count := range counts {
		if held += count; held > enough && sites > crowd {
			return max(float64(shell+1)/shellsInUnit, least)
		}
	}
	return math.Inf(1)
}

// through returns the view of resolved options with a sound camera.
func (d *Diagram) through(o draw.Options, camera draw.Camera) *view {
	d.geometry.Set(site.Anchor, camera.Centre)
	if (o.View == "polar" || o.View == "hyperboloid") && camera.Extent == 0 {
		camera.Extent = d.extent()
		if o.View == "hyperboloid" {
			camera.Extent = min(camera.Extent, d.drawing.crowdExtent)
		}
	}
	o.Camera = &camera
	vp := &view{d: d, options: o, motion: camera.Motion()}
	switch o.View {
	case "hyperboloid":
		vp.projection = bowl.NewHyperboloid(&o)
	case "lifted":
		vp.projection = bowl.NewParaboloid(&o)
	default:
		vp.lens = draw.NewLens(o)
		return vp
	}
	vp.lens = draw.NewProjectingLens(vp.projection)
	return vp
}

// asItsKind returns the view with all that it can do besides what the flat ones can.
func (vp *view) asItsKind() frame.View {
	switch surface := vp.projection.(type) {
	case *bowl.Hyperboloid:
		return &hyperboloidView{vp, surface}
	case *bowl.Paraboloid:
		return &liftedView{vp, surface}
	}
	return vp
}

func (vp *view) Camera() draw.Camera { return *vp.options.Camera }

func (vp *view) See(v mesh.Vertex) (frame.Point, draw.XY, bool) {
	p := vp.see(v)
	return toFrame(p), vp.lens.Pixel(p), true
}

func (vp *view) Wrap(flat draw.XY) draw.XY { return vp.lens.Wrap(flat) }

func (vp *view) Unwrap(pixel draw.XY) (draw.XY, bool) { return vp.lens.Unwrap(pixel) }

// extent returns a little more than the distance from the anchor to the farthest site.
func (d *Diagram) extent() float64 {
	key := [3]float64(d.geometry.AppendRow([]float64{float64(d.Version)}, site.Anchor))
	if c := &d.drawing; c.extent == 0 || c.extentOf != key {
		c.extent, c.extentOf = 1e-9, key
		var counts shells
		for v := range slots.Taken(d.Roster) {
			distance := d.geometry.measure.Distance(site.Anchor, v)
			c.extent = max(c.extent, min(1.06*distance, 700))
			counts[int(min(distance*shellsInUnit, float64(len(counts)-1)))]++
		}
		if d.Len() < 2 {
			c.extent = max(c.extent, 4)
		}
		c.crowdExtent = crowdExtent(counts, d.Len())
	}
	return d.drawing.extent
}

func onHemisphere(spot predicates.Spot) draw.Point {
	height := spot.Height()
	return draw.Point{X: spot.X.Div(height).Float(), Y: spot.Y.Div(height).Float(), W: predicates.Widen(1).Div(height).Float()}
}

// spotOf undoes onHemisphere.
func spotOf(p draw.Point) predicates.Spot {
	w := predicates.Widen(max(p.W, math.SmallestNonzeroFloat64))
	return predicates.Spot{X: predicates.Widen(p.X).Div(w), Y: predicates.Widen(p.Y).Div(w)}
}

func (vp *view) AppendSeen(rows []float64, v mesh.Vertex) []float64 {
	x, y := vp.d.geometry.place(site.Home, spotOf(vp.see(v)))
	return append(rows, x, y)
}

// see returns where a vertex is in the frame of the view.
func (vp *view) see(v mesh.Vertex) draw.Point {
	x, y := vp.d.geometry.Frame(site.Anchor, v)
	if w := 1 / math.Sqrt(1+x*x+y*y); w > 0 {
		return vp.motion.Apply(draw.Point{X: x * w, Y: y * w, W: w})
	}
	return vp.motion.Apply(onHemisphere(vp.d.geometry.measure.WideFrame(site.Anchor, v)))
}

// row returns the coordinates of a point in the frame of the view.
func (vp *view) row(p draw.Point) []float64 {
	back := vp.motion.Inverse()
	x, y := vp.d.geometry.place(site.Anchor, spotOf(back.Apply(p)))
	if math.IsNaN(x + y) {
		// Undoing a very long motion leaves no digits.
		return vp.d.geometry.AppendRow(nil, site.Anchor)
	}
	return []float64{x, y}
}

// Drag moves the view by an isometry.
func (vp *view) Drag(g draw.Gesture) draw.Camera {
	camera := *vp.options.Camera
	motion := vp.lens.Drag(g, &camera)
	camera, _ = vp.after(motion, camera)
	return camera
}

// after returns a camera with the place and the turn that the view has after a motion of the view.
// Where rows have run out there is nothing left to travel to, and it returns the view's own.
func (vp *view) after(motion draw.Isometry, camera draw.Camera) (_ draw.Camera, moved bool) {
	vp.motion = motion.After(vp.motion)
	camera.Centre = vp.recentre()
	camera.SetMotion(vp.motion)
	if !(vp.motion[0][0] < 1e4 && camera.Shift.Length() <= 1-1e-4) || math.IsNaN(camera.Turn) {
		return *vp.options.Camera, false
	}
	return camera, true
}

// recentre returns the row nearest the middle of the view, and makes the motion start from its frame.
func (vp *view) recentre() []float64 {
	centre := vp.row(draw.Point{W: 1})
	if vp.d.geometry.Check(centre) != nil {
		return vp.options.Camera.Centre
	}
	vp.d.geometry.Set(site.Query, centre)
	moved := vp.motion.After(vp.d.frameChange(site.Anchor, site.Query))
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
