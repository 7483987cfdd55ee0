package predicates

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// Promise 3: of four cocircular sites, the diagonal avoids the greatest. The diagonal ac of the
// quadrilateral abcd is chosen when d is outside the circle abc.

// circle65 holds the whole points of the circle x² + y² = 65, counter-clockwise.
var circle65 = []Point{
	{8, 1}, {7, 4}, {4, 7}, {1, 8}, {-1, 8}, {-4, 7}, {-7, 4}, {-8, 1},
	{-8, -1}, {-7, -4}, {-4, -7}, {-1, -8}, {1, -8}, {4, -7}, {7, -4}, {8, -1},
}

// quadrilateral returns four points of a circle in their order, from any of them.
func quadrilateral(random *rand.Rand, circle []Point) (corners []Point) {
	places, first := random.Perm(len(circle))[:4], random.IntN(4)
	slices.Sort(places)
	for i := range places {
		corners = append(corners, circle[places[(first+i)%4]])
	}
	return corners
}

// promisedSign returns the in-circle sign of d that the promise asks for, given the keys of a, b, c and d.
func promisedSign(keys [][]float64) int {
	greatest := slices.MaxFunc(keys[:4], slices.Compare)
	if slices.Equal(greatest, keys[0]) || slices.Equal(greatest, keys[2]) {
		return 1
	}
	return -1
}

func TestDiagonalAvoidsTheGreatestInTheBall(t *testing.T) {
	random := seeded(26)
	for range rounds(400) {
		// The circle is in the plane of two axes. The other corners are off it, and may be greater still.
		d := 3 + random.IntN(4)
		axes := random.Perm(d)
		var rows [][]float64
		for _, q := range quadrilateral(random, circle65) {
			row := make([]float64, d)
			row[axes[0]], row[axes[1]] = q.X/32, q.Y/32
			rows = append(rows, row)
		}
		simplex := []Index{0, 1, 2}
		for range d - 2 {
			simplex, rows = append(simplex, Index(len(rows))), append(rows, along(make([]float64, d), 0.5, direction(random, d)))
		}
		b, points := newBall(rows...)
		if volume(slices.Delete(points, 3, 4)...).sign() < 0 {
			simplex[0], simplex[1] = 1, 0
		}
		check{t, rows}.equal("InSphere", b.InSphere(simplex, 3), promisedSign(rows))
	}
}

func TestDiagonalAvoidsTheGreatestBetweenTwoPlanes(t *testing.T) {
	random := seeded(27)
	for range rounds(800) {
		p, home, corners := newPlanes(random), uint8(random.IntN(2)), quadrilateral(random, circle65)
		for _, q := range corners {
			p.add(home, q.X, q.Y+0.5)
		}
		p.add(1-home, 9*random.NormFloat64(), random.NormFloat64())
		// The pencil through a, b and the apex meets c before d if abc is a triangle.
		pencil := Pencil{Planes: p.Planes}
		pencil.Set(1, 2, 5)
		ahead := volume(p.upright(1, 2, 5, 3)...).sign()
		check{t, p.keys}.equal("Compare", ahead*pencil.Compare(3, 4), promisedSign(p.keys[1:]))
	}
}

// On a small grid most sets of five are tied, across the planes too, and rows of both planes coincide.
func TestTiesBetweenTwoPlanesAreThoseOfRaisedSites(t *testing.T) {
	random := seeded(28)
	for range rounds(2400) {
		p, home := newPlanes(random), uint8(random.IntN(2))
		for _, plane := range []uint8{home, home, 1 - home, uint8(random.IntN(2)), uint8(random.IntN(2))} {
			for {
				key := []float64{float64(random.IntN(3)), oneOf(random, -1.0, 1, 2), float64(plane)}
				if !slices.ContainsFunc(p.keys, func(other []float64) bool { return slices.Equal(key, other) }) {
					p.add(plane, key[0], key[1])
					break
				}
			}
		}
		pencil := Pencil{Planes: p.Planes}
		pencil.Set(1, 2, 3)
		check{t, p.keys}.equal("Compare", pencil.Compare(4, 5), p.order(4, 5))
	}
}

func TestDiagonalAvoidsTheGreatestOnTheSphere(t *testing.T) {
	random := seeded(29)
	for range rounds(800) {
		// A circle about one axis, counter-clockwise from its positive end.
		weighted, axis, height := random.IntN(2) == 0, random.IntN(3), oneOf(random, 0.5, 3, 1e6, -2)
		var rows []Vec
		var keys [][]float64
		for _, q := range quadrilateral(random, circle65) {
			key := make([]float64, 3)
			key[axis], key[(axis+1)%3], key[(axis+2)%3] = height, q.X, q.Y
			// A projected row's length must not matter.
			length := 1.0
			if !weighted {
				length = float64(1 + random.IntN(9))
			}
			rows, keys = append(rows, Vec{key[0], key[1], key[2]}.Scale(length)), append(keys, key)
		}
		// A cap larger than a hemisphere takes the other diagonal, so that the two sides of a circle differ.
		want := promisedSign(keys) * val(height).sign()
		check{t, rows}.equal("InCircle", newSphere(weighted, rows...).InCircle(0, 1, 2, 3), want)
	}
}

// These rows have whole lengths, and many are on one great circle or one line, where the first move cannot decide.
func TestTiesOnTheSphereAreThoseOfMovedSites(t *testing.T) {
	random := seeded(30)
	for range rounds(800) {
		weighted, shift, tilt := random.IntN(2) == 0, random.IntN(3), oneOf(random, Point{5, 0}, Point{4, 3}, Point{4, -3})
		pool := [][]float64{{5, 0, 0}, {3, 4, 0}, {0, 5, 0}, {-4, 3, 0}, {-5, 0, 0}, {-3, -4, 0}, {4, -3, 0}, {0, 0, 5}}
		if weighted {
			pool = append(pool, []float64{5, 1, 0}, []float64{5, 2, 0}, []float64{5, -3, 0}, []float64{5, 7, 0})
			pool = pool[random.IntN(9):]
		}
		var rows []Vec
		var keys [][]float64
		for _, i := range random.Perm(len(pool))[:4] {
			x, y, z := pool[i][0], pool[i][1], pool[i][2]
			turned := []float64{tilt.X*x - tilt.Y*z, tilt.Y*x + tilt.X*z, 5 * y}
			key := slices.Concat(turned[shift:], turned[:shift])
			rows, keys = append(rows, Vec{key[0], key[1], key[2]}), append(keys, key)
		}
		// Homogeneous rows (w, x, y, z), really moved. A point's moves are less than any product of one from each greater point.
		var points []vector
		for _, key := range keys {
			scale := 1
			for _, other := range keys {
				if slices.Compare(other, key) > 0 {
					scale *= 5
				}
			}
			w := 25.0
			if weighted {
				w = 1
			}
			points = append(points, vals(w, key[0], key[1], key[2]).each(func(k int, x value) value {
				return x.add(val(1).shift(-24 * (k + 1) * scale))
			}))
		}
		check{t, rows}.equal("InCircle", newSphere(weighted, rows...).InCircle(0, 1, 2, 3), determinant(points...).sign())
	}
}

// In a plane the mesh raises the greatest site, so the order is all that there is to test here.
func TestSitesAreRankedByTheirCoordinates(t *testing.T) {
	random := seeded(31)
	order := func(a, b vector) (sign int) {
		for k := 0; k < len(a) && sign == 0; k++ {
			sign = a[k].sub(b[k]).signAbove(val(1))
		}
		return sign
	}
	for range rounds(800) {
		small := func() float64 { return oneOf(random, -1, math.Copysign(0, -1), 0, 1) }
		plane := &Plane{Points: []Point{{small(), small()}, {small(), small()}}}
		a, b := plane.Points[0], plane.Points[1]
		check{t, plane.Points}.equal("Plane.Compare", plane.Compare(0, 1), order(vals(a.X, a.Y), vals(b.X, b.Y)))

		// Polar sites with nearly the same x: on one ring, also a turn apart, or on an upright line.
		s, r, turn := newTable("polar"), 3*random.Float64(), 3*random.Float64()
		if random.IntN(2) == 0 {
			s.add(Point{r, turn})
			s.add(Point{oneOf(random, r, nudge(random, r)), nudge(random, oneOf(random, turn, -turn, 2*math.Pi-turn, 2*math.Pi+turn))})
		} else {
			s.addImage(complex(r/5, turn/5))
			s.addImage(complex(r/5, -r/7))
		}
		inDisk := func(p vector) vector { return p[1:].over(p[0].add(val(1))) }
		check{t, s.rows}.equal("Polar.Compare", s.Model.(*Polar).Compare(0, 1), order(inDisk(s.places[0]), inDisk(s.places[1])))

		// Directions with nearly or exactly the same x.
		v := randomVec(random)
		w := oneOf(random, v, Vec{v.X, v.Z, v.Y}, Vec{v.X, v.Y, -v.Z}).Scale(oneOf(random, 1, 2, 1+random.Float64()))
		sphere := newSphere(random.IntN(4) == 0, v, w)
		p := sphere.places()
		check{t, sphere.Rows}.equal("Sphere.Compare", sphere.Compare(0, 1), order(p[0], p[1]))
	}
}

func TestBreakingTiesDoesNotAllocate(t *testing.T) {
	ball, _ := newBall([]float64{0, 0, 0}, []float64{0.5, 0, 0}, []float64{0, 0.5, 0}, []float64{0, 0, 0.5}, []float64{0, 0.5, 0.5})
	sphere := newSphere(false, Vec{8, 1, 1}, Vec{4, 7, 1}, Vec{-7, 4, 1}, Vec{1, -8, 1})
	planes := &Planes{Plane: Plane{Points: []Point{{0, 0}, {1, 0}, {0, 0}, {0, 1}, {1, 1}}}, Of: []uint8{0, 0, 1, 1, 1}, Gap: 1}
	pencil := Pencil{Planes: planes}
	pencil.Set(0, 1, 2)
	allocations := testing.AllocsPerRun(10, func() {
		ball.InSphere([]Index{0, 1, 2, 3}, 4)
		sphere.InCircle(0, 1, 2, 3)
		pencil.Compare(3, 4)
	})
	if allocations != 0 || sphere.Ties == 0 {
		t.Errorf("%v allocations for %d ties on the sphere", allocations, sphere.Ties)
	}
}
