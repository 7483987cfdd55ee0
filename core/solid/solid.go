// Package solid rebuilds a body from its cross-sections, on the tetrahedra of package planes. It follows Boissonnat, "Shape
// reconstruction from planar cross sections" (1988), and Boissonnat and Geiger, "Three-dimensional reconstruction of complex
// shapes based on the Delaunay triangulation" (1993). docs/solids.md has the steps.
//
// Which tetrahedra there are, and which are kept, is exact for the sites. Where sites are added, floats choose.
package solid

import (
	"io"
	"slices"

	"emptycircle/core/export"
	"emptycircle/core/fault"
	"emptycircle/core/internal/check"
	"emptycircle/core/internal/output"
	"emptycircle/core/internal/sections"
)

// The limits of a solid. Each slice of a fan counts all the corners on the common line.
const (
	MaxCorners = 1_000_000
	MaxSlices  = 10_000
)

// Solid is a body between cross-sections. It is not safe for concurrent use.
type Solid struct {
	contours [][]vec
	corners  int
	stack    *sections.Stack
	slices   []*slice
	surface  Surface
	// across holds the triangle beyond each of the surface's half-edges.
	across  []int32
	reserve func(sites int) error
	// shape is made for the first picture.
	shape *shape
}

// Surface is that of a solid. It is closed, and each directed edge is in exactly one triangle.
type Surface struct {
	// Vertices holds flat rows x, y, z, in the coordinates of the contours.
	Vertices []float64
	// Triangles holds flat corners, counter-clockwise from outside.
	Triangles    []uint32
	Volume, Area float64
	// Pieces and Cavities count its connected parts, and Genus the handles of them all.
	Pieces, Cavities, Genus int
	// Lone lists the contours that join nothing, and Filled those of cavities too small to keep. It passes through all others.
	Lone, Filled []int
}

// New returns the solid through some closed outlines, each as flat rows x, y, z. They lie in parallel planes, or in a fan of
// planes about one line. One that is a single point is a tip. A refusal has the contour at fault for its row.
func New(contours [][]float64) (*Solid, error) { return NewWithin(contours, nil) }

// NewWithin is New for a caller with little memory. It asks a function before it triangulates between two slices with so many sites, and stops at its error.
func NewWithin(contours [][]float64, reserve func(sites int) error) (*Solid, error) {
	s := &Solid{reserve: reserve}
	if err := s.take(contours); err != nil {
		return nil, err
	}
	var err error
	if s.stack, err = sections.Arrange(s.contours); err != nil {
		return nil, err
	}
	switch count := len(s.stack.Slices); {
	case count < 2:
		return nil, fault.New(fault.Shape, "the contours are all in one plane. A solid needs outlines in two or more.")
	case count > MaxSlices || count*len(s.stack.Hinge) > MaxCorners:
		return nil, fault.New(fault.Limit, "%d slices are too many for a solid. Give fewer.", count)
	}
	for k := range s.stack.Slices {
		slice, err := newSlice(s.stack, k, s.contours)
		if err != nil {
			return nil, err
		}
		s.slices = append(s.slices, slice)
		slice.rest()
	}
	if err := s.addInnerSites(); err != nil {
		return nil, err
	}
	if err := s.build(); err != nil {
		return nil, err
	}
	return s, nil
}

// CheckRoom refuses a number of corners that New would refuse for being too many.
func CheckRoom(corners int) error {
	if corners > MaxCorners {
		return fault.New(fault.Limit, "a solid has at most %d corners in its contours. Thin them out.", MaxCorners)
	}
	return nil
}

func (s *Solid) take(contours [][]float64) error {
	for _, contour := range contours {
		s.corners += len(contour) / 3
	}
	if err := CheckRoom(s.corners); err != nil {
		return err
	}
	if len(contours) == 0 {
		return fault.New(fault.Shape, "there are no contours. A solid needs closed outlines in two planes or more.")
	}
	for i, contour := range contours {
		if len(contour) == 0 || len(contour)%3 != 0 {
			return sections.Refuse(fault.Shape, i, "has %d numbers. Give x, y and z for each corner.", len(contour))
		}
		points := make([]vec, len(contour)/3)
		for corner := range points {
			row := contour[3*corner:][:3]
			if !check.Finite(row...) {
				return sections.Refuse(fault.NotFinite, i, "has a number that is not finite, in corner %d. Give finite ones.", corner)
			}
			points[corner] = vec{X: row[0], Y: row[1], Z: row[2]}
		}
		s.contours = append(s.contours, points)
	}
	return nil
}

// neighboursOf returns the slices that one is joined to, before it and after it, or none.
func (s *Solid) neighboursOf(k int) [2]int {
	count := len(s.slices)
	both := [2]int{(k + count - 1) % count, (k + 1) % count}
	if s.slices[both[0]].IsLast {
		both[0] = none
	}
	if s.slices[k].IsLast {
		both[1] = none
	}
	return both
}

// slab returns the carved one between two slices.
func (s *Solid) slab(pair [2]int, listsOutside bool) (*slab, error) {
	first, second := s.slices[pair[0]], s.slices[pair[1]]
	if s.reserve != nil {
		if err := s.reserve(first.mesh.Len() + second.mesh.Len()); err != nil {
			return nil, err
		}
	}
	b, err := newSlab(first, second, len(s.stack.Hinge), listsOutside)
	if err == nil {
		b.dropFins()
		b.dropCones()
		b.dropWebs()
	}
	return b, err
}

// CornerCount returns the number in all its contours.
func (s *Solid) CornerCount() int { return s.corners }

// SliceCount returns the number of planes or, in a fan, of half-planes.
func (s *Solid) SliceCount() int { return len(s.slices) }

// IsClosed reports whether the slices are a fan that goes all the way round, so that the first follows the last.
func (s *Solid) IsClosed() bool { return !s.slices[len(s.slices)-1].IsLast }

// Surface returns a copy of it.
func (s *Solid) Surface() Surface {
	surface := s.Measures()
	surface.Vertices, surface.Triangles = slices.Clone(s.surface.Vertices), slices.Clone(s.surface.Triangles)
	return surface
}

// Measures is Surface without its vertices and triangles.
func (s *Solid) Measures() Surface {
	m := s.surface
	m.Vertices, m.Triangles, m.Lone, m.Filled = nil, nil, slices.Clone(m.Lone), slices.Clone(m.Filled)
	return m
}

// STL returns the surface as a binary STL file.
func (s *Solid) STL() ([]byte, error) {
	if err := s.checkNotEmpty(); err != nil {
		return nil, err
	}
	return export.STL(s.surface.Vertices, s.surface.Triangles), nil
}

// OBJ returns the surface as a Wavefront OBJ file.
func (s *Solid) OBJ() ([]byte, error) {
	if err := s.checkNotEmpty(); err != nil {
		return nil, err
	}
	return output.Collect(func(to io.Writer) error {
		return export.OBJ(to, s.surface.Vertices, s.surface.Triangles, output.MaxText())
	})
}

func (s *Solid) checkNotEmpty() error {
	if len(s.surface.Triangles) == 0 {
		return fault.New(fault.Shape, "the solid is empty, as no outline joins one in the next slice. Give slices that are closer together.")
	}
	return nil
}
