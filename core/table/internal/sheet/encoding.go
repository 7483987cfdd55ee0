package sheet

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"emptycircle/core/fault"
)

// windows1252 holds the characters 0x80 to 0x9f; the rest are Latin-1.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")

// decode returns a file's text as UTF-8 with LF for every line end, and a note if the encoding was a guess.
func decode(data []byte) (text, note string, err error) {
	head := data[:min(len(data), 4096)]
	switch order := utf16Order(head); {
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return "", "", notAnArchiveOfArrays()
	case order != nil:
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		text = string(utf16.Decode(units))
	case hasControls(head), bytes.HasPrefix(data, []byte("%PDF")):
		return "", "", fault.New(fault.Format, "this is not a text file. Save the points as CSV, and open that.")
	case utf8.Valid(data):
		text = string(data)
	case mostlyUTF8(data):
		note = "Some bytes of the file are not UTF-8, and were replaced."
		text = strings.ToValidUTF8(string(data), "\ufffd")
	default:
		note = "The file is not UTF-8, so it was read as Windows-1252."
		var out strings.Builder
		for _, b := range bytes.TrimPrefix(data, []byte("\ufeff")) {
			if b >= 0x80 && b < 0xa0 {
				out.WriteRune(windows1252[b-0x80])
			} else {
				out.WriteRune(rune(b))
			}
		}
		text = out.String()
	}
	// Ctrl-Z ends files from DOS.
	text = strings.TrimSuffix(strings.TrimLeft(text, "\ufeff"), "\x1a")
	if strings.IndexByte(text, '\r') < 0 {
		return text, note, nil
	}
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), note, nil
}

// hasControls reports whether some bytes have a code that no text has.
func hasControls(data []byte) bool {
	return bytes.ContainsFunc(data, func(r rune) bool { return r < '\t' })
}

// mostlyUTF8 tells UTF-8 with a stray byte from Windows-1252, where valid sequences are rare accidents.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if data = data[size:]; size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
	}
	return balance > 0
}

// utf16Order recognises UTF-16 by its mark or, as a table is mostly ASCII, by its zero bytes.
func utf16Order(head []byte) binary.ByteOrder {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch most := len(head) * 2 / 5; {
	case bytes.HasPrefix(head, []byte{0xff, 0xfe}), zeros[1] > most && zeros[0] == 0:
		return binary.LittleEndian
	case bytes.HasPrefix(head, []byte{0xfe, 0xff}), zeros[0] > most && zeros[1] == 0:
		return binary.BigEndian
	}
	return nil
}
