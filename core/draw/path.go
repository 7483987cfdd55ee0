package draw

import "math"

// XY is a point of a plane: in pixels, with y downwards, unless said otherwise.
type XY struct{ X, Y float64 }

// Sub returns a − b.
func (a XY) Sub(b XY) XY { return XY{a.X - b.X, a.Y - b.Y} }

// Length returns the distance from the origin.
func (a XY) Length() float64 { return math.Sqrt(a.X*a.X + a.Y*a.Y) }

// Cross returns the determinant of a and b.
func (a XY) Cross(b XY) float64 { return a.X*b.Y - a.Y*b.X }

// Dot returns the scalar product.
func (a XY) Dot(b XY) float64 { return a.X*b.X + a.Y*b.Y }

// Path is a set of outlines in pixels, of lines and circular arcs. What leaves the picture is
// pressed onto a box just round it, which keeps numbers small and fills right.
type Path struct {
	steps
	size XY
	// at is the pen, start where it last came down, and written the last corner in the steps.
	at, start, written XY
	// outline is the count of numbers before the last outline.
	outline int
	// lifted is set while the pen has moved but drawn nothing there.
	lifted bool
	// filled paths keep the stretches that are off the picture.
	filled bool
	// coarse paths are for the screen, and need less precision.
	coarse bool
	// haste is that of the picture.
	haste uint8
	// horn wraps what is drawn, if it is not nil.
	horn *horn
	// inked is roughly the length drawn, in pixels.
	inked float64
	// weight, if it is set, stands for inked in choosing the width of the line.
	weight float64
}

const (
	// margin is how far the box lies outside the picture, in pixels.
	margin = 40
	// largestArc is the largest radius that renderers, which work in single precision, draw well.
	largestArc = 1e5
	// deepest bounds the halvings of a curve, and so the stack.
	deepest = 90
)

// flatness is how far a drawn line may stray from its curve, in pixels.
func (p *Path) flatness() float64 {
	if p.coarse {
		return 0.25 + 0.15*float64(p.haste)
	}
	return 0.08
}

// round returns a length in hundredths of a pixel. A coarse path keeps only the tenths.
func (p *Path) round(length float64) hundredths {
	rounded := hundredths(math.Abs(length)*100 + 0.5)
	if p.coarse {
		rounded = hundredths(math.Abs(length)*10+0.5) * 10
	}
	if length < 0 {
		return -rounded
	}
	return rounded
}

func clamp(x, size float64) float64 {
	if x > size+margin {
		return size + margin
	}
	if x > -margin {
		return x
	}
	return -margin
}

// record adds a step. Only an arc and a run have a length.
func (p *Path) record(what verb, to XY, length hundredths) {
	p.written = to
	if p.horn != nil {
		to = p.horn.wrap(to)
	} else {
		to = XY{clamp(to.X, p.size.X), clamp(to.Y, p.size.Y)}
	}
	p.add(step{p.round(to.X), p.round(to.Y), length, what})
}

// Erase empties the path. What is drawn afterwards gets the width that the erased lines would have had.
func (p *Path) Erase() {
	p.steps, p.weight, p.lifted = steps{allowance: p.allowance}, p.inked, true
}

// Move lifts the pen.
func (p *Path) Move(to XY) { p.at, p.lifted = to, true }

// Continue lifts the pen unless it is there already.
func (p *Path) Continue(to XY) {
	if to != p.at {
		p.Move(to)
	}
}

// touch puts the pen down.
func (p *Path) touch() {
	if p.lifted {
		p.outline = p.numbers
		p.record(moveTo, p.at, 0)
		p.lifted, p.start = false, p.at
	}
}

// canSkip reports whether a corner may be left out of a filled outline that is too long and cannot be cut, as
// that of a cell with a million sides. The longer it gets, the farther apart its corners are.
func (p *Path) canSkip(to XY) bool {
	const roomy = pieceBytes / numberBytes
	length := p.numbers - p.outline
	return length > roomy && p.filled && to.Sub(p.written).Length() < p.flatness()*float64(length)/roomy
}

// Line draws straight to a point. Use Segment unless both ends are in the box or beyond one of its sides.
func (p *Path) Line(to XY) {
	p.touch()
	if p.canSkip(to) {
		p.at = to
		return
	}
	if p.horn != nil {
		p.horn.line(p, XY{clamp(p.at.X, p.size.X), clamp(p.at.Y, p.size.Y)}, XY{clamp(to.X, p.size.X), clamp(to.Y, p.size.Y)}, 0)
	} else {
		p.record(lineTo, to, 0)
	}
	if p.inBox(to) && p.inBox(p.at) {
		p.inked += to.Sub(p.at).Length()
	}
	p.at = to
}

// Segment draws straight to a point anywhere.
func (p *Path) Segment(to XY) {
	from := p.at
	if p.inBox(from) && p.inBox(to) {
		p.Line(to)
		return
	}
	p.Trace(Curve{Circular: true, At: func(t float64) XY {
		return XY{from.X + t*(to.X-from.X), from.Y + t*(to.Y-from.Y)}
	}}, 0, 1, to)
}

// Polygon draws a closed outline with straight sides.
func (p *Path) Polygon(corners ...XY) {
	p.Move(corners[len(corners)-1])
	for _, corner := range corners {
		p.Segment(corner)
	}
	p.Close()
}

// Box outlines the whole picture.
func (p *Path) Box() { p.Polygon(XY{}, XY{p.size.X, 0}, p.size, XY{0, p.size.Y}) }

// Close ends an outline.
func (p *Path) Close() {
	if p.horn != nil && !p.lifted {
		p.Line(p.start)
	}
	if !p.lifted {
		p.add(step{verb: closeOutline})
	}
}

// Append adds the outlines of another path.
func (p *Path) Append(other *Path) {
	for block := range other.blocks {
		for _, s := range block {
			p.add(s)
		}
	}
	p.lifted = true
}

// Dot adds a stroke of no length, which a round cap makes a disc.
func (p *Path) Dot(at XY) {
	p.record(dotAt, at, 0)
	p.Move(at)
}

func (p *Path) inBox(a XY) bool {
	return a.X >= -margin && a.X <= p.size.X+margin && a.Y >= -margin && a.Y <= p.size.Y+margin
}

// Misses reports whether everything within reach of the segment ab is beyond one side of the picture.
func (p *Path) Misses(a, b XY, reach float64) bool {
	reach += margin / 4
	right, bottom := p.size.X+reach, p.size.Y+reach
	return (a.X < -reach && b.X < -reach) || (a.Y < -reach && b.Y < -reach) ||
		(a.X > right && b.X > right) || (a.Y > bottom && b.Y > bottom)
}

// Curve is a curve in pixels.
type Curve struct {
	At func(t float64) XY
	// Circular says that it is part of a circle or a line, and so is drawn with true arcs.
	Circular bool
}

// Gap returns about how far a pixel is from the curve, between the parameters 0 and 1.
func (c Curve) Gap(pixel XY) float64 {
	const steps = 24
	gap, from := math.Inf(1), c.At(0)
	for k := 1.0; k <= steps; k++ {
		to := c.At((1 - math.Cos(math.Pi*k/steps)) / 2)
		step, off := to.Sub(from), pixel.Sub(from)
		t := min(max(off.Dot(step)/(step.Dot(step)+1e-300), 0), 1)
		gap, from = min(gap, XY{off.X - t*step.X, off.Y - t*step.Y}.Length()), to
	}
	return gap
}

// Trace draws a curve from the pen, which is at parameter t0, to end, at t1.
func (p *Path) Trace(c Curve, t0, t1 float64, end XY) { p.trace(&c, t0, t1, end, 0) }

func (p *Path) trace(c *Curve, t0, t1 float64, b XY, depth int) {
	t := (t0 + t1) / 2
	a, middle := p.at, c.At(t)
	first, second := middle.Sub(a), b.Sub(middle)
	chord, length := b.Sub(a).Length(), first.Length()+second.Length()
	// The angle between the two chords is half the turning of a circular arc.
	sine, cosine := first.Cross(second), first.Dot(second)
	flatness := p.flatness()
	gentle := math.Abs(sine) <= 1.5*cosine || length < 4*flatness
	inside := p.inBox(a) && p.inBox(b)
	switch {
	case depth == deepest || t == t0 || t == t1 || !(length < 1e150) || p.allowance.isSpent() || (gentle && p.Misses(a, b, length*0.3)):
		if p.filled {
			p.Line(b)
		} else {
			p.Move(b)
		}
		return
	case length < 4*flatness && inside:
		p.Line(b)
		return
	case gentle && inside && c.Circular:
		radius := chord * first.Length() * second.Length() / (2 * math.Abs(sine))
		if !(chord*chord > 8*flatness*radius) {
			p.Line(b)
			return
		}
		if radius < largestArc && p.horn == nil {
			p.arc(b, radius, sine > 0)
			return
		}
	case gentle && inside && math.Abs(sine) <= flatness*chord && flat(c, t0, t1, a, b, flatness):
		p.Line(b)
		return
	}
	p.trace(c, t0, t, middle, depth+1)
	p.trace(c, t, t1, b, depth+1)
}

// flat looks at two more points, since an S passes through the middle of its chord.
func flat(c *Curve, t0, t1 float64, a, b XY, flatness float64) bool {
	chord := b.Sub(a)
	limit := flatness * chord.Length()
	return math.Abs(c.At(0.8*t0+0.2*t1).Sub(a).Cross(chord)) <= limit && math.Abs(c.At(0.2*t0+0.8*t1).Sub(a).Cross(chord)) <= limit
}

func (p *Path) arc(to XY, radius float64, clockwise bool) {
	p.touch()
	what := arcLeft
	if clockwise {
		what = arcRight
	}
	p.record(what, to, p.round(radius))
	p.at = to
}

// Loop draws a closed curve whose parameter is an angle.
func (p *Path) Loop(c Curve) {
	const pieces = 4
	p.Move(c.At(0))
	for k := range pieces {
		t := 2 * math.Pi * float64(k+1) / pieces
		p.Trace(c, t-2*math.Pi/pieces, t, c.At(t))
	}
}
