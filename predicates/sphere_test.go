package predicates

import (
	"math"
	"math/rand/v2"
	"testing"
)

func newSphere(weighted bool, rows ...Vec) *Sphere {
	s := &Sphere{Weighted: weighted, Rows: rows}
	for _, row := range rows {
		s.Units = append(s.Units, row.Unit())
	}
	return s
}

func valsOf(v Vec) vector { return vals(v.X, v.Y, v.Z) }

// places returns the points that the rows stand for.
func (s *Sphere) places() (places []vector) {
	for _, row := range s.Rows {
		p := valsOf(row)
		if !s.Weighted {
			p = p.unit()
		}
		places = append(places, p)
	}
	return places
}

func randomVec(random *rand.Rand) Vec {
	v := direction(random, 3)
	return Vec{v[0], v[1], v[2]}
}

// nearCircle returns four rows on a circle and then its centre, but for their rounding. It may be tiny, or a great circle.
func nearCircle(random *rand.Rand, weighted bool) *Sphere {
	up := oneOf(random, randomVec(random), Vec{Z: 1})
	east := up.Cross(randomVec(random)).Unit()
	sin, cos := math.Sincos(oneOf(random, math.Pi/2, 3*random.Float64(), ragged(random, 40), ragged(random, 100)))
	scale := math.Ldexp(1, oneOf(random, 0, 0, 0, -350, 340))
	var rows []Vec
	for range 4 {
		y, x := math.Sincos(7 * random.Float64())
		row := up.Scale(cos).Add(east.Scale(sin * x)).Add(up.Cross(east).Scale(sin * y)).Scale(scale)
		if !weighted {
			row = row.Scale(oneOf(random, 1, 1+random.Float64()))
		}
		rows = append(rows, row)
	}
	// Images under half a turn look like mirror images, but make no tie.
	if up.Z == 1 && random.IntN(4) == 0 {
		rows[1], rows[3] = Vec{-rows[0].X, -rows[0].Y, rows[0].Z}, Vec{-rows[2].X, -rows[2].Y, nudge(random, rows[2].Z)}
		rows[2].Z = rows[3].Z
	}
	return newSphere(weighted, append(rows, up)...)
}

func TestSphereSignsAgainstBig(t *testing.T) {
	random := seeded(12)
	for range rounds(2400) {
		s := nearCircle(random, random.IntN(3) == 0)
		c, p := check{t, s.Rows}, s.places()
		beyondPlane := volume(p[:4]...).signAbove(p[0].square().mul(p[0][0].abs().add(p[0][1].abs()).add(p[0][2].abs())))
		if beyondPlane != 0 {
			c.equal("InCircle", s.InCircle(0, 1, 2, 3), beyondPlane)
		}
		// The static filter, with the last row as any other and as the pole.
		filter := s.Sketch()
		u, v, w := filter.Space[0].Sub(filter.Space[3]), filter.Space[1].Sub(filter.Space[3]), filter.Space[2].Sub(filter.Space[3])
		det, two := u.Cross(v).Dot(w), u.Dot(u)+v.Dot(v)
		three := two + w.Dot(w)
		c.filtered("the static filter", staticSign(filter, -det, three*three, three), beyondPlane)
		c.filtered("the static filter with a pole", staticSign(filter, -det, two*three, two), beyondPlane)

		a, b, q := valsOf(s.Rows[0]), valsOf(s.Rows[1]), valsOf(s.Rows[4])
		c.equal("GeodesicSide", s.GeodesicSide(0, 1, 2), determinant(a, b, valsOf(s.Rows[2])).sign())
		c.equal("CompareDots", s.CompareDots(4, 0, 1), q.dot(a.sub(b)).sign())
		if s.Weighted {
			continue
		}
		squaredChord := func(p, q vector) value { return p.sub(q).square() }
		nearer := squaredChord(p[4], p[0]).sub(squaredChord(p[4], p[1])).signAbove(val(1))
		c.equal("CompareDistances from one point", s.CompareDistances(4, 0, 4, 1), nearer)
		c.equal("CompareDistances of two pairs", s.CompareDistances(0, 4, 1, 4), nearer)
		if squaredChord(p[0], p[1]).mul(squaredChord(p[0], p[2])).signAbove(val(1)) != 0 {
			want := pull(squaredChord, p[4], p[0], p[1]).sub(pull(squaredChord, p[4], p[0], p[2]))
			c.equal("ComparePulls", s.ComparePulls(4, 0, 1, 2), want.signAbove(val(1)))
		}
	}
}

// The permutations of three coordinates are on one circle exactly, though every float on the way is rounded.
func TestSphereFiltersDoNotMissATie(t *testing.T) {
	random := seeded(13)
	for range rounds(2400) {
		x, y, z := ragged(random, 12), ragged(random, 12), ragged(random, 12)
		if random.IntN(2) == 0 {
			y, z = x+ragged(random, 45), x+ragged(random, 45)
		}
		k := math.Ldexp(1, oneOf(random, 0, 0, -330, -355))
		s := newSphere(random.IntN(2) == 0, Vec{x, y, z}.Scale(k), Vec{y, z, x}.Scale(k), Vec{z, x, y}.Scale(k), Vec{y, x, z}.Scale(k))
		s.InCircle(0, 1, 2, 3)
		check{t, s.Rows}.equal("the number of ties", s.Ties, 1)
	}
}

func TestSphereMeasuresAgainstBig(t *testing.T) {
	random := seeded(14)
	for range rounds(800) {
		s := nearCircle(random, false)
		switch random.IntN(3) {
		case 0:
			// A thin triangle.
			s = newSphere(false, s.Rows[0], s.Rows[1], s.Rows[1].Add(s.Rows[2].Sub(s.Rows[1]).Scale(ragged(random, 40))))
		case 1:
			// Whole rows n·b + e, whose directions are only about 1/n² apart.
			// The chord for the first n errs by unusually much.
			n := oneOf(random, 114699808, math.Round(0x1p36*ragged(random, 12)), math.Round(0x1p30*ragged(random, 6)))
			row := func(n float64) Vec { return Vec{3*n + 1, 5 * n, 7*n + 2} }
			s = newSphere(false, row(n), row(n+1), row(n+3))
		}
		c, p := check{t, s.Rows}, s.places()
		for k, x := range []float64{s.Units[0].X, s.Units[0].Y, s.Units[0].Z} {
			c.near("Unit", x, p[0][k], 3.5*unit)
		}
		chord, normal := p[0].sub(p[1]), p[1].sub(p[0]).cross(p[2].sub(p[0]))
		if normal.square().signAbove(val(1)) == 0 {
			continue
		}
		length := chord.length()
		c.small("Chord", valsOf(s.Chord(0, 1)).sub(chord).length(), 1, length.mul(val(2*unit)).add(val(chordError)))
		if got := s.Spread(0, 1); !math.IsNaN(got) {
			c.near("Spread", got, chord.square(), 15*unit)
		}
		c.near("Distance", s.Distance(0, 1), val(angle(p[0], p[1])), 1e-9)
		c.small("Bisector", valsOf(s.Bisector(0, 1)).sub(chord.over(length)).length(), 0x1p-44, val(1))
		centre, radius := s.Cap(0, 1, 2)
		c.small("Cap's centre", valsOf(centre).sub(normal.unit()).length(), 0x1p-35, val(1))
		c.near("Cap's radius", radius, val(angle(normal.unit(), p[0])), 1e-9)
	}
}

// angle returns that between two unit vectors.
func angle(a, b vector) float64 { return math.Atan2(a.cross(b).length().float(), a.dot(b).float()) }

func TestAreasOfThinCells(t *testing.T) {
	random := seeded(15)
	for round := range rounds(400) {
		// A strip between two close neighbours, which two far ones cut off.
		sin, cos := math.Sincos(7 * random.Float64())
		// The floats give up near the second width, and the double-doubles near the third.
		width := math.Abs(oneOf(random, ragged(random, 120)/4, 0x1p-20*ragged(random, 4), 0x1p-68*ragged(random, 12)))
		across, along, up := Vec{cos, sin, 0}.Scale(width), Vec{-sin, cos, 0}.Scale(0.3+random.Float64()), Vec{Z: 1}
		s := newSphere(false, up, up.Add(across), up.Add(along), up.Sub(across.Scale(oneOf(random, 1.0, 2))), up.Sub(along))
		if round == 0 {
			// Floats err by unusually much on this one.
			across, along = Vec{1.4726108050479525e-07, 1.3210698857742958e-07, 0}, Vec{-0.6700200275762297, 0.7468785284050118, 0}
			s = newSphere(false, up, up.Add(across), up.Add(along), up.Sub(across), up.Sub(along))
		}
		p, want := s.places(), 0.0
		corner := func(i int) vector { return p[1+i%4].sub(p[0]).cross(p[1+(i+1)%4].sub(p[0])).unit() }
		for i := range 4 {
			// Euler's formula for the triangle between the site and a side. All four are positive.
			a, b := corner(i), corner(i+1)
			want += 2 * math.Atan2(determinant(p[0], a, b).float(), 1+p[0].dot(a).float()+p[0].dot(b).float()+a.dot(b).float())
		}
		check{t, s.Rows}.near("Area", s.Area(0, []Index{1, 2, 3, 4}), val(want), float64(Fine))
	}
}
