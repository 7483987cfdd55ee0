package solid

// Where the sewn surface touches itself, its sheets are moved apart. Then it is a manifold by its coordinates too, as STL needs.

import (
	"slices"

	"emptycircle/core/internal/pace"
)

// around yields the half-edges out of the origin of one, within its sheet.
func (k *skin) around(first int32) func(func(int32) bool) {
	return func(yield func(int32) bool) {
		for e := first; yield(e); {
			if e = next(k.twins[e]); e == first {
				return
			}
		}
	}
}

// span returns the normal of a half-edge's triangle, twice as long as its area.
func (k *skin) span(e int32) vec {
	origin := k.places[k.origins[e]]
	return k.places[k.target(e)].Sub(origin).Cross(k.places[k.target(next(e))].Sub(origin))
}

// nudged moves a point of the surface a little: towards the mean of its neighbours, and, in case those lie flat, far less outwards.
// A float32 still tells the two places apart.
func nudged(p, neighbours, normal vec, size float64) vec {
	const share = 1.0 / 128
	pull := neighbours.Sub(p)
	if normal != (vec{}) {
		pull = pull.Add(normal.Unit().Scale(size * share))
	}
	return p.Add(pull.Scale(share))
}

// part gives each sheet through a vertex a copy of its own, and drops the vertices that have none. It returns which each was.
// An inner site rises into a slab that is empty over it. Any other vertex stays where it is in one sheet: that of its outline, given its half-edges.
func (k *skin) part(outlines []int32, rises map[int32][2]vec) (was []int32) {
	isTaken, copyAt := make([]bool, len(k.places)), slices.Repeat([]int32{none}, len(k.origins))
	var places []vec
	visit := func(first int32) {
		if copyAt[first] != none {
			return
		}
		v := k.origins[first]
		place := k.places[v]
		if rise, can := k.riseAt(first, rises[v]); can {
			place = place.Add(rise)
		} else if isTaken[v] {
			place = k.nudgedOrigin(first)
		} else {
			isTaken[v] = true
		}
		for e := range k.around(first) {
			copyAt[e] = int32(len(places))
		}
		was, places = append(was, v), append(places, place)
	}
	for _, e := range outlines {
		visit(e)
	}
	for e := range int32(len(k.origins)) {
		pace.Pause(int(e))
		visit(e)
	}
	k.places, k.origins = places, copyAt
	return was
}

func (k *skin) nudgedOrigin(first int32) vec {
	var sum, normal vec
	var count, reach float64
	origin := k.places[k.origins[first]]
	for e := range k.around(first) {
		neighbour := k.places[k.target(e)]
		sum, normal, count, reach = sum.Add(neighbour), normal.Add(k.span(e)), count+1, reach+neighbour.Sub(origin).Length()
	}
	return nudged(origin, sum.Scale(1/count), normal, reach/count)
}

// riseAt returns the one of two steps that all the triangles round the origin of a half-edge face. Along it none turns over.
func (k *skin) riseAt(first int32, steps [2]vec) (_ vec, can bool) {
	for _, step := range steps {
		can = step != vec{}
		for e := range k.around(first) {
			if can = can && k.span(e).Dot(step) > 0; !can {
				break
			}
		}
		if can {
			return step, true
		}
	}
	return vec{}, false
}

// splitDoubles halves the edges that have both ends in common with another, and moves their middles apart.
func (k *skin) splitDoubles() {
	// leading holds, for each vertex, the last half-edge that was seen to lead to it.
	leading, isDone := slices.Repeat([]int32{none}, len(k.places)), make([]bool, len(k.places))
	isDouble := make([]bool, len(k.origins))
	for first, v := range k.origins {
		if isDone[v] {
			continue
		}
		isDone[v] = true
		for e := range k.around(int32(first)) {
			if other := leading[k.target(e)]; other != none && k.origins[other] == v && v < k.target(e) {
				isDouble[e], isDouble[other] = true, true
			}
			leading[k.target(e)] = e
		}
	}
	// The marks follow the half-edges that a split moves.
	for e := int32(0); int(e) < len(isDouble); e++ {
		if !isDouble[e] {
			continue
		}
		isDouble[e] = false
		for _, move := range k.split(e) {
			isDouble = append(isDouble, false, false, false)
			isDouble[move[0]], isDouble[move[1]] = false, isDouble[move[0]]
		}
	}
}

// split puts a vertex near the middle of an edge. It returns the two half-edges that have moved, each with where it is now.
func (k *skin) split(e int32) (moves [2][2]int32) {
	both := [2]int32{e, k.twins[e]}
	from, to := k.places[k.origins[e]], k.places[k.target(e)]
	apexes := k.places[k.target(next(e))].Add(k.places[k.target(next(both[1]))])
	fresh := int32(len(k.places))
	k.places = append(k.places, nudged(from.Add(to).Scale(0.5), apexes.Scale(0.5), k.span(e).Add(k.span(both[1])), to.Sub(from).Length()))
	var halves [2]int32
	for i, f := range both {
		g := next(f)
		halves[i] = k.add(fresh, k.origins[g], k.target(g))
		k.origins[g] = fresh
		k.join(halves[i]+1, k.twins[g])
		k.join(halves[i]+2, g)
		moves[i] = [2]int32{g, halves[i] + 1}
	}
	k.join(both[0], halves[1])
	k.join(both[1], halves[0])
	return moves
}
