package predicates

// The centroid of a cell: the mean of its points on the sphere, the plane or the hyperboloid, brought back to that surface.
// By the divergence theorem their integral is half the sum of the sides' unit normals, each times the side's length.

import "math"

// Centroid returns that of a cell of order 1, in the frame of its site. The cell must have no cusp.
func (c *Cells) Centroid(sides []Bisector) Vec {
	curvature := c.Table.curvature()
	c.chart(sides)
	if _, isSure := c.chartArea(); isSure && c.isSmall(curvature) {
		return c.smallCentroid(curvature)
	}
	corners := make([]Vec, len(sides))
	for i := 0; i < len(sides) && len(sides) > 1; i++ {
		before := sides[(i+len(sides)-1)%len(sides)]
		corners[i] = c.Table.corner(before.Inner, before.Outer, sides[i].Outer)
	}
	// In a unit of the cell's own size, no power of a length leaves the floats.
	size := 0.0
	for _, p := range corners {
		size = max(size, math.Abs(p.X/p.Z), math.Abs(p.Y/p.Z))
	}
	scale := unitScale(size)
	for i, p := range corners {
		c.corners[i] = chartPoint{x: p.X / p.Z * scale, y: p.Y / p.Z * scale, secant: 1 / p.Z}
	}
	if scaled := curvature / scale / scale; c.isSmall(scaled) {
		centroid := c.smallCentroid(scaled)
		return Vec{centroid.X / scale, centroid.Y / scale, centroid.Z}
	}
	return c.largeCentroid(sides, corners)
}

// isSmall reports whether every corner is in front of the anchor, at a distance r in the chart with |κ|r² < 1/4.
func (c *Cells) isSmall(curvature float64) bool {
	for _, p := range c.corners {
		if !(math.Abs(curvature)*(p.x*p.x+p.y*p.y) < 0.25 && p.secant > 0) {
			return false
		}
	}
	return true
}

// smallCentroid leaves out what cancels between the normals: the sides in the chart, which add up to nothing.
// All that remains has the factor κ, which is divided out, so that it holds in the flat plane too.
func (c *Cells) smallCentroid(curvature float64) Vec {
	var sum Vec
	p := &c.corners[len(c.corners)-1]
	for i := range c.corners {
		q := &c.corners[i]
		dx, dy, volume, secants := q.x-p.x, q.y-p.y, p.x*q.y-p.y*q.x, p.secant*q.secant
		// The side's length is its sine times 1 + κ·longer, and 1/secants is 1 − κ·lower.
		sine := (dx*dx + dy*dy + curvature*volume*volume) / (secants * secants)
		longer := sine * arcSurplus(curvature*sine)
		pp, qq := p.x*p.x+p.y*p.y, q.x*q.x+q.y*q.y
		lower := (pp + qq + curvature*pp*qq) / (secants * (1 + secants))
		share := longer/secants - lower
		sum = Vec{sum.X - dy*share, sum.Y + dx*share, sum.Z + volume*(1+curvature*share)}
		p = q
	}
	return normalised(sum, curvature)
}

// arcSurplus returns (asin √x / √x − 1)/x, and the same with asinh for a negative x.
func arcSurplus(x float64) float64 {
	root := math.Sqrt(math.Abs(x))
	switch {
	case root < 0x1p-5:
		// The term left out is below 2^-45.
		return 1./6 + x*(3./40+x*(15./336+x*(105./3456)))
	case x < 0:
		return (math.Asinh(root)/root - 1) / x
	}
	return (math.Asin(root)/root - 1) / x
}

// largeCentroid works at curvature 1 or −1.
func (c *Cells) largeCentroid(sides []Bisector, corners []Vec) Vec {
	curvature := c.Table.curvature()
	root, sign := math.Sqrt(math.Abs(curvature)), math.Copysign(1, curvature)
	onUnitSphere := func(p Vec) Vec { return Vec{root * p.X, root * p.Y, p.Z} }
	var sum Vec
	for i, side := range sides {
		before, after := (i+len(sides)-1)%len(sides), (i+1)%len(sides)
		length := 2 * math.Pi
		switch {
		case curvature < 0:
			half := c.Table.(saddle).halfSide
			length = root * (half(side.Inner, side.Outer, sides[before].Outer) + half(side.Inner, side.Outer, sides[after].Outer))
		case len(sides) > 1:
			length = onUnitSphere(corners[i]).Angle(onUnitSphere(corners[after]))
		}
		seen := c.Table.outwards(side.Inner, side.Outer)
		sum = sum.Add(Vec{-sign * seen.X, -sign * seen.Y, root * seen.Z}.Scale(length))
	}
	sum = normalised(sum.Unit(), sign)
	return Vec{sum.X / root, sum.Y / root, sum.Z}
}

// normalised returns the multiple of a vector that lies on the surface.
func normalised(p Vec, curvature float64) Vec {
	x, y := p.X/p.Z, p.Y/p.Z
	cosine := 1 / math.Sqrt(1+curvature*(x*x+y*y))
	return Vec{x * cosine, y * cosine, cosine}
}
