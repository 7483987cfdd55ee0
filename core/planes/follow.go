package planes

// Tracing one edge through the other plane's diagram, and the rules by which each tetrahedron is reported once.
//
// The paper takes each of its four overlays for the triangulation of one wedge. But a tetrahedron
// with an edge across the common line lies in two wedges or in four, so it needs an owner.

import "emptycircle/core/mesh"

// follow traces the edge ab, which is e, from the cell of c to the vertex that is the triangle of e.
// In space it turns round ab from the triangle abc, a tetrahedron at a time, until it reaches the plane of ab or the hull.
func (o *overlay) follow(e mesh.Edge, c mesh.Vertex) {
	plane, side := o.facing(c)
	m, cells := o.meshes[plane], &o.adjacency[plane^1]
	ends, corner := [2]mesh.Vertex{m.Origin(e), m.Origin(e.Next())}, m.Origin(e.Prev())
	// In this order a, b and c turn counter-clockwise as corner sees them.
	a, b := ends[side], ends[side^1]
	touchesLine := (o.halves[a]|o.halves[b])&onLine != 0
	apex := &o.apex[plane][e.Triangle()][side]
	for previous := mesh.Infinity; *apex != c; {
		// The next tetrahedron is abcd. Unless d is the corner, crossed is the edge cd.
		d, crossed := mesh.Infinity, mesh.NoEdge
		// A scan in floats nearly always finds d. Where it does not apply or is not sure, wrap decides.
		first := cells.starts[c]
		neighbours := cells.targets[first:cells.starts[c+1]]
		if !touchesLine && len(neighbours) > 0 && len(neighbours) < hubDegree {
			switch i := o.FirstNeighbour(a, b, c, corner, neighbours, cells.reach[c]); {
			case i == len(neighbours):
				d = corner
			case i >= 0:
				d, crossed = neighbours[i], cells.spokes[int(first)+i]
			}
		}
		if d == mesh.Infinity {
			d, crossed = o.wrap(a, b, c, corner, previous)
		}

		switch {
		case d == mesh.Infinity:
			o.meetHull(a, b, plane)
			return
		case d == corner:
			*apex = c
			o.meetVertex(e, a, b, c, d)
			return
		case touchesLine || o.halves[a] != o.halves[b] || o.halves[c] != o.halves[d]:
			if !o.meetOutline(e, crossed, a, b, c, d) {
				return
			}
		case o.isNew(crossed, a):
			// The crossing lies in one wedge, and is the first that is met of cd. That edge
			// goes on from both sides of it, so it will not meet this crossing again.
			_, sideOfA := o.facing(a)
			from := [2]mesh.Vertex{b, a}
			o.schedule(crossed, from[sideOfA], from[sideOfA^1])
			o.found = append(o.found, a, b, c, d)
		case plane == 0:
			// Both edges pass through it, and it belongs to that of plane 0.
			o.found = append(o.found, a, b, c, d)
		}
		previous, c = c, d
	}
}

// meetHull counts the triangle on the edge ab of a plane, which has no tetrahedron beyond it.
func (o *overlay) meetHull(a, b mesh.Vertex, plane uint8) {
	aOnLine, bOnLine := o.halves[a] == onLine, o.halves[b] == onLine
	switch {
	case aOnLine && bOnLine:
		// The triangle lies in the other plane, and meetVertex counts it.
	case (aOnLine || bOnLine) && plane == 1:
		// It has an edge in each plane, and that of plane 0 counts it.
	default:
		o.hull++
	}
}

// meetOutline handles the tetrahedron abcd when ab, which is e, or cd, which is crossed, meets the common line.
// Such an edge is part of an outline, where a front and a back diagram meet. It reports whether e goes on, on this side.
func (o *overlay) meetOutline(e, crossed mesh.Edge, a, b, c, d mesh.Vertex) (goesOn bool) {
	plane, side := o.facing(c)
	o.start(crossed, a)
	if o.halves[b] != o.halves[a] {
		o.start(crossed, b)
	}
	// With a or b on the line it has a triangle in the plane of cd, and meetVertex reports it.
	isVertex := o.halves[a] == onLine || o.halves[b] == onLine
	// If cd passes through the plane of e, then e meets the tetrahedron from both sides. It belongs to side 1.
	changesSide := o.side(d) != int(side)
	if plane == 0 && !isVertex && (!changesSide || side == 1) {
		o.found = append(o.found, a, b, c, d)
	}
	if changesSide {
		o.start(e, d)
	}
	return !changesSide
}

// meetVertex reports the tetrahedron of c and the triangle of e, which is abd, and starts its other edges.
func (o *overlay) meetVertex(e mesh.Edge, a, b, c, d mesh.Vertex) {
	plane, side := o.facing(c)
	inPlaneZero := [2]mesh.Vertex{d, c}[plane]
	for _, f := range [2]mesh.Edge{e.Next(), e.Prev()} {
		if o.isNew(f, c) {
			o.pending.push(trace{f, mesh.Infinity, c}, inPlaneZero)
		}
	}
	cornersOnLine := 0
	if (o.halves[a]|o.halves[b]|o.halves[d])&onLine != 0 {
		cornersOnLine = o.startFromLine([3]mesh.Vertex{a, b, d}, c)
	}
	// With two corners on the line it is a vertex of both diagrams, and belongs to plane 0.
	if cornersOnLine < 2 || plane == 0 {
		o.found = append(o.found, a, b, c, d)
	}
	// With no site on its other side, abd is on the hull.
	if o.witness[plane][side^1] == mesh.Infinity {
		o.hull++
	}
}

// startFromLine starts the edges from c to those corners of a triangle that are on the common line,
// as these edges are in the plane of c. It returns how many there are.
func (o *overlay) startFromLine(corners [3]mesh.Vertex, c mesh.Vertex) (count int) {
	for k, corner := range corners {
		if o.OnLine(corner) {
			e := o.meshes[o.Of[c]].Between(corner, c)
			o.start(e, corners[(k+1)%3])
			o.start(e, corners[(k+2)%3])
			count++
		}
	}
	return count
}
