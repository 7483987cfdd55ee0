package predicates

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// The oracle: textbook formulas in math/big, which share nothing with the code under test.

// value is a real number. Sums and products are exact; quotients and roots have oracleBits.
type value struct{ f *big.Float }

const (
	oracleBits = 1600
	// tieBits: rounded values that agree to so many bits are taken as equal. A root may halve the bits.
	tieBits = 700
)

func fresh(bits uint) *big.Float { return new(big.Float).SetPrec(bits) }

func val(x float64) value { return value{big.NewFloat(x)} }

func valOfWide(x Wide) value {
	exp := wide(x).Log2()
	for range max(exp, -exp) / 500 {
		x = x.Scale(math.Ldexp(1, -500*sign(exp)))
	}
	return val(x.Float()).shift(exp / 500 * 500)
}

func sign(n int) int { return max(min(n, 1), -1) }

func (a value) add(b value) value  { return value{fresh(big.MaxPrec).Add(a.f, b.f)} }
func (a value) sub(b value) value  { return value{fresh(big.MaxPrec).Sub(a.f, b.f)} }
func (a value) mul(b value) value  { return value{fresh(big.MaxPrec).Mul(a.f, b.f)} }
func (a value) div(b value) value  { return value{fresh(oracleBits).Quo(a.f, b.f)} }
func (a value) round(n uint) value { return value{fresh(n).Set(a.f)} }
func (a value) abs() value         { return value{new(big.Float).Abs(a.f)} }
func (a value) neg() value         { return value{new(big.Float).Neg(a.f)} }
func (a value) shift(n int) value  { return value{new(big.Float).SetMantExp(a.f, n)} }
func (a value) sign() int          { return a.f.Sign() }

// sqrt takes a negative number for a rounded 0.
func (a value) sqrt() value {
	if a.sign() <= 0 {
		return val(0)
	}
	return value{fresh(oracleBits).Sqrt(a.round(oracleBits).f)}
}

func (a value) float() float64 {
	x, _ := a.f.Float64()
	return x
}

// signAbove returns the sign of a rounded value, or 0 if it is nothing beside size.
func (a value) signAbove(size value) int {
	if a.abs().f.Cmp(size.abs().shift(-tieBits).f) <= 0 {
		return 0
	}
	return a.sign()
}

// compare returns the sign of a − b for rounded values.
func (a value) compare(b value) int { return a.sub(b).signAbove(a) }

type vector []value

func vals(xs ...float64) (v vector) {
	for _, x := range xs {
		v = append(v, val(x))
	}
	return v
}

func (a vector) each(f func(k int, x value) value) (v vector) {
	for k, x := range a {
		v = append(v, f(k, x))
	}
	return v
}

func (a vector) sub(b vector) vector {
	return a.each(func(k int, x value) value { return x.sub(b[k]) })
}
func (a vector) over(b value) vector   { return a.each(func(_ int, x value) value { return x.div(b) }) }
func (a vector) and(x ...value) vector { return slices.Concat(a, x) }
func (a vector) square() value         { return a.dot(a) }
func (a vector) length() value         { return a.square().sqrt() }
func (a vector) unit() vector          { return a.over(a.length()) }

func (a vector) dot(b vector) value {
	sum := val(0)
	for k := range a {
		sum = sum.add(a[k].mul(b[k]))
	}
	return sum
}

func (a vector) cross(b vector) vector {
	return a.each(func(k int, _ value) value {
		i, j := (k+1)%3, (k+2)%3
		return a[i].mul(b[j]).sub(a[j].mul(b[i]))
	})
}

// determinant is Laplace's expansion, with each minor of the last rows worked out once.
func determinant(rows ...vector) value {
	n := len(rows)
	minors := make([]value, 1<<n)
	minors[0] = val(1)
	for set := 1; set < 1<<n; set++ {
		row, sum, odd := rows[n-bits.OnesCount(uint(set))], val(0), false
		for k := range n {
			if set>>k&1 == 0 {
				continue
			}
			term := row[k].mul(minors[set^1<<k])
			if odd {
				term = term.neg()
			}
			sum, odd = sum.add(term), !odd
		}
		minors[set] = sum
	}
	return minors[1<<n-1]
}

// solve is Gauss and Jordan's elimination, on rows that end with their right-hand side. It returns nil if they are singular.
func solve(rows []vector) (x vector) {
	n := len(rows)
	for k := range n {
		for i := k + 1; i < n; i++ {
			if rows[i][k].abs().f.Cmp(rows[k][k].abs().f) > 0 {
				rows[i], rows[k] = rows[k], rows[i]
			}
		}
		if rows[k][k].sign() == 0 {
			return nil
		}
		rows[k] = rows[k].over(rows[k][k])
		for i, row := range rows {
			if i != k {
				rows[i] = row.each(func(j int, x value) value { return x.sub(row[k].mul(rows[k][j])).round(oracleBits) })
			}
		}
	}
	for _, row := range rows {
		x = append(x, row[n])
	}
	return x
}

// volume returns the determinant of the edges from a simplex's first corner.
func volume(simplex ...vector) value {
	var edges []vector
	for _, p := range simplex[1:] {
		edges = append(edges, p.sub(simplex[0]))
	}
	return determinant(edges...)
}

// liftedVolume returns the volume of points that are lifted to |p|², plus a raise if they have one. Over the
// volume of all but the last, it is how far the last lies above their hyperplane: negative inside their sphere.
func liftedVolume(points []vector, raises ...value) value {
	var lifts []vector
	for i, p := range points {
		height := p.square()
		if raises != nil {
			height = height.add(raises[i])
		}
		lifts = append(lifts, p.and(height))
	}
	return volume(lifts...)
}

// raises returns powers of a tiny number, the largest for the greatest key.
func raises(keys [][]float64) (heights vector) {
	for _, key := range keys {
		power := 1
		for _, other := range keys {
			if slices.Compare(other, key) > 0 {
				power++
			}
		}
		heights = append(heights, val(1).shift(-1500*power))
	}
	return heights
}

// cosh returns that of the distance between two points (t, x, …) of the hyperboloid.
func cosh(p, q vector) value { return p[0].mul(q[0]).sub(p[1:].dot(q[1:])).round(oracleBits) }

// haversine returns sinh²(d/2), as a quarter of the squared chord.
func haversine(p, q vector) value {
	chord := p.sub(q)
	return cosh(chord, chord).neg().shift(-2)
}

// fromBall puts a point of the Poincaré ball on the hyperboloid.
func fromBall(p vector) vector {
	return vector{val(1).add(p.square()).shift(-1)}.and(p...).over(val(1).sub(p.square()).shift(-1))
}

// smallestSphere returns the centre C of the smallest sphere through some points of the hyperboloid, over
// cosh ρ. It is the combination of the points with cosh(C, P) = 1 for each. So cosh(C, C) is 1/cosh²ρ if
// there is such a sphere, 0 for a horosphere, and otherwise negative. A flat simplex gives nil.
func smallestSphere(points ...vector) vector {
	var rows []vector
	for _, p := range points {
		var row vector
		for _, q := range points {
			row = append(row, cosh(p, q))
		}
		rows = append(rows, row.and(val(1)))
	}
	weights := solve(rows)
	if weights == nil {
		return nil
	}
	return points[0].each(func(k int, _ value) value {
		return weights.dot(weights.each(func(i int, _ value) value { return points[i][k] })).round(oracleBits)
	})
}

// pull is the function that ComparePulls compares, for a stand-in of the distance.
func pull(distance func(p, q vector) value, q, hub, v vector) value {
	return distance(q, v).sub(distance(q, hub)).div(distance(hub, v))
}
