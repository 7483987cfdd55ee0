package predicates

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"
)

const pole Index = 1

// withPole returns a table whose point 1 is the image of a point of the disk. A Moment never uses point 0.
func withPole(model string, at complex128) *table {
	s := newTable(model)
	s.addImage(0)
	s.addImage(at)
	return s
}

// eventRadius returns the hyperbolic sine of the distance from the pole to a point, or to the far point of a circle.
func (s *table) eventRadius(points [3]Index) value {
	sinh := func(cosh value) value { return cosh.mul(cosh).sub(val(1)).sqrt() }
	first := s.places[points[0]]
	centre := first
	if points[1] != 0 {
		centre = s.centre(points)
		centre = centre.over(cosh(centre, centre).sqrt())
	}
	x, rho := cosh(centre, s.places[pole]).abs(), cosh(centre, first).abs()
	return sinh(x).mul(rho).add(x.mul(sinh(rho)))
}

// centre returns a multiple of the point that is as far from each of three points, or from two and on the polar axis.
func (s *table) centre(points [3]Index) vector {
	a := s.places[points[0]]
	other := vals(0, 0, 1)
	if points[2] != 0 {
		other = s.places[points[2]].sub(a)
	}
	n := s.places[points[1]].sub(a).cross(other)
	return vector{n[0].neg(), n[1], n[2]}
}

// event is a Moment with the oracle's value for it.
type event struct {
	Moment
	sinh value
}

func (s *table) event(t *testing.T, m Moment) *event {
	e := &event{m, s.eventRadius(m.Points)}
	e.checkInterval(check{t, s.rows})
	return e
}

func (e *event) checkInterval(c check) {
	// The oracle's roots leave a little where the radius is 0.
	reaches := func(from, to value) bool { return from.compare(to) <= 0 || from.float() < 1e-200 }
	if !reaches(val(e.Low), e.sinh) || !reaches(e.sinh, val(e.High)) {
		c.Fatalf("the event of %v is at %v, not from %v to %v, for %v", e.Points, e.sinh.float(), e.Low, e.High, c.input)
	}
}

// In each of these tables many events fall at one radius, or nearly.
var symmetricTables = []struct {
	name, model string
	pole        complex128
	row         func(i, j float64) Point
}{
	{"grid", "disk", 0, func(i, j float64) Point { return Point{i / 10, j / 10} }},
	{"dyadic grid", "disk", 0, func(i, j float64) Point { return Point{(i + 2) / 8, (j + 3) / 8} }},
	{"pole on an axis", "disk", 0.25i, func(i, j float64) Point { return Point{i / 8, j / 8} }},
	{"pole off the axes", "disk", 0.25 + 0.125i, func(i, j float64) Point { return Point{i / 8, j / 8} }},
	{"arc", "disk", 0, func(i, j float64) Point { return Point{0.8 * math.Cos(i+j/1e5), 0.8 * math.Sin(i+j/1e5)} }},
	{"cluster", "disk", 0, func(i, j float64) Point { return Point{0.6 + i*1e-14, 0.7 + j*1e-14} }},
	{"rings", "polar", 0, func(i, j float64) Point { return Point{2 + i, j / 8} }},
	{"far", "polar", 0, func(i, j float64) Point { return Point{20 + i*1e-13, j * 1e-21} }},
	{"half-plane", "halfplane", 0, func(i, j float64) Point { return Point{i / 10, 1 + j/10} }},
	{"diagonal", "halfplane", 0, func(i, j float64) Point { return Point{(i + 3) / 4, (j + 3) / 4} }},
	{"gaussian", "gaussian", 0, func(i, j float64) Point { return Point{i / 4, 1 + j/4} }},
}

func TestEventsAreOrderedAsTheirRadii(t *testing.T) {
	for _, symmetric := range symmetricTables {
		t.Run(symmetric.name, func(t *testing.T) {
			s := withPole(symmetric.model, symmetric.pole)
			for k := range 25 {
				s.add(symmetric.row(float64(k/5-2), float64(k%5-2)))
			}
			clock := NewClock(s.Hyperbolic, pole)
			var events []*event
			for a := Index(2); a < 27; a++ {
				events = append(events, s.event(t, clock.AtPoint(a)))
				for _, step := range [][2]Index{{1, 5}, {5, 6}, {1, 2}, {1, 7}} {
					if b, c := a+step[0], a+step[1]; c < 27 {
						if hyperbolic, _ := clock.IsHyperbolic(a, b, c); hyperbolic > 0 {
							events = append(events, s.event(t, clock.AtCircle(a, b, c)))
						}
					}
				}
			}
			// Neighbours in the true order are the hardest pairs.
			slices.SortFunc(events, func(a, b *event) int { return a.sinh.compare(b.sinh) })
			for i, a := range events {
				for _, b := range events[i+1 : min(i+1+rounds(24), len(events))] {
					c := check{t, [][3]Index{a.Points, b.Points}}
					c.equal("Compare", clock.Compare(&a.Moment, &b.Moment), a.sinh.compare(b.sinh))
					c.equal("Compare, reversed", clock.Compare(&b.Moment, &a.Moment), b.sinh.compare(a.sinh))
				}
			}
			// Any two events that are taken to be equal by symmetry must be so.
			classes := map[int32]*event{}
			for _, e := range events {
				clock.estimate(&e.Moment)
				e.checkInterval(check{t, symmetric.name})
				if other, met := classes[clock.class(&e.Moment)]; met {
					check{t, [][3]Index{e.Points, other.Points}}.equal("the order within a class", 0, e.sinh.compare(other.sinh))
				}
				classes[clock.class(&e.Moment)] = e
			}
		})
	}
}

func TestEventRadiiAgainstBig(t *testing.T) {
	forEachModel(t, func(t *testing.T, model string) {
		random := seeded(9)
		for range rounds(200) {
			s := withPole(model, 0)
			for _, row := range oneOf(random, nearlyDegenerate, thinTriangle)(random, model).rows[:3] {
				s.add(row)
			}
			c, clock := check{t, s.rows}, NewClock(s.Hyperbolic, pole)
			events := []*event{s.event(t, clock.AtPoint(2))}
			if hyperbolic, _ := s.IsHyperbolic(2, 3, 4); hyperbolic > 0 {
				events = append(events, s.event(t, clock.AtCircle(2, 3, 4)))
			}
			for _, e := range events {
				want := math.Asinh(e.sinh.float())
				c.near("Radius", clock.Radius(e.Moment), val(want), float64(Fine))
				// Against the nearest floats, with the interval as it comes and at its tightest.
				for range 2 {
					radius := nudge(random, want)
					growth := roundedGrowth(radius)
					sinh := growth.sub(val(1).div(growth)).shift(-1)
					c.equal("CompareRadius", clock.CompareRadius(&e.Moment, radius), e.sinh.compare(sinh))
					clock.sharpen(&e.Moment)
					e.checkInterval(c)
				}
			}
		}
	})
}

// The bisector of each pair meets the polar axis next to the rim, next to the pole, or anywhere.
func TestEventsOnTheAxis(t *testing.T) {
	forEachModel(t, func(t *testing.T, model string) {
		random := seeded(10)
		for range rounds(240) {
			s, radius := withPole(model, 0), 0.1+0.3*random.Float64()
			centre := oneOf(random, 1-radius, 0, random.Float64()-0.5)
			for range 2 {
				z := complex(centre, 0) + cmplx.Rect(radius, 0.3+5.6*random.Float64())
				if _, isHalfPlane := s.Model.(*HalfPlane); isHalfPlane {
					z *= -1i // The axis of a half-plane is at a right angle to the way up.
				}
				s.addImage(z)
			}
			c, clock, on := check{t, s.rows}, NewClock(s.Hyperbolic, pole), s.centre([3]Index{2, 3})
			m, meets := clock.AtAxis(2, 3)
			c.holds("AtAxis", meets, cosh(on, on).sign() > 0 && on[1].signAbove(on[0])*on[0].sign() > 0)
			if meets {
				s.event(t, m)
			}
		}
	})
}

func TestBearingsNextToTheAxis(t *testing.T) {
	forEachModel(t, func(t *testing.T, model string) {
		random := seeded(11)
		for range rounds(400) {
			s := withPole(model, 0)
			// One of these directions is the axis. The other is upwards in a half-plane.
			s.addImage(cmplx.Rect(0.9*random.Float64(), oneOf(random, 0, 0, 1e-15)*random.NormFloat64()) * oneOf[complex128](random, 1, -1i))
			c, seen := check{t, s.rows}, s.frame(pole, 2)
			want := math.Atan2(seen[1].float(), seen[0].float())
			if seen[1].signAbove(seen[0]) < 0 {
				want += 2 * math.Pi
			}
			c.small("Bearing", val(NewClock(s.Hyperbolic, pole).Bearing(2)-want), BearingError, val(1))
		}
	})
}
