package planes

import (
	"strconv"

	"emptycircle/core/fault"
	"emptycircle/core/internal/check"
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
	if frame == nil {
		frame = []float64{0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}
	}
	if len(frame) != 12 {
		return nil, fault.New(fault.Shape, "a frame has twelve numbers. Give the one that read returned.")
	}
	if !check.Finite(frame...) {
		return nil, fault.New(fault.NotFinite, "the frame has a number that is not finite. Give the one that read returned.")
	}
	tooLong := output.TooLong("VTK file", longest, "Use fewer sites.")
	list, err := d.tetrahedra()
	if err != nil {
		return nil, err
	}
	text := []byte("# vtk DataFile Version 3.0\nDelaunay tetrahedra between two planes\nASCII\nDATASET UNSTRUCTURED_GRID")
	line := func(start string, numbers ...int) {
		text = append(append(text, '\n'), start...)
		for _, n := range numbers {
			text = strconv.AppendInt(append(text, ' '), int64(n), 10)
		}
	}
	line("POINTS", d.Len())
	text = append(text, " double"...)
	numbers, count := make([]int, d.Roster.Slots()), 0
	for _, v := range d.Roster.Sites {
		numbers[v], count = count, count+1
		p := d.sites.Place(v)
		for k, gap := range [3]byte{'\n', ' ', ' '} {
			x := frame[k] + p.X*frame[3+k] + p.Y*frame[6+k] + p.Z*frame[9+k]
			if !check.Finite(x) {
				return nil, fault.New(fault.NotFinite, "the frame carries site %d past the largest number. Give the one that read returned.", d.Roster.ID(v))
			}
			text = strconv.AppendFloat(append(text, gap), x, 'g', -1, 64)
		}
		// Only the points can run far past the limit, since the tetrahedra have one of their own.
		if len(text) > longest {
			return nil, tooLong
		}
	}
	cells := len(list) / 4
	line("CELLS", cells, 5*cells)
	for i := 0; i < len(list); i += 4 {
		line("4", numbers[list[i]], numbers[list[i+1]], numbers[list[i+2]], numbers[list[i+3]])
	}
	line("CELL_TYPES", cells)
	for range cells {
		line("10")
	}
	line("CELL_DATA", cells)
	line("SCALARS sites_in_plane_0 int 1\nLOOKUP_TABLE default")
	for i := 0; i < len(list); i += 4 {
		line(strconv.Itoa(d.sites.kind(list[i:])))
	}
	line("POINT_DATA", d.Len())
	line("SCALARS site unsigned_int 1\nLOOKUP_TABLE default")
	for id := range d.Roster.Sites {
		line(strconv.FormatUint(uint64(id), 10))
	}
	if len(text) >= longest {
		return nil, tooLong
	}
	return append(text, '\n'), nil
}
