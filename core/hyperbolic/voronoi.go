package hyperbolic

import (
	"math"

	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// Voronoi returns the Voronoi diagram. An ideal end is a point of the unit
// circle in the disk, (x, 0) or (0, +Inf) in the half-plane, and (+Inf, angle) in
// polar coordinates.
func (d *Diagram) Voronoi() (site.Voronoi, error) {
	counts := d.Counts()
	v := site.Voronoi{
		Vertices: make([]float64, 0, 2*counts[2]), Radii: make([]float64, 0, counts[2]),
		Edges: make([]site.ID, 0, 2*counts[1]), Ends: make([]uint32, 0, 2*counts[1]),
	}
	// leftEnd numbers the end of each Voronoi edge that lies left of a half-edge.
	leftEnd := make([]uint32, 3*d.Mesh.Slots())
	areas := make([]float64, d.Roster.Slots())
	for t := range mesh.Triangle(d.Mesh.Slots()) {
		if !d.marks.hasTriangle(t) {
			continue
		}
		a, b, c := d.Mesh.Corners(t)
		shape := d.geometry.measure.Shape(a, b, c, predicates.Fine)
		radius := shape.Radius()
		x, y := d.centre(a, b, c, radius)
		for k := range mesh.Edge(3) {
			leftEnd[t.Edge()+k] = uint32(len(v.Radii))
		}
		v.Vertices, v.Radii = append(v.Vertices, x, y), append(v.Radii, d.geometry.lengthUnit*radius)
		addWedges(areas, shape, a, b, c)
	}
	for e := range d.halfEdges {
		for _, half := range [2]mesh.Edge{d.Mesh.Twin(e), e} {
			if !d.marks.hasTriangle(half.Triangle()) {
				leftEnd[half] = uint32(len(v.Radii) + len(v.Ideal)/2)
				x, y := d.geometry.idealEnd(d.Mesh.Origin(half), d.Mesh.Target(half))
				v.Ideal = append(v.Ideal, x, y)
			}
			v.Edges, v.Ends = append(v.Edges, d.Roster.ID(d.Mesh.Target(half))), append(v.Ends, leftEnd[half])
		}
	}
	v.Cells = d.cells(leftEnd, areas, 2*counts[1]+len(v.Ideal)/2)
	return v, nil
}

// Areas returns that of each cell, in the order of ids.
func (d *Diagram) Areas() []float64 {
	wedges := make([]float64, d.Roster.Slots())
	for t := range mesh.Triangle(d.Mesh.Slots()) {
		if d.marks.hasTriangle(t) {
			a, b, c := d.Mesh.Corners(t)
			addWedges(wedges, d.geometry.measure.Shape(a, b, c, predicates.Fine), a, b, c)
		}
	}
	areas := make([]float64, 0, d.Len())
	var sides []mesh.Edge
	for _, v := range d.Roster.Sites {
		sides = d.sides(v, sides[:0])
		areas = append(areas, d.area(v, sides, wedges[v]))
	}
	return areas
}

// addWedges gives each corner of a triangle its two.
func addWedges(areas []float64, shape predicates.Shape, a, b, c mesh.Vertex) {
	bc, ca, ab := wedge(shape, 0), wedge(shape, 1), wedge(shape, 2)
	areas[a], areas[b], areas[c] = areas[a]+ab+ca, areas[b]+ab+bc, areas[c]+bc+ca
}

// area returns that of a cell, given its sides and the sum of its wedges.
func (d *Diagram) area(v mesh.Vertex, sides []mesh.Edge, wedges float64) float64 {
	if len(sides) < 2 {
		return math.Inf(1)
	}
	area := wedges
	for i, e := range sides {
		if !d.marks.hasTriangle(e.Triangle()) && !math.IsInf(area, 1) {
			area += d.gapArea(v, d.Mesh.Target(e), d.Mesh.Target(sides[(i+1)%len(sides)]))
		}
	}
	return d.geometry.areaUnit * area
}

// centre returns the row at the centre of a triangle's circle, given roughly its radius.
func (d *Diagram) centre(a, b, c mesh.Vertex, radius float64) (x, y float64) {
	anchor := d.geometry.anchorFor(a, radius)
	return d.geometry.place(anchor, d.geometry.measure.Centre(anchor, a, b, c, predicates.Fine))
}

// wedge returns the area of the right triangle between one end of a side, its
// midpoint and the circle's centre. It is negative if the centre lies beyond the side.
func wedge(shape predicates.Shape, side int) float64 {
	// With legs h and t the area is 2·atan(tanh(h/2)·tanh(t/2)). Here sinh²h is the
	// spread x, and sinh t = √x·excess / √(heron·(1 + x)).
	x := shape.Spreads[side]
	coshSquared := x.Add(predicates.Widen(1))
	halfTanh := func(sinh, unit predicates.Wide) float64 {
		return sinh.Div(unit.Add(unit.Square().Add(sinh.Square()).Sqrt())).Float()
	}
	h := halfTanh(x.Sqrt(), predicates.Widen(1))
	t := halfTanh(x.Sqrt().Mul(shape.Excess[side]), shape.Heron.Mul(coshSquared).Sqrt())
	return 2 * math.Atan(h*t)
}

// sides returns the edges of the complex out of v, counter-clockwise: one for each side of its cell.
func (d *Diagram) sides(v mesh.Vertex, list []mesh.Edge) []mesh.Edge {
	for e := range d.Mesh.Around(v) {
		if d.marks.hasEdge(e) {
			list = append(list, e)
		}
	}
	return list
}

func (d *Diagram) cells(leftEnd []uint32, areas []float64, corners int) site.Cells {
	c := site.Cells{
		Sites: d.Roster.IDs(), Offsets: make([]uint32, 1, d.Len()+1), Areas: make([]float64, 0, d.Len()),
		Corners: make([]uint32, 0, corners), Neighbours: make([]site.ID, 0, corners),
	}
	var sides []mesh.Edge
	for _, v := range d.Roster.Sites {
		sides = d.sides(v, sides[:0])
		for _, e := range sides {
			c.Corners = append(c.Corners, leftEnd[d.Mesh.Twin(e)])
			c.Neighbours = append(c.Neighbours, d.Roster.ID(d.Mesh.Target(e)))
			if !d.marks.hasTriangle(e.Triangle()) {
				c.Corners, c.Neighbours = append(c.Corners, leftEnd[e]), append(c.Neighbours, site.None)
			}
		}
		c.Offsets, c.Areas = append(c.Offsets, uint32(len(c.Corners))), append(c.Areas, d.area(v, sides, areas[v]))
	}
	return c
}

// gapArea returns the area of v's cell between its edges to a and b, which
// bound no triangle. It is finite only if the two sides meet at the rim, in a
// cusp: that is when v lies between a and b on a horocycle.
func (d *Diagram) gapArea(v, a, b mesh.Vertex) float64 {
	h := d.geometry.measure
	if sign, _ := h.IsHyperbolic(v, a, b); sign != 0 || h.GeodesicSide(v, a, b) <= 0 {
		return math.Inf(1)
	}
	shape := h.Shape(v, a, b, predicates.Fine)
	return wedge(shape, 1) + wedge(shape, 2)
}
