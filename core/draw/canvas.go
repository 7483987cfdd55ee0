package draw

import (
	"cmp"
	"unicode/utf8"

	"emptycircle/core/internal/output"
	"emptycircle/core/order"
	"emptycircle/core/site"
)

// Canvas collects a picture.
type Canvas struct {
	Options
	paths          [inks]Path
	facets         []facets
	horn           *horn
	labels, scales []label
	dots, specks   grid
	text           grid
	allowance      allowance
}

type label struct {
	at   XY
	id   site.ID
	text string
}

// NewCanvas returns an empty canvas for resolved options.
func NewCanvas(o Options) *Canvas {
	c, size := &Canvas{Options: o, allowance: allowance{output.MaxText()}}, XY{o.Width, o.Height}
	if o.View == "pseudosphere" {
		c.horn = newHorn(o.Width, o.Height)
		size = c.horn.flat
	}
	for ink := range c.paths {
		c.paths[ink] = Path{allowance: &c.allowance, size: size, horn: c.horn, filled: styles[ink].width == 0 || Ink(ink) == Beach, coarse: o.Detail > 1, lifted: true}
	}
	return c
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

const (
	fontSize = 12
	// longestLabel is the most characters of a label that are drawn.
	longestLabel = 60
)

// Name asks for a site's label beside its dot. It is written if there is room.
func (c *Canvas) Name(at XY, id site.ID, text string) {
	if text != "" && c.Shows(at) {
		c.labels = append(c.labels, label{c.wrapped(at), id, text})
	}
}

// placeLabels leaves in labels those that fit. Files tend to name their most important sites first, so those get the room.
func (c *Canvas) placeLabels() {
	asked := c.labels
	order.Sort(asked, func(a, b *label) int { return cmp.Compare(a.id, b.id) })
	c.labels = c.scales
	for _, l := range asked {
		c.place(l.at, l.text)
	}
}

func (c *Canvas) place(at XY, text string) {
	if utf8.RuneCountInString(text) > longestLabel {
		text = string([]rune(text)[:longestLabel-1]) + "…"
	}
	width := 0.56 * fontSize * float64(utf8.RuneCountInString(text))
	c.text.open(&c.Options, fontSize/2)
	for _, x := range [2]float64{at.X + 6, at.X - 6 - width} {
		from, to := XY{x, at.Y - fontSize/2}, XY{x + width, at.Y + fontSize/2}
		if c.fits(from) && c.fits(to) && (c.Complete || c.text.claim(from, to)) {
			c.labels = append(c.labels, label{at: XY{x, at.Y + fontSize/3}, text: text})
			return
		}
	}
}
