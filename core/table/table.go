// Package table reads points from users' files. It knows formats and the names
// that people give to columns; which spaces there are, and which rows lie in them, it is told.
//
// Reading has two steps. Package sheet turns bytes into typed columns, and accounts for every line.
// Then each way to take those as points is a plan, with a weight from the names and all the
// values. The heaviest is followed, and the other plausible ones are offered.
//
// Misreading in silence is the worst thing it could do. So whatever it guesses
// goes into the notes, whatever it leaves out is listed, and what it cannot
// account for is an error that names the line.
package table

import (
	"errors"

	"emptycircle/core/fault"
	"emptycircle/core/site"
	"emptycircle/core/table/internal/sheet"
)

// MaxBytes is the size of the largest file.
const MaxBytes = sheet.MaxBytes

// Table is what a file holds.
type Table struct {
	Space   string
	Options Options
	// Points holds flat rows.
	Points []float64
	// Labels holds one for each row, or none.
	Labels []string
	// Values holds every column that is not a coordinate, the labels' too.
	Values []Values
	// Links holds those that follow the nodes, as flat pairs of rows of Points.
	Links []site.ID
	// Rows says of each row of the file whether Points has it, or is nil if that has all.
	Rows []bool
	// Skipped lists the lines that were left out, ascending.
	Skipped []Skip
	// Notes says in words what was guessed, and Unsure whether that may well be wrong.
	Notes  []string
	Unsure bool
	// Readings holds the plausible ways to take the file. The first is the one that was taken.
	Readings []Reading
	// Columns holds the indices of the coordinates.
	Columns []int
	// Frame is an origin and three axes, which carry two planes back to the file's coordinates.
	Frame []float64
	// Slices holds the two that were taken, of a stack of SliceCount.
	Slices     []int
	SliceCount int
	// Contours holds every closed outline of a file of cross-sections, in its order, as flat rows x, y, z.
	Contours [][]float64
}

// Values is a column with an entry for each row of a table. Each has a name of its own.
type Values = site.Values

// Skip is a line that was left out.
type Skip struct {
	Line   int
	Reason string
}

// Reading is one way to take a file.
type Reading struct {
	Title string
	// Request makes Read take it that way.
	Request Request
}

// ReadingsOf returns the plausible ways to take a file that Read has refused, the best first.
func ReadingsOf(err error) []Reading {
	if refusal, is := errors.AsType[*fault.Error](err); is {
		if readings, has := refusal.Detail.(*[]Reading); has {
			return *readings
		}
	}
	return nil
}

// CheckSize refuses a file that is too large.
func CheckSize(bytes int) error {
	if bytes > MaxBytes {
		return fault.New(fault.Limit, "the file is larger than %d MB. Split it, or drop the columns that are not needed.", MaxBytes>>20)
	}
	return nil
}

// Read finds the points in a file.
func Read(data []byte, request Request, domains Domains) (*Table, error) {
	if request.Space == "xy" {
		request.planeCurvature, request.Curvature = request.Curvature, 0
	}
	if err := request.check(domains); err != nil {
		return nil, err
	}
	s, err := open(data, &request, domains)
	if err != nil {
		return nil, err
	}
	t, readings, err := readSheet(s, request, domains)
	others := readOthers(data, s.Others, request, domains)
	if err == nil {
		// Another way to open the file matters more than a remote way to take its columns.
		t.Readings = append(append(readings[:1:1], others...), readings[1:]...)
		return t, nil
	}
	if refusal, is := errors.AsType[*fault.Error](err); is && len(readings)+len(others) > 0 {
		// A pointer keeps errors comparable.
		refusal.Detail = new(append(others, readings...))
	}
	return nil, err
}

// readOthers returns the best reading for each of the other ways to open a file.
func readOthers(data []byte, others []sheet.Other, request Request, domains Domains) (readings []Reading) {
	const mostOthers = 4
	for _, other := range others[:min(len(others), mostOthers)] {
		request.Array, request.HashRows = other.Array, other.HashRows
		s, err := open(data, &request, domains)
		if err != nil {
			continue
		}
		if _, found, _ := readSheet(s, request, domains); found != nil {
			readings = append(readings, Reading{other.Title + ". " + found[0].Title, found[0].Request})
		}
	}
	return readings
}

// Preview returns a file's header, which may be empty, and its first rows, so that a person can choose columns.
func Preview(data []byte, rows int) ([][]string, error) { return PreviewAs(data, rows, Request{}) }

// PreviewAs is Preview for the array, and the lines, that a request would take.
func PreviewAs(data []byte, rows int, request Request) ([][]string, error) {
	if err := CheckSize(len(data)); err != nil {
		return nil, err
	}
	options := request.sheetOptions()
	options.Preview = true
	s, err := sheet.Open(data, options)
	if err != nil {
		return nil, err
	}
	preview := [][]string{nil}
	if s.HasHeader {
		preview[0] = s.Names()
	}
	for row := range min(rows, s.Rows()) {
		var cells []string
		for _, c := range s.Columns {
			cells = append(cells, c.Text(row))
		}
		preview = append(preview, cells)
	}
	return preview, nil
}

func open(data []byte, request *Request, domains Domains) (*sheet.Sheet, error) {
	if err := CheckSize(len(data)); err != nil {
		return nil, err
	}
	options := request.sheetOptions()
	// Word vectors with hundreds of dimensions are refused at once. A hyperboloid has one more than its ball.
	if request.Columns == nil && domains.width(request.Space) == 0 && domains.has("ball") {
		options.CheckDimension = func(dimension int) error {
			if _, err := domains("ball", max(dimension-1, 2)); err == nil {
				return nil
			}
			_, err := domains("ball", dimension)
			return err
		}
	}
	return sheet.Open(data, options)
}
