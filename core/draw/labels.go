package draw

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"emptycircle/core/order"
	"emptycircle/core/site"
)

const (
	fontSize = 12
	// longestLabel is the most characters of a label that are drawn.
	longestLabel = 60
)

// label is a text beside a site or, once it is placed, with its baseline starting at a pixel.
type label struct {
	at   XY
	id   site.ID
	text string
}

// Name asks for a site's label beside its dot. It is written if there is room.
func (c *Canvas) Name(at XY, id site.ID, text string) {
	if text != "" && c.Shows(at) {
		c.labels = append(c.labels, label{c.wrapped(at), id, text})
	}
}

// placeLabels returns the scales and the labels that fit. Files tend to name their most important sites first, so those get the room.
func (c *Canvas) placeLabels() []label {
	order.Sort(c.labels, func(a, b *label) int { return cmp.Compare(a.id, b.id) })
	placed := slices.Clone(c.scales)
	var taken grid
	for _, l := range c.labels {
		taken.open(&c.Options, fontSize/2)
		if l, fits := c.place(l, &taken); fits {
			placed = append(placed, l)
		}
	}
	return placed
}

// place tries a label to the right of its site, and then to the left.
func (c *Canvas) place(l label, taken *grid) (_ label, fits bool) {
	if utf8.RuneCountInString(l.text) > longestLabel {
		l.text = string([]rune(l.text)[:longestLabel-1]) + "…"
	}
	width := 0.56 * fontSize * float64(utf8.RuneCountInString(l.text))
	for _, x := range [2]float64{l.at.X + 6, l.at.X - 6 - width} {
		from, to := XY{x, l.at.Y - fontSize/2}, XY{x + width, l.at.Y + fontSize/2}
		if c.fits(from) && c.fits(to) && (c.Complete || taken.claim(from, to)) {
			l.at = XY{x, l.at.Y + fontSize/3}
			return l, true
		}
	}
	return l, false
}
