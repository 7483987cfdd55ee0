package table_test

import (
	"errors"
	"fmt"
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
		"bare":             {"0.5,-0.25\n0,0.125\n-0.75,0.5", nil},
		"blanks":           {"  0.5   -0.25\n\n0 0.125 # the second\n-7.5e-1\t+.5\n", nil},
		"comments":         {"# made by hand\n# y x\n-0.25 0.5\n# more\n0.125 0\n0.5 -0.75\n# end", nil},
		"header":           {"Y,X\n-0.25,0.5\n0.125,0\n0.5,-0.75\n", nil},
		"title":            {"Table 1 2020\n\nx y\n0.5 -0.25\n0 0.125\n-0.75 0.5\n", nil},
		"label first":      {"a 0.5 -0.25\nb 0 0.125\nc -0.75 0.5\n", named},
		"label last":       {"0.5, -0.25, a\n0, 0.125, b\n-0.75, 0.5, c\n", named},
		"named label":      {"kind,x,y,name\nk,0.5,-0.25,a\nk,0,0.125,b\nk,-0.75,0.5,c\n", named},
		"numeric label":    {"7 0.5 -0.25\n8 0 0.125\n9 -0.75 0.5\n", []string{"7", "8", "9"}},
		"spaced label":     {"a 0.5 -0.25\nb and b 0 0.125\nc -0.75 0.5\n", []string{"a", "b and b", "c"}},
		"word2vec":         {"3 2\na 0.5 -0.25\n12 0 0.125\nc -0.75 0.5\n", []string{"a", "12", "c"}},
		"quotes":           {"\"a, \"\"1\"\"\",\"0.5\",-0.25\n\"b\nb\",0,0.125\n5\" c,-0.75,0.5", []string{`a, "1"`, "b\nb", `5" c`}},
		"a stray quote":    {"a,0.5,-0.25\n\"b,0,0.125\nc,-0.75,0.5\n", []string{"a", `"b`, "c"}},
		"spreadsheet":      {"\ufeffsep=;\r\nlabel;x;y;\r\na;0,5;−0,25;\r\n;;;\r\nb;0;0,125;\r\nc;-0,75;0,5;\r\n", named},
		"decimal commas":   {"0,5 -0,25\n0 0,125\n-0,75 0,5\n", nil},
		"pandas":           {",0,1\n0,0.5,-0.25\n1,0,0.125\n2,-0.75,0.5\n", nil},
		"R":                {"\"x\" \"y\"\n\"a\" 0.5 -0.25\n\"b\" 0 0.125\n\"c\" -0.75 0.5\n", named},
		"Windows-1252":     {"\xe9,0.5,-0.25\r\x80,0,0.125\rc,-0.75,0.5\r", []string{"é", "€", "c"}},
		"UTF-16":           {"\xff\xfe" + strings.Join(strings.Split("0.5\t-0.25\n0\t0.125\n-0.75\t0.5\n", ""), "\x00") + "\x00", nil},
		"JSON rows":        {"[[0.5, -0.25], [0, 0.125],\n[-0.75, 5e-1]]", nil},
		"JSON header":      {`[["y","x"], [-0.25, 0.5], [0.125, 0], [0.5, -0.75]]`, nil},
		"JSON records":     {`[{"y":-0.25,"x":0.5,"name":"a"}, {"name":"\u0062","x":0,"y":0.125}, {"x":NaN,"y":null}, {"x":-0.75,"y":"0.5","name":"c"}]`, named},
		"JSON by label":    {`{"a": [0.5, -0.25], "b": [0, 0.125], "c": [-0.75, 0.5]}`, named},
		"JSON labels x, y": {`{"x": [0.5, -0.25], "y": [0, 0.125], "w": [-0.75, 0.5]}`, []string{"x", "y", "w"}},
		"JSON by record":   {`{"a": {"x":0.5, "y":-0.25}, "b": {"x":0, "y":0.125}, "c": {"x":-0.75, "y":0.5}}`, named},
		"JSON columns":     {`{"x": {"0":0.5, "1":0, "2":-0.75}, "y": {"0":-0.25, "1":0.125, "2":0.5}}`, nil},
		"JSON lists":       {`{"name": ["a","b","c"], "x": [0.5, 0, -0.75], "y": [-0.25, 0.125, 0.5]}`, named},
		"JSON wrapped":     {`{"v": 1, "nodes": [{"id":"a","at":[0.5,-0.25]}, {"id":"b","at":[0,0.125]}, {"id":"c","at":[-0.75,0.5]}]}`, named},
		"JSON lines":       {"{\"x\":0.5,\"y\":-0.25}\n{\"x\":0,\"y\":0.125}\n{\"x\":-0.75,\"y\":0.5}\n", nil},
		"bracketed title":  {"[draft] points\nre,im\n0.5,-0.25\n0,0.125\n-0.75,0.5", nil},
		"totals":           {"name,x,y\na,0.5,-0.25\nb,0,0.125\nc,-0.75,0.5\nTotal,-0.25,0.375\n", named},
		"npy":              {string(npy("<f8", "(3, 2)", points)), nil},
		"npy by columns":   {strings.Replace(string(npy(">f4", "(3, 2)", []float32{0.5, 0, -0.75, -0.25, 0.125, 0.5})), "False", "True ", 1), nil},
		"a missing value":  {"x,y\nNA,0.1\n0.5,-0.25\n0,0.125\n-0.75,0.5\n0.3,\n", nil},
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
		{"# c\n0.1,0.2\n\n0.3,0.1\n3,4\n", fault.Outside, 5},
		{"0.1,0.2\n0.3,0.1\n1e999,0\n", fault.NotFinite, 3},
		{"[[0,0],\n[0.1 0.2]]", fault.Format, 2},
		{"[[0,0],\n[0.1,", fault.Format, 2},
		{strings.Repeat("[", 99), fault.Limit, 1},
		{string(npy("<f8", "(3, 2)", []float64{1, 2})), fault.Format, 0},
		{"id,kappa,theta\n1,4.5,0.3\n2,9.1,2\n", fault.Format, 2},
		{"2 7\na .1 0 0 0 0 0 0\nb 0 .1 0 0 0 0 0\n", fault.Limit, 0},
		{"lon,lat\n1,2\n48N,2E\n", fault.Format, 3},
		{"x,y\n0.1,0.2\n0.1,0.2\n0.3,0.1W\n", fault.Format, 4},
		{"x,y,z\n1,2,3\n5,1,9\n7,7,2\n3,8,8\n9,4,4\n2,9,1\n8,3,7.5\n4,4,11\n", fault.Format, 0},
		{"0.1,0.2\n" + strings.Repeat("1", 2<<20), fault.Limit, 2},
	} {
		var refusal *fault.Error
		if _, err := core.Read([]byte(c.text), table.Request{}); !errors.As(err, &refusal) || refusal.Code != c.code || refusal.Line != c.line {
			t.Errorf("%.40q: got %v, want %s at line %d", c.text, err, c.code, c.line)
		}
	}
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
		if err != nil || found.Space != "polar" || !near(found.Points, []float64{12, 0.5, 9, 3}, 1e-15) || append(found.Labels, "")[0] != c.label {
			t.Errorf("%q: read as %+v, %v", c.text, found, err)
		}
	}
}

func TestReadDegrees(t *testing.T) {
	for _, text := range []string{
		"name,Latitude,Longitude\nS,-33.5,151.25\nL,12.75,-77\n",
		"name;LAT (°);lng\nS;33,5° S;151,25° E\nL;12,75° N;77° W\n",
		"S,33°30'00\"S,151°15'00\"E\nL,12°45′N,77°W\n",
		"S 33° 30' S 151° 15' 0\" E\nL 12° 45' N 77° W\n",
		"S 33.5 S 151.25 E\nL 12.75 N 77 W\n",
		"S -33.5 151.25\nL 12.75 -77\n",
		"name,decimalLatitude,decimalLongitude\nS,−33.5,+151.25\nL,12.75,-7.7e1\n",
		"name,ra,dec\nS,10:05:00,-33:30:00\nL,-5:08:00,+12:45:00\n",
		"name,RA,Dec\nS,10h 05m 00s,-33 30 00\nL,-5h08m,+12 45 00\n",
		`{"features":[{"type":"Feature","properties":{"NAME":"S"},"geometry":{"type":"Point","coordinates":[151.25,-33.5,9]}},
			{"type":"Feature","geometry":null}, {"type":"Feature","geometry":{"type":"LineString","coordinates":[[0,0],[1,1]]}},
			{"type":"Feature","id":"L","geometry":{"type":"MultiPoint","coordinates":[[-77,12.75]]}}],"type":"FeatureCollection"}`,
	} {
		found, err := core.Read([]byte(text), table.Request{})
		if err != nil || found.Space != "lonlat" || !near(found.Points, []float64{151.25, -33.5, -77, 12.75}, 1e-12) || !slices.Equal(found.Labels, []string{"S", "L"}) {
			t.Errorf("%q: read as %+v, %v", text, found, err)
		}
	}
	if found, _ := core.Read([]byte("48.8,2.3\n-33.9,-18.4\n"), table.Request{}); !found.Unsure || !strings.Contains(strings.Join(found.Notes, ""), "longitude was taken to come first") {
		t.Errorf("a guess went unsaid: %+v", found)
	}
}

func TestReadBall(t *testing.T) {
	for _, text := range []string{
		"2 4\na 0.5 0 0 0\nb 0 0 -0.3 0.4\n",
		"name,x1,x2,x3,x4\na,0.5,0,0,0\nb,0,0,-0.3,0.4\n",
		"# Vertex Inf.Kappa Inf.Hyp.Rad Inf.Pos.1 Inf.Pos.2 Inf.Pos.3 Inf.Pos.4\na 9 1.0986122886681098 2 0 0 0\nb 3 1.0986122886681098 0 0 -3 4\n",
	} {
		found, err := core.Read([]byte(text), table.Request{})
		if err != nil || found.Space != "ball" || found.Options.Dimension != 4 || !near(found.Points, []float64{0.5, 0, 0, 0, 0, 0, -0.3, 0.4}, 1e-12) {
			t.Errorf("%q: read as %+v, %v", text, found, err)
		}
	}
}

// throughFrame returns where a row plane, u, v of a table lies in its file's coordinates.
func throughFrame(found *table.Table, row []float64) []float64 {
	local := [3]float64{row[1], row[2], row[0] * found.Options.Gap}
	if found.Options.Gap == 0 {
		sin, cos := math.Sincos(row[0] * found.Options.Angle)
		local[1], local[2] = row[2]*cos, row[2]*sin
	}
	point := slices.Clone(found.Frame[:3])
	for axis, along := range local {
		for k := range point {
			point[k] += along * found.Frame[3+3*axis+k]
		}
	}
	return point
}

// Rows on tilted planes, printed with few digits, go back to where they were through the frame.
func TestReadFindsPlanes(t *testing.T) {
	const n = 120
	for name, c := range map[string]struct {
		place        func(k, u, v float64) (x, y, z float64)
		planes, kept int
		angle, gap   float64
	}{
		"crossing": {func(k, u, v float64) (x, y, z float64) { return u, (v + 3) * math.Cos(k), (v + 3) * math.Sin(k) }, 2, n, 1, 0},
		"parallel": {func(k, u, v float64) (x, y, z float64) { return u, v, k / 2 }, 2, n, 0, 0.5},
		"a stack":  {func(k, u, v float64) (x, y, z float64) { return u, v, k / 2 }, 6, n / 3, 0, 0.5},
	} {
		for format, rounding := range map[string]float64{"%.3f %.3f %.3f\n": 1e-3, "%.6g %.6g %.6g\n": 1e-4, "%v %v %v\n": 1e-11} {
			text, points := "", [][]float64(nil)
			for i := range n {
				x, y, z := c.place(float64(i*c.planes/n), 2*math.Cos(float64(i)), math.Sin(float64(i))*(1.5+math.Sin(float64(i*i))))
				p := []float64{40 + 0.6*x + 0.8*z, 7 + 0.8*y + 0.6*(0.8*x-0.6*z), 0.6*y - 0.8*(0.8*x-0.6*z)}
				text, points = text+fmt.Sprintf(format, p[0], p[1], p[2]), append(points, p)
			}
			found, err := core.Read([]byte(text), table.Request{Space: "planes"})
			if err != nil || len(found.Points) != 3*c.kept || math.Abs(found.Options.Angle-c.angle)+math.Abs(found.Options.Gap-c.gap) > 2e-3 {
				t.Errorf("%s, %q: %v", name, format, err)
				continue
			}
			// Of a stack, the middle two slices are kept.
			for i, want := range points[(n-c.kept)/2:][:c.kept] {
				got := throughFrame(found, found.Points[3*i:])
				if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= 2*rounding }) {
					t.Fatalf("%s, %q: %v comes back as %v", name, format, want, got)
				}
			}
		}
	}
}

func TestReadTakesAnyTwoSlicesOfAStack(t *testing.T) {
	text := "x y z\n"
	for i := range 30 {
		text += fmt.Sprintln(math.Cos(float64(i)), math.Sin(float64(i)), 1+i/10)
	}
	found, err := core.Read([]byte(text), table.Request{Space: "planes", Slices: []int{2, 0}})
	if err != nil || found.SliceCount != 3 || len(found.Points) != 60 {
		t.Fatalf("read as %+v, %v", found, err)
	}
	if first := found.Points[:3]; first[0] != 1 || !near(throughFrame(found, first), []float64{1, 0, 1}, 1e-12) {
		t.Errorf("the first row is %v, in the frame %v", first, found.Frame)
	}
	for _, chosen := range [][]int{{0, 3}, {-1, 0}, {1, 1}, {1}} {
		if refusal := refused(t, text, table.Request{Space: "planes", Slices: chosen}); refusal.Code != fault.Format {
			t.Errorf("the slices %v: %v", chosen, refusal)
		}
	}
}

func TestFilesAreRefusedJustPastTheLargestSize(t *testing.T) {
	if err := table.CheckSize(table.MaxBytes); err != nil {
		t.Error(err)
	}
	err := table.CheckSize(table.MaxBytes + 1)
	if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != fault.Limit {
		t.Errorf("one byte more: %v", err)
	}
}
