package exact

import "math"

// Transcendental functions in integer arithmetic, so that they are rounded the
// same on every platform.

const (
	// RoundedBits is the number of significant bits to which
	// e^r − 1 and tan(φ/2) are rounded.
	RoundedBits = 288
	// workBits leaves 40 bits to decide the rounding, and 62 for the nearest approach of a float to a multiple of π/2.
	workBits = RoundedBits + 40 + 62
)

// dyadic holds a number of RoundedBits outside any ring.
type dyadic struct {
	digits [RoundedBits/digitBits + 3]int32
	exp    int32
}

// rounded returns a to the nearest RoundedBits.
func (g *BigRing) rounded(a Num) (z dyadic) {
	size := g.Middle(a)
	if size.Sign() == 0 {
		return z
	}
	// The float may have been rounded up to a power of two.
	top := size.Log2()
	if g.Middle(g.Sub(a, g.scaled(float64(size.Sign()), top-1))).Sign() == -size.Sign() {
		top--
	}
	x := g.numbers[a]
	place, rest := placeOfBit(top - RoundedBits)
	digits, last := g.digits[x.start:x.end], x.exp-place
	copy(z.digits[:last+1], digits)
	// Adding half of the last bit rounds up at a tie, so take 1 off if the digits beyond are negative.
	half := int32(1) << rest >> 1
	for _, digit := range digits[min(last+1, len(digits)):] {
		if digit != 0 {
			if digit < 0 && rest > 0 {
				half--
			}
			break
		}
	}
	z.digits[last], z.exp = (z.digits[last]+half)>>rest<<rest, int32(x.exp)
	return z
}

// lambert returns the numerator and the denominator of tanh(x/2) if sign is 1 and of tan(x/2) if it is −1,
// with x halved as many times more as it returns. Lambert's fraction for t = x/2 is t/(1 ± t²/(3 ± t²/(5 ± …))).
func (g *BigRing) lambert(x, sign float64) (over, under Num, halvings int) {
	_, exp := math.Frexp(x)
	halvings = max(exp-3, 0)
	g.Reset(FineDigits)
	t := g.scaled(x, -1-halvings)
	square := g.Mul(g.scaled(sign*x, -1-halvings), t)
	// An error at some depth of the fraction counts for so much at the top.
	bits, small := workBits+halvings, g.Middle(square).Abs()
	weights := make([]int, 0, 64)
	for weight, k := Widen(1), 1.0; weight.Sign() != 0 && weight.Log2() > -bits-8; k += 2 {
		weights, weight = append(weights, weight.Log2()), weight.Mul(small).Scale(1/(k*(k+2)))
	}
	over, under = g.Float(1), g.Float(float64(2*len(weights)+1))
	for k := len(weights) - 1; k >= 0; k-- {
		g.precision = (bits+min(weights[k], 0))/digitBits + 2
		over, under = under, g.Add(g.Mul(g.Float(float64(2*k+1)), under), g.Mul(square, over))
	}
	g.precision = bits/digitBits + 2
	return g.Mul(t, over), under, halvings
}

// shrink divides two numbers by about the larger, so that squaring them again and again cannot overflow an exponent.
func (g *BigRing) shrink(a, b Num) (_, _ Num) {
	k := g.scaled(1, -digitBits*max(g.numbers[a].exp, g.numbers[b].exp))
	return g.Mul(k, a), g.Mul(k, b)
}

// ratio returns a quotient rounded. The bounds on the errors, which cannot see how the fraction damps them, are dropped.
func (g *BigRing) ratio(over, under Num) dyadic {
	g.numbers[over].bound, g.numbers[under].bound, g.precision = 0, 0, (RoundedBits+40)/digitBits+3
	return g.rounded(g.Quotient(over, under))
}

// roundedExpm1 returns e^r − 1 for r ≥ 0.
func (g *BigRing) roundedExpm1(r float64) dyadic {
	over, under, halvings := g.lambert(r, 1)
	over, under = twice(g, over), g.Sub(under, over)
	for range halvings {
		// e^2x − 1 = y·(y + 2)
		over, under = g.shrink(g.Mul(over, g.Add(over, twice(g, under))), g.Mul(under, under))
	}
	return g.ratio(over, under)
}

// roundedHalfTangent returns tan(φ/2). It is odd, exactly.
func (g *BigRing) roundedHalfTangent(angle float64) dyadic {
	over, under, halvings := g.lambert(math.Abs(angle), -1)
	for range halvings {
		over, under = g.shrink(twice(g, g.Mul(over, under)), g.Mul(g.Sub(under, over), g.Add(under, over)))
	}
	z := g.ratio(over, under)
	for i := 0; angle < 0 && i < len(z.digits); i++ {
		z.digits[i] = -z.digits[i]
	}
	return z
}

// halved returns x·2^−halvings, which is below 1/4, or nothing sure if x is huge.
func halved(x float64) (_ Bounded, halvings int) {
	_, exp := math.Frexp(x)
	halvings = max(exp+2, 0)
	if halvings > 24 {
		return Unknown(), 0
	}
	return Bounded{High: x / float64(int(1)<<halvings)}, halvings
}

// boundedLambert is lambert's fraction in double-doubles. With |x| < 1/4, ten levels leave out less than 2^-120 of it.
func boundedLambert(x Bounded, sign float64) (over, under Bounded) {
	t := x.Mul(Bounded{High: 0.5})
	square := t.Mul(t).Mul(Bounded{High: sign})
	over, under = Bounded{High: 1}, Bounded{High: 21}
	for k := 19.0; k > 0; k -= 2 {
		over, under = under, under.Mul(Bounded{High: k}).Add(square.Mul(over))
	}
	over.Bound += 0x1p-120 * over.High
	return t.Mul(over), under
}

// boundedExpm1 returns e^r − 1. Like boundedHalfTangent's, its bound also covers the rounding to RoundedBits.
func boundedExpm1(r float64) Bounded {
	x, halvings := halved(r)
	over, under := boundedLambert(x, 1)
	y := over.Add(over).Div(under.Sub(over))
	for range halvings {
		y = y.Mul(y.Add(Bounded{High: 2}))
	}
	return y
}

func boundedHalfTangent(angle float64) Bounded {
	x, halvings := halved(angle)
	over, under := boundedLambert(x, -1)
	t := over.Div(under)
	for range halvings {
		t = t.Add(t).Div(Bounded{High: 1}.Sub(t.Mul(t)))
	}
	return t
}
