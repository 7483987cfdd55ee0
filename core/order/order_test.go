package order

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// A lone far point puts all the others into one cell of the first grid.
func TestHilbertStepsBetweenNeighboursOfAGrid(t *testing.T) {
	const side = 32
	random := rand.New(rand.NewPCG(1, 1))
	for _, scale := range []float64{1, 0x1p-1000, 0x1p980} {
		for _, outlier := range [][]float64{nil, {1e9 * scale, 1e9 * scale}} {
			var rows []float64
			for _, i := range random.Perm(side * side) {
				rows = append(rows, scale*float64(i%side), scale*float64(i/side))
			}
			indices := slices.DeleteFunc(Hilbert(append(rows, outlier...), 2), func(i int32) bool { return i == side*side })
			if distinct := slices.Compact(slices.Sorted(slices.Values(indices))); len(distinct) != side*side {
				t.Fatalf("%d points are listed", len(distinct))
			}
			for k := 1; k < len(indices); k++ {
				p, q := rows[2*indices[k-1]:], rows[2*indices[k]:]
				if math.Abs(p[0]-q[0])+math.Abs(p[1]-q[1]) != scale {
					t.Fatalf("with the outlier %v, the curve jumps from %v to %v", outlier, p[:2], q[:2])
				}
			}
		}
	}
}

func TestMortonFinishesEachCubeBeforeTheNext(t *testing.T) {
	for dimension := 3; dimension <= 6; dimension++ {
		// The grid has four points to a side, and so two cubes.
		var rows []float64
		for i := range 1 << (2 * dimension) {
			for axis := range dimension {
				rows = append(rows, float64(i>>(2*axis)&3))
			}
		}
		indices := Morton(rows, dimension)
		for cube := range slices.Chunk(indices, 1<<dimension) {
			if slices.ContainsFunc(cube, func(i int32) bool { return (i^cube[0])&0xaaa != 0 }) {
				t.Fatalf("dimension %d: %v are not one cube", dimension, cube)
			}
		}
	}
}

func TestPointsAtOnePlaceKeepTheirOrder(t *testing.T) {
	rows := slices.Repeat([]float64{0.25}, 600)
	if byHilbert, byMorton := Hilbert(rows, 2), Morton(rows, 3); !slices.IsSorted(byHilbert) || !slices.IsSorted(byMorton) || len(byHilbert)+len(byMorton) != 500 {
		t.Errorf("got %v and %v", byHilbert, byMorton)
	}
}

func TestSortsAgreeWithTheStandardOne(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, n := range []int{0, 1, 127, 128, 5000} {
		keyed, numbers := make([]uint64, n), make([]float64, n)
		for i := range n {
			keyed[i] = uint64(random.Uint32()>>random.IntN(32))<<32 | uint64(i)
			numbers[i] = float64(float32(random.NormFloat64()))
		}
		if want := slices.Sorted(slices.Values(keyed)); !slices.Equal(ByKey(keyed, make([]uint64, n)), want) {
			t.Errorf("ByKey fails for %d", n)
		}
		want, got := slices.Sorted(slices.Values(numbers)), []float64(nil)
		for _, i := range Ascending(numbers) {
			got = append(got, numbers[i])
		}
		Sort(numbers, func(a, b *float64) int { return cmp.Compare(*a, *b) })
		if !slices.Equal(got, want) || !slices.Equal(numbers, want) {
			t.Errorf("Ascending or Sort fails for %d", n)
		}
	}
}
