package sphere

import (
	"iter"
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// mapView shows the surface of the sphere in a projection.
type mapView struct {
	view
	// corners holds those of the last cell drawn.
	corners []Vec
}

// Hit also finds the edge or the triangle under the pointer.
func (vp *mapView) Hit(pixel draw.XY) frame.Hit {
	hit := vp.view.Hit(pixel)
	t := vp.d.simplexAt(hit.Site)
	if len(t) != 3 {
		hit.Clearance = hit.Distance
		return hit
	}
	hit.Kept = true
	isOnDot := hit.Distance*vp.globe.Scale <= 2*draw.Reach
	for i := 0; i < 3 && vp.options.Has("edges") && !isOnDot; i++ {
		ends := []mesh.Vertex{t[i], t[(i+1)%3]}
		a, b := vp.sight.Site(ends[0]).Point, vp.sight.Site(ends[1]).Point
		if inward(a, b).Unit().Dot(hit.Under)*vp.globe.Scale < draw.Reach {
			hit.Simplex = ends
			return hit
		}
	}
	hit.Simplex = t
	_, hit.Radius = vp.d.geometry.Cap(t[0], t[1], t[2])
	return hit
}

// inward returns a normal on the left of the arc from a to b. Taking the chord keeps its digits if the arc is short.
func inward(a, b Vec) Vec { return a.Cross(b.Sub(a)) }

// isKept reports whether a small triangle has an edge.
func (vp *mapView) isKept(e mesh.Edge) bool {
	// A cap with a chord well under √2 is less than a hemisphere. That of a weighted triangle need not say so.
	if !vp.d.geometry.Weighted && vp.capOf(e.Triangle()).chord < 1 {
		return true
	}
	return vp.d.isSmall(e.Triangle()) || vp.d.isSmall(vp.d.Mesh.Twin(e).Triangle())
}

func (vp *mapView) Edges() site.EdgeSeq {
	if vp.d.Mesh.Len() == 2 {
		return vp.d.edges
	}
	return vp.sight.Edges(vp.isKept)
}

func (vp *mapView) Dropped() site.EdgeSeq {
	return vp.sight.Edges(func(e mesh.Edge) bool { return !vp.isKept(e) })
}

func (vp *mapView) Triangles() iter.Seq[frame.Corners] { return vp.sight.Triangles(vp.d.isSmall) }

func (vp *mapView) Tree() ([]mesh.Vertex, error) { return vp.d.Tree(vp.d.geometry, vp.d.edges), nil }

func (*mapView) Borders(mesh.Edge) bool { return true }

func (vp *mapView) Owner(pixel draw.XY, near mesh.Vertex) mesh.Vertex {
	under, isInside := vp.globe.Point(pixel)
	if !isInside || vp.d.SetQuery(vp.d.geometry.appendPoint(nil, vp.globe.World(under))) != nil {
		return mesh.Infinity
	}
	return vp.d.Mesh.Nearest(vp.d.metric, site.Query, near)
}

// Bisectors halves an edge of more than a quarter turn, as its ends alone might not say which way it goes.
func (vp *mapView) Bisectors(keeps frame.Parting) iter.Seq2[frame.Point, frame.Point] {
	return func(yield func(from, to frame.Point) bool) {
		// edge has a on its left and b on its right.
		edge := func(a, b mesh.Vertex, from, to Vec) (more bool) {
			if !keeps(a, b) {
				return true
			}
			if from.Dot(to) >= 0 {
				return yield(vp.globe.See(from), vp.globe.See(to))
			}
			middle := vp.globe.See(draw.Midway(from, to, vp.d.geometry.Bisector(a, b)))
			return yield(vp.globe.See(from), middle) && yield(middle, vp.globe.See(to))
		}
		if a, b := vp.d.Mesh.Pair(); vp.d.Mesh.Len() == 2 {
			east := draw.Facing(vp.d.geometry.Bisector(a, b), 0)[0]
			if edge(a, b, east, east.Scale(-1)) {
				edge(a, b, east.Scale(-1), east)
			}
			return
		}
		for e := range vp.sight.HalfEdges {
			twin := vp.d.Mesh.Twin(e)
			if !edge(vp.d.Mesh.Origin(e), vp.d.Mesh.Origin(twin), vp.capOf(twin.Triangle()).centre, vp.capOf(e.Triangle()).centre) {
				return
			}
		}
	}
}

func (vp *mapView) Triangle(path *draw.Path, a, b, c frame.Point) {
	vp.globe.Fill(path, []Vec{a, b, c}, func() []Vec { return []Vec{inward(a, b), inward(b, c), inward(c, a)} })
}

func (vp *mapView) Cell(path *draw.Path, v mesh.Vertex) {
	vp.corners = vp.corners[:0]
	for e := range vp.d.Mesh.Around(v) {
		vp.corners = append(vp.corners, vp.globe.See(vp.capOf(e.Triangle()).centre))
	}
	vp.globe.Fill(path, vp.corners, func() (normals []Vec) {
		for _, other := range vp.d.Mesh.Neighbours(v, nil) {
			normals = append(normals, vp.globe.See(vp.d.geometry.Bisector(v, other)))
		}
		return normals
	})
}

func (vp *mapView) Circle(path *draw.Path, centre frame.Point, radius float64) {
	vp.globe.Circle(path, centre, radius)
}

func (vp *mapView) Circumcircle(path *draw.Path, t frame.Corners) {
	centre, radius := vp.d.geometry.Cap(t[0], t[1], t[2])
	vp.globe.Circle(path, vp.globe.See(centre), radius)
}

func (vp *mapView) Around(path *draw.Path, centre frame.Point, radius float64) {
	vp.globe.Circle(path, centre, radius)
}

func (vp *mapView) Line(path *draw.Path, a, b frame.Point) { vp.circleAbout(path, inward(a, b), a) }

func (vp *mapView) Bisector(path *draw.Path, a, b mesh.Vertex) {
	vp.globe.Circle(path, vp.globe.See(vp.d.geometry.Bisector(a, b)), math.Pi/2)
}

func (vp *mapView) Through(path *draw.Path, a, b, c frame.Point) {
	vp.circleAbout(path, b.Sub(a).Cross(c.Sub(a)), a)
}

// circleAbout draws the one through a point, unless its axis has no length.
func (vp *mapView) circleAbout(path *draw.Path, axis, through Vec) {
	if axis != (Vec{}) {
		vp.globe.Circle(path, axis.Unit(), axis.Unit().Angle(through))
	}
}

func (vp *mapView) Graticule(path *draw.Path) { vp.globe.Graticule(path) }

// SetCoast gives the lines of the layer coast, as flat rows of longitude and latitude. A NaN ends a line.
func (d *Diagram) SetCoast(rows []float64) {
	d.coast = d.coast[:0]
	for i := 0; i+1 < len(rows); i += 2 {
		d.coast = append(d.coast, predicates.FromDegrees(rows[i], rows[i+1]))
	}
}

// coastScale is the number of pixels to a radian past which coarse coastlines would mislead.
const coastScale = 12_000

func (vp *mapView) Coast(path *draw.Path) {
	if vp.globe.Scale > coastScale {
		return
	}
	// Points closer together than the picture can show are passed over.
	least := math.Pow(min(vp.options.Detail/2, 7)/vp.globe.Scale, 2)
	for from, i := 0, 1; i < len(vp.d.coast); i++ {
		switch step := vp.d.coast[i].Sub(vp.d.coast[from]); {
		case math.IsNaN(step.Dot(step)):
			from = i
		case step.Dot(step) > least:
			vp.globe.Join(path, vp.globe.See(vp.d.coast[from]), vp.globe.See(vp.d.coast[i]))
			from = i
		}
	}
}
