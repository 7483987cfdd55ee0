package draw

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	svg "github.com/ajstarks/svgo/float"

	"emptycircle/core/internal/output"
	"emptycircle/core/internal/paint"
)

// SVG returns the picture as a document that needs no style sheet.
func (c *Canvas) SVG(title string) string { return svgOf(c.picture(title)) }

// SVG returns the picture as a document that needs no style sheet. It refuses a text that is too long for the platform.
func (p *Picture) SVG() (string, error) { return SVG(p) }

// SVG returns one document with some pictures in a row. It refuses a text that is too long for the platform.
func SVG(pictures ...*Picture) (string, error) {
	if err := checkPictures(pictures); err != nil {
		return "", err
	}
	text := svgOf(pictures...)
	if len(text) > output.MaxText() {
		return "", errTooLong()
	}
	return text, nil
}

func svgOf(pictures ...*Picture) string {
	var size XY
	room := 4096
	for _, p := range pictures {
		size = XY{size.X + p.size.X, max(size.Y, p.size.Y)}
		// A number has the digits of the longer side, a point, two decimals and what goes before it.
		digits := len(strconv.Itoa(int(max(p.size.X, p.size.Y))))
		room += p.numbers() * (digits + 4)
	}
	var out strings.Builder
	out.Grow(min(room, output.MaxText()))
	// svgo escapes text but not attributes, so nothing of a user's goes into one.
	doc := &document{SVG: svg.New(&out)}
	doc.Startview(size.X, size.Y, 0, 0, size.X, size.Y)
	if len(pictures) == 1 {
		doc.picture(pictures[0], "patch")
	} else {
		doc.row(pictures)
	}
	doc.End()
	return out.String()
}

// document writes marks into an SVG.
type document struct {
	*svg.SVG
	data pathData
	// unread counts the bytes of long paths since the last blanks.
	unread int
}

// row gives each picture a viewport of its own, which cuts off what overhangs it.
func (d *document) row(pictures []*Picture) {
	left := 0.0
	for i, p := range pictures {
		d.viewport(left, p.size)
		d.picture(p, "patch"+strconv.Itoa(i))
		d.End()
		left += p.size.X
	}
}

// viewport starts an inner one, for which svgo has no call.
func (d *document) viewport(left float64, size XY) {
	// The writer is a strings.Builder, which cannot fail.
	_, _ = fmt.Fprintf(d.Writer, "<svg x=\"%.2f\" width=\"%.2f\" height=\"%.2f\">\n", left, size.X, size.Y)
}

func (d *document) picture(p *Picture, clipID string) {
	if p.title != "" {
		d.Title(p.title)
	}
	if p.plot == p.size {
		d.plot(p, clipID)
		return
	}
	d.viewport(0, p.plot)
	d.plot(p, clipID)
	d.End()
	if len(p.legend.marks) > 0 {
		d.legend(p)
	}
}

func (d *document) legend(p *Picture) {
	d.Group(`class="legend"`)
	for _, m := range p.legend.marks {
		d.mark(m)
	}
	d.labels(p.legend.labels, `class="legend-text" fill="`+hex(p.text)+`"`)
	d.labels(p.legend.quiet, `class="legend-quiet" fill="`+hex(p.quiet)+`"`)
	d.Gend()
}

func (d *document) plot(p *Picture, clipID string) {
	group := `stroke-linejoin="bevel"`
	if !p.clip.isEmpty() {
		d.ClipPath(`id="` + clipID + `"`)
		d.shape(p.clip, `stroke="none"`)
		d.ClipEnd()
		group += ` clip-path="url(#` + clipID + `)"`
	}
	d.Group(group)
	for _, m := range p.marks {
		if m.faces != nil {
			d.faces(m)
		} else {
			d.mark(m)
		}
	}
	if len(p.labels) > 0 {
		// The halo is a text of its own, as not every renderer knows paint-order.
		d.labels(p.labels, `class="halos" aria-hidden="true" fill="none" stroke="`+hex(p.halo)+`" stroke-width="3" stroke-opacity="0.8"`)
		d.labels(p.labels, `class="labels" fill="`+hex(p.text)+`"`)
	}
	d.Gend()
}

// blanks is longer than the blocks in which libxml2 reads. It lets go of what it has read only if a block ends
// between elements, and gives up at ten megabytes, so a file of long paths needs some.
var blanks = strings.Repeat(" ", 4200) + "\n"

func (d *document) piece(data, attributes string) {
	d.Path(data, attributes)
	d.unread += len(data)
	if d.unread > pieceBytes {
		_, _ = io.WriteString(d.Writer, blanks) // It is a strings.Builder, which cannot fail.
		d.unread = 0
	}
}

// shape writes an opaque fill.
func (d *document) shape(path *Path, attributes string) {
	for data := range d.data.pieces(path, false) {
		d.piece(data, attributes)
	}
}

func (d *document) mark(m mark) {
	grouped := false
	for data, isLast := range d.data.pieces(m.path, m.Width > 0) {
		if !isLast && m.Opacity > 0 && !m.Stacks {
			// As in one path, what overlaps must not get darker.
			d.Group(fmt.Sprintf(`opacity="%v"`, m.Opacity))
			grouped, m.Opacity = true, 0
		}
		d.piece(data, attributes(&m))
	}
	if grouped {
		d.Gend()
	}
}

func (d *document) faces(m mark) {
	stroke := `stroke="none"`
	if m.Width > 0 {
		stroke = fmt.Sprintf(`stroke="%s" stroke-opacity="%v" stroke-width="%.3g"`, hex(m.rgb), m.Opacity, m.strokeWidth())
	}
	if m.isJagged {
		stroke += ` shape-rendering="crispEdges"`
	}
	d.Group(`class="`+m.Class+`"`, stroke)
	for _, f := range m.faces {
		d.shape(f.path, `fill="`+hex(f.fill)+`"`)
	}
	d.Gend()
}

func (d *document) labels(labels []label, attributes string) {
	d.Group(attributes, fmt.Sprintf(`font-family="system-ui, sans-serif" font-size="%d"`, fontSize))
	for _, l := range labels {
		d.Text(l.at.X, l.at.Y, l.text)
	}
	d.Gend()
}

// hex gets its leading zeros from a bit that it then drops.
func hex(c paint.RGB) string { return "#" + strconv.FormatUint(uint64(c)|1<<24, 16)[1:] }

func attributes(m *mark) string {
	text, painted := fmt.Sprintf(`class="%s" fill="%s"`, m.Class, hex(m.rgb)), "fill"
	if m.Width > 0 {
		text, painted = fmt.Sprintf(`class="%s" fill="none" stroke="%s" stroke-width="%.3g"`, m.Class, hex(m.rgb), m.strokeWidth()), "stroke"
	}
	if m.Opacity > 0 {
		text += fmt.Sprintf(` %s-opacity="%v"`, painted, m.Opacity)
	}
	if m.IsRound() {
		text += ` stroke-linecap="round"`
	}
	if m.EvenOdd {
		text += ` fill-rule="evenodd"`
	}
	if m.Dashed {
		text += fmt.Sprintf(` stroke-dasharray="%.3g"`, 4*m.thickness)
	}
	if m.Crisp || m.isJagged {
		text += ` shape-rendering="crispEdges"`
	}
	if m.ShowsData {
		text += ` data-value=""`
	}
	return text
}
