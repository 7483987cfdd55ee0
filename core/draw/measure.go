package draw

import "math"

// Measure returns the area within a path's outlines and their length, in pixels. It is not for users.
func (p *Path) Measure() (area, length float64) {
	var start, pen XY
	for block := range p.blocks {
		for _, s := range block {
			to := s.place()
			switch {
			case s.verb.startsOutline():
				area += pen.Cross(start) / 2
				start, pen = to, to
			case s.verb == closeOutline:
				to = start
			}
			chord := to.Sub(pen).Length()
			area, length, pen = area+pen.Cross(to)/2+s.bulge(chord), length+chord, to
		}
	}
	return math.Abs(area + pen.Cross(start)/2), length
}

// Circle returns one that holds a path, with the radius 0 if that is empty. It is not for users.
func (p *Path) Circle() (centre XY, radius float64) {
	// Whole numbers compare far faster in WebAssembly.
	var pen XY
	lowX, lowY, highX, highY, sag := math.MaxInt, math.MaxInt, math.MinInt, math.MinInt, 0
	for block := range p.blocks {
		for _, s := range block {
			if s.verb == closeOutline {
				continue
			}
			to := s.place()
			if s.verb == arcLeft || s.verb == arcRight {
				// An arc of at most half a turn strays from its chord by no more than this.
				sag = max(sag, int(to.Sub(pen).Dot(to.Sub(pen))/(4*max(s.length, 1).pixels())))
			}
			x, y := int(to.X), int(to.Y)
			lowX, lowY, highX, highY, pen = min(lowX, x), min(lowY, y), max(highX, x), max(highY, y), to
		}
	}
	if lowX > highX {
		return XY{}, 0
	}
	const rounding = 3
	size := XY{float64(highX - lowX), float64(highY - lowY)}
	return XY{float64(lowX+highX) / 2, float64(lowY+highY) / 2}, size.Length()/2 + float64(sag) + rounding
}

// bulge returns the signed area between an arc and its chord, to the first order, which is within a third for a third of a turn.
func (s step) bulge(chord float64) float64 {
	if s.verb != arcLeft && s.verb != arcRight {
		return 0
	}
	area := chord * chord * chord / (12 * max(s.length, 1).pixels())
	if s.verb == arcLeft {
		return -area
	}
	return area
}

// Clear empties a path, and keeps its memory. It is not for users.
func (p *Path) Clear() {
	p.steps, p.lifted, p.inked = steps{allowance: p.allowance, last: p.last[:0]}, true, 0
}
