package core_test

// Second files, as people save them.

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

// The files of points that the others go with. In each, the row i is the site i.
const (
	byWords   = "name,x,y\nash,0,0\nelm,0.1,0\nred oak,0.2,0.1\n#yew,0.3,0\nfir,0.4,0.2\nbox,0.5,0\n"
	byNumbers = "node,x,y\n5,0,0\n4,0.1,0\n3,0.2,0.1\n2,0.3,0\n1,0.4,0.2\n0,0.5,0\n"
	byIDs     = "Id,Label,x,y\n11,ash,0,0\n12,elm,0.1,0\n13,oak,0.2,0.1\n14,yew,0.3,0\n15,fir,0.4,0.2\n16,box,0.5,0\n"
	byClasses = "x,y,label\n0,0,1\n0.1,0,1\n0.2,0.1,0\n0.3,0,0\n0.4,0.2,0\n0.5,0,1\n"
	nameless  = "0,0\n0.1,0\n0.2,0.1\n0.3,0\n0.4,0.2\n0.5,0\n"
)

func opened(text string) (core.Diagram, *table.Table) {
	t := testkit.Must(core.Read([]byte(text), table.Request{HashRows: true}))
	d := testkit.Must(core.New(t.Space, core.OptionsOf(t.Options)))
	testkit.Must(core.InsertTable(d, t))
	return d, t
}

func linesOf(skips []table.Skip) (lines []int) {
	for _, skip := range skips {
		lines = append(lines, skip.Line)
	}
	return lines
}

// textOf returns all the columns of some names, with | between entries.
func textOf(d core.Diagram, names ...string) string {
	var columns []string
	for _, name := range names {
		values := testkit.Must(core.Values(d, name))
		texts := make([]string, values.Len())
		for i := range texts {
			texts[i] = values.Text(i)
		}
		kind := map[bool]string{true: "=", false: ":"}[values.Numbers != nil]
		columns = append(columns, name+kind+strings.Join(texts, "|"))
	}
	return strings.Join(columns, " ")
}

func TestEdgeLists(t *testing.T) {
	for name, c := range map[string]struct {
		points, file string
		links        []site.ID
		skipped      []int
		unsure       bool
	}{
		"blanks":                       {byWords, "ash elm\nfir  box\n", []site.ID{0, 1, 4, 5}, nil, false},
		"commas, a header, weights":    {byWords, "id1,id2,weight\nash,red oak,1\nfir,box,0.5\n", []site.ID{0, 2, 4, 5}, nil, false},
		"ends that are not first":      {byWords, "weight;target;source\n2;elm;ash\n", []site.ID{0, 1}, nil, false},
		"any header":                   {byWords, "one\tother\nash\telm\nash\tfir\n", []site.ID{0, 1, 0, 4}, nil, false},
		"the index of pandas":          {byWords, ",p,q\n0,ash,elm\n1,elm,fir\n", []site.ID{0, 1, 1, 4}, nil, false},
		"comments":                     {byWords, "# a graph\n% more\nash elm\n\n# fir box\n#yew ash\n", []site.ID{0, 1, 3, 0}, nil, false},
		"NetworkX's dictionaries":      {byWords, "ash elm {'a': 1, 'b': 2}\nfir box {'a': 3, 'b': 4}\n", []site.ID{0, 1, 4, 5}, nil, false},
		"quotes, CRLF and a mark":      {byWords, "\ufeff\"from\",\"to\"\r\n\"ash\",\"red oak\"\r\n", []site.ID{0, 2}, nil, false},
		"repeats and loops":            {byWords, "ash elm\nelm ash\nfir fir\nash elm\n", []site.ID{0, 1}, nil, false},
		"unknown sites":                {byWords, "ash pine\nash elm\nfir\nelm box\nelm fir\n", []site.ID{0, 1, 1, 5, 1, 4}, []int{1, 3}, false},
		"two unknown sites come first": {byWords, "pine larch\nash elm\nash fir\nlarch ash\nbox ash\n", []site.ID{0, 1, 0, 4, 5, 0}, []int{1, 4}, false},
		"numbers that are labels":      {byNumbers, "0 1\n0 5\n", []site.ID{5, 4, 5, 0}, nil, false},
		"numbers as NumPy saves them":  {byNumbers, "0.000e+00 1.000e+00\n0.000e+00 5.000e+00\n", []site.ID{5, 4, 5, 0}, nil, false},
		"a tree, a child on each line": {byNumbers, "1 0\n2 0\n3 0\n4 1\n5 1\n", []site.ID{4, 5, 3, 5, 2, 5, 1, 4, 0, 4}, nil, false},
		"ids beside labels":            {byIDs, "Source,Target\n11,12\n16,13\n", []site.ID{0, 1, 5, 2}, nil, false},
		"R's short header":             {byNumbers, "\"from\" \"to\"\n\"1\" 5 0\n\"2\" 5 3\n", []site.ID{0, 5, 0, 2}, nil, false},
		"our own, by labels":           {byNumbers, "a,b,length,label_a,label_b\n7,8,0.5,\"5\",\"3\"\n", []site.ID{0, 2}, nil, false},
		"our own, by ids":              {byNumbers, "a,b,length\n1,2,0.5\n", []site.ID{1, 2}, nil, false},
		"rows from 0":                  {nameless, "0 1\n0 5\n", []site.ID{0, 1, 0, 5}, nil, false},
		"rows from 1":                  {nameless, "1 2\n1 6\n", []site.ID{0, 1, 0, 5}, nil, false},
		"rows from either":             {nameless, "1 2\n1 5\n", []site.ID{1, 2, 1, 5}, nil, true},
		"rows of sites with names":     {byWords, "0 1\n0 9\n0 2\n", []site.ID{0, 1, 0, 2}, []int{2}, false},
		"rows of sites with classes":   {byClasses, "0 1\n0 4\n", []site.ID{0, 1, 0, 4}, nil, false},
		"JSON of nodes and links":      {byWords, `{"nodes":[{"id":"ash"}],"links":[{"source":"ash","target":"fir"}]}`, []site.ID{0, 4}, nil, false},
		"JSON of pairs":                {byWords, `[["ash","fir"],["elm","box"]]`, []site.ID{0, 4, 1, 5}, nil, false},
		"an array of two rows":         {nameless, npyOf("(2, 3)", 0, 0, 2, 1, 3, 4), []site.ID{0, 1, 0, 3, 2, 4}, nil, false},
	} {
		d, _ := opened(c.points)
		a, err := core.Attach(d, []byte(c.file), table.AttachRequest{})
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if a.Kind != "links" || !slices.Equal(core.Links(d), c.links) || 2*a.Count != len(c.links) || !slices.Equal(linesOf(a.Skipped), c.skipped) || a.Unsure != c.unsure {
			t.Errorf("%s: attached as %+v", name, a)
		}
	}
}

// npyOf returns an array of bytes.
func npyOf(shape string, items ...byte) string {
	header := "{'descr': '|u1', 'fortran_order': False, 'shape': " + shape + "}\n"
	return "\x93NUMPY\x01\x00" + string([]byte{byte(len(header)), 0}) + header + string(items)
}

func TestListsOfValues(t *testing.T) {
	for name, c := range map[string]struct {
		points, file, want string
		skipped            []int
		unsure             bool
	}{
		"a phrase on each line":       {nameless, "T cell\nB cell\nT cell\nNK\nNK\nT cell\n", "types:T cell|B cell|T cell|NK|NK|T cell", nil, false},
		"phrases that end in numbers": {nameless, "type 1\ntype 2\ntype 1\ntype 1\ntype 2\ntype 3\n", "types:type 1|type 2|type 1|type 1|type 2|type 3", nil, false},
		"a header":                    {nameless, "kind\na\nb\na\nb\na\nb\n", "kind:a|b|a|b|a|b", nil, false},
		"a first class of one":        {nameless, "z\nb\na\nb\na\nb\n\n\n", "types:z|b|a|b|a|b", nil, false},
		"gaps":                        {nameless, "a\n\nNA\n\"\"\nnone\na\n", "types:a||NA||none|a", nil, false},
		"numbers":                     {byNumbers, "0\n1\n1\n0.5\nnan\n2\n", "types=0|1|1|0.5||2", nil, false},
		"colours":                     {nameless, "#f00\n#00f\n#f00\n#00f\n#f00\n#00f\n", "types:#f00|#00f|#f00|#00f|#f00|#00f", nil, false},
		"several columns":             {nameless, "age,kind\n9,a\n9,b\n8,a\n,b\n7,a\n7,\n", "age=9|9|8||7|7 kind:a|b|a|b|a|", nil, false},
		"an empty row":                {nameless, "age,kind\n9,a\n,\n8,a\n1,b\n7,a\n7,b\n,\n", "age=9||8|1|7|7 kind:a||a|b|a|b", nil, false},
		"codes and thousands":         {byWords, "name,zip,sum\nash,01,\"1,200\"\nelm,1,950\n", "zip:01|1|||| sum:1,200|950||||", nil, false},
		"decimal commas":              {byWords, "name;height\nash;1,5\nelm;2\n", "height=1.5|2||||", nil, false},
		"an index beside the names":   {byNumbers, ",node,kind\n0,5,a\n1,3,b\n2,4,c\n3,0,a\n4,1,b\n5,2,c\n", "kind:a|c|b|c|b|a", nil, false},
		"an index like the labels":    {byNumbers, ",kind\n0,a\n1,b\n2,b\n3,a\n4,a\n5,a\n", "kind:a|a|a|b|b|a", nil, true},
		"an index unlike them":        {byNumbers, ",kind\n1,a\n2,b\n3,b\n4,a\n5,a\n6,a\n", "kind:a|b|b|a|a|a", nil, false},
		"R's short header":            {byWords, "\"kind\"\t\"age\"\n\"elm\"\t\"a\"\t3\n\"ash\"\t\"b\"\t4\n", "kind:b|a|||| age=4|3||||", nil, false},
		"names like those of ends":    {byWords, "name,from,to\nash,0,3\nelm,1,2\n", "from=0|1|||| to=3|2||||", nil, false},
		"classes that are sites":      {byWords, "name,genus\nash,fir\nelm,fir\nfir,fir\nbox,fir\n", "genus:fir|fir|||fir|fir", nil, false},
		"too few rows":                {nameless, "a\nb\na\n", "types:a|b|a|||", nil, true},
		"too many rows":               {nameless, "a\nb\na\nb\na\nb\na\nb\n", "types:a|b|a|b|a|b", []int{7, 8}, true},
		"by label":                    {byWords, "tree,height\nfir,40\npine,30\nash,25\nfir,1\nelm,7\n", "height=25|7|||40|", []int{3, 5}, false},
		"by a label that is last":     {byWords, "leaf\tname\nneedle\tfir\nbroad\tred oak\n", "leaf:||broad||needle|", nil, false},
		"by label, with phrases":      {byWords, "fir has needles\nash bare\nelm bare\n", "types:bare|bare|||has needles|", nil, false},
		"an unknown site first":       {byWords, "pine,a\nash,a\nelm,b\n", "types:a|b||||", []int{1}, false},
		"names in a comment":          {byWords, "# name height\nash 25\nelm 7\n", "height=25|7||||", nil, false},
		"classes like labels":         {byNumbers, "0 1\n1 1\n2 0\n3 0\n4 1\n5 0\n", "types=0|1|0|0|1|1", nil, false},
		"the same, with a header":     {byNumbers, "node,club\n0,1\n1,0\n", "club=||||0|1", nil, false},
		"by id":                       {byIDs, "Id,group\n16,x\n11,y\n", "group:y|||||x", nil, false},
		"by the number of the row":    {nameless, "id,group\n6,x\n5,y\n4,x\n3,y\n2,x\n1,z\n", "group:z|x|y|x|y|x", nil, false},
		"by class":                    {byClasses, "label,league\n0,east\n1,west\n", "league:west|west|east|east|east|west", nil, false},
		"a guarded formula":           {byWords, "name,note\nash,'=1+1\nelm,<b>\n", "note:=1+1|<b>||||", nil, false},
		"JSON by label":               {byWords, `{"ash": "a", "fir": "b"}`, "types:a||||b|", nil, false},
		"JSON by row":                 {nameless, `[3, 1, 3, null, 2, 2]`, "types=3|1|3||2|2", nil, false},
		"an array":                    {nameless, npyOf("(6,)", 3, 1, 3, 1, 2, 2), "types=3|1|3|1|2|2", nil, false},
	} {
		d, _ := opened(c.points)
		a, err := core.Attach(d, []byte(c.file), table.AttachRequest{Name: "some/folder/types.tsv"})
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		var names []string
		for _, column := range a.Values {
			names = append(names, column.Name)
		}
		if got := textOf(d, names...); got != c.want || !slices.Equal(linesOf(a.Skipped), c.skipped) || a.Unsure != c.unsure {
			t.Errorf("%s: attached %s as %+v", name, got, a)
		}
	}
}

func TestRowsStayInStepPastThoseThatMergeOrAreLeftOut(t *testing.T) {
	d, points := opened("x,y\n0,0\nNA,0.3\n0.1,0\n0,0\n0.2,0.1\n")
	request := table.AttachRequest{Rows: points.Rows}
	a := testkit.Must(core.Attach(d, []byte("kind\na\nb\nc\na\nb\n"), request))
	if got := textOf(d, "kind"); got != "kind:a|c|b" || a.Count != 3 || a.Unsure || !slices.Equal(linesOf(a.Skipped), []int{3}) {
		t.Errorf("attached %s as %+v", got, a)
	}
	// A list for only the rows that were kept is in step too.
	testkit.Must(core.Attach(d, []byte("p\nq\np\nr\n"), request))
	// With a header it has as many lines as one for all the rows, and only its first can tell.
	for file, isUnsure := range map[string]bool{"age\n1\n2\n1\n3\n": false, "sort\np\nq\np\nr\n": true} {
		if a := testkit.Must(core.Match(d, []byte(file), request)); a.Unsure != isUnsure {
			t.Errorf("%q is matched as %+v", file, a)
		}
	}
	testkit.Must(core.Attach(d, []byte("3 4\n0 1\n0 2\n"), request))
	if got := textOf(d, "value"); got != "value:p|q|r" || !slices.Equal(core.Links(d), []site.ID{0, 3, 0, 1}) {
		t.Errorf("the values are %s, and the links %v", got, core.Links(d))
	}
}

func TestASiteAnswersToAllItsLabels(t *testing.T) {
	d, _ := opened("name,x,y\nash,0,0\nelm,0.1,0\nAshen,0,0\nash,0,0\nrowan ash,0.2,0\nfir,0.3,0\nfir,0.4,0\n")
	a := testkit.Must(core.Attach(d, []byte("Ashen elm\nash Ashen\nfir elm\nelm ash\n"), table.AttachRequest{}))
	record := testkit.Must(core.Record(d, 0))
	if !slices.Equal(record.Labels, []string{"ash", "Ashen"}) || !slices.Equal(record.Links, []site.ID{1}) || !slices.Equal(linesOf(a.Skipped), []int{3}) {
		t.Errorf("the record is %+v, after %+v", record, a)
	}
	for text, want := range map[string][]site.ID{"ashen": {0}, "ASH": {0, 4}, "r": {4, 5, 6}, "": {}, "oak": {}} {
		if got := testkit.Must(core.Search(d, text, "", 5)); !slices.Equal(got, want) {
			t.Errorf("%q finds %v", text, got)
		}
	}
}

func TestAListOfNamesLabelsSitesThatHaveNone(t *testing.T) {
	d, _ := opened(nameless)
	testkit.Must(core.Attach(d, []byte("a\nb\nc\nd\ne\nf\n"), table.AttachRequest{}))
	testkit.Must(core.Attach(d, []byte("f a\n"), table.AttachRequest{}))
	if d.Label(2) != "c" || !slices.Equal(core.Links(d), []site.ID{5, 0}) {
		t.Errorf("the label is %q, and the links are %v", d.Label(2), core.Links(d))
	}
}

func TestAFileThatMatchesNothingIsRefusedAndMatchingChangesNothing(t *testing.T) {
	d, _ := opened(byWords)
	before := fmt.Sprint(core.ValueNames(d), core.Links(d))
	for file, line := range map[string]int{"# only this\n": 0, "\n\npine larch\npine spruce\n": 3, "source,target\n": 1, "\x00\x01\x02": 0} {
		_, err := core.Attach(d, []byte(file), table.AttachRequest{As: "links"})
		if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != fault.Format || refusal.Line != line {
			t.Errorf("%q gives %v", file, err)
		}
	}
	a := testkit.Must(core.Match(d, []byte("ash elm\n"), table.AttachRequest{}))
	if after := fmt.Sprint(core.ValueNames(d), core.Links(d)); after != before || a.Count != 1 {
		t.Errorf("the diagram has %s, after %+v", after, a)
	}
}

// FuzzAttach holds any file to a refusal or a result whose links and values are for sites that are there.
func FuzzAttach(f *testing.F) {
	for _, seed := range []string{"ash elm\n0 1 2\n", "a,b\n\"ash\",1\n", "x\n\n#y\n", `{"links":[[0,1]]}`, "[1,2]", "ash,", " % x", npyOf("(2, 3)", 0, 0, 2, 1, 3, 4)} {
		f.Add(seed, uint8(0))
	}
	f.Fuzz(func(t *testing.T, file string, choice uint8) {
		d, _ := opened([]string{byWords, byNumbers, byClasses, nameless}[choice%4])
		a, err := core.Attach(d, []byte(file), table.AttachRequest{As: []string{"", "links", "values"}[choice/4%3]})
		if refusal, is := errors.AsType[*fault.Error](err); err != nil && (!is || (refusal.Code != fault.Format && refusal.Code != fault.Limit)) {
			t.Fatalf("%q gives %v", file, err)
		}
		if err == nil && (len(testkit.Must(d.Lengths(a.Links))) != core.LinkCount(d) || a.Count > 15 || (a.Kind == "values" && len(a.Values) == 0)) {
			t.Fatalf("%q is attached as %+v", file, a)
		}
	})
}
