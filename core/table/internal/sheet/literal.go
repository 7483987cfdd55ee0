package sheet

// Numbers as Python, NumPy, Matlab and Mathematica print them.

import (
	"math"
	"strings"
)

// literal is a real or a complex number.
type literal struct {
	re, im    float64
	isComplex bool
}

// cutNumber reads the number that a text starts with. If there is none, rest is all of the text.
func cutNumber(text string) (z literal, rest string) {
	first, rest, imaginary := cutTerm(text)
	switch {
	case len(rest) == len(text):
		return z, text
	case imaginary:
		return literal{im: first, isComplex: true}, rest
	}
	// Blanks may stand on either side of the sign, and NumPy has written +- for a minus.
	sum := strings.TrimLeft(rest, " ")
	if afterSign(sum, 0) == 0 {
		return literal{re: first}, rest
	}
	second, after, imaginary := cutTerm(strings.TrimLeft(sum[1:], " "))
	if !imaginary {
		return literal{re: first}, rest
	}
	if sum[0] == '-' {
		second = -second
	}
	return literal{first, second, true}, after
}

// cutTerm reads a real number, and the imaginary unit if that follows.
func cutTerm(text string) (x float64, rest string, imaginary bool) {
	x, rest = cutReal(text)
	if len(rest) == len(text) {
		return 0, text, false
	}
	for _, unit := range [...]string{"j", "im", "i", " I", "*I"} {
		if after, found := strings.CutPrefix(rest, unit); found && (after == "" || !isWordByte(after[0])) {
			return x, after, true
		}
	}
	return x, rest, false
}

func cutReal(text string) (x float64, rest string) {
	length := decimalLength(text)
	if length == 0 {
		word := text[:wordEnd(text, afterSign(text, 0))]
		if isAmong(word, "nan NaN None Indeterminate") {
			return math.NaN(), text[len(word):]
		}
		if x, isInfinite := parseFloat(word); isInfinite {
			return x, text[len(word):]
		}
		return 0, text
	}
	number, rest := text[:length], text[length:]
	// Mathematica marks a precision with `, and an exponent with *^.
	if strings.HasPrefix(rest, "`") {
		rest = strings.TrimLeft(rest, "`0123456789.")
	}
	if exponent, found := strings.CutPrefix(rest, "*^"); found {
		end := digits(exponent, afterSign(exponent, 0))
		number, rest = number+"e"+exponent[:end], exponent[end:]
	}
	x, ok := parseFloat(number)
	if !ok {
		return 0, text
	}
	// It also keeps fractions exact.
	if end := digits(rest, min(len(rest), 1)); end > 1 && rest[0] == '/' {
		denominator, _ := parseFloat(rest[1:end])
		return x / denominator, rest[end:]
	}
	return x, rest
}

func isWordByte(b byte) bool { return isLetter(b) || isDigit(b) || b == '_' || b == '.' }

// wordEnd returns where a name such as np.float64 ends.
func wordEnd(text string, at int) int {
	for at < len(text) && isWordByte(text[at]) {
		at++
	}
	return at
}
