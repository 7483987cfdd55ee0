package solid

import (
	"iter"
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/relief"
	"emptycircle/core/site"
)

// view shows a whole solid, in the coordinates of its contours. It has none of the diagram's sites.
type view struct {
	*pair
	options draw.Options
	lens    *draw.Solid
	// spots holds those of the surface's vertices, once they are needed.
	spots []relief.Spot
}

func (p *pair) Look(o draw.Options) frame.View {
	if p.shape == nil {
		p.shape = p.newShape()
	}
	return &view{pair: p, options: o, lens: draw.NewSolid(o, p.shape.centre, p.shape.radius)}
}

func (vp *view) size() draw.XY { return draw.XY{X: vp.options.Width, Y: vp.options.Height} }

func (vp *view) Camera() draw.Camera { return *vp.options.Camera }

func (vp *view) Drag(g draw.Gesture) draw.Camera {
	camera := vp.Camera()
	camera.Drag(g, vp.size())
	return camera
}

func (*view) See(site.Slot) (_ frame.Point, _ draw.XY, isInFront bool) {
	return frame.Point{}, draw.XY{}, false
}

func (*view) Survey() {}

func (*view) Hit(draw.XY) frame.Hit { return frame.Hit{} }

func (*view) Ground(path *draw.Path) { path.Box() }

func (*view) Rim(*draw.Path) {}

func (*view) Geodesic(*draw.Path, frame.Point, frame.Point) {}

func (vp *view) project() {
	if vp.spots == nil {
		vp.spots = make([]relief.Spot, len(vp.shape.places))
		for v, p := range vp.shape.places {
			vp.spots[v] = vp.lens.Spot(p)
		}
	}
}

func (vp *view) facesEye(triangle int) bool {
	return vp.shape.facing[triangle].Dot(vp.lens.Frame[2]) > 0
}

func (vp *view) Relief(step float64) *relief.Relief {
	vp.project()
	h, lights := vp.shape, make([]float64, len(vp.spots))
	low, high := draw.XY{X: math.Inf(1), Y: math.Inf(1)}, draw.XY{X: math.Inf(-1), Y: math.Inf(-1)}
	for v, spot := range vp.spots {
		lights[v] = relief.Light(vp.lens.See(h.normals[v]))
		if spot.X < low.X || spot.Y < low.Y || spot.X > high.X || spot.Y > high.Y {
			low, high = draw.XY{X: min(low.X, spot.X), Y: min(low.Y, spot.Y)}, draw.XY{X: max(high.X, spot.X), Y: max(high.Y, spot.Y)}
		}
	}
	r := relief.New(vp.size(), low, high, step)
	for t, facing := range h.facing {
		if !vp.facesEye(t) {
			continue
		}
		corners := h.corners[3*t:][:3]
		var lit [3]float64
		for k, v := range corners {
			if lit[k] = lights[v]; h.isSharp[3*t+k] {
				lit[k] = relief.Light(vp.lens.See(facing))
			}
		}
		r.Triangle(&vp.spots[corners[0]], &vp.spots[corners[1]], &vp.spots[corners[2]], lit[0], lit[1], lit[2])
	}
	return r
}

func (vp *view) Creases(all bool) iter.Seq2[relief.Spot, relief.Spot] {
	// sharpest is the cosine of the angle from which an edge is a crease.
	const sharpest = 0.2
	vp.project()
	h := vp.shape
	return func(yield func(from, to relief.Spot) bool) {
		for e, beyond := range h.across {
			own := e / 3
			if !vp.facesEye(own) {
				continue
			}
			isCrease := !vp.facesEye(int(beyond)) || (own < int(beyond) && (all || h.facing[own].Dot(h.facing[beyond]) < sharpest))
			if isCrease && !yield(vp.spots[h.corners[e]], vp.spots[h.corners[next(int32(e))]]) {
				return
			}
		}
	}
}

func (vp *view) Outlines() iter.Seq[frame.Outline] {
	return func(yield func(frame.Outline) bool) {
		var spots []relief.Spot
		for k, s := range vp.slices {
			for i, corners := range s.corners {
				spots = spots[:0]
				for _, v := range corners {
					spots = append(spots, vp.lens.Spot(s.given[v]))
				}
				_, isLone := slices.BinarySearch(vp.surface.Lone, s.Outlines[i].Contour)
				if spots = append(spots, spots[0]); !yield(frame.Outline{Corners: spots, Plane: slices.Index(vp.both[:], k), IsLone: isLone}) {
					return
				}
			}
		}
	}
}
