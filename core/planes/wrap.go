package planes

// The fourth site of the tetrahedron on a triangle. The spheres through the triangle cut a plane
// in a pencil of circles, and the site is on the last empty circle of that pencil (section 2.2).

import "emptycircle/core/mesh"

// hubDegree is the number of neighbours from which a cell is searched, not scanned.
const hubDegree = 48

// wrap returns the fourth site of the tetrahedron on the triangle abc, on the side from which that turns
// counter-clockwise, or Infinity. The edge ab is in one plane, and c is only in the other.
//
// The site is either corner, the third of the triangle on ab in its plane, or a neighbour of c, and
// then wrap returns the edge to it as well. previous is the cell before that of c, or Infinity.
func (o *overlay) wrap(a, b, c, corner, previous mesh.Vertex) (mesh.Vertex, mesh.Edge) {
	o.pencil.Set(a, b, c)
	m := o.meshes[o.Of[c]]
	rivals, edges := o.rivals[:0], o.rivalEdges[:0]
	if o.OnLine(b) {
		a, b = b, a
	}
	switch {
	case o.OnLine(b):
		// Both a and b are on the line. The triangle lies in the plane of c, so no other site of that can come next.
	case o.OnLine(a):
		// Then ca is an edge of the plane of c, and only its two triangles can come next.
		e := m.Between(c, a)
		for _, f := range [2]mesh.Edge{m.Turn(e), m.Twin(e).Next()} {
			if m.Target(f) != mesh.Infinity {
				rivals, edges = append(rivals, m.Target(f)), append(edges, f)
			}
		}
	default:
		rivals, edges = m.Fan(c, rivals, edges, hubDegree)
		if len(edges) == hubDegree {
			exit := o.exitOfHub(m, c, previous)
			rivals, edges = append(rivals[:0], m.Target(exit)), append(edges[:0], exit)
		}
	}
	if corner != mesh.Infinity {
		rivals, edges = append(rivals, corner), append(edges, mesh.NoEdge)
	}
	o.rivals, o.rivalEdges = rivals, edges
	i := o.pencil.First(rivals)
	if i < 0 {
		return mesh.Infinity, mesh.NoEdge
	}
	return rivals[i], edges[i]
}

// exitOfHub returns the edge from a hub to the neighbour that the pencil meets first. Edges that come into
// a cell by the same side tend to leave it by nearly the same, so the search starts where the last one ended.
func (o *overlay) exitOfHub(m *mesh.Mesh, hub, previous mesh.Vertex) mesh.Edge {
	wayIn := [2]mesh.Vertex{previous, hub}
	finger := m.Least(hub, o.fingers[wayIn], o.pencil.Compare)
	o.fingers[wayIn] = finger
	return m.Spokes(hub)[finger]
}

// descend returns the fourth site of the tetrahedron on a triangle of one plane, given any site on that side.
// It locates a vertex of one diagram in the other, by moving to a neighbour inside the sphere while there is one.
func (o *overlay) descend(a, b, c, best mesh.Vertex) mesh.Vertex {
	for from := mesh.Infinity; from != best; {
		from = best
		for _, rival := range o.meshes[o.Of[from]].Neighbours(from, o.rivals[:0]) {
			sameSide := !o.OnLine(rival) && o.side(rival) == o.side(best)
			if sameSide && o.inSphere(tetrahedron{a, b, c, best}, rival) {
				best = rival
			}
		}
	}
	return best
}

// inSphere reports whether v lies in the sphere of four sites that are in any order.
func (o *overlay) inSphere(t tetrahedron, v mesh.Vertex) bool {
	t = o.arrange(t)
	o.pencil.Set(t[0], t[1], t[2])
	return o.pencil.Compare(v, t[3])*o.Orient(t[0], t[1], t[2], t[3]) < 0
}
