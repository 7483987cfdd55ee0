package predicates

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
	// fineDigits tells apart what differs by the rounding of polar sites.
	fineDigits = 15
	allDigits  = 1 << 30
)

// attempts holds the precision of each try at a result.
var attempts = [...]int{roughDigits, fineDigits, allDigits}

// number is the sum of digits[i]·base^(exp − i). The digits lie from −base/2 to
// base/2, and neither the first nor the last is 0, so the first has the number's sign.
type number struct {
	start, end, exp int
	// doubt bounds its error, in units of base^exp.
	doubt float64
}

// bigRing computes at any exponent. With allDigits it is exact: the last stage. With fewer it
// keeps a bound on each number's error, and fails when asked what that leaves in doubt.
type bigRing struct {
	numbers []number
	digits  []int32
	// columns is scratch space for digits before their carries.
	columns   []int64
	precision int
	failed    bool
}

func (g *bigRing) reset(precision int) {
	g.numbers, g.digits, g.precision, g.failed = g.numbers[:0], g.digits[:0], precision, false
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
	return x*math.Float64frombits(uint64(1023+digitBits*k)<<52) + underflowSlack
}

// zeros returns so many columns.
func (g *bigRing) zeros(n int) []int64 {
	if n > len(g.columns) {
		g.columns = make([]int64, 2*n)
	}
	return g.columns[:n]
}

// settle makes a number of some columns, of which the first counts base^exp, and leaves them zero.
func (g *bigRing) settle(columns []int64, exp int, doubt float64) Num {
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
	if doubt *= 1 + 0x1p-40; n > 0 {
		exp, doubt = exp+2-first, raise(doubt, first-2)
	}
	if n-first > g.precision {
		for n, doubt = first+g.precision, doubt+raise(1, 1-g.precision); out[n-1] == 0; {
			n--
		}
	}
	g.digits = g.digits[:start+n]
	g.numbers = append(g.numbers, number{start + first, start + n, exp, doubt})
	return Num(len(g.numbers) - 1)
}

// load makes a number of digits that are kept elsewhere.
func (g *bigRing) load(digits []int32, exp int, doubt float64) Num {
	columns := g.zeros(len(digits))
	for i, digit := range digits {
		columns[i] = int64(digit)
	}
	return g.settle(columns, exp, doubt)
}

// scaled returns x·2^shift.
func (g *bigRing) scaled(x float64, shift int) Num {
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

func (g *bigRing) Float(x float64) Num   { return g.scaled(x, 0) }
func (g *bigRing) Diff(x, y float64) Num { return g.sum(g.Float(x), g.Float(y), -1) }
func (g *bigRing) Add(a, b Num) Num      { return g.sum(a, b, 1) }
func (g *bigRing) Sub(a, b Num) Num      { return g.sum(a, b, -1) }

func (x *number) isZero() bool { return x.start == x.end && x.doubt == 0 }

// sum returns a + sign·b.
func (g *bigRing) sum(a, b Num, sign int64) Num {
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
	doubt := x.doubt + raise(y.doubt, -shift)
	if room := max(g.precision+1-shift, 0); len(t) > room {
		t, doubt = t[:room], doubt+raise(1, 1-room-shift)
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
	return g.settle(columns, x.exp, doubt)
}

func (g *bigRing) Mul(a, b Num) Num {
	x, y := &g.numbers[a], &g.numbers[b]
	if x.end-x.start > y.end-y.start {
		x, y, a = y, x, b
	}
	if x.isZero() {
		return a
	}
	s, t := g.digits[x.start:x.end], g.digits[y.start:y.end]
	n, doubt := max(len(s)+len(t)-1, 0), 0.0
	if x.doubt != 0 || y.doubt != 0 {
		doubt = (atMost(s)+x.doubt)*y.doubt + atMost(t)*x.doubt + underflowSlack
	}
	if n > g.precision+1 {
		n, doubt = g.precision+1, doubt+raise(float64(len(s)), 1-g.precision)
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
		for j := n - 1; i&15 == 14 && j > 0; j-- {
			columns[j-1], columns[j] = columns[j-1]+columns[j]>>digitBits, columns[j]&(base-1)
		}
	}
	return g.settle(columns, x.exp+y.exp, doubt)
}

// atMost bounds the size of a number, in units of its first digit.
func atMost(digits []int32) float64 {
	if len(digits) == 0 {
		return 0
	}
	return math.Abs(float64(digits[0])) + 0.51
}

// leading returns a number in units of base^exp, within 3u.
func (g *bigRing) leading(x *number) (value float64) {
	for i := min(x.end, x.start+3) - 1; i >= x.start; i-- {
		value = value/base + float64(g.digits[i])
	}
	return value
}

// within reports whether a number's error is at most a share of it.
func (g *bigRing) within(a Num, share float64) bool {
	x := &g.numbers[a]
	return x.doubt <= share*math.Abs(g.leading(x))
}

func (g *bigRing) Sign(a Num) int {
	g.failed = g.failed || !g.within(a, 0.5)
	return beyond(g.leading(&g.numbers[a]), 0)
}

func (g *bigRing) Round(a Num) Wide {
	g.failed = g.failed || !g.within(a, unit)
	return g.middle(a)
}

// middle is Round whatever the error.
func (g *bigRing) middle(a Num) Wide {
	return wide(g.leading(&g.numbers[a]), digitBits*g.numbers[a].exp)
}
