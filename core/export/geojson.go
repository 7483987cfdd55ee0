package export

import (
	"io"
	"iter"

	"emptycircle/core/internal/lonlat"
	"emptycircle/core/internal/output"
	"emptycircle/core/site"
)

// Position has a longitude Lon and a latitude Lat, in degrees.
type Position = lonlat.Position

// Feature is a cell, an edge or a triangle on the sphere, by whether it has one, two or three sites.
type Feature struct {
	Sites []site.ID
	// Parts holds the lines of an edge, or else a ring for each polygon.
	Parts [][]Position
	// Whole stands for the whole sphere instead, for which D3 has no ring but a type of its own.
	Whole bool
	// Columns is set for a cell, and Place says which of their entries is its own.
	Columns *Columns
	Place   int
}

// GeoJSON writes a FeatureCollection of RFC 7946 in at most limit bytes, with the ids and labels of each feature's sites, and any Columns, as properties.
func GeoJSON(to io.Writer, features iter.Seq[Feature], label func(site.ID) string, limit int) error {
	w := newWriter(to, limit, "GeoJSON", output.FewerCells)
	w.write(`{"type":"FeatureCollection","features":[`)
	separator := "\n"
	for f := range features {
		w.write(separator)
		w.write(`{"type":"Feature","properties":`)
		w.properties(&f, label)
		w.write(`,"geometry":`)
		w.geometry(f)
		w.sign('}')
		separator = ",\n"
		if !w.proceed() {
			break
		}
	}
	w.write("\n]}\n")
	return w.finish()
}

// list writes n items, between brackets if it is asked to.
func (w *writer) list(brackets bool, n int, item func(i int)) {
	if brackets {
		w.sign('[')
	}
	for i := range n {
		if i > 0 {
			w.sign(',')
		}
		item(i)
	}
	if brackets {
		w.sign(']')
	}
}

func (w *writer) properties(f *Feature, label func(site.ID) string) {
	sites := f.Sites
	several := len(sites) > 1
	idKey, labelKey := `{"site":`, `,"label":`
	if several {
		idKey, labelKey = `{"sites":`, `,"labels":`
	}
	w.write(idKey)
	w.list(several, len(sites), func(i int) { w.id(sites[i]) })
	w.write(labelKey)
	w.list(several, len(sites), func(i int) { w.block = output.AppendJSON(w.block, label(sites[i])) })
	if f.Columns != nil {
		w.jsonColumns(f.Columns, f.Place)
	}
	w.sign('}')
}

func (w *writer) geometry(f Feature) {
	if f.Whole {
		w.write(`{"type":"Sphere"}`)
		return
	}
	isPolygon, multi := len(f.Sites) != 2, len(f.Parts) > 1
	kind := "LineString"
	if isPolygon {
		kind = "Polygon"
	}
	if multi {
		kind = "Multi" + kind
	}
	w.write(`{"type":"` + kind + `","coordinates":`)
	w.list(multi, len(f.Parts), func(i int) {
		w.list(isPolygon, 1, func(int) { w.positions(f.Parts[i]) })
	})
	w.sign('}')
}

// positions keeps every bit, since a ring is simple only as it is. Adding 0 turns −0 into 0.
func (w *writer) positions(line []Position) {
	w.list(true, len(line), func(i int) {
		w.sign('[')
		w.float(line[i].Lon + 0)
		w.sign(',')
		w.float(line[i].Lat + 0)
		w.sign(']')
	})
}
