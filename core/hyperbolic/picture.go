package hyperbolic

import (
	"cmp"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// picture is one frame being drawn.
type picture struct {
	*viewpoint
	canvas *draw.Canvas
	// middle is the site whose cell holds the middle of the view.
	middle  mesh.Vertex
	ring    []mesh.Edge
	corners []draw.Point
}

func (d *Diagram) newPicture(o draw.Options) (*picture, error) {
	vp, err := d.look(o)
	if err != nil {
		return nil, err
	}
	d.drawing.reset(d.Roster.Slots(), d.Mesh.Slots())
	return &picture{viewpoint: vp, canvas: draw.NewCanvas(vp.options)}, nil
}

// SVG draws the diagram.
func (d *Diagram) SVG(o draw.Options) (string, error) {
	p, err := d.newPicture(o)
	if err != nil {
		return "", err
	}
	p.lens.Whole(p.canvas.Path(draw.Ground))
	p.lens.Whole(p.canvas.Path(draw.Rim))
	var triangles []mesh.Triangle
	triangles, p.middle = p.explore()
	p.drawEdges(triangles)
	p.drawTriangles(triangles)
	if p.options.Has("cells") {
		p.drawCells()
	}
	if p.options.Has("tree") {
		p.drawTree()
	}
	p.drawSites()
	return p.canvas.SVG("A diagram in the hyperbolic plane"), nil
}

func (p *picture) drawEdges(triangles []mesh.Triangle) {
	delaunay, voronoi, dropped := p.options.Has("edges"), p.options.Has("voronoi"), p.options.Has("dropped")
	for _, t := range triangles {
		for e := t.Edge(); e < t.Edge()+3; e++ {
			twin := p.Mesh.Twin(e)
			if !p.marks.isFinite(e) || (twin < e && p.face(twin.Triangle()).drawn) {
				continue
			}
			a, b := p.site(p.Mesh.Origin(e)).point, p.site(p.Mesh.Target(e)).point
			if !p.marks.hasEdge(e) {
				if dropped {
					p.lens.Join(p.canvas.Path(draw.Dropped), a, b)
				}
				continue
			}
			if delaunay {
				p.lens.Join(p.canvas.Path(draw.Edge), a, b)
			}
			if voronoi {
				p.lens.Join(p.canvas.Path(draw.VoronoiEdge), p.leftEnd(twin), p.leftEnd(e))
			}
		}
	}
}

func (p *picture) drawTriangles(triangles []mesh.Triangle) {
	faces, circles := p.options.Has("triangles"), p.options.Has("circles")
	for _, t := range triangles {
		if faces && p.marks.hasTriangle(t) {
			u, v, w := p.Mesh.Corners(t)
			a, b, c, path := p.site(u).point, p.site(v).point, p.site(w).point, p.canvas.Path(draw.Triangle)
			p.lens.Join(path, a, b)
			p.lens.Geodesic(path, b, c)
			p.lens.Geodesic(path, c, a)
			path.Close()
		}
		if circles && p.marks.hasTriangle(t) {
			p.drawCircle(p.canvas.Path(draw.Circle), t)
		}
	}
}

func (p *picture) drawCircle(path *draw.Path, t mesh.Triangle) {
	a, b, c := p.Mesh.Corners(t)
	p.lens.Circle(path, p.leftEnd(t.Edge()), p.geometry.measure.Shape(a, b, c, predicates.Coarse).Radius())
}

func (p *picture) drawCells() {
	var cells []mesh.Vertex
	for _, s := range p.drawing.sites {
		if s.roomy {
			cells = append(cells, s.vertex)
		}
	}
	colour := p.Colour(cells, draw.Colours, p.marks.hasEdge)
	for _, v := range cells {
		p.drawCell(p.canvas.Path(draw.Cell+draw.Ink(colour(v))), v)
	}
}

func (p *picture) drawCell(path *draw.Path, v mesh.Vertex) {
	p.ring, p.corners = p.sides(v, p.ring[:0]), p.corners[:0]
	// A far cluster of neighbours leaves the cell all of the plane that can be seen.
	whole := v == p.middle
	for _, e := range p.ring {
		p.corners = append(p.corners, p.leftEnd(p.Mesh.Twin(e)), p.leftEnd(e))
		last := p.corners[len(p.corners)-1]
		whole = whole && last.W < 1e-4 && last.Klein().Sub(p.corners[0].Klein()).Length() < 1e-4
	}
	if whole {
		p.lens.Whole(path)
		return
	}
	path.Move(p.lens.Pixel(p.corners[0]))
	for i, e := range p.ring {
		p.lens.Geodesic(path, p.corners[2*i], p.corners[2*i+1])
		if !p.marks.hasTriangle(e.Triangle()) {
			p.lens.Rim(path, p.corners[2*i+1], p.corners[(2*i+2)%len(p.corners)])
		}
	}
	path.Close()
}

func (p *picture) drawTree() {
	cache := &p.drawing
	if cache.treeVersion != p.Version {
		cache.tree, cache.treeVersion = cache.tree[:0], p.Version
		for _, id := range p.Roster.SpanningTree(p.geometry, p.edges).Edges {
			v, _ := p.Roster.Slot(id)
			cache.tree = append(cache.tree, v)
		}
	}
	roomy := func(v mesh.Vertex) bool { return cache.siteAt[v] != 0 && p.site(v).roomy }
	for i := 0; i < len(cache.tree); i += 2 {
		if a, b := cache.tree[i], cache.tree[i+1]; roomy(a) && roomy(b) {
			p.lens.Join(p.canvas.Path(draw.TreeEdge), p.site(a).point, p.site(b).point)
		}
	}
}

func (p *picture) drawSites() {
	dots, labels := p.options.Has("sites"), p.options.Has("labels")
	var named []*seenSite
	for i := range p.drawing.sites {
		s := &p.drawing.sites[i]
		if dots && s.shown {
			p.canvas.Site(s.pixel, s.room)
		}
		if labels && s.roomy && p.Label(p.Roster.ID(s.vertex)) != "" {
			named = append(named, s)
		}
	}
	// Files tend to name their most important sites first, so those get the room.
	slices.SortFunc(named, func(a, b *seenSite) int { return cmp.Compare(p.Roster.ID(a.vertex), p.Roster.ID(b.vertex)) })
	for _, s := range named {
		p.canvas.Label(s.pixel, p.Label(p.Roster.ID(s.vertex)))
	}
}

// Pick says what is under a pixel of the picture that the options describe.
func (d *Diagram) Pick(o draw.Options, pixel draw.XY) (draw.Pick, error) {
	p, err := d.newPicture(o)
	if err != nil {
		return draw.Pick{}, err
	}
	pick := draw.Pick{Site: site.None}
	under, inside := p.lens.Point(pixel)
	if !inside {
		return pick, nil
	}
	d.geometry.Set(site.Query, p.row(draw.Point{W: 1}))
	p.middle = d.Mesh.Nearest(d.geometry, site.Query, mesh.Infinity)
	if point := p.row(under); d.SetQuery(point) == nil {
		pick.Point = point
	}
	if pick.Point == nil || d.Len() == 0 {
		return pick, nil
	}
	v := d.Mesh.Nearest(d.geometry, site.Query, mesh.Infinity)
	pick.Site, pick.Row, pick.Distance = d.Roster.ID(v), d.geometry.AppendRow(nil, v), d.QueryDistance(v)
	pick.Label, pick.Pixel = d.Label(pick.Site), p.site(v).pixel
	p.drawCell(p.canvas.Path(draw.FocusCell), v)
	if d.Len() < 4 {
		pick.Room = p.options.Width
	}
	for _, e := range p.ring {
		pick.Room = max(pick.Room, p.site(d.Mesh.Target(e)).pixel.Sub(pick.Pixel).Length())
	}
	if p.canvas.Shows(pick.Pixel) {
		p.canvas.Path(draw.FocusSite).Dot(pick.Pixel)
	}
	// In a triangle, show its empty circle; elsewhere, the largest one about the pointer.
	path := p.canvas.Path(draw.FocusCircle)
	if s := d.simplexAt(v); len(s) == 3 {
		h := d.geometry.measure
		centre := p.motion.Apply(onHemisphere(h.Centre(site.Anchor, s[0], s[1], s[2], predicates.Fine)))
		p.lens.Circle(path, centre, h.Shape(s[0], s[1], s[2], predicates.Fine).Radius())
	} else {
		p.lens.Circle(path, under, pick.Distance/d.geometry.lengthUnit)
	}
	pick.Overlay = p.canvas.SVG("")
	return pick, nil
}
