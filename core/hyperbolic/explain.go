package hyperbolic

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// The kinds of step in an explanation.
const (
	// Walked: the walk towards a point passes through the triangle.
	Walked uint32 = iota
	// InConflict: its circle holds the point.
	InConflict
	// InStar: it is at the site that is at the point.
	InStar
	// Kept: digging tests it, and it is hyperbolic.
	Kept
	// Dug: digging tests it, and it goes with its first edge.
	Dug
)

// Steps lists what an algorithm does to the Euclidean triangulation: a kind and three sites for each step.
type Steps struct {
	Kinds     []uint32
	Triangles []site.ID
}

func (d *Diagram) record(s *Steps, kind uint32, e mesh.Edge) {
	if !d.Mesh.IsGhost(e.Triangle()) {
		s.Kinds = append(s.Kinds, kind)
		s.Triangles = append(s.Triangles, d.Roster.ID(d.Mesh.Origin(e)), d.Roster.ID(d.Mesh.Target(e)), d.Roster.ID(d.Mesh.Origin(e.Prev())))
	}
}

// ExplainInsertion runs the search that inserting a point would, from the hull, and changes nothing.
func (d *Diagram) ExplainInsertion(point []float64) (s Steps, err error) {
	if err := d.SetQuery(point); err != nil {
		return s, err
	}
	walk, conflicts := d.Mesh.Rehearse(d.Mesh.Leaving(mesh.Infinity), site.Query)
	for _, e := range walk {
		d.record(&s, Walked, e)
	}
	for _, e := range conflicts {
		d.record(&s, InConflict, e)
	}
	if v := d.Mesh.Find(site.Query); v != mesh.Infinity {
		for e := range d.Mesh.Around(v) {
			d.record(&s, InStar, e)
		}
	}
	return s, nil
}

// ExplainDigging digs the complex out again.
func (d *Diagram) ExplainDigging() (s Steps) {
	for t := range d.marks.dig {
		if m := d.marks.of[t]; m == hyperbolic {
			d.record(&s, Kept, t.Edge())
		} else if m != ghost {
			d.record(&s, Dug, t.Edge()+mesh.Edge(m-dropsFirst))
		}
	}
	return s
}

// drawHighlights dots the mark, shades triangles of the Euclidean triangulation, and shows the circle of the last.
func (p *picture) drawHighlights() {
	if p.options.Mark != nil && p.SetQuery(p.options.Mark) == nil {
		if at := p.lens.Pixel(p.see(site.Query)); p.canvas.Shows(at) {
			p.canvas.Path(draw.FocusSite).Dot(at)
		}
	}
	var corners [3]draw.XY
	for i, id := range p.options.Highlight {
		v, err := p.Roster.Slot(id)
		if err != nil {
			return
		}
		if corners[i%3] = p.site(v).pixel; i%3 < 2 {
			continue
		}
		p.canvas.Path(draw.FocusCell).Polygon(corners[:]...)
		if centre, radius, sure := circumcircle(corners[2], corners[1], corners[0]); sure && i == len(p.options.Highlight)-1 {
			p.canvas.Path(draw.FocusCircle).Polygon(corners[:]...)
			p.canvas.Path(draw.SweepCircle).Loop(draw.Curve{Circular: true, At: func(t float64) draw.XY {
				return draw.XY{X: centre.X + radius*math.Cos(t), Y: centre.Y + radius*math.Sin(t)}
			}})
		}
	}
}

// drawAxes draws the scales of a half-plane's own view, as long as travelling has kept it upright.
func (p *picture) drawAxes() {
	if _, upper := p.geometry.model.(halfPlane); !upper || p.options.View != "halfplane" {
		return
	}
	axis := p.lens.Pixel(draw.Point{Y: -1}).Y
	at := func(x, y float64) []float64 {
		point, _ := p.lens.Point(draw.XY{X: x, Y: y})
		return p.row(point)
	}
	left, right := at(0, 0), at(p.options.Width, 0)
	if right[0] > left[0] && math.Abs(right[1]-left[1]) < 1e-4*left[1] {
		p.canvas.Axes(axis, left[0], draw.XY{X: (right[0] - left[0]) / p.options.Width, Y: left[1] / axis})
	}
}
