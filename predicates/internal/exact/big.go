package exact

import "math"

// A digit has 30 bits and a sign, so that thirty products add up in an int64. math/big needs
// 128-bit products, which WebAssembly lacks, and cannot drop digits and keep a bound on the error.
const (
	digitBits = 30
	base      = 1 << digitBits
)

// The lengths to which numbers are cut, in digits.
const (
	// roughDigits tells apart what differs by the rounding of floats.
	roughDigits = 6
	// FineDigits tells apart what differs by a rounding to RoundedBits.
	FineDigits = 15
	// AllDigits cuts nothing.
	AllDigits = 1 << 30
)

// Precisions holds the precision of each try at a result.
var Precisions = [...]int{roughDigits, FineDigits, AllDigits}

// number is the sum of digits[i]·base^(exp − i). The digits lie from −base/2 to
// base/2, and neither the first nor the last is 0, so the first has the number's sign.
type number struct {
	start, end, exp int
	// bound is the most that its error can be, in units of base^exp.
	bound float64
}

// BigRing computes at any exponent. With AllDigits it is exact: the last stage. With fewer it
// keeps a bound on each number's error, and fails when asked what that leaves open.
type BigRing struct {
	numbers []number
	digits  []int32
	// columns is scratch space for digits before their carries.
	columns   []int64
	precision int
	failed    bool
}

// Reset forgets all numbers and any failure, and sets the digits that new numbers keep.
func (g *BigRing) Reset(precision int) {
	g.numbers, g.digits, g.precision, g.failed = g.numbers[:0], g.digits[:0], precision, false
}

// Limit lowers the precision of the numbers still to be made.
func (g *BigRing) Limit(precision int) { g.precision = min(g.precision, precision) }

// Copy takes a number from another ring. If that has failed, its error has no bound.
func (g *BigRing) Copy(from *BigRing, a Num) Num {
	x := from.numbers[a]
	if from.failed {
		x.bound = math.Inf(1)
	}
	return g.load(from.digits[x.start:x.end], x.exp, x.bound)
}

// Compare returns the sign of a − b, and whether their errors leave it sure. It takes no room in the ring.
func (g *BigRing) Compare(a, b Num) (sign int, sure bool) {
	numbers, digits := len(g.numbers), len(g.digits)
	difference := g.Sub(a, b)
	sign, sure = signOf(g.leading(&g.numbers[difference])), g.Within(difference, 0.5)
	g.numbers, g.digits = g.numbers[:numbers], g.digits[:digits]
	return sign, sure
}

// raise returns x·base^k, or more where floats run out.
func raise(x float64, k int) float64 {
	if x == 0 {
		return 0
	}
	if k > 33 {
		return math.Inf(1)
	}
	if k < -33 {
		k = -33
	}
	return x*math.Float64frombits(uint64(1023+digitBits*k)<<52) + UnderflowSlack
}

// zeros returns so many columns.
func (g *BigRing) zeros(n int) []int64 {
	if n > len(g.columns) {
		g.columns = make([]int64, 2*n)
	}
	return g.columns[:n]
}

// settle makes a number of some columns, of which the first counts base^exp, and leaves them zero.
func (g *BigRing) settle(columns []int64, exp int, bound float64) Num {
	start, n := len(g.digits), len(columns)+2
	if start+n > cap(g.digits) {
		g.digits = append(make([]int32, 0, 2*(start+n)), g.digits...)
	}
	out, carry := g.digits[start:start+n], int64(0)
	for i := len(columns) - 1; i >= 0; i-- {
		sum := columns[i] + carry
		carry = (sum + base/2) >> digitBits
		out[i+2], columns[i] = int32(sum-carry<<digitBits), 0
	}
	top := (carry + base/2) >> digitBits
	out[0], out[1] = int32(top), int32(carry-top<<digitBits)
	for n > 0 && out[n-1] == 0 {
		n--
	}
	first := 0
	for first < n && out[first] == 0 {
		first++
	}
	// The factor covers the rounding of the bounds themselves.
	bound *= 1 + 0x1p-40
	if n > 0 {
		exp, bound = exp+2-first, raise(bound, first-2)
	}
	if n-first > g.precision {
		n, bound = first+g.precision, bound+raise(1, 1-g.precision)
		for out[n-1] == 0 {
			n--
		}
	}
	g.digits = g.digits[:start+n]
	g.numbers = append(g.numbers, number{start + first, start + n, exp, bound})
	return Num(len(g.numbers) - 1)
}

// load makes a number of digits that are kept elsewhere.
func (g *BigRing) load(digits []int32, exp int, bound float64) Num {
	columns := g.zeros(len(digits))
	for i, digit := range digits {
		columns[i] = int64(digit)
	}
	return g.settle(columns, exp, bound)
}

// scaled returns x·2^shift.
func (g *BigRing) scaled(x float64, shift int) Num {
	bits := math.Float64bits(x)
	mantissa, exp := int64(bits&(1<<52-1)), int(bits>>52&0x7ff)
	if exp > 0 {
		mantissa, exp = mantissa|1<<52, exp-1
	}
	if x < 0 {
		mantissa = -mantissa
	}
	place, rest := placeOfBit(exp - 1074 + shift)
	columns := g.zeros(2)
	columns[0], columns[1] = mantissa>>digitBits<<rest, mantissa&(base-1)<<rest
	return g.settle(columns, place+1, 0)
}

// placeOfBit splits 2^exp into base^place·2^rest.
func placeOfBit(exp int) (place int, rest uint) {
	const offset = 1 << 24
	shifted := uint(exp + digitBits*offset)
	return int(shifted/digitBits) - offset, shifted % digitBits
}

// Float implements Ring.
func (g *BigRing) Float(x float64) Num { return g.scaled(x, 0) }

// Diff implements Ring.
func (g *BigRing) Diff(x, y float64) Num { return g.sum(g.Float(x), g.Float(y), -1) }

// Add implements Ring.
func (g *BigRing) Add(a, b Num) Num { return g.sum(a, b, 1) }

// Sub implements Ring.
func (g *BigRing) Sub(a, b Num) Num { return g.sum(a, b, -1) }

func (x *number) isZero() bool { return x.start == x.end && x.bound == 0 }

// sum returns a + sign·b.
func (g *BigRing) sum(a, b Num, sign int64) Num {
	x, y := &g.numbers[a], &g.numbers[b]
	if y.isZero() {
		return a
	}
	// x is to have the greater exponent.
	first := int64(1)
	if x.isZero() || x.exp < y.exp {
		x, y, first, sign = y, x, sign, 1
	}
	s, t, shift := g.digits[x.start:x.end], g.digits[y.start:y.end], x.exp-y.exp
	if y.isZero() {
		shift = 0
	}
	bound := x.bound + raise(y.bound, -shift)
	if room := max(g.precision+1-shift, 0); len(t) > room {
		t, bound = t[:room], bound+raise(1, 1-room-shift)
	}
	if len(t) == 0 {
		shift = 0
	}
	columns := g.zeros(max(len(s), shift+len(t)))
	for i, digit := range s {
		columns[i] = first * int64(digit)
	}
	lower := columns[shift:][:len(t)]
	for i, digit := range t {
		lower[i] += sign * int64(digit)
	}
	return g.settle(columns, x.exp, bound)
}

// Mul implements Ring.
func (g *BigRing) Mul(a, b Num) Num {
	x, y := &g.numbers[a], &g.numbers[b]
	if x.end-x.start > y.end-y.start {
		x, y, a = y, x, b
	}
	if x.isZero() {
		return a
	}
	s, t := g.digits[x.start:x.end], g.digits[y.start:y.end]
	n, bound := max(len(s)+len(t)-1, 0), 0.0
	if x.bound != 0 || y.bound != 0 {
		bound = (atMost(s)+x.bound)*y.bound + atMost(t)*x.bound + UnderflowSlack
	}
	if n > g.precision+1 {
		n, bound = g.precision+1, bound+raise(float64(len(s)), 1-g.precision)
	}
	columns := g.zeros(n)
	// Two rows at a time halve the loads and stores.
	for i := 0; i < min(len(s), n); i += 2 {
		row, even, odd, owed := columns[i:min(i+len(t), n)], int64(s[i]), int64(0), int64(0)
		if i+1 < len(s) {
			odd = int64(s[i+1])
		}
		for j, digit := range t[:len(row)] {
			row[j] += even*int64(digit) + owed
			owed = odd * int64(digit)
		}
		if after := i + len(row); after < n {
			columns[after] += owed
		}
		// Carry after every sixteenth row, before a column can overflow.
		for j := n - 1; i&15 == 14 && j > 0; j-- {
			columns[j-1], columns[j] = columns[j-1]+columns[j]>>digitBits, columns[j]&(base-1)
		}
	}
	return g.settle(columns, x.exp+y.exp, bound)
}

// atMost bounds the size of a number, in units of its first digit.
func atMost(digits []int32) float64 {
	if len(digits) == 0 {
		return 0
	}
	return math.Abs(float64(digits[0])) + 0.51
}

// leading returns a number in units of base^exp, within 3u.
func (g *BigRing) leading(x *number) (value float64) {
	for i := min(x.end, x.start+3) - 1; i >= x.start; i-- {
		value = value/base + float64(g.digits[i])
	}
	return value
}

// Within reports whether a number's error is at most a share of it.
func (g *BigRing) Within(a Num, share float64) bool {
	x := &g.numbers[a]
	return x.bound <= share*math.Abs(g.leading(x))
}

// Sign implements Ring.
func (g *BigRing) Sign(a Num) int {
	g.failed = g.failed || !g.Within(a, 0.5)
	return signOf(g.leading(&g.numbers[a]))
}

// Round implements Ring.
func (g *BigRing) Round(a Num) Wide {
	g.failed = g.failed || !g.Within(a, Unit)
	return g.Middle(a)
}

// Middle is Round whatever the error.
func (g *BigRing) Middle(a Num) Wide {
	return wide(g.leading(&g.numbers[a]), digitBits*g.numbers[a].exp)
}
