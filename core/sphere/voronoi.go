package sphere

import (
	"math"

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
	centres, numbers := make([]Vec, d.Mesh.Slots()), make([]uint32, d.Mesh.Slots())
	for t := range mesh.Triangle(d.Mesh.Slots()) {
		if !d.Mesh.IsGhost(t) {
			centre, radius := d.geometry.Cap(d.Mesh.Corners(t))
			centres[t], numbers[t] = centre, uint32(len(v.Radii))
			v.Vertices, v.Radii = d.geometry.appendPoint(v.Vertices, centre), append(v.Radii, radius)
		}
	}
	for a, b := range d.edges {
		v.Edges = append(v.Edges, d.Roster.ID(a), d.Roster.ID(b))
	}
	for e := range d.halfEdges {
		v.Ends = append(v.Ends, numbers[d.Mesh.Twin(e).Triangle()], numbers[e.Triangle()])
	}
	if d.Mesh.Len() == 2 {
		v.Ends = append(v.Ends, uint32(site.None), uint32(site.None))
	}
	c := site.Cells{
		Sites: d.Roster.IDs(), Offsets: make([]uint32, 1, d.Len()+1), Areas: make([]float64, 0, d.Len()),
		Corners: make([]uint32, 0, 2*counts[1]), Neighbours: make([]site.ID, 0, 2*counts[1]),
	}
	var corners []Vec
	for _, s := range d.Roster.Sites {
		area := 0.0
		if corners = corners[:0]; !d.hull.hides(s) {
			for e := range d.Mesh.Around(s) {
				t := d.Mesh.Twin(e).Triangle()
				corners = append(corners, centres[t])
				c.Corners, c.Neighbours = append(c.Corners, numbers[t]), append(c.Neighbours, d.Roster.ID(d.Mesh.Target(e)))
			}
			area = d.area(s, corners)
		}
		c.Offsets, c.Areas = append(c.Offsets, uint32(len(c.Corners))), append(c.Areas, area)
	}
	v.Cells = c
	return v, nil
}

// area returns that of a cell with given corners.
func (d *Diagram) area(s mesh.Vertex, corners []Vec) (area float64) {
	if len(corners) == 0 {
		return 4 * math.Pi / float64(d.Mesh.Len())
	}
	// A fan of triangles keeps the digits of a small cell.
	o, small := corners[0], true
	for i := 2; i < len(corners); i++ {
		a, b := corners[i-1], corners[i]
		small = small && o.Dot(a) > 0 && o.Dot(b) > 0
		area += 2 * math.Atan2(a.Sub(o).Cross(b.Sub(o)).Dot(o), 1+o.Dot(a)+o.Dot(b)+a.Dot(b))
	}
	if small && len(corners) > 2 {
		return math.Abs(area)
	}
	// A side may be half a turn, and then its ends do not say where it runs. The
	// area is also what the hull's angles at the site lack of a full turn.
	area = 2 * math.Pi
	for e := range d.Mesh.Around(s) {
		area -= d.geometry.Bisector(s, d.Mesh.Target(e)).Angle(d.geometry.Bisector(s, d.Mesh.Target(d.Mesh.Turn(e))))
	}
	return math.Abs(area)
}
