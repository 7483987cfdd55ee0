// Package bowl shows the hyperbolic plane on two surfaces of revolution: the paraboloid z = x² + y² over the
// Poincaré disk, and the hyperboloid z² = 1 + x² + y². Each stands on a turntable, with the disk under it.
//
// The package knows pixels and paths, and no sites.
package bowl

import (
	"math"

	"emptycircle/core/draw"
)

// Vec is a point of space, with Z up.
type Vec = draw.Vec

// outline is how much room a bowl takes.
type outline struct {
	// The bowl rises from the height bottom to a rim with a radius, at the height top.
	bottom, top, radius float64
	// floor is the height of the disk, and lowest that of the lowest point on the axis that is drawn.
	floor, lowest float64
	// elevation is the usual one of the eye, in degrees.
	elevation float64
}

// turntable is what the two bowls have in common.
type turntable struct {
	outline
	solid *draw.Solid
	size  draw.XY
	// forwards is the level unit vector towards the eye, and slope the tangent of the eye's elevation.
	forwards draw.XY
	slope    float64
	// sink is how far the bottom lies under the middle of the picture at zoom 1, in units of its smaller side.
	sink float64
}

// leastElevation keeps the disk from being seen edge-on, in degrees.
const leastElevation = 4

// newTurntable takes resolved options, and keeps the elevation of their camera in range.
func newTurntable(o *draw.Options, shape outline) turntable {
	elevation := min(max(shape.elevation+o.Camera.Orbit.Y, leastElevation), 89.9)
	o.Camera.Orbit.Y = elevation - shape.elevation
	sin, cos := math.Sincos(elevation * math.Pi / 180)
	// This is enough at any elevation, so that the size stays as the bowl turns.
	reach := 1.02 * max(shape.radius, math.Hypot(shape.top-shape.lowest, shape.radius+1)/2)
	high := shape.top*cos + shape.radius*sin
	low := min(shape.lowest*cos, shape.floor*cos-sin, shape.top*cos-shape.radius*sin)
	t := turntable{outline: shape, size: draw.XY{X: o.Width, Y: o.Height}, slope: sin / cos}
	t.sink = 0.48 * ((high+low)/2 - shape.bottom*cos) / reach

	// draw.Solid starts from a spin of −62° and a tilt of 27°. The bowl starts with x to the right, as in the disk.
	turned, camera := *o, *o.Camera
	camera.Orbit, camera.Turn = draw.XY{X: camera.Orbit.X - 28, Y: elevation - 27}, 0
	camera.Pan.Y += t.sinkAt(camera.Zoom)
	turned.Camera = &camera
	t.solid = draw.NewSolid(turned, Vec{Z: shape.bottom}, reach)
	t.forwards = draw.XY{X: t.solid.Frame[2].X / cos, Y: t.solid.Frame[2].Y / cos}
	return t
}

// sinkAt brings the bottom to the middle of a close-up.
func (t *turntable) sinkAt(zoom float64) float64 { return t.sink / max(zoom*zoom, 1) }

// Drag turns the bowl or slides it, and magnifies it.
func (t *turntable) Drag(g draw.Gesture, camera draw.Camera) draw.Camera {
	camera.Pan.Y += t.sinkAt(camera.Zoom)
	camera.Drag(g, t.size)
	camera.Pan.Y -= t.sinkAt(camera.Zoom)
	return camera
}

// Project returns where a point of space is drawn.
func (t *turntable) Project(p Vec) draw.XY { return t.solid.Pixel(p) }

// OnFloor returns where a point of the disk is drawn.
func (t *turntable) OnFloor(z draw.XY) draw.XY { return t.Project(Vec{X: z.X, Y: z.Y, Z: t.floor}) }

// ring draws a circle about the axis.
func (t *turntable) ring(path *draw.Path, radius, height float64) {
	path.Loop(draw.Curve{At: func(angle float64) draw.XY {
		sin, cos := math.Sincos(angle)
		return t.Project(Vec{X: radius * cos, Y: radius * sin, Z: height})
	}})
}

// wire draws meridians and some rings of a bowl, given its radius and its height at each share of the way to the rim.
func (t *turntable) wire(path *draw.Path, rings float64, profile func(share float64) (radius, height float64)) {
	const meridians = 12
	for k := 1.0; k <= rings; k++ {
		radius, height := profile(k / rings)
		t.ring(path, radius, height)
	}
	for k := range meridians {
		sin, cos := math.Sincos(2 * math.Pi * (float64(k) + 0.5) / meridians)
		meridian := draw.Curve{At: func(share float64) draw.XY {
			radius, height := profile(share)
			return t.Project(Vec{X: radius * cos, Y: radius * sin, Z: height})
		}}
		path.Move(meridian.At(0))
		path.Trace(meridian, 0, 1, meridian.At(1))
	}
}

// ray returns a point that is drawn at a pixel, measured from the bottom, and the direction from there to the eye.
func (t *turntable) ray(pixel draw.XY) (from, eye Vec) {
	centred := t.solid.Pixel(Vec{Z: t.bottom})
	step := Vec{X: (pixel.X - centred.X) / t.solid.Scale, Y: (centred.Y - pixel.Y) / t.solid.Scale}
	return t.solid.World(step), t.solid.Frame[2]
}

// roots solves a·s² + 2b·s + c = 0. The polynomial falls through the first root, and rises through the second.
func roots(a, b, c float64) (falling, rising float64, exist bool) {
	root := math.Sqrt(b*b - a*c)
	if b < 0 {
		return c / (root - b), (root - b) / a, root >= 0
	}
	return -(root + b) / a, -c / (root + b), root >= 0
}
