package solid

// The tetrahedra between two slices, and which of them are kept.

import (
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/pace"
	"emptycircle/core/internal/simplices"
	"emptycircle/core/mesh"
	"emptycircle/core/planes"
)

// corner is a site of a slab: first those on the common line of a fan, then the rest of slice 0, then the rest of slice 1.
type corner = mesh.Vertex

// slab is what lies between two slices. Its arrays of two are by slice.
type slab struct {
	slices [2]*slice
	// shared is the number of corners that are in both.
	shared corner
	// tetrahedra holds those that have no edge or triangle outside the outlines, or else all.
	tetrahedra []tetrahedron
	// met is the number of all.
	met int
}

type tetrahedron struct {
	// The first three corners turn counter-clockwise as the last sees them.
	corners [4]corner
	// across holds the neighbour opposite each, or none.
	across [4]int32
	// count is the number of its corners in each slice. If that is 2, foot is their edge, and if it is 3, an edge of their triangle.
	count  [2]uint8
	isKept bool
	foot   [2]mesh.Edge
}

// face returns the side opposite a corner, counter-clockwise from outside.
func (t *tetrahedron) face(k int) [3]corner {
	f := [4][3]int{{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}}[k]
	return [3]corner{t.corners[f[0]], t.corners[f[1]], t.corners[f[2]]}
}

// MaxTetrahedra is the most between two slices. Two smooth outlines of n corners may have n²/4.
const MaxTetrahedra = 2_000_000

// newSlab triangulates between two slices, and drops the tetrahedra that lie outside in either.
func newSlab(first, second *slice, shared int, listsOutside bool) (*slab, error) {
	b := &slab{slices: [2]*slice{first, second}, shared: corner(shared)}
	// The tetrahedra depend on neither the gap nor the angle.
	diagram, err := planes.NewParallel(1)
	if first.isInFan {
		diagram, err = planes.NewCrossing(1)
	}
	if err != nil {
		return nil, err
	}
	var rows []float64
	for c := range b.cornerCount() {
		plane, v := b.home(c)
		rows = append(rows, float64(plane), b.slices[plane].plane.Points[v].X, b.slices[plane].plane.Points[v].Y)
	}
	// No two are at one place, so their ids are their numbers.
	if _, err := diagram.Insert(rows); err != nil {
		return nil, err
	}
	for ids := range diagram.Tetrahedra {
		if b.met++; b.met > MaxTetrahedra {
			return nil, fault.New(fault.Limit, "the slices of contours %d and %d have more than %d tetrahedra between them. Give outlines with fewer corners.",
				first.Outlines[0].Contour, second.Outlines[0].Contour, MaxTetrahedra)
		}
		t := tetrahedron{corners: [4]corner{corner(ids[0]), corner(ids[1]), corner(ids[2]), corner(ids[3])}}
		if t.isKept = b.standsInside(&t, 0) && b.standsInside(&t, 1); t.isKept || listsOutside {
			b.tetrahedra = append(b.tetrahedra, t)
		}
	}
	b.link()
	return b, nil
}

func (b *slab) firstCount() corner { return corner(len(b.slices[0].plane.Points) - 1) }

func (b *slab) cornerCount() corner {
	return b.firstCount() + corner(len(b.slices[1].plane.Points)-1) - b.shared
}

// home returns the first slice that has a corner, and its vertex there.
func (b *slab) home(c corner) (plane int, v mesh.Vertex) {
	if c < b.firstCount() {
		return 0, c + 1
	}
	return 1, c + 1 - b.firstCount() + b.shared
}

// vertexIn returns a corner's in one of the slices, or mesh.Infinity.
func (b *slab) vertexIn(plane int, c corner) mesh.Vertex {
	if own, v := b.home(c); own == plane || c < b.shared {
		return v
	}
	return mesh.Infinity
}

// standsInside finds a tetrahedron's foot in one slice, and reports whether that is within the outlines.
func (b *slab) standsInside(t *tetrahedron, plane int) bool {
	s := b.slices[plane]
	var own [3]mesh.Vertex
	for _, c := range t.corners {
		if v := b.vertexIn(plane, c); v != mesh.Infinity {
			own[t.count[plane]] = v
			t.count[plane]++
		}
	}
	if t.count[plane] < 2 {
		return true
	}
	e := s.mesh.Between(own[0], own[1])
	if t.count[plane] == 3 && s.mesh.Origin(e.Prev()) != own[2] {
		e = s.mesh.Twin(e)
	}
	t.foot[plane] = e
	return s.isInside(e.Triangle()) || (t.count[plane] == 2 && s.regionAlong(e) != none)
}

// link finds each tetrahedron's neighbours.
func (b *slab) link() {
	flat := make([]corner, 0, 4*len(b.tetrahedra))
	for i := range b.tetrahedra {
		flat = append(flat, b.tetrahedra[i].corners[:]...)
	}
	sorted, opposite := simplices.Sorted(flat, 4), make([]int32, len(flat))
	firstAt := slices.Repeat([]int32{none}, len(simplices.Facets(sorted, 4, opposite))/3)
	acrossFrom := func(place int32) *int32 {
		t := &b.tetrahedra[place/4]
		return &t.across[slices.Index(t.corners[:], sorted[place])]
	}
	for place := range int32(len(flat)) {
		pace.Pause(int(place))
		if other := firstAt[opposite[place]]; other == none {
			firstAt[opposite[place]], *acrossFrom(place) = place, none
		} else {
			*acrossFrom(place), *acrossFrom(other) = other/4, place/4
		}
	}
}

// keptAcross returns the neighbour opposite a corner if that is kept, or nil.
func (b *slab) keptAcross(t *tetrahedron, k int) *tetrahedron {
	if t.across[k] == none || !b.tetrahedra[t.across[k]].isKept {
		return nil
	}
	return &b.tetrahedra[t.across[k]]
}

// pivot is a tetrahedron on the way round one of its edges. Its other corners are the one that the way has come past, and the one ahead.
type pivot struct {
	at            *tetrahedron
	behind, ahead corner
}

// turn goes on through the face opposite the corner behind, and reports whether a kept tetrahedron was there.
func (b *slab) turn(h *pivot) bool {
	next := b.keptAcross(h.at, slices.Index(h.at.corners[:], h.behind))
	if next == nil {
		return false
	}
	// The three corners that they share cancel.
	fresh := h.behind
	for k := range 4 {
		fresh ^= h.at.corners[k] ^ next.corners[k]
	}
	*h = pivot{next, h.ahead, fresh}
	return true
}

func (b *slab) place(c corner) vec {
	plane, v := b.home(c)
	return b.slices[plane].place(v)
}
