package mesh

// A plane is a sphere with one point left out, and has the same circles. So its triangulation becomes the sphere's when
// Infinity is removed like any vertex. The triangles that fill that hole are flat or clockwise in the plane.

import (
	"cmp"
	"slices"

	"emptycircle/predicates"
)

// Closure is the kernel of the sphere whose stereographic projection is a plane.
type Closure struct{ Plane PlaneKernel }

// Compare implements Kernel.
func (k Closure) Compare(a, b Vertex) int { return k.Plane.Compare(a, b) }

// Sketch implements Kernel. A plane's filter takes lines for straight, so there is none.
func (Closure) Sketch() predicates.Sketch { return predicates.Sketch{} }

// InCircle implements Kernel. It breaks ties as the plane does, and also those of four sites on a line: the
// greatest then steps to the right of it, by far less than any site is raised. See predicates/perturbation.go.
func (k Closure) InCircle(a, b, c, d Vertex) int {
	if sign := k.Plane.InCircle(a, b, c, d); sign != 0 {
		return sign
	}
	points := [4]Vertex{a, b, c, d}
	for i, p := range points {
		for _, q := range points[:i] {
			if k.Compare(p, q) == 0 {
				return 0
			}
		}
	}
	return breakTie(points, k, k.Winding)
}

// OnCircle reports whether four sites are on one circle or line.
func (k Closure) OnCircle(a, b, c, d Vertex) bool { return k.Plane.InCircle(a, b, c, d) == 0 }

// Winding tells the two ways round the circle or line through three sites apart, as 1 and −1.
func (k Closure) Winding(a, b, c Vertex) int {
	return cmp.Or(k.Plane.Side(a, b, c), k.Compare(b, a)*k.Compare(c, b)*k.Compare(c, a))
}

// IsClosed reports whether the mesh is that of a closed surface.
func (l *layer) IsClosed() bool { return l.plane == nil }

// Close turns the mesh of a plane into that of its Closure, in time proportional to the hull. Its triangles keep their slots.
func (m *Mesh) Close() {
	if m.IsClosed() {
		return
	}
	if len(m.Span()) < 3 {
		m.rebuild(Closure{m.plane})
		return
	}
	m.changeKernel(Closure{m.plane})
	m.pole = m.Target(m.Leaving(Infinity))
	m.hole.changed = m.hole.changed[:0]
	m.replaceStar(Infinity, &m.hole)
}

// Open undoes Close.
func (m *Mesh) Open() {
	closure, isClosure := m.kernel.(Closure)
	if !isClosure {
		return
	}
	isBehind := make([]bool, m.Slots())
	var behind, rim []Edge
	for t := range Triangle(m.Slots()) {
		if !m.IsGhost(t) && closure.Plane.Side(m.Corners(t)) <= 0 {
			isBehind[t], behind = true, append(behind, t.Edge())
		}
	}
	for _, first := range behind {
		for e := first; e < first+3; e++ {
			if !isBehind[m.Twin(e).Triangle()] {
				rim = append(rim, m.Twin(e))
			}
		}
	}
	if rim == nil {
		m.rebuild(closure.Plane)
		return
	}
	m.changeKernel(closure.Plane)
	m.pole = Infinity
	m.star(Infinity, rim, append(behind, m.allocate(), m.allocate()))
}

func (m *Mesh) changeKernel(kernel Kernel) {
	m.kernel, m.samples, m.ranked, m.hubs = kernel, nil, ranks{}, nil
	m.plane, _ = kernel.(PlaneKernel)
}

// rebuild is for sites on one line, which have no triangle to keep.
func (m *Mesh) rebuild(kernel Kernel) {
	vertices := slices.Collect(m.Vertices)
	m.changeKernel(kernel)
	m.Clear()
	if vertices != nil {
		m.InsertAll(vertices, nil)
	}
}

// Clear takes out every vertex, and keeps the room that they had.
func (m *Mesh) Clear() {
	edges, leaving := m.edges[:0], m.leaving[:0]
	*m = *New(m.kernel)
	m.edges, m.leaving = edges, leaving
}
