//go:build js && wasm

package main

// The table of calls. Each has its arguments in web/module/arguments.js, and a typed wrapper beside that.

import (
	"slices"
	"strings"

	"emptycircle/core"
	"emptycircle/core/fault"
)

// entry is a call in the table.
type entry struct {
	name string
	// run is given no diagram if the call is the module's. It may count on the diagram's space having the call.
	run    func(*diagram, arguments) (any, error)
	traits traits
	// cost is reserved first. A call whose memory depends on its arguments reserves that itself.
	cost cost
}

type traits uint8

const (
	// query marks a call that changes nothing, and whose wrapper returns plain data, so that a figure may ask it.
	query traits = 1 << iota
	// ofModule marks one that needs no diagram.
	ofModule
	// particular marks one that a space has only if its row in core's table says so.
	particular
)

// entries is a function, since describe is in the table and also reads it.
func entries() []entry {
	return []entry{
		{"describe", describe, ofModule, cost{}},
		{"limitMemory", limitMemory, ofModule, cost{}},
		{"diagram", newDiagram, ofModule, cost{}},
		{"orient", orient, ofModule | query, cost{}},
		{"generate", generatePoints, ofModule | query, cost{}},
		{"preview", preview, ofModule | query, cost{}},
		{"read", read, ofModule | query, cost{}},
		{"solid", newSolid, ofModule, cost{}},

		{"checkRoom", checkRoom, 0, cost{}},
		{"insert", insert, 0, cost{}},
		{"remove", remove, 0, cost{}},
		{"move", move, 0, cost{}},
		{"moveAll", moveAll, particular, linear(passing, insertionBytes)},
		{"relax", relax, particular, linear(passing, insertionBytes)},
		{"reshape", reshape, particular, cost{}},
		{"free", free, 0, cost{}},
		{"facts", facts, 0, cost{}},
		{"size", size, 0, cost{}},
		{"point", point, query, cost{}},
		{"points", points, query, linear(passing, 40)},
		{"label", label, query, cost{}},
		{"labels", labels, query, linear(passing, 40)},

		{"setValues", setValues, 0, cost{}},
		{"setLinks", setLinks, 0, cost{}},
		{"attach", attach, 0, cost{}},
		{"match", match, query, cost{}},
		{"values", values, query, linear(passing, valueBytes)},
		{"valueNames", valueNames, query, cost{}},
		{"links", links, query, cost{}},
		{"aliases", aliases, query, cost{}},
		{"record", record, query, cost{}},
		{"search", search, query, linear(passing, valueBytes)},
		{"summary", summary, query, cost{}},

		{"counts", counts, query, cost{}},
		{"stages", stages, query, cost{}},
		{"lengths", lengths, query, cost{}},
		{"locate", locate, query, linear(passing, 0)},
		{"nearest", nearest, query, cost{}},
		{"extract", extract, query, whole(passing, 60)},
		{"voronoi", voronoi, query, whole(passing, 240)},
		{"spanningTree", spanningTree, query, whole(passing, 80)},
		{"neighbours", neighbours, query | particular, cost{}},
		{"hull", hull, query | particular, linear(passing, 20)},
		{"graph", graph, query | particular, linear(passing, 100)},
		{"triangle", triangle, query | particular, linear(passing, 20)},
		{"sweep", sweep, query | particular, linear(cached, 900)},
		{"explain", explain, query | particular, linear(passing, 40)},
		{"tetrahedra", startTetrahedra, particular, linear(cached, 100)},
		{"nextTetrahedra", nextTetrahedra, 0, cost{}},
		// A listing may be left after its diagram is freed.
		{"endTetrahedra", endTetrahedra, ofModule, cost{}},

		{"csv", csv, query, cost{}},
		{"json", json, query, whole(passing, 140)},
		{"geojson", geoJSON, query | particular, cost{}},
		{"vtk", vtk, query | particular, whole(passing, 300)},

		{"svg", svg, query, whole(cached, sightBytes)},
		{"tikz", tikz, query, whole(cached, sightBytes)},
		{"draw", svgWithDots, query, whole(cached, sightBytes)},
		{"layersFor", layersFor, query, linear(cached, 2*valueBytes)},
		{"pick", pick, query, whole(cached, 20)},
		{"pixel", pixel, query, linear(passing, 20)},
		{"footprint", footprint, query, linear(passing, 0)},
		{"travel", travel, query, linear(passing, 0)},
		{"setCoast", setCoast, particular, cost{}},
		{"setSolid", setSolid, particular, cost{}},

		// Only a solid's wrapper makes these.
		{"measures", measures, query, cost{}},
		{"surface", solidSurface, query, linear(passing, 0)},
		{"stl", stl, query, linear(passing, 0)},
		{"obj", obj, query, linear(passing, 0)},
		{"pair", pair, query, linear(passing, 0)},
		{"slab", slab, query, cost{}},
	}
}

func (e *entry) is(t traits) bool { return e.traits&t != 0 }

// queries returns the names of the calls that a figure may ask.
func queries() (names []string) {
	for _, e := range entries() {
		if e.is(query) {
			names = append(names, e.name)
		}
	}
	return names
}

// lacking is the refusal of a particular call. It names the spaces that have it.
func lacking(space, call string) error {
	var others []string
	for _, name := range core.Spaces() {
		other, _ := core.Describe(name, core.Options{})
		if slices.Contains(other.Calls, call) {
			others = append(others, name)
		}
	}
	return fault.New(fault.Unsupported, "the space %s has no %s(). Choose one that has: %s.", space, call, strings.Join(others, ", "))
}
