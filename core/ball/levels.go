package ball

// The lower simplices of the complex are found from the top down, a dimension at a time.

import (
	"slices"

	"emptycircle/core/internal/pace"
	"emptycircle/core/internal/simplices"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// level holds the Euclidean simplices of one dimension.
type level struct {
	corners int
	// sorted holds them, flat. The corners of each ascend.
	sorted []vertex
	// dropped marks those that are not hyperbolic.
	dropped []bool
}

// levelOf returns that of some cells, of which it leaves out the ghosts.
func (t *triangulation) levelOf(cells []cell) level {
	l := level{corners: t.topCorners(), dropped: make([]bool, 0, len(cells))}
	list := make([]vertex, 0, l.corners*len(cells))
	for _, c := range cells {
		if !t.dropped[c] || !t.isGhost(c) {
			list, l.dropped = t.own(list, t.of(c)), append(l.dropped, t.dropped[c])
		}
	}
	l.sorted = simplices.Sorted(list, l.corners)
	return l
}

// topLevel returns that of all cells. There must be a site.
func (t *triangulation) topLevel() level {
	cells := make([]cell, 0, t.len())
	for c, state := range t.state {
		if state != vacant {
			cells = append(cells, cell(c))
		}
	}
	return t.levelOf(cells)
}

func (l *level) simplex(i int) []vertex { return l.sorted[i*l.corners:][:l.corners] }

// kept returns the hyperbolic simplices, flat.
func (l *level) kept() []vertex {
	list := make([]vertex, 0, l.corners*l.count())
	for i := 0; i < len(l.dropped); i++ {
		first := i
		for i < len(l.dropped) && !l.dropped[i] {
			i++
		}
		list = append(list, l.sorted[first*l.corners:i*l.corners]...)
	}
	return list
}

// count returns how many they are.
func (l *level) count() (count int) {
	for _, isDropped := range l.dropped {
		if !isDropped {
			count++
		}
	}
	return count
}

// below returns the level of the facets. A mark is right if this level has all of that facet's cofaces.
//
// A facet of a hyperbolic simplex is hyperbolic. Another is when its Voronoi face meets the ball (section 4.2).
// The point of that face nearest to the sites is then the centre of their smallest sphere, so it is
// enough that this sphere exists and holds no vertex of the link.
func (l *level) below(ball *predicates.Ball) level {
	opposite := make([]int32, len(l.sorted))
	facets := level{corners: l.corners - 1, sorted: simplices.Facets(l.sorted, l.corners, opposite)}
	facets.dropped = make([]bool, len(facets.sorted)/facets.corners)
	if !slices.Contains(l.dropped, true) {
		return facets
	}
	isSettled := make([]bool, len(facets.dropped))
	for s, isDropped := range l.dropped {
		if !isDropped {
			for _, i := range opposite[s*l.corners:][:l.corners] {
				isSettled[i] = true
			}
		}
	}
	for i, is := range isSettled {
		pace.Pause(i)
		if !is && !ball.HasSphere(facets.simplex(i)) {
			isSettled[i], facets.dropped[i] = true, true
		}
	}
	for place, i := range opposite {
		if !isSettled[i] && ball.InSmallestSphere(facets.simplex(int(i)), l.sorted[place]) {
			isSettled[i], facets.dropped[i] = true, true
		}
	}
	return facets
}

// simplexAt returns the highest simplex that holds the query. A simplex lies inside each of its
// empty spheres, so the one sought is a cell in conflict with the query, or a face of one.
func (t *triangulation) simplexAt() []vertex {
	c, at := t.locate(t.recent, site.Query)
	if at != infinity {
		t.around(at, nil)
	} else {
		t.findCavity(c, site.Query)
	}
	for _, c := range t.cavity {
		if corners := t.own(nil, t.of(c)); !t.dropped[c] && (at != infinity || t.ball.Holds(corners, site.Query)) {
			return corners
		}
	}
	if at != infinity {
		return t.lowerSimplex([]vertex{at}, func([]vertex) bool { return true })
	}
	return t.lowerSimplex(t.cornersBesideQuery(), func(simplex []vertex) bool { return t.ball.Holds(simplex, site.Query) })
}

// cornersBesideQuery returns those of the facets that hold the query, among the cells of the cavity. Nearly always there are none.
func (t *triangulation) cornersBesideQuery() (corners []vertex) {
	for _, c := range t.cavity {
		if i := place(t.of(c), infinity); i >= 0 {
			// A ghost's simplices are faces of the cell behind it.
			c = t.neighbours(c)[i].cell()
		}
		simplex := t.own(nil, t.of(c))
		if !t.dropped[c] || !t.ball.Holds(simplex, site.Query) {
			continue
		}
		for k := range simplex {
			if facet := slices.Delete(slices.Clone(simplex), k, k+1); t.ball.Holds(facet, site.Query) {
				corners = append(corners, facet...)
			}
		}
	}
	slices.Sort(corners)
	return slices.Compact(corners)
}

// lowerSimplex returns the highest hyperbolic simplex that has one of some sites and passes a test. Their stars have all its cofaces.
func (t *triangulation) lowerSimplex(sites []vertex, passes func([]vertex) bool) []vertex {
	if len(sites) == 0 {
		return nil
	}
	var stars []cell
	for _, v := range sites {
		t.around(v, nil)
		stars = append(stars, t.cavity...)
	}
	isGiven := func(v vertex) bool { return slices.Contains(sites, v) }
	for l := t.levelOf(stars); l.corners > 2; {
		l = l.below(t.ball)
		for i, isDropped := range l.dropped {
			if simplex := l.simplex(i); !isDropped && slices.ContainsFunc(simplex, isGiven) && passes(simplex) {
				return simplex
			}
		}
	}
	return nil
}
