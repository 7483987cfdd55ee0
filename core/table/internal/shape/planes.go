// Package shape says what some points x, y, z lie on, up to their rounding: planes, outlines in those, or a sphere.
// Its tolerances decide what a file means, before there is any diagram.
package shape

import (
	"cmp"
	"math"
	"slices"

	"emptycircle/core/internal/sections"
	"emptycircle/core/order"
	"emptycircle/predicates"
)

// Vec is a point.
type Vec = predicates.Vec

// fewestInSlice is the least that a stack's slices have on average. Any three points lie in a plane.
const fewestInSlice = 4

// Planes is a stack of parallel planes, or two that cross, with some points on them.
type Planes struct {
	points []Vec
	// normal and stack describe the first: each slice has its least and its greatest height, ascending.
	normal Vec
	stack  [][2]float64
	// crossing holds the two, if there is no stack.
	crossing [2]flat
	// tolerance is 0 if the slices are the values of z.
	tolerance float64
	// indices is what planeIndices keeps.
	indices []int32
}

// Count returns the number of planes.
func (f *Planes) Count() int {
	if f.stack == nil {
		return 2
	}
	return len(f.stack)
}

// AreLevel reports whether the planes are the values of z.
func (f *Planes) AreLevel() bool { return f.tolerance == 0 }

// FindPlanes returns the planes that hold all of some points, or nil. Whether that is more than chance, Evidence says.
func FindPlanes(points []Vec) *Planes {
	levels := &Planes{points: points, normal: Vec{Z: 1}, stack: levelsOf(points)}
	if levels.stack == nil {
		levels = nil
	} else if len(levels.stack) <= 2 || levels.AreOutlines(levels.Outlines(nil)) {
		// The corners of a box are on two of its sides as well.
		return levels
	}
	size := 0.0
	for _, p := range points {
		size = max(size, p.Length())
	}
	tolerances := [3]float64{1e-13 * size, 2 * sections.Rounding(points), 1e-6 * size}
	// Planes that hold all the points hold any of them, and looking among a few is quick.
	if few := sampleOf(points); len(few) < len(points) && search(few, tolerances, levels) == levels {
		return levels
	}
	return search(points, tolerances, levels)
}

// sampleOf returns the first points, which show a fine stack, and some from all over.
func sampleOf(points []Vec) []Vec {
	const half = 2000
	if len(points) <= 4*half {
		return points
	}
	few := slices.Clone(points[:half])
	for i := half; i < len(points); i += len(points) / half {
		few = append(few, points[i])
	}
	return few
}

// search prefers two planes in any direction, then the levels of z if there are such, then a stack in any direction.
func search(points []Vec, tolerances [3]float64, levels *Planes) *Planes {
	for _, tolerance := range tolerances {
		first, rest := fullestPlane(points, tolerance)
		found := &Planes{points: points, normal: first.normal, stack: slicesAlong(points, first.normal, tolerance), tolerance: tolerance}
		if found.stack != nil && len(found.stack) <= 2 {
			return found.upright()
		}
		if second := fit(rest, first.normal); len(rest) > 0 && farthest(rest, second) <= tolerance {
			return &Planes{points: points, crossing: [2]flat{first, second}, tolerance: tolerance}
		}
		if levels != nil {
			return levels
		}
		if found.stack != nil && fewestInSlice*len(found.stack) <= len(points) {
			return found.upright()
		}
	}
	return nil
}

// levelsOf returns the values of z as slices, or nil if there are too many for a stack.
func levelsOf(points []Vec) (stack [][2]float64) {
	seen := map[float64]bool{}
	for i, p := range points {
		if (i > 0 && p.Z == points[i-1].Z) || seen[p.Z] {
			continue
		}
		seen[p.Z] = true
		stack = append(stack, [2]float64{p.Z, p.Z})
		if len(stack) > max(len(points)/fewestInSlice, 2) {
			return nil
		}
	}
	order.Sort(stack, func(a, b *[2]float64) int { return cmp.Compare(a[0], b[0]) })
	return stack
}

// slicesAlong returns the least and the greatest height of each slice, ascending, or nil if one is thicker than the tolerance allows.
func slicesAlong(points []Vec, normal Vec, tolerance float64) (stack [][2]float64) {
	// Rows that follow each other in a slice are sorted as one.
	var runs [][2]float64
	for _, p := range points {
		h := normal.Dot(p)
		if n := len(runs) - 1; n >= 0 && h >= runs[n][0]-2*tolerance && h <= runs[n][1]+2*tolerance {
			runs[n] = [2]float64{min(runs[n][0], h), max(runs[n][1], h)}
		} else {
			runs = append(runs, [2]float64{h, h})
		}
	}
	order.Sort(runs, func(a, b *[2]float64) int { return cmp.Compare(a[0], b[0]) })
	for _, run := range runs {
		if stack == nil || run[0]-stack[len(stack)-1][1] > 2*tolerance {
			stack = append(stack, run)
		}
		last := &stack[len(stack)-1]
		last[1] = max(last[1], run[1])
		if last[1]-last[0] > 3*tolerance {
			return nil
		}
	}
	return stack
}

// upright counts a stack from the least z.
func (f *Planes) upright() *Planes {
	if f.normal.Z < 0 {
		slices.Reverse(f.stack)
		for i, s := range f.stack {
			f.stack[i] = [2]float64{-s[1], -s[0]}
		}
		f.normal = f.normal.Scale(-1)
	}
	return f
}

// planeOf returns the index of a point's plane.
func (f *Planes) planeOf(p Vec) int {
	if f.stack == nil {
		if math.Abs(f.crossing[1].height(p)) < math.Abs(f.crossing[0].height(p)) {
			return 1
		}
		return 0
	}
	height, low, high := f.normal.Dot(p), 0, len(f.stack)-1
	for low < high {
		if middle := (low + high) / 2; height > f.stack[middle][1] {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// holds reports whether a point is in a plane. On the common line of two, it is in both.
func (f *Planes) holds(plane int, p Vec) bool {
	if f.stack == nil {
		return math.Abs(f.crossing[plane].height(p)) <= f.tolerance
	}
	height := f.normal.Dot(p)
	return height >= f.stack[plane][0] && height <= f.stack[plane][1]
}

func (f *Planes) normalOf(plane int) Vec {
	if f.stack == nil {
		return f.crossing[plane].normal
	}
	return f.normal
}

// OnSeveralPlanes reports whether some points are sections in three or more planes that cross.
// A plane along the axes is no sign of that, since any repeated value makes one.
func OnSeveralPlanes(points []Vec) bool {
	const fewest, leastShare = 12, 0.04
	rest, tolerance := sampleOf(points), 2*sections.Rounding(points)
	needed := max(fewest, int(leastShare*float64(len(rest))))
	if 100*tolerance > extentOf(rest).least() {
		return false
	}
	sawOblique := false
	for range 3 {
		if len(rest) < needed {
			return false
		}
		plane, off := fullestPlane(rest, tolerance)
		if len(rest)-len(off) < needed {
			return false
		}
		rest, sawOblique = off, sawOblique || isOblique(plane.normal, 0.01)
	}
	return sawOblique
}

// isOblique reports whether a unit vector is along no axis, with some slack in the cosine.
func isOblique(v Vec, slack float64) bool {
	return max(math.Abs(v.X), math.Abs(v.Y), math.Abs(v.Z)) < 1-slack
}

// extent holds the sides of a bounding box.
type extent Vec

func extentOf(points []Vec) extent {
	low, high := sections.Bounds(points)
	return extent(high.Sub(low))
}

func (e extent) least() float64 { return min(e.X, e.Y, e.Z) }

func (e extent) most() float64 { return max(e.X, e.Y, e.Z) }
