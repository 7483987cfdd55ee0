package planes

import (
	"math/rand/v2"
	"slices"

	"emptycircle/core/mesh"
	"emptycircle/predicates"
)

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

// inSphere reports whether v lies in the sphere of four sites that are in any order.
func (o *overlay) inSphere(t tetrahedron, v mesh.Vertex) bool {
	t = o.arrange(t)
	o.pencil.Set(t[0], t[1], t[2])
	return o.pencil.Compare(v, t[3])*o.Orient(t[0], t[1], t[2], t[3]) < 0
}

// solid returns four sites that span space, or false.
func (s *sites) solid() (tetrahedron, bool) {
	// A triangle, or else an edge, spans all that a plane's sites do.
	var spanning []mesh.Vertex
	for _, m := range s.meshes {
		spanning = append(spanning, m.Span()...)
	}
	for choice := range 1 << len(spanning) {
		var t []mesh.Vertex
		for i, v := range spanning {
			if choice>>i&1 == 1 {
				t = append(t, v)
			}
		}
		if len(t) != 4 {
			continue
		}
		switch s.Orient(t[0], t[1], t[2], t[3]) {
		case 1:
			return tetrahedron(t), true
		case -1:
			return tetrahedron{t[1], t[0], t[2], t[3]}, true
		}
	}
	return tetrahedron{}, false
}

// guess tries for a Delaunay tetrahedron on a few triangles of each plane. A sphere through
// one is empty if it holds no neighbour of its fourth site.
func (o *overlay) guess() (tetrahedron, bool) {
	for plane, m := range o.meshes {
		for k := 0; k < 4 && m.Slots() > 0; k++ {
			on, far := mesh.Triangle(k*m.Slots()/4), max(o.witness[plane][0], o.witness[plane][1])
			if m.IsGhost(on) || far == mesh.Infinity {
				continue
			}
			a, b, c := m.Corners(on)
			t := tetrahedron{a, b, c, o.descend(a, b, c, far)}
			if o.Orient(a, b, c, t[3]) < 0 {
				t[0], t[1] = b, a
			}
			spoils := func(v mesh.Vertex) bool { return !o.OnLine(v) && o.inSphere(t, v) }
			if !slices.ContainsFunc(o.meshes[1-plane].Neighbours(t[3], nil), spoils) {
				return o.arrange(t), true
			}
		}
	}
	return tetrahedron{}, false
}

// first returns a Delaunay tetrahedron, given any. Unless a guess succeeds, it is the one that holds a point just inside the
// first corner of that: a linear programme, solved by pivoting on ever larger random samples.
func (o *overlay) first(start tetrahedron) tetrahedron {
	if t, found := o.guess(); found {
		return t
	}
	all := slices.AppendSeq(slices.Collect(o.meshes[0].Vertices), o.meshes[1].Vertices)
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	holds := func(t tetrahedron) bool {
		for k := range t {
			a, b, c := t.face(k)
			side := 0
			for i := 0; i < 4 && side == 0; i++ {
				side = o.Orient(a, b, c, start[i])
			}
			if side >= 0 {
				return false
			}
		}
		return true
	}
	t := o.arrange(start)
	o.pencil.Set(t[0], t[1], t[2])
	// Each site that was ever in the way is tried again first, so a pass seldom has to be repeated.
	var culprits []mesh.Vertex
	pivot := func(v mesh.Vertex) bool {
		if slices.Contains(t[:], v) || o.pencil.Compare(v, t[3]) >= 0 {
			return false
		}
		for k := range t {
			next := t
			if next[k] = v; holds(next) {
				t = o.arrange(next)
				break
			}
		}
		o.pencil.Set(t[0], t[1], t[2])
		return true
	}
	for clean, i := 0, 0; clean < len(all); i = (i + 1) % len(all) {
		if clean++; pivot(all[i]) {
			for clean, culprits = 0, append(culprits, all[i]); slices.ContainsFunc(culprits, pivot); {
				continue
			}
		}
	}
	return t
}

// across returns the tetrahedron beyond a side of t, or false if that side is on the hull.
func (o *overlay) across(t tetrahedron, k int) (tetrahedron, bool) {
	a, b, c, can := o.mixed(t.face(k))
	var d mesh.Vertex
	if can {
		m := o.meshes[1-o.Of[c]]
		e := m.Between(a, b)
		if o.side(c) == 1 {
			e = m.Twin(e)
		}
		d, _ = o.wrap(a, b, c, m.Origin(e.Prev()), mesh.Infinity)
	} else if d = o.witness[1-o.Of[t[k]]][1-o.side(t[k])]; d != mesh.Infinity {
		d = o.descend(a, b, c, d)
	}
	return tetrahedron{a, b, c, d}, d != mesh.Infinity
}

// walk returns the tetrahedron that holds a point, or the last on the way and false.
func (o *overlay) walk(t tetrahedron, to predicates.Vec) (tetrahedron, bool) {
	for k := 0; k < 4; k++ {
		if a, b, c := t.face(k); o.OrientTo(a, b, c, to) > 0 {
			next, inside := o.across(t, k)
			if !inside {
				return t, false
			}
			t, k = next, -1
		}
	}
	return t, true
}
