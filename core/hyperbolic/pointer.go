package hyperbolic

// What a pointer finds in a view.

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/check"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

const (
	// mostScanned is the most sites among which a pick looks at every dot.
	mostScanned = 50_000
	// mostSpokes is the most edges at a site that a pick tries.
	mostSpokes = 50
	// dotReach is how many pixels from a site the pointer is on that, and not on an edge.
	dotReach = 2 * draw.Reach
)

func (vp *view) Hit(pixel draw.XY) frame.Hit {
	under, isInside := vp.lens.Point(pixel)
	if !isInside {
		return frame.Hit{}
	}
	return vp.hitAt(under, pixel)
}

// hitAt says what is at a point, which is drawn at a pixel.
func (vp *view) hitAt(under draw.Point, pixel draw.XY) (hit frame.Hit) {
	// A view without a rim overflows far enough out.
	if !check.Finite(under.X, under.Y, under.W) {
		return hit
	}
	vp.middle = vp.nearestTo(draw.Point{W: 1})
	if row := vp.row(under); vp.d.SetQuery(row) == nil {
		hit.Row = row
	}
	if hit.Row == nil || vp.d.Len() == 0 {
		return hit
	}
	nearest := vp.d.Mesh.Nearest(vp.d.geometry, site.Query, mesh.Infinity)
	hit.Site = nearest
	// Far out in the polar view a pixel is a long way, and a dot's own cell may be much thinner than the dot.
	if vp.options.View == "polar" && vp.d.Len() <= mostScanned {
		if dot, _ := vp.sight.NearestDot(pixel, dotReach); dot != mesh.Infinity {
			hit.Site = dot
		}
	}
	hit.Distance = vp.d.QueryDistance(hit.Site)
	dot := vp.sight.Site(hit.Site).Pixel
	for _, e := range vp.d.marks.Sides(hit.Site, nil) {
		hit.Room = max(hit.Room, vp.sight.Site(vp.d.Mesh.Target(e)).Pixel.Sub(dot).Length())
	}
	if hit.Site == nearest {
		hit.Under, hit.Clearance = toFrame(under), hit.Distance/vp.d.geometry.lengthUnit
		vp.inspect(&hit, pixel)
	}
	return hit
}

// inspect finds the edge or the triangle under the pointer, which need not be in the complex.
func (vp *view) inspect(hit *frame.Hit, pixel draw.XY) {
	triangle, isKept := vp.triangleAt(hit.Site)
	isOnDot := vp.sight.Site(hit.Site).Pixel.Sub(pixel).Length() < dotReach
	for a, b := range site.Pairs(vp.edgesNear(hit.Site, triangle)) {
		if isOnDot || vp.options.View == "lifted" || vp.lens.Gap(vp.see(a), vp.see(b), pixel) > draw.Reach {
			continue
		}
		if isKept := vp.d.marks.HasEdge(vp.d.Mesh.Between(a, b)); isKept || vp.options.Has("dropped") {
			hit.Simplex, hit.Kept = []mesh.Vertex{a, b}, isKept
			return
		}
	}
	hit.Simplex, hit.Kept = triangle, isKept
	if isKept {
		hit.Radius = vp.d.geometry.lengthUnit * vp.d.geometry.measure.Shape(triangle[0], triangle[1], triangle[2], predicates.Fine).Radius()
	}
}

// triangleAt returns the triangle of the complex that holds the query, or else the Euclidean one, or nil outside the hull.
func (vp *view) triangleAt(nearest mesh.Vertex) (corners []mesh.Vertex, isKept bool) {
	if corners := vp.d.marks.SimplexAt(nearest); len(corners) == 3 {
		return corners, true
	}
	walk, _ := vp.d.Mesh.Rehearse(vp.d.Mesh.Leaving(nearest), site.Query)
	if walk == nil || vp.d.Mesh.IsGhost(walk[len(walk)-1].Triangle()) {
		return nil, false
	}
	t := walk[len(walk)-1].Triangle()
	return vp.d.marks.Corners(t), vp.d.marks.HasTriangle(t)
}

// edgesNear returns the flat ends of the sides of a triangle or, if there is none, of the edges at a site.
func (vp *view) edgesNear(v mesh.Vertex, triangle []mesh.Vertex) (ends []mesh.Vertex) {
	if triangle != nil {
		return []mesh.Vertex{triangle[1], triangle[0], triangle[2], triangle[1], triangle[0], triangle[2]}
	}
	neighbours := vp.d.Mesh.Neighbours(v, nil)
	for _, other := range neighbours[:min(len(neighbours), mostSpokes)] {
		ends = append(ends, v, other)
	}
	return ends
}

// Footprint returns the part of a picture that depends on a site: the circles
// of its triangles. It is nil if that may be all of the picture.
func (d *Diagram) Footprint(o draw.Options, id site.ID) (draw.Footprint, error) {
	return frame.Footprint(d.pictures, o, id)
}

// mostCircles is the most in a footprint. Past it a patch would save nothing.
const mostCircles = 51

func (vp *view) Footprint(v mesh.Vertex) (circles draw.Footprint) {
	if vp.options.View == "polar" || vp.options.View == "pseudosphere" || vp.projection != nil {
		return nil
	}
	// The margin is for dots, which change size with their neighbours.
	margin := 0.02 / vp.options.Camera.Zoom
	for e := range vp.d.Mesh.Around(v) {
		if vp.d.Mesh.IsGhost(e.Triangle()) || len(circles) == 3*mostCircles {
			return nil
		}
		a, b, c := vp.d.Mesh.Corners(e.Triangle())
		centre, radius, isSure := frame.Circumcircle(vp.see(a).Disk(), vp.see(b).Disk(), vp.see(c).Disk())
		radius += margin
		holdsInfinity := vp.options.View == "halfplane" && centre.Sub(draw.XY{Y: 1}).Length() < 1.1*radius
		if !isSure || radius > 0.9 || holdsInfinity {
			return nil
		}
		circles = append(circles, centre.X, centre.Y, radius)
	}
	return circles
}
