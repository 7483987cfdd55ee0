// Package output holds what the core's texts share: their limit, and how labels are quoted.
package output

import (
	"io"
	"math"
	"runtime"
	"slices"
	"strconv"

	"emptycircle/core/fault"
)

// MaxText returns the most bytes in a text. In WebAssembly it has to fit a JavaScript string.
func MaxText() int {
	if runtime.GOARCH == "wasm" {
		return 500_000_000
	}
	return math.MaxInt
}

// UsualArea is that of a picture of the default size, in square pixels.
const UsualArea = 800 * 800

// PictureRoom returns how many times as much a picture may hold as the default one. That grows with its area, and with a detail under a pixel.
func PictureRoom(width, height, detail float64) float64 {
	return max(width*height/UsualArea, 1) / math.Pow(min(detail, 1), 2)
}

// TooLong is the refusal to write a text past a limit. The advice says what to do instead.
func TooLong(what string, limit int, advice string) error {
	const million = 1_000_000
	most := strconv.Itoa(limit)
	if limit >= million && limit%million == 0 {
		most = strconv.Itoa(limit/million) + " million"
	}
	return fault.New(fault.Limit, "the %s would have more than %s characters. %s", what, most, advice)
}

// Collect returns what a function writes, or only its error.
func Collect(write func(io.Writer) error) ([]byte, error) {
	var written blocks
	if err := write(&written); err != nil {
		return nil, err
	}
	return slices.Concat(written...), nil
}

// blocks keeps a long text in pieces, where a growing buffer would copy it again and again.
type blocks [][]byte

func (b *blocks) Write(block []byte) (int, error) {
	*b = append(*b, slices.Clone(block))
	return len(block), nil
}

// FewerCells is the advice for GeoJSON, which may be refused before it is laid out or while it is written.
const FewerCells = "Use fewer sites: long thin cells, as along a track, take the most. Or take the corners from voronoi."
