package frame

// What a picture has besides its layers: the rim, and whatever is lit up.

import (
	"fmt"
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/paint"
	"emptycircle/core/internal/slots"
	"emptycircle/core/site"
)

func (f *frame) drawRim(isSketch bool) {
	ink := draw.Rim
	if _, is := f.view.(Polyhedron); is && !isSketch {
		// It has an outline of its own, and the rim is only a guide.
		ink = draw.Graticule
	}
	f.view.Rim(f.Path(ink))
}

func (f *frame) noteCut(view Cut) {
	beyond := 0
	for v := range slots.Taken(f.sites.Roster) {
		beyond += count(view.CutsOff(v))
	}
	if beyond > 0 {
		f.Note(fmt.Sprintf("The surface is cut off short of %d of the %d sites. Go to a site to see what is round it.", beyond, f.sites.Len()))
	}
}

// weighVoronoi gives the Voronoi edges of a sweep the width of the finished ones, so that it is the same at every stop and in every part.
func (f *frame) weighVoronoi() {
	if view, is := f.view.(Surface); is && f.Has("voronoi") {
		drawVoronoi(f, view)
		f.Path(draw.VoronoiEdge).Erase()
	}
}

// drawSweep draws the two curves of a sweep, and lights up its last event.
func (f *frame) drawSweep(view Swept) {
	view.Beach(f.Path(draw.Beach))
	if f.Part == "moving" {
		view.Beyond(f.Over(draw.Ground, paint.Veil), f.Path(draw.Beach))
	}
	view.SweepCircle(f.Path(draw.SweepCircle))
	sites, isCircleEvent := view.Event()
	for _, v := range sites {
		f.dot(draw.FocusSite, f.sight.Site(v).Pixel)
	}
	if isCircleEvent {
		view.Circumcircle(f.Path(draw.FocusCircle), Corners(sites))
	}
}

// drawHighlights dots the mark, shades triangles of the Euclidean triangulation, and shows the circle of the last.
func (f *frame) drawHighlights() {
	if mark, isThere := f.placeAt(f.Mark); isThere && mark.isInFront {
		f.DotMark(mark.pixel)
	}
	if _, is := f.view.(Conformal); !is {
		return
	}
	var corners [3]draw.XY
	for ids := range slices.Chunk(f.Highlight, 3) {
		slots := f.slots(ids)
		if len(slots) < 3 {
			return
		}
		corners = [3]draw.XY{f.pixel(slots[0]), f.pixel(slots[1]), f.pixel(slots[2])}
		f.Path(draw.FocusCell).Polygon(corners[:]...)
	}
	// Pixels run downwards, which reverses the turn.
	if centre, radius, isSure := Circumcircle(corners[2], corners[1], corners[0]); isSure {
		f.Path(draw.FocusCircle).Polygon(corners[:]...)
		f.Path(draw.SweepCircle).Loop(PixelCircle(centre, radius))
	}
}

// PixelCircle returns a circle of the picture itself, whatever the view.
func PixelCircle(centre draw.XY, radius float64) draw.Curve {
	return draw.Curve{Circular: true, At: func(angle float64) draw.XY {
		return draw.XY{X: centre.X + radius*math.Cos(angle), Y: centre.Y + radius*math.Sin(angle)}
	}}
}

// Circumcircle is sure only of a triangle that is counter-clockwise beyond the noise in its corners.
func Circumcircle(a, b, c draw.XY) (centre draw.XY, radius float64, isSure bool) {
	u, v := b.Sub(a), c.Sub(a)
	uu, vv, area := u.Dot(u), v.Dot(v), 2*u.Cross(v)
	offset := draw.XY{X: (v.X*uu - u.X*vv) / area, Y: (v.Y*uu - u.Y*vv) / area}
	return draw.XY{X: a.X + offset.Y, Y: a.Y - offset.X}, offset.Length(), area > 0 && area*area > 1e-26*a.Dot(a)*(uu+vv)
}

// pixel returns where a slot is drawn, without bringing it into the sight.
func (f *frame) pixel(v site.Slot) draw.XY {
	_, pixel, _ := f.view.See(v)
	return pixel
}

func (f *frame) drawFocus() {
	if _, is := f.view.(TwoPlanes); is {
		f.lightSimplex(f.slots(f.Focus))
	}
}

// lightSimplex lights up the corners, edges and faces of one with straight sides.
func (f *frame) lightSimplex(slots []site.Slot) {
	var corners []draw.XY
	for _, v := range slots[:min(len(slots), 4)] {
		corners = append(corners, f.pixel(v))
	}
	for i, a := range corners {
		f.dot(draw.FocusSite, a)
		for j, b := range corners[:i] {
			f.Path(draw.FocusCircle).Move(a)
			f.Path(draw.FocusCircle).Segment(b)
			for _, c := range corners[:j] {
				AddFace(f.Path(draw.FocusCell), a, b, c)
			}
		}
	}
}
