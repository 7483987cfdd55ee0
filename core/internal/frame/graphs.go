package frame

// The layers that are graphs on the sites of a surface.

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/paint"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// Each graph holds the next, and the tree is in both, so they are narrower as they lie higher, and all show together.
var (
	gabrielStyle   = paint.Style{Class: "gabriel", Colour: paint.Colour{Light: 0x007a5a, Dark: 0x4fd1a5}, Width: 1.7}
	urquhartStyle  = paint.Style{Class: "urquhart", Colour: paint.Colour{Light: 0xd97706, Dark: 0xfbbf24}, Width: 3.6, Opacity: 0.6}
	hullStyle      = paint.Style{Class: "hull", Colour: paint.Colour{Light: 0x5b3fa8, Dark: 0xb9a4ff}, Width: 2.4}
	neighbourStyle = paint.Style{Class: "neighbours", Colour: paint.Focus, Width: 1.8}
	neighbourDot   = paint.Style{Class: "neighbours", Colour: paint.Focus, Width: 7}
)

func drawGabriel(f *frame, _ Regional) { f.drawGraph(gabrielStyle, f.space.Derived.IsGabriel) }

func drawUrquhart(f *frame, _ Regional) { f.drawGraph(urquhartStyle, f.space.Derived.IsUrquhart) }

func (f *frame) drawGraph(style paint.Style, has func(mesh.Edge) bool) {
	// Among many sites a bold line would be a blot.
	const boldRoom = 12
	style.Width *= min(max(f.dotter().evenRoom/boldRoom, 0.4), 1)
	path := f.Over(draw.VoronoiEdge, style)
	if m := f.space.Surface.Mesh; m.IsClosed() && m.Len() == 2 {
		a, b := m.Pair()
		f.join(path, site.Pairs([]site.Slot{a, b}))
	}
	f.join(path, f.thinned(f.sight.Edges(has)))
}

func drawHull(f *frame, _ Regional) {
	sites, isRing := f.space.Derived.Hull()
	path := f.Over(draw.TreeEdge, hullStyle)
	for i := 0; i < len(sites)-count(!isRing); i++ {
		f.view.Geodesic(path, f.point(sites[i]), f.point(sites[(i+1)%len(sites)]))
	}
}

// drawNeighbours joins the sites in focus to theirs. A pick does the same for the site pointed at.
func drawNeighbours(f *frame, _ Regional) { f.lightNeighbours(f.slots(f.Focus)...) }

func (f *frame) lightNeighbours(sites ...site.Slot) {
	lines, dots := f.Over(draw.Rim, neighbourStyle), f.Over(draw.FocusSite, neighbourDot)
	for _, v := range sites {
		others := f.space.Derived.Around(v, nil)
		for i := 0; i < len(others); i += 1 + len(others)/mostLit {
			f.view.Geodesic(lines, f.point(v), f.point(others[i]))
			if other := f.sight.Site(others[i]); other.isInFront && f.Shows(other.Pixel) {
				dots.Dot(other.Pixel)
			}
		}
	}
}
