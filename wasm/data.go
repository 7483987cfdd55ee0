//go:build js && wasm

package main

// The calls for a user's own values and links.

import (
	"cmp"

	"emptycircle/core"
	"emptycircle/core/site"
	"emptycircle/core/table"
)

// The most memory that a value needs besides its text, as it comes in and for each site, and that a link does.
const (
	valueBytes = 48
	linkBytes  = 80
	// keyBytes is what a site takes while a file is matched to it.
	keyBytes = 300
)

// usualFound is the number of sites that a search returns by default.
const usualFound = 20

// valuesCost returns the memory needed to set some columns for so many sites.
func valuesCost(columns value, sites int) (bytes int) {
	for _, column := range columns.items() {
		bytes += valueBytes*sites + column.get("texts").byteLength()
	}
	return bytes
}

func linksCost(pairs value) int { return linkBytes * min(pairs.byteLength()/8, core.MaxLinks) }

// allValuesCost returns the memory that a copy of every column takes.
func allValuesCost(d *diagram) int { return valueBytes * d.Len() * len(core.ValueNames(d.Diagram)) }

func setValues(d *diagram, args arguments) (any, error) {
	name, list := args.at(0).text(), args.at(1)
	if list.absent() {
		core.RemoveValues(d.Diagram, name)
		memory.released(0)
		return nil, nil
	}
	if err := memory.reserve(kept, valueBytes*max(d.Len(), list.get("count").integer())+list.get("texts").byteLength()); err != nil {
		return nil, err
	}
	return nil, core.SetValues(d.Diagram, list.values(name), block[site.ID](args.at(2)))
}

func values(d *diagram, args arguments) (any, error) {
	found, err := core.Values(d.Diagram, args.at(0).text())
	return found, err
}

func valueNames(d *diagram, _ arguments) (any, error) {
	return few(append([]string{}, core.ValueNames(d.Diagram)...)), nil
}

func setLinks(d *diagram, args arguments) (any, error) {
	if err := memory.reserve(kept, linksCost(args.at(0))); err != nil {
		return nil, err
	}
	return nil, core.SetLinks(d.Diagram, block[site.ID](args.at(0)))
}

func links(d *diagram, _ arguments) (any, error) { return core.Links(d.Diagram), nil }

func aliases(d *diagram, _ arguments) (any, error) {
	ids, labels := core.Aliases(d.Diagram)
	return object{"sites": ids, "labels": labels}, nil
}

func record(d *diagram, args arguments) (any, error) {
	r, err := core.Record(d.Diagram, args.at(0).id())
	return object{"labels": r.Labels, "values": columnsToJS(r.Values, nil), "links": r.Links}, err
}

func search(d *diagram, args arguments) (any, error) {
	options := args.at(1)
	return core.Search(d.Diagram, args.at(0).text(), options.get("values").text(), cmp.Or(options.get("most").integer(), usualFound))
}

func summary(d *diagram, _ arguments) (any, error) {
	if err := memory.reserve(passing, allValuesCost(d)); err != nil {
		return nil, err
	}
	s, columns := core.Summarise(d.Diagram), []object{}
	for _, c := range s.Columns {
		columns = append(columns, object{"name": c.Name, "numeric": c.IsNumeric, "classes": c.AreClasses})
	}
	return object{"columns": few(columns), "links": s.Links, "named": s.HasNames, "colour": s.Colour}, nil
}

func attach(d *diagram, args arguments) (any, error) { return secondFile(d, args, core.Attach) }

func match(d *diagram, args arguments) (any, error) { return secondFile(d, args, core.Match) }

func secondFile(d *diagram, args arguments, take func(core.Diagram, []byte, table.AttachRequest) (*table.Attachment, error)) (any, error) {
	data, err := file(args.at(0))
	if err != nil {
		return nil, err
	}
	// The ledger has not seen the file's copies, nor the tables of names.
	unseen := 3*len(data) + keyBytes*d.Len() + allValuesCost(d)
	request := args.at(1).attachRequest()
	request.Reserve = func(bytes int) error { return memory.reserve(kept, bytes+unseen) }
	if err := request.Reserve(0); err != nil {
		return nil, err
	}
	a, err := take(d.Diagram, data, request)
	if err != nil {
		return nil, err
	}
	names := []string{}
	for _, column := range a.Values {
		names = append(names, column.Name)
	}
	return object{
		"kind": a.Kind, "count": a.Count, "names": few(names), "skipped": skipsToJS(a.Skipped),
		"notes": few(append([]string{}, a.Notes...)), "unsure": a.Unsure, "by": a.By, "labelled": a.Labels != nil,
	}, nil
}
