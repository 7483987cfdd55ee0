package table

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

type fieldKind uint8

const (
	isText fieldKind = iota
	isNumber
	isMissing
)

// mark is what a number says of itself: that it is in degrees, and perhaps on which axis.
type mark uint8

const (
	unmarked mark = iota
	// sexagesimal is 12:30:15, which may be hours as well.
	sexagesimal
	degrees
	eastWest
	northSouth
)

var missing = map[string]bool{"": true, "na": true, "n/a": true, "#n/a": true, "nan": true, "null": true, "none": true, `\n`: true, "-": true}

// parse reads a field. A comma in it is a decimal comma.
func parse(field string) (value float64, kind fieldKind, m mark) {
	if value, ok := parseFloat(field); ok {
		return value, isNumber, unmarked
	}
	field = strings.ReplaceAll(strings.ReplaceAll(strings.Replace(field, ",", ".", 1), "−", "-"), "–", "-")
	if value, ok := parseFloat(field); ok {
		return value, isNumber, unmarked
	}
	if len(field) <= 4 && missing[strings.ToLower(field)] {
		return 0, isMissing, unmarked
	}
	if value, m = parseAngle(field); m > sexagesimal || (m == sexagesimal && (strings.Contains(field, ":") || strings.Count(field, " ") > 1)) {
		return value, isNumber, m
	}
	// Such as "5 35" is an angle only where one is expected.
	return value, isText, m
}

func kindOf(field string) fieldKind {
	_, kind, _ := parse(field)
	return kind
}

// parseFloat takes infinities, and numbers too large for a float, so that they
// are refused for what they are. It does not take Go's 0x1p4 or 1_000.
func parseFloat(field string) (float64, bool) {
	if field == "" || (field[0] > '9' && field[0]|0x20 != 'i') {
		return 0, false
	}
	value, err := strconv.ParseFloat(field, 64)
	if err != nil {
		return value, errors.Is(err, strconv.ErrRange)
	}
	return value, !math.IsNaN(value) && strings.IndexByte(field, '_') < 0 && strings.IndexByte(field, 'x') < 0
}

// compass returns the sign and the axis that a letter stands for, or 0.
func compass(letter string) (sign float64, m mark) {
	if k := strings.Index("ENWS", letter); len(letter) == 1 && k >= 0 {
		return float64(1 - k&2), eastWest + mark(k&1)
	}
	return 0, unmarked
}

// parseAngle reads such as 48.85° N, S 33°52'10", -33:52:10 and 5h 35m 17s, into degrees. It returns unmarked if it cannot.
func parseAngle(text string) (value float64, m mark) {
	if len(text) < 2 || len(text) > 60 {
		return 0, unmarked
	}
	sign, m := compass(text[len(text)-1:])
	if sign != 0 {
		text = text[:len(text)-1]
	} else if sign, m = compass(text[:1]); sign != 0 {
		text = text[1:]
	} else if sign = 1; text[0] == '-' || text[0] == '+' {
		sign, text = float64(','-int(text[0])), text[1:]
	}
	unit, parts := 1.0, 0
	for text = strings.TrimSpace(text); text != "" && parts < 3; parts++ {
		rest := strings.TrimLeft(text, "0123456789.")
		x, ok := parseFloat(text[:len(text)-len(rest)])
		if !ok || (parts > 0 && (x > 60 || value != math.Trunc(value) && parts == 1)) {
			return 0, unmarked
		}
		text = strings.TrimLeft(rest, [3]string{"°º˚dh: ", "'′’m: ", `"″”'′’s `}[parts])
		switch sep := strings.TrimSpace(rest[:len(rest)-len(text)]); {
		case parts == 0 && sep == "h":
			unit, m = 15, max(m, degrees)
		case parts == 0 && sep != "" && sep != ":":
			m = max(m, degrees)
		case parts > 0:
			m = max(m, sexagesimal)
		}
		value += x / [3]float64{1, 60, 3600}[parts]
	}
	if text != "" || parts == 0 {
		return 0, unmarked
	}
	return sign * unit * value, m
}
