package core_test

// Values and links, under edits and in exports.

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/generate"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

// oneOfEachSpace names a generator for each.
var oneOfEachSpace = []string{"uniform", "box", "graph", "normals", "directions", "places", "contours", "ball"}

func TestValuesAndLinksFollowEdits(t *testing.T) {
	for _, kind := range oneOfEachSpace {
		set, random := testkit.Must(generate.Make(generate.Recipe{Kind: kind, N: 200})), rand.New(rand.NewPCG(1, 7))
		d := testkit.Must(core.New(set.Space, core.OptionsOf(set.Options)))
		numbers, links := map[site.ID]float64{}, []site.ID{}
		for row := range slices.Chunk(set.Points, d.Domain().Width()) {
			ids := slices.Sorted(maps.Keys(numbers))
			switch edit := random.IntN(5); {
			case len(ids) < 3 || edit == 0:
				x := random.Float64()
				numbers[testkit.Must(core.InsertTable(d, &table.Table{Points: row, Values: []site.Values{{Name: "v", Numbers: []float64{x}}}}))[0]] = x
			case edit == 1:
				// It may take the slot of a site that had a value.
				numbers[testkit.Must(d.Insert(row))[0]] = math.NaN()
			case edit == 2:
				testkit.Must(0, d.Move(ids[random.IntN(len(ids))], row))
			case edit == 3:
				gone := ids[random.IntN(len(ids))]
				testkit.Must(0, d.Remove(gone))
				delete(numbers, gone)
				links = slices.Concat(append(slices.DeleteFunc(slices.Collect(slices.Chunk(links, 2)), func(pair []site.ID) bool { return slices.Contains(pair, gone) }), nil)...)
			default:
				if pair := []site.ID{ids[len(ids)-1], ids[random.IntN(len(ids)-1)]}; !slices.Contains(testkit.Keys(links, 2, nil), testkit.Key(pair...)) {
					links = append(links, pair...)
				}
				testkit.Must(0, core.SetLinks(d, links))
			}
			var want []float64
			for _, id := range slices.Sorted(maps.Keys(numbers)) {
				want = append(want, numbers[id])
			}
			if got := testkit.Must(core.Values(d, "v")).Numbers; fmt.Sprint(got) != fmt.Sprint(want) || !slices.Equal(core.Links(d), links) {
				t.Fatalf("%s: the values are %v for %v, and the links %v for %v", kind, got, want, core.Links(d), links)
			}
		}
	}
}

func TestAColumnTakesTheKindThatHoldsItAll(t *testing.T) {
	d := example("uniform", 3)
	for _, step := range []struct {
		values site.Values
		ids    []site.ID
		want   string
	}{
		{site.Values{Numbers: []float64{1, 2.5, math.NaN()}}, nil, "v=1|2.5|"},
		{site.Values{Texts: []string{""}}, []site.ID{0}, "v=|2.5|"},
		{site.Values{Texts: []string{"", "a", "b"}}, []site.ID{0, 0, 0}, "v:a|2.5|"},
		{site.Values{Numbers: []float64{1e6}}, []site.ID{2}, "v:a|2.5|1000000"},
		{site.Values{Numbers: []float64{3, 2, 1}}, nil, "v=3|2|1"},
	} {
		step.values.Name = "v"
		if err := core.SetValues(d, step.values, step.ids); err != nil || textOf(d, "v") != step.want {
			t.Errorf("%+v gives %s and %v", step, textOf(d, "v"), err)
		}
	}
}

func TestRefusedDataChangesNothing(t *testing.T) {
	d := example("uniform", 3)
	one := site.Values{Name: "v", Numbers: []float64{9}}
	testkit.Must(0, core.SetValues(d, one, []site.ID{0}))
	testkit.Must(0, core.SetLinks(d, []site.ID{0, 1}))
	row := []float64{0.5, 0.5}
	inserting := func(rows *table.Table) error {
		_, err := core.InsertTable(d, rows)
		return err
	}
	for i, err := range []error{
		core.SetValues(d, one, nil), core.SetValues(d, site.Values{Name: "v", Texts: []string{"a", "b"}}, []site.ID{0, 7}),
		core.SetValues(d, site.Values{Texts: []string{"a"}}, []site.ID{0}), core.SetLinks(d, []site.ID{1, 2, 0}), core.SetLinks(d, []site.ID{1, 2, 0, 7}),
		inserting(&table.Table{Points: row, Links: []site.ID{0, 1}}),
		inserting(&table.Table{Points: row, Values: []site.Values{{Name: "w", Numbers: row}}}),
		inserting(&table.Table{Points: []float64{2, 2}, Values: []site.Values{one}}),
	} {
		if state := fmt.Sprint(d.Len(), core.ValueNames(d), textOf(d, "v"), core.Links(d)); err == nil || state != "3 [v]v=9||[0 1]" {
			t.Errorf("call %d gives %v, and leaves %s", i, err, state)
		}
	}
}

// awkward has names that the formats use themselves, and texts that a program might run or take for numbers.
var awkward = []site.Values{
	{Name: "=sum(1)", Texts: []string{"=1+1", "<b>", "", "a,\"b\"\nc", "007"}},
	{Name: "zip", Texts: []string{"007", "1e3", "", "12", "5"}},
	{Name: "x", Numbers: []float64{1, 2, 3, 4, 5}}, {Name: "r", Numbers: []float64{1, 2, 3, 4, 5}}, {Name: "theta", Numbers: []float64{0.1, 0.2, 0.3, 0.4, 0.5}},
	{Name: "z", Numbers: []float64{0.1, 0, 0.1, 0, 0.1}}, {Name: "gap", Numbers: []float64{7, 7, 7, 7, 7}},
	{Name: "area", Numbers: []float64{-0.1, math.NaN(), 1e-300, 4, 5}},
}

func withAwkwardValues(kind string) (core.Diagram, generate.Set) {
	set := testkit.Must(generate.Make(generate.Recipe{Kind: kind, N: 5}))
	d := testkit.Must(core.New(set.Space, core.OptionsOf(set.Options)))
	testkit.Must(core.InsertTable(d, &table.Table{Points: set.Points, Values: awkward, Labels: []string{"4", "3", "2", "1", "0"}, Links: []site.ID{4, 0}}))
	return d, set
}

func TestExportsReadBackWithTheirValues(t *testing.T) {
	for _, kind := range oneOfEachSpace {
		d, set := withAwkwardValues(kind)
		options := core.OptionsOf(set.Options)
		for format, text := range map[string][]byte{"CSV": testkit.Must(core.CSV(d, set.Space, options, "sites")), "JSON": testkit.Must(core.JSON(d, set.Space, options))} {
			back, found := opened(string(text))
			if found.Space != set.Space || found.Options != set.Options || !slices.Equal(found.Points, set.Points) || slices.Contains(core.ValueNames(back), "area") {
				t.Fatalf("%s as %s is read as %+v", kind, format, found)
			}
			if format == "CSV" {
				testkit.Must(core.Attach(back, testkit.Must(core.CSV(d, set.Space, options, "links")), table.AttachRequest{}))
			}
			if !slices.Equal(core.Links(back), []site.ID{4, 0}) {
				t.Errorf("%s as %s has the links %v", kind, format, core.Links(back))
			}
			for _, values := range awkward {
				name := values.Name
				if !slices.Contains(core.ValueNames(back), name) || name == "gap" {
					name += " (2)"
				}
				// Only the areas tell the reader that a solid's JSON is ours, so there it takes a string of digits for a number.
				isLoose := format == "JSON" && name == "zip" && len(d.Counts()) > 3
				if got := textOf(back, name)[len(name):]; got != textOf(d, values.Name)[len(values.Name):] && !isLoose {
					t.Errorf("%s as %s: %s is read as %s", kind, format, name, got)
				}
			}
		}
	}
}

func TestExportsHaveTheAreasOfTheCellsAndNoFormula(t *testing.T) {
	d, _ := withAwkwardValues("places")
	areas := testkit.Must(d.Voronoi()).Cells.Areas
	rows := testkit.Must(csv.NewReader(strings.NewReader(string(testkit.Must(core.CSV(d, "lonlat", core.Options{}, "sites"))))).ReadAll())
	var object struct {
		Sites    []map[string]any
		Links    [][]int
		Features []struct{ Properties map[string]any }
	}
	testkit.Must(0, json.Unmarshal(testkit.Must(core.JSON(d, "lonlat", core.Options{})), &object))
	testkit.Must(0, json.Unmarshal(testkit.Must(core.GeoJSON(d, "cells", false)), &object))
	if !slices.Equal(rows[0][:7], []string{"id", "label", "lon", "lat", "space", "area", "'=sum(1)"}) || rows[1][6] != "'=1+1" || fmt.Sprint(object.Links) != "[[4 0]]" {
		t.Errorf("the CSV is %q, and the links are %v", rows, object.Links)
	}
	for _, feature := range object.Features {
		id := int(feature.Properties["site"].(float64))
		for _, record := range []map[string]any{feature.Properties, object.Sites[id]} {
			if record["area"] != areas[id] || rows[id+1][5] != fmt.Sprint(areas[id]) || record["theta"] != awkward[4].Numbers[id] {
				t.Errorf("site %d has the area %v, the record %v and the row %v", id, areas[id], record, rows[id+1])
			}
		}
	}
	if links := string(testkit.Must(core.CSV(d, "lonlat", core.Options{}, "links"))); !strings.HasPrefix(links, "a,b,length,label_a,label_b\n4,0,") {
		t.Error(links)
	}
}

func TestRecentredSitesLookFromHomeAsTheyDidFromTheCamera(t *testing.T) {
	for _, kind := range []string{"uniform", "box", "graph", "normals", "directions", "places", "ball"} {
		d := example(kind, 12)
		set := testkit.Must(generate.Make(generate.Recipe{Kind: kind, N: 1}))
		there := draw.Options{Camera: &draw.Camera{Centre: testkit.Must(d.Point(3)), Extent: 12}}
		if kind != "ball" {
			there.Camera.Turn = 0.7
		}
		moved := testkit.Must(core.New(set.Space, core.OptionsOf(set.Options)))
		testkit.Must(moved.Insert(testkit.Must(core.Recentred(d, there))))
		for id := range site.ID(12) {
			want, _, _ := d.Pixel(there, id)
			got, _, _ := moved.Pixel(draw.Options{Camera: &draw.Camera{Extent: 12}}, id)
			before, after := testkit.Must(d.Lengths([]site.ID{0, id})), testkit.Must(moved.Lengths([]site.ID{0, id}))
			if got.Sub(want).Length() > 1e-6*(1+want.Length()) || math.Abs(before[0]-after[0]) > 1e-9 {
				t.Errorf("%s: site %d is at %v for %v, and %v from the first for %v", kind, id, got, want, after, before)
			}
		}
	}
}

func TestGeneratedLinksAndValuesAreWhatTheirKindsSay(t *testing.T) {
	const n, radius = 150, 8
	network := testkit.Must(generate.Make(generate.Recipe{Kind: "network", N: n, Radius: radius, Alpha: 0.7}))
	var want []site.ID
	for i := range site.ID(n) {
		for j := range i {
			r, s, angle := network.Points[2*i], network.Points[2*j], network.Points[2*i+1]-network.Points[2*j+1]
			if math.Cosh(r)*math.Cosh(s)-math.Sinh(r)*math.Sinh(s)*math.Cos(angle) < math.Cosh(radius) {
				want = append(want, i, j)
			}
		}
	}
	if len(want) < n || !samePairs(network.Links, want) {
		t.Errorf("the network has %d ends for %d", len(network.Links), len(want))
	}
	tree := testkit.Must(generate.Make(generate.Recipe{Kind: "hierarchy", N: 46, Radius: 1.2}))
	depths := tree.Values[0].Numbers
	for pair := range slices.Chunk(tree.Links, 2) {
		if length := inDisk(tree.Points[2*pair[0]:], tree.Points[2*pair[1]:]); math.Abs(length-1.2) > 1e-9 || depths[pair[1]] != depths[pair[0]]+1 {
			t.Errorf("the link %v is %v long", pair, length)
		}
	}
	if len(tree.Links) != 2*45 || depths[45] != 4 {
		t.Errorf("the tree has %d ends, and the depths %v", len(tree.Links), depths)
	}
}
