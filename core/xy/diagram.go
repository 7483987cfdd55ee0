// Package xy computes Delaunay complexes and Voronoi diagrams in a plane of any constant curvature κ, with the
// metric |dz|/(1 + κ|z|²/4). At 0 that is the flat plane. Below, it is a Poincaré disk of radius 2/√−κ. Above, it
// is the stereographic projection of a sphere of radius 1/√κ.
//
// Circles are the same at every curvature, so one Euclidean triangulation serves them all. A rim takes away the triangles
// whose circles reach it, and a sphere adds those whose circles hold every other site.
package xy

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/core/internal/derived"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/marks"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// Diagram is a set of sites in such a plane. It is not safe for concurrent use.
// It has the methods of core.Diagram. Its fields, such as Mesh and Roster, are not for users.
type Diagram struct {
	*surface.Surface
	*pictures
	geometry *geometry
	marks    *marks.Marks
	derived  *derived.Surface
}

// New returns an empty diagram whose rows are (x, y).
func New(curvature float64) (*Diagram, error) {
	table := predicates.NewCurved(0)
	d, m := &Diagram{geometry: &geometry{table, predicates.Hyperbolic{Model: table}}}, mesh.New(&table.Plane)
	d.marks = marks.New(m, table)
	d.Surface = surface.New(m, d.geometry, editor{d.marks, m})
	d.derived = &derived.Surface{Sites: d.Surface, Geometry: d.geometry, Table: table, Filter: table, Marks: d.marks, AreaUnit: 1}
	d.pictures = frame.New(d.Register, d.space())
	if err := d.SetCurvature(curvature); err != nil {
		return nil, err
	}
	return d, nil
}

// editor inserts a batch in the open plane, which has the quicker filters.
type editor struct {
	*marks.Marks
	mesh *mesh.Mesh
}

func (e editor) InsertAll(vertices []mesh.Vertex, repeat func(v, of mesh.Vertex)) {
	wasClosed := e.mesh.IsClosed()
	e.mesh.Open()
	e.mesh.InsertAll(vertices, repeat)
	if wasClosed {
		e.mesh.Close()
	}
	e.Refresh()
}

// Curvature returns the plane's.
func (d *Diagram) Curvature() float64 { return d.geometry.Curvature }

// SetCurvature changes the plane under the sites, which keep their rows and their Euclidean triangles.
// It refuses a rim that would not have them all inside.
func (d *Diagram) SetCurvature(curvature float64) error {
	if math.IsNaN(curvature - curvature) {
		return fault.New(fault.NotFinite, "the curvature is %v. Give a finite number: 0 is flat.", curvature)
	}
	g := d.geometry
	if curvature < min(g.Curvature, 0) {
		if err := d.checkRim(curvature); err != nil {
			return err
		}
	}
	d.Version++
	// Adding 0 turns −0 into 0.
	g.Curvature = curvature + 0
	g.Set(site.Home, []float64{0, 0})
	for v := range slots.Taken(d.Roster) {
		g.Weights[v] = g.Weight(g.Points[v])
	}
	if curvature > 0 {
		d.Mesh.Close()
	} else {
		d.Mesh.Open()
	}
	d.marks.KeepsAll = curvature >= 0
	d.marks.Refresh()
	return nil
}

// checkRim names the farthest of the sites that a curvature would cut off.
func (d *Diagram) checkRim(curvature float64) error {
	tried, farthest, reach := predicates.NewCurved(curvature), site.None, 0.0
	for v := range slots.Taken(d.Roster) {
		if p := d.geometry.Points[v]; !tried.Inside(p) && math.Hypot(p.X, p.Y) > reach {
			farthest, reach = d.Roster.ID(v), math.Hypot(p.X, p.Y)
		}
	}
	if farthest == site.None {
		return nil
	}
	return fault.New(fault.Outside, "at curvature %v the rim has radius %.6g, which cuts off site %d. Keep the curvature above %.6g, or remove that site.",
		curvature, rimRadius(curvature), farthest, -4/reach/reach)
}

// Derived is not for users, who have the functions of package core.
func (d *Diagram) Derived() *derived.Surface { return d.derived }

// Stages returns how many predicates and measures no filter could answer.
func (d *Diagram) Stages() predicates.Stages { return d.geometry.Stages }

// Counts returns the numbers of sites, edges and triangles, without listing them.
func (d *Diagram) Counts() []int { return d.marks.Counts() }

// Extract returns the chosen lists of the Delaunay complex. On a sphere, a triangle is counter-clockwise round its empty
// circle, so one whose circle holds every other site is clockwise in the plane.
func (d *Diagram) Extract(lists site.Lists) (site.Complex, error) {
	return d.marks.Extract(d.Roster, lists), nil
}

// Locate returns the site nearest to a point, and the simplex that holds the point. The sides of a simplex are geodesics.
func (d *Diagram) Locate(point []float64) (site.Location, error) {
	return d.LocateBy(point, d.marks.SimplexAt)
}

// Voronoi returns the Voronoi diagram. An ideal end is a point of the rim or, in the flat plane, a unit vector along its edge.
func (d *Diagram) Voronoi() (site.Voronoi, error) { return d.derived.Voronoi(1), nil }

// Areas returns that of each cell, in the order of ids.
func (d *Diagram) Areas() []float64 { return d.derived.Areas() }

// SpanningTree returns the minimum spanning tree.
func (d *Diagram) SpanningTree() (site.Tree, error) {
	return d.Roster.SpanningTree(d.geometry, d.marks.Edges), nil
}
