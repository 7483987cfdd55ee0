package frame

// The layers of solids.

import (
	"iter"

	"emptycircle/core/draw"
	"emptycircle/core/internal/paint"
	"emptycircle/core/site"
)

// depthStep returns how far a point is from the back of a ball, as an ink's offset.
func depthStep(view Deep, p Point) draw.Ink {
	return min(max(draw.Ink((view.Depth(p)*0.75+0.5)*draw.Depths), 0), draw.Depths-1)
}

func (f *frame) drawFacets(facets iter.Seq[Facet]) {
	picture := f.Scratch(true)
	for facet := range facets {
		// No point of a triangle is farther from one side than another side is long.
		if a, b, c := facet.Corners[0], facet.Corners[1], facet.Corners[2]; !picture.Misses(a, b, c.Sub(a).Length()) {
			f.Facet(facet.Kind, draw.Shade(facet.Normal), !facet.Overlaps, facet.Corners[:]...)
		}
	}
}

func (f *frame) drawPolyhedron() {
	if solid, is := f.view.(Polyhedron); is {
		f.drawFacets(solid.Faces())
	}
}

func drawTetrahedra(f *frame, view Tetrahedral) {
	f.hasTetrahedra = true
	f.drawFacets(view.Facets())
	if view.IsFlat() && !f.Has("edges") && economies[f.Haste].sketched == 0 {
		// The edges are all that there is to show.
		drawEdges(f, view)
	}
}

// drawCarving draws the tetrahedra, unless another layer has. The view knows which of them are asked for.
func drawCarving(f *frame, view Carved) {
	if f.hasTetrahedra || !view.IsCarved() {
		return
	}
	switch view := view.(type) {
	case Tetrahedral:
		drawTetrahedra(f, view)
	case Overlay:
		drawCrossings(f, view)
	}
}

func drawOverlay(f *frame, view Overlay) {
	for plane, curve := range view.Shaped().VoronoiEdges(func(_, _ site.Slot) bool { return true }) {
		f.trace(f.Path(draw.PlaneEdge+draw.Ink(plane)), curve)
	}
}

func drawOverlayBorders(f *frame, view Overlay) {
	if !f.styling.hasClasses() {
		return
	}
	path := f.Over(draw.PlaneEdge+1, borderStyle)
	for _, curve := range view.VoronoiEdges(f.areApart) {
		f.trace(path, curve)
	}
}

func (f *frame) trace(path *draw.Path, curve draw.Curve) {
	if start, end := curve.At(0), curve.At(1); end.Sub(start).Length() >= f.Detail/2 {
		path.Move(start)
		path.Trace(curve, 0, 1, end)
	}
}

// mostCrossings is how many dots the overlay has room for, and as many more for each time that it has been magnified in area.
const mostCrossings = 3000

var droppedCrossing = paint.Style{Class: "dropped", Colour: paint.Colour{Light: 0x7d8696, Dark: 0x8b95a6}, Width: 4.4}

func drawCrossings(f *frame, view Overlay) {
	f.hasTetrahedra, view = true, view.Shaped()
	if view.CrossingCount()/mostCrossings > int(min(f.Camera.Zoom*f.Camera.Zoom, 1e9)) {
		return
	}
	dropped := f.Over(draw.Crowd, droppedCrossing)
	for kind, pixel := range view.Crossings() {
		if kind != DroppedKind {
			f.dot(draw.Knot+draw.Ink(kind), pixel)
		} else if f.Shows(pixel) {
			dropped.Dot(pixel)
		}
	}
}
