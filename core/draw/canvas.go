package draw

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	svg "github.com/ajstarks/svgo/float"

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
}

type label struct {
	at   XY
	id   site.ID
	text string
}

// NewCanvas returns an empty canvas for resolved options.
func NewCanvas(o Options) *Canvas {
	c, size := &Canvas{Options: o}, XY{o.Width, o.Height}
	if o.View == "pseudosphere" {
		c.horn = newHorn(o.Width, o.Height)
		size = c.horn.flat
	}
	for ink := range c.paths {
		c.paths[ink] = Path{size: size, horn: c.horn, filled: styles[ink].width == 0 || Ink(ink) == Beach, coarse: o.Detail > 1, lifted: true}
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

// SVG returns the picture as a document that needs no style sheet.
func (c *Canvas) SVG(title string) string {
	theme := 0
	if c.Theme == "dark" {
		theme = 1
	}
	size := 4096
	for ink := range c.paths {
		size += len(c.paths[ink].data)
	}
	var out strings.Builder
	out.Grow(size)
	// svgo escapes text but not attributes, so nothing of a user's goes into one.
	doc := svg.New(&out)
	doc.Startview(c.Width, c.Height, 0, 0, c.Width, c.Height)
	if title != "" {
		doc.Title(title)
	}
	group := `stroke-linejoin="bevel"`
	if outline := c.paths[Clip].data; len(outline) > 0 {
		doc.ClipPath(`id="patch"`)
		doc.Path(string(outline))
		doc.ClipEnd()
		group += ` clip-path="url(#patch)"`
	}
	doc.Group(group)
	for ink, s := range styles[:Clip] {
		if data := c.paths[ink].data; len(data) > 0 {
			doc.Path(string(data), s.attributes(theme, c.Thickness*c.thinning(Ink(ink))))
		}
		if Ink(ink) == Crowd {
			c.writeSpecks(doc, s.attributes(theme, 1))
		}
		if Ink(ink) == Triangle {
			c.writeFacets(doc, theme)
		}
	}
	c.placeLabels()
	// The halo is a text of its own, as not every renderer knows paint-order.
	for _, paint := range [2]string{
		fmt.Sprintf(`class="halos" aria-hidden="true" fill="none" stroke="%s" stroke-width="3" stroke-opacity="0.8"`, groundColour[theme]),
		fmt.Sprintf(`class="labels" fill="%s"`, textColour[theme]),
	} {
		if len(c.labels) == 0 {
			break
		}
		doc.Group(paint, fmt.Sprintf(`font-family="system-ui, sans-serif" font-size="%d"`, fontSize))
		for _, l := range c.labels {
			doc.Text(l.at.X, l.at.Y, l.text)
		}
		doc.Gend()
	}
	doc.Gend()
	doc.End()
	return out.String()
}

// thinning narrows the lines of an ink that would otherwise blot the picture out.
func (c *Canvas) thinning(ink Ink) float64 {
	const tolerable = 0.16
	if styles[ink].width > 1 || c.Within != nil || c.horn != nil {
		return 1
	}
	return min(max(tolerable*c.Width*c.Height/c.paths[ink].inked, 0.08), 1)
}

func (s style) attributes(theme int, thickness float64) string {
	text, paint := fmt.Sprintf(`class="%s" fill="%s"`, s.class, s.colour[theme]), "fill"
	if s.width > 0 {
		text, paint = fmt.Sprintf(`class="%s" fill="none" stroke="%s" stroke-width="%.3g"`, s.class, s.colour[theme], s.width*thickness), "stroke"
	}
	if s.opacity > 0 {
		text += fmt.Sprintf(` %s-opacity="%v"`, paint, s.opacity)
	}
	// Round caps are slow to paint, and thin lines do not show them.
	if s.width > 1.3 && s.class != "crowd" {
		text += ` stroke-linecap="round"`
	}
	if s.class == "veil" {
		text += ` fill-rule="evenodd"`
	}
	if s.dashed {
		text += fmt.Sprintf(` stroke-dasharray="%.3g"`, 4*thickness)
	}
	return text
}
