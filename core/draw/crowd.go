package draw

import (
	"math"
	"math/bits"

	"emptycircle/core/internal/paint"
)

// On a screen, sites too close together to draw one by one become specks: the squares of a mosaic, whose amounts count
// them. They are shaded against the usual count, so that a crowd of any size still shows where it is densest.

const (
	speckSize = 2
	// mostSpecks is the most sites that a sketch looks at.
	mostSpecks = 120_000
)

// speckOpacities has one for each shade, from that of the emptiest squares.
var speckOpacities = [...]float64{0.45, 0.65, 0.82, 1}

// Sketches reports whether the picture is to be only a quick scatter of the sites, and of which share of them.
func (c *Canvas) Sketches(sites int) (stride int, sketches bool) {
	return 1 + sites/mostSpecks, c.Sketch && c.horn == nil
}

// Speck draws a site as part of a crowd.
func (c *Canvas) Speck(at XY) { c.vote(at, 0) }

// Speck draws a site as part of a crowd, in the colour of these dots.
func (d *Dots) Speck(at XY) { d.canvas.vote(at, int32(d.number+1)) }

// IsCrowded reports whether a site with so many pixels of room is to be a speck. It is not for users.
func (c *Canvas) IsCrowded(room float64) bool {
	return room < c.Detail/2 && c.Detail > 2 && c.horn == nil
}

// vote takes one more than the number of some dots, or 0 for the plain colour.
func (c *Canvas) vote(at XY, dots int32) {
	if !c.fits(at) {
		return
	}
	if c.crowd.tiles == nil {
		side := float64(speckSize)
		if c.Sketch && (c.Colour != "" || c.Haste >= MaxHaste-1) {
			// Each change of colour ends a run, and so does each gap in a thin sample. Larger squares paint as fast.
			side *= 2
		}
		c.crowd = newMosaic(&c.Options, side)
	}
	c.crowd.tiles[c.crowd.index(at)].add(dots, 1)
}

// crowdMarks gives each shade twice the count of the last, with the usual count in the second.
// A sketch has only one, as its runs are then much longer.
func (c *Canvas) crowdMarks() []mark {
	const mostCounted = 255
	sites, filled := 0, 0
	for _, t := range c.crowd.tiles {
		sites, filled = sites+min(int(t.amount), mostCounted), filled+min(int(t.amount), 1)
	}
	usual := max(bits.Len(uint(sites/max(filled, 1))), 2)
	return c.marksOf(&c.crowd, shading{
		colours: len(c.dots) + 1, shades: len(speckOpacities), styleOf: c.speckStyle,
		shadeOf: func(count float32) int {
			if c.Sketch {
				return 1
			}
			return min(max(bits.Len(uint(count))-usual+1, 0), len(speckOpacities)-1)
		},
	})
}

func (c *Canvas) speckStyle(dots, shade int) paint.Style {
	style := styles[Crowd]
	style.Opacity = speckOpacities[shade]
	if dots > 0 {
		style.Colour, style.ShowsData = c.dots[dots-1].style.Colour, c.dots[dots-1].style.ShowsData
	}
	if style.ShowsData {
		// A pale colour could not be told from its neighbours.
		style.Opacity = math.Round(50+50*style.Opacity) / 100
	}
	return style
}
