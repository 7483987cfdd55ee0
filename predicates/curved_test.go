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

// The cell of the first site is a triangle between two bisectors that are all but parallel, and a third.
func TestTheAreaOfALongThinCell(t *testing.T) {
	random := seeded(3)
	for range rounds(2000) {
		way, tilt := direction(random, 2), math.Abs(ragged(random, 45))
		middle := Point{ragged(random, 0), ragged(random, 0)}
		at := func(along, across float64) Point {
			return Point{middle.X + along*way[0] - across*way[1], middle.Y + along*way[1] + across*way[0]}
		}
		points := []Point{middle, at(1, tilt), at(-1, tilt), at(0, -1)}
		var corners []vector
		for i := range 3 {
			var rows []vector
			for _, p := range []Point{points[1+i], points[1+(i+1)%3]} {
				step := vals(p.X, p.Y).sub(vals(middle.X, middle.Y))
				rows = append(rows, step.and(step.square().shift(-1)))
			}
			corners = append(corners, solve(rows))
		}
		cells := Cells{Table: curvedOf(0, points...)}
		area := cells.Area([]Bisector{{0, 1}, {0, 2}, {0, 3}})
		check{t, points}.near("Area", area, volume(corners...).abs().shift(-1), float64(Fine))
	}
}
