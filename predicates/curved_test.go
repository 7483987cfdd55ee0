package predicates

import (
	"math"
	"math/rand/v2"
	"testing"
)

func curvedOf(curvature float64, points ...Point) *Curved {
	c := NewCurved(curvature)
	for _, p := range points {
		c.Points, c.Weights = append(c.Points, p), append(c.Weights, c.Weight(p))
	}
	return c
}

func trueWeight(curvature float64, p Point) value {
	return val(1).add(val(curvature).mul(vals(p.X, p.Y).square()).shift(-2))
}

func trueChord(curvature float64, p, q Point) value {
	return vals(p.X, p.Y).sub(vals(q.X, q.Y)).square().div(trueWeight(curvature, p).mul(trueWeight(curvature, q)))
}

// anyPlane returns a curvature, and a source of points. If there is a rim, they may be next to it on either side.
func anyPlane(random *rand.Rand) (curvature float64, point func() Point) {
	radius := math.Abs(ragged(random, 0)) * oneOf(random, 1, 0x1p-60, 0x1p60)
	curvature = oneOf(random, -4, -4, 0, 4, 400, 1e-9) / (radius * radius)
	return curvature, func() Point {
		way, out := direction(random, 2), radius*(1-math.Abs(ragged(random, oneOf(random, 0, 60))))
		return Point{out * way[0], out * way[1]}
	}
}

func TestCurvedWeightsAndSpreadsKeepTheirBounds(t *testing.T) {
	random := seeded(1)
	for range rounds(4000) {
		curvature, point := anyPlane(random)
		p, q := point(), point()
		c, plane := check{t, []any{curvature, p, q}}, curvedOf(curvature, p, q)
		weight := trueWeight(curvature, p)
		c.holds("Inside", plane.Inside(p), weight.sign() > 0)
		if weight.sign() > 0 && plane.Inside(q) {
			c.near("Weight", plane.Weight(p), weight, 8*unit)
			c.spread(plane.Spread(0, 1), trueChord(curvature, p, q))
		}
	}
}

func TestLeanOnTheCircleOfADiameter(t *testing.T) {
	random, decided := seeded(2), 0
	for range rounds(400) {
		curvature, point := anyPlane(random)
		a, b, far := point(), point(), point()
		lean := func(p Point) int {
			return trueChord(curvature, a, p).add(trueChord(curvature, b, p)).compare(trueChord(curvature, a, b))
		}
		near := Point{a.X + (b.X-a.X)/2, a.Y + (b.Y-a.Y)/2}
		if plane := NewCurved(curvature); !plane.Inside(a) || !plane.Inside(b) || !plane.Inside(far) || lean(near)*lean(far) >= 0 {
			continue
		}
		// Halving ends on the circle, but for the last bit.
		for range 60 {
			middle := Point{(near.X + far.X) / 2, (near.Y + far.Y) / 2}
			if lean(middle) == lean(near) {
				near = middle
			} else {
				far = middle
			}
		}
		for _, p := range []Point{near, far} {
			check{t, []any{curvature, a, b, p}}.equal("Lean", curvedOf(curvature, a, b, p).Lean(0, 1, 2), lean(p))
			decided++
		}
	}
	if decided < rounds(200) {
		t.Errorf("only %d points were tried", decided)
	}
}

// Six sites lie all but on one circle, so the bisectors of three pairs leave a speck at its centre.
func TestTheAreaOfASpeck(t *testing.T) {
	random := seeded(3)
	for range rounds(2000) {
		start, gap := 7*random.Float64(), math.Abs(ragged(random, 45))/8
		var points []Point
		var lines, corners []vector
		for i := range 3 {
			normal := start + 2*math.Pi*float64(i)/3
			inner := Point{(1 - gap) * math.Cos(normal+2), (1 - gap) * math.Sin(normal+2)}
			outer := Point{(1 + gap) * math.Cos(normal+math.Pi-2), (1 + gap) * math.Sin(normal+math.Pi-2)}
			p, q := vals(inner.X, inner.Y), vals(outer.X, outer.Y)
			points, lines = append(points, inner, outer), append(lines, q.sub(p).and(q.square().sub(p.square()).shift(-1)))
		}
		for i := range 3 {
			corners = append(corners, solve([]vector{lines[i], lines[(i+1)%3]}))
		}
		cells := Cells{Table: curvedOf(0, points...)}
		area := cells.Area([]Bisector{{0, 1}, {2, 3}, {4, 5}})
		check{t, points}.near("Area", area, volume(corners...).abs().shift(-1), float64(Fine))
	}
}
