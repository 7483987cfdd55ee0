// Package order sorts points along a space-filling curve, so that points near
// each other in the order are near in space. It also holds the sorts that the other packages share.
//
// It is not for users: it is exported so that the spaces can share it.
//
// The spatial order is there for speed, and changes no simplex and no id. But it gives the sites their
// slots, and so sets the order of the lists in a result and the corner at which each simplex starts.
// docs/engines.md lists all that follows from it.
package order

import "math"

// Hilbert returns the indices of the points along a Hilbert curve. Point i is
// (coordinates[i·stride], coordinates[i·stride+1]), and must be finite.
//
// A fixed grid sorts clusters and thin rings badly, so the points that share a
// grid cell are sorted again on a grid of their own.
func Hilbert(coordinates []float64, stride int) []int32 {
	return along(sorter{coordinates, stride}.setKeys, len(coordinates)/stride)
}

// Morton is Hilbert for flat rows of any dimension, with coordinates of moderate size, along a Z-shaped curve.
func Morton(rows []float64, dimension int) []int32 {
	return along(sorter{rows, dimension}.setMortonKeys, len(rows)/dimension)
}

// along sorts n points by the keys of a curve, and again within each run of equal keys.
func along(setKeys func(keyed []uint64, run []int32) bool, n int) []int32 {
	indices := make([]int32, n)
	for i := range indices {
		indices[i] = int32(i)
	}
	if n <= crowd {
		return indices
	}
	keyed, spare := make([]uint64, n), make([]uint64, n)
	for pending := [][]int32{indices}; len(pending) > 0; {
		run := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !setKeys(keyed, run) {
			continue
		}
		sorted := ByKey(keyed[:len(run)], spare[:len(run)])
		start := 0
		for i, k := range sorted {
			run[i] = int32(k)
			if i+1 == len(sorted) || sorted[i+1]>>32 != k>>32 {
				if i-start >= crowd {
					pending = append(pending, run[start:i+1])
				}
				start = i + 1
			}
		}
	}
	return indices
}

// crowd is the most points that may stay unsorted in one cell.
const crowd = 8

type sorter struct {
	coordinates []float64
	stride      int
}

// setKeys packs each point's place on the curve above its index. It reports
// false if the points are too close together to be told apart.
func (s sorter) setKeys(keyed []uint64, run []int32) bool {
	left, bottom, right, top := math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)
	for _, i := range run {
		x, y := s.coordinates[int(i)*s.stride], s.coordinates[int(i)*s.stride+1]
		if x < left {
			left = x
		}
		if x > right {
			right = x
		}
		if y < bottom {
			bottom = y
		}
		if y > top {
			top = y
		}
	}
	// Halves cannot overflow.
	left, bottom = left/2, bottom/2
	side := max(right/2-left, top/2-bottom)
	if side == 0 {
		return false
	}
	// One factor would overflow for the smallest sides.
	first := 1 / math.Sqrt(side)
	second := 0xffff * first
	for k, i := range run {
		x, y := s.coordinates[int(i)*s.stride], s.coordinates[int(i)*s.stride+1]
		column, row := int((float64(x/2)-left)*first*second), int((float64(y/2)-bottom)*first*second)
		// Each step takes four bits of the column and of the row, from the top, and the state that the last one left.
		a := int(hilbertSteps[(column>>12<<4|row>>12)&1023])
		b := int(hilbertSteps[a&0x300|column>>4&0xf0|row>>8&15])
		c := int(hilbertSteps[b&0x300|column&0xf0|row>>4&15])
		d := int(hilbertSteps[c&0x300|column<<4&0xf0|row&15])
		keyed[k] = uint64(a&255)<<56 | uint64(b&255)<<48 | uint64(c&255)<<40 | uint64(d&255)<<32 | uint64(i)
	}
	return true
}

func (s sorter) setMortonKeys(keyed []uint64, run []int32) bool {
	levels, side := 32/s.stride, 0.0
	lows := make([]float64, s.stride)
	for axis := range lows {
		low, high := math.Inf(1), math.Inf(-1)
		for _, i := range run {
			x := s.coordinates[int(i)*s.stride+axis]
			if x < low {
				low = x
			}
			if x > high {
				high = x
			}
		}
		lows[axis], side = low, max(side, high-low)
	}
	for k := 0; k < len(run) && side > 0; k++ {
		key := 0
		for axis, low := range lows {
			steps := int((s.coordinates[int(run[k])*s.stride+axis] - low) / side * float64(int(1)<<levels-1))
			for level := range levels {
				key |= steps >> level & 1 << (level*s.stride + axis)
			}
		}
		keyed[k] = uint64(key)<<32 | uint64(run[k])
	}
	return side > 0
}

// hilbertSteps descends four levels of the curve at once. It maps a state, four
// bits of the column and four of the row to the next state and eight bits of
// the key. A state says whether the square is transposed (1) and turned over (2).
var hilbertSteps = func() (table [1024]uint16) {
	for entry := range table {
		state, key := entry>>8, 0
		for bit := 3; bit >= 0; bit-- {
			x, y := (entry>>(4+bit)^state>>1)&1, (entry>>bit^state>>1)&1
			if state&1 == 1 {
				x, y = y, x
			}
			key = key<<2 | (3*x ^ y)
			if y == 0 {
				state ^= 1 | x<<1
			}
		}
		table[entry] = uint16(state<<8 | key)
	}
	return table
}()
