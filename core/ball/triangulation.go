package ball

import (
	"math"
	"slices"

	"emptycircle/core/internal/pace"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// Sites that span fewer dimensions than the ball are made up to all of them by props: points
// outside the ball, in the slots after the usual ones. Every cell then holds every prop,
// and what else it holds is a simplex of the sites' own triangulation.
const (
	firstProp = site.First
	firstSite = firstProp + predicates.MaxDimension + 1
)

// triangulation edits the cells, and keeps a mark on those that are hyperbolic.
type triangulation struct {
	cells
	ball *predicates.Ball
	// span holds independent sites that span as much as all do, if that is less than the whole space.
	span  []vertex
	flat  bool
	count int
	// limit is the most cells. An edit that would pass it sets full and changes nothing.
	limit int
	full  bool
	// dropped marks the ghosts, and the cells that are not hyperbolic.
	dropped    []bool
	spareHomes []cell
}

// spanning returns as many independent points as it can find among some, after those it is given.
func (t *triangulation) spanning(span, points []vertex) []vertex {
	for i := 0; i < len(points) && len(span) <= t.ball.Dimension; i++ {
		if t.ball.Widens(span, points[i]) {
			span = append(span, points[i])
		}
	}
	return span
}

func (t *triangulation) has(v vertex) bool { return int(v) < len(t.home) && t.home[v] != 0 }

func (t *triangulation) sites() (list []vertex) {
	for v := firstSite; int(v) < len(t.home); v++ {
		if t.has(v) {
			list = append(list, v)
		}
	}
	return list
}

// simplexOf starts a new triangulation of some sites with the first that span them.
func (t *triangulation) simplexOf(sites []vertex) triangulation {
	next := triangulation{cells: cells{space: t.space, home: make([]cell, len(t.ball.Weights))}, ball: t.ball, limit: t.limit}
	next.span = t.spanning(nil, sites)
	next.count, next.flat = len(next.span), len(next.span) <= t.ball.Dimension
	var props []vertex
	for v := firstProp; v <= firstProp+vertex(t.ball.Dimension); v++ {
		props = append(props, v)
	}
	next.reset(t.spanning(slices.Clone(next.span), props))
	return next
}

// rebuild triangulates sites afresh, or changes nothing if they are too many.
func (t *triangulation) rebuild(sites []vertex, repeat func(v, of vertex)) {
	sites = mesh.InRounds(sites)
	next := t.simplexOf(sites)
	next.reserve(min(7*len(sites), t.limit))
	var repeats [][2]vertex
	for i, v := range sites {
		pace.Pause(i)
		if next.has(v) {
			continue
		}
		other := next.put(next.recent, v)
		if next.full {
			t.full = true
			return
		}
		if other != v {
			repeats = append(repeats, [2]vertex{v, other})
		}
	}
	*t = next
	t.dig()
	for _, pair := range repeats {
		repeat(pair[0], pair[1])
	}
}

// put inserts p, from a cell near it, and returns it or the vertex at its place.
func (t *triangulation) put(near cell, p vertex) vertex {
	c, other := t.walk(near, p, true)
	if other != infinity {
		return other
	}
	t.findCavity(c, p)
	t.full = t.len()+len(t.rim)-len(t.cavity) > t.limit
	if !t.full {
		t.star(p)
		t.count++
	}
	return p
}

// near returns a cell at the nearest of a few sites, from which the walk to p is short.
func (t *triangulation) near(p vertex) cell {
	best, least := t.recent, math.Inf(1)
	// Jump and walk: in dimension d it looks at about 4·n^(1/(d+1)) sites.
	stride := vertex(max(math.Pow(float64(len(t.home)), 1-1/float64(t.width))/4, 1))
	for v := firstSite; int(v) < len(t.home); v += stride {
		gap := 0.0
		for k, x := range t.ball.Row(p) {
			gap += (x - t.ball.Row(v)[k]) * (x - t.ball.Row(v)[k])
		}
		if t.has(v) && gap < least {
			best, least = t.home[v], gap
		}
	}
	return best
}

func (t *triangulation) Find(p vertex) vertex {
	if t.count == 0 {
		return infinity
	}
	_, other := t.locate(t.near(p), p)
	return other
}

func (t *triangulation) InsertAll(vertices []vertex, repeat func(v, of vertex)) {
	if t.count > 0 {
		vertices = slices.DeleteFunc(slices.Clone(vertices), func(v vertex) bool {
			c, other := t.locate(t.recent, v)
			t.recent = c
			if other != infinity {
				repeat(v, other)
			}
			return other != infinity
		})
	}
	sites := append(t.sites(), vertices...)
	t.full = t.isHopeless(sites)
	if !t.full {
		t.rebuild(sites, repeat)
	}
}

func (t *triangulation) Insert(p vertex) vertex {
	switch {
	case t.full:
	case t.count == 0 || (t.flat && t.ball.Widens(t.span, p)):
		t.rebuild(append(t.sites(), p), nil)
	default:
		t.home = surface.Extend(t.home, len(t.ball.Weights))
		if other := t.put(t.near(p), p); other != p || t.full {
			return other
		}
		// The dynamic scheme: if every cell round the new star is hyperbolic, so is the star (Lemma 8).
		bordersDropped := func(c cell) bool {
			beyondLink := t.neighbours(c)[place(t.of(c), p)].cell()
			return t.dropped[beyondLink]
		}
		t.mark(!slices.ContainsFunc(t.made, bordersDropped))
	}
	return p
}

// Remove refills the hole with those cells of its neighbours' own triangulation that v would destroy.
func (t *triangulation) Remove(v vertex) []mesh.Triangle {
	if !t.has(v) {
		return nil
	}
	nearby, outer := t.around(v, nil), []facet{}
	// The neighbours may be flat where the rest is not.
	for _, f := range t.rim {
		f = *t.twin(f)
		outer, nearby = append(outer, f), append(nearby, t.of(f.cell())[f.corner()])
	}
	slices.Sort(nearby)
	nearby = slices.DeleteFunc(slices.Compact(nearby), func(u vertex) bool { return u == v || u == infinity })
	simplex := t.spanning(nil, nearby)
	if len(simplex) < t.width {
		t.rebuild(slices.DeleteFunc(t.sites(), func(u vertex) bool { return u == v }), nil)
		return nil
	}
	// The small triangulation only writes to its homes, so they need never be cleared.
	t.spareHomes = surface.Extend(t.spareHomes, len(t.home))
	small := triangulation{cells: cells{space: t.space, home: t.spareHomes, edges: t.edges}, limit: t.limit}
	small.reset(simplex)
	for _, u := range mesh.InRounds(nearby) {
		small.put(small.recent, u)
		if small.full {
			t.full = true
			return nil
		}
	}
	c, _ := small.locate(small.recent, v)
	small.findCavity(c, v)
	t.full = t.len()+len(small.cavity)-len(t.cavity) > t.limit
	if t.full {
		return nil
	}
	t.release(t.cavity)
	t.home[v] = 0
	t.count--
	t.allocate(len(small.cavity))
	for i, c := range small.cavity {
		t.fill(t.made[i], small.of(c))
	}
	t.glue(outer)
	t.mark(false)
	if t.flat {
		t.span = t.own(nil, t.of(t.finite()))
	}
	return nil
}

// finite returns some cell that is no ghost.
func (t *triangulation) finite() cell {
	if i := place(t.of(t.recent), infinity); i >= 0 {
		return t.neighbours(t.recent)[i].cell()
	}
	return t.recent
}

// own appends those of some corners that are sites.
func (*triangulation) own(list, corners []vertex) []vertex {
	for _, v := range corners {
		if v >= firstSite {
			list = append(list, v)
		}
	}
	return list
}
