package xy

// The curves of a view.

import (
	"iter"

	"emptycircle/core/draw"
	"emptycircle/core/internal/derived"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

func (vp *view) Ground(path *draw.Path) { vp.lens.Fill(path, nil) }

func (vp *view) Rim(path *draw.Path) { vp.lens.Rim(path) }

func (vp *view) Geodesic(path *draw.Path, a, b frame.Point) { vp.lens.Join(path, a, b) }

func (vp *view) Triangle(path *draw.Path, a, b, c frame.Point) {
	vp.lens.Fill(path, []draw.Vec{a.Cross(b.Sub(a)), b.Cross(c.Sub(b)), c.Cross(a.Sub(c))})
}

func (vp *view) Circle(path *draw.Path, centre frame.Point, radius float64) {
	vp.lens.Circle(path, centre, radius)
}

func (vp *view) Circumcircle(path *draw.Path, t frame.Corners) {
	row, radius := vp.d.geometry.AppendCircle(nil, t[0], t[1], t[2])
	vp.lens.Circle(path, vp.lens.Lift(vp.flat(draw.XY{X: row[0], Y: row[1]})), radius/vp.length)
}

func (vp *view) Around(path *draw.Path, centre frame.Point, radius float64) {
	vp.lens.Circle(path, centre, radius/vp.length)
}

func (vp *view) Line(path *draw.Path, a, b frame.Point) { vp.lens.Line(path, a.Cross(b.Sub(a))) }

func (vp *view) Bisector(path *draw.Path, a, b mesh.Vertex) { vp.lens.Line(path, vp.bisector(a, b)) }

func (vp *flatView) Through(path *draw.Path, a, b, c frame.Point) {
	frame.DrawThrough(path, vp.lens.Pixel(a), vp.lens.Pixel(b), vp.lens.Pixel(c))
}

// bisector returns the normal of the points that are nearer to one site than to another.
func (vp *view) bisector(inner, outer mesh.Vertex) draw.Vec {
	a, b := draw.XY(vp.d.geometry.Points[inner]), draw.XY(vp.d.geometry.Points[outer])
	return vp.lens.Bisector(vp.flat(a), vp.flat(b), vp.step(a, b))
}

func (vp *view) Cell(path *draw.Path, v mesh.Vertex) {
	vp.normals, vp.around = vp.normals[:0], vp.d.derived.Around(v, vp.around[:0])
	for _, other := range vp.around {
		vp.normals = append(vp.normals, vp.bisector(v, other))
	}
	vp.lens.Fill(path, vp.normals)
}

func (vp *view) Bisectors(keeps frame.Parting) iter.Seq2[frame.Point, frame.Point] {
	return func(yield func(from, to frame.Point) bool) {
		m := vp.d.Mesh
		if a, b := m.Pair(); m.IsClosed() && m.Len() == 2 && keeps(a, b) {
			vp.lens.Side(vp.bisector(a, b), nil, yield)
		}
		for e := range vp.sight.HalfEdges {
			a, b := m.Origin(e), m.Target(e)
			if !vp.d.marks.HasEdge(e) || !keeps(a, b) {
				continue
			}
			vp.normals = vp.normals[:0]
			for _, apex := range [2]mesh.Vertex{m.Origin(e.Prev()), m.Origin(m.Twin(e).Prev())} {
				if apex != mesh.Infinity {
					vp.normals = append(vp.normals, vp.bisector(a, apex))
				}
			}
			if !vp.lens.Side(vp.bisector(a, b), vp.normals, yield) {
				return
			}
		}
	}
}

// Footprint returns the part of a picture of a higher order that depends on a site, and nil for order 1.
func (d *Diagram) Footprint(o draw.Options, id site.ID) (draw.Footprint, error) {
	return frame.Footprint(d.pictures, o, id)
}

func (vp *view) Regions(*derived.Higher) frame.Regions { return vp }

func (vp *view) Region(path *draw.Path, sides []derived.Side) {
	vp.normals = vp.normals[:0]
	for _, side := range sides {
		vp.normals = append(vp.normals, vp.bisector(side.Inner, side.Outer))
	}
	vp.lens.Fill(path, vp.normals)
}

func (vp *view) Side(path *draw.Path, sides []derived.Side, i int) {
	vp.normals = vp.normals[:0]
	for _, next := range [2]int{(i + 1) % len(sides), (i + len(sides) - 1) % len(sides)} {
		if next != i {
			vp.normals = append(vp.normals, vp.bisector(sides[next].Inner, sides[next].Outer))
		}
	}
	vp.lens.Side(vp.bisector(sides[i].Inner, sides[i].Outer), vp.normals, func(from, to frame.Point) bool {
		vp.lens.Join(path, from, to)
		return true
	})
}

func (vp *view) Borders(e mesh.Edge) bool { return vp.d.marks.HasEdge(e) }

// isShown reports whether an edge is in the complex and, on a sphere, not only in triangles that lie behind the others.
func (vp *view) isShown(e mesh.Edge) bool {
	m, marks := vp.d.Mesh, vp.d.marks
	return marks.HasEdge(e) && (!m.IsClosed() || marks.Covers(e.Triangle()) || marks.Covers(m.Twin(e).Triangle()) || vp.d.derived.IsGabriel(e))
}

func (vp *view) Edges() site.EdgeSeq {
	if vp.d.Mesh.Slots() == 0 {
		return vp.d.marks.Edges
	}
	return vp.sight.Edges(vp.isShown)
}

func (vp *view) Dropped() site.EdgeSeq {
	return vp.sight.Edges(func(e mesh.Edge) bool { return vp.d.marks.IsFinite(e) && !vp.isShown(e) })
}

func (vp *view) Triangles() iter.Seq[frame.Corners] { return vp.sight.Triangles(vp.d.marks.Covers) }

func (vp *view) Tree() ([]mesh.Vertex, error) { return vp.d.Tree(vp.d.geometry, vp.d.marks.Edges), nil }

func (vp *flatView) Euclidean() site.EdgeSeq {
	m := vp.d.Mesh
	isPlain := func(e mesh.Edge) bool { return vp.d.geometry.Side(m.Corners(e.Triangle())) > 0 }
	return vp.sight.Edges(func(e mesh.Edge) bool {
		return vp.d.marks.IsFinite(e) && (!m.IsClosed() || isPlain(e) || isPlain(m.Twin(e)))
	})
}

func (vp *flatView) Coordinates() (corner draw.XY, perPixel float64) {
	z, _ := vp.lens.Under(draw.XY{Y: vp.options.Height})
	row := vp.row(z)
	return draw.XY{X: row[0], Y: row[1]}, vp.unit / vp.lens.Scale
}

func (vp *curvedView) Graticule(path *draw.Path) { vp.lens.Graticule(path) }
