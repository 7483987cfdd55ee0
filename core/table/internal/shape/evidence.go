package shape

import "math"

// Evidence says how sure it is that points were meant to lie on planes. Five always lie on two,
// and any column of rounded or repeated values makes a stack.
type Evidence int

// The grades, from the least.
const (
	// Chance is what any points would do.
	Chance Evidence = iota
	// Faint is a slab far thinner than it is wide, a single plane, or too few points to tell.
	Faint
	// Mixed is planes that are all well filled, with their rows in no order.
	Mixed
	// Grouped is such planes with their rows together, as those of a year or a class may also be.
	Grouped
	// Sectioned is planes that no repeated value explains: they cross, or are tilted, or each has a hollow.
	Sectioned
	// Traced is rows that run round closed outlines.
	Traced
)

// Weigh grades some planes, given their outlines.
func (f *Planes) Weigh(outlines [][]Vec) Evidence {
	n, size := len(f.points), extentOf(f.points).most()
	// Three points are an outline in any order.
	isTraced := n-3*len(outlines) >= 4 && f.AreOutlines(outlines)
	switch {
	case !f.AreLevel() && !isTraced && !f.beatsChance(size):
		return Chance
	case isTraced:
		return Traced
	case f.stack == nil:
		return Sectioned
	}
	counts := make([]int, len(f.stack))
	for _, plane := range f.planeIndices() {
		counts[plane]++
	}
	isThin := f.stack[len(f.stack)-1][0]-f.stack[0][0] < size/100
	switch isFilled := areFilled(counts); {
	case !isFilled && len(f.stack) > 2:
		return Chance
	case !isFilled || isThin:
		return Faint
	case isOblique(f.normal, 1e-6) || f.areHollow(counts):
		return Sectioned
	case f.changes() <= 2*len(f.stack):
		return Grouped
	}
	return Mixed
}

// AreOutlines reports whether nearly all the points are in closed curves.
func (f *Planes) AreOutlines(outlines [][]Vec) bool {
	traced := 0
	for _, line := range outlines {
		if len(line) >= 3 && isOutline(line, f.normalOf(f.planeOf(line[len(line)/2]))) {
			traced += len(line)
		}
	}
	return 10*traced >= 8*len(f.points)
}

// beatsChance reports whether points at random would lie so near some such planes less than once in a hundred times.
func (f *Planes) beatsChance(size float64) bool {
	// A plane can be laid through three points, and each that is parallel to it through one more.
	free := 6
	if f.stack != nil {
		free = 2 + len(f.stack)
	}
	n := float64(len(f.points))
	// The logarithms of the chance that another point is on some plane, and of the ways to choose the free ones.
	each := math.Log(min(4*f.tolerance*float64(f.Count())/size, 1))
	ways := float64(free) * math.Log(n)
	for k := 2; k <= free; k++ {
		ways -= math.Log(float64(k))
	}
	return n > float64(free+1) && (n-float64(free))*each+ways < math.Log(0.01)
}

// areFilled reports whether slices have like numbers of points, and enough. Rounded measurements are dense in a few and trail off.
func areFilled(counts []int) bool {
	total, fullest, sparse := 0, 0, 0
	for _, count := range counts {
		total, fullest = total+count, max(fullest, count)
	}
	for _, count := range counts {
		if count < 3 || (len(counts) > 2 && 10*count < fullest) {
			sparse++
		}
	}
	return 5*sparse <= len(counts) && (len(counts) <= 2 || total >= fewestInSlice*len(counts))
}

// isScattered reports whether the rows stay in a plane for fewer than three at a time.
func (f *Planes) isScattered() bool { return 3*f.changes() > len(f.points)+1 }

// changes counts the rows that are in another plane than the row before.
func (f *Planes) changes() (count int) {
	for i, plane := range f.planeIndices() {
		if i == 0 || plane != f.indices[i-1] {
			count++
		}
	}
	return count
}

// planeIndices returns the plane of each point.
func (f *Planes) planeIndices() []int32 {
	if f.indices == nil {
		f.indices = make([]int32, len(f.points))
		plane := 0
		for i, p := range f.points {
			if !f.holds(plane, p) {
				plane = f.planeOf(p)
			}
			f.indices[i] = int32(plane)
		}
	}
	return f.indices
}

// areHollow reports whether the points keep away from the middles of their slices, as outlines in any order do.
func (f *Planes) areHollow(counts []int) bool {
	middles, spreads := make([]Vec, len(counts)), make([]float64, len(counts))
	for i, p := range f.points {
		k := f.indices[i]
		middles[k] = middles[k].Add(p.Scale(1 / float64(counts[k])))
	}
	for i, p := range f.points {
		k := f.indices[i]
		spreads[k] += p.Sub(middles[k]).Length() / float64(counts[k])
	}
	// Of points that fill a region, a ninth are within half the mean distance.
	inner := 0
	for i, p := range f.points {
		if k := f.indices[i]; p.Sub(middles[k]).Length() < spreads[k]/2 {
			inner++
		}
	}
	return len(f.points) >= 24 && 50*inner <= len(f.points)
}
