package shape

import "math"

// FindSphere returns the centre of a sphere that nearly all of some points lie on, and whether there is one.
func FindSphere(points []Vec) (centre Vec, found bool) {
	// Any four lie on one.
	const fewest = 8
	if len(points) < fewest {
		return Vec{}, false
	}
	centre = fitSphere(points)
	radius := 0.0
	for _, p := range points {
		radius += p.Sub(centre).Length() / float64(len(points))
	}
	// A sphere that is large enough fits any patch of a plane, so it must fit far better than a plane does.
	plane := fit(points, Vec{Z: 1})
	var offSphere, offPlane float64
	near := 0
	for _, p := range points {
		off := math.Abs(p.Sub(centre).Length() - radius)
		offSphere, offPlane = offSphere+off, offPlane+math.Abs(plane.height(p))
		if off < radius/100 {
			near++
		}
	}
	return centre, 10*near >= 9*len(points) && 20*offSphere < offPlane && offPlane > 1e-6*radius*float64(len(points))
}

// fitSphere solves |p|² = 2c·p + k by least squares. Measured from the centroid, k drops out.
func fitSphere(points []Vec) Vec {
	middle := centroid(points)
	var x, y, z, right Vec
	for _, p := range points {
		p = p.Sub(middle)
		x, y, z = x.Add(p.Scale(p.X)), y.Add(p.Scale(p.Y)), z.Add(p.Scale(p.Z))
		right = right.Add(p.Scale(p.Dot(p) / 2))
	}
	// Cramer's rule.
	offset := Vec{X: right.Dot(y.Cross(z)), Y: x.Dot(right.Cross(z)), Z: x.Dot(y.Cross(right))}
	return middle.Add(offset.Scale(1 / x.Dot(y.Cross(z))))
}
