package export

import (
	"cmp"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"emptycircle/core/fault"
	"emptycircle/core/internal/output"
	"emptycircle/core/site"
)

// CSV writes one list in at most limit characters: "sites", "edges", "triangles", "tetrahedra", or "4-simplices" to "6-simplices".
// Sites, the default, have their id, label and coordinates, and the heading. Simplices have their ids and labels, and edges their length.
func CSV(to io.Writer, r Results, heading Heading, what string, limit int) error {
	dimension := slices.Index(listNames, cmp.Or(what, "sites"))
	if dimension < 0 {
		return fault.New(fault.Unsupported, "there is no list %s. Choose from: %s.", what, strings.Join(listNames, ", "))
	}
	w := newWriter(to, limit, "CSV", fewerLists)
	ids, points := r.Points()
	if err := heading.check(len(ids), len(points)); err != nil {
		return err
	}
	labels := labelBytes(r, ids)
	if labels > w.limit {
		return w.tooLong
	}
	if dimension == 0 {
		w.csv(siteTable(r, heading, ids, points))
		return w.finish()
	}
	header, rows, err := simplexTable(r, dimension, labels > 0)
	if err != nil {
		return err
	}
	w.csv(header, rows)
	return w.finish()
}

func (w *writer) csv(header []string, rows lines) {
	w.forecast(rows)
	w.write(strings.Join(header, ",") + "\n")
	w.lines(rows, "")
}

func siteTable(r Results, heading Heading, ids []site.ID, points []float64) (header []string, rows lines) {
	header = append(append([]string{"id", "label"}, heading.Columns...), "space")
	settings := []any{heading.Space}
	for _, option := range heading.Options {
		// The columns tell the dimension.
		if option.Name != "dimension" {
			header = append(header, option.Name)
			settings = append(settings, option.Value)
		}
	}
	width := len(heading.Columns)
	return header, lines{len(ids), func(w *writer, i int) {
		w.id(ids[i])
		w.csvText(r.Label(ids[i]))
		for _, x := range points[i*width:][:width] {
			w.sign(',')
			w.number(x)
		}
		for _, setting := range settings {
			w.csvField(setting)
		}
		w.sign('\n')
	}}
}

func simplexTable(r Results, dimension int, labelled bool) (header []string, rows lines, err error) {
	wanted := site.Sites << dimension
	if wanted&site.Higher != 0 {
		wanted = site.Higher
	}
	c, err := r.Extract(wanted)
	if err != nil {
		return nil, rows, err
	}
	flat, corners := listOf(c, dimension), dimension+1
	letters := strings.Split("abcdefg"[:corners], "")
	header = slices.Clone(letters)
	var lengths []float64
	if dimension == 1 {
		header = append(header, "length")
		lengths, err = r.Lengths(flat)
	}
	if labelled {
		for _, letter := range letters {
			header = append(header, "label_"+letter)
		}
	}
	return header, lines{len(flat) / corners, func(w *writer, i int) {
		simplex := flat[i*corners:][:corners]
		w.ids(simplex)
		if dimension == 1 {
			w.sign(',')
			w.number(lengths[i])
		}
		if labelled {
			for _, id := range simplex {
				w.csvText(r.Label(id))
			}
		}
		w.sign('\n')
	}}, err
}

// csvField writes a comma and an option's value.
func (w *writer) csvField(value any) {
	switch value := value.(type) {
	case string:
		w.csvText(value)
	case float64:
		w.sign(',')
		w.number(value)
	}
}

// csvText writes a comma and a quoted text. An apostrophe keeps a spreadsheet from running it, and package table takes that off again.
func (w *writer) csvText(text string) {
	w.sign(',')
	if text == "" {
		return
	}
	w.sign('"')
	if output.IsFormula(text) {
		w.sign('\'')
	}
	w.escaped(text, appendCSVRune)
	w.sign('"')
}

func appendCSVRune(out []byte, r rune) []byte {
	if r == '"' {
		out = append(out, '"')
	}
	return utf8.AppendRune(out, r)
}
