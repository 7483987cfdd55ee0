//go:build js && wasm

// Command wasm is the bridge between JavaScript and the core. It hands the
// loader one function, call(name, handle, ...arguments), and waits.
package main

import (
	"runtime"
	"runtime/debug"
	"strings"

	"emptycircle/core"
	"emptycircle/core/ball"
	"emptycircle/core/fault"
	"emptycircle/core/planes"
)

func main() {
	// The heap is a few large arrays without pointers, so collecting often costs
	// little, and WebAssembly never gives memory back.
	debug.SetGCPercent(25)
	export("call", call)
	select {}
}

var (
	diagrams   = map[int]core.Diagram{}
	streams    = map[int]*planes.Stream{}
	lastHandle int
)

// call runs one request. A panic would end the instance, so it becomes an error.
func call(name string, handle int, args arguments) (result any, err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fault.New("internal", "emptycircle failed in %s: %v. Please report this, with the input.", name, r)
		}
	}()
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
		if d.Len() > 50_000 {
			runtime.GC()
		}
		return nil, nil
	}
	method := methods[name]
	if err := reserve(method.bytesPerSite*d.Len() + solidBytes(d, name)); err != nil {
		return nil, err
	}
	return method.run(d, args)
}

// solidBytes is the most memory that a call may need in a space whose output is not linear, but limited.
func solidBytes(d core.Diagram, name string) int {
	_, isBall := d.(*ball.Diagram)
	_, isPlanes := d.(*planes.Diagram)
	const wholeDiagram = " extract counts voronoi spanningTree svg vtk "
	word := " " + name + " "
	if (isBall && name == "insert") || ((isBall || isPlanes) && d.Len() > 100 && strings.Contains(wholeDiagram, word)) {
		return 1200 << 20
	}
	return 0
}

// memoryLimit leaves a margin under the 4 GiB that WebAssembly can address.
const memoryLimit = 3600 << 20

// reserve refuses work that might not fit, since Go cannot recover from running out of memory.
func reserve(bytes int) error {
	if bytes < 4<<20 {
		return nil
	}
	var stats runtime.MemStats
	for range 2 {
		// Free memory may be in pieces too small to use, so only half of it counts.
		if runtime.ReadMemStats(&stats); int(stats.Sys-stats.HeapIdle/2)+bytes < memoryLimit {
			return nil
		}
		runtime.GC()
	}
	return fault.New(fault.Limit, "there is not enough memory left for this. Free other diagrams, or use fewer sites.")
}
