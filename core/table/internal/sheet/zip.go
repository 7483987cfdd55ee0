package sheet

// An .npz file needs little of the zip format, and archive/zip would add more to the download than the whole of this package.

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"hash/crc32"
	"io"
	"math"
)

const (
	zipMagic       = "PK\x03\x04"
	directoryMagic = "PK\x01\x02"
	endMagic       = "PK\x05\x06"
)

// member is a file in a zip archive.
type member struct {
	name string
	// packed holds its bytes, stored or deflated, and whatever follows them.
	packed   []byte
	deflated bool
	size     int
	checksum uint32
}

// membersOf reads the central directory. It leaves out files that are encrypted or compressed in another way.
func membersOf(data []byte) (members []member, ok bool) {
	const endLength, entryLength, localLength = 22, 46, 30
	short := func(at int) int { return int(binary.LittleEndian.Uint16(data[at:])) }
	long := func(at int) int { return int(binary.LittleEndian.Uint32(data[at:])) }
	end := bytes.LastIndex(data, []byte(endMagic))
	if end < 0 || end+endLength > len(data) {
		return nil, false
	}
	at := long(end + 16)
	for range short(end + 10) {
		if at+entryLength > end || !bytes.HasPrefix(data[at:], []byte(directoryMagic)) {
			return nil, false
		}
		name, local := at+entryLength, long(at+42)
		extra := name + short(at+28)
		next := extra + short(at+30) + short(at+32)
		if next > end || local+localLength > end {
			return nil, false
		}
		start := min(local+localLength+short(local+26)+short(local+28), end)
		m := member{name: string(data[name:extra]), packed: data[start:end], size: long(at + 24), checksum: uint32(long(at + 16))}
		// A size of 64 bits comes first in the first extra field.
		if m.size == math.MaxUint32 && extra+12 <= next && short(extra) == 1 && long(extra+8) == 0 {
			m.size = long(extra + 4)
		}
		isEncrypted, method := short(at+8)&1 != 0, short(at+10)
		m.deflated = method == 8
		if !isEncrypted && (method == 0 || m.deflated) {
			members = append(members, m)
		}
		at = next
	}
	return members, true
}

// head returns the first bytes of a file. It never inflates more, whatever the stream holds.
func (m *member) head(length int) ([]byte, error) {
	length = min(length, m.size)
	if !m.deflated {
		return m.packed[:min(length, len(m.packed))], nil
	}
	// No stream needs twice as much, unless it is made of empty blocks.
	head, packed := make([]byte, length), m.packed[:min(len(m.packed), 2*length+1024)]
	if _, err := io.ReadFull(flate.NewReader(bytes.NewReader(packed)), head); err != nil {
		return nil, brokenArray()
	}
	return head, nil
}

// contents returns all of a file.
func (m *member) contents() ([]byte, error) {
	contents, err := m.head(m.size)
	if err != nil || crc32.ChecksumIEEE(contents) != m.checksum {
		return nil, brokenArray()
	}
	return contents, nil
}
