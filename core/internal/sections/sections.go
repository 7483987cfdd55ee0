// Package sections sorts closed outlines in space into slices: parallel planes, or a fan of half-planes about one line.
// Its tolerances decide what the numbers mean, up to their rounding. It knows no triangulation.
package sections

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/predicates"
)

// Vec is a point of space.
type Vec = predicates.Vec

// Stack is some slices, in order.
type Stack struct {
	Slices []Slice
	// IsFan is set if they are half-planes. They then share their Origin and their U, which is along the common line.
	IsFan bool
	// Hinge holds the u of every point where an outline meets that line, ascending.
	Hinge []float64
	// IsStraddled is set if an outline crosses the line, and so is part of two slices.
	IsStraddled bool
	// Off is the farthest that a corner lies from its plane.
	Off float64
	// Close holds two contours, if there are such, that are in two slices though they are very nearly in one.
	Close []int
}

// Slice is the plane of the points Origin + u·U + v·V, or in a fan the half of it with v ≥ 0. The next slice is towards U × V.
type Slice struct {
	Origin, U, V Vec
	// At is its height, or in a fan its angle.
	At float64
	// IsLast is set if the body does not go on to the next slice. Round a whole fan none is, and the first follows the last.
	IsLast   bool
	Outlines []Outline
}

// Outline is a contour in the coordinates of a slice.
type Outline struct {
	Contour int
	Points  []predicates.Point
	// Corners says which of the contour's each point is, or is OnHinge.
	Corners []int32
}

// OnHinge stands for a point at which a side crosses the common line of a fan.
const OnHinge = -1

// Place returns where a point of the slice is in space.
func (s *Slice) Place(p predicates.Point) Vec {
	return s.Origin.Add(s.U.Scale(p.X)).Add(s.V.Scale(p.Y))
}

// Normal returns the direction of the next slice.
func (s *Slice) Normal() Vec { return s.U.Cross(s.V) }

// Refuse returns a refusal that names a contour, in its words and as its row.
func Refuse(code fault.Code, contour int, format string, args ...any) *fault.Error {
	refusal := fault.New(code, "contour %d "+format, append([]any{contour}, args...)...)
	refusal.Row, refusal.NamesRow = contour, true
	return refusal
}

// Arrange finds the slices of some contours, each of one finite point or more.
func Arrange(contours [][]Vec) (*Stack, error) {
	all, err := survey(contours)
	if err != nil {
		return nil, err
	}
	normal := all.meanNormal()
	asParallel := all.misfit(func(r *ring) float64 { return r.thickness(normal) })
	if asParallel.worst <= all.tolerance {
		return all.parallel(normal, asParallel.worst), nil
	}
	if warped := all.misfit(func(r *ring) float64 { return r.thickness(r.normal()) }); warped.worst > all.tolerance {
		return nil, Refuse(fault.Shape, warped.contour, "is not flat: it strays from its plane by %.2g. Give outlines that each lie in a plane.", warped.worst)
	}
	hinge := all.commonLine()
	asFan := all.misfit(hinge.offFan)
	// The line is only fitted, so the planes through it may miss a little more.
	if asFan.worst <= 2*all.tolerance {
		return all.fan(hinge, asFan.worst), nil
	}
	return nil, Refuse(fault.Shape, all.oddOne(), "is in a plane that does not go with the others. Give planes that are all parallel, or a fan about one line.")
}

// Axes returns those that a slice with a normal has: x and y themselves, if it is level.
func Axes(normal Vec) (u, v Vec) {
	u = Vec{Y: 1}.Cross(normal).Unit()
	if !(math.Abs(normal.Y) < 0.99) {
		u = normal.Cross(Vec{Z: 1}).Unit()
	}
	return u, normal.Cross(u)
}

// parallel stacks the rings along a normal. None is farther than off from its own plane.
func (all *rings) parallel(normal Vec, off float64) *Stack {
	levels := make([]level, len(all.list))
	for i := range all.list {
		low, high := all.list[i].heights(normal)
		levels[i] = level{contour: i, at: low + (high-low)/2, lever: 1}
	}
	sortLevels(levels)
	stack := &Stack{Off: off}
	u, v := Axes(normal)
	for _, group := range all.group(stack, levels) {
		slice := Slice{Origin: normal.Scale(group[0].at), U: u, V: v, At: group[0].at}
		for _, l := range group {
			outline := Outline{Contour: l.contour}
			for corner, p := range all.list[l.contour].points {
				outline.add(predicates.Point{X: u.Dot(p), Y: v.Dot(p)}, corner)
			}
			slice.Outlines = append(slice.Outlines, outline)
		}
		stack.add(slice, group)
	}
	stack.Slices[len(stack.Slices)-1].IsLast = true
	return stack
}

// add appends the slice of some levels.
func (s *Stack) add(slice Slice, levels []level) {
	last := levels[len(levels)-1]
	s.Slices, s.Off = append(s.Slices, slice), max(s.Off, (last.at-levels[0].at)*last.lever/2)
}

func (o *Outline) add(p predicates.Point, corner int) {
	o.Points, o.Corners = append(o.Points, p), append(o.Corners, int32(corner))
}

// compare orders by a number, and then by an index.
func compare(a, b float64, i, j int) int {
	switch {
	case a < b:
		return -1
	case a > b:
		return 1
	}
	return i - j
}
