package draw

import (
	"bytes"
	"iter"
	"strconv"
)

// pieceBytes is the length from which a path is written as several. libxml2, which librsvg reads with,
// refuses an attribute of ten megabytes.
const pieceBytes = 900_000

// pathData is the text of the attribute d, in a buffer that serves one path after another.
type pathData struct {
	text   []byte
	coarse bool
}

// pieces yields the text of a path, and whether each piece is the last. A fill is cut only between
// outlines, so that it stays right. A stroke may be cut after anything that it has drawn.
func (d *pathData) pieces(path *Path, stroked bool) iter.Seq2[string, bool] {
	return func(yield func(string, bool) bool) {
		d.text, d.coarse = d.text[:0], path.coarse
		// start is where the outline began, and severed says that this was in an earlier piece.
		var start, pen step
		severed := false
		for block := range path.blocks {
			for _, s := range block {
				if s.verb.startsOutline() {
					start, severed = s, false
				}
				if len(d.text) > pieceBytes && (s.verb.startsOutline() || (stroked && pen.verb != moveTo)) {
					if !yield(string(d.text), false) {
						return
					}
					d.text = d.text[:0]
					if !s.verb.startsOutline() {
						d.point('M', pen)
						severed = true
					}
				}
				if s.verb == closeOutline && severed {
					s = step{x: start.x, y: start.y, verb: lineTo}
				}
				d.step(s)
				pen = s
			}
		}
		if len(d.text) > 0 {
			yield(string(d.text), true)
		}
	}
}

func (d *pathData) step(s step) {
	switch s.verb {
	case moveTo:
		d.point('M', s)
	case lineTo:
		d.point('L', s)
	case arcLeft:
		d.arc(s, " 0 0 0")
	case arcRight:
		d.arc(s, " 0 0 1")
	case closeOutline:
		d.text = append(d.text, 'Z')
	case dotAt:
		d.point('M', s)
		d.text = append(d.text, "h.01"...)
	case runFrom:
		d.whole('M', s.x)
		d.whole(' ', s.y)
		d.whole('h', s.length)
	}
}

// whole appends a length that is in whole pixels.
func (d *pathData) whole(before byte, length hundredths) {
	d.number(before, length)
	d.text = d.text[:bytes.LastIndexByte(d.text, '.')]
}

func (d *pathData) arc(s step, flags string) {
	d.number('A', s.length)
	d.number(' ', s.length)
	d.text = append(d.text, flags...)
	d.point(' ', s)
}

func (d *pathData) point(command byte, s step) {
	d.number(command, s.x)
	d.number(' ', s.y)
}

// number appends a length with two decimals, or one if the path is coarse. It is most of the cost of a frame,
// and strconv takes several times as long, so it only helps with those of 1,000 pixels or more.
func (d *pathData) number(before byte, length hundredths) {
	// Appending to the field itself changes only its length. Storing a slice there would call the collector's write barrier.
	d.text = append(d.text, before)
	if length < 0 {
		d.text = append(d.text, '-')
		length = -length
	}
	inHundredths := uint64(length)
	inTenths := tenth(inHundredths)
	whole := tenth(inTenths)
	tens := tenth(whole)
	hundreds := tenth(tens)
	switch {
	case hundreds >= 10:
		d.text = strconv.AppendUint(d.text, tens, 10)
	case hundreds > 0:
		d.text = append(d.text, digit(hundreds, 0), digit(tens, hundreds))
	case tens > 0:
		d.text = append(d.text, digit(tens, 0))
	}
	d.text = append(d.text, digit(whole, tens), '.', digit(inTenths, whole), digit(inHundredths, inTenths))
	if d.coarse {
		d.text = d.text[:len(d.text)-1]
	}
}

// tenth returns n/10 for n below 2³². Go's WebAssembly would divide.
func tenth(n uint64) uint64 { return n * 0xcccccccd >> 35 }

// digit returns the last of a number, given its tenth.
func digit(n, tenth uint64) byte { return byte('0' + n - 10*tenth) }
