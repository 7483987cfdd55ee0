package ball

import (
	"cmp"
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/check"
	"emptycircle/core/site"
)

// Repertoire lists the views and layers of the diagram. Past three dimensions there are none.
func (d *Diagram) Repertoire() draw.Repertoire {
	if d.points.Dimension > 3 {
		return draw.Repertoire{}
	}
	return draw.Repertoire{
		Views:         []string{"solid"},
		Layers:        []string{"edges", "tree", "graticule", "sites", "labels"},
		DefaultLayers: []string{"edges", "graticule", "sites"},
	}
}

// picture is one frame being drawn. The camera's centre is in the slot site.Anchor.
type picture struct {
	*Diagram
	*draw.Canvas
	lens *draw.Solid
}

func (d *Diagram) newPicture(o draw.Options) (*picture, error) {
	if d.points.Dimension > 3 {
		return nil, fault.New(fault.Unsupported, "a ball of %d dimensions cannot be drawn. Use extract or counts.", d.points.Dimension)
	}
	o, err := d.Repertoire().Resolve(o)
	if err != nil {
		return nil, err
	}
	if o.Camera == nil {
		o.Camera = d.cameras.Get(d.Version, o, d.fit)
	}
	if o.Camera.Centre == nil {
		o.Camera.Centre = []float64{0, 0, 0}
	}
	if err := site.CheckPoint(d.points, o.Camera.Centre); err != nil {
		return nil, err
	}
	d.points.Set(site.Anchor, o.Camera.Centre)
	return &picture{d, draw.NewCanvas(o), draw.NewSolid(o, draw.Vec{}, 1)}, nil
}

func (p *picture) vector(v vertex) draw.Vec {
	row := p.points.Row(v)
	return draw.Vec{X: row[0], Y: row[1], Z: row[2]}
}

// translate applies to z the isometry that takes a to the origin, given 1 − |a|² and 1 − |z|².
func translate(a, z draw.Vec, wa, wz float64) draw.Vec {
	step := z.Sub(a)
	return step.Scale(wa).Sub(a.Scale(step.Dot(step))).Scale(1 / (step.Dot(step) + wa*wz))
}

// see returns where a site is once the camera's centre has been moved to the origin.
func (p *picture) see(v vertex) draw.Vec {
	return translate(p.vector(site.Anchor), p.vector(v), p.points.Weights[site.Anchor], p.points.Weights[v])
}

// row undoes see.
func (p *picture) row(z draw.Vec) []float64 {
	z = translate(p.vector(site.Anchor).Scale(-1), z, p.points.Weights[site.Anchor], 1-z.Dot(z))
	return p.points.pullInside([]float64{z.X, z.Y, z.Z})
}

// depth returns the step from the back of the ball, as an ink's offset.
func (p *picture) depth(z draw.Vec) draw.Ink {
	return draw.Ink(min(max((p.lens.Depth(z)*0.75+0.5)*draw.Depths, 0), draw.Depths-1))
}

// SVG draws the diagram.
func (d *Diagram) SVG(o draw.Options) (string, error) {
	p, err := d.newPicture(o)
	if err != nil {
		return "", err
	}
	p.circle(p.Path(draw.Ground), p.lens.Frame[0], p.lens.Frame[1])
	p.circle(p.Path(draw.Rim), p.lens.Frame[0], p.lens.Frame[1])
	if x, y, z := (draw.Vec{X: 1}), (draw.Vec{Y: 1}), (draw.Vec{Z: 1}); p.Has("graticule") {
		p.circle(p.Path(draw.Graticule), x, y)
		p.circle(p.Path(draw.Graticule), y, z)
		p.circle(p.Path(draw.Graticule), z, x)
	}
	seen, dots, labels := make([]draw.Vec, d.Roster.Slots()), p.Has("sites"), p.Has("labels")
	for id, v := range d.Roster.Sites {
		if seen[v] = p.see(v); dots {
			p.DeepSite(p.lens.Pixel(seen[v]), p.depth(seen[v]), d.Len() > 1500)
		}
		if labels {
			p.Name(p.lens.Pixel(seen[v]), id, d.Label(id))
		}
	}
	if p.Has("edges") {
		// A crowd is drawn only where its edges are long.
		least := p.Detail * max(1, math.Cbrt(float64(d.Len()))/2) / p.lens.Scale
		for a, b := range site.Pairs(d.edges()) {
			if seen[a].Sub(seen[b]).Length() >= least {
				p.geodesic(p.Path(draw.DeepEdge+p.depth(seen[a].Add(seen[b]).Scale(0.5))), seen[a], seen[b])
			}
		}
	}
	if p.Has("tree") {
		for a, b := range site.Pairs(d.tree.Get(d.Version, d.Roster, d.points.Ball, site.Pairs(d.edges()))) {
			p.geodesic(p.Path(draw.TreeEdge), seen[a], seen[b])
		}
	}
	return p.Finish("A complex in the Poincaré ball")
}

func (p *picture) circle(path *draw.Path, u, v draw.Vec) {
	path.Loop(draw.Curve{At: func(t float64) draw.XY { return p.lens.Pixel(u.Scale(math.Cos(t)).Add(v.Scale(math.Sin(t)))) }})
}

// geodesic draws the image of a segment of the Klein ball.
func (p *picture) geodesic(path *draw.Path, a, b draw.Vec) {
	ka, kb := 2/(1+a.Dot(a)), 2/(1+b.Dot(b))
	u, v, wa, wb := a.Scale(ka), b.Scale(kb), ka-1, kb-1
	apart := u.Sub(v).Dot(u.Sub(v))
	path.Move(p.lens.Pixel(a))
	path.Trace(draw.Curve{At: func(t float64) draw.XY {
		// The ends go slowly, where the curve leaves the rim at a right angle.
		t = t * t * (3 - 2*t)
		return p.lens.Pixel(u.Scale(1 - t).Add(v.Scale(t)).Scale(1 / (1 + math.Sqrt((1-t)*wa*wa+t*wb*wb+t*(1-t)*apart))))
	}}, 0, 1, p.lens.Pixel(b))
}

// Pixel says where a site is in the picture that the options describe, if it is in sight.
func (d *Diagram) Pixel(o draw.Options, id site.ID) (pixel draw.XY, shows bool, err error) {
	v, unknown := d.Roster.Slot(id)
	p, err := d.newPicture(o)
	if err = cmp.Or(unknown, err); err != nil {
		return pixel, false, err
	}
	pixel = p.lens.Pixel(p.see(v))
	return pixel, p.Shows(pixel), nil
}

// Pick says what is under a pixel. Its point is as deep as the site in focus, or else as the middle.
func (d *Diagram) Pick(o draw.Options, pixel draw.XY) (draw.Pick, error) {
	if err := check.Pixel(pixel); err != nil {
		return draw.Pick{}, err
	}
	p, err := d.newPicture(o)
	if err != nil {
		return draw.Pick{}, err
	}
	pick, at := draw.Pick{Site: site.None}, p.lens.Point(pixel)
	best, least := infinity, math.Inf(1)
	for id, v := range d.Roster.Sites {
		// Of sites that overlap, the nearer wins.
		if apart := p.lens.Pixel(p.see(v)).Sub(pixel).Length() - 2*p.lens.Depth(p.see(v)); apart < least {
			best, least = v, apart
		}
		if len(o.Focus) == 1 && id == o.Focus[0] {
			at = at.Add(p.lens.Frame[2].Scale(p.lens.Depth(p.see(v))))
		}
	}
	if at.Dot(at) < 1 {
		pick.Point = p.row(at)
	}
	if best == infinity || p.lens.Point(pixel).Length() > 1.05 {
		return pick, nil
	}
	pick.Site, pick.Row, pick.Pixel = d.Roster.ID(best), d.points.AppendRow(nil, best), p.lens.Pixel(p.see(best))
	pick.Label, pick.Room, pick.Distance = d.Label(pick.Site), 4*p.lens.Scale/math.Sqrt(float64(d.Len())), math.Inf(1)
	if pick.Point != nil {
		d.points.Set(site.Query, pick.Point)
		pick.Distance = d.points.Distance(site.Query, best)
	}
	for a, b := range site.Pairs(d.edges()) {
		if a == best || b == best {
			p.geodesic(p.Path(draw.FocusCircle), p.see(a), p.see(b))
		}
	}
	if p.Shows(pick.Pixel) {
		p.Path(draw.FocusSite).Dot(pick.Pixel)
	}
	pick.Overlay = p.Canvas.SVG("")
	return pick, nil
}

// Travel returns the camera after a gesture, which turns the ball or, if it slides, moves it by an isometry.
func (d *Diagram) Travel(o draw.Options, g draw.Gesture) (draw.Camera, error) {
	p, err := d.newPicture(o)
	if err != nil {
		return draw.Camera{}, err
	}
	camera := *p.Camera
	moves, err := g.Prepare(camera.Zoom)
	if !moves {
		return camera, err
	}
	if step := p.lens.Point(g.From).Sub(p.lens.Point(g.To)); g.Slide {
		camera.Centre, g.To = p.row(step.Scale(min(1, 0.9/step.Length()))), g.From
	}
	camera.Drag(g, draw.XY{X: p.Width, Y: p.Height})
	return camera, nil
}
