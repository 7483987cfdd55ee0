package export

import (
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"emptycircle/core/fault"
	"emptycircle/core/site"
)

// results stands in for a diagram.
type results struct {
	site.Complex
	dimension int
	points    []float64
	labels    map[site.ID]string
	lengths   []float64
}

func (r results) Counts() []int                        { return make([]int, r.dimension+1) }
func (r results) Points() ([]site.ID, []float64)       { return r.Sites, r.points }
func (r results) Label(id site.ID) string              { return r.labels[id] }
func (r results) Lengths([]site.ID) ([]float64, error) { return r.lengths, nil }

func (r results) Extract(lists site.Lists) (c site.Complex, _ error) {
	if lists&site.Edges != 0 {
		c.Edges = r.Edges
	}
	if lists&site.Triangles != 0 {
		c.Triangles = r.Triangles
	}
	if lists&site.Higher != 0 {
		c.Higher = r.Higher
	}
	return c, nil
}

var sample = results{
	Complex:   site.Complex{Sites: []site.ID{0, 2, 4000000000}, Edges: []site.ID{0, 2, 4000000000, 0}, Higher: [][]site.ID{{0, 2, 0, 2, 0}}},
	dimension: 4,
	points:    []float64{0.5, math.Copysign(0, -1), -1e-7, 1e21, 3, 0.1},
	labels:    map[site.ID]string{0: "a, \"b\"\n", 4000000000: "=<é😀>"},
	lengths:   []float64{1.25, math.Inf(1)},
}

var heading = Heading{Space: "test", Columns: []string{"p", "q"}, Options: []Option{{"method", "odd"}, {"dimension", 4.0}, {"gap", 0.25}}}

// format writes something in at most limit characters.
type format func(to io.Writer, limit int) error

func csvOf(r Results, what string) format {
	return func(to io.Writer, limit int) error { return CSV(to, r, heading, what, limit) }
}

func jsonOf(r Results) format {
	return func(to io.Writer, limit int) error { return JSON(to, r, heading, limit) }
}

func codeOf(err error) fault.Code {
	refusal, ok := errors.AsType[*fault.Error](err)
	if !ok {
		return ""
	}
	return refusal.Code
}

// expect holds a format to a text, which must fit in its own length and in no less.
func expect(t *testing.T, write format, want string) {
	t.Helper()
	length := len(utf16.Encode([]rune(want)))
	var got strings.Builder
	if err := write(&got, length); err != nil || got.String() != want {
		t.Errorf("got %v and\n%.2000s\nnot\n%.2000s", err, got.String(), want)
	}
	if err := write(io.Discard, length-1); codeOf(err) != fault.Limit {
		t.Errorf("%d characters in room for one fewer gave %v", length, err)
	}
}

func TestCSV(t *testing.T) {
	expect(t, csvOf(sample, "sites"), `id,label,p,q,space,method,gap
0,"a, ""b""
",0.5,0,"test","odd",0.25
2,,-1e-7,1e+21,"test","odd",0.25
4000000000,"'=<é😀>",3,0.1,"test","odd",0.25
`)
	expect(t, csvOf(sample, "edges"), `a,b,length,label_a,label_b
0,2,1.25,"a, ""b""
",
4000000000,0,Infinity,"'=<é😀>","a, ""b""
"
`)
	bare := sample
	bare.labels = nil
	expect(t, csvOf(bare, "triangles"), "a,b,c\n")
	expect(t, csvOf(bare, "4-simplices"), "a,b,c,d,e\n0,2,0,2,0\n")
	expect(t, csvOf(bare, "6-simplices"), "a,b,c,d,e,f,g\n")
}

func TestJSON(t *testing.T) {
	expect(t, jsonOf(sample), `{"space":"test",
"options":{"method":"odd","dimension":4,"gap":0.25},
"sites":[
{"id":0,"label":"a, \"b\"\n","p":0.5,"q":0},
{"id":2,"p":-1e-7,"q":1e+21},
{"id":4000000000,"label":"=\u003cé😀>","p":3,"q":0.1}
],
"edges":[
{"a":0,"b":2,"length":1.25},
{"a":4000000000,"b":0,"length":null}
],
"triangles":[],
"tetrahedra":[],
"4-simplices":[
[0,2,0,2,0]
]}
`)
}

func TestGeoJSON(t *testing.T) {
	line := []Position{{Lon: math.Copysign(0, -1), Lat: 1e-7}, {Lon: 180, Lat: -2.5}}
	features := slices.Values([]Feature{
		{Sites: []site.ID{1}, Whole: true},
		{Sites: []site.ID{0}, Parts: [][]Position{line}},
		{Sites: []site.ID{0, 1}, Parts: [][]Position{line}},
		{Sites: []site.ID{0, 1}, Parts: [][]Position{line, line[1:]}},
		{Sites: []site.ID{0, 1, 2}, Parts: [][]Position{line, line[1:]}},
	})
	label := func(id site.ID) string { return []string{"", "<\n", "c"}[id] }
	expect(t, func(to io.Writer, limit int) error { return GeoJSON(to, features, label, limit) }, `{"type":"FeatureCollection","features":[
{"type":"Feature","properties":{"site":1,"label":"\u003c\u000a"},"geometry":{"type":"Sphere"}},
{"type":"Feature","properties":{"site":0,"label":""},"geometry":{"type":"Polygon","coordinates":[[[0,1e-07],[180,-2.5]]]}},
{"type":"Feature","properties":{"sites":[0,1],"labels":["","\u003c\u000a"]},"geometry":{"type":"LineString","coordinates":[[0,1e-07],[180,-2.5]]}},
{"type":"Feature","properties":{"sites":[0,1],"labels":["","\u003c\u000a"]},"geometry":{"type":"MultiLineString","coordinates":[[[0,1e-07],[180,-2.5]],[[180,-2.5]]]}},
{"type":"Feature","properties":{"sites":[0,1,2],"labels":["","\u003c\u000a","c"]},"geometry":{"type":"MultiPolygon","coordinates":[[[[0,1e-07],[180,-2.5]]],[[[180,-2.5]]]]}}
]}
`)
}

func TestVTK(t *testing.T) {
	corners := []Corner{{3, true, 0, 0, 0}, {5, true, 1, 0, 0}, {6, true, 0, 1, 0}, {9, false, 0, 0, 2}}
	// x goes to y, y to z, and z to half as much x.
	frame := []float64{10, 20, 30, 0, 1, 0, 0, 0, 1, 0.5, 0, 0}
	const title = "# vtk DataFile Version 3.0\nDelaunay tetrahedra between two planes\nASCII\nDATASET UNSTRUCTURED_GRID\n"
	expect(t, func(to io.Writer, limit int) error { return VTK(to, corners, []uint32{1, 2, 0, 3}, frame, limit) }, title+`POINTS 4 double
10 20 30
10 21 30
10 20 31
11 20 30
CELLS 1 5
4 1 2 0 3
CELL_TYPES 1
10
CELL_DATA 1
SCALARS sites_in_plane_0 int 1
LOOKUP_TABLE default
3
POINT_DATA 4
SCALARS site unsigned_int 1
LOOKUP_TABLE default
3
5
6
9
`)
	expect(t, func(to io.Writer, limit int) error { return VTK(to, nil, nil, nil, limit) }, title+`POINTS 0 double
CELLS 0 0
CELL_TYPES 0
CELL_DATA 0
SCALARS sites_in_plane_0 int 1
LOOKUP_TABLE default
POINT_DATA 0
SCALARS site unsigned_int 1
LOOKUP_TABLE default
`)
	for want, frames := range map[fault.Code][][]float64{
		fault.Shape:     {frame[1:]},
		fault.NotFinite: {append(frame[:11:11], math.NaN()), append(frame[:11:11], math.MaxFloat64)},
	} {
		for _, bad := range frames {
			if err := VTK(io.Discard, corners, nil, bad, math.MaxInt); codeOf(err) != want {
				t.Errorf("the frame %v gave %v", bad, err)
			}
		}
	}
}

func TestNumbersAreWrittenAsJavaScriptDoes(t *testing.T) {
	for want, x := range map[string]float64{
		"0.000001": 1e-6, "9.999999999999997e-7": math.Nextafter(1e-6, 0), "1e-10": 1e-10, "1.5e-100": 1.5e-100, "5e-324": 5e-324,
		"999999999999999900000": math.Nextafter(1e21, 0), "-1e+21": -1e21, "1e+100": 1e100, "1.7976931348623157e+308": math.MaxFloat64,
		"-Infinity": math.Inf(-1), "100": 100,
	} {
		var w writer
		w.number(x)
		if string(w.block) != want {
			t.Errorf("got %s, not %s", w.block, want)
		}
	}
}

func TestLabelsAreGuardedAndEscaped(t *testing.T) {
	for _, c := range []struct{ label, csv, json string }{
		{"+1", "'+1", "+1"},
		{"-1", "'-1", "-1"},
		{"' '@a", "'' '@a", "' '@a"},
		{"\ufeff\u00a0\u2028=", "'\ufeff\u00a0\u2028=", "\ufeff\u00a0\u2028="},
		{"\u0085=", "\u0085=", "\u0085="},
		{"'\ta", "''\ta", `'\ta`},
		{"\r", "'\r", `\r`},
		{" \ta", " \ta", ` \ta`},
		{"'a=", "'a=", "'a="},
		{"\b\f\v\x1f\x7f\\", "\b\f\v\x1f\x7f\\", `\b\f\u000b\u001f` + "\x7f" + `\\`},
		{"\u010a\xff", "\u010a\ufffd", "\u010a\ufffd"},
	} {
		csv, json := writer{limit: math.MaxInt}, writer{limit: math.MaxInt}
		csv.csvText(c.label)
		json.jsonText(c.label)
		if string(csv.block) != `,"`+c.csv+`"` || string(json.block) != `"`+c.json+`"` {
			t.Errorf("%q became %q and %q", c.label, csv.block, json.block)
		}
	}
}

// spy notes what it is given, and fails if it has an error.
type spy struct {
	bytes, longest int
	isCut          bool
	err            error
}

func (s *spy) Write(block []byte) (int, error) {
	s.bytes += len(block)
	s.longest = max(s.longest, len(block))
	s.isCut = s.isCut || !utf8.Valid(block)
	return len(block), s.err
}

// crowd returns n sites, with a label on the first.
func crowd(n int, label string) results {
	r := results{dimension: 2, points: make([]float64, 2*n), labels: map[site.ID]string{0: label}}
	for i := range n {
		r.Sites = append(r.Sites, site.ID(i))
	}
	return r
}

func TestLongTextsComeInBlocksOfWholeCharacters(t *testing.T) {
	for _, r := range []results{crowd(1, strings.Repeat("東😀", blockBytes)), crowd(50_000, "")} {
		for _, write := range []format{csvOf(r, "sites"), jsonOf(r)} {
			var to spy
			if err := write(&to, math.MaxInt); err != nil || to.isCut || to.longest > blockBytes+100 {
				t.Errorf("%v, %+v", err, to)
			}
			full := spy{err: io.ErrShortWrite}
			if err := write(&full, math.MaxInt); !errors.Is(err, io.ErrShortWrite) || full.bytes != full.longest {
				t.Errorf("a writer that fails gave %v, %+v", err, full)
			}
		}
	}
}

func TestHopelessTextsAreRefusedBeforeAnyIsWritten(t *testing.T) {
	const limit = 2_000_000
	for _, r := range []results{crowd(100_000, ""), crowd(1, strings.Repeat("x", limit+1))} {
		for _, write := range []format{csvOf(r, "sites"), jsonOf(r)} {
			var to spy
			err := write(&to, limit)
			if codeOf(err) != fault.Limit || !strings.Contains(err.Error(), "2 million") || to.bytes > 0 {
				t.Errorf("%d sites gave %v after %d bytes", len(r.Sites), err, to.bytes)
			}
		}
	}
}

func TestASampleRefusesNothingThatFits(t *testing.T) {
	for _, label := range []string{"", strings.Repeat("x", 1_000_000)} {
		r := crowd(100_000, label)
		for _, write := range []format{csvOf(r, "sites"), jsonOf(r)} {
			var whole spy
			if err := write(&whole, math.MaxInt); err != nil {
				t.Fatal(err)
			}
			if err := write(io.Discard, whole.bytes); err != nil {
				t.Errorf("%d characters do not fit in their own length: %v", whole.bytes, err)
			}
		}
	}
}

// crowded stands in for a solid with too many simplices to list.
type crowded struct{ results }

func (crowded) Extract(site.Lists) (site.Complex, error) {
	return site.Complex{}, fault.New(fault.Limit, "there are too many.")
}

func TestARefusedListIsNotTakenForAnEmptyOne(t *testing.T) {
	for _, write := range []format{csvOf(crowded{sample}, "edges"), csvOf(crowded{sample}, "triangles"), jsonOf(crowded{crowd(3, "")})} {
		var to spy
		if err := write(&to, math.MaxInt); codeOf(err) != fault.Limit || to.bytes > 0 {
			t.Errorf("got %v after %d bytes", err, to.bytes)
		}
	}
}

func TestGeoJSONAsksForNoFeaturePastItsLimit(t *testing.T) {
	made := 0
	features := func(yield func(Feature) bool) {
		for made < 1000 && yield(Feature{Sites: []site.ID{0}, Whole: true}) {
			made++
		}
	}
	if err := GeoJSON(io.Discard, features, sample.Label, 1000); codeOf(err) != fault.Limit || made > 20 {
		t.Errorf("got %v after %d features", err, made)
	}
}

func TestNoLimitAndNoListMeanAllTheSites(t *testing.T) {
	var plain, stated strings.Builder
	err := errors.Join(CSV(&plain, sample, heading, "", 0), CSV(&stated, sample, heading, "sites", 1000))
	if err != nil || plain.String() != stated.String() {
		t.Errorf("%q, %v", plain.String(), err)
	}
}

func TestAHeadingThatDoesNotSuitIsRefused(t *testing.T) {
	for _, wrong := range []Heading{{}, {Space: "test", Columns: heading.Columns, Options: []Option{{"gap", 1}}}} {
		if CSV(io.Discard, sample, wrong, "sites", 0) == nil || JSON(io.Discard, sample, wrong, 0) == nil {
			t.Errorf("%v is taken", wrong)
		}
	}
}
