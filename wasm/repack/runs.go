package repack

// The runtime keeps what it knows of each pc in lists of runs. A run is a change of value, with its sign in its last bit,
// and a length. Values start at −1, and a change of 0 after the first ends the list.

import "slices"

// valuesOf returns the value at each pc of the list that some bytes start with.
func valuesOf(runs []byte) (values []int) {
	for value := -1; ; {
		change := number(&runs)
		if change == 0 && len(values) > 0 {
			return values
		}
		value += change>>1 ^ -(change & 1)
		values = append(values, slices.Repeat([]int{value}, number(&runs))...)
	}
}

func valueAt(values []int, pc int) int { return values[min(pc, len(values)-1)] }

// runsOf undoes valuesOf.
func runsOf(values []int) (runs []byte) {
	for last := -1; len(values) > 0; {
		length := 1
		for length < len(values) && values[length] == values[0] {
			length++
		}
		change := values[0] - last
		runs = appendNumber(appendNumber(runs, change<<1^change>>63), length)
		last, values = values[0], values[length:]
	}
	return append(runs, 0)
}
