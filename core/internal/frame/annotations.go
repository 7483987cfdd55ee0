package frame

// Annotations: what a user draws over a picture by the names of its sites. Their shapes are in shapes.go.

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"emptycircle/core/draw"
	"emptycircle/core/internal/annotation"
	"emptycircle/core/internal/paint"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// litClasses are those of marks that an annotation can light up, although they are no layers.
var litClasses = []string{"rim", "beach", "sweep"}

func (p *Pipeline) readAnnotations(text string) ([]annotation.Item, error) {
	if text == "" {
		return nil, nil
	}
	var forms []annotation.Form
	for _, s := range shapes {
		forms = append(forms, s.Form)
	}
	for _, class := range append(p.Repertoire().Layers, litClasses...) {
		forms = append(forms, annotation.Form{Name: class, Each: 1})
	}
	return annotation.Read(text, forms)
}

// checkAnnotations turns on the layers that they light up.
func (p *Pipeline) checkAnnotations(o *draw.Options) error {
	items, err := p.readAnnotations(o.Annotate)
	for _, item := range items {
		if len(item.Points) == 0 {
			o.Layers = append(slices.Clip(o.Layers), item.Shape)
		}
	}
	return err
}

// place is a point that an annotation speaks of. Its slot is mesh.Infinity unless it is a site.
type place struct {
	slot      site.Slot
	row       []float64
	point     Point
	pixel     draw.XY
	isInFront bool
}

func (f *frame) placeOf(v site.Slot) place {
	p := place{slot: v}
	p.row, _ = f.sites.Point(f.sites.Roster.ID(v))
	p.point, p.pixel, p.isInFront = f.view.See(v)
	return p
}

// placeAt reports false for a row that is not in the space, and in a view that is no surface.
func (f *frame) placeAt(row []float64) (_ place, isThere bool) {
	if _, isSurface := f.view.(Surface); !isSurface || row == nil || f.sites.SetQuery(row) != nil {
		return place{}, false
	}
	p := place{slot: mesh.Infinity, row: row}
	p.point, p.pixel, p.isInFront = f.view.See(site.Query)
	return p, true
}

// pen draws one item.
type pen struct {
	*frame
	annotation.Item
	// places holds those of its points, as far as the first that is not there.
	places []place
}

// The widths of annotations in pixels, and the opacity of their fills.
const penWidth, boldWidth, penDot, boldDot, penFill, boldFill = 2, 3.6, 10, 15, 0.15, 0.32

func (p *pen) style(usual, bold float64) paint.Style {
	if p.IsBold {
		usual = bold
	}
	return paint.Style{Class: "annotations", Colour: p.Colour, Width: usual}
}

func (p *pen) stroke() *draw.Path {
	style := p.style(penWidth, boldWidth)
	if style.Dashed = p.IsDashed && !p.IsBold; style.Dashed {
		// A dashed line is a guide, and round caps would close its gaps.
		style.Width = 1.3
	}
	return p.Over(draw.FocusCircle, style)
}

func (p *pen) fill() *draw.Path {
	style := p.style(penFill, boldFill)
	style.Opacity, style.Width = style.Width, 0
	return p.Over(draw.FocusCell, style)
}

func (p *pen) dots(places ...place) {
	path := p.Over(draw.FocusSite, p.style(penDot, boldDot))
	for _, at := range places {
		if at.isInFront && p.Shows(at.pixel) {
			path.Dot(at.pixel)
		}
	}
}

// drawAnnotations leaves out an item whose points are not all there, since a site may have been deleted.
func (f *frame) drawAnnotations() {
	items, _ := f.readAnnotations(f.Annotate) // They have been checked.
	named := f.labelled(items)
	for _, item := range items {
		p := &pen{frame: f, Item: item}
		words := item.Points
		if item.Shape == annotation.Naming && len(words) > 1 {
			words = words[1:]
		}
		for _, word := range words {
			at, isThere := f.find(word, named)
			if !isThere {
				break
			}
			p.places = append(p.places, at)
		}
		switch kind := slices.IndexFunc(shapes, func(s shape) bool { return s.Name == item.Shape }); {
		case len(words) == 0:
			f.Light(item.Shape, item.Colour)
		case item.Shape == "around" && len(p.places) > 0:
			// Its second word may be a radius.
			drawAround(p)
		case len(p.places) < len(words):
		case kind < 0:
			p.name(named)
		default:
			shapes[kind].draw(p)
		}
	}
}

// labelled returns the first site with each label that some items use.
func (f *frame) labelled(items []annotation.Item) map[string]*place {
	named := map[string]*place{}
	for _, item := range items {
		for _, word := range item.Points {
			if word[0] != '#' {
				named[word] = nil
			}
		}
	}
	if len(named) == 0 {
		return named
	}
	for id, v := range f.sites.Roster.Sites {
		if found, isWanted := named[f.sites.Label(id)]; isWanted && found == nil {
			named[f.sites.Label(id)] = new(f.placeOf(v))
		}
	}
	return named
}

// find reads a name, the word mark, an id after #, or a row with commas.
func (f *frame) find(word string, named map[string]*place) (_ place, isThere bool) {
	switch {
	case named[word] != nil:
		return *named[word], true
	case word == "mark":
		return f.placeAt(f.Mark)
	case word[0] == '#':
		id, err := strconv.ParseUint(word[1:], 10, 32)
		if slots := f.slots([]site.ID{site.ID(id)}); err == nil && len(slots) == 1 {
			return f.placeOf(slots[0]), true
		}
		return place{}, false
	}
	var row []float64
	for _, text := range strings.Split(word, ",") {
		row = append(row, numberIn(text))
	}
	return f.placeAt(row)
}

// numberIn returns NaN for a text that is none.
func numberIn(text string) float64 {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return math.NaN()
	}
	return number
}

// name dots and labels a point, or the centre of three sites, and lets later items speak of it.
func (p *pen) name(named map[string]*place) {
	at := p.places[0]
	if len(p.places) == 3 {
		corners, areSites := p.corners(0)
		if !areSites || p.space.Derived == nil {
			return
		}
		centre, isThere := p.placeAt(p.space.Derived.Centre(corners))
		if !isThere {
			return
		}
		at = centre
	}
	named[p.Name] = &at
	p.dots(at)
	if at.isInFront {
		p.Ask(draw.Name{At: at.pixel, Text: p.Name, Radius: penDot * p.Thickness / 2, Rank: -1})
	}
}

// areSites reports whether some places are all sites, and all different.
func areSites(places []place) bool {
	for i, at := range places {
		if at.slot == mesh.Infinity || slices.ContainsFunc(places[:i], func(other place) bool { return other.slot == at.slot }) {
			return false
		}
	}
	return true
}

// corners returns the slots of three places, from one on.
func (p *pen) corners(first int) (_ Corners, are bool) {
	at := p.places[first : first+3]
	return Corners{at[0].slot, at[1].slot, at[2].slot}, areSites(at)
}
