package core_test

import (
	"errors"
	"fmt"

	"emptycircle/core"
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
