package draw

import (
	"cmp"
	"math"

	"emptycircle/core/internal/paint"
	"emptycircle/core/order"
)

// A path is painted as one shape, so its own dots are no darker where they overlap. Those of one style therefore go into
// several passes. A dot with none near it takes the first. For the others there is one for each square of a chequered
// block of four, and four more for each dot that its square has already. A hasty picture makes do with the first.

const (
	// mostPiled is the most dots in a square that are drawn, at a detail of 1. More would make it no darker.
	mostPiled = 6
	passes    = 1 + 4*mostPiled
	// leastSquare is the least side of a square, in pixels.
	leastSquare = 2
)

// Dots holds those of one style. It is not for users.
type Dots struct {
	canvas *Canvas
	style  paint.Style
	// level says what lies over what: Depths for each step of importance, and one for each of depth. Within one, small dots lie over large ones.
	level  int
	passes [passes]*Path
	// number is its place among the canvas's.
	number int
}

// NewDots starts the dots of a style, whose width is theirs. It is not for users.
func (c *Canvas) NewDots(style paint.Style, level int) *Dots {
	style.Stacks = true
	c.dots = append(c.dots, &Dots{canvas: c, style: style, level: level, number: len(c.dots)})
	return c.dots[len(c.dots)-1]
}

// piles counts the dots in each square of the picture.
type piles struct {
	squares
	counts []uint8
}

// hasAnyNear reports whether a dot may lie within some pixels of one in a square.
func (p *piles) hasAnyNear(square int, pixels float64) bool {
	reach := int(math.Ceil(pixels / p.side))
	for row := square - reach*p.columns; row <= square+reach*p.columns; row += p.columns {
		for i := max(row-reach, 0); i <= row+reach && i < p.count; i++ {
			if p.counts[i] > 0 {
				return true
			}
		}
	}
	return false
}

// PileBy gives the width of the least dots, before any is added. It is not for users.
func (c *Canvas) PileBy(width float64) {
	c.piles.squares = squaresOf(&c.Options, max(width*c.Thickness, leastSquare))
	c.piles.counts = make([]uint8, c.piles.count)
}

// Add draws a dot. Unless it must show, it is left out where others have piled up.
func (d *Dots) Add(at XY, mustShow bool) {
	c := d.canvas
	if !c.Shows(at) {
		return
	}
	pixel := c.wrapped(at)
	square := c.piles.index(pixel)
	pile := &c.piles.counts[square]
	if !mustShow && c.Detail > 0 && float64(*pile)*c.Detail >= mostPiled*min(c.Detail, 1.5) {
		return
	}
	pass, width := 0, d.style.Width*c.Thickness
	if c.Haste == 0 && (*pile > 0 || c.piles.hasAnyNear(square, width)) {
		pass = 1 + int((pixel.X+overhang)/width)&1 + int((pixel.Y+overhang)/width)&1*2 + int(*pile)%mostPiled*4
	}
	if *pile++; *pile == 2*mostPiled {
		*pile = mostPiled
	}
	if d.passes[pass] == nil {
		d.passes[pass] = new(c.newPath(false))
	}
	if mustShow {
		d.passes[pass].record(dotAt, at, notable)
	} else {
		d.passes[pass].record(dotAt, at, 0)
	}
}

// dotMarks takes the passes of all colours in turn, so that no class lies over another throughout.
func (c *Canvas) dotMarks() []mark {
	type pass struct {
		*Dots
		number int
	}
	var all []pass
	for _, d := range c.dots {
		for number, path := range d.passes {
			if path != nil {
				all = append(all, pass{d, number})
			}
		}
	}
	order.Sort(all, func(a, b *pass) int {
		return cmp.Or(a.level-b.level, cmp.Compare(b.style.Width, a.style.Width), a.number-b.number, a.Dots.number-b.Dots.number)
	})
	marks := make([]mark, len(all))
	for i, p := range all {
		marks[i] = c.markOf(p.style, p.passes[p.number], c.Thickness)
		marks[i].level = p.level / Depths
	}
	return marks
}
