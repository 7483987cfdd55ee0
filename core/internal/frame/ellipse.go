package frame

// The circle through three points, in a plane or in space, and its picture.

import (
	"math"

	"emptycircle/core/draw"
)

// Ellipse is the picture of a circle or an ellipse in space: the pixels Centre + U·cos + V·sin. The zero value is none.
type Ellipse struct{ Centre, U, V draw.XY }

// Projected returns the ellipse that an affine projection makes of middle + u·cos + v·sin.
func Projected(project func(draw.Vec) draw.XY, middle, u, v draw.Vec) Ellipse {
	centre := project(middle)
	return Ellipse{centre, project(middle.Add(u)).Sub(centre), project(middle.Add(v)).Sub(centre)}
}

// CircleInSpace returns the one through three points, as its centre and two perpendicular radii.
func CircleInSpace(a, b, c draw.Vec) (middle, u, v draw.Vec) {
	p, q := b.Sub(a), c.Sub(a)
	normal := p.Cross(q)
	u = q.Scale(p.Dot(p)).Sub(p.Scale(q.Dot(q))).Cross(normal).Scale(0.5 / normal.Dot(normal))
	middle, normal = a.Add(u), normal.Unit()
	// Level radii give a sheet level edges.
	level := draw.Facing(normal, 0)
	return middle, level[0].Scale(u.Length()), level[1].Scale(u.Length())
}

func (e Ellipse) at(cos, sin float64) draw.XY {
	return draw.XY{X: e.Centre.X + cos*e.U.X + sin*e.V.X, Y: e.Centre.Y + cos*e.U.Y + sin*e.V.Y}
}

// isDrawable is false of what three points on a line give.
func (e Ellipse) isDrawable() bool {
	size := e.U.Length() + e.V.Length()
	return size > 0 && size+e.Centre.Length() < 1e9
}

// Draw outlines it, clockwise in the picture.
func (e Ellipse) Draw(path *draw.Path) {
	if !e.isDrawable() {
		return
	}
	turn := math.Copysign(1, e.U.Cross(e.V))
	path.Loop(draw.Curve{At: func(angle float64) draw.XY { return e.at(math.Cos(angle), turn*math.Sin(angle)) }})
}

// CircleThrough returns the Euclidean one through three points of a plane, in any order, unless they are nearly on a line.
func CircleThrough(a, b, c draw.XY) (centre draw.XY, radius float64, isSure bool) {
	if b.Sub(a).Cross(c.Sub(a)) < 0 {
		a, b = b, a
	}
	return Circumcircle(a, b, c)
}

// DrawThrough draws that circle through three pixels.
func DrawThrough(path *draw.Path, a, b, c draw.XY) {
	if centre, radius, isSure := CircleThrough(a, b, c); isSure {
		path.Loop(PixelCircle(centre, radius))
	}
}
