package sheet

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"emptycircle/core/fault"
)

// This scanner stands in for encoding/json, which would add an eighth to the download and
// would refuse the NaN that Python writes. It builds no tree: a value is a stretch of the text.

// maxDepth is the deepest nesting of arrays and objects.
const maxDepth = 64

// node is a JSON value, with its key if it is a member of an object.
type node struct {
	key, text string
	// at is the offset of text in the file.
	at int
}

func (n node) is(opening byte) bool { return n.text != "" && n.text[0] == opening }

// children returns a cursor on the members or items of a value that checkJSON has passed. Any other value has none.
func (n node) children() cursor {
	if !n.hasChildren() {
		return cursor{}
	}
	return cursor{n.text[1 : len(n.text)-1], n.at + 1, n.is('{')}
}

// first returns the first child, or nothing.
func (n node) first() node {
	c := n.children()
	child, _ := c.next()
	return child
}

// get returns a member, or nothing.
func (n node) get(key string) node {
	for c := n.children(); c.keyed; {
		if child, more := c.next(); !more || child.key == key {
			return child
		}
	}
	return node{}
}

func (n node) hasChildren() bool { return n.is('[') || n.is('{') }

// scalar returns a string's characters, nothing for null, or any other value's text.
func (n node) scalar() string { return scalarOf(n.text) }

func scalarOf(text string) string {
	if text == "null" {
		return ""
	}
	if text == "" || text[0] != '"' {
		return text
	}
	text = text[1 : len(text)-1]
	if strings.IndexByte(text, '\\') < 0 {
		return text
	}
	var units []uint16
	for text != "" {
		plain, rest, _ := strings.Cut(text, `\`)
		units, text = append(units, utf16.Encode([]rune(plain))...), rest
		if text == "" {
			break
		}
		unit, length := uint64(text[0]), 1
		if k := strings.IndexByte("bfnrt", text[0]); k >= 0 {
			unit = uint64("\b\f\n\r\t"[k])
		} else if text[0] == 'u' && len(text) >= 5 {
			unit, _ = strconv.ParseUint(text[1:5], 16, 16)
			length = 5
		}
		units, text = append(units, uint16(unit)), text[length:]
	}
	return string(utf16.Decode(units))
}

// cursor steps through values that follow each other.
type cursor struct {
	rest  string
	at    int
	keyed bool
}

func (c *cursor) next() (n node, more bool) {
	if n = c.value(); c.keyed {
		key := n.scalar()
		n = c.value()
		n.key = key
	}
	return n, n.text != ""
}

func isFiller(b byte) bool { return b <= ' ' || b == ',' || b == ':' }

func afterFillers(text string, at int) int {
	for at < len(text) && isFiller(text[at]) {
		at++
	}
	return at
}

func isBracketOrQuote(b byte) bool { return b|0x20 == '{' || b|0x20 == '}' || b == '"' }

func (c *cursor) value() node {
	text, start := c.rest, afterFillers(c.rest, 0)
	end := start
	if start < len(text) {
		end = valueEnd(text, start)
	}
	n := node{text: text[start:end], at: c.at + start}
	c.rest, c.at = text[end:], c.at+end
	return n
}

// valueEnd returns where the value that starts at an offset ends.
func valueEnd(text string, at int) int {
	if text[at]|0x20 != '{' {
		return tokenEnd(text, at)
	}
	for depth := 0; at < len(text); at++ {
		switch text[at] {
		case '[', '{':
			depth++
		case ']', '}':
			depth--
			if depth == 0 {
				return at + 1
			}
		case '"':
			at = tokenEnd(text, at) - 1
		}
	}
	return len(text)
}

// tokenEnd returns where a string or a word ends, which for an open string is past the text.
func tokenEnd(text string, at int) int {
	if text[at] != '"' {
		for at < len(text) && (isDigit(text[at]) || (!isFiller(text[at]) && !isBracketOrQuote(text[at]))) {
			at++
		}
		return at
	}
	for at++; at < len(text) && text[at] != '"'; at++ {
		if text[at] == '\\' {
			at++
		}
	}
	return at + 1
}

// checkJSON refuses a text that, from an offset on, is not one or more JSON values. A comma may trail.
func checkJSON(text string, at int) error {
	var open []byte
	// expected is 'v' for a value, 'k' for a key, ':', or ',' for that or a closing bracket.
	expected := byte('v')
	refuse := func(code fault.Code, reason string) error {
		return fault.New(code, "%s", reason).AtLine(1 + strings.Count(text[:min(at, len(text))], "\n"))
	}
	for at < len(text) {
		b, top, end := text[at], byte(0), at+1
		if len(open) > 0 {
			top = open[len(open)-1]
		}
		switch {
		case b <= ' ':
		case (b == '[' || b == '{') && (expected == 'v' || top == 0):
			open, expected = append(open, b), 'v'
			if b == '{' {
				expected = 'k'
			}
			if len(open) > maxDepth {
				return refuse(fault.Limit, "this JSON is nested more than 64 deep. Save the points as a list of rows.")
			}
		case top != 0 && b == top+2 && (expected == ',' || expected == 'k' || top == '['):
			open, expected = open[:len(open)-1], ','
		case b == expected && isFiller(b):
			if expected = 'v'; b == ',' && top == '{' {
				expected = 'k'
			}
		case b == '"' && expected == 'k':
			end, expected = tokenEnd(text, at), ':'
		case expected == 'v' && top != 0 && (b == '"' || (!isBracketOrQuote(b) && !isFiller(b))):
			end, expected = tokenEnd(text, at), ','
		default:
			return refuse(fault.Format, "the JSON goes wrong at "+Quote(strings.SplitN(text[at:min(at+20, len(text))], "\n", 2)[0])+". Correct it.")
		}
		at = end
	}
	if len(open) > 0 {
		return refuse(fault.Format, "the JSON is cut short. Save it again.")
	}
	return nil
}
