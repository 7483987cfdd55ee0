package planes

import (
	"io"

	"emptycircle/core/export"
	"emptycircle/core/internal/output"
	"emptycircle/core/mesh"
)

// kind returns how many of a tetrahedron's sites are in the first plane: 3, 2 or 1.
func (s *sites) kind(t []mesh.Vertex) (n int) {
	for _, v := range t[:4] {
		if s.In(0, v) {
			n++
		}
	}
	return n
}

// VTK returns the tetrahedra as a legacy VTK file. A frame, if given, is an origin
// and three axes, twelve numbers, that carry the points to other coordinates.
func (d *Diagram) VTK(frame []float64) ([]byte, error) { return d.vtk(frame, output.MaxText()) }

func (d *Diagram) vtk(frame []float64, longest int) ([]byte, error) {
	corners, indices := make([]export.Corner, 0, d.Len()), make([]uint32, d.Roster.Slots())
	for id, v := range d.Roster.Sites {
		p := d.sites.Place(v)
		indices[v] = uint32(len(corners))
		corners = append(corners, export.Corner{ID: id, InFirstPlane: d.sites.In(0, v), X: p.X, Y: p.Y, Z: p.Z})
	}
	tetrahedra, err := listed(d, indices)
	if err != nil {
		return nil, err
	}
	return output.Collect(func(to io.Writer) error { return export.VTK(to, corners, tetrahedra, frame, longest) })
}
