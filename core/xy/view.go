package xy

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/check"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/quadric"
	"emptycircle/core/internal/slots"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// pictures gives a diagram Repertoire, SVG, Draw, Pick, Pixel and Travel.
type pictures = frame.Pipeline

func (d *Diagram) space() frame.Space {
	return frame.Space{
		Title:         "A diagram in a plane of constant curvature",
		Views:         []string{"flat", "curved"},
		DefaultLayers: []string{"cells", "voronoi", "edges", "sites", "graticule", "axes"},
		Kinds:         []frame.View{(*flatView)(nil), (*curvedView)(nil)},
		Surface:       d.Surface, Derived: d.derived, Extract: d.Extract, Areas: d.Areas, Fit: d.fit, Look: d.look,
	}
}

// A camera's centre is a point of the plane and a length, since rows have no scale of their own. At zoom 1 the
// picture reaches a little more than that length from the point.

// fit shows the origin in the middle if it is among the sites, as the rim and the sphere are about that.
// It takes in a rim that is not much farther out.
func (d *Diagram) fit(o draw.Options) draw.Camera {
	var box frame.Box
	reach := 0.0
	for v := range slots.Taken(d.Roster) {
		p := d.geometry.Points[v]
		box.Add(draw.XY(p))
		reach = max(reach, math.Hypot(p.X/2, p.Y/2))
	}
	middle, side := box.Middle(), min(o.Width, o.Height)
	halfWidth, halfHeight := box.High.X/2-box.Low.X/2, box.High.Y/2-box.Low.Y/2
	length := max(halfWidth*(side/o.Width), halfHeight*(side/o.Height))
	switch {
	case reach == 0 && d.Curvature() != 0:
		length = 2 / math.Sqrt(math.Abs(d.Curvature()))
	case reach == 0:
		length = 1
	case length == 0 || reach < 0.8*length:
		middle, length = draw.XY{}, 2*reach
		if rim := rimRadius(d.Curvature()); rim < 2.5*length && o.View == "flat" {
			length = max(length, 0.92*rim)
		}
	case o.View == "curved":
		length = math.Hypot(halfWidth, halfHeight)
	}
	return draw.Camera{Centre: []float64{middle.X, middle.Y, min(max(length, leastLength), math.MaxFloat64)}, Zoom: 1}
}

// leastLength has a reciprocal.
const leastLength = 0x1p-1022

// view is what the flat and the curved one have in common. Its points are those of package quadric.
type view struct {
	d       *Diagram
	options draw.Options
	lens    *quadric.Lens
	sight   *frame.Sight
	// The lens has the row origin + unit·z at its point z. Its distances are in units of length.
	origin       draw.XY
	unit, length float64
	// normals holds those of the last cell drawn, and around its neighbours.
	normals []draw.Vec
	around  []mesh.Vertex
}

// flatView shows the rows as they are.
type flatView struct{ view }

// curvedView shows them on the sphere, the plane or the hyperboloid.
type curvedView struct{ view }

func (d *Diagram) look(o draw.Options, sight *frame.Sight) (frame.View, error) {
	if len(o.Camera.Centre) < 3 {
		fitted := d.fit(o).Centre
		o.Camera.Centre = append(o.Camera.Centre[:len(o.Camera.Centre):len(o.Camera.Centre)], fitted[len(o.Camera.Centre):]...)
	}
	centre := o.Camera.Centre
	if len(centre) > 3 || !(centre[2] >= leastLength) {
		return nil, fault.New(fault.Outside, "the camera's centre must be a point and a positive length. Use a camera that travel returned.")
	}
	vp, middle := view{d: d, options: o, sight: sight, unit: centre[2]}, draw.XY{X: centre[0], Y: centre[1]}
	curvature := d.Curvature()
	if o.View == "curved" {
		if curvature == 0 {
			vp.origin = middle
		}
		vp.unit = min(vp.unit+math.Hypot(middle.X-vp.origin.X, middle.Y-vp.origin.Y), math.MaxFloat64)
		vp.length, vp.lens = vp.unit, quadric.NewCurved(&o, curvature*vp.unit*vp.unit)
		return &curvedView{vp}, nil
	}
	vp.origin = d.originFor(middle, quadric.Reach(&o)*vp.unit)
	vp.length = vp.unit / d.geometry.Weight(predicates.Point(vp.origin))
	lean := complex(curvature*vp.origin.X*vp.length/4, -curvature*vp.origin.Y*vp.length/4)
	vp.lens = quadric.NewFlat(&o, curvature*vp.length*vp.length, vp.flat(middle), lean)
	return &flatView{vp}, nil
}

// originFor returns a point at or near the middle of a close-up with some radius, and (0, 0) for any wider picture.
func (d *Diagram) originFor(middle draw.XY, radius float64) draw.XY {
	out := math.Hypot(middle.X, middle.Y)
	kept := out
	if d.Curvature() < 0 {
		// Nearer to the rim than that, most of the picture would be far away.
		kept = min(out, rimRadius(d.Curvature())-radius)
	}
	origin := predicates.Point{X: middle.X * (kept / out), Y: middle.Y * (kept / out)}
	if kept > 4*radius && d.geometry.Weight(origin) > 0 {
		return draw.XY(origin)
	}
	return draw.XY{}
}

// flat returns a row as a point of the lens's plane. What is far beyond any picture comes no farther than floats can square.
func (vp *view) flat(row draw.XY) draw.XY { return vp.step(vp.origin, row) }

func (vp *view) step(from, to draw.XY) draw.XY {
	const farthest = 1e60
	x, y := to.X/2-from.X/2, to.Y/2-from.Y/2
	unit := vp.unit / 2
	if size := math.Abs(x)/farthest + math.Abs(y)/farthest; size > unit {
		unit = size
	}
	return draw.XY{X: x / unit, Y: y / unit}
}

func (vp *view) flatSite(v mesh.Vertex) draw.XY { return vp.flat(draw.XY(vp.d.geometry.Points[v])) }

func (vp *view) row(z draw.XY) []float64 {
	return []float64{vp.origin.X + vp.unit*z.X, vp.origin.Y + vp.unit*z.Y}
}

func (vp *view) Camera() draw.Camera { return *vp.options.Camera }

// Drag slides the picture, whatever the curvature.
func (vp *flatView) Drag(g draw.Gesture) draw.Camera {
	camera := vp.Camera()
	camera.Zoom = draw.ClampZoom(camera.Zoom * g.Scale)
	middle := draw.XY{X: vp.options.Width / 2, Y: vp.options.Height / 2}
	from, to := g.From.Sub(middle), g.To.Sub(middle)
	x := camera.Centre[0] + (from.X-to.X/g.Scale)/vp.lens.Scale*vp.unit
	y := camera.Centre[1] - (from.Y-to.Y/g.Scale)/vp.lens.Scale*vp.unit
	if check.Finite(x, y) {
		camera.Centre = []float64{x, y, vp.unit}
	}
	return camera
}

// Drag turns the surface.
func (vp *curvedView) Drag(g draw.Gesture) draw.Camera {
	camera := vp.Camera()
	camera.Drag(g, draw.XY{X: vp.options.Width, Y: vp.options.Height})
	return camera
}

func (vp *view) See(v mesh.Vertex) (frame.Point, draw.XY, bool) {
	p := vp.lens.Lift(vp.flatSite(v))
	return p, vp.lens.Pixel(p), vp.lens.Shows(p)
}

func (vp *curvedView) CutsOff(v mesh.Vertex) bool {
	return !vp.lens.IsWithinCut(vp.lens.Lift(vp.flatSite(v)))
}

// See keeps the digits that a site next to the rim would lose on the hyperboloid.
func (vp *flatView) See(v mesh.Vertex) (frame.Point, draw.XY, bool) {
	z := vp.flatSite(v)
	return vp.lens.Lift(z), vp.lens.FlatPixel(z), true
}

// Survey floods the triangles whose circles meet the window. Those are the same circles at every curvature.
func (vp *view) Survey() {
	m := vp.d.Mesh
	if m.Slots() == 0 {
		for v := range m.Vertices {
			vp.sight.Site(v).Note(math.Inf(1), true)
		}
		return
	}
	centre, radius := vp.lens.Window()
	if vp.d.SetQuery(vp.row(centre)) != nil {
		// The middle is beyond the rim, so the flood starts from the origin and takes all.
		vp.d.geometry.Set(site.Query, []float64{0, 0})
		radius = math.Inf(1)
	}
	seed := m.Nearest(vp.d.geometry, site.Query, mesh.Infinity)
	vp.sight.Flood(m, []mesh.Vertex{seed}, frame.AsFirstMet, func(t mesh.Triangle) (isInView, isLarge bool) {
		p, q, r := m.Corners(t)
		if m.IsGhost(t) {
			vp.sight.NoteGhost(p, q, r)
			return true, true
		}
		u, v, w := vp.flatSite(p), vp.flatSite(q), vp.flatSite(r)
		middle, reach, isSure := frame.Circumcircle(u, v, w)
		if isSure && middle.Sub(centre).Length() > radius+reach*(1+1e-9) {
			return false, false
		}
		a, b, c := vp.sight.Corners(p, q, r)
		ab, bc, ca := b.Pixel.Sub(a.Pixel).Length(), c.Pixel.Sub(b.Pixel).Length(), a.Pixel.Sub(c.Pixel).Length()
		isLarge = !isSure || 2*reach*vp.lens.Scale >= vp.sight.Detail || ab+bc+ca >= 2*vp.sight.Detail
		frame.NoteCorners(a, b, c, ab, bc, ca, isLarge)
		return true, isLarge
	})
}

// query puts the point under a pixel into the slot site.Query, if there is one.
func (vp *view) query(pixel draw.XY) (z draw.XY, isOnIt bool) {
	z, isOnIt = vp.lens.Under(pixel)
	return z, isOnIt && vp.d.SetQuery(vp.row(z)) == nil
}

func (vp *view) Owner(pixel draw.XY, near mesh.Vertex) mesh.Vertex {
	if _, isOnIt := vp.query(pixel); !isOnIt {
		return mesh.Infinity
	}
	return vp.d.Mesh.Nearest(vp.d.geometry, site.Query, near)
}

func (vp *view) Hit(pixel draw.XY) frame.Hit {
	z, isOnIt := vp.query(pixel)
	if !isOnIt {
		return frame.Hit{}
	}
	d := vp.d
	hit := frame.Hit{Row: vp.row(z), Site: d.Mesh.Nearest(d.geometry, site.Query, mesh.Infinity), Under: vp.lens.Lift(z)}
	if hit.Site == mesh.Infinity {
		return hit
	}
	hit.Distance = d.QueryDistance(hit.Site)
	hit.Clearance = hit.Distance / vp.length
	dot := vp.sight.Site(hit.Site).Pixel
	for _, other := range d.derived.Around(hit.Site, nil) {
		hit.Room = max(hit.Room, vp.sight.Site(other).Pixel.Sub(dot).Length())
	}
	corners := d.marks.SimplexAt(hit.Site)
	if len(corners) < 3 {
		return hit
	}
	hit.Simplex, hit.Kept = corners, true
	for i := 0; i < 3 && vp.options.Has("edges") && dot.Sub(pixel).Length() > 2*draw.Reach; i++ {
		a, b := corners[i], corners[(i+1)%3]
		if vp.lens.Gap(vp.sight.Site(a).Point, vp.sight.Site(b).Point, pixel) < draw.Reach {
			hit.Simplex = []mesh.Vertex{a, b}
			return hit
		}
	}
	_, hit.Radius = d.geometry.Circle(site.Home, corners[0], corners[1], corners[2])
	return hit
}
