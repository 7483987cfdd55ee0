// Package predicates gives the exact signs of expressions in floats.
//
// Every predicate runs in up to three stages. A float filter answers when its
// result is larger than a proved bound on its error. Ties and near ties go to
// floating-point expansions, which are exact and do not allocate. Whatever
// would overflow or underflow there goes to integers of any size. Long
// polynomials skip the expansions: they try pairs of floats and then a few digits, with a bound on the error.
//
// The package knows points by their index in a table. It knows nothing of
// meshes, ids or drawing. No type in it is safe for concurrent use.
package predicates

// Index names a point in a table.
type Index int32

// unit is the largest relative error of one rounded operation. The error
// analyses in this package call it u.
const unit = 0x1p-53

// underflowSlack covers, many times over, the absolute error of 2^-1075 that
// an operation makes when its result is subnormal.
const underflowSlack = 0x1p-1000

// Num is an exact number held by a Ring. It lives until the evaluation ends.
type Num int32

// Ring is arithmetic whose signs are exact. A polynomial is written once against it,
// and so serves every stage after the filter.
type Ring interface {
	Float(x float64) Num
	// Diff returns x − y.
	Diff(x, y float64) Num
	Add(a, b Num) Num
	Sub(a, b Num) Num
	Mul(a, b Num) Num
	Sign(a Num) int
	// Round returns a with a relative error below 2^-50.
	Round(a Num) Wide
}

// Stages counts the evaluations that no filter could answer, by the stage that did.
type Stages struct {
	Expansion, Big int
}

// Calc runs the exact stages and owns their scratch space. The zero value is ready.
type Calc struct {
	Stages Stages
	// onlyBig is for tables whose coordinates are not floats.
	onlyBig    bool
	expansions expansionRing
	pairs      nearRing
	integers   bigRing
}

// Run calls evaluate with a Ring. It calls it again with a wider one if the
// first ran out of range, so evaluate must do nothing but set its results.
func (c *Calc) Run(evaluate func(Ring)) {
	if c.onlyBig {
		c.Estimate(evaluate)
		return
	}
	c.expansions.reset()
	if evaluate(&c.expansions); !c.expansions.failed {
		c.Stages.Expansion++
		return
	}
	c.Stages.Big++
	c.integers.reset(allDigits)
	evaluate(&c.integers)
}

// Estimate is Run for results that are seldom 0 and have many digits, most of which need not be computed.
func (c *Calc) Estimate(evaluate func(Ring)) {
	c.pairs.reset()
	if evaluate(&c.pairs); !c.pairs.failed {
		c.Stages.Expansion++
		return
	}
	c.Stages.Big++
	for _, precision := range attempts {
		c.integers.reset(precision)
		if evaluate(&c.integers); !c.integers.failed {
			return
		}
	}
}

// Sign returns the exact sign of a polynomial.
func (c *Calc) Sign(polynomial func(Ring) Num) (sign int) {
	c.Run(func(r Ring) { sign = r.Sign(polynomial(r)) })
	return sign
}

// beyond returns the sign of value if bound, its largest error, leaves no
// doubt, and otherwise 0. A NaN in either gives 0.
func beyond(value, bound float64) int {
	switch {
	case value > bound:
		return 1
	case value < -bound:
		return -1
	}
	return 0
}

// cross returns a·d − b·c.
func cross(r Ring, a, b, c, d Num) Num { return r.Sub(r.Mul(a, d), r.Mul(b, c)) }

// squares returns a² + b².
func squares(r Ring, a, b Num) Num { return r.Add(r.Mul(a, a), r.Mul(b, b)) }

func twice(r Ring, a Num) Num { return r.Add(a, a) }

// det3 returns the determinant with the columns x, y and z.
func det3(r Ring, x, y, z [3]Num) Num {
	sum := r.Mul(z[0], cross(r, x[1], y[1], x[2], y[2]))
	sum = r.Add(sum, r.Mul(z[1], cross(r, x[2], y[2], x[0], y[0])))
	return r.Add(sum, r.Mul(z[2], cross(r, x[0], y[0], x[1], y[1])))
}
