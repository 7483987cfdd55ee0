package exact

import "math"

// expansionRing holds a number as a sum of floats that do not overlap, smallest
// first and without zeros (Shewchuk, "Adaptive precision floating-point
// arithmetic", 1997). All numbers share one arena, and a Num is an offset and
// a length packed together, so the zero Num is the number 0.
type expansionRing struct {
	arena []float64
	used  int
	// failed is set when a result may be inexact or the arena is full.
	failed bool
}

const (
	arenaSize  = 1 << 12
	lengthBits = 13
	// A product is exact when neither its rounding error, 2^-106 of it at the
	// least, underflows nor the splitting of a factor overflows.
	smallestProduct = 0x1p-950
	largestFactor   = 0x1p950
)

func (x *expansionRing) reset() {
	if x.arena == nil {
		x.arena = make([]float64, arenaSize)
	}
	x.used, x.failed = 0, false
}

func (x *expansionRing) parts(a Num) []float64 {
	start := int(a >> lengthBits)
	return x.arena[start : start+int(a&(1<<lengthBits-1))]
}

// room returns the free end of the arena, or nil if that is shorter than n.
func (x *expansionRing) room(n int) []float64 {
	if x.failed || x.used+n >= arenaSize {
		x.failed = true
		return nil
	}
	return x.arena[x.used:]
}

// keep makes a number of the first n floats of the room.
func (x *expansionRing) keep(n int) Num {
	a := Num(x.used<<lengthBits | n)
	x.used += n
	return a
}

// pair makes a number of a rounded result and its error.
func (x *expansionRing) pair(high, low float64) Num {
	out := x.room(2)
	if out == nil || !(math.Abs(high) < largestFactor) {
		x.failed = true
		return 0
	}
	return x.keep(put(out, put(out, 0, low), high))
}

// put stores a part unless it is zero, and returns the new length.
func put(out []float64, n int, part float64) int {
	if part == 0 {
		return n
	}
	out[n] = part
	return n + 1
}

func (x *expansionRing) Float(v float64) Num   { return x.pair(v, 0) }
func (x *expansionRing) Diff(a, b float64) Num { return x.pair(TwoSum(a, -b)) }
func (x *expansionRing) Add(a, b Num) Num      { return x.merge(a, b, 1) }
func (x *expansionRing) Sub(a, b Num) Num      { return x.merge(a, b, -1) }

// merge returns a + sign·b, by adding the parts of both in order of size.
func (x *expansionRing) merge(a, b Num, sign float64) Num {
	e, f := x.parts(a), x.parts(b)
	out := x.room(len(e) + len(f))
	if out == nil {
		return 0
	}
	var sum, low float64
	n := 0
	for i, j := 0, 0; i < len(e) || j < len(f); {
		if j == len(f) || (i < len(e) && math.Abs(e[i]) < math.Abs(f[j])) {
			sum, low = TwoSum(sum, e[i])
			i++
		} else {
			sum, low = TwoSum(sum, sign*f[j])
			j++
		}
		n = put(out, n, low)
	}
	return x.keep(put(out, n, sum))
}

func (x *expansionRing) Mul(a, b Num) Num {
	e, f := x.parts(a), x.parts(b)
	if len(e) < len(f) {
		e, f = f, e
	}
	if len(f) == 0 {
		return 0
	}
	if math.Abs(e[0]*f[0]) < smallestProduct || !(math.Abs(e[len(e)-1]*f[len(f)-1]) < largestFactor) {
		x.failed = true
		return 0
	}
	if len(e) == 1 {
		return x.pair(TwoProduct(e[0], f[0]))
	}
	start := x.used
	sum := x.scale(e, f[0])
	for _, factor := range f[1:] {
		sum = x.merge(sum, x.scale(e, factor), 1)
	}
	// The partial sums are dead: the product takes their place.
	product := compress(x.parts(sum))
	x.used = start
	return x.keep(copy(x.arena[start:], product))
}

func (x *expansionRing) scale(e []float64, factor float64) Num {
	out := x.room(2 * len(e))
	if out == nil {
		return 0
	}
	var sum, rest float64
	n := 0
	for _, part := range e {
		high, low := TwoProduct(part, factor)
		sum, rest = TwoSum(sum, low)
		n = put(out, n, rest)
		sum, rest = TwoSum(high, sum)
		n = put(out, n, rest)
	}
	return x.keep(put(out, n, sum))
}

// compress rewrites e in place with few parts, the last of which is within an
// ulp of the whole.
func compress(e []float64) []float64 {
	if len(e) < 2 {
		return e
	}
	bottom := len(e) - 1
	sum := e[bottom]
	for i := bottom - 1; i >= 0; i-- {
		high, low := TwoSum(sum, e[i])
		sum = high
		if low != 0 {
			e[bottom], sum = high, low
			bottom--
		}
	}
	n := 0
	for _, part := range e[bottom+1:] {
		high, low := TwoSum(part, sum)
		sum, n = high, put(e, n, low)
	}
	return e[:put(e, n, sum)]
}

func (x *expansionRing) Sign(a Num) int {
	e := x.parts(a)
	if len(e) == 0 {
		return 0
	}
	return signOf(e[len(e)-1])
}

func (x *expansionRing) Round(a Num) Wide {
	e := x.parts(a)
	out := x.room(len(e))
	if out == nil || len(e) == 0 {
		return Wide{}
	}
	short := compress(out[:copy(out, e)])
	return Widen(short[len(short)-1])
}
