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

// numbers is the way a file writes its numbers.
type numbers struct{ decimalComma bool }

var (
	minuses = strings.NewReplacer("−", "-", "–", "-")
	blanks  = map[string]bool{"": true, "na": true, "n/a": true, "#n/a": true, "nan": true, "null": true, "none": true, `\n`: true, "-": true}
)

func (n numbers) parse(field string) (float64, fieldKind) {
	if n.decimalComma {
		field = strings.Replace(field, ",", ".", 1)
	}
	if value, ok := parseFloat(field); ok {
		return value, isNumber
	}
	field = minuses.Replace(field)
	if value, ok := parseFloat(field); ok {
		return value, isNumber
	}
	if len(field) <= 4 && blanks[strings.ToLower(field)] {
		return 0, isMissing
	}
	return 0, isText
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
