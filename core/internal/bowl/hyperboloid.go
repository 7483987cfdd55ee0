package bowl

import (
	"math"

	"emptycircle/core/draw"
)

// Hyperboloid is a draw.Projection onto the upper sheet, as far as some distance from its bottom. The eye sees it from
// inside: where the near wall would be in the way, it is cut away. From the point (0, 0, −1) it is the disk on the floor.
type Hyperboloid struct {
	turntable
	extent float64
}

// The range of distances at which it is cut off. Beyond the last, floats could not place a point on a geodesic.
const leastExtent, mostExtent = 1.5, 12

// NewHyperboloid returns the one for resolved options with a camera, whose Extent is where it ends.
func NewHyperboloid(o *draw.Options) *Hyperboloid {
	extent := min(max(o.Camera.Extent, leastExtent), mostExtent)
	// The wall is never steeper than 45°, so at this elevation all of it shows.
	shape := outline{bottom: 1, top: math.Cosh(extent), radius: math.Sinh(extent), lowest: -1, elevation: 58}
	return &Hyperboloid{newTurntable(o, shape), extent}
}

// CutsOff reports whether a point is beyond the rim.
func (b *Hyperboloid) CutsOff(p draw.Point) bool { return p.W*b.top < 1 }

// Shows reports whether a point is within the rim, and not on what is cut away.
func (b *Hyperboloid) Shows(p draw.Point) bool {
	return !b.CutsOff(p) && p.Klein().Dot(b.forwards) <= b.slope
}

// Pixel returns where a point is drawn. One that does not show is pressed onto the border of what does, so outlines fill the same.
func (b *Hyperboloid) Pixel(p draw.Point) draw.XY {
	if b.CutsOff(p) {
		share := b.radius / b.top / p.Klein().Length()
		p = draw.Point{X: share * p.X, Y: share * p.Y, W: 1 / b.top}
	}
	if forwards := p.Klein().Dot(b.forwards); forwards > b.slope {
		share := b.slope / forwards
		p = draw.Point{X: share * p.X, Y: share * p.Y, W: math.Sqrt(1 - share*share + share*share*p.W*p.W)}
	}
	return b.Project(Vec{X: p.X / p.W, Y: p.Y / p.W, Z: 1 / p.W})
}

// Point returns the one at a pixel.
func (b *Hyperboloid) Point(pixel draw.XY) (_ draw.Point, isOnIt bool) {
	// At the height h over its bottom the surface is x² + y² − h² − 2h = 0, and that is negative inside it.
	from, eye := b.ray(pixel)
	product := func(p, q Vec) float64 { return p.X*q.X + p.Y*q.Y - p.Z*q.Z }
	along, _, meets := roots(product(eye, eye), product(from, eye)-eye.Z, product(from, from)-2*from.Z)
	at := from.Add(eye.Scale(along))
	w := 1 / (1 + at.Z)
	p := draw.Point{X: w * at.X, Y: w * at.Y, W: w}
	return p, meets && !b.CutsOff(p)
}

// Eye returns where the point is drawn from which the hyperboloid is the disk.
func (b *Hyperboloid) Eye() draw.XY { return b.Project(Vec{Z: -1}) }

// IsSeenFromTheSide reports whether the eye is low enough to see under the bowl.
func (b *Hyperboloid) IsSeenFromTheSide() bool { return b.slope < 1 }

// Guides draws rings and meridians, also where the wall is cut away, and the disk if that is in sight.
func (b *Hyperboloid) Guides(path *draw.Path) {
	b.wire(path, 4, func(share float64) (radius, height float64) {
		return math.Sinh(share * b.extent), math.Cosh(share * b.extent)
	})
	if b.IsSeenFromTheSide() {
		b.ring(path, 1, b.floor)
	}
}
