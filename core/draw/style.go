package draw

import "emptycircle/core/internal/paint"

// Ink is one way of drawing. Inks are laid down in this order, one path each.
type Ink int

// The inks. Some are the first of several: of the colours of cells, the sizes of dots, the two
// planes, the three kinds of tetrahedra, or the depths in a ball, from the back.
const (
	Ground   Ink = 0
	Cell         = Ground + 1
	Triangle     = Cell + Colours
)

// The rest of the inks.
const (
	FocusCell = Triangle + 1 + iota
	Graticule
	Euclidean
	Circle
	Dropped
	Edge
	VoronoiEdge
	Coast
	PlaneEdge
	_
	DeepEdge
	_
	_
	_
	TreeEdge
	// Veil covers what is under it with the ground's colour, by the even-odd rule.
	Veil
	KnownTriangle
	KnownEdge
	Beach
	SweepCircle
	Rim
	FocusCircle
	HiddenSite
	Crowd
	Knot
	DeepSite  = Knot + 3
	PlaneSite = DeepSite + Depths
	Site      = PlaneSite + 2*dotSizes
	FocusSite = Site + dotSizes
	// Clip is not drawn. If it has an outline, nothing shows outside it.
	Clip = FocusSite + 1
	inks = Clip + 1
)

// Depths is the number of steps from the back of a ball to its front.
const Depths = 4

// Colours is the number of colours for cells.
const Colours = 7

const dotSizes = 4

var dotWidths = [dotSizes]float64{6, 4.2, 2.6, 1.4}

var (
	textColour  = paint.Text
	quietColour = paint.Colour{Light: 0x566072, Dark: 0xa3adbd}
	focusColour = paint.Focus
	blue        = paint.Colour{Light: 0x0b62a4, Dark: 0x7cc4f5}
	green       = paint.Colour{Light: 0x007a5a, Dark: 0x4fd1a5}
	orange      = paint.Colour{Light: 0xc2410c, Dark: 0xfb923c}
	knotColours = [3]paint.Colour{{Light: 0x56a4dc, Dark: 0x4f94c8}, {Light: 0xd9a400, Dark: 0xe6c05a}, {Light: 0xeb8a5a, Dark: 0xc9714a}}
)

// deepOpacities has those of a ball's edges, from the back.
var deepOpacities = [Depths]float64{0.3, 0.45, 0.7, 1}

var styles = func() (s [inks]paint.Style) {
	s[Ground] = paint.Style{Class: "ground", Colour: paint.Ground}
	copy(s[Cell:], paint.Cells[:])
	s[Triangle] = paint.Style{Class: "triangles", Colour: blue, Opacity: 0.16}
	s[FocusCell] = paint.Style{Class: "focus-cell", Colour: focusColour, Opacity: 0.16}
	s[Graticule] = paint.Style{Class: "graticule", Colour: textColour, Opacity: 0.22, Width: 0.6}
	s[Euclidean] = paint.Style{Class: "euclidean", Colour: textColour, Opacity: 0.45, Width: 0.8}
	s[Circle] = paint.Style{Class: "circles", Colour: green, Opacity: 0.55, Width: 0.8}
	s[Dropped] = paint.Style{Class: "dropped", Colour: orange, Width: 1, Dashed: true}
	s[Edge] = paint.Style{Class: "edges", Colour: paint.Colour{Light: 0x1d2430, Dark: 0xdfe6f0}, Opacity: 0.62, Width: 0.8}
	s[VoronoiEdge] = paint.Style{Class: "voronoi", Colour: blue, Width: 1}
	s[Coast] = paint.Style{Class: "coast", Colour: paint.Colour{Light: 0x5b4632, Dark: 0xe8dcc0}, Width: 1}
	s[TreeEdge] = paint.Style{Class: "tree", Colour: paint.Colour{Light: 0x9b2c7b, Dark: 0xf59ad3}, Width: 2.4}
	s[Veil] = paint.Veil
	s[KnownTriangle], s[KnownEdge] = s[Triangle], s[Edge]
	s[Beach] = paint.Style{Class: "beach", Colour: green, Width: 1}
	s[SweepCircle] = paint.Style{Class: "sweep", Colour: orange, Width: 2}
	s[Rim] = paint.Style{Class: "rim", Colour: paint.Colour{Light: 0x1d2430, Dark: 0xaab4c4}, Width: 1.5}
	s[FocusCircle] = paint.Style{Class: "focus-circle", Colour: focusColour, Width: 1.8}
	s[HiddenSite] = paint.Style{Class: "hidden", Colour: orange, Opacity: 0.75, Width: 5}
	s[Crowd] = paint.Style{Class: "crowd", Colour: textColour, Opacity: 0.7, Width: speckSize, Crisp: true}
	s[FocusSite] = paint.Style{Class: "focus-site", Colour: focusColour, Width: 10}
	for k, width := range dotWidths {
		s[Site+Ink(k)] = paint.Style{Class: siteClass, Colour: textColour, Width: width}
		for plane, colour := range paint.Planes {
			s[PlaneSite+Ink(plane*dotSizes+k)] = paint.Style{Class: siteClass, Colour: colour, Width: 1.15 * width}
		}
	}
	for plane, colour := range paint.Planes {
		s[PlaneEdge+Ink(plane)] = paint.Style{Class: "voronoi", Colour: colour, Width: 1}
	}
	for kind, colour := range knotColours {
		s[Knot+Ink(kind)] = paint.Style{Class: "tetrahedra", Colour: colour, Width: 3.6}
	}
	for k := range Ink(Depths) {
		near := float64(k+1) / Depths
		s[DeepEdge+k] = paint.Style{Class: "edges", Colour: blue, Opacity: deepOpacities[k], Width: 0.6 + 0.65*near}
		s[DeepSite+k] = paint.Style{Class: siteClass, Colour: textColour, Opacity: near, Width: 2 + 4*near}
	}
	return s
}()

// siteClass is that of the sites' dots.
const siteClass = "sites"
