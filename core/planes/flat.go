package planes

// Sites that all lie in some plane have edges and triangles, but no tetrahedra.

import (
	"math"
	"slices"

	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// flatComplex is the triangulation of such sites.
type flatComplex struct {
	edges, triangles []mesh.Vertex
	// sides joins the triangles, once a walk has needed it, and walked is where the last one ended.
	sides  *site.Faces
	walked int32
}

// tips are rows that span space, so one of them is off any plane. The first three are enough for a plane other than plane 0.
var tips = [4][]float64{{0, 0, 1}, {0, 1, 1}, {0, 0, 2}, {1, 0, 1}}

func (d *Diagram) flatComplex() *flatComplex {
	k := d.current()
	if k.complex == nil {
		edges, triangles := d.flatSimplices()
		k.complex = &flatComplex{edges: edges, triangles: triangles}
	}
	return k.complex
}

// flatSimplices returns the edges and the triangles.
func (d *Diagram) flatSimplices() (edges, triangles []mesh.Vertex) {
	for _, m := range d.sites.meshes {
		if m.Len() < d.Len() {
			continue
		}
		for e := range mesh.Edge(3 * m.Slots()) {
			if e < m.Twin(e) && m.Origin(e) != mesh.Infinity && m.Target(e) != mesh.Infinity {
				edges = append(edges, m.Origin(e), m.Target(e))
			}
			if a, b, c := m.Corners(e.Triangle()); e%3 == 0 && !m.IsGhost(e.Triangle()) {
				triangles = append(triangles, a, b, c)
			}
		}
		return edges, triangles
	}
	if d.Len() == 2 {
		return append(d.sites.meshes[0].Span(), d.sites.meshes[1].Span()...), nil
	}
	// They lie on two lines in a third plane. With one more site off it, the tetrahedra are a cone over the triangles.
	for _, tip := range tips[:3] {
		if d.sites.Set(site.Anchor, tip); triangles != nil || d.sites.Insert(site.Anchor) != site.Anchor {
			continue
		}
		if start, solid := d.sites.solid(); solid {
			o := newOverlay(d.sites)
			o.begin(o.first(start))
			for _, v := range o.next(nil, math.MaxInt) {
				if v != site.Anchor {
					triangles = append(triangles, v)
				}
			}
		}
		d.sites.Remove(site.Anchor)
	}
	return site.NewFaces(triangles, 3).Slots, triangles
}

// flatSimplexAt returns the highest simplex that holds a point, given the site nearest to it.
func (d *Diagram) flatSimplexAt(to predicates.Vec, nearest site.ID) []mesh.Vertex {
	v, err := d.Roster.Slot(nearest)
	if err != nil {
		return nil
	}
	c := d.flatComplex()
	if len(c.triangles) > 0 {
		return c.triangleAt(d.sites, to)
	}
	// On a line, the nearest site is an end of the edge.
	for a, b := range site.Pairs(c.edges) {
		if (a == v || b == v) && d.sites.Holds(a, b, to) {
			return []mesh.Vertex{a, b}
		}
	}
	if d.sites.Holds(v, v, to) {
		return []mesh.Vertex{v}
	}
	return nil
}

// triangleAt walks to the triangle that holds a point. A tip off the plane makes each side a wall to test against.
func (c *flatComplex) triangleAt(s *sites, to predicates.Vec) []mesh.Vertex {
	a, b, third := c.triangles[0], c.triangles[1], c.triangles[2]
	if s.OrientTo(a, b, third, to) != 0 {
		return nil
	}
	for _, tip := range tips {
		s.Set(site.Anchor, tip)
		if s.Orient(a, b, third, site.Anchor) != 0 {
			break
		}
	}
	if c.sides == nil {
		c.sides = site.NewFaces(c.triangles, 3)
	}
	for {
		triangle, sides := c.triangles[3*c.walked:][:3], c.sides.Of[3*c.walked:][:3]
		exit := slices.IndexFunc(sides, func(side int32) bool {
			ends := c.sides.Face(int(side))
			return s.OrientTo(ends[0], ends[1], site.Anchor, to)*s.Orient(ends[0], ends[1], site.Anchor, site.Opposite(triangle, ends)) < 0
		})
		if exit < 0 {
			return triangle
		}
		owners := c.sides.Owners[sides[exit]]
		if owners[0] == owners[1] {
			return nil
		}
		c.walked = owners[0] + owners[1] - c.walked
	}
}
