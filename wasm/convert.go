//go:build js && wasm

package main

// All conversion between Go and JavaScript values is in this file.
// Arguments come from web/module/arguments.js, which has made them plain data of the right types.

import (
	"cmp"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"syscall/js"
	"unsafe"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/export"
	"emptycircle/core/fault"
	"emptycircle/core/generate"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

// register puts a function in the loader's scope. It returns its result, or {error}.
func register(name string, function func(name string, handle, memorySize int, args arguments) (any, error)) {
	js.Global().Set(name, js.FuncOf(func(_ js.Value, args []js.Value) (answer any) {
		// A panic would end the instance, so it becomes an error.
		defer func() {
			if r := recover(); r != nil {
				answer = errorToJS(panicError(args[0].String(), r))
			}
		}()
		result, err := function(args[0].String(), args[1].Int(), args[2].Int(), args[3:])
		if err != nil {
			return errorToJS(err)
		}
		return toJS(result)
	}))
}

// panicError tells a result that is too large for JavaScript from a bug.
func panicError(call string, r any) error {
	if refusal, is := r.(*fault.Error); is {
		return refusal
	}
	if thrown, is := r.(js.Error); is && thrown.Get("name").String() == "RangeError" {
		return errNoMemory()
	}
	return fault.New("internal", "emptycircle failed in %s: %v. Please report this, with the input.", call, r)
}

func errorToJS(err error) any {
	refusal, known := errors.AsType[*fault.Error](err)
	if !known {
		refusal = fault.New("internal", "%v", err)
	}
	return toJS(object{"error": object{
		"code": string(refusal.Code), "row": refusal.Row, "line": refusal.Line, "count": refusal.Count, "message": refusal.Error(),
		"readings": readingsToJS(table.ReadingsOf(err)),
	}})
}

// object becomes a plain JavaScript object.
type object map[string]any

// few makes a plain array of a short slice, and null of nil.
func few[T any](items []T) any {
	if items == nil {
		return nil
	}
	list := make([]any, len(items))
	for i, item := range items {
		list[i] = toJS(item)
	}
	return list
}

// textBreak parts the strings of a list, which crosses as one string. No label holds it.
const textBreak = "\x00"

var (
	uint8Array   = js.Global().Get("Uint8Array")
	uint32Array  = js.Global().Get("Uint32Array")
	float64Array = js.Global().Get("Float64Array")
)

// maxText is the length of the longest string that crosses. JavaScript holds little more,
// and the exception that it would throw cannot be caught from here.
const maxText = 500_000_000

// checkText panics with a refusal, since a text may lie deep in a result.
func checkText(length int) {
	if length > maxText {
		panic(fault.New(fault.Limit, "this text would have more than 500 million characters. Use fewer sites, or shorter labels."))
	}
}

// textToJS guards a leading U+FEFF with another, since JavaScript's decoder takes one for a byte order mark.
func textToJS(text string) string {
	checkText(len(text))
	if strings.HasPrefix(text, "\ufeff") {
		return "\ufeff" + text
	}
	return text
}

func textsToJS(texts []string) any {
	if len(texts) == 0 {
		return []any{}
	}
	length := len(texts) - 1
	for _, text := range texts {
		length += len(text)
	}
	checkText(length)
	if err := memory.reserve(passing, length); err != nil {
		panic(err)
	}
	return js.Global().Call("split", textToJS(strings.Join(texts, textBreak)), textBreak)
}

func toJS(x any) any {
	switch x := x.(type) {
	case object:
		fields := make(map[string]any, len(x))
		for name, field := range x {
			fields[name] = toJS(field)
		}
		return fields
	case []site.ID:
		return typed(uint32Array, x)
	case []uint32:
		return typed(uint32Array, x)
	case []float64:
		return typed(float64Array, x)
	case []byte:
		return typed(uint8Array, x)
	case []draw.XY:
		return typed(float64Array, x)
	case []bool:
		if x == nil {
			return nil
		}
		return typed(uint8Array, x)
	case site.Values:
		if x.Numbers != nil {
			return toJS(x.Numbers)
		}
		return toJS(x.Texts)
	case [][]site.ID:
		return few(append([][]site.ID{}, x...))
	case []int:
		return few(x)
	case string:
		return textToJS(x)
	case []string:
		return textsToJS(x)
	case site.ID:
		if x == site.None {
			return nil
		}
		return uint32(x)
	case draw.XY:
		return []any{x.X, x.Y}
	}
	return x
}

// columnsToJS gives a name and a list for each. One that is the labels has no list, so that those cross only once.
func columnsToJS(columns []site.Values, labels []string) any {
	list := []object{}
	for _, column := range columns {
		entry := object{"name": column.Name}
		if labels == nil || !slices.Equal(column.Texts, labels) {
			entry["list"] = column
		}
		list = append(list, entry)
	}
	return few(list)
}

// contoursToJS gives one block, and where each ends in it.
func contoursToJS(contours [][]float64) object {
	corners, ends := []float64{}, []uint32{}
	for _, contour := range contours {
		corners = append(corners, contour...)
		ends = append(ends, uint32(len(corners)))
	}
	return object{"corners": corners, "ends": ends}
}

// skipsToJS gives two lists, since there may be millions.
func skipsToJS(skips []table.Skip) object {
	lines, reasons := make([]uint32, len(skips)), make([]string, len(skips))
	for i, skip := range skips {
		lines[i], reasons[i] = uint32(skip.Line), skip.Reason
	}
	return object{"lines": lines, "reasons": reasons}
}

// spaceOptions leaves out those that are not given. Go cannot tell that from a curvature of 0, which a flat plane states.
func spaceOptions(space string, given table.Options) object {
	options, all := core.OptionsOf(given), object{}
	if space == "xy" {
		options.Curvature = &given.Curvature
	}
	for _, name := range optionNames {
		if option := options.Get(name); option != nil {
			all[name] = option
		}
	}
	return all
}

func bytesOf[T any](items []T) []byte {
	var item T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(items))), len(items)*int(unsafe.Sizeof(item)))
}

// stringOf makes no copy, so the bytes must not change afterwards.
func stringOf(bytes []byte) string { return unsafe.String(unsafe.SliceData(bytes), len(bytes)) }

// typed copies a slice into a new typed array, as one block.
func typed[T any](class js.Value, items []T) js.Value {
	bytes := bytesOf(items)
	array := uint8Array.New(len(bytes))
	js.CopyBytesToJS(array, bytes)
	return class.New(array.Get("buffer"))
}

// block copies a Uint8Array into a new slice. What is absent is nil.
func block[T any](v value) []T {
	if v.absent() {
		return nil
	}
	var item T
	items := make([]T, v.byteLength()/int(unsafe.Sizeof(item)))
	js.CopyBytesToGo(bytesOf(items), v.js)
	return items
}

// filled is block for an option, which counts as left out if it is empty.
func filled[T any](v value) []T {
	if v.byteLength() == 0 {
		return nil
	}
	return block[T](v)
}

// value is a JavaScript value. What is undefined or null reads as zero.
type value struct{ js js.Value }

type arguments []js.Value

func (a arguments) at(i int) value {
	if i >= len(a) {
		return value{}
	}
	return value{a[i]}
}

func (v value) absent() bool { return v.js.IsUndefined() || v.js.IsNull() }

func (v value) get(name string) value {
	if v.js.Type() != js.TypeObject {
		return value{}
	}
	return value{v.js.Get(name)}
}

func (v value) items() []value {
	items := make([]value, v.get("length").integer())
	for i := range items {
		items[i] = value{v.js.Index(i)}
	}
	return items
}

func (v value) flag() bool { return v.js.Truthy() }

func (v value) number() float64 {
	if v.absent() {
		return 0
	}
	return v.js.Float()
}

// integer reads what is not whole as −1, which the core refuses.
func (v value) integer() int {
	if x := v.number(); x == math.Trunc(x) && math.Abs(x) < 1<<53 {
		return int(x)
	}
	return -1
}

// integerOr is integer for an option whose default is not 0. One that is too large to read is past every limit.
func (v value) integerOr(usual int) int {
	if v.absent() {
		return usual
	}
	if v.number() >= 1<<53 {
		return 1 << 53
	}
	return v.integer()
}

// seed gives every number a seed of its own, and a whole number itself.
func (v value) seed() uint64 {
	if whole := v.integer(); float64(whole) == v.number() {
		return uint64(whole)
	}
	return math.Float64bits(v.number())
}

func (v value) id() site.ID { return site.ID(v.integer()) }

func (v value) byteLength() int { return v.get("byteLength").integer() }

func (v value) text() string {
	if v.absent() {
		return ""
	}
	return v.js.String()
}

// texts reads a block of UTF-8.
func (v value) texts() []string {
	if v.absent() {
		return nil
	}
	return strings.Split(stringOf(block[byte](v)), textBreak)
}

// values reads { count, numbers } or { count, texts }. Texts that are all empty do not cross.
func (v value) values(name string) site.Values {
	column := site.Values{Name: name, Numbers: block[float64](v.get("numbers")), Texts: v.get("texts").texts()}
	if column.Numbers == nil && column.Texts == nil {
		column.Texts = make([]string, v.get("count").integer())
	}
	return column
}

func (v value) attachRequest() table.AttachRequest {
	return table.AttachRequest{Name: v.get("name").text(), As: v.get("as").text(), Rows: filled[bool](v.get("rows"))}
}

func (v value) xy() draw.XY { return draw.XY{X: v.get("0").number(), Y: v.get("1").number()} }

func (v value) numbers() []float64 { return filled[float64](v) }

// integers returns nil for none.
func (v value) integers() (all []int) {
	for _, item := range v.items() {
		all = append(all, item.integer())
	}
	return all
}

// contours undoes contoursToJS.
func (v value) contours() (all [][]float64) {
	corners, start := block[float64](v.get("corners")), uint32(0)
	for _, end := range block[uint32](v.get("ends")) {
		all, start = append(all, corners[start:end]), end
	}
	return all
}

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

// writer takes the value for a function of a Uint8Array and a length, and calls it with each block.
func (v value) writer() io.Writer { return &blockWriter{take: v.js} }

// blockWriter reuses its array, since JavaScript cannot let go of one until Go has collected its handle.
type blockWriter struct {
	take, array js.Value
	room        int
}

func (w *blockWriter) Write(block []byte) (int, error) {
	if len(block) >= w.room {
		w.room = len(block) + len(block)/8 + 1
		w.array = uint8Array.New(w.room)
	}
	js.CopyBytesToJS(w.array, block)
	w.take.Invoke(w.array, len(block))
	return len(block), nil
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

// readingsToJS gives each the options that readRequest takes, without those that are not set.
func readingsToJS(readings []table.Reading) any {
	var list []object
	for _, reading := range readings {
		// A map would give them in no order.
		r, options := &reading.Request, js.Global().Get("Object").New()
		set := func(name string, option any, isSet bool) {
			if isSet {
				options.Set(name, toJS(option))
			}
		}
		var columns []int
		for _, column := range r.Columns {
			columns = append(columns, column.Index)
		}
		set("space", r.Space, true)
		set("columns", columns, true)
		set("model", string(r.Model), r.Model != "")
		set("angles", r.Angles, r.Angles != "")
		set("curvature", r.Curvature, r.Curvature != 0)
		set("centre", few(r.Centre), r.Centre != nil)
		set("slices", r.Slices, r.Slices != nil)
		set("array", r.Array, r.Array != "")
		set("hashRows", true, r.HashRows)
		set("skipOutside", true, r.SkipOutside)
		if r.Contour != nil {
			set("contour", r.Contour.Index, true)
		}
		list = append(list, object{"title": reading.Title, "options": options})
	}
	return few(list)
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
