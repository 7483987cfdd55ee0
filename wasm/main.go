//go:build js && wasm

// Command wasm is the bridge between JavaScript and the core. It hands the
// loader one function, call(name, handle, size of memory, ...arguments), and waits.
package main

import (
	"runtime/debug"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/planes"
)

func main() {
	// The heap is a few large arrays without pointers, so collecting often costs
	// little, and WebAssembly never gives memory back.
	debug.SetGCPercent(25)
	memory.setLimit(addressable)
	export("call", call)
	select {}
}

var (
	diagrams   = map[int]core.Diagram{}
	streams    = map[int]*planes.Stream{}
	lastHandle int
)

// call runs one request.
func call(name string, handle, memorySize int, args arguments) (any, error) {
	memory.size = memorySize
	if function, ok := functions[name]; ok {
		return function(args)
	}
	d, ok := diagrams[handle]
	if !ok {
		return nil, fault.New(fault.Freed, "this diagram has been freed. Make a new one.")
	}
	if name == "free" {
		delete(diagrams, handle)
		for number, s := range streams {
			if d == s.Diagram() {
				delete(streams, number)
			}
		}
		memory.released(d.Len())
		return nil, nil
	}
	method := methods[name]
	if err := method.cost.reserve(d); err != nil {
		return nil, err
	}
	return method.run(d, args)
}
