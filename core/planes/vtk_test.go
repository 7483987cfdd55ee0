package planes

import (
	"errors"
	"strings"
	"testing"

	"emptycircle/core/fault"
)

func TestVTKStopsAtItsLimit(t *testing.T) {
	d, _ := NewParallel(1)
	if _, err := d.Insert([]float64{0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1}); err != nil {
		t.Fatal(err)
	}
	whole, _ := d.VTK(nil)
	if _, err := d.vtk(nil, len(whole)); err != nil {
		t.Errorf("a file that just fits: %v", err)
	}
	for _, longest := range []int{100, len(whole) - 1} {
		_, err := d.vtk(nil, longest)
		if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != fault.Limit {
			t.Errorf("at most %d characters: got %v", longest, err)
		}
	}
}

func TestVTKCountsTheSitesInTheFirstPlane(t *testing.T) {
	d, _ := NewCrossing(1)
	// The first is on the line that the planes share.
	if _, err := d.Insert([]float64{1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 1}); err != nil {
		t.Fatal(err)
	}
	text, _ := d.VTK(nil)
	if !strings.Contains(string(text), "sites_in_plane_0 int 1\nLOOKUP_TABLE default\n3\nPOINT_DATA") {
		t.Errorf("got %s", text)
	}
}
