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
	p.drawBeach(&pole, h.Beach(steps, radius), radius)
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

// sectorArcs is the most arcs in one outline, which a path cannot be cut within.
const sectorArcs = 8192

// drawBeach draws the beach curve, and the veil outside it.
func (p *picture) drawBeach(pole *draw.Isometry, arcs []sweep.Arc, radius float64) {
	beach, veil := p.canvas.Path(draw.Beach), p.canvas.Path(draw.Veil)
	if len(arcs) <= sectorArcs {
		if len(arcs) > 0 {
			p.drawArcs(beach, pole, arcs, arcs[0].Start+2*math.Pi, radius)
			beach.Close()
		}
		p.lens.Whole(veil)
		veil.Append(beach)
		return
	}
	centre := pole.Apply(draw.Point{W: 1})
	rim := func(angle float64) draw.Point { return pole.Apply(draw.OnRim(angle)) }
	for first := 0; first < len(arcs); first += sectorArcs {
		next := min(first+sectorArcs, len(arcs))
		start, end := arcs[first].Start, arcs[0].Start+2*math.Pi
		if next < len(arcs) {
			end = arcs[next].Start
		}
		p.drawArcs(beach, pole, arcs[first:next], end, radius)
		// By the even-odd rule, the sector within the curve is taken from the sector within the rim.
		from, to := p.drawArcs(veil, pole, arcs[first:next], end, radius)
		p.lens.Geodesic(veil, to, centre)
		p.lens.Geodesic(veil, centre, rim(start))
		p.lens.Rim(veil, rim(start), rim((start+end)/2))
		p.lens.Rim(veil, rim((start+end)/2), rim(end))
		p.lens.Geodesic(veil, rim(end), centre)
		p.lens.Geodesic(veil, centre, from)
		veil.Close()
	}
}

// drawArcs draws a run of arcs as far as an angle, and returns its two ends.
func (p *picture) drawArcs(path *draw.Path, pole *draw.Isometry, arcs []sweep.Arc, until, radius float64) (first, last draw.Point) {
	for i, a := range arcs {
		end := until
		if i+1 < len(arcs) {
			end = arcs[i+1].Start
		}
		// An arc may be far narrower at its tip than at its foot, so its parameter
		// is stretched there. It has a tip in each turn, and may run past the back.
		width, shore := a.Width(radius), a.Curve(radius)
		point := func(t float64) draw.Point {
			turn := width * math.Sinh(t)
			return pole.Apply(draw.FromDecay(shore.Decay(turn), a.Angle+turn))
		}
		curve := draw.Curve{At: func(t float64) draw.XY { return p.lens.Pixel(point(t)) }}
		from := math.Remainder(a.Start-a.Angle, 2*math.Pi)
		if i == 0 {
			first = point(math.Asinh(from / width))
			last = first
			path.Move(p.lens.Pixel(first))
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
			last = point(t)
			path.Trace(curve, math.Asinh(from/width), t, p.lens.Pixel(last))
			if to == from+left {
				break
			}
			from, left = to, left-(to-from)
		}
	}
	return first, last
}
