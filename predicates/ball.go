package predicates

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// Ball is a table of points in the Poincaré ball.
//
// Its hyperbolic tests work on the hyperboloid, where the chord between two points
// has the squared length 4·sinh²(d/2), four times the haversine. A simplex has a hyperbolic
// sphere exactly when its chords fit into a Euclidean space: when their Gram matrix
// is positive definite.
type Ball struct {
	Space
	// Weights holds Weight of each point.
	Weights []float64
}

// Weight returns 1 − |row|² within 8u of itself, however near the rim the row is. Its sign is exact.
func (b *Ball) Weight(row []float64) (weight float64) {
	sum := exact.DoubleDouble{High: 1}
	for _, x := range row {
		if !(math.Abs(x) < 1) {
			return -1
		}
		high, low := exact.TwoProduct(x, -x)
		sum = sum.Add(exact.DoubleDouble{High: high, Low: low})
	}
	// Near the rim the sums err by 21u² at most, which is below u of a weight that passes this test.
	weight = sum.High
	if math.Abs(weight) < 0x1p-48 {
		b.run(func(r ring) { weight = r.Round(exactWeight(r, row)).Float() })
	}
	return weight
}

func exactWeight(r ring, row []float64) num {
	weight := r.Float(1)
	for _, x := range row {
		weight = r.Sub(weight, r.Mul(r.Float(x), r.Float(x)))
	}
	return weight
}

func (b *Ball) weight(r ring, v Index) num { return exactWeight(r, b.Row(v)) }

// Spread is Model.Spread, the haversine. It is within 26u: 8u above the line, 17u below it and u for the quotient.
func (b *Ball) Spread(u, v Index) float64 {
	gap, p := 0.0, b.Row(u)
	q := b.Row(v)[:len(p)]
	for k, x := range p {
		gap += (x - q[k]) * (x - q[k])
	}
	if gap < smallestSquare {
		return math.NaN()
	}
	return inRange(gap / (b.Weights[u] * b.Weights[v]))
}

// Distance returns the hyperbolic distance between two points.
func (b *Ball) Distance(u, v Index) float64 {
	if haversine := b.Spread(u, v); haversine > 0 {
		return 2 * asinhOfRoot(haversine)
	}
	var haversine wide
	b.run(func(r ring) {
		haversine = r.Round(b.gap(r, u, v)).Div(r.Round(b.weight(r, u)).Mul(r.Round(b.weight(r, v))))
	})
	return 2 * haversine.Sqrt().Asinh()
}

// CompareDistances returns the sign of d(s, t) − d(u, v).
func (b *Ball) CompareDistances(s, t, u, v Index) int {
	if sign := CompareSpreads(b.Spread(s, t), b.Spread(u, v)); sign != 0 {
		return sign
	}
	return b.exactSign(func(r ring) num {
		return cross(r, b.gap(r, s, t), b.gap(r, u, v), r.Mul(b.weight(r, s), b.weight(r, t)), r.Mul(b.weight(r, u), b.weight(r, v)))
	})
}

// gram fills floats with the Gram matrix of the chords from origin to some points, over the
// sum of all haversines, which it returns. With bordered, the last column is the haversines from origin instead.
func (b *Ball) gram(origin Index, points []Index, bordered bool) (scale float64) {
	n, m := len(points), &b.floats
	var from [order]float64
	for i, v := range points {
		from[i] = b.Spread(origin, v)
		scale += from[i]
	}
	for i, v := range points {
		for j, u := range points[:i] {
			between := b.Spread(u, v)
			scale += between
			m.value[i][j], m.size[i][j] = from[i]+from[j]-between, from[i]+from[j]+between
			m.value[j][i], m.size[j][i] = m.value[i][j], m.size[i][j]
		}
		m.value[i][i], m.size[i][i] = 2*from[i], 2*from[i]
	}
	inverse := 1 / scale
	for i := range n {
		values, sizes := m.value[i][:n], m.size[i][:n]
		if bordered {
			values[n-1], sizes[n-1] = from[i], from[i]
		}
		for j := range values {
			values[j], sizes[j] = values[j]*inverse, sizes[j]*inverse
		}
	}
	return scale
}

// exactGram is gram with row i times the weights of origin and point i, and column j times that
// of point j. The column after the last holds the haversines from origin, scaled as their rows are.
func (b *Ball) exactGram(r ring, origin Index, points []Index) (m exactMatrix, weights [order]num) {
	n, own := len(points), b.weight(r, origin)
	for i, v := range points {
		m[i][n], weights[i] = b.gap(r, origin, v), b.weight(r, v)
		for j, u := range points[:i+1] {
			m[i][j] = r.Add(r.Mul(m[i][n], weights[j]), cross(r, m[j][n], b.gap(r, u, v), own, weights[i]))
			m[j][i] = m[i][j]
		}
	}
	return m, weights
}

// gramError: an entry has the error of its haversines, two sums, a reciprocal and a product, relative to their sum.
const gramError = distanceError + 4*unit

// HasSphere reports whether some sphere inside the ball passes through a simplex.
// For a simplex of the Delaunay triangulation with no coface, is_hyperbolic (Bogdanov and others,
// section 4.2) is that and InSmallestSphere false for every site.
func (b *Ball) HasSphere(simplex []Index) bool {
	// The form has one negative direction at most, so the determinant tells.
	n := len(simplex) - 1
	if n < 2 {
		return true
	}
	b.gram(simplex[0], simplex[1:], false)
	sign := b.floats.sign(n, gramError)
	if sign == 0 {
		sign = b.exactSign(func(r ring) num {
			m, _ := b.exactGram(r, simplex[0], simplex[1:])
			return m.expand(r, n)
		})
	}
	return sign > 0
}

// InSmallestSphere reports whether p lies strictly inside the smallest hyperbolic sphere through a simplex that has one.
func (b *Ball) InSmallestSphere(simplex []Index, p Index) bool {
	var list [order]Index
	n := copy(list[:], simplex[1:])
	list[n] = p
	b.gram(simplex[0], list[:n+1], true)
	sign := b.floats.sign(n+1, gramError)
	if sign == 0 {
		sign = b.exactSign(func(r ring) num {
			m, _ := b.exactGram(r, simplex[0], list[:n+1])
			return m.replaced(r, n+1, n)
		})
	}
	return sign < 0
}

// Holds reports whether p lies in a geodesic simplex: whether (p, 1 + |p|²) is a combination of the corners' with no negative weight.
func (b *Ball) Holds(simplex []Index, p Index) (holds bool) {
	n, q := len(simplex), b.Row(p)
	if n == b.Dimension+1 {
		// With p's row taken from the others, nothing cancels in a small simplex.
		var signs [3]bool
		for skipped := range simplex {
			for i, v := range simplex {
				value, size := &b.floats.value[i], &b.floats.size[i]
				value[n-1], size[n-1] = 0, 0
				for k, x := range b.Row(v) {
					value[k] = x - q[k]
					if i == skipped {
						value[k] = q[k]
					}
					rise := value[k] * (x + q[k])
					value[n-1], size[k], size[n-1] = value[n-1]+rise, math.Abs(value[k]), size[n-1]+math.Abs(rise)
				}
				if i == skipped {
					value[n-1], size[n-1] = 2-b.Weights[p], 2
				}
			}
			// The worst entry is the last: a difference, a sum, their product and five more sums make 8u.
			signs[1+b.floats.sign(n, 12*unit)] = true
		}
		if signs[0] && signs[2] || !signs[1] {
			return signs[0] != signs[2]
		}
	}
	b.run(func(r ring) {
		// The normal equations. Their bordered determinant is 0 if p is in the simplex's flat.
		var m exactMatrix
		all, two := simplex[:n:n], r.Float(2)
		all = append(all, p)
		for i, u := range all {
			for j, v := range all[:i+1] {
				m[i][j] = r.Mul(r.Sub(two, b.weight(r, u)), r.Sub(two, b.weight(r, v)))
				for k, x := range b.Row(u) {
					m[i][j] = r.Add(m[i][j], r.Mul(r.Float(x), r.Float(b.Row(v)[k])))
				}
				m[j][i] = m[i][j]
			}
		}
		holds = n > b.Dimension || r.Sign(m.expand(r, n+1)) == 0
		for i := 0; i < n && holds; i++ {
			holds = r.Sign(m.replaced(r, n, i)) >= 0
		}
	})
	return holds
}

// Circumsphere writes the centre of the hyperbolic sphere through a simplex, and returns its radius.
func (b *Ball) Circumsphere(simplex []Index, centre []float64) (radius float64) {
	// The chords' circumcentre has the weights y on the points after the first, where Gram·y is their haversines.
	n, m := len(simplex)-1, &b.floats.value
	scale, trace := b.gram(simplex[0], simplex[1:], false), 0.0
	var haversines [order]float64
	for i := range n {
		haversines[i] = m[i][i] / 2
	}
	// Invert in place. The matrix is positive definite, so it needs no pivoting.
	for k := range n {
		inverse := 1 / m[k][k]
		m[k][k] = 1
		for j := range n {
			m[k][j] *= inverse
		}
		for i := range n {
			if factor := m[i][k]; i != k {
				m[i][k] = 0
				for j := range n {
					m[i][j] -= factor * m[k][j]
				}
			}
		}
	}
	clear(centre)
	squared, height, rest := 0.0, 0.0, 1.0
	for i := n - 1; i >= -1; i-- {
		y, v := rest, simplex[i+1]
		if i >= 0 {
			y = 0
			for j := range n {
				y += m[i][j] * haversines[j]
			}
			trace, squared, rest = trace+math.Abs(m[i][i]), squared+2*y*haversines[i]*scale, rest-y
		}
		for k, x := range b.Row(v) {
			centre[k] += 2 * y * x / b.Weights[v]
		}
		height += y * (2/b.Weights[v] - 1)
	}
	// The rows of sizes add up to 7 at most, so the Gram matrix is off by 7·gramError in norm, and inverting
	// adds less than that again. The trace of the inverse bounds its norm. To first order their product
	// bounds the relative error of squared, which is so below 2^-31.
	if trace < 0x1p13 && squared > 0 && squared < largestSquare {
		for k := range centre {
			centre[k] /= height + math.Sqrt(1+squared)
		}
		return math.Asinh(math.Sqrt(squared))
	}
	return b.exactCircumsphere(simplex, centre)
}

func (b *Ball) exactCircumsphere(simplex []Index, centre []float64) (radius float64) {
	b.run(func(r ring) {
		n, own, two := len(simplex)-1, b.weight(r, simplex[0]), r.Float(2)
		m, weights := b.exactGram(r, simplex[0], simplex[1:])
		// Everything is times own·det. A share is a point's weight in the centre over its own Weight.
		det, squared, height := m.expand(r, n), r.Float(0), r.Float(0)
		shares := [order]num{det}
		for i := range n {
			z := m.replaced(r, n, i)
			shares[0], shares[i+1], squared = r.Sub(shares[0], r.Mul(weights[i], z)), r.Mul(own, z), r.Add(squared, r.Mul(m[i][n], z))
		}
		for i, v := range simplex {
			height = r.Add(height, r.Mul(shares[i], r.Sub(two, b.weight(r, v))))
		}
		whole := r.Round(own).Mul(r.Round(det))
		sinhSquared := r.Round(squared).Scale(2).Div(whole)
		under := r.Round(height).Add(sinhSquared.Add(exact.Widen(1)).Sqrt().Mul(whole))
		for k := range centre {
			sum := r.Float(0)
			for i, v := range simplex {
				sum = r.Add(sum, r.Mul(shares[i], r.Float(b.Row(v)[k])))
			}
			centre[k] = r.Round(sum).Scale(2).Div(under).Float()
		}
		radius = sinhSquared.Sqrt().Asinh()
	})
	return radius
}
