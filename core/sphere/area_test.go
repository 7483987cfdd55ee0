package sphere

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// long is a vector to 2,400 bits.
type long [3]*big.Float

func number(x float64) *big.Float { return big.NewFloat(x).SetPrec(2400) }

func (a long) plus(k float64, b long) (sum long) {
	for i := range sum {
		sum[i] = number(k)
		sum[i].Add(a[i], sum[i].Mul(sum[i], b[i]))
	}
	return sum
}

func (a long) dot(b long) *big.Float {
	sum := number(0)
	for i := range a {
		sum.Add(sum, number(0).Mul(a[i], b[i]))
	}
	return sum
}

func (a long) cross(b long) (product long) {
	for i := range product {
		j, k := (i+1)%3, (i+2)%3
		product[i] = number(0).Sub(number(0).Mul(a[j], b[k]), number(0).Mul(a[k], b[j]))
	}
	return product
}

func (a long) unit() long {
	length := number(0).Sqrt(a.dot(a))
	return long{number(0).Quo(a[0], length), number(0).Quo(a[1], length), number(0).Quo(a[2], length)}
}

// clippedArea works from the definition: it cuts each octant down to where a site beats every other, and adds up triangles.
func clippedArea(own long, others []long) (area float64) {
	zero := number(0)
	for octant := range 8 {
		piece := []long{
			{number(float64(1 - octant&1*2)), zero, zero}, {zero, number(float64(1 - octant&2)), zero}, {zero, zero, number(float64(1 - octant&4/2))},
		}
		for _, other := range others {
			normal := own.plus(-1, other)
			var kept []long
			for i, p := range piece {
				q := piece[(i+1)%len(piece)]
				from, to := p.dot(normal), q.dot(normal)
				if from.Sign() >= 0 {
					kept = append(kept, p)
				}
				if from.Sign()*to.Sign() < 0 {
					// The line's own plane and the new one meet in the cut.
					cut := p.cross(q).cross(normal).unit()
					kept = append(kept, long{zero, zero, zero}.plus(float64(cut.dot(p.plus(1, q)).Sign()), cut))
				}
			}
			piece = kept
		}
		for i := 2; i < len(piece); i++ {
			a, b, c := piece[0], piece[i-1], piece[i]
			volume, _ := a.cross(b).dot(c).Float64()
			cosines, _ := number(0).Add(a.dot(b.plus(1, c)), b.dot(c)).Float64()
			area += 2 * math.Atan2(math.Abs(volume), 1+cosines)
		}
	}
	return area
}

func checkCellAreas(t rapid.TB, method Method, rows [][]float64) {
	d := New(method)
	testkit.Must(d.Insert(slices.Concat(rows...)))
	cells := testkit.Must(d.Voronoi()).Cells
	var places []long
	for _, id := range cells.Sites {
		p := long{number(rows[id][0]), number(rows[id][1]), number(rows[id][2])}
		if method == Projected {
			p = p.unit()
		}
		places = append(places, p)
	}
	hidden := must(d.Extract(site.Sites)).Hidden
	for i, area := range cells.Areas {
		want := 0.0
		if !slices.Contains(hidden, cells.Sites[i]) {
			want = clippedArea(places[i], slices.Delete(slices.Clone(places), i, i+1))
		}
		if !(math.Abs(area-want) <= 1e-9*want+1e-320) {
			t.Fatalf("cell %d of %v has the area %v, not %v", cells.Sites[i], rows, area, want)
		}
	}
}

func TestAreaOfAThinLune(t *testing.T) {
	for _, width := range []float64{1e-5, 1e-12, 1e-40, 1e-300} {
		d := New(Projected)
		testkit.Must(d.Insert([]float64{1, -width, 0, 1, 0, 0, 1, width, 0}))
		if area := testkit.Must(d.Voronoi()).Cells.Areas[1]; !(math.Abs(area/(2*width)-1) < 1e-9) {
			t.Errorf("a lune of angle %v has the area %v", width, area)
		}
	}
}

func TestAreasOfThinAndTinyCells(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sizes := rapid.SampledFrom([]float64{1, 1e-2, 1e-5, 1e-8, 1e-11, 1e-14, 1e-30, 1e-150})
		width, height := sizes.Draw(t, "width"), sizes.Draw(t, "height")
		// Off the axes rows run out of digits, and every coordinate matters.
		middle := rapid.SampledFrom([]Vec{{X: 1}, {X: 0.6, Y: -0.48, Z: 0.64}}).Draw(t, "middle")
		method := rapid.SampledFrom([]Method{Projected, Projected, Weighted}).Draw(t, "method")
		row := rapid.Custom(func(t *rapid.T) []float64 {
			k := float64(rapid.IntRange(0, 999).Draw(t, "k"))
			p := middle.Add(Vec{Y: width * (math.Mod(k*math.Phi, 1) - 0.5), Z: height * (math.Mod(k*math.Sqrt2, 1) - 0.5)}).Unit()
			return []float64{p.X, p.Y, p.Z}
		})
		checkCellAreas(t, method, rapid.SliceOfN(row, 2, 7).Draw(t, "rows"))
	})
}
