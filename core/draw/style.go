package draw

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
	// Veil hides what a sweep has not reached. It is filled by the even-odd rule.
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

type style struct {
	// class names the layer in the SVG.
	class string
	// colour is for the light theme and the dark.
	colour  [2]string
	opacity float64
	// width is that of the stroke, or 0 for a fill.
	width  float64
	dashed bool
}

var (
	textColour   = [2]string{"#1d2430", "#eef1f6"}
	groundColour = [2]string{"#fdfcf9", "#171c26"}
	planeColours = [2][2]string{{"#0b62a4", "#7cc4f5"}, {"#b8440f", "#fb923c"}}
	focusColour  = [2]string{"#b3261e", "#ffd166"}
)

// The cells take tints of the Okabe–Ito hues, which stay apart for colour-blind readers.
var cellColours = [Colours][2]string{
	{"#f7d9a0", "#5e4a22"}, {"#c3e2f5", "#24506b"}, {"#a9dccb", "#1c5346"}, {"#f9f3c0", "#4a4c2c"},
	{"#a6c3e6", "#22375f"}, {"#f3bfa3", "#63372a"}, {"#e9cbe0", "#523652"},
}

var styles = func() (s [inks]style) {
	s[Ground] = style{class: "ground", colour: groundColour}
	for k, colour := range cellColours {
		s[Cell+Ink(k)] = style{class: "cells", colour: colour}
	}
	s[Triangle] = style{class: "triangles", colour: [2]string{"#0b62a4", "#7cc4f5"}, opacity: 0.16}
	s[FocusCell] = style{class: "focus-cell", colour: focusColour, opacity: 0.16}
	s[Circle] = style{class: "circles", colour: [2]string{"#007a5a", "#4fd1a5"}, opacity: 0.55, width: 0.8}
	s[Dropped] = style{class: "dropped", colour: [2]string{"#c2410c", "#fb923c"}, width: 1, dashed: true}
	s[Edge] = style{class: "edges", colour: [2]string{"#1d2430", "#dfe6f0"}, opacity: 0.62, width: 0.8}
	s[VoronoiEdge] = style{class: "voronoi", colour: [2]string{"#0b62a4", "#7cc4f5"}, width: 1}
	s[Graticule] = style{class: "graticule", colour: textColour, opacity: 0.22, width: 0.6}
	s[Euclidean] = style{class: "euclidean", colour: textColour, opacity: 0.45, width: 0.8}
	s[Crowd] = style{class: "crowd", colour: textColour, opacity: 0.7, width: speckSize}
	s[Coast] = style{class: "coast", colour: [2]string{"#5b4632", "#e8dcc0"}, width: 1}
	s[HiddenSite] = style{class: "hidden", colour: s[Dropped].colour, opacity: 0.75, width: 5}
	s[Rim] = style{class: "rim", colour: [2]string{"#1d2430", "#aab4c4"}, width: 1.5}
	s[TreeEdge] = style{class: "tree", colour: [2]string{"#9b2c7b", "#f59ad3"}, width: 2.4}
	s[Veil] = style{class: "veil", colour: groundColour}
	s[KnownTriangle], s[KnownEdge] = s[Triangle], s[Edge]
	s[Beach] = style{class: "beach", colour: [2]string{"#007a5a", "#4fd1a5"}, width: 1}
	s[SweepCircle] = style{class: "sweep", colour: [2]string{"#c2410c", "#fb923c"}, width: 2}
	s[FocusCircle] = style{class: "focus-circle", colour: focusColour, width: 1.8}
	for k, width := range dotWidths {
		s[Site+Ink(k)] = style{class: "sites", colour: textColour, width: width}
		for plane, colour := range planeColours {
			s[PlaneSite+Ink(plane*dotSizes+k)] = style{class: "sites", colour: colour, width: 1.15 * width}
		}
	}
	for plane, colour := range planeColours {
		s[PlaneEdge+Ink(plane)] = style{class: "voronoi", colour: colour, width: 1}
	}
	for kind, colour := range [3][2]string{{"#56a4dc", "#4f94c8"}, {"#d9a400", "#e6c05a"}, {"#eb8a5a", "#c9714a"}} {
		s[Knot+Ink(kind)] = style{class: "tetrahedra", colour: colour, width: 3.6}
	}
	for k := range Ink(Depths) {
		near := float64(k+1) / Depths
		s[DeepEdge+k] = style{class: "edges", colour: planeColours[0], opacity: near * near, width: 0.6 + 0.65*near}
		s[DeepSite+k] = style{class: "sites", colour: textColour, opacity: near, width: 2 + 4*near}
	}
	s[FocusSite] = style{class: "focus-site", colour: focusColour, width: 10}
	return s
}()
