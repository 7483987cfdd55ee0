package main

// Still pictures of the lessons' figures. The build has no JavaScript to run, so this reads the attributes as
// web/figure/attributes.js does, as far as the lessons use them. A browser test holds the two together.

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/generate"
	"emptycircle/core/site"
	"emptycircle/core/solid"
	"emptycircle/core/table"
)

// The sides in pixels of a figure's one view, of each of two, and of a picture in the index. lessons.css has the same.
const singleSide, pairSide, coverSide = 420, 340, 240

// thickness suits figures of a few sites, which are all that most lessons have.
const thickness = 1.3

var (
	spaceOptions    = []string{"curvature", "angle", "gap", "dimension"}
	knownAttributes = slices.Concat(spaceOptions, []string{
		"space", "method", "points", "pairs", "example", "names", "view", "layers", "camera", "order", "sweep", "explode",
		"slices", "axes",
		"mark", "annotate", "colour", "scale", "legend", "allow", "fixed", "data-cover",
	})
)

type figure struct {
	attributes map[string]string
	diagram    core.Diagram
}

func words(text string) []string { return strings.Fields(strings.ReplaceAll(text, ",", " ")) }

func numbers(text string) (all []float64) {
	for _, word := range words(text) {
		all = append(all, must(strconv.ParseFloat(word, 64)))
	}
	return all
}

func integers(text string) (all []int) {
	for _, x := range numbers(text) {
		all = append(all, int(x))
	}
	return all
}

// number returns 0 for an empty text.
func number(text string) float64 { return append(numbers(text), 0)[0] }

// settings reads such as "first a=1 b=2,3". What comes first has the name "".
func settings(text string) map[string]string {
	all := map[string]string{}
	for _, word := range strings.Fields(text) {
		name, value, isNamed := strings.Cut(word, "=")
		if !isNamed {
			name, value = "", word
		}
		all[name] = value
	}
	return all
}

func figureOf(node *html.Node) (*figure, error) {
	f := &figure{attributes: attributesOf(node)}
	for name := range f.attributes {
		if !slices.Contains(knownAttributes, name) {
			return nil, fmt.Errorf("a still picture cannot follow the attribute %s", name)
		}
	}
	set, err := f.sites()
	if err != nil {
		return nil, err
	}
	if set.Contours != nil {
		body, err := solid.New(set.Contours)
		if err == nil {
			f.diagram, err = body.Diagram(integers(f.attributes["slices"]))
		}
		return f, err
	}
	options := core.OptionsOf(set.Options)
	options.Method = f.attributes["method"]
	for _, name := range spaceOptions {
		if text, isGiven := f.attributes[name]; isGiven {
			must(0, options.Set(name, number(text)))
		}
	}
	if f.diagram, err = core.New(set.Space, options); err != nil {
		return nil, err
	}
	labels := f.labels(len(set.Points) / f.diagram.Domain().Width())
	_, err = core.InsertTable(f.diagram, &table.Table{Points: set.Points, Labels: labels, Values: set.Values, Links: set.Links})
	return f, err
}

func (f *figure) sites() (generate.Set, error) {
	if example := settings(f.attributes["example"]); len(example) > 0 {
		whole := func(name string) int { return int(number(example[name])) }
		return generate.Make(generate.Recipe{
			Kind: example[""], N: whole("n"), P: whole("p"), Q: whole("q"), Dimension: whole("dimension"), Seed: uint64(whole("seed")),
			Radius: number(example["radius"]), Alpha: number(example["alpha"]),
		})
	}
	set := generate.Set{Space: cmp.Or(f.attributes["space"], "disk"), Points: numbers(f.attributes["points"])}
	for _, row := range numbers(f.attributes["pairs"]) {
		set.Links = append(set.Links, site.ID(row))
	}
	return set, nil
}

func (f *figure) labels(rows int) []string {
	labels, row := make([]string, rows), 0
	for _, name := range words(f.attributes["names"]) {
		if from, rest, skips := strings.Cut(name, "="); skips {
			row, name = int(number(from)), rest
		}
		labels[row] = name
		row++
	}
	return labels
}

// take sets the attributes that a step does.
func (f *figure) take(step map[string]string) {
	f.attributes = maps.Clone(f.attributes)
	for name, value := range step {
		if name == "data-annotate" {
			value = f.attributes["annotate"] + ";" + value
		}
		f.attributes[strings.TrimPrefix(name, "data-")] = value
	}
}

func (f *figure) views() []string {
	if views := words(f.attributes["view"]); len(views) > 0 {
		return views
	}
	return []string{""}
}

func (f *figure) options(view string, side float64) draw.Options {
	a := f.attributes
	o := draw.Options{
		View: view, Width: side, Height: side, Thickness: thickness, Detail: 1.5,
		Order: int(number(a["order"])), Explode: number(a["explode"]), Axes: integers(a["axes"]),
		Mark: numbers(a["mark"]), Annotate: a["annotate"], Colour: a["colour"], Scale: a["scale"], Legend: a["legend"],
	}
	if text, isGiven := a["layers"]; isGiven {
		o.Layers = words(text)
	}
	if text, isGiven := a["sweep"]; isGiven {
		o.Sweep = &site.Stop{Radius: number(text)}
	}
	if camera := settings(a["camera"]); len(camera) > 0 {
		pair := func(name string) draw.XY {
			both := append(numbers(camera[name]), 0, 0)
			return draw.XY{X: both[0], Y: both[1]}
		}
		o.Camera = &draw.Camera{
			Centre: numbers(camera[""]), Zoom: number(camera["zoom"]), Extent: number(camera["extent"]), Orbit: pair("orbit"), Pan: pair("pan"),
		}
	}
	return o
}

var heading = regexp.MustCompile(`(?s)^.*?<svg[^>]*>\s*<title>(.*?)</title>`)

// inline returns a picture as an element of a page, with an attribute for screen readers in which $1 is its title.
func (f *figure) inline(o draw.Options, role string) (string, error) {
	if slices.Contains(o.Layers, "coast") {
		f.diagram.(interface{ SetCoast([]float64) }).SetCoast(coast())
	}
	text, err := f.diagram.SVG(o)
	return heading.ReplaceAllString(text, fmt.Sprintf(`<svg viewBox="0 0 %v %v" %s>`, o.Width, o.Height, role)), err
}

func (f *figure) still(view string) (string, error) {
	side := float64(singleSide)
	if len(f.views()) > 1 {
		side = pairSide
	}
	return f.inline(f.options(view, side), `role="img" aria-label="$1"`)
}

// cover returns the last view, small and without words.
func (f *figure) cover() (string, error) {
	views := f.views()
	o := f.options(views[len(views)-1], coverSide)
	o.Layers = slices.DeleteFunc(o.Layers, func(layer string) bool { return layer == "labels" || layer == "axes" })
	o.Legend, o.Detail = "none", 2
	return f.inline(o, `aria-hidden="true"`)
}
