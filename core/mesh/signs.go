package mesh

// side is 1 if p lies left of the line from a to b. On a closed surface, lines
// are the circles through the pole.
func (l *layer) side(a, b, p Vertex) int {
	if l.plane != nil {
		return l.plane.Side(a, b, p)
	}
	return l.kernel.InCircle(a, b, l.pole, p)
}

// inCircle is the kernel's InCircle with ties broken, and with Infinity allowed
// among the first three. It is 0 only for points on one line.
func (l *layer) inCircle(a, b, c, d Vertex) int {
	switch Infinity {
	case a:
		return l.plane.Side(b, c, d)
	case b:
		return l.plane.Side(c, a, d)
	case c:
		return l.plane.Side(a, b, d)
	}
	if sign := l.kernel.InCircle(a, b, c, d); sign != 0 || l.plane == nil {
		return sign
	}
	// Raise the greatest of the four lifted points infinitesimally: the
	// determinant takes the sign of that point's cofactor. Three of four
	// cocircular points are collinear only if all are, so one step is enough.
	points, greatest := [4]Vertex{a, b, c, d}, 0
	for i := 1; i < 4; i++ {
		if l.kernel.Compare(points[i], points[greatest]) > 0 {
			greatest = i
		}
	}
	switch greatest {
	case 0:
		return l.plane.Side(b, c, d)
	case 1:
		return l.plane.Side(c, a, d)
	case 2:
		return l.plane.Side(a, b, d)
	}
	return -l.plane.Side(a, b, c)
}

// conflicts reports whether inserting p destroys the triangle abc. A ghost's
// circle is the open half-plane beyond its edge, with the inside of that edge.
func (l *layer) conflicts(a, b, c, p Vertex) bool {
	if sign := l.inCircle(a, b, c, p); sign != 0 {
		return sign > 0
	}
	switch Infinity {
	case a:
		a = c
	case b:
		b = c
	}
	return l.kernel.Compare(a, p)*l.kernel.Compare(p, b) > 0
}

// Conflicts reports whether inserting p, which is at no vertex, would destroy t.
func (m *Mesh) Conflicts(t Triangle, p Vertex) bool {
	a, b, c := m.Corners(t)
	return m.conflicts(a, b, c, p)
}
