package predicates

import "math"

// twofold is the sum of a float and a correction below its last bit.
type twofold struct{ high, low float64 }

// twofoldDiff returns a − b + rest, where rest is small.
func twofoldDiff(a, b, rest float64) (d twofold) {
	high, low := twoSum(a, -b)
	d.high, d.low = twoSum(high, low+rest)
	return d
}

func (a twofold) negated() twofold { return twofold{-a.high, -a.low} }

func (a twofold) add(b twofold) twofold { return twofoldDiff(a.high, -b.high, a.low+b.low) }

func (a twofold) mul(b twofold) twofold {
	high, low := twoProduct(a.high, b.high)
	return twofoldDiff(high, 0, low+(a.high*b.low+a.low*b.high))
}

// near is a twofold with a bound on its error. Overflow makes that bound NaN or infinite.
type near struct{ high, low, doubt float64 }

// nearly returns high + low. The factor covers the rounding of the bounds themselves.
func nearly(high, low, doubt float64) near {
	high, low = twoSum(high, low)
	return near{high, low, doubt*(1+0x1p-40) + 0*low}
}

func (a near) isZero() bool { return a.high == 0 && a.doubt == 0 }

// within reports whether the error is at most a share of the number.
func (a near) within(share float64) bool { return a.doubt <= share*math.Abs(a.high) }

func (a near) add(b near) near {
	high, rest := twoSum(a.high, b.high)
	low, first := twoSum(a.low, b.low)
	low, second := twoSum(low, rest)
	return nearly(high, low, a.doubt+b.doubt+math.Abs(first)+math.Abs(second))
}

func (a near) sub(b near) near { return a.add(near{-b.high, -b.low, b.doubt}) }

func (a near) mul(b near) near {
	if a.isZero() || b.isZero() {
		return near{}
	}
	high, rest := twoProduct(a.high, b.high)
	s, t := a.high*b.low, a.low*b.high
	// Three roundings meet s and t, and one rest unless they are 0. The product of the lows is at most u·s.
	rounding := math.Abs(s) + math.Abs(t)
	if rounding != 0 {
		rounding = unit * (4*rounding + math.Abs(rest))
	}
	return nearly(high, rest+(s+t), rounding+(math.Abs(a.high)+a.doubt)*b.doubt+math.Abs(b.high)*a.doubt+underflowSlack)
}

// over returns a/b, as a float's quotient and that of what remains.
func (a near) over(b near) near {
	if !b.within(0.25) {
		return near{doubt: math.NaN()}
	}
	first := a.high / b.high
	rest := a.sub(b.mul(near{high: first}))
	second := rest.high / b.high
	return nearly(first, second, 2*(rest.doubt+math.Abs(second)*b.doubt+underflowSlack)/math.Abs(b.high)+6*unit*math.Abs(second)+underflowSlack)
}

// root returns the square root of a number whose true value is not negative.
func (a near) root() near {
	if !a.within(0.25) || a.isZero() {
		return nearly(0, 0, math.Sqrt(math.Abs(a.high)+a.doubt))
	}
	// For any s, √a = s + (a − s²)/(s + √a).
	s := near{high: math.Sqrt(a.high)}
	rest := a.sub(s.mul(s))
	return s.add(rest.over(nearly(2*s.high, 0, (math.Abs(rest.high)+rest.doubt)/s.high)))
}

// nearRing computes in pairs of floats, and fails when asked what their errors leave in doubt.
type nearRing struct {
	numbers []near
	failed  bool
}

func (g *nearRing) reset() { g.numbers, g.failed = g.numbers[:0], false }

func (g *nearRing) keep(a near) Num {
	g.numbers = append(g.numbers, a)
	return Num(len(g.numbers) - 1)
}

func (g *nearRing) Float(x float64) Num   { return g.keep(near{high: x}) }
func (g *nearRing) Diff(x, y float64) Num { return g.keep(nearly(x, -y, 0)) }
func (g *nearRing) Add(a, b Num) Num      { return g.keep(g.numbers[a].add(g.numbers[b])) }
func (g *nearRing) Sub(a, b Num) Num      { return g.keep(g.numbers[a].sub(g.numbers[b])) }
func (g *nearRing) Mul(a, b Num) Num      { return g.keep(g.numbers[a].mul(g.numbers[b])) }
func (g *nearRing) quotient(a, b Num) Num { return g.keep(g.numbers[a].over(g.numbers[b])) }
func (g *nearRing) root(a Num) Num        { return g.keep(g.numbers[a].root()) }

func (g *nearRing) Sign(a Num) int {
	g.failed = g.failed || !g.numbers[a].within(0.5)
	return beyond(g.numbers[a].high, 0)
}

func (g *nearRing) Round(a Num) Wide {
	g.failed = g.failed || !g.numbers[a].within(6*unit)
	return Widen(g.numbers[a].high)
}
