package lonlat

import "math"

// areaShare is the share by which a polygon's area may differ from its face's. The rest of the promised 0.1% is left to rounding.
const areaShare = 0.8e-3

// mostSplits is how many pieces a face's lines may be split into, on average. It bounds the work for a face whose area
// is too small to be met. A few lines may need far more: the error of one that ends at a cap only halves with its width.
const mostSplits = 256

// matchArea adds positions to the borders of a face, if its polygon's area is off.
func (s *Sheet) matchArea(f Face, area float64) {
	var sum, allowed, lines float64
	for _, border := range s.faces[f].borders {
		b := &s.borders[border]
		for i, to := range b.positions[1:] {
			excess, noise := s.excess(b.positions[i], to)
			if b.above == f {
				excess = -excess
			}
			sum, allowed, lines = sum+excess, allowed+noise, lines+1
		}
	}
	if math.Abs(sum) <= areaShare*area+allowed || s.matchClosely(f) {
		return
	}
	face := &s.faces[f]
	if face.linesBeforeSplits == 0 {
		face.linesBeforeSplits = lines
	}
	if lines < mostSplits*face.linesBeforeSplits {
		s.splitLines(f, areaShare*area/lines)
	}
}

// matchClosely gives partners to the positions that lack them most, and reports whether any did.
// In a thin face that is the usual cure, and it adds far fewer positions than splitting does.
func (s *Sheet) matchClosely(f Face) bool {
	for share := looseShare / 4; share > areaShare && len(s.fresh) == 0; share /= 4 {
		for _, border := range s.faces[f].borders {
			b := &s.borders[border]
			for _, p := range b.positions {
				s.match(p, f, b.roleIn(f).opposite(), share)
			}
		}
	}
	return len(s.fresh) > 0
}

// splitLines splits each line of a face that cuts off more than some area.
func (s *Sheet) splitLines(f Face, most float64) {
	for _, border := range s.faces[f].borders {
		for i := len(s.borders[border].positions) - 1; i > 0; i-- {
			a, b := s.borders[border].positions[i-1], s.borders[border].positions[i]
			if excess, noise := s.excess(a, b); math.Abs(excess) > most+noise && canSplit(a, b) {
				s.insert(border, i, between(a, b))
			}
		}
	}
}

// excess returns the area of the sphere under the line from a eastwards to b, less that under
// the arc, and how much of that may be rounding. Both are measured from the nearer pole.
func (c caps) excess(a, b Position) (excess, noise float64) {
	pole, width := math.Copysign(1, a.Lat+b.Lat), (b.Lon-a.Lon)*radian
	colatitude := func(p Position) float64 { return (90 - pole*p.Lat) * radian }

	tangents := math.Tan(colatitude(a)/2) * math.Tan(colatitude(b)/2)
	toArc := 2 * math.Atan2(tangents*math.Sin(width), 1+tangents*math.Cos(width))

	// This is the mean of 1 − cos along the line.
	from, to := colatitude(c.drawn(a)), colatitude(c.drawn(b))
	middle, half := (from+to)/2, (to-from)/2
	sag := half * half / 6 * (1 - half*half/20)
	if math.Abs(half) > 0.01 {
		sag = 1 - math.Sin(half)/half
	}
	toLine := width * (2*math.Pow(math.Sin(middle/2), 2) + sag*math.Cos(middle))
	return pole * (toArc - toLine), 4 * grain * radian * width * (middle + c.radius)
}
