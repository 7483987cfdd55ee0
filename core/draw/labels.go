package draw

import (
	"slices"
	"unicode/utf8"

	"emptycircle/core/internal/paint"
	"emptycircle/core/order"
)

const (
	fontSize = 12
	// longestLabel is the most characters of a label that are drawn.
	longestLabel = 60
	// lineHeight is what a line of text takes, from the tops of its capitals to the ends of its tails.
	lineHeight = 1.2 * fontSize
)

// label is a text with its baseline starting at a pixel.
type label struct {
	at   XY
	text string
}

// Name is a site's label that asks for room beside its dot. It is not for users.
type Name struct {
	At   XY
	Text string
	// Radius is that of the dot.
	Radius float64
	// Those of less Rank get the room first.
	Rank int
}

// Ask asks for a label, which is written if there is room, and reports whether its site is on the picture. It is not for users.
func (c *Canvas) Ask(n Name) bool {
	if !c.Shows(n.At) {
		return false
	}
	n.At = c.wrapped(n.At)
	c.names = append(c.names, n)
	return true
}

// placeLabels returns the scales and the labels that fit.
func (c *Canvas) placeLabels() []label {
	order.Sort(c.names, func(a, b *Name) int { return a.Rank - b.Rank })
	placed := slices.Clone(c.scales)
	if len(c.names) == 0 {
		return placed
	}
	var taken grid
	taken.open(&c.Options, fontSize/4)
	for _, l := range c.scales {
		if from, to := boxOf(l); c.holds(from, to) {
			taken.claim(from, to)
		}
	}
	for i := 0; i < len(c.names) && (c.MostLabels == 0 || len(placed)-len(c.scales) < c.MostLabels); i++ {
		if l, fits := c.place(&c.names[i], &taken); fits {
			placed = append(placed, l)
		}
	}
	return placed
}

func textWidth(text string) float64 { return fontSize * paint.TextWidth(text) }

func boxOf(l label) (from, to XY) {
	from = XY{l.at.X, l.at.Y - 0.95*fontSize}
	return from, XY{from.X + textWidth(l.text), from.Y + lineHeight}
}

func (c *Canvas) holds(from, to XY) bool {
	return from.X >= 0 && from.Y >= 0 && to.X <= c.Width && to.Y <= c.Height
}

// place tries a label to the right of its site, and then to the left.
func (c *Canvas) place(n *Name, taken *grid) (l label, fits bool) {
	l.text = n.Text
	if utf8.RuneCountInString(l.text) > longestLabel {
		l.text = string([]rune(l.text)[:longestLabel-1]) + "…"
	}
	gap, baseline := n.Radius+3, min(max(n.At.Y+fontSize/3, fontSize), c.Height-fontSize/3)
	for _, x := range [2]float64{n.At.X + gap, n.At.X - gap - textWidth(l.text)} {
		l.at = XY{x, baseline}
		from, to := boxOf(l)
		// A little room on both sides keeps it from being read with the next.
		if c.holds(from, to) && (c.Complete || taken.claim(XY{max(from.X-3, 0), from.Y}, XY{min(to.X+3, c.Width), to.Y})) {
			return l, true
		}
	}
	return l, false
}
