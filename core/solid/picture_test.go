package solid_test

import (
	"math"
	"slices"
	"testing"

	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/planes"
	"emptycircle/core/solid"
)

// alongX looks down the x axis, with y to the right and z up.
var alongX = draw.XY{X: 62, Y: -27}

func picture(d *planes.Diagram, o draw.Options) testkit.Shapes {
	o.Width = 400
	return testkit.ReadSVG(testkit.Must(d.SVG(o)))
}

func covers(outlines []testkit.Outline, pixel complex128) (is bool) {
	for _, outline := range outlines {
		is = is != outline.Holds(pixel)
	}
	return is
}

func TestTheWholeIsShadedWhereItIsAndHidesWhatIsBehindIt(t *testing.T) {
	// A torus about the x axis, of radii 3 and 1. The ball round it has the radius 4, so a unit is 48 pixels.
	contours := fan(evenly(0, 2*math.Pi, 49)[1:], ring(3, 1, 32))
	for _, contour := range contours {
		for p := range slices.Chunk(contour, 3) {
			p[0], p[2] = p[2], p[0]
		}
	}
	d := testkit.Must(testkit.Must(solid.New(contours)).Diagram(nil))
	for _, haste := range []int{0, 2} {
		bands := picture(d, draw.Options{Camera: &draw.Camera{Orbit: alongX}, Haste: haste}).Of("surface")
		for _, c := range []struct {
			radius float64
			is     bool
		}{{0, false}, {1.9, false}, {2.1, true}, {3.9, true}, {4.1, false}} {
			for _, way := range []complex128{1, 1i, -1, -0.6 - 0.8i} {
				if pixel := 200 + 200i + way*complex(48*c.radius, 0); covers(bands[0].Outlines, pixel) != c.is {
					t.Errorf("at haste %d, %v should be covered: %v", haste, pixel, c.is)
				}
			}
		}
		// The light comes from the top left.
		if lit := bands[len(bands)*3/4].Outlines; !covers(lit, 200+200i+(-0.6-0.8i)*48*3.6) || covers(lit, 200+200i+(0.6+0.8i)*48*3.6) {
			t.Errorf("at haste %d the light is on the wrong side", haste)
		}
	}

	// From a little above, a cylinder shows all its top outline and the front half of each other.
	tube := testkit.Must(testkit.Must(solid.New(stack(evenly(0, 4, 5), constant(ring(0, 1, 64))))).Diagram(nil))
	length := func(layers ...string) (sum float64) {
		for _, line := range picture(tube, draw.Options{Layers: layers}).Of("outlines").Outlines() {
			for i := 1; i < len(line); i++ {
				sum += math.Hypot(real(line[i]-line[i-1]), imag(line[i]-line[i-1]))
			}
		}
		return sum
	}
	if share := length("surface", "outlines") / length("outlines"); math.Abs(share-0.6) > 0.05 {
		t.Errorf("%v of the outlines shows", share)
	}
}

func TestAPairTellsKeptTetrahedraFromDroppedOnes(t *testing.T) {
	for _, contours := range [][][]float64{stack(evenly(0, 2, 3), constant(notched)), tilted(stack(evenly(0, 2, 3), constant(notched)), 0)} {
		made := testkit.Must(solid.New(contours))
		for _, both := range [][]int{{0, 1}, {2, 1}} {
			pair, d := testkit.Must(made.Pair(both)), testkit.Must(made.Diagram(both))
			// The slot's middle, and a point of the bar, as seen from straight above. The first three corners tell the scale.
			o := draw.Options{View: "solid", Width: 400, Camera: &draw.Camera{Orbit: draw.XY{Y: 63}}}
			at := func(x, y float64) complex128 {
				var corners [3]complex128
				for id := range corners {
					pixel, _, _ := d.Pixel(o, testkit.Must(d.Insert(pair.Points[3*id:][:3]))[0])
					corners[id] = complex(pixel.X, pixel.Y)
				}
				return corners[0] + (corners[1]-corners[0])*complex(x/4, 0) + (corners[2]-corners[1])*complex(y/3, 0)
			}
			isUnder := func(layer string, pixel complex128) bool {
				o.Layers = []string{layer}
				return slices.ContainsFunc(picture(d, o).Of("facets").Outlines(), func(face testkit.Outline) bool { return face.Holds(pixel) })
			}
			if slot, bar := at(2.1, 2.3), at(0.4, 1.3); !isUnder("tetrahedra", slot) || isUnder("kept", slot) || !isUnder("kept", bar) || isUnder("dropped", bar) {
				t.Errorf("slices %v are carved wrongly", both)
			}
			o.Layers = []string{"outlines"}
			if outlines := picture(d, o).Of("outlines").Outlines(); len(outlines) != 2 || testkit.Gap(outlines, at(2, 1)) > 0.5 {
				t.Errorf("slices %v have the outlines %v", both, outlines)
			}
			if slab := testkit.Must(made.Slab(both)); slab.Outlines != [2]int{1, 1} || slab.Kept == 0 || slab.Dropped == 0 {
				t.Errorf("slices %v have %+v", both, slab)
			}
		}
	}
}

func TestSlicesMayBeCountedFromTheOtherEnd(t *testing.T) {
	made := testkit.Must(solid.New(stack(evenly(0, 4, 5), constant(notched))))
	downwards := testkit.Must(made.Pair([]int{4, 3}))
	if got := testkit.Must(made.Show(testkit.Must(planes.NewParallel(1)), []int{0, 1}, downwards.Frame)); !slices.Equal(got, []int{4, 3}) {
		t.Errorf("got %v", got)
	}
}
