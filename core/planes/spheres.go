package planes

// Planes, circles and spheres, for annotations.

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
)

// axes returns the origin of a plane in space, and the direction of its v.
func (vp *view) axes(plane int) (origin, along draw.Vec) {
	s := vp.d.sites
	if plane == 1 && vp.planesCross() {
		return origin, draw.Vec{Y: s.Cos, Z: s.Sin}
	}
	return draw.Vec{Z: float64(plane) * s.Gap}, draw.Vec{Y: 1}
}

func (vp *view) Through(path *draw.Path, a, b, c frame.Point) {
	middle, u, v := frame.CircleInSpace(a, b, c)
	frame.Projected(vp.lens.Pixel, middle, u, v).Draw(path)
}

// Sphere draws the circles in which it cuts the two planes and, in space, its outline.
func (vp *view) Sphere(path *draw.Path, corners [4]mesh.Vertex) {
	if vp.d.sites.Orient(corners[0], corners[1], corners[2], corners[3]) == 0 {
		return
	}
	centre, radius := vp.d.sites.Circumsphere(corners)
	if !vp.isOverlay {
		frame.Projected(vp.lens.Pixel, centre, vp.lens.Frame[0].Scale(radius), vp.lens.Frame[1].Scale(radius)).Draw(path)
	}
	for plane := range 2 {
		origin, along := vp.axes(plane)
		v, height := centre.Sub(origin).Dot(along), centre.Sub(origin).Dot(draw.Vec{X: 1}.Cross(along))
		section := math.Sqrt((radius - height) * (radius + height))
		if vp.isOverlay {
			origin, along = draw.Vec{}, draw.Vec{Y: math.Copysign(1, vp.signs[plane])}
		}
		middle := origin.Add(draw.Vec{X: centre.X}).Add(along.Scale(v))
		frame.Projected(vp.lens.Pixel, middle, draw.Vec{X: section}, along.Scale(section)).Draw(path)
	}
}

// Graticule draws the same sheet of each plane, with room for the sites of both and for a common line.
func (vp *solidView) Graticule(path *draw.Path) {
	var box frame.Box
	for v := range slots.Taken(vp.d.Roster) {
		p := draw.XY(vp.d.sites.Points[v])
		box.Add(p)
		if vp.planesCross() {
			box.Add(draw.XY{X: p.X})
		}
	}
	margin := 0.08 * box.Size().Length()
	for plane := range 2 {
		origin, along := vp.axes(plane)
		at := func(u, v float64) draw.XY { return vp.lens.Pixel(origin.Add(draw.Vec{X: u}).Add(along.Scale(v))) }
		left, right, near, far := box.Low.X-margin, box.High.X+margin, box.Low.Y-margin, box.High.Y+margin
		if vp.planesCross() && box.Low.Y == 0 {
			near = 0
		}
		path.Polygon(at(left, near), at(right, near), at(right, far), at(left, far))
	}
}
