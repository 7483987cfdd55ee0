package sphere

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/check"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/surface"
)

// pictures gives a diagram Repertoire, SVG, Draw, Pick, Pixel and Travel.
type pictures = frame.Pipeline

func (d *Diagram) space() frame.Space {
	s := frame.Space{
		Title:         "A diagram on the sphere",
		Views:         []string{"globe", "map", "stereographic", "hull"},
		DefaultLayers: []string{"cells", "voronoi", "edges", "sites"},
		Kinds:         []frame.View{(*mapView)(nil), (*hullView)(nil)},
		Without:       []string{"coast"},
		Surface:       d.Surface, Derived: d.derived, Extract: d.Extract, Areas: d.Areas, Home: d.geometry.appendPoint(nil, Vec{X: 1}), Fit: d.fit, Look: d.look,
	}
	if d.geometry.lonLat {
		s.DefaultLayers, s.Without = []string{"cells", "voronoi", "sites", "graticule", "coast"}, nil
	}
	if d.geometry.Weighted {
		s.Without = append(s.Without, "tree", "gabriel", "urquhart")
	}
	return s
}

// drawingCache keeps between frames what would cost as much as the whole diagram to make.
type drawingCache struct {
	size hullSize
	caps []emptyCap
}

// emptyCap is that of a triangle, as measured at version − 1.
type emptyCap struct {
	centre Vec
	// chord reaches from the centre to the corners.
	chord   float32
	version int32
}

// view is what a map and the hull have in common. Its points are vectors in the frame of the globe.
type view struct {
	d       *Diagram
	options draw.Options
	globe   *draw.Globe
	sight   *frame.Sight
}

func (d *Diagram) look(o draw.Options, sight *frame.Sight) (frame.View, error) {
	d.drawing.caps = surface.Extend(d.drawing.caps, d.Mesh.Slots())
	vp := view{d, o, draw.NewGlobe(o, d.geometry.vector(o.Camera.Centre).Unit()), sight}
	if o.View == "hull" {
		return &hullView{vp}, nil
	}
	return &mapView{view: vp}, nil
}

func (vp *view) Camera() draw.Camera { return *vp.options.Camera }

// Drag turns the sphere.
func (vp *view) Drag(g draw.Gesture) draw.Camera {
	camera := vp.Camera()
	centre := vp.globe.Drag(vp.options, g, &camera)
	camera.Centre = vp.d.geometry.appendPoint(nil, centre)
	return camera
}

func (vp *view) See(v mesh.Vertex) (frame.Point, draw.XY, bool) {
	p := vp.globe.See(vp.d.geometry.Units[v])
	return p, vp.globe.Pixel(p), vp.globe.Shows(p)
}

// AppendSeen turns the middle of the view to the x axis, and its top to the north. A vector keeps its length.
func (vp *view) AppendSeen(rows []float64, v mesh.Vertex) []float64 {
	p := vp.d.geometry.Units[v]
	if !vp.d.geometry.lonLat {
		p = vp.d.geometry.Rows[v]
	}
	p = vp.globe.See(p)
	return vp.d.geometry.appendPoint(rows, Vec{X: p.Z, Y: p.X, Z: p.Y})
}

func (vp *view) Hidden() []mesh.Vertex { return vp.d.hull.hidden }

func (vp *view) capOf(t mesh.Triangle) *emptyCap {
	known := &vp.d.drawing.caps[t]
	if known.version != int32(vp.d.Version+1) {
		a, b, c := vp.d.Mesh.Corners(t)
		known.centre, _ = vp.d.geometry.Cap(a, b, c)
		known.version, known.chord = int32(vp.d.Version+1), float32(known.centre.Sub(vp.d.geometry.Units[a]).Length())
	}
	return known
}

// roughCap is capOf within a thousandth of its chord. It spares a crowd's triangles the digits that only a drawing needs.
func (vp *view) roughCap(t mesh.Triangle) emptyCap {
	if vp.d.Len() < leastRough || vp.d.geometry.Weighted {
		return *vp.capOf(t)
	}
	a, b, c := vp.d.Mesh.Corners(t)
	corner := vp.d.geometry.Units[a]
	u, v := vp.d.geometry.Units[b].Sub(corner), vp.d.geometry.Units[c].Sub(corner)
	// The sides are off by 10^-15, which turns the normal by that times their lengths over its own. No side is over twice the chord.
	normal := u.Cross(v)
	length := math.Sqrt(normal.Dot(normal))
	if !(length > 1e-10) {
		return *vp.capOf(t)
	}
	centre := normal.Scale(1 / length)
	chord := centre.Sub(corner)
	return emptyCap{centre: centre, chord: float32(math.Sqrt(chord.Dot(chord)))}
}

// leastRough is the number of sites from which most caps are never drawn.
const leastRough = 100_000

// Survey floods the triangles whose caps meet the window. Power cells need not be near their sites, so of those it takes all.
func (vp *view) Survey() {
	// room returns how many pixels apart sites are, about, whose cap has some chord.
	room := func(chord float32) float64 { return 1.7 * float64(chord) * vp.globe.Scale }
	if vp.d.Mesh.Slots() == 0 {
		for v := range vp.d.Mesh.Vertices {
			vp.sight.Site(v).Note(room(2), true)
		}
		return
	}
	middle, reach := vp.globe.Window()
	middle = vp.globe.World(middle)
	if vp.d.geometry.Weighted {
		reach = 2
	}
	vp.sight.Flood(vp.d.Mesh, []mesh.Vertex{vp.d.nearestTo(middle)}, frame.AsFirstMet, func(t mesh.Triangle) (isInView, isLarge bool) {
		c := vp.roughCap(t)
		if c.centre.Sub(middle).Length() > reach+1.001*float64(c.chord) {
			return false, false
		}
		isLarge = 2*float64(c.chord)*vp.globe.Scale >= vp.sight.Detail
		p, q, r := vp.sight.Corners(vp.d.Mesh.Corners(t))
		for _, corner := range [3]*frame.Site{p, q, r} {
			corner.Note(room(c.chord), isLarge)
		}
		return true, isLarge
	})
}

// nearestTo returns the site nearest a direction, which it leaves in the slot site.Query.
func (d *Diagram) nearestTo(direction Vec) mesh.Vertex {
	d.geometry.Set(site.Query, d.geometry.appendPoint(nil, direction))
	return d.Mesh.Nearest(d.metric, site.Query, mesh.Infinity)
}

func (vp *view) Hit(pixel draw.XY) (hit frame.Hit) {
	under, isInside := vp.globe.Point(pixel)
	// A view without a rim overflows far enough out.
	if !isInside || !check.Finite(under.X, under.Y, under.Z) {
		return hit
	}
	direction := vp.globe.World(under)
	v := vp.d.nearestTo(direction)
	hit = frame.Hit{Row: vp.d.geometry.AppendRow(nil, site.Query), Site: v, Under: under, Distance: vp.d.QueryDistance(v)}
	if v == mesh.Infinity {
		return hit
	}
	if vp.d.geometry.Weighted {
		// A new or moved site is as far from the origin as its neighbour, or it would hide the rest or be hidden.
		hit.Row = vp.d.geometry.appendPoint(nil, direction.Scale(vp.d.geometry.Rows[v].Dot(vp.d.geometry.Units[v])))
	}
	for _, other := range vp.d.Mesh.Neighbours(v, nil) {
		hit.Room = max(hit.Room, vp.d.geometry.Distance(v, other)*vp.globe.Scale)
	}
	return hit
}

func (vp *view) Ground(path *draw.Path) { vp.globe.Outline(path) }

func (vp *view) Rim(path *draw.Path) { vp.globe.Outline(path) }

func (vp *view) Geodesic(path *draw.Path, a, b frame.Point) { vp.globe.Join(path, a, b) }
