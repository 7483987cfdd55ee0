package table

import (
	"slices"
	"testing"

	"emptycircle/core/fault"
	"emptycircle/core/site"
)

type spacetime struct{ site.Anywhere }

func (spacetime) Columns() []string { return []string{"when", "east", "north", "up"} }

func onlySpacetime(space string, _ int) (site.Domain, error) {
	if space != "spacetime" {
		return nil, fault.New(fault.Unsupported, "there is no space %q.", space)
	}
	return spacetime{4}, nil
}

func TestASpaceIsKnownByItsDomainAlone(t *testing.T) {
	for text, request := range map[string]Request{
		"mass,up,north,east,when,space\n9.5,4,3,2,1,spacetime\n": {},
		"1 2 3 4\n": {Space: "spacetime"},
	} {
		found, err := Read([]byte(text), request, onlySpacetime)
		if err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		if found.Space != "spacetime" || !slices.Equal(found.Points, []float64{1, 2, 3, 4}) {
			t.Errorf("%q was read as %+v", text, found)
		}
	}
}

func TestAppendJSON(t *testing.T) {
	got := string(AppendJSON([]byte("x:"), "\"é\\\n</\xff"))
	if want := `x:"\"é\\\u000a\u003c/` + "\ufffd\""; got != want {
		t.Errorf("got %s, not %s", got, want)
	}
}
