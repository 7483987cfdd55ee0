package solid

// The closed surfaces that a solid has, and their measures.

import "slices"

// shell is a connected part of a surface. One that lines a cavity has a negative volume.
type shell struct {
	triangles    []int32
	vertices     int
	volume, area float64
}

func (k *skin) shells() (shells []shell) {
	isMet, isCounted := make([]bool, len(k.origins)/3), make([]bool, len(k.places))
	for first := range int32(len(isMet)) {
		if isMet[first] {
			continue
		}
		s, apex := shell{triangles: []int32{first}}, k.places[k.origins[3*first]]
		isMet[first] = true
		for i := 0; i < len(s.triangles); i++ {
			start := 3 * s.triangles[i]
			span := k.span(start)
			s.volume, s.area = s.volume+span.Dot(k.places[k.origins[start]].Sub(apex))/6, s.area+span.Length()/2
			for e := start; e < start+3; e++ {
				if v := k.origins[e]; !isCounted[v] {
					isCounted[v], s.vertices = true, s.vertices+1
				}
				if beyond := k.twins[e] / 3; !isMet[beyond] {
					isMet[beyond], s.triangles = true, append(s.triangles, beyond)
				}
			}
		}
		shells = append(shells, s)
	}
	return shells
}

// crumbShare is the share of the volume under which a cavity is filled. Outlines that were traced by a threshold have many such pinholes.
const crumbShare = 1e-4

// surface lists the shells that are no crumbs. It also returns the number that each vertex has there, or none,
// and the triangle beyond each of its half-edges.
func (k *skin) surface() (s Surface, numbers, across []int32) {
	shells, volume := k.shells(), 0.0
	for i := range shells {
		volume += shells[i].volume
	}
	numbers = slices.Repeat([]int32{none}, len(k.places))
	s.Vertices, s.Triangles = make([]float64, 0, 3*len(k.places)), make([]uint32, 0, len(k.origins))
	listedAs := make([]int32, len(k.origins)/3)
	for _, shell := range shells {
		switch {
		case shell.volume > 0:
			s.Pieces++
		case shell.volume < -crumbShare*volume:
			s.Cavities++
		default:
			continue
		}
		// By Euler's formula, as there are three edges to two triangles.
		s.Genus += 1 - (shell.vertices-len(shell.triangles)/2)/2
		s.Volume, s.Area = s.Volume+shell.volume, s.Area+shell.area
		for _, t := range shell.triangles {
			listedAs[t], across = int32(len(across)/3), append(across, k.twins[3*t:][:3]...)
			for _, v := range k.origins[3*t:][:3] {
				if p := k.places[v]; numbers[v] == none {
					numbers[v], s.Vertices = int32(len(s.Vertices)/3), append(s.Vertices, p.X, p.Y, p.Z)
				}
				s.Triangles = append(s.Triangles, uint32(numbers[v]))
			}
		}
	}
	for e, twin := range across {
		across[e] = listedAs[twin/3]
	}
	return s, numbers, across
}
