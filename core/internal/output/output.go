// Package output holds the limit on the texts that the core writes.
package output

import (
	"math"
	"runtime"

	"emptycircle/core/fault"
)

// MaxText returns the most bytes in a text. In WebAssembly it has to fit a JavaScript string.
func MaxText() int {
	if runtime.GOARCH == "wasm" {
		return 500_000_000
	}
	return math.MaxInt
}

// TooLong is the refusal to write a text past a limit. The advice says what to do instead.
func TooLong(what string, limit int, advice string) error {
	return fault.New(fault.Limit, "the %s would have more than %d characters. %s", what, limit, advice)
}
