package export

import (
	"io"
	"strconv"

	"emptycircle/core/fault"
	"emptycircle/core/internal/check"
	"emptycircle/core/site"
)

// Corner is a site in one of two planes, or in both.
type Corner struct {
	ID           site.ID
	InFirstPlane bool
	X, Y, Z      float64
}

// VTK writes the tetrahedra between two planes as a legacy VTK file of at most limit characters. They are flat indices
// into the corners. A frame, if given, is an origin and three axes, twelve numbers, that carry the corners to other coordinates.
func VTK(to io.Writer, corners []Corner, tetrahedra []uint32, frame []float64, limit int) error {
	if frame == nil {
		frame = []float64{0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}
	}
	if err := checkFrame(frame, corners); err != nil {
		return err
	}
	w, cells := newWriter(to, limit, "VTK file", "Use fewer sites."), len(tetrahedra)/4
	w.write("# vtk DataFile Version 3.0\nDelaunay tetrahedra between two planes\nASCII\nDATASET UNSTRUCTURED_GRID\n")

	w.section("POINTS", len(corners), " double", func(w *writer, i int) {
		for k, x := range corners[i].in(frame) {
			if k > 0 {
				w.sign(' ')
			}
			w.float(x)
		}
	})
	w.section("CELLS", cells, " "+strconv.Itoa(5*cells), func(w *writer, i int) {
		// Most of the file is written here, so it saves calls.
		w.sign('4')
		line := w.block
		for _, corner := range tetrahedra[4*i:][:4] {
			line = strconv.AppendUint(append(line, ' '), uint64(corner), 10)
		}
		w.block = line
	})
	w.section("CELL_TYPES", cells, "", func(w *writer, _ int) { w.write(vtkTetrahedron) })
	w.section("CELL_DATA", cells, "\nSCALARS sites_in_plane_0 int 1\nLOOKUP_TABLE default", func(w *writer, i int) {
		var inFirst byte
		for _, corner := range tetrahedra[4*i:][:4] {
			if corners[corner].InFirstPlane {
				inFirst++
			}
		}
		w.sign('0' + inFirst)
	})
	w.section("POINT_DATA", len(corners), "\nSCALARS site unsigned_int 1\nLOOKUP_TABLE default", func(w *writer, i int) { w.id(corners[i].ID) })
	return w.finish()
}

// vtkTetrahedron is VTK's number for that type of cell.
const vtkTetrahedron = "10"

// section writes a keyword, a count, the rest of the title, and then so many lines.
func (w *writer) section(keyword string, count int, rest string, line func(w *writer, i int)) {
	w.write(keyword + " " + strconv.Itoa(count) + rest + "\n")
	w.lines(lines{count, line}, "\n")
	if count > 0 {
		w.sign('\n')
	}
}

// in returns where a frame carries the corner.
func (c Corner) in(frame []float64) (place [3]float64) {
	for k := range place {
		place[k] = frame[k] + c.X*frame[3+k] + c.Y*frame[6+k] + c.Z*frame[9+k]
	}
	return place
}

func checkFrame(frame []float64, corners []Corner) error {
	const advice = "Give the one that read returned."
	if len(frame) != 12 {
		return fault.New(fault.Shape, "a frame has twelve numbers. %s", advice)
	}
	if !check.Finite(frame...) {
		return fault.New(fault.NotFinite, "the frame has a number that is not finite. %s", advice)
	}
	for _, c := range corners {
		place := c.in(frame)
		if !check.Finite(place[:]...) {
			return fault.New(fault.NotFinite, "the frame carries site %d past the largest number. %s", c.ID, advice)
		}
	}
	return nil
}
