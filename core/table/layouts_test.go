package table_test

import (
	"archive/zip"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"testing"

	"emptycircle/core/fault"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

var (
	four  = []float64{0.5, -0.25, 0, 0.125, -0.75, 0.5, 0.25, -0.625}
	named = []string{"a", "b", "c", "d"}
)

// layout is a file of the four points.
type layout struct {
	text    string
	labels  []string
	skipped []int
}

var layouts = map[string]layout{
	"Python's complex numbers":            {text: "(0.5-0.25j)\n0.125j\n(-0.75+0.5j)\n(0.25-0.625j)\n"},
	"a list of them":                      {text: "[(0.5-0.25j), 0.125j, (-0.75+0.5j), np.complex128(0.25-0.625j)]"},
	"an array of them":                    {text: "array([ 0.5 -0.25j ,  0.  +0.125j,\n  -0.75+0.5j  ,  0.25-0.625j], dtype=complex64)"},
	"savetxt's":                           {text: " (5.0e-01+-2.5e-01j)\n (0.0e+00+1.25e-01j)\n (-7.5e-01+5.0e-01j)\n (2.5e-01-6.25e-01j)\n"},
	"Matlab's":                            {text: "z =\n\n  Columns 1 through 3\n\n   0.5000 - 0.2500i   0.0000 + 0.1250i  -0.7500 + 0.5000i\n\n  Column 4\n\n   0.2500 - 0.6250i\n"},
	"Mathematica's":                       {text: "Out[3]= {0.5 - 0.25 I, 0. + 0.125 I, -0.75 + 0.5*I, 2.5*^-1 - 0.625`15. I}"},
	"a column of them":                    {"name,z\na,(0.5-0.25j)\nb,0.125j\nc,-0.75+0.5i\nd,0.25 - 0.625i\n", named, nil},
	"one after an index":                  {"0, 0.5-0.25j\n1, 0.125j\n2, -0.75+0.5j\n3, 0.25-0.625j\n", []string{"0", "1", "2", "3"}, nil},
	"tuples":                              {text: "[(0.5, -0.25), (0, 0.125), (np.float64(-0.75), np.float64(0.5)), (0.25, -0.625)]"},
	"a tuple on each line":                {"(0.5, -0.25)\n(0, 0.125)\n# (0.1, 0.1)\n(-0.75, 0.5)\n(0.25, -0.625)\n", nil, []int{3}},
	"a printed array":                     {text: "[[ 0.5   -0.25 ]\n [ 0.     0.125]\n [-0.75   0.5  ]\n [ 0.25  -0.625]]\n"},
	"a tensor":                            {text: "tensor([[ 0.5, -0.25],\n [0., 0.125], [-0.75, 0.5], [0.25, -0.625]], device='cuda:0', grad_fn=<MulBackward0>)"},
	"Matlab's matrix":                     {text: "P = [0.5 -0.25; 0 0.125\n-0.75 0.5;\n0.25 -0.625];"},
	"Mathematica's list":                  {text: "{{0.5, -0.25}, {0, 1.25*^-1},\n {-0.75, 0.5}, {0.25, -0.625}}"},
	"a dictionary":                        {"{'a': array([0.5, -0.25]), 'b': (0, 0.125), 'c': [-0.75, 0.5], \"d\": (0.25, -0.625)}", named, nil},
	"a banner":                            {text: "Parameter containing:\ntensor([[0.5, -0.25],\n [0, 0.125],\n [-0.75, 0.5],\n [0.25, -0.625]], requires_grad=True)\n"},
	"prompts":                             {text: ">>> P\narray([[0.5, -0.25],\n [0, 0.125],\n [-0.75, 0.5],\n [0.25, -0.625]])\n>>> \n"},
	"a word in front":                     {"points: [(0.5, -0.25), (0, 0.125),\n(None, None), (-0.75, 0.5), (0.25, -0.625)]", nil, []int{2}},
	"exact fractions":                     {text: "{{1/2, -1/4}, {0, 1/8}, {-0.75`, 0.5`}, {1/4, -5/8}}"},
	"half floats":                         {text: string(npy("<f2", "(4, 2)", []uint16{0x3800, 0xb400, 0, 0x3000, 0xba00, 0x3800, 0x3400, 0xb900}))},
	"an empty first row":                  {"name,y,x\nnowhere,,\na,-0.25,0.5\nb,0.125,0\nc,0.5,-0.75\nd,-0.625,0.25\n", named, []int{2}},
	"a class with >":                      {"dose,x,y\n1,0.5,-0.25\n2,0,0.125\n>65,,\n5,-0.75,0.5\n>10,0.25,-0.625\n", []string{"1", "2", "5", ">10"}, []int{4}},
	"parameters as wide as the rows":      {"4 0.2 0.75\n0 0.5 -0.25\n1 0 0.125\n2 -0.75 0.5\n3 0.25 -0.625\n", []string{"0", "1", "2", "3"}, []int{1}},
	"counts of nodes and links":           {"4 2\n0.5 -0.25\n0 0.125\n-0.75 0.5\n0.25 -0.625\n0 1\n2 3\n", nil, nil},
	"a first row without its last column": {"a   0.50 -0.250\nb   0.00  0.125  7\nc  -0.75  0.500  8\nd   0.25 -0.625  9\n", named, nil},
	"lists beside the points":             {"box,x,y,name\n\"[[0,1],[2,'a']]\",0.5,-0.25,a\n,0,0.125,b\n,-0.75,0.5,c\n,0.25,-0.625,d\n", named, nil},
	"lists before tabs":                   {"box\tx\ty\tname\n[(1,2),(3,4)]\t0.5\t-0.25\ta\n\t0\t0.125\tb\n\t-0.75\t0.5\tc\n\t0.25\t-0.625\td\n", named, nil},
	"a column of pairs":                   {"name,at\na,\"(0.5, -0.25)\"\nb,\"[0 0.125]\"\nc,\"(-0.75, 0.5)\"\nd,\"(0.25, -0.625)\"\n", named, nil},
	"labelled pairs":                      {"a (0.5, -0.25)\nb (0, 0.125)\nc (-0.75, 0.5)\nd (0.25, -0.625)\n", named, nil},
	"a count":                             {text: "4\n0.5 -0.25\n0 0.125\n-0.75 0.5\n0.25 -0.625\n"},
	"a count above commas":                {text: "4\n0.5,-0.25\n0,0.125\n-0.75,0.5\n0.25,-0.625\n"},
	"a count and a dimension":             {text: "4 2\n0.5 -0.25\n0 0.125\n-0.75 0.5\n0.25 -0.625\n"},
	"a dimension, then a count":           {text: "2\n4\n0.5 -0.25\n0 0.125\n-0.75 0.5\n0.25 -0.625\n"},
	"named parameters":                    {"n R alpha\n4 16.5 0.75\n0.5 -0.25\n0 0.125\n-0.75 0.5\n0.25 -0.625\n", nil, []int{2}},
	"parameters in a line":                {"N 4 T 0.1 G 2.5\n0.5 -0.25\n0 0.125\n-0.75 0.5\n0.25 -0.625\n", nil, []int{1}},
	"links after the nodes":               {"a 0.5 -0.25\nb 0 0.125\nc -0.75 0.5\nd 0.25 -0.625\n\nedges\na b\nc d\n", named, []int{6}},
	"JSON with links": {`{"links":[{"source":"d","target":"a"}],"nodes":[{"id":"a","x":0.5,"y":-0.25},{"id":"b","x":0,"y":0.125},` +
		`{"id":"c","x":-0.75,"y":0.5},{"id":"d","x":0.25,"y":-0.625}]}`, named, nil},
	"JSON with addresses":        {`{"points":[[0.5,-0.25],[0,0.125],[-0.75,0.5],[0.25,-0.625]],"links":[{"href":"a"}]}`, nil, nil},
	"links as wide as the nodes": {"1 0.5 -0.25\n2 0 0.125\n3 -0.75 0.5\n4 0.25 -0.625\n1 2 0.5\n2 4 0.25\n", []string{"1", "2", "3", "4"}, nil},
	"words of any kind":          {"4 2\n# 0.5 -0.25\nroute 66 0 0.125\n\" -0.75 0.5\n#a\u00a0b 0.25 -0.625\n", []string{"#", "route 66", `"`, "#a\u00a0b"}, nil},
	"a comment among words":      {"4 2\na 0.5 -0.25\n#e 0.1 0.1\nb 0 0.125\nc -0.75 0.5\nd 0.25 -0.625\n", named, []int{3}},
	"words with commas":          {"4,2\n#a,0.5,-0.25\nb,0,0.125\nc,-0.75,0.5\nd,0.25,-0.625\n", []string{"#a", "b", "c", "d"}, nil},
	"colours":                    {"#f00,0.5,-0.25\n#0f0,0,0.125\n#00f,-0.75,0.5\n#fff,0.25,-0.625\n", []string{"#f00", "#0f0", "#00f", "#fff"}, nil},
	"binary words":               {binaryVectors(4, "\n", named, four), named, nil},
	"without line ends":          {binaryVectors(4, "", []string{"é", "12", "#", "d"}, four), []string{"é", "12", "#", "d"}, nil},
	"an optional label":          {"0.5,-0.25\n0,0.125,b\n-0.75,0.5\n0.25,-0.625\n", []string{"", "b", "", ""}, nil},
	"an optional number":         {"0.5,-0.25,a\n0,0.125,b,7\n-0.75,0.5,c\n0.25,-0.625,d\n", named, nil},
	"an optional phrase":         {"0.5 -0.25 a b c\n0 0.125\n-0.75 0.5 route 66\n0.25 -0.625 d\n", []string{"a b c", "", "route 66", "d"}, nil},
	"phrases in front":           {"New York 0.5 -0.25\nSan Jose 0 0.125\nRome -0.75 0.5\nRio de Janeiro 0.25 -0.625\n", []string{"New York", "San Jose", "Rome", "Rio de Janeiro"}, nil},
	"fixed widths": {
		"name         x      y  kind\nRED OAK  0.500 -0.250  1\nELM      0.000  0.125   \nFIR 12  -0.750  0.500  2\n         0.250 -0.625  3\n",
		[]string{"RED OAK", "ELM", "FIR 12", ""}, nil,
	},
	"numbers that touch":           {text: " 0.500-0.250   7\n 0.000 0.125    \n-0.750 0.500   9\n 0.250-0.625  11\n"},
	"segments":                     {text: "> first -Z1\n0.5 -0.25\n0 0.125\n>\n-0.75 0.5\n> 1 2\n0.25 -0.625\n"},
	"segments as wide as the rows": {text: "> a\t-Z1\n0.5\t-0.25\n0\t0.125\n>b\t5\n-0.75\t0.5\n0.25\t-0.625\n"},
	"a label with >":               {">5 km,0.5,-0.25\nb,0,0.125\n> c,-0.75,0.5\nd,0.25,-0.625\n", []string{">5 km", "b", "> c", "d"}, nil},
	"two stray quotes":             {"\"a,0.5,-0.25\nb,0,0.125\nc\",-0.75,0.5\nd,0.25,-0.625\n", []string{`"a`, "b", `c"`, "d"}, nil},
	"a last label that wraps":      {"0.5,-0.25,\"a\na\"\n0,0.125,b\n-0.75,0.5,c\n0.25,-0.625,d\n", []string{"a\na", "b", "c", "d"}, nil},
	"units and rules":              {"y|x\nmm|mm\n---|---\n-0.25|0.5\n0.125|0\n0.5|-0.75\n-0.625|0.25\n(4 rows)\n", nil, []int{8}},
	"names after a word":           {text: "# columns: y x (fitted)\n# by hand\n-0.25 0.5\n0.125 0\n0.5 -0.75\n-0.625 0.25\n"},
	"a header again":               {"x,y\n0.5,-0.25\n0,0.125\nx,y\n-0.75,0.5\n0.25,-0.625\n", nil, []int{4}},
	"a row put out of use":         {"# 0.1 0.1\n0.5 -0.25\n0 0.125\n#0.3 0.3\n# three and four\n-0.75 0.5\n0.25 -0.625\n", nil, []int{1, 4}},
	"JSON under comments":          {"# made by hand\n// twice\n/* or\nthrice */ [[0.5, -0.25], [0, 0.125],\n[null, 1], [-0.75, 0.5], [0.25, -0.625]]", nil, []int{5}},
	"a null label":                 {`[{"name":"a","x":0.5,"y":-0.25},{"name":null,"x":0,"y":0.125},{"x":-0.75,"y":0.5},{"name":"null","x":0.25,"y":-0.625}]`, []string{"a", "", "", "null"}, nil},
	"a stored archive":             {text: npz(zip.Store, member{"p", npy("<f8", "(4, 2)", four)})},
	"a deflated one": {npz(zip.Deflate,
		member{"edges", npy("<i4", "(2, 2)", []int32{0, 1, 2, 3})},
		member{"p", npy("<c16", "(4,)", four)},
		member{"name", npy("<U2", "(4,)", []int32{'a', 0, 'b', 0, 'c', 0, 'd', 0})},
	), named, nil},
	"an archive of columns": {text: npz(zip.Deflate, member{"y", npy("<f4", "(4,)", []float32{-0.25, 0.125, 0.5, -0.625})}, member{"x", npy("<f8", "(4,)", []float64{0.5, 0, -0.75, 0.25})})},
}

// layoutLinks holds those of the layouts that have any.
var layoutLinks = map[string][]site.ID{
	"counts of nodes and links": {0, 1, 2, 3}, "links after the nodes": {0, 1, 2, 3}, "links as wide as the nodes": {0, 1, 1, 3},
	"JSON with links": {3, 0},
}

func TestLayouts(t *testing.T) {
	for name, c := range layouts {
		t.Run(name, func(t *testing.T) {
			found := read(t, c.text, table.Request{})
			if found.Space != "disk" || !slices.Equal(found.Points, four) || !slices.Equal(found.Labels, c.labels) || !slices.Equal(skippedLines(found), c.skipped) {
				t.Errorf("read as %+v", found)
			}
			if !slices.Equal(found.Links, layoutLinks[name]) {
				t.Errorf("the links are %v", found.Links)
			}
			if says(found, "announces") {
				t.Error(found.Notes)
			}
		})
	}
}

func TestPlacesInWellKnownText(t *testing.T) {
	found := read(t, "id,people,shape\n1,700,POINT (2.5 48.75)\n2,80,\"LINESTRING (0 0, 1 1)\"\n3,9,SRID=4326;Point Z(-74 40.5 10)\n4,5,POINT EMPTY\n", table.Request{})
	if found.Space != "lonlat" || !slices.Equal(found.Points, []float64{2.5, 48.75, -74, 40.5}) || !slices.Equal(skippedLines(found), []int{3, 5}) {
		t.Errorf("read as %+v", found)
	}
}

func TestAReferenceSystemIsNoColumn(t *testing.T) {
	found := read(t, "id,geom\n1,SRID=4326;POINT(2.5 48.75)\n2,SRID=4326;POINT(-74 40.5)\n", table.Request{})
	if !slices.Equal(found.Points, []float64{2.5, 48.75, -74, 40.5}) || !slices.Equal(found.Labels, []string{"1", "2"}) {
		t.Errorf("read as %+v", found)
	}
}

func TestALastRowThatLooksLikeALinkStays(t *testing.T) {
	if found := read(t, "group,mean,sd\n1,2.5,0.2\n2,3.3,1.1\n3,4.2,0.4\n3,1,0.7\n", table.Request{}); len(found.Points) != 8 {
		t.Errorf("read as %+v", found)
	}
}

func TestVerticesOfAMesh(t *testing.T) {
	found := read(t, "# a mesh\no thing\nv 2 0 0\nv 0 2 0\nvn 0 0 1\nv 0 0 2\nv -2 0 0\nv 0 -2 0\nf 1//1 2//1 3//1\n", table.Request{})
	want := []float64{2, 0, 0, 0, 2, 0, 0, 0, 2, -2, 0, 0, 0, -2, 0}
	if found.Space != "sphere" || !slices.Equal(found.Points, want) || found.Labels != nil || found.Values != nil || !slices.Equal(skippedLines(found), []int{2, 5, 9}) {
		t.Errorf("read as %+v", found)
	}
}

func TestCountsAreChecked(t *testing.T) {
	rows := "0.5 -0.25\n0 0.125\n-0.75 0.5\n"
	for _, text := range []string{
		"977\n" + rows, "# number of points: 977\n" + rows, "n R alpha\n977 2.5 0.5\n" + rows,
		"977 2\na 0.5 -0.25\nb 0 0.125\n", binaryVectors(977, "\n", named, four),
	} {
		if found := read(t, text, table.Request{}); !found.Unsure || !says(found, "977") {
			t.Errorf("%q: %v", text, found.Notes)
		}
	}
	if found := read(t, "2\n"+rows, table.Request{}); !found.Unsure || len(found.Points) != 6 {
		t.Errorf("a count that is too low gave %+v", found)
	}
}

func TestLinesThatMayBeTagsAreOffered(t *testing.T) {
	text := "tag,x,y\na,0.5,-0.25\n#b,0,0.125\nc,-0.75,0.5\n# d,0.1,0.1\n#d,0.25,-0.625\n"
	found := read(t, text, table.Request{})
	if !found.Unsure || !slices.Equal(skippedLines(found), []int{3, 5, 6}) {
		t.Errorf("read as %+v", found)
	}
	if other := offered(t, text, "disk", four, 0); other == nil || !slices.Equal(other.Labels, []string{"a", "#b", "c", "#d"}) {
		t.Errorf("offered %+v", other)
	}
}

// Files are made of lines of known kinds, in any order, and each must end where its kind says.
func TestEveryLineIsAccountedFor(t *testing.T) {
	random := seeded()
	for range 200 {
		separator := []string{",", "\t", " ", ";"}[random.IntN(4)]
		text := []string{strings.Join([]string{"name", "x", "y"}, separator)}
		var labels []string
		var skipped []int
		for len(text) < 3 || random.IntN(150) > 0 {
			label := fmt.Sprint("n", len(text))
			row := []string{label, fmt.Sprintf("%.3f", random.Float64()-0.5), fmt.Sprintf("%.3f", random.Float64()-0.5)}
			switch kind := random.IntN(20); {
			case len(text) < 3 || kind > 5:
				labels = append(labels, label)
			case kind < 3:
				row = []string{[]string{"", "# a remark", "> a segment"}[kind]}
			default:
				row[kind-3] = []string{"#" + label, "NA", "nan"}[kind-3]
				skipped = append(skipped, len(text)+1)
			}
			text = append(text, strings.Join(row, separator))
		}
		found := read(t, strings.Join(text, "\n"), table.Request{})
		if !slices.Equal(found.Labels, labels) || !slices.Equal(skippedLines(found), skipped) {
			t.Fatalf("%q has the rows %v, and skips %v", text, found.Labels, found.Skipped)
		}
	}
}

func TestWhatCannotBeAccountedForIsRefusedByItsLine(t *testing.T) {
	many := lines(300, "%.1f,0.2", func(i int) []any { return []any{float64(i%5) / 10} })
	for text, line := range map[string]int{
		many + "0,3,0.1\n" + many:                            301,
		"#DIV/0!,0.5\n0.1,0.2\n0.3,0.1\n":                    1,
		"a 0.1 0.2 0.3\nb 0.1 0.2\nc 0.3 0.1 0.2\nd 0 0 0\n": 2,
		"[[0.1 0.2]\n [0.3 0.1]\n ...\n [0.2 0.2]]":          3,
		"P =\n 1.0e-03 *\n 0.1 0.2\n 0.3 0.1\n":              2,
		"z =\n 1.0e-03 *\n 0.1 + 0.2i\n 0.3 - 0.4i\n":        2,
		"0.1 0.2\n>0.3 0.4\n0.5 0.1\n0.2 0.2\n":              2,
		"p: [(0.1, 0.2),\n (oops, 0.1), (0.5, 0.1)]":         2,
		"name,z\na,0.1+0.2j\nb,oops\nc,0.3j\n":               3,
	} {
		if refusal := refused(t, text, table.Request{}); refusal.Code != fault.Format || refusal.Line != line {
			t.Errorf("%.60q: %v", text, refusal)
		}
	}
}

func TestADamagedFirstRowIsNoTitle(t *testing.T) {
	found := read(t, "about 0.1,0.2,a,7\n0.5,-0.25,b\n0,0.125,c\n-0.75,0.5,d\n", table.Request{})
	if !found.Unsure || !slices.Equal(skippedLines(found), []int{1}) {
		t.Errorf("read as %+v", found)
	}
}

func TestArraysOfAnArchive(t *testing.T) {
	halved := []float64{0.25, -0.125, 0, 0.0625, -0.375, 0.25}
	file := npz(zip.Deflate, member{"before", npy("<f8", "(4, 2)", four)}, member{"after", npy("<f8", "(3, 2)", halved)}, member{"class", npy("<i2", "(3,)", []int16{-1, 0, 300})})
	if found := read(t, file, table.Request{}); !found.Unsure || !slices.Equal(found.Points, four) || found.Values != nil {
		t.Errorf("read as %+v", found)
	}
	other := offered(t, file, "disk", halved, 0)
	if other == nil || other.Unsure || other.Values[0].Name != "class" || !slices.Equal(other.Values[0].Numbers, []float64{-1, 0, 300}) {
		t.Errorf("offered %+v", other)
	}
	if refusal := refused(t, file, table.Request{Array: "during"}); !strings.Contains(refusal.Reason, "before, after") {
		t.Error(refusal)
	}
}

func TestArchivesAreHeldToWhatTheySay(t *testing.T) {
	withSize := func(size uint32) string {
		file := []byte(npz(zip.Deflate, member{"p", npy("<f8", "(1000, 2)", make([]float64, 2000))}))
		binary.LittleEndian.PutUint32(file[strings.Index(string(file), "PK\x01\x02")+24:], size)
		return string(file)
	}
	stored := npz(zip.Store, member{"p", npy("<f8", "(4, 2)", four)})
	for name, c := range map[string]struct {
		file string
		code fault.Code
	}{
		"too large":         {withSize(table.MaxBytes + 1), fault.Limit},
		"larger than said":  {withSize(8000), fault.Format},
		"smaller than said": {withSize(20000), fault.Format},
		"a changed number":  {strings.Replace(stored, "\xe0\x3f", "\xd0\x3f", 1), fault.Format},
		"cut short":         {stored[:len(stored)-30], fault.Format},
	} {
		if refusal := refused(t, c.file, table.Request{}); refusal.Code != c.code {
			t.Errorf("%s: %v", name, refusal)
		}
	}
}

func TestMemoryIsAskedForInProportion(t *testing.T) {
	asked := 0
	request := table.Request{Reserve: func(bytes int) error {
		asked = max(asked, bytes)
		return nil
	}}
	// Each record has a key of its own, which as columns would be quadratic.
	text := lines(20_000, `{"x":0.1,"y":0.2,"key%d":1}`, func(i int) []any { return []any{i} })
	if found := read(t, text, request); len(found.Points) != 40_000 || !says(found, "keys") || asked == 0 || asked > 400<<20 {
		t.Errorf("%d bytes were asked for, with the notes %v", asked, found.Notes)
	}
	shared := `{"type":"Feature","properties":{"name":"` + strings.Repeat("a", 1<<20) + `"},"geometry":{"type":"MultiPoint","coordinates":[` + strings.Repeat("[1,2],", 9999) + "[3,4]]}}"
	request.Reserve = func(bytes int) error {
		if bytes > 50<<20 {
			return fault.New(fault.Limit, "no")
		}
		return nil
	}
	if refusal := refused(t, shared, request); refusal.Code != fault.Limit {
		t.Error(refusal)
	}
	request.Reserve = func(int) error { return fault.New(fault.Limit, "no") }
	if refusal := refused(t, text, request); refusal.Code != fault.Limit {
		t.Error(refusal)
	}
}
