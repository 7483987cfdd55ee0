package sphere

import (
	"io"
	"slices"

	"emptycircle/core/export"
	"emptycircle/core/fault"
	"emptycircle/core/internal/lonlat"
	"emptycircle/core/internal/output"
)

// GeoJSON returns the cells, the edges or the triangles as a FeatureCollection of
// RFC 7946. With clockwise, rings run the other way, as D3 wants them. Triangles whose
// cap is a hemisphere or more, and the edges that only they have, are left out.
func (d *Diagram) GeoJSON(what string, clockwise bool) ([]byte, error) {
	return d.geoJSON(what, clockwise, output.MaxText())
}

// positionBytes is about the least that a position takes in a text of any length: a short longitude and a full latitude.
const positionBytes = 24

func (d *Diagram) geoJSON(what string, clockwise bool, limit int) ([]byte, error) {
	var features features
	fits := true
	switch what {
	case "cells":
		features, fits = d.cellFeatures(limit / positionBytes)
	case "edges":
		features = d.edgeFeatures
	case "triangles":
		features, fits = d.triangleFeatures(limit / positionBytes)
	default:
		return nil, fault.New(fault.Unsupported, "GeoJSON has no %q. Choose cells, edges or triangles.", what)
	}
	if !fits {
		return nil, output.TooLong("GeoJSON", limit, output.FewerCells)
	}
	var columns *export.Columns
	if what == "cells" {
		columns = new(export.ColumnsOf(d, export.Heading{Areas: true}, "site"))
	}
	ids := d.Roster.IDs()
	named := func(yield func(export.Feature) bool) {
		for f := range features {
			exported := d.exported(f, clockwise)
			exported.Columns = columns
			exported.Place, _ = slices.BinarySearch(ids, exported.Sites[0])
			if !yield(exported) {
				return
			}
		}
	}
	return output.Collect(func(to io.Writer) error { return export.GeoJSON(to, named, d.Label, limit) })
}

// exported gives a feature the ids of its sites, and its rings their winding.
func (d *Diagram) exported(f feature, clockwise bool) export.Feature {
	named := export.Feature{Sites: d.Roster.Names(f.sites), Parts: f.parts}
	isPolygon := len(f.sites) != 2
	switch {
	case !isPolygon || !clockwise:
	case d.Mesh.Len() == 1:
		named.Whole = true
	default:
		named.Parts = lonlat.ForArcs(f.parts)
	}
	return named
}
