package hyperbolic

import (
	"math"
	"slices"

	"emptycircle/core/internal/pace"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// Voronoi returns the Voronoi diagram. An ideal end is a point of the unit
// circle in the disk, (x, 0) or (0, +Inf) in the half-plane, and (+Inf, angle) in
// polar coordinates.
func (d *Diagram) Voronoi() (site.Voronoi, error) {
	counts := d.Counts()
	ideal := 2*counts[1] - 3*counts[2]
	v := site.Voronoi{
		Vertices: make([]float64, 0, 2*counts[2]), Radii: make([]float64, 0, counts[2]), Ideal: slices.Grow([]float64(nil), 2*ideal),
		Edges: make([]site.ID, 0, 2*counts[1]), Ends: make([]uint32, 0, 2*counts[1]),
	}
	ends := leftEnds{numbers: make([]int32, d.Mesh.Slots()), ideal: make([]uint32, 0, 3*(d.Mesh.Slots()-counts[2]))}
	wedges := make([]float64, d.Roster.Slots())
	var circle predicates.Circumcircle
	for t := range mesh.Triangle(d.Mesh.Slots()) {
		pace.Pause(int(t))
		if !d.marks.HasTriangle(t) {
			ends.numbers[t], ends.ideal = ^int32(len(ends.ideal)), append(ends.ideal, 0, 0, 0)
			continue
		}
		a, b, c := d.Mesh.Corners(t)
		circle.Measure(d.geometry.measure, a, b, c)
		vertices, radius := d.geometry.appendCentre(v.Vertices, &circle, a)
		ends.numbers[t] = int32(len(v.Radii))
		v.Vertices, v.Radii = vertices, append(v.Radii, radius)
		addWedges(wedges, &circle.Wedges, a, b, c)
	}
	corners := make([]uint32, d.Roster.Slots())
	for e := range d.marks.HalfEdges {
		twin, a, b := d.Mesh.Twin(e), d.Mesh.Origin(e), d.Mesh.Target(e)
		if ends.isIdeal(twin) {
			*ends.idealAt(twin) = d.addIdealEnd(&v, b, a)
			corners[b]++
		}
		if ends.isIdeal(e) {
			*ends.idealAt(e) = d.addIdealEnd(&v, a, b)
			corners[a]++
		}
		corners[a]++
		corners[b]++
		v.Edges, v.Ends = append(v.Edges, d.Roster.ID(a), d.Roster.ID(b)), append(v.Ends, ends.of(twin), ends.of(e))
	}
	v.Cells = d.cells(&ends, wedges, corners)
	return v, nil
}

// leftEnds numbers the end of each Voronoi edge that lies left of a half-edge.
type leftEnds struct {
	// numbers holds that of each triangle's vertex or, if it has none, the complement of the place of its three in ideal.
	numbers []int32
	ideal   []uint32
}

func (l *leftEnds) isIdeal(e mesh.Edge) bool { return l.numbers[e.Triangle()] < 0 }

func (l *leftEnds) idealAt(e mesh.Edge) *uint32 { return &l.ideal[^l.numbers[e.Triangle()]+int32(e%3)] }

func (l *leftEnds) of(e mesh.Edge) uint32 {
	if number := l.numbers[e.Triangle()]; number >= 0 {
		return uint32(number)
	}
	return *l.idealAt(e)
}

// addIdealEnd returns the number of a new one, on the left of the way from a to b.
func (d *Diagram) addIdealEnd(v *site.Voronoi, a, b mesh.Vertex) uint32 {
	v.Ideal = d.geometry.AppendIdeal(v.Ideal, a, b)
	return uint32(len(v.Radii) + len(v.Ideal)/2 - 1)
}

// Areas returns that of each cell, in the order of ids.
func (d *Diagram) Areas() []float64 {
	areas := make([]float64, d.Roster.Slots())
	var circle predicates.Circumcircle
	for t := range mesh.Triangle(d.Mesh.Slots()) {
		if d.marks.HasTriangle(t) {
			a, b, c := d.Mesh.Corners(t)
			circle.Measure(d.geometry.measure, a, b, c)
			addWedges(areas, &circle.Wedges, a, b, c)
		}
	}
	var sides []mesh.Edge
	for v := range slots.Taken(d.Roster) {
		sides = d.marks.Sides(v, sides[:0])
		areas[v] = d.area(v, sides, areas[v])
	}
	return slots.ByID(d.Roster, areas)
}

// addWedges gives each corner of a triangle its two.
func addWedges(areas []float64, wedges *[3]float64, a, b, c mesh.Vertex) {
	bc, ca, ab := wedges[0], wedges[1], wedges[2]
	areas[a], areas[b], areas[c] = areas[a]+ab+ca, areas[b]+ab+bc, areas[c]+bc+ca
}

// area returns that of a cell, given its sides and the sum of its wedges.
func (d *Diagram) area(v mesh.Vertex, sides []mesh.Edge, wedges float64) float64 {
	if len(sides) < 2 {
		return math.Inf(1)
	}
	area := wedges
	for i, e := range sides {
		if !d.marks.HasTriangle(e.Triangle()) && !math.IsInf(area, 1) {
			area += d.gapArea(v, d.Mesh.Target(e), d.Mesh.Target(sides[(i+1)%len(sides)]))
		}
	}
	return d.geometry.areaUnit * area
}

// cells lists them, given by slot the sums of their wedges and the numbers of their corners. It overwrites both.
func (d *Diagram) cells(ends *leftEnds, areas []float64, corners []uint32) site.Cells {
	c, starts := slots.LayCells(d.Roster, corners), corners
	var sides []mesh.Edge
	for v := range slots.Taken(d.Roster) {
		sides = d.marks.Sides(v, sides[:0])
		at := starts[v]
		for _, e := range sides {
			c.Corners[at], c.Neighbours[at] = ends.of(d.Mesh.Twin(e)), d.Roster.ID(d.Mesh.Target(e))
			at++
			if ends.isIdeal(e) {
				c.Corners[at], c.Neighbours[at] = ends.of(e), site.None
				at++
			}
		}
		areas[v] = d.area(v, sides, areas[v])
	}
	c.Areas = slots.ByID(d.Roster, areas)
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
	return shape.Wedge(1) + shape.Wedge(2)
}
