package shape

// Closed outlines, among points in the order of their rows.

// Outlines parts the points into outlines: where the plane changes, and at some marks, which are indices, ascending.
// Without marks an outline also ends where it has come back to its start. It returns nil if the rows hop from plane to plane.
func (f *Planes) Outlines(marks []int) (outlines [][]Vec) {
	isMarked := len(marks) > 0
	if f.isScattered() {
		return nil
	}
	start, plane, longest := 0, f.planeOf(f.points[0]), 0.0
	for i := 1; i < len(f.points); i++ {
		p, last := f.points[i], f.points[i-1]
		step := p.Sub(last).Length()
		for len(marks) > 0 && marks[0] < i {
			marks = marks[1:]
		}
		// An outline may start on the common line of two planes.
		if i == start+1 && !f.holds(plane, p) && f.holds(f.planeOf(p), last) {
			plane = f.planeOf(p)
		}
		ends := !f.holds(plane, p) && f.planeOf(p) != plane
		if isMarked {
			ends = ends || (len(marks) > 0 && marks[0] == i)
		} else {
			ends = ends || hasClosed(f.points[start:i], longest, step)
		}
		longest = max(longest, step)
		if ends {
			outlines = append(outlines, f.points[start:i])
			start, plane, longest = i, f.planeOf(p), 0
		}
	}
	return append(outlines, f.points[start:])
}

// hasClosed reports whether a line, whose longest step is given, is back at its start, or is one step from it and now leaps.
func hasClosed(line []Vec, longest, next float64) bool {
	gap := line[len(line)-1].Sub(line[0]).Length()
	return len(line) > 3 && longest > 0 && (gap == 0 || (gap <= 1.5*longest && next > 2*longest))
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
		if next.Sub(p).Dot(after.Sub(next)) >= 0 {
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
