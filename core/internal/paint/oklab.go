package paint

// Björn Ottosson's Oklab (2020), in which equal steps look equally large.

import "math"

type triple = [3]float64

// Lab is a colour as a lightness from 0 to 1, and two axes of hue.
type Lab triple

// Polar returns the colour with a lightness, a chroma, and a hue in degrees.
func Polar(lightness, chroma, hue float64) Lab {
	sin, cos := math.Sincos(hue * math.Pi / 180)
	return Lab{lightness, chroma * cos, chroma * sin}
}

// The matrices from linear red, green and blue to the cones' responses, from the cube roots of those to Lab, and back.
var (
	toCones   = [3]triple{{0.4122214708, 0.5363325363, 0.0514459929}, {0.2119034982, 0.6806995451, 0.1073969566}, {0.0883024619, 0.2817188376, 0.6299787005}}
	toLab     = [3]triple{{0.2104542553, 0.7936177850, -0.0040720468}, {1.9779984951, -2.4285922050, 0.4505937099}, {0.0259040371, 0.7827717662, -0.8086757660}}
	fromLab   = [3]triple{{1, 0.3963377774, 0.2158037573}, {1, -0.1055613458, -0.0638541728}, {1, -0.0894841775, -1.2914855480}}
	fromCones = [3]triple{{4.0767416621, -3.3077115913, 0.2309699292}, {-1.2684380046, 2.6097574011, -0.3413193965}, {-0.0041960863, -0.7034186147, 1.7076147010}}
)

// times returns the product of a matrix and a vector whose entries have gone through a function.
func times(matrix *[3]triple, v triple, through func(float64) float64) (product triple) {
	for k, x := range v {
		x = through(x)
		for row := range product {
			product[row] += matrix[row][k] * x
		}
	}
	return product
}

func linear(channel float64) float64 {
	if channel <= 0.04045 {
		return channel / 12.92
	}
	return math.Pow((channel+0.055)/1.055, 2.4)
}

func encoded(light float64) RGB {
	channel := 12.92 * light
	if light > 0.0031308 {
		channel = 1.055*math.Pow(light, 1/2.4) - 0.055
	}
	return RGB(255*min(max(channel, 0), 1) + 0.5)
}

// Lab returns the colour in Oklab.
func (c RGB) Lab() Lab {
	red, green, blue := c.Channels()
	cones := times(&toCones, triple{float64(red) / 255, float64(green) / 255, float64(blue) / 255}, linear)
	return times(&toLab, cones, math.Cbrt)
}

// RGB returns the colour with each channel cut to what a screen has.
func (c Lab) RGB() RGB {
	roots := times(&fromLab, c, func(x float64) float64 { return x })
	light := times(&fromCones, roots, func(x float64) float64 { return x * x * x })
	return encoded(light[0])<<16 | encoded(light[1])<<8 | encoded(light[2])
}

// Towards returns the colour a share of the way to another.
func (c Lab) Towards(other Lab, share float64) Lab {
	for k := range c {
		c[k] += share * (other[k] - c[k])
	}
	return c
}

// Paler returns a pure grey that has only a share of this one's contrast with the ground.
func (c Colour) Paler(share float64) Colour {
	tint := c.Tint(share)
	grey := func(rgb RGB) RGB { return (rgb >> 8 & 0xff) * 0x010101 }
	return Colour{grey(tint.Light), grey(tint.Dark)}
}

// Tint returns the ground with a share of a colour.
func (c Colour) Tint(share float64) Colour {
	return Colour{Ground.Light.Lab().Towards(c.Light.Lab(), share).RGB(), Ground.Dark.Lab().Towards(c.Dark.Lab(), share).RGB()}
}
