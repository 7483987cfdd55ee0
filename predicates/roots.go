package predicates

// root is the number factor·√radicand, whose radicand is not negative.
type root struct{ factor, radicand Num }

func (x root) square(r Ring) Num { return r.Mul(r.Mul(x.factor, x.factor), x.radicand) }

// twiceTimes returns 2xy.
func (x root) twiceTimes(r Ring, y root) root {
	return root{twice(r, r.Mul(x.factor, y.factor)), r.Mul(x.radicand, y.radicand)}
}

// signOfRoots returns the sign of a sum of up to four roots. If its two halves
// have opposite signs, the larger square wins, and the difference of the squares
// has fewer roots (Caroli and others, section 4.1).
func signOfRoots(r Ring, terms ...root) int {
	if len(terms) == 1 {
		return r.Sign(terms[0].factor) * r.Sign(terms[0].radicand)
	}
	half := len(terms) / 2
	left, right := signOfRoots(r, terms[:half]...), signOfRoots(r, terms[half:]...)
	if left*right >= 0 {
		return max(min(left+right, 1), -1)
	}
	var difference [3]root
	n, whole := 1, r.Float(0)
	for side, part := range [2][]root{terms[:half], terms[half:]} {
		sign := r.Float(float64(1 - 2*side))
		for _, x := range part {
			whole = r.Add(whole, r.Mul(sign, x.square(r)))
		}
		if len(part) == 2 {
			difference[n] = part[0].twiceTimes(r, part[1])
			difference[n].factor = r.Mul(sign, difference[n].factor)
			n++
		}
	}
	difference[0] = root{whole, r.Float(1)}
	return left * signOfRoots(r, difference[:n]...)
}

// signOfSum is signOfRoots with two shortcuts. Equal radicands are merged, which
// settles most exact ties; and roots rounded to 96 bits settle most near ones.
func signOfSum(r Ring, terms ...root) int {
	n := 0
	for _, term := range terms {
		k := 0
		for k < n && r.Sign(r.Sub(terms[k].radicand, term.radicand)) != 0 {
			k++
		}
		if k < n {
			terms[k].factor = r.Add(terms[k].factor, term.factor)
		} else if r.Sign(term.factor) != 0 {
			terms[n], n = term, n+1
		}
	}
	if n == 0 {
		return 0
	}
	if n > 2 {
		sum, size := r.Float(0), Wide{}
		for _, term := range terms[:n] {
			product := r.Mul(term.factor, squareRoot(r, term.radicand, 96))
			sum, size = r.Add(sum, product), size.Add(r.Round(product).abs())
		}
		if r.Round(sum).abs().Sub(size.Scale(0x1p-95)).Sign() > 0 {
			return r.Sign(sum)
		}
	}
	return signOfRoots(r, terms[:n]...)
}

// squareRoot returns √x to so many bits. Each of Newton's steps is rounded, and gains 48.
func squareRoot(r Ring, x Num, bits int) Num {
	if r.Sign(x) == 0 {
		return x
	}
	rough := r.Round(x).Sqrt()
	y := rough.exact(r)
	for known := 48; known < bits; known += 48 {
		y = r.Add(y, r.Round(r.Sub(x, r.Mul(y, y))).Div(rough).Scale(0.5).exact(r))
	}
	return y
}
