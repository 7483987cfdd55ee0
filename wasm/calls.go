//go:build js && wasm

package main

import (
	"cmp"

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

// functions are the calls that need no diagram.
var functions = map[string]func(arguments) (any, error){
	"spaces": func(arguments) (any, error) { return core.Spaces(), nil },
	"diagram": func(args arguments) (any, error) {
		d, err := core.New(args.at(0).text(), args.at(1).spaceOptions())
		if err != nil {
			return nil, err
		}
		lastHandle++
		diagrams[lastHandle] = d
		r := d.Repertoire()
		return object{"handle": lastHandle, "width": d.Domain().Width(), "views": r.Views, "layers": r.Layers, "defaultLayers": r.DefaultLayers}, nil
	},
	"endTetrahedra": func(args arguments) (any, error) {
		delete(streams, args.at(0).integer())
		return nil, nil
	},
	"orient": func(args arguments) (any, error) {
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
		if err := reserve(32 * min(recipe.N, generate.MaxPoints)); err != nil {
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
	if err := cmp.Or(table.CheckSize(bytes.byteLength()), reserve(8*min(bytes.byteLength(), table.MaxBytes))); err != nil {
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

// insertionBytes is the most memory that a row needs on its way in.
const insertionBytes = 170

// methods are the calls on a diagram, each with the most memory it may need for each site.
var methods = map[string]struct {
	bytesPerSite int
	run          func(core.Diagram, arguments) (any, error)
}{
	"checkRoom": {0, func(d core.Diagram, args arguments) (any, error) { return nil, d.CheckRoom(args.at(0).integer()) }},
	"insert": {0, func(d core.Diagram, args arguments) (any, error) {
		// Tables that grow are copied, so a large batch needs room for the old sites too.
		rows := args.at(0).byteLength() / 8 / d.Domain().Width()
		if err := reserve(insertionBytes * (rows + min(d.Len(), 100*rows))); err != nil {
			return nil, err
		}
		ids, err := d.Insert(block[float64](args.at(0)))
		if err == nil {
			d.SetLabels(ids, args.at(1).texts())
		}
		return ids, err
	}},
	"remove": {0, func(d core.Diagram, args arguments) (any, error) { return nil, d.Remove(args.at(0).id()) }},
	"move": {0, func(d core.Diagram, args arguments) (any, error) {
		return nil, d.Move(args.at(0).id(), block[float64](args.at(1)))
	}},
	"lengths": {0, func(d core.Diagram, args arguments) (any, error) { return d.Lengths(block[site.ID](args.at(0))) }},
	"labels": {40, func(d core.Diagram, _ arguments) (any, error) {
		ids, _ := d.Points()
		labels := make([]string, len(ids))
		for i, id := range ids {
			labels[i] = d.Label(id)
		}
		return labels, nil
	}},
	"label": {0, func(d core.Diagram, args arguments) (any, error) { return d.Label(args.at(0).id()), nil }},
	"size":  {0, func(d core.Diagram, _ arguments) (any, error) { return d.Len(), nil }},
	"point": {0, func(d core.Diagram, args arguments) (any, error) {
		row, err := d.Point(args.at(0).id())
		return few(row), err
	}},
	"pixel": {0, func(d core.Diagram, args arguments) (any, error) {
		pixel, shows, err := d.Pixel(args.at(1).drawOptions(), args.at(0).id())
		if !shows {
			return nil, err
		}
		return pixel, nil
	}},
	"counts": {0, func(d core.Diagram, _ arguments) (any, error) { return d.Counts(), nil }},
	"points": {40, func(d core.Diagram, _ arguments) (any, error) {
		ids, points := d.Points()
		return object{"sites": ids, "points": points}, nil
	}},
	"stages": {0, func(d core.Diagram, _ arguments) (any, error) {
		s := d.Stages()
		return object{"expansion": s.Expansion, "big": s.Big}, nil
	}},
	"locate": {0, func(d core.Diagram, args arguments) (any, error) {
		found, err := d.Locate(block[float64](args.at(0)))
		return object{"site": found.Site, "distance": found.Distance, "simplex": few(found.Simplex)}, err
	}},
	"nearest": {0, func(d core.Diagram, args arguments) (any, error) {
		if err := reserve(4 * args.at(0).byteLength()); err != nil {
			return nil, err
		}
		ids, distances, err := d.Nearest(block[float64](args.at(0)))
		return object{"sites": ids, "distances": distances}, err
	}},
	"extract": {60, func(d core.Diagram, args arguments) (any, error) {
		lists, err := site.ParseLists(args.at(0).get("only").text())
		if err != nil {
			return nil, err
		}
		c, err := d.Extract(lists)
		return object{"sites": c.Sites, "edges": c.Edges, "triangles": c.Triangles, "tetrahedra": c.Tetrahedra, "higher": c.Higher, "hidden": c.Hidden}, err
	}},
	"voronoi": {240, func(d core.Diagram, _ arguments) (any, error) {
		v, err := d.Voronoi()
		c := v.Cells
		return object{
			"vertices": v.Vertices, "radii": v.Radii, "ideal": v.Ideal, "edges": v.Edges, "ends": v.Ends,
			"cells": object{"sites": c.Sites, "offsets": c.Offsets, "corners": c.Corners, "neighbours": c.Neighbours, "areas": c.Areas},
		}, err
	}},
	"sweep": {900, func(d core.Diagram, args arguments) (any, error) {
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
	"geojson": {3000, func(d core.Diagram, args arguments) (any, error) {
		s, err := only[*sphere.Diagram](d, "GeoJSON is for the sphere")
		if err != nil {
			return nil, err
		}
		winding := args.at(0).get("winding").text()
		if winding != "" && winding != "rfc7946" && winding != "d3" {
			return nil, fault.New(fault.Unsupported, "there is no winding %q. Choose rfc7946 or d3.", winding)
		}
		text, err := s.GeoJSON(cmp.Or(args.at(0).get("what").text(), "cells"), winding == "d3")
		return string(text), err
	}},
	"startTetrahedra": {100, func(d core.Diagram, _ arguments) (any, error) {
		p, err := only[*planes.Diagram](d, "only tetrahedra between two planes are streamed")
		if err != nil {
			return nil, err
		}
		lastHandle++
		streams[lastHandle] = p.Stream()
		return lastHandle, nil
	}},
	"nextTetrahedra": {0, func(_ core.Diagram, args arguments) (any, error) {
		return streams[args.at(0).integer()].Next(args.at(1).integer())
	}},
	"reshape": {0, func(d core.Diagram, args arguments) (any, error) {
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
	"vtk": {300, func(d core.Diagram, args arguments) (any, error) {
		p, err := only[*planes.Diagram](d, "VTK is for two planes")
		if err != nil {
			return nil, err
		}
		text, err := p.VTK(args.at(0).get("frame").numbers())
		return string(text), err
	}},
	"explain": {40, func(d core.Diagram, args arguments) (any, error) {
		h, err := only[*hyperbolic.Diagram](d, "only a hyperbolic plane explains its steps")
		var steps hyperbolic.Steps
		if err == nil && args.at(0).absent() {
			steps = h.ExplainDigging()
		} else if err == nil {
			steps, err = h.ExplainInsertion(block[float64](args.at(0)))
		}
		return object{"kinds": steps.Kinds, "triangles": steps.Triangles}, err
	}},
	"setCoast": {0, func(d core.Diagram, args arguments) (any, error) {
		s, err := only[*sphere.Diagram](d, "coastlines are for the sphere")
		if err == nil {
			s.SetCoast(block[float64](args.at(0)))
		}
		return nil, err
	}},
	"spanningTree": {80, func(d core.Diagram, _ arguments) (any, error) {
		tree, err := d.SpanningTree()
		return object{"edges": tree.Edges, "lengths": tree.Lengths}, err
	}},
	"svg": {600, func(d core.Diagram, args arguments) (any, error) {
		o := args.at(0).drawOptions()
		// A complete picture holds every edge, several times over as its text grows.
		if o.Complete || o.Sweep != nil || (o.Detail > 0 && o.Detail < 1) {
			if err := reserve(4000 * d.Len()); err != nil {
				return nil, err
			}
		}
		return d.SVG(o)
	}},
	"pick": {0, func(d core.Diagram, args arguments) (any, error) {
		p, err := d.Pick(args.at(1).drawOptions(), args.at(0).xy())
		return object{
			"point": few(p.Point), "site": p.Site, "row": few(p.Row), "label": p.Label,
			"distance": p.Distance, "pixel": p.Pixel, "room": p.Room, "overlay": p.Overlay, "simplex": few(p.Simplex),
			"corners": few(p.Corners), "lengths": few(p.Lengths), "kept": p.Kept, "radius": p.Radius,
		}, err
	}},
	"footprint": {0, func(d core.Diagram, args arguments) (any, error) {
		circles, err := core.Footprint(d, args.at(1).drawOptions(), args.at(0).id())
		return few(circles), err
	}},
	"travel": {0, func(d core.Diagram, args arguments) (any, error) {
		c, err := d.Travel(args.at(1).drawOptions(), args.at(0).gesture())
		return object{"centre": few(c.Centre), "shift": c.Shift, "turn": c.Turn, "zoom": c.Zoom, "pan": c.Pan, "extent": c.Extent, "orbit": c.Orbit}, err
	}},
}
