package sphere

import (
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// Voronoi returns the Voronoi diagram. With two sites the one edge is a whole
// great circle, and its ends are site.None. A hidden site has no corners and no area.
func (d *Diagram) Voronoi() (site.Voronoi, error) {
	counts := d.Counts()
	v := site.Voronoi{
		Vertices: make([]float64, 0, d.geometry.Width()*counts[2]), Radii: make([]float64, 0, counts[2]),
		Edges: make([]site.ID, 0, 2*counts[1]), Ends: make([]uint32, 0, 2*counts[1]),
	}
	numbers := make([]uint32, d.Mesh.Slots())
	for t := range mesh.Triangle(d.Mesh.Slots()) {
		if !d.Mesh.IsGhost(t) {
			centre, radius := d.geometry.Cap(d.Mesh.Corners(t))
			numbers[t] = uint32(len(v.Radii))
			v.Vertices, v.Radii = d.geometry.appendPoint(v.Vertices, centre), append(v.Radii, radius)
		}
	}
	for a, b := range d.edges {
		v.Edges = append(v.Edges, d.Roster.ID(a), d.Roster.ID(b))
	}
	for e := range d.halfEdges {
		right, left := numbers[d.Mesh.Twin(e).Triangle()], numbers[e.Triangle()]
		v.Ends = append(v.Ends, right, left)
	}
	if d.Mesh.Len() == 2 {
		v.Ends = append(v.Ends, uint32(site.None), uint32(site.None))
	}
	v.Cells = d.voronoiCells(numbers, 2*counts[1])
	return v, nil
}

// voronoiCells lists the cells, given the number of each triangle's Voronoi vertex and how many corners they have in all.
func (d *Diagram) voronoiCells(numbers []uint32, corners int) site.Cells {
	c := site.Cells{
		Sites: d.Roster.IDs(), Offsets: make([]uint32, 1, d.Len()+1), Areas: d.Areas(),
		Corners: make([]uint32, 0, corners), Neighbours: make([]site.ID, 0, corners),
	}
	for _, s := range d.Roster.Sites {
		if !d.hull.hides(s) {
			for e := range d.Mesh.Around(s) {
				c.Corners = append(c.Corners, numbers[d.Mesh.Twin(e).Triangle()])
				c.Neighbours = append(c.Neighbours, d.Roster.ID(d.Mesh.Target(e)))
			}
		}
		c.Offsets = append(c.Offsets, uint32(len(c.Corners)))
	}
	return c
}

// Areas returns that of each cell, in the order of ids.
func (d *Diagram) Areas() []float64 {
	areas := make([]float64, 0, d.Len())
	var around []mesh.Vertex
	for _, s := range d.Roster.Sites {
		area := 0.0
		if !d.hull.hides(s) {
			around = d.Mesh.Neighbours(s, around[:0])
			area = d.geometry.Area(s, around)
		}
		areas = append(areas, area)
	}
	return areas
}
