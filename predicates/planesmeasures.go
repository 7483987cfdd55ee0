package predicates

import "math"

// What follows is in space as it is, with the angle or the gap.

// Place returns where a point is, rounded.
func (p *Planes) Place(v Index) Vec {
	switch q := p.Points[v]; {
	case p.Of[v] == 0:
		return Vec{q.X, q.Y, 0}
	case p.Gap != 0:
		return Vec{q.X, q.Y, p.Gap}
	default:
		return Vec{q.X, q.Y * p.Cos, q.Y * p.Sin}
	}
}

func (p *Planes) exactPlace(r Ring, v Index) exactVec {
	if q := p.Points[v]; p.Of[v] == 1 && p.Gap == 0 {
		y := r.Float(q.Y)
		return exactVec{r.Float(q.X), r.Mul(y, r.Float(p.Cos)), r.Mul(y, r.Float(p.Sin))}
	}
	return p.Place(v).exact(r)
}

func (a exactVec) sub(r Ring, b exactVec) exactVec {
	return exactVec{r.Sub(a[0], b[0]), r.Sub(a[1], b[1]), r.Sub(a[2], b[2])}
}

// step returns the way from b to a, within 4u of its length.
func (p *Planes) step(a, b Index) Vec {
	s, t := p.Points[a], p.Points[b]
	switch {
	case p.Gap != 0 || p.Of[a]+p.Of[b] == 0:
		return p.Place(a).Sub(p.Place(b))
	case p.Of[a] == p.Of[b]:
		return Vec{s.X - t.X, (s.Y - t.Y) * p.Cos, (s.Y - t.Y) * p.Sin}
	case p.Of[a] == 0:
		return p.step(b, a).Scale(-1)
	}
	y, low := twoProduct(s.Y, p.Cos)
	return Vec{s.X - t.X, y - t.Y + low, s.Y * p.Sin}
}

// Spread returns a squared distance within spreadError of itself, or NaN.
func (p *Planes) Spread(a, b Index) float64 {
	step := p.step(a, b)
	return inRange(step.Dot(step))
}

func (p *Planes) exactSpread(r Ring, a Index, to exactVec) Num {
	step := p.exactPlace(r, a).sub(r, to)
	return step.dot(r, step)
}

// Distance returns that between two points.
func (p *Planes) Distance(a, b Index) (distance float64) {
	if distance = math.Sqrt(p.Spread(a, b)); math.IsNaN(distance) {
		p.Run(func(r Ring) { distance = r.Round(p.exactSpread(r, a, p.exactPlace(r, b))).Sqrt().Float() })
	}
	return distance
}

// CompareDistances returns the sign of d(a, b) − d(c, d).
func (p *Planes) CompareDistances(a, b, c, d Index) int {
	return p.Sign(func(r Ring) Num {
		return r.Sub(p.exactSpread(r, a, p.exactPlace(r, b)), p.exactSpread(r, c, p.exactPlace(r, d)))
	})
}

// DistanceTo returns the distance from a point to a place, within 2^-40 of itself.
func (p *Planes) DistanceTo(v Index, to Vec) (distance float64) {
	step, size := p.Place(v).Sub(to), p.Points[v].Y
	if spread := inRange(step.Dot(step)); spread > 0x1p-22*size*size {
		return math.Sqrt(spread)
	}
	p.Run(func(r Ring) { distance = r.Round(p.exactSpread(r, v, to.exact(r))).Sqrt().Float() })
	return distance
}

// CompareDistancesTo returns the sign of d(a, to) − d(b, to).
func (p *Planes) CompareDistancesTo(a, b Index, to Vec) int {
	s, t := p.DistanceTo(a, to), p.DistanceTo(b, to)
	if sign := beyond(s-t, 0x1p-39*(s+t)+underflowSlack); sign != 0 {
		return sign
	}
	return p.Sign(func(r Ring) Num { return r.Sub(p.exactSpread(r, a, to.exact(r)), p.exactSpread(r, b, to.exact(r))) })
}

// OrientTo is Orient for a place in space.
func (p *Planes) OrientTo(a, b, c Index, to Vec) int {
	u, v, w := p.step(a, c), p.step(b, c), to.Sub(p.Place(c))
	size := u.Length() * v.Length() * (w.Length() + math.Abs(p.Points[c].Y))
	if sign := beyond(u.Cross(v).Dot(w), 32*unit*size+0x1p-400); sign != 0 && !p.Wild && p.Gap+to.largest() < WildSize {
		return sign
	}
	return p.Sign(func(r Ring) Num {
		o := p.exactPlace(r, c)
		return p.exactPlace(r, a).sub(r, o).cross(r, p.exactPlace(r, b).sub(r, o)).dot(r, to.exact(r).sub(r, o))
	})
}

// Holds reports whether a place is on the segment between two points, which may be one.
func (p *Planes) Holds(a, b Index, to Vec) (holds bool) {
	p.Run(func(r Ring) {
		u, v := p.exactPlace(r, a).sub(r, to.exact(r)), p.exactPlace(r, b).sub(r, to.exact(r))
		holds = u.cross(r, v).isZero(r) && r.Sign(u.dot(r, v)) <= 0
	})
	return holds
}

// Circumsphere returns the centre and the radius of the sphere through a tetrahedron.
func (p *Planes) Circumsphere(t [4]Index) (centre Vec, radius float64) {
	// Along a path that changes plane only once, the bisectors are well apart.
	var path [4]Index
	first, last := 0, 3
	for _, v := range t {
		if p.Of[v] == 0 {
			path[first], first = v, first+1
		} else {
			path[last], last = v, last-1
		}
	}
	var normals [3]Vec
	var offsets [3]float64
	var from Vec
	for i := range normals {
		to := p.step(path[i+1], path[0])
		normals[i] = p.step(path[i+1], path[i]).Unit()
		offsets[i], from = normals[i].Dot(from.Add(to))/2, to
	}
	yz, zx, xy := normals[1].Cross(normals[2]), normals[2].Cross(normals[0]), normals[0].Cross(normals[1])
	det := yz.Dot(normals[0])
	centre = yz.Scale(offsets[0]).Add(zx.Scale(offsets[1])).Add(xy.Scale(offsets[2])).Scale(1 / det)
	// No edge is longer than the diameter, so the error is some 64u/det of the radius.
	if spread := inRange(centre.Dot(centre)); spread > 0 && math.Abs(det) > 0x1p-15 {
		return centre.Add(p.Place(path[0])), math.Sqrt(spread)
	}
	p.Run(func(r Ring) {
		o := p.exactPlace(r, path[0])
		a, b, c := p.exactPlace(r, path[1]).sub(r, o), p.exactPlace(r, path[2]).sub(r, o), p.exactPlace(r, path[3]).sub(r, o)
		bc := b.cross(r, c)
		det := twice(r, a.dot(r, bc))
		sum := bc.scale(r, a.dot(r, a)).add(r, c.cross(r, a).scale(r, b.dot(r, b))).add(r, a.cross(r, b).scale(r, c.dot(r, c)))
		_, length := sum.round(r)
		sum = sum.add(r, o.scale(r, det))
		coordinate := func(k int) float64 { return r.Round(sum[k]).Div(r.Round(det)).Float() }
		centre, radius = Vec{coordinate(0), coordinate(1), coordinate(2)}, length.Div(r.Round(det).abs()).Float()
	})
	return centre, radius
}

// Closest implements mesh.Metric, for distances within one plane.
func (p *Plane) Closest(q, best Index, rivals []Index) (_ Index, tied bool) {
	for _, rival := range rivals {
		sign := CompareSpreads(p.spread(q, rival), p.spread(q, best))
		if sign == 0 {
			sign = p.Sign(func(r Ring) Num { return r.Sub(p.gap(r, q, rival), p.gap(r, q, best)) })
		}
		if tied = tied || sign == 0; sign < 0 {
			best = rival
		}
	}
	return best, tied
}

func (p *Plane) spread(a, b Index) float64 {
	dx, dy := p.Points[a].X-p.Points[b].X, p.Points[a].Y-p.Points[b].Y
	return inRange(p.Stretch*dx*dx + dy*dy)
}
