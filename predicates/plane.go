package predicates

import (
	"cmp"
	"math"
)

// Point is a pair of coordinates.
type Point struct{ X, Y float64 }

// gap returns a squared distance, within 4u.
func (p Point) gap(q Point) float64 { return (p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y) }

// Plane is a table of points in a Euclidean plane.
type Plane struct {
	Calc
	Points []Point
	// Stretch is 1 or ½: a squared length is Stretch·Δx² + Δy². With ½, normal
	// distributions need no irrational change of coordinates.
	Stretch float64
}

// Compare orders points by x, then y. It is the order that breaks ties.
func (p *Plane) Compare(a, b Index) int {
	s, t := p.Points[a], p.Points[b]
	if s.X != t.X {
		return cmp.Compare(s.X, t.X)
	}
	return cmp.Compare(s.Y, t.Y)
}

// sideBound: each product carries two rounded differences and its own rounding,
// 3u in all; the last subtraction cannot change a sign. The fourth u covers the
// terms in u² and the rounding of the bound.
const sideBound = 4 * unit

// Side is the orientation test: 1 if c lies left of the line from a to b, −1
// if right, and 0 if on it.
func (p *Plane) Side(a, b, c Index) int {
	s, t, o := p.Points[a], p.Points[b], p.Points[c]
	if (s.X == o.X || t.Y == o.Y) && (s.Y == o.Y || t.X == o.X) {
		return 0
	}
	ax, ay, bx, by := s.X-o.X, s.Y-o.Y, t.X-o.X, t.Y-o.Y
	k := unitScale(math.Abs(ax) + math.Abs(ay) + math.Abs(bx) + math.Abs(by))
	left, right := (k*ax)*(k*by), (k*ay)*(k*bx)
	// Scaling down may underflow, which the other factor magnifies by 2^100 at most.
	if sign := beyond(left-right, sideBound*(math.Abs(left)+math.Abs(right))+0x1p-800); sign != 0 {
		return sign
	}
	return p.exactSign(func(r ring) num {
		return cross(r, r.Diff(s.X, o.X), r.Diff(s.Y, o.Y), r.Diff(t.X, o.X), r.Diff(t.Y, o.Y))
	})
}

// inCircleBound: a squared length carries 4u, a 2×2 minor 4u of its permanent,
// their product 1u and the first of the two additions 1u. Two more cover the
// terms in u² and the rounding of the bound.
const inCircleBound = 12 * unit

// InCircle returns 1 if d lies inside the circle through the counter-clockwise
// a, b and c, −1 if outside, and 0 if on it. Swapping two points negates it.
// The caller breaks a tie: see perturbation.go.
func (p *Plane) InCircle(a, b, c, d Index) int {
	s, t, v, o := p.Points[a], p.Points[b], p.Points[c], p.Points[d]
	ax, ay, bx, by, cx, cy := s.X-o.X, s.Y-o.Y, t.X-o.X, t.Y-o.Y, v.X-o.X, v.Y-o.Y
	k := unitScale(math.Abs(ax) + math.Abs(ay) + math.Abs(bx) + math.Abs(by) + math.Abs(cx) + math.Abs(cy))
	ax, ay, bx, by, cx, cy = k*ax, k*ay, k*bx, k*by, k*cx, k*cy
	la, lb, lc := p.Stretch*ax*ax+ay*ay, p.Stretch*bx*bx+by*by, p.Stretch*cx*cx+cy*cy
	det := la*(bx*cy-by*cx) + lb*(cx*ay-cy*ax) + lc*(ax*by-ay*bx)
	permanent := la*(math.Abs(bx*cy)+math.Abs(by*cx)) + lb*(math.Abs(cx*ay)+math.Abs(cy*ax)) + lc*(math.Abs(ax*by)+math.Abs(ay*bx))
	if sign := beyond(det, inCircleBound*permanent+0x1p-750); sign != 0 {
		return sign
	}
	if anyRectangle(s, t, v, o) {
		return 0
	}
	return p.exactSign(func(r ring) num {
		var x, y, lift [3]num
		for i, q := range [3]Point{s, t, v} {
			x[i], y[i] = r.Diff(q.X, o.X), r.Diff(q.Y, o.Y)
			lift[i] = p.squaredLength(r, x[i], y[i])
		}
		return det3(r, x, y, lift)
	})
}

// anyRectangle reports whether four points are the corners of a rectangle along
// the axes: the commonest tie in gridded data, and one that needs no arithmetic.
func anyRectangle(a, b, c, d Point) bool {
	return rectangle(a, b, c, d) || rectangle(a, c, b, d) || rectangle(a, b, d, c)
}

func rectangle(a, b, c, d Point) bool {
	return (a.X == b.X && b.Y == c.Y && c.X == d.X && d.Y == a.Y) ||
		(a.Y == b.Y && b.X == c.X && c.Y == d.Y && d.X == a.X)
}

func (p *Plane) squaredLength(r ring, x, y num) num {
	xx := r.Mul(x, x)
	if p.Stretch != 1 {
		xx = r.Mul(xx, r.Float(p.Stretch))
	}
	return r.Add(xx, r.Mul(y, y))
}

// gap returns the squared distance between two points.
func (p *Plane) gap(r ring, a, b Index) num {
	s, t := p.Points[a], p.Points[b]
	return p.squaredLength(r, r.Diff(s.X, t.X), r.Diff(s.Y, t.Y))
}

// Closest implements mesh.Metric, for distances within one plane.
func (p *Plane) Closest(q, best Index, rivals []Index) (_ Index, tied bool) {
	for _, rival := range rivals {
		sign := CompareSpreads(p.squaredDistance(q, rival), p.squaredDistance(q, best))
		if sign == 0 {
			sign = p.exactSign(func(r ring) num { return r.Sub(p.gap(r, q, rival), p.gap(r, q, best)) })
		}
		tied = tied || sign == 0
		if sign < 0 {
			best = rival
		}
	}
	return best, tied
}

// squaredDistance is within 4u, or NaN: 2u from a difference, u from its square and u from the sum.
func (p *Plane) squaredDistance(a, b Index) float64 {
	dx, dy := p.Points[a].X-p.Points[b].X, p.Points[a].Y-p.Points[b].Y
	return inRange(p.Stretch*dx*dx + dy*dy)
}
