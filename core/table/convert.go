package table

// From the numbers of a model to a row of a space.

import (
	"cmp"
	"math"

	"emptycircle/core/fault"
	"emptycircle/predicates"
)

// rimSinh is the sinh of the greatest radius, about 14.6, that is given in the disk's floats. Their rounding
// moves a point by 2⁻⁵³ sinh r, so it stays under 2⁻³³ of the point's distance from the rim.
const rimSinh = 1 << 20

// converter follows a plan.
type converter struct {
	*plan
	// isHyperbolic is set if the numbers are in one of the models of hyperbolic space.
	isHyperbolic bool
	// scale carries a length to curvature −1.
	scale float64
	// time is the index of a hyperboloid's.
	time int
	// farthest is the greatest sinh r among the rows that had to be rounded into a disk or a ball.
	farthest float64
	row      []float64
}

func scaleOf(curvature float64) float64 { return math.Sqrt(-cmp.Or(curvature, -1)) }

// convert returns the row that some finite numbers stand for. It is good until the next call.
func (c *converter) convert(numbers []float64) ([]float64, *fault.Error) {
	switch {
	case c.isHyperbolic:
		return c.convertHyperbolic(numbers)
	case c.model == Variance && numbers[1] <= 0:
		return nil, fault.New(fault.Outside, "%v is not a variance. Give a mean, then a variance above 0.", numbers[1])
	case c.model == Variance:
		numbers[1] = math.Sqrt(numbers[1])
	case c.model == Colatitude:
		// π, rounded up, is still the pole.
		if numbers[1] < 0 || numbers[1] > 180+rounded*radian {
			return nil, fault.New(fault.Outside, "%v° is not an angle from the pole. Give one from 0° to 180°.", numbers[1])
		}
		numbers[1] = max(90-numbers[1], -90)
	case c.model == LonLat && math.Abs(numbers[1]) > 90:
		return nil, fault.New(fault.Outside, "the latitude %v is past a pole. Give the longitude, then a latitude from −90 to 90.", numbers[1])
	case c.model == LonLat:
		p := predicates.FromDegrees(numbers[0], numbers[1])
		c.row = append(c.row[:0], p.X, p.Y, p.Z)
		return c.row, nil
	case c.space == "polar":
		numbers[0] *= c.scale
	}
	for k, x := range c.centre {
		numbers[k] -= x
	}
	return numbers, nil
}

func (c *converter) convertHyperbolic(numbers []float64) ([]float64, *fault.Error) {
	switch c.model {
	case Hyperboloid:
		return c.fromHyperboloid(numbers)
	case EuclideanRadius:
		return c.fromEuclideanRadius(numbers[0], numbers[1])
	case Direction:
		radius, direction := numbers[0]*c.scale, numbers[1:]
		factor := 0.0
		if length := lengthOf(direction); length > 0 {
			factor = math.Tanh(radius/2) / length
		}
		return c.place(direction, factor, math.Sinh(radius)), nil
	}
	depth := depthOf(numbers, cmp.Or(c.curvature, -1))
	if !(depth > 0) {
		return nil, c.outsideRim()
	}
	length := math.Sqrt(1 - depth)
	if depth > 0.5 {
		length = c.scale * lengthOf(numbers)
	}
	if c.model == Klein {
		root := math.Sqrt(depth)
		return c.place(numbers, c.scale/(1+root), length/root), nil
	}
	// A power of two scales without rounding.
	if fraction, _ := math.Frexp(c.scale); fraction == 0.5 && c.space != "polar" {
		return c.place(numbers, c.scale, 0), nil
	}
	return c.place(numbers, c.scale, 2*length/depth), nil
}

// fromHyperboloid takes the time from the other coordinates, which have all their digits at the foot too. The file's only confirms it.
func (c *converter) fromHyperboloid(numbers []float64) ([]float64, *fault.Error) {
	spatial := numbers[1:]
	if c.time > 0 {
		spatial = numbers[:c.time]
	}
	sinh := c.scale * lengthOf(spatial)
	cosh := math.Hypot(1, sinh)
	if !(math.Abs(c.scale*numbers[c.time]/cosh-1) <= offHyperboloid) {
		return nil, fault.New(fault.Outside, "the time is %v, and on the hyperboloid it would be %.6g. Correct the row, or give the curvature.", numbers[c.time], cosh/c.scale)
	}
	return c.place(spatial, c.scale/(1+cosh), sinh), nil
}

func (c *converter) fromEuclideanRadius(radius, angle float64) ([]float64, *fault.Error) {
	depth := depthOf([]float64{radius}, cmp.Or(c.curvature, -1))
	if radius < 0 || !(depth > 0) {
		return nil, c.outsideRim()
	}
	radius *= c.scale
	sin, cos := predicates.Sincos(angle)
	row := c.place([]float64{cos, sin}, radius, 2*radius/depth)
	if c.space == "polar" {
		row[1] = angle
	}
	return row, nil
}

func (c *converter) outsideRim() *fault.Error {
	return fault.New(fault.Outside, "the point is not within %.6g of the origin. Correct the row, or choose another curvature or space.", 1/c.scale)
}

// place returns the row of a point, which is a multiple of a vector in the Poincaré model, given the sinh of its radius too.
func (c *converter) place(vector []float64, factor, sinh float64) []float64 {
	c.row = c.row[:0]
	if c.space == "polar" {
		c.row = append(c.row, math.Asinh(sinh), math.Atan2(vector[1], vector[0]))
		return c.row
	}
	c.farthest = max(c.farthest, sinh)
	for _, x := range vector {
		c.row = append(c.row, x*factor)
	}
	return c.row
}

// lengthOf does not overflow or underflow.
func lengthOf(vector []float64) (length float64) {
	for _, x := range vector {
		length = math.Hypot(length, x)
	}
	return length
}

// depthOf returns 1 + curvature·|v|², to full relative precision however much of it cancels, as far as two floats can hold |v|².
func depthOf(v []float64, curvature float64) float64 {
	square := 0.0
	for _, x := range v {
		square += x * x
	}
	if depth := 1 + curvature*square; !(math.Abs(depth) < 1.0/16) {
		return depth
	}
	var high, low float64
	for _, x := range v {
		// The conversions keep the compiler from fusing what has to be rounded.
		product := float64(x * x)
		sum := high + product
		part := sum - high
		low += math.FMA(x, x, -product) + ((high - (sum - part)) + (product - part))
		high = sum
	}
	return math.FMA(curvature, high, 1) + curvature*low
}
