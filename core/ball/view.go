package ball

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/frame"
	"emptycircle/core/site"
)

// pictures gives a diagram Repertoire, SVG, Draw, Pick, Pixel and Travel. Past three dimensions they refuse.
type pictures = frame.Pipeline

func (d *Diagram) space() frame.Space {
	if d.points.Dimension > 3 {
		return frame.Space{Refusal: fault.New(fault.Unsupported, "a ball of %d dimensions cannot be drawn. Use extract or counts.", d.points.Dimension)}
	}
	return frame.Space{
		Title:         "A complex in the Poincaré ball",
		Views:         []string{"solid"},
		DefaultLayers: []string{"edges", "graticule", "sites"},
		Kinds:         []frame.View{(*view)(nil)},
		Extract:       d.Extract,
		Home:          []float64{0, 0, 0}, Fit: d.fit, Look: d.look,
	}
}

// view is a camera at work. Its centre is in the slot site.Anchor, and its points are those of the ball once that is moved to the origin.
type view struct {
	d       *Diagram
	options draw.Options
	lens    *draw.Solid
	sight   *frame.Sight
}

func (d *Diagram) look(o draw.Options, sight *frame.Sight) (frame.View, error) {
	vp := d.through(o, *o.Camera)
	vp.sight = sight
	return vp, nil
}

// through returns the view of resolved options with a sound camera.
func (d *Diagram) through(o draw.Options, camera draw.Camera) *view {
	d.points.Set(site.Anchor, camera.Centre)
	o.Camera = &camera
	return &view{d: d, options: o, lens: draw.NewSolid(o, draw.Vec{}, 1)}
}

func (vp *view) vector(v vertex) draw.Vec {
	row := vp.d.points.Row(v)
	return draw.Vec{X: row[0], Y: row[1], Z: row[2]}
}

// translate applies to z the isometry that takes a to the origin, given 1 − |a|² and 1 − |z|².
func translate(a, z draw.Vec, wa, wz float64) draw.Vec {
	step := z.Sub(a)
	return step.Scale(wa).Sub(a.Scale(step.Dot(step))).Scale(1 / (step.Dot(step) + wa*wz))
}

func (vp *view) see(v vertex) draw.Vec {
	return translate(vp.vector(site.Anchor), vp.vector(v), vp.d.points.Weights[site.Anchor], vp.d.points.Weights[v])
}

// row undoes see.
func (vp *view) row(z draw.Vec) []float64 {
	z = translate(vp.vector(site.Anchor).Scale(-1), z, vp.d.points.Weights[site.Anchor], 1-z.Dot(z))
	return vp.d.points.pullInside([]float64{z.X, z.Y, z.Z})
}

func (vp *view) AppendSeen(rows []float64, v vertex) []float64 {
	z := vp.see(v)
	return append(rows, vp.d.points.pullInside([]float64{z.X, z.Y, z.Z})...)
}

func (vp *view) Camera() draw.Camera { return *vp.options.Camera }

// Drag turns the ball or, if the gesture slides, moves it by an isometry.
func (vp *view) Drag(g draw.Gesture) draw.Camera {
	camera := vp.Camera()
	if g.Slide {
		step := vp.lens.Point(g.From).Sub(vp.lens.Point(g.To))
		camera.Centre, g.To = vp.row(step.Scale(min(1, 0.9/step.Length()))), g.From
	}
	camera.Drag(g, draw.XY{X: vp.options.Width, Y: vp.options.Height})
	return camera
}

func (vp *view) See(v vertex) (frame.Point, draw.XY, bool) {
	p := vp.see(v)
	return p, vp.lens.Pixel(p), true
}

func (vp *view) Depth(p frame.Point) float64 { return vp.lens.Depth(p) }

func (vp *view) Apart(a, b frame.Point) float64 { return a.Sub(b).Length() * vp.lens.Scale }

func (vp *view) Survey() { vp.sight.NoteAll() }

func (vp *view) Edges() site.EdgeSeq { return site.Pairs(vp.d.edges()) }

func (vp *view) Tree() ([]vertex, error) {
	return vp.d.tree.Get(vp.d.Version, vp.d.Roster, vp.d.points.Ball, vp.Edges()), nil
}

// Hit finds the point as deep as the site in focus, or else as the middle.
func (vp *view) Hit(pixel draw.XY) (hit frame.Hit) {
	flat := vp.lens.Point(pixel)
	under := flat
	if focus := vp.options.Focus; len(focus) == 1 {
		if v, err := vp.d.Roster.Slot(focus[0]); err == nil {
			under = flat.Add(vp.lens.Frame[2].Scale(vp.Depth(vp.see(v))))
		}
	}
	if under.Dot(under) < 1 {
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

// Geodesic draws the image of a segment of the Klein ball. A Klein point k is the Poincaré point k / (1 + w), with w² = 1 − |k|².
func (vp *view) Geodesic(path *draw.Path, a, b frame.Point) {
	ka, kb := 2/(1+a.Dot(a)), 2/(1+b.Dot(b))
	u, v, wa, wb := a.Scale(ka), b.Scale(kb), ka-1, kb-1
	apart := u.Sub(v).Dot(u.Sub(v))
	path.Move(vp.lens.Pixel(a))
	path.Trace(draw.Curve{At: func(t float64) draw.XY {
		// The ends go slowly, where the curve leaves the rim at a right angle.
		t = t * t * (3 - 2*t)
		klein := u.Scale(1 - t).Add(v.Scale(t))
		w := math.Sqrt((1-t)*wa*wa + t*wb*wb + t*(1-t)*apart)
		return vp.lens.Pixel(klein.Scale(1 / (1 + w)))
	}}, 0, 1, vp.lens.Pixel(b))
}

// Sphere draws the outline and the equator of the Euclidean one, which may reach the rim.
func (vp *view) Sphere(path *draw.Path, corners [4]vertex) {
	a := vp.see(corners[0])
	p, q, r := vp.see(corners[1]).Sub(a), vp.see(corners[2]).Sub(a), vp.see(corners[3]).Sub(a)
	out := q.Cross(r).Scale(p.Dot(p)).Add(r.Cross(p).Scale(q.Dot(q))).Add(p.Cross(q).Scale(r.Dot(r))).Scale(0.5 / p.Dot(q.Cross(r)))
	centre, radius := a.Add(out), out.Length()
	frame.Projected(vp.lens.Pixel, centre, vp.lens.Frame[0].Scale(radius), vp.lens.Frame[1].Scale(radius)).Draw(path)
	frame.Projected(vp.lens.Pixel, centre, draw.Vec{X: radius}, draw.Vec{Y: radius}).Draw(path)
}
