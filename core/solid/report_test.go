package solid_test

// What is refused, and what is left out and reported.

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"emptycircle/core/fault"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/solid"
)

func TestARefusalNamesItsContour(t *testing.T) {
	square, tube := rectangle(0, 0, 4, 4), ring(3, 1, 16)
	amid := func(odd []float64) [][]float64 {
		return [][]float64{level(0, square), level(1, square), odd, level(3, square), level(4, square)}
	}
	askew := fan(evenly(0, 1, 7), tube)
	for i := 1; i < len(askew[4]); i += 3 {
		askew[4][i] += 0.1 * askew[4][i+1]
	}
	for _, c := range []struct {
		contours [][]float64
		code     fault.Code
		row      int
		says     string
	}{
		{amid(level(2, []xy{{0, 0}, {4, 4}, {4, 0}, {0, 4}})), fault.Shape, 2, "contour 2 crosses itself"},
		{amid(level(2, []xy{{0, 0}, {2, 2}, {4, 4}, {4, 0}, {2, 2}, {0, 4}})), fault.Shape, 2, "contour 2 crosses itself near (2, 2, 2)"},
		{amid(level(2, []xy{{0, 0}, {2, 2}, {4, 4}, {4, 0}, {0, 4}})), fault.Shape, 2, "contour 2 crosses itself near (2, 2, 2)"},
		{amid(level(1, rectangle(3, 3, 5, 5))), fault.Shape, 2, "contour 2 crosses contour 1"},
		{amid([]float64{0, 0, 2, 4, 0, 2, 4, 4, 2.2, 0, 4, 2}), fault.Shape, 2, "contour 2 is not flat"},
		{amid([]float64{0, 0, 2, 4, 0, 2, 4, 4, 2.5, 0, 4, 2.5}), fault.Shape, 2, "contour 2 is in a plane that does not go with the others"},
		{askew, fault.Shape, 4, "contour 4 is in a plane that does not go with the others"},
		{amid(level(2, []xy{{0, 0}, {1, 1}, {3, 3}})), fault.Shape, 2, "contour 2 encloses nothing"},
		{amid([]float64{0, 0, 2, 1}), fault.Shape, 2, "contour 2 has 4 numbers"},
		{amid(nil), fault.Shape, 2, "contour 2 has 0 numbers"},
		{amid(level(math.NaN(), square)), fault.NotFinite, 2, "contour 2 has a number that is not finite"},
		{amid(level(1e300, square)), fault.Limit, -1, "a solid's coordinates must be under"},
		{amid(make([]float64, 3*solid.MaxCorners)), fault.Limit, -1, "a solid has at most"},
		{[][]float64{level(0, square), level(0, rectangle(5, 5, 6, 6))}, fault.Shape, -1, "the contours are all in one plane"},
		{nil, fault.Shape, -1, "there are no contours"},
	} {
		_, err := solid.New(c.contours)
		if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != c.code || refusal.Row != c.row || !strings.HasPrefix(err.Error(), c.says) {
			t.Errorf("got %#v, want %q", err, c.says)
		}
	}
}

func TestWhatIsLeftOutIsReported(t *testing.T) {
	disc := ring(0, 1, 24)
	contours := append(stack(evenly(0, 4, 5), constant(disc)), level(2, ring(5, 0.5, 12)), level(2, ring(0.2, 0.005, 4)), level(3, disc))
	made := testkit.Must(solid.New(contours))
	s, notes := made.Surface(), strings.Join(made.Notes(), " ")
	if err := validate(s, contours); err != nil {
		t.Error(err)
	}
	if !slices.Equal(s.Lone, []int{5}) || !slices.Equal(s.Filled, []int{6}) || s.Pieces != 1 || s.Cavities != 0 || math.Abs(s.Volume-4*areaOf(disc)) > 1e-12 {
		t.Errorf("got %+v", made.Measures())
	}
	if !strings.Contains(notes, "joins on: contour 5,") || !strings.Contains(notes, "volume: contour 6,") {
		t.Errorf("the notes are %q", notes)
	}
	if pipe := testkit.Must(solid.New(stack(evenly(0, 1, 2), constant(disc, ring(0, 0.005, 4))))); !strings.Contains(pipe.Notes()[0], "genus 1") {
		t.Errorf("a fine bore has the notes %q", pipe.Notes())
	}
}

func TestAnEmptySolidHasNoFiles(t *testing.T) {
	made := testkit.Must(solid.New([][]float64{{0, 0, 0}, {0, 0, 1}}))
	for _, write := range []func() ([]byte, error){made.STL, made.OBJ} {
		if _, err := write(); err == nil || !strings.HasPrefix(err.Error(), "the solid is empty") {
			t.Errorf("got %v", err)
		}
	}
}

func TestABoreThatBreaksUpIsReported(t *testing.T) {
	made := testkit.Must(solid.New(stack(evenly(0, 4, 5), func(z float64) [][]xy { return [][]xy{ring(0, 8, 32), ring(2*z-4, 0.5, 12)} })))
	if notes := strings.Join(made.Notes(), " "); !strings.Contains(notes, "cavities inside: 3.") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestOrderAndWindingDoNotMatter(t *testing.T) {
	heights := evenly(0, 4, 8)
	first := testkit.Must(solid.New(stack(heights, trousers))).Surface()
	slices.Reverse(heights)
	second := testkit.Must(solid.New(stack(heights, func(z float64) (outlines [][]xy) {
		for _, outline := range trousers(z) {
			outlines = append(outlines, append(reversed(outline), outline[len(outline)-1]))
		}
		return outlines
	}))).Surface()
	if math.Abs(first.Volume/second.Volume-1) > 1e-3 || second.Genus != 0 || second.Pieces != 1 {
		t.Errorf("the volumes are %v and %v, and the second has genus %d", first.Volume, second.Volume, second.Genus)
	}
}
