package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/order"
	"emptycircle/predicates"
)

// Rows x, y, z that lie on planes, up to their rounding, become rows plane, u, v.
// The tolerances here decide what the file means, before there is any diagram.

type vec = predicates.Vec

// flat is the plane of the points p with normal·p = offset.
type flat struct {
	normal vec
	offset float64
}

func (f flat) height(p vec) float64 { return f.normal.Dot(p) - f.offset }

// findPlanes rewrites the points. Of a stack of slices it keeps the two chosen, or the middle two.
func (t *Table) findPlanes(chosen []int) error {
	points, size := make([]vec, len(t.Points)/3), 0.0
	for i := range points {
		points[i] = vec{X: t.Points[3*i], Y: t.Points[3*i+1], Z: t.Points[3*i+2]}
		size = max(size, points[i].Length())
	}
	level := slicesAlong(points, vec{Z: 1}, 0)
	if len(level) <= 2 {
		return t.takeSlices(points, vec{Z: 1}, level, chosen)
	}
	for _, tolerance := range [3]float64{1e-13 * size, 2 * rounding(t.Points), 1e-6 * size} {
		first, rest := fullestPlane(points, tolerance)
		stack := slicesAlong(points, first.normal, tolerance)
		if stack != nil && len(stack) <= 2 {
			return t.takeSlices(points, first.normal, stack, chosen)
		}
		if second := fit(rest, first.normal); len(rest) > 0 && farthest(rest, second) <= tolerance {
			t.takeCrossing(points, [2]flat{first, second}, chosen)
			return nil
		}
		if 4*len(level) <= len(points) {
			return t.takeSlices(points, vec{Z: 1}, level, chosen)
		}
		if stack != nil && 4*len(stack) <= len(points) {
			return t.takeSlices(points, first.normal, stack, chosen)
		}
	}
	if t.tentative {
		return fault.New(fault.Format, "the rows have three numbers, and lie on no sphere, in no unit ball and on no two planes. Choose the space and the columns.")
	}
	return fault.New(fault.Format, "the points lie on no two planes, and in no stack of slices. Give x, y, z rows from flat sections, or plane, u, v rows.")
}

// rounding returns the place of the last digit that the numbers were written with.
func rounding(numbers []float64) float64 {
	decimals, digits, largest := 0, 0, -400
	for i := 0; i < len(numbers); i += 1 + len(numbers)/3000 {
		mantissa, power, _ := strings.Cut(strconv.FormatFloat(math.Abs(numbers[i]), 'e', -1, 64), "e")
		exponent, _ := strconv.Atoi(power)
		written := max(len(mantissa)-1, 1)
		decimals, digits, largest = max(decimals, written-1-exponent), max(digits, written), max(largest, exponent)
	}
	// Whole numbers are more likely exact than rounded.
	return math.Pow10(min(max(-decimals, largest+1-digits), largest-2))
}

// slicesAlong returns the least and the greatest height of each slice, ascending, or nil if one is thicker than the tolerance allows.
func slicesAlong(points []vec, normal vec, tolerance float64) (stack [][2]float64) {
	heights := make([]float64, len(points))
	for i, p := range points {
		heights[i] = normal.Dot(p)
	}
	order.Sort(heights, func(a, b *float64) int { return cmp.Compare(*a, *b) })
	for i, h := range heights {
		if i == 0 || h-heights[i-1] > 2*tolerance {
			stack = append(stack, [2]float64{h, h})
		}
		last := &stack[len(stack)-1]
		if last[1] = h; h-last[0] > 3*tolerance {
			return nil
		}
	}
	return stack
}

func farthest(points []vec, f flat) (distance float64) {
	for _, p := range points {
		distance = max(distance, math.Abs(f.height(p)))
	}
	return distance
}

func centroid(points []vec) (sum vec) {
	for _, p := range points {
		sum = sum.Add(p.Sub(points[0]).Scale(1 / float64(len(points))))
	}
	for _, p := range points[:min(len(points), 1)] {
		sum = sum.Add(p)
	}
	return sum
}

// fit returns the plane of least squares. If the points leave a choice, it is the one whose normal is nearest a hint.
func fit(points []vec, hint vec) flat {
	middle := centroid(points)
	// The scatter's two greatest axes, by iteration.
	var x, y, z vec
	for _, p := range points {
		p = p.Sub(middle)
		x, y, z = x.Add(p.Scale(p.X)), y.Add(p.Scale(p.Y)), z.Add(p.Scale(p.Z))
	}
	scatter := func(v vec) vec { return vec{X: x.Dot(v), Y: y.Dot(v), Z: z.Dot(v)} }
	u, v, trace := vec{X: 0.31, Y: 0.57, Z: 0.76}, vec{X: 0.83, Y: -0.47, Z: 0.29}, x.X+y.Y+z.Z
	for round := 0; round < 20 && trace > 0; round++ {
		u, v = scatter(u).Unit(), scatter(v)
		if v = v.Sub(u.Scale(u.Dot(v))); round > 0 && !(v.Length() > 1e-12*trace) {
			v = hint.Cross(u)
			break
		}
		v = v.Add(vec{X: 1e-300}).Unit()
	}
	if normal := u.Cross(v).Unit(); trace > 0 && normal.Length() > 0 {
		hint = normal
	}
	return flat{hint, hint.Dot(middle)}
}

// fullestPlane returns the plane with the most points on it, among those of some triples, and the points off it.
func fullestPlane(points []vec, tolerance float64) (best flat, rest []vec) {
	n, stride, most := len(points), 1+len(points)/600, 0
	best.normal = vec{Z: 1}
	for trial := range 400 {
		// Rows near each other tend to be in one slice; rows far apart span it better.
		reach := uint64(min(n, 4<<(trial%20)))
		draw := uint64(trial+1) * 0x9e3779b97f4a7c15
		i := int(draw >> 36 % uint64(n))
		a, b, c := points[i], points[(i+int(draw>>20%reach))%n], points[(i+int(draw>>4%65521%reach))%n]
		f, count := flat{normal: b.Sub(a).Cross(c.Sub(a)).Unit()}, 0
		f.offset = f.normal.Dot(a)
		for k := 0; k < n; k += stride {
			if math.Abs(f.height(points[k])) <= 4*tolerance {
				count++
			}
		}
		if count > most {
			best, most = f, count
		}
	}
	for _, slack := range [4]float64{4, 2, 1, 0} {
		var on []vec
		rest = nil
		for _, p := range points {
			if math.Abs(best.height(p)) <= max(slack, 1)*tolerance {
				on = append(on, p)
			} else {
				rest = append(rest, p)
			}
		}
		if slack > 0 {
			best = fit(on, best.normal)
		}
	}
	return best, rest
}

func closeness(distance float64) string {
	if distance == 0 {
		return "exactly"
	}
	return "to within " + strconv.FormatFloat(distance, 'g', 2, 64)
}

func (t *Table) setFrame(origin, x, y, z vec) {
	t.Frame = []float64{origin.X, origin.Y, origin.Z, x.X, x.Y, x.Z, y.X, y.Y, y.Z, z.X, z.Y, z.Z}
}

func (t *Table) takeSlices(points []vec, normal vec, stack [][2]float64, chosen []int) error {
	if normal.Z < 0 {
		slices.Reverse(stack)
		for i, s := range stack {
			stack[i] = [2]float64{-s[1], -s[0]}
		}
		normal = normal.Scale(-1)
	}
	if chosen == nil {
		chosen = []int{(len(stack) - 1) / 2, min((len(stack)-1)/2+1, len(stack)-1)}
	} else if len(chosen) != 2 || chosen[0] == chosen[1] || min(chosen[0], chosen[1]) < 0 || max(chosen[0], chosen[1]) >= len(stack) {
		return fault.New(fault.Format, "there are %d slices. Choose two different ones, counted from 0.", len(stack))
	}
	pair := [2][2]float64{stack[chosen[0]], stack[chosen[1]]}
	base, top := (pair[0][0]+pair[0][1])/2, (pair[1][0]+pair[1][1])/2
	x := vec{Y: 1}.Cross(normal).Unit()
	if !(math.Abs(normal.Y) < 0.99) {
		x = normal.Cross(vec{Z: 1}).Unit()
	}
	y, labels := normal.Cross(x), t.Labels
	t.setFrame(normal.Scale(base), x, y, normal.Scale(math.Copysign(1, top-base)))
	// The difference of two decimals is a decimal.
	t.Options.Gap, _ = strconv.ParseFloat(strconv.FormatFloat(math.Abs(top-base), 'g', 12, 64), 64)
	t.Points, t.Labels, t.Slices, t.SliceCount = t.Points[:0], nil, chosen, len(stack)
	for i, p := range points {
		if plane := slices.IndexFunc(pair[:], func(s [2]float64) bool { return normal.Dot(p) >= s[0] && normal.Dot(p) <= s[1] }); plane >= 0 {
			if t.Points = append(t.Points, float64(plane), x.Dot(p), y.Dot(p)); labels != nil {
				t.Labels = append(t.Labels, labels[i])
			}
		}
	}
	switch off := closeness(max(pair[0][1]-pair[0][0], pair[1][1]-pair[1][0]) / 2); len(stack) {
	case 1:
		t.Options.Gap = 1
		t.note("The points all lie in one plane, %s.", off)
	case 2:
		t.note("The points lie in two parallel planes %.6g apart, %s.", t.Options.Gap, off)
	default:
		t.note("The points lie in %d parallel planes, %s. Slices %d and %d were taken, counting from 0.", len(stack), off, chosen[0], chosen[1])
	}
	return nil
}

func (t *Table) takeCrossing(points []vec, planes [2]flat, chosen []int) {
	nearer := func(p vec) int {
		if math.Abs(planes[1].height(p)) < math.Abs(planes[0].height(p)) {
			return 1
		}
		return 0
	}
	// The file's first row is in plane 0.
	if nearer(points[0]) == 1 {
		planes[0], planes[1] = planes[1], planes[0]
	}
	var parts [2][]vec
	for _, p := range points {
		parts[nearer(p)] = append(parts[nearer(p)], p)
	}
	line, middle := planes[0].normal.Cross(planes[1].normal), centroid(points)
	origin := middle.Sub(planes[1].normal.Cross(line).Scale(planes[0].height(middle) / line.Dot(line))).
		Sub(line.Cross(planes[0].normal).Scale(planes[1].height(middle) / line.Dot(line)))
	var across [2]vec
	for k, f := range planes {
		across[k] = f.normal.Cross(line).Unit()
		across[k] = across[k].Scale(math.Copysign(1, across[k].Dot(centroid(parts[k]).Sub(origin))))
	}
	x := across[0].Cross(across[1]).Unit()
	t.setFrame(origin, x, across[0], x.Cross(across[0]))
	t.Options.Angle, t.Points = across[0].Angle(across[1]), t.Points[:0]
	for _, p := range points {
		t.Points = append(t.Points, float64(nearer(p)), x.Dot(p.Sub(origin)), across[nearer(p)].Dot(p.Sub(origin)))
	}
	t.note("The points lie in two planes that cross at %.4g°, %s.", t.Options.Angle*radian, closeness(max(farthest(parts[0], planes[0]), farthest(parts[1], planes[1]))))
	if chosen != nil {
		t.note("There is no stack of slices to choose from.")
	}
}
