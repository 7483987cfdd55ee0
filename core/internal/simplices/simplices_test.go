package simplices

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
)

func keys(list []Slot, corners int) (keys []string) {
	for simplex := range slices.Chunk(list, corners) {
		keys = append(keys, fmt.Sprint(simplex))
	}
	slices.Sort(keys)
	return keys
}

func TestEachFaceComesOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		// Few slots make many repeats, and hubs.
		corners, count := 3+random.IntN(5), random.IntN(200)
		slots := corners + random.IntN(30)
		var list []Slot
		for range count {
			for _, v := range random.Perm(slots)[:corners] {
				list = append(list, Slot(3*v))
			}
		}
		sorted, opposite := Sorted(list, corners), make([]int32, len(list))
		facets := Facets(sorted, corners, opposite)
		wantFacets, wantEdges := map[string]bool{}, map[string]bool{}
		for s := range count {
			simplex := slices.Sorted(slices.Values(list[s*corners:][:corners]))
			for k, v := range simplex {
				facet := slices.Delete(slices.Clone(simplex), k, k+1)
				wantFacets[fmt.Sprint(facet)] = true
				if got := facets[int(opposite[s*corners+k])*len(facet):][:len(facet)]; !slices.Equal(got, facet) {
					t.Fatalf("opposite %d in %v is %v", v, simplex, got)
				}
				for _, w := range simplex[k+1:] {
					wantEdges[fmt.Sprint([]Slot{v, w})] = true
				}
			}
		}
		if got := keys(facets, corners-1); !slices.Equal(got, slices.Sorted(maps.Keys(wantFacets))) {
			t.Fatalf("the facets of %v are %v", list, got)
		}
		if got := keys(Edges(sorted, corners), 2); !slices.Equal(got, slices.Sorted(maps.Keys(wantEdges))) {
			t.Fatalf("the edges of %v are %v", list, got)
		}
	}
}
