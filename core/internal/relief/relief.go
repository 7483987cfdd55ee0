// Package relief draws a curved or finely faceted body as a few bands of equal light, whose length goes by the picture
// and not by the body. It samples depth and light on a grid, which also tells what the body hides. It knows only pixels.
package relief

import (
	"math"

	"emptycircle/core/draw"
)

// Spot is a pixel X, Y, and how far it is towards the eye, in pixels too.
type Spot = draw.Vec

// Relief holds the nearest point of a body under each sample.
type Relief struct {
	// Step is the number of pixels from one sample to the next.
	Step float64
	// corner is the pixel of the first. The outermost samples stay empty, so that every band is closed.
	corner        draw.XY
	columns, rows int
	samples       []sample
}

type sample struct {
	// light is above 0 and at most 1, or is 0 where there is no body.
	depth, light float32
}

// mostSamples bounds the time and the memory of a large picture.
const mostSamples = 3_000_000

// New returns an empty one for the part of a picture that is within a box.
func New(size, low, high draw.XY, step float64) *Relief {
	// What the picture cuts off ends out of sight.
	const overhang = 8
	low = draw.XY{X: min(max(low.X, -overhang), size.X), Y: min(max(low.Y, -overhang), size.Y)}
	high = draw.XY{X: max(min(high.X, size.X+overhang), low.X), Y: max(min(high.Y, size.Y+overhang), low.Y)}
	extent := high.Sub(low)
	if !(extent.Length() < math.Inf(1)) {
		low, extent = draw.XY{}, draw.XY{}
	}
	r := &Relief{Step: max(step, math.Sqrt(extent.X*extent.Y/mostSamples))}
	r.corner, r.columns, r.rows = draw.XY{X: low.X - 1.5*r.Step, Y: low.Y - 1.5*r.Step}, int(extent.X/r.Step)+4, int(extent.Y/r.Step)+4
	r.samples = make([]sample, r.columns*r.rows)
	return r
}

// Light returns how bright a face with a unit normal, in the frame of the view, is: above 0, and at most 1.
func Light(normal draw.Vec) float64 {
	// The light wraps round, so that the side away from it keeps its shape.
	facing := (1 + normal.Dot(draw.Vec{X: -0.42, Y: 0.56, Z: 0.71})) / 2
	return 0.01 + 0.99*facing*facing*facing
}

// Cast asks for the nearest point under each sample. A light of 0 is none.
func (r *Relief) Cast(ray func(pixel draw.XY) (depth, light float64)) {
	for row := 1; row < r.rows-1; row++ {
		for column := 1; column < r.columns-1; column++ {
			depth, light := ray(r.pixel(float64(column), float64(row)))
			r.samples[row*r.columns+column] = sample{float32(depth), float32(light)}
		}
	}
}

func (r *Relief) pixel(column, row float64) draw.XY {
	return draw.XY{X: r.corner.X + column*r.Step, Y: r.corner.Y + row*r.Step}
}

// Triangle adds one whose light changes evenly between its corners.
func (r *Relief) Triangle(a, b, c *Spot, lightA, lightB, lightC float64) {
	// Sorted from the top, it is two trapezia that meet at the height of b.
	if b.Y < a.Y {
		a, b, lightA, lightB = b, a, lightB, lightA
	}
	if c.Y < b.Y {
		b, c, lightB, lightC = c, b, lightC, lightB
	}
	if b.Y < a.Y {
		a, b, lightA, lightB = b, a, lightB, lightA
	}
	top, bottom := r.span(a.Y-r.corner.Y, c.Y-r.corner.Y, r.rows)
	for row := top; row < bottom; row++ {
		y := r.corner.Y + float64(row)*r.Step
		from, to := crossing(a, c, lightA, lightC, y), point{}
		if y < b.Y {
			to = crossing(a, b, lightA, lightB, y)
		} else {
			to = crossing(b, c, lightB, lightC, y)
		}
		if to.x < from.x {
			from, to = to, from
		}
		left, right := r.span(from.x-r.corner.X, to.x-r.corner.X, r.columns)
		for column := left; column < right; column++ {
			share := (r.corner.X + float64(column)*r.Step - from.x) / (to.x - from.x)
			depth, s := float32(from.depth+share*(to.depth-from.depth)), &r.samples[row*r.columns+column]
			if s.light == 0 || depth > s.depth {
				*s = sample{depth, float32(from.light + share*(to.light-from.light))}
			}
		}
	}
}

// point is one of a row.
type point struct{ x, depth, light float64 }

// crossing returns where an edge meets a row. Both its triangles get the same, so no sample falls between them.
func crossing(from, to *Spot, fromLight, toLight, y float64) point {
	share := (y - from.Y) / (to.Y - from.Y)
	return point{from.X + share*(to.X-from.X), from.Z + share*(to.Z-from.Z), fromLight + share*(toLight-fromLight)}
}

// span returns the inner ones of so many samples that lie from one offset up to another.
func (r *Relief) span(from, to float64, count int) (first, end int) {
	from, to = math.Ceil(from/r.Step), math.Ceil(to/r.Step)
	if !(from < to) || to < 1 || from > float64(count) {
		return 0, 0
	}
	first, end = 1, count-1
	if from > 1 {
		first = int(from)
	}
	if to < float64(end) {
		end = int(to)
	}
	return first, end
}

// Hides reports whether the body is well in front of a spot, at all the four samples round it.
func (r *Relief) Hides(spot Spot) bool {
	column, row := (spot.X-r.corner.X)/r.Step, (spot.Y-r.corner.Y)/r.Step
	if !(column > 0 && row > 0 && column < float64(r.columns-1) && row < float64(r.rows-1)) {
		return false
	}
	// The bottom of a crease is deeper than any sample beside it.
	first, depth := int(row)*r.columns+int(column), float32(spot.Z+1.5*r.Step)
	for _, i := range [4]int{first, first + 1, first + r.columns, first + r.columns + 1} {
		if s := r.samples[i]; s.light == 0 || s.depth < depth {
			return false
		}
	}
	return true
}
