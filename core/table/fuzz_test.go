package table_test

import (
	"errors"
	"slices"
	"testing"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/table"
)

var requests = []table.Request{
	{}, {SkipOutside: true}, {HashRows: true}, {Curvature: -0.5}, {Angles: "degrees"}, {Centre: []float64{1, 2, 3}}, {Contour: &table.Column{}},
	{Space: "disk"}, {Space: "polar"}, {Space: "ball"}, {Space: "sphere"}, {Space: "lonlat"}, {Space: "gaussian"}, {Space: "planes"},
	{Model: table.Plain}, {Model: table.Poincare}, {Model: table.Hyperboloid}, {Model: table.Klein}, {Model: table.EuclideanRadius},
	{Model: table.Direction}, {Model: table.Colatitude}, {Model: table.LonLat}, {Model: table.Variance}, {Model: table.Sections},
	{Columns: []table.Column{{Index: 1}, {Index: 0}}}, {Columns: []table.Column{{Index: 0}, {Index: 1}, {Index: 2}}},
}

// FuzzRead holds any file to what Read promises: a refusal or rows that can be inserted, and readings that can be followed.
func FuzzRead(f *testing.F) {
	seeds := []string{
		"x,y\n0.1,0.2\n", "sep=;\n\"a\";0,5;1\n", "# r theta\n1 2\n3 4", "[[1,2,3],[4,5,6]]", `{"a":{"x":1,"y":"\u00e9"}}`, `{"x":[0,1],"y":[1,2]}`,
		`{"type":"Feature","properties":{"a":1},"geometry":{"type":"MultiPoint","coordinates":[[1,2]]}}`, "lat,lon\n1°2'3\"N,4 5 W\n",
		"x y z\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n1 0 2\n", "plane,u,v,angle\n0,1,2,1\n", "id,label,x,y,space\n0,\"a\nb\",0,0,\"disk\"\n",
		"g\nPOINT (1 2)\nPOINT Z (3 4 5)\n", "v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n", "theta phi\n10 200\n170 -20\n", "mean var\n1 2\n",
		"0\n#,0,0\n0\n00 0", "r pos1 pos2\n40 1 2\n", string(npy("<f8", "(4, 2)", four)), lifted(four, 2, 1, true, "%.4f"),
		ring("%.2f %.2f %v %d", 0, 5, 0, 0) + ring("%.2f %.2f %v %d", 1, 5, 0, 1),
	}
	for _, c := range layouts {
		seeds = append(seeds, c.text)
	}
	slices.Sort(seeds)
	for _, seed := range seeds {
		for request := range requests {
			f.Add([]byte(seed), uint8(request))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, request uint8) {
		_, _ = table.Preview(data, 5)
		found, err := core.Read(data, requests[int(request)%len(requests)])
		readings := table.ReadingsOf(err)
		if err == nil {
			checkTable(t, found)
			readings = found.Readings
		} else if _, isRefusal := errors.AsType[*fault.Error](err); !isRefusal {
			t.Fatal(err)
		}
		for i, reading := range readings {
			other, err := core.Read(data, reading.Request)
			if err != nil {
				t.Fatalf("%+v: %v", reading, err)
			}
			checkTable(t, other)
			if i == 0 && found != nil && (other.Space != found.Space || !slices.Equal(other.Points, found.Points)) {
				t.Fatalf("%+v gives %+v, not %+v", reading, other, found)
			}
		}
	})
}

func checkTable(t *testing.T, found *table.Table) {
	d, err := core.New(found.Space, core.OptionsOf(found.Options))
	if err != nil {
		t.Fatalf("%+v: %v", found, err)
	}
	ids, err := d.Insert(found.Points)
	if err != nil || len(ids) == 0 || (found.Labels != nil && len(found.Labels) != len(ids)) {
		t.Fatalf("%+v is not ready to insert: %v", found, err)
	}
	for _, values := range found.Values {
		if len(values.Numbers)+len(values.Texts) != len(ids) {
			t.Fatalf("%+v is not for %d rows", values, len(ids))
		}
	}
	if !slices.IsSorted(skippedLines(found)) {
		t.Fatalf("the lines of %v are out of order", found.Skipped)
	}
}
