package hyperbolic

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// drawingCache keeps between frames what would cost as much as the whole diagram to make.
type drawingCache struct {
	// siteAt and faceAt hold one more than an index into sites and faces, or 0.
	siteAt, faceAt []int32
	sites          []seenSite
	faces          []seenFace
	tree           []mesh.Vertex
	treeVersion    int
}

type seenSite struct {
	vertex mesh.Vertex
	// shown is set if a triangle at the site is in view, and roomy if one is also large enough to draw.
	shown, roomy bool
	point        draw.Point
	disk, pixel  draw.XY
	// room is the length in pixels of the shortest edge seen at the site.
	room float64
}

type seenFace struct {
	triangle               mesh.Triangle
	tested, drawn, centred bool
	centre                 draw.Point
}

// reset forgets the last frame, in time proportional to that frame.
func (c *drawingCache) reset(vertices, triangles int) {
	for _, s := range c.sites {
		c.siteAt[s.vertex] = 0
	}
	for _, f := range c.faces {
		c.faceAt[f.triangle] = 0
	}
	c.sites, c.faces = c.sites[:0], c.faces[:0]
	c.siteAt, c.faceAt = surface.Extend(c.siteAt, vertices), surface.Extend(c.faceAt, triangles)
}

// site returns what is known of a vertex in this frame. The pointer is good until the next call.
func (vp *viewpoint) site(v mesh.Vertex) *seenSite {
	c := &vp.drawing
	if c.siteAt[v] == 0 {
		p := vp.see(v)
		c.sites = append(c.sites, seenSite{vertex: v, point: p, disk: p.Disk(), pixel: vp.lens.Pixel(p), room: math.Inf(1)})
		c.siteAt[v] = int32(len(c.sites))
	}
	return &c.sites[c.siteAt[v]-1]
}

// face is site for a triangle.
func (vp *viewpoint) face(t mesh.Triangle) *seenFace {
	c := &vp.drawing
	if c.faceAt[t] == 0 {
		c.faces = append(c.faces, seenFace{triangle: t})
		c.faceAt[t] = int32(len(c.faces))
	}
	return &c.faces[c.faceAt[t]-1]
}

// leftEnd returns the end of the Voronoi edge that lies left of e.
func (vp *viewpoint) leftEnd(e mesh.Edge) draw.Point {
	h, t := vp.geometry.measure, e.Triangle()
	if !vp.marks.hasTriangle(t) {
		x, y := h.IdealEnd(site.Anchor, vp.Mesh.Origin(e), vp.Mesh.Target(e), predicates.Fine)
		return vp.motion.Apply(draw.Point{X: x, Y: y})
	}
	f := vp.face(t)
	if !f.centred {
		a, b, c := vp.Mesh.Corners(t)
		tolerance := predicates.Coarse / predicates.Tolerance(max(vp.options.Camera.Zoom, 1))
		f.centre, f.centred = vp.motion.Apply(onHemisphere(h.Centre(site.Anchor, a, b, c, max(tolerance, predicates.Fine)))), true
	}
	return f.centre
}

// explore returns the triangles worth drawing, ghosts included, and the site
// nearest the middle of the view.
//
// An edge, a triangle and a Voronoi edge each lie within the circles of the
// triangles they belong to, and the triangles whose circles meet the window are
// connected. So a flood from the middle finds all that shows, and little else.
func (vp *viewpoint) explore() (drawn []mesh.Triangle, middle mesh.Vertex) {
	vp.geometry.Set(site.Query, vp.row(draw.Point{W: 1}))
	if middle = vp.Mesh.Nearest(vp.geometry, site.Query, mesh.Infinity); middle == mesh.Infinity {
		return nil, middle
	}
	s := vp.site(middle)
	s.shown, s.roomy = true, true
	// The row of the middle is rounded, so the window must reach to where that row is.
	reach := max(vp.lens.Reach(vp.options.Detail), vp.see(site.Query).Disk().Length())
	var front []mesh.Triangle
	for e := range vp.Mesh.Around(middle) {
		front = append(front, e.Triangle())
	}
	for len(front) > 0 {
		t := front[len(front)-1]
		front = front[:len(front)-1]
		f := vp.face(t)
		if f.tested {
			continue
		}
		f.tested = true
		var inView bool
		if inView, f.drawn = vp.assess(t, reach); !inView {
			continue
		}
		if f.drawn {
			drawn = append(drawn, t)
		}
		for e := t.Edge(); e < t.Edge()+3; e++ {
			if next := vp.Mesh.Twin(e).Triangle(); vp.drawing.faceAt[next] == 0 {
				front = append(front, next)
			}
		}
	}
	return drawn, middle
}

// assess reports whether the circle of t may meet the window, and whether it is
// also large enough to draw, and notes both at its corners. In doubt it says yes.
func (vp *viewpoint) assess(t mesh.Triangle, reach float64) (inView, large bool) {
	p, q, r := vp.Mesh.Corners(t)
	if vp.Mesh.IsGhost(t) {
		for _, v := range [3]mesh.Vertex{p, q, r} {
			if v != mesh.Infinity {
				s := vp.site(v)
				s.shown, s.roomy = true, true
			}
		}
		return true, true
	}
	vp.site(p)
	vp.site(q)
	c, b, a := vp.site(r), vp.site(q), vp.site(p)
	u, v := b.disk.Sub(a.disk), c.disk.Sub(a.disk)
	uu, vv, area := u.Dot(u), v.Dot(v), 2*u.Cross(v)
	ab, bc, ca := b.pixel.Sub(a.pixel).Length(), c.pixel.Sub(b.pixel).Length(), a.pixel.Sub(c.pixel).Length()
	large = true
	if noise := 1e-13 * a.disk.Length(); area > 0 && area*area > noise*noise*(uu+vv) {
		centre := draw.XY{X: (v.Y*uu - u.Y*vv) / area, Y: (u.X*vv - v.X*uu) / area}
		radius := centre.Length()
		if (draw.XY{X: a.disk.X + centre.X, Y: a.disk.Y + centre.Y}).Length()-radius > reach+1e-9*radius && reach < 1 {
			return false, false
		}
		// Pixels for each unit of the disk, judged from two sides, times the diameter.
		detail := vp.options.Detail
		large = 4*radius*radius*(ab*ab+ca*ca) >= detail*detail*(uu+vv)
	}
	a.note(ab, ca, large)
	b.note(ab, bc, large)
	c.note(bc, ca, large)
	return true, large
}

func (s *seenSite) note(side, otherSide float64, large bool) {
	s.shown, s.roomy = true, s.roomy || large
	if side < s.room {
		s.room = side
	}
	if otherSide < s.room {
		s.room = otherSide
	}
}
