package core_test

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

func TestAnyThreeSitesHaveTheirAnglesAndTheirCircle(t *testing.T) {
	for _, c := range []chart{charts[0], charts[3]} {
		f, withoutCentre := c.figure(scatter(5, 40)), 0
		// With this factor, a hyperbolic side obeys the law of cosines of the sphere.
		unit := map[string]complex128{"disk": 1i, "sphere": 1}[c.space]
		for first := range site.ID(38) {
			corners := []site.ID{first, first + 1, first + 2}
			got, sum := testkit.Must(core.Triangle(f.Diagram, corners)), 0.0
			side := func(k int) complex128 {
				return unit * complex(f.between(f.dots[corners[(k+1)%3]], f.dots[corners[(k+2)%3]]), 0)
			}
			for k, angle := range got.Angles {
				cos := (cmplx.Cos(side(k)) - cmplx.Cos(side(k+1))*cmplx.Cos(side(k+2))) / (cmplx.Sin(side(k+1)) * cmplx.Sin(side(k+2)))
				if sum += angle; math.Abs(math.Cos(angle)-real(cos)) > 1e-9 {
					t.Errorf("%s: %v has the angles %v", c.space, corners, got.Angles)
				}
			}
			if math.Abs(got.Area-math.Abs(sum-math.Pi)) > 1e-9 {
				t.Errorf("%s: %v has the area %v", c.space, corners, got.Area)
			}

			middle, reach := circleThrough(f.dots[first], f.dots[first+1], f.dots[first+2])
			if c.space == "disk" && (cmplx.Abs(middle-viewMiddle)+reach >= viewRadius) != (got.Centre == nil) {
				t.Fatalf("%v has the centre %v", corners, got.Centre)
			}
			if got.Centre == nil {
				withoutCentre++
			}
			for id, dot := range f.dots {
				isCorner, isInside := slices.Contains(corners, site.ID(id)), cmplx.Abs(dot-middle) < reach
				if got.Centre != nil {
					beyond := f.distance(f.rowAt(dot), got.Centre) - got.Radius
					if isInside = beyond < 0; isCorner && math.Abs(beyond) > 1e-9 {
						t.Errorf("%s: the circle of %v misses %d", c.space, corners, id)
					}
				}
				if slices.Contains(got.Inside, site.ID(id)) != (isInside && !isCorner) {
					t.Errorf("%s: the circle of %v holds %v, which is wrong about %d", c.space, corners, got.Inside, id)
				}
			}
		}
		if (withoutCentre > 0) != (c.space == "disk") {
			t.Errorf("%s: %d circles have no centre", c.space, withoutCentre)
		}
	}
}

func TestASiteOnACircleIsNotInsideIt(t *testing.T) {
	for _, space := range []string{"xy", "disk", "lonlat"} {
		d := testkit.Must(core.New(space, core.Options{}))
		testkit.Must(d.Insert([]float64{0.5, 0.25, -0.5, 0.25, -0.5, -0.25, 0.5, -0.25, 0, 0}))
		for k := range site.ID(4) {
			if inside := testkit.Must(core.Triangle(d, []site.ID{k, (k + 1) % 4, (k + 2) % 4})).Inside; !slices.Equal(inside, []site.ID{4}) {
				t.Errorf("%s: a circle holds %v", space, inside)
			}
		}
		_, err := core.Triangle(d, []site.ID{0, 1, 1})
		wantCode(t, "a corner twice", err, fault.Shape)
	}
}
