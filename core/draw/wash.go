package draw

import (
	"math"
	"slices"

	"emptycircle/core/internal/paint"
)

// wash is a mosaic that stands for the finest strokes, or the finest fills, of one layer. It is as dark as they would be.
// For strokes, a square's amount is how many times over they cover it, times their opacity.
type wash struct {
	mosaic
	class  string
	level  int
	isFill bool
	// styles holds one for each colour.
	styles []paint.Style
	// darkest is the opacity that the strokes would reach together.
	darkest float64
	// crossings is scratch space.
	crossings []float64
}

// The sides of squares at first. Lines with no more than faintInk, which is width times opacity, make an even haze that needs few.
const patchSide, hazeSide, faintInk = 2, 4, 0.15

// washShades is the number of opacities. They go by squares, since the eye tells faint ones apart best.
const washShades = 12

func opacityOf(style *paint.Style) float64 {
	if style.Opacity == 0 {
		return 1
	}
	return style.Opacity
}

// colourOf returns the number of a style's, which may be new.
func (w *wash) colourOf(style paint.Style) int32 {
	w.darkest = max(w.darkest, opacityOf(&style))
	if style.Stacks {
		w.darkest = 1
	}
	for i := range w.styles {
		if w.styles[i].Colour == style.Colour {
			return int32(i)
		}
	}
	w.styles = append(w.styles, style)
	return int32(len(w.styles) - 1)
}

func (w *wash) shading() shading {
	if w.isFill {
		return shading{len(w.styles), 1, func(float32) int { return 0 }, func(colour, _ int) paint.Style { return w.styles[colour] }}
	}
	// Strokes that lie at random leave e^−cover of a square bare. A table spares that for each square.
	const steps, deepest = 1024, 8
	var shades [steps + 1]int8
	for k := range shades {
		root := float64(k) / steps
		darkness := w.darkest * (1 - math.Exp(-root*root*deepest/w.darkest))
		shades[k] = int8(math.Sqrt(darkness)*washShades+0.5) - 1
	}
	return shading{
		colours: len(w.styles), shades: washShades,
		shadeOf: func(amount float32) int {
			if amount > deepest {
				return int(shades[steps])
			}
			return int(shades[int(math.Sqrt(float64(amount)/deepest)*steps)])
		},
		styleOf: func(colour, shade int) paint.Style {
			style := w.styles[colour]
			style.Opacity = math.Round(1000*float64((shade+1)*(shade+1))/washShades/washShades) / 1000
			return style
		},
	}
}

// tileAt returns the one at a pixel, or nil if that is off the grid.
func (w *wash) tileAt(x, y float64) *tile {
	column, row := (x+overhang)/w.side, (y+overhang)/w.side
	if i := int(row)*w.columns + int(column); column >= 0 && row >= 0 && int(column) < w.columns && i < len(w.tiles) {
		return &w.tiles[i]
	}
	return nil
}

func (w *wash) addAt(x, y float64, colour int32, amount float32) {
	if t := w.tileAt(x, y); t != nil {
		t.add(colour, amount)
	}
}

// line adds a stroke through some corners. Its ink is its width times its opacity.
func (w *wash) line(corners []XY, ink float64, colour int32) {
	for i, to := range corners[1:] {
		from, along := corners[i], to.Sub(corners[i])
		length := along.Length()
		pieces := math.Ceil(1.5 * length / w.side)
		amount := float32(ink * length / pieces / (w.side * w.side))
		for k := 0.5; k < pieces; k++ {
			w.addAt(from.X+along.X*k/pieces, from.Y+along.Y*k/pieces, colour, amount)
		}
	}
}

// dot adds a disc, as points spread over a box of its area.
func (w *wash) dot(at XY, width, opacity float64, colour int32) {
	box := width * math.Sqrt(math.Pi) / 2
	across := math.Ceil(1.5 * box / w.side)
	pitch := box / across
	// A square that one dot covers must be as dark as the dot. This is the start of the series of −ln(1 − opacity).
	amount := float32(opacity * (1 + opacity/2) * pitch * pitch / (w.side * w.side))
	for y := (pitch - box) / 2; y < box/2; y += pitch {
		for x := (pitch - box) / 2; x < box/2; x += pitch {
			w.addAt(at.X+x, at.Y+y, colour, amount)
		}
	}
}

// cover adds a polygon that hides what is there, and also the strokes under it, if there are any.
func (w *wash) cover(corners []XY, colour int32, strokes *wash) {
	w.inside(corners, func(x, y float64) {
		if t := w.tileAt(x, y); t != nil {
			*t = tile{paint.Vote{Leader: colour}, 1}
		}
		if strokes == nil {
			return
		}
		if t := strokes.tileAt(x, y); t != nil {
			// Once all its points are covered, hardly anything is left of a square's strokes.
			t.amount *= 0.4
		}
	})
}

// inside visits the points of a polygon, at four to a square.
func (w *wash) inside(corners []XY, visit func(x, y float64)) {
	pitch := w.side / 2
	firstFrom := func(x float64) float64 { return (math.Ceil(x/pitch-0.5) + 0.5) * pitch }
	top, bottom := corners[0].Y, corners[0].Y
	for _, corner := range corners {
		top, bottom = min(top, corner.Y), max(bottom, corner.Y)
	}
	for y := firstFrom(top); y < bottom; y += pitch {
		crossings, from := w.crossings[:0], corners[len(corners)-1]
		for _, to := range corners {
			if (from.Y <= y) != (to.Y <= y) {
				crossings = append(crossings, from.X+(to.X-from.X)*(y-from.Y)/(to.Y-from.Y))
			}
			from = to
		}
		w.crossings = crossings
		slices.Sort(crossings)
		for i := 0; i < len(crossings); i += 2 {
			for x := firstFrom(crossings[i]); x < crossings[i+1]; x += pitch {
				visit(x, y)
			}
		}
	}
}

// appendCorners appends those of a polyline within half a pixel of an outline.
func appendCorners(corners []XY, outline []step) []XY {
	for _, s := range outline {
		switch s.verb {
		case closeOutline:
			corners = append(corners, outline[0].place())
		case arcLeft:
			corners = appendArc(corners, s.place(), -s.length.pixels())
		case arcRight:
			corners = appendArc(corners, s.place(), s.length.pixels())
		default:
			corners = append(corners, s.place())
		}
	}
	return corners
}

// appendArc halves one from the last corner until it is flat. The radius is negative if it bends to the left.
func appendArc(corners []XY, to XY, radius float64) []XY {
	from := corners[len(corners)-1]
	chord := to.Sub(from)
	// The arc rises over its chord by this share of that.
	rise := chord.Length() / (4 * (radius + math.Copysign(math.Sqrt(radius*radius-chord.Dot(chord)/4), radius)))
	if !(math.Abs(rise)*chord.Length() > 0.5) {
		return append(corners, to)
	}
	middle := XY{(from.X+to.X)/2 + rise*chord.Y, (from.Y+to.Y)/2 - rise*chord.X}
	return appendArc(appendArc(corners, middle, radius), to, radius)
}
