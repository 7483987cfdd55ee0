package hyperbolic

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/sweep"
	"emptycircle/predicates"
)

// drawSweep draws the sweep at a stop. Inside the beach curve the Voronoi
// diagram is final, so a veil over the rest shows what is known, and the
// diagram under it need not be drawn again for each stop.
func (p *picture) drawSweep(stop site.Stop) error {
	h, steps, radius, err := p.pause(stop)
	if err != nil {
		return err
	}
	// A new site's arc has no width yet; a hair more shows it as a spike. And the last circle must be finite.
	radius = min(radius*(1+1e-7)+1e-9, 2*h.RadiusAfter(h.Steps())+40)
	pole := p.motion.After(p.frameChange(site.Anchor, site.Home))
	beach := p.canvas.Path(draw.Beach)
	p.drawBeach(beach, &pole, h.Beach(steps, radius), radius)
	veil := p.canvas.Path(draw.Veil)
	p.lens.Whole(veil)
	veil.Append(beach)
	centre := pole.Apply(draw.Point{W: 1})
	p.lens.Circle(p.canvas.Path(draw.SweepCircle), centre, radius)

	edges, triangles := h.Known(steps)
	for i := 0; i < edges && p.options.Has("edges"); i++ {
		sites, _ := h.Edge(i)
		p.lens.Join(p.canvas.Path(draw.KnownEdge), p.site(sites[0]).point, p.site(sites[1]).point)
	}
	for i := 0; i < triangles && p.options.Has("triangles"); i++ {
		t := h.Triangle(i)
		p.drawTriangle(p.canvas.Path(draw.KnownTriangle), t[0], t[1], t[2])
	}
	if stop.Step == 0 || steps == 0 {
		return nil
	}
	e := h.Done(steps - 1)
	for _, v := range e.Sites {
		if v != mesh.Infinity && p.canvas.Shows(p.site(v).pixel) {
			p.canvas.Path(draw.FocusSite).Dot(p.site(v).pixel)
		}
	}
	if e.Kind == sweep.CircleEvent {
		p.drawCircleThrough(p.canvas.Path(draw.FocusCircle), e.Sites[0], e.Sites[1], e.Sites[2])
	}
	return nil
}

func (p *picture) drawCircleThrough(path *draw.Path, a, b, c mesh.Vertex) {
	h := p.geometry.measure
	centre := p.motion.Apply(onHemisphere(h.Centre(site.Anchor, a, b, c, predicates.Fine)))
	p.lens.Circle(path, centre, h.Shape(a, b, c, predicates.Fine).Radius())
}

func (p *picture) drawBeach(path *draw.Path, pole *draw.Isometry, arcs []sweep.Arc, radius float64) {
	for i, a := range arcs {
		end := arcs[0].Start + 2*math.Pi
		if i+1 < len(arcs) {
			end = arcs[i+1].Start
		}
		// An arc may be far narrower at its tip than at its foot, so its parameter
		// is stretched there. It has a tip in each turn, and may run past the back.
		width, shore := a.Width(radius), a.Curve(radius)
		curve := draw.Curve{At: func(t float64) draw.XY {
			turn := width * math.Sinh(t)
			return p.lens.Pixel(pole.Apply(draw.FromDecay(shore.Decay(turn), a.Angle+turn)))
		}}
		from := math.Remainder(a.Start-a.Angle, 2*math.Pi)
		if i == 0 {
			path.Move(curve.At(math.Asinh(from / width)))
		}
		for left := end - a.Start; left > 0; {
			if from >= math.Pi {
				from -= 2 * math.Pi
			}
			to := min(from+left, math.Pi)
			if from < 0 {
				to = min(to, 0)
			}
			t := math.Asinh(to / width)
			path.Trace(curve, math.Asinh(from/width), t, curve.At(t))
			if to == from+left {
				break
			}
			from, left = to, left-(to-from)
		}
	}
	path.Close()
}
