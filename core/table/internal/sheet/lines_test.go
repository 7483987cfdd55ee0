package sheet

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	// plainText has one record on each line: no quotes, no brackets and no other line ends.
	plainText = regexp.MustCompile(`^[-a-z0-9.,;|#> \t\n]*$`)
	// noRow is an empty line, a rule, a comment, or the header of a segment.
	noRow = regexp.MustCompile(`^([-,;| \t]*|[ \t]*#.*|[ \t]*>.*)$`)
	// likeARow is one of the last two that is also a label and two numbers.
	likeARow = regexp.MustCompile(`^[#>][a-z]+,0\.[0-9]+,0\.[0-9]+$`)
)

// FuzzLines holds a text to the promise that no line from its first row on is lost in silence.
func FuzzLines(f *testing.F) {
	for _, seed := range []string{
		"n,x,y\na,0.1,0.2\n#b,0.3,0.1\n>c,0.2,0.2\n\nd,,\ntotal,1,2\n",
		"4\n1 0.1 0.2\n> part\n2 0.3 0.1\n3 0.2 0.2 a b\n4 0.5 0.1\nlinks\n1 2\n",
		"2 2\na b 0.1 0.2\n# 0.3 0.4\n", "v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n", "x|y\n---\n0.1|0.2\nx|y\n0.3|0.1\nend\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := Open([]byte(text), Options{})
		if err != nil || !plainText.MatchString(text) || s.Separator == 0 {
			return
		}
		times := map[int]int{}
		for _, line := range s.Lines {
			times[int(line)]++
		}
		for _, skip := range s.Skipped {
			times[skip.Line]++
		}
		for i := 0; s.Links != nil && i < s.Links.Rows(); i++ {
			times[int(s.Links.Lines[i])]++
		}
		hasLabels := s.Separator == ',' && len(s.Columns) == 3 && !slices.ContainsFunc(s.Columns[0].Kinds, Kind.IsNumber)
		for i, line := range strings.Split(text, "\n") {
			isDue := i+1 > int(s.Lines[0]) && (!noRow.MatchString(line) || (hasLabels && likeARow.MatchString(line)))
			if times[i+1] > 1 || (isDue && times[i+1] == 0) {
				t.Fatalf("line %d of %q is accounted for %d times", i+1, text, times[i+1])
			}
		}
	})
}
