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
	return breakTie([4]Vertex{a, b, c, d}, l.kernel, l.plane.Side)
}

// breakTie raises the greatest of four cocircular points infinitesimally, after they have been lifted: the determinant takes
// the sign of that point's cofactor. Three of them are collinear only if all are, so one step is enough.
func breakTie(points [4]Vertex, kernel Kernel, side func(a, b, c Vertex) int) int {
	greatest := 0
	for i := 1; i < 4; i++ {
		if kernel.Compare(points[i], points[greatest]) > 0 {
			greatest = i
		}
	}
	a, b, c, d := points[0], points[1], points[2], points[3]
	switch greatest {
	case 0:
		return side(b, c, d)
	case 1:
		return side(c, a, d)
	case 2:
		return side(a, b, d)
	}
	return -side(a, b, c)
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
