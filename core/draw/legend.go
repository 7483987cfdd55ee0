package draw

// The legend is a card beside the plot or below it, whichever leaves the plot larger. The plot keeps the
// top left corner, so that pixels mean the same with a legend as without.

import (
	"emptycircle/core/internal/paint"
	"emptycircle/core/internal/scale"
)

// The measures of a legend, in pixels.
const (
	cardMargin, cardPadding = 4, 9
	keyHeight, keyGap       = 19, 14
	swatchWidth             = 11
	barWidth, barHeight     = 170, 10
	// mostLegendShare is the most of a picture's width or height that its legend may take.
	mostLegendShare = 0.5
)

// nameWidths holds those to which names may be cut, in units of the font's size. The first is only for a picture that has the room to spare.
var nameWidths = [...]float64{28, 14, 7}

// Legend says what colours and sizes stand for. It is not for users.
type Legend struct {
	// Either may be nil.
	Colours *scale.Colours
	Sizes   *scale.Sizes
	// Isolated is the place in the palette of the only class that is not faded, or −1.
	Isolated int
	// Largest and Least are the widths of dots, as they are drawn.
	Largest, Least float64

	entries []entry
	// corner and size are those of the card.
	corner, size XY
}

// Key is a class in a picture's legend, with the box of pixels that it takes.
type Key struct {
	// Name is what Options.Isolate takes.
	Name     string
	From, To XY
}

// entry is a part of a legend: a title, a key, a ramp or a sample of a size.
type entry struct {
	at, size XY
	text     string
	isTitle  bool
	isRamp   bool
	key      *scale.Key
	// dot is the width of a swatch or a sample, and column that of the room for it.
	dot, column float64
}

func (l *Legend) list(widest float64) {
	l.entries = nil
	add := func(e entry, tail string) {
		e.text = paint.Shortened(e.text, widest)
		e.size = XY{textWidth(e.text + tail), max(keyHeight, e.dot+4)}
		if e.dot > 0 {
			e.size.X += e.column + 6
		}
		l.entries = append(l.entries, e)
	}
	if c := l.Colours; c != nil {
		add(entry{text: c.Title, isTitle: true}, "")
		if c.Steps > 0 {
			l.entries = append(l.entries, entry{isRamp: true, size: XY{barWidth, barHeight + keyHeight + 4}})
		}
		for k := range c.Keys {
			add(entry{text: c.Keys[k].Name, key: &c.Keys[k], dot: swatchWidth, column: swatchWidth}, " "+countOf(&c.Keys[k]))
		}
	}
	if s := l.Sizes; s != nil && len(s.Samples) > 0 {
		add(entry{text: s.Title, isTitle: true}, "")
		for k, sample := range s.Samples {
			if k > 0 && sample.Width*l.Largest < l.Least {
				// Its dot would be too large for its number.
				break
			}
			add(entry{text: sample.Text, dot: max(sample.Width*l.Largest, l.Least), column: max(s.Samples[0].Width*l.Largest, l.Least)}, "")
		}
	}
}

func countOf(key *scale.Key) string { return "(" + scale.Thousands(key.Count) + ")" }

// flow sets the entries in lines of some width, with each title at the start of one. It returns the size of the card.
func (l *Legend) flow(width float64) (size XY) {
	var pen XY
	start := 0
	endLine := func(end int) {
		height := 0.0
		for _, e := range l.entries[start:end] {
			height = max(height, e.size.Y)
		}
		for k := start; k < end; k++ {
			l.entries[k].at.Y = pen.Y + (height-l.entries[k].size.Y)/2
		}
		pen, start = XY{0, pen.Y + height}, end
	}
	for k := range l.entries {
		e := &l.entries[k]
		if e.isTitle || pen.X+e.size.X > width {
			endLine(k)
		}
		if e.isTitle && k > 0 && width == 0 {
			pen.Y += cardPadding
		}
		e.at.X = pen.X
		size.X, pen.X = max(size.X, pen.X+e.size.X), pen.X+e.size.X+keyGap
	}
	endLine(len(l.entries))
	return XY{size.X + 2*cardPadding, pen.Y + cardPadding}
}

// Place lays the legend out in a picture of some size, and returns the size that is left for the plot.
// A picture with no room for it has none.
func (l *Legend) Place(o *Options) (plot XY) {
	whole, width := XY{o.Width, o.Height}, o.Width-2*(cardMargin+cardPadding)
	fits := func(card, plot XY) bool {
		return card.X <= whole.X-2*cardMargin && card.Y <= whole.Y-2*cardMargin && plot.X >= mostLegendShare*whole.X && plot.Y >= mostLegendShare*whole.Y
	}
	// room is the height of what a plot can show. A map of the world is twice as wide as that.
	aspect := 1.0
	if o.View == "map" {
		aspect = 2
	}
	room := func(plot XY) float64 { return min(plot.X/aspect, plot.Y) }
	for k, widest := range nameWidths {
		if l.list(widest); len(l.entries) == 0 {
			break
		}
		column, rows := l.flow(0), l.flow(width)
		beside, above := XY{whole.X - column.X - 2*cardMargin, whole.Y}, XY{whole.X, whole.Y - rows.Y - 2*cardMargin}
		prefersRight := o.Legend == "right" || (o.Legend != "below" && room(beside) >= room(above))
		plot, l.corner, l.size = above, XY{(whole.X - rows.X) / 2, above.Y + cardMargin}, rows
		if fits(column, beside) && (prefersRight || !fits(rows, above)) {
			plot, l.corner, l.size = beside, XY{beside.X + cardMargin, (whole.Y - column.Y) / 2}, l.flow(0)
		}
		if fits(l.size, plot) && (k > 0 || room(plot) >= 0.85*room(whole)) {
			return plot
		}
	}
	l.entries = nil
	return whole
}

// legendMarks is a legend that has been drawn.
type legendMarks struct {
	marks []mark
	// quiet holds the texts that say less.
	labels, quiet []label
	keys          []Key
}

// legendWriter draws one.
type legendWriter struct {
	legendMarks
	*Legend
	canvas *Canvas
}

// SetWhole gives the size of the picture of which the canvas is the plot. It is not for users.
func (c *Canvas) SetWhole(size XY) { c.whole = size }

// SetLegend gives the picture a legend that has been placed in it. It is not for users.
func (c *Canvas) SetLegend(l *Legend) { c.legend = l }

// IsInLegend reports whether a pixel is in the part of the picture that the plot has given up. It is not for users.
func (c *Canvas) IsInLegend(at XY) bool {
	return (at.X > c.Width && c.whole.X > c.Width) || (at.Y > c.Height && c.whole.Y > c.Height)
}

func (c *Canvas) drawLegend() legendMarks {
	w := legendWriter{Legend: c.legend, canvas: c}
	if w.Legend == nil || len(w.entries) == 0 {
		return w.legendMarks
	}
	w.box(paint.Style{Class: "legend-card", Colour: paint.Ground}, w.corner, w.size)
	for _, e := range w.entries {
		e.at = XY{w.corner.X + cardPadding + e.at.X, w.corner.Y + cardPadding/2.0 + e.at.Y}
		if e.isRamp {
			w.ramp(e.at)
		} else {
			w.line(&e)
		}
	}
	return w.legendMarks
}

func (w *legendWriter) path(style paint.Style) *Path {
	path := &Path{size: w.canvas.whole, filled: true, lifted: true}
	w.marks = append(w.marks, w.canvas.markOf(style, path, 1))
	return path
}

func (w *legendWriter) box(style paint.Style, corner, size XY) {
	w.path(style).Polygon(corner, XY{corner.X + size.X, corner.Y}, XY{corner.X + size.X, corner.Y + size.Y}, XY{corner.X, corner.Y + size.Y})
}

// line draws a title, a key or a sample.
func (w *legendWriter) line(e *entry) {
	middle := e.at.Y + e.size.Y/2
	text, texts := label{XY{e.at.X, middle + fontSize/3}, e.text}, &w.labels
	swatch := paint.Style{Class: "legend-size", Colour: textColour, Opacity: 0.6, Width: e.dot, Stacks: true}
	if w.Colours == nil {
		swatch.Colour, swatch.Opacity = paint.Sized, 0.8
	}
	if e.dot > 0 {
		text.at.X += e.column + 6
	}
	if e.key != nil {
		swatch = paint.Style{Class: "legend-colour", Colour: w.Colours.Palette[e.key.Colour], Width: e.dot, Stacks: true}
		w.keys = append(w.keys, Key{e.key.Name, e.at, XY{e.at.X + e.size.X, e.at.Y + e.size.Y}})
		w.quiet = append(w.quiet, label{XY{text.at.X + textWidth(e.text+" "), text.at.Y}, countOf(e.key)})
		if w.Isolated >= 0 && w.Isolated != e.key.Colour {
			swatch.Opacity, texts = 0.25, &w.quiet
		}
	}
	if e.dot > 0 {
		w.path(swatch).Dot(XY{e.at.X + e.column/2, middle})
	}
	*texts = append(*texts, text)
}

// ramp draws each step over the rest of the bar, so that no seam shows.
func (w *legendWriter) ramp(at XY) {
	at.Y += 4
	for step, colour := range w.Colours.Palette[:w.Colours.Steps] {
		start := barWidth * max(float64(step)-0.5, 0) / float64(w.Colours.Steps-1)
		w.box(paint.Style{Class: "legend-colour", Colour: colour}, XY{at.X + start, at.Y}, XY{barWidth - start, barHeight})
	}
	ticks := w.Colours.Ticks
	for k, tick := range ticks {
		width := textWidth(tick.Text)
		left := min(max(tick.At*barWidth-width/2, 0), barWidth-width)
		isBetween := k > 0 && k < len(ticks)-1
		if isBetween && (left < textWidth(ticks[0].Text) || left+width > barWidth-textWidth(ticks[k+1].Text)) {
			continue
		}
		w.box(paint.Style{Class: "legend-tick", Colour: quietColour}, XY{at.X + tick.At*(barWidth-1), at.Y + barHeight}, XY{1, 3})
		w.labels = append(w.labels, label{XY{at.X + left, at.Y + barHeight + fontSize + 3}, tick.Text})
	}
}
