package predicates

import (
	"math"
	"math/rand/v2"
	"testing"
)

// symmetricTables returns tables whose point 1 is the pole, and in which many moments are at once or nearly.
func symmetricTables() map[string]Model {
	rows := func(point func(i, j float64) Point) []Point {
		points := []Point{{}, {}}
		for k := range 25 {
			points = append(points, point(float64(k/5-2), float64(k%5-2)))
		}
		return points
	}
	disk := func(point func(i, j float64) Point) Model {
		d := NewDisk()
		for d.Points = rows(point); len(d.Weights) < len(d.Points); {
			d.Weights = append(d.Weights, d.Weight(d.Points[len(d.Weights)]))
		}
		return d
	}
	polar := func(point func(i, j float64) Point) Model {
		p := NewPolar()
		for _, row := range rows(point) {
			site, place := NewPolarSite(row.X, row.Y)
			p.Sites, p.Points = append(p.Sites, site), append(p.Points, place)
		}
		return p
	}
	half := NewHalfPlane(1)
	half.Points = rows(func(i, j float64) Point { return Point{i / 10, 1 + j/10} })
	half.Points[1].Y = 1
	return map[string]Model{
		"grid":    disk(func(i, j float64) Point { return Point{i / 10, j / 10} }),
		"arc":     disk(func(i, j float64) Point { return Point{0.8 * math.Cos(i+j/1e5), 0.8 * math.Sin(i+j/1e5)} }),
		"cluster": disk(func(i, j float64) Point { return Point{0.6 + i*1e-14, 0.7 + j*1e-14} }),
		"rings":   polar(func(i, j float64) Point { return Point{2 + i, j / 8} }),
		"far":     polar(func(i, j float64) Point { return Point{20 + i*1e-13, j * 1e-21} }),
		"half":    half,
	}
}

func TestMomentsAreOrderedAsInExactArithmetic(t *testing.T) {
	for name, model := range symmetricTables() {
		random, clock := rand.New(rand.NewPCG(9, 10)), NewClock(Hyperbolic{model}, 1)
		var moments []Moment
		for k := range Index(25) {
			moments = append(moments, clock.AtPoint(2+k))
			for _, step := range [][2]Index{{1, 5}, {5, 6}, {1, 2}, {1, 7}} {
				if a, b, c := 2+k, 2+k+step[0], 2+k+step[1]; c < 27 {
					if sign, _ := clock.IsHyperbolic(a, b, c); sign > 0 {
						moments = append(moments, clock.AtCircle(a, b, c))
					}
				}
			}
		}
		hard, g := 0, new(bigRing)
		for range rounds(4000) {
			a, b := &moments[random.IntN(len(moments))], &moments[random.IntN(len(moments))]
			if a == b || math.Abs(a.Low/b.Low-1) > 1e-6 || hard == 100 {
				continue
			}
			hard++
			g.reset(allDigits)
			if got, want := clock.Compare(a, b), compareCircles(g, clock.circle(g, a.Points), clock.circle(g, b.Points)); got != want {
				t.Errorf("%s: %v against %v is %d, not %d", name, a.Points, b.Points, got, want)
			}
		}
		if hard == 0 {
			t.Errorf("%s has no close moments", name)
		}
	}
}
