package draw

import (
	"math"

	"emptycircle/predicates"
)

// Vec is a vector of space. In the frame of a view, X is right, Y up and Z towards the eye.
type Vec = predicates.Vec

// Frame is a rotation: the directions that become X, Y and Z.
type Frame [3]Vec

// Facing returns the frame that looks down at a direction, with north up but for a turn.
func Facing(centre Vec, turn float64) Frame {
	east := Vec{Y: 1}
	if centre.X != 0 || centre.Y != 0 {
		east = Vec{X: -centre.Y, Y: centre.X}.Unit()
	}
	north := centre.Cross(east)
	sin, cos := math.Sincos(turn)
	return Frame{east.Scale(cos).Sub(north.Scale(sin)), east.Scale(sin).Add(north.Scale(cos)), centre}
}

// See returns a vector in the frame.
func (f *Frame) See(p Vec) Vec { return Vec{X: f[0].Dot(p), Y: f[1].Dot(p), Z: f[2].Dot(p)} }

// World undoes See.
func (f *Frame) World(p Vec) Vec { return f[0].Scale(p.X).Add(f[1].Scale(p.Y)).Add(f[2].Scale(p.Z)) }

type projection uint8

const (
	orthographic projection = iota
	stereographic
	// hammer is Hammer's equal-area map, cut along X = 0 behind the middle.
	hammer
)

// Globe shows the sphere in a projection. Its methods take unit vectors in its Frame.
type Globe struct {
	Frame
	projection   projection
	origin, size XY
	// Scale is the number of pixels to a radian in the middle.
	Scale float64
}

// globeScale returns the Scale at zoom 1.
func globeScale(o Options) float64 {
	switch o.View {
	case "map":
		return 0.48 * min(o.Width/2, o.Height) / math.Sqrt2
	case "stereographic":
		return 0.19 * min(o.Width, o.Height)
	}
	return 0.48 * min(o.Width, o.Height)
}

// GlobeZoom returns the zoom at which a view is as large as the globe at another.
func GlobeZoom(o Options, zoom float64) float64 {
	return zoom * 0.48 * min(o.Width, o.Height) / globeScale(o)
}

// NewGlobe returns the lens for resolved options with a camera, whose centre is given as a direction.
func NewGlobe(o Options, centre Vec) *Globe {
	g := &Globe{Frame: Facing(centre, o.Camera.Turn), size: XY{o.Width, o.Height}, origin: XY{o.Width / 2, o.Height / 2}}
	g.Scale = o.Camera.Zoom * globeScale(o)
	switch o.View {
	case "stereographic":
		g.projection = stereographic
	case "map":
		// The centre's meridian is the middle one, and the map slides up or down as far as it has room.
		east := Facing(centre, 0)[0]
		g.projection, g.Frame = hammer, Frame{east, {Z: 1}, {X: east.Y, Y: -east.X}}
		room := max(math.Sqrt2*g.Scale-0.4*o.Height, 0)
		g.origin.Y += min(max(g.origin.Y-g.Pixel(g.See(centre)).Y, -room), room)
	}
	return g
}

// Pixel returns where a point is drawn.
func (g *Globe) Pixel(p Vec) XY {
	x, y := p.X, p.Y
	switch g.projection {
	case stereographic:
		// 1 + Z cancels behind, and its conjugate does not.
		k := 2 / (1 + p.Z)
		if p.Z < 0 {
			k = 2 * (1 - p.Z) / (x*x + y*y + 1e-30)
		}
		x, y = k*x, k*y
	case hammer:
		// These are the cosine of the latitude times the cosine and sine of half the longitude.
		width := math.Sqrt(x*x + p.Z*p.Z)
		cos := math.Sqrt(width * (width + math.Abs(p.Z)) / 2)
		sin := width * math.Abs(x) / (2*cos + 1e-300)
		if p.Z < 0 {
			sin, cos = cos, sin
		}
		k := math.Sqrt(2 / (1 + cos))
		x, y = math.Copysign(2*k*sin, x), k*y
	case orthographic:
	}
	return XY{g.origin.X + g.Scale*x, g.origin.Y - g.Scale*y}
}

// Point returns what is drawn at a pixel or, if that is off the sphere, a point on its outline.
func (g *Globe) Point(pixel XY) (p Vec, inside bool) {
	x, y := (pixel.X-g.origin.X)/g.Scale, (g.origin.Y-pixel.Y)/g.Scale
	switch g.projection {
	case stereographic:
		return Vec{X: x, Y: y, Z: 1 - (x*x+y*y)/4}.Unit(), true
	case hammer:
		out := x*x/8 + y*y/2
		if out > 1 {
			x, y = x/math.Sqrt(out), y/math.Sqrt(out)
		}
		z := math.Sqrt(1 - x*x/16 - y*y/4)
		sin, cos := z*x/2, 2*z*z-1
		return Vec{X: 2 * sin * cos, Y: z * y * math.Hypot(sin, cos), Z: cos*cos - sin*sin}.Add(Vec{Y: y * 1e-300}).Unit(), out <= 1
	default:
		return Vec{X: x, Y: y, Z: math.Sqrt(max(1-x*x-y*y, 0))}.Unit(), x*x+y*y <= 1
	}
}

// Shows reports whether a point is on the side that is drawn.
func (g *Globe) Shows(p Vec) bool { return g.projection != orthographic || p.Z >= 0 }

// Window returns the middle of the picture, and a chord from there that reaches all it shows.
func (g *Globe) Window() (middle Vec, chord float64) {
	middle, _ = g.Point(XY{g.size.X / 2, g.size.Y / 2})
	corner, _ := g.Point(XY{-margin, -margin})
	if g.projection == hammer {
		// The map shrinks no length by as much as this.
		return middle, 2.5 * (g.size.Length()/2 + margin) / g.Scale
	}
	return middle, corner.Sub(middle).Length()
}

// Drag returns the centre after a gesture, and changes the camera's zoom and turn.
func (g *Globe) Drag(o Options, gesture Gesture, camera *Camera) Vec {
	held, inside := g.Point(gesture.From)
	held, camera.Zoom = g.World(held), ClampZoom(camera.Zoom*gesture.Scale)
	o.Camera = camera
	middle, _ := g.Window()
	centre := g.World(middle)
	lon, lat := centre.Degrees()
	if _, stays := NewGlobe(o, centre).Point(gesture.To); !inside || !stays {
		// Off the sphere there is nothing to hold, so the pixels count as degrees.
		step, k := gesture.To.Sub(gesture.From), 180/math.Pi/g.Scale
		sin, cos := math.Sincos(camera.Turn)
		return predicates.FromDegrees(lon-k*(cos*step.X-sin*step.Y), min(max(lat+k*(sin*step.X+cos*step.Y), -89.999), 89.999))
	}
	// North stays up for as long as that can be done smoothly.
	for round := 0; g.projection == hammer || (camera.Turn == 0 && math.Abs(lat) < 75); round++ {
		next := NewGlobe(o, predicates.FromDegrees(lon, lat))
		under, _ := next.Point(gesture.To)
		if next.Pixel(next.See(held)).Sub(gesture.To).Length() < 0.05 || (round == 30 && g.projection == hammer) {
			return predicates.FromDegrees(lon, lat)
		}
		if round == 30 {
			break
		}
		toLon, toLat := next.World(under).Degrees()
		heldLon, heldLat := held.Degrees()
		lon, lat = lon+math.Remainder(heldLon-toLon, 360), min(max(lat+heldLat-toLat, -89.999), 89.999)
	}
	to, _ := NewGlobe(o, centre).Point(gesture.To)
	to = g.World(to)
	// Two reflections make the least rotation that takes to to held.
	rotate := func(p Vec) Vec {
		half := to.Add(held).Unit()
		p = p.Sub(to.Scale(2 * to.Dot(p)))
		return p.Sub(half.Scale(2 * half.Dot(p)))
	}
	if to.Dot(held) < -0.99 {
		return centre
	}
	centre = rotate(centre).Unit()
	upright := Facing(centre, 0)
	right := upright.See(rotate(g.Frame[0]))
	camera.Turn = -math.Atan2(right.Y, right.X)
	return centre
}
