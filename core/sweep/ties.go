package sweep

import "slices"

// settleTies triangulates afresh each set of four or more sites on one empty
// circle. Their events come at one radius, in whatever order; the result must be
// the mesh's, in which the diagonal of four such sites avoids the greatest.
func (s *sweeper) settleTies() {
	// inner lists, for each triangle in a tie, its edges whose Voronoi edge has no length.
	inner := map[int32][]int32{}
	var tied []int32
	for i, e := range s.edges {
		if t, u := e.ends[0], e.ends[1]; t != open && u != open && s.cocircular(e, t, u) {
			inner[t], inner[u] = append(inner[t], int32(i)), append(inner[u], int32(i))
			tied = append(tied, t)
		}
	}
	for _, seed := range tied {
		var triangles, diagonals []int32
		if inner[seed] != nil {
			triangles = []int32{seed}
		}
		for i := 0; i < len(triangles); i++ {
			t := triangles[i]
			for _, e := range inner[t] {
				if other := s.edges[e].ends[0] + s.edges[e].ends[1] - t; inner[other] != nil {
					triangles, diagonals = append(triangles, other), append(diagonals, e)
				}
			}
			delete(inner, t)
		}
		if triangles != nil {
			s.retriangulate(triangles, diagonals)
		}
	}
}

func (s *sweeper) cocircular(e edge, t, u int32) bool {
	if a, b := &s.triangles[t], &s.triangles[u]; a.high < b.low || b.high < a.low {
		return false
	}
	a, b := s.triangles[t].sites, s.triangles[u].sites
	apex := b[slices.IndexFunc(b[:], func(v Vertex) bool { return v != e.sites[0] && v != e.sites[1] })]
	return s.kernel.InCircle(a[0], a[1], a[2], apex) == 0
}

// retriangulate cuts the greatest corner off a polygon, again and again, and
// writes the result over its old triangles and diagonals.
func (s *sweeper) retriangulate(triangles, diagonals []int32) {
	type corner struct {
		prev, next Vertex
		// side is the inner end of the edge to next.
		side int32
	}
	corners := map[Vertex]*corner{}
	var order []Vertex
	slices.Sort(diagonals)
	slices.Sort(triangles)
	for _, t := range triangles {
		for k, side := range s.triangles[t].sides {
			if _, isDiagonal := slices.BinarySearch(diagonals, side/2); !isDiagonal {
				v := s.triangles[t].sites[k]
				corners[v], order = &corner{next: s.triangles[t].sites[(k+1)%3], side: side}, append(order, v)
			}
		}
	}
	for _, v := range order {
		corners[corners[v].next].prev = v
	}
	slices.SortFunc(order, func(a, b Vertex) int { return s.kernel.Compare(b, a) })
	for i, t := range triangles {
		v := order[i]
		c := corners[v]
		before, after := corners[c.prev], corners[c.next]
		closing := after.side
		if i < len(diagonals) {
			s.edges[diagonals[i]].sites, closing = [2]Vertex{c.next, c.prev}, 2*diagonals[i]+1
		}
		s.setTriangle(t, [3]Vertex{c.prev, v, c.next}, [3]int32{before.side, c.side, closing})
		before.next, before.side, after.prev = c.next, closing^1, c.prev
	}
}
