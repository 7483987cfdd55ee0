package predicates

import (
	"math"
	"math/big"
)

// dyadic is the number mantissa · 2^exp.
type dyadic struct {
	digits integer
	exp    int
}

// integer is a big.Int without its methods. The linker keeps all that a Ring's
// fields could be printed with, and big.Int's printing is 30 kB of download.
type integer big.Int

func (z *dyadic) mantissa() *big.Int { return (*big.Int)(&z.digits) }

func (z *dyadic) setFloat(x float64) {
	fraction, exp := math.Frexp(x)
	z.mantissa().SetInt64(int64(fraction * (1 << 53)))
	zeros := z.mantissa().TrailingZeroBits()
	z.mantissa().Rsh(z.mantissa(), zeros)
	z.exp = exp - 53 + int(zeros)
}

// bigRing is the last stage: exact at any exponent. Its numbers keep their
// storage from one evaluation to the next.
type bigRing struct {
	pool    []*dyadic
	used    int
	scratch integer
}

func (g *bigRing) reset() { g.used = 0 }

func (g *bigRing) fresh() (Num, *dyadic) {
	if g.used == len(g.pool) {
		g.pool = append(g.pool, new(dyadic))
	}
	g.used++
	return Num(g.used - 1), g.pool[g.used-1]
}

func (g *bigRing) Float(x float64) Num {
	n, z := g.fresh()
	z.setFloat(x)
	return n
}

func (g *bigRing) copy(value *dyadic) Num {
	n, z := g.fresh()
	z.mantissa().Set(value.mantissa())
	z.exp = value.exp
	return n
}

func (g *bigRing) Diff(x, y float64) Num { return g.Sub(g.Float(x), g.Float(y)) }

// align returns the mantissas of a and b at a common exponent.
func (g *bigRing) align(a, b Num) (x, y *big.Int, exp int) {
	p, q := g.pool[a], g.pool[b]
	switch {
	case p.mantissa().Sign() == 0:
		return p.mantissa(), q.mantissa(), q.exp
	case q.mantissa().Sign() == 0 || p.exp == q.exp:
		return p.mantissa(), q.mantissa(), p.exp
	case p.exp > q.exp:
		return (*big.Int)(&g.scratch).Lsh(p.mantissa(), uint(p.exp-q.exp)), q.mantissa(), q.exp
	}
	return p.mantissa(), (*big.Int)(&g.scratch).Lsh(q.mantissa(), uint(q.exp-p.exp)), p.exp
}

func (g *bigRing) Add(a, b Num) Num {
	x, y, exp := g.align(a, b)
	n, z := g.fresh()
	z.mantissa().Add(x, y)
	z.exp = exp
	return n
}

func (g *bigRing) Sub(a, b Num) Num {
	x, y, exp := g.align(a, b)
	n, z := g.fresh()
	z.mantissa().Sub(x, y)
	z.exp = exp
	return n
}

func (g *bigRing) Mul(a, b Num) Num {
	p, q := g.pool[a], g.pool[b]
	n, z := g.fresh()
	z.mantissa().Mul(p.mantissa(), q.mantissa())
	z.exp = p.exp + q.exp
	return n
}

func (g *bigRing) Sign(a Num) int { return g.pool[a].mantissa().Sign() }

func (g *bigRing) Round(a Num) Wide {
	p := g.pool[a]
	drop := max(p.mantissa().BitLen()-62, 0)
	return wide(float64((*big.Int)(&g.scratch).Rsh(p.mantissa(), uint(drop)).Int64()), p.exp+drop)
}
