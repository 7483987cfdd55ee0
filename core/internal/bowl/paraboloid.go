package bowl

import (
	"math"

	"emptycircle/core/draw"
)

// Paraboloid raises the point z of the Poincaré disk to the height |z|². As a draw.Projection it is the disk on the floor.
type Paraboloid struct{ turntable }

// NewParaboloid returns the one for resolved options with a camera.
func NewParaboloid(o *draw.Options) *Paraboloid {
	// At the usual elevation the floor lies just clear of the bowl.
	const floor = -0.6
	return &Paraboloid{newTurntable(o, outline{top: 1, radius: 1, floor: floor, lowest: floor, elevation: 22})}
}

// Lift returns the point of the paraboloid over one of the disk's plane.
func Lift(z draw.XY) Vec { return Vec{X: z.X, Y: z.Y, Z: z.Dot(z)} }

// Pixel returns where a point lies on the floor.
func (b *Paraboloid) Pixel(p draw.Point) draw.XY { return b.OnFloor(p.Disk()) }

// Shows reports true, as the bowl is see-through.
func (*Paraboloid) Shows(draw.Point) bool { return true }

// Point returns the one on the floor at a pixel.
func (b *Paraboloid) Point(pixel draw.XY) (_ draw.Point, isOnIt bool) {
	from, eye := b.ray(pixel)
	return inDisk(from.Add(eye.Scale((b.floor - from.Z) / eye.Z)))
}

func inDisk(p Vec) (_ draw.Point, isInside bool) {
	z := draw.XY{X: p.X, Y: p.Y}
	return draw.FromDisk(z), z.Dot(z) < 1
}

// IsNear reports whether a point is lifted to the wall that the eye sees from outside.
func (b *Paraboloid) IsNear(z draw.XY) bool { return 2*z.Dot(b.forwards) > b.slope }

// Lifted returns the point that is lifted to a pixel, on the near wall or on the far one.
func (b *Paraboloid) Lifted(pixel draw.XY, isNear bool) (_ draw.Point, isOnIt bool) {
	from, eye := b.ray(pixel)
	far, near, meets := roots(eye.X*eye.X+eye.Y*eye.Y, from.X*eye.X+from.Y*eye.Y-eye.Z/2, from.X*from.X+from.Y*from.Y-from.Z)
	if isNear {
		far = near
	}
	p, isInside := inDisk(from.Add(eye.Scale(far)))
	return p, meets && isInside
}

// Normal returns the upper unit normal of the plane through three lifted points, in the frame of the view, and
// whether they turn counter-clockwise in the disk.
func (b *Paraboloid) Normal(p, q, r draw.XY) (_ Vec, isCounterClockwise bool) {
	normal := Lift(q).Sub(Lift(p)).Cross(Lift(r).Sub(Lift(p)))
	return b.solid.See(normal.Unit()), normal.Z > 0
}

// Section returns the ellipse over a circle of the disk's plane, as its centre and two conjugate radii.
func Section(centre draw.XY, radius float64) (middle, u, v Vec) {
	middle = Vec{X: centre.X, Y: centre.Y, Z: centre.Dot(centre) + radius*radius}
	return middle, Vec{X: radius, Z: 2 * radius * centre.X}, Vec{Y: radius, Z: 2 * radius * centre.Y}
}

// Silhouette outlines the bowl.
func (b *Paraboloid) Silhouette(path *draw.Path) {
	path.Loop(draw.Curve{At: func(angle float64) draw.XY {
		sin, cos := math.Sincos(angle)
		// The near wall lies in front of the far one, which ends where the eye grazes the bowl.
		share := 1 / max(2*(cos*b.forwards.X+sin*b.forwards.Y)/b.slope, 1)
		return b.Project(Lift(draw.XY{X: share * cos, Y: share * sin}))
	}})
}

// Guides draws the outline and meridians. Rings would be taken for lifted circles.
func (b *Paraboloid) Guides(path *draw.Path) {
	b.Silhouette(path)
	b.wire(path, 0, func(share float64) (radius, height float64) { return share, share * share })
}

// Rim draws the lifted rim of the disk.
func (b *Paraboloid) Rim(path *draw.Path) { b.ring(path, 1, 1) }
