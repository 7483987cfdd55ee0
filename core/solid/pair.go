package solid

// Two slices of a solid as a diagram between two planes, through which the solid is drawn.

import (
	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/check"
	"emptycircle/core/internal/sections"
	"emptycircle/core/planes"
	"emptycircle/core/table"
)

// Pair returns the corners of two slices as a table for the space planes, with its Frame. With nil it takes the middle two.
func (s *Solid) Pair(slices []int) (*table.Table, error) {
	p, err := s.stack.Pair(slices)
	if err != nil {
		return nil, err
	}
	return &table.Table{
		Space: "planes", Options: table.Options{Gap: p.Gap, Angle: p.Angle}, Points: p.Rows, Frame: p.Frame, Slices: p.Slices[:], SliceCount: len(s.slices),
	}, nil
}

// Slab counts what is between two slices.
type Slab struct {
	Outlines [2]int
	// Kept and Dropped count tetrahedra.
	Kept, Dropped int
}

// Slab returns that of two slices. With nil it takes the middle two.
func (s *Solid) Slab(slices []int) (Slab, error) {
	p, err := s.stack.Pair(slices)
	if err != nil {
		return Slab{}, err
	}
	b, err := s.slab(p.Slices, false)
	if err != nil {
		return Slab{}, err
	}
	counts := Slab{Outlines: [2]int{len(b.slices[0].Outlines), len(b.slices[1].Outlines)}, Dropped: b.met}
	for i := range b.tetrahedra {
		if b.tetrahedra[i].isKept {
			counts.Kept, counts.Dropped = counts.Kept+1, counts.Dropped-1
		}
	}
	return counts, nil
}

// Diagram returns that of the corners of two slices, which shows the solid. With nil it takes the middle two.
func (s *Solid) Diagram(slices []int) (*planes.Diagram, error) {
	t, err := s.Pair(slices)
	if err != nil {
		return nil, err
	}
	d, err := planes.NewParallel(t.Options.Gap)
	if s.stack.IsFan {
		d, err = planes.NewCrossing(t.Options.Angle)
	}
	if err == nil {
		_, err = d.Insert(t.Points)
	}
	if err == nil {
		_, err = s.Show(d, t.Slices, t.Frame)
	}
	if err != nil {
		return nil, err
	}
	return d, nil
}

// SVG draws the solid, by default whole. For many pictures, or for TikZ, take its Diagram.
func (s *Solid) SVG(o draw.Options) (string, error) {
	d, err := s.Diagram(nil)
	if err != nil {
		return "", err
	}
	return d.SVG(o)
}

// Show tells a diagram that its planes are two slices of the solid, and gives it the view whole and the layers of a solid. The slices and the
// frame are those of Pair, or of the table that the contours were read with. It returns the slices as the solid counts them.
func (s *Solid) Show(d *planes.Diagram, slices []int, frame []float64) ([]int, error) {
	both, err := sections.Choose(slices, len(s.slices))
	if err != nil {
		return nil, err
	}
	if len(frame) != 12 || !check.Finite(frame...) {
		return nil, fault.New(fault.Shape, "a frame has twelve finite numbers. Give the one that came with the slices.")
	}
	p := &pair{Solid: s, both: both}
	for k := range p.frame {
		p.frame[k] = vec{X: frame[3*k], Y: frame[3*k+1], Z: frame[3*k+2]}
	}
	// Upright slices have no lowest, so a table may count from the other end. Its frame has the second slice over the first.
	if last := len(s.slices) - 1; p.wayFromLine(0).Dot(p.frame[3]) > p.wayFromLine(1).Dot(p.frame[3]) {
		p.both = [2]int{last - both[0], last - both[1]}
	}
	d.SetBody(p, (*view)(nil))
	return []int{p.both[0], p.both[1]}, nil
}

// pair is a solid as one diagram has it.
type pair struct {
	*Solid
	both [2]int
	// frame is the diagram's origin and axes.
	frame [4]vec
}

// wayFromLine returns a point of a slice or, in a fan, the direction in which it leaves the common line.
func (p *pair) wayFromLine(plane int) vec {
	if p.stack.IsFan {
		return p.slices[p.both[plane]].V
	}
	return p.slices[p.both[plane]].Origin
}

// flat returns the diagram's u and v for a point of one of the slices.
func (p *pair) flat(plane int, q point) point {
	step := p.slices[p.both[plane]].Place(q).Sub(p.frame[0])
	if p.stack.IsFan {
		return point{X: step.Dot(p.frame[1]), Y: q.Y}
	}
	return point{X: step.Dot(p.frame[1]), Y: step.Dot(p.frame[2])}
}

func (p *pair) Outlines(plane int) (outlines [][]point) {
	s := p.slices[p.both[plane]]
	for _, corners := range s.corners {
		var outline []point
		for _, v := range corners {
			outline = append(outline, p.flat(plane, s.plane.Points[v]))
		}
		outlines = append(outlines, append(outline, outline[0]))
	}
	return outlines
}

func (p *pair) Carving() (rows []float64, tetrahedra []int32, areKept []bool, err error) {
	b, err := p.slab(p.both, true)
	if err != nil {
		return nil, nil, nil, err
	}
	for c := range b.cornerCount() {
		plane, v := b.home(c)
		q := p.flat(plane, b.slices[plane].plane.Points[v])
		rows = append(rows, float64(plane), q.X, q.Y)
	}
	for _, t := range b.tetrahedra {
		tetrahedra, areKept = append(tetrahedra, int32(t.corners[0]), int32(t.corners[1]), int32(t.corners[2]), int32(t.corners[3])), append(areKept, t.isKept)
	}
	return rows, tetrahedra, areKept, nil
}
