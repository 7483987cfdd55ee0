//go:build js && wasm

package main

// The calls that give results as numbers.

import (
	"emptycircle/core"
	"emptycircle/core/hyperbolic"
	"emptycircle/core/planes"
	"emptycircle/core/site"
)

func counts(d *diagram, _ arguments) (any, error) {
	// Only a solid that stores its simplices lists them to count them.
	if err := memory.reserve(passing, storedBytes(d.space, d.Len())); err != nil {
		return nil, err
	}
	return d.Counts(), nil
}

func stages(d *diagram, _ arguments) (any, error) {
	s := d.Stages()
	return object{"expansion": s.Expansion, "big": s.Big}, nil
}

func lengths(d *diagram, args arguments) (any, error) {
	if err := memory.reserve(passing, 2*args.at(0).byteLength()); err != nil {
		return nil, err
	}
	return d.Lengths(block[site.ID](args.at(0)))
}

func locate(d *diagram, args arguments) (any, error) {
	found, err := d.Locate(block[float64](args.at(0)))
	return object{"site": found.Site, "distance": found.Distance, "simplex": few(found.Simplex)}, err
}

func nearest(d *diagram, args arguments) (any, error) {
	if err := memory.reserve(passing, 4*args.at(0).byteLength()); err != nil {
		return nil, err
	}
	ids, distances, err := d.Nearest(block[float64](args.at(0)))
	return object{"sites": ids, "distances": distances}, err
}

func extract(d *diagram, args arguments) (any, error) {
	lists, err := site.ParseLists(args.at(0).get("only").text())
	if err != nil {
		return nil, err
	}
	c, err := d.Extract(lists)
	return object{"sites": c.Sites, "edges": c.Edges, "triangles": c.Triangles, "tetrahedra": c.Tetrahedra, "higher": c.Higher, "hidden": c.Hidden}, err
}

func voronoi(d *diagram, _ arguments) (any, error) {
	v, err := d.Voronoi()
	c := v.Cells
	return object{
		"vertices": v.Vertices, "radii": v.Radii, "ideal": v.Ideal, "edges": v.Edges, "ends": v.Ends,
		"cells": object{"sites": c.Sites, "offsets": c.Offsets, "corners": c.Corners, "neighbours": c.Neighbours, "areas": c.Areas},
	}, err
}

func spanningTree(d *diagram, _ arguments) (any, error) {
	tree, err := d.SpanningTree()
	return object{"edges": tree.Edges, "lengths": tree.Lengths}, err
}

func sweep(d *diagram, args arguments) (any, error) {
	stop := args.at(0).stop()
	stop.EventsOnly = args.at(0).get("only").text() == "events"
	s, err := core.Sweep(d.Diagram, stop)
	return object{
		"radius": s.Radius, "steps": s.Steps, "lastRadius": s.LastRadius,
		"edges": s.Edges, "triangles": s.Triangles, "vertices": s.Vertices, "ends": s.Ends,
		"beach":  object{"angles": s.Beach.Angles, "distances": s.Beach.Distances, "sites": s.Beach.Sites},
		"events": object{"done": s.Events.Done, "kinds": s.Events.Kinds, "radii": s.Events.Radii, "sites": s.Events.Sites},
	}, err
}

func explain(d *diagram, args arguments) (any, error) {
	plane := d.Diagram.(interface {
		ExplainDigging() hyperbolic.Steps
		ExplainInsertion(point []float64) (hyperbolic.Steps, error)
	})
	var steps hyperbolic.Steps
	var err error
	if args.at(0).absent() {
		steps = plane.ExplainDigging()
	} else {
		steps, err = plane.ExplainInsertion(block[float64](args.at(0)))
	}
	return object{"kinds": steps.Kinds, "triangles": steps.Triangles}, err
}

// stream is a listing of tetrahedra under way.
type stream struct {
	*planes.Stream
	of *diagram
}

var streams = map[int]stream{}

// chunkBytes is what a tetrahedron needs while it is streamed.
const chunkBytes = 64

func startTetrahedra(d *diagram, _ arguments) (any, error) {
	solid := d.Diagram.(interface{ Stream() *planes.Stream })
	lastHandle++
	streams[lastHandle] = stream{solid.Stream(), d}
	return lastHandle, nil
}

func nextTetrahedra(d *diagram, args arguments) (any, error) {
	most := args.at(1).integer()
	if err := memory.reserve(passing, min(chunkBytes*min(most, d.space.MaxSimplices), solidBytes(d.space, d.Len()))); err != nil {
		return nil, err
	}
	return streams[args.at(0).integer()].Next(most)
}

func endTetrahedra(_ *diagram, args arguments) (any, error) {
	delete(streams, args.at(0).integer())
	memory.released(0)
	return nil, nil
}
