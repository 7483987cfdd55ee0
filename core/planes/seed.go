package planes

// The first Delaunay tetrahedron, from which the overlay and the walks start.

import (
	"math/rand/v2"
	"slices"

	"emptycircle/core/mesh"
)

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
	const tries = 4
	for plane, m := range o.meshes {
		// Infinity is the least vertex, so this is a site off the plane if there is any.
		offPlane := max(o.witness[plane][0], o.witness[plane][1])
		if m.Slots() == 0 || offPlane == mesh.Infinity {
			continue
		}
		for k := range tries {
			base := mesh.Triangle(k * m.Slots() / tries)
			if m.IsGhost(base) {
				continue
			}
			a, b, c := m.Corners(base)
			apex := o.descend(a, b, c, offPlane)
			t := tetrahedron{a, b, c, apex}
			if o.Orient(a, b, c, apex) < 0 {
				t[0], t[1] = b, a
			}
			isInside := func(v mesh.Vertex) bool { return !o.OnLine(v) && o.inSphere(t, v) }
			if !slices.ContainsFunc(o.meshes[1-plane].Neighbours(apex, nil), isInside) {
				return o.arrange(t), true
			}
		}
	}
	return tetrahedron{}, false
}

// first returns a Delaunay tetrahedron, given any positive one.
func (o *overlay) first(start tetrahedron) tetrahedron {
	if t, found := o.guess(); found {
		return t
	}
	return o.pivotFrom(start)
}

// pivotFrom returns the Delaunay tetrahedron that holds a point just inside the first corner of start.
//
// Of all tetrahedra that hold the point, that is the one whose lifted sites pass lowest over it: a linear programme.
// A site inside the sphere of the current one replaces a corner, as in the simplex method. The sites are tried
// round and round, in one shuffled order, until all have passed in a row.
func (o *overlay) pivotFrom(start tetrahedron) tetrahedron {
	all := slices.AppendSeq(slices.Collect(o.meshes[0].Vertices), o.meshes[1].Vertices)
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	t := o.arrange(start)
	o.pencil.Set(t[0], t[1], t[2])
	// pivot reports whether v is inside the sphere of t, and if so makes it a corner.
	pivot := func(v mesh.Vertex) bool {
		if slices.Contains(t[:], v) || o.pencil.Compare(v, t[3]) >= 0 {
			return false
		}
		for k := range t {
			next := t
			next[k] = v
			if o.holdsCornerOf(next, start) {
				t = o.arrange(next)
				break
			}
		}
		o.pencil.Set(t[0], t[1], t[2])
		return true
	}
	// Each site that was ever inside is tried again after every pivot, so a round seldom has to be repeated.
	var violators []mesh.Vertex
	for passed, i := 0, 0; passed < len(all); i = (i + 1) % len(all) {
		if !pivot(all[i]) {
			passed++
			continue
		}
		passed = 0
		violators = append(violators, all[i])
		for again := true; again; {
			again = slices.ContainsFunc(violators, pivot)
		}
	}
	return t
}

// holdsCornerOf reports whether t holds the point s₀ + εs₁ + ε²s₂ + ε³s₃, normalised, for the corners s of start
// and an infinitesimal ε. That point is in no plane through three sites.
func (s *sites) holdsCornerOf(t, start tetrahedron) bool {
	for k := range t {
		a, b, c := t.face(k)
		side := 0
		for i := 0; i < len(start) && side == 0; i++ {
			side = s.Orient(a, b, c, start[i])
		}
		if side >= 0 {
			return false
		}
	}
	return true
}
