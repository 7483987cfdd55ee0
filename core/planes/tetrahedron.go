package planes

import "emptycircle/core/mesh"

// tetrahedron lists four sites so that the first three turn counter-clockwise as the last sees them.
type tetrahedron [4]mesh.Vertex

// face returns the side opposite a corner, counter-clockwise from outside.
func (t tetrahedron) face(k int) (a, b, c mesh.Vertex) {
	f := [4][3]int{{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}}[k]
	return t[f[0]], t[f[1]], t[f[2]]
}

// mixed turns a triangle until its last site is off the plane of the first two, if it can.
func (s *sites) mixed(a, b, c mesh.Vertex) (_, _, _ mesh.Vertex, can bool) {
	for range 3 {
		if !s.OnLine(c) && s.In(1-s.Of[c], a) && s.In(1-s.Of[c], b) {
			return a, b, c, true
		}
		a, b, c = b, c, a
	}
	return a, b, c, false
}

// arrange reorders a tetrahedron so that it starts with a mixed triangle.
func (s *sites) arrange(t tetrahedron) tetrahedron {
	for k := range t {
		if a, b, c, can := s.mixed(t.face(k)); can {
			return tetrahedron{b, a, c, t[k]}
		}
	}
	return t
}
