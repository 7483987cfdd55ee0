package tex

import "syscall/js"

// Every JavaScript host has Unicode's tables of normal forms. A copy would add 56 kB to the download.
var normalise = js.Global().Get("String").Get("prototype").Get("normalize")

func (f form) of(text string) string {
	// The blank keeps a leading U+FEFF from being taken for a byte order mark on the way.
	return normalise.Call("call", " "+text, string(f)).String()[1:]
}
