package shape

// Points on planes as rows of the space of two planes.

import (
	"fmt"
	"math"
	"strconv"

	"emptycircle/core/internal/sections"
)

// Cut is the points of two planes.
type Cut struct {
	// Rows holds flat rows plane, u, v, and Kept the index of each among the points.
	Rows []float64
	Kept []int32
	// Frame is an origin and three axes, which carry them back.
	Frame      []float64
	Gap, Angle float64
	// Slices holds the two that were taken, if there is a stack of SliceCount.
	Slices     []int
	SliceCount int
	// Note says so in words.
	Note string
}

// Cut takes two slices of a stack, by default the middle two, or both planes if they cross.
func (f *Planes) Cut(chosen []int) (*Cut, error) {
	count := len(f.stack)
	switch {
	case count == 0 && chosen != nil:
		c := f.cutCrossing()
		c.Note += " There is no stack of slices to choose from."
		return c, nil
	case count == 0:
		return f.cutCrossing(), nil
	}
	both, err := sections.Choose(chosen, count)
	if err != nil {
		return nil, err
	}
	return f.cutStack(both[:]), nil
}

func (f *Planes) cutStack(chosen []int) *Cut {
	normal, first, second := f.normal, f.stack[chosen[0]], f.stack[chosen[1]]
	base, top := (first[0]+first[1])/2, (second[0]+second[1])/2
	x, y := sections.Axes(normal)
	c := &Cut{
		Slices: chosen, SliceCount: len(f.stack), Gap: sections.Gap(base, top),
		Frame: sections.Frame(normal.Scale(base), x, y, normal.Scale(math.Copysign(1, top-base))),
	}
	for i, p := range f.points {
		if f.holds(chosen[0], p) {
			c.add(i, 0, x.Dot(p), y.Dot(p))
		} else if f.holds(chosen[1], p) {
			c.add(i, 1, x.Dot(p), y.Dot(p))
		}
	}
	switch off := closeness(max(first[1]-first[0], second[1]-second[0]) / 2); len(f.stack) {
	case 1:
		c.Gap, c.Note = 1, fmt.Sprintf("The points all lie in one plane, %s.", off)
	case 2:
		c.Note = fmt.Sprintf("The points lie in two parallel planes %.6g apart, %s.", c.Gap, off)
	default:
		c.Note = c.taken("parallel planes", off)
	}
	return c
}

func (f *Planes) cutCrossing() *Cut {
	// The file's first row is in plane 0.
	turned := *f
	if f.planeOf(f.points[0]) == 1 {
		turned.crossing = [2]flat{f.crossing[1], f.crossing[0]}
	}
	planes := turned.crossing
	var parts [2][]Vec
	for _, p := range f.points {
		k := turned.planeOf(p)
		parts[k] = append(parts[k], p)
	}
	line, middle := planes[0].normal.Cross(planes[1].normal), centroid(f.points)
	origin := middle.Sub(planes[1].normal.Cross(line).Scale(planes[0].height(middle) / line.Dot(line))).
		Sub(line.Cross(planes[0].normal).Scale(planes[1].height(middle) / line.Dot(line)))
	var across [2]Vec
	for k, plane := range planes {
		across[k] = plane.normal.Cross(line).Unit()
		across[k] = across[k].Scale(math.Copysign(1, across[k].Dot(centroid(parts[k]).Sub(origin))))
	}
	x := across[0].Cross(across[1]).Unit()
	c := &Cut{Frame: sections.Frame(origin, x, across[0], x.Cross(across[0])), Angle: across[0].Angle(across[1])}
	for i, p := range f.points {
		k := turned.planeOf(p)
		c.add(i, k, x.Dot(p.Sub(origin)), across[k].Dot(p.Sub(origin)))
	}
	off := closeness(max(farthest(parts[0], planes[0]), farthest(parts[1], planes[1])))
	c.Note = fmt.Sprintf("The points lie in two planes that cross at %.4g°, %s.", c.Angle*180/math.Pi, off)
	return c
}

func (c *Cut) add(index, plane int, u, v float64) {
	c.Rows, c.Kept = append(c.Rows, float64(plane), u, v), append(c.Kept, int32(index))
}

func (c *Cut) taken(kind, off string) string {
	return fmt.Sprintf("The points lie in %d %s, %s. The diagram is of slices %d and %d, counting from 0.", c.SliceCount, kind, off, c.Slices[0], c.Slices[1])
}

// CutOutlines is Cut for the slices of some outlines, which hold all the points in their order.
func CutOutlines(stack *sections.Stack, outlines [][]Vec, chosen []int) (*Cut, error) {
	pair, err := stack.Pair(chosen)
	if err != nil {
		return nil, err
	}
	c := &Cut{Frame: pair.Frame, Gap: pair.Gap, Angle: pair.Angle, Slices: pair.Slices[:], SliceCount: len(stack.Slices)}
	starts := make([]int, len(outlines)+1)
	for i, outline := range outlines {
		starts[i+1] = starts[i] + len(outline)
	}
	// The rows keep the order of the file.
	rows := make([][]float64, starts[len(outlines)])
	for i, corner := range pair.Corners {
		rows[starts[corner[0]]+corner[1]] = pair.Rows[3*i:][:3]
	}
	for index, row := range rows {
		if row != nil {
			c.add(index, int(row[0]), row[1], row[2])
		}
	}
	if c.Note = c.taken("parallel planes", closeness(stack.Off)); stack.IsFan {
		c.Note = c.taken("half-planes about one line", closeness(stack.Off))
	}
	return c, nil
}

func closeness(distance float64) string {
	if distance == 0 {
		return "exactly"
	}
	return "to within " + strconv.FormatFloat(distance, 'g', 2, 64)
}
