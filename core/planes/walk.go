package planes

import (
	"emptycircle/core/mesh"
	"emptycircle/predicates"
)

// walk returns the tetrahedron that holds a point, or the last on the way and false.
// It always crosses a face that has the point beyond it, which in a Delaunay triangulation cannot cycle.
func (o *overlay) walk(t tetrahedron, to predicates.Vec) (tetrahedron, bool) {
	for {
		exit := o.faceTowards(t, to)
		if exit < 0 {
			return t, true
		}
		next, inside := o.across(t, exit)
		if !inside {
			return t, false
		}
		t = next
	}
}

// faceTowards returns the first face of t that has a point beyond it, or −1.
func (s *sites) faceTowards(t tetrahedron, to predicates.Vec) int {
	for k := range t {
		if a, b, c := t.face(k); s.OrientTo(a, b, c, to) > 0 {
			return k
		}
	}
	return -1
}

// across returns the tetrahedron beyond a face of t, or false if that face is on the hull.
func (o *overlay) across(t tetrahedron, k int) (tetrahedron, bool) {
	a, b, c, isMixed := o.mixed(t.face(k))
	d := mesh.Infinity
	if isMixed {
		m := o.meshes[1-o.Of[c]]
		e := m.Between(a, b)
		if o.side(c) == 1 {
			e = m.Twin(e)
		}
		d, _ = o.wrap(a, b, c, m.Origin(e.Prev()), mesh.Infinity)
	} else if beyond := o.witness[1-o.Of[t[k]]][1-o.side(t[k])]; beyond != mesh.Infinity {
		// The face lies in the plane that corner k is not in, and there are sites on its other side.
		d = o.descend(a, b, c, beyond)
	}
	return tetrahedron{a, b, c, d}, d != mesh.Infinity
}
