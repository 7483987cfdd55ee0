package derived

// A diagram of any order as rows, ids and areas.

import (
	"math"
	"slices"

	"emptycircle/core/internal/pace"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// Voronoi returns the diagram of an order that has been checked.
func (s *Surface) Voronoi(order int) (v site.Voronoi) {
	h := s.Higher(order)
	s.survey(func() {
		v.Vertices, v.Radii = make([]float64, 0, s.Geometry.Width()*h.Vertices()), make([]float64, h.Vertices())
		for vertex := range int32(h.Vertices()) {
			pace.Pause(int(vertex))
			a, b, c := h.Circle(vertex)
			v.Vertices, v.Radii[vertex] = s.Geometry.AppendCircle(v.Vertices, a, b, c)
		}
		ideal := s.listEdges(h, &v)
		v.Cells = s.listCells(h, ideal)
	})
	return v
}

// listEdges returns the number of each end at infinity, by the edge that has it on its left.
func (s *Surface) listEdges(h *Higher, v *site.Voronoi) (ideal map[mesh.Edge]uint32) {
	m, roster := s.Sites.Mesh, s.Sites.Roster
	if a, b := m.Pair(); m.IsClosed() && m.Len() == 2 && h.Order == 1 {
		v.Edges, v.Ends = []site.ID{roster.ID(a), roster.ID(b)}, []uint32{uint32(site.None), uint32(site.None)}
	}
	ideal = map[mesh.Edge]uint32{}
	end := func(e mesh.Edge) uint32 {
		if number := h.numbers[e.Triangle()]; number != AtInfinity {
			return uint32(number)
		}
		inner, outer := h.level.Parts(e)
		ideal[e], v.Ideal = uint32(h.Vertices()+len(v.Ideal)/2), s.Geometry.(Plane).AppendIdeal(v.Ideal, inner, outer)
		return ideal[e]
	}
	room := 2 * (h.Vertices() + h.Cells())
	v.Edges, v.Ends = slices.Grow(v.Edges, room), slices.Grow(v.Ends, room)
	for e := range mesh.Edge(h.Edges()) {
		pace.Pause(int(e))
		if twin := h.Twin(e); e < twin && h.isSide(e) {
			inner, outer := h.level.Parts(e)
			v.Edges, v.Ends = append(v.Edges, roster.ID(inner), roster.ID(outer)), append(v.Ends, end(twin), end(e))
		}
	}
	return ideal
}

// listCells works in the order in which the cells lie in memory, and puts those of order 1 in the order of ids.
func (s *Surface) listCells(h *Higher, ideal map[mesh.Edge]uint32) site.Cells {
	roster, places := s.Sites.Roster, s.placesOf(h)
	c := site.Cells{Offsets: make([]uint32, h.Cells()+1), Areas: make([]float64, h.Cells())}
	var sides []Side
	for cell, place := range places {
		c.Offsets[place+1] = h.corners(cell)
	}
	for place := range places {
		c.Offsets[place+1] += c.Offsets[place]
	}
	c.Corners, c.Neighbours = make([]uint32, c.Offsets[h.Cells()]), make([]site.ID, c.Offsets[h.Cells()])
	gauge := s.newGauge(h)
	for cell, place := range places {
		pace.Pause(cell)
		sides = h.AppendSides(sides[:0], cell)
		at := c.Offsets[place]
		for i := range sides {
			side := &sides[i]
			c.Corners[at], c.Neighbours[at] = uint32(side.From), roster.ID(side.Outer)
			if side.From == AtInfinity {
				c.Corners[at] = ideal[h.Twin(side.Edge)]
			}
			at++
			if side.To == AtInfinity {
				c.Corners[at], c.Neighbours[at] = ideal[side.Edge], site.None
				at++
			}
		}
		c.Areas[place] = gauge.area(sides)
	}
	c.Sites = s.sitesOfCells(h)
	return c
}

// placesOf returns that of each cell in a result.
func (s *Surface) placesOf(h *Higher) []int32 {
	places := make([]int32, 0, h.Cells())
	if h.Order > 1 {
		for cell := range int32(h.Cells()) {
			places = append(places, cell)
		}
		return places
	}
	bySlot, count := make([]int32, s.Sites.Roster.Slots()), int32(0)
	for _, v := range s.Sites.Roster.Sites {
		bySlot[v], count = count, count+1
	}
	for v := range slots.Taken(s.Sites.Roster) {
		places = append(places, bySlot[v])
	}
	return places
}

func (s *Surface) sitesOfCells(h *Higher) []site.ID {
	if h.Order == 1 {
		return s.Sites.Roster.IDs()
	}
	ids := make([]site.ID, 0, h.Order*h.Cells())
	var own []mesh.Vertex
	for cell := range h.Cells() {
		own = h.AppendSites(own[:0], cell)
		for _, v := range own {
			// They are few, so each is put in its place as it comes.
			at, id := len(ids), s.Sites.Roster.ID(v)
			for ids = append(ids, id); at > cell*h.Order && ids[at-1] > id; at-- {
				ids[at] = ids[at-1]
			}
			ids[at] = id
		}
	}
	return ids
}

// Areas returns that of each cell of order 1, in the order of ids.
func (s *Surface) Areas() []float64 {
	h := s.Higher(1)
	areas, gauge := make([]float64, h.Cells()), s.newGauge(h)
	var sides []Side
	for cell, place := range s.placesOf(h) {
		sides = h.AppendSides(sides[:0], cell)
		areas[place] = gauge.area(sides)
	}
	return areas
}

// gauge measures the cells of one diagram.
type gauge struct {
	*Higher
	cells     predicates.Cells
	unit      float64
	bisectors []predicates.Bisector
}

func (s *Surface) newGauge(h *Higher) *gauge {
	return &gauge{Higher: h, cells: predicates.Cells{Table: s.Table}, unit: s.AreaUnit}
}

func (g *gauge) area(sides []Side) float64 {
	if len(sides) == 0 {
		// It is the only cell, or one of the two halves of a sphere.
		return g.cells.Area(nil) / float64(g.Cells())
	}
	if !g.hasFiniteArea(sides) {
		return math.Inf(1)
	}
	g.bisectors = g.bisectors[:0]
	for i := range sides {
		g.bisectors = append(g.bisectors, sides[i].Bisector)
	}
	return g.unit * g.cells.Area(g.bisectors)
}
