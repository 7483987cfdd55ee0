package exact

// DoubleDouble is the sum of a float and a correction of at most u times it.
// It keeps no error bound: its callers derive one from those of Add and Mul.
type DoubleDouble struct{ High, Low float64 }

// Difference returns a − b + rest, where rest is small. With no rest it is exact.
func Difference(a, b, rest float64) (d DoubleDouble) {
	high, low := TwoSum(a, -b)
	d.High, d.Low = TwoSum(high, low+rest)
	return d
}

// Neg returns −a.
func (a DoubleDouble) Neg() DoubleDouble { return DoubleDouble{-a.High, -a.Low} }

// Add returns a + b within 3u²·(|a| + |b|). Adding the two low parts rounds by
// u² of that sum, and adding to them the error of the high parts by 2u².
func (a DoubleDouble) Add(b DoubleDouble) DoubleDouble {
	return Difference(a.High, -b.High, a.Low+b.Low)
}

// Mul returns a·b within 8u² of itself: u² for the product of the low parts, which
// is left out, u² for each mixed product, 2u² for their sum and 3u² for the last one.
func (a DoubleDouble) Mul(b DoubleDouble) DoubleDouble {
	high, low := TwoProduct(a.High, b.High)
	return Difference(high, 0, low+(a.High*b.Low+a.Low*b.High))
}
