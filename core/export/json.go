package export

import (
	"io"
	"math"
	"slices"
	"strings"

	"emptycircle/core/internal/output"
	"emptycircle/core/site"
)

// JSON writes one object in at most limit characters: the heading, the sites with their Columns, the edges with their
// lengths, the other simplices, and any links, one to a line. It is safe inside a script element.
func JSON(to io.Writer, r Results, heading Heading, limit int) error {
	w := newWriter(to, limit, "JSON", fewerLists)
	ids, points := r.Points()
	if _, err := w.checkSites(r, heading, ids, points); err != nil {
		return err
	}
	c, err := r.Extract(site.All &^ site.Sites)
	if err != nil {
		return err
	}
	lengths, err := r.Lengths(c.Edges)
	if err != nil {
		return err
	}
	columns := ColumnsOf(r, heading)
	lists := []lines{siteRecords(r, heading.Columns, ids, points, &columns), edgeRecords(c.Edges, lengths)}
	for dimension, top := 2, len(r.Counts())-1; dimension <= top; dimension++ {
		lists = append(lists, simplexArrays(listOf(c, dimension), dimension+1))
	}
	names := slices.Clone(listNames[:len(lists)])
	if links := linksOf(r); len(links) > 0 {
		lists, names = append(lists, simplexArrays(links, 2)), append(names, "links")
	}
	w.forecast(lists...)

	w.jsonHeading(heading)
	for k, list := range lists {
		w.write(",\n\"" + names[k] + `":[`)
		if list.count > 0 {
			w.sign('\n')
			w.lines(list, ",\n")
			w.sign('\n')
		}
		w.sign(']')
	}
	w.write("}\n")
	return w.finish()
}

func (w *writer) jsonHeading(heading Heading) {
	w.write(`{"space":`)
	w.jsonText(heading.Space)
	w.write(",\n" + `"options":{`)
	for i, option := range heading.Options {
		if i > 0 {
			w.sign(',')
		}
		w.jsonText(option.Name)
		w.sign(':')
		switch value := option.Value.(type) {
		case string:
			w.jsonText(value)
		case float64:
			w.jsonNumber(value)
		}
	}
	w.sign('}')
}

func siteRecords(r Results, coordinates []string, ids []site.ID, points []float64, columns *Columns) lines {
	keys := make([]string, len(coordinates))
	for k, name := range coordinates {
		keys[k] = "," + string(output.AppendJSON(nil, name)) + ":"
	}
	return lines{len(ids), func(w *writer, i int) {
		w.write(`{"id":`)
		w.id(ids[i])
		if label := r.Label(ids[i]); label != "" {
			w.write(`,"label":`)
			w.jsonText(label)
		}
		for k, key := range keys {
			w.write(key)
			w.jsonNumber(points[i*len(keys)+k])
		}
		w.jsonColumns(columns, i)
		w.sign('}')
	}}
}

func edgeRecords(edges []site.ID, lengths []float64) lines {
	return lines{len(lengths), func(w *writer, i int) {
		w.write(`{"a":`)
		w.id(edges[2*i])
		w.write(`,"b":`)
		w.id(edges[2*i+1])
		w.write(`,"length":`)
		w.jsonNumber(lengths[i])
		w.sign('}')
	}}
}

func simplexArrays(flat []site.ID, corners int) lines {
	return lines{len(flat) / corners, func(w *writer, i int) {
		w.sign('[')
		w.ids(flat[i*corners:][:corners])
		w.sign(']')
	}}
}

// jsonNumber writes null for a length that has overflowed.
func (w *writer) jsonNumber(x float64) {
	if math.Abs(x) <= math.MaxFloat64 {
		w.number(x)
	} else {
		w.write("null")
	}
}

func (w *writer) jsonText(text string) {
	w.sign('"')
	w.escaped(text, appendJSONRune)
	w.sign('"')
}

// appendJSONRune uses the short escapes where there is one, as JavaScript does.
func appendJSONRune(out []byte, r rune) []byte {
	if r < ' ' {
		if short := strings.IndexByte("\b\t\n\f\r", byte(r)); short >= 0 {
			return append(out, '\\', "btnfr"[short])
		}
	}
	return output.AppendJSONRune(out, r)
}
