package draw

import (
	"math"

	"emptycircle/predicates"
)

// Solid shows space from far away, as on a turntable.
type Solid struct {
	Frame
	centre Vec
	origin XY
	// Scale is the number of pixels to a unit.
	Scale float64
}

// NewSolid returns the lens that fits a ball into the picture, for resolved options with a camera.
func NewSolid(o Options, centre Vec, radius float64) *Solid {
	const spin, tilt = -62, 27
	eye := predicates.FromDegrees(spin+o.Camera.Orbit.X, min(max(tilt+o.Camera.Orbit.Y, -89.9), 89.9))
	return newSolid(o, Facing(eye, o.Camera.Turn), centre, radius)
}

// NewFlat is NewSolid from straight above.
func NewFlat(o Options, centre Vec, radius float64) *Solid {
	return newSolid(o, Frame{{X: 1}, {Y: 1}, {Z: 1}}, centre, radius)
}

func newSolid(o Options, frame Frame, centre Vec, radius float64) *Solid {
	side := min(o.Width, o.Height)
	return &Solid{frame, centre, XY{o.Width/2 + o.Camera.Pan.X*side, o.Height/2 + o.Camera.Pan.Y*side}, min(0.48*side*o.Camera.Zoom/radius, math.MaxFloat64)}
}

// Depth returns how far a point is towards the eye.
func (s *Solid) Depth(p Vec) float64 { return s.Frame[2].Dot(p.Sub(s.centre)) }

// Pixel returns where a point is drawn.
func (s *Solid) Pixel(p Vec) XY {
	p = p.Sub(s.centre)
	return XY{s.origin.X + s.Scale*s.Frame[0].Dot(p), s.origin.Y - s.Scale*s.Frame[1].Dot(p)}
}

// Point returns the point at depth 0 that is drawn at a pixel.
func (s *Solid) Point(pixel XY) Vec {
	return s.centre.Add(s.World(Vec{X: (pixel.X - s.origin.X) / s.Scale, Y: (s.origin.Y - pixel.Y) / s.Scale}))
}

// Drag turns a solid, or slides it if the gesture says so, and magnifies it.
func (c *Camera) Drag(g Gesture, size XY) {
	c.Magnify(g.From, g.Scale, size)
	step, side := g.To.Sub(g.From), min(size.X, size.Y)
	if g.Slide {
		c.Pan = XY{c.Pan.X + step.X/side, c.Pan.Y + step.Y/side}
	} else {
		c.Orbit = XY{math.Remainder(c.Orbit.X-200*step.X/side, 360), min(max(c.Orbit.Y+200*step.Y/side, -117), 63)}
	}
}

// Spot returns the pixel of a point, and for Z how many pixels it is towards the eye.
func (s *Solid) Spot(p Vec) Vec {
	p = s.See(p.Sub(s.centre)).Scale(s.Scale)
	return Vec{X: s.origin.X + p.X, Y: s.origin.Y - p.Y, Z: p.Z}
}
