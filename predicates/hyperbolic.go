package predicates

import "math"

// Model is a table of points in one model of the hyperbolic plane.
type Model interface {
	// Spread returns the hyperbolic haversine, sinh²(d/2), of the distance d between two
	// points. It is within 2^-48 of itself, or NaN where floats cannot promise that.
	Spread(a, b Index) float64
	// Frame moves anchor to the apex of the hyperboloid, and returns where v
	// lands: sinh d times the direction in which anchor sees v. The error is
	// within 2^-46 of that length, if the length is from 2^-400 to 2^500.
	Frame(anchor, v Index) (x, y float64)

	// The haversine is exactly gap(a, b) / (weight(a)·weight(b)). In the disk
	// and the half-plane, gap is the squared Euclidean distance.
	gap(r ring, a, b Index) num
	weight(r ring, a Index) num
	// lift is Frame in exact arithmetic.
	lift(r ring, anchor, v Index) lifted
	plane() *Plane
}

// lifted is the point (t, x·√Stretch, y)/w of the hyperboloid, with w > 0.
type lifted struct{ t, x, y, w num }

func (p lifted) minus(r ring, q lifted) lifted {
	return lifted{r.Sub(p.t, q.t), r.Sub(p.x, q.x), r.Sub(p.y, q.y), r.Sub(p.w, q.w)}
}

// normal returns the four minors of three points, each named for the coordinate it lacks, up to
// their signs. Taking two of the points as differences keeps the errors of close points small.
func normal(r ring, p, q, s lifted) lifted {
	u, v := q.minus(r, p), s.minus(r, p)
	t, x, y, w := exactVec{p.t, u.t, v.t}, exactVec{p.x, u.x, v.x}, exactVec{p.y, u.y, v.y}, exactVec{p.w, u.w, v.w}
	xy, wt := x.cross(r, y), w.cross(r, t)
	return lifted{t: xy.dot(r, w), x: wt.dot(r, y), y: wt.dot(r, x), w: xy.dot(r, t)}
}

// frameError bounds the distance from a computed Frame to the true one, as a share of its length,
// sinh d. Each model's Frame derives its own: 44u in the disk, 15u in the half-plane and 116u for
// polar sites. They hold for lengths from 2^-400 to 2^500, where underflow and overflow play no part.
const frameError = 128 * unit

func (p *Plane) plane() *Plane { return p }

// Hyperbolic holds the predicates and measures that are the same in every model.
type Hyperbolic struct{ Model }

// Stages returns how often the exact stages have run on this table.
func (h Hyperbolic) Stages() Stages { return h.plane().Stages }

// sides returns the haversines of bc, ca and ab, each times the same positive number.
func (h Hyperbolic) sides(r ring, a, b, c Index) (x, y, z num) {
	return r.Mul(h.gap(r, b, c), h.weight(r, a)), r.Mul(h.gap(r, c, a), h.weight(r, b)), r.Mul(h.gap(r, a, b), h.weight(r, c))
}

// heron returns 2(xy + yz + zx) − x² − y² − z², as 4yz − (y + z − x)².
func heron(r ring, x, y, z num) num {
	excess := r.Sub(r.Add(y, z), x)
	return cross(r, twice(r, y), excess, excess, twice(r, z))
}

// IsHyperbolic returns 1 if three points lie on a hyperbolic circle, 0 if on a
// horocycle, and −1 otherwise. Unless it is 1, goes says which edge leaves the
// Delaunay complex with the triangle: the longest, counting ab, bc, ca as 0, 1, 2.
//
// These are the test of Lemma 19 in Bogdanov and others, and the map h of their
// Corollary 7 and Lemma 20, in a form that is better conditioned and serves every model.
func (h Hyperbolic) IsHyperbolic(a, b, c Index) (sign, goes int) {
	if d, is := h.Model.(*Disk); is {
		sign, goes = d.QuickIsHyperbolic(a, b, c)
		if sign != 0 {
			return sign, goes
		}
	}
	// Heron's polynomial is positive exactly when the roots of the three haversines
	// obey the triangle inequality. A root is off by half of distanceError plus u,
	// so distanceError times their sum bounds the error of the slack.
	x, y, z := math.Sqrt(h.Spread(a, b)), math.Sqrt(h.Spread(b, c)), math.Sqrt(h.Spread(c, a))
	sum, longest, goes := x+y+z, x, 0
	if y > longest {
		longest, goes = y, 1
	}
	if z > longest {
		longest, goes = z, 2
	}
	// A slack that is surely negative also proves that the longest was found.
	sign = beyond(sum-2*longest, distanceError*sum)
	if sign != 0 {
		return sign, goes
	}
	h.plane().run(func(r ring) {
		bc, ca, ab := h.sides(r, a, b, c)
		sign, goes = r.Sign(heron(r, bc, ca, ab)), 0
		longest := ab
		if r.Sign(r.Sub(bc, longest)) > 0 {
			longest, goes = bc, 1
		}
		if r.Sign(r.Sub(ca, longest)) > 0 {
			goes = 2
		}
	})
	return sign, goes
}

// CompareDistances returns the sign of d(a, b) − d(c, d).
func (h Hyperbolic) CompareDistances(a, b, c, d Index) int {
	if sign := CompareSpreads(h.Spread(a, b), h.Spread(c, d)); sign != 0 {
		return sign
	}
	return h.plane().exactSign(func(r ring) num {
		if a == c {
			return cross(r, h.gap(r, a, b), h.gap(r, c, d), h.weight(r, b), h.weight(r, d))
		}
		return cross(r, h.gap(r, a, b), h.gap(r, c, d), r.Mul(h.weight(r, a), h.weight(r, b)), r.Mul(h.weight(r, c), h.weight(r, d)))
	})
}

// ComparePulls returns the sign of g(a) − g(b), where
// g(v) = (Spread(q, v) − Spread(q, s)) / Spread(s, v).
// See mesh.Puller for what it is good for.
func (h Hyperbolic) ComparePulls(q, s, a, b Index) int {
	if sign := comparePulls(h.Spread(q, s), h.Spread(q, a), h.Spread(q, b), h.Spread(s, a), h.Spread(s, b)); sign != 0 {
		return sign
	}
	if p, polar := h.Model.(*Polar); polar && p.Sites[q].Radius == 0 && p.onOneRing(s, a, b) {
		return 0
	}
	return h.plane().exactSign(func(r ring) num {
		qs, ws := h.gap(r, q, s), h.weight(r, s)
		gain := func(v Index) num { return cross(r, h.gap(r, q, v), qs, h.weight(r, v), ws) }
		return cross(r, gain(a), gain(b), h.gap(r, s, a), h.gap(r, s, b))
	})
}

// GeodesicSide returns 1 if c lies left of the geodesic from a to b, −1 if
// right, and 0 if on it.
func (h Hyperbolic) GeodesicSide(a, b, c Index) int {
	// Geodesics through the centre are straight.
	switch m := h.Model.(type) {
	case *Disk:
		if m.Points[a] == (Point{}) {
			return m.Side(b, c, a)
		}
	case *Polar:
		if m.onOneRay(a, b, c) {
			return 0
		}
	}
	bx, by := h.Frame(a, b)
	cx, cy := h.Frame(a, c)
	lb, lc := math.Abs(bx)+math.Abs(by), math.Abs(cx)+math.Abs(cy)
	if min(lb, lc) > 0x1p-400 && max(lb, lc) < 0x1p500 {
		// Each frame moves the cross product by frameError·lb·lc, and the arithmetic by 2u·lb·lc.
		if sign := beyond(bx*cy-by*cx, 3*frameError*lb*lc); sign != 0 {
			return sign
		}
	}
	return h.plane().exactSign(func(r ring) num {
		s, t := h.lift(r, a, b), h.lift(r, a, c)
		return cross(r, s.x, s.y, t.x, t.y)
	})
}
