package hyperbolic

import (
	"math"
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
	sweeping, part := o.Sweep != nil, p.options.Part
	p.lens.Whole(p.canvas.Path(draw.Rim))
	for circle := range slices.Chunk(o.Within, 3) {
		p.lens.Outline(p.canvas.Path(draw.Clip), draw.XY{X: circle[0], Y: circle[1]}, circle[2])
	}
	var triangles []mesh.Triangle
	stride, sketches := p.canvas.Sketches(d.Len())
	switch {
	case sketches:
		for v := site.First; int(v) < d.Roster.Slots(); v += mesh.Vertex(stride) {
			if d.Roster.ID(v) != site.None {
				p.canvas.Speck(p.lens.Pixel(p.see(v)))
			}
		}
	case sweeping && part == "moving" && p.options.View == "polar":
		// Only the dots are wanted, and here they do not depend on their neighbours.
		for _, v := range d.Roster.Sites {
			s := p.site(v)
			s.shown, s.roomy = true, true
		}
	default:
		triangles, p.middle = p.explore()
	}
	if !sweeping || part != "moving" {
		p.lens.Whole(p.canvas.Path(draw.Ground))
		p.drawEdges(triangles)
		p.drawTriangles(triangles)
		if p.options.Has("cells") {
			p.drawCells()
		}
		if p.options.Has("tree") && !sketches {
			p.drawTree()
		}
		if p.options.Has("axes") {
			p.drawAxes()
		}
		p.drawHighlights()
	}
	if sweeping && part != "still" {
		if err := p.drawSweep(*o.Sweep); err != nil {
			return "", err
		}
	}
	if !sweeping || part != "still" {
		p.drawSites()
	}
	return p.canvas.Finish("A diagram in the hyperbolic plane")
}

func (p *picture) drawEdges(triangles []mesh.Triangle) {
	delaunay, voronoi, dropped := p.options.Has("edges") && p.options.Sweep == nil, p.options.Has("voronoi"), p.options.Has("dropped")
	euclidean := p.options.Has("euclidean")
	for _, t := range triangles {
		for e := t.Edge(); e < t.Edge()+3; e++ {
			twin := p.Mesh.Twin(e)
			if !p.marks.isFinite(e) || (twin < e && p.face(twin.Triangle()).drawn) {
				continue
			}
			a, b := p.site(p.Mesh.Origin(e)).point, p.site(p.Mesh.Target(e)).point
			if euclidean {
				p.canvas.Path(draw.Euclidean).Move(p.lens.Pixel(a))
				p.canvas.Path(draw.Euclidean).Segment(p.lens.Pixel(b))
			}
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
	faces, circles := p.options.Has("triangles") && p.options.Sweep == nil, p.options.Has("circles")
	for _, t := range triangles {
		if faces && p.marks.hasTriangle(t) {
			u, v, w := p.Mesh.Corners(t)
			p.drawTriangle(p.canvas.Path(draw.Triangle), u, v, w)
		}
		if circles && p.marks.hasTriangle(t) {
			p.drawCircle(p.canvas.Path(draw.Circle), t)
		}
	}
}

func (p *picture) drawTriangle(path *draw.Path, u, v, w mesh.Vertex) {
	a, b, c := p.site(u).point, p.site(v).point, p.site(w).point
	p.lens.Join(path, a, b)
	p.lens.Geodesic(path, b, c)
	p.lens.Geodesic(path, c, a)
	path.Close()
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
	// A patch must match the picture under it, so there no cell minds its neighbours.
	colour := p.Colour(cells, draw.Colours, func(e mesh.Edge) bool { return p.options.Within == nil && p.marks.hasEdge(e) })
	for _, v := range cells {
		p.drawCell(p.canvas.Path(draw.Cell+draw.Ink(colour(v))), v)
	}
}

func (p *picture) drawCell(path *draw.Path, v mesh.Vertex) {
	p.ring, p.corners = p.sides(v, p.ring[:0]), p.corners[:0]
	for _, e := range p.ring {
		p.corners = append(p.corners, p.leftEnd(p.Mesh.Twin(e)), p.leftEnd(e))
	}
	// A far cluster of neighbours leaves the cell all of the plane that can be seen. Only the polar view sees that far.
	surrounds := v == p.middle && isFarSpeck(p.corners)
	if len(p.ring) == 0 || (surrounds && p.options.View != "polar") {
		p.lens.Whole(path)
		return
	}
	longWay := -1
	if surrounds {
		longWay = p.longWayRound()
	}
	path.Move(p.lens.Pixel(p.corners[0]))
	for i, e := range p.ring {
		end, next := p.corners[2*i+1], p.corners[(2*i+2)%len(p.corners)]
		p.lens.Geodesic(path, p.corners[2*i], end)
		if i == longWay {
			behind := draw.Point{X: -end.X, Y: -end.Y}
			p.lens.Rim(path, end, behind)
			end = behind
		}
		if !p.marks.hasTriangle(e.Triangle()) {
			p.lens.Rim(path, end, next)
		}
	}
	path.Close()
}

// isFarSpeck reports whether some points are all far away in one direction.
func isFarSpeck(points []draw.Point) bool {
	const speck = 1e-4
	return !slices.ContainsFunc(points, func(q draw.Point) bool {
		return !(q.W < speck && q.Klein().Sub(points[0].Klein()).Length() < speck)
	})
}

// longWayRound returns the side of a cell after which its outline goes round the rim, when all its corners are one far
// speck. That stretch starts on the speck's left and ends on its right, though floats may not tell the two apart.
func (p *picture) longWayRound() int {
	side, most := -1, math.Inf(-1)
	for i, e := range p.ring {
		back := p.corners[(2*i+2)%len(p.corners)].Klein().Cross(p.corners[2*i+1].Klein())
		if !p.marks.hasTriangle(e.Triangle()) && back > most {
			side, most = i, back
		}
	}
	return side
}

func (p *picture) drawTree() {
	cache := &p.drawing
	roomy := func(v mesh.Vertex) bool { return cache.siteAt[v] != 0 && p.site(v).roomy }
	for pair := range slices.Chunk(p.Tree(p.geometry, p.edges), 2) {
		if a, b := pair[0], pair[1]; roomy(a) && roomy(b) {
			p.lens.Join(p.canvas.Path(draw.TreeEdge), p.site(a).point, p.site(b).point)
		}
	}
}

func (p *picture) drawSites() {
	dots, labels := p.options.Has("sites"), p.options.Has("labels")
	// Neighbours in the plane need not be neighbours in the polar view, so there all dots have one size.
	evenRoom := min(p.options.Width, p.options.Height) * p.options.Camera.Zoom / math.Sqrt(float64(len(p.drawing.sites))) / 2
	for i := range p.drawing.sites {
		s := &p.drawing.sites[i]
		if p.options.View == "polar" {
			s.room = evenRoom
		}
		if dots && s.shown {
			p.canvas.Site(s.pixel, s.room)
		}
		if id := p.Roster.ID(s.vertex); labels && s.roomy {
			p.canvas.Name(s.pixel, id, p.Label(id))
		}
	}
}
