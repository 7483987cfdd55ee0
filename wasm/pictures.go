//go:build js && wasm

package main

// The calls that draw, and that say what is where in a picture.

import (
	"cmp"
	"math"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/fault"
)

// pictureBytes is the most memory that a site takes in an ordinary picture.
const pictureBytes = 600

// Among millions that is too much. A site then needs sightBytes, or on a sphere capBytes more, and the
// paths of the whole picture no more than pathBytes, at which they are refused.
const sightBytes, capBytes, pathBytes = 130, 64, 720 << 20

// reliefBytes is what the largest grid takes on which a body is shaded.
const reliefBytes = 40 << 20

// mostDots is the most that a picture lists. Among more, a finger could not tell one site from the next.
const mostDots = 500

// picture draws the diagram, with room for so many copies of its text as SVG.
func picture(d *diagram, options value, copies int) (*draw.Picture, error) {
	o := options.drawOptions()
	perSite := pictureBytes
	// The polar view draws every cell, however far out, and each side as a curve.
	if views := d.Repertoire().Views; len(views) > 0 && cmp.Or(o.View, views[0]) == "polar" {
		perSite = 1500
	}
	// A complete picture holds every edge, several times over as its text grows.
	isOrdinary := !o.Complete && o.Sweep == nil && (o.Detail == 0 || o.Detail >= 1)
	if !isOrdinary {
		perSite = 4000
	}
	links := core.LinkCount(d.Diagram)
	if !o.Complete {
		links = min(links, cmp.Or(o.MostLinks, draw.UsualLinks))
	}
	// A link takes about as much as the edges of a site.
	bytes := perSite * (d.Len() + links)
	if isOrdinary && d.space.Dimension == 2 {
		bytes = min(bytes, surveyBytes(d, &o)*d.Len()+pathBytes)
	}
	if d.solid != nil || (d.space.StoresSimplices && o.Has("cells")) {
		bytes += reliefBytes
	}
	higher := higherBytes(d, o.Order)
	if err := memory.reserve(cached, higher+copies*(bytes+min(higher, pathBytes))); err != nil {
		return nil, err
	}
	if o.Haste > 0 {
		memory.ease()
	}
	return core.Draw(d.Diagram, o)
}

func surveyBytes(d *diagram, o *draw.Options) int {
	bytes := sightBytes
	if d.space.Angular {
		bytes += capBytes
	}
	if o.Colour != "" || o.Size != "" || o.Label != "" {
		bytes += 2 * valueBytes
	}
	return bytes
}

// pictures draws each of a list, with room for the text of them all.
func pictures(d *diagram, list value, copies int) (drawn []*draw.Picture, err error) {
	for i, options := range list.items() {
		p, err := picture(d, options, (i+1)*copies)
		if err != nil {
			return nil, err
		}
		drawn = append(drawn, p)
	}
	return drawn, nil
}

func svg(d *diagram, args arguments) (any, error) {
	drawn, err := pictures(d, args.at(0), 1)
	if err != nil {
		return nil, err
	}
	return draw.SVG(drawn...)
}

func tikz(d *diagram, args arguments) (any, error) {
	// An arc has three points here, and one in SVG.
	drawn, err := pictures(d, args.at(0), 3)
	if err != nil {
		return nil, err
	}
	text, warnings, err := draw.TikZ(drawn...)
	return object{"text": text, "warnings": warnings}, err
}

func svgWithDots(d *diagram, args arguments) (any, error) {
	drawn, err := picture(d, args.at(0), 1)
	if err != nil {
		return nil, err
	}
	text, err := drawn.SVG()
	keys := []object{}
	for _, key := range drawn.Keys() {
		keys = append(keys, object{"name": key.Name, "from": key.From, "to": key.To})
	}
	parts := object{"svg": text, "dots": drawn.Dots(mostDots), "plot": drawn.Plot(), "keys": few(keys), "notes": drawn.Notes()}
	if pixel := drawn.Marked(); pixel != nil {
		parts["mark"] = *pixel
	}
	return parts, err
}

func layersFor(d *diagram, args arguments) (any, error) {
	return core.LayersFor(d.Diagram, args.at(0).drawOptions())
}

func pick(d *diagram, args arguments) (any, error) {
	o := args.at(1).drawOptions()
	if err := memory.reserve(cached, higherBytes(d, o.Order)); err != nil {
		return nil, err
	}
	p, err := d.Pick(o, args.at(0).xy())
	return object{
		"point": few(p.Point), "site": p.Site, "row": few(p.Row), "label": p.Label,
		"distance": p.Distance, "pixel": p.Pixel, "room": p.Room, "overlay": p.Overlay, "simplex": few(p.Simplex),
		"corners": few(p.Corners), "lengths": few(p.Lengths), "kept": p.Kept, "radius": p.Radius,
		"angles": few(p.Angles), "area": p.Area, "sites": few(p.Sites),
	}, err
}

func pixel(d *diagram, args arguments) (any, error) {
	pixel, shows, err := d.Pixel(args.at(1).drawOptions(), args.at(0).id())
	if !shows {
		return nil, err
	}
	return pixel, nil
}

func footprint(d *diagram, args arguments) (any, error) {
	circles, err := core.Footprint(d.Diagram, args.at(1).drawOptions(), args.at(0).id())
	return few(circles), err
}

func travel(d *diagram, args arguments) (any, error) {
	c, err := d.Travel(args.at(1).drawOptions(), args.at(0).gesture())
	return object{"centre": few(c.Centre), "shift": c.Shift, "turn": c.Turn, "zoom": c.Zoom, "pan": c.Pan, "extent": c.Extent, "orbit": c.Orbit}, err
}

func setCoast(d *diagram, args arguments) (any, error) {
	// Two numbers become three, in a list that grows by steps.
	if err := memory.reserve(kept, 5*args.at(0).byteLength()); err != nil {
		return nil, err
	}
	lines := block[float64](args.at(0))
	if len(lines)%2 == 1 && !math.IsNaN(lines[len(lines)-1]) {
		return nil, fault.New(fault.Shape, "the last row is cut short. Give a longitude and a latitude for each point.").AtRow(len(lines) / 2)
	}
	d.Diagram.(interface{ SetCoast([]float64) }).SetCoast(lines)
	return nil, nil
}
