package predicates

import (
	"math"
	"testing"
)

func TestPlaneAgainstBig(t *testing.T) {
	random := seeded(1)
	for range rounds(8000) {
		p := &Plane{Stretch: oneOf(random, 1, 0.5)}
		scale := math.Ldexp(oneOf(random, 1, 1+random.Float64()), oneOf(random, 0, 0, 0, -1070, -600, -530, -260, 250, 1018))
		shape := random.IntN(5)
		for i := range 5 {
			u := random.Float64()
			q := []Point{
				{nudge(random, u), nudge(random, 0.3*u+0.1)},
				{nudge(random, math.Cos(7*u)/math.Sqrt(p.Stretch)), nudge(random, math.Sin(7*u))},
				{float64(random.IntN(4)), float64(random.IntN(4))},
				{ragged(random, 600), ragged(random, 600)},
				// A line so level that the products of a determinant are subnormal.
				{u, 0x1p-1068 * u},
			}[shape]
			if shape == 1 && i == 4 {
				q = Point{}
			}
			p.Points = append(p.Points, Point{q.X * scale, q.Y * scale})
		}
		lift := func(v vector) value { return val(p.Stretch).mul(v[0]).mul(v[0]).add(v[1].mul(v[1])) }
		var flat, lifted []vector
		for _, q := range p.Points {
			v := vals(q.X, q.Y)
			flat, lifted = append(flat, v), append(lifted, v.and(lift(v)))
		}
		c, side, inCircle := check{t, p.Points}, volume(flat[:3]...).sign(), -volume(lifted[:4]...).sign()
		c.equal("Side", p.Side(0, 1, 2), side)
		c.equal("InCircle", p.InCircle(0, 1, 2, 3), inCircle)
		c.staticFilter(p.Sketch(), side, inCircle)

		nearer := lift(flat[1].sub(flat[4])).sub(lift(flat[0].sub(flat[4]))).sign()
		closest, tied := p.Closest(4, 0, []Index{1})
		c.holds("Closest took the rival", closest == 1, nearer < 0)
		c.holds("Closest is tied", tied, nearer == 0)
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

func TestReleasedRingIsExact(t *testing.T) {
	var c Calc
	// (1 + 2^-60)² − 1 − 2^-59 is 2^-120.
	polynomial := func(r Ring) Num {
		x := r.Diff(1, -0x1p-60)
		return r.Sub(r.Mul(x, x), r.Add(r.Float(1), r.Float(0x1p-59)))
	}
	for _, run := range []func(func(Ring)){c.Run, c.Estimate} {
		var got Wide
		run(func(r Ring) { got = r.Round(polynomial(r)).Scale(float64(r.Sign(polynomial(r)))) })
		if got.Float() != 0x1p-120 {
			t.Errorf("got %v", got.Float())
		}
	}
	if c.Sign(polynomial) != 1 || c.Stages.Expansion+c.Stages.Big != 3 {
		t.Errorf("the sign is wrong, or the stages %+v are", c.Stages)
	}
}
