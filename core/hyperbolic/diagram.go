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
	"emptycircle/core/internal/frame"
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
	marks    *marks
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
	d.marks = &marks{mesh: mesh.New(m), predicates: d.geometry.measure}
	d.Surface = surface.New(d.marks.mesh, d.geometry, d.marks)
	d.pictures = frame.New(d.Register, d.space())
	m.Set(site.Home, m.home())
	return d
}

// Stages returns how many predicates and measures no filter could answer.
func (d *Diagram) Stages() predicates.Stages { return d.geometry.measure.Stages() }

// Counts returns the numbers of sites, edges and triangles, without listing them.
func (d *Diagram) Counts() []int {
	triangles := 0
	for _, m := range d.marks.of[:d.Mesh.Slots()] {
		if m == hyperbolic {
			triangles++
		}
	}
	// The complex is connected (Proposition 2) and has no holes.
	return []int{d.Len(), max(d.Len()+triangles-1, 0), triangles}
}

// Extract returns the chosen lists of the Delaunay complex.
func (d *Diagram) Extract(lists site.Lists) (site.Complex, error) {
	var c site.Complex
	if lists&site.Sites != 0 {
		c.Sites = d.Roster.IDs()
	}
	if lists&site.Edges != 0 {
		c.Edges = make([]site.ID, 0, 2*d.Counts()[1])
		for a, b := range d.edges {
			c.Edges = append(c.Edges, d.Roster.ID(a), d.Roster.ID(b))
		}
	}
	if lists&site.Triangles != 0 {
		c.Triangles = mesh.Names(d.Mesh, d.marks.of, d.Counts()[2], d.Roster.BySlot())
	}
	return c, nil
}

// halfEdges yields one half of each edge of the complex.
func (d *Diagram) halfEdges(yield func(mesh.Edge) bool) {
	for e := range mesh.Edge(3 * d.Mesh.Slots()) {
		if e < d.Mesh.Twin(e) && d.marks.hasEdge(e) && !yield(e) {
			return
		}
	}
}

// edges yields the ends of each edge of the complex.
func (d *Diagram) edges(yield func(a, b mesh.Vertex) bool) {
	for e := range d.halfEdges {
		if !yield(d.Mesh.Origin(e), d.Mesh.Target(e)) {
			return
		}
	}
}

// SpanningTree returns the minimum spanning tree.
func (d *Diagram) SpanningTree() (site.Tree, error) {
	return d.Roster.SpanningTree(d.geometry, d.edges), nil
}
