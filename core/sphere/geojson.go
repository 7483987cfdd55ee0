package sphere

import (
	"slices"
	"strconv"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/mesh"
	"emptycircle/core/table"
)

// GeoJSON returns the cells, the edges or the triangles as a FeatureCollection of
// RFC 7946. With clockwise, rings run the other way, as D3 wants them. Triangles whose
// cap is a hemisphere or more, and the edges that only they have, are left out.
func (d *Diagram) GeoJSON(what string, clockwise bool) ([]byte, error) {
	w := &featureWriter{Diagram: d, clockwise: clockwise, text: []byte(`{"type":"FeatureCollection","features":[`)}
	switch what {
	case "cells":
		for _, v := range d.Roster.Sites {
			if !d.hull.hides(v) {
				w.cell(v)
			}
		}
	case "edges":
		if d.Mesh.Len() == 2 {
			w.edge(d.Mesh.Pair())
		}
		for e := range d.halfEdges {
			if d.isSmall(e.Triangle()) || d.isSmall(d.Mesh.Twin(e).Triangle()) {
				w.edge(d.Mesh.Origin(e), d.Mesh.Target(e))
			}
		}
	case "triangles":
		for t := range mesh.Triangle(d.Mesh.Slots()) {
			if a, b, c := d.Mesh.Corners(t); a != mesh.Infinity && d.isSmall(t) {
				w.polygon(joinRings(w.arc(w.arc(w.arc(nil, a, b), b, c), c, a)), a, b, c)
			}
		}
	default:
		return nil, fault.New(fault.Unsupported, "GeoJSON has no %q. Choose cells, edges or triangles.", what)
	}
	return append(w.text, "\n]}\n"...), nil
}

type featureWriter struct {
	*Diagram
	clockwise bool
	text      []byte
}

func (w *featureWriter) arc(pieces []spot, from, to mesh.Vertex) []spot {
	a, b := w.geometry.Units[from], w.geometry.Units[to]
	if a.Dot(b) > -0.2 {
		return appendArc(pieces, a, b)
	}
	middle := a.Add(b).Unit()
	if a.Add(b) == (Vec{}) {
		middle = draw.Facing(a, 0)[1]
	}
	return appendArc(appendArc(pieces, a, middle), middle, b)
}

func (w *featureWriter) edge(a, b mesh.Vertex) {
	w.feature("LineString", joinLines(w.arc(nil, a, b)), a, b)
}

func (w *featureWriter) cell(v mesh.Vertex) {
	var pieces []spot
	for e := range w.Mesh.Around(v) {
		from, _ := w.geometry.Cap(w.Mesh.Corners(w.Mesh.Twin(e).Triangle()))
		to, _ := w.geometry.Cap(w.Mesh.Corners(e.Triangle()))
		if from.Dot(to) < 0 {
			middle := draw.Midway(from, to, w.geometry.Bisector(v, w.Mesh.Target(e)))
			pieces, from = appendArc(pieces, from, middle), middle
		}
		pieces = appendArc(pieces, from, to)
	}
	switch a, b := w.Mesh.Pair(); w.Mesh.Len() {
	case 1:
		if w.clockwise {
			w.feature("Sphere", nil, v)
		} else {
			w.polygon([][]spot{clip([]spot{{lat: -90}, {lon: 180, lat: -90}, {lon: 180, lat: 90}, {lon: -180, lat: 90}, {lon: -180, lat: -90}}, 0)}, v)
		}
		return
	case 2:
		f := draw.Facing(w.geometry.Bisector(v, a+b-v), 0)
		for _, sign := range [2]float64{1, -1} {
			pieces = appendArc(appendArc(pieces, f[0].Scale(sign), f[1].Scale(sign)), f[1].Scale(sign), f[0].Scale(-sign))
		}
	}
	w.polygon(joinRings(pieces), v)
}

func (w *featureWriter) polygon(rings [][]spot, sites ...mesh.Vertex) {
	for i := 0; i < len(rings) && w.clockwise; i++ {
		slices.Reverse(rings[i])
	}
	w.feature("Polygon", rings, sites...)
}

func (w *featureWriter) write(parts ...string) {
	for _, part := range parts {
		w.text = append(w.text, part...)
	}
}

// list writes n items between brackets.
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

func (w *featureWriter) feature(kind string, parts [][]spot, sites ...mesh.Vertex) {
	if w.text[len(w.text)-1] == '}' {
		w.write(",")
	}
	plural := map[bool]string{true: "s"}[len(sites) > 1]
	w.write("\n", `{"type":"Feature","properties":{"site`, plural, `":`)
	w.list(plural != "", len(sites), func(i int) { w.text = strconv.AppendUint(w.text, uint64(w.Roster.ID(sites[i])), 10) })
	w.write(`,"label`, plural, `":`)
	w.list(plural != "", len(sites), func(i int) { w.text = table.AppendJSON(w.text, w.Label(w.Roster.ID(sites[i]))) })
	multi := len(parts) != 1 && kind != "Sphere"
	w.write(`},"geometry":{"type":"`, map[bool]string{true: "Multi"}[multi], kind, `"`)
	if kind != "Sphere" {
		w.write(`,"coordinates":`)
	}
	w.list(multi, len(parts), func(i int) {
		w.list(kind == "Polygon", 1, func(int) {
			w.list(true, len(parts[i]), func(k int) {
				// Fifteen digits give the sites' own degrees back.
				w.list(true, 2, func(axis int) {
					w.text = strconv.AppendFloat(w.text, [2]float64{parts[i][k].lon, parts[i][k].lat}[axis]+0, 'g', 15, 64)
				})
			})
		})
	})
	w.write("}}")
}
