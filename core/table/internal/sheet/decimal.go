package sheet

import (
	"math"
	"math/bits"
)

// mostDigits is as many as always fit in 64 bits.
const mostDigits = 19

// parseDecimal reads the usual number: a sign, and up to 19 digits with a point, after any zeros in front. It gives what strconv
// does, in one pass where that takes two and five calls, which would be a quarter of the time to read a file in WebAssembly.
func parseDecimal(field string) (value float64, ok bool) {
	start := afterSign(field, 0)
	mantissa, point := uint64(0), -1
	for at := start; at < len(field); at++ {
		switch digit := field[at] - '0'; {
		case digit < 10 && mantissa < 1e18:
			mantissa = 10*mantissa + uint64(digit)
		case field[at] == '.' && point < 0:
			point = at
		default:
			return 0, false
		}
	}
	digits, decimals := len(field)-start, 0
	if point >= 0 {
		digits, decimals = digits-1, len(field)-point-1
	}
	if digits == 0 || decimals > mostDigits {
		return 0, false
	}
	// Up to 2⁵³ both numbers are exact as floats, so only their quotient is rounded.
	value = float64(mantissa) / float64(powersOfTen[decimals])
	if mantissa > 1<<53 {
		value = quotient(mantissa, powersOfTen[decimals])
	}
	if field[0] == '-' {
		return -value, true
	}
	return value, true
}

var powersOfTen = [mostDigits + 1]uint64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19}

// quotient divides two positive numbers, and rounds once.
func quotient(a, b uint64) float64 {
	shiftA, shiftB := bits.LeadingZeros64(a), bits.LeadingZeros64(b)
	a, b = a<<shiftA, b<<shiftB
	// This has at least 63 bits, so the last can stand for the remainder without changing how the first 53 round.
	q, remainder := bits.Div64(a>>1, a<<63, b)
	if remainder != 0 {
		q |= 1
	}
	const bias = 1023
	return float64(q) * math.Float64frombits(uint64(bias+shiftB-shiftA-63)<<52)
}
