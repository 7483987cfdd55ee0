package hyperbolic

import (
	"emptycircle/core/internal/marks"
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
	for t := range d.marks.Dig {
		if m := d.marks.Of[t]; m == marks.Kept {
			d.record(&s, Kept, t.Edge())
		} else if m != marks.Ghost {
			d.record(&s, Dug, t.Edge()+mesh.Edge(m-marks.DropsFirst))
		}
	}
	return s
}
