package sphere

import (
	"errors"
	"testing"

	"emptycircle/core/fault"
	"emptycircle/core/internal/lonlat"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/mesh"
)

// The shapes are held to outside readers in e2e/module/geojson.test.js.
func TestGeoJSONIsRefusedOnlyPastItsLimit(t *testing.T) {
	d := NewLonLat(Projected)
	for i := range 200 {
		testkit.Must(d.Insert([]float64{10 + float64(i)/40, 45 + float64(i)/50}))
	}
	for _, what := range []string{"cells", "edges", "triangles"} {
		whole := testkit.Must(d.GeoJSON(what, false))
		if text, err := d.geoJSON(what, false, len(whole)); string(text) != string(whole) {
			t.Errorf("the %s do not fit in their own length: %v", what, err)
		}
		for _, limit := range []int{len(whole) - 1, len(whole) / 10} {
			_, err := d.geoJSON(what, false, limit)
			if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != fault.Limit {
				t.Errorf("%d bytes of %s in %d gave %v", len(whole), what, limit, err)
			}
		}
	}
}

func TestASampleRefusesOnlyWhatCannotFit(t *testing.T) {
	d := NewLonLat(Projected)
	for i := range 4000 {
		testkit.Must(d.Insert([]float64{10 + float64(i)/800, 45 + float64(i)/1000}))
	}
	const positionsOfABorder = 200
	tried := 0
	addMeridian := func(sheet *lonlat.Sheet, _ mesh.Edge) {
		tried++
		// A border along a meridian is one line, and counts for both its faces.
		arc := lonlat.Arc{From: lonlat.CornerAt(Vec{X: 1}), To: lonlat.CornerAt(Vec{X: 0.6, Z: 0.8}), Normal: Vec{Y: -1}}
		for range positionsOfABorder / 2 {
			sheet.AddSide(arc, [2]lonlat.Face{0, 1})
		}
	}
	edges := 3*d.Len() - 6
	if sheet, mayFit := d.layOut(2, edges*positionsOfABorder, addMeridian); !mayFit || sheet.IsFull() {
		t.Error("borders that just fit were refused")
	}
	tried = 0
	if _, mayFit := d.layOut(2, edges*positionsOfABorder*2/3, addMeridian); mayFit || tried > edges/20 {
		t.Errorf("with two thirds of the room, %d of %d borders were tried, and they may fit: %v", tried, edges, mayFit)
	}
}
