package output

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// AppendJSON appends text as a JSON string that is also safe inside a script element.
func AppendJSON(out []byte, text string) []byte {
	out = append(out, '"')
	for _, r := range text {
		out = AppendJSONRune(out, r)
	}
	return append(out, '"')
}

// AppendJSONRune appends one character of such a string.
func AppendJSONRune(out []byte, r rune) []byte {
	const digits = "0123456789abcdef"
	switch {
	case r == '"' || r == '\\':
		return append(out, '\\', byte(r))
	case r < ' ' || r == '<':
		return append(out, '\\', 'u', '0', '0', digits[r>>4], digits[r&15])
	}
	return utf8.AppendRune(out, r)
}

// IsFormula reports whether a spreadsheet might run a label. Apostrophes in front change nothing,
// so that a reader can tell the one that guards a label from those that belong to it.
func IsFormula(label string) bool {
	bare := strings.TrimLeft(label, "'")
	if startsWithAny(bare, "\t\r") {
		return true
	}
	return startsWithAny(strings.TrimLeftFunc(bare, isBlankOrApostrophe), "=+-@")
}

// isBlankOrApostrophe has JavaScript's idea of a blank, as the released files do.
func isBlankOrApostrophe(r rune) bool {
	return r == '\'' || r == '\ufeff' || (unicode.IsSpace(r) && r != '\u0085')
}

func startsWithAny(text, letters string) bool {
	return text != "" && strings.IndexByte(letters, text[0]) >= 0
}
