package table

import "emptycircle/core/internal/output"

// AppendJSON appends text as a JSON string that is also safe inside a script element.
func AppendJSON(out []byte, text string) []byte { return output.AppendJSON(out, text) }
