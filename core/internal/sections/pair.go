package sections

// Two slices as rows of the space of two planes.

import (
	"math"
	"strconv"

	"emptycircle/core/fault"
)

// Pair is the corners of two slices.
type Pair struct {
	// Slices holds the two.
	Slices [2]int
	// Rows holds flat rows plane, u, v, and Corners the contour of each and its number in that.
	Rows    []float64
	Corners [][2]int
	// Frame is an origin and three axes, which carry them back.
	Frame []float64
	// One of Gap and Angle is set.
	Gap, Angle float64
}

// Choose checks two of so many slices. If none are chosen, it takes the middle two.
func Choose(chosen []int, count int) ([2]int, error) {
	switch {
	case chosen == nil:
		return [2]int{(count - 1) / 2, min((count-1)/2+1, count-1)}, nil
	case len(chosen) != 2 || chosen[0] == chosen[1] || min(chosen[0], chosen[1]) < 0 || max(chosen[0], chosen[1]) >= count:
		return [2]int{}, fault.New(fault.Format, "there are %d slices. Choose two different ones, counted from 0.", count)
	}
	return [2]int(chosen), nil
}

// Frame returns an origin and three axes as twelve numbers.
func Frame(origin, x, y, z Vec) []float64 {
	return []float64{origin.X, origin.Y, origin.Z, x.X, x.Y, x.Z, y.X, y.Y, y.Z, z.X, z.Y, z.Z}
}

// Gap returns the distance between two heights. That of two decimals is a decimal.
func Gap(from, to float64) float64 {
	gap, _ := strconv.ParseFloat(strconv.FormatFloat(math.Abs(to-from), 'g', 12, 64), 64)
	return gap
}

// Pair takes two of two or more slices, by default in the middle.
func (s *Stack) Pair(chosen []int) (*Pair, error) {
	both, err := Choose(chosen, len(s.Slices))
	if err != nil {
		return nil, err
	}
	if chosen == nil && s.Slices[both[0]].IsLast && both[0] > 0 {
		both = [2]int{both[0] - 1, both[0]}
	}
	first, second := &s.Slices[both[0]], &s.Slices[both[1]]
	p, isAhead := &Pair{Slices: both, Gap: Gap(first.At, second.At)}, second.At > first.At
	if s.IsFan {
		p.Gap, p.Angle, isAhead = 0, first.V.Angle(second.V), second.V.Dot(first.Normal()) > 0
		if p.Angle > math.Pi-1e-6 {
			return nil, fault.New(fault.Format, "slices %d and %d are two halves of one plane. Choose others.", both[0], both[1])
		}
	}
	up := first.Normal()
	if !isAhead {
		up = up.Scale(-1)
	}
	p.Frame = Frame(first.Origin, first.U, first.V, up)
	for plane, slice := range [2]*Slice{first, second} {
		for _, outline := range slice.Outlines {
			for i, q := range outline.Points {
				if corner := outline.Corners[i]; corner != OnHinge {
					p.Rows, p.Corners = append(p.Rows, float64(plane), q.X, q.Y), append(p.Corners, [2]int{outline.Contour, int(corner)})
				}
			}
		}
	}
	return p, nil
}
