package shape

// Where one outline ends and the next begins, if only the order of the rows can say.

import (
	"math"
	"slices"
)

// joinStrays mends the runs of rows in one plane where an outline is not flat. It is better refused than taken for slices and tips.
// Such an outline falls into many runs of a row or two, or has such between two parts in one plane of which the first is open.
// The runs must follow each other in one array.
func joinStrays(runs [][]Vec, leaves func([]Vec) int) (joined [][]Vec) {
	const mostTips = 6
	// pastShort returns the first run from some on that has three rows or more.
	pastShort := func(i int) int {
		for i < len(runs) && len(runs[i]) < 3 {
			i++
		}
		return i
	}
	for first, end := 0, 0; first < len(runs); first = end {
		if end = pastShort(first); end-first < mostTips {
			end = first + 1
		}
		for len(runs[first]) >= 3 {
			next := pastShort(end)
			if next == end || next == len(runs) || (end == first+1 && endsClosed(runs[first])) || leaves(slices.Concat(runs[end-1], runs[next])) >= 0 {
				break
			}
			end = next + 1
		}
		length := 0
		for _, run := range runs[first:end] {
			length += len(run)
		}
		joined = append(joined, runs[first][:length])
	}
	return joined
}

// endsClosed reports whether the last loop of some points in one plane is a step from its start.
func endsClosed(points []Vec) bool {
	loops := appendLoops(nil, points)
	loop, longest := loops[len(loops)-1], 0.0
	for i := 1; i < len(loop); i++ {
		longest = max(longest, loop[i].Sub(loop[i-1]).Length())
	}
	return loop[len(loop)-1].Sub(loop[0]).Length() <= closingStep*longest
}

// closingStep is how many times its longest step a loop may be from its start, and count as closed.
const closingStep = 1.5

// appendLoops parts the points of one plane where they have come back to their start, and leap.
func appendLoops(outlines [][]Vec, points []Vec) [][]Vec {
	for _, line := range loopsOf(points, func(_ []Vec, _ int, longest, step float64) bool { return step > 2*longest }) {
		// Between two outlines that lie close, or have few corners, the leap is no longer than a side. But as one they would cross.
		// So does a curve that runs smoothly on, and that is for a solid to refuse.
		parts := loopsOf(line, func(rest []Vec, i int, _, _ float64) bool {
			swerves := rest[i-1].Sub(rest[i-2]).Angle(rest[i].Sub(rest[i-1])) > math.Pi/7
			return len(rest)-i > 3 && swerves && cross(rest[i-1], rest[i], rest[len(rest)-1], rest[0])
		})
		if len(parts) > 1 && ClosedShare(parts) < 1 {
			parts = [][]Vec{line}
		}
		outlines = append(outlines, parts...)
	}
	return outlines
}

// loopsOf parts points where they are back at their start, or are one step from it and a function says so.
// That gets the points that are left, how many of them the loop would have, its longest step, and the step out of it.
func loopsOf(points []Vec, ends func(rest []Vec, i int, longest, step float64) bool) (loops [][]Vec) {
	longest := 0.0
	for i := 1; i < len(points); i++ {
		step, gap := points[i].Sub(points[i-1]).Length(), points[i-1].Sub(points[0]).Length()
		if i > 3 && longest > 0 && (gap == 0 || (gap <= closingStep*longest && ends(points, i, longest, step))) {
			loops, points, i, longest = append(loops, points[:i]), points[i:], 0, 0
		} else {
			longest = max(longest, step)
		}
	}
	return append(loops, points)
}

// cross reports whether two segments of one plane do, from a to b and from c to d.
func cross(a, b, c, d Vec) bool {
	parts := func(from, to, p, q Vec) bool {
		return to.Sub(from).Cross(p.Sub(from)).Dot(to.Sub(from).Cross(q.Sub(from))) < 0
	}
	return parts(a, b, c, d) && parts(c, d, a, b)
}
