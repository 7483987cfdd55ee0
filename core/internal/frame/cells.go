package frame

// Voronoi cells and their sides: in random tints, or in the colours of the sites' values.

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/paint"
	"emptycircle/core/internal/scale"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// clutter says which cells are slivers or specks. Their random fills and their outlines would only hide the sites.
type clutter uint8

const (
	unjudged clutter = iota
	// With little clutter every cell is drawn, since a few gaps would look like faults.
	little
	// With some, as at the rim of a disk, those that are plain to see are drawn.
	some
	// With much, those would be patches with no meaning, and none is.
	much
)

// Measures of a cell's width in pixels. That is twice its area over its perimeter: for a strip its width, and for a disc its radius.
const (
	// A speck is narrower than speckWidth, and a sliver is narrower than sliverWidth with a perimeter of many times its width.
	speckWidth, sliverWidth, sliverRatio = 1.5, 8, 24
	// roomyWidth leaves some of the fill to be seen, between the outline and the dot.
	roomyWidth = 4
)

// judgeClutter measures every cell in sight, once in a frame, and notes those that are plain.
func (f *frame) judgeClutter() clutter {
	view, isSurface := f.view.(Surface)
	if f.clutter != unjudged {
		return f.clutter
	}
	f.clutter = little
	// A sweep is there to show its edges, however close.
	if !isSurface || f.Complete || f.Sweep != nil || !f.Has("sites") || (!f.Has("cells") && !f.Has("voronoi")) {
		return little
	}
	outline, shown, plain, roomyArea := f.Scratch(true), 0, 0, 0.0
	// Drawing a cell may bring more sites into the sight, and move those that are there.
	for i := range len(f.sight.Sites()) {
		s := f.sight.Sites()[i]
		if s.Shown && f.Shows(s.Pixel) {
			shown++
		}
		if !s.Roomy {
			continue
		}
		outline.Clear()
		view.Cell(outline, s.Slot)
		area, perimeter := outline.Measure()
		width := 2 * area / perimeter
		if width >= sliverWidth || (width >= speckWidth && perimeter <= sliverRatio*width) {
			f.sight.Sites()[i].isPlain, plain = true, plain+1
		}
		if width >= roomyWidth {
			roomyArea += area
		}
	}
	outline.Clear()
	f.view.Ground(outline)
	groundArea, _ := outline.Measure()
	switch {
	case f.isPatch():
		// A patch must match the picture under it.
		f.clutter = max(f.lastClutter[f.View], little)
		return f.clutter
	case shown < leastClutter:
	case 4*plain >= 3*shown && roomyArea >= 0.5*groundArea:
	case roomyArea >= 0.8*groundArea:
		f.clutter = some
	default:
		f.clutter = much
	}
	if f.clutter == much {
		f.Note("Most cells are slivers or specks here, so their outlines and random fills are left out. Zoom in to see them.")
	}
	f.lastClutter[f.View] = f.clutter
	return f.clutter
}

// leastClutter is the fewest sites whose cells can hide them.
const leastClutter = 200

func (f *frame) hasPlainCells() bool {
	return (f.Has("cells") || f.Has("voronoi")) && !f.Sketch && f.judgeClutter() != much
}

// showsCell reports whether a cell is to have its random fill and its outline.
func (f *frame) showsCell(v site.Slot) bool {
	if clutter := f.judgeClutter(); clutter != some {
		return clutter == little
	}
	s := f.sight.sites.Find(v)
	return s != nil && s.isPlain
}

func (f *frame) roomyCells() (cells []site.Slot) {
	for _, s := range f.sight.Sites() {
		if s.Roomy {
			cells = append(cells, s.Slot)
		}
	}
	return cells
}

func drawCells(f *frame, view Surface) {
	if f.styling.colours != nil {
		f.drawRegions(view, f.styling.colours)
		return
	}
	if f.judgeClutter() == much {
		return
	}
	cells := f.roomyCells()
	tintOf := f.randomTints(view, cells)
	var paths [len(paint.Cells)]*draw.Path
	for k, style := range paint.Cells {
		paths[k] = f.Over(draw.Ground, style)
	}
	for i, v := range cells {
		if f.showsCell(v) {
			view.Cell(paths[tintOf(i)], v)
		}
	}
}

// randomTints returns which of paint.Cells each of some cells takes. Neighbours differ.
func (f *frame) randomTints(view Surface, cells []site.Slot) func(cell int) int {
	if m := f.space.Surface.Mesh; m.Len() == 2 && m.Slots() == 0 {
		// Two sites on a closed surface are neighbours, though no edge of the mesh says so.
		return func(cell int) int { return cell }
	}
	borders := view.Borders
	if f.isPatch() {
		// A patch must match the picture under it, so there no cell minds its neighbours.
		borders = func(mesh.Edge) bool { return false }
	}
	bySlot := f.space.Surface.Colour(cells, len(paint.Cells), borders)
	return func(cell int) int { return bySlot(cells[cell]) }
}

// regionTint is how much of its site's colour a cell has.
const regionTint = 0.22

// drawRegions gives each colour one path, so that the cells of a class show no seams. Slivers belong to those too.
func (f *frame) drawRegions(view Surface, colours *scale.Colours) {
	paths := make([]*draw.Path, len(colours.Palette))
	for _, v := range f.roomyCells() {
		if f.isFaded(v) {
			continue
		}
		colour := f.styling.colourOf(v)
		if paths[colour] == nil {
			paths[colour] = f.Over(draw.Ground, paint.Style{Class: "cells", Colour: colours.Palette[colour].Tint(regionTint), ShowsData: true})
		}
		view.Cell(paths[colour], v)
	}
}

func drawVoronoi(f *frame, view Surface) {
	if f.judgeClutter() == much {
		return
	}
	for from, to := range view.Bisectors(func(a, b site.Slot) bool { return f.showsCell(a) || f.showsCell(b) }) {
		f.view.Geodesic(f.Path(draw.VoronoiEdge), from, to)
	}
}

var borderStyle = paint.Style{Class: "borders", Colour: paint.Text, Opacity: 0.5, Width: 0.9}

// areApart reports whether two sites are of different classes, and not both faded.
func (f *frame) areApart(a, b site.Slot) bool {
	s := &f.styling
	return s.colours.Class[s.places[a]] != s.colours.Class[s.places[b]] && (!f.isFaded(a) || !f.isFaded(b))
}

// drawBorders draws the decision boundary of the nearest-neighbour classifier.
func drawBorders(f *frame, view Surface) {
	if !f.styling.hasClasses() {
		return
	}
	path := f.Over(draw.VoronoiEdge, borderStyle)
	for from, to := range view.Bisectors(f.areApart) {
		f.view.Geodesic(path, from, to)
	}
}
