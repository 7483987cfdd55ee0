// Package sweep finds the hyperbolic Delaunay complex with a growing circle:
// Fortune's algorithm as Friedrich, Katzmann and Schiller carry it over in
// "Computing Voronoi diagrams in the polar-coordinate model of the hyperbolic plane".
//
// It is not for users: it is exported so that the spaces can share it. Use core.Sweep.
//
// It is independent of the mesh, and shares only the predicates with it. It runs
// once, and leaves a History from which the state at any radius can be read.
package sweep

import (
	"math"
	"slices"

	"emptycircle/core/internal/pace"
	"emptycircle/core/order"
	"emptycircle/predicates"
)

// Vertex is an index into the kernel's table of points. 0 is none.
type Vertex = predicates.Index

// Kernel gives exact signs in a conformal model.
type Kernel interface {
	Side(a, b, c Vertex) int
	InCircle(a, b, c, d Vertex) int
	// Compare is the order that breaks ties.
	Compare(a, b Vertex) int
}

// Kind says what happens at an event.
type Kind uint8

// The kinds of event.
const (
	// SiteEvent: the circle reaches a site, whose arc joins the beach curve.
	SiteEvent Kind = iota
	// CircleEvent: the middle one of three arcs vanishes at a Voronoi vertex.
	CircleEvent
	// StructureEvent: the breakpoint between two arcs crosses angle 0.
	StructureEvent
)

// never is the step at which something that lasts ends.
const never = math.MaxInt32

// event is one that has been foreseen (section 3.2).
type event struct {
	// Moment is the event radius, held exactly by the event's sites.
	predicates.Moment
	kind Kind
	// winds is what a structure event adds to its arc's winding.
	winds int8
	// arc is the one that vanishes or crosses, or a site event's place.
	arc int32
	// It is pending after as many steps as from, and until as many as to.
	from, to int32
}

// place is a site. Places are stored nearly in the order of their angles.
type place struct {
	vertex Vertex
	// rank counts the sites that the circle reaches before it.
	rank          int32
	angle, radius float64
}

type sweeper struct {
	*History
	kernel Kernel
	beach  beach
	queue  queue
	// seam holds the structure events foreseen for the first and the last breakpoint.
	seam [2]struct{ before, arc, event int32 }
}

// Run sweeps some distinct sites, in O(n log n) expected time. It is fastest if they come in a spatial order.
func Run(kernel Kernel, clock *predicates.Clock, sites []Vertex) *History {
	n := len(sites)
	h := &History{
		clock: clock, places: make([]place, n), events: make([]event, 0, 3*n), done: make([]step, 0, 2*n),
		edges: make([]edge, 0, 2*n), arcs: make([]arc, 2*n+1), triangles: make([]triangle, 0, n),
	}
	s := &sweeper{History: h, kernel: kernel, queue: queue{history: h}}
	s.beach = beach{history: h, owners: make([]uint64, n/64+1)}
	s.listSites(sites)
	// next is the first site event that is not done. Other events at the same radius come before it.
	for next := s.start(); ; {
		pace.Pause(len(h.done))
		sitesLeft, limit := next < int32(n), math.Inf(1)
		if sitesLeft {
			limit = h.events[next].High
		}
		e, pending := s.queue.first(limit)
		switch {
		case pending && (!sitesLeft || clock.Compare(&h.events[e].Moment, &h.events[next].Moment) <= 0):
			s.queue.pop()
			if h.events[e].kind == CircleEvent {
				s.closeArc(e)
			} else {
				s.crossSeam(e)
			}
		case sitesLeft:
			s.addSite(next)
			next++
		default:
			s.settleTies()
			h.finish()
			return h
		}
	}
}

// listSites makes the site events, which are known in advance: event i is that of
// rank i. Sites that come at once go by coordinates.
func (s *sweeper) listSites(sites []Vertex) {
	radii, keyed := make([]predicates.Moment, len(sites)), make([]uint64, len(sites))
	// The upper half of a float's bits is in the order of the floats.
	key := func(sinh float64) uint64 { return math.Float64bits(math.Abs(sinh)+sinh) >> 32 }
	angles, spare := make([]float64, len(sites)), make([]uint64, len(sites))
	for i, v := range sites {
		angles[i] = s.clock.Bearing(v)
		keyed[i] = uint64(angles[i]*(1<<29))<<32 | uint64(i)
	}
	for i, k := range order.ByKey(keyed, spare) {
		v := sites[uint32(k)]
		radii[i] = s.clock.AtPoint(v)
		s.places[i] = place{vertex: v, angle: angles[uint32(k)], radius: s.clock.Radius(radii[i])}
		keyed[i] = key(radii[i].Low)<<32 | uint64(i)
	}
	keyed = order.ByKey(keyed, spare)
	for _, k := range keyed {
		s.events = append(s.events, event{Moment: radii[uint32(k)], kind: SiteEvent, arc: int32(k), to: never})
	}
	// They are in the order of their lower bounds. Each run whose intervals overlap is sorted again, exactly.
	start, reach := 0, uint64(0)
	for i := range s.events {
		reach = max(reach, key(s.events[i].High))
		if i+1 < len(keyed) && reach >= keyed[i+1]>>32 {
			continue
		}
		if i > start {
			order.Sort(s.events[start:i+1], func(a, b *event) int {
				if sign := s.clock.Compare(&a.Moment, &b.Moment); sign != 0 {
					return sign
				}
				return s.kernel.Compare(a.Points[0], b.Points[0])
			})
		}
		start = i + 1
	}
	for i := range s.events {
		s.places[s.events[i].arc].rank = int32(i)
	}
}

// start handles all the sites of the least radius, and returns their number.
// There is no beach curve yet for them to split: their arcs go round in the order
// of their angles, and three or more have a Voronoi vertex at the pole.
func (s *sweeper) start() int32 {
	var ring []int32
	for i := range int32(len(s.places)) {
		if i > 0 && s.clock.Compare(&s.events[0].Moment, &s.events[i].Moment) != 0 {
			break
		}
		ring = append(ring, s.events[i].arc)
	}
	if len(ring) == 0 {
		return 0
	}
	slices.SortFunc(ring, func(a, b int32) int { return s.compareAngles(a, b, 0) })
	// Until the last of these events the beach curve is only spikes, and is left empty.
	for i := range int32(len(ring) - 1) {
		s.record(i)
	}
	arcs := make([]int32, len(ring))
	for i, p := range ring {
		arcs[i] = s.beach.insertAfter(s.beach.last(), ownArc(p), p, 0)
	}
	switch len(ring) {
	case 1:
	case 2:
		s.openEdge(arcs[0], arcs[1])
	default:
		s.fillRing(arcs)
	}
	for _, a := range arcs {
		s.beach.rekey(a)
	}
	// The breakpoint between the last and the first is half way between them.
	if first, last := s.places[ring[0]], s.places[ring[len(ring)-1]]; len(ring) > 1 && first.angle+last.angle < 2*math.Pi {
		s.beach.rotate(arcs[0], 1)
		s.arcs[arcs[0]].bornWinding = 1
	}
	s.record(int32(len(ring) - 1))
	return int32(len(ring))
}

// fillRing makes the first sites a fan of triangles, whose outer edges start to grow.
func (s *sweeper) fillRing(arcs []int32) {
	hub := s.vertexOf(arcs[0])
	spoke := s.newEdge(hub, s.vertexOf(arcs[1]))
	s.arcs[arcs[1]].trace = spoke
	spoke ^= 1
	for i := 2; i < len(arcs); i++ {
		b, c := s.vertexOf(arcs[i-1]), s.vertexOf(arcs[i])
		outer, next := s.newEdge(b, c), s.newEdge(hub, c)
		s.arcs[arcs[i]].trace = outer
		s.newTriangle(&s.events[0].Moment, [3]Vertex{hub, b, c}, spoke, outer^1, next)
		spoke = next ^ 1
	}
	s.arcs[arcs[0]].trace = spoke
}

func (s *sweeper) vertexOf(a int32) Vertex { return s.arcs[a].vertex }

// openEdge starts the Voronoi edge that grows both ways from the start of the arc a and that of b.
func (s *sweeper) openEdge(a, b int32) {
	end := s.newEdge(s.vertexOf(a), s.vertexOf(b))
	s.arcs[b].trace, s.arcs[a].trace = end, end^1
}

// addSite handles a site event: the new arc splits the one above its site.
func (s *sweeper) addSite(e int32) {
	p := s.events[e].arc
	a, winding := s.arcAbove(p)
	alone := s.arcs[a].next == a
	added := s.beach.insertAfter(a, ownArc(p), p, winding)
	rest := a
	if !alone {
		rest = s.beach.insertAfter(added, added+1, s.arcs[a].place, s.arcs[a].winding)
	}
	s.openEdge(rest, added)
	switch {
	case alone:
		// Both breakpoints are at the new site, so the first must not count a turn less.
		s.wrapNew(added)
		s.arcs[added].winding, s.arcs[added].bornWinding = 0, 0
	case winding > 0:
		// A site before the first breakpoint splits the last arc, and its breakpoints come first.
		s.wrapNew(added, rest)
	}
	s.beach.rekey(added)
	s.beach.rekey(rest)
	s.foresee(a)
	s.foresee(rest)
	s.record(e)
}

// wrapNew takes arcs that have just been added at the end of the beach curve to its start.
func (s *sweeper) wrapNew(arcs ...int32) {
	for _, a := range slices.Backward(arcs) {
		s.beach.rotate(a, -1)
		s.arcs[a].bornWinding--
	}
}

// closeArc handles a circle event: an arc vanishes at a Voronoi vertex.
func (s *sweeper) closeArc(e int32) {
	b := s.events[e].arc
	a, c := s.arcs[b].prev, s.arcs[b].next
	u, v, w := s.vertexOf(a), s.vertexOf(b), s.vertexOf(c)
	end := s.newEdge(u, w)
	s.newTriangle(&s.events[e].Moment, [3]Vertex{u, w, v}, end^1, s.arcs[c].trace, s.arcs[b].trace)
	s.arcs[c].trace = end
	s.beach.remove(b)
	s.beach.rekey(c)
	s.foresee(a)
	s.foresee(c)
	s.record(e)
}

// crossSeam handles a structure event.
func (s *sweeper) crossSeam(e int32) {
	s.beach.rotate(s.events[e].arc, s.events[e].winds)
	s.record(e)
}

// foresee replaces the circle event of an arc. Its two breakpoints converge if
// the three sites turn right, and meet if they have a circle. That tells true events from false, in place of the test of Lemma 12.
func (s *sweeper) foresee(b int32) {
	s.cancel(&s.arcs[b].event)
	u, v, w := s.vertexOf(s.arcs[b].prev), s.vertexOf(b), s.vertexOf(s.arcs[b].next)
	if u == w || s.kernel.Side(u, v, w) >= 0 {
		return
	}
	if sign, _ := s.clock.IsHyperbolic(u, v, w); sign > 0 {
		s.arcs[b].event = s.schedule(event{Moment: s.clock.AtCircle(u, v, w), kind: CircleEvent, arc: b})
	}
}

// watchSeam foresees when the first breakpoint falls below angle 0, and when the last passes 2π.
func (s *sweeper) watchSeam() {
	for side, a := range [2]int32{s.beach.first, s.beach.last()} {
		watched, before := &s.seam[side], s.arcs[a].prev
		if a == before || (watched.arc == a && watched.before == before) {
			continue
		}
		s.cancel(&watched.event)
		watched.arc, watched.before = a, before
		// A breakpoint moves away from its anchor, and stays within half a turn of it.
		anchor, winding, forwards := s.beach.anchor(a)
		movesToSeam := forwards == (side == 1)
		canReachIt := winding == 0 && (s.places[anchor].angle > math.Pi) == forwards
		if !movesToSeam || !canReachIt {
			continue
		}
		if radius, meets := s.clock.AtAxis(s.vertexOf(before), s.vertexOf(a)); meets {
			watched.event = s.schedule(event{Moment: radius, kind: StructureEvent, arc: a, winds: int8(1 - 2*side)})
		}
	}
}

func (s *sweeper) schedule(e event) int32 {
	e.from, e.to = s.now(), never
	s.events = append(s.events, e)
	s.queue.push(int32(len(s.events) - 1))
	return int32(len(s.events) - 1)
}

// cancel withdraws an event, if there is one. Event 0 is a site's, so 0 can mean none.
func (s *sweeper) cancel(e *int32) {
	if *e != 0 {
		s.events[*e].to = min(s.events[*e].to, s.now())
	}
	*e = 0
}

// record ends the step that handled an event.
func (s *sweeper) record(e int32) {
	s.events[e].to = s.now()
	if s.beach.first != 0 {
		s.watchSeam()
	}
	s.done = append(s.done, step{event: e, firstArc: s.beach.first, edges: int32(len(s.edges)), triangles: int32(len(s.triangles))})
}
