package predicates

// signature is three rows that fix an event's circle, up to a symmetry about the pole.
// Two events with one signature have the same radius, which then needs no arithmetic to prove.
type signature [3]Point

// symmetry multiplies the coordinates of a row by x and y, and then may swap them.
type symmetry struct {
	x, y float64
	swap bool
}

// The symmetries that keep both the distance from the pole and the floats. Each list starts with the identity.
var (
	noSymmetries        = []symmetry{{1, 1, false}}
	halfPlaneSymmetries = []symmetry{{1, 1, false}, {-1, 1, false}}
	polarSymmetries     = []symmetry{{1, 1, false}, {1, -1, false}}
	squareSymmetries    = []symmetry{
		{1, 1, false}, {-1, 1, false}, {1, -1, false}, {-1, -1, false},
		{1, 1, true}, {-1, 1, true}, {1, -1, true}, {-1, -1, true},
	}
)

func (c *Clock) symmetries() []symmetry {
	if _, polar := c.Model.(*Polar); polar {
		return polarSymmetries
	}
	_, disk := c.Model.(*Disk)
	switch pole := c.plane().Points[c.Pole]; {
	case disk && pole == Point{}:
		return squareSymmetries
	case pole.X == 0:
		// This mirror also serves a disk whose pole is on it.
		return halfPlaneSymmetries
	}
	return noSymmetries
}

// signature returns the least signature among an event's images. An event on the polar axis has none.
func (c *Clock) signature(points [3]Index) (least signature, has bool) {
	switch {
	case points[1] == 0:
		points[1], points[2] = points[0], points[0]
	case points[2] == 0:
		return least, false
	}
	polar, isPolar := c.Model.(*Polar)
	var rows signature
	for i, v := range points {
		if isPolar {
			rows[i] = polar.row(v)
		} else {
			rows[i] = c.plane().Points[v]
		}
	}
	// Polar sites at one radius, or a single one, make an event at that radius whatever their angles.
	if isPolar && rows[0].X == rows[1].X && rows[0].X == rows[2].X {
		onAxis := Point{X: rows[0].X}
		return signature{onAxis, onAxis, onAxis}, true
	}
	for k, s := range c.symmetries() {
		var image signature
		for i, row := range rows {
			image[i] = s.apply(row)
			if isPolar && row.X == 0 {
				image[i].Y = 0 // The pole has no angle.
			}
		}
		image = image.canonical()
		if k == 0 || image.less(&least) {
			least = image
		}
	}
	return least, true
}

func (s symmetry) apply(p Point) Point {
	if s.swap {
		return Point{s.y * p.Y, s.x * p.X}
	}
	return Point{s.x * p.X, s.y * p.Y}
}

// canonical sorts the rows. The corners of a rectangle along the axes are on one
// circle, in polar rows too, so for any three of them it takes the three least.
func (s signature) canonical() signature {
	for _, i := range [3]int{0, 1, 0} {
		if s[i+1].less(s[i]) {
			s[i], s[i+1] = s[i+1], s[i]
		}
	}
	a, b, c := s[0], s[1], s[2]
	switch {
	case a.X == b.X && (c.Y == a.Y || c.Y == b.Y): // ab is the left side.
		return signature{a, b, {c.X, a.Y}}
	case b.X == c.X && (a.Y == b.Y || a.Y == c.Y): // bc is the right side.
		return signature{{a.X, b.Y}, {a.X, c.Y}, b}
	}
	return s
}

func (s *signature) less(t *signature) bool {
	for i := range s {
		if s[i] != t[i] {
			return s[i].less(t[i])
		}
	}
	return false
}

func (p Point) less(q Point) bool { return p.X < q.X || (p.X == q.X && p.Y < q.Y) }
