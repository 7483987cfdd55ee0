// Package check refuses the arguments that several spaces take alike.
package check

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
)

// Finite reports whether no number is NaN or infinite.
func Finite(numbers ...float64) bool {
	for _, x := range numbers {
		if !(math.Abs(x) <= math.MaxFloat64) {
			return false
		}
	}
	return true
}

// Pixel refuses a pixel that is nowhere.
func Pixel(pixel draw.XY) error {
	if !Finite(pixel.X, pixel.Y) {
		return fault.New(fault.NotFinite, "the pixel is (%v, %v). Give two finite numbers.", pixel.X, pixel.Y)
	}
	return nil
}
