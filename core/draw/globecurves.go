package draw

import (
	"math"
	"slices"
)

// hair keeps a point on the map's cut on one side of it.
const hair = 1e-30

func mix(a, b Vec, t float64) Vec { return a.Scale(1 - t).Add(b.Scale(t)) }

// geodesic draws from the pen, which is at a, to b, along an arc of at most a third of a turn that crosses no cut.
func (g *Globe) geodesic(path *Path, a, b Vec) {
	end, step := g.Pixel(b), b.Sub(a)
	// An arc strays from its chord by an eighth of the chord squared; the map bends it up to four times as much.
	bend := step.Dot(step) * g.Scale / 8
	if g.projection != orthographic {
		bend *= 4 / (1.001 - a.Y*a.Y) / (1.001 + a.Z)
	}
	if bend < path.flatness() && path.inBox(end) && path.inBox(path.at) {
		path.Line(end)
		return
	}
	path.Trace(Curve{Circular: g.projection == stereographic, At: func(t float64) XY { return g.Pixel(mix(a, b, t).Unit()) }}, 0, 1, end)
}

// Midway returns the middle of the arc that runs counter-clockwise round a normal, from a to b.
func Midway(a, b, normal Vec) Vec { return b.Sub(a).Cross(normal).Unit() }

// Join draws the shorter arc from a to b. If they are opposite it takes any.
func (g *Globe) Join(path *Path, a, b Vec) {
	if a.Dot(b) < -0.2 {
		middle := a.Add(b)
		if middle.Length() < 1e-12 {
			middle = a.Cross(Vec{X: 0.3, Y: 0.8, Z: 0.1})
		}
		g.Join(path, a, middle.Unit())
		g.Join(path, middle.Unit(), b)
		return
	}
	switch {
	case g.projection == orthographic && (a.Z < 0 || b.Z < 0):
		if a.Z < 0 {
			a, b = b, a
		}
		if a.Z <= 0 {
			return
		}
		b = mix(a, b, a.Z/(a.Z-b.Z)).Unit()
	case g.projection == hammer && math.Signbit(a.X) != math.Signbit(b.X):
		cut := mix(a, b, (math.Abs(a.X)+hair)/(math.Abs(a.X-b.X)+2*hair)).Unit()
		cut.X = math.Copysign(hair, a.X)
		path.Move(g.Pixel(a))
		g.geodesic(path, a, cut)
		a = cut
		a.X = -cut.X
	}
	path.Continue(g.Pixel(a))
	g.geodesic(path, a, b)
}

// Circle draws the circle at an angle from a centre.
func (g *Globe) Circle(path *Path, centre Vec, radius float64) {
	frame := Facing(centre, 0)
	sin, cos := math.Sincos(radius)
	middle, u, v := centre.Scale(cos), frame[0].Scale(sin), frame[1].Scale(sin)
	at := func(t float64) Vec {
		sin, cos := math.Sincos(t)
		return middle.Add(u.Scale(cos)).Add(v.Scale(sin))
	}
	// Besides the quarters, it is cut where it leaves the visible side or crosses the map's cut.
	axis := Vec{Z: 1}
	if g.projection == hammer {
		axis = Vec{X: 1}
	}
	cuts := []float64{0, math.Pi / 2, math.Pi, 1.5 * math.Pi, 2 * math.Pi}
	if spread := math.Acos(-middle.Dot(axis) / math.Hypot(u.Dot(axis), v.Dot(axis))); spread >= 0 {
		phase := math.Atan2(v.Dot(axis), u.Dot(axis)) + 2*math.Pi
		cuts = append(cuts, math.Mod(phase-spread, 2*math.Pi), math.Mod(phase+spread, 2*math.Pi))
		slices.Sort(cuts)
	}
	for i, from := range cuts[:len(cuts)-1] {
		to := cuts[i+1]
		inner := at((from + to) / 2)
		curve := Curve{Circular: g.projection == stereographic, At: func(t float64) XY {
			p := at(t)
			if g.projection == hammer {
				p.X = math.Copysign(p.X, inner.X)
			}
			return g.Pixel(p)
		}}
		if g.Shows(inner) {
			path.Continue(curve.At(from))
			path.Trace(curve, from, to, curve.At(to))
		}
	}
}

// Outline draws round all of the sphere that the projection shows.
func (g *Globe) Outline(path *Path) {
	radius := [...]XY{orthographic: {1, 1}, stereographic: {1e6, 1e6}, hammer: {2 * math.Sqrt2, math.Sqrt2}}[g.projection]
	path.Loop(Curve{Circular: radius.X == radius.Y, At: func(t float64) XY {
		sin, cos := math.Sincos(t)
		return XY{g.origin.X + g.Scale*radius.X*cos, g.origin.Y - g.Scale*radius.Y*sin}
	}})
}

// Fill outlines a convex region, given its corners, counter-clockwise, and a way to list the
// inward normals of its sides. Only a region that is large or lies across a cut needs those.
func (g *Globe) Fill(path *Path, corners []Vec, normals func() []Vec) {
	small, front, back, left, right := len(corners) > 2, true, true, true, true
	for _, p := range corners {
		small, front, back, left, right = small && p.Dot(corners[0]) > 0.7, front && p.Z > 0, back && p.Z < 0, left && p.X < 0, right && p.X > 0
	}
	switch {
	case small && back && g.projection == orthographic:
	case small && (front || (g.projection != orthographic && (left || right))):
		g.polygon(path, corners)
	default:
		g.fillOctants(path, normals())
	}
}

func (g *Globe) polygon(path *Path, corners []Vec) {
	last := corners[len(corners)-1]
	path.Move(g.Pixel(last))
	for _, p := range corners {
		g.geodesic(path, last, p)
		last = p
	}
	path.Close()
}

// fillOctants cuts each octant down to the region. No piece has an arc longer than a
// quarter turn or crosses a cut, so lunes and hemispheres need no care of their own.
func (g *Globe) fillOctants(path *Path, normals []Vec) {
	var piece, spare []Vec
	for octant := range 8 {
		x, y, z := float64(1-octant&1*2), float64(1-octant&2), float64(1-octant&4/2)
		piece = append(piece[:0], Vec{X: x}, Vec{X: x * hair, Y: y}, Vec{X: x * hair, Z: z})
		if z < 0 && g.projection == stereographic {
			// The point behind is at infinity.
			const near = 1e-6
			piece = append(piece[:2], Vec{Y: y * near, Z: z}.Unit(), Vec{X: x * near, Z: z}.Unit())
		}
		if !g.Shows(Vec{Z: z}) {
			continue
		}
		if x*y*z < 0 {
			slices.Reverse(piece)
		}
		for k := 0; k < len(normals) && len(piece) > 2; k++ {
			if len(piece) > manyCorners && !cutsOff(piece, normals[k], path.flatness()/g.Scale/4) {
				continue
			}
			spare = spare[:0]
			last := piece[len(piece)-1]
			for _, p := range piece {
				from, to := last.Dot(normals[k]), p.Dot(normals[k])
				if (from > 0) != (to > 0) {
					spare = append(spare, mix(last, p, from/(from-to)).Unit())
				}
				if last = p; to > 0 {
					spare = append(spare, p)
				}
			}
			piece, spare = spare, piece
		}
		if len(piece) > 2 {
			g.polygon(path, piece)
		}
	}
}

// manyCorners is the number from which a piece is cut only where that would show. Otherwise a cell
// with as many sides as there are sites, as at the end of a track, would take quadratic time.
const manyCorners = 32

// cutsOff reports whether some corner lies more than an angle behind a side.
func cutsOff(corners []Vec, normal Vec, angle float64) bool {
	least := -angle * math.Sqrt(normal.Dot(normal))
	for _, p := range corners {
		if p.Dot(normal) < least {
			return true
		}
	}
	return false
}

// Graticule draws meridians and parallels, as many as suit the scale.
func (g *Globe) Graticule(path *Path) {
	const degree = math.Pi / 180
	step := 30.0
	for k := 0; step*degree*g.Scale > 260; k++ {
		step /= [3]float64{3, 2, 5}[min(k, 2-k%2)]
	}
	middle, chord := g.Window()
	lon, lat := g.World(middle).Degrees()
	reach := 2 * math.Asin(min(chord/2, 1)) / degree
	for k := math.Ceil(max(lat-reach, step/2-90) / step); k*step <= min(lat+reach, 90-step/2); k++ {
		g.Circle(path, g.See(Vec{Z: 1}), (90-k*step)*degree)
	}
	// Towards a pole the meridians crowd.
	for step < 30 && step*degree*g.Scale*math.Cos(lat*degree) < 40 {
		step = min(step*5, 30)
	}
	if reach /= math.Cos(min(math.Abs(lat)+reach, 90) * degree); reach > 90 {
		reach, step = 90, max(step, 10)
	}
	for k := math.Ceil((lon - reach) / step); k*step < lon+reach; k++ {
		sin, cos := math.Sincos(k * step * degree)
		g.Circle(path, g.See(Vec{X: -sin, Y: cos}), math.Pi/2)
	}
}
