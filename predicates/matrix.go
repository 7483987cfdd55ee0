package predicates

import (
	"math/bits"

	"emptycircle/predicates/internal/exact"
)

// MaxDimension is the greatest dimension of a ball.
const MaxDimension = 6

const order = MaxDimension + 1

// After a first filter by elimination, determinants are expanded by minors, row by row, with one
// minor for each set of columns. That needs no division, so one scheme serves every later stage.

// matrix holds the top left corner of a square of numbers, each within a known share of its size.
type matrix struct{ value, size [order][order]float64 }

// expand returns the determinant of n rows, and the permanent of their sizes.
// In row k a term meets one product and fewer than k sums, so the arithmetic errs by at most
// n(n + 1)/2·u ≤ n²u of the permanent. Underflow adds less than 2^-1000 if the sizes are below 2^8.
func (m *matrix) expand(n int) (det, permanent float64) {
	var minors, sizes [1 << order]float64
	minors[0], sizes[0] = 1, 1
	for columns := uint8(1); int(columns) < 1<<n; columns++ {
		row := bits.OnesCount8(columns) - 1
		values, bounds := &m.value[row], &m.size[row]
		det, permanent = 0, 0
		for rest := columns; rest != 0; rest &= rest - 1 {
			k := bits.TrailingZeros64(uint64(rest))
			other := (columns ^ rest&-rest) & (1<<order - 1)
			det, permanent = values[k]*minors[other]-det, permanent+bounds[k]*sizes[other]
		}
		minors[columns&(1<<order-1)], sizes[columns&(1<<order-1)] = det, permanent
	}
	return det, permanent
}

// sign returns that of the determinant, or 0 if it is not sure. Each term carries the error of n entries.
func (m *matrix) sign(n int, entryError float64) int {
	if n > 3 {
		var rows square
		var squares [order]float64
		for i := range n {
			for k, size := range m.size[i][:n] {
				rows[i][k], squares[k] = m.value[i][k], squares[k]+size*size
			}
		}
		if sign := rows.sign(n, &squares, entryError); sign != 0 {
			return sign
		}
	}
	det, permanent := m.expand(n)
	return beyond(det, float64(n)*(entryError+float64(n)*unit)*permanent+underflowSlack)
}

// expandDoubleDouble is expand in double-doubles. In row k a term meets one product, of 8u², and
// fewer than k sums, of 3u² each. With up to seven rows, that is at most 119u² of the permanent.
func expandDoubleDouble(m *[order][order]exact.DoubleDouble, n int) exact.DoubleDouble {
	var minors [1 << order]exact.DoubleDouble
	minors[0].High = 1
	for columns := uint(1); columns < 1<<n; columns++ {
		row, det := &m[bits.OnesCount(columns)-1], exact.DoubleDouble{}
		for rest := columns; rest != 0; rest &= rest - 1 {
			det = row[bits.TrailingZeros(rest)].Mul(minors[columns^rest&-rest]).Add(det.Neg())
		}
		minors[columns] = det
	}
	return minors[1<<n-1]
}

type exactMatrix [order + 1][order + 1]num

func (m *exactMatrix) expand(r ring, n int) num {
	var minors [2 << order]num
	minors[0] = r.Float(1)
	zero := r.Float(0)
	for columns := uint(1); columns < 1<<n; columns++ {
		row, det := &m[bits.OnesCount(columns)-1], zero
		for rest := columns; rest != 0; rest &= rest - 1 {
			det = r.Sub(r.Mul(row[bits.TrailingZeros(rest)], minors[columns^rest&-rest]), det)
		}
		minors[columns] = det
	}
	return minors[1<<n-1]
}

// replaced returns the determinant with the last column in the place of another, for Cramer's rule.
func (m exactMatrix) replaced(r ring, n, column int) num {
	for i := range n {
		m[i][column] = m[i][n]
	}
	return m.expand(r, n)
}
