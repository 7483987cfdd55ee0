package predicates

// Quotients and roots in a bigRing that cuts its numbers. Each step takes a float's worth
// of digits from a remainder, and what is left of that bounds the error.

// stepBits is what a step gains at least.
const stepBits = 48

func (g *bigRing) fromWide(x Wide) Num { return g.scaled(x.fraction, x.exp) }

// largest bounds the size of a number, its error included.
func (g *bigRing) largest(a Num) Wide {
	x := &g.numbers[a]
	return wide(atMost(g.digits[x.start:x.end])+x.doubt, digitBits*x.exp)
}

// blurred returns a with more error.
func (g *bigRing) blurred(a Num, doubt Wide) Num {
	if doubt.fraction == 0 {
		return a
	}
	place, _ := placeOfBit(doubt.log2())
	return g.Add(a, g.load(nil, place, Wide{doubt.fraction, doubt.exp - digitBits*place}.Float()))
}

// canGain reports whether another step is of use, after so many bits.
func (g *bigRing) canGain(remainder Num, known int) bool {
	return known < digitBits*(g.precision-1) && g.within(remainder, 0.5) && !g.numbers[remainder].isZero()
}

// quotient returns a/b. It fails if b may be 0.
func (g *bigRing) quotient(a, b Num) Num {
	sum, divisor := g.Float(0), g.middle(b)
	if g.Sign(b) == 0 || g.failed {
		return sum
	}
	for known := 0; g.canGain(a, known); known += stepBits {
		step := g.fromWide(g.middle(a).Div(divisor))
		sum, a = g.Add(sum, step), g.Sub(a, g.Mul(step, b))
	}
	return g.blurred(sum, g.largest(a).Div(divisor.abs()).Scale(3))
}

// root returns the square root of a number whose true value is not negative.
func (g *bigRing) root(a Num) Num {
	sum := g.Float(0)
	if !g.within(a, 0.5) || g.numbers[a].isZero() {
		return g.blurred(sum, g.largest(a).Sqrt().Scale(2))
	}
	rough := g.middle(a).Sqrt()
	// The remainder is a − sum², and sum is off by that over sum + √a.
	for known, next := 0, rough; g.canGain(a, known); known += stepBits {
		step := g.fromWide(next)
		more := g.Add(sum, step)
		sum, a = more, g.Sub(a, g.Mul(step, g.Add(sum, more)))
		next = g.middle(a).Div(rough).Scale(0.5)
	}
	return g.blurred(sum, g.largest(a).Div(rough).Scale(2))
}
