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
