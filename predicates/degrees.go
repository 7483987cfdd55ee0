package predicates

import "math"

// FromDegrees returns the vector at a longitude and a latitude. It is the same on
// every platform; 180 is −180, and a pole has no longitude.
func FromDegrees(longitude, latitude float64) Vec {
	sinLon, cosLon := sincosDegrees(longitude)
	sinLat, cosLat := sincosDegrees(latitude)
	return Vec{cosLat * cosLon, cosLat * sinLon, sinLat}
}

// Degrees returns the longitude and the latitude of a vector of moderate size.
func (a Vec) Degrees() (longitude, latitude float64) {
	return math.Atan2(a.Y, a.X) / math.Pi * 180, math.Atan2(a.Z, math.Hypot(a.X, a.Y)) / math.Pi * 180
}

// sincosDegrees folds an angle into the first eighth of a turn, which is exact, so
// multiples of 90° and the symmetries of a square survive the rounding.
func sincosDegrees(angle float64) (sin, cos float64) {
	sinSign, cosSign := math.Copysign(1, angle), 1.0
	angle = math.Abs(angle)
	if angle >= 360 {
		angle = math.Mod(angle, 360)
	}
	if angle > 180 {
		angle, sinSign = 360-angle, -sinSign
	}
	if angle > 90 {
		angle, cosSign = 180-angle, -1
	}
	switch {
	case angle > 45:
		cos, sin = sincosNear((90 - angle) * (math.Pi / 180))
	case angle == 45:
		sin, cos = math.Sqrt2/2, math.Sqrt2/2
	default:
		sin, cos = sincosNear(angle * (math.Pi / 180))
	}
	return sinSign * sin, cosSign * cos
}

// sincosNear sums Taylor's series for |x| ≤ π/4. The conversions forbid fused multiply-adds.
func sincosNear(x float64) (sin, cos float64) {
	square := float64(x * x)
	sin, cos = 1, 1
	for k := 18.0; k > 0; k -= 2 {
		sin, cos = 1-float64(square*sin/(k*(k+1))), 1-float64(square*cos/(k*(k-1)))
	}
	return float64(x * sin), cos
}

// Sincos returns a sine and a cosine that are the same on every platform, for an angle from 0 to π.
func Sincos(angle float64) (sin, cos float64) {
	// π in two parts, so that the sine keeps its digits next to it.
	const low = 1.2246467991473532e-16
	switch {
	case angle > 0.75*math.Pi:
		sin, cos = sincosNear(float64(math.Pi) - angle + low)
		return sin, -cos
	case angle > 0.25*math.Pi:
		cos, sin = sincosNear(float64(math.Pi/2) - angle + low/2)
		return sin, cos
	}
	return sincosNear(angle)
}
