//go:build js && wasm

package main

// The calls of a solid. Its handle is that of a diagram which shows it, so it has that one's pictures too.

import (
	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/planes"
	"emptycircle/core/solid"
)

// The most memory that a solid needs: for each corner while it is built, for each tetrahedron of one slab, and for each corner in a result or a picture.
const cornerBytes, slabBytes, shownCornerBytes = 1400, 200, 500

// A solid of many corners takes its usual memory in one step, for the reason that growAhead gives.
const manyCorners, usualCornerBytes = 100_000, 750

// slabRoom returns what the largest slab among so many corners may need.
func slabRoom(corners int) int { return slabBytes * min(corners*corners/16, solid.MaxTetrahedra) }

func newSolid(_ *diagram, args arguments) (any, error) {
	corners := args.at(0).get("corners").byteLength() / 24
	if err := solid.CheckRoom(corners); err != nil {
		return nil, err
	}
	if err := memory.reserve(kept, cornerBytes*corners); err != nil {
		return nil, err
	}
	if corners > manyCorners {
		makeRoom(usualCornerBytes * corners)
	}
	made, err := solid.NewWithin(args.at(0).contours(), func(corners int) error { return memory.reserve(passing, slabRoom(corners)) })
	if err != nil {
		return nil, err
	}
	shown, err := made.Diagram(nil)
	if err != nil {
		return nil, err
	}
	space, err := core.Describe("planes", core.Options{})
	if err != nil {
		return nil, err
	}
	return keep(&diagram{Diagram: shown, space: &space, solid: made}), nil
}

func measuresOf(s *solid.Solid, m *solid.Surface) object {
	return object{
		"volume": m.Volume, "area": m.Area, "pieces": m.Pieces, "cavities": m.Cavities, "genus": m.Genus, "sliceCount": s.SliceCount(),
		"lone": append([]int{}, m.Lone...), "filled": append([]int{}, m.Filled...), "notes": s.Notes(), "isClosed": s.IsClosed(),
	}
}

func measures(d *diagram, _ arguments) (any, error) {
	return measuresOf(d.solid, new(d.solid.Measures())), nil
}

func solidSurface(d *diagram, _ arguments) (any, error) {
	s := d.solid.Surface()
	all := measuresOf(d.solid, &s)
	all["vertices"], all["triangles"] = s.Vertices, s.Triangles
	return all, nil
}

func stl(d *diagram, _ arguments) (any, error) { return d.solid.STL() }

func obj(d *diagram, _ arguments) (any, error) {
	text, err := d.solid.OBJ()
	return stringOf(text), err
}

func pair(d *diagram, args arguments) (any, error) {
	t, err := d.solid.Pair(args.at(0).integers())
	if err != nil {
		return nil, err
	}
	return object{"options": spaceOptions(t.Space, t.Options), "points": t.Points, "frame": few(t.Frame), "slices": t.Slices}, nil
}

func slab(d *diagram, args arguments) (any, error) {
	s, err := d.solid.Slab(args.at(0).integers())
	return object{"outlines": s.Outlines[:], "kept": s.Kept, "dropped": s.Dropped}, err
}

func setSolid(d *diagram, args arguments) (any, error) {
	owner, isThere := diagrams[args.at(0).integer()]
	switch {
	case !isThere && args.at(0).integer() > 0:
		return nil, fault.New(fault.Freed, "this solid has been freed. Make a new one.")
	case !isThere || owner.solid == nil:
		return nil, fault.New(fault.Shape, "this is no solid of this module. Give one that solid() returned.")
	}
	slices, err := owner.solid.Show(d.Diagram.(*planes.Diagram), args.at(1).get("slices").integers(), args.at(1).get("frame").numbers())
	if err != nil {
		return nil, err
	}
	d.solid = owner.solid
	shown := repertoireOf(d)
	shown["slices"] = slices
	return shown, nil
}
