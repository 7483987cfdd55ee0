package frame

// The layers of a solid from cross-sections, and what they share with a cell of the ball.

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/paint"
	"emptycircle/core/internal/relief"
)

// finish holds the colours of a body, from its darkest band through the middle one to its lightest.
type finish [3]paint.Colour

var (
	clay        = finish{{Light: 0x6e2f2b, Dark: 0x4a211f}, {Light: 0xd9846c, Dark: 0xbf6f5a}, {Light: 0xfcd9c2, Dark: 0xf3c7ad}}
	inkOnClay   = paint.Colour{Light: 0x4a1d1a, Dark: 0x2b1210}
	creaseStyle = paint.Style{Class: "creases", Colour: inkOnClay, Opacity: 0.75, Width: 0.9}
	meshStyle   = paint.Style{Class: "mesh", Colour: inkOnClay, Opacity: 0.4, Width: 0.6}
	loneStyle   = paint.Style{Class: "lone", Colour: paint.Focus, Width: 1.3, Dashed: true}
)

func (c finish) at(light float64) paint.Colour {
	from, to, share := c[0], c[1], 2*light
	if share > 1 {
		from, to, share = c[1], c[2], share-1
	}
	return paint.Colour{Light: from.Light.Lab().Towards(to.Light.Lab(), share).RGB(), Dark: from.Dark.Lab().Towards(to.Dark.Lab(), share).RGB()}
}

// step returns how many pixels apart a body is sampled.
func (f *frame) step() float64 {
	if f.Haste > 0 {
		return 1.5 + 0.5*float64(f.Haste)
	}
	return max(f.Detail/1.5, 0.5)
}

// shade draws a body in bands, and returns what it hides.
func (f *frame) shade(body Body, class string, colours finish) *relief.Relief {
	r, paths := body.Relief(f.step()), make([]*draw.Path, relief.MostBands)
	if f.Haste > 0 || f.Detail >= 2 {
		paths = paths[:16-f.Haste]
	}
	for band := range paths {
		paths[band] = f.Over(draw.Ground, paint.Style{Class: class, Colour: colours.at(float64(band) / float64(len(paths)-1)), EvenOdd: true, ShowsData: true})
	}
	r.Bands(paths)
	return r
}

// reliefOf returns that of the surface, which it draws the first time, or nil if that is not asked for.
func (f *frame) reliefOf(view View) *relief.Relief {
	if whole, is := view.(Whole); is && f.relief == nil && f.Has("surface") {
		f.relief = f.shade(whole, "surface", clay)
	}
	return f.relief
}

func drawSurface(f *frame, view Whole) {
	f.reliefOf(f.view)
	if f.Haste == 0 {
		f.drawCreases(view, creaseStyle, false)
	}
}

func drawMesh(f *frame, view Whole) { f.drawCreases(view, meshStyle, true) }

func (f *frame) drawCreases(view Whole, style paint.Style, all bool) {
	if !f.Has("surface") {
		style.Colour = paint.Text
	}
	pen := f.newVisiblePen(style)
	for from, to := range view.Creases(all) {
		// Among the thousands of a rough surface, the shortest would only be specks.
		if math.Abs(to.X-from.X)+math.Abs(to.Y-from.Y) >= f.Detail {
			pen.draw([]relief.Spot{from, to})
		}
	}
}

func drawOutlines(f *frame, view Outlined) {
	_, isWhole := view.(Whole)
	style := paint.Style{Class: "outlines", Colour: paint.Text, Opacity: 0.7, Width: 0.9}
	if f.reliefOf(f.view) != nil {
		style.Colour, style.Opacity, style.Width = inkOnClay, 0.4, 0.7
	}
	usual, lone, pair := f.newVisiblePen(style), f.newVisiblePen(loneStyle), f.pairPens()
	for outline := range view.Outlines() {
		switch {
		case !isWhole:
			pair[outline.Plane].draw(outline.Corners)
		case outline.IsLone:
			lone.draw(outline.Corners)
		default:
			usual.draw(outline.Corners)
		}
	}
}

func (f *frame) pairPens() (pens [2]*visiblePen) {
	for plane, colour := range paint.Planes {
		pens[plane] = f.newVisiblePen(paint.Style{Class: "outlines", Colour: colour, Width: 2})
	}
	return pens
}

// drawPair lights up the outlines of the two slices that the other views show.
func drawPair(f *frame, view Whole) {
	pens := f.pairPens()
	for outline := range view.(Outlined).Outlines() {
		if outline.Plane >= 0 {
			pens[outline.Plane].draw(outline.Corners)
		}
	}
}

// visiblePen draws the parts of lines that the surface does not hide.
type visiblePen struct {
	path   *draw.Path
	relief *relief.Relief
	slack  float64
	// run holds the points since the line last came into sight.
	run []draw.XY
}

func (f *frame) newVisiblePen(style paint.Style) *visiblePen {
	return &visiblePen{path: f.Over(draw.TreeEdge, style), relief: f.reliefOf(f.view), slack: f.step() / 5}
}

func (p *visiblePen) draw(spots []relief.Spot) {
	// A longer piece is mostly off the picture.
	const mostTests = 1000
	p.add(spots[0])
	for i := 1; i < len(spots); i++ {
		from, step, tests := spots[i-1], spots[i].Sub(spots[i-1]), 1.0
		if p.relief != nil && !p.path.Misses(draw.XY{X: from.X, Y: from.Y}, draw.XY{X: spots[i].X, Y: spots[i].Y}, 0) {
			tests = min(math.Ceil((math.Abs(step.X)+math.Abs(step.Y))/(2*p.relief.Step)), mostTests)
		}
		for k := 1.0; k <= tests; k++ {
			p.add(from.Add(step.Scale(k / tests)))
		}
	}
	p.lift()
}

func (p *visiblePen) add(spot relief.Spot) {
	if p.relief != nil && p.relief.Hides(spot) {
		p.lift()
	} else {
		p.run = append(p.run, draw.XY{X: spot.X, Y: spot.Y})
	}
}

func (p *visiblePen) lift() {
	if len(p.run) > 1 {
		relief.Polyline(p.path, p.run, p.slack)
	}
	p.run = p.run[:0]
}
