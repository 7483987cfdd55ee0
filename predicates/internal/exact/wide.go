package exact

import "math"

// Wide is a float64 whose exponent never runs out. Results pass through it on
// their way out of a Ring: a quotient may be an ordinary float while its two
// polynomials are not.
type Wide struct {
	// The value is fraction · 2^exp. The fraction stays where the product of two cannot leave the floats.
	fraction float64
	exp      int
}

func wide(fraction float64, exp int) Wide {
	if size := math.Abs(fraction); size > 0x1p-400 && size < 0x1p400 {
		return Wide{fraction, exp}
	}
	if fraction == 0 {
		return Wide{}
	}
	fraction, shift := math.Frexp(fraction)
	return Wide{fraction, exp + shift}
}

// Widen returns x as a Wide.
func Widen(x float64) Wide { return wide(x, 0) }

// Float returns the nearest float64, which may be zero or infinite.
func (a Wide) Float() float64 {
	if a.exp == 0 {
		return a.fraction
	}
	return math.Ldexp(a.fraction, a.exp)
}

// Sign returns −1, 0 or 1.
func (a Wide) Sign() int { return signOf(a.fraction) }

// Mul returns a·b.
func (a Wide) Mul(b Wide) Wide { return wide(a.fraction*b.fraction, a.exp+b.exp) }

// Div returns a/b.
func (a Wide) Div(b Wide) Wide { return wide(a.fraction/b.fraction, a.exp-b.exp) }

// Scale returns a·x for a moderate x.
func (a Wide) Scale(x float64) Wide { return wide(a.fraction*x, a.exp) }

// Add returns a + b.
func (a Wide) Add(b Wide) Wide {
	if a.fraction == 0 || (b.fraction != 0 && a.exp < b.exp) {
		a, b = b, a
	}
	return wide(a.fraction+Wide{b.fraction, b.exp - a.exp}.Float(), a.exp)
}

// Sub returns a − b.
func (a Wide) Sub(b Wide) Wide { return a.Add(Wide{-b.fraction, b.exp}) }

// Square returns a².
func (a Wide) Square() Wide { return a.Mul(a) }

// Sqrt returns the square root.
func (a Wide) Sqrt() Wide {
	return wide(math.Sqrt(a.fraction*float64(1+a.exp&1)), a.exp>>1)
}

// Asinh returns the inverse hyperbolic sine of a number that is not negative.
func (a Wide) Asinh() float64 {
	if x := a.Float(); x < 0x1p500 {
		return math.Asinh(x)
	}
	return math.Log(2*a.fraction) + float64(a.exp)*math.Ln2
}

// Log1p returns the logarithm of 1 + a, for a number that is not negative.
func (a Wide) Log1p() float64 {
	if x := a.Float(); x < 0x1p500 {
		return math.Log1p(x)
	}
	return math.Log(a.fraction) + float64(a.exp)*math.Ln2
}

// Abs returns |a|.
func (a Wide) Abs() Wide { return Wide{math.Abs(a.fraction), a.exp} }

// Log2 returns the binary exponent.
func (a Wide) Log2() int {
	_, exp := math.Frexp(a.fraction)
	return exp + a.exp
}

// into puts a into a ring.
func (a Wide) into(r Ring) Num {
	n := r.Float(a.fraction)
	for exp := a.exp; exp != 0; {
		step := max(min(exp, 900), -900)
		n, exp = r.Mul(n, r.Float(math.Ldexp(1, step))), exp-step
	}
	return n
}
