package core_test

import (
	"errors"
	"fmt"
	"strings"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

func Example() {
	diagram, _ := core.New("disk", core.Options{})
	ids, _ := diagram.Insert([]float64{0, 0, 0.5, 0, 0, 0.5, 0.5, 0})
	fmt.Println("ids:", ids)

	simplices, _ := diagram.Extract(site.All)
	fmt.Println(len(simplices.Edges)/2, "edges,", len(simplices.Triangles)/3, "triangle")

	found, _ := diagram.Locate([]float64{0.75, 0})
	fmt.Printf("site %d is %.6f away\n", found.Site, found.Distance)
	// Output:
	// ids: [0 1 2 1]
	// 3 edges, 1 triangle
	// site 1 is 0.847298 away
}

func Example_refusal() {
	diagram, _ := core.New("halfplane", core.Options{})
	_, err := diagram.Insert([]float64{0, 1, 3, 0})
	var refusal *fault.Error
	if errors.As(err, &refusal) {
		fmt.Println(refusal.Code, refusal.Row, diagram.Len())
	}
	// Output: outside 1 0
}

func ExampleRead() {
	found, _ := core.Read([]byte("name,mean,sd\nwinter,2,6.5\nsummer,21,3\n"), table.Request{})
	fmt.Println(found.Space, found.Points, found.Labels)
	// Output: gaussian [2 6.5 21 3] [winter summer]
}

func ExampleDraw() {
	diagram, _ := core.New("disk", core.Options{})
	_, _ = diagram.Insert([]float64{0, 0, 0.5, 0})
	picture, _ := core.Draw(diagram, draw.Options{Width: 100, Layers: []string{"edges"}})
	svg, _ := draw.SVG(picture)
	tikz, _, _ := draw.TikZ(picture)
	fmt.Println(strings.Contains(svg, "M50.00 50.00L74.00 50.00"), strings.Contains(tikz, "(50,50)--(74,50)"))
	// Output: true true
}

func ExampleDescribe() {
	space, _ := core.Describe("lonlat", core.Options{})
	fmt.Println(space.Columns, space.Options, space.Calls, space.Metric)
	// Output: [lon lat] [method] [geojson setCoast neighbours hull graph triangle relax moveAll] Angular
}

func ExampleCSV() {
	diagram, _ := core.New("gaussian", core.Options{})
	ids, _ := diagram.Insert([]float64{2, 6.5, 21, 3})
	diagram.SetLabels(ids, []string{"winter", "summer"})
	text, _ := core.CSV(diagram, "gaussian", core.Options{}, "sites")
	fmt.Printf("%s", text)
	// Output:
	// id,label,mean,sd,space
	// 0,"winter",2,6.5,"gaussian"
	// 1,"summer",21,3,"gaussian"
}

func ExampleJSON() {
	options := core.Options{Gap: new(4.0)}
	diagram, _ := core.New("planes", options)
	_, _ = diagram.Insert([]float64{0, 0, 0})
	text, _ := core.JSON(diagram, "planes", options)
	fmt.Printf("%s", text)
	// Output:
	// {"space":"planes",
	// "options":{"gap":4},
	// "sites":[
	// {"id":0,"plane":0,"u":0,"v":0}
	// ],
	// "edges":[],
	// "triangles":[],
	// "tetrahedra":[]}
}

func ExampleGeoJSON() {
	diagram, _ := core.New("lonlat", core.Options{})
	ids, _ := diagram.Insert([]float64{10.75, 59.9})
	diagram.SetLabels(ids, []string{"Oslo"})
	text, _ := core.GeoJSON(diagram, "cells", true)
	fmt.Printf("%s", text)
	// Output:
	// {"type":"FeatureCollection","features":[
	// {"type":"Feature","properties":{"site":0,"label":"Oslo","area":12.566370614359172},"geometry":{"type":"Sphere"}}
	// ]}
}

func ExampleVTK() {
	diagram, _ := core.New("planes", core.Options{Gap: new(2.0)})
	_, _ = diagram.Insert([]float64{0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0})
	text, _ := core.VTK(diagram, nil)
	lines := strings.Split(string(text), "\n")
	fmt.Println(strings.Join(lines[4:10], "\n"))
	// Output:
	// POINTS 4 double
	// 0 0 0
	// 1 0 0
	// 0 1 0
	// 0 0 2
	// CELLS 1 5
}
