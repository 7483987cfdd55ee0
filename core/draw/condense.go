package draw

// A picture is no longer than its pixels warrant. While it would be, the finest outlines of its longest
// layers become washes, which show their density and their prevailing colour. The rest stay as they are.

import (
	"math"

	"emptycircle/core/internal/output"
	"emptycircle/core/internal/paint"
)

// Lengths of text, in bytes. The estimates err on the long side for a picture of the usual size.
const (
	// usualBytes is the most for a picture of 800 by 800 pixels: 3 MB, less room for the legend and for arcs of a long radius.
	usualBytes = 2_800_000
	// numberRoom is for a number with three digits, a point and two decimals, and what goes before it.
	numberRoom = 7
	// runRoom is for a run, which is written in whole pixels.
	runRoom = 11
	// These are for the element round a mark, a face, and a label with its halo.
	markRoom, faceRoom, labelRoom = 200, 32, 80
)

const (
	// A layer is left alone once it has less than 1/lightShare of the picture's bytes.
	lightShare = 32
	// A dot counts as this many times the size of its spacing, so the lines under a crowd go before its dots do.
	dotSpacings = 3
	// One that must show counts as this many times more.
	notableDot = 10
)

func (c *Canvas) mostBytes() int {
	return int(usualBytes * output.PictureRoom(c.whole.X, c.whole.Y, c.Detail))
}

func (m *mark) bytes() int {
	size := markRoom
	if m.Crisp {
		size += runRoom * m.path.numbers
	} else if m.path != nil {
		size += numberRoom * m.path.numbers
	}
	for _, f := range m.faces {
		if !f.path.isEmpty() {
			size += faceRoom + numberRoom*f.path.numbers
		}
	}
	return size
}

func bytesOf(marks []mark) (size int) {
	for i := range marks {
		size += marks[i].bytes()
	}
	return size
}

// condense returns the marks of a picture that fits.
func (c *Canvas) condense(p *Picture) []mark {
	if c.Detail == 0 {
		return p.marks
	}
	room := c.mostBytes()
	for _, l := range p.labels {
		// An entity is up to five times as long as its character, and the halo has the text again.
		room -= labelRoom + 10*len(l.text)
	}
	room = max(room, c.mostBytes()/2)
	if len(c.washes) == 0 && bytesOf(p.marks) <= room {
		return p.marks
	}
	w := washer{Canvas: c, marks: p.marks}
	w.countDots()
	// Washes seldom take less than this.
	kept := room * 7 / 8
	for {
		w.washDownTo(kept, room/lightShare)
		all, largest := w.withWashes()
		excess := bytesOf(all) - room
		switch {
		case excess <= 0 || largest == nil || largest.side > c.Width+c.Height:
			return all
		case kept > room/3:
			kept = max(min(kept-room/8, bytesOf(p.marks)-excess), room/3)
		default:
			// Squares grow only when they are most of the text.
			largest.coarsen(&c.Options)
		}
	}
}

// washer moves outlines from some marks into the canvas's washes.
type washer struct {
	*Canvas
	marks []mark
	// blocks holds a grid over the picture, and dotCounts how many dots each square had at first.
	blocks    squares
	dotCounts []int32
	// corners is scratch space.
	corners []XY
}

func (w *washer) countDots() {
	const blockSide = 8
	w.blocks = squaresOf(&w.Options, blockSide)
	w.dotCounts = make([]int32, w.blocks.count)
	for _, m := range w.marks {
		if m.path == nil || !m.IsRound() {
			continue
		}
		for block := range m.path.blocks {
			for _, s := range block {
				if s.verb == dotAt {
					w.dotCounts[w.blocks.index(s.place())]++
				}
			}
		}
	}
}

// withWashes returns the marks, with each wash under the first of its layer, and the wash with the longest text.
func (w *washer) withWashes() (all []mark, largest *wash) {
	isLaid, most := make([]bool, len(w.washes)), 0
	for _, m := range w.marks {
		for i, own := range w.washes {
			if isLaid[i] || !own.isOf(&m) {
				continue
			}
			runs := w.marksOf(&own.mosaic, own.shading())
			if size := bytesOf(runs); size > most {
				largest, most = own, size
			}
			all, isLaid[i] = append(all, runs...), true
		}
		if m.path == nil || !m.path.isEmpty() {
			all = append(all, m)
		}
	}
	return all, largest
}

// washDownTo washes the lowest grades that leave the marks no more than some bytes. It spares the layers that are light.
func (w *washer) washDownTo(most, light int) {
	excess, sizes := bytesOf(w.marks)-most, map[string]int{}
	if excess <= 0 {
		return
	}
	for i := range w.marks {
		sizes[w.marks[i].Class] += w.marks[i].bytes()
	}
	eachPath := func(visit func(path *Path, m *mark, style paint.Style)) {
		for i := range w.marks {
			m := &w.marks[i]
			if sizes[m.Class] <= light || m.Crisp || m.EvenOdd {
				continue
			}
			if m.path != nil {
				visit(m.path, m, m.Style)
			}
			for _, f := range m.faces {
				visit(f.path, m, paint.Style{Class: m.Class, Colour: paint.Colour{Light: f.fill, Dark: f.fill}})
			}
		}
	}
	var bytes [grades]int
	eachPath(func(path *Path, m *mark, _ paint.Style) {
		for outline := range path.outlines {
			grade := w.gradeOf(outline, m)
			for _, s := range outline {
				bytes[grade] += numberRoom * numbersIn[s.verb]
			}
		}
	})
	kept := 0
	for ; kept < grades && excess > 0; kept++ {
		excess -= bytes[kept]
	}
	eachPath(func(path *Path, m *mark, style paint.Style) { w.washPath(path, m, style, kept) })
}

// grades is the number of steps in the size of an outline: four to an octave, from one pixel.
const grades = 64

func (w *washer) gradeOf(outline []step, m *mark) int {
	size := 0.0
	switch {
	case w.hidesOthers(m):
	case outline[0].verb == dotAt:
		size = w.sizeOfDot(outline[0])
	default:
		size = sizeOf(outline)
	}
	// A float's exponent and first two binary digits are such steps.
	return min(max(int(math.Float64bits(size)>>50)-int(math.Float64bits(1)>>50), 0), grades-1)
}

// hidesOthers reports whether a mark has faces that do. Those go all at once, to keep their order.
func (w *washer) hidesOthers(m *mark) bool { return m.faces != nil && w.facetsOverlap }

func (w *wash) isOf(m *mark) bool { return w.class == m.Class && w.level == m.level }

// washOf returns that of a mark's layer, which may be new.
func (c *Canvas) washOf(m *mark, isFill bool, side float64) *wash {
	for _, w := range c.washes {
		if w.isOf(m) && w.isFill == isFill {
			return w
		}
	}
	c.washes = append(c.washes, &wash{mosaic: newMosaic(&c.Options, side), class: m.Class, level: m.level, isFill: isFill})
	return c.washes[len(c.washes)-1]
}

// washPath takes the outlines under a grade out of one path of a mark. The style is that of its fill, if it has no width.
func (w *washer) washPath(path *Path, m *mark, style paint.Style, kept int) {
	hides, width, opacity := w.hidesOthers(m), m.strokeWidth(), opacityOf(&m.Style)
	var fills, strokes *wash
	var fillColour, strokeColour int32
	if style.Width == 0 {
		fills = w.washOf(m, true, patchSide)
		fillColour = fills.colourOf(style)
	}
	if m.Width > 0 {
		side := hazeSide
		if width*opacity > faintInk {
			side = patchSide
		}
		strokes = w.washOf(m, false, float64(side))
		strokeColour = strokes.colourOf(m.Style)
	}
	if m.Dashed {
		opacity /= 2
	}
	path.takeOutlines(func(outline []step) bool {
		if w.gradeOf(outline, m) >= kept {
			return false
		}
		if first := outline[0]; first.verb == dotAt {
			strokes.dot(first.place(), width, opacity, strokeColour)
			return true
		}
		w.corners = appendCorners(w.corners[:0], outline)
		switch {
		case hides:
			fills.cover(w.corners, fillColour, strokes)
		case fills != nil:
			fills.inside(w.corners, func(x, y float64) { fills.addAt(x, y, fillColour, 1) })
		}
		if strokes != nil {
			strokes.line(w.corners, width*opacity, strokeColour)
		}
		return true
	})
}

func (w *washer) sizeOfDot(dot step) float64 {
	size := dotSpacings * w.blocks.side / math.Sqrt(float64(w.dotCounts[w.blocks.index(dot.place())]))
	if dot.length == notable {
		return notableDot * size
	}
	return size
}

// sizeOf returns the longer side of the box round the ends of some steps.
func sizeOf(outline []step) float64 {
	left, top, right, bottom := outline[0].x, outline[0].y, outline[0].x, outline[0].y
	for _, s := range outline[1:] {
		if s.verb != closeOutline {
			left, top, right, bottom = min(left, s.x), min(top, s.y), max(right, s.x), max(bottom, s.y)
		}
	}
	return max(right-left, bottom-top).pixels()
}
