package predicates

// The area of a cell of any order, at any curvature.

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// Cells measures those of one table. A cell is given by its sides, counter-clockwise, and must not reach infinity but in cusps.
type Cells struct {
	Table Uniform
	// corners holds those of the last cell, each before the side of its number.
	corners []chartPoint
}

// line is a bisector in the chart of some anchor: x·X + y·Y = offset.
type line struct {
	x, y, offset float64
	// A point of the true line misses this one by at most slope·(|X| + |Y|) + floor.
	slope, floor float64
}

// set takes the sights of the two sites. The 8u is for the differences and for Cramer's rule.
func (l *line) set(inner, outer Vec, curvature float64) {
	drops := inner.Z + outer.Z
	size := math.Abs(inner.X) + math.Abs(inner.Y) + math.Abs(outer.X) + math.Abs(outer.Y) + math.Sqrt(math.Abs(curvature))*drops
	l.x, l.y, l.offset = outer.X-inner.X, outer.Y-inner.Y, outer.Z-inner.Z
	l.slope, l.floor = (frameError+8*unit)*size, (distanceError+8*unit)*drops
	// Within this range no product of three sizes leaves the floats.
	if !(size > 0x1p-300 && size < 0x1p300) {
		l.slope = math.NaN()
	}
}

// chartPoint is a corner of a cell.
type chartPoint struct {
	x, y float64
	// slack bounds its error, and is NaN if nothing does. The secant is 1/Z.
	slack, secant float64
}

// meet returns the corner at which an outline turns left from one line to the next.
func meet(a, b *line) (p chartPoint) {
	sine := a.x*b.y - a.y*b.x
	p.x, p.y = (a.offset*b.y-a.y*b.offset)/sine, (a.x*b.offset-a.offset*b.x)/sine
	// To miss one line by some amount moves the corner by that, times the other's normal, over the sine.
	// If the errors are under a quarter of the sine, doubling covers those of the sine and the normals themselves.
	size, lengthA, lengthB := math.Abs(p.x)+math.Abs(p.y), math.Abs(a.x)+math.Abs(a.y), math.Abs(b.x)+math.Abs(b.y)
	sineError := a.slope*lengthB + b.slope*lengthA
	p.slack = 2 * (sineError*size + a.floor*lengthB + b.floor*lengthA) / sine
	if !(sine > 4*(sineError+a.slope*b.slope)) {
		p.slack = math.NaN()
	}
	return p
}

// chart finds the corners in floats, in the frame of the first side's inner site.
func (c *Cells) chart(sides []Bisector) {
	anchor, curvature := sides[0].Inner, c.Table.curvature()
	last, previous := Bisector{anchor, anchor}, line{}
	var inner, outer Vec
	var next line
	c.corners = c.corners[:0]
	for i := range len(sides) + 1 {
		// The last side comes first too. From one to the next, nearly always only one site changes.
		side := sides[i-1+len(sides)*bit(i == 0)]
		if side.Inner != last.Inner {
			inner = c.sight(anchor, side.Inner)
		}
		if side.Outer != last.Outer {
			outer = c.sight(anchor, side.Outer)
		}
		next.set(inner, outer, curvature)
		if i > 0 {
			p := meet(&previous, &next)
			p.secant = math.Sqrt(1 + curvature*(p.x*p.x+p.y*p.y))
			c.corners = append(c.corners, p)
		}
		last, previous = side, next
	}
}

func (c *Cells) sight(anchor, v Index) Vec {
	if v == anchor {
		return Vec{}
	}
	return c.Table.sight(anchor, v)
}

// Area returns that of a cell, within Fine of itself. One without sides is the whole surface.
func (c *Cells) Area(sides []Bisector) float64 {
	if len(sides) == 0 {
		return 4 * math.Pi / max(c.Table.curvature(), 0)
	}
	c.chart(sides)
	if area, isSure := c.chartArea(); isSure {
		return area
	}
	if area, isSure := c.angleDefect(sides); isSure {
		return area
	}
	return c.Table.exactArea(sides)
}

// chartArea is the first filter, for cells that are small beside the curvature and neither tiny nor thin beside their sites.
func (c *Cells) chartArea() (area float64, isSure bool) {
	curvature, apex, p := c.Table.curvature(), &c.corners[0], &c.corners[len(c.corners)-1]
	// swept bounds the area in the chart that the sides pass over as the corners move to their true places.
	swept, leastSecant := 0.0, 1.0
	for i := range c.corners {
		q := &c.corners[i]
		slack := p.slack + q.slack
		swept += slack * (math.Abs(q.x-p.x) + math.Abs(q.y-p.y) + slack)
		if !(q.secant >= leastSecant) {
			leastSecant = q.secant
		}
		if i > 1 {
			volume := (p.x-apex.x)*(q.y-apex.y) - (p.y-apex.y)*(q.x-apex.x)
			cosines := apex.secant*(p.secant*q.secant+1+curvature*(p.x*q.x+p.y*q.y)) +
				p.secant*(1+curvature*(q.x*apex.x+q.y*apex.y)) + q.secant*(1+curvature*(p.x*apex.x+p.y*apex.y))
			area += triangleArea(volume, cosines, curvature)
		}
		p = q
	}
	// A piece of the chart stands for that much of the surface, over the cube of the secant.
	return area, swept < float64(Fine)*area*leastSecant*leastSecant*leastSecant
}

// triangleArea is Van Oosterom and Strackee's formula: tan(κA/2) = κ·volume/(1 + the three cosines).
func triangleArea(volume, cosines, curvature float64) float64 {
	bend := math.Abs(curvature)
	if bend*math.Abs(volume) <= 0x1p-27*cosines {
		return 2 * volume / cosines
	}
	return 2 * atan2(bend*volume, cosines) / bend
}

// angleDefect is the second filter, for large cells: κ times the area is what the outline lacks of turning once
// round (Gauss and Bonnet). A side's normal is the chord between its sites, so the angles follow from spreads.
func (c *Cells) angleDefect(sides []Bisector) (area float64, isSure bool) {
	spread := func(a, b Index) float64 {
		if a == b {
			return 0
		}
		return c.Table.Spread(a, b)
	}
	curvature, defect, bound, s := c.Table.curvature(), 2*math.Pi, 0.0, sides[len(sides)-1]
	for _, t := range sides {
		across, along := spread(s.Inner, t.Outer)+spread(s.Outer, t.Inner), spread(s.Inner, t.Inner)+spread(s.Outer, t.Outer)
		lengths := 2 * math.Sqrt(spread(s.Inner, s.Outer)) * math.Sqrt(spread(t.Inner, t.Outer))
		cosine := (across - along) / lengths
		// The spreads move the cosine by distanceError of their sum, above the line and again below it, and the rounding by less.
		// That moves the angle by at most twice as much over the sine, for any bound that can pass.
		bound += 6 * distanceError * (across + along) / lengths / math.Sqrt(1-cosine*cosine)
		defect -= math.Acos(cosine)
		s = t
	}
	return defect / curvature, curvature != 0 && bound < float64(Fine)*math.Abs(defect)
}

// quadricForm is a Model with its curvature. Its vectors are (X, Y, Z), where Y and Z lack a factor √Stretch.
type quadricForm struct {
	Model
	curvature float64
}

// normal returns the plane of a bisector in the frame of anchor. Its product with a point on the inner side is positive.
func (f quadricForm) normal(r ring, anchor Index, side Bisector) exactVec {
	p, q := f.lift(r, anchor, side.Inner), f.lift(r, anchor, side.Outer)
	return exactVec{cross(r, p.x, q.x, p.w, q.w), cross(r, p.y, q.y, p.w, q.w), cross(r, q.t, p.t, q.w, p.w)}
}

// product returns ZZ′ + κ(XX′ + YY′).
func (f quadricForm) product(r ring, p, q exactVec) num {
	stretch := r.Float(f.plane().Stretch)
	flat := r.Add(r.Mul(p[0], q[0]), r.Mul(stretch, r.Mul(p[1], q[1])))
	return r.Add(r.Mul(stretch, r.Mul(p[2], q[2])), r.Mul(r.Float(f.curvature), flat))
}

// fanArea adds up the triangles at the first corner, in which nothing cancels. It declines a cell
// of a sphere that has corners a quarter turn apart.
func (f quadricForm) fanArea(sides []Bisector) (area float64, isNarrow bool) {
	if len(sides) < 3 {
		return 0, false
	}
	anchor, bend := sides[0].Inner, exact.Widen(math.Abs(f.curvature))
	f.plane().estimate(func(r ring) {
		area, isNarrow = 0, true
		side := f.normal(r, anchor, sides[len(sides)-1])
		var apex, p exactVec
		var apexLength, pLength, apexAndP wide
		for i := range sides {
			next := f.normal(r, anchor, sides[i])
			q := side.cross(r, next)
			qLength := r.Round(f.product(r, q, q)).Sqrt()
			if i == 0 {
				apex, apexLength = q, qLength
			}
			apexAndQ := r.Round(f.product(r, apex, q))
			if i > 1 {
				pAndQ := r.Round(f.product(r, p, q))
				isNarrow = isNarrow && min(apexAndP.Sign(), apexAndQ.Sign(), pAndQ.Sign()) >= 0
				cosines := apexLength.Mul(pLength.Mul(qLength).Add(pAndQ)).Add(pLength.Mul(apexAndQ)).Add(qLength.Mul(apexAndP))
				area += wideTriangleArea(r.Round(apex.dot(r, p.cross(r, q))).Scale(f.plane().Stretch), cosines, bend)
			}
			side, p, pLength, apexAndP = next, q, qLength, apexAndQ
		}
	})
	return area, isNarrow
}

// wideTriangleArea is triangleArea at any magnitude, for cosines that are not negative.
func wideTriangleArea(volume, cosines, bend wide) float64 {
	if volume.Sign() == 0 {
		return 0
	}
	ratio := volume.Div(cosines)
	if tangent := ratio.Mul(bend).Float(); tangent > 0x1p-27 {
		return 2 * math.Atan(tangent) / bend.Float()
	}
	return 2 * ratio.Float()
}
