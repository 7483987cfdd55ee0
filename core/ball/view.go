package ball

import (
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/frame"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// pictures gives a diagram Repertoire, SVG, Draw, Pick, Pixel and Travel.
type pictures = frame.Pipeline

func (d *Diagram) space() frame.Space {
	kind := frame.View((*spaceView)(nil))
	if d.points.Dimension > 3 {
		kind = (*projectedView)(nil)
	}
	return frame.Space{
		Title:         "A complex in the Poincaré ball",
		Views:         []string{"solid"},
		DefaultLayers: []string{"edges", "graticule", "sites"},
		Kinds:         []frame.View{kind},
		Extract:       d.Extract,
		Home:          make([]float64, d.points.Dimension), Fit: d.fit, Look: d.look,
	}
}

// view is a camera at work. Its centre is in the slot site.Anchor, and it sees the ball once that is moved to the origin.
// Its points are the places on the three axes that it shows.
type view struct {
	d       *Diagram
	options draw.Options
	lens    *draw.Solid
	sight   *frame.Sight
	// axes holds all the ball's, those that are shown first.
	axes []int
}

// position is a point of the ball, by the three axes that a view shows and by any others.
type position struct{ shown, hidden draw.Vec }

func (a position) dot(b position) float64 { return a.shown.Dot(b.shown) + a.hidden.Dot(b.hidden) }

// mix returns s·a + t·b.
func mix(s float64, a position, t float64, b position) position {
	return position{a.shown.Scale(s).Add(b.shown.Scale(t)), a.hidden.Scale(s).Add(b.hidden.Scale(t))}
}

func (d *Diagram) look(o draw.Options, sight *frame.Sight) (frame.View, error) {
	if a := o.Axes; a != nil && (len(a) != 3 || a[0] == a[1] || a[1] == a[2] || a[2] == a[0] || slices.Min(a) < 1 || slices.Max(a) > d.points.Dimension) {
		return nil, fault.New(fault.Limit, "give three different axes, from 1 to %d.", d.points.Dimension)
	}
	vp := d.through(o, *o.Camera)
	vp.sight = sight
	if d.points.Dimension > 3 {
		return &projectedView{view: *vp}, nil
	}
	return &spaceView{*vp}, nil
}

// through returns the view of resolved options with a sound camera and sound axes.
func (d *Diagram) through(o draw.Options, camera draw.Camera) *view {
	d.points.Set(site.Anchor, camera.Centre)
	o.Camera = &camera
	vp := &view{d: d, options: o, lens: draw.NewSolid(o, draw.Vec{}, 1)}
	for _, axis := range slices.Concat(o.Axes, []int{1, 2, 3, 4, 5, 6}[:d.points.Dimension]) {
		if !slices.Contains(vp.axes, axis-1) {
			vp.axes = append(vp.axes, axis-1)
		}
	}
	return vp
}

func (vp *view) positionOf(v vertex) position {
	var x [predicates.MaxDimension]float64
	row := vp.d.points.Row(v)
	for k, axis := range vp.axes {
		x[k] = row[axis]
	}
	return position{draw.Vec{X: x[0], Y: x[1], Z: x[2]}, draw.Vec{X: x[3], Y: x[4], Z: x[5]}}
}

// rowOf undoes positionOf.
func (vp *view) rowOf(z position) []float64 {
	row := make([]float64, len(vp.axes))
	for k, axis := range vp.axes {
		row[axis] = [...]float64{z.shown.X, z.shown.Y, z.shown.Z, z.hidden.X, z.hidden.Y, z.hidden.Z}[k]
	}
	return vp.d.points.pullInside(row)
}

// translate applies to z the isometry that takes a to the origin, given 1 − |a|² and 1 − |z|². It returns the image's 1 − |z|² too.
func translate(a, z position, wa, wz float64) (position, float64) {
	step := mix(1, z, -1, a)
	apart := step.dot(step)
	under := apart + wa*wz
	return mix(wa/under, step, -apart/under, a), wa * wz / under
}

func (vp *view) weighed(v vertex) (position, float64) {
	return translate(vp.positionOf(site.Anchor), vp.positionOf(v), vp.d.points.Weights[site.Anchor], vp.d.points.Weights[v])
}

func (vp *view) see(v vertex) position {
	z, _ := vp.weighed(v)
	return z
}

// row undoes see.
func (vp *view) row(z position) []float64 {
	z, _ = translate(mix(-1, vp.positionOf(site.Anchor), 0, position{}), z, vp.d.points.Weights[site.Anchor], 1-z.dot(z))
	return vp.rowOf(z)
}

func (vp *view) AppendSeen(rows []float64, v vertex) []float64 {
	return append(rows, vp.rowOf(vp.see(v))...)
}

func (vp *view) Camera() draw.Camera { return *vp.options.Camera }

// Drag turns the ball or, if the gesture slides, moves it by an isometry.
func (vp *view) Drag(g draw.Gesture) draw.Camera {
	camera := vp.Camera()
	if g.Slide {
		step := vp.lens.Point(g.From).Sub(vp.lens.Point(g.To))
		camera.Centre, g.To = vp.row(position{shown: step.Scale(min(1, 0.9/step.Length()))}), g.From
	}
	camera.Drag(g, draw.XY{X: vp.options.Width, Y: vp.options.Height})
	return camera
}

func (vp *view) See(v vertex) (frame.Point, draw.XY, bool) {
	p := vp.see(v).shown
	return p, vp.lens.Pixel(p), true
}

func (vp *view) Depth(p frame.Point) float64 { return vp.lens.Depth(p) }

func (vp *view) Apart(a, b frame.Point) float64 { return a.Sub(b).Length() * vp.lens.Scale }

func (vp *view) EdgeCount() int { return len(vp.d.edges()) / 2 }

func (vp *view) Survey() { vp.sight.NoteAll() }

func (vp *view) Edges() site.EdgeSeq { return site.Pairs(vp.d.edges()) }

func (vp *view) Tree() ([]vertex, error) {
	return vp.d.tree.Get(vp.d.Version, vp.d.Roster, vp.d.points.Ball, vp.Edges()), nil
}

// Hit finds the point that is as deep as the site in focus, on the axes that are not shown too, or else as the middle.
func (vp *view) Hit(pixel draw.XY) (hit frame.Hit) {
	flat := vp.lens.Point(pixel)
	under := position{shown: flat}
	if focus := vp.options.Focus; len(focus) == 1 {
		if v, err := vp.d.Roster.Slot(focus[0]); err == nil {
			under = vp.see(v)
			under.shown = flat.Add(vp.lens.Frame[2].Scale(vp.lens.Depth(under.shown)))
		}
	}
	if under.dot(under) < 1 {
		hit.Row = vp.row(under)
	}
	// A dot at the rim sticks out a little.
	if !(flat.Length() <= 1.05) || vp.d.Len() == 0 {
		return hit
	}
	hit.Site, _ = vp.sight.NearestDot(pixel, math.Inf(1))
	hit.Room, hit.Distance = 4*vp.lens.Scale/math.Sqrt(float64(vp.d.Len())), math.Inf(1)
	if hit.Row != nil {
		vp.d.points.Set(site.Query, hit.Row)
		hit.Distance = vp.d.points.Distance(site.Query, hit.Site)
	}
	for a, b := range vp.Edges() {
		if a == hit.Site || b == hit.Site {
			hit.Spokes = append(hit.Spokes, a, b)
		}
	}
	return hit
}

// circle draws the great circle through two unit vectors at right angles.
func (vp *view) circle(path *draw.Path, u, v draw.Vec) {
	path.Loop(draw.Curve{At: func(t float64) draw.XY { return vp.lens.Pixel(u.Scale(math.Cos(t)).Add(v.Scale(math.Sin(t)))) }})
}

func (vp *view) Ground(path *draw.Path) { vp.Rim(path) }

func (vp *view) Rim(path *draw.Path) { vp.circle(path, vp.lens.Frame[0], vp.lens.Frame[1]) }

func (vp *view) Graticule(path *draw.Path) {
	x, y, z := draw.Vec{X: 1}, draw.Vec{Y: 1}, draw.Vec{Z: 1}
	vp.circle(path, x, y)
	vp.circle(path, y, z)
	vp.circle(path, z, x)
}

func (vp *view) Geodesic(path *draw.Path, a, b frame.Point) {
	vp.join(path, position{shown: a}, position{shown: b})
}

func (vp *view) join(path *draw.Path, a, b position) {
	way := geodesicOf(a, b)
	path.Move(vp.lens.Pixel(a.shown))
	path.Trace(draw.Curve{At: func(t float64) draw.XY { return vp.lens.Pixel(way.at(t)) }}, 0, 1, vp.lens.Pixel(b.shown))
}

// geodesic is the image of a segment of the Klein ball. A Klein point k is the Poincaré point k / (1 + w), with w² = 1 − |k|².
type geodesic struct {
	// from and to are the shown parts of its Klein ends, and apart the squared distance of those ends.
	from, to      draw.Vec
	wa, wb, apart float64
}

func geodesicOf(a, b position) geodesic {
	ka, kb := 2/(1+a.dot(a)), 2/(1+b.dot(b))
	step := mix(ka, a, -kb, b)
	return geodesic{a.shown.Scale(ka), b.shown.Scale(kb), ka - 1, kb - 1, step.dot(step)}
}

// at returns the shown part of its point for a parameter from 0 to 1.
func (g *geodesic) at(t float64) draw.Vec {
	// The ends go slowly, where the curve leaves the rim at a right angle.
	t = t * t * (3 - 2*t)
	w := math.Sqrt((1-t)*g.wa*g.wa + t*g.wb*g.wb + t*(1-t)*g.apart)
	return g.from.Scale(1 - t).Add(g.to.Scale(t)).Scale(1 / (1 + w))
}

// spaceView shows a ball of three dimensions.
type spaceView struct{ view }

// Sphere draws the outline and the equator of the Euclidean one, which may reach the rim.
func (vp *spaceView) Sphere(path *draw.Path, corners [4]vertex) {
	a := vp.see(corners[0]).shown
	p, q, r := vp.see(corners[1]).shown.Sub(a), vp.see(corners[2]).shown.Sub(a), vp.see(corners[3]).shown.Sub(a)
	out := q.Cross(r).Scale(p.Dot(p)).Add(r.Cross(p).Scale(q.Dot(q))).Add(p.Cross(q).Scale(r.Dot(r))).Scale(0.5 / p.Dot(q.Cross(r)))
	centre, radius := a.Add(out), out.Length()
	frame.Projected(vp.lens.Pixel, centre, vp.lens.Frame[0].Scale(radius), vp.lens.Frame[1].Scale(radius)).Draw(path)
	frame.Projected(vp.lens.Pixel, centre, draw.Vec{X: radius}, draw.Vec{Y: radius}).Draw(path)
}
