package predicates

import (
	"math"
	"math/big"
	"sync"
)

// Transcendental functions in integer arithmetic, so that they are rounded the
// same on every platform.

const (
	// SiteBits is the number of significant bits to which a polar site's
	// e^r − 1 and tan(φ/2) are rounded.
	SiteBits = 288
	// workBits leaves room for the errors of a series and of 20 doublings.
	workBits = SiteBits + 48
	// piBits serves the largest float, 2^1024, and its nearest approach to a multiple of π/2, 2^-62.
	piBits = workBits + 1024 + 80
)

func one(bits uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), bits) }

// fixed returns z · 2^bits, rounded down.
func (z *dyadic) fixed(bits int) *big.Int {
	if shift := z.exp + bits; shift < 0 {
		return new(big.Int).Rsh(z.mantissa(), uint(-shift))
	}
	return new(big.Int).Lsh(z.mantissa(), uint(z.exp+bits))
}

// round keeps so many significant bits of a number that is not negative, to nearest.
func (z *dyadic) round(bits int) {
	if drop := z.mantissa().BitLen() - bits; drop > 0 {
		z.mantissa().Add(z.mantissa(), one(uint(drop-1))).Rsh(z.mantissa(), uint(drop))
		z.exp += drop
	}
}

// series returns 1 + x/d(1) + x²/(d(1)·d(2)) + …, with x and the sum in units of 2^-workBits.
func series(x *big.Int, divisor func(k int64) int64) *big.Int {
	sum, term := one(workBits), one(workBits)
	var product, d, rest big.Int
	for k := int64(1); term.Sign() != 0; k++ {
		product.Mul(term, x).Rsh(&product, workBits)
		term.QuoRem(&product, d.SetInt64(divisor(k)), &rest)
		sum.Add(sum, term)
	}
	return sum
}

// roundedExpm1 returns e^r − 1 for r ≥ 0.
func roundedExpm1(r float64) *dyadic {
	y := new(dyadic)
	y.setFloat(r)
	_, exp := math.Frexp(r)
	halvings := max(exp+8, 0)
	y.exp -= halvings
	y.mantissa().Mul(y.mantissa(), series(y.fixed(workBits), func(k int64) int64 { return k + 1 }))
	y.exp -= workBits
	for range halvings {
		// e^2x − 1 = y·(y + 2)
		plusTwo := y.fixed(workBits)
		y.mantissa().Mul(y.mantissa(), plusTwo.Add(plusTwo, one(workBits+1)))
		y.exp -= workBits
		y.round(workBits)
	}
	y.round(SiteBits)
	return y
}

// halfPi is in units of 2^-piBits, by Machin's formula.
var halfPi = sync.OnceValue(func() *big.Int {
	const guard = 16
	arccot := func(n int64) *big.Int {
		sum, power := new(big.Int), one(piBits+guard)
		power.Quo(power, big.NewInt(n))
		for k := int64(1); power.Sign() != 0; k += 2 {
			sum.Add(sum, new(big.Int).Quo(power, big.NewInt(k)))
			power.Quo(power, big.NewInt(-n*n))
		}
		return sum
	}
	quarter := arccot(5)
	return quarter.Lsh(quarter, 2).Sub(quarter, arccot(239)).Rsh(quarter, guard-1)
})

// roundedHalfTangent returns tan(φ/2). It is odd, exactly.
func roundedHalfTangent(angle float64) *dyadic {
	x := new(dyadic)
	x.setFloat(math.Abs(angle))
	x.exp--
	negative, inverted := angle < 0, false
	if math.Abs(angle) > 1.5 {
		// Take away the nearest multiple of π/2.
		eighth, quarters := new(big.Int).Rsh(halfPi(), 1), x.fixed(piBits)
		quarters.Add(quarters, eighth).QuoRem(quarters, halfPi(), x.mantissa())
		x.mantissa().Sub(x.mantissa(), eighth)
		inverted = quarters.Bit(0) == 1
		negative = negative != inverted != (x.mantissa().Sign() < 0)
		x.mantissa().Abs(x.mantissa())
		x.exp = -piBits
		x.round(workBits)
	}
	square := x.fixed(workBits)
	square.Mul(square, square).Rsh(square, workBits)
	over := series(square, func(k int64) int64 { return -2 * k * (2*k + 1) })
	under := series(square, func(k int64) int64 { return -2 * k * (2*k - 1) })
	over.Mul(over, x.mantissa())
	if inverted {
		over, under, x.exp = under, over, -x.exp
	}
	x.mantissa().Quo(over.Lsh(over, 2*workBits), under)
	x.exp -= 2 * workBits
	if x.round(SiteBits); negative {
		x.mantissa().Neg(x.mantissa())
	}
	return x
}

// roundings remembers the values of one function.
type roundings map[float64]*dyadic

// load puts f(x) into a ring, which must be the last stage.
func (known roundings) load(r Ring, x float64, f func(float64) *dyadic) Num {
	value := known[x]
	if value == nil {
		if len(known) > 1<<16 {
			clear(known)
		}
		value = f(x)
		known[x] = value
	}
	return r.(*bigRing).copy(value)
}
