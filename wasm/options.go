//go:build js && wasm

package main

// The arguments that are objects of options.

import (
	"cmp"
	"math"
	"strings"
	"syscall/js"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/export"
	"emptycircle/core/generate"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

func (v value) spaceOptions() (options core.Options) {
	for _, option := range v.given(optionNames) {
		if err := options.Set(option.Name, option.Value); err != nil {
			panic(err)
		}
	}
	return options
}

// given returns those of some options that are there, as they are.
func (v value) given(names []string) (options []export.Option) {
	for _, name := range names {
		option := v.get(name)
		switch option.js.Type() {
		case js.TypeString:
			options = append(options, export.Option{Name: name, Value: option.text()})
		case js.TypeNumber:
			options = append(options, export.Option{Name: name, Value: option.number()})
		}
	}
	return options
}

func (v value) attachRequest() table.AttachRequest {
	return table.AttachRequest{Name: v.get("name").text(), As: v.get("as").text(), Rows: filled[bool](v.get("rows"))}
}

func (v value) gesture() draw.Gesture {
	return draw.Gesture{From: v.get("from").xy(), To: v.get("to").xy(), Scale: v.get("scale").number(), Slide: v.get("slide").flag()}
}

func (v value) drawOptions() draw.Options {
	o := draw.Options{
		View: v.get("view").text(), Theme: v.get("theme").text(), Part: v.get("part").text(),
		Width: v.get("width").number(), Height: v.get("height").number(),
		Detail: v.get("detail").number(), Thickness: v.get("thickness").number(),
		Complete: v.get("complete").flag(), Within: v.get("within").numbers(),
		Sketch: v.get("sketch").flag(), Haste: v.get("haste").integer(), Mark: v.get("mark").numbers(), Explode: v.get("explode").number(), Wedge: v.get("wedge").integer(), Plane: v.get("plane").integer(),
		Focus: filled[site.ID](v.get("focus")), Highlight: filled[site.ID](v.get("highlight")), Annotate: v.get("annotate").text(),
		Colour: cmp.Or(v.get("colour").text(), v.get("color").text()), Size: v.get("size").text(), Scale: v.get("scale").text(),
		Range: v.get("range").numbers(), Isolate: v.get("isolate").text(), Legend: v.get("legend").text(), Label: v.get("label").text(),
		Order: v.get("order").integerOr(1), MostLabels: v.get("mostLabels").integer(), MostLinks: v.get("mostLinks").integer(), Axes: v.get("axes").integers(),
	}
	for _, swatch := range v.get("palette").items() {
		o.Palette = append(o.Palette, draw.Swatch{Class: swatch.get("0").text(), Colour: swatch.get("1").text()})
	}
	if layers := v.get("layers"); !layers.absent() {
		o.Layers = append([]string{}, strings.Fields(strings.ReplaceAll(layers.text(), ",", " "))...)
	}
	if c := v.get("camera"); !c.absent() {
		o.Camera = &draw.Camera{
			Centre: c.get("centre").numbers(), Shift: c.get("shift").xy(), Turn: c.get("turn").number(),
			Zoom: c.get("zoom").number(), Pan: c.get("pan").xy(), Extent: c.get("extent").number(), Orbit: c.get("orbit").xy(),
		}
	}
	if sweep := v.get("sweep"); !sweep.absent() {
		o.Sweep = new(sweep.stop())
	}
	return o
}

func (v value) readRequest() table.Request {
	request := table.Request{
		Space: v.get("space").text(), SkipOutside: v.get("skipOutside").flag(),
		Model: table.Model(v.get("model").text()), Angles: v.get("angles").text(), Centre: block[float64](v.get("centre")),
		Array: v.get("array").text(), HashRows: v.get("hashRows").flag(), Slices: v.get("slices").integers(),
	}
	// Go takes 0 for none, so one that is given has to be refused as another number, unless it is a plane's own.
	if curvature := v.get("curvature"); !curvature.absent() && (request.Space != "xy" || curvature.number() != 0) {
		request.Curvature = cmp.Or(curvature.number(), math.NaN())
	}
	if contour := v.get("contour"); !contour.absent() {
		request.Contour = new(contour.column())
	}
	for _, column := range v.get("columns").items() {
		request.Columns = append(request.Columns, column.column())
	}
	return request
}

func (v value) column() table.Column {
	if v.js.Type() == js.TypeString {
		return table.Column{Name: v.text(), Index: -1}
	}
	return table.Column{Index: v.integer()}
}

func (v value) recipe() generate.Recipe {
	return generate.Recipe{
		Kind: v.get("kind").text(), N: v.get("n").integer(), Radius: v.get("radius").number(),
		Alpha: v.get("alpha").number(), Seed: v.get("seed").seed(),
		P: v.get("p").integer(), Q: v.get("q").integer(), Dimension: v.get("dimension").integer(),
	}
}

// stop reads {radius} or {step}. Nothing at all is the end, and step 0 the start.
func (v value) stop() site.Stop {
	radius, step := v.get("radius"), v.get("step")
	if radius.absent() && step.absent() {
		return site.Stop{Radius: math.Inf(1)}
	}
	return site.Stop{Radius: radius.number(), Step: step.integer()}
}
