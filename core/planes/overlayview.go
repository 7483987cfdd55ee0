package planes

import (
	"iter"
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// overlayView shows the two Voronoi diagrams in one plane. Each of its points stands for a sphere.
type overlayView struct {
	view
	// pencil is the last that spheres was given, and curve its image. One serves all edges, to spare an allocation for each.
	pencil struct {
		through  mesh.Vertex
		from, to draw.Vec
	}
	curve draw.Curve
}

// Rim draws the line in which the planes cross.
func (vp *overlayView) Rim(path *draw.Path) {
	if vp.planesCross() {
		y := vp.lens.Pixel(draw.Vec{}).Y
		path.Move(draw.XY{Y: y})
		path.Segment(draw.XY{X: vp.options.Width, Y: y})
	}
}

// inWedge reports whether a simplex has a site in each of the wedge's two half-planes.
func (vp *overlayView) inWedge(corners []mesh.Vertex) bool {
	var has [2]bool
	for _, v := range corners {
		has[vp.d.sites.Of[v]] = has[vp.d.sites.Of[v]] || (vp.shows(v) && !vp.d.sites.OnLine(v))
	}
	return has[0] && has[1]
}

// spot returns where the overlay shows the sphere with a centre that passes through a site. For crossing planes
// that is the hyperbolic centre of its two circles or, if they meet the common line, below it by half their chord.
func (vp *overlayView) spot(centre draw.Vec, v mesh.Vertex) draw.XY {
	if vp.planesCross() {
		q := vp.d.sites.Place(v)
		power := q.Y*(2*centre.Y-q.Y) + q.Z*(2*centre.Z-q.Z) - (centre.X-q.X)*(centre.X-q.X)
		centre.Y = math.Copysign(math.Sqrt(math.Abs(power)), power)
	}
	return vp.lens.Pixel(centre)
}

// farAway is a distance that stands for infinity.
func (vp *overlayView) farAway() float64 { return 1e6 * vp.options.Camera.Centre[3] }

// spheres returns the curve of those through a site whose centres run from one point to another, which may be far away.
func (vp *overlayView) spheres(v mesh.Vertex, from, to draw.Vec) draw.Curve {
	p := &vp.pencil
	p.through, p.from, p.to = v, from, to
	if vp.curve.At == nil {
		vp.curve = draw.Curve{Circular: !vp.planesCross(), At: func(t float64) draw.XY {
			// The parameter crowds at the start, for the sake of rays.
			t *= t * t
			return vp.spot(p.from.Scale(1-t).Add(p.to.Scale(t)), p.through)
		}}
	}
	return vp.curve
}

func (vp *overlayView) VoronoiEdges(keeps frame.Parting) iter.Seq2[int, draw.Curve] {
	return func(yield func(int, draw.Curve) bool) {
		if vp.d.current().flat {
			vp.ownEdges(keeps, yield)
		} else {
			vp.triangleEdges(keeps, yield)
		}
	}
}

// Shaped returns the overlay whose tetrahedra are on show. Its sites may be others than the diagram's.
func (vp *overlayView) Shaped() frame.Overlay { return &overlayView{view: *vp.shaped()} }

// triangleEdges yields each triangle between the planes as what it is in the overlay: a piece of one plane's Voronoi edge.
func (vp *overlayView) triangleEdges(keeps frame.Parting, yield func(int, draw.Curve) bool) {
	s := vp.d.scene()
	triangles, centres := s.triangles(), s.centres()
	for i, owners := range triangles.Owners {
		corners := triangles.Face(i)
		if !vp.inWedge(corners) {
			continue
		}
		a, b, c, _ := vp.d.sites.mixed(corners[0], corners[1], corners[2])
		if !keeps(a, b) {
			continue
		}
		from, to := centres[owners[0]], centres[owners[1]]
		if owners[0] == owners[1] {
			// The triangle is on the hull, and its edge a ray.
			inner := site.Opposite(s.tetrahedron(int(owners[0])), corners)
			origin := vp.d.sites.Place(a)
			normal := vp.d.sites.Place(b).Sub(origin).Unit().Cross(vp.d.sites.Place(c).Sub(origin).Unit()).Unit()
			to = from.Add(normal.Scale(-vp.farAway() * float64(vp.d.sites.Orient(a, b, c, inner))))
		}
		if !yield(1-vp.PlaneOf(c), vp.spheres(a, from, to)) {
			return
		}
	}
}

// ownEdges takes each plane's Voronoi diagram from its own triangulation, for when there are no tetrahedra to read it from.
func (vp *overlayView) ownEdges(keeps frame.Parting, yield func(int, draw.Curve) bool) {
	for plane, m := range vp.d.sites.meshes {
		for e := range mesh.Edge(3 * m.Slots()) {
			twin := m.Twin(e)
			if twin < e {
				continue
			}
			a, b := m.Origin(e), m.Origin(twin)
			if a == mesh.Infinity || b == mesh.Infinity || (!vp.shows(a) && !vp.shows(b)) || !keeps(a, b) {
				continue
			}
			// A curve must start at its near end, so a whole line is two rays.
			end, endIsFar := vp.leftEnd(plane, e)
			start, startIsFar := vp.leftEnd(plane, twin)
			if startIsFar && endIsFar {
				middle := end.Scale(0.5).Add(start.Scale(0.5))
				if !yield(plane, vp.spheres(a, middle, start)) {
					return
				}
				start = middle
			} else if startIsFar {
				start, end = end, start
			}
			if !yield(plane, vp.spheres(a, start, end)) {
				return
			}
		}
	}
}

// leftEnd returns the end of a Voronoi edge that lies left of e, and whether it only stands for one at infinity.
func (vp *overlayView) leftEnd(plane int, e mesh.Edge) (end draw.Vec, isFar bool) {
	m := vp.d.sites.meshes[plane]
	a, b := vp.d.sites.Place(m.Origin(e)), vp.d.sites.Place(m.Target(e))
	along, offset := b.Sub(a).Unit(), math.Inf(1)
	if !m.IsGhost(e.Triangle()) {
		// The centre is left of the edge's middle by half its length, over the tangent of the opposite angle.
		apex := vp.d.sites.Place(m.Origin(e.Prev()))
		u, v := a.Sub(apex).Unit(), b.Sub(apex).Unit()
		offset = b.Sub(a).Dot(along) / 2 * u.Dot(v) / u.Cross(v).Length()
	}
	isFar = math.Abs(offset) > vp.farAway()
	if isFar {
		offset = math.Copysign(vp.farAway(), offset)
	}
	normal := draw.Vec{Z: 1}
	if plane == 1 && vp.planesCross() {
		normal = draw.Vec{Y: -vp.d.sites.Sin, Z: vp.d.sites.Cos}
	}
	return a.Scale(0.5).Add(b.Scale(0.5)).Add(normal.Cross(along).Scale(offset)), isFar
}

// crossings yields the numbers of the wedge's tetrahedra, and where each is drawn.
func (vp *overlayView) crossings(yield func(int, draw.XY) bool) {
	s := vp.d.scene()
	for i, centre := range s.centres() {
		if t := s.tetrahedron(i); vp.inWedge(t) && !yield(i, vp.spot(centre, t[0])) {
			return
		}
	}
}

func (vp *overlayView) CrossingCount() int { return vp.d.scene().count() }

func (vp *overlayView) Crossings() iter.Seq2[int, draw.XY] {
	return func(yield func(int, draw.XY) bool) {
		for i, pixel := range vp.crossings {
			if kind, isAsked := vp.kindOf(i); isAsked && !yield(kind, pixel) {
				return
			}
		}
	}
}

// crossingReach is how many pixels from a crossing the pointer may be to point at its tetrahedron.
const crossingReach = 14

func (vp *overlayView) Hit(pixel draw.XY) frame.Hit {
	hit, least := vp.hitDot(pixel)
	least = min(least, crossingReach)
	// A solid's own tetrahedra have corners that are no sites here, so they cannot be pointed at.
	if !vp.IsCarved() {
		for i, spot := range vp.crossings {
			if apart := spot.Sub(pixel).Length(); apart < least {
				hit.Simplex, least = vp.d.scene().tetrahedron(i), apart
			}
		}
	}
	if hit.Simplex != nil {
		hit.Kept = true
		_, hit.Radius = vp.d.sites.Circumsphere(tetrahedron(hit.Simplex))
	}
	switch plane, under := vp.pointedPlane(), vp.lens.Point(pixel); {
	case !vp.planesCross():
		hit.Row = vp.row(plane, under.X, under.Y)
	case under.Y >= 0:
		hit.Row = vp.row(plane, under.X, under.Y*vp.signs[plane])
	}
	return hit
}
