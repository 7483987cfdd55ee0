//go:build js && wasm

package main

import (
	"cmp"
	"math"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/generate"
	"emptycircle/core/hyperbolic"
	"emptycircle/core/planes"
	"emptycircle/core/site"
	"emptycircle/core/sphere"
	"emptycircle/core/table"
	"emptycircle/predicates"
)

// manyDiagrams is more than a program keeps on purpose.
const manyDiagrams = 1000

// functions are the calls that need no diagram.
var functions = map[string]func(arguments) (any, error){
	"spaces": func(arguments) (any, error) { return core.Spaces(), nil },
	"limitMemory": func(args arguments) (any, error) {
		bytes := args.at(0).number()
		if !(bytes >= leastMemory) {
			return nil, fault.New(fault.Limit, "the memory is %v. Give at least %d bytes.", bytes, leastMemory)
		}
		memory.setLimit(int(min(bytes, addressable)))
		return nil, nil
	},
	"diagram": func(args arguments) (any, error) {
		if err := memory.reserve(kept, 0); err != nil {
			return nil, err
		}
		d, err := core.New(args.at(0).text(), args.at(1).spaceOptions())
		if err != nil {
			return nil, err
		}
		lastHandle++
		diagrams[lastHandle] = d
		if len(diagrams) > manyDiagrams {
			memory.growAhead()
		}
		r := d.Repertoire()
		return object{"handle": lastHandle, "width": d.Domain().Width(), "views": r.Views, "layers": r.Layers, "defaultLayers": r.DefaultLayers}, nil
	},
	"endTetrahedra": func(args arguments) (any, error) {
		delete(streams, args.at(0).integer())
		memory.released(0)
		return nil, nil
	},
	"orient": func(args arguments) (any, error) {
		if err := memory.reserve(passing, 3*args.at(0).byteLength()); err != nil {
			return nil, err
		}
		rows := block[float64](args.at(0))
		if err := site.CheckRows(site.Anywhere(6), rows); err != nil {
			return nil, err
		}
		plane, signs := predicates.Plane{Points: block[predicates.Point](args.at(0))}, make([]float64, len(rows)/6)
		for i := range predicates.Index(len(signs)) {
			signs[i] = float64(plane.Side(3*i, 3*i+1, 3*i+2))
		}
		return signs, nil
	},
	"generate": func(args arguments) (any, error) {
		recipe := args.at(0).recipe()
		if err := memory.reserve(passing, generatedBytes*min(recipe.N, generate.MaxPoints)); err != nil {
			return nil, err
		}
		set, err := generate.Make(recipe)
		return object{"space": set.Space, "options": spaceOptions(set.Options), "points": set.Points}, err
	},
	"preview": func(args arguments) (any, error) {
		data, err := file(args.at(0))
		if err != nil {
			return nil, err
		}
		rows, err := table.Preview(data, 5)
		return few(rows), err
	},
	"read": func(args arguments) (any, error) {
		data, err := file(args.at(0))
		if err != nil {
			return nil, err
		}
		t, err := core.Read(data, args.at(1).readRequest())
		if err != nil {
			return nil, err
		}
		lines, reasons := make([]uint32, len(t.Skipped)), make([]string, len(t.Skipped))
		for i, skip := range t.Skipped {
			lines[i], reasons[i] = uint32(skip.Line), skip.Reason
		}
		return object{
			"space": t.Space, "options": spaceOptions(t.Options), "points": t.Points, "labels": t.Labels, "notes": t.Notes,
			"lines": lines, "reasons": reasons, "unsure": t.Unsure, "columns": t.Columns, "frame": few(t.Frame),
			"slices": t.Slices, "sliceCount": t.SliceCount,
		}, nil
	},
}

// file copies a file in, unless it is too large.
func file(bytes value) ([]byte, error) {
	if err := cmp.Or(table.CheckSize(bytes.byteLength()), memory.reserve(kept, 8*min(bytes.byteLength(), table.MaxBytes))); err != nil {
		return nil, err
	}
	return block[byte](bytes), nil
}

// only returns a diagram as one of a kind, or refuses the call.
func only[T core.Diagram](d core.Diagram, reason string) (T, error) {
	kind, is := d.(T)
	if !is {
		return kind, fault.New(fault.Unsupported, "%s. Choose another space.", reason)
	}
	return kind, nil
}

// The most memory that a row needs: to be generated, on its way in, for its label besides the text,
// and, once it is in, for the copy of a table that one more row makes grow.
const (
	generatedBytes = 150
	insertionBytes = 170
	labelBytes     = 80
	regrowthBytes  = 100
)

// insertionCost returns the memory needed to add rows, with a block of labels, to a diagram of so many sites.
func insertionCost(sites, rows, labels int) int {
	// Tables that grow are copied, so there must be room for the old sites too: a large batch makes them all grow.
	bytes := insertionBytes*rows + max(insertionBytes*min(sites, 100*rows), regrowthBytes*sites)
	if labels > 0 {
		bytes += labels + labelBytes*rows
	}
	return bytes
}

// methods are the calls on a diagram. One whose memory depends on its arguments reserves that itself.
var methods = map[string]struct {
	cost cost
	run  func(core.Diagram, arguments) (any, error)
}{
	"checkRoom": {cost{}, func(d core.Diagram, args arguments) (any, error) { return nil, d.CheckRoom(args.at(0).integer()) }},
	"insert": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		rows := args.at(0).byteLength() / 8 / d.Domain().Width()
		bytes := insertionCost(d.Len(), rows, args.at(1).byteLength()) + ballBytes(d, d.Len()+rows)
		if err := memory.reserve(kept, bytes); err != nil {
			return nil, err
		}
		ids, err := d.Insert(block[float64](args.at(0)))
		if err == nil {
			d.SetLabels(ids, args.at(1).texts())
		}
		return ids, err
	}},
	"remove": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		memory.released(1)
		return nil, d.Remove(args.at(0).id())
	}},
	"move": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		if err := memory.reserve(passing, ballBytes(d, d.Len())); err != nil {
			return nil, err
		}
		return nil, d.Move(args.at(0).id(), block[float64](args.at(1)))
	}},
	"lengths": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		if err := memory.reserve(passing, 2*args.at(0).byteLength()); err != nil {
			return nil, err
		}
		return d.Lengths(block[site.ID](args.at(0)))
	}},
	"labels": {linear(passing, 40), func(d core.Diagram, _ arguments) (any, error) {
		ids, _ := d.Points()
		labels := make([]string, len(ids))
		for i, id := range ids {
			labels[i] = d.Label(id)
		}
		return labels, nil
	}},
	"label": {cost{}, func(d core.Diagram, args arguments) (any, error) { return d.Label(args.at(0).id()), nil }},
	"size":  {cost{}, func(d core.Diagram, _ arguments) (any, error) { return d.Len(), nil }},
	"point": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		row, err := d.Point(args.at(0).id())
		return few(row), err
	}},
	"pixel": {linear(passing, 20), func(d core.Diagram, args arguments) (any, error) {
		pixel, shows, err := d.Pixel(args.at(1).drawOptions(), args.at(0).id())
		if !shows {
			return nil, err
		}
		return pixel, nil
	}},
	"counts": {cost{}, func(d core.Diagram, _ arguments) (any, error) {
		// Only a ball lists its simplices to count them.
		if err := memory.reserve(passing, ballBytes(d, d.Len())); err != nil {
			return nil, err
		}
		return d.Counts(), nil
	}},
	"points": {linear(passing, 40), func(d core.Diagram, _ arguments) (any, error) {
		ids, points := d.Points()
		return object{"sites": ids, "points": points}, nil
	}},
	"stages": {cost{}, func(d core.Diagram, _ arguments) (any, error) {
		s := d.Stages()
		return object{"expansion": s.Expansion, "big": s.Big}, nil
	}},
	"locate": {linear(passing, 0), func(d core.Diagram, args arguments) (any, error) {
		found, err := d.Locate(block[float64](args.at(0)))
		return object{"site": found.Site, "distance": found.Distance, "simplex": few(found.Simplex)}, err
	}},
	"nearest": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		if err := memory.reserve(passing, 4*args.at(0).byteLength()); err != nil {
			return nil, err
		}
		ids, distances, err := d.Nearest(block[float64](args.at(0)))
		return object{"sites": ids, "distances": distances}, err
	}},
	"extract": {whole(passing, 60), func(d core.Diagram, args arguments) (any, error) {
		lists, err := site.ParseLists(args.at(0).get("only").text())
		if err != nil {
			return nil, err
		}
		c, err := d.Extract(lists)
		return object{"sites": c.Sites, "edges": c.Edges, "triangles": c.Triangles, "tetrahedra": c.Tetrahedra, "higher": c.Higher, "hidden": c.Hidden}, err
	}},
	"voronoi": {whole(passing, 240), func(d core.Diagram, _ arguments) (any, error) {
		v, err := d.Voronoi()
		c := v.Cells
		return object{
			"vertices": v.Vertices, "radii": v.Radii, "ideal": v.Ideal, "edges": v.Edges, "ends": v.Ends,
			"cells": object{"sites": c.Sites, "offsets": c.Offsets, "corners": c.Corners, "neighbours": c.Neighbours, "areas": c.Areas},
		}, err
	}},
	"sweep": {linear(cached, 900), func(d core.Diagram, args arguments) (any, error) {
		stop := args.at(0).stop()
		stop.EventsOnly = args.at(0).get("only").text() == "events"
		s, err := core.Sweep(d, stop)
		return object{
			"radius": s.Radius, "steps": s.Steps, "lastRadius": s.LastRadius,
			"edges": s.Edges, "triangles": s.Triangles, "vertices": s.Vertices, "ends": s.Ends,
			"beach":  object{"angles": s.Beach.Angles, "distances": s.Beach.Distances, "sites": s.Beach.Sites},
			"events": object{"done": s.Events.Done, "kinds": s.Events.Kinds, "radii": s.Events.Radii, "sites": s.Events.Sites},
		}, err
	}},
	"geojson": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		s, err := only[*sphere.Diagram](d, "GeoJSON is for the sphere")
		if err != nil {
			return nil, err
		}
		winding := args.at(0).get("winding").text()
		if winding != "" && winding != "rfc7946" && winding != "d3" {
			return nil, fault.New(fault.Unsupported, "there is no winding %q. Choose rfc7946 or d3.", winding)
		}
		// The text is held twice, and a cell that runs from pole to pole takes so many characters.
		const longestFeature = 15_000
		if err := memory.reserve(passing, 1000*d.Len()+2*min(longestFeature*d.Len(), maxText)); err != nil {
			return nil, err
		}
		text, err := s.GeoJSON(cmp.Or(args.at(0).get("what").text(), "cells"), winding == "d3")
		return stringOf(text), err
	}},
	"startTetrahedra": {linear(cached, 100), func(d core.Diagram, _ arguments) (any, error) {
		p, err := only[*planes.Diagram](d, "only tetrahedra between two planes are streamed")
		if err != nil {
			return nil, err
		}
		lastHandle++
		streams[lastHandle] = p.Stream()
		return lastHandle, nil
	}},
	"nextTetrahedra": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		most := args.at(1).integer()
		if err := memory.reserve(passing, min(chunkBytes*min(most, planes.MaxTetrahedra), solidBytes(d))); err != nil {
			return nil, err
		}
		return streams[args.at(0).integer()].Next(most)
	}},
	"reshape": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		p, err := only[*planes.Diagram](d, "only two planes have an angle or a gap")
		switch o := args.at(0).spaceOptions(); {
		case err != nil:
			return nil, err
		case o.Gap != nil:
			return nil, p.SetGap(*o.Gap)
		default:
			return nil, p.SetAngle(args.at(0).get("angle").number())
		}
	}},
	"vtk": {whole(passing, 300), func(d core.Diagram, args arguments) (any, error) {
		p, err := only[*planes.Diagram](d, "VTK is for two planes")
		if err != nil {
			return nil, err
		}
		text, err := p.VTK(args.at(0).get("frame").numbers())
		return stringOf(text), err
	}},
	"explain": {linear(passing, 40), func(d core.Diagram, args arguments) (any, error) {
		h, err := only[*hyperbolic.Diagram](d, "only a hyperbolic plane explains its steps")
		var steps hyperbolic.Steps
		if err == nil && args.at(0).absent() {
			steps = h.ExplainDigging()
		} else if err == nil {
			steps, err = h.ExplainInsertion(block[float64](args.at(0)))
		}
		return object{"kinds": steps.Kinds, "triangles": steps.Triangles}, err
	}},
	"setCoast": {cost{}, func(d core.Diagram, args arguments) (any, error) {
		s, err := only[*sphere.Diagram](d, "coastlines are for the sphere")
		if err != nil {
			return nil, err
		}
		// Two numbers become three, in a list that grows by steps.
		if err := memory.reserve(kept, 5*args.at(0).byteLength()); err != nil {
			return nil, err
		}
		lines := block[float64](args.at(0))
		if len(lines)%2 == 1 && !math.IsNaN(lines[len(lines)-1]) {
			return nil, fault.New(fault.Shape, "the last row is cut short. Give a longitude and a latitude for each point.").AtRow(len(lines) / 2)
		}
		s.SetCoast(lines)
		return nil, nil
	}},
	"spanningTree": {whole(passing, 80), func(d core.Diagram, _ arguments) (any, error) {
		tree, err := d.SpanningTree()
		return object{"edges": tree.Edges, "lengths": tree.Lengths}, err
	}},
	"svg": {whole(cached, 600), func(d core.Diagram, args arguments) (any, error) {
		o := args.at(0).drawOptions()
		// A complete picture holds every edge, several times over as its text grows.
		if o.Complete || o.Sweep != nil || (o.Detail > 0 && o.Detail < 1) {
			if err := memory.reserve(cached, 4000*d.Len()); err != nil {
				return nil, err
			}
		}
		// The polar view draws every cell, however far out, and each side as a curve.
		if views := d.Repertoire().Views; len(views) > 0 && cmp.Or(o.View, views[0]) == "polar" {
			if err := memory.reserve(cached, 1500*d.Len()); err != nil {
				return nil, err
			}
		}
		return d.SVG(o)
	}},
	"pick": {whole(cached, 20), func(d core.Diagram, args arguments) (any, error) {
		p, err := d.Pick(args.at(1).drawOptions(), args.at(0).xy())
		return object{
			"point": few(p.Point), "site": p.Site, "row": few(p.Row), "label": p.Label,
			"distance": p.Distance, "pixel": p.Pixel, "room": p.Room, "overlay": p.Overlay, "simplex": few(p.Simplex),
			"corners": few(p.Corners), "lengths": few(p.Lengths), "kept": p.Kept, "radius": p.Radius,
		}, err
	}},
	"footprint": {linear(passing, 0), func(d core.Diagram, args arguments) (any, error) {
		circles, err := core.Footprint(d, args.at(1).drawOptions(), args.at(0).id())
		return few(circles), err
	}},
	"travel": {linear(passing, 0), func(d core.Diagram, args arguments) (any, error) {
		c, err := d.Travel(args.at(1).drawOptions(), args.at(0).gesture())
		return object{"centre": few(c.Centre), "shift": c.Shift, "turn": c.Turn, "zoom": c.Zoom, "pan": c.Pan, "extent": c.Extent, "orbit": c.Orbit}, err
	}},
}
