package planes

import (
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/framing"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/core/site"
)

// Repertoire lists the views and layers of the diagram.
func (d *Diagram) Repertoire() draw.Repertoire {
	return draw.Repertoire{
		Views:         []string{"solid", "overlay"},
		Layers:        []string{"tetrahedra", "edges", "voronoi", "tree", "sites", "labels"},
		DefaultLayers: []string{"tetrahedra", "edges", "voronoi", "sites"},
	}
}

// scene is what every picture of one version needs.
type scene struct {
	tetrahedra []mesh.Vertex
	centres    []draw.Vec
	triangles  *site.Faces
}

// mostDrawn is the most tetrahedra in a picture. Past it a picture shows only the sites.
const mostDrawn = 1_000_000

func (d *Diagram) scene() *scene {
	k := d.current()
	if k.scene != nil {
		return k.scene
	}
	s := &scene{tetrahedra: d.overlay().next(nil, 4*mostDrawn+1)}
	if len(s.tetrahedra) > 4*mostDrawn {
		s.tetrahedra = nil
	}
	for t := range slices.Chunk(s.tetrahedra, 4) {
		centre, _ := d.sites.Circumsphere(tetrahedron(t))
		s.centres = append(s.centres, centre)
	}
	s.triangles = site.NewFaces(s.tetrahedra, 4)
	k.scene = s
	return s
}

// picture is one frame being drawn.
type picture struct {
	*Diagram
	*draw.Canvas
	lens *draw.Solid
	// signs says which half of each plane the overlay shows: ±1, or 0 for parallel planes.
	signs [2]float64
}

func (d *Diagram) newPicture(o draw.Options) (*picture, error) {
	o, err := d.Repertoire().Resolve(o)
	if err != nil {
		return nil, err
	}
	if o.Wedge < 0 || o.Wedge > 3 || o.Plane < 0 || o.Plane > 1 || !(o.Explode >= 0 && o.Explode < 1) {
		return nil, fault.New(fault.Limit, "give a plane of 0 or 1, a wedge from 0 to 3, and an explode from 0 to below 1.")
	}
	if o.Camera == nil {
		o.Camera = &draw.Camera{Zoom: 1}
	}
	p := &picture{Diagram: d, Canvas: draw.NewCanvas(o)}
	if d.sites.Gap == 0 {
		p.signs = [2]float64{float64(1 - o.Wedge&1*2), float64(1 - o.Wedge&2)}
	}
	// The camera's centre is that of a ball round the sites, and then its radius.
	if len(o.Camera.Centre) != 4 || o.Camera.Extent == 0 {
		o.Camera.Centre, o.Camera.Extent = p.frame(), 1
	}
	if p.lens = draw.NewSolid(o, vector(o.Camera.Centre), o.Camera.Centre[3]); o.View == "overlay" {
		p.lens = draw.NewFlat(o, vector(o.Camera.Centre), o.Camera.Centre[3])
	}
	return p, nil
}

// place returns where a site is in the space of the view.
func (p *picture) place(v mesh.Vertex) draw.Vec {
	switch q := p.sites.Points[v]; {
	case p.View == "solid":
		return p.sites.Place(v)
	case p.sites.Gap == 0:
		return draw.Vec{X: q.X, Y: math.Abs(q.Y)}
	default:
		return draw.Vec{X: q.X, Y: q.Y}
	}
}

func (p *picture) pixel(v mesh.Vertex) draw.XY { return p.lens.Pixel(p.place(v)) }

// shows reports whether a site belongs in the view.
func (p *picture) shows(v mesh.Vertex) bool {
	return p.View == "solid" || p.signs[p.sites.Of[v]]*p.sites.Points[v].Y >= 0
}

func (p *picture) frame() []float64 {
	low, high := draw.Vec{X: math.Inf(1), Y: math.Inf(1), Z: math.Inf(1)}, draw.Vec{X: math.Inf(-1), Y: math.Inf(-1), Z: math.Inf(-1)}
	for _, v := range p.Roster.Sites {
		q := p.place(v).Scale(0.5)
		low = draw.Vec{X: min(low.X, q.X), Y: min(low.Y, q.Y), Z: min(low.Z, q.Z)}
		high = draw.Vec{X: max(high.X, q.X), Y: max(high.Y, q.Y), Z: max(high.Z, q.Z)}
	}
	const usualRadius = 2
	isLone := low == high
	if p.Len() == 0 || (isLone && low.Length() < 0.45*usualRadius) {
		return []float64{0, 0, 0, usualRadius}
	}
	if isLone {
		return []float64{2 * low.X, 2 * low.Y, 2 * low.Z, usualRadius}
	}
	// The extension lies below the axis, which is shown unless that would make the sites a speck.
	if p.View == "overlay" && p.sites.Gap == 0 && max(high.X-low.X, high.Y-low.Y) > 2*framing.SpeckShare*high.Y {
		low.Y = -high.Y / 2
	}
	centre, radius := low.Add(high), 0.0
	for _, v := range p.Roster.Sites {
		step := p.place(v).Sub(centre)
		radius = max(radius, math.Hypot(math.Hypot(step.X, step.Y), step.Z))
	}
	if p.View == "overlay" {
		radius = 1.12 * max(high.X-low.X, high.Y-low.Y)
	}
	return []float64{centre.X, centre.Y, centre.Z, min(max(radius, 0x1p-1000), math.MaxFloat64)}
}

// SVG draws the diagram.
func (d *Diagram) SVG(o draw.Options) (string, error) {
	p, err := d.newPicture(o)
	if err != nil {
		return "", err
	}
	p.Path(draw.Ground).Box()
	if p.View == "solid" {
		p.drawSolid()
	} else {
		p.drawOverlay()
	}
	if p.Has("tree") {
		lists, err := d.simplices(2)
		if err != nil {
			return "", err
		}
		p.drawSegments(p.Path(draw.TreeEdge), d.tree.Get(d.Version, d.Roster, d.sites, site.Pairs(lists[2])))
	}
	room := 0.5 * min(p.Width, p.Height) * p.Camera.Zoom / math.Sqrt(float64(d.Len()))
	dots, labels := p.Has("sites"), p.Has("labels")
	for id, v := range d.Roster.Sites {
		if dots && p.shows(v) {
			p.TintedSite(p.pixel(v), room, int(d.sites.Of[v]))
		}
		if labels && p.shows(v) {
			p.Name(p.pixel(v), id, d.Label(id))
		}
	}
	var focus []mesh.Vertex
	for _, id := range o.Focus {
		if v, err := d.Roster.Slot(id); err == nil {
			focus = append(focus, v)
		}
	}
	p.drawFocus(focus)
	return p.Finish("A triangulation between two planes")
}

func (p *picture) drawSegments(path *draw.Path, ends []mesh.Vertex) {
	for a, b := range site.Pairs(ends) {
		if p.shows(a) && p.shows(b) {
			path.Move(p.pixel(a))
			path.Segment(p.pixel(b))
		}
	}
}

// drawFocus lights up a simplex.
func (p *picture) drawFocus(corners []mesh.Vertex) {
	for i, a := range corners[:min(len(corners), 4)] {
		if p.Shows(p.pixel(a)) {
			p.Path(draw.FocusSite).Dot(p.pixel(a))
		}
		for j, b := range corners[:i] {
			p.Path(draw.FocusCircle).Move(p.pixel(a))
			p.Path(draw.FocusCircle).Segment(p.pixel(b))
			for _, c := range corners[:j] {
				s, t, u := p.pixel(a), p.pixel(b), p.pixel(c)
				if t.Sub(s).Cross(u.Sub(s)) < 0 {
					t, u = u, t
				}
				p.Path(draw.FocusCell).Polygon(s, t, u)
			}
		}
	}
}

func (p *picture) drawSolid() {
	s := p.scene()
	if p.current().flat && (p.Has("edges") || p.Has("tetrahedra")) {
		p.drawSegments(p.Path(draw.Edge), p.flatComplex().edges)
	}
	if !p.Has("tetrahedra") {
		if p.Has("edges") {
			p.drawSegments(p.Path(draw.Edge), site.NewFaces(s.triangles.Slots, 3).Slots)
		}
		return
	}
	// Whole, or with parts too many to tell apart, only the hull shows.
	if p.Explode == 0 || (!p.Complete && float64(len(s.centres))*p.Detail*p.Detail > 60_000) {
		for i, owners := range s.triangles.Owners {
			if t := tetrahedron(s.tetrahedra[4*owners[0]:]); owners[0] == owners[1] {
				p.drawFace(t, slices.Index(t[:], site.Opposite(t[:], s.triangles.Face(i))), 0)
			}
		}
		return
	}
	// Delaunay tetrahedra hide each other in the order of the depths of their spheres' centres.
	depths := make([]float64, len(s.centres))
	for i, centre := range s.centres {
		depths[i] = p.lens.Depth(centre)
	}
	for _, i := range order.Ascending(depths) {
		for k := range 4 {
			p.drawFace(tetrahedron(s.tetrahedra[4*i:]), k, p.Explode)
		}
	}
}

// drawFace draws a side of a tetrahedron that has shrunk by a share, if it faces the eye.
func (p *picture) drawFace(t tetrahedron, k int, shrunk float64) {
	var middle draw.Vec
	for _, v := range t {
		middle = middle.Add(p.place(v).Scale(shrunk / 4))
	}
	u, v, w := t.face(k)
	a, b, c := p.place(u), p.place(v), p.place(w)
	if normal := p.lens.See(b.Sub(a).Unit().Cross(c.Sub(a).Unit())); normal.Z > 0 {
		pixel := func(q draw.Vec) draw.XY { return p.lens.Pixel(q.Scale(1 - shrunk).Add(middle)) }
		p.Facet(3-p.sites.kind(t[:]), draw.Shade(normal.Unit()), shrunk == 0, pixel(a), pixel(b), pixel(c))
	}
}

// inWedge reports whether a simplex has a site in each of the wedge's two half-planes.
func (p *picture) inWedge(corners []mesh.Vertex) bool {
	var has [2]bool
	for _, v := range corners {
		has[p.sites.Of[v]] = has[p.sites.Of[v]] || (p.shows(v) && !p.sites.OnLine(v))
	}
	return has[0] && has[1]
}

// spot returns where the overlay shows the sphere with a centre that passes through a site. For crossing planes
// that is the hyperbolic centre of its two circles or, if they meet the common line, below it by half their chord.
func (p *picture) spot(centre draw.Vec, v mesh.Vertex) draw.XY {
	if p.sites.Gap == 0 {
		q := p.sites.Place(v)
		power := q.Y*(2*centre.Y-q.Y) + q.Z*(2*centre.Z-q.Z) - (centre.X-q.X)*(centre.X-q.X)
		centre.Y = math.Copysign(math.Sqrt(math.Abs(power)), power)
	}
	return p.lens.Pixel(centre)
}

// drawOverlay draws each triangle between the planes as what it is in the overlay: a piece of one plane's Voronoi edge.
func (p *picture) drawOverlay() {
	s := p.scene()
	if p.sites.Gap == 0 {
		y := p.lens.Pixel(draw.Vec{}).Y
		p.Path(draw.Rim).Move(draw.XY{Y: y})
		p.Path(draw.Rim).Segment(draw.XY{X: p.Width, Y: y})
	}
	if p.current().flat && p.Has("voronoi") {
		p.drawOwnDiagram(0)
		p.drawOwnDiagram(1)
	}
	for i := 0; i < len(s.triangles.Owners) && p.Has("voronoi"); i++ {
		corners, owners := s.triangles.Face(i), s.triangles.Owners[i]
		a, b, c, _ := p.sites.mixed(corners[0], corners[1], corners[2])
		if !p.inWedge(corners) {
			continue
		}
		from, to := s.centres[owners[0]], s.centres[owners[1]]
		if owners[0] == owners[1] {
			inner := site.Opposite(s.tetrahedra[4*owners[0]:], corners)
			origin := p.sites.Place(a)
			out := p.sites.Place(b).Sub(origin).Unit().Cross(p.sites.Place(c).Sub(origin).Unit()).Unit()
			to = from.Add(out.Scale(-p.farAway() * float64(p.sites.Orient(a, b, c, inner))))
		}
		p.drawVoronoiEdge(int(1-p.sites.Of[c]), a, from, to)
	}
	for i := 0; i < len(s.centres) && len(s.centres) < 3000*int(p.Camera.Zoom*p.Camera.Zoom+1) && p.Has("tetrahedra"); i++ {
		if t := s.tetrahedra[4*i:][:4]; p.inWedge(t) {
			if at := p.spot(s.centres[i], t[0]); p.Shows(at) {
				p.Path(draw.Knot + draw.Ink(3-p.sites.kind(t))).Dot(at)
			}
		}
	}
}

// farAway is a distance that stands for infinity.
func (p *picture) farAway() float64 { return 1e6 * p.Camera.Centre[3] }

// drawVoronoiEdge draws the spheres through a site whose centres run from one point to another, which may be far away.
func (p *picture) drawVoronoiEdge(plane int, v mesh.Vertex, from, to draw.Vec) {
	curve := draw.Curve{Circular: p.sites.Gap != 0, At: func(t float64) draw.XY {
		// The parameter crowds at the start, for the sake of rays.
		t *= t * t
		return p.spot(from.Scale(1-t).Add(to.Scale(t)), v)
	}}
	path := p.Path(draw.PlaneEdge + draw.Ink(plane))
	if start, end := curve.At(0), curve.At(1); end.Sub(start).Length() >= p.Detail/2 {
		path.Move(start)
		path.Trace(curve, 0, 1, end)
	}
}
