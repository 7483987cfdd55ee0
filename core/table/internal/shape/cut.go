package shape

// Points on planes as rows of the space of two planes.

import (
	"fmt"
	"math"
	"strconv"

	"emptycircle/core/fault"
)

// Cut is the points of two planes.
type Cut struct {
	// Rows holds flat rows plane, u, v, and Kept the index of each among the points.
	Rows []float64
	Kept []int32
	// Frame is an origin and three axes, which carry them back.
	Frame      []float64
	Gap, Angle float64
	// Slices holds the two that were taken, if there is a stack.
	Slices []int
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
	case chosen == nil:
		chosen = []int{(count - 1) / 2, min((count-1)/2+1, count-1)}
	case len(chosen) != 2 || chosen[0] == chosen[1] || min(chosen[0], chosen[1]) < 0 || max(chosen[0], chosen[1]) >= count:
		return nil, fault.New(fault.Format, "there are %d slices. Choose two different ones, counted from 0.", count)
	}
	return f.cutStack(chosen), nil
}

func (f *Planes) cutStack(chosen []int) *Cut {
	normal, first, second := f.normal, f.stack[chosen[0]], f.stack[chosen[1]]
	base, top := (first[0]+first[1])/2, (second[0]+second[1])/2
	x := Vec{Y: 1}.Cross(normal).Unit()
	if !(math.Abs(normal.Y) < 0.99) {
		x = normal.Cross(Vec{Z: 1}).Unit()
	}
	y := normal.Cross(x)
	c := &Cut{Slices: chosen, Frame: frame(normal.Scale(base), x, y, normal.Scale(math.Copysign(1, top-base)))}
	// The difference of two decimals is a decimal.
	c.Gap, _ = strconv.ParseFloat(strconv.FormatFloat(math.Abs(top-base), 'g', 12, 64), 64)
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
		c.Note = fmt.Sprintf("The points lie in %d parallel planes, %s. Slices %d and %d were taken, counting from 0.", len(f.stack), off, chosen[0], chosen[1])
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
	c := &Cut{Frame: frame(origin, x, across[0], x.Cross(across[0])), Angle: across[0].Angle(across[1])}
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

func frame(origin, x, y, z Vec) []float64 {
	return []float64{origin.X, origin.Y, origin.Z, x.X, x.Y, x.Z, y.X, y.Y, y.Z, z.X, z.Y, z.Z}
}

func closeness(distance float64) string {
	if distance == 0 {
		return "exactly"
	}
	return "to within " + strconv.FormatFloat(distance, 'g', 2, 64)
}
