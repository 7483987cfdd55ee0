package table

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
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

// countRepeats counts the flat rows that equal an earlier one. A map would take as long as the rest of reading.
func countRepeats(rows []float64, width int) (repeats int) {
	// The table is at most half full, and holds one more than the index of a row.
	order := bits.Len(uint(len(rows)/width)) + 1
	table := make([]int32, 1<<order)
	for index := range len(rows) / width {
		row := rows[index*width:][:width]
		hash, isNumber := seed, true
		for _, x := range row {
			// Adding 0 makes one of −0.
			hash = (bits.RotateLeft64(hash, 29) ^ math.Float64bits(x+0)) * 0x9e3779b97f4a7c15
			hash ^= hash >> 32
			isNumber = isNumber && !math.IsNaN(x)
		}
		for slot := int(hash * 0xbf58476d1ce4e5b9 >> (64 - order)); isNumber; slot = (slot + 1) & (len(table) - 1) {
			if table[slot] == 0 {
				table[slot] = int32(index + 1)
				break
			}
			if slices.Equal(row, rows[int(table[slot]-1)*width:][:width]) {
				repeats++
				break
			}
		}
	}
	return repeats
}

// seed keeps a file from being made so that its rows collide. No result depends on it.
var seed = rand.Uint64()
