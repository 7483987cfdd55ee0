package annotation

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestARefusalListsTheColoursThatThereAre(t *testing.T) {
	if want := strings.Join(slices.Sorted(maps.Keys(colours)), ", "); colourNames != want {
		t.Errorf("the names are %q, want %q", colourNames, want)
	}
}
