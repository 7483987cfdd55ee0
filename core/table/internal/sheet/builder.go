package sheet

import (
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/pace"
)

const (
	// maxCells is as many as the largest file can spell, with a character and a separator each.
	// Only rows far shorter than their header, or an archive, can ask for more.
	maxCells = MaxBytes / 2
	// cellBytes and lineBytes are the most memory that a number, besides its text, and a line take on their way to the caller.
	cellBytes = 24
	lineBytes = 128
)

// builder fills a sheet row by row.
type builder struct {
	*Sheet
	options *Options
	// size is that of the source, and left says how much of that is still to be read.
	size int
	left func() int
	// room is the number of rows that the columns have room for.
	room int
}

func newBuilder(o *Options, size int, left func() int) *builder {
	return &builder{Sheet: &Sheet{Label: -1}, options: o, size: size, left: left, room: sampleSize}
}

// isDone reports whether a preview has its rows.
func (b *builder) isDone() bool { return b.options.Preview && b.Rows() >= sampleSize }

// addColumn adds one that is empty in the rows so far.
func (b *builder) addColumn(name string) *Column {
	c := &Column{Name: name}
	for range b.Lines {
		c.addField("")
	}
	b.Columns = append(b.Columns, c)
	return c
}

// addRow takes the fields of a line. The columns past them get empty cells.
func (b *builder) addRow(line int, fields []string) error {
	for len(b.Columns) < len(fields) {
		if err := b.options.reserve(b.room, len(b.Columns)+1); err != nil {
			return err
		}
		b.addColumn("")
	}
	if err := b.startRow(line); err != nil {
		return err
	}
	for k, field := range fields {
		b.Columns[k].addField(field)
	}
	for _, c := range b.Columns[len(fields):] {
		c.addField("")
	}
	return nil
}

// startRow makes room for a row, whose cells the caller adds.
func (b *builder) startRow(line int) error {
	rows := b.Rows()
	pace.Pause(rows)
	if rows == b.room {
		// Growing by small steps would copy a large file's columns many times.
		more := max(b.expectedRows()-rows, rows/4)
		if err := b.options.reserve(rows+more, len(b.Columns)); err != nil {
			return err
		}
		b.room += more
		b.Lines = slices.Grow(b.Lines, more)
		for _, c := range b.Columns {
			c.grow(more, b.left())
		}
	}
	b.Lines = append(b.Lines, int32(line))
	return nil
}

// expectedRows is a little more than the rows so far suggest.
func (b *builder) expectedRows() int {
	read := max(b.size-b.left(), 1)
	return int(1.03 * float64(b.Rows()) * float64(b.size) / float64(read))
}

func (b *builder) skip(line int, reason string) error {
	if n := len(b.Skipped); n == cap(b.Skipped) {
		if err := b.options.reserve(2*n, 1); err != nil {
			return err
		}
	}
	b.Skipped = append(b.Skipped, Skip{line, reason})
	return nil
}

// reserve refuses a sheet that is too large, or that might not fit in memory.
func (o *Options) reserve(rows, columns int) error {
	// Rows may be a forecast, with its margin.
	if rows*columns > maxCells+maxCells/4 {
		return fault.New(fault.Limit, "the file has more than %d million cells. Split it, or drop the columns that are not needed.", maxCells/1_000_000)
	}
	return o.reserveBytes(bytesFor(rows, columns))
}

func bytesFor(rows, columns int) int { return rows * (lineBytes + columns*cellBytes) }

// Bytes returns the memory that has been reserved for a sheet, besides its text.
func (s *Sheet) Bytes() int { return bytesFor(s.Rows(), len(s.Columns)) }

func (o *Options) reserveBytes(bytes int) error {
	if o.Reserve == nil {
		return nil
	}
	return o.Reserve(bytes)
}
