package main

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"

	"emptycircle/core/hyperbolic"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// euclidean stores bare points, so that the same insertion can be timed without the hyperbolic part.
type euclidean struct {
	site.Anywhere
	*predicates.Plane
}

func (euclidean) Order(rows []float64) []int32 { return order.Hilbert(rows, 2) }

func (e euclidean) Grow(slots int) {
	e.Points = surface.Extend(e.Points, slots)
	e.Points[mesh.Infinity].X = math.NaN()
}

func (e euclidean) Set(v mesh.Vertex, row []float64) {
	e.Points[v] = predicates.Point{X: row[0], Y: row[1]}
}

func (e euclidean) AppendRow(rows []float64, v mesh.Vertex) []float64 {
	return append(rows, e.Points[v].X, e.Points[v].Y)
}

func (e euclidean) Distance(a, b mesh.Vertex) float64 {
	return math.Hypot(e.Points[a].X-e.Points[b].X, e.Points[a].Y-e.Points[b].Y)
}

func timeDisk(rows []float64, singly bool) {
	batch, runs := len(rows), 3
	if singly {
		batch, runs = 2, 1
	}
	insert := func(r *surface.Register) {
		for some := range slices.Chunk(rows, batch) {
			must(r.Insert(some))
		}
	}
	least := [2]float64{math.Inf(1), math.Inf(1)}
	for range runs {
		for i, work := range [2]func(){
			func() {
				d := hyperbolic.NewDisk()
				insert(d.Register)
				must(d.Extract(site.Triangles))
			},
			func() {
				plane := &predicates.Plane{Stretch: 1}
				m := mesh.New(plane)
				r := surface.NewRegister(euclidean{2, plane}, m)
				insert(r)
				runtime.KeepAlive(mesh.Names(m, []uint8(nil), m.Slots(), r.Roster.BySlot()))
			},
		} {
			runtime.GC()
			start := time.Now()
			work()
			least[i] = min(least[i], time.Since(start).Seconds())
		}
	}
	fmt.Println(least[0], least[1])
}
