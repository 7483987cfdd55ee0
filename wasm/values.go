//go:build js && wasm

package main

// Arguments, from JavaScript to Go. web/module/arguments.js has made them plain data of the right types.

import (
	"io"
	"math"
	"strings"
	"syscall/js"
	"unsafe"

	"emptycircle/core/draw"
	"emptycircle/core/site"
)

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
