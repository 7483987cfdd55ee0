package scale

// Numbers as a legend writes them.

import (
	"math"
	"strconv"
	"strings"
)

// roundStep returns the greatest of 1, 2 and 5 times a power of ten that is at most a positive number.
func roundStep(x float64) float64 {
	// The digits are exact, where a logarithm may fall just short.
	digits := strconv.FormatFloat(x, 'e', -1, 64)
	step, _ := strconv.ParseFloat(string("0122255555"[digits[0]-'0'])+digits[strings.IndexByte(digits, 'e'):], 64)
	return max(step, math.SmallestNonzeroFloat64)
}

// Thousands writes a count with commas.
func Thousands(n int) string {
	text := strconv.Itoa(n)
	for at := len(text) - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// spell writes a number to so many digits, but keeps all those before the point. One of four digits may be a year, and gets no comma.
func spell(x float64, digits int) string {
	size := math.Abs(x)
	text := strconv.FormatFloat(size, 'g', digits, 64)
	switch {
	case size >= 1e9:
	case size >= 1e4 && size >= math.Pow10(digits-1):
		text = Thousands(int(size + 0.5))
	case size >= math.Pow10(digits-1):
		text = strconv.Itoa(int(size + 0.5))
	}
	if digits, power, has := strings.Cut(text, "e"); has {
		text = digits + "e" + strings.Replace(strings.TrimPrefix(power[:1], "+"), "-", "−", 1) + strings.TrimPrefix(power[1:], "0")
	}
	if x < 0 {
		return "−" + text
	}
	return text
}
