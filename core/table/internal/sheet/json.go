package sheet

import (
	"slices"
	"strconv"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/table/internal/naming"
)

// document turns a list of JSON values into rows.
type document struct {
	*builder
	text  string
	items cursor
	// places holds the column of each key. The next key is most often that of the column after the last.
	places map[string]int
	next   int
	// dropped is set once a key has been given no column.
	dropped bool
	fields  []string
	// repeated counts the bytes of properties that the points of multipoints share.
	repeated int
	// line is that of the offset counted.
	line, counted int
}

// afterComments returns the offset of a text's first character that is neither blank nor in a comment.
func afterComments(text string) int {
	rest := strings.TrimLeft(text, " \t\n")
	for {
		switch {
		case strings.HasPrefix(rest, "#"), strings.HasPrefix(rest, "%"), strings.HasPrefix(rest, "//"):
			_, rest, _ = strings.Cut(rest, "\n")
		case strings.HasPrefix(rest, "/*"):
			_, rest, _ = strings.Cut(rest, "*/")
		default:
			return len(text) - len(rest)
		}
		rest = strings.TrimLeft(rest, " \t\n")
	}
}

// startsAsJSON reports whether what follows a first bracket is not a word, as in a title.
func startsAsJSON(text string) bool {
	inner := strings.TrimLeft(text[1:], " \t\n")
	return inner == "" || strings.ContainsAny(inner[:1], `[{"`)
}

// openJSON reads the values of a text from an offset on.
func openJSON(text string, start int, o *Options) (*Sheet, error) {
	if err := checkJSON(text, start); err != nil {
		return nil, err
	}
	d := &document{text: text, items: cursor{rest: text[start:], at: start}, places: map[string]int{}, line: 1}
	d.builder = newBuilder(o, len(text), func() int { return len(d.items.rest) })
	d.Settings = map[string]string{}
	if err := d.read(); err != nil {
		return nil, err
	}
	if d.Rows() == 0 || (len(d.Columns) < 2 && !o.isList) {
		return nil, fault.New(fault.Format, "there are no points in this JSON. Give a list of rows or of records, or GeoJSON.").AtLine(1)
	}
	if d.dropped {
		d.note("The records have very many different keys. Only the first %d were kept.", len(d.Columns))
	}
	return d.Sheet, nil
}

// read finds the list of points: the values themselves, if there are several, or else one inside the first.
func (d *document) read() error {
	rest := d.items
	root, _ := rest.next()
	if _, several := rest.next(); several {
		return d.readItems(root)
	}
	switch root.get("type").scalar() {
	case "FeatureCollection":
		return d.readCollection(root, "features")
	case "GeometryCollection":
		return d.readCollection(root, "geometries")
	case "Feature", "Point", "MultiPoint":
		return d.readFeatures()
	}
	options := root.get("options")
	for _, name := range d.options.Settings {
		d.Settings[name] = options.get(name).scalar()
	}
	d.Settings["space"] = root.get("space").scalar()
	if !d.options.isList && !d.options.Preview {
		if err := d.readLinks(root.get("links")); err != nil {
			return err
		}
	}
	keys := "sites points nodes data rows coordinates records embeddings"
	if d.options.isList {
		keys = "links edges " + keys
	}
	for _, key := range strings.Fields(keys) {
		if list := root.get(key); list.first().hasChildren() {
			root = list
			break
		}
	}
	if isByColumns(root) {
		return d.readColumns(root)
	}
	d.items = root.children()
	d.size = len(root.text)
	return d.readItems(root.first())
}

// readLinks takes those beside the nodes: pairs, or records with a source and a target.
func (d *document) readLinks(links node) error {
	if first := links.first(); !first.hasChildren() || (!first.is('[') && first.get("source").text == "") {
		// Links may also be addresses on the web.
		return nil
	}
	d.Links = &List{ByID: true, Header: []string{"source", "target"}}
	for items := links.children(); ; {
		link, more := items.next()
		if !more {
			// The nodes may come before the links.
			d.line, d.counted = 1, 0
			return nil
		}
		from, to := link.get("source"), link.get("target")
		if ends := link.children(); !ends.keyed {
			from, _ = ends.next()
			to, _ = ends.next()
		}
		if err := d.Links.add(d.lineOf(link), []string{from.scalar(), to.scalar()}, d.options); err != nil {
			return err
		}
	}
}

// readItems reads rows or records, which may have labels for keys.
func (d *document) readItems(first node) error {
	if first.get("geometry").text != "" {
		return d.readFeatures()
	}
	var header []string
	for !d.isDone() {
		item, more := d.items.next()
		if !more {
			break
		}
		isValue := !item.hasChildren() && item.text != "null"
		if isValue && !d.options.isList {
			return fault.New(fault.Format, "%s is not a row or a record. Give each point as one.", Quote(item.text)).AtLine(d.lineOf(item))
		}
		d.fields, d.next = d.fields[:0], 0
		if d.items.keyed {
			d.put("", item.key)
		}
		if isValue {
			d.put("0", item.scalar())
		} else {
			d.flatten("", item.text, 0)
		}
		if item.at == first.at && item.is('[') && !d.items.keyed && !d.options.isList && isHeader(record{fields: d.fields}, len(d.fields)) {
			header = slices.Clone(d.fields)
		} else if err := d.addRow(d.lineOf(item), d.fields); err != nil {
			return err
		}
	}
	d.nameColumns(header)
	d.setOwnAside()
	return nil
}

// setOwnAside keeps the values in a JSON that emptycircle wrote from being taken for coordinates. They follow the area.
func (d *document) setOwnAside() {
	area, hasArea := d.places[AreaColumn]
	if !hasArea || d.Settings["space"] == "" || d.Columns[0].Name != "id" {
		return
	}
	for _, c := range d.Columns[area:] {
		c.Aside, c.Words = true, c.hasStrings
	}
	d.Columns[area].Idle = true
}

// nameColumns leaves the keys of records as names. Rows have only the names in their header, if there is one.
func (d *document) nameColumns(header []string) {
	if d.items.keyed && len(d.Columns) > 0 {
		d.Label, d.Columns[0].Words = 0, true
	}
	_, areRows := d.places["0"]
	d.HasHeader = !areRows || header != nil
	if areRows {
		for k, c := range d.Columns {
			c.Name = record{fields: header}.field(k)
		}
	}
}

// isByColumns reports whether the keys of an object name coordinates and hold columns, as pandas writes them.
func isByColumns(root node) bool {
	const mostColumns = 40
	var names []string
	for c := root.children(); c.keyed; {
		child, more := c.next()
		if !more {
			break
		}
		if len(names) == mostColumns || isLabelledRow(child) {
			return false
		}
		names = append(names, child.key)
	}
	firstCell := root.first().first()
	return firstCell.text != "" && !naming.IsCoordinate(firstCell.key) && naming.HeaderOf(names).HasLayout()
}

// isLabelledRow reports whether a member is a pair of numbers under a key that names no column.
func isLabelledRow(member node) bool {
	c := member.children()
	first, _ := c.next()
	c.next()
	_, third := c.next()
	return !third && !c.keyed && kindOf(first.text).IsNumber() && !naming.IsCoordinate(member.key) && !naming.Has(member.key, naming.Label)
}

func (d *document) readColumns(root node) error {
	var columns []cursor
	for c := root.children(); ; {
		member, more := c.next()
		if !more {
			break
		}
		d.addColumn(member.key)
		columns = append(columns, member.children())
	}
	d.HasHeader, d.size = true, len(columns[0].rest)
	d.left = func() int { return len(columns[0].rest) }
	for !d.isDone() {
		var first node
		d.fields = d.fields[:0]
		anyLeft := false
		for k := range columns {
			cell, more := columns[k].next()
			d.fields, anyLeft = append(d.fields, cell.scalar()), anyLeft || more
			if k == 0 {
				first = cell
			}
		}
		if !anyLeft {
			break
		}
		if err := d.addRow(d.lineOf(first), d.fields); err != nil {
			return err
		}
	}
	return nil
}

func (d *document) lineOf(n node) int {
	if n.at > d.counted {
		d.line, d.counted = d.line+strings.Count(d.text[d.counted:n.at], "\n"), n.at
	}
	return d.line
}

// flatten puts the numbers and strings of a value into columns named by their paths.
// It steps by offsets, as a cursor would take a third of the time to read a file of records.
func (d *document) flatten(path, text string, depth int) {
	at := 1
	next := func() string {
		start := afterFillers(text, at)
		at = valueEnd(text, start)
		return text[start:at]
	}
	for i := 0; i < maxColumns && text != "null" && afterFillers(text, at) < len(text)-1; i++ {
		var key string
		if text[0] == '{' {
			key = scalarOf(next())
		} else {
			key = strconv.Itoa(i)
		}
		if path != "" {
			key = path + key
		}
		if value := next(); value[0]|0x20 != '{' {
			if column := d.put(key, scalarOf(value)); column != nil && value[0] == '"' {
				column.hasStrings = true
			}
		} else if depth < 2 {
			d.flatten(key+".", value, depth+1)
		}
	}
}

// put sets the field of a key in the row that is being made, and returns its column, if it has one.
func (d *document) put(key, field string) *Column {
	column, known := d.next, d.next < len(d.Columns) && d.Columns[d.next].Name == key
	if !known {
		column, known = d.places[key]
	}
	if !known && !d.hasRoomForKey() {
		d.dropped = true
		return nil
	}
	if !known {
		column = len(d.Columns)
		d.places[key] = column
		d.addColumn(key)
	}
	for len(d.fields) <= column {
		d.fields = append(d.fields, "")
	}
	d.fields[column], d.next = field, column+1
	return d.Columns[column]
}

// hasRoomForKey keeps the cells linear in the text, where records may have thousands of rare keys among them.
func (d *document) hasRoomForKey() bool {
	const alwaysRoom = 1 << 19
	columns := len(d.Columns)
	return columns < 16 || (columns < maxColumns && columns*d.expectedRows() <= max(len(d.text)/4, alwaysRoom))
}
