package predicates

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// newBall returns a table of some rows, and their exact values.
func newBall(rows ...[]float64) (b *Ball, points []vector) {
	b = &Ball{Space: Space{Dimension: len(rows[0]), Coordinates: slices.Concat(rows...)}}
	for _, row := range rows {
		b.Weights, points = append(b.Weights, b.Weight(row)), append(points, vals(row...))
	}
	return b, points
}

// along returns from + k·step.
func along(from []float64, k float64, step []float64) []float64 {
	to := slices.Clone(from)
	for i := range to {
		to[i] += k * step[i]
	}
	return to
}

// checkSigns checks the orientation of all rows but the last, and the in-sphere test of the last.
func checkSigns(t *testing.T, rows [][]float64) {
	b, p := newBall(rows...)
	n := b.Dimension + 1
	c, simplex, orientation := check{t, rows}, upTo(n), volume(p[:n]...).sign()
	c.equal("Orient", b.Orient(simplex), orientation)
	if orientation == 0 {
		return
	}
	if orientation < 0 {
		simplex[0], simplex[1] = 1, 0
	}
	inside := -orientation * liftedVolume(p).sign()
	if b.Dimension == 3 {
		c.filtered("QuickInSphere", b.QuickInSphere((*[4]Index)(simplex), 4), inside)
	}
	if inside == 0 {
		inside = -orientation * liftedVolume(p, raises(rows)...).sign()
	}
	c.equal("InSphere", b.InSphere(simplex, Index(n)), inside)
}

func TestSpaceNearSpheresAndHyperplanes(t *testing.T) {
	random := seeded(16)
	for range rounds(1600) {
		d, isFlat := oneOf(random, 3, 3, 3, 3, 4, 4, 5, 6), random.IntN(3) == 0
		// At the smaller scales the determinants are subnormal.
		scale := math.Ldexp(0.3, oneOf(random, 0, 0, 0, -1066/d, -1066/(d+2)))
		centre := along(make([]float64, d), scale, direction(random, d))
		var rows [][]float64
		for range d + 2 {
			row := along(centre, scale, direction(random, d))
			if isFlat {
				row[0] = 0.3*row[1] - 0.7*row[2]
			}
			rows = append(rows, row)
		}
		checkSigns(t, rows)
	}
}

// Signed permutations of one row are on a sphere exactly, though even double-doubles round on the way.
func TestSpaceFiltersDoNotMissATie(t *testing.T) {
	random := seeded(17)
	// The double-doubles seldom err by a thousandth of their bound, so a short run takes as many rounds.
	for range 400 {
		d := oneOf(random, 3, 4, 4, 4, 5, 6)
		first, scale := make([]float64, d), math.Ldexp(0.25, oneOf(random, 0, 0, 0, -990/(d+2)))
		for k := range first {
			first[k] = scale * ragged(random, 10)
		}
		var rows [][]float64
		for len(rows) < d+2 {
			var row []float64
			for _, k := range random.Perm(d) {
				row = append(row, oneOf(random, -1.0, 1)*first[k])
			}
			if !slices.ContainsFunc(rows, func(other []float64) bool { return slices.Equal(row, other) }) {
				rows = append(rows, row)
			}
		}
		checkSigns(t, rows)
	}
}

func TestBallWeightAtTheRim(t *testing.T) {
	random, b := seeded(18), new(Ball)
	for range rounds(2000) {
		// Each further coordinate takes up nearly all that the earlier ones have left.
		d := 2 + random.IntN(5)
		row := direction(random, d)[:oneOf(random, 1, d-1, d-1)]
		for len(row) < d {
			left := val(1).sub(vals(row...).square())
			row = append(row, nudge(random, math.Sqrt(max(left.float(), 1e-60))))
		}
		check{t, row}.near("Weight", b.Weight(row), val(1).sub(vals(row...).square()), 8*unit)
	}
}

// moved returns the image of x under the translation that takes the origin to a.
func moved(a, x []float64) []float64 {
	var aa, ax, xx float64
	for k := range a {
		aa, ax, xx = aa+a[k]*a[k], ax+a[k]*x[k], xx+x[k]*x[k]
	}
	under := 1 + 2*ax + aa*xx
	return along(along(make([]float64, len(a)), (1+2*ax+xx)/under, a), (1-aa)/under, x)
}

// hyperbolicBall moves some rows away from the origin, and returns their table with their places on the hyperboloid.
func hyperbolicBall(random *rand.Rand, rows [][]float64) (b *Ball, places []vector, images [][]float64) {
	d := len(rows[0])
	to := along(make([]float64, d), 0.9*random.Float64(), direction(random, d))
	for _, row := range rows {
		images = append(images, moved(to, row))
	}
	b, points := newBall(images...)
	for _, p := range points {
		places = append(places, fromBall(p))
	}
	return b, places, images
}

// onSphere returns so many rows on a sphere of the first few axes.
func onSphere(random *rand.Rand, count, axes int, centre []float64, radius float64) (rows [][]float64) {
	for range count {
		step := make([]float64, len(centre))
		copy(step, direction(random, axes))
		rows = append(rows, along(centre, radius, step))
	}
	return rows
}

func TestHasSphereNearHorospheres(t *testing.T) {
	random := seeded(19)
	for range rounds(400) {
		d := oneOf(random, 3, 3, 4, 6)
		n, centre := 3+random.IntN(d-1), make([]float64, d)
		centre[0] = 0.4
		b, places, rows := hyperbolicBall(random, onSphere(random, n, n-1, centre, 0.6))
		normal := smallestSphere(places...)
		check{t, rows}.holds("HasSphere", b.HasSphere(upTo(n)), cosh(normal, normal).sign() > 0)
	}
}

func TestBallNearSmallestSpheres(t *testing.T) {
	random := seeded(20)
	for range rounds(400) {
		d := oneOf(random, 3, 3, 4, 6)
		n, origin, radius := 3+random.IntN(d-1), make([]float64, d), 0.9*ragged(random, oneOf(random, 0, 8))
		// A simplex, which may be thin, then one more point of its sphere and the centre.
		rows := onSphere(random, n, n-1, origin, radius)
		rows[1] = along(rows[2], ragged(random, oneOf(random, 0, 16)), along(rows[1], -1, rows[2]))
		rows[1] = along(origin, math.Abs(radius)/vals(rows[1]...).length().float(), rows[1])
		b, places, rows := hyperbolicBall(random, append(rows, onSphere(random, 1, d, origin, radius)[0], origin))
		c, normal, centre := check{t, rows}, smallestSphere(places[:n]...), Index(n+1)
		c.holds("InSmallestSphere", b.InSmallestSphere(upTo(n), Index(n)), cosh(normal, places[n]).compare(val(1)) < 0)
		first, second := haversine(places[centre], places[0]), haversine(places[centre], places[1])
		c.spread(b.Spread(centre, 0), first)
		c.equal("CompareDistances", b.CompareDistances(centre, 0, 1, centre), first.compare(second))

		sinh := val(1).div(cosh(normal, normal)).sub(val(1)).sqrt()
		c.near("Circumsphere", b.Circumsphere(upTo(n), make([]float64, d)), val(math.Asinh(sinh.float())), float64(Fine))
	}
}

func TestBallHoldsNextToAFace(t *testing.T) {
	random := seeded(21)
	for range rounds(400) {
		// A face round the origin, in the hyperplane of the first axes; a corner off it; and the origin.
		d := oneOf(random, 3, 3, 4, 6)
		origin := make([]float64, d)
		rows, last := onSphere(random, d-1, d-1, origin, 0.15), origin
		for _, row := range rows {
			last = along(last, -1, row)
		}
		b, places, rows := hyperbolicBall(random, append(rows, last, along(origin, 0.5, direction(random, d)), origin))
		// The point is a combination of the corners, which holds it if no weight is negative.
		system := make([]vector, d+1)
		for k := range system {
			for _, p := range places {
				system[k] = append(system[k], p[k])
			}
		}
		outside := slices.ContainsFunc(solve(system), func(weight value) bool { return weight.signAbove(val(1)) < 0 })
		check{t, rows}.holds("Holds", b.Holds(upTo(d+1), Index(d+1)), !outside)
	}
}
