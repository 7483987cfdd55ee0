package hyperbolic

// A view of what the sweep has found. Its shapes come from the sweep's history alone.
// The mesh only says which sites are in sight, and what colours their cells have.

import (
	"iter"
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/sweep"
)

type sweptView struct {
	// The interfaces pass on the camera and the curves, and none of the further lists of the whole diagram.
	frame.View
	frame.Surface
	frame.Scaled
	whole   *view
	history *sweep.History
	steps   int
	isStep  bool
	radius  float64
	// pole is the motion from the pole's frame to the view's.
	pole  draw.Isometry
	front *front
	// places holds that of each corner of the front that has been needed, or the zero point.
	places []draw.Point
}

func (vp *view) Found(stop site.Stop) (frame.Swept, error) {
	h, steps, radius, err := vp.d.pause(stop)
	if err != nil {
		return nil, err
	}
	s := &sweptView{View: vp, Surface: vp, Scaled: vp, whole: vp, history: h, steps: steps, isStep: stop.Step > 0 && steps > 0}
	// A new site's arc has no width yet; a hair more shows it as a spike. And the last circle must be finite.
	s.radius = min(radius*(1+1e-7)+1e-9, 2*h.RadiusAfter(h.Steps())+40)
	s.pole = vp.motion.After(vp.d.frameChange(site.Anchor, site.Home))
	s.front = vp.d.newFront(h, pastTies(h, steps), s.radius)
	s.places = make([]draw.Point, s.front.triangles+len(s.front.arcs))
	return s, nil
}

// pastTies returns the first number of steps, from some on, that leaves no circle event of the same radius undone.
// Among cocircular sites the edges and the vertices fit together only when all are found.
func pastTies(h *sweep.History, steps int) int {
	past := steps
	for i := steps; steps > 0 && i < h.Steps() && h.Done(i).Radius <= h.RadiusAfter(steps)*(1+1e-9); i++ {
		if h.Done(i).Kind == sweep.CircleEvent {
			past = i + 1
		}
	}
	return past
}

func (s *sweptView) Event() (sites []mesh.Vertex, isCircleEvent bool) {
	if !s.isStep {
		return nil, false
	}
	e := s.history.Done(s.steps - 1)
	return slices.DeleteFunc(e.Sites[:], func(v mesh.Vertex) bool { return v == mesh.Infinity }), e.Kind == sweep.CircleEvent
}

func (s *sweptView) Edges() site.EdgeSeq {
	return s.whole.sight.Roomy(func(yield func(a, b mesh.Vertex) bool) {
		known, _ := s.history.Known(s.steps)
		for i := range known {
			if sites, _ := s.history.Edge(i); !yield(sites[0], sites[1]) {
				return
			}
		}
	})
}

func (s *sweptView) Triangles() iter.Seq[frame.Corners] {
	return func(yield func(frame.Corners) bool) {
		_, known := s.history.Known(s.steps)
		for i := range known {
			if t := s.history.Triangle(i); s.whole.sight.AreRoomy(t[:]...) && !yield(t) {
				return
			}
		}
	}
}

// Tree returns those of its edges that the sweep has found.
func (s *sweptView) Tree() (found []mesh.Vertex, err error) {
	known := map[[2]mesh.Vertex]bool{}
	for a, b := range s.Edges() {
		known[[2]mesh.Vertex{min(a, b), max(a, b)}] = true
	}
	all, err := s.whole.Tree()
	for a, b := range site.Pairs(all) {
		if known[[2]mesh.Vertex{min(a, b), max(a, b)}] {
			found = append(found, a, b)
		}
	}
	return found, err
}

// place returns where a corner of the front is.
func (s *sweptView) place(corner int) draw.Point {
	if s.places[corner] != (draw.Point{}) {
		return s.places[corner]
	}
	if arc := corner - s.front.triangles; arc >= 0 {
		distance := s.history.Distance(s.front.before(arc), s.front.arcs[arc], s.radius)
		s.places[corner] = s.pole.Apply(draw.FromPolar(distance, s.front.arcs[arc].Start))
	} else {
		s.places[corner] = s.whole.vertex(s.history.Triangle(corner))
	}
	return s.places[corner]
}

// Bisectors end at the beach curve where they are still growing.
func (s *sweptView) Bisectors(keeps frame.Parting) iter.Seq2[frame.Point, frame.Point] {
	return func(yield func(from, to frame.Point) bool) {
		for i := range s.front.edges {
			sites, ends := s.front.edge(i)
			if s.whole.sight.AreRoomy(sites[:]...) && keeps(sites[0], sites[1]) && !yield(toFrame(s.place(ends[0])), toFrame(s.place(ends[1]))) {
				return
			}
		}
	}
}

// Cell outlines the part of a site's cell that lies inside the beach curve.
func (s *sweptView) Cell(path *draw.Path, v mesh.Vertex) {
	sides := s.front.outline(v)
	if len(sides) == 0 {
		return
	}
	path.Move(s.whole.lens.Pixel(s.place(sides[0].from)))
	for _, side := range sides {
		if side.isArc {
			s.traceArc(path, side.from-s.front.triangles)
		} else {
			s.whole.lens.Geodesic(path, s.place(side.from), s.place(side.to))
		}
	}
	path.Close()
}

func (s *sweptView) SweepCircle(path *draw.Path) {
	s.whole.lens.Circle(path, s.pole.Apply(draw.Point{W: 1}), s.radius)
}

// sectorArcs is the most arcs in one outline, which a filled path cannot be cut within.
const sectorArcs = 8192

func (s *sweptView) Beach(path *draw.Path) {
	for first := 0; first < len(s.front.arcs); first += sectorArcs {
		s.traceSector(path, first)
	}
}

// traceSector draws a run of arcs as an outline, and returns the number of the arc after it.
func (s *sweptView) traceSector(path *draw.Path, first int) (next int) {
	path.Move(s.whole.lens.Pixel(s.place(s.front.triangles + first)))
	next = min(first+sectorArcs, len(s.front.arcs))
	for i := first; i < next; i++ {
		s.traceArc(path, i)
	}
	return next % len(s.front.arcs)
}

func (s *sweptView) Beyond(path, beach *draw.Path) {
	arcs, lens := s.front.arcs, s.whole.lens
	if len(arcs) <= sectorArcs {
		lens.Whole(path)
		path.Append(beach)
		return
	}
	// Each sector within the curve is taken from the same sector within the rim.
	centre := s.pole.Apply(draw.Point{W: 1})
	rim := func(angle float64) draw.Point { return s.pole.Apply(draw.OnRim(angle)) }
	for first := 0; first < len(arcs); first += sectorArcs {
		next := s.traceSector(path, first)
		start, end := arcs[first].Start, arcs[next].Start
		if next == 0 {
			end += 2 * math.Pi
		}
		lens.Geodesic(path, s.place(s.front.triangles+next), centre)
		lens.Geodesic(path, centre, rim(start))
		lens.Rim(path, rim(start), rim((start+end)/2))
		lens.Rim(path, rim((start+end)/2), rim(end))
		lens.Geodesic(path, rim(end), centre)
		lens.Geodesic(path, centre, s.place(s.front.triangles+first))
		path.Close()
	}
}

// traceArc draws an arc of the beach curve from the pen, which is at its start.
func (s *sweptView) traceArc(path *draw.Path, i int) {
	arcs, lens := s.front.arcs, s.whole.lens
	a, next := arcs[i], (i+1)%len(arcs)
	span := arcs[next].Start - a.Start
	if next == 0 {
		span += 2 * math.Pi
	}
	// An arc may be far narrower at its tip than at its foot, so its parameter is stretched there.
	width, beach := a.Width(s.radius), a.Curve(s.radius)
	parameter := func(turn float64) float64 { return math.Asinh(turn / width) }
	curve := draw.Curve{At: func(t float64) draw.XY {
		turn := width * math.Sinh(t)
		return lens.Pixel(s.pole.Apply(draw.FromDecay(beach.Decay(turn), a.Angle+turn)))
	}}
	// Its end may miss the breakpoint, as the curve is steep and the angle rounded. But it is on the same ray from the pole.
	// Turns are from the site's angle. The arc is cut at its tip, where that is 0, and at its back, where it is ±π.
	from := math.Remainder(a.Start-a.Angle, 2*math.Pi)
	for {
		if from >= math.Pi {
			from -= 2 * math.Pi
		}
		cut := math.Pi
		if from < 0 {
			cut = 0
		}
		to := parameter(min(from+span, cut))
		path.Trace(curve, parameter(from), to, curve.At(to))
		if !(from+span > cut) {
			return
		}
		from, span = cut, span-(cut-from)
	}
}
