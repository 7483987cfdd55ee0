package table

import (
	"math"
	"math/rand/v2"
	"slices"

	"emptycircle/core/order"
)

// notePlaces says how many rows will be no site of their own.
func (t *Table) notePlaces(rows int) {
	width := len(t.Points) / rows
	repeats := countRepeats(t.canonicalPoints(width), width)
	switch {
	case repeats > 1 && repeats == rows-1:
		t.doubt("All %d rows share one place.", rows)
	case repeats > 0:
		t.note("%s a place with an earlier row.", counted(repeats, "row shares", "rows share"))
	}
}

// canonicalPoints spells each place in one way, in the spaces that have several.
func (t *Table) canonicalPoints(width int) []float64 {
	var respell func(row []float64)
	switch {
	case t.Space == "lonlat":
		respell = respellDegrees
	case t.Space == "sphere" && t.Options.Method != "weighted":
		respell = respellDirection
	case t.Space == "polar":
		respell = func(row []float64) { zeroIf(&row[1], row[0] == 0) }
	case t.Space == "planes" && t.Options.Angle != 0:
		respell = func(row []float64) { zeroIf(&row[0], row[2] == 0) }
	default:
		return t.Points
	}
	points := slices.Clone(t.Points)
	for start := 0; start < len(points); start += width {
		respell(points[start : start+width])
	}
	return points
}

func zeroIf(x *float64, hasNoMeaning bool) {
	if hasNoMeaning {
		*x = 0
	}
}

func respellDegrees(row []float64) {
	if !(math.Abs(row[0]) < 180) {
		row[0] = math.Remainder(row[0], 360)
	}
	if row[0] == -180 {
		row[0] = 180
	}
	zeroIf(&row[0], math.Abs(row[1]) == 90)
}

func respellDirection(row []float64) {
	size := max(math.Abs(row[0]), math.Abs(row[1]), math.Abs(row[2]))
	for k := range row {
		row[k] /= size
	}
}

// countRepeats counts the flat rows that equal an earlier one. It sorts them by a hash, as a map would take as long as the rest of reading.
func countRepeats(rows []float64, width int) (repeats int) {
	keyed := make([]uint64, 0, len(rows)/width)
	for index := range cap(keyed) {
		hash, isNumber := seed, true
		for _, x := range rows[index*width:][:width] {
			// Adding 0 makes one of −0.
			hash = (hash ^ math.Float64bits(x+0)) * 0x9e3779b97f4a7c15
			hash ^= hash >> 32
			isNumber = isNumber && !math.IsNaN(x)
		}
		if isNumber {
			keyed = append(keyed, hash<<32|uint64(index))
		}
	}
	keyed = order.ByKey(keyed, make([]uint64, len(keyed)))
	rowOf := func(key uint64) []float64 { return rows[int(uint32(key))*width:][:width] }
	for i, key := range keyed {
		for j := i - 1; j >= 0 && keyed[j]>>32 == key>>32; j-- {
			if slices.Equal(rowOf(keyed[j]), rowOf(key)) {
				repeats++
				break
			}
		}
	}
	return repeats
}

// seed keeps a file from being made so that its rows collide. No result depends on it.
var seed = rand.Uint64()
