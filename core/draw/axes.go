package draw

import (
	"math"
	"strconv"
	"strings"
)

// ticks yields the pixel and the text of round numbers along an axis of some length, about 90 pixels apart or more.
func ticks(start, perPixel, length float64, yield func(pixel float64, text string)) {
	step := math.Pow10(int(math.Floor(math.Log10(90 * perPixel))))
	for _, factor := range [3]float64{2, 2.5, 2} {
		if step < 90*perPixel {
			step *= factor
		}
	}
	for k, i := math.Ceil(start/step), 0.0; (k+i)*step < start+length*perPixel && i < 200; i++ {
		text := strconv.FormatFloat((k+i)*step+0, 'g', 12, 64)
		yield(((k+i)*step-start)/perPixel, strings.Replace(text, "-", "−", 1))
	}
}

// Axes draws scales along the bottom and the left of a half-plane, given the pixel of its
// axis, the x at the picture's left, and how much x and y change in a pixel.
func (c *Canvas) Axes(axis, left float64, perPixel XY) {
	// In a close-up the axis is below the picture.
	bottom := min(axis, axisPixel(c.Height))
	c.scaleGrid(bottom, XY{left, (axis - bottom) * perPixel.Y}, perPixel)
}

// Coordinates is Axes for a whole plane, given the point at the picture's bottom left. It is not for users.
func (c *Canvas) Coordinates(corner XY, perPixel float64) {
	bottom := axisPixel(c.Height)
	c.scaleGrid(bottom, XY{corner.X, corner.Y + (c.Height-bottom)*perPixel}, XY{perPixel, perPixel})
}

// scaleGrid draws lines down to a pixel with their numbers under it, given the point that is there at the picture's left.
func (c *Canvas) scaleGrid(bottom float64, corner, perPixel XY) {
	path := c.Path(Graticule)
	ticks(corner.X, perPixel.X, c.Width, func(x float64, text string) {
		path.Move(XY{x, 0})
		path.Line(XY{x, bottom})
		c.scales = append(c.scales, label{at: XY{x - 0.28*fontSize*float64(len([]rune(text))), bottom + fontSize + 1}, text: text})
	})
	ticks(corner.Y, perPixel.Y, bottom, func(y float64, text string) {
		if y > 0 {
			path.Move(XY{0, bottom - y})
			path.Line(XY{c.Width, bottom - y})
		}
		// A number stands on its line, where there is room.
		if y > 0 && bottom-y > fontSize+2 {
			c.scales = append(c.scales, label{at: XY{4, bottom - y - 4}, text: text})
		}
	})
}
