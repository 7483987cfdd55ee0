package draw

import (
	"cmp"

	"emptycircle/core/fault"
	"emptycircle/core/internal/output"
	"emptycircle/core/internal/paint"
)

// Picture is a finished drawing: marks in the order in which they are painted. Each format only writes them down.
type Picture struct {
	title string
	// size is that of the whole, and plot that of the part at its top left which is not the legend's.
	size, plot XY
	// Nothing shows outside clip, unless that is empty.
	clip   *Path
	marks  []mark
	labels []label
	legend legendMarks
	notes  []string
	marked *XY
	// text is the colour of the labels, quiet that of lesser ones, and halo that of the space kept clear round them.
	text, quiet, halo paint.RGB
}

// mark is all that is drawn in one style.
type mark struct {
	paint.Style
	// rgb is the style's colour in the picture's theme, and thickness multiplies its width.
	rgb       paint.RGB
	thickness float64
	// level parts the dots that lie over others on purpose, and so are not washed together with those.
	level int
	// isJagged is set for a fill in a hasty picture. Smoothing its outline would be most of the time to paint it.
	isJagged bool
	// A mark has either a path or faces. The style outlines those, if it has a width.
	path  *Path
	faces []face
}

// face is a part of a solid, with a fill of its own.
type face struct {
	fill paint.RGB
	path *Path
}

func (m *mark) strokeWidth() float64 { return m.Width * m.thickness }

// Picture returns what has been drawn, or refuses it if no text on this platform could hold it.
func (c *Canvas) Picture(title string) (*Picture, error) {
	if c.allowance.isSpent() {
		return nil, errTooLong()
	}
	return c.picture(title), nil
}

// checkPictures refuses those that no canvas has made, such as the nil of a refused one.
func checkPictures(pictures []*Picture) error {
	for _, p := range pictures {
		if p == nil || p.clip == nil {
			return fault.New(fault.Shape, "this is no picture. Get one from core.Draw.")
		}
	}
	return nil
}

func errTooLong() error {
	return output.TooLong("picture", output.MaxText(), "Ask for fewer layers or a greater detail, and not for a complete picture.")
}

func (c *Canvas) picture(title string) *Picture {
	p := &Picture{
		title: title, notes: c.notes, marked: c.marked, size: c.whole, plot: XY{c.Width, c.Height}, clip: &c.paths[Clip], labels: c.placeLabels(), legend: c.drawLegend(),
		text: textColour.In(c.Theme), quiet: quietColour.In(c.Theme), halo: paint.Ground.In(c.Theme),
	}
	add := func(style paint.Style, path *Path) {
		if !path.isEmpty() {
			p.marks = append(p.marks, c.markOf(style, path, c.thicknessOf(style, path)))
		}
	}
	for ink := range Clip {
		add(styles[ink], &c.paths[ink])
		if ink == Crowd {
			p.marks = append(p.marks, c.crowdMarks()...)
		}
		if ink == Site {
			p.marks = append(p.marks, c.dotMarks()...)
		}
		if ink == Triangle && len(c.facets) > 0 {
			p.marks = append(p.marks, c.facetMark())
		}
		for _, o := range c.overlays {
			if o.over == ink {
				add(o.style, o.path)
			}
		}
	}
	p.marks = c.condense(p)
	if c.Haste > 0 {
		p.marks = c.inBlocks(p.marks)
	}
	return p
}

// inBlocks gives each block of the picture its own part of every long path. A renderer paints
// in tiles, and would otherwise go through the whole path for each.
func (c *Canvas) inBlocks(marks []mark) (parts []mark) {
	const blockSide, longPath = 256, 600
	blocks := squaresOf(&c.Options, blockSide)
	for _, m := range marks {
		if m.path == nil || m.path.numbers < longPath || m.Crisp || m.EvenOdd {
			parts = append(parts, m)
			continue
		}
		whole, paths := m.path, make([]*Path, blocks.count)
		for outline := range whole.outlines {
			block := blocks.index(outline[0].place())
			if paths[block] == nil {
				m.path = new(c.newPath(whole.filled))
				paths[block], parts = m.path, append(parts, m)
			}
			for _, s := range outline {
				paths[block].add(s)
			}
		}
	}
	return parts
}

// jaggedDots is the haste from which dots are jagged too.
const jaggedDots = 3

func (c *Canvas) markOf(style paint.Style, path *Path, thickness float64) mark {
	if colour, isLit := c.lit[style.Class]; isLit {
		style = style.Lit(colour)
	}
	if c.Haste > 0 && !style.Crisp && !style.IsRound() {
		// Renderers have a far quicker way with lines up to a pixel wide.
		style.Width = min(style.Width, 1)
	}
	isJagged := (c.Haste > 0 && style.Width == 0) || (c.Haste >= jaggedDots && style.Class == siteClass)
	return mark{Style: style, rgb: style.Colour.In(c.Theme), thickness: thickness, isJagged: isJagged, path: path}
}

// thicknessOf narrows fine lines that would otherwise blot the picture out.
func (c *Canvas) thicknessOf(style paint.Style, path *Path) float64 {
	const tolerable = 0.16
	if style.Width > 1 || style.Stacks || c.Within != nil || c.horn != nil {
		return c.Thickness
	}
	return c.Thickness * min(max(tolerable*c.Width*c.Height/cmp.Or(path.weight, path.inked), 0.08), 1)
}

// Plot returns the size of the part that is not the legend's. It is at the top left.
func (p *Picture) Plot() XY { return p.plot }

// Notes says what the picture leaves out that its user may look for. A complete one has none.
func (p *Picture) Notes() []string { return p.notes }

// Marked returns where the point is that the options mark, or nil if none shows.
func (p *Picture) Marked() *XY { return p.marked }

// Keys returns the classes in the legend.
func (p *Picture) Keys() []Key { return p.legend.keys }

// Dots returns where the sites' dots are, or nil if there are more than so many or some are washed together. A crowd's specks are no dots.
func (p *Picture) Dots(most int) []XY {
	dots := []XY{}
	for _, m := range p.marks {
		if m.Class != siteClass {
			continue
		}
		for block := range m.path.blocks {
			if m.Crisp || len(dots)+len(block) > most {
				return nil
			}
			for _, s := range block {
				dots = append(dots, s.place())
			}
		}
	}
	return dots
}

// numbers returns how many the paths have in all.
func (p *Picture) numbers() int {
	count := p.clip.numbers
	for _, m := range p.marks {
		if m.path != nil {
			count += m.path.numbers
		}
		for _, f := range m.faces {
			count += f.path.numbers
		}
	}
	return count
}
