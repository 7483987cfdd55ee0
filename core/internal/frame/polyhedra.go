package frame

// The Voronoi diagram in a ball: all its edges, and one cell as a curved polyhedron.

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/paint"
	"emptycircle/core/internal/relief"
	"emptycircle/core/mesh"
)

var (
	amber      = finish{{Light: 0xb4691c, Dark: 0x4d3410}, {Light: 0xf2bb5e, Dark: 0x94691f}, {Light: 0xfdf3d4, Dark: 0xc2a05a}}
	inkOnAmber = paint.Colour{Light: 0xa8480a, Dark: 0xfbbf6b}
)

func drawDeepVoronoi(f *frame, view Celled) {
	share := float32(1)
	if most := economies[f.Haste].deepEdges; most > 0 {
		// A site has about thirteen of its own.
		share = float32(most) / float32(13*f.sites.Len())
	}
	var paths [draw.Depths]*draw.Path
	for k := range paths {
		paths[k] = f.Over(draw.VoronoiEdge, paint.Style{Class: "voronoi", Colour: inkOnAmber, Opacity: float64(2+2*k) / 10, Width: float64(7+k) / 10})
	}
	for from, to := range view.VoronoiEdges(share) {
		if view.Apart(from, to) >= f.Detail {
			f.view.Geodesic(paths[depthStep(view, from.Add(to).Scale(0.5))], from, to)
		}
	}
}

// drawPickedCell draws that of the site in focus, or else of the one in the middle.
func drawPickedCell(f *frame, view Celled) {
	v := append(f.slots(f.Focus), mesh.Infinity)[0]
	if v == mesh.Infinity {
		v = view.Middle()
	}
	if v == mesh.Infinity {
		return
	}
	cell := view.CellOf(v)
	if cell == nil {
		f.Note("This site's cell has too many faces to draw.")
		return
	}
	front := f.shade(cell, "cells", amber)
	style := paint.Style{Class: "cell-edges", Colour: inkOnAmber, Opacity: 0.35, Width: 0.8}
	hidden := f.Over(draw.Ground, style)
	style.Opacity, style.Width = 0, 1.4
	shown := f.Over(draw.TreeEdge, style)
	style.Class, style.Colour = "cell-rim", paint.Text
	onRim := f.Over(draw.TreeEdge, style)
	for edge, isOnRim := range cell.Edges() {
		const pieces = 24
		curve := flattened(edge)
		for k := range pieces {
			from, to, path := float64(k)/pieces, float64(k+1)/pieces, shown
			if front.Hides(edge((from + to) / 2)) {
				path = hidden
			} else if isOnRim {
				path = onRim
			}
			path.Continue(curve.At(from))
			path.Trace(curve, from, to, curve.At(to))
		}
	}
	f.dot(draw.FocusSite, f.pixel(v))
}

func flattened(edge func(float64) relief.Spot) draw.Curve {
	return draw.Curve{At: func(t float64) draw.XY {
		spot := edge(t)
		return draw.XY{X: spot.X, Y: spot.Y}
	}}
}

// lightCell draws the edges of one, if it is not nil.
func lightCell(path *draw.Path, cell Cell) {
	if cell == nil {
		return
	}
	for edge := range cell.Edges() {
		curve := flattened(edge)
		path.Move(curve.At(0))
		path.Trace(curve, 0, 0.5, curve.At(0.5))
		path.Trace(curve, 0.5, 1, curve.At(1))
	}
}
