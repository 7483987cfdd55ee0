package table

import (
	"encoding/binary"
	"io"
	"math"
	"strconv"
	"strings"

	"emptycircle/core/fault"
)

const npyMagic = "\x93NUMPY"

// array is a NumPy array of floats, seen as records.
type array struct {
	data             []byte
	rows, width, row int
	// size is the number of bytes in a float, and parts the number of floats in an item: 2 if it is complex.
	size, parts        int
	bigEndian, fortran bool
	fields             []string
}

func openArray(data []byte) (*sheet, error) {
	broken := fault.New(fault.Format, "this .npy file is cut short or damaged. Save it again.")
	if len(data) < 12 {
		return nil, broken
	}
	start, length := 10, int(binary.LittleEndian.Uint16(data[8:]))
	if data[6] > 1 {
		start, length = 12, int(binary.LittleEndian.Uint32(data[8:]))
	}
	if start+length > len(data) {
		return nil, broken
	}
	header := strings.ReplaceAll(strings.ReplaceAll(string(data[start:start+length]), " ", ""), `"`, "'")
	between := func(from, to string) string {
		_, rest, _ := strings.Cut(header, from)
		inside, _, _ := strings.Cut(rest, to)
		return inside
	}
	kind := between("'descr':'", "'")
	a := &array{data: data[start+length:], parts: 1, bigEndian: strings.HasPrefix(kind, ">"), fortran: strings.Contains(header, "order':True")}
	switch strings.TrimLeft(kind, "<>=") {
	case "f4":
		a.size = 4
	case "f8":
		a.size = 8
	case "c8":
		a.size, a.parts = 4, 2
	case "c16":
		a.size, a.parts = 8, 2
	default:
		return nil, fault.New(fault.Format, "this array does not hold float32 or float64. Save it with astype(float).")
	}
	rows, columns, _ := strings.Cut(strings.TrimSuffix(between("'shape':(", ")"), ","), ",")
	if columns == "" {
		columns = "1"
	}
	a.rows, _ = strconv.Atoi(strings.TrimSuffix(rows, "L"))
	a.width, _ = strconv.Atoi(strings.TrimSuffix(columns, "L"))
	switch {
	case a.rows < 1 || a.width < 1 || a.width*a.parts < 2 || a.width > maxColumns:
		return nil, fault.New(fault.Format, "this array has the shape (%s). Save one row for each point.", quote(between("'shape':(", ")")))
	case a.rows > len(a.data)/a.size/a.parts/a.width:
		return nil, broken
	}
	s := &sheet{rest: a, width: a.width * a.parts}
	s.sample, _ = take(a)
	s.vote()
	return s, nil
}

func (a *array) next() (record, error) {
	if a.row == a.rows {
		return record{}, io.EOF
	}
	a.fields = a.fields[:0]
	for k := range a.width * a.parts {
		item := a.row*a.width + k/a.parts
		if a.fortran {
			item = k/a.parts*a.rows + a.row
		}
		bits := uint64(0)
		for i, b := range a.data[(item*a.parts+k%a.parts)*a.size:][:a.size] {
			if a.bigEndian {
				i = a.size - 1 - i
			}
			bits |= uint64(b) << (8 * i)
		}
		value := math.Float64frombits(bits)
		if a.size == 4 {
			value = float64(math.Float32frombits(uint32(bits)))
		}
		a.fields = append(a.fields, strconv.FormatFloat(value, 'g', -1, 64))
	}
	a.row++
	return record{a.row, a.fields}, nil
}
