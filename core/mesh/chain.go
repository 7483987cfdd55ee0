package mesh

// While all vertices are collinear they form a chain, with a ghost on each side of each link.

// walkChain is walk for collinear vertices. It starts on one of their edges.
func (l *layer) walkChain(e Edge, p Vertex, steps int) (Edge, finding) {
	a, b := l.Origin(e), l.Target(e)
	switch l.side(a, b, p) {
	case 1:
		return e, inConflict
	case -1:
		return l.Twin(e), inConflict
	}
	forwards := l.kernel.Compare(a, b)
	if l.kernel.Compare(a, p) == -forwards {
		e, forwards = l.Twin(e), -forwards
	}
	if l.kernel.Compare(l.Origin(e), p) == 0 {
		return e, atVertex
	}
	for ; steps > 0; steps-- {
		out := e.Next()
		switch l.kernel.Compare(l.Origin(out), p) {
		case 0:
			return out, atVertex
		case -forwards:
			return e, onTheChain
		}
		onward := l.Twin(out).Next()
		if onward == l.Twin(e) {
			return out, pastTheEnd
		}
		e = onward
	}
	return e, gaveUp
}

// growChain adds p where walkChain found its place.
func (l *layer) growChain(e Edge, found finding, p Vertex) {
	if found == onTheChain {
		l.splitChain(e, p)
	} else {
		l.extendChain(e, p)
	}
	l.anchor(l.recent)
	l.anchor(l.recent.Next())
}

// extendChain puts p beyond the end of a chain, given the edge from that end to the pole.
func (l *layer) extendChain(out Edge, p Vertex) {
	back := l.Twin(out)
	s, t := l.newLink(l.Origin(out), p)
	l.join(s+1, t+2)
	l.join(s+2, out)
	l.join(t+1, back)
	l.recent = t
}

// splitChain puts p inside the link e.
func (l *layer) splitChain(e Edge, p Vertex) {
	back := l.Twin(e)
	b, out, in := l.Origin(back), e.Next(), back.Prev()
	beyondOut, beyondIn := l.Twin(out), l.Twin(in)
	s, t := l.newLink(p, b)
	l.edges[out].origin, l.edges[back].origin = p, p
	if beyondOut == in {
		l.join(s+1, t+2)
	} else {
		l.join(s+1, beyondOut)
		l.join(t+2, beyondIn)
	}
	l.join(s+2, out)
	l.join(t+1, in)
	l.recent = s
}

// newLink makes the two ghosts on the edge from a to b, and returns that edge and its twin.
func (l *layer) newLink(a, b Vertex) (s, t Edge) {
	s, t = l.allocate(), l.allocate()
	l.edges[s].origin, l.edges[s+1].origin, l.edges[s+2].origin = a, b, l.pole
	l.edges[t].origin, l.edges[t+1].origin, l.edges[t+2].origin = b, a, l.pole
	l.join(s, t)
	return s, t
}

// unlink removes v if the layer is a chain, and returns the slots that this leaves vacant.
func (l *layer) unlink(v Vertex) (vacated [2]Triangle, done bool) {
	s := l.Leaving(v)
	if l.Target(s) == Infinity {
		s = l.Turn(s)
	}
	t := l.Twin(s)
	if l.Origin(s.Prev()) != Infinity || l.Origin(t.Prev()) != Infinity {
		return vacated, false
	}
	b := l.Origin(t)
	out, in := l.Twin(s.Prev()), l.Twin(t.Next())
	beyondOut, beyondIn := l.Twin(s.Next()), l.Twin(t.Prev())
	switch {
	case out == t.Next(): // v ends the chain
		out, in = beyondIn, beyondOut
		l.join(out, in)
	case beyondOut == t.Prev(): // b does
		l.join(out, in)
	default:
		l.join(out, beyondOut)
		l.join(in, beyondIn)
	}
	l.edges[out].origin, l.edges[in.Next()].origin = b, b
	l.release(s.Triangle())
	l.release(t.Triangle())
	l.anchor(out)
	l.anchor(in)
	l.recent = out
	return [2]Triangle{s.Triangle(), t.Triangle()}, true
}
