package core_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/table"
)

func TestReadLayouts(t *testing.T) {
	points, named := []float64{0.5, -0.25, 0, 0.125, -0.75, 0.5}, []string{"a", "b", "c"}
	for name, c := range map[string]struct {
		text   string
		labels []string
	}{
		"bare":            {"0.5,-0.25\n0,0.125\n-0.75,0.5", nil},
		"blanks":          {"  0.5   -0.25\n\n0 0.125 # the second\n-7.5e-1\t+.5\n", nil},
		"comments":        {"# made by hand\n# y x\n-0.25 0.5\n# more\n0.125 0\n0.5 -0.75\n# end", nil},
		"header":          {"Y,X\n-0.25,0.5\n0.125,0\n0.5,-0.75\n", nil},
		"title":           {"Table 1 2020\n\nx y\n0.5 -0.25\n0 0.125\n-0.75 0.5\n", nil},
		"label first":     {"a 0.5 -0.25\nb 0 0.125\nc -0.75 0.5\n", named},
		"label last":      {"0.5, -0.25, a\n0, 0.125, b\n-0.75, 0.5, c\n", named},
		"named label":     {"kind,x,y,name\nk,0.5,-0.25,a\nk,0,0.125,b\nk,-0.75,0.5,c\n", named},
		"numeric label":   {"7 0.5 -0.25\n8 0 0.125\n9 -0.75 0.5\n", []string{"7", "8", "9"}},
		"spaced label":    {"a 0.5 -0.25\nb and b 0 0.125\nc -0.75 0.5\n", []string{"a", "b and b", "c"}},
		"word2vec":        {"3 2\na 0.5 -0.25\n12 0 0.125\nc -0.75 0.5\n", []string{"a", "12", "c"}},
		"quotes":          {"\"a, \"\"1\"\"\",\"0.5\",-0.25\n\"b\nb\",0,0.125\n5\" c,-0.75,0.5", []string{`a, "1"`, "b\nb", `5" c`}},
		"spreadsheet":     {"\ufeffsep=;\r\nlabel;x;y;\r\na;0,5;−0,25;\r\n;;;\r\nb;0;0,125;\r\nc;-0,75;0,5;\r\n", named},
		"decimal commas":  {"0,5 -0,25\n0 0,125\n-0,75 0,5\n", nil},
		"pandas":          {",0,1\n0,0.5,-0.25\n1,0,0.125\n2,-0.75,0.5\n", nil},
		"R":               {"\"x\" \"y\"\n\"a\" 0.5 -0.25\n\"b\" 0 0.125\n\"c\" -0.75 0.5\n", named},
		"Windows-1252":    {"\xe9,0.5,-0.25\r\x80,0,0.125\rc,-0.75,0.5\r", []string{"é", "€", "c"}},
		"UTF-16":          {"\xff\xfe" + strings.Join(strings.Split("0.5\t-0.25\n0\t0.125\n-0.75\t0.5\n", ""), "\x00") + "\x00", nil},
		"a missing value": {"x,y\nNA,0.1\n0.5,-0.25\n0,0.125\n-0.75,0.5\n0.3,\n", nil},
	} {
		found, err := core.Read([]byte(c.text), table.Request{})
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		if found.Space != "disk" || !slices.Equal(found.Points, points) || !slices.Equal(found.Labels, c.labels) {
			t.Errorf("%s: read as %+v", name, found)
		}
		if name == "a missing value" && (len(found.Skipped) != 2 || found.Skipped[0].Line != 2 || found.Skipped[1].Line != 6) {
			t.Errorf("skipped %v", found.Skipped)
		}
	}
}

func TestReadRefusals(t *testing.T) {
	for _, c := range []struct {
		text string
		code fault.Code
		line int
	}{
		{"", fault.Format, 0},
		{"just words\nand more\n", fault.Format, 1},
		{"PK\x03\x04...", fault.Format, 0},
		{"x,y\n0.1,0.2\n0.3,oops\n0.4,0.5\n", fault.Format, 3},
		{"0.1,oops\n0.3,0.1\n0.4,0.5\n", fault.Format, 1},
		{"0.1,0.2\n0,3,0,1\n0.4,0.5\n", fault.Format, 2},
		{"0.1 0.2\n0.3\n0.4 0.5\n", fault.Format, 2},
		{"a,0.1,0.2\n\"b,0.3,0.1\nc,0.4,0.5\n", fault.Format, 2},
		{"# c\n0.1,0.2\n\n0.3,0.1\n3,4\n", fault.Outside, 5},
		{"0.1,0.2\n0.3,0.1\n1e999,0\n", fault.NotFinite, 3},
		{"0.1,0.2\n" + strings.Repeat("1", 2<<20), fault.Limit, 2},
	} {
		var refusal *fault.Error
		if _, err := core.Read([]byte(c.text), table.Request{}); !errors.As(err, &refusal) || refusal.Code != c.code || refusal.Line != c.line {
			t.Errorf("%.40q: got %v, want %s at line %d", c.text, err, c.code, c.line)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{"x,y\n0.1,0.2\n", "2 2\na 0 0\nb .5 .5", "sep=;\n\"a\";0,5;1\n", "# r theta\n1 2\n3 4"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		found, err := core.Read(data, table.Request{})
		if err != nil {
			return
		}
		d, err := core.New(found.Space, core.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if ids, err := d.Insert(found.Points); err != nil || (found.Labels != nil && len(found.Labels) != len(ids)) {
			t.Fatalf("%+v is not ready to insert: %v", found, err)
		}
	})
}

func TestReadPolar(t *testing.T) {
	for _, c := range []struct {
		text    string
		request table.Request
		label   string
	}{
		{"theta_rad,r\n0.5,12\n3,9\n", table.Request{}, ""},
		{"Radius\tAngle (degrees)\n12\t28.64788975654116\n9\t171.88733853924697\n", table.Request{}, ""},
		{"54 12 0.5\n55 9 3\n", table.Request{Space: "polar"}, "54"},
		{"0.5 12\n3 9\n", table.Request{Space: "polar", Columns: []table.Column{{Index: 1}, {Index: 0}}}, ""},
		{"# beta: 2\n# ===\n#  Vertex Inf.Kappa Inf.Theta Inf.Hyp.Rad.\n 7 4.2 0.5 12\n 8 0.2 3 9\n# ===\n", table.Request{}, "7"},
	} {
		found, err := core.Read([]byte(c.text), c.request)
		near := func(a, b float64) bool { return math.Abs(a-b) < 1e-15 }
		if err != nil || found.Space != "polar" || !slices.EqualFunc(found.Points, []float64{12, 0.5, 9, 3}, near) || append(found.Labels, "")[0] != c.label {
			t.Errorf("%q: read as %+v, %v", c.text, found, err)
		}
	}
}
