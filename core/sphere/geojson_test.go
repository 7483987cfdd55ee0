package sphere

import (
	"errors"
	"testing"

	"emptycircle/core/fault"
	"emptycircle/core/internal/testkit"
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
