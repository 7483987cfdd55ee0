package predicates

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"
)

// seriesBits is the precision of the oracle's own e^x and tan x.
const seriesBits = SiteBits + 128

// series sums the terms of Taylor's series for e^x − 1, each with the sign that its degree has modulo 4.
func series(x value, signs [4]int) value {
	sum, term := val(0), val(1)
	for degree := 1; degree < 24; degree++ {
		term = value{fresh(seriesBits).Quo(term.mul(x).f, big.NewFloat(float64(degree)))}
		sum = sum.add(term.mul(val(float64(signs[degree%4])))).round(seriesBits)
	}
	return sum
}

// halvings returns how often x must be halved to fall below 2^-16, where the series is short.
func halvings(x float64) int {
	_, exp := math.Frexp(x)
	return max(exp+16, 0)
}

// roundedGrowth returns e^r, with e^r − 1 rounded as promised.
func roundedGrowth(r float64) value {
	y := series(val(r).shift(-halvings(r)), [4]int{1, 1, 1, 1})
	for range halvings(r) {
		y = y.mul(y.add(val(2))).round(seriesBits)
	}
	return y.round(SiteBits).add(val(1))
}

// roundedTangent returns tan(φ/2), rounded as promised.
func roundedTangent(angle float64) value {
	x := val(angle).shift(-1 - halvings(angle))
	sin, cos := series(x, [4]int{0, 1, 0, -1}), series(x, [4]int{1, 0, -1, 0}).add(val(1))
	for range halvings(angle) {
		sin, cos = sin.mul(cos).shift(1).round(seriesBits), cos.add(sin).mul(cos.sub(sin)).round(seriesBits)
	}
	return sin.div(cos).round(SiteBits)
}

var polarFractions = map[Point]vector{}

// polarFraction returns (cosh r, sinh r·cos φ, sinh r·sin φ, 1), times a positive number that makes it exact.
func polarFraction(r, angle float64) vector {
	if known, is := polarFractions[Point{r, angle}]; is {
		return known
	}
	e, tan, one := roundedGrowth(r), roundedTangent(angle), val(1)
	cosh, sinh, secant := e.mul(e).add(one), e.mul(e).sub(one), one.add(tan.mul(tan))
	row := vector{cosh.mul(secant), sinh.mul(one.sub(tan.mul(tan))), sinh.mul(tan).shift(1), e.mul(secant).shift(1)}
	polarFractions[Point{r, angle}] = row
	return row
}

func polarPlace(r, angle float64) vector {
	row := polarFraction(r, angle)
	return row[:3].over(row[3])
}

// straightLine returns polar sites that are nearly on a straight line of the disk.
func straightLine(random *rand.Rand, model string) *table {
	s, from, step := newTable(model), cmplx.Rect(0.6, 7*random.Float64()), cmplx.Rect(ragged(random, 20)/3, 7*random.Float64())
	for range 5 {
		s.addImage(from + step*complex(random.Float64(), 0))
	}
	return s
}

func TestPolarAgainstBig(t *testing.T) {
	random := seeded(7)
	for range rounds(640) {
		s := oneOf(random, extreme, nearlyDegenerate, straightLine)(random, "polar")
		c, p, rows := check{t, s.rows}, s.Model.(*Polar), s.fractions()
		// In the disk a point lies at (x, y)/(t + w).
		var disk []vector
		for i, q := range rows {
			disk = append(disk, vector{q[1], q[2], q[0].add(q[3])})
			for _, off := range disk[i][:2].over(disk[i][2]).sub(vals(p.Points[i].X, p.Points[i].Y)) {
				c.small("a float of the disk", off, 8*unit, val(1))
			}
		}
		side, inCircle := determinant(disk[:3]...).sign(), minor(rows, 1, 2, 0, 3).sign()
		c.equal("Side", p.Side(0, 1, 2), side)
		c.equal("InCircle", p.InCircle(0, 1, 2, 3), inCircle)
		c.staticFilter(p.Sketch(), side, inCircle)
	}
}

func TestTurnAcrossTheSeam(t *testing.T) {
	pi, _, _ := big.ParseFloat("3.14159265358979323846264338327950288419716939937510582097494459", 10, 200, big.ToNearestEven)
	random := seeded(8)
	for range rounds(4000) {
		turns := float64(1 + random.IntN(1<<random.IntN(24)))
		a := nudge(random, 2*math.Pi*turns)
		// b is next to what the rounding left over, so that nearly all digits cancel.
		over := val(a).sub(value{pi}.mul(val(2 * turns)))
		b := over.float() * (1 + ragged(random, 20))
		if got := Turn(a, b); !math.IsNaN(got) {
			check{t, []float64{a, b}}.near("Turn", got, over.sub(val(b)), 2*unit)
		}
	}
}

func TestPolarFiltersHoldFarOut(t *testing.T) {
	random := seeded(7)
	for _, c := range []struct{ radius, angles float64 }{{5, 7}, {45, 7}, {45, 1e-19}, {299, 7}, {299, 1e-129}} {
		p := NewPolar()
		for i := range Index(400) {
			site, point := NewPolarSite(c.radius+random.Float64(), c.angles*random.Float64())
			p.Sites, p.Points = append(p.Sites, site), append(p.Points, point)
			if i >= 3 {
				p.InCircle(i, i-1, i-2, i-3)
				p.Side(i, i-1, i-2)
				Hyperbolic{p}.IsHyperbolic(i, i-1, i-2)
			}
		}
		if p.Stages.Big > 0 {
			t.Errorf("%+v: %d tests went to the exact stage", c, p.Stages.Big)
		}
	}
}
