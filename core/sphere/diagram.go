// Package sphere computes Delaunay triangulations and Voronoi diagrams on the
// sphere, by both methods of Caroli, de Castro, Loriot, Teillaud and Wormser,
// "Robust and efficient Delaunay triangulations of points on or close to a sphere" (2009).
//
// Either way the triangles are the faces of a convex hull: of the rows'
// directions (section 4.1), or of the rows as they are (section 4.2).
package sphere

import (
	"emptycircle/core/fault"
	"emptycircle/core/internal/derived"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// Vec is a vector of space.
type Vec = predicates.Vec

// Method says how rows that are not exactly on the sphere are understood.
type Method uint8

const (
	// Projected triangulates the rows' directions. Only equal directions merge.
	Projected Method = iota
	// Weighted takes the rows' convex hull, whose dual is a power diagram. Only
	// identical rows merge, and a row that is no corner of the hull is hidden.
	Weighted
)

// Diagram is a set of sites on the sphere. It is not safe for concurrent use.
// It has the methods of core.Diagram. Its fields, such as Mesh and Roster, are not for users.
type Diagram struct {
	*surface.Surface
	*pictures
	geometry *geometry
	metric   mesh.Metric
	hull     hull
	derived  *derived.Surface
	drawing  drawingCache
	coast    []Vec
}

// New returns an empty diagram whose rows are vectors (x, y, z), with z to the north.
func New(method Method) *Diagram { return newDiagram(method, false) }

// NewLonLat returns an empty diagram whose rows are a longitude and a latitude in degrees.
func NewLonLat(method Method) *Diagram { return newDiagram(method, true) }

func newDiagram(method Method, lonLat bool) *Diagram {
	g := &geometry{Sphere: &predicates.Sphere{Weighted: method == Weighted}, lonLat: lonLat}
	d, m := &Diagram{geometry: g}, mesh.New(g.Sphere)
	if method == Weighted {
		d.hull = hull{Mesh: m, points: g.Sphere, index: map[Vec]int{}}
		d.metric, d.Surface = power{g, nil}, surface.New(m, power{g, nil}, &d.hull)
	} else {
		d.metric, d.Surface = g, surface.New(m, g, m)
	}
	d.derived = &derived.Surface{Sites: d.Surface, Geometry: g, Table: g.Sphere, Filter: g.Sphere, AreaUnit: 1, Survey: g.Survey}
	if method == Weighted {
		d.derived.Power, d.derived.Hides = d.metric, d.hull.hides
	}
	d.pictures = frame.New(d.Register, d.space())
	return d
}

// Derived is not for users, who have the functions of package core.
func (d *Diagram) Derived() *derived.Surface { return d.derived }

// Stages returns how many predicates and measures no filter could answer.
func (d *Diagram) Stages() predicates.Stages { return d.geometry.Stages }

// Counts returns the numbers of sites, edges and triangles.
func (d *Diagram) Counts() []int {
	n := d.Mesh.Len()
	if n < 3 {
		return []int{d.Len(), n / 2, 0}
	}
	return []int{d.Len(), 3*n - 6, 2*n - 4}
}

// Extract returns the chosen lists of the triangulation.
func (d *Diagram) Extract(lists site.Lists) (site.Complex, error) {
	var c site.Complex
	if lists&site.Sites != 0 {
		c.Sites = d.Roster.IDs()
		for id, v := range d.Roster.Sites {
			if d.hull.hides(v) {
				c.Hidden = append(c.Hidden, id)
			}
		}
	}
	if lists&site.Edges != 0 {
		c.Edges = make([]site.ID, 0, 2*d.Counts()[1])
		for a, b := range d.edges {
			c.Edges = append(c.Edges, d.Roster.ID(a), d.Roster.ID(b))
		}
	}
	if lists&site.Triangles != 0 {
		c.Triangles = mesh.Names(d.Mesh, []uint8(nil), d.Counts()[2], d.Roster.BySlot())
	}
	return c, nil
}

// halfEdges yields one half of each edge of the triangles.
func (d *Diagram) halfEdges(yield func(mesh.Edge) bool) {
	for e := range mesh.Edge(3 * d.Mesh.Slots()) {
		if e < d.Mesh.Twin(e) && !yield(e) {
			return
		}
	}
}

func (d *Diagram) edges(yield func(a, b mesh.Vertex) bool) {
	if d.Mesh.Len() == 2 {
		yield(d.Mesh.Pair())
	}
	for e := range d.halfEdges {
		if !yield(d.Mesh.Origin(e), d.Mesh.Target(e)) {
			return
		}
	}
}

// isSmall reports whether a triangle's empty cap is less than a hemisphere. Those
// triangles tile the sites' convex hull on the sphere; the others lie behind them.
func (d *Diagram) isSmall(t mesh.Triangle) bool {
	return d.geometry.GeodesicSide(d.Mesh.Corners(t)) > 0
}

// SpanningTree returns the minimum spanning tree.
func (d *Diagram) SpanningTree() (site.Tree, error) {
	if d.geometry.Weighted {
		return site.Tree{}, fault.New(fault.Unsupported, "a weighted diagram need not hold the spanning tree. Use the method projected.")
	}
	var tree site.Tree
	d.geometry.Survey(func() { tree = d.Roster.SpanningTree(d.geometry, d.edges) })
	return tree, nil
}

// Locate returns the site nearest to a point, and the simplex that holds the point.
func (d *Diagram) Locate(point []float64) (site.Location, error) {
	return d.LocateBy(point, d.simplexAt)
}

// simplexAt returns the simplex that holds the query, given its nearest site.
func (d *Diagram) simplexAt(nearest mesh.Vertex) []mesh.Vertex {
	if nearest == mesh.Infinity {
		return nil
	}
	for e := range d.Mesh.Around(nearest) {
		if d.isSmall(e.Triangle()) {
			return d.walk(e.Triangle())
		}
	}
	// With no small triangle the sites are on a great circle, or the point is outside their hull.
	around := d.Mesh.Neighbours(nearest, nil)
	for _, other := range around {
		if d.geometry.IsBetween(nearest, other, site.Query) {
			return []mesh.Vertex{nearest, other}
		}
	}
	if d.geometry.CompareDistances(site.Query, nearest, site.Query, site.Query) == 0 {
		return append([]mesh.Vertex{nearest}, around[:min(len(around), 1)]...)
	}
	if !d.geometry.Weighted || (len(around) > 1 && d.geometry.GeodesicSide(nearest, around[0], around[1]) != 0) {
		return nil
	}
	// The site with the greatest product need not be an end of the edge.
	for a, b := range d.edges {
		if d.geometry.IsBetween(a, b, site.Query) {
			return []mesh.Vertex{a, b}
		}
	}
	return nil
}

// walk crosses great circles towards the query. The small triangles' union is convex, so leaving it settles the matter.
func (d *Diagram) walk(t mesh.Triangle) []mesh.Vertex {
	for e := t.Edge(); e < t.Edge()+3; e++ {
		if d.geometry.GeodesicSide(d.Mesh.Origin(e), d.Mesh.Target(e), site.Query) < 0 {
			if t = d.Mesh.Twin(e).Triangle(); !d.isSmall(t) {
				return nil
			}
			e = t.Edge() - 1
		}
	}
	a, b, c := d.Mesh.Corners(t)
	return []mesh.Vertex{a, b, c}
}
