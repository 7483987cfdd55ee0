package sections

// Planes about one line.

import (
	"math"
	"slices"

	"emptycircle/core/order"
	"emptycircle/predicates"
)

// line is a point and a unit direction. Angles about it are counted from x towards y.
type line struct{ origin, along, x, y Vec }

// commonLine returns the line that the rings' planes come nearest to sharing, by least squares.
func (all *rings) commonLine() line {
	first := all.widest()
	var steepest, direction, middle Vec
	for i := range all.list {
		if c := first.normal().Cross(all.list[i].span); c.Length() > steepest.Length() {
			steepest = c
		}
		middle = middle.Add(all.list[i].middle.Scale(1 / float64(len(all.list))))
	}
	for i := range all.list {
		direction = direction.Add(along(first.normal().Cross(all.list[i].span), steepest))
	}
	l := line{along: upright(direction.Unit())}
	l.x = first.normal().Cross(l.along).Unit()
	l.y = l.along.Cross(l.x)
	// Across the line, each plane is one equation in two unknowns.
	var xx, xy, yy, xd, yd float64
	for i := range all.list {
		r := &all.list[i]
		span := r.span.Scale(1 / first.span.Length())
		x, y, d := span.Dot(l.x), span.Dot(l.y), span.Dot(r.middle.Sub(middle))
		xx, xy, yy, xd, yd = xx+x*x, xy+x*y, yy+y*y, xd+x*d, yd+y*d
	}
	determinant := xx*yy - xy*xy
	l.origin = middle.Add(l.x.Scale((xd*yy - yd*xy) / determinant)).Add(l.y.Scale((yd*xx - xd*xy) / determinant))
	return l
}

// across returns the step from the line to a point.
func (l line) across(p Vec) Vec {
	p = p.Sub(l.origin)
	return p.Sub(l.along.Scale(p.Dot(l.along)))
}

// towards returns the direction of the half-plane that holds a ring's farthest corner, and how far that is.
func (l line) towards(r *ring) (direction Vec, reach float64) {
	farthest := l.x.Scale(smallest * smallest)
	for _, p := range r.points {
		if step := l.across(p); step.Dot(step) > farthest.Dot(farthest) {
			farthest = step
		}
	}
	for _, p := range r.points {
		step := l.across(p)
		direction = direction.Add(step.Scale(step.Dot(farthest)))
	}
	if direction == (Vec{}) {
		return l.x, farthest.Length()
	}
	return direction.Unit(), farthest.Length()
}

// offFan returns how far a ring strays from its plane through the line.
func (l line) offFan(r *ring) (off float64) {
	direction, _ := l.towards(r)
	normal := l.along.Cross(direction)
	for _, p := range r.points {
		off = max(off, math.Abs(normal.Dot(p.Sub(l.origin))))
	}
	return off
}

// fan sorts the rings round a line. None is farther than off from its plane.
func (all *rings) fan(l line, off float64) *Stack {
	stack := &Stack{IsFan: true, Off: off}
	near := max(all.sameWithin(off), 1e-9*all.size)
	var levels []level
	for contour := range all.list {
		direction, reach := l.towards(&all.list[contour])
		// A tip on the line has no angle of its own.
		if reach <= near {
			direction, reach = l.towards(all.widest())
		}
		add := func(direction Vec) {
			levels = append(levels, level{contour, math.Atan2(direction.Dot(l.y), direction.Dot(l.x)), max(reach, 100*near), direction})
		}
		add(direction)
		if slices.ContainsFunc(all.list[contour].points, func(p Vec) bool { return direction.Dot(p.Sub(l.origin)) < -near }) {
			add(direction.Scale(-1))
			stack.IsStraddled = true
		}
	}
	for _, group := range all.group(stack, fromWidestGap(levels)) {
		slice := Slice{Origin: l.origin, U: l.along, V: group[0].direction, At: group[0].at}
		for _, each := range group {
			outline := l.clip(all.list[each.contour].points, slice.V, near)
			outline.Contour = each.contour
			slice.Outlines = append(slice.Outlines, outline)
		}
		stack.add(slice, group)
	}
	stack.joinAtHinge(near)
	stack.findEnds()
	return stack
}

// fromWidestGap sorts some angles, and counts them from the end of the widest gap. That parts none of one half-plane.
func fromWidestGap(levels []level) []level {
	sortLevels(levels)
	gap := func(i int) float64 { return turn(levels[(i+len(levels)-1)%len(levels)].at, levels[i].at) }
	start := 0
	for i := range levels {
		if gap(i) > gap(start) {
			start = i
		}
	}
	turned := slices.Concat(levels[start:], levels[:start])
	for i := range turned {
		turned[i].at = turn(levels[start].at, turned[i].at)
	}
	return turned
}

// turn returns the angle from one direction on to another, from 0 to a whole turn.
func turn(from, to float64) float64 {
	if to < from {
		return to - from + 2*math.Pi
	}
	return to - from
}

// clip returns the part of a ring in a half-plane, closed along the line. What is near enough to the line is put on it.
func (l line) clip(points []Vec, direction Vec, near float64) (outline Outline) {
	flat := func(p Vec) predicates.Point {
		q := predicates.Point{X: l.along.Dot(p.Sub(l.origin)), Y: direction.Dot(p.Sub(l.origin))}
		if math.Abs(q.Y) <= near {
			q.Y = 0
		}
		return q
	}
	from := flat(points[len(points)-1])
	for corner, p := range points {
		to := flat(p)
		if from.Y*to.Y < 0 {
			outline.add(predicates.Point{X: from.X + (to.X-from.X)*from.Y/(from.Y-to.Y)}, OnHinge)
		}
		if to.Y >= 0 {
			outline.add(to, corner)
		}
		from = to
	}
	return outline
}

// joinAtHinge lists the points on the common line, and makes one of those that are near each other.
func (s *Stack) joinAtHinge(near float64) {
	var onLine []*predicates.Point
	for _, slice := range s.Slices {
		for _, outline := range slice.Outlines {
			for i := range outline.Points {
				if outline.Points[i].Y == 0 {
					onLine = append(onLine, &outline.Points[i])
				}
			}
		}
	}
	order.Sort(onLine, func(a, b **predicates.Point) int { return compare((*a).X, (*b).X, 0, 0) })
	for _, p := range onLine {
		if len(s.Hinge) == 0 || p.X-s.Hinge[len(s.Hinge)-1] > near {
			s.Hinge = append(s.Hinge, p.X)
		}
		p.X = s.Hinge[len(s.Hinge)-1]
	}
}

// findEnds opens a fan at its last gap, which is the widest, unless that is much like the others. A body that holds the line goes all round it.
func (s *Stack) findEnds() {
	// Half a turn has no wedge, and a gap that is so much wider than all others is no step of a sweep.
	const nearlyHalfATurn, unusual, opposite = math.Pi - 1e-6, 1.6, 1e-3
	last := len(s.Slices) - 1
	gap := func(i int) float64 { return turn(s.Slices[i].At, s.Slices[(i+1)%len(s.Slices)].At) }
	// Whole planes leave a second gap, opposite the first.
	twin, usual := last, 0.0
	for i := range last {
		if math.Abs(gap(i)-gap(last)) < opposite && math.Abs(s.Slices[last].At-s.Slices[i].At-math.Pi) < opposite {
			twin = i
		} else {
			usual = max(usual, gap(i))
		}
		s.Slices[i].IsLast = gap(i) > nearlyHalfATurn
	}
	if last < 2 || gap(last) > nearlyHalfATurn || (gap(last) > unusual*usual && !s.IsStraddled) {
		s.Slices[last].IsLast, s.Slices[twin].IsLast = true, true
	}
}
