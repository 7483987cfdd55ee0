package draw

import (
	"fmt"
	"strings"

	svg "github.com/ajstarks/svgo/float"

	"emptycircle/core/internal/output"
)

// Finish is SVG, but refuses a picture whose text would be too long for the platform.
func (c *Canvas) Finish(title string) (string, error) {
	if !c.allowance.isSpent() {
		if text := c.SVG(title); len(text) <= output.MaxText() {
			return text, nil
		}
	}
	return "", output.TooLong("picture", output.MaxText(), "Ask for fewer layers or a greater detail, and not for a complete picture.")
}

// SVG returns the picture as a document that needs no style sheet.
func (c *Canvas) SVG(title string) string {
	theme := 0
	if c.Theme == "dark" {
		theme = 1
	}
	size := 4096
	for ink := range c.paths {
		size += c.paths[ink].length()
	}
	var out strings.Builder
	out.Grow(size + size/100)
	// svgo escapes text but not attributes, so nothing of a user's goes into one.
	doc := &document{SVG: svg.New(&out)}
	doc.Startview(c.Width, c.Height, 0, 0, c.Width, c.Height)
	if title != "" {
		doc.Title(title)
	}
	group := `stroke-linejoin="bevel"`
	if outline := &c.paths[Clip]; outline.length() > 0 {
		doc.ClipPath(`id="patch"`)
		doc.path(outline, `stroke="none"`)
		doc.ClipEnd()
		group += ` clip-path="url(#patch)"`
	}
	doc.Group(group)
	for ink, s := range styles[:Clip] {
		if c.paths[ink].length() > 0 {
			c.writeInk(doc, Ink(ink), theme)
		}
		if Ink(ink) == Crowd {
			c.writeSpecks(doc.SVG, s.attributes(theme, 1))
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

func (c *Canvas) writeInk(doc *document, ink Ink, theme int) {
	s, path := styles[ink], &c.paths[ink]
	if len(path.pieces) > 0 && s.opacity > 0 {
		// As in one path, what overlaps must not get darker.
		doc.Group(fmt.Sprintf(`opacity="%v"`, s.opacity))
		defer doc.Gend()
		s.opacity = 0
	}
	doc.path(path, s.attributes(theme, c.Thickness*c.thinning(ink)))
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
