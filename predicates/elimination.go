package predicates

import "math"

// square holds a matrix in its top left corner.
type square [order][order]float64

// eliminationError bounds what elimination does to a column, as a share of its length. With partial pivoting, L·U is the
// matrix plus an error below 7u·|L|·|U| (Higham, Accuracy and Stability of Numerical Algorithms, theorem 9.3). No entry of L
// is above 1, so its norm is at most √28. Row i of U is at most 2^i times the column's largest entry, which makes √5461.
// The product is below 2740u, and multiplying the pivots adds u for each.
const eliminationError = 2800 * unit

// sign is the first filter for the determinant of n rows, by Gaussian elimination, which takes a quarter of the products
// of an expansion and needs no permanent. It spoils the matrix, and returns 0 if it is not sure.
//
// Each entry is within a share of a size below 2^8, and squares holds the sum of the squared sizes in each column.
// By Hadamard's inequality, moving one column by a share of its length moves the determinant by at most
// that share of the product of all the lengths. Underflow adds less than the last term of the bound.
func (m *square) sign(n int, squares *[order]float64, entryError float64) int {
	det, volume := 1.0, 1.0
	for k := range n {
		rows, pivot, largest := m[k:n], 0, 0.0
		for i := range rows {
			if size := math.Abs(rows[i][0]); size > largest {
				pivot, largest = i, size
			}
		}
		// Each step shifts the rows that are left by one column, so that this loop can be written out.
		r := &rows[pivot]
		p0, p1, p2, p3, p4, p5, p6 := r[0], r[1], r[2], r[3], r[4], r[5], r[6]
		det, volume = det*p0*float64(1-2*(pivot&1)), volume*squares[k]
		// The rows above the pivot move down by one, which is as many exchanges.
		for i := len(rows) - 1; i > 0; i-- {
			from, to := &rows[i-bit(i <= pivot)], &rows[i]
			factor := from[0] / p0
			to[0], to[1], to[2] = from[1]-factor*p1, from[2]-factor*p2, from[3]-factor*p3
			to[3], to[4], to[5] = from[4]-factor*p4, from[5]-factor*p5, from[6]-factor*p6
		}
	}
	share := 1.01 * float64(n) * (entryError + eliminationError)
	return beyond(det, share*math.Sqrt(volume)+0x1p-400)
}
