package predicates

import "emptycircle/predicates/internal/exact"

// The package computes with the types of internal/exact, under these short names.
// Their released twins, with capitals, are in released.go.
type (
	ring = exact.Ring
	num  = exact.Num
	wide = exact.Wide
)

// SiteBits is the number of significant bits to which a polar site's e^r − 1 and tan(φ/2) are rounded.
const SiteBits = exact.RoundedBits

// Stages counts the failures of the float filters, by the stage that answered.
// Double-doubles count as expansions.
type Stages struct {
	Expansion, Big int
}

// Calc is the staged evaluator: it runs what comes after a filter, and owns the scratch space. The zero value is ready.
type Calc struct {
	Stages    Stages
	evaluator exact.Evaluator
}

// run is exact.Evaluator.Run, counted in Stages.
func (c *Calc) run(evaluate func(ring)) { c.evaluator.Run((*exact.Counts)(&c.Stages), evaluate) }

// estimate is exact.Evaluator.Estimate, counted in Stages.
func (c *Calc) estimate(evaluate func(ring)) {
	c.evaluator.Estimate((*exact.Counts)(&c.Stages), evaluate)
}

// exactSign returns the sign of a polynomial.
func (c *Calc) exactSign(polynomial func(ring) num) (sign int) {
	c.run(func(r ring) { sign = r.Sign(polynomial(r)) })
	return sign
}

// cross returns a·d − b·c.
func cross(r ring, a, b, c, d num) num { return r.Sub(r.Mul(a, d), r.Mul(b, c)) }

// squares returns a² + b².
func squares(r ring, a, b num) num { return r.Add(r.Mul(a, a), r.Mul(b, b)) }

func twice(r ring, a num) num { return r.Add(a, a) }

// det3 returns the determinant with the columns x, y and z.
func det3(r ring, x, y, z [3]num) num {
	sum := r.Mul(z[0], cross(r, x[1], y[1], x[2], y[2]))
	sum = r.Add(sum, r.Mul(z[1], cross(r, x[2], y[2], x[0], y[0])))
	return r.Add(sum, r.Mul(z[2], cross(r, x[0], y[0], x[1], y[1])))
}

// root returns factor·√radicand.
func root(factor, radicand num) exact.Root { return exact.Root{Factor: factor, Radicand: radicand} }
