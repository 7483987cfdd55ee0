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

// Shortened cuts a text down to a width in those units, with an ellipsis.
func Shortened(text string, width float64) string {
	tenths, cut := 0, 0
	for at, r := range text {
		if float64(tenths+advance('…')) <= 10*width {
			cut = at
		}
		if tenths += advance(r); float64(tenths) > 10*width {
			return text[:cut] + "…"
		}
	}
	return text
}
