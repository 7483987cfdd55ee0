package draw

import (
	"emptycircle/core/internal/output"
	"emptycircle/core/internal/paint"
)

// Canvas collects a picture. It is not for users, who get the result from core.Draw.
type Canvas struct {
	Options
	paths          [inks]Path
	overlays       []overlay
	facets         []facets
	horn           *horn
	labels, scales []label
	dots, specks   grid
	allowance      allowance
}

// overlay is a path in a style of the caller's own.
type overlay struct {
	over  Ink
	style paint.Style
	path  *Path
}

// NewCanvas returns an empty canvas for resolved options.
func NewCanvas(o Options) *Canvas {
	c := &Canvas{Options: o, allowance: allowance{output.MaxText() / numberBytes}}
	if o.View == "pseudosphere" {
		c.horn = newHorn(o.Width, o.Height)
	}
	for ink := range c.paths {
		c.paths[ink] = c.newPath(styles[ink].Width == 0 || Ink(ink) == Beach)
	}
	return c
}

func (c *Canvas) newPath(filled bool) Path {
	size := XY{c.Width, c.Height}
	if c.horn != nil {
		size = c.horn.flat
	}
	return Path{steps: steps{allowance: &c.allowance}, size: size, horn: c.horn, filled: filled, coarse: c.Detail > 1, lifted: true}
}

// Over returns a new path in any style. It is painted after an ink, and after earlier paths over the same ink.
func (c *Canvas) Over(ink Ink, style paint.Style) *Path {
	path := c.newPath(style.Width == 0)
	c.overlays = append(c.overlays, overlay{ink, style, &path})
	return &path
}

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
	return at.X > -4 && at.X < c.Width+4 && at.Y > -4 && at.Y < c.Height+4
}

// grid remembers which squares of the picture are taken.
type grid struct {
	taken   []uint64
	columns int
	step    float64
}

func (g *grid) open(o *Options, step float64) {
	if g.taken == nil {
		g.step, g.columns = step, int((o.Width+8)/step)+1
		g.taken = make([]uint64, g.columns*(int((o.Height+8)/step)+1)/64+1)
	}
}

// claim takes a box of the picture unless part of it is taken.
func (g *grid) claim(from, to XY) bool {
	left, right := int((from.X+4)/g.step), int((to.X+4)/g.step)
	top, bottom := int((from.Y+4)/g.step), int((to.Y+4)/g.step)
	for _, take := range [2]bool{false, true} {
		for row := top; row <= bottom; row++ {
			for i := row*g.columns + left; i <= row*g.columns+right; i++ {
				if take {
					g.taken[i/64] |= 1 << (i % 64)
				} else if g.taken[i/64]>>(i%64)&1 == 1 {
					return false
				}
			}
		}
	}
	return true
}

func (c *Canvas) hasRoom(at XY) bool {
	if c.Detail == 0 || !c.Shows(at) {
		return c.Shows(at)
	}
	if c.dots.taken == nil {
		c.dots.open(&c.Options, min(max(c.Detail, 0.5), 2.5))
	}
	at = c.wrapped(at)
	return c.dots.claim(at, at)
}

// Faint draws a site that is hidden.
func (c *Canvas) Faint(at XY) {
	if c.hasRoom(at) {
		c.paths[HiddenSite].Dot(at)
	}
}

// Site draws a site as a dot that suits the room round it, in pixels. Sites
// closer together than the detail share a dot.
func (c *Canvas) Site(at XY, room float64) { c.dot(Site, at, room) }

// TintedSite is Site in the colour of one of two planes.
func (c *Canvas) TintedSite(at XY, room float64, plane int) {
	c.dot(PlaneSite+Ink(plane*dotSizes), at, room)
}

// DeepSite draws a site of a ball at a step from its back. A crowd gets the small dots of a surface.
func (c *Canvas) DeepSite(at XY, depth Ink, crowded bool) {
	if crowded {
		c.dot(Site, at, 5*float64(depth))
	} else if c.Shows(at) {
		c.paths[DeepSite+depth].Dot(at)
	}
}

func (c *Canvas) dot(ink Ink, at XY, room float64) {
	if room < c.Detail/2 && c.Detail > 2 && ink == Site && c.horn == nil {
		c.Speck(at)
		return
	}
	if !c.hasRoom(at) {
		return
	}
	size := 0
	if c.horn != nil {
		room /= hornTop - at.Y/c.horn.scale
	}
	for size < dotSizes-1 && room < 5*dotWidths[size]*c.Thickness {
		size++
	}
	c.paths[ink+Ink(size)].Dot(at)
}
