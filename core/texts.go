package core

// The results as text. Package export has the formats, and can write to a file without holding the whole text.

import (
	"io"

	"emptycircle/core/export"
	"emptycircle/core/fault"
	"emptycircle/core/internal/output"
)

// CSV returns one list of a diagram: "sites", "edges", "triangles", "tetrahedra", "4-simplices" to "6-simplices", or "links".
// A diagram does not keep its space and options, so give those that it has. Read takes the sites back.
func CSV(d Diagram, space string, options Options, what string) ([]byte, error) {
	heading, err := headingOf(d, space, options)
	if err != nil {
		return nil, err
	}
	return output.Collect(func(to io.Writer) error { return export.CSV(to, d, heading, what, output.MaxText()) })
}

// JSON returns all the lists of CSV in one object.
func JSON(d Diagram, space string, options Options) ([]byte, error) {
	heading, err := headingOf(d, space, options)
	if err != nil {
		return nil, err
	}
	return output.Collect(func(to io.Writer) error { return export.JSON(to, d, heading, output.MaxText()) })
}

func headingOf(d Diagram, space string, options Options) (export.Heading, error) {
	// What New would refuse could not be read back.
	if _, err := New(space, options); err != nil {
		return export.Heading{}, err
	}
	facts, err := Describe(space, options)
	if err != nil {
		return export.Heading{}, err
	}
	if width := d.Domain().Width(); width != len(facts.Columns) {
		return export.Heading{}, fault.New(fault.Shape,
			"the diagram has rows of %d numbers, and this space of %d. Give the space and options that it was made with.", width, len(facts.Columns))
	}
	// A dimension is stated even if it is the default.
	options.Dimension = new(float64(facts.Dimension))
	heading := export.Heading{Space: space, Columns: facts.Columns}
	for _, name := range facts.Options {
		if value := options.Get(name); value != nil {
			heading.Options = append(heading.Options, export.Option{Name: name, Value: value})
		}
	}
	return heading, nil
}

// GeoJSON returns the "cells", "edges" or "triangles" of a diagram on the sphere. With clockwise, rings run as D3 wants them.
func GeoJSON(d Diagram, what string, clockwise bool) ([]byte, error) {
	globe, ok := d.(interface {
		GeoJSON(what string, clockwise bool) ([]byte, error)
	})
	if !ok {
		return nil, fault.New(fault.Unsupported, "GeoJSON is for the sphere. Use CSV or JSON here.")
	}
	return globe.GeoJSON(what, clockwise)
}

// VTK returns the tetrahedra between two planes as a legacy VTK file. The frame is nil, or the one that Read gave.
func VTK(d Diagram, frame []float64) ([]byte, error) {
	solid, ok := d.(interface {
		VTK(frame []float64) ([]byte, error)
	})
	if !ok {
		return nil, fault.New(fault.Unsupported, "VTK is for two planes. Use CSV or JSON here.")
	}
	return solid.VTK(frame)
}
