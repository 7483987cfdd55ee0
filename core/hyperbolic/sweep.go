package hyperbolic

import (
	"math"
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/sweep"
	"emptycircle/predicates"
)

// sweepCache keeps the history of the sweep until the sites change, so that scrubbing only reads it.
type sweepCache struct {
	history *sweep.History
	version int
	// vertices holds the Voronoi vertices of the first triangles.
	vertices []float64
}

// pause returns the history, how many of its steps are done at a stop, and the radius at curvature −1.
func (d *Diagram) pause(stop site.Stop) (h *sweep.History, steps int, radius float64, err error) {
	if !(stop.Radius >= 0) || stop.Step < 0 {
		code := fault.Outside
		if math.IsNaN(stop.Radius) {
			code = fault.NotFinite
		}
		return nil, 0, 0, fault.New(code, "a sweep stops at a radius of 0 or more, or after a whole number of steps.")
	}
	if d.swept.history == nil || d.swept.version != d.Version {
		d.swept = sweepCache{version: d.Version}
		vertices := make([]mesh.Vertex, 0, d.Len())
		for v := range mesh.Vertex(d.Roster.Slots()) {
			if d.Roster.ID(v) != site.None {
				vertices = append(vertices, v)
			}
		}
		d.swept.history = sweep.Run(d.geometry.model, predicates.NewClock(d.geometry.measure, site.Home), vertices)
	}
	if h = d.swept.history; stop.Step > 0 {
		steps = min(stop.Step, h.Steps())
		return h, steps, h.RadiusAfter(steps), nil
	}
	radius = stop.Radius / d.geometry.lengthUnit
	return h, h.StepsWithin(radius), radius, nil
}

// Sweep runs the sweep circle about the origin, or (0, 1) in a half-plane, and returns its state at a stop.
func (d *Diagram) Sweep(stop site.Stop) (site.Sweep, error) {
	h, steps, radius, err := d.pause(stop)
	if err != nil {
		return site.Sweep{}, err
	}
	unit := d.geometry.lengthUnit
	s := site.Sweep{Radius: radius * unit, Steps: h.Steps(), LastRadius: h.RadiusAfter(h.Steps()) * unit}
	pending := h.Pending(steps)
	total := steps + len(pending)
	s.Events = site.Events{Done: steps, Kinds: make([]uint32, 0, total), Radii: make([]float64, 0, total), Sites: make([]site.ID, 0, 3*total)}
	add := func(e sweep.Event) {
		s.Events.Kinds, s.Events.Radii = append(s.Events.Kinds, uint32(e.Kind)), append(s.Events.Radii, e.Radius*unit)
		s.Events.Sites = append(s.Events.Sites, d.Roster.ID(e.Sites[0]), d.Roster.ID(e.Sites[1]), d.Roster.ID(e.Sites[2]))
	}
	for i := range steps {
		add(h.Done(i))
	}
	for _, e := range pending {
		add(e)
	}
	if stop.EventsOnly {
		return s, nil
	}
	edges, triangles := h.Known(steps)
	s.Edges, s.Ends, s.Triangles = make([]site.ID, 0, 2*edges), make([]uint32, 0, 2*edges), make([]site.ID, 0, 3*triangles)
	for i := range triangles {
		t := h.Triangle(i)
		s.Triangles = append(s.Triangles, d.Roster.ID(t[0]), d.Roster.ID(t[1]), d.Roster.ID(t[2]))
		if len(d.swept.vertices) == 2*i {
			x, y := d.centre(t[0], t[1], t[2], d.geometry.measure.Shape(t[0], t[1], t[2], predicates.Coarse).Radius())
			d.swept.vertices = append(d.swept.vertices, x, y)
		}
	}
	s.Vertices = slices.Clone(d.swept.vertices[:2*triangles])
	front := d.newFront(h, steps, radius)
	for i := range edges {
		sites, corners := front.edge(i)
		s.Edges = append(s.Edges, d.Roster.ID(sites[0]), d.Roster.ID(sites[1]))
		s.Ends = append(s.Ends, uint32(corners[0]), uint32(corners[1]))
	}
	count := len(front.arcs)
	s.Beach = site.Beach{Angles: make([]float64, count), Sites: make([]site.ID, count), Distances: make([]float64, count)}
	for i, a := range front.arcs {
		s.Beach.Angles[i], s.Beach.Sites[i] = a.Start, d.Roster.ID(a.Site)
		s.Beach.Distances[i] = h.Distance(front.before(i), a, radius) * unit
	}
	return s, nil
}

// centre returns the row at the centre of a triangle's circle, given roughly its radius.
func (d *Diagram) centre(a, b, c mesh.Vertex, radius float64) (x, y float64) {
	anchor := d.geometry.anchorFor(a, radius)
	return d.geometry.place(anchor, d.geometry.measure.Centre(anchor, a, b, c, predicates.Fine))
}
