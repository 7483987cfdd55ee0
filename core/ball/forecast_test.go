package ball

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core/fault"
	"emptycircle/core/internal/testkit"
)

func cube(n, dimension int) (rows []float64) {
	random := rand.New(rand.NewPCG(1, 1))
	for range n * dimension {
		rows = append(rows, 0.8*random.Float64()-0.4)
	}
	return rows
}

func TestAForecastRefusesOnlyWhatCannotFit(t *testing.T) {
	var lattice []float64
	for i := range 1296 {
		lattice = append(lattice, float64(i%6)/16, float64(i/6%6)/16, float64(i/36%6)/16, float64(i/216)/16)
	}
	for name, rows := range map[string][]float64{"random": cube(1000, 4), "lattice": lattice, "repeats": slices.Repeat(cube(100, 4), 30)} {
		d := testkit.Must(New(4))
		testkit.Must(d.Insert(rows))
		cells := d.mesh.len()
		again := testkit.Must(New(4))
		again.mesh.limit = cells * 11 / 10
		if _, err := again.Insert(rows); err != nil {
			t.Errorf("%s: %d cells do not fit in %d: %v", name, cells, again.mesh.limit, err)
		}
	}
}

func TestHopelessSitesAreToldFromASample(t *testing.T) {
	d := testkit.Must(New(6))
	rows, sites := cube(5000, 6), []vertex{}
	d.points.Grow(int(firstSite) + 5000)
	for row := range slices.Chunk(rows, 6) {
		v := firstSite + vertex(len(sites))
		d.points.Set(v, row)
		sites = append(sites, v)
	}
	if !d.mesh.isHopeless(sites) {
		t.Fatal("5,000 sites in dimension 6 would be tried in full")
	}
	_, err := d.Insert(rows)
	if refusal, is := errors.AsType[*fault.Error](err); !is || refusal.Code != fault.Limit || d.Len() != 0 {
		t.Errorf("got %v, and %d sites", err, d.Len())
	}
	if ids := testkit.Must(d.Insert(rows[:60])); ids[9] != 9 {
		t.Errorf("the ids are %v", ids)
	}
}
