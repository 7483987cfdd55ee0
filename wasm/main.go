//go:build js && wasm

// Command wasm is the bridge between JavaScript and the core. It hands the
// loader one function, call(name, handle, size of memory, ...arguments), and waits.
package main

import (
	"runtime/debug"
	"slices"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/solid"
)

func main() {
	debug.SetGCPercent(usualGarbage)
	memory.setLimit(addressable)
	for _, e := range entries() {
		calls[e.name] = &e
	}
	keepFloor()
	register("call", call)
	select {}
}

// diagram is one that JavaScript has a handle on.
type diagram struct {
	core.Diagram
	space  *core.Space
	handle int
	// solid is the one that it shows, or nil.
	solid *solid.Solid
}

var (
	calls      = map[string]*entry{}
	diagrams   = map[int]*diagram{}
	lastHandle int
)

// call runs one request.
func call(name string, handle, memorySize int, args arguments) (any, error) {
	memory.begin(memorySize)
	e := calls[name]
	if e.is(ofModule) {
		return e.run(nil, args)
	}
	d, ok := diagrams[handle]
	if !ok {
		return nil, fault.New(fault.Freed, "this diagram or solid has been freed. Make a new one.")
	}
	if e.is(particular) && !slices.Contains(d.space.Calls, name) {
		return nil, lacking(d.space.Name, name)
	}
	if err := e.cost.reserve(d); err != nil {
		return nil, err
	}
	return e.run(d, args)
}
