package predicates

import "math"

// On a grid or a circle most events fall at nearly the same radius, and a queue compares each
// many times. So a moment that floats cannot place is worked out once, to as many digits as
// it takes, and moments that are equal by symmetry or prove equal are remembered as such.

type fineMoment struct {
	points [3]Index
	// rough is the hyperbolic sine of the radius, and sinh the same in the clock's own ring, after so many attempts.
	rough    near
	sinh     Num
	attempts int16
	outlined bool
	// equal is the place of a moment at exactly the same radius: its own, if no other is known.
	equal int32
}

// outline is three rows that fix a circle. Two moments with one outline are at once.
type outline [3]Point

func (p Point) less(q Point) bool { return p.X < q.X || (p.X == q.X && p.Y < q.Y) }

// tidied sorts the rows, and takes the same three corners of any rectangle.
func (o outline) tidied() outline {
	for _, i := range [3]int{0, 1, 0} {
		if o[i+1].less(o[i]) {
			o[i], o[i+1] = o[i+1], o[i]
		}
	}
	switch {
	case o[0].X == o[1].X && (o[2].Y == o[0].Y || o[2].Y == o[1].Y):
		o[2].Y = o[0].Y
	case o[1].X == o[2].X && (o[0].Y == o[1].Y || o[0].Y == o[2].Y):
		o = outline{{o[0].X, o[1].Y}, {o[0].X, o[2].Y}, o[1]}
	}
	return o
}

// outline returns the least outline among a moment's mirror images about the pole, or false if there is none.
func (c *Clock) outline(points [3]Index) (least outline, has bool) {
	if points[1] == 0 {
		points[1], points[2] = points[0], points[0]
	} else if points[2] == 0 {
		return least, false
	}
	polar, isPolar := c.Model.(*Polar)
	var o outline
	for i, v := range points {
		if o[i] = c.plane().Points[v]; isPolar {
			o[i] = polar.row(v)
		}
	}
	// The bits of an image say whether to negate x, negate y, and swap them.
	images := []int{0}
	switch _, isDisk := c.Model.(*Disk); {
	case isPolar && o[0].X == o[1].X && o[0].X == o[2].X:
		return outline{{X: o[0].X}, {X: o[0].X}, {X: o[0].X}}, true
	case isPolar:
		images = []int{0, 2}
	case isDisk && c.plane().Points[c.Pole] == Point{}:
		images = []int{0, 1, 2, 3, 4, 5, 6, 7}
	case c.plane().Points[c.Pole].X == 0:
		images = []int{0, 1}
	}
	for _, image := range images {
		next := o
		for i, p := range o {
			if p = (Point{p.X * float64(1-image&1*2), p.Y * float64(1-image&2)}); image&4 != 0 {
				p.X, p.Y = p.Y, p.X
			}
			if next[i] = p; isPolar && p.X == 0 {
				next[i].Y = 0
			}
		}
		next = next.tidied()
		if i := bit(next[0] == least[0]) * (1 + bit(next[1] == least[1])); image == 0 || next[i].less(least[i]) {
			least = next
		}
	}
	return least, true
}

// field is a Ring that has quotients and roots, within its bounds.
type field interface {
	Ring
	quotient(a, b Num) Num
	root(a Num) Num
}

// farSide returns sinh(x + ρ).
func (k circle) farSide(g field) Num {
	sum := g.Add(g.Mul(g.root(k.offset), k.c), g.Mul(g.root(k.breadth), k.t))
	return g.quotient(g.Mul(sum, g.Float(float64(g.Sign(k.t)))), k.norm)
}

const (
	// sharp is the relative error at which a moment's bounds count as tight.
	sharp = 0x1p-44
	// good is the one that tells apart a million moments within the rounding of one float.
	good = 0x1p-72
)

// byNormal returns a moment in pairs of floats. It keeps the digits of circles near the pole.
func (c *Clock) byNormal(points [3]Index) near {
	g := &c.plane().pairs
	g.reset()
	if sinh := c.circle(g, points).farSide(g); !g.failed {
		return g.numbers[sinh]
	}
	return near{doubt: math.NaN()}
}

// bySpreads is the formula of AtCircle in pairs of floats. It keeps the digits of small circles far out.
func (c *Clock) bySpreads(points [3]Index) near {
	g := &c.plane().pairs
	g.reset()
	x, y, z := c.sides(g, points[0], points[1], points[2])
	sum, area, q, weights, one := g.Add(g.Add(x, y), z), heron(g, x, y, z), g.Float(0), g.Float(1), g.Float(1)
	for i, side := range [3]Num{x, y, z} {
		w := c.weight(g, points[i])
		share := g.Mul(side, g.Sub(sum, twice(g, side)))
		q, weights = g.Add(q, g.quotient(g.Mul(share, c.gap(g, c.Pole, points[i])), w)), g.Mul(weights, w)
	}
	// cosh x·cosh ρ, and sinh²ρ
	both := g.Add(one, g.quotient(twice(g, q), g.Mul(area, c.weight(g, c.Pole))))
	rho := g.quotient(g.Mul(g.Mul(twice(g, x), twice(g, y)), z), g.Mul(area, weights))
	coshSquared := g.Add(one, rho)
	sinh := g.Add(g.root(g.Sub(g.Mul(both, both), coshSquared)), g.Mul(both, g.root(g.quotient(rho, coshSquared))))
	return g.numbers[sinh]
}

// rough returns a moment in pairs of floats. The first call enters it in the table, and may tighten its bounds.
func (c *Clock) rough(m *Moment) near {
	if m.fine == 0 {
		c.plane().Stages.Expansion++
		sinh := c.byNormal(m.Points)
		if m.Points[2] != 0 && !sinh.within(good) {
			if other := c.bySpreads(m.Points); !(sinh.doubt < other.doubt) {
				sinh = other
			}
		}
		if slack := sinh.doubt + 4*unit*sinh.high; sinh.within(sharp) {
			m.Low, m.High = sinh.high-slack, sinh.high+slack
		}
		c.fine = append(c.fine, fineMoment{points: m.Points, rough: sinh, equal: int32(len(c.fine))})
		m.fine = int32(len(c.fine))
	}
	return c.fine[m.fine-1].rough
}

// class returns the place in the table of the first moment known to equal one that is in it.
func (c *Clock) class(m *Moment) int32 {
	i := m.fine - 1
	if f := &c.fine[i]; !f.outlined {
		f.outlined = true
		if o, has := c.outline(m.Points); has {
			if first, met := c.outlines[o]; met {
				f.equal = first
			} else {
				c.outlines[o] = i
			}
		}
	}
	for c.fine[i].equal != i {
		c.fine[i].equal = c.fine[c.fine[i].equal].equal
		i = c.fine[i].equal
	}
	return i
}

// refine makes the next attempt at a moment, unless it is already as fine as it gets.
func (c *Clock) refine(i int32) bool {
	f, g := &c.fine[i], &c.plane().integers
	if int(f.attempts) == len(attempts) || (f.attempts > 0 && c.sinhs.within(f.sinh, 1.0/(1<<(SiteBits+32)))) {
		return false
	}
	// Polar moments that come this far are mostly equal but for the rounding of the sites.
	if _, polar := c.Model.(*Polar); polar && f.attempts == 0 {
		f.attempts++
	}
	c.plane().Stages.Big++
	g.reset(attempts[f.attempts])
	k := c.circle(g, f.points)
	g.precision = min(g.precision, fineDigits)
	sinh := k.farSide(g)
	x := g.numbers[sinh]
	if g.failed {
		x.doubt = math.Inf(1)
	}
	f.sinh = c.sinhs.load(g.digits[x.start:x.end], x.exp, x.doubt)
	f.attempts++
	return true
}

// refined sees that a moment has had an attempt, and returns it.
func (c *Clock) refined(i int32) int32 {
	if c.fine[i].attempts == 0 {
		c.refine(i)
	}
	return i
}

// sharpen makes a moment's bounds tight, and returns its radius.
func (c *Clock) sharpen(m *Moment) float64 {
	if sinh := c.rough(m); sinh.within(sharp) {
		return math.Asinh(sinh.high)
	}
	i := c.refined(c.class(m))
	for !c.sinhs.within(c.fine[i].sinh, unit) && c.refine(i) {
		continue
	}
	sinh := c.sinhs.middle(c.fine[i].sinh)
	m.Low, m.High = min(sinh.Float()*(1-64*unit), math.MaxFloat64)-underflowSlack, sinh.Float()*(1+64*unit)+underflowSlack
	return sinh.Asinh()
}

func (c *Clock) compareFinely(a, b *Moment) (sign int) {
	if gap := c.rough(a).sub(c.rough(b)); gap.within(0.5) {
		return beyond(gap.high, 0)
	}
	i, j := c.class(a), c.class(b)
	if i == j {
		return 0
	}
	c.refined(i)
	c.refined(j)
	for g := &c.sinhs; ; {
		numbers, digits := len(g.numbers), len(g.digits)
		g.failed = false
		sign = g.Sign(g.Sub(c.fine[i].sinh, c.fine[j].sinh))
		if g.numbers, g.digits = g.numbers[:numbers], g.digits[:digits]; !g.failed {
			break
		}
		worse, better := i, j
		if c.fine[i].attempts > c.fine[j].attempts {
			worse, better = j, i
		}
		if !c.refine(worse) && !c.refine(better) {
			c.plane().Run(func(r Ring) { sign = compareCircles(r, c.circle(r, a.Points), c.circle(r, b.Points)) })
			break
		}
	}
	if sign == 0 {
		c.fine[max(i, j)].equal = min(i, j)
	}
	return sign
}
