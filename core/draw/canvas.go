package draw

import (
	"emptycircle/core/internal/output"
	"emptycircle/core/internal/paint"
)

// Canvas collects a picture. It is not for users, who get the result from core.Draw.
type Canvas struct {
	Options
	paths     [inks]Path
	overlays  []overlay
	facets    []facets
	horn      *horn
	dots      []*Dots
	piles     piles
	crowd     mosaic
	washes    []*wash
	taken     grid
	names     []Name
	scales    []label
	allowance allowance
	legend    *Legend
	notes     []string
	// marked is where the mark is, if it shows.
	marked *XY
	// lit holds the colours of the classes that are lit up.
	lit map[string]paint.Colour
	// facetsOverlap is set if some hide others.
	facetsOverlap bool
	// whole is the size of the picture. That in the options is the plot's, which leaves out the legend.
	whole XY
}

// overlay is a path in a style of the caller's own.
type overlay struct {
	over  Ink
	style paint.Style
	path  *Path
}

// NewCanvas returns an empty canvas for resolved options.
func NewCanvas(o Options) *Canvas {
	c := &Canvas{Options: o, allowance: allowance{output.MaxText() / numberBytes}, whole: XY{o.Width, o.Height}}
	if o.View == "pseudosphere" {
		c.horn = newHorn(o.Width, o.Height)
	}
	for ink := range c.paths {
		c.paths[ink] = c.newPath(styles[ink].Width == 0 || Ink(ink) == Beach)
	}
	// A corner in the rim would show, however quick the picture.
	c.paths[Rim].haste, c.paths[Ground].haste = 0, 0
	return c
}

// Flat returns the size of the picture in which paths are drawn, which a horn then bends. It is not for users.
func (c *Canvas) Flat() XY {
	if c.horn != nil {
		return c.horn.flat
	}
	return XY{c.Width, c.Height}
}

func (c *Canvas) newPath(filled bool) Path {
	return Path{steps: steps{allowance: &c.allowance}, size: c.Flat(), horn: c.horn, filled: filled, coarse: c.Detail > 1, haste: uint8(c.Haste), lifted: true}
}

// Over returns a new path in any style. It is painted after an ink, and after earlier paths over the same ink.
func (c *Canvas) Over(ink Ink, style paint.Style) *Path {
	path := c.Scratch(style.Width == 0)
	c.Lay(ink, style, path)
	return path
}

// Scratch returns a path that is not painted, in which to try a shape. It is not for users.
func (c *Canvas) Scratch(isFilled bool) *Path { return new(c.newPath(isFilled)) }

// Lay paints a path from Scratch in any style, as Over does. It is not for users.
func (c *Canvas) Lay(ink Ink, style paint.Style, path *Path) {
	c.overlays = append(c.overlays, overlay{ink, style, path})
}

// DotMark draws the point that the options mark. It is not for users.
func (c *Canvas) DotMark(at XY) {
	if c.Shows(at) {
		c.marked = new(c.wrapped(at))
		c.paths[FocusSite].Dot(at)
	}
}

// Light draws all the marks of a class in a colour, and more boldly. It is not for users.
func (c *Canvas) Light(class string, colour paint.Colour) {
	if c.lit == nil {
		c.lit = map[string]paint.Colour{}
	}
	c.lit[class] = colour
}

// Note says what the picture leaves out that its user may look for. It is not for users.
func (c *Canvas) Note(sentence string) { c.notes = append(c.notes, sentence) }

// Path returns the path drawn in an ink.
func (c *Canvas) Path(ink Ink) *Path { return &c.paths[ink] }

// Shows reports whether a pixel is on the picture, or so near that a dot there would be.
func (c *Canvas) Shows(at XY) bool {
	if c.horn != nil {
		return c.horn.holds(at)
	}
	return c.fits(at)
}

// wrapped returns where a pixel ends up.
func (c *Canvas) wrapped(at XY) XY {
	if c.horn != nil {
		return c.horn.wrap(at)
	}
	return at
}

func (c *Canvas) fits(at XY) bool {
	return at.X > -overhang && at.X < c.Width+overhang && at.Y > -overhang && at.Y < c.Height+overhang
}

// Squeeze returns the share of their size that the horn leaves to things at a pixel, or 1. It is not for users.
func (c *Canvas) Squeeze(at XY) float64 {
	if c.horn == nil {
		return 1
	}
	return 1 / (hornTop - at.Y/c.horn.scale)
}

func (c *Canvas) hasRoom(at XY) bool {
	if c.Detail == 0 || !c.Shows(at) {
		return c.Shows(at)
	}
	c.taken.open(&c.Options, min(max(c.Detail, 0.5), 2.5))
	at = c.wrapped(at)
	return c.taken.claim(at, at)
}

// Faint draws a site that is hidden.
func (c *Canvas) Faint(at XY) {
	if c.hasRoom(at) {
		c.paths[HiddenSite].Dot(at)
	}
}
