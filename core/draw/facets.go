package draw

import (
	"fmt"
	"strconv"
)

// facets is a run of flat faces of a solid that share their paint.
type facets struct {
	paint facetPaint
	path  Path
}

type facetPaint struct {
	tint, shade int
}

// Shades is the number of steps from the darkest facet to the lightest.
const Shades = 24

// tints are the colours of solids, for the light theme and the dark.
var tints = [...][2]uint32{{0x7db8e3, 0x4f94c8}, {0xf5d98b, 0xc9a64d}, {0xeb9a72, 0xc9714a}}

// Shade returns how brightly a face with a unit normal, in the frame of the view, is lit.
func Shade(normal Vec) int {
	return min(max(int(Shades*(0.45+0.55*normal.Dot(Vec{X: -0.4, Y: 0.55, Z: 0.73}))), 0), Shades)
}

// Facet draws a face over those drawn before it. With merges, it may share a path with the last.
func (c *Canvas) Facet(tint, shade int, merges bool, corners ...XY) {
	paint := facetPaint{tint, shade}
	if n := len(c.facets); n == 0 || !merges || c.facets[n-1].paint != paint {
		c.facets = append(c.facets, facets{paint, Path{allowance: &c.allowance, size: XY{c.Width, c.Height}, filled: true, coarse: c.Detail > 1}})
	}
	c.facets[len(c.facets)-1].path.Polygon(corners...)
}

func (c *Canvas) writeFacets(doc *document, theme int) {
	if len(c.facets) == 0 {
		return
	}
	stroke := `stroke="none"`
	if c.Has("edges") || c.View == "hull" {
		stroke = fmt.Sprintf(`stroke="#1d2430" stroke-opacity="0.5" stroke-width="%.3g"`, 0.6*c.Thickness)
	}
	doc.Group(`class="facets"`, stroke)
	for _, run := range c.facets {
		colour, light := uint64(1<<24), 0.55+0.45*float64(run.paint.shade)/Shades
		for shift := 0; shift < 24; shift += 8 {
			colour |= uint64(float64(tints[run.paint.tint][theme]>>shift&255)*light) << shift
		}
		doc.path(&run.path, `fill="#`+strconv.FormatUint(colour, 16)[1:]+`"`)
	}
	doc.Gend()
}
