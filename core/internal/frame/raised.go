package frame

// What a surface that stands over the disk has besides its layers.

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/paint"
)

var (
	guideStyle  = paint.Style{Class: "graticule", Colour: paint.Text, Opacity: 0.3, Width: 0.7}
	stemStyle   = paint.Style{Class: "stems", Colour: paint.Text, Opacity: 0.35, Width: 0.7, Dashed: true}
	shadowEdge  = paint.Style{Class: "shadows", Colour: paint.Text, Opacity: 0.45, Width: 0.8}
	shadowDot   = paint.Style{Class: "shadows", Colour: paint.Text, Opacity: 0.6, Width: 4}
	faceColours = [2]paint.Colour{{Light: 0x1f7fc4, Dark: 0x5aa9e0}, {Light: 0xe8700a, Dark: 0xfb923c}}
)

// The most sites that get stems, and shadows in the disk. More would hide what they belong to.
const mostStems, mostShadows = 16, 2000

// drawStand draws the guides, and how a few sites stand over the disk.
func (f *frame) drawStand(isSketch bool) {
	view, is := f.view.(Raised)
	if !is {
		return
	}
	view.Guides(f.Over(draw.Graticule, guideStyle))
	if isSketch || !f.Has("sites") || f.sites.Len() > mostShadows {
		return
	}
	dot := shadowDot
	dot.Width = min(max(f.dotter().evenRoom/8, 1.5), dot.Width)
	stems, shadows := f.Over(draw.Graticule, stemStyle), f.Over(draw.Rim, dot)
	for _, s := range f.sight.Sites() {
		foot, shadow, shows := view.Stem(s.Point)
		if !shows || !s.Shown {
			continue
		}
		if f.Shows(shadow) {
			shadows.Dot(shadow)
		}
		if f.sites.Len() <= mostStems {
			stems.Move(foot)
			stems.Segment(s.Pixel)
		}
	}
}

// drawLowerHull draws see-through faces, the darker the more they are turned from the eye. The disk under them shows
// the same triangles, unless it has cells to show.
func (f *frame) drawLowerHull() {
	view, is := f.view.(Lifted)
	hasSimplices := f.Has("edges") || f.Has("triangles") || f.Has("euclidean")
	if !is || f.Sweep != nil || !hasSimplices {
		return
	}
	const shades = 5
	// Faces seen from below lie in front of those seen from above, and have paths of their own.
	var paths [len(faceColours)][2][shades]*draw.Path
	for face := range view.LowerHull() {
		shade := min(int((1-math.Abs(face.Normal.Dot(draw.Vec{X: -0.5, Y: 0.3, Z: 0.81})))*shades), shades-1)
		path := &paths[face.Kind][count(face.Normal.Z < 0)][shade]
		if *path == nil {
			*path = f.Over(draw.Triangle, paint.Style{Class: "faces", Colour: faceColours[face.Kind], Opacity: float64(14+6*shade) / 100})
		}
		AddFace(*path, face.Corners[0], face.Corners[1], face.Corners[2])
	}
	if f.hasPlainCells() || f.sites.Len() > mostShadows {
		return
	}
	path := f.Over(draw.Graticule, shadowEdge)
	for from, to := range view.Shadows() {
		path.Move(from)
		path.Segment(to)
	}
}
