package planes

import "emptycircle/core/mesh"

// trace is an edge of a plane's triangulation, with the sites off the plane from which to follow it and its twin.
// Each makes a triangle with the edge. They are one site, or the two of a crossing that is already reported.
// From a vertex there is nothing ahead, and the edge is not marked until its turn comes: a crossing may meet it sooner.
type trace struct {
	edge        mesh.Edge
	ahead, back mesh.Vertex
}

// agenda holds the traces yet to be followed. It finishes one district of sites, which are
// stored in a spatial order, before the next, so that their part of both meshes stays in the cache.
type agenda struct {
	// current holds those of one district, and waiting those of the others.
	district int
	current  []trace
	waiting  [][]trace
	// open lists the districts that have some waiting.
	open []int
}

const districtBits = 10

func newAgenda(slots int) agenda { return agenda{waiting: make([][]trace, slots>>districtBits+1)} }

func (a *agenda) isEmpty() bool { return len(a.current)+len(a.open) == 0 }

func (a *agenda) push(t trace, near mesh.Vertex) {
	district := int(near >> districtBits)
	if district == a.district {
		a.current = append(a.current, t)
		return
	}
	if a.waiting[district] == nil {
		a.open = append(a.open, district)
	}
	a.waiting[district] = append(a.waiting[district], t)
}

func (a *agenda) pop() trace {
	if len(a.current) == 0 {
		a.district, a.open = a.open[0], a.open[1:]
		a.current, a.waiting[a.district] = append(a.current, a.waiting[a.district]...), nil
	}
	t := a.current[len(a.current)-1]
	a.current = a.current[:len(a.current)-1]
	return t
}
