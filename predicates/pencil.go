package predicates

import "math"

// Pencil is the spheres through two points of one plane and a point that is only in the other.
//
// Eliminating the coordinate that leads out of that other plane leaves three, the last of them
// the lift. That is the transform of Boissonnat and others, sections 2.2 and 3, in which the
// pencil is a line among the other plane's circles.
type Pencil struct {
	*Planes
	a, b, c Index
	home    uint8
	// The row of pivot, a or b, eliminates; line is that of the other.
	pivot Index
	line  sized
	sign  int
}

// sized holds numbers that are each within 9u of a size that is at least their own. The worst is
// the last of homeRow: 5u in the pivot's lift, 2u more in its product with dy, and u in the subtraction.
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

// pencilBound: a term carries three entries, 27u, and two products and three sums, 5u.
// WildSize accounts for the 2^-700 beside it.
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

// QuickFirst is FirstNeighbour for the pencil's points.
func (n *Pencil) QuickFirst(spokes []Spoke, corner Index) int {
	sites := make([]Index, len(spokes))
	for i, s := range spokes {
		sites[i] = s.To
	}
	return n.FirstNeighbour(n.a, n.b, n.c, corner, sites, n.Reach(n.c, sites))
}

// Reach returns about the greatest distance from c to some sites of its plane, and never 0.
func (p *Planes) Reach(c Index, sites []Index) float64 {
	most, at := underflowSlack, p.Points[c]
	for _, v := range sites {
		if gap := p.Points[v].gap(at); gap > most {
			most = gap
		}
	}
	return math.Sqrt(most)
}

// FirstNeighbour is Pencil's Set and First, for some sites in the plane of c, with their Reach, and then a corner, or 0, in that of a and b,
// which are not on the common line. It returns len(sites) for the corner, and −1 if it is not sure or meets none.
// Building spends most of its time here, so the rows of homeRow are written out, with the same errors.
func (p *Planes) FirstNeighbour(a, b, c, corner Index, sites []Index, reach float64) int {
	points := p.Points
	pivot, at := points[a], points[c]
	ax, sign := pivot.X-at.X, float64(1-2*int(p.Of[c]))
	// A row is height·(dx, 0, rise) + dy·lean.
	height, level, lean := 1.0, at.Y, Vec{0, 1, 0}
	if p.Gap == 0 {
		side := float64(2*bit(pivot.Y > 0) - 1)
		height, level, sign = math.Abs(pivot.Y), 0, sign*side
		lean = Vec{ax, -at.Y, ax*ax + at.Y*at.Y + pivot.Y*pivot.Y}.Scale(-side)
	}
	ay, leanSize := pivot.Y-level, lean.abs()
	q := points[b]
	dx, dy, x, y := q.X-pivot.X, q.Y-pivot.Y, q.X-at.X, q.Y-level
	line := Vec{height*dx + dy*lean.X, dy * lean.Y, height*(dx*(x+ax)+dy*(y+ay)) + dy*lean.Z}.Scale(sign)
	dx, dy, x, y = math.Abs(dx), math.Abs(dy), math.Abs(x)+math.Abs(ax), math.Abs(y)+math.Abs(ay)
	size := Vec{height*dx + dy*leanSize.X, dy * leanSize.Y, height*(dx*x+dy*y) + dy*leanSize.Z}.Scale(pencilBound)

	best, next := len(sites), 0
	var row, bounds Vec
	if corner != 0 {
		q = points[corner]
		dx, dy, x, y = q.X-pivot.X, q.Y-pivot.Y, q.X-at.X, q.Y-level
		row = Vec{height*dx + dy*lean.X, dy * lean.Y, height*(dx*(x+ax)+dy*(y+ay)) + dy*lean.Z}
		dx, dy, x, y = math.Abs(dx), math.Abs(dy), math.Abs(x)+math.Abs(ax), math.Abs(y)+math.Abs(ay)
		bounds = Vec{height*dx + dy*leanSize.X, dy * leanSize.Y, height*(dx*x+dy*y) + dy*leanSize.Z}
	} else {
		x, y = points[sites[0]].X-at.X, points[sites[0]].Y-at.Y
		row, best, next = Vec{x, y, x*x + y*y}, 0, 1
		bounds = row.abs()
	}
	for {
		normal := row.Cross(line)
		upright := bounds.X*size.Y + bounds.Y*size.X
		// This is the permanent of compare for any site at all, as |x| and |y| are at most reach, and a lift reach².
		bound := reach*(size.Z*(bounds.X+bounds.Y)+bounds.Z*(size.X+size.Y)+reach*upright) + 0x1p-700
		for ; next < len(sites); next++ {
			q := &points[sites[next]]
			x, y := q.X-at.X, q.Y-at.Y
			lift := x*x + y*y
			det := normal.X*x + normal.Y*y + normal.Z*lift
			if -det > bound {
				continue
			}
			if !(det > bound) {
				return -1
			}
			row = Vec{x, y, lift}
			break
		}
		if next == len(sites) {
			if p.Wild || !(-normal.Z > upright+0x1p-700) {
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
