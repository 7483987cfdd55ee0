package sections

// Which rings are in one slice.

import (
	"math"

	"emptycircle/core/order"
)

// level is where a ring, or its part in a half-plane of a fan, comes in the order of the slices.
type level struct {
	contour int
	// at is its height or its angle, and lever how far a change of 1 in that would move it.
	at, lever float64
	// direction leads from the line of a fan into its half-plane.
	direction Vec
}

func sortLevels(levels []level) {
	order.Sort(levels, func(a, b *level) int { return compare(a.at, b.at, a.contour, b.contour) })
}

// isolation is how many times closer to each other than to the next on either side some levels must be, to be taken for one.
// So a stack may be as fine as it likes.
const isolation = 4

// group parts some sorted levels into slices. No ring is farther than s.Off from its plane.
func (all *rings) group(s *Stack, levels []level) (groups [][]level) {
	same := all.sameWithin(s.Off)
	for first, end := 0, 0; first < len(levels); first = end {
		end = all.endOfCluster(s, levels, first)
		for end < len(levels) && gapBefore(levels, end) <= (same/levels[end-1].lever+same/levels[end].lever)/2 {
			end++
		}
		groups = append(groups, levels[first:end])
	}
	return groups
}

func gapBefore(levels []level, i int) float64 {
	if i == 0 || i == len(levels) {
		return math.Inf(1)
	}
	return levels[i].at - levels[i-1].at
}

// endOfCluster returns the end of the longest run from a level that is isolated, and that noise explains. It notes in s.Close one that is nearly such.
func (all *rings) endOfCluster(s *Stack, levels []level, first int) int {
	end, isNoise := first+1, true
	// All of them together are a thin body, and no slice.
	for last := end; last < len(levels) && last-first+1 < len(levels); last++ {
		width := levels[last].at - levels[first].at
		if isolation*width > gapBefore(levels, first) {
			break
		}
		apart := width * min(levels[first].lever, levels[last].lever)
		isNoise = isNoise && apart <= all.noise(s.Off, levels[first].contour, levels[last].contour)
		switch isIsolated := isolation*width <= gapBefore(levels, last+1); {
		case isIsolated && (isNoise || apart <= all.sameWithin(s.Off)):
			end = last + 1
		case isIsolated && apart <= leastTolerance*all.size:
			s.Close = []int{levels[first].contour, levels[last].contour}
		}
	}
	return end
}

// sameWithin returns how far apart two rings may be and overlap in height, if none is farther than off from its own plane.
func (all *rings) sameWithin(off float64) float64 { return 2*off + 1e-13*all.magnitude }

// noise returns how far apart rounding may have put two contours of one plane.
func (all *rings) noise(off float64, first, second int) float64 {
	a, b := &all.list[first], &all.list[second]
	// One part in a million is a float32's noise, but far from the origin that is more likely to be meant.
	noise := max(min(20*off, all.tolerance), min(1e-6*all.magnitude, leastTolerance*all.size))
	// Digits tell unless the planes lie along the axes, where one value rounds one way.
	if all.isOblique {
		noise = max(noise, all.rounding)
	}
	// One within another may be a step in the body, but not two that lie side by side.
	// The normal is only fitted, and its error tells on those that are far apart for their size.
	if distance := a.middle.Sub(b.middle).Length(); distance > a.radius+b.radius {
		return max(noise*max(distance/all.radius/2, 1), leastTolerance*all.size)
	}
	return noise
}
