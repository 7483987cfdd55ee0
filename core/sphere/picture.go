package sphere

import (
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/framing"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/surface"
)

// drawingCache keeps between frames what would cost as much as the whole diagram to make.
type drawingCache struct {
	cameras framing.Cache
	size    hullSize
	faces   []face
	// seenAt holds one more than an index into seen, or 0.
	seenAt []int32
	seen   []seenSite
	frame  int32
}

// face is a triangle's cap.
type face struct {
	centre Vec
	// chord reaches from the centre to the corners.
	chord float32
	// It was measured at version − 1, and last met in frame met and drawn in frame drawn.
	version, met, drawn int32
}

type seenSite struct {
	vertex mesh.Vertex
	// roomy is set if a triangle at the site is large enough to draw.
	roomy bool
	// room is the chord of the smallest cap at the site.
	room float32
}

// picture is one frame being drawn.
type picture struct {
	*Diagram
	*draw.Canvas
	globe   *draw.Globe
	corners []Vec
}

func (d *Diagram) newPicture(o draw.Options) (*picture, error) {
	o, globe, err := d.look(o)
	if err != nil {
		return nil, err
	}
	c := &d.drawing
	for _, s := range c.seen {
		c.seenAt[s.vertex] = 0
	}
	c.frame++
	c.seen, c.seenAt, c.faces = c.seen[:0], surface.Extend(c.seenAt, d.Roster.Slots()), surface.Extend(c.faces, d.Mesh.Slots())
	return &picture{Diagram: d, Canvas: draw.NewCanvas(o), globe: globe}, nil
}

func (p *picture) face(t mesh.Triangle) *face {
	f := &p.drawing.faces[t]
	if f.version != int32(p.Version+1) {
		a, b, c := p.Mesh.Corners(t)
		f.centre, _ = p.geometry.Cap(a, b, c)
		f.version, f.chord = int32(p.Version+1), float32(f.centre.Sub(p.geometry.Units[a]).Length())
	}
	return f
}

func (p *picture) see(v mesh.Vertex) Vec { return p.globe.See(p.geometry.Units[v]) }

func (p *picture) note(v mesh.Vertex, room float32, roomy bool) {
	c := &p.drawing
	if c.seenAt[v] == 0 {
		c.seen = append(c.seen, seenSite{vertex: v, room: room})
		c.seenAt[v] = int32(len(c.seen))
	}
	s := &c.seen[c.seenAt[v]-1]
	if s.roomy = s.roomy || roomy; room < s.room {
		s.room = room
	}
}

// explore returns the triangles worth drawing. Those whose caps meet the window
// are connected, so a flood from the middle finds all that shows. Power cells
// need not be near their sites, so of those it takes all.
func (p *picture) explore() (drawn []mesh.Triangle) {
	middle, reach := p.globe.Window()
	if middle = p.globe.World(middle); p.geometry.Weighted {
		reach = 2
	}
	if p.Mesh.Slots() == 0 {
		for v := range p.Mesh.Vertices {
			p.note(v, 2, true)
		}
		return nil
	}
	frame, front := p.drawing.frame, []mesh.Triangle{}
	visit := func(t mesh.Triangle) {
		if f := &p.drawing.faces[t]; f.met != frame {
			f.met, front = frame, append(front, t)
		}
	}
	for e := range p.Mesh.Around(p.nearestTo(middle)) {
		visit(e.Triangle())
	}
	for len(front) > 0 {
		t := front[len(front)-1]
		front = front[:len(front)-1]
		f := p.face(t)
		if f.centre.Sub(middle).Length() > reach+1.001*float64(f.chord) {
			continue
		}
		large := 2*float64(f.chord)*p.globe.Scale >= p.Detail
		if large {
			f.drawn, drawn = frame, append(drawn, t)
		}
		for e := t.Edge(); e < t.Edge()+3; e++ {
			p.note(p.Mesh.Origin(e), f.chord, large)
			visit(p.Mesh.Twin(e).Triangle())
		}
	}
	return drawn
}

// nearestTo returns the site nearest a direction, which it leaves in the slot site.Query.
func (d *Diagram) nearestTo(direction Vec) mesh.Vertex {
	d.geometry.Set(site.Query, d.geometry.appendPoint(nil, direction))
	return d.Mesh.Nearest(d.metric, site.Query, mesh.Infinity)
}

// SVG draws the diagram.
func (d *Diagram) SVG(o draw.Options) (string, error) {
	p, err := d.newPicture(o)
	if err != nil {
		return "", err
	}
	p.globe.Outline(p.Path(draw.Ground))
	if stride, sketches := p.Sketches(d.Len()); sketches {
		p.globe.Outline(p.Path(draw.Rim))
		p.drawGeography()
		for v := site.First; int(v) < d.Roster.Slots(); v += mesh.Vertex(stride) {
			if at := p.see(v); d.Roster.ID(v) != site.None && p.globe.Shows(at) {
				p.Speck(p.globe.Pixel(at))
			}
		}
	} else if triangles := p.explore(); p.View == "hull" {
		p.drawHull(triangles)
	} else {
		p.globe.Outline(p.Path(draw.Rim))
		p.drawEdges(triangles)
		p.drawTriangles(triangles)
		p.drawCells()
		p.drawGeography()
		p.drawSites()
	}
	return p.Finish("A diagram on the sphere")
}

func (p *picture) drawEdges(triangles []mesh.Triangle) {
	delaunay, voronoi, dropped := p.Has("edges"), p.Has("voronoi"), p.Has("dropped")
	if a, b := p.Mesh.Pair(); p.Mesh.Len() == 2 {
		if delaunay {
			p.globe.Join(p.Path(draw.Edge), p.see(a), p.see(b))
		}
		if voronoi {
			p.globe.Circle(p.Path(draw.VoronoiEdge), p.globe.See(p.geometry.Bisector(a, b)), math.Pi/2)
		}
	}
	for _, t := range triangles {
		for e := t.Edge(); e < t.Edge()+3; e++ {
			twin := p.Mesh.Twin(e)
			if twin < e && p.drawing.faces[twin.Triangle()].drawn == p.drawing.frame {
				continue
			}
			a, b := p.Mesh.Origin(e), p.Mesh.Origin(twin)
			if voronoi {
				p.drawBisector(a, b, p.face(twin.Triangle()).centre, p.face(t).centre)
			}
			if !delaunay && !dropped {
				continue
			}
			if kept := p.isSmall(t) || p.isSmall(twin.Triangle()); kept && delaunay {
				p.globe.Join(p.Path(draw.Edge), p.see(a), p.see(b))
			} else if !kept && dropped {
				p.globe.Join(p.Path(draw.Dropped), p.see(a), p.see(b))
			}
		}
	}
	if p.Has("tree") {
		roomy := func(v mesh.Vertex) bool {
			return p.drawing.seenAt[v] != 0 && p.drawing.seen[p.drawing.seenAt[v]-1].roomy
		}
		for pair := range slices.Chunk(p.Tree(p.geometry, p.edges), 2) {
			if roomy(pair[0]) && roomy(pair[1]) {
				p.globe.Join(p.Path(draw.TreeEdge), p.see(pair[0]), p.see(pair[1]))
			}
		}
	}
}

// drawBisector draws the Voronoi edge that has a on its left and b on its right.
func (p *picture) drawBisector(a, b mesh.Vertex, from, to Vec) {
	if from.Dot(to) < 0 {
		middle := draw.Midway(from, to, p.geometry.Bisector(a, b))
		p.globe.Join(p.Path(draw.VoronoiEdge), p.globe.See(from), p.globe.See(middle))
		from = middle
	}
	p.globe.Join(p.Path(draw.VoronoiEdge), p.globe.See(from), p.globe.See(to))
}

func (p *picture) drawTriangles(triangles []mesh.Triangle) {
	faces, circles := p.Has("triangles"), p.Has("circles")
	for _, t := range triangles {
		if (!faces && !circles) || !p.isSmall(t) {
			continue
		}
		u, v, w := p.Mesh.Corners(t)
		if a, b, c := p.see(u), p.see(v), p.see(w); faces {
			p.globe.Fill(p.Path(draw.Triangle), []Vec{a, b, c}, func() []Vec { return []Vec{a.Cross(b.Sub(a)), b.Cross(c.Sub(b)), c.Cross(a.Sub(c))} })
		}
		if circles {
			p.drawCap(p.Path(draw.Circle), u, v, w)
		}
	}
}

func (p *picture) drawCap(path *draw.Path, a, b, c mesh.Vertex) {
	centre, radius := p.geometry.Cap(a, b, c)
	p.globe.Circle(path, p.globe.See(centre), radius)
}

func (p *picture) drawCells() {
	if !p.Has("cells") {
		return
	}
	var cells []mesh.Vertex
	for _, s := range p.drawing.seen {
		if s.roomy {
			cells = append(cells, s.vertex)
		}
	}
	colour := p.Colour(cells, draw.Colours, func(mesh.Edge) bool { return true })
	for i, v := range cells {
		if p.Mesh.Len() > 2 {
			i = colour(v)
		}
		p.drawCell(p.Path(draw.Cell+draw.Ink(i)), v)
	}
}

func (p *picture) drawCell(path *draw.Path, v mesh.Vertex) {
	p.corners = p.corners[:0]
	for e := range p.Mesh.Around(v) {
		p.corners = append(p.corners, p.globe.See(p.face(e.Triangle()).centre))
	}
	p.globe.Fill(path, p.corners, func() (normals []Vec) {
		for _, other := range p.Mesh.Neighbours(v, nil) {
			normals = append(normals, p.globe.See(p.geometry.Bisector(v, other)))
		}
		return normals
	})
}

// coastScale is the number of pixels to a radian past which coarse coastlines would mislead.
const coastScale = 12_000

func (p *picture) drawGeography() {
	if p.Has("graticule") {
		p.globe.Graticule(p.Path(draw.Graticule))
	}
	if !p.Has("coast") || p.globe.Scale > coastScale {
		return
	}
	// Points closer together than the picture can show are passed over.
	least := math.Pow(min(p.Detail/2, 7)/p.globe.Scale, 2)
	for from, i := 0, 1; i < len(p.coast); i++ {
		switch step := p.coast[i].Sub(p.coast[from]); {
		case math.IsNaN(step.Dot(step)):
			from = i
		case step.Dot(step) > least:
			p.globe.Join(p.Path(draw.Coast), p.globe.See(p.coast[from]), p.globe.See(p.coast[i]))
			from = i
		}
	}
}

func (p *picture) drawSites() {
	dots, labels := p.Has("sites"), p.Has("labels")
	for _, s := range p.drawing.seen {
		at := p.see(s.vertex)
		if !p.globe.Shows(at) {
			continue
		}
		if dots {
			p.Site(p.globe.Pixel(at), 1.7*float64(s.room)*p.globe.Scale)
		}
		if id := p.Roster.ID(s.vertex); labels && s.roomy {
			p.Name(p.globe.Pixel(at), id, p.Label(id))
		}
	}
	for _, v := range p.hull.hidden {
		if dots && p.globe.Shows(p.see(v)) {
			p.Faint(p.globe.Pixel(p.see(v)))
		}
	}
}

// hullSize is the greatest coordinate of a row, and the greatest length in units of that, at version − 1.
type hullSize struct {
	version          int
	longest, stretch float64
}

func (d *Diagram) hullSize() *hullSize {
	f := &d.drawing.size
	if f.version == d.Version+1 {
		return f
	}
	*f = hullSize{version: d.Version + 1}
	for _, v := range d.Roster.Sites {
		p := d.geometry.Rows[v]
		f.longest = max(f.longest, math.Abs(p.X), math.Abs(p.Y), math.Abs(p.Z))
	}
	for _, v := range d.Roster.Sites {
		p := d.geometry.Rows[v]
		f.stretch = max(f.stretch, Vec{X: p.X / f.longest, Y: p.Y / f.longest, Z: p.Z / f.longest}.Length())
	}
	return f
}

// place returns where a site is drawn: in the hull view, at its own distance from the origin.
func (p *picture) place(v mesh.Vertex) Vec {
	if p.View != "hull" || !p.geometry.Weighted {
		return p.see(v)
	}
	f, row := p.hullSize(), p.geometry.Rows[v]
	return p.globe.See(Vec{X: row.X / f.longest, Y: row.Y / f.longest, Z: row.Z / f.longest}.Scale(1 / f.stretch))
}

// drawHull draws the triangles as the flat faces they are, with the hidden sites showing through.
func (p *picture) drawHull(triangles []mesh.Triangle) {
	p.globe.Outline(p.Path(draw.Graticule))
	var byShade [draw.Shades + 1][]mesh.Triangle
	for _, t := range triangles {
		if normal := p.globe.See(p.face(t).centre); normal.Z > 0 {
			byShade[draw.Shade(normal)] = append(byShade[draw.Shade(normal)], t)
		}
	}
	pixel := func(v mesh.Vertex) draw.XY { return p.globe.Pixel(p.place(v)) }
	for shade, faces := range byShade {
		for _, t := range faces {
			a, b, c := p.Mesh.Corners(t)
			p.Facet(0, shade, true, pixel(a), pixel(b), pixel(c))
		}
	}
	for _, s := range p.drawing.seen {
		faces := p.Mesh.Slots() == 0
		for e := range p.Mesh.Around(s.vertex) {
			faces = faces || p.globe.See(p.face(e.Triangle()).centre).Z > 0
		}
		if faces && p.Has("sites") {
			p.Site(pixel(s.vertex), 1.7*float64(s.room)*p.globe.Scale)
		}
		if id := p.Roster.ID(s.vertex); faces && p.Has("labels") {
			p.Name(pixel(s.vertex), id, p.Label(id))
		}
	}
	for _, v := range p.hull.hidden {
		if p.Has("sites") {
			p.Faint(pixel(v))
		}
	}
}
