package shape

// Fitting one plane.

import "math"

// flat is the plane of the points p with normal·p = offset.
type flat struct {
	normal Vec
	offset float64
}

func (f flat) height(p Vec) float64 { return f.normal.Dot(p) - f.offset }

func farthest(points []Vec, f flat) (distance float64) {
	for _, p := range points {
		distance = max(distance, math.Abs(f.height(p)))
	}
	return distance
}

func centroid(points []Vec) (sum Vec) {
	for _, p := range points {
		sum = sum.Add(p.Sub(points[0]).Scale(1 / float64(len(points))))
	}
	for _, p := range points[:min(len(points), 1)] {
		sum = sum.Add(p)
	}
	return sum
}

// fit returns the plane of least squares. If the points leave a choice, it is the one whose normal is nearest a hint.
func fit(points []Vec, hint Vec) flat {
	middle := centroid(points)
	// The scatter's two greatest axes, by iteration.
	var x, y, z Vec
	for _, p := range points {
		p = p.Sub(middle)
		x, y, z = x.Add(p.Scale(p.X)), y.Add(p.Scale(p.Y)), z.Add(p.Scale(p.Z))
	}
	scatter := func(v Vec) Vec { return Vec{X: x.Dot(v), Y: y.Dot(v), Z: z.Dot(v)} }
	u, v, trace := Vec{X: 0.31, Y: 0.57, Z: 0.76}, Vec{X: 0.83, Y: -0.47, Z: 0.29}, x.X+y.Y+z.Z
	for round := 0; round < 20 && trace > 0; round++ {
		u, v = scatter(u).Unit(), scatter(v)
		v = v.Sub(u.Scale(u.Dot(v)))
		if round > 0 && !(v.Length() > 1e-12*trace) {
			v = hint.Cross(u)
			break
		}
		v = v.Add(Vec{X: 1e-300}).Unit()
	}
	if normal := u.Cross(v).Unit(); trace > 0 && normal.Length() > 0 {
		hint = normal
	}
	return flat{hint, hint.Dot(middle)}
}

// fullestPlane returns the plane with the most points on it, among those of some triples, and the points off it.
func fullestPlane(points []Vec, tolerance float64) (best flat, rest []Vec) {
	n, stride, most := len(points), 1+len(points)/600, 0
	best.normal = Vec{Z: 1}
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
	var on []Vec
	for _, slack := range [4]float64{4, 2, 1, 0} {
		on, rest = on[:0], rest[:0]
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
