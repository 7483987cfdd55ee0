package predicates

import "emptycircle/predicates/internal/exact"

// The arithmetic as it is released. These types must be declared in this package to stay
// compatible, so they wrap those of internal/exact. No predicate passes through Ring.

// Num is an exact number held by a Ring. It lives until the evaluation ends.
type Num int32

// Ring is an exact number type: arithmetic whose signs are exact. A polynomial
// is written once against it, and so serves every stage after the filter.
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

type releasedRing struct{ inner ring }

func (r releasedRing) Float(x float64) Num   { return Num(r.inner.Float(x)) }
func (r releasedRing) Diff(x, y float64) Num { return Num(r.inner.Diff(x, y)) }
func (r releasedRing) Add(a, b Num) Num      { return Num(r.inner.Add(num(a), num(b))) }
func (r releasedRing) Sub(a, b Num) Num      { return Num(r.inner.Sub(num(a), num(b))) }
func (r releasedRing) Mul(a, b Num) Num      { return Num(r.inner.Mul(num(a), num(b))) }
func (r releasedRing) Sign(a Num) int        { return r.inner.Sign(num(a)) }
func (r releasedRing) Round(a Num) Wide      { return Wide(r.inner.Round(num(a))) }

// Run calls evaluate with a Ring. It calls it again with a wider one if the
// first ran out of range, so evaluate must do nothing but set its results.
func (c *Calc) Run(evaluate func(Ring)) { c.run(func(r ring) { evaluate(releasedRing{r}) }) }

// Estimate is Run for results that are seldom 0 and have many digits, most of which need not be computed.
func (c *Calc) Estimate(evaluate func(Ring)) { c.estimate(func(r ring) { evaluate(releasedRing{r}) }) }

// Sign returns the exact sign of a polynomial.
func (c *Calc) Sign(polynomial func(Ring) Num) int {
	return c.exactSign(func(r ring) num { return num(polynomial(releasedRing{r})) })
}

// Wide is an extended-range float: a float64 whose exponent never runs out. Measures pass
// through it, since a distance may be an ordinary float while the polynomials it comes from are not.
type Wide wide

// Widen returns x as a Wide.
func Widen(x float64) Wide { return Wide(exact.Widen(x)) }

// Float returns the nearest float64, which may be zero or infinite.
func (a Wide) Float() float64 { return wide(a).Float() }

// Sign returns −1, 0 or 1.
func (a Wide) Sign() int { return wide(a).Sign() }

// Add returns a + b.
func (a Wide) Add(b Wide) Wide { return Wide(wide(a).Add(wide(b))) }

// Sub returns a − b.
func (a Wide) Sub(b Wide) Wide { return Wide(wide(a).Sub(wide(b))) }

// Mul returns a·b.
func (a Wide) Mul(b Wide) Wide { return Wide(wide(a).Mul(wide(b))) }

// Div returns a/b.
func (a Wide) Div(b Wide) Wide { return Wide(wide(a).Div(wide(b))) }

// Scale returns a·x for a moderate x.
func (a Wide) Scale(x float64) Wide { return Wide(wide(a).Scale(x)) }

// Square returns a².
func (a Wide) Square() Wide { return Wide(wide(a).Square()) }

// Sqrt returns the square root.
func (a Wide) Sqrt() Wide { return Wide(wide(a).Sqrt()) }

// Asinh returns the inverse hyperbolic sine of a number that is not negative.
func (a Wide) Asinh() float64 { return wide(a).Asinh() }
