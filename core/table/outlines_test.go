package table_test

// Files of closed outlines, in stacks and in fans.

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"emptycircle/core/table"
)

// loop returns a closed curve of so many corners.
func loop(corners int, at func(cos, sin float64) [3]float64) (rows []float64) {
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.3) / float64(corners))
		p := at(cos, sin)
		rows = append(rows, p[:]...)
	}
	return rows
}

// fanOf returns circles in half-planes about the z axis, whose corners repeat their heights.
func fanOf(count int, out float64) (contours [][]float64) {
	for k := range count {
		y, x := math.Sincos(0.2 + 0.25*float64(k))
		contours = append(contours, loop(24, func(cos, sin float64) [3]float64 { return [3]float64{(out + 10*cos) * x, (out + 10*cos) * y, 10 * sin} }))
	}
	return contours
}

// spellings writes contours in each of the ways that tell them apart.
func spellings(contours [][]float64) map[string]string {
	var numbered, parted, plain strings.Builder
	numbered.WriteString("x,y,z,contour\n")
	for i, contour := range contours {
		for p := range slices.Chunk(contour, 3) {
			fmt.Fprintf(&numbered, "%.4f,%.4f,%.4f,%d\n", p[0], p[1], p[2], i)
			fmt.Fprintf(&parted, "%.4f %.4f %.4f\n", p[0], p[1], p[2])
			fmt.Fprintf(&plain, "%.4f %.4f %.4f\n", p[0], p[1], p[2])
		}
		parted.WriteString("\n")
	}
	return map[string]string{"a column": numbered.String(), "empty lines": parted.String(), "their order": plain.String()}
}

func areContours(got, want [][]float64) bool {
	return slices.EqualFunc(got, want, func(a, b []float64) bool { return near(a, b, 1e-4) })
}

func TestOutlinesAreFoundInStacksAndFans(t *testing.T) {
	var pipes, tilted, prism [][]float64
	for k := range 5 {
		z := float64(3 * k)
		for _, c := range [][2]float64{{0, 10}, {0, 4}, {30, 5}} {
			pipes = append(pipes, loop(30, func(cos, sin float64) [3]float64 { return [3]float64{c[0] + c[1]*cos, c[1] * sin, z} }))
		}
		// Its corners are on two upright planes as well.
		prism = append(prism, []float64{0, 0, z, 4, 0, z, 5, 0, z, 5, 3, z, 1, 3, z})
		tilted = append(tilted, loop(20, func(cos, sin float64) [3]float64 { return [3]float64{6*cos - 0.8*z, (9 + z) * sin, 8*cos + 0.6*z} }))
	}
	for name, c := range map[string]struct {
		contours [][]float64
		slices   int
		angle    float64
	}{"pipes": {pipes, 5, 0}, "tilted": {tilted, 5, 0}, "fan": {fanOf(7, 30), 7, 0.25}, "prism": {prism, 5, 0}} {
		for how, text := range spellings(c.contours) {
			found := read(t, text, table.Request{})
			if !areContours(found.Contours, c.contours) || found.SliceCount != c.slices || found.Unsure || math.Abs(found.Options.Angle-c.angle) > 1e-4 {
				t.Errorf("%s by %s: %d contours in %d slices, %+v, %q", name, how, len(found.Contours), found.SliceCount, found.Options, found.Notes)
			}
		}
	}
}

func TestTwoSlicesOfAFanGoBackByTheirFrame(t *testing.T) {
	contours := fanOf(7, 30)
	found := read(t, spellings(contours)["a column"], table.Request{Slices: []int{5, 2}})
	var back []float64
	for row := range slices.Chunk(found.Points, 3) {
		sin, cos := math.Sincos(row[0] * found.Options.Angle)
		for k := range 3 {
			back = append(back, found.Frame[k]+row[1]*found.Frame[3+k]+row[2]*(cos*found.Frame[6+k]+sin*found.Frame[9+k]))
		}
	}
	if !near(back, slices.Concat(contours[2], contours[5]), 1e-3) || found.Points[0] != 1 {
		t.Errorf("got %v", back)
	}
}

func TestOutlinesAcrossTheCommonLineAreInDoubt(t *testing.T) {
	if found := read(t, spellings(fanOf(5, 3))["their order"], table.Request{}); !found.Unsure || found.SliceCount != 10 || !areContours(found.Contours, fanOf(5, 3)) {
		t.Errorf("got %d slices, %q", found.SliceCount, found.Notes)
	}
}

func TestAnOutlineThatDoesNotFitIsKeptWholeOrNamed(t *testing.T) {
	var ball [][]float64
	for _, z := range []float64{-0.8, -0.4, 0, 0.4, 0.8} {
		ball = append(ball, loop(20, func(cos, sin float64) [3]float64 {
			return [3]float64{cos * math.Sqrt(1-z*z), sin * math.Sqrt(1-z*z), z}
		}))
	}
	// The column says that these are outlines, though they lie on a sphere.
	ball[2][3*7+2] = 0.1
	if found := read(t, spellings(ball)["a column"], table.Request{}); !areContours(found.Contours, ball) {
		t.Errorf("got %d contours in the space %s", len(found.Contours), found.Space)
	}
	askew := fanOf(7, 30)
	for i := 0; i < len(askew[4]); i += 3 {
		askew[4][i] += 0.3 * askew[4][i+2]
	}
	if refusal := refused(t, spellings(askew)["a column"], table.Request{}); refusal.Line != 2+4*24 || !strings.Contains(refusal.Reason, "contour 4 is in a plane") {
		t.Errorf("got %v", refusal)
	}
}

func TestOrderPartsOutlinesThatAreCloseOrFewCornered(t *testing.T) {
	var square, thin [][]float64
	for _, z := range []float64{0, 5, 7} {
		for _, r := range []float64{10, 8, 7} {
			square = append(square, []float64{-r, -r, z, r, -r, z, r, r, z, -r, r, z})
			thin = append(thin, loop(24, func(cos, sin float64) [3]float64 { return [3]float64{r * cos, r * sin, z} }))
		}
	}
	for _, contours := range [][][]float64{square, thin} {
		if found := read(t, spellings(contours)["their order"], table.Request{}); !areContours(found.Contours, contours) {
			t.Errorf("got %d contours, want %d", len(found.Contours), len(contours))
		}
	}
}

// barrel returns six outlines, of which the fourth has its corners lifted.
func barrel(lift func(corner int) float64) (contours [][]float64) {
	for k := range 6 {
		contours = append(contours, loop(32, func(cos, sin float64) [3]float64 { return [3]float64{10 * cos, 7 * sin, float64(3 * k)} }))
	}
	for corner := range 32 {
		contours[3][3*corner+2] += lift(corner)
	}
	return contours
}

func TestOrderKeepsAnOutlineWholeThatIsNotFlat(t *testing.T) {
	for name, lift := range map[string]func(int) float64{
		"two corners": func(corner int) float64 { return map[int]float64{7: 0.5, 20: -0.3}[corner] },
		"wavy":        func(corner int) float64 { return 0.5 * math.Sin(float64(corner)+1) },
	} {
		if found := read(t, spellings(barrel(lift))["their order"], table.Request{}); !areContours(found.Contours, barrel(lift)) {
			t.Errorf("%s: got %d contours", name, len(found.Contours))
		}
	}
	first := barrel(func(corner int) float64 { return map[int]float64{0: 0.5}[corner] })
	if found := read(t, spellings(first)["their order"], table.Request{}); !found.Unsure || !strings.Contains(strings.Join(found.Notes, " "), "Line 97 is on its own") {
		t.Errorf("the notes are %q", found.Notes)
	}
}

func TestOrderKeepsTipsApartAndACrossingWhole(t *testing.T) {
	base := func(x float64) []float64 {
		return loop(12, func(cos, sin float64) [3]float64 { return [3]float64{x + cos, sin, 0} })
	}
	var limacons [][]float64
	for z := range 3 {
		var rows []float64
		for i := range 60 {
			sin, cos := math.Sincos(2 * math.Pi * (20.5 + float64(i)) / 60)
			rows = append(rows, (0.5+cos)*cos, (0.5+cos)*sin, float64(z))
		}
		limacons = append(limacons, rows)
	}
	for _, contours := range [][][]float64{{base(0), {0, 0, 2}, base(3), {3, 0, 2}}, {base(0), base(9), base(18), {0, 0, 2}, {9, 0, 2.5}, {18, 0, 3}}, limacons} {
		if found := read(t, spellings(contours)["their order"], table.Request{}); !areContours(found.Contours, contours) {
			t.Errorf("got %d contours, want %d", len(found.Contours), len(contours))
		}
	}
}

func TestTheLastDigitsOfHeightsMakeNoSlices(t *testing.T) {
	var text strings.Builder
	for k := range 8 {
		radius, z := 10/float64(1+k%2), float64(k/2)+1e-9*float64(k%2)
		for p := range slices.Chunk(loop(24, func(cos, sin float64) [3]float64 { return [3]float64{radius * cos, radius * sin, z} }), 3) {
			fmt.Fprintf(&text, "%d,%v,%v,%v\n", k, p[0], p[1], p[2])
		}
	}
	if found := read(t, "contour,x,y,z\n"+text.String(), table.Request{}); found.SliceCount != 4 || len(found.Points) != 3*4*24 || len(found.Contours) != 8 {
		t.Errorf("got %d slices and %d numbers: %q", found.SliceCount, len(found.Points), found.Notes)
	}
}

func TestSlicesOfABallLeaveTheSphereInDoubt(t *testing.T) {
	var ball [][]float64
	for _, z := range []float64{-8, -4, 0, 4, 8} {
		radius := math.Sqrt(100 - z*z)
		ball = append(ball, loop(20, func(cos, sin float64) [3]float64 { return [3]float64{radius * cos, radius * sin, z} }))
	}
	if found := read(t, spellings(ball)["empty lines"], table.Request{}); found.Space != "sphere" || !found.Unsure || found.Readings[1].Request.Space != "planes" {
		t.Errorf("got the space %s: %q", found.Space, found.Notes)
	}
}
