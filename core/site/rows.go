package site

import (
	"math"

	"emptycircle/core/fault"
)

// Domain says which rows are points of a space.
type Domain interface {
	// Width returns the number of coordinates in a row.
	Width() int
	// Check refuses a finite row of the right width that is not in the space.
	Check(row []float64) *fault.Error
}

// CheckRows refuses the first of some flat rows that is not a point of the domain.
func CheckRows(domain Domain, rows []float64) error {
	width := domain.Width()
	if len(rows)%width != 0 {
		return fault.New(fault.Shape, "the last row is cut short. Give %d numbers for each point.", width).AtRow(len(rows) / width)
	}
	for start := 0; start < len(rows); start += width {
		row := rows[start : start+width]
		for _, x := range row {
			if !(math.Abs(x) <= math.MaxFloat64) {
				return fault.New(fault.NotFinite, "%v is not a finite number. Correct the row or leave it out.", x).AtRow(start / width)
			}
		}
		if err := domain.Check(row); err != nil {
			return err.AtRow(start / width)
		}
	}
	return nil
}

// CheckPoint refuses anything but one point of the domain.
func CheckPoint(domain Domain, point []float64) error {
	if len(point) != domain.Width() {
		return fault.New(fault.Shape, "a point needs %d numbers here, not %d.", domain.Width(), len(point)).AtRow(0)
	}
	return CheckRows(domain, point)
}

// CheckRoom refuses a number of rows that could take the roster past limit sites.
func (r *Roster) CheckRoom(rows, limit int) error {
	if room := limit - r.Len(); rows > room {
		return fault.New(fault.Limit, "a diagram of this space holds at most %d sites. Insert fewer rows.", limit).AtRow(room)
	}
	if room := int64(None - r.next); int64(rows) > room {
		return fault.New(fault.Limit, "this diagram has used all its ids. Insert its sites into a new one.").AtRow(int(room))
	}
	return nil
}

// Occupied is the refusal to move a site onto another.
func Occupied(by ID) error {
	return fault.New(fault.Occupied, "site %d is already there. Choose another place, or remove that site first.", by)
}

// Anywhere is the domain of all finite rows of a width.
type Anywhere int

// Width implements Domain.
func (a Anywhere) Width() int { return int(a) }

// Check implements Domain.
func (Anywhere) Check([]float64) *fault.Error { return nil }
