// Package hyperbolic computes Delaunay complexes and Voronoi diagrams in the
// hyperbolic plane, after Bogdanov, Devillers and Teillaud, "Hyperbolic
// Delaunay complexes and Voronoi diagrams made practical" (2012), and Onishi
// and Takayama, "Construction of Voronoi diagram on the upper half-plane".
//
// In a conformal model hyperbolic circles are Euclidean circles, so the complex
// is the part of the Euclidean triangulation whose empty circles miss the rim.
// The package keeps that triangulation in a mesh and marks what is left out.
package hyperbolic

import (
	"emptycircle/core/internal/derived"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/marks"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// Diagram is a set of sites in a hyperbolic plane. It is not safe for concurrent use.
// It has the methods of core.Diagram. Its fields, such as Mesh and Roster, are not for users.
type Diagram struct {
	*surface.Surface
	*pictures
	geometry *geometry
	marks    *marks.Marks
	derived  *derived.Surface
	drawing  drawingCache
	swept    sweepCache
}

// NewDisk returns an empty diagram whose rows are (x, y) in the Poincaré disk.
func NewDisk() *Diagram { return newDiagram(disk{predicates.NewDisk()}, 1) }

// NewHalfPlane returns an empty diagram whose rows are (x, y) with y > 0.
func NewHalfPlane() *Diagram { return newDiagram(halfPlane{predicates.NewHalfPlane(1)}, 1) }

// NewGaussian returns an empty diagram whose rows are the mean and deviation of
// normal distributions, under the Fisher metric. That is the half-plane at
// (mean/√2, deviation), with every length √2 times as long.
func NewGaussian() *Diagram { return newDiagram(halfPlane{predicates.NewHalfPlane(0.5)}, 2) }

func newDiagram(m model, areaUnit float64) *Diagram {
	d := &Diagram{geometry: newGeometry(m, areaUnit)}
	triangulation := mesh.New(m)
	d.marks = marks.New(triangulation, m.table())
	d.Surface = surface.New(triangulation, d.geometry, d.marks)
	d.derived = &derived.Surface{Sites: d.Surface, Geometry: d.geometry, Table: d.geometry.measure, Filter: m.table(), Marks: d.marks, AreaUnit: areaUnit}
	d.pictures = frame.New(d.Register, d.space())
	m.Set(site.Home, m.home())
	return d
}

// Stages returns how many predicates and measures no filter could answer.
func (d *Diagram) Stages() predicates.Stages { return d.geometry.measure.Stages() }

// Counts returns the numbers of sites, edges and triangles, without listing them.
func (d *Diagram) Counts() []int { return d.marks.Counts() }

// Extract returns the chosen lists of the Delaunay complex.
func (d *Diagram) Extract(lists site.Lists) (site.Complex, error) {
	return d.marks.Extract(d.Roster, lists), nil
}

// Locate returns the site nearest to a point, and the simplex that holds the
// point. The sides of a simplex are geodesics.
func (d *Diagram) Locate(point []float64) (site.Location, error) {
	return d.LocateBy(point, d.marks.SimplexAt)
}

// SpanningTree returns the minimum spanning tree.
func (d *Diagram) SpanningTree() (site.Tree, error) {
	return d.Roster.SpanningTree(d.geometry, d.marks.Edges), nil
}

// Derived is not for users, who have the functions of package core.
func (d *Diagram) Derived() *derived.Surface { return d.derived }
