package sheet

import (
	"math"
	"strconv"
	"strings"
)

// Kind says what a cell holds.
type Kind uint8

// The kinds from Number on are numbers, and those from Sexagesimal on are angles, held in degrees.
const (
	Missing Kind = iota
	Text
	// EastOrWest and NorthOrSouth are a letter alone.
	EastOrWest
	NorthOrSouth
	Number
	// DecimalComma is a number with a comma for its point.
	DecimalComma
	// Sexagesimal is such as 12:30:15, which may be hours as well.
	Sexagesimal
	Degrees
	// EastWest and NorthSouth also say which axis they are on.
	EastWest
	NorthSouth
	kinds
)

// IsNumber reports whether a cell of this kind has a value.
func (k Kind) IsNumber() bool { return k >= Number }

// IsText reports whether it has something else.
func (k Kind) IsText() bool { return k != Missing && k < Number }

// parse reads a field. The value is NaN unless it is a number.
func parse(field string) (float64, Kind) {
	if value, ok := parseFloat(field); ok {
		return value, Number
	}
	if field == "" || (len(field) <= len("none") && !isDigit(field[len(field)-1])) {
		switch strings.ToLower(field) {
		case "", "na", "n/a", "#n/a", "nan", "null", "none", `\n`, "-":
			return math.NaN(), Missing
		}
	}
	if _, axis := compass(field); axis != Text {
		return math.NaN(), axis - EastWest + EastOrWest
	}
	// Most words end here. An angle may start with its letter.
	if isLetter(field[0]) && (len(field) < 2 || isLetter(field[1]) || strings.IndexByte("NSEW", field[0]) < 0) {
		return math.NaN(), Text
	}
	plain := tidy(field)
	if value, ok := parseFloat(plain); ok && strings.Contains(field, ",") {
		return value, DecimalComma
	} else if ok {
		return value, Number
	}
	value, kind := parseAngle(plain)
	if kind > Sexagesimal || (kind == Sexagesimal && (strings.Contains(plain, ":") || strings.Count(plain, " ") > 1)) {
		return value, kind
	}
	return math.NaN(), Text
}

// NumberIn returns the number in a field, or 0.
func NumberIn(field string) float64 {
	if value, kind := parse(field); kind.IsNumber() {
		return value
	}
	return 0
}

// LooseAngle reads text such as “5 35”, which is an angle only where one is expected.
func LooseAngle(field string) (degrees float64, ok bool) {
	degrees, kind := parseAngle(tidy(field))
	return degrees, kind == Sexagesimal
}

// tidy replaces a decimal comma and a typographic minus.
func tidy(field string) string {
	return strings.ReplaceAll(strings.ReplaceAll(strings.Replace(field, ",", ".", 1), "−", "-"), "–", "-")
}

func kindOf(field string) Kind {
	_, kind := parse(field)
	return kind
}

// isAmong reports whether a word is one of some, which have blanks between them.
func isAmong(word, words string) bool {
	for words != "" {
		first, rest, _ := strings.Cut(words, " ")
		if first == word {
			return true
		}
		words = rest
	}
	return false
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

func isLetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }

// wholeNumber reads a field that is nothing but a few digits.
func wholeNumber(field string) (n int, ok bool) {
	if field == "" || len(field) > 12 || digits(field, 0) < len(field) {
		return 0, false
	}
	n, _ = strconv.Atoi(field)
	return n, true
}

// isFraction reports whether a field is a number that is not written as a whole one.
func isFraction(field string) bool {
	return strings.ContainsAny(field, ".,eE") && kindOf(field).IsNumber()
}

// digits returns where a run of digits ends.
func digits(text string, at int) int {
	for at < len(text) && text[at]-'0' < 10 {
		at++
	}
	return at
}

func afterSign(text string, at int) int {
	if at < len(text) && (text[at] == '-' || text[at] == '+') {
		return at + 1
	}
	return at
}

// decimalLength returns the length of the decimal number that a text starts with, or 0.
func decimalLength(text string) int {
	start := afterSign(text, 0)
	end := digits(text, start)
	count := end - start
	if end < len(text) && text[end] == '.' {
		end = digits(text, end+1)
		count = end - start - 1
	}
	if count == 0 {
		return 0
	}
	if end < len(text) && text[end]|0x20 == 'e' {
		exponent := afterSign(text, end+1)
		if last := digits(text, exponent); last > exponent {
			return last
		}
	}
	return end
}

// parseFloat takes infinities, and numbers too large for a float, so that they are refused for what they are.
// It looks first, since strconv also takes 0x1p4 and 1_000, and allocates an error for each word.
func parseFloat(field string) (float64, bool) {
	if field == "" || (field[0] > '9' && field[0]|0x20 != 'i') {
		return 0, false
	}
	if value, ok := parseDecimal(field); ok {
		return value, true
	}
	if decimalLength(field) < len(field) {
		word := field[afterSign(field, 0):]
		if word == "" || word[0]|0x20 != 'i' || !isAmong(strings.ToLower(word), "inf infinity") {
			return 0, false
		}
	}
	value, _ := strconv.ParseFloat(field, 64)
	return value, true
}

// compass returns the sign and the axis that a letter stands for, or else 0 and Text.
func compass(letter string) (sign float64, axis Kind) {
	switch letter {
	case "E":
		return 1, EastWest
	case "W":
		return -1, EastWest
	case "N":
		return 1, NorthSouth
	case "S":
		return -1, NorthSouth
	}
	return 0, Text
}

// cutSign takes the sign off an angle: a letter at either end, which also tells the axis, or a plus or a minus.
func cutSign(text string) (rest string, sign float64, axis Kind) {
	last := len(text) - 1
	if sign, axis := compass(text[last:]); sign != 0 {
		return text[:last], sign, axis
	}
	if sign, axis := compass(text[:1]); sign != 0 {
		return text[1:], sign, axis
	}
	if text[0] == '-' {
		return text[1:], -1, Text
	}
	return strings.TrimPrefix(text, "+"), 1, Text
}

// parseAngle reads such as 48.85° N, S 33°52'10", -33:52:10 and 5h 35m 17s, into degrees. It returns Text if it cannot.
func parseAngle(text string) (value float64, kind Kind) {
	if len(text) < 2 || len(text) > 60 {
		return 0, Text
	}
	text, scale, kind := cutSign(text)
	parts := 0
	for text = strings.TrimSpace(text); text != "" && parts < 3; parts++ {
		rest := strings.TrimLeft(text, "0123456789.")
		x, ok := parseFloat(text[:len(text)-len(rest)])
		followsFraction := parts == 1 && value != math.Trunc(value)
		if !ok || (parts > 0 && x > 60) || followsFraction {
			return 0, Text
		}
		text = strings.TrimLeft(rest, [3]string{"°º˚dh: ", "'′’m: ", `"″”'′’s `}[parts])
		switch unit := strings.TrimSpace(rest[:len(rest)-len(text)]); {
		case parts > 0:
			kind = max(kind, Sexagesimal)
		case unit == "h":
			scale, kind = 15*scale, max(kind, Degrees)
		case unit != "" && unit != ":":
			kind = max(kind, Degrees)
		}
		value += x / [3]float64{1, 60, 3600}[parts]
	}
	if text != "" || parts == 0 {
		return 0, Text
	}
	return scale * value, kind
}
