package order

import (
	"math"
	"slices"
)

// ByKey sorts by the upper 32 bits. The result is one of its arguments.
func ByKey(from, to []uint64) []uint64 {
	if len(from) < 128 {
		for i, k := range from {
			for ; i > 0 && from[i-1] > k; i-- {
				from[i] = from[i-1]
			}
			from[i] = k
		}
		return from
	}
	// A radix sort, in three passes of 11 bits.
	const mask = 1<<11 - 1
	var starts [3][mask + 1]int32
	for _, k := range from {
		starts[0][k>>32&mask]++
		starts[1][k>>43&mask]++
		starts[2][k>>54]++
	}
	for pass := range starts {
		start, total := &starts[pass], int32(0)
		for digit, count := range start {
			start[digit] = total
			total += count
		}
		shift := uint(32+11*pass) & 63
		for _, k := range from {
			at := &start[k>>shift&mask]
			to[*at] = k
			*at++
		}
		from, to = to, from
	}
	return from
}

// Ascending returns the indices of some numbers, from the least, as far as a float32 can tell.
func Ascending(numbers []float64) []int32 {
	keyed := make([]uint64, len(numbers))
	for i, x := range numbers {
		bits := math.Float32bits(float32(x))
		// Flipping the sign bit, and all others of a negative number, puts floats in the order of their bits.
		flipped := uint32(int32(bits)>>31) | 1<<31
		keyed[i] = uint64(bits^flipped)<<32 | uint64(i)
	}
	indices := make([]int32, len(numbers))
	for i, k := range ByKey(keyed, make([]uint64, len(keyed))) {
		indices[i] = int32(k)
	}
	return indices
}

// Sort sorts a list. It goes by indices, since each type that slices.SortFunc meets adds 5 kB to the download.
func Sort[T any](list []T, compare func(a, b *T) int) {
	indices, unsorted := make([]int32, len(list)), append([]T(nil), list...)
	for i := range indices {
		indices[i] = int32(i)
	}
	slices.SortFunc(indices, func(i, j int32) int { return compare(&unsorted[i], &unsorted[j]) })
	for i, from := range indices {
		list[i] = unsorted[from]
	}
}

// Few sorts a short list by insertion, which keeps the order of a draw and adds next to nothing to the download.
func Few[T any](list []T, isBefore func(a, b T) bool) {
	for i := range list {
		for ; i > 0 && isBefore(list[i], list[i-1]); i-- {
			list[i-1], list[i] = list[i], list[i-1]
		}
	}
}
