package ball

import (
	"math"
	"math/rand/v2"
	"testing"

	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// The points that a cell is shaded at, and those of its edges, are as far from its site as from one other and from two, and no site is nearer.
func TestADrawnFaceIsEquallyFarFromItsTwoSites(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, count := range []int{2, 3, 6, 30, 200} {
		d, sites := testkit.Must(New(3)), []draw.Vec{}
		for range count {
			p := draw.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}.Unit().Scale(0.97 * math.Cbrt(random.Float64()))
			sites = append(sites, p)
			testkit.Must(d.Insert([]float64{p.X, p.Y, p.Z}))
		}
		vp := &spaceView{*d.through(draw.Options{Width: 1, Height: 1}, draw.Camera{Centre: []float64{0, 0, 0}, Zoom: 1})}
		onFaces := 0
		for own := range min(count, 8) {
			// ties counts the other sites that are as near as the cell's own. The cost grows with the distance, and has a limit at the rim.
			ties := func(p draw.Vec) (ties int) {
				cost := func(s draw.Vec) float64 { return p.Sub(s).Dot(p.Sub(s)) / (1 - s.Dot(s)) }
				for i, s := range sites {
					if share := cost(s) / cost(sites[own]); share < 1-1e-7 {
						t.Fatalf("of %d sites, %d is nearer to %v than %d", count, i, p, own)
					} else if share < 1+1e-7 && i != own {
						ties++
					}
				}
				return ties
			}
			cell := vp.CellOf(testkit.Must(d.Roster.Slot(site.ID(own)))).(*polyhedron)
			for range 3000 {
				spread := random.Float64()
				x, y := sites[own].X+spread*random.NormFloat64(), sites[own].Y+spread*random.NormFloat64()
				z, light := firstPoint(cell.walls, x, y)
				if p := (draw.Vec{X: x, Y: y, Z: z}); light > 0 && ties(p) == 0 && (light < 1 || math.Abs(p.Length()-1) > 1e-12) {
					t.Fatalf("of %d sites, %v is on no face of %d", count, p, own)
				} else if light > 0 && light < 1 {
					onFaces++
				}
			}
			for edge, isOnRim := range cell.Edges() {
				for _, at := range []float64{0.1, 0.5, 0.8} {
					spot := edge(at)
					p := vp.lens.Point(draw.XY{X: spot.X, Y: spot.Y}).Add(vp.lens.Frame[2].Scale(spot.Z / vp.lens.Scale))
					if got := ties(p); got != map[bool]int{true: 1, false: 2}[isOnRim] {
						t.Fatalf("of %d sites, %d others are as near to %v as %d", count, got, p, own)
					}
				}
			}
		}
		if onFaces < 50 {
			t.Errorf("of %d sites, only %d points are on faces", count, onFaces)
		}
	}
}
