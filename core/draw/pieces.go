package draw

import (
	"io"
	"strings"

	svg "github.com/ajstarks/svgo/float"
)

// A long path is written as several, since libxml2, which librsvg reads with, refuses an attribute of ten
// megabytes. It is cut only between outlines, or anywhere in a line that is not filled, so fills stay right.

// pieceBytes is the length from which a path is cut.
const pieceBytes = 900_000

// allowance is how many more bytes the paths of one picture may have.
type allowance struct{ bytes int }

func (a *allowance) isSpent() bool { return a != nil && a.bytes < 0 }

// startOutline notes that an outline starts here, and so that the path may be cut.
func (p *Path) startOutline() {
	if len(p.data) > pieceBytes {
		if p.allowance != nil {
			p.allowance.bytes -= len(p.data)
		}
		// A picture that will be refused need not be kept.
		if !p.allowance.isSpent() {
			p.pieces = append(p.pieces, string(p.data))
		}
		p.data = p.data[:0]
	}
	p.outline = len(p.data)
}

// canSkip reports whether a corner may be left out of a filled outline that is too long and cannot be cut, as
// that of a cell with a million sides. The longer it gets, the farther apart its corners are.
func (p *Path) canSkip(to XY) bool {
	length := len(p.data) - p.outline
	return length > pieceBytes && to.Sub(p.written).Length() < p.flatness()*float64(length)/pieceBytes
}

// length returns that of the path's text.
func (p *Path) length() int {
	size := len(p.data)
	for _, piece := range p.pieces {
		size += len(piece)
	}
	return size
}

// document writes paths into an SVG.
type document struct {
	*svg.SVG
	// unread counts the bytes of long paths since the last blanks.
	unread int
}

// blanks is longer than the blocks in which libxml2 reads. It lets go of what it has read only if a block ends
// between elements, and gives up at ten megabytes, so a file of long paths needs some.
var blanks = strings.Repeat(" ", 4200) + "\n"

func (d *document) piece(data, attributes string) {
	d.Path(data, attributes)
	if d.unread += len(data); d.unread > pieceBytes {
		_, _ = io.WriteString(d.Writer, blanks) // It is a strings.Builder, which cannot fail.
		d.unread = 0
	}
}

func (d *document) path(p *Path, attributes string) {
	for _, piece := range p.pieces {
		d.piece(piece, attributes)
	}
	if len(p.data) > 0 {
		d.piece(string(p.data), attributes)
	}
}
