package ball

import (
	"strconv"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
)

// projectedView shows a ball of four dimensions or more, projected at right angles onto three axes. The image of a geodesic depends
// on the other axes too, for which a point has no room. So its X is its number among those seen, and its Z its depth.
type projectedView struct {
	view
	seen []position
}

func (vp *projectedView) See(v vertex) (frame.Point, draw.XY, bool) {
	z := vp.see(v)
	vp.seen = append(vp.seen, z)
	return frame.Point{X: float64(len(vp.seen) - 1), Z: vp.lens.Depth(z.shown)}, vp.lens.Pixel(z.shown), true
}

func (*projectedView) Depth(p frame.Point) float64 { return p.Z }

func (vp *projectedView) Apart(a, b frame.Point) float64 {
	return vp.view.Apart(vp.seen[int(a.X)].shown, vp.seen[int(b.X)].shown)
}

func (vp *projectedView) Geodesic(path *draw.Path, a, b frame.Point) {
	vp.join(path, vp.seen[int(a.X)], vp.seen[int(b.X)])
}

func (vp *projectedView) AxisNames() (names []draw.Name) {
	for k, end := range [3]draw.Vec{{X: 1}, {Y: 1}, {Z: 1}} {
		names = append(names, draw.Name{At: vp.lens.Pixel(end), Text: "x" + strconv.Itoa(vp.axes[k]+1), Rank: -1})
	}
	return names
}
