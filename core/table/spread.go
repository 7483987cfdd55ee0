package table

import (
	"math"

	"emptycircle/core/order"
	"emptycircle/core/table/internal/naming"
	"emptycircle/core/table/internal/sheet"
)

// spread is a column, with what has been measured of all its numbers.
type spread struct {
	*sheet.Column
	index int
	// low and high are the least and the greatest that are finite.
	low, high float64
	// wholes counts those that are whole and not negative, and rises those above the one before.
	count, wholes, rises int
	// repeats counts those that have been met before, or is −1 until that is needed.
	repeats int
}

func (r *reader) spreadOf(column int) *spread {
	if r.spreads[column] != nil {
		return r.spreads[column]
	}
	s := &spread{Column: r.Columns[column], index: column, low: math.Inf(1), high: math.Inf(-1), repeats: -1}
	last := math.Inf(-1)
	for _, x := range s.Numbers {
		if !isFinite(x) {
			continue
		}
		if x < s.low {
			s.low = x
		}
		if x > s.high {
			s.high = x
		}
		if x >= 0 && x == math.Trunc(x) {
			s.wholes++
		}
		if x > last {
			s.rises++
		}
		s.count, last = s.count+1, x
	}
	r.spreads[column] = s
	return s
}

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// share returns the part of the numbers that are in a range.
func (s *spread) share(low, high float64) float64 {
	if s.within(low, high) {
		return 1
	}
	return float64(countWithin(s.Numbers, low, high)) / float64(max(s.count, 1))
}

func (s *spread) positiveShare() float64 { return s.share(math.SmallestNonzeroFloat64, math.Inf(1)) }

// within reports whether all the numbers are in a range.
func (s *spread) within(low, high float64) bool { return s.count > 0 && s.low >= low && s.high <= high }

func (s *spread) span() float64 { return s.high - s.low }

func (s *spread) size() float64 { return max(-s.low, s.high) }

func (s *spread) isAscending() bool { return s.rises == s.count }

// isIndex reports whether a column is named as one, or holds whole numbers that are nearly all different or that count up.
func (s *spread) isIndex() bool {
	const slack = 0.98
	if naming.Has(s.Name, naming.Label+" index") {
		return true
	}
	if s.count == 0 || float64(s.wholes) < slack*float64(s.count) {
		return false
	}
	if float64(s.rises) >= slack*float64(s.count) {
		return true
	}
	if s.repeats < 0 {
		s.repeats = countRepeats(s.Numbers, 1)
	}
	return float64(s.repeats) <= (1-slack)*float64(s.count)
}

// normsOf returns the length of each row of some columns that has all its numbers.
func (r *reader) normsOf(columns []int) []float64 {
	squares := make([]float64, r.Rows())
	for _, column := range columns {
		for row, x := range r.Columns[column].Numbers {
			squares[row] += x * x
		}
	}
	norms := squares[:0]
	for _, square := range squares {
		if square >= 0 {
			norms = append(norms, math.Sqrt(square))
		}
	}
	return norms
}

// shareOf returns the part of some numbers that are in a range.
func shareOf(numbers []float64, low, high float64) float64 {
	return float64(countWithin(numbers, low, high)) / float64(max(len(numbers), 1))
}

func countWithin(numbers []float64, low, high float64) (count int) {
	for _, x := range numbers {
		if x >= low && x <= high {
			count++
		}
	}
	return count
}

// medianOf returns about the middle of some numbers, or 0.
func medianOf(numbers []float64) float64 {
	var few []float64
	for i := 0; i < len(numbers); i += 1 + len(numbers)/500 {
		if !math.IsNaN(numbers[i]) {
			few = append(few, numbers[i])
		}
	}
	if few == nil {
		return 0
	}
	return few[order.Ascending(few)[len(few)/2]]
}
