package sphere

import (
	"iter"
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
)

// hullView shows the triangles as the flat faces that they are.
type hullView struct{ view }

// hullSize is the greatest coordinate of a row, and the greatest length in units of that, at version − 1.
type hullSize struct {
	version          int
	longest, stretch float64
}

// shrunk returns a row in units of the longest coordinate, in which its length cannot overflow.
func (s *hullSize) shrunk(p Vec) Vec {
	return Vec{X: p.X / s.longest, Y: p.Y / s.longest, Z: p.Z / s.longest}
}

func (d *Diagram) hullSize() *hullSize {
	s := &d.drawing.size
	if s.version == d.Version+1 {
		return s
	}
	*s = hullSize{version: d.Version + 1}
	for v := range slots.Taken(d.Roster) {
		p := d.geometry.Rows[v]
		s.longest = max(s.longest, math.Abs(p.X), math.Abs(p.Y), math.Abs(p.Z))
	}
	for v := range slots.Taken(d.Roster) {
		s.stretch = max(s.stretch, s.shrunk(d.geometry.Rows[v]).Length())
	}
	return s
}

// See puts a weighted site at its own distance from the origin.
func (vp *hullView) See(v mesh.Vertex) (frame.Point, draw.XY, bool) {
	p, _, _ := vp.view.See(v)
	if vp.d.geometry.Weighted {
		size := vp.d.hullSize()
		p = vp.globe.See(size.shrunk(vp.d.geometry.Rows[v]).Scale(1 / size.stretch))
	}
	return p, vp.globe.Pixel(p), vp.isInFront(v)
}

// Geodesic is a chord between weighted sites, which are not on the sphere.
func (vp *hullView) Geodesic(path *draw.Path, a, b frame.Point) {
	if !vp.d.geometry.Weighted {
		vp.view.Geodesic(path, a, b)
		return
	}
	path.Move(vp.globe.Pixel(a))
	path.Segment(vp.globe.Pixel(b))
}

func (vp *hullView) Section(a, b, c frame.Point) frame.Ellipse {
	middle, u, v := frame.CircleInSpace(a, b, c)
	return frame.Projected(vp.globe.Pixel, middle, u, v)
}

func (vp *hullView) Through(path *draw.Path, a, b, c frame.Point) { vp.Section(a, b, c).Draw(path) }

// isInFront reports whether a site is a corner of a face that faces the eye, on whichever side of the sphere it is.
// Nothing hides one that has no face.
func (vp *hullView) isInFront(v mesh.Vertex) bool {
	if vp.d.Mesh.Slots() == 0 || vp.d.hull.hides(v) {
		return true
	}
	for e := range vp.d.Mesh.Around(v) {
		if vp.normal(e.Triangle()).Z > 0 {
			return true
		}
	}
	return false
}

func (vp *hullView) normal(t mesh.Triangle) Vec { return vp.globe.See(vp.capOf(t).centre) }

// Survey gives a dot to every corner in front, however small its faces.
func (vp *hullView) Survey() {
	vp.view.Survey()
	sites := vp.sight.Sites()
	for i := range sites {
		sites[i].Roomy = sites[i].Shown
	}
}

// Faces come by their shade, so that each shade is one path.
func (vp *hullView) Faces() iter.Seq[frame.Facet] {
	var byShade [draw.Shades + 1][]mesh.Triangle
	for _, t := range vp.sight.Drawn() {
		if normal := vp.normal(t); normal.Z > 0 {
			byShade[draw.Shade(normal)] = append(byShade[draw.Shade(normal)], t)
		}
	}
	pixel := func(v mesh.Vertex) draw.XY { return vp.sight.Site(v).Pixel }
	return func(yield func(frame.Facet) bool) {
		for _, faces := range byShade {
			for _, t := range faces {
				a, b, c := vp.d.Mesh.Corners(t)
				if !yield(frame.Facet{Corners: [3]draw.XY{pixel(a), pixel(b), pixel(c)}, Normal: vp.normal(t)}) {
					return
				}
			}
		}
	}
}
