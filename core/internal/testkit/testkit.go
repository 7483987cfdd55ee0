// Package testkit holds what the tests of several geometries share.
package testkit

import (
	"flag"
	"fmt"
	"iter"
	"maps"
	"slices"
	"testing"

	"emptycircle/core/site"
)

// Seed fixes the seed and the number of rapid's checks, unless flags say otherwise. Call it from TestMain.
func Seed(checks int) {
	flag.Parse()
	if testing.Short() {
		checks = max(checks/8, 1)
	}
	defaults := map[string]string{"rapid.seed": "1", "rapid.checks": fmt.Sprint(checks), "rapid.nofailfile": "true"}
	flag.Visit(func(f *flag.Flag) { delete(defaults, f.Name) })
	for name, value := range defaults {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}

// Must returns a value that comes with an error which cannot happen.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Sites is a test's own record of where each site is.
type Sites map[site.ID][]float64

// IDs returns the ids, ascending.
func (s Sites) IDs() []site.ID { return slices.Sorted(maps.Keys(s)) }

// Rows returns the flat rows of some sites.
func (s Sites) Rows(ids []site.ID) (rows []float64) {
	for _, id := range ids {
		rows = append(rows, s[id]...)
	}
	return rows
}

// Key names a simplex whatever the order of its ids.
func Key(ids ...site.ID) string { return fmt.Sprint(slices.Sorted(slices.Values(ids))) }

// Keys returns the sorted keys of a flat list of simplices, with id i renamed to names[i] if names is given.
func Keys(flat []site.ID, width int, names []site.ID) (keys []string) {
	for simplex := range slices.Chunk(slices.Clone(flat), width) {
		for i := 0; names != nil && i < width; i++ {
			simplex[i] = names[simplex[i]]
		}
		keys = append(keys, Key(simplex...))
	}
	slices.Sort(keys)
	return keys
}

// Subsets yields each choice of so many ids. The slice is good until the next.
func Subsets(ids []site.ID, size int) iter.Seq[[]site.ID] {
	return func(yield func([]site.ID) bool) {
		if size == 0 {
			yield(nil)
			return
		}
		for i, id := range ids {
			for rest := range Subsets(ids[:i], size-1) {
				if !yield(append(rest, id)) {
					return
				}
			}
		}
	}
}

// Rounds returns how often a test is to repeat: so many times, or a quarter as many in a short run.
func Rounds(n int) int {
	if testing.Short() {
		return (n + 3) / 4
	}
	return n
}
