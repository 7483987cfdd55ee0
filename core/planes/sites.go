package planes

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// sites stores the rows, and keeps a triangulation of each plane. A site on the common line is in both.
type sites struct {
	*predicates.Planes
	meshes [2]*mesh.Mesh
}

func (*sites) Width() int { return 3 }

func (*sites) Check(row []float64) *fault.Error {
	if row[0] != 0 && row[0] != 1 {
		return fault.New(fault.Outside, "there is no plane %v. Give the plane, 0 or 1, then u and v.", row[0])
	}
	return nil
}

func (*sites) Order(rows []float64) []int32 {
	flat := make([]float64, len(rows)/3*2)
	for i := range len(rows) / 3 {
		flat[2*i], flat[2*i+1] = rows[3*i+1], rows[3*i+2]
	}
	return order.Hilbert(flat, 2)
}

func (s *sites) Grow(slots int) {
	s.Points, s.Of = surface.Extend(s.Points, slots), surface.Extend(s.Of, slots)
	s.Points[mesh.Infinity].X = math.NaN()
}

func (s *sites) Set(v mesh.Vertex, row []float64) {
	s.Points[v], s.Of[v] = predicates.Point{X: row[1], Y: row[2]}, uint8(row[0])
	s.Wild = s.Wild || math.Abs(row[1])+math.Abs(row[2]) > predicates.WildSize
}

func (s *sites) AppendRow(rows []float64, v mesh.Vertex) []float64 {
	return append(rows, float64(s.Of[v]), s.Points[v].X, s.Points[v].Y)
}

// Compare orders places in space, for the spanning tree.
func (s *sites) Compare(a, b mesh.Vertex) int { return s.Planes.Order(a, b) }

// side returns 0 or 1: on which side of the other plane a site lies, if it is not on the common line.
// From side 1 that plane's triangles turn counter-clockwise.
func (s *sites) side(v mesh.Vertex) int {
	if s.Above(v) {
		return 1
	}
	return 0
}

func (s *sites) InsertAll(vertices []mesh.Vertex, repeat func(v, of mesh.Vertex)) {
	// A site on the common line that repeats another in plane 0 must stay out of plane 1.
	repeated := map[mesh.Vertex]bool{}
	for plane, m := range s.meshes {
		var own []mesh.Vertex
		for _, v := range vertices {
			if s.In(uint8(plane), v) && (!s.OnLine(v) || !repeated[v]) {
				own = append(own, v)
			}
		}
		if own == nil {
			continue
		}
		m.InsertAll(own, func(v, of mesh.Vertex) {
			repeat(v, of)
			if s.OnLine(v) {
				repeated[v] = true
			}
		})
	}
}

func (s *sites) Insert(v mesh.Vertex) mesh.Vertex {
	found := s.meshes[s.Of[v]].Insert(v)
	if found == v && s.OnLine(v) {
		s.meshes[1-s.Of[v]].Insert(v)
	}
	return found
}

func (s *sites) Remove(v mesh.Vertex) []mesh.Triangle {
	if s.OnLine(v) {
		s.meshes[1-s.Of[v]].Remove(v)
	}
	return s.meshes[s.Of[v]].Remove(v)
}

func (s *sites) Find(v mesh.Vertex) mesh.Vertex { return s.meshes[s.Of[v]].Find(v) }
