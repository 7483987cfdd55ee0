package site

// Stop says where a sweep is to pause.
type Stop struct {
	// Radius is that of the sweep circle; events at it are done. +Inf is the end.
	Radius float64
	// Step, if it is not 0, is the number of events to do instead.
	Step int
	// EventsOnly leaves the simplices and the beach curve out of the result.
	EventsOnly bool
}

// Sweep is the state of a sweep.
type Sweep struct {
	Radius float64
	// Steps is the number of events in the whole sweep, and LastRadius the radius of the last.
	Steps      int
	LastRadius float64
	// Edges and Triangles are those known so far, in the order found.
	Edges, Triangles []ID
	// Vertices holds the Voronoi vertex of each triangle.
	Vertices []float64
	// Ends holds the two ends of each edge's Voronoi edge, as in Voronoi: a vertex
	// or, numbered on from them, the start of a beach arc where it is still growing.
	Ends   []uint32
	Beach  Beach
	Events Events
}

// Beach lists the arcs of the beach curve. The last runs across angle 0.
type Beach struct {
	// Angles never decrease, from 0 to 2π. With Distances from the pole, they say where each arc starts.
	Angles, Distances []float64
	Sites             []ID
}

// Events lists the events that are done, then those that are pending.
type Events struct {
	Done int
	// Kinds holds 0 for a site event, 1 for a circle event and 2 for a structure event.
	Kinds []uint32
	Radii []float64
	// Sites holds three for each event, filled up with None.
	Sites []ID
}
