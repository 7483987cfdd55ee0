package solid

// Of the tetrahedra that stand inside the outlines, only those are kept that join the slices solidly.

import (
	"slices"

	"emptycircle/core/mesh"
)

// dropFins drops each tetrahedron that touches a slice only along an edge: turning round that edge, through kept
// ones, leads to no triangle of the slice (Boissonnat and Geiger, 1993). One that goes may take others with it.
func (b *slab) dropFins() {
	for hasDropped := true; hasDropped; {
		hasDropped = false
		for plane := range b.slices {
			isAnchored := b.anchored(plane)
			for i := range b.tetrahedra {
				if t := &b.tetrahedra[i]; t.isKept && t.count[plane] == 2 && !isAnchored[i] {
					t.isKept, hasDropped = false, true
				}
			}
		}
	}
}

// anchored marks the tetrahedra that are met by turning round the edges of those that stand on a triangle of a slice.
func (b *slab) anchored(plane int) []bool {
	isAnchored := make([]bool, len(b.tetrahedra))
	for i := range b.tetrahedra {
		t := &b.tetrahedra[i]
		if !t.isKept || t.count[plane] != 3 {
			continue
		}
		apex := b.apexOf(t, plane)
		for _, base := range t.corners {
			for h := (pivot{t, base, apex}); base != apex; {
				next := h.at.across[slices.Index(h.at.corners[:], h.behind)]
				if !b.turn(&h) || h.at.count[plane] == 3 || isAnchored[next] {
					break
				}
				isAnchored[next] = true
			}
		}
	}
	return isAnchored
}

// apexOf returns the corner of a tetrahedron that is not in the slice that it stands on.
func (b *slab) apexOf(t *tetrahedron, plane int) corner {
	return t.corners[slices.IndexFunc(t.corners[:], func(c corner) bool { return b.vertexIn(plane, c) == mesh.Infinity })]
}

// parts returns the kept tetrahedra, in lists of those that hang together by their faces.
func (b *slab) parts() (parts [][]int32) {
	isMet := make([]bool, len(b.tetrahedra))
	for first := range int32(len(b.tetrahedra)) {
		if isMet[first] || !b.tetrahedra[first].isKept {
			continue
		}
		part := []int32{first}
		isMet[first] = true
		for i := 0; i < len(part); i++ {
			t := &b.tetrahedra[part[i]]
			for k, next := range t.across {
				if b.keptAcross(t, k) != nil && !isMet[next] {
					part, isMet[next] = append(part, next), true
				}
			}
		}
		parts = append(parts, part)
	}
	return parts
}

// dropCones drops each part that reaches one of the slices only in a point, unless that is a tip.
func (b *slab) dropCones() {
	for _, part := range b.parts() {
		var stands [2]bool
		for _, i := range part {
			t := &b.tetrahedra[i]
			for plane, count := range t.count {
				if count == 3 {
					isTip := b.slices[1-plane].tips[b.vertexIn(1-plane, b.apexOf(t, plane))]
					stands[plane], stands[1-plane] = true, stands[1-plane] || isTip
				}
			}
		}
		for _, i := range part {
			b.tetrahedra[i].isKept = stands[0] && stands[1]
		}
	}
}

// dropWebs peels tetrahedra out of the outlines' concave corners. One that joins a side of each slice may lie outside both,
// like a web across the corner. Dropping it only flips an edge of the surface, which is done while that makes the surface smaller.
func (b *slab) dropWebs() {
	var waiting []int32
	for i := range b.tetrahedra {
		if b.joinsFacingSides(&b.tetrahedra[i]) {
			waiting = append(waiting, int32(i))
		}
	}
	for len(waiting) > 0 {
		t := &b.tetrahedra[waiting[len(waiting)-1]]
		waiting = waiting[:len(waiting)-1]
		if !b.joinsFacingSides(t) || !b.isWeb(t) {
			continue
		}
		t.isKept = false
		for _, next := range t.across {
			if next != none {
				waiting = append(waiting, next)
			}
		}
	}
}

// joinsFacingSides reports whether a tetrahedron is kept and has in each slice a side off the hull, with the middle of each on the outer side of the other.
func (b *slab) joinsFacingSides(t *tetrahedron) bool {
	var middles, outwards [2]point
	for plane, s := range b.slices {
		e := t.foot[plane]
		if !t.isKept || t.count[plane] != 2 || !s.isSide(e) || s.mesh.IsGhost(e.Triangle()) || s.mesh.IsGhost(s.mesh.Twin(e).Triangle()) {
			return false
		}
		middles[plane], outwards[plane] = s.outwardFrom(e)
	}
	step := point{X: middles[1].X - middles[0].X, Y: middles[1].Y - middles[0].Y}
	return dotAt(point{}, step, outwards[0]) > 0 && dotAt(point{}, step, outwards[1]) < 0
}

// outwardFrom returns the middle of a side, and the unit normal that leads out of the outlines there.
func (s *slice) outwardFrom(e mesh.Edge) (middle, outward point) {
	if !s.isInside(e.Triangle()) {
		e = s.mesh.Twin(e)
	}
	from, to := s.plane.Points[s.mesh.Origin(e)], s.plane.Points[s.mesh.Target(e)]
	length := distance(from, to)
	return point{X: (from.X + to.X) / 2, Y: (from.Y + to.Y) / 2}, point{X: (to.Y - from.Y) / length, Y: (from.X - to.X) / length}
}

// spansGap reports whether the two sides of one of those are about opposite. It is then a flat sheet, whose going saves no area.
func (b *slab) spansGap(t *tetrahedron) bool {
	const opposite = -0.95
	_, first := b.slices[0].outwardFrom(t.foot[0])
	_, second := b.slices[1].outwardFrom(t.foot[1])
	return dotAt(point{}, first, second) < opposite
}

// isWeb reports whether one of those is the last of its fan round both its sides, and spans a gap or hides less area than it shows.
func (b *slab) isWeb(t *tetrahedron) bool {
	var shown, hidden []corner
	var saving float64
	for k, opposite := range t.corners {
		f := t.face(k)
		area := b.place(f[1]).Sub(b.place(f[0])).Cross(b.place(f[2]).Sub(b.place(f[0]))).Length()
		if b.keptAcross(t, k) == nil {
			shown, saving = append(shown, opposite), saving+area
		} else {
			hidden, saving = append(hidden, opposite), saving-area
		}
	}
	if len(shown) != 2 || b.areInOneSlice(shown...) || (saving <= 0 && !b.spansGap(t)) {
		return false
	}
	// The edge that comes to light must not be on the surface already, unless the outlines touch at both its ends.
	if b.isPinch(shown[0]) && b.isPinch(shown[1]) {
		return true
	}
	p := pivot{t, hidden[0], hidden[1]}
	for b.turn(&p) {
		if p.at == t {
			return true
		}
	}
	return false
}

func (b *slab) isPinch(c corner) bool {
	plane, v := b.home(c)
	return b.slices[plane].isPinch(v)
}
