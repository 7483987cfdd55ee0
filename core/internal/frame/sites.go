package frame

// The sites themselves: dots, labels and sketches.

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/site"
)

// dot draws one that minds no other.
func (f *frame) dot(ink draw.Ink, pixel draw.XY) {
	if f.Shows(pixel) {
		f.Path(ink).Dot(pixel)
	}
}

// deepCrowd is the most sites of a ball whose dots show their depth.
const deepCrowd = 1500

func drawSites(f *frame, view View) {
	deep, isDeep := view.(Deep)
	planes, isPlanes := view.(TwoPlanes)
	sites := f.sight.Sites()
	evenRoom := min(f.Width, f.Height) * f.Camera.Zoom / math.Sqrt(float64(len(sites))) / 2
	for i := range sites {
		s := &sites[i]
		room := s.room
		if f.sight.EvenDots {
			room = evenRoom
		}
		switch {
		case !s.Shown:
		case isDeep:
			f.DeepSite(s.Pixel, depthStep(deep, s.Point), len(sites) > deepCrowd)
		case isPlanes:
			f.TintedSite(s.Pixel, room, planes.PlaneOf(s.Slot))
		default:
			f.Site(s.Pixel, room)
		}
	}
	if hiding, is := view.(Hiding); is {
		f.drawHidden(hiding.Hidden())
	}
}

// drawHidden draws the sites that have no cell.
func (f *frame) drawHidden(hidden []site.Slot) {
	for _, v := range hidden {
		if _, pixel, isInFront := f.view.See(v); isInFront {
			f.Faint(pixel)
		}
	}
}

func drawLabels(f *frame, _ View) {
	for _, s := range f.sight.Sites() {
		if s.Shown && s.Roomy {
			id := f.sites.Roster.ID(s.Slot)
			f.Name(s.Pixel, id, f.sites.Label(id))
		}
	}
}

// drawSketch scatters one in so many sites, with no survey.
func (f *frame) drawSketch(stride int) {
	roster := f.sites.Roster
	for v := site.First; int(v) < roster.Slots(); v += site.Slot(stride) {
		if roster.ID(v) == site.None {
			continue
		}
		if _, pixel, isInFront := f.view.See(v); isInFront {
			f.Speck(pixel)
		}
	}
}
