package sphere

import (
	"emptycircle/core/internal/pace"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// Voronoi returns the Voronoi diagram. With two sites the one edge is a whole
// great circle, and its ends are site.None. A hidden site has no corners and no area.
func (d *Diagram) Voronoi() (v site.Voronoi, _ error) {
	d.geometry.Survey(func() { v = d.voronoi() })
	return v, nil
}

func (d *Diagram) voronoi() site.Voronoi {
	counts := d.Counts()
	v := site.Voronoi{
		Vertices: make([]float64, 0, d.geometry.Width()*counts[2]), Radii: make([]float64, 0, counts[2]),
		Edges: make([]site.ID, 0, 2*counts[1]), Ends: make([]uint32, 0, 2*counts[1]),
	}
	numbers := make([]uint32, d.Mesh.Slots())
	for t := range mesh.Triangle(d.Mesh.Slots()) {
		pace.Pause(int(t))
		if !d.Mesh.IsGhost(t) {
			centre, radius := d.geometry.Cap(d.Mesh.Corners(t))
			numbers[t] = uint32(len(v.Radii))
			v.Vertices, v.Radii = d.geometry.appendPoint(v.Vertices, centre), append(v.Radii, radius)
		}
	}
	corners := make([]uint32, d.Roster.Slots())
	for e := range d.halfEdges {
		a, b := d.Mesh.Origin(e), d.Mesh.Target(e)
		corners[a]++
		corners[b]++
		right, left := numbers[d.Mesh.Twin(e).Triangle()], numbers[e.Triangle()]
		v.Edges, v.Ends = append(v.Edges, d.Roster.ID(a), d.Roster.ID(b)), append(v.Ends, right, left)
	}
	if a, b := d.Mesh.Pair(); d.Mesh.Len() == 2 {
		v.Edges, v.Ends = append(v.Edges, d.Roster.ID(a), d.Roster.ID(b)), append(v.Ends, uint32(site.None), uint32(site.None))
	}
	v.Cells = d.voronoiCells(numbers, corners)
	return v
}

// voronoiCells lists the cells, given the number of each triangle's Voronoi vertex and, by slot, how many corners each has.
func (d *Diagram) voronoiCells(numbers, corners []uint32) site.Cells {
	c, starts := slots.LayCells(d.Roster, corners), corners
	for s := range slots.Taken(d.Roster) {
		if d.hull.hides(s) {
			continue
		}
		at := starts[s]
		for e := range d.Mesh.Around(s) {
			c.Corners[at], c.Neighbours[at] = numbers[d.Mesh.Twin(e).Triangle()], d.Roster.ID(d.Mesh.Target(e))
			at++
		}
	}
	c.Areas = d.Areas()
	return c
}

// Areas returns that of each cell, in the order of ids.
func (d *Diagram) Areas() []float64 {
	areas := make([]float64, d.Roster.Slots())
	var around []mesh.Vertex
	for s := range slots.Taken(d.Roster) {
		if !d.hull.hides(s) {
			around = d.Mesh.Neighbours(s, around[:0])
			areas[s] = d.geometry.Area(s, around)
		}
	}
	return slots.ByID(d.Roster, areas)
}
