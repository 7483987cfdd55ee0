package sphere

import (
	"slices"
	"strconv"

	"emptycircle/core/fault"
	"emptycircle/core/internal/lonlat"
	"emptycircle/core/internal/output"
	"emptycircle/core/mesh"
	"emptycircle/core/table"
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
	w := featureWriter{Diagram: d, clockwise: clockwise, limit: limit}
	if !fits || !w.collection(features) {
		return nil, output.TooLong("GeoJSON", limit, "Use fewer sites: long thin cells, as along a track, take the most. Or take the corners from voronoi.")
	}
	return slices.Concat(append(w.written, w.text)...), nil
}

type featureWriter struct {
	*Diagram
	clockwise bool
	// written holds the text so far in blocks, so that a long one is copied only once.
	written [][]byte
	text    []byte
	// limit is how many more bytes there may be, besides those written.
	limit int
}

const blockBytes = 1 << 20

// collection reports false if the text would pass the limit.
func (w *featureWriter) collection(features features) bool {
	w.write(`{"type":"FeatureCollection","features":[`)
	separator := "\n"
	for f := range features {
		w.write(separator)
		w.feature(f)
		separator = ",\n"
		if len(w.text) > w.limit {
			return false
		}
		if len(w.text) > blockBytes {
			w.written, w.limit = append(w.written, slices.Clone(w.text)), w.limit-len(w.text)
			w.text = w.text[:0]
		}
	}
	w.write("\n]}\n")
	return len(w.text) <= w.limit
}

func (w *featureWriter) write(parts ...string) {
	for _, part := range parts {
		w.text = append(w.text, part...)
	}
}

// list writes n items, between brackets if it is asked to.
func (w *featureWriter) list(brackets bool, n int, item func(i int)) {
	if brackets {
		w.write("[")
		defer w.write("]")
	}
	for i := range n {
		if i > 0 {
			w.write(",")
		}
		item(i)
	}
}

func (w *featureWriter) feature(f feature) {
	w.write(`{"type":"Feature","properties":`)
	w.properties(f.sites)
	isPolygon := len(f.sites) != 2
	if isPolygon && w.clockwise && w.Mesh.Len() == 1 {
		// D3 has no ring for the whole sphere, but a type of its own.
		w.write(`,"geometry":{"type":"Sphere"}}`)
		return
	}
	if isPolygon && w.clockwise {
		f.parts = lonlat.ForArcs(f.parts)
	}
	kind, multi := "LineString", len(f.parts) > 1
	if isPolygon {
		kind = "Polygon"
	}
	if multi {
		kind = "Multi" + kind
	}
	w.write(`,"geometry":{"type":"`, kind, `","coordinates":`)
	w.list(multi, len(f.parts), func(i int) { w.list(isPolygon, 1, func(int) { w.positions(f.parts[i]) }) })
	w.write("}}")
}

func (w *featureWriter) properties(sites []mesh.Vertex) {
	several, plural := len(sites) > 1, ""
	if several {
		plural = "s"
	}
	w.write(`{"site`, plural, `":`)
	w.list(several, len(sites), func(i int) { w.text = strconv.AppendUint(w.text, uint64(w.Roster.ID(sites[i])), 10) })
	w.write(`,"label`, plural, `":`)
	w.list(several, len(sites), func(i int) { w.text = table.AppendJSON(w.text, w.Label(w.Roster.ID(sites[i]))) })
	w.write("}")
}

// positions keeps every bit, since a ring is simple only as it is. Adding 0 turns −0 into 0.
func (w *featureWriter) positions(line []lonlat.Position) {
	w.list(true, len(line), func(i int) {
		w.text = strconv.AppendFloat(append(w.text, '['), line[i].Lon+0, 'g', -1, 64)
		w.text = strconv.AppendFloat(append(w.text, ','), line[i].Lat+0, 'g', -1, 64)
		w.write("]")
	})
}
