package predicates

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestPlaneAgainstBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range rounds(2400) {
		p := &Plane{Points: make([]Point, 4), Stretch: []float64{1, 0.5}[round%2]}
		scale := math.Ldexp(1, []int{0, 0, 0, -1070, -600, -260, 250, 1018}[round/2%8])
		shape := random.IntN(4)
		for i := range p.Points {
			u := random.Float64()
			q := []Point{
				{u, 0.3*u + 0.1},
				{math.Cos(7*u) / math.Sqrt(p.Stretch), math.Sin(7 * u)},
				{float64(random.IntN(4)), float64(random.IntN(4))},
				{math.Ldexp(u, -random.IntN(600)), math.Ldexp(random.Float64(), -random.IntN(600))},
			}[shape]
			if p.Points[i] = (Point{q.X * scale, q.Y * scale}); shape < 2 {
				p.Points[i] = Point{nudge(random, q.X*scale), nudge(random, q.Y*scale)}
			}
		}
		var flat, lifted [][]*big.Rat
		for _, q := range p.Points {
			flat = append(flat, []*big.Rat{rat(q.X), rat(q.Y), rat(1)})
			lifted = append(lifted, []*big.Rat{rat(q.X), rat(q.Y), norm(q, p.Stretch), rat(1)})
		}
		if got, want := p.Side(0, 1, 2), determinant(flat[:3]...).Sign(); got != want {
			t.Fatalf("Side(%v) = %d, want %d", p.Points, got, want)
		}
		if got, want := p.InCircle(0, 1, 2, 3), determinant(lifted...).Sign(); got != want {
			t.Fatalf("InCircle(%v) = %d, want %d", p.Points, got, want)
		}
	}
}

func TestWhichStageAnswers(t *testing.T) {
	tie := []Point{{5, 0}, {3, 4}, {-4, 3}, {0, -5}}
	for _, c := range []struct {
		name   string
		points []Point
		scale  float64
		want   Stages
	}{
		{"general", []Point{{1, 0}, {0, 1}, {-1, 0}, {0.1, 0.2}}, 1, Stages{}},
		{"general and tiny", []Point{{1, 0}, {0, 1}, {-1, 0}, {0.1, 0.2}}, 0x1p-900, Stages{}},
		{"tie", tie, 1, Stages{Expansion: 1}},
		{"tiny tie", tie, 0x1p-900, Stages{Big: 1}},
		{"huge tie", tie, 0x1p900, Stages{Big: 1}},
	} {
		p := &Plane{Stretch: 1}
		for _, q := range c.points {
			p.Points = append(p.Points, Point{q.X * c.scale, q.Y * c.scale})
		}
		if p.InCircle(0, 1, 2, 3); p.Stages != c.want {
			t.Errorf("%s: stages %+v, want %+v", c.name, p.Stages, c.want)
		}
	}
}

func TestTiesDoNotAllocate(t *testing.T) {
	h := NewHalfPlane(1)
	h.Points = []Point{{5, 5}, {3, 9}, {-4, 8}, {-3, 1}, {-5, 5}, {0, 10}}
	hyperbolic := Hyperbolic{h}
	allocations := testing.AllocsPerRun(10, func() {
		sign, _ := hyperbolic.IsHyperbolic(0, 1, 2)
		if sign != 0 || h.InCircle(0, 1, 2, 3) != 0 || hyperbolic.CompareDistances(5, 0, 5, 4) != 0 {
			t.Fatal("these are ties")
		}
	})
	if allocations != 0 || h.Stages.Big != 0 {
		t.Errorf("%v allocations, stages %+v", allocations, h.Stages)
	}
}

func TestRingsAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	var quick Calc
	slow := Calc{onlyBig: true}
	for range rounds(2000) {
		var x [6]float64
		for i := range x {
			x[i] = math.Ldexp(random.Float64()-0.5, random.IntN(120)-60)
		}
		var results [2]Wide
		for i, c := range []*Calc{&quick, &slow} {
			c.Run(func(r Ring) {
				a, b, d := r.Diff(x[0], x[1]), r.Diff(x[2], x[3]), r.Diff(x[4], x[5])
				// Everything cancels but d², which is tiny or huge beside the rest.
				ab := r.Mul(a, b)
				results[i] = r.Round(r.Sub(r.Mul(ab, ab), r.Mul(r.Add(ab, d), r.Sub(ab, d))))
			})
			if want := (x[4] - x[5]) * (x[4] - x[5]); math.Abs(results[i].Float()/want-1) > 0x1p-49 {
				t.Fatalf("ring %d gives %v for %v, want %v", i, results[i].Float(), x, want)
			}
		}
	}
	if quick.Stages.Expansion == 0 {
		t.Error("expansions never answered")
	}
}
