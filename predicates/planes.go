package predicates

import (
	"cmp"
	"math"
	"slices"
)

// Planes is a table of points (u, v) in two planes. Their tetrahedra depend on
// neither the angle nor the gap, so signs are taken in a frame where the points
// are exact: (u, v, 0) with (u, 0, v), or with (u, v, 1) if the planes are parallel.
type Planes struct {
	// Plane holds the points of both.
	Plane
	// Of holds the plane that each was given in.
	Of []uint8
	// Gap is 0 for planes that cross, at the angle with Sin and Cos.
	Gap, Sin, Cos float64
	// Wild must be set once a coordinate is past WildSize. It turns Pencil's filter off.
	Wild bool
}

// WildSize keeps what underflow adds to a polynomial of degree seven below 2^-700.
const WildSize = 0x1p48

// OnLine reports whether a point is in both planes.
func (p *Planes) OnLine(v Index) bool { return p.Gap == 0 && p.Points[v].Y == 0 }

// In reports whether a point is in a plane.
func (p *Planes) In(plane uint8, v Index) bool { return p.Of[v] == plane || p.OnLine(v) }

// Above reports whether a point that is in one plane only lies on the side of
// the other from which that one's u and v turn counter-clockwise.
func (p *Planes) Above(v Index) bool { return (p.Of[v] == 1) == (p.Gap != 0 || p.Points[v].Y > 0) }

// Order is the order that breaks ties: by u, then v, then plane.
func (p *Planes) Order(a, b Index) int {
	if sign := p.Compare(a, b); sign != 0 || p.OnLine(a) {
		return sign
	}
	return cmp.Compare(p.Of[a], p.Of[b])
}

func (p *Planes) canonical(v Index) Vec {
	q := p.Points[v]
	if p.Gap == 0 && p.Of[v] == 1 {
		return Vec{q.X, 0, q.Y}
	}
	return Vec{q.X, q.Y, float64(p.Of[v])}
}

// Orient returns 1 if d lies on the side from which a, b and c turn counter-clockwise.
func (p *Planes) Orient(a, b, c, d Index) int {
	if k := p.Of[a]; p.Of[b] == k && p.Of[c] == k && p.Of[d] == k {
		return 0
	}
	s, t, o, q := p.canonical(a), p.canonical(b), p.canonical(c), p.canonical(d)
	u, v, w := s.Sub(o), t.Sub(o), q.Sub(o)
	if sign := beyond(u.Cross(v).Dot(w), 9*unit*permanent(u, v, w)+0x1p-700); sign != 0 && !p.Wild {
		return sign
	}
	return p.Sign(func(r Ring) Num { return s.minus(r, o).cross(r, t.minus(r, o)).dot(r, q.minus(r, o)) })
}

// lifted returns the sign of the determinant of five lifted points: −1 if the
// last lies inside the sphere of a positive tetrahedron. A tie is broken as
// in each plane's mesh, by raising the greatest. It is 0 only for five coplanar points.
func (p *Planes) lifted(points [5]Index) int {
	o := p.canonical(points[2])
	sign := p.Sign(func(r Ring) Num {
		var rows [4]exactVec
		for i, k := range [4]int{0, 1, 3, 4} {
			rows[i] = p.canonical(points[k]).minus(r, o)
		}
		lift := func(i int) Num { return rows[i].dot(r, rows[i]) }
		ab, de := rows[0].cross(r, rows[1]), rows[2].cross(r, rows[3])
		return r.Add(cross(r, lift(3), lift(2), ab.dot(r, rows[3]), ab.dot(r, rows[2])), cross(r, lift(1), lift(0), de.dot(r, rows[1]), de.dot(r, rows[0])))
	})
	for done := 0; sign == 0 && done != 31; {
		greatest := -1
		for i, v := range points {
			if done>>i&1 == 0 && (greatest < 0 || p.Order(v, points[greatest]) > 0) {
				greatest = i
			}
		}
		done |= 1 << greatest
		all := points
		rest := slices.Delete(all[:], greatest, greatest+1)
		sign = (1 - greatest%2*2) * p.Orient(rest[0], rest[1], rest[2], rest[3])
	}
	return sign
}

// Pencil is the spheres through two points of one plane and a point that is only in the other.
//
// Eliminating the coordinate that leads out of that other plane leaves three, the last of them
// the lift: the paper's transform, in which the pencil is a line among the other plane's circles.
type Pencil struct {
	*Planes
	a, b, c Index
	home    uint8
	// The row of pivot, a or b, eliminates; line is that of the other.
	pivot Index
	line  sized
	sign  int
}

// sized holds numbers that are each within 9u of a size that is at least their own.
type sized struct{ value, size Vec }

// Set chooses the pencil.
func (n *Pencil) Set(a, b, c Index) {
	n.a, n.b, n.c, n.home = a, b, c, 1-n.Of[c]
	n.sign = 2*int(n.home) - 1
	if n.OnLine(a) {
		a, b, n.sign = b, a, -n.sign
	}
	if n.Gap == 0 && n.Points[a].Y < 0 {
		n.sign = -n.sign
	}
	n.pivot = a
	n.line = n.homeRow(b)
}

func (n *Pencil) row(v Index) sized {
	if n.Of[v] == n.home && !n.OnLine(v) {
		return n.homeRow(v)
	}
	x, y := n.Points[v].X-n.Points[n.c].X, n.Points[v].Y-n.Points[n.c].Y
	return sized{Vec{x, y, x*x + y*y}, Vec{math.Abs(x), math.Abs(y), x*x + y*y}}
}

func (n *Pencil) homeRow(v Index) sized {
	p, a, c := n.Points[v], n.Points[n.pivot], n.Points[n.c]
	dx, dy, px, ax := p.X-a.X, p.Y-a.Y, p.X-c.X, a.X-c.X
	rise, riseSize := dx*(px+ax), math.Abs(dx)*(math.Abs(px)+math.Abs(ax))
	if n.Gap != 0 {
		py, ay := p.Y-c.Y, a.Y-c.Y
		return sized{Vec{dx, dy, rise + dy*(py+ay)}, Vec{math.Abs(dx), math.Abs(dy), riseSize + math.Abs(dy)*(math.Abs(py)+math.Abs(ay))}}
	}
	height, pivot := math.Abs(a.Y), Vec{ax, -c.Y, ax*ax + c.Y*c.Y + a.Y*a.Y}
	return sized{
		Vec{dx, 0, rise + dy*(p.Y+a.Y)}.Scale(height).Sub(pivot.Scale(dy * math.Copysign(1, a.Y))),
		Vec{math.Abs(dx), 0, riseSize + math.Abs(dy*(p.Y+a.Y))}.Scale(height).Add(pivot.abs().Scale(math.Abs(dy))),
	}
}

// pencilBound: three entries and the arithmetic's 5u.
const pencilBound = 36 * unit

// Compare returns −1 if the sphere, as it swells on the side from which a, b and c
// turn counter-clockwise, meets v before w. Points on the other side come last.
// Some sphere of the pencil must be empty for this to be an order.
func (n *Pencil) Compare(v, w Index) int { return n.compare(v, w, n.row(v), n.row(w)) }

func (n *Pencil) compare(v, w Index, s, t sized) int {
	e, f := s.size, t.size
	size := n.line.size.Dot(Vec{e.Y*f.Z + e.Z*f.Y, e.Z*f.X + e.X*f.Z, e.X*f.Y + e.Y*f.X})
	if sign := beyond(s.value.Cross(t.value).Dot(n.line.value), pencilBound*size+0x1p-700); sign != 0 && !n.Wild {
		return -n.sign * sign
	}
	if v == w {
		return 0
	}
	return -n.lifted([5]Index{n.a, n.b, n.c, v, w})
}

// Spoke is the way from the pencil's third point to another point of that plane.
type Spoke struct {
	Point
	To   Index
	Edge int32
}

// QuickFirst is First for some spokes and then a point of the other plane, or 0 for none.
// It returns len(spokes) for that point, and −1 if it is in doubt or meets none.
func (n *Pencil) QuickFirst(spokes []Spoke, corner Index) int {
	line, size := n.line.value.Scale(float64(n.sign)), n.line.size.Scale(pencilBound)
	best, next := len(spokes), 0
	var row, bounds Vec
	if corner != 0 {
		r := n.homeRow(corner)
		row, bounds = r.value, r.size
	} else {
		x, y := spokes[0].X, spokes[0].Y
		row, best, next = Vec{x, y, x*x + y*y}, 0, 1
		bounds = row.abs()
	}
	for doubts := 0; ; {
		normal := row.Cross(line)
		slack := Vec{bounds.Y*size.Z + bounds.Z*size.Y, bounds.Z*size.X + bounds.X*size.Z, bounds.X*size.Y + bounds.Y*size.X}
		for ; next < len(spokes); next++ {
			x, y := spokes[next].X, spokes[next].Y
			lift := x*x + y*y
			det := normal.X*x + normal.Y*y + normal.Z*lift
			doubts += bit(!(math.Abs(det) > slack.X*math.Abs(x)+slack.Y*math.Abs(y)+slack.Z*lift+0x1p-700))
			if det > 0 {
				row = Vec{x, y, lift}
				break
			}
		}
		if next == len(spokes) {
			if doubts > 0 || n.Wild || !(-normal.Z > slack.Z+0x1p-700) {
				return -1
			}
			return best
		}
		best, next, bounds = next, next+1, row.abs()
	}
}

// First returns the place in a list of the point that the sphere meets first, or −1 if it meets none.
func (n *Pencil) First(points []Index) int {
	if len(points) == 0 {
		return -1
	}
	best, row := 0, n.row(points[0])
	for i := 1; i < len(points); i++ {
		if rival := n.row(points[i]); n.compare(points[i], points[best], rival, row) < 0 {
			best, row = i, rival
		}
	}
	l := &n.line
	side := n.sign * beyond(l.value.X*row.value.Y-l.value.Y*row.value.X, pencilBound*(l.size.X*row.size.Y+l.size.Y*row.size.X)+0x1p-700)
	if side == 0 || n.Wild {
		side = n.Orient(n.a, n.b, n.c, points[best])
	}
	if side <= 0 {
		return -1
	}
	return best
}
