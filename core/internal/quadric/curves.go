package quadric

// Geodesics, convex regions and circles. The first two are clipped as vectors before they are drawn, so
// what lies at infinity, behind the sphere or very far off needs no care of its own.

import (
	"math"
	"math/bits"

	"emptycircle/core/draw"
)

func mix(a, b Vec, t float64) Vec { return a.Scale(1 - t).Add(b.Scale(t)) }

// crossing returns the point between two that is on a geodesic, given their products with its normal.
func crossing(a, b Vec, from, to float64) Vec {
	return a.Scale(to / (to - from)).Add(b.Scale(from / (from - to)))
}

// clipSegment returns the part of a segment on the inner side of some normals, if there is any.
func clipSegment(a, b Vec, normals []Vec) (_, _ Vec, isLeft bool) {
	for _, normal := range normals {
		switch from, to := a.Dot(normal), b.Dot(normal); {
		case from < 0 && to < 0:
			return a, b, false
		case from < 0:
			a = crossing(a, b, from, to)
		case to < 0:
			b = crossing(a, b, from, to)
		}
	}
	return a, b, true
}

// Join draws the shortest way between two points. If they are opposite it takes any.
func (l *Lens) Join(path *draw.Path, a, b Vec) {
	if l.curvature > 0 {
		a, b = a.Scale(1/l.length(a)), b.Scale(1/l.length(b))
	}
	if middle := a.Add(b); l.curvature > 0 && l.length(middle) < 1 {
		if l.length(middle) < 1e-12 {
			p := Vec{X: l.root * a.X, Y: l.root * a.Y, Z: a.Z}.Cross(Vec{X: 0.3, Y: 0.8, Z: 0.1})
			middle = Vec{X: p.X / l.root, Y: p.Y / l.root, Z: p.Z}
		}
		middle = middle.Scale(1 / l.length(middle))
		l.stroke(path, a, middle)
		a = middle
	}
	l.stroke(path, a, b)
}

// Gap returns about how many pixels the geodesic from a to b is from one.
func (l *Lens) Gap(a, b Vec, pixel draw.XY) float64 {
	return draw.Curve{At: func(t float64) draw.XY { return l.Pixel(mix(a, b, t)) }}.Gap(pixel)
}

func (l *Lens) stroke(path *draw.Path, a, b Vec) {
	if a, b, isLeft := clipSegment(a, b, l.bounds); isLeft {
		l.follow(path, a, b, false)
	}
}

// follow draws from a to b. What is beyond the cut is left out, or in an outline pressed onto the cut, which fills the same.
func (l *Lens) follow(path *draw.Path, a, b Vec, isOutline bool) {
	if l.curvature < 0 {
		// Far out on the hyperboloid one end would outweigh the other.
		a, b = a.Scale(1/a.Z), b.Scale(1/b.Z)
	}
	at := func(t float64) draw.XY { return l.Pixel(l.pressed(mix(a, b, t))) }
	from := 0.0
	for _, to := range l.cuts(a, b) {
		if !(to > from) {
			continue
		}
		isWithin := l.IsWithinCut(mix(a, b, (from+to)/2))
		if !isOutline && isWithin {
			path.Continue(at(from))
		}
		switch {
		case !isOutline && !isWithin:
		case l.curvature == 0 && isWithin:
			path.Segment(at(to))
		default:
			l.trace(path, at, from, to)
		}
		from = to
	}
}

// trace draws a geodesic or a circle from the pen. In the flat view that is an arc, which three pixels fix. The rest of it
// comes from those, so it is smooth even where rounding has moved them, and a path's halving ends.
func (l *Lens) trace(path *draw.Path, at func(float64) draw.XY, from, to float64) {
	end := at(to)
	if l.solid != nil {
		path.Trace(draw.Curve{At: at}, from, to, end)
		return
	}
	start, middle := at(from), at((from+to)/2)
	first, second, chord := middle.Sub(start), end.Sub(middle), end.Sub(start)
	// The arc is start + chord·t/(t + (1 − t)·turn), for the turn from the one chord to the other.
	turn := draw.XY{X: first.Dot(second), Y: first.Cross(second)}
	size := math.Hypot(turn.X, turn.Y)
	if !(size > 1e-6) {
		path.Segment(end)
		return
	}
	bent := complex(turn.X/size-1, turn.Y/size)
	path.Trace(draw.Curve{Circular: true, At: func(t float64) draw.XY {
		step := over(chord, bent, draw.XY{X: 1 - t})
		return draw.XY{X: start.X + t*step.X, Y: start.Y + t*step.Y}
	}}, 0, 1, end)
}

// cuts returns the shares of the way from a to b at which it may cross the cut, ascending, and then 1.
func (l *Lens) cuts(a, b Vec) [3]float64 {
	if !l.isCut || (l.cosine > 0 && l.IsWithinCut(a) && l.IsWithinCut(b)) {
		return [3]float64{0, 0, 1}
	}
	step := b.Sub(a)
	product := func(p, q Vec) float64 { return l.cosine*l.cosine*(p.X*q.X+p.Y*q.Y) - l.sine*l.sine*p.Z*q.Z }
	square, slope, value := product(step, step), product(a, step), product(a, a)
	far := -slope - math.Copysign(math.Sqrt(slope*slope-square*value), slope)
	first, second := far/square, value/far
	return [3]float64{min(first, second, 1), min(max(first, second), 1), 1}
}

// pressed moves a point that is beyond the cut towards the origin, as far as that.
func (l *Lens) pressed(p Vec) Vec {
	if l.IsWithinCut(p) {
		return p
	}
	k := l.sine / math.Sqrt(p.X*p.X+p.Y*p.Y)
	return Vec{X: k * p.X, Y: k * p.Y, Z: l.cosine}
}

// clip cuts piece down to the inner side of a normal.
func (l *Lens) clip(normal Vec) {
	if len(l.piece) < 3 {
		return
	}
	last := l.piece[len(l.piece)-1]
	from := last.Dot(normal)
	l.spare = l.spare[:0]
	for _, p := range l.piece {
		to := p.Dot(normal)
		if (from < 0) != (to < 0) {
			l.spare = append(l.spare, crossing(last, p, from, to))
		}
		if !(to < 0) {
			l.spare = append(l.spare, p)
		}
		last, from = p, to
	}
	l.piece, l.spare = l.spare, l.piece
}

// manyCorners is the number from which a piece is cut only where that would show. Otherwise
// a cell with as many sides as there are sites would take quadratic time.
const manyCorners = 48

// cutsOff reports whether a normal would take more than a fraction of a pixel off the piece.
func (l *Lens) cutsOff(normal Vec) bool {
	reach := -0.05 / l.Scale * math.Sqrt(normal.X*normal.X+normal.Y*normal.Y)
	for _, p := range l.piece {
		if p.Dot(normal) < reach*math.Abs(p.Z) {
			return true
		}
	}
	return false
}

// Fill outlines a convex region. With no normals that is all of the surface.
func (l *Lens) Fill(path *draw.Path, normals []Vec) {
	digits := bits.Len(uint(len(normals)))
	for _, tile := range l.tiles {
		l.piece = append(l.piece[:0], tile...)
		if l.solid != nil && len(l.tiles) == 1 {
			l.clip(l.facing)
		}
		// Taking them from all sides in turn keeps the piece near its final shape.
		for k := 0; k < 1<<digits && len(l.piece) > 2; k++ {
			i := int(bits.Reverse(uint(k)) >> (bits.UintSize - digits))
			if i < len(normals) && (len(l.piece) < manyCorners || l.cutsOff(normals[i])) {
				l.clip(normals[i])
			}
		}
		if len(l.piece) < 3 {
			continue
		}
		last := l.piece[len(l.piece)-1]
		path.Move(l.Pixel(l.pressed(last)))
		for _, p := range l.piece {
			l.follow(path, last, p, true)
			last = p
		}
		path.Close()
	}
}

// Side yields the ends of the parts of a geodesic that lie within some limits, and may be in sight.
func (l *Lens) Side(normal Vec, limits []Vec, yield func(from, to Vec) bool) (more bool) {
	for _, tile := range l.tiles {
		var ends [2]Vec
		last, count := tile[len(tile)-1], 0
		for _, p := range tile {
			if from, to := last.Dot(normal), p.Dot(normal); (from < 0) != (to < 0) && count < 2 {
				ends[count] = crossing(last, p, from, to)
				count++
			}
			last = p
		}
		if count < 2 {
			continue
		}
		if from, to, isLeft := clipSegment(ends[0], ends[1], limits); isLeft && !yield(from, to) {
			return false
		}
	}
	return true
}

// Line draws the whole geodesic with a normal.
func (l *Lens) Line(path *draw.Path, normal Vec) {
	l.Side(normal, nil, func(from, to Vec) bool {
		l.Join(path, from, to)
		return true
	})
}

// Circle draws the one with a radius about a point, which must be on the surface itself.
func (l *Lens) Circle(path *draw.Path, centre Vec, radius float64) {
	sine, cosine := radius, 1.0
	switch angle := l.root * radius; {
	case l.curvature < 0:
		sine, cosine = math.Sinh(min(angle, 100))/l.root, math.Cosh(min(angle, 100))
	case l.curvature > 0:
		sine, cosine = math.Sin(angle)/l.root, math.Cos(angle)
	}
	// The two axes at the centre point away from the origin, and across that.
	out, far := Vec{X: 1}, math.Hypot(centre.X, centre.Y)
	if far > 0 {
		out = Vec{X: centre.X / far, Y: centre.Y / far}
	}
	away := Vec{X: centre.Z * out.X, Y: centre.Z * out.Y, Z: -l.curvature * far}
	l.loop(path, centre.Scale(cosine), away.Scale(sine), Vec{X: -sine * out.Y, Y: sine * out.X}, l.Shows)
}

// loop draws the parts of the ellipse middle + u·cos + v·sin that pass a test.
func (l *Lens) loop(path *draw.Path, middle, u, v Vec, shows func(Vec) bool) {
	at := func(angle float64) Vec {
		sin, cos := math.Sincos(angle)
		return middle.Add(u.Scale(cos)).Add(v.Scale(sin))
	}
	pixel := func(angle float64) draw.XY { return l.Pixel(at(angle)) }
	const halvings = 24
	steps := 48.0
	if l.solid == nil {
		steps = 4
	}
	for k := 0.0; k < steps; k++ {
		from, to := 2*math.Pi*k/steps, 2*math.Pi*(k+1)/steps
		starts, ends := shows(at(from)), shows(at(to))
		if !starts && !ends {
			continue
		}
		if starts != ends {
			inner, outer := &from, &to
			if ends {
				inner, outer = outer, inner
			}
			for shown, left := *inner, halvings; left > 0; left-- {
				if between := (shown + *outer) / 2; shows(at(between)) {
					shown = between
				} else {
					*outer = between
				}
			}
		}
		path.Continue(pixel(from))
		l.trace(path, pixel, from, to)
	}
}

// Rim draws the border of the surface: where it is cut, and where it turns away from the eye.
func (l *Lens) Rim(path *draw.Path) {
	if l.isCut {
		isFacing := func(p Vec) bool { return p.Dot(l.facing) >= 0 }
		l.loop(path, Vec{Z: l.cosine}, Vec{X: l.sine}, Vec{Y: l.sine}, isFacing)
	}
	if l.solid != nil && l.curvature > 0 {
		axis := func(p Vec) Vec { return Vec{X: p.X / l.root, Y: p.Y / l.root, Z: p.Z} }
		l.loop(path, Vec{}, axis(l.solid.Frame[0]), axis(l.solid.Frame[1]), l.IsWithinCut)
	}
}

// Graticule draws geodesics from the origin, and circles about it at equal distances.
func (l *Lens) Graticule(path *draw.Path) {
	const rays, rings = 12, 6
	reach := l.sine
	switch {
	case l.curvature < 0:
		reach = math.Asinh(l.root*l.sine) / l.root
	case l.curvature > 0:
		reach = math.Atan2(l.root*l.sine, l.cosine) / l.root
	}
	for k := 1; k < rings; k++ {
		l.Circle(path, Vec{Z: 1}, reach*float64(k)/rings)
	}
	for k := range rays / 2 {
		sin, cos := math.Sincos(2 * math.Pi * (float64(k) + 0.5) / rays)
		l.Line(path, Vec{X: cos, Y: sin})
	}
}
