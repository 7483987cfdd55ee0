package exact

// The error-free transformations of Knuth and Dekker, on which expansions and double-doubles are built.

// TwoSum returns a + b rounded, and the error of that rounding.
func TwoSum(a, b float64) (sum, low float64) {
	sum = a + b
	shareOfB := sum - a
	return sum, (a - (sum - shareOfB)) + (b - shareOfB)
}

// split cuts a into two halves of 26 bits. The conversion forbids a fused multiply-add.
func split(a float64) (high, low float64) {
	c := float64((1<<27 + 1) * a)
	high = c - (c - a)
	return high, a - high
}

// TwoProduct returns a·b rounded, and the error of that rounding. It avoids
// math.FMA, which WebAssembly emulates slowly.
func TwoProduct(a, b float64) (product, low float64) {
	product = float64(a * b)
	ah, al := split(a)
	bh, bl := split(b)
	return product, al*bl - (((product - ah*bh) - al*bh) - ah*bl)
}

// TwoSquare is TwoProduct(a, a).
func TwoSquare(a float64) (square, low float64) {
	square = float64(a * a)
	ah, al := split(a)
	return square, al*al - ((square - ah*ah) - 2*ah*al)
}
