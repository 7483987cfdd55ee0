//go:build js && wasm

package main

// The calls that give results as text.

import (
	"cmp"

	"emptycircle/core"
	"emptycircle/core/export"
	"emptycircle/core/fault"
)

// CSV and JSON take a function for the blocks of their text, and the diagram's options.
// Their text is never whole in here, so they need room only for their lists.

func heading(d *diagram, options, asked value) export.Heading {
	return export.Heading{Space: d.space.Name, Columns: d.space.Columns, Options: options.given(d.space.Options), Areas: asked.get("areas").flag()}
}

func csv(d *diagram, args arguments) (any, error) {
	what := cmp.Or(args.at(2).text(), "sites")
	needs := whole(passing, 80)
	if what == "sites" || what == "recentred" {
		needs = linear(passing, 60+allValuesCost(d)/max(d.Len(), 1))
	}
	if err := needs.reserve(d); err != nil {
		return nil, err
	}
	if what != "recentred" {
		return nil, export.CSV(args.at(0).writer(), d.Diagram, heading(d, args.at(1), args.at(3)), what, maxText)
	}
	rows, err := core.Recentred(d.Diagram, args.at(3).get("picture").drawOptions())
	if err != nil {
		return nil, err
	}
	ids, _ := d.Points()
	return nil, export.SitesCSV(args.at(0).writer(), d.Diagram, heading(d, args.at(1), args.at(3)), ids, rows, maxText)
}

func json(d *diagram, args arguments) (any, error) {
	if err := memory.reserve(passing, allValuesCost(d)); err != nil {
		return nil, err
	}
	return nil, export.JSON(args.at(0).writer(), d.Diagram, heading(d, args.at(1), args.at(2)), maxText)
}

func geoJSON(d *diagram, args arguments) (any, error) {
	winding := args.at(0).get("winding").text()
	if winding != "" && winding != "rfc7946" && winding != "d3" {
		return nil, fault.New(fault.Unsupported, "there is no winding %q. Choose rfc7946 or d3.", winding)
	}
	// The text is held twice, and a cell that runs from pole to pole takes so many characters.
	const longestFeature = 15_000
	if err := memory.reserve(passing, 1000*d.Len()+3*allValuesCost(d)+2*min(longestFeature*d.Len(), maxText)); err != nil {
		return nil, err
	}
	text, err := core.GeoJSON(d.Diagram, cmp.Or(args.at(0).get("what").text(), "cells"), winding == "d3")
	return stringOf(text), err
}

func vtk(d *diagram, args arguments) (any, error) {
	text, err := core.VTK(d.Diagram, args.at(0).get("frame").numbers())
	return stringOf(text), err
}
