package site

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// blurred is a line whose spreads are as wrong as they may be, and sometimes missing.
type blurred struct {
	line
	random  *rand.Rand
	missing float64
}

func (l blurred) Spread(a, b Slot) float64 {
	if l.random.Float64() < l.missing {
		return math.NaN()
	}
	return l.Distance(a, b) * (1 + float64(l.random.IntN(29)-14)*0x1p-52)
}

// The gaps differ in their last digits, on both sides of a number that a float32 rounds at, and many are equal.
func TestATreeIsInItsExactOrderThoughSpreadsAreNot(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for round := range 200 {
		r := NewRoster()
		_, slots := enrol(r, 2+random.IntN(14))
		ruler, at := blurred{line{}, random, float64(round%2) / 10}, -8.0
		var edges []Slot
		var want [][2]Slot
		for i, v := range slots {
			ruler.line[v], at = at, at+float64(1+random.IntN(2))/2*(1+0x1p-24)+float64(random.IntN(7)-3)*0x1p-49
			for _, w := range slots[:i] {
				edges = append(edges, v, w)
			}
			if i > 0 {
				want = append(want, [2]Slot{slots[i-1], v})
			}
		}
		slices.SortStableFunc(want, func(s, t [2]Slot) int { return cmp.Compare(ruler.Distance(s[0], s[1]), ruler.Distance(t[0], t[1])) })
		tree := r.SpanningTree(ruler, Pairs(edges))
		if len(tree.Lengths) != len(want) {
			t.Fatalf("the tree has %d edges, not %d", len(tree.Lengths), len(want))
		}
		for i, ends := range want {
			if !slices.Equal(tree.Edges[2*i:][:2], r.Names(ends[:])) || tree.Lengths[i] != ruler.Distance(ends[0], ends[1]) {
				t.Fatalf("edge %d of the tree of %v is %v", i, ruler.line, tree.Edges[2*i:][:2])
			}
		}
	}
}
