package predicates

import "math/big"

// On a grid or a circle most events fall at nearly the same radius, and a queue compares each
// many times. So a moment that floats cannot place is worked out once to many digits, and
// moments that prove equal are remembered as such.

type fineMoment struct {
	// sinh is that of the radius, within 2^(8 − fineBits) of itself.
	sinh dyadic
	// equal is the place of a moment at exactly the same radius: its own, if no other is known.
	equal int32
}

// fineBits tells apart all but true ties. Polar moments that differ only by the rounding of their sites need more.
func (c *Clock) fineBits() int {
	if c.plane().onlyBig {
		return SiteBits + 96
	}
	return 160
}

// cut returns the size of a number, to so many bits.
func (g *bigRing) cut(a Num, bits int) Num {
	n, z := g.fresh()
	z.mantissa().Abs(g.pool[a].mantissa())
	drop := max(z.mantissa().BitLen()-bits, 0)
	z.mantissa().Rsh(z.mantissa(), uint(drop))
	z.exp = g.pool[a].exp + drop
	return n
}

// refine returns the place of a moment in the table, and tightens its bounds.
func (c *Clock) refine(m *Moment) int32 {
	if m.fine > 0 {
		return m.fine - 1
	}
	g, bits := &c.plane().integers, c.fineBits()
	g.reset()
	c.plane().Stages.Big++
	k := c.circle(g, m.Points)
	term := func(square, factor Num) Num {
		return g.Mul(squareRoot(g, g.cut(square, bits), bits), g.cut(factor, bits))
	}
	over, under := g.pool[g.cut(g.Add(term(k.offset, k.c), term(k.breadth(g), k.t)), bits)], g.pool[g.cut(k.norm(g), bits)]
	n, z := g.fresh()
	shift := bits + under.mantissa().BitLen() - over.mantissa().BitLen()
	z.mantissa().Quo(z.mantissa().Lsh(over.mantissa(), uint(shift)), under.mantissa())
	z.exp = over.exp - under.exp - shift
	m.setBounds(g.Round(n))
	c.fine = append(c.fine, fineMoment{dyadic{integer(*new(big.Int).Set(z.mantissa())), z.exp}, int32(len(c.fine))})
	m.fine = int32(len(c.fine))
	return m.fine - 1
}

// class returns the first of the moments known to be equal to one.
func (c *Clock) class(i int32) int32 {
	for c.fine[i].equal != i {
		c.fine[i].equal = c.fine[c.fine[i].equal].equal
		i = c.fine[i].equal
	}
	return i
}

func (c *Clock) compareFinely(a, b *Moment) (sign int) {
	i, j := c.class(c.refine(a)), c.class(c.refine(b))
	if i == j {
		return 0
	}
	g, s, t := &c.plane().integers, &c.fine[i].sinh, &c.fine[j].sinh
	g.reset()
	difference := g.pool[g.Sub(g.copy(s), g.copy(t))]
	if size := func(z *dyadic) int { return z.mantissa().BitLen() + z.exp }; difference.mantissa().Sign() != 0 && size(difference) > size(s)+12-c.fineBits() {
		return difference.mantissa().Sign()
	}
	c.plane().Run(func(r Ring) { sign = compareCircles(r, c.circle(r, a.Points), c.circle(r, b.Points)) })
	if sign == 0 {
		c.fine[max(i, j)].equal = min(i, j)
	}
	return sign
}
