package planes

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/mesh"
)

// drawOwnDiagram draws a plane's Voronoi diagram from its own triangulation, for when there are no tetrahedra to read it from.
func (p *picture) drawOwnDiagram(plane int) {
	m := p.sites.meshes[plane]
	for e := range mesh.Edge(3 * m.Slots()) {
		twin := m.Twin(e)
		if twin < e {
			continue
		}
		a, b := m.Origin(e), m.Origin(twin)
		if a == mesh.Infinity || b == mesh.Infinity || (!p.shows(a) && !p.shows(b)) {
			continue
		}
		left, leftIsFar := p.leftEnd(plane, e)
		right, rightIsFar := p.leftEnd(plane, twin)
		if leftIsFar && rightIsFar {
			middle := left.Scale(0.5).Add(right.Scale(0.5))
			p.drawVoronoiEdge(plane, a, middle, right)
			right = middle
		} else if rightIsFar {
			left, right = right, left
		}
		p.drawVoronoiEdge(plane, a, right, left)
	}
}

// leftEnd returns the end of a Voronoi edge that lies left of e, and whether it only stands for one at infinity.
func (p *picture) leftEnd(plane int, e mesh.Edge) (end draw.Vec, isFar bool) {
	m := p.sites.meshes[plane]
	a, b := p.sites.Place(m.Origin(e)), p.sites.Place(m.Target(e))
	along, offset := b.Sub(a).Unit(), math.Inf(1)
	if !m.IsGhost(e.Triangle()) {
		// The centre is left of the edge's middle by half its length, over the tangent of the opposite angle.
		apex := p.sites.Place(m.Origin(e.Prev()))
		u, v := a.Sub(apex).Unit(), b.Sub(apex).Unit()
		offset = b.Sub(a).Dot(along) / 2 * u.Dot(v) / u.Cross(v).Length()
	}
	isFar = math.Abs(offset) > p.farAway()
	if isFar {
		offset = math.Copysign(p.farAway(), offset)
	}
	normal := draw.Vec{Z: 1}
	if plane == 1 && p.sites.Gap == 0 {
		normal = draw.Vec{Y: -p.sites.Sin, Z: p.sites.Cos}
	}
	return a.Scale(0.5).Add(b.Scale(0.5)).Add(normal.Cross(along).Scale(offset)), isFar
}
