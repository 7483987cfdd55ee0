package testkit

import "math/big"

// Q is an exact number, for definitions that tests work out by brute force.
type Q struct{ *big.Rat }

// Of returns a float exactly.
func Of(x float64) Q { return Q{new(big.Rat).SetFloat64(x)} }

// Plus returns a + b.
func (a Q) Plus(b Q) Q { return Q{new(big.Rat).Add(a.Rat, b.Rat)} }

// Minus returns a − b.
func (a Q) Minus(b Q) Q { return Q{new(big.Rat).Sub(a.Rat, b.Rat)} }

// Times returns a·b.
func (a Q) Times(b Q) Q { return Q{new(big.Rat).Mul(a.Rat, b.Rat)} }

// Over returns a/b.
func (a Q) Over(b Q) Q { return Q{new(big.Rat).Quo(a.Rat, b.Rat)} }

// Vs returns the sign of a − b.
func (a Q) Vs(b Q) int { return a.Cmp(b.Rat) }

// Float returns the nearest float.
func (a Q) Float() float64 {
	x, _ := a.Float64()
	return x
}

// Det returns a determinant, by elimination.
func Det(rows ...[]Q) Q {
	if len(rows) == 0 {
		return Of(1)
	}
	for i, pivot := range rows {
		if pivot[0].Sign() == 0 {
			continue
		}
		var minor [][]Q
		for j, row := range rows {
			if j == i {
				continue
			}
			var reduced []Q
			share := row[0].Over(pivot[0])
			for k := 1; k < len(row); k++ {
				reduced = append(reduced, row[k].Minus(pivot[k].Times(share)))
			}
			minor = append(minor, reduced)
		}
		return Of(float64(1 - i%2*2)).Times(pivot[0]).Times(Det(minor...))
	}
	return Of(0)
}
