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
