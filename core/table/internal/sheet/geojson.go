package sheet

import (
	"slices"
	"strings"

	"emptycircle/core/fault"
)

// geoColumns are the first columns of GeoJSON. The altitude and the features' properties follow.
var geoColumns = []string{"longitude", "latitude", "name"}

// readCollection reads the list under one key of a collection.
func (d *document) readCollection(root node, key string) error {
	crs := root.get("crs").text
	inDegrees := slices.ContainsFunc([]string{"4326", "4269", "4258"}, func(code string) bool { return strings.Contains(crs, code) })
	if strings.Contains(crs, "EPSG") && !inDegrees {
		return fault.New(fault.Format, "this GeoJSON is in a map projection. Save it in WGS 84 (EPSG:4326).").AtLine(1)
	}
	d.items = root.get(key).children()
	d.size = len(d.items.rest)
	return d.readFeatures()
}

// readFeatures reads features or bare geometries.
func (d *document) readFeatures() error {
	d.HasHeader, d.Settings["space"], d.Label = true, "lonlat", slices.Index(geoColumns, "name")
	for _, name := range geoColumns {
		d.addColumn(name)
	}
	for !d.isDone() {
		item, more := d.items.next()
		if !more {
			break
		}
		if err := d.readFeature(item); err != nil {
			return err
		}
	}
	for _, c := range d.Columns[d.Label:] {
		c.Aside = true
	}
	return nil
}

func (d *document) readFeature(item node) error {
	geometry, id := item.get("geometry"), item.get("id")
	if geometry.text == "" && item.get("type").scalar() != "Feature" {
		geometry, id = item, node{}
	}
	d.takeProperties(item.get("properties"), id)
	coordinates := geometry.get("coordinates")
	switch kind := geometry.get("type").scalar(); {
	case kind == "" || kind == "Point" || (kind == "MultiPoint" && coordinates.first().text == ""):
		return d.addPosition(d.lineOf(item), coordinates)
	case kind != "MultiPoint":
		return d.skip(d.lineOf(item), "it is a "+Quote(kind)+", not a point")
	}
	return d.addPositions(item, coordinates)
}

// addPositions adds a row for each point of a feature, with all its properties.
func (d *document) addPositions(item, coordinates node) error {
	// The rows of one feature cannot foretell those of the file.
	d.size -= len(item.text)
	for points := coordinates.children(); !d.isDone(); {
		position, more := points.next()
		if !more {
			break
		}
		d.size += len(position.text)
		if err := d.repeatProperties(item); err != nil {
			return err
		}
		if err := d.addPosition(d.lineOf(position), position); err != nil {
			return err
		}
	}
	return nil
}

// repeatProperties accounts for one more copy of those of the row that is being made.
func (d *document) repeatProperties(item node) error {
	const step = 1 << 24
	before := d.repeated
	for _, field := range d.fields[d.Label:] {
		d.repeated += len(field)
	}
	switch {
	case d.repeated > MaxBytes:
		return fault.New(fault.Limit, "the properties, repeated for each point of a multipoint, are larger than %d MB. Drop some.", MaxBytes>>20).AtLine(d.lineOf(item))
	case d.repeated/step > before/step:
		return d.options.reserveBytes(4 * d.repeated)
	}
	return nil
}

// takeProperties starts a row with a feature's properties and its name, for which its id stands in.
func (d *document) takeProperties(properties, id node) {
	nameKeys := []string{"name", "label", "title", "name_en"}
	name, rank := id, len(nameKeys)
	d.fields = append(d.fields[:0], "", "", "")
	for c := properties.children(); ; {
		property, more := c.next()
		if !more {
			break
		}
		k := slices.IndexFunc(nameKeys, func(key string) bool { return strings.EqualFold(key, property.key) })
		if k >= 0 && k < rank && property.text != "null" {
			name, rank = property, k
		}
		if property.key != "name" && !property.hasChildren() {
			d.putProperty(property.key, property.scalar())
		}
	}
	d.fields[d.Label] = name.scalar()
}

// putProperty keeps a property called longitude or latitude out of the geometry's columns.
func (d *document) putProperty(key, field string) {
	d.next = max(d.next, len(geoColumns))
	d.put(key, field)
}

func (d *document) addPosition(line int, position node) error {
	c := position.children()
	longitude, _ := c.next()
	latitude, _ := c.next()
	d.fields[0], d.fields[1] = longitude.scalar(), latitude.scalar()
	if altitude, given := c.next(); given {
		d.putProperty("altitude", altitude.scalar())
	}
	return d.addRow(line, d.fields)
}
