package solid

// The surface, as it is sewn together from the faces of the slabs and the triangles of the slices.

import (
	"slices"

	"emptycircle/core/mesh"
)

// skin is a closed surface of triangles. Half-edge 3t + k runs from corner k of triangle t to the next.
type skin struct {
	places  []vec
	origins []int32
	twins   []int32
	// waiting holds the half-edges in the planes of slices that have no twin yet.
	waiting map[seam]int32
}

// seam is a half-edge in the plane of a slice, on a triangle that faces into a slab or lies in it.
type seam struct{ from, to, slab int32 }

func next(e int32) int32 { return e - e%3 + (e+1)%3 }

func (k *skin) target(e int32) int32 { return k.origins[next(e)] }

func (k *skin) join(e, f int32) { k.twins[e], k.twins[f] = f, e }

// add returns the first half-edge of a new triangle.
func (k *skin) add(a, b, c int32) int32 {
	k.origins, k.twins = append(k.origins, a, b, c), append(k.twins, none, none, none)
	return int32(len(k.origins) - 3)
}

// sew joins a half-edge in the plane of a slice to the one that runs back along it, in the same slab.
//
// That is as if each slice's inside were a thin plate. Where a groove from above meets one from below, the plate holds.
func (k *skin) sew(e, slab int32) {
	back := seam{k.target(e), k.origins[e], slab}
	if twin, isThere := k.waiting[back]; isThere {
		k.join(e, twin)
		delete(k.waiting, back)
	} else {
		k.waiting[seam{k.origins[e], k.target(e), slab}] = e
	}
}

// sewOutlines joins the half-edges that are left, and returns them. They are on the outlines, where one slab's surface meets the next.
func (k *skin) sewOutlines() (outlines []int32) {
	k.waiting = map[seam]int32{}
	for e, twin := range k.twins {
		if twin == none {
			k.sew(int32(e), 0)
			outlines = append(outlines, int32(e))
		}
	}
	return outlines
}

// addWalls adds the faces between the two slices that only one kept tetrahedron has.
func (k *skin) addWalls(b *slab, number int32, vertexOf func(corner) int32) {
	type wall struct {
		of     *tetrahedron
		behind corner
	}
	firstEdge := map[wall]int32{}
	for i := range b.tetrahedra {
		t := &b.tetrahedra[i]
		for opposite, behind := range t.corners {
			f := t.face(opposite)
			if !t.isKept || b.keptAcross(t, opposite) != nil || b.areInOneSlice(f[:]...) {
				continue
			}
			first := k.add(vertexOf(f[0]), vertexOf(f[1]), vertexOf(f[2]))
			firstEdge[wall{t, behind}] = first
			for j := range int32(3) {
				if b.areInOneSlice(f[j], f[(j+1)%3]) {
					k.sew(first+j, number)
					continue
				}
				// Round an edge between the slices, a face is joined to the one at the other end of its fan of tetrahedra.
				h := pivot{t, f[(j+2)%3], behind}
				for b.turn(&h) {
				}
				if other, isThere := firstEdge[wall{h.at, h.behind}]; isThere {
					k.join(first+j, other+int32(slices.Index(k.origins[other:other+3], k.target(first+j))))
				}
			}
		}
	}
}

func (b *slab) areInOneSlice(corners ...corner) bool {
	isIn := func(plane int) bool {
		return !slices.ContainsFunc(corners, func(c corner) bool { return b.vertexIn(plane, c) == mesh.Infinity })
	}
	return isIn(0) || isIn(1)
}
