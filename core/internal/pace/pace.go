// Package pace lets the garbage collector run.
package pace

import "runtime"

// Pause belongs in every long loop, with the loop's counter. WebAssembly has one thread and no preemption,
// so a collection that a large allocation started cannot end, and slows every write of a pointer, until the loop yields.
func Pause(count int) {
	if count&0xfff == 0xfff {
		Yield()
	}
}

// Yield is Pause for a loop whose every turn leaves much garbage.
func Yield() {
	if runtime.GOARCH == "wasm" {
		runtime.Gosched()
	}
}
