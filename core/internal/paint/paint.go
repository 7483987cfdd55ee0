// Package paint describes how marks look, in no particular format. It knows colours, and no shapes.
package paint

// RGB is a colour as 0xRRGGBB.
type RGB uint32

// Channels returns the red, the green and the blue, from 0 to 255.
func (c RGB) Channels() (red, green, blue uint8) { return uint8(c >> 16), uint8(c >> 8), uint8(c) }

// Dimmed returns the colour under a share of the full light.
func (c RGB) Dimmed(light float64) RGB {
	red, green, blue := c.Channels()
	return RGB(float64(red)*light)<<16 | RGB(float64(green)*light)<<8 | RGB(float64(blue)*light)
}

// Colour has a value for each theme.
type Colour struct{ Light, Dark RGB }

// In returns the value for a theme.
func (c Colour) In(theme string) RGB {
	if theme == "dark" {
		return c.Dark
	}
	return c.Light
}

// Style is one way of drawing.
type Style struct {
	// Class names the layer in an SVG. It is never a user's text.
	Class  string
	Colour Colour
	// Opacity is 0 for an opaque mark.
	Opacity float64
	// Width is that of the stroke in pixels, or 0 for a fill.
	Width  float64
	Dashed bool
	// EvenOdd makes a hole of an outline that lies within another.
	EvenOdd bool
	// Crisp is for the squares of a grid, which must meet without seams.
	Crisp bool
	// Stacks says that what overlaps may get darker, so that a format need not paint the mark as one shape.
	Stacks bool
	// ShowsData marks a colour that stands for a user's value, which a page's own colours must leave alone.
	ShowsData bool
}

// IsRound reports whether strokes get round caps. Those are slow to paint, and thin lines do not show them.
func (s Style) IsRound() bool { return s.Width > 1.3 && !s.Crisp }

// Lit returns the style of a mark that is being pointed out in a colour.
func (s Style) Lit(colour Colour) Style {
	s.Colour, s.ShowsData, s.Opacity = colour, true, 0.3
	if s.Width > 0 {
		s.Width, s.Opacity = s.Width+1.6, 0
	}
	return s
}

// Ground is the colour of the space itself.
var Ground = Colour{0xfdfcf9, 0x171c26}

// Text is the colour of labels and of plain dots.
var Text = Colour{0x1d2430, 0xeef1f6}

// Sized is the colour of dots that show a size and no other value. On large black ones a label could not be read.
var Sized = Colour{0x2b7bb9, 0x5aa9e0}

// Focus is the colour of what is lit up.
var Focus = Colour{0xb3261e, 0xffd166}

// Planes holds the colours of two planes.
var Planes = [2]Colour{{0x0b62a4, 0x7cc4f5}, {0xb8440f, 0xfb923c}}

// Veil covers what is under it.
var Veil = Style{Class: "veil", Colour: Ground, EvenOdd: true}

// Cells holds the styles of Voronoi cells: tints of the Okabe–Ito hues, which stay apart for colour-blind readers.
var Cells = [...]Style{
	{Class: "cells", Colour: Colour{0xf7d9a0, 0x5e4a22}},
	{Class: "cells", Colour: Colour{0xc3e2f5, 0x24506b}},
	{Class: "cells", Colour: Colour{0xa9dccb, 0x1c5346}},
	{Class: "cells", Colour: Colour{0xf9f3c0, 0x4a4c2c}},
	{Class: "cells", Colour: Colour{0xa6c3e6, 0x22375f}},
	{Class: "cells", Colour: Colour{0xf3bfa3, 0x63372a}},
	{Class: "cells", Colour: Colour{0xe9cbe0, 0x523652}},
}
