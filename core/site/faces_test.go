package site

import (
	"fmt"
	"maps"
	"testing"
)

func TestFacesKnowTheirOwners(t *testing.T) {
	f, got := NewFaces([]Slot{6, 4, 5, 5, 7, 6}, 3, 4, 5, 8, 9), map[string][2]int32{}
	for i, owners := range f.Owners {
		got[fmt.Sprint(f.Face(i))] = owners
	}
	want := map[string][2]int32{"[4 5]": {0, -1}, "[4 6]": {0, 0}, "[5 6]": {0, 1}, "[5 7]": {1, 1}, "[6 7]": {1, 1}, "[8 9]": {-1, -1}}
	if len(f.Owners) != len(want) || !maps.Equal(got, want) {
		t.Errorf("the owners are %v", got)
	}
}
