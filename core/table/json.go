package table

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"emptycircle/core/fault"
)

// document is a list of JSON values, seen as records.
type document struct {
	text  string
	items cursor
	// columns holds a cursor for each column instead, if the file is by columns.
	columns []cursor
	// points holds the rest of a feature with several, and name is that feature's.
	points cursor
	name   string
	geo    bool
	// names grows as the first records bring new keys, until it is fixed.
	names  []string
	places map[string]int
	fixed  bool
	// line is that of the offset counted.
	line, counted int
	fields        []string
}

func (t *Table) openJSON(text string) (*sheet, error) {
	if err := checkJSON(text); err != nil {
		return nil, err
	}
	d := &document{text: text, items: cursor{rest: text}, places: map[string]int{}, line: 1}
	s := &sheet{rest: d, settings: map[string]string{}}
	rest := d.items
	root, _ := rest.next()
	if _, lines := rest.next(); lines {
		d.geo = root.get("geometry").text != ""
	} else if err := d.find(root, s); err != nil {
		return nil, err
	}
	if d.geo {
		d.names, s.settings["space"] = []string{"longitude", "latitude", "name"}, "lonlat"
	}
	s.labelled = d.items.keyed
	var err error
	if s.sample, err = take(d); err != nil {
		return nil, err
	}
	// In emptycircle's own JSON only a site with a label has that key, and the first may come after the sample.
	if isOwnJSON(text) && !slices.Contains(d.names, "label") && strings.Contains(text, `,"label":"`) {
		d.put("label", "")
	}
	d.fixed, s.names, s.width = true, d.names, len(d.names)
	if slices.Contains(d.names, "0") || slices.Contains(d.names, "1") && s.labelled {
		s.names = nil
	}
	if len(s.sample) > 1 && s.names == nil && s.isHeader(s.sample[0]) {
		s.names, s.sample = s.sample[0].fields, s.sample[1:]
	}
	if len(s.sample) == 0 || s.width < 2 {
		return nil, fault.New(fault.Format, "there are no points in this JSON. Give a list of rows or of records, or GeoJSON.").AtLine(1)
	}
	s.vote()
	return s, nil
}

// find looks for the list of points in the one value of a file.
func (d *document) find(root node, s *sheet) error {
	for _, option := range settings {
		s.settings[option.name] = root.get("options").get(option.name).scalar()
	}
	s.settings["space"] = root.get("space").scalar()
	switch kind := root.get("type").scalar(); kind {
	case "FeatureCollection", "GeometryCollection":
		if crs := root.get("crs").text; strings.Contains(crs, "EPSG") && !strings.Contains(crs, "4326") && !strings.Contains(crs, "4269") && !strings.Contains(crs, "4258") {
			return fault.New(fault.Format, "this GeoJSON is in a map projection. Save it in WGS 84 (EPSG:4326).").AtLine(1)
		}
		d.items, d.geo = root.get(map[bool]string{true: "features", false: "geometries"}[kind[0] == 'F']).children(), true
		return nil
	case "Feature", "Point", "MultiPoint":
		d.geo = true
		return nil
	}
	for _, key := range strings.Fields("sites points nodes data rows coordinates records embeddings") {
		if list := root.get(key); list.first().is('[') || list.first().is('{') {
			root = list
			break
		}
	}
	d.items = root.children()
	d.geo = root.first().get("geometry").text != ""
	// Keys that name coordinates hold columns, as pandas writes them.
	var names []string
	var columns []cursor
	for c := d.items; c.keyed && len(names) <= maxColumns; {
		child, more := c.next()
		if !more {
			break
		}
		names, columns = append(names, child.key), append(columns, child.children())
	}
	header := sheet{names: names, width: len(names)}
	header.vote()
	if len(names) < 40 && root.first().first().text != "" && slices.ContainsFunc(layouts, func(l layout) bool { return header.match(l) != nil }) &&
		!namesCoordinate(root.first().first().key) && !slices.ContainsFunc(names, func(name string) bool { return isRow(root, name) }) {
		d.names, d.columns, d.items = names, columns, cursor{}
	}
	return nil
}

// isRow reports whether a member is a pair of numbers under a key that names no column: then the keys are labels.
func isRow(root node, key string) bool {
	c := root.get(key).children()
	first, _ := c.next()
	c.next()
	_, third := c.next()
	return !third && !c.keyed && kindOf(first.text) == isNumber && !namesCoordinate(key) && !hasWord(key, labelNames)
}

func (d *document) next() (record, error) {
	d.fields = d.fields[:0]
	if d.columns != nil {
		return d.nextOfColumns()
	}
	item, more := d.points.next()
	if more {
		return d.position(item), nil
	}
	if item, more = d.items.next(); !more {
		return record{}, io.EOF
	}
	if d.geo {
		return d.feature(item)
	}
	if d.items.keyed {
		d.put("", item.key)
	}
	if !item.is('[') && !item.is('{') && item.text != "null" {
		return record{}, fault.New(fault.Format, "%s is not a row or a record. Give each point as one.", quote(item.text)).AtLine(d.lineOf(item))
	}
	d.flatten("", item, 0)
	return record{d.lineOf(item), d.fields}, nil
}

func (d *document) lineOf(n node) int {
	if n.at > d.counted {
		d.line, d.counted = d.line+strings.Count(d.text[d.counted:n.at], "\n"), n.at
	}
	return d.line
}

// flatten puts the numbers and strings of a value into columns named by their paths.
func (d *document) flatten(path string, n node, depth int) {
	for c, i := n.children(), 0; i < maxColumns; i++ {
		child, more := c.next()
		if !more {
			return
		}
		if !c.keyed {
			child.key = strconv.Itoa(i)
		}
		if !child.is('[') && !child.is('{') {
			d.put(path+child.key, child.scalar())
		} else if depth < 2 {
			d.flatten(path+child.key+".", child, depth+1)
		}
	}
}

func (d *document) put(name, field string) {
	column, known := d.places[name]
	if !known {
		if d.fixed || len(d.names) == maxColumns {
			return
		}
		column, d.places[name], d.names = len(d.names), len(d.names), append(d.names, name)
	}
	for len(d.fields) <= column {
		d.fields = append(d.fields, "")
	}
	d.fields[column] = field
}

func (d *document) nextOfColumns() (record, error) {
	var first node
	ended := 0
	for i := range d.columns {
		n, more := d.columns[i].next()
		if d.fields = append(d.fields, n.scalar()); i == 0 {
			first = n
		}
		if !more {
			ended++
		}
	}
	if ended == len(d.columns) {
		return record{}, io.EOF
	}
	return record{d.lineOf(first), d.fields}, nil
}

func (d *document) feature(item node) (record, error) {
	geometry, name := item, node{}
	if item.get("type").scalar() == "Feature" || item.get("geometry").text != "" {
		geometry, name = item.get("geometry"), item.get("id")
	}
	rank := 9
	for c := item.get("properties").children(); ; {
		property, more := c.next()
		if !more {
			break
		}
		if k := slices.Index([]string{"name", "label", "title", "name_en"}, strings.ToLower(property.key)); k >= 0 && k < rank && property.text != "null" {
			name, rank = property, k
		}
	}
	d.name = name.scalar()
	switch kind, coordinates := geometry.get("type").scalar(), geometry.get("coordinates"); kind {
	case "", "Point":
		coordinates.at = item.at
		return d.position(coordinates), nil
	case "MultiPoint":
		d.points = coordinates.children()
		first, _ := d.points.next()
		return d.position(first), nil
	default:
		return record{line: d.lineOf(item)}, skip("it is a " + quote(kind) + ", not a point")
	}
}

func (d *document) position(n node) record {
	c := n.children()
	lon, _ := c.next()
	lat, _ := c.next()
	return record{d.lineOf(n), append(d.fields, lon.scalar(), lat.scalar(), d.name)}
}
