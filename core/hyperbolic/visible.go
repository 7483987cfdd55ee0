package hyperbolic

import (
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/framing"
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
	// extent holds for a version and an anchor.
	extent   float64
	extentOf [3]float64
	cameras  framing.Cache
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
	if middle = vp.nearestTo(draw.Point{W: 1}); middle == mesh.Infinity {
		return nil, middle
	}
	// The row of the middle is rounded, so the window must reach to where that row is.
	window := draw.Footprint{0, 0, max(vp.lens.Reach(vp.options.Detail), vp.see(site.Query).Disk().Length())}
	if vp.options.Within != nil {
		window = vp.options.Within
	}
	var front []mesh.Triangle
	for circle := range slices.Chunk(window, 3) {
		// Start from the circle's innermost point, as its centre may be off the plane.
		z := draw.XY{X: circle[0], Y: circle[1]}
		k := 1 - circle[2]/max(z.Length(), circle[2], math.SmallestNonzeroFloat64)
		seed := vp.nearestTo(draw.FromDisk(draw.XY{X: k * z.X, Y: k * z.Y}))
		s := vp.site(seed)
		s.shown, s.roomy = true, true
		for e := range vp.Mesh.Around(seed) {
			front = append(front, e.Triangle())
		}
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
		if inView, f.drawn = vp.assess(t, window); !inView {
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
func (vp *viewpoint) assess(t mesh.Triangle, window draw.Footprint) (inView, large bool) {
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
	ab, bc, ca := b.pixel.Sub(a.pixel).Length(), c.pixel.Sub(b.pixel).Length(), a.pixel.Sub(c.pixel).Length()
	large = true
	if centre, radius, sure := circumcircle(a.disk, b.disk, c.disk); sure {
		if !meets(window, centre, radius) {
			return false, false
		}
		// Pixels for each unit of the disk, judged from two sides, times the diameter.
		u, v, detail := b.disk.Sub(a.disk), c.disk.Sub(a.disk), vp.options.Detail
		// The polar view stretches the last sliver before the rim without end.
		large = 4*radius*radius*(ab*ab+ca*ca) >= detail*detail*(u.Dot(u)+v.Dot(v)) || (vp.options.View == "polar" && centre.Length()+1.5*radius > 1)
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

// circumcircle is sure only of a triangle that is counter-clockwise beyond the noise in its corners.
func circumcircle(a, b, c draw.XY) (centre draw.XY, radius float64, sure bool) {
	u, v := b.Sub(a), c.Sub(a)
	uu, vv, area := u.Dot(u), v.Dot(v), 2*u.Cross(v)
	offset := draw.XY{X: (v.X*uu - u.X*vv) / area, Y: (v.Y*uu - u.Y*vv) / area}
	return draw.XY{X: a.X + offset.Y, Y: a.Y - offset.X}, offset.Length(), area > 0 && area*area > 1e-26*a.Dot(a)*(uu+vv)
}

func meets(window draw.Footprint, centre draw.XY, radius float64) bool {
	for i := 0; i < len(window); i += 3 {
		if reach := window[i+2]; reach >= 1 || centre.Sub(draw.XY{X: window[i], Y: window[i+1]}).Length() <= reach+radius*(1+1e-9) {
			return true
		}
	}
	return false
}

// nearestTo returns the site nearest a point of the view, and leaves that point in the slot site.Query.
func (vp *viewpoint) nearestTo(p draw.Point) mesh.Vertex {
	vp.geometry.Set(site.Query, vp.row(p))
	return vp.Mesh.Nearest(vp.geometry, site.Query, mesh.Infinity)
}
