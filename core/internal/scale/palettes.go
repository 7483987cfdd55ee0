package scale

import (
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"emptycircle/core/fault"
	"emptycircle/core/internal/paint"
)

// classColours starts with six of Okabe and Ito's. The rest were searched for, to lie as far as can be from those,
// from each other and from the two greys, also for readers who lack any one kind of cone. A test measures that.
var classColours = []paint.Colour{
	{Light: 0x0072b2, Dark: 0x3d8fd6}, {Light: 0xd55e00, Dark: 0xe8690b}, {Light: 0x009e73, Dark: 0x14b88a},
	{Light: 0xe69f00, Dark: 0xf5b731}, {Light: 0xcc79a7, Dark: 0xe08bbb}, {Light: 0x56b4e9, Dark: 0x85d3ff},
	{Light: 0x67256e, Dark: 0x9d2996}, {Light: 0xb50012, Dark: 0xb81b1c}, {Light: 0x9e6df6, Dark: 0xa2a1ff},
	{Light: 0x0338ad, Dark: 0x2b54cc}, {Light: 0x5c0211, Dark: 0xcef75d}, {Light: 0x4fe683, Dark: 0x01ffb6},
}

var (
	// Missing is the colour of a site with no value.
	Missing = paint.Colour{Light: 0xbcbcbc, Dark: 0x5a5a5a}
	// grouped is that of the rarest classes.
	grouped = paint.Colour{Light: 0x5f5a54, Dark: 0xd0c9be}
)

// ramp gives a colour to each share from 0 to 1.
type ramp func(share float64) paint.Colour

// sequential is a helix in Oklab from violet to yellow. Its lightness rises evenly, so it also holds in grey.
func sequential(share float64) paint.Colour {
	hue := 305 - 200*share
	// A screen has less chroma to give in cyan than at the ends.
	chroma := 0.095 + 0.07*(2*share-0.85)*(2*share-0.85)
	return paint.Colour{Light: paint.Polar(0.33+0.52*share, chroma, hue).RGB(), Dark: paint.Polar(0.47+0.46*share, chroma, hue).RGB()}
}

// diverging runs from blue to red through a pale yellow. It goes round by the hues, so that no step is the grey of no value.
func diverging(share float64) paint.Colour {
	out := math.Abs(2*share - 1)
	hue, chroma := 100-75*out, 0.06+0.1*out
	if share < 0.5 {
		hue, chroma = 100+160*math.Sqrt(out), 0.06+0.08*out*out
	}
	return paint.Colour{Light: paint.Polar(0.89-0.44*out, chroma, hue).RGB(), Dark: paint.Polar(0.89-0.33*out, chroma, hue).RGB()}
}

// through returns the ramp that passes some colours at even steps.
func through(stops []paint.Colour) ramp {
	return func(share float64) paint.Colour {
		along := share * float64(len(stops)-1)
		from, to := stops[int(along)], stops[min(int(along)+1, len(stops)-1)]
		rgb := from.Light.Lab().Towards(to.Light.Lab(), along-math.Floor(along)).RGB()
		return paint.Colour{Light: rgb, Dark: rgb}
	}
}

// ParseColour reads #rgb, #rrggbb or a name from CSS. The colour is the same in both themes.
func ParseColour(text string) (paint.Colour, error) {
	digits, isHex := strings.CutPrefix(text, "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	rgb, err := strconv.ParseUint(digits, 16, 24)
	if named, isNamed := colornames.Map[strings.ToLower(text)]; isNamed {
		rgb = uint64(named.R)<<16 | uint64(named.G)<<8 | uint64(named.B)
	} else if !isHex || err != nil || len(digits) != 6 {
		return paint.Colour{}, fault.New(fault.Unsupported, "there is no colour %q. Give one such as #0072b2 or teal.", text)
	}
	return paint.Colour{Light: paint.RGB(rgb), Dark: paint.RGB(rgb)}, nil
}
