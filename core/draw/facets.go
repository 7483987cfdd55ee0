package draw

import "emptycircle/core/internal/paint"

// facets is a run of flat faces of a solid that share their paint.
type facets struct {
	look facetLook
	path Path
}

type facetLook struct {
	tint, shade int
}

// Shades is the number of steps from the darkest facet to the lightest.
const Shades = 24

// tints are the colours of solids.
var tints = [...]paint.Colour{{Light: 0x7db8e3, Dark: 0x4f94c8}, {Light: 0xf5d98b, Dark: 0xc9a64d}, {Light: 0xeb9a72, Dark: 0xc9714a}, {Light: 0xe2e5ea, Dark: 0x6b7484}}

// Shade returns how brightly a face with a unit normal, in the frame of the view, is lit.
func Shade(normal Vec) int {
	return min(max(int(Shades*(0.45+0.55*normal.Dot(Vec{X: -0.4, Y: 0.55, Z: 0.73}))), 0), Shades)
}

// Facet draws a face over those drawn before it. With merges, it may share a path with the last.
func (c *Canvas) Facet(tint, shade int, merges bool, corners ...XY) {
	look := facetLook{tint, shade}
	c.facetsOverlap = c.facetsOverlap || !merges
	if n := len(c.facets); n == 0 || !merges || c.facets[n-1].look != look {
		path := c.newPath(true)
		path.last = make([]step, 0, len(corners)+2)
		c.facets = append(c.facets, facets{look, path})
	}
	c.facets[len(c.facets)-1].path.Polygon(corners...)
}

// facetMark returns all the facets, outlined if the picture is to show their edges.
func (c *Canvas) facetMark() mark {
	m := mark{Style: paint.Style{Class: "facets"}, faces: make([]face, len(c.facets))}
	if c.Has("edges") || c.View == "hull" {
		m.rgb, m.Opacity, m.Width = textColour.Light, 0.5, 0.6
		m.Colour = paint.Colour{Light: m.rgb, Dark: m.rgb}
		m.thickness = c.Thickness
	}
	m.isJagged = c.Haste > 0 && m.Width == 0
	for i := range c.facets {
		run := &c.facets[i]
		light := 0.55 + 0.45*float64(run.look.shade)/Shades
		m.faces[i] = face{tints[run.look.tint].In(c.Theme).Dimmed(light), &run.path}
	}
	return m
}
