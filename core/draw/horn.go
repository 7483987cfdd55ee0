package draw

import "math"

// horn wraps a flat picture of the half-plane onto the pseudosphere, whose point at
// (u, v) is 1/v from the axis. The surface is cut open along its seam and spread to half a turn,
// which stretches nothing: a diagram is not the surface's own across the seam, and this way all of it shows.
type horn struct {
	// flat is the size of the picture that is wrapped, and size that of the result.
	flat, size XY
	// scale is the radius of the horn's mouth, in pixels.
	scale float64
}

const (
	// hornTop is the v at which the horn is cut off.
	hornTop = 14
	// The horn is tipped by an angle with this sine and cosine.
	tipSin, tipCos = 0.39, 0.92
)

func newHorn(width, height float64) *horn {
	scale := min(width/2.1, height/2.7)
	return &horn{XY{math.Pi * scale, (hornTop - 1) * scale}, XY{width, height}, scale}
}

// rise returns how high a point is drawn, given its distance from the axis and how much of that is towards the eye.
func rise(radius, forwards float64) float64 {
	return tipCos*(math.Acosh(1/radius)-math.Sqrt(1-radius*radius)) - tipSin*forwards - 0.88
}

func (h *horn) holds(p XY) bool { return p.X >= 0 && p.X <= h.flat.X && p.Y >= 0 && p.Y <= h.flat.Y }

func (h *horn) wrap(p XY) XY {
	sin, cos := math.Sincos(math.Pi * (min(max(p.X/h.flat.X, 0), 1) - 0.5))
	radius := 1 / (hornTop - min(max(p.Y/h.scale, 0), hornTop-1))
	return XY{h.size.X/2 + h.scale*radius*sin, h.size.Y/2 - h.scale*rise(radius, radius*cos)}
}

func (h *horn) unwrap(pixel XY) (p XY, inside bool) {
	x, y := (pixel.X-h.size.X/2)/h.scale, (h.size.Y/2-pixel.Y)/h.scale
	least := min(max(math.Abs(x), 1.0/hornTop), 1)
	low, high := least, 1.0
	for range 44 {
		if radius := (low + high) / 2; rise(radius, math.Sqrt(max(radius*radius-x*x, 0))) > y {
			low = radius
		} else {
			high = radius
		}
	}
	return XY{h.flat.X * (0.5 + math.Asin(min(max(x/low, -1), 1))/math.Pi), (hornTop - 1/low) * h.scale}, low > least && high < 1
}

// line draws the image of a segment of the flat picture, after its first point.
func (h *horn) line(path *Path, a, b XY, depth int) {
	middle := XY{(a.X + b.X) / 2, (a.Y + b.Y) / 2}
	from, to, between := h.wrap(a), h.wrap(b), h.wrap(middle)
	if depth < 12 && (XY{(from.X+to.X)/2 - between.X, (from.Y+to.Y)/2 - between.Y}.Length() > path.flatness() || math.Abs(a.X-b.X) > h.scale/2) {
		h.line(path, a, middle, depth+1)
		h.line(path, middle, b, depth+1)
		return
	}
	path.record(lineTo, b, 0)
}

// Unwrap turns a pixel of the picture into one of the flat picture that a lens works in, and reports whether it is on it.
func (l *Lens) Unwrap(pixel XY) (XY, bool) {
	if l.horn == nil {
		return pixel, true
	}
	return l.horn.unwrap(pixel)
}

// Wrap undoes Unwrap.
func (l *Lens) Wrap(pixel XY) XY {
	if l.horn == nil {
		return pixel
	}
	return l.horn.wrap(pixel)
}
