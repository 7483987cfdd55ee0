package predicates

import (
	"math"
	"math/rand/v2"
	"testing"
)

// twoPlanes is a table with its rows as keys (u, v, plane). As in a diagram, point 0 is no site.
type twoPlanes struct {
	*Planes
	keys [][]float64
}

func newPlanes(random *rand.Rand) *twoPlanes {
	p := &twoPlanes{Planes: &Planes{Plane: Plane{Stretch: 1}}}
	if random.IntN(2) == 0 {
		p.Gap = 0.1 + random.Float64()
	} else {
		p.Sin, p.Cos = Sincos(oneOf(random, 3*random.Float64(), 1e-4))
	}
	p.add(0, 0, 0)
	return p
}

func (p *twoPlanes) add(plane uint8, u, v float64) {
	p.Points, p.Of, p.keys = append(p.Points, Point{u, v}), append(p.Of, plane), append(p.keys, []float64{u, v, float64(plane)})
	p.Wild = p.Wild || math.Abs(u)+math.Abs(v) > WildSize
}

// places returns where some sites lie, for the table's own angle or gap.
func (p *twoPlanes) places(sites ...Index) []vector { return p.placesFor(p.Gap, p.Sin, p.Cos, sites) }

// upright is places for a right angle or a gap of 1. The tetrahedra are the same.
func (p *twoPlanes) upright(sites ...Index) []vector { return p.placesFor(1, 1, 0, sites) }

func (p *twoPlanes) placesFor(gap, sin, cos float64, sites []Index) (places []vector) {
	for _, v := range sites {
		switch q := p.Points[v]; {
		case p.Of[v] == 0:
			places = append(places, vals(q.X, q.Y, 0))
		case p.Gap != 0:
			places = append(places, vals(q.X, q.Y, gap))
		default:
			places = append(places, vector{val(q.X), val(q.Y).mul(val(cos)), val(q.Y).mul(val(sin))})
		}
	}
	return places
}

// order is what Pencil.Compare should give for the pencil of the sites 1, 2 and 3. Where
// v is ahead, w is met first if it lies inside the sphere through v.
func (p *twoPlanes) order(v, w Index) int {
	points := p.upright(1, 2, 3, v, w)
	above := liftedVolume(points).sign()
	if above == 0 {
		above = liftedVolume(points, raises([][]float64{p.keys[1], p.keys[2], p.keys[3], p.keys[v], p.keys[w]})...).sign()
	}
	return -above
}

// nearlyCospherical returns two sites of one plane and one of the other, for a pencil, and then
// two more of the other and one of the first. They are nearly on one sphere, or on one plane.
func nearlyCospherical(random *rand.Rand, isFlat bool) *twoPlanes {
	p, home := newPlanes(random), uint8(random.IntN(2))
	centre, scale := randomVec(random).Scale(0.5), math.Ldexp(1, oneOf(random, 0, 0, 0, 0, 40, 250, -152, -213, -355))
	for _, plane := range []uint8{home, home, 1 - home, 1 - home, 1 - home, home} {
		// The sphere has the radius 2, and cuts each plane in a circle.
		y, off := centre.Y, centre.Z
		if plane == 1 && p.Gap == 0 {
			y, off = centre.Z, centre.Y
		} else if plane == 1 {
			off = centre.Z - min(1/scale, 1)
		}
		sin, cos := math.Sincos(7 * random.Float64())
		radius := math.Sqrt(4 - off*off)
		u, v := centre.X+radius*cos, y+radius*sin
		if isFlat && p.Gap == 0 {
			u = centre.X + y*v
		} else if isFlat {
			u = centre.X*float64(plane) + y*v
		}
		p.add(plane, scale*u, scale*v)
	}
	return p
}

// ofMixedSizes is like nearlyCospherical, with sites so tiny and so huge that what underflow loses is magnified.
func ofMixedSizes(random *rand.Rand) *twoPlanes {
	p, home := newPlanes(random), uint8(random.IntN(2))
	sizes := []int{oneOf(random, -537, -359, -269), oneOf(random, 0, 250, 500)}
	draw := func() float64 { return math.Ldexp(random.NormFloat64(), sizes[random.IntN(4)/3]) }
	for _, plane := range []uint8{home, home, 1 - home, 1 - home, 1 - home, home} {
		p.add(plane, draw(), draw())
	}
	return p
}

func TestPencilsAgainstBig(t *testing.T) {
	random := seeded(22)
	for range rounds(4000) {
		p := nearlyCospherical(random, random.IntN(3) == 0)
		if random.IntN(3) == 0 {
			p = ofMixedSizes(random)
		}
		c, pencil := check{t, p.keys}, Pencil{Planes: p.Planes}
		pencil.Set(1, 2, 3)
		side := func(v Index) int { return volume(p.upright(1, 2, 3, v)...).sign() }
		c.equal("Orient", p.Orient(1, 2, 3, 4), side(4))
		c.equal("Compare in one plane", pencil.Compare(4, 5), p.order(4, 5))
		c.equal("Compare across planes", pencil.Compare(6, 4), p.order(6, 4))
		c.holds("First meets a lone site", pencil.First([]Index{4}) == 0, side(4) > 0)

		neighbour := func(corner Index, sites ...Index) int {
			return p.FirstNeighbour(1, 2, 3, corner, sites, p.Reach(3, sites))
		}
		if neighbour(0, 4) == 0 {
			c.equal("the side of FirstNeighbour", 1, side(4))
		}
		for _, rival := range []Index{5, 6} {
			if side(4) <= 0 || side(rival) <= 0 {
				continue
			}
			// Places 0 and 1 stand for the signs −1 and 1.
			want, quick := p.order(4, rival), neighbour(0, 4, 5)
			if rival == 6 {
				quick = neighbour(6, 4)
			}
			c.equal("First", 2*pencil.First([]Index{4, rival})-1, want)
			if quick >= 0 {
				c.equal("FirstNeighbour", 2*quick-1, want)
			}
		}
	}
}

func TestFirstNeighbourAnswersInGeneralPosition(t *testing.T) {
	random := seeded(23)
	for range rounds(800) {
		p, home := newPlanes(random), uint8(random.IntN(2))
		for _, plane := range []uint8{home, home, 1 - home, 1 - home, 1 - home} {
			p.add(plane, random.NormFloat64(), random.NormFloat64())
		}
		if volume(p.upright(1, 2, 3, 4)...).sign() > 0 && volume(p.upright(1, 2, 3, 5)...).sign() > 0 {
			sites := []Index{4, 5}
			check{t, p.keys}.equal("FirstNeighbour", 2*p.FirstNeighbour(1, 2, 3, 0, sites, p.Reach(3, sites))-1, p.order(4, 5))
		}
	}
}

func floatsOf(v vector) Vec { return Vec{v[0].float(), v[1].float(), v[2].float()} }

func TestPlanesMeasuresAgainstBig(t *testing.T) {
	random := seeded(24)
	for range rounds(2400) {
		// Sites in a cluster, which may be small and far from the common line.
		p, size := newPlanes(random), ragged(random, oneOf(random, 0, 40))
		scale := math.Ldexp(1, oneOf(random, 0, 0, 0, -355, -535, 400))
		for range 3 {
			p.add(uint8(random.IntN(2)), scale*size*random.NormFloat64(), scale*(1+size*random.NormFloat64()))
		}
		c, at := check{t, p.keys}, p.places(1, 2, 3)
		c.spread(p.Spread(1, 2), at[0].sub(at[1]).square())
		c.near("Distance", p.Distance(1, 2), at[0].sub(at[1]).length(), distanceError)

		// The rounded midpoint is nearly as far from both ends, and nearly in every plane through them.
		middle := floatsOf(at[0]).Add(floatsOf(at[1])).Scale(0.5)
		to := valsOf(middle)
		first, second := at[0].sub(to).square(), at[1].sub(to).square()
		c.near("DistanceTo", p.DistanceTo(1, middle), first.sqrt(), 0x1p-40)
		c.equal("CompareDistancesTo", p.CompareDistancesTo(1, 2, middle), first.sub(second).sign())
		c.equal("OrientTo", p.OrientTo(1, 2, 3, middle), volume(at[0], at[1], at[2], to).sign())
	}
}

func (p *twoPlanes) checkCircumsphere(t *testing.T) {
	c, at := check{t, p.keys}, p.places(1, 2, 3, 4)
	if volume(at...).sign() == 0 {
		return
	}
	var bisectors []vector
	for _, q := range at[1:] {
		step := q.sub(at[0])
		bisectors = append(bisectors, step.and(step.square().shift(-1)))
	}
	_, radius := p.Circumsphere([4]Index{1, 2, 3, 4})
	c.near("the radius of Circumsphere", radius, solve(bisectors).length(), float64(Fine))
}

func TestCircumspheresOfFlatTetrahedra(t *testing.T) {
	random := seeded(25)
	for range rounds(1600) {
		// Two edges, which are nearly parallel.
		p, lean := newPlanes(random), ragged(random, 40)
		for i := range uint8(4) {
			u := random.NormFloat64()
			p.add(i%2, u, 1+lean*random.NormFloat64()+0.7*(u-1))
		}
		p.checkCircumsphere(t)
	}
}

// The direction of so short an edge is lost in floats, though the sphere is of an ordinary size.
func TestCircumsphereWithASubnormalEdge(t *testing.T) {
	p := &twoPlanes{Planes: &Planes{Plane: Plane{Stretch: 1}}}
	p.Sin, p.Cos = Sincos(1)
	p.add(0, 0, 0)
	p.add(0, 0, 1)
	p.add(0, 3, 2)
	p.add(1, 1, 5e-324)
	p.add(1, 1, 1.5e-323)
	p.checkCircumsphere(t)
}

// Both products of the tiny sites round to the least float, and the huge site makes that matter.
func TestOrientWithWildCoordinates(t *testing.T) {
	p := &twoPlanes{Planes: new(Planes)}
	p.add(0, 1.4*0x1p-537, 0.6*0x1p-537)
	p.add(1, 0, 0x1p-537)
	p.add(0, 0, 0)
	p.add(0, 0x1p501, 0x1p500)
	check{t, p.keys}.equal("Orient", p.Orient(0, 1, 2, 3), volume(p.upright(0, 1, 2, 3)...).sign())
}
