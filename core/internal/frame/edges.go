package frame

// The Delaunay edges, of a surface or in a ball.

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/paint"
	"emptycircle/core/site"
)

// faintEdge is for a crowd, of which the usual edges would make a grey mat.
var faintEdge = paint.Style{Class: "edges", Colour: paint.Text, Opacity: 0.14, Width: 0.8}

func drawEdges(f *frame, view Edged) {
	if deep, isDeep := f.view.(Deep); isDeep {
		f.drawDeepEdges(deep, view.Edges())
		return
	}
	path := f.Path(draw.Edge)
	if f.judgeClutter() == much {
		path = f.Over(draw.Edge, faintEdge)
	}
	f.join(path, f.thinned(view.Edges()))
}

// lotOfEdge is lotOf for an edge between two slots.
func lotOfEdge(u, v site.Slot) float32 { return lotOf(int(u), uint64(v)<<32) }

func (f *frame) drawDeepEdges(deep Deep, edges site.EdgeSeq) {
	var paths [draw.Depths]*draw.Path
	for k := range paths {
		if paths[k] = f.Path(draw.DeepEdge + draw.Ink(k)); f.styling.colours != nil {
			// Blue edges would be taken for a value.
			paths[k] = f.Over(draw.DeepEdge, paint.Style{Class: "edges", Colour: paint.Text, Opacity: float64(2+k) / 10, Width: 0.8})
		}
	}
	// In a ball, edges lie behind each other. So on a screen, the more there are, the longer one must be to be drawn.
	// Elsewhere such short ones are drawn, but among so many that they will be washed together a chord will do.
	const washed = 20_000
	short := f.Detail * max(1, math.Cbrt(float64(f.sites.Len()))/2)
	share := float32(1)
	if most := economies[f.Haste].deepEdges; most > 0 {
		// A sample keeps the look of the whole, where the longest would not.
		share, short = float32(most)/float32(deep.EdgeCount()), 0
	}
	for u, v := range edges {
		if share < 1 && lotOfEdge(u, v) >= share {
			continue
		}
		a, b, _ := f.sight.Corners(u, v, v)
		length := deep.Apart(a.Point, b.Point)
		if length < f.Detail || (length < short && f.Detail > 1) {
			continue
		}
		path := paths[depthStep(deep, a.Point.Add(b.Point).Scale(0.5))]
		if length < short && f.sites.Len() > washed {
			path.Move(a.Pixel)
			path.Segment(b.Pixel)
		} else {
			f.view.Geodesic(path, a.Point, b.Point)
		}
	}
}

// thinned keeps the memory of a picture bounded. Of the short edges of millions of triangles, a sample is as dark as all.
func (f *frame) thinned(edges site.EdgeSeq) site.EdgeSeq {
	const mostTriangles, short = 1_000_000, 40
	share := mostTriangles / float32(len(f.sight.Drawn()))
	if share >= 1 || f.Detail < 1 {
		return edges
	}
	return func(yield func(a, b site.Slot) bool) {
		for u, v := range edges {
			a, b, _ := f.sight.Corners(u, v, v)
			isKept := lotOfEdge(u, v) < share || a.Pixel.Sub(b.Pixel).Length() > short
			if isKept && !yield(u, v) {
				return
			}
		}
	}
}
