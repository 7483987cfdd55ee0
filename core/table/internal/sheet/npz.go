package sheet

import (
	"bytes"
	"slices"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/table/internal/naming"
)

const (
	// mostArrays is the number of an archive's arrays that are looked at.
	mostArrays = 256
	// longestHeader is more than NumPy writes for any array that can be read.
	longestHeader = 4096
)

// stored is an array in an archive.
type stored struct {
	*array
	name string
	file member
}

func notAnArchiveOfArrays() error {
	return fault.New(fault.Format, "this is a workbook or an archive. Unpack it, or save the sheet with the points as CSV, and open that.")
}

// openArchive reads an .npz file: an array of points and, as further columns, each array that has one item for each point.
func openArchive(data []byte, o *Options) (*Sheet, error) {
	s := &Sheet{Label: -1}
	arrays, err := s.listArrays(data)
	if err != nil {
		return nil, err
	}
	chosen, err := s.chooseArray(arrays, o.Array)
	if err != nil {
		return nil, err
	}
	taken, size := []*stored{chosen}, chosen.file.size
	for _, a := range arrays {
		if a != chosen && a.rows == chosen.rows && a.width*a.parts() == 1 {
			taken, size = append(taken, a), size+a.file.size
		}
	}
	if size > MaxBytes {
		return nil, fault.New(fault.Limit, "the arrays inflate to more than %d MB. Save fewer rows, or only the array of points.", MaxBytes>>20)
	}
	if err := o.reserveBytes(2 * size); err != nil {
		return nil, err
	}
	for _, a := range taken {
		contents, err := a.file.contents()
		if err == nil {
			err = s.addArray(a.array, contents, o)
		}
		if err != nil {
			return nil, err
		}
		if !a.holdsPoints() {
			c := s.Columns[len(s.Columns)-1]
			c.Name, c.Aside = a.name, chosen.holdsPoints()
		}
	}
	s.HasHeader = !chosen.holdsPoints()
	return s, nil
}

// listArrays reads only the headers.
func (s *Sheet) listArrays(data []byte) (arrays []*stored, err error) {
	members, ok := membersOf(data)
	if !ok && bytes.Contains(data[:min(len(data), longestHeader)], []byte(".npy")) {
		return nil, brokenArray()
	}
	err = notAnArchiveOfArrays()
	var unread []string
	for _, m := range members[:min(len(members), mostArrays)] {
		name, isArray := strings.CutSuffix(strings.ToValidUTF8(m.name, "\ufffd"), ".npy")
		if !isArray {
			continue
		}
		head, headErr := m.head(longestHeader)
		if headErr != nil {
			return nil, headErr
		}
		var a *array
		if a, err = describeArray(head); err == nil {
			arrays = append(arrays, &stored{a, name, m})
		} else {
			unread = append(unread, Quote(name))
		}
	}
	if arrays == nil {
		return nil, err
	}
	if unread != nil {
		s.note("These arrays are not rows of numbers or text, and were left out: %s.", strings.Join(unread, ", "))
	}
	return arrays, nil
}

// chooseArray returns the array of a name or else the likeliest, and offers its rivals.
func (s *Sheet) chooseArray(arrays []*stored, name string) (*stored, error) {
	var names []string
	best := arrays[0]
	for _, a := range arrays {
		if a.name == name && name != "" {
			return a, nil
		}
		names = append(names, a.name)
		if a.likelihood() > best.likelihood() {
			best = a
		}
	}
	if name != "" {
		return nil, fault.New(fault.Format, "there is no array %s. Choose from: %s.", Quote(name), strings.Join(names, ", "))
	}
	// Arrays such as x and y are the columns of one table.
	if layout := slices.IndexFunc(arrays, func(a *stored) bool { return naming.IsCoordinate(a.name) }); layout >= 0 &&
		!arrays[layout].holdsPoints() && naming.HeaderOf(names).HasLayout() {
		best = arrays[layout]
	}
	for _, a := range arrays {
		if a != best && a.holdsPoints() {
			s.Others = append(s.Others, Other{Title: "Array " + Quote(a.name), Array: a.name})
			s.Doubtful = s.Doubtful || a.likelihood() >= best.likelihood()
		}
	}
	if s.Others != nil {
		s.note("The points were taken from the array %s.", Quote(best.name))
	}
	return best, nil
}

// likelihood ranks arrays as points. Whole numbers in pairs are more often links, and wide rows features.
func (a *stored) likelihood() (rank int) {
	const widestRow = 8
	if a.holdsPoints() {
		rank += 4
	}
	if a.kind == 'f' || a.kind == 'c' {
		rank += 2
	}
	if a.width <= widestRow {
		rank++
	}
	return rank
}
