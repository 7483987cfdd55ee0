package planes

// Two planes as two slices of a solid, which package solid has rebuilt from all its slices.

import (
	"iter"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/relief"
	"emptycircle/core/mesh"
	"emptycircle/predicates"
)

// Body is what a diagram's pictures need of that solid. It is not for users.
type Body interface {
	// Look returns the view of it all, for resolved options with a camera.
	Look(o draw.Options) frame.View
	// Outlines returns those in one of the two planes.
	Outlines(plane int) [][]predicates.Point
	// Carving returns its own sites in the two as flat rows, the flat corners of their tetrahedra, and whether it keeps each.
	Carving() (rows []float64, tetrahedra []int32, areKept []bool, err error)
}

// SetBody gives the diagram the view whole, and the layers of a solid. The kind is a nil pointer of the type that the body's Look returns.
// It is not for users, who have solid.Show.
func (d *Diagram) SetBody(body Body, kind frame.View) {
	space := d.space()
	space.Title, space.Without = "A solid from cross-sections", nil
	space.Views, space.Kinds = append([]string{"whole"}, space.Views...), append(space.Kinds, kind)
	space.DefaultLayers = append([]string{"surface", "outlines"}, space.DefaultLayers...)
	d.body, d.carving, d.pictures = body, nil, frame.New(d.Register, space)
}

// carved returns the diagram of the body's own sites, with the shape that this one has now.
func (d *Diagram) carved() (*Diagram, error) {
	if d.carving == nil {
		rows, corners, areKept, err := d.body.Carving()
		if err != nil {
			return nil, err
		}
		c := newDiagram(d.sites.Gap)
		ids, err := c.Insert(rows)
		if err != nil {
			return nil, err
		}
		// Another frame may round the sites otherwise, and break their ties otherwise, so the tetrahedra are not found again.
		s := &scene{sites: c.sites, areKept: areKept}
		for t := range slices.Chunk(corners, 4) {
			var slots tetrahedron
			for k, corner := range t {
				slots[k], _ = c.Roster.Slot(ids[corner]) // It has just been inserted.
			}
			if c.sites.Orient(slots[0], slots[1], slots[2], slots[3]) < 0 {
				slots[0], slots[1] = slots[1], slots[0]
			}
			s.tetrahedra = append(s.tetrahedra, slots[:]...)
		}
		d.carving, c.current().scene = c, s
	}
	if own, now := d.carving.sites, d.sites; own.Gap != now.Gap || own.Sin != now.Sin || own.Cos != now.Cos {
		own.Gap, own.Sin, own.Cos, d.carving.scene().spheres = now.Gap, now.Sin, now.Cos, nil
	}
	return d.carving, nil
}

func (vp *view) IsCarved() bool { return vp.carved != nil }

// shaped returns the view whose tetrahedra are on show.
func (vp *view) shaped() *view {
	if vp.carved != nil {
		return vp.carved
	}
	return vp
}

// kindOf returns the tint of one of the scene's tetrahedra, and whether the layers ask for it.
func (vp *view) kindOf(i int) (kind int, isAsked bool) {
	switch s := vp.d.scene(); {
	case s.areKept == nil:
		return vp.tint(s.tetrahedron(i)), true
	case s.areKept[i]:
		return vp.tint(s.tetrahedron(i)), vp.options.Has("kept") || vp.options.Has("tetrahedra")
	}
	return frame.DroppedKind, vp.options.Has("dropped")
}

// carvedFacets shrinks the dropped tetrahedra well, so that the kept ones show between them.
func (vp *view) carvedFacets(yield func(frame.Facet) bool) {
	const leastShrunk = 0.5
	s, explode := vp.d.scene(), vp.options.Explode
	isCrowd := vp.isCrowd()
	if isCrowd {
		explode = 0
	}
	for _, i := range vp.fromTheBack() {
		t, shrunk := tetrahedron(s.tetrahedron(int(i))), explode
		kind, isAsked := vp.kindOf(int(i))
		if !s.areKept[i] {
			shrunk, isAsked = max(explode, leastShrunk), isAsked && !isCrowd
		}
		for k := 0; k < 4 && isAsked; k++ {
			facet, facesEye := vp.facet(t, k, shrunk)
			facet.Kind, facet.Overlaps = kind, true
			if facesEye && (shrunk > 0 || !s.isBuried(int(i), t[k])) && !yield(facet) {
				return
			}
		}
	}
}

// isBuried reports whether the face of a tetrahedron opposite a corner lies between two kept ones.
func (s *scene) isBuried(i int, opposite mesh.Vertex) bool {
	faces := s.triangles()
	for _, face := range faces.Of[4*i:][:4] {
		if owners := faces.Owners[face]; !slices.Contains(faces.Face(int(face)), opposite) {
			return owners[0] != owners[1] && s.areKept[owners[0]] && s.areKept[owners[1]]
		}
	}
	return false
}

func (vp *view) Outlines() iter.Seq[frame.Outline] {
	return func(yield func(frame.Outline) bool) {
		for plane := range 2 {
			for _, points := range vp.d.body.Outlines(plane) {
				spots := make([]relief.Spot, len(points))
				for i, p := range points {
					spots[i] = vp.lens.Spot(vp.placeIn(plane, p))
				}
				if !yield(frame.Outline{Corners: spots, Plane: plane}) {
					return
				}
			}
		}
	}
}
