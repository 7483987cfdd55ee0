package table_test

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/table"
)

func read(t *testing.T, text string, request table.Request) *table.Table {
	t.Helper()
	found, err := core.Read([]byte(text), request)
	if err != nil {
		t.Fatalf("%.200q: %v", text, err)
	}
	return found
}

func refused(t *testing.T, text string, request table.Request) *fault.Error {
	t.Helper()
	found, err := core.Read([]byte(text), request)
	refusal, is := errors.AsType[*fault.Error](err)
	if !is {
		t.Fatalf("%.200q was read as %+v", text, found)
	}
	return refusal
}

func near(got, want []float64, tolerance float64) bool {
	return slices.EqualFunc(got, want, func(a, b float64) bool { return a == b || math.Abs(a-b) < tolerance })
}

func says(found *table.Table, words string) bool {
	return strings.Contains(strings.Join(found.Notes, " "), words)
}

func skippedLines(found *table.Table) (lines []int) {
	for _, skip := range found.Skipped {
		lines = append(lines, skip.Line)
	}
	return lines
}

// lines writes so many, each from a format and the numbers that a function gives.
func lines(n int, format string, row func(i int) []any) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"\n", row(i)...)
	}
	return text.String()
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 6)) }

// inBall returns flat rows, no farther than a radius from the origin.
func inBall(n, dimension int, radius float64) (rows []float64) {
	for random := seeded(); len(rows) < n*dimension; {
		row, square := make([]float64, dimension), 0.0
		for k := range row {
			row[k] = radius * (2*random.Float64() - 1)
			square += row[k] * row[k]
		}
		if square < radius*radius {
			rows = append(rows, row...)
		}
	}
	return rows
}

// offered returns the table of the first reading that gives some points, or nil.
func offered(t *testing.T, text, space string, points []float64, tolerance float64) *table.Table {
	t.Helper()
	found, err := core.Read([]byte(text), table.Request{})
	readings := table.ReadingsOf(err)
	if err == nil {
		readings = found.Readings
	}
	for _, reading := range readings {
		if other := read(t, text, reading.Request); other.Space == space && near(other.Points, points, tolerance) {
			return other
		}
	}
	return nil
}

func npy(descr, shape string, items any) []byte {
	header := fmt.Sprintf("{'descr': '%s', 'fortran_order': False, 'shape': %s, }\n", descr, shape)
	var order binary.ByteOrder = binary.LittleEndian
	if descr[0] == '>' {
		order = binary.BigEndian
	}
	data, err := binary.Append(append([]byte("\x93NUMPY\x01\x00"), append([]byte{byte(len(header)), 0}, header...)...), order, items)
	if err != nil {
		panic(err)
	}
	return data
}

type member struct {
	name string
	data []byte
}

func npz(method uint16, members ...member) string {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, m := range members {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: m.name + ".npy", Method: method})
		if err == nil {
			_, err = w.Write(m.data)
		}
		if err != nil {
			panic(err)
		}
	}
	if err := archive.Close(); err != nil {
		panic(err)
	}
	return file.String()
}

func binaryVectors(count int, end string, words []string, points []float64) string {
	data := fmt.Appendf(nil, "%d 2\n", count)
	for i, word := range words {
		data = append(data, word+" "...)
		for _, x := range points[2*i:][:2] {
			data = binary.LittleEndian.AppendUint32(data, math.Float32bits(float32(x)))
		}
		data = append(data, end...)
	}
	return string(data)
}
