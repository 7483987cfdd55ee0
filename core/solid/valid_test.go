package solid_test

// The validator works from the definition of a closed surface, on the result's own numbers.

import (
	"fmt"
	"math"
	"slices"

	"emptycircle/core/solid"
	"emptycircle/predicates"
)

type vec = predicates.Vec

func vecAt(flat []float64, i int) vec { return vec{X: flat[3*i], Y: flat[3*i+1], Z: flat[3*i+2]} }

func trianglesOf(s solid.Surface) (all [][3]vec) {
	for t := range slices.Chunk(s.Triangles, 3) {
		all = append(all, [3]vec{vecAt(s.Vertices, int(t[0])), vecAt(s.Vertices, int(t[1])), vecAt(s.Vertices, int(t[2]))})
	}
	return all
}

// validate returns what is wrong with the surface through some contours.
func validate(s solid.Surface, contours [][]float64) error {
	// apexOf holds the third corner of each directed edge's triangle.
	apexOf, degrees := map[[2]uint32]uint32{}, make([]int, len(s.Vertices)/3)
	for t := range slices.Chunk(s.Triangles, 3) {
		for k, v := range t {
			edge := [2]uint32{v, t[(k+1)%3]}
			if _, isTaken := apexOf[edge]; isTaken || edge[0] == edge[1] {
				return fmt.Errorf("the edge %v is in two triangles, or is a loop", edge)
			}
			apexOf[edge] = t[(k+2)%3]
			degrees[v]++
		}
	}
	isWalked := make([]bool, len(degrees))
	for edge, apex := range apexOf {
		if _, hasTwin := apexOf[[2]uint32{edge[1], edge[0]}]; !hasTwin {
			return fmt.Errorf("the edge %v is open", edge)
		}
		if isWalked[edge[0]] {
			continue
		}
		round := 1
		for isWalked[edge[0]] = true; apex != edge[1] && round <= degrees[edge[0]]; round++ {
			apex = apexOf[[2]uint32{edge[0], apex}]
		}
		if round != degrees[edge[0]] {
			return fmt.Errorf("several sheets meet at vertex %d", edge[0])
		}
	}
	places := map[vec]bool{}
	for v := range degrees {
		places[vecAt(s.Vertices, v)] = true
	}
	if slices.Contains(degrees, 0) || len(places) != len(degrees) {
		return fmt.Errorf("%d vertices are at %d places, or one is unused", len(degrees), len(places))
	}
	if euler := len(degrees) - len(apexOf)/2 + len(s.Triangles)/3; euler != 2*(s.Pieces+s.Cavities-s.Genus) {
		return fmt.Errorf("the Euler number is %d, for %d pieces, %d cavities and genus %d", euler, s.Pieces, s.Cavities, s.Genus)
	}
	var volume, area float64
	for _, t := range trianglesOf(s) {
		volume, area = volume+t[0].Cross(t[1]).Dot(t[2])/6, area+t[1].Sub(t[0]).Cross(t[2].Sub(t[0])).Length()/2
	}
	if !(math.Abs(volume-s.Volume) <= 1e-9*volume && math.Abs(area-s.Area) <= 1e-9*area) {
		return fmt.Errorf("the triangles have volume %v and area %v, not %v and %v", volume, area, s.Volume, s.Area)
	}
	for i, contour := range contours {
		if !slices.Contains(s.Lone, i) && !slices.Contains(s.Filled, i) && !passesThrough(s, contour) {
			return fmt.Errorf("it misses contour %d in silence", i)
		}
	}
	return nil
}

// passesThrough reports whether the first few sides of a contour, and their ends, lie along edges.
func passesThrough(s solid.Surface, contour []float64) bool {
	triangles, corners := trianglesOf(s), len(contour)/3
	for i := 0; i < corners; i += 1 + corners/8 {
		from, to := vecAt(contour, i), vecAt(contour, (i+1)%corners)
		// The slit that leads to a hole is run along twice, and bounds nothing.
		isSlit := false
		for j := range corners {
			isSlit = isSlit || (vecAt(contour, j) == to && vecAt(contour, (j+1)%corners) == from && from != to)
		}
		for _, p := range []vec{from, from.Add(to.Sub(from).Scale(0.37))} {
			isOn := func(t [3]vec) bool {
				return min(gap(p, t[0], t[1]), gap(p, t[1], t[2]), gap(p, t[2], t[0])) <= 1e-3*math.Cbrt(s.Volume)
			}
			if !isSlit && !slices.ContainsFunc(triangles, isOn) {
				return false
			}
		}
	}
	return true
}

func gap(p, a, b vec) float64 {
	step := b.Sub(a)
	return p.Sub(a).Sub(step.Scale(min(max(p.Sub(a).Dot(step)/step.Dot(step), 0), 1))).Length()
}

// piercings counts the edges that pass well through the inside of a triangle.
func piercings(s solid.Surface) (count int) {
	const slack = 1e-7
	triangles := trianglesOf(s)
	for _, t := range triangles {
		normal := t[1].Sub(t[0]).Cross(t[2].Sub(t[0]))
		size := normal.Length()
		for _, other := range triangles {
			for k, from := range other {
				to := other[(k+1)%3]
				above, below := normal.Dot(from.Sub(t[0])), normal.Dot(to.Sub(t[0]))
				if above < slack*size || below > -slack*size {
					continue
				}
				p, isInside := from.Add(to.Sub(from).Scale(above/(above-below))), true
				for j := range t {
					isInside = isInside && t[(j+1)%3].Sub(t[j]).Cross(p.Sub(t[j])).Dot(normal) > slack*size*size
				}
				if isInside {
					count++
				}
			}
		}
	}
	return count
}

// holds reports whether a point is inside a surface, by the solid angle that it is seen under.
func holds(s solid.Surface, p vec) bool {
	angle := 0.0
	for _, t := range trianglesOf(s) {
		a, b, c := t[0].Sub(p).Unit(), t[1].Sub(p).Unit(), t[2].Sub(p).Unit()
		angle += 2 * math.Atan2(a.Cross(b).Dot(c), 1+a.Dot(b)+b.Dot(c)+c.Dot(a))
	}
	return angle > 2*math.Pi
}
