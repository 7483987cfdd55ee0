package sheet

import (
	"encoding/binary"
	"math"
	"strconv"
	"strings"

	"emptycircle/core/fault"
)

const npyMagic = "\x93NUMPY"

// array describes a NumPy array.
type array struct {
	// kind is NumPy's letter: f for floats, c for complex numbers, i, u or b for whole ones, and U or S for text.
	kind byte
	// size is the number of bytes in an item.
	size               int
	bigEndian, fortran bool
	rows, width        int
	shape              string
	// start is the offset of the items in their file.
	start int
}

func brokenArray() error {
	return fault.New(fault.Format, "this NumPy file is cut short or damaged. Save it again.")
}

// describeArray reads the header at the start of a .npy file.
func describeArray(data []byte) (*array, error) {
	if len(data) < 12 || string(data[:len(npyMagic)]) != npyMagic {
		return nil, brokenArray()
	}
	start, length := 10, int(binary.LittleEndian.Uint16(data[8:]))
	if version := data[6]; version > 1 {
		start, length = 12, int(binary.LittleEndian.Uint32(data[8:]))
	}
	if start+length > len(data) {
		return nil, brokenArray()
	}
	header := strings.ReplaceAll(strings.ReplaceAll(string(data[start:start+length]), " ", ""), `"`, "'")
	between := func(from, to string) string {
		_, rest, _ := strings.Cut(header, from)
		inside, _, _ := strings.Cut(rest, to)
		return inside
	}
	a := &array{fortran: strings.Contains(header, "order':True"), shape: between("'shape':(", ")"), start: start + length, width: 1}
	if !a.setType(between("'descr':'", "'")) {
		return nil, fault.New(fault.Format, "this array does not hold floats of up to 64 bits, or whole numbers. Save it with astype(float).")
	}
	// Python 2 wrote an L after each length.
	rows, width, hasWidth := strings.Cut(strings.TrimSuffix(strings.ReplaceAll(a.shape, "L", ""), ","), ",")
	a.rows, _ = wholeNumber(rows)
	if hasWidth {
		a.width, _ = wholeNumber(width)
	}
	if a.rows < 1 || a.width < 1 || a.width > maxColumns {
		return nil, a.wrongShape()
	}
	return a, nil
}

// setType reads such as <f8, and reports whether it is a type that can be read.
func (a *array) setType(descr string) bool {
	a.bigEndian = strings.HasPrefix(descr, ">")
	name := strings.TrimLeft(descr, "<>=|")
	if name == "" {
		return false
	}
	a.kind = name[0]
	a.size, _ = strconv.Atoi(name[1:])
	if !a.isText() {
		return isAmong(name, "f2 f4 f8 c8 c16 i1 i2 i4 i8 u1 u2 u4 u8 b1")
	}
	isSane := a.size > 0 && a.size <= maxLine
	if a.kind == 'U' {
		a.size *= 4
	}
	return isSane
}

func (a *array) wrongShape() error {
	return fault.New(fault.Format, "this array has the shape %s. Save one row for each point.", Quote("("+a.shape+")"))
}

func (a *array) isText() bool { return a.kind == 'U' || a.kind == 'S' }

// parts returns the number of columns that an item fills.
func (a *array) parts() int {
	if a.kind == 'c' {
		return 2
	}
	return 1
}

func (a *array) holdsPoints() bool { return !a.isText() && a.width*a.parts() >= 2 }

func openArray(data []byte, o *Options) (*Sheet, error) {
	a, err := describeArray(data)
	if err != nil {
		return nil, err
	}
	if !a.holdsPoints() {
		return nil, a.wrongShape()
	}
	s := &Sheet{Label: -1}
	if err := s.addArray(a, data, o); err != nil {
		return nil, err
	}
	return s, nil
}

// addArray adds the columns of an array, which is as long as those that are there.
func (s *Sheet) addArray(a *array, file []byte, o *Options) error {
	items := file[a.start:]
	if a.rows > len(items)/a.size/a.width {
		return brokenArray()
	}
	rows := a.rows
	if o.Preview {
		rows = min(rows, sampleSize)
	}
	if err := o.reserve(rows, len(s.Columns)+a.width*a.parts()); err != nil {
		return err
	}
	for len(s.Lines) < rows {
		s.Lines = append(s.Lines, int32(len(s.Lines)+1))
	}
	size := a.size / a.parts()
	for k := range a.width * a.parts() {
		first, step := k*size, a.width*a.size
		if a.fortran {
			first, step = k/a.parts()*a.rows*a.size+k%a.parts()*size, a.size
		}
		c := &Column{Words: a.isText()}
		c.grow(rows, 0)
		for row := range rows {
			a.addCell(c, items[first+row*step:][:size])
		}
		s.Columns = append(s.Columns, c)
	}
	return nil
}

func (a *array) addCell(c *Column, item []byte) {
	switch unused := 64 - 8*len(item); {
	case a.kind == 'S':
		c.addField(strings.ToValidUTF8(strings.TrimRight(string(item), "\x00"), "\ufffd"))
	case a.kind == 'U':
		var letters []rune
		for ; len(item) > 0 && a.bits(item[:4]) != 0; item = item[4:] {
			letters = append(letters, rune(a.bits(item[:4])))
		}
		c.addField(string(letters))
	case a.kind == 'i':
		c.addNumber(float64(int64(a.bits(item)) << unused >> unused))
	case a.kind == 'u' || a.kind == 'b':
		c.addNumber(float64(a.bits(item)))
	case len(item) == 2:
		c.addNumber(halfFloat(a.bits(item)))
	case len(item) == 4:
		c.addNumber(float64(math.Float32frombits(uint32(a.bits(item)))))
	default:
		c.addNumber(math.Float64frombits(a.bits(item)))
	}
}

// halfFloat reads a sign, five bits of exponent and ten of fraction.
func halfFloat(bits uint64) float64 {
	sign, exponent, fraction := 1-2*float64(bits>>15), int(bits>>10&31), float64(bits&1023)
	switch {
	case exponent == 0:
		return sign * math.Ldexp(fraction, -24)
	case exponent < 31:
		return sign * math.Ldexp(1024+fraction, exponent-25)
	case fraction == 0:
		return math.Inf(int(sign))
	}
	return math.NaN()
}

// bits joins up to eight bytes in the array's order.
func (a *array) bits(item []byte) (bits uint64) {
	for i, b := range item {
		if a.bigEndian {
			i = len(item) - 1 - i
		}
		bits |= uint64(b) << (8 * i)
	}
	return bits
}
