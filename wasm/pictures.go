//go:build js && wasm

package main

// The calls that draw, and that say what is where in a picture.

import (
	"cmp"
	"math"

	"emptycircle/core"
	"emptycircle/core/fault"
)

func svg(d *diagram, args arguments) (any, error) {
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
}

func pick(d *diagram, args arguments) (any, error) {
	p, err := d.Pick(args.at(1).drawOptions(), args.at(0).xy())
	return object{
		"point": few(p.Point), "site": p.Site, "row": few(p.Row), "label": p.Label,
		"distance": p.Distance, "pixel": p.Pixel, "room": p.Room, "overlay": p.Overlay, "simplex": few(p.Simplex),
		"corners": few(p.Corners), "lengths": few(p.Lengths), "kept": p.Kept, "radius": p.Radius,
	}, err
}

func pixel(d *diagram, args arguments) (any, error) {
	pixel, shows, err := d.Pixel(args.at(1).drawOptions(), args.at(0).id())
	if !shows {
		return nil, err
	}
	return pixel, nil
}

func footprint(d *diagram, args arguments) (any, error) {
	circles, err := core.Footprint(d.Diagram, args.at(1).drawOptions(), args.at(0).id())
	return few(circles), err
}

func travel(d *diagram, args arguments) (any, error) {
	c, err := d.Travel(args.at(1).drawOptions(), args.at(0).gesture())
	return object{"centre": few(c.Centre), "shift": c.Shift, "turn": c.Turn, "zoom": c.Zoom, "pan": c.Pan, "extent": c.Extent, "orbit": c.Orbit}, err
}

func setCoast(d *diagram, args arguments) (any, error) {
	// Two numbers become three, in a list that grows by steps.
	if err := memory.reserve(kept, 5*args.at(0).byteLength()); err != nil {
		return nil, err
	}
	lines := block[float64](args.at(0))
	if len(lines)%2 == 1 && !math.IsNaN(lines[len(lines)-1]) {
		return nil, fault.New(fault.Shape, "the last row is cut short. Give a longitude and a latitude for each point.").AtRow(len(lines) / 2)
	}
	d.Diagram.(interface{ SetCoast([]float64) }).SetCoast(lines)
	return nil, nil
}
