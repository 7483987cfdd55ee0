package exact

// Root is the number Factor·√Radicand, whose radicand is not negative.
type Root struct{ Factor, Radicand Num }

func (x Root) square(r Ring) Num { return r.Mul(r.Mul(x.Factor, x.Factor), x.Radicand) }

// twiceTimes returns 2xy.
func (x Root) twiceTimes(r Ring, y Root) Root {
	return Root{twice(r, r.Mul(x.Factor, y.Factor)), r.Mul(x.Radicand, y.Radicand)}
}

// SignOfRoots returns the sign of a sum of up to four roots, by repeated squaring
// (Caroli and others, section 4.1, whose step 2 should read "the same sign").
func SignOfRoots(r Ring, terms ...Root) int {
	if len(terms) == 1 {
		return r.Sign(terms[0].Factor) * r.Sign(terms[0].Radicand)
	}
	// Step 1: the signs of the two halves, A₁ and A₂.
	half := len(terms) / 2
	left, right := SignOfRoots(r, terms[:half]...), SignOfRoots(r, terms[half:]...)
	// Step 2: unless they are opposite, they give the sign of the sum.
	if left*right >= 0 {
		return max(min(left+right, 1), -1)
	}
	// Step 3: the larger square wins. A₁² − A₂² is a rational part and one root for each half of two terms.
	var difference [3]Root
	n, rational := 1, r.Float(0)
	for side, part := range [2][]Root{terms[:half], terms[half:]} {
		sign := r.Float(float64(1 - 2*side))
		for _, x := range part {
			rational = r.Add(rational, r.Mul(sign, x.square(r)))
		}
		if len(part) == 2 {
			difference[n] = part[0].twiceTimes(r, part[1])
			difference[n].Factor = r.Mul(sign, difference[n].Factor)
			n++
		}
	}
	difference[0] = Root{rational, r.Float(1)}
	return left * SignOfRoots(r, difference[:n]...)
}

// SignOfSum is SignOfRoots with two shortcuts. Equal radicands are merged, which
// settles most exact ties; and roots rounded to 96 bits settle most near ones.
// It overwrites the terms.
func SignOfSum(r Ring, terms ...Root) int {
	n := 0
	for _, term := range terms {
		k := 0
		for k < n && r.Sign(r.Sub(terms[k].Radicand, term.Radicand)) != 0 {
			k++
		}
		if k < n {
			terms[k].Factor = r.Add(terms[k].Factor, term.Factor)
		} else if r.Sign(term.Factor) != 0 {
			terms[n], n = term, n+1
		}
	}
	if n == 0 {
		return 0
	}
	if n > 2 {
		sum, size := r.Float(0), Wide{}
		for _, term := range terms[:n] {
			product := r.Mul(term.Factor, SquareRoot(r, term.Radicand, 96))
			sum, size = r.Add(sum, product), size.Add(r.Round(product).Abs())
		}
		// Each product is within 2^-96 of itself. Twice that covers the rounding of size and sum.
		if r.Round(sum).Abs().Sub(size.Scale(0x1p-95)).Sign() > 0 {
			return r.Sign(sum)
		}
	}
	return SignOfRoots(r, terms[:n]...)
}

// SquareRoot returns √x to so many bits. Each of Newton's steps is rounded, and gains 48:
// the rough root is within 5u, and the remainder and its quotient add 9u, so a step
// leaves less than 32u of the error before it.
func SquareRoot(r Ring, x Num, bits int) Num {
	if r.Sign(x) == 0 {
		return x
	}
	rough := r.Round(x).Sqrt()
	y := rough.into(r)
	for known := 48; known < bits; known += 48 {
		y = r.Add(y, r.Round(r.Sub(x, r.Mul(y, y))).Div(rough).Scale(0.5).into(r))
	}
	return y
}
