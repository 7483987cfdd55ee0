//go:build js && wasm

package main

// The calls that read a file.

import (
	"cmp"

	"emptycircle/core"
	"emptycircle/core/table"
)

// previewRows is the number that a person needs to choose columns.
const previewRows = 5

func preview(_ *diagram, args arguments) (any, error) {
	data, err := file(args.at(0))
	if err != nil {
		return nil, err
	}
	rows, err := table.PreviewAs(data, previewRows, requestFor(data, args.at(1)))
	// A cell may hold the character that parts a list of texts.
	lists := make([]any, len(rows))
	for i, row := range rows {
		lists[i] = few(append([]string{}, row...))
	}
	return lists, err
}

func read(_ *diagram, args arguments) (any, error) {
	data, err := file(args.at(0))
	if err != nil {
		return nil, err
	}
	t, err := core.Read(data, requestFor(data, args.at(1)))
	if err != nil {
		return nil, err
	}
	return object{
		"space": t.Space, "options": spaceOptions(t.Space, t.Options), "points": t.Points, "labels": t.Labels, "values": columnsToJS(t.Values, t.Labels),
		"links": t.Links, "rows": t.Rows,
		"notes": few(append([]string{}, t.Notes...)), "unsure": t.Unsure, "readings": readingsToJS(t.Readings), "skipped": skipsToJS(t.Skipped),
		"columns": t.Columns, "frame": few(t.Frame), "slices": t.Slices, "sliceCount": t.SliceCount, "contours": contoursToJS(t.Contours),
	}, nil
}

// requestFor lets the reader ask for memory. The ledger has not seen the file's copies: its bytes, its text and its cells.
func requestFor(data []byte, options value) table.Request {
	request := options.readRequest()
	request.Reserve = func(bytes int) error { return memory.reserve(kept, bytes+3*len(data)) }
	return request
}

// file copies a file in, unless it is too large.
func file(bytes value) ([]byte, error) {
	if err := cmp.Or(table.CheckSize(bytes.byteLength()), memory.reserve(kept, 8*min(bytes.byteLength(), table.MaxBytes))); err != nil {
		return nil, err
	}
	return block[byte](bytes), nil
}
