package predicates

import (
	"math"
	"math/rand/v2"
	"testing"
)

func rounds(n int) int {
	if testing.Short() {
		return n / 8
	}
	return n
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, seed)) }

func oneOf[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// nudge moves x by up to two floats either way.
func nudge(random *rand.Rand, x float64) float64 {
	for range random.IntN(3) {
		x = math.Nextafter(x, math.Inf(random.IntN(2)-1))
	}
	return x
}

// ragged returns a number below 1 in size, with all its bits in use and up to so many leading zeros.
func ragged(random *rand.Rand, zeros int) float64 {
	return math.Ldexp(oneOf(random, -1.0, 1)*(1+random.Float64()), -1-random.IntN(zeros+1))
}

// direction returns a random vector of about the length 1.
func direction(random *rand.Rand, dimension int) []float64 {
	v, length := make([]float64, dimension), 0.0
	for k := range v {
		v[k] = random.NormFloat64()
		length = math.Hypot(length, v[k])
	}
	for k := range v {
		v[k] /= length
	}
	return v
}

func upTo(n int) (list []Index) {
	for i := range Index(n) {
		list = append(list, i)
	}
	return list
}

// check reports failures with the input that caused them.
type check struct {
	*testing.T
	input any
}

func (c check) equal(name string, got, want int) {
	if got != want {
		c.Helper()
		c.Fatalf("%s is %d, want %d, for %v", name, got, want, c.input)
	}
}

func (c check) holds(name string, got, want bool) {
	if got != want {
		c.Helper()
		c.Fatalf("%s is %t for %v", name, got, c.input)
	}
}

// filtered allows a filter to give up with 0.
func (c check) filtered(name string, got, want int) {
	if got != 0 && got != want {
		c.Helper()
		c.Fatalf("%s is sure of %d, want %d, for %v", name, got, want, c.input)
	}
}

// small checks that an error is at most a share of a size.
func (c check) small(name string, off value, share float64, size value) {
	if off.abs().f.Cmp(size.abs().mul(val(share)).f) > 0 {
		c.Helper()
		c.Fatalf("%s is off by %g of %g, past the share %g, for %v", name, off.float(), size.float(), share, c.input)
	}
}

// near checks that got is within a share of want.
func (c check) near(name string, got float64, want value, share float64) {
	c.Helper()
	c.holds(name+" is finite", math.Abs(got) <= math.MaxFloat64, true)
	c.small(name, val(got).sub(want), share, want)
}

// spread checks a result of Spread, which may give up with NaN.
func (c check) spread(got float64, want value) {
	if !math.IsNaN(got) {
		c.Helper()
		c.near("Spread", got, want, distanceError)
	}
}

// staticSign applies an inequality in the documentation of Sketch, whose first factor is given.
func staticSign(filter Sketch, det, factor, lifts float64) int {
	if det*det > factor*(filter.Relative*lifts+filter.Absolute)+SketchSlack {
		return val(det).sign()
	}
	return 0
}

// staticFilter checks Side(0, 1, 2) and InCircle(0, 1, 2, 3) as a hot loop would run them.
func (c check) staticFilter(filter Sketch, side, inCircle int) {
	c.Helper()
	from := func(v, origin int) Vec {
		x, y := filter.Points[v].X-filter.Points[origin].X, filter.Points[v].Y-filter.Points[origin].Y
		return Vec{x, y, filter.Stretch*x*x + y*y}
	}
	u, v := from(0, 2), from(1, 2)
	c.filtered("the static filter of Side", staticSign(filter, u.Cross(v).Z, u.Z+v.Z, u.Z+v.Z), side)
	u, v, w := from(0, 3), from(1, 3), from(2, 3)
	lifts := u.Z + v.Z + w.Z
	det := u.Z*v.Cross(w).Z + v.Z*w.Cross(u).Z + w.Z*u.Cross(v).Z
	c.filtered("the static filter of InCircle", staticSign(filter, det, lifts*lifts*lifts, lifts), inCircle)
}
