package paint

import "strings"

// advances lists the characters of ASCII by their widths, in tenths of the font's size from 3 on. They are those of
// DejaVu Sans, the widest of the usual sans-serif fonts.
var advances = [...]string{
	" ',.IJijl", `!()-/:;[\]frt|`, "\"*_`", "?FLPTYacekosvxyz", "$0123456789ABCEKRSVXZbdghnpqu{}", "&DGHNOQUw", "#+<=>M^~", "%@Wm",
}

// TextWidth returns the most that a line of text is likely to take, in units of the font's size.
func TextWidth(text string) float64 {
	tenths := 0
	for _, r := range text {
		tenths += advance(r)
	}
	return float64(tenths) / 10
}

func advance(r rune) int {
	const firstIdeograph, firstEmoji = 0x1100, 0x1f000
	switch {
	case r >= firstEmoji:
		return 13
	case r >= firstIdeograph:
		return 10
	case r > '~':
		return 8
	}
	for k, letters := range advances {
		if strings.IndexByte(letters, byte(r)) >= 0 {
			return 3 + k
		}
	}
	return 6
}

// Shortened cuts a text down to a width in those units. It keeps both ends, since long names often differ only in their last words.
func Shortened(text string, width float64) string {
	if TextWidth(text) <= width {
		return text
	}
	letters, room := []rune(text), int(10*width)-advance('…')
	start, end := 0, len(letters)
	for {
		// The start and the end take turns.
		next := start
		if start > len(letters)-end {
			next = end - 1
		}
		if room -= advance(letters[next]); room < 0 {
			return string(letters[:start]) + "…" + string(letters[end:])
		}
		if next == start {
			start++
		} else {
			end--
		}
	}
}
