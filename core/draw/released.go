package draw

// What released programs may call on a canvas. The pipeline has no use for it.

import "emptycircle/core/site"

// Site draws a site as an opaque dot that suits the room round it, in pixels. Sites closer together than the detail share a dot.
func (c *Canvas) Site(at XY, room float64) { c.plainDot(Site, at, room) }

// TintedSite is Site in the colour of one of two planes.
func (c *Canvas) TintedSite(at XY, room float64, plane int) {
	c.plainDot(PlaneSite+Ink(plane*dotSizes), at, room)
}

// DeepSite draws a site of a ball at a step from its back. A crowd gets the small dots of a surface.
func (c *Canvas) DeepSite(at XY, depth Ink, crowded bool) {
	if crowded {
		c.plainDot(Site, at, 5*float64(depth))
	} else if c.Shows(at) {
		c.paths[DeepSite+depth].Dot(at)
	}
}

func (c *Canvas) plainDot(ink Ink, at XY, room float64) {
	size := 0
	for size < dotSizes-1 && room < 5*dotWidths[size]*c.Thickness {
		size++
	}
	if c.hasRoom(at) {
		c.paths[ink+Ink(size)].Dot(at)
	}
}

// Name asks for a site's label beside its dot. It is written if there is room.
func (c *Canvas) Name(at XY, id site.ID, text string) {
	if text != "" {
		c.Ask(Name{At: at, Text: text, Radius: 3, Rank: int(id)})
	}
}

// Finish is SVG, but refuses a picture whose text would be too long for the platform.
func (c *Canvas) Finish(title string) (string, error) {
	p, err := c.Picture(title)
	if err != nil {
		return "", err
	}
	return p.SVG()
}
