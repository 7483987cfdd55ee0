package solid

// From slices to a surface, a slab at a time.

import (
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/pace"
	"emptycircle/core/mesh"
)

// mostMet bounds the time that a solid takes, by the tetrahedra of all its slabs.
const mostMet = 40_000_000

// builder holds what the slabs leave for the slices. Its lists are by slice.
type builder struct {
	*Solid
	skin skin
	// offsets turns a slice's vertices into the skin's.
	offsets []int32
	// covered says of each triangle whether a kept tetrahedron stands on it, in the slab before and in the one after.
	covered [][][2]bool
}

func (s *Solid) build() error {
	b := &builder{Solid: s, skin: skin{waiting: map[seam]int32{}}}
	rises := map[int32][2]vec{}
	for k, slice := range s.slices {
		b.offsets, b.covered = append(b.offsets, int32(len(b.skin.places))), append(b.covered, make([][2]bool, slice.mesh.Slots()))
		for v := range mesh.Vertex(len(slice.plane.Points)) {
			b.skin.places = append(b.skin.places, slice.place(v))
		}
		for v, both := range slice.rises {
			rises[b.vertex(k, v)] = both
		}
	}
	met := 0
	for k := range s.slices {
		after := s.neighboursOf(k)[1]
		if after == none {
			continue
		}
		slab, err := s.slab([2]int{k, after}, false)
		if err != nil {
			return err
		}
		if met += slab.met; met > mostMet {
			return fault.New(fault.Limit, "the slices have more than %d tetrahedra between them. Give outlines with fewer corners.", mostMet)
		}
		b.addSlab(slab, [2]int{k, after})
		pace.Yield()
	}
	for k := range s.slices {
		b.addLids(k)
	}
	was := b.skin.part(b.skin.sewOutlines(), rises)
	b.skin.splitDoubles()
	var numbers []int32
	s.surface, numbers, s.across = b.skin.surface()
	b.account(was, numbers)
	return nil
}

// vertex returns the skin's for one of a slice. Those on the common line of a fan are the first slice's.
func (b *builder) vertex(k int, v mesh.Vertex) int32 {
	if int(v) <= len(b.stack.Hinge) {
		return int32(v)
	}
	return b.offsets[k] + int32(v)
}

func (b *builder) addSlab(slab *slab, pair [2]int) {
	b.skin.addWalls(slab, int32(pair[0]), func(c corner) int32 {
		plane, v := slab.home(c)
		return b.vertex(pair[plane], v)
	})
	for i := range slab.tetrahedra {
		t := &slab.tetrahedra[i]
		for plane, k := range pair {
			if t.isKept && t.count[plane] == 3 {
				b.covered[k][t.foot[plane].Triangle()][1-plane] = true
			}
		}
	}
}

// addLids adds the inside triangles of a slice, on each side where they are bare. A region that is bare all over joins nothing, and stays out.
func (b *builder) addLids(k int) {
	s := b.slices[k]
	isJoined := make([]bool, s.regions)
	for t, covered := range b.covered[k] {
		if covered != [2]bool{} {
			isJoined[s.regionOf[t]] = true
		}
	}
	slabs := [2]int{(k + len(b.slices) - 1) % len(b.slices), k}
	for t := range mesh.Triangle(s.mesh.Slots()) {
		if !s.isInside(t) || !isJoined[s.regionOf[t]] {
			continue
		}
		u, v, w := s.mesh.Corners(t)
		for side, corners := range [2][3]mesh.Vertex{{u, w, v}, {u, v, w}} {
			if !b.covered[k][t][side] {
				first := b.skin.add(b.vertex(k, corners[0]), b.vertex(k, corners[1]), b.vertex(k, corners[2]))
				for e := first; e < first+3; e++ {
					b.skin.sew(e, int32(slabs[side]))
				}
			}
		}
	}
}

// account finds the contours that the surface misses, given which vertex each of the skin's was, and its number on the surface.
func (b *builder) account(was, numbers []int32) {
	const unused, filled, shown = 0, 1, 2
	fates := make([]uint8, int(slices.Max(b.offsets))+len(b.slices[len(b.slices)-1].plane.Points))
	for v, before := range was {
		if fates[before] = max(fates[before], filled); numbers[v] != none {
			fates[before] = shown
		}
	}
	// Another outline may touch one, so it goes by most of its corners.
	tallies := make([][3]int, len(b.contours))
	for k, s := range b.slices {
		for i, outline := range s.Outlines {
			for _, v := range s.corners[i] {
				tallies[outline.Contour][fates[b.vertex(k, v)]]++
			}
		}
	}
	for contour, tally := range tallies {
		switch {
		case tally[shown] > tally[unused]+tally[filled]:
		case tally[filled] > tally[unused]:
			b.surface.Filled = append(b.surface.Filled, contour)
		default:
			b.surface.Lone = append(b.surface.Lone, contour)
		}
	}
}
