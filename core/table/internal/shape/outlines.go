package shape

// Closed outlines, among points in the order of their rows.

import (
	"math"
	"slices"

	"emptycircle/core/internal/sections"
)

// Outlines parts the points into outlines: where the plane changes, and at some marks, which are indices, ascending.
// Without marks an outline also ends where it has come back to its start. It returns nil if the rows hop from plane to plane.
func (f *Planes) Outlines(marks []int) (outlines [][]Vec) {
	if f.isScattered() {
		return nil
	}
	return part(f.points, marks, func(line []Vec) int {
		plane := f.planeOf(line[0])
		// An outline may start on the common line of two planes.
		if len(line) > 1 && !f.holds(plane, line[1]) && f.holds(f.planeOf(line[1]), line[0]) {
			plane = f.planeOf(line[1])
		}
		return slices.IndexFunc(line, func(p Vec) bool { return !f.holds(plane, p) && f.planeOf(p) != plane })
	})
}

// FlatOutlines is Outlines for points whose planes are not known. It returns nil if most rows are not in flat runs of some length.
func FlatOutlines(points []Vec, marks []int) [][]Vec {
	const tried = 3000
	tolerance := max(2*sections.Rounding(points), 1e-6*extentOf(points).most())
	leaves := func(line []Vec) int { return leavesPlane(line, tolerance) }
	// Any three points are flat.
	if few := points[:min(len(points), tried)]; marks == nil && len(few) < fewestInSlice*len(part(few, nil, leaves)) {
		return nil
	}
	return part(points, marks, leaves)
}

// leavesPlane returns the first point that is off the plane of those before it, or −1.
func leavesPlane(line []Vec, tolerance float64) int {
	// The plane is that of a wide triangle, with a corner at the first point.
	var u, v Vec
	for i, p := range line {
		p = p.Sub(line[0])
		normal := u.Cross(v)
		// Far outside the triangle, the errors of its corners are magnified.
		fromU, fromV := u.Cross(p).Length(), p.Cross(v).Length()
		switch area := normal.Length(); {
		case math.Abs(normal.Dot(p)) > tolerance*(area+fromU+fromV):
			return i
		case fromU > area && fromU >= fromV:
			v = p
		case fromV > area || (area == 0 && p.Dot(p) > u.Dot(u)):
			u = p
		}
	}
	return -1
}

// part parts points at the marks, and where a function finds that they leave their plane.
func part(points []Vec, marks []int, leaves func([]Vec) int) (outlines [][]Vec) {
	start := 0
	for _, end := range append(slices.Clip(marks), len(points)) {
		var runs [][]Vec
		for rest := points[start:end]; len(rest) > 0; rest = rest[len(runs[len(runs)-1]):] {
			length := leaves(rest)
			if length < 0 {
				length = len(rest)
			}
			runs = append(runs, rest[:length])
		}
		switch {
		case marks == nil:
			for _, run := range joinStrays(runs, leaves) {
				outlines = appendLoops(outlines, run)
			}
		case slices.ContainsFunc(runs, func(run []Vec) bool { return len(run) < 3 }):
			// One mark may stand for an outline in each of several planes. But this is one outline, and if it is not flat that has to show.
			outlines = append(outlines, points[start:end])
		default:
			outlines = append(outlines, runs...)
		}
		start = end
	}
	return outlines
}

// ClosedShare returns the share of the points of some outlines that are in the order of a closed curve, whatever their planes.
func ClosedShare(outlines [][]Vec) float64 {
	traced, all := 0, 0
	for _, line := range outlines {
		if all += len(line); isOutline(line, fit(line, Vec{Z: 1}).normal) {
			traced += len(line)
		}
	}
	return float64(traced) / float64(max(all, 1))
}

// isOutline reports whether some points of a plane are in the order of a closed curve:
// they go once round their middle or, if the curve is more involved, they close and turn gently.
func isOutline(line []Vec, normal Vec) bool {
	n := len(line)
	if n < 3 {
		return false
	}
	middle := centroid(line)
	var area, length, longest float64
	var left, right, gentle, crossings int
	axis := line[0].Sub(middle).Cross(normal)
	for i, p := range line {
		next, after := line[(i+1)%n], line[(i+2)%n]
		sweep := p.Sub(middle).Cross(next.Sub(middle)).Dot(normal)
		if sweep > 0 {
			left++
		} else if sweep < 0 {
			right++
		}
		// A right angle may have been rounded to a little less.
		if in, out := next.Sub(p), after.Sub(next); in.Dot(out) >= -0.02*in.Length()*out.Length() {
			gentle++
		}
		if (p.Sub(middle).Dot(axis) > 0) != (next.Sub(middle).Dot(axis) > 0) {
			crossings++
		}
		step := next.Sub(p).Length()
		area, length = area+sweep/2, length+step
		if i < n-1 {
			longest = max(longest, step)
		}
	}
	goesRound := min(left, right) == 0 && left+right >= 3 && crossings == 2
	closes := line[n-1].Sub(line[0]).Length() <= max(3*longest, length/4)
	// A circle has length² = 4π·area. A line that doubles back on itself, or scans a grid, encloses next to nothing.
	encloses := max(area, -area) >= length*length/500
	return encloses && (goesRound || (closes && 10*gentle >= 8*n))
}
