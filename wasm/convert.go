//go:build js && wasm

package main

// Results and errors, from Go to JavaScript.

import (
	"errors"
	"slices"
	"strings"
	"syscall/js"
	"unsafe"

	"emptycircle/core"
	"emptycircle/core/draw"
	"emptycircle/core/fault"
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
