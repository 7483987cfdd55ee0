// Package quadric shows a surface of any constant curvature κ: in its stereographic plane, or as the sphere, the plane
// or the hyperboloid that it is.
//
// A point is a vector (X, Y, Z) with Z² + κ(X² + Y²) = 1, or any positive multiple of that. The origin is (0, 0, 1).
// Geodesics are then planes through zero, so a convex region is some normals, with which it has no negative product.
// The package knows pixels and paths, and no sites.
package quadric

import (
	"math"

	"emptycircle/core/draw"
)

// Vec is a point or a normal.
type Vec = draw.Vec

// Lens shows part of the surface. Its lengths are in a unit of the caller's, which should be about the size of that part.
type Lens struct {
	// curvature is κ, and root is √|κ|.
	curvature, root float64
	// The flat view has the point middle of the plane at the middle of the picture. The curved one has a solid instead.
	middle, size draw.XY
	solid        *draw.Solid
	// reach and lean belong to the flat view: see Reach and NewFlat.
	reach float64
	lean  complex128
	// Scale is the number of pixels to a unit.
	Scale float64
	// If isCut is set, the surface ends at the circle about the origin that has this multiple of (sine, cosine).
	isCut        bool
	sine, cosine float64
	// tiles are convex polygons that cover what is shown, and bounds are normals that hold it all.
	tiles  [][]Vec
	bounds []Vec
	// facing is the normal of the part that faces the eye.
	facing       Vec
	piece, spare []Vec
}

func newLens(o *draw.Options, curvature float64) *Lens {
	// Beyond this the whole surface is far less than a pixel.
	curvature = min(max(curvature, -1e100), 1e100)
	return &Lens{curvature: curvature, root: math.Sqrt(math.Abs(curvature)), size: draw.XY{X: o.Width, Y: o.Height}}
}

// unitShare is the share of a picture's smaller side that a unit has at zoom 1.
const unitShare = 0.44

// Reach returns how many units a flat view shows from its middle, with the pixels beyond the picture that paths have.
func Reach(o *draw.Options) float64 {
	const margin = 60
	return (math.Hypot(o.Width, o.Height)/2 + margin) / flatScale(o)
}

func flatScale(o *draw.Options) float64 { return unitShare * min(o.Width, o.Height) * o.Camera.Zoom }

// NewFlat returns the lens for the plane, round a point of it, for resolved options with a camera.
//
// A close-up keeps its digits only if the origin is near. An isometry can bring it there, and the plane
// is then no longer the one about the origin: its point z is z/(1 + lean·z) in that.
func NewFlat(o *draw.Options, curvature float64, middle draw.XY, lean complex128) *Lens {
	l := newLens(o, curvature)
	l.middle, l.lean, l.Scale, l.reach = middle, lean, flatScale(o), Reach(o)
	l.isCut, l.sine, l.cosine = l.curvature < 0, 1, l.root
	reach := middle.Length() + l.reach
	reach /= max(1-reach*math.Hypot(real(lean), imag(lean)), 0x1p-20)
	switch bend := l.curvature * reach * reach / 4; {
	case bend > 0.5:
		// The point opposite the origin is at infinity, so the tiles stop just short of it.
		l.tileOctants(draw.Frame{{X: 1}, {Y: 1}, {Z: 1}}, 1e-3/(l.root*reach))
	case bend < -1:
		l.tileSquare(1 / l.root)
	default:
		l.tileSquare(reach / (1 - bend))
	}
	return l
}

// The elevations of the eye in degrees: at first, and at least over a surface that has an edge.
const usualElevation, leastElevation = 56, 14

// NewCurved returns the lens for the surface itself, with its origin level and facing up.
func NewCurved(o *draw.Options, curvature float64) *Lens {
	l := newLens(o, curvature)
	l.cutCurved()
	least := float64(leastElevation)
	switch {
	case !l.isCut:
		least = -89
	case l.curvature < 0:
		// From any lower, the near wall would hide what lies behind it.
		least = max(least, math.Atan2(l.root*l.sine, l.cosine)*180/math.Pi+2)
	}
	// draw.Solid starts from a spin of −62° and a tilt of 27°.
	turned, camera := *o, *o.Camera
	elevation := min(max(usualElevation+camera.Orbit.Y, least), 89.9)
	o.Camera.Orbit.Y = elevation - usualElevation
	camera.Orbit, turned.Camera = draw.XY{X: camera.Orbit.X - 28, Y: elevation - 27}, &camera

	height := l.height(Vec{X: l.sine, Z: l.cosine})
	radius := math.Hypot(l.sine, height/2)
	if l.cosine < 0 {
		// This shrinks from that of the hemisphere's ball to the sphere's own.
		radius = (1 + (math.Sqrt(1.25)-1)*(1+l.cosine)) / l.root
	}
	l.solid = draw.NewSolid(turned, Vec{Z: height / 2}, 1.02*radius)
	l.Scale = l.solid.Scale
	eye, lean := l.solid.Frame[2], math.Copysign(l.root, l.curvature)
	l.facing = Vec{X: lean * eye.X, Y: lean * eye.Y, Z: eye.Z}
	if l.curvature > 0 && l.cosine < 0.5 {
		l.tileOctants(l.solid.Frame, 0)
	} else {
		l.tileSquare(l.sine / l.cosine)
	}
	l.bounds = append(l.bounds, l.facing)
	return l
}

// cutCurved chooses how much of the surface to show: a little more than the unit disk of the plane.
func (l *Lens) cutCurved() {
	// A hyperboloid grows without end towards the rim, so it stops at a distance. A cap grows ahead of the sites, to become the sphere.
	const radius, farthest = 1.12, 2.4
	l.isCut, l.sine, l.cosine = true, radius, 1
	half := l.root * radius / 2
	switch {
	case l.curvature < 0:
		distance := min(2*math.Atanh(min(half, 1)), farthest)
		l.sine, l.cosine = math.Sinh(distance)/l.root, math.Cosh(distance)
	case l.curvature > 0:
		angle := min(2*math.Atan(half)*(1+l.root), math.Pi)
		l.isCut, l.sine, l.cosine = angle < math.Pi, math.Sin(angle)/l.root, math.Cos(angle)
	}
}

// tileSquare covers a disc of the chart (X, Y)/Z.
func (l *Lens) tileSquare(radius float64) {
	r := 1.01 * radius
	l.tiles = [][]Vec{{{X: r, Y: r, Z: 1}, {X: -r, Y: r, Z: 1}, {X: -r, Y: -r, Z: 1}, {X: r, Y: -r, Z: 1}}}
	l.bounds = []Vec{{X: 1, Z: r}, {X: -1, Z: r}, {Y: 1, Z: r}, {Y: -1, Z: r}}
}

// tileOctants covers the sphere but for an angle round the back of a frame. If that is 0, it covers only the front.
func (l *Lens) tileOctants(frame draw.Frame, gap float64) {
	for _, q := range [4][2]Vec{{{X: 1}, {Y: 1}}, {{Y: 1}, {X: -1}}, {{X: -1}, {Y: -1}}, {{Y: -1}, {X: 1}}} {
		l.tiles = append(l.tiles, []Vec{q[0], q[1], {Z: 1}})
		if back := (Vec{Z: -1}); gap > 0 {
			l.tiles = append(l.tiles, []Vec{q[1], q[0], back.Add(q[0].Scale(gap)), back.Add(q[1].Scale(gap))})
		}
	}
	for _, tile := range l.tiles {
		for i, corner := range tile {
			p := frame.World(corner)
			tile[i] = Vec{X: p.X / l.root, Y: p.Y / l.root, Z: p.Z}
		}
	}
}

// over returns z/(1 + lean·w). Where that is infinite it is only very far.
func over(z draw.XY, lean complex128, w draw.XY) draw.XY {
	if lean == 0 {
		return z
	}
	under := 1 + lean*complex(w.X, w.Y)
	if under == 0 {
		under = 0x1p-60
	}
	re, im := real(under), imag(under)
	k := 1 / (re*re + im*im)
	return draw.XY{X: k * (z.X*re + z.Y*im), Y: k * (z.Y*re - z.X*im)}
}

// Lift returns the point of the surface that belongs to one of the plane.
func (l *Lens) Lift(z draw.XY) Vec {
	z = over(z, l.lean, z)
	bend := l.curvature*z.X*z.X/4 + l.curvature*z.Y*z.Y/4
	// Rounding may put a point on the rim.
	k := 1 / max(1+bend, 0x1p-60)
	return Vec{X: k * z.X, Y: k * z.Y, Z: k * (1 - bend)}
}

// Bisector returns the normal of the points that are nearer to a than to b, given also the step from a to b.
func (l *Lens) Bisector(a, b, step draw.XY) Vec {
	a, b, step = over(a, l.lean, a), over(b, l.lean, b), over(over(step, l.lean, a), l.lean, b)
	// The one nearer the origin has the more digits.
	sign := 1.0
	if b.Dot(b) < a.Dot(a) {
		a, step, sign = b, draw.XY{X: -step.X, Y: -step.Y}, -1
	}
	// Only the step's direction and the midpoint matter, so close points keep their digits.
	size := max(math.Abs(step.X), math.Abs(step.Y))
	along, middle := draw.XY{X: step.X / size, Y: step.Y / size}, draw.XY{X: a.X + step.X/2, Y: a.Y + step.Y/2}
	offset := along.Dot(middle)
	weight, lean := 1+l.curvature*a.X*a.X/4+l.curvature*a.Y*a.Y/4, l.curvature*offset/2
	return Vec{X: lean*a.X - weight*along.X, Y: lean*a.Y - weight*along.Y, Z: offset}.Scale(sign)
}

// length returns the factor by which a vector is larger than its point.
func (l *Lens) length(p Vec) float64 {
	if square := p.Z*p.Z + l.curvature*p.X*p.X + l.curvature*p.Y*p.Y; square > 0 {
		return math.Sqrt(square)
	}
	return 0
}

// height returns that of a point over the origin, in space. A sphere hangs below it, and a hyperboloid rises.
func (l *Lens) height(p Vec) float64 {
	if p.Z < 0 {
		return (p.Z - 1) / l.root
	}
	return -math.Copysign(l.root, l.curvature) * (p.X*p.X + p.Y*p.Y) / (1 + p.Z)
}

// Pixel returns where a point is drawn.
func (l *Lens) Pixel(p Vec) draw.XY {
	length := l.length(p)
	if l.solid != nil {
		p = p.Scale(1 / length)
		return l.solid.Pixel(Vec{X: p.X, Y: p.Y, Z: l.height(p)})
	}
	k := 2 / (length + p.Z)
	if p.Z < 0 {
		// Behind the sphere that sum cancels, and its conjugate does not.
		k = 2 * (length - p.Z) / (l.curvature*p.X*p.X + l.curvature*p.Y*p.Y + 1e-200)
	}
	z := draw.XY{X: k * p.X, Y: k * p.Y}
	return l.FlatPixel(over(z, -l.lean, z))
}

// FlatPixel returns where the flat view draws a point of the plane.
func (l *Lens) FlatPixel(z draw.XY) draw.XY {
	return draw.XY{X: l.size.X/2 + l.Scale*(z.X-l.middle.X), Y: l.size.Y/2 - l.Scale*(z.Y-l.middle.Y)}
}

// Under returns the point of the plane that is drawn at a pixel, and whether that is on the surface.
func (l *Lens) Under(pixel draw.XY) (z draw.XY, isOnIt bool) {
	if l.solid == nil {
		z = draw.XY{X: l.middle.X + (pixel.X-l.size.X/2)/l.Scale, Y: l.middle.Y - (pixel.Y-l.size.Y/2)/l.Scale}
		about := over(z, l.lean, z)
		return z, l.curvature >= 0 || l.curvature*about.Dot(about) > -4
	}
	// In space the surface is 2h + √|κ|·(h² ± (X² + Y²)) = 0. The ray from the eye enters it where that grows towards the eye.
	from, eye, lean := l.solid.Point(pixel), l.solid.Frame[2], math.Copysign(l.root, l.curvature)
	product := func(p, q Vec) float64 { return l.root*p.Z*q.Z + lean*(p.X*q.X+p.Y*q.Y) }
	slope, value := product(from, eye)+eye.Z, product(from, from)+2*from.Z
	rise := math.Sqrt(slope*slope - product(eye, eye)*value)
	along := -value / (slope + rise)
	if slope < 0 {
		along = (rise - slope) / product(eye, eye)
	}
	p := from.Add(eye.Scale(along))
	p.Z = 1 + l.root*p.Z
	return draw.XY{X: 2 * p.X / (1 + p.Z), Y: 2 * p.Y / (1 + p.Z)}, rise >= 0 && l.IsWithinCut(p)
}

// IsWithinCut reports whether a point is on the part of an endless surface that is drawn.
func (l *Lens) IsWithinCut(p Vec) bool {
	return !l.isCut || p.Z*l.sine >= math.Sqrt(p.X*p.X+p.Y*p.Y)*l.cosine
}

// Shows reports whether a point is on the part of the surface that the eye sees.
func (l *Lens) Shows(p Vec) bool {
	return l.solid == nil || (l.IsWithinCut(p) && p.Dot(l.facing) >= 0)
}

// Window returns a disc of the plane that holds all that is shown.
func (l *Lens) Window() (centre draw.XY, radius float64) {
	switch {
	case l.solid == nil:
		return l.middle, l.reach
	case l.isCut:
		return centre, 2 * l.sine / (1 + l.cosine)
	}
	return centre, math.Inf(1)
}
