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

// CSV writes one list in at most limit characters: "sites", "edges", "triangles", "tetrahedra", "4-simplices" to "6-simplices", or "links".
// Sites, the default, have their id, label and coordinates, the heading, and their Columns.
// The others have their ids and labels, and edges and links their length.
func CSV(to io.Writer, r Results, heading Heading, what string, limit int) error {
	dimension := slices.Index(listNames, cmp.Or(what, "sites"))
	if dimension < 0 && what != "links" {
		return fault.New(fault.Unsupported, "there is no list %s. Choose from: %s, links.", what, strings.Join(listNames, ", "))
	}
	ids, points := r.Points()
	if dimension == 0 {
		return SitesCSV(to, r, heading, ids, points, limit)
	}
	w := newWriter(to, limit, "CSV", fewerLists)
	labels, err := w.checkSites(r, heading, ids, points)
	if err != nil {
		return err
	}
	flat, corners := linksOf(r), 2
	if dimension > 0 {
		if flat, err = simplicesOf(r, dimension); err != nil {
			return err
		}
		corners = dimension + 1
	}
	header, rows, err := simplexTable(r, flat, corners, labels > 0)
	if err != nil {
		return err
	}
	w.forecast(rows)
	w.write(header + "\n")
	w.lines(rows, "")
	return w.finish()
}

// SitesCSV writes the list "sites" with any rows for them, such as those of core.Recentred. The ids are all of them, ascending.
func SitesCSV(to io.Writer, r Results, heading Heading, ids []site.ID, points []float64, limit int) error {
	w := newWriter(to, limit, "CSV", fewerLists)
	if _, err := w.checkSites(r, heading, ids, points); err != nil {
		return err
	}
	columns := ColumnsOf(r, heading)
	header, rows := siteTable(r, heading, ids, points, &columns)
	w.forecast(rows)
	w.write(header)
	// These names are the user's, so they are quoted and guarded.
	for _, values := range columns.Values {
		w.csvText(values.Name)
	}
	w.sign('\n')
	w.lines(rows, "")
	return w.finish()
}

func siteTable(r Results, heading Heading, ids []site.ID, points []float64, columns *Columns) (string, lines) {
	header := append(append([]string{"id", "label"}, heading.Columns...), "space")
	settings := []any{heading.Space}
	for _, option := range heading.Options {
		// The columns tell the dimension.
		if option.Name != "dimension" {
			header = append(header, option.Name)
			settings = append(settings, option.Value)
		}
	}
	if columns.Areas != nil {
		header = append(header, areaName)
	}
	width := len(heading.Columns)
	return strings.Join(header, ","), lines{len(ids), func(w *writer, i int) {
		w.id(ids[i])
		w.csvText(r.Label(ids[i]))
		for _, x := range points[i*width:][:width] {
			w.sign(',')
			w.number(x)
		}
		for _, setting := range settings {
			w.csvField(setting)
		}
		w.csvColumns(columns, i)
		w.sign('\n')
	}}
}

func simplicesOf(r Results, dimension int) ([]site.ID, error) {
	wanted := site.Sites << dimension
	if wanted&site.Higher != 0 {
		wanted = site.Higher
	}
	c, err := r.Extract(wanted)
	return listOf(c, dimension), err
}

func simplexTable(r Results, flat []site.ID, corners int, labelled bool) (_ string, _ lines, err error) {
	letters := strings.Split("abcdefg"[:corners], "")
	header := slices.Clone(letters)
	var lengths []float64
	if corners == 2 {
		header = append(header, "length")
		lengths, err = r.Lengths(flat)
	}
	if labelled {
		for _, letter := range letters {
			header = append(header, "label_"+letter)
		}
	}
	return strings.Join(header, ","), lines{len(flat) / corners, func(w *writer, i int) {
		simplex := flat[i*corners:][:corners]
		w.ids(simplex)
		if corners == 2 {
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
