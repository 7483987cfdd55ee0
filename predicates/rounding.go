package predicates

import "math"

// Transcendental functions in integer arithmetic, so that they are rounded the
// same on every platform.

const (
	// SiteBits is the number of significant bits to which a polar site's
	// e^r − 1 and tan(φ/2) are rounded.
	SiteBits = 288
	// workBits leaves 40 bits to decide the rounding, and 62 for the nearest approach of a float to a multiple of π/2.
	workBits = SiteBits + 40 + 62
)

// dyadic holds a number of SiteBits outside any ring.
type dyadic struct {
	digits [SiteBits/digitBits + 3]int32
	exp    int32
}

// rounded returns a to the nearest SiteBits.
func (g *bigRing) rounded(a Num) (z dyadic) {
	size := g.middle(a)
	if size.Sign() == 0 {
		return z
	}
	// The float may have been rounded up to a power of two.
	top := size.log2()
	if g.middle(g.Sub(a, g.scaled(float64(size.Sign()), top-1))).Sign() == -size.Sign() {
		top--
	}
	x := g.numbers[a]
	place, rest := placeOfBit(top - SiteBits)
	digits, last := g.digits[x.start:x.end], x.exp-place
	copy(z.digits[:last+1], digits)
	half := int32(1) << rest >> 1
	for _, digit := range digits[min(last+1, len(digits)):] {
		if digit != 0 {
			half -= int32(bit(digit < 0 && rest > 0))
			break
		}
	}
	z.digits[last], z.exp = (z.digits[last]+half)>>rest<<rest, int32(x.exp)
	return z
}

// lambert returns the numerator and the denominator of tanh(x/2) if sign is 1 and of tan(x/2) if it is −1,
// with x halved as many times more as it returns. Lambert's fraction for t = x/2 is t/(1 ± t²/(3 ± t²/(5 ± …))).
func (g *bigRing) lambert(x, sign float64) (over, under Num, halvings int) {
	_, exp := math.Frexp(x)
	halvings = max(exp-3, 0)
	g.reset(fineDigits)
	t := g.scaled(x, -1-halvings)
	square := g.Mul(g.scaled(sign*x, -1-halvings), t)
	// An error at some depth of the fraction counts for so much at the top.
	bits, small := workBits+halvings, g.middle(square).abs()
	weights := make([]int, 0, 64)
	for weight, k := Widen(1), 1.0; weight.Sign() != 0 && weight.log2() > -bits-8; k += 2 {
		weights, weight = append(weights, weight.log2()), weight.Mul(small).Scale(1/(k*(k+2)))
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
func (g *bigRing) shrink(a, b Num) (_, _ Num) {
	k := g.scaled(1, -digitBits*max(g.numbers[a].exp, g.numbers[b].exp))
	return g.Mul(k, a), g.Mul(k, b)
}

// ratio returns a quotient rounded. The bounds on the errors, which cannot see how the fraction damps them, are dropped.
func (g *bigRing) ratio(over, under Num) dyadic {
	g.numbers[over].doubt, g.numbers[under].doubt, g.precision = 0, 0, (SiteBits+40)/digitBits+3
	return g.rounded(g.quotient(over, under))
}

// roundedExpm1 returns e^r − 1 for r ≥ 0.
func (g *bigRing) roundedExpm1(r float64) dyadic {
	over, under, halvings := g.lambert(r, 1)
	over, under = twice(g, over), g.Sub(under, over)
	for range halvings {
		// e^2x − 1 = y·(y + 2)
		over, under = g.shrink(g.Mul(over, g.Add(over, twice(g, under))), g.Mul(under, under))
	}
	return g.ratio(over, under)
}

// roundedHalfTangent returns tan(φ/2). It is odd, exactly.
func (g *bigRing) roundedHalfTangent(angle float64) dyadic {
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
func halved(x float64) (_ near, halvings int) {
	_, exp := math.Frexp(x)
	if halvings = max(exp+2, 0); halvings > 24 {
		return near{doubt: math.NaN()}, 0
	}
	return near{high: x / float64(int(1)<<halvings)}, halvings
}

// nearLambert is lambert's fraction in pairs of floats. With |x| < 1/4, ten levels leave out less than 2^-120 of it.
func nearLambert(x near, sign float64) (over, under near) {
	t := x.mul(near{high: 0.5})
	square := t.mul(t).mul(near{high: sign})
	over, under = near{high: 1}, near{high: 21}
	for k := 19.0; k > 0; k -= 2 {
		over, under = under, under.mul(near{high: k}).add(square.mul(over))
	}
	over.doubt += 0x1p-120 * over.high
	return t.mul(over), under
}

// nearExpm1 returns e^r − 1. Like nearHalfTangent's, its bound also covers the rounding to SiteBits.
func nearExpm1(r float64) near {
	x, halvings := halved(r)
	over, under := nearLambert(x, 1)
	y := over.add(over).over(under.sub(over))
	for range halvings {
		y = y.mul(y.add(near{high: 2}))
	}
	return y
}

func nearHalfTangent(angle float64) near {
	x, halvings := halved(angle)
	over, under := nearLambert(x, -1)
	t := over.over(under)
	for range halvings {
		t = t.add(t).over(near{high: 1}.sub(t.mul(t)))
	}
	return t
}

// roundings remembers the values of one function.
type roundings struct {
	function func(*bigRing, float64) dyadic
	known    map[float64]int32
	values   []dyadic
	scratch  bigRing
	// estimate is the same function in pairs of floats. Its latest values are kept where their arguments fall.
	estimate func(float64) near
	latest   *[1024]estimated
}

type estimated struct {
	of    float64
	value near
}

// load puts the function of x, which is 0 at 0, into a ring. It forgets all once it knows more than so many.
func (f *roundings) load(r Ring, x float64, most int) Num {
	if pairs, is := r.(*nearRing); is {
		if f.latest == nil {
			f.latest = new([1024]estimated)
		}
		kept := &f.latest[math.Float64bits(x)*0x9e3779b97f4a7c15>>54]
		if kept.of != x {
			kept.of, kept.value = x, f.estimate(x)
		}
		return pairs.keep(kept.value)
	}
	i, found := f.known[x]
	if !found {
		if f.known == nil || len(f.values) > most+1024 {
			f.known, f.values = map[float64]int32{}, f.values[:0]
		}
		i = int32(len(f.values))
		f.known[x], f.values = i, append(f.values, f.function(&f.scratch, x))
	}
	return r.(*bigRing).load(f.values[i].digits[:], int(f.values[i].exp), 0)
}
