package core_test

// The views lifted and hyperboloid are parallel projections of their surfaces.

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

var bowls = map[string]func(z complex128) vector{
	"lifted": func(z complex128) vector { return vector{real(z), imag(z), squared(z)} },
	"hyperboloid": func(z complex128) vector {
		w := 1 - squared(z)
		return vector{2 * real(z) / w, 2 * imag(z) / w, (2 - w) / w}
	},
}

// bowlFigure knows where any point of space is drawn, from where its first four sites are.
type bowlFigure struct {
	figure
	picture draw.Options
	raise   func(z complex128) vector
	origin  complex128
	axes    [3]complex128
}

func (b bowlFigure) site(id site.ID) complex128 {
	return cmplx.Conj(b.dots[id]-viewMiddle) / viewRadius
}

func (b bowlFigure) project(p vector) complex128 {
	return b.origin + complex(p[0], 0)*b.axes[0] + complex(p[1], 0)*b.axes[1] + complex(p[2], 0)*b.axes[2]
}

func (b bowlFigure) with(layers ...string) testkit.Shapes {
	b.picture.Layers = layers
	return b.read(b.picture)
}

func inBowl(t *testing.T, view string, test func(*testing.T, bowlFigure)) {
	for _, orbit := range []draw.XY{{}, {X: 70, Y: 15}, {X: -160, Y: 25}} {
		b := bowlFigure{figure: charts[0].figure(scatter(3, 14)), raise: bowls[view]}
		b.picture = draw.Options{View: view, Camera: &draw.Camera{Centre: []float64{0, 0}, Extent: 3, Orbit: orbit}}
		first, firstPixel := b.raise(b.site(0)), pixelOf(b, b.picture, 0)
		side := func(k int) vector { return b.raise(b.site(site.ID(k%3 + 1))).minus(first) }
		for k := range 3 {
			dual := side(k + 1).cross(side(k + 2))
			for axis := range b.axes {
				b.axes[axis] += complex(dual[axis]/dual.dot(side(k)), 0) * (pixelOf(b, b.picture, site.ID(k+1)) - firstPixel)
			}
		}
		b.origin = firstPixel - b.project(first)
		t.Run(fmt.Sprint(view, orbit), func(t *testing.T) { test(t, b) })
	}
}

func TestSitesLieOnTheBowlAndCanBePickedThere(t *testing.T) {
	for view := range bowls {
		inBowl(t, view, func(t *testing.T, b bowlFigure) {
			// By Gauss's theorem of axonometry, these are the images of three equal axes at right angles.
			if x, y, z := b.axes[0], b.axes[1], b.axes[2]; cmplx.Abs(x*x+y*y+z*z) > 1e-6*squared(x) || imag(z) >= 0 {
				t.Errorf("the axes are drawn as %v", b.axes)
			}
			for id := range site.ID(len(b.dots)) {
				want := b.project(b.raise(b.site(id)))
				if got := pixelOf(b, b.picture, id); cmplx.Abs(got-want) > 1e-6 {
					t.Errorf("site %d is at %v, not %v", id, got, want)
				}
				if pick := testkit.Must(b.Pick(b.picture, xy(want))); inDisk(pick.Point, parts(b.site(id))) > 1e-6 {
					t.Errorf("at site %d a pick finds %v", id, pick.Point)
				}
			}
		})
	}
}

func TestAnEdgeOnTheHyperboloidLiesInAPlaneThroughTheOrigin(t *testing.T) {
	inBowl(t, "hyperboloid", func(t *testing.T, b bowlFigure) {
		outlines := b.with("edges").Of("edges").Outlines()
		for ends := range slices.Chunk(testkit.Must(b.Extract(site.All)).Edges, 2) {
			from, to := ends[0], ends[1]
			p, q := b.raise(b.site(from)), b.raise(b.site(to))
			sum := vector{p[0] + q[0], p[1] + q[1], p[2] + q[2]}
			norm := math.Sqrt(sum[2]*sum[2] - sum[0]*sum[0] - sum[1]*sum[1])
			if gap := testkit.Gap(outlines, b.project(vector{sum[0] / norm, sum[1] / norm, sum[2] / norm})); gap > 0.5 {
				t.Errorf("the edge %d %d misses its midpoint by %v pixels", from, to, gap)
			}
		}
	})
}

func TestTheHyperboloidOfACrowdReachesSomeOfIt(t *testing.T) {
	for _, radius := range []float64{2, 6, 11} {
		d, shown := uniformOutTo(radius, 1000), 0
		for id := range site.ID(1000) {
			if _, isDrawn, _ := d.Pixel(draw.Options{View: "hyperboloid"}, id); isDrawn {
				shown++
			}
		}
		if shown <= 50 || (shown == 1000) != (radius < 3) {
			t.Errorf("out to %v, %d sites show", radius, shown)
		}
	}
}

func circleThrough(a, b, c complex128) (centre complex128, radius float64) {
	w := (c - a) / (b - a)
	centre = a + (b-a)*(w-complex(squared(w), 0))/complex(0, 2*imag(w))
	return centre, cmplx.Abs(centre - a)
}

func TestTheLiftedFacesAreTheEmptyCirclesAndThoseInsideTheRimAreBlue(t *testing.T) {
	inBowl(t, "lifted", func(t *testing.T, b bowlFigure) {
		faces, n := map[bool][]testkit.Outline{}, site.ID(len(b.dots))
		for _, shape := range b.with("triangles").Of("faces") {
			isBlue := shape.Attributes["fill"] == "#1f7fc4"
			faces[isBlue] = append(faces[isBlue], shape.Outlines...)
		}
		want := map[bool]int{}
		for triple := range n * n * n {
			i, j, k := triple/n/n, triple/n%n, triple%n
			if i >= j || j >= k {
				continue
			}
			centre, radius := circleThrough(b.site(i), b.site(j), b.site(k))
			isEmpty, isInside := true, cmplx.Abs(centre)+radius < 1
			for other := range n {
				isEmpty = isEmpty && (other == i || other == j || other == k || cmplx.Abs(b.site(other)-centre) > radius)
			}
			if !isEmpty {
				continue
			}
			want[isInside]++
			middle := (pixelOf(b, b.picture, i) + pixelOf(b, b.picture, j) + pixelOf(b, b.picture, k)) / 3
			if len(holders(faces[isInside], middle)) == 0 {
				t.Errorf("the face %d %d %d is missing", i, j, k)
			}
		}
		if len(faces[true]) != want[true] || len(faces[false]) != want[false] || want[false] == 0 {
			t.Errorf("%d faces are blue and %d are not; want %v", len(faces[true]), len(faces[false]), want)
		}
	})
}

func TestALiftedCircleLiesOnTheBowlAndInItsPlane(t *testing.T) {
	inBowl(t, "lifted", func(t *testing.T, b bowlFigure) {
		centre, radius := circleThrough(b.site(0), b.site(1), b.site(2))
		b.picture.Annotate = "circle #0 #1 #2"
		circle := b.with("sites").Of("annotations").Outlines()
		b.picture.Annotate = "plane #0 #1 #2"
		plane := b.with("sites").Of("annotations").Outlines()
		for angle := range 7 {
			pixel := b.project(b.raise(centre + cmplx.Rect(radius, float64(angle))))
			if isWellInside(pixel) && (testkit.Gap(circle, pixel) > 0.5 || len(holders(plane, pixel)) == 0) {
				t.Errorf("the circle or its plane misses %v", pixel)
			}
		}
	})
}

func TestTheCellsOfTheLiftedViewCoverItsFloor(t *testing.T) {
	inBowl(t, "lifted", func(t *testing.T, b bowlFigure) {
		const floor = -0.6
		cells := b.with("cells").Of("cells").Outlines()
		for _, pixel := range scatter(4, 60) {
			ids, distances := b.ranked(pixel)
			onFloor := func(z complex128) complex128 { return b.project(vector{real(z), imag(z), floor}) }
			found := holders(holders(cells, onFloor(cmplx.Conj(pixel-viewMiddle)/viewRadius)), onFloor(b.site(site.ID(ids[0]))))
			if len(found) != 1 && distances[1]-distances[0] > 0.1 {
				t.Errorf("%d cells hold both %v and its nearest site", len(found), pixel)
			}
		}
	})
}
