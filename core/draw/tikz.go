package draw

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"emptycircle/core/internal/output"
	"emptycircle/core/internal/paint"
	"emptycircle/core/internal/tex"
)

// TikZ returns some pictures for LaTeX, each 12 cm wide, and what their user should know before running it.
// The text starts with those warnings as comments, and needs no package but tikz.
func TikZ(pictures ...*Picture) (text string, warnings []string, err error) {
	if err := checkPictures(pictures); err != nil {
		return "", nil, err
	}
	var w tikzWriter
	for _, p := range pictures {
		w.picture(p)
	}
	warnings = w.warnings()
	var comments strings.Builder
	for _, warning := range warnings {
		comments.WriteString("% " + strings.ReplaceAll(warning, ". ", ".\n% ") + "\n")
	}
	if comments.Len()+len(w.text) > output.MaxText() {
		return "", nil, errTooLong()
	}
	return comments.String() + string(w.text), warnings, nil
}

const (
	// tikzWidth is 12 cm in points.
	tikzWidth = 341
	// TeX takes time quadratic in the length of a path, so it gets short ones where that looks the same.
	outlinesInPath = 24
	stepsInLine    = 8
)

// A page stays in TeX's memory until it is done. As measured with TeX Live 2022, pdflatex's default memory holds
// 150,000 coordinates, a path takes as much as 4 more, and a label as 13.
const (
	texMemory, pathMemory, labelMemory = 150_000, 4, 13
	// safeShare leaves the rest to the document's own text and packages.
	safeShare = 2.0 / 3
)

type tikzWriter struct {
	text []byte
	// unit is a pixel in points.
	unit float64
	// memory is how much of TeX's the pictures take, in coordinates.
	memory  int
	speller tex.Speller
}

func (w *tikzWriter) printf(format string, args ...any) {
	w.text = fmt.Appendf(w.text, format, args...)
}

func (w *tikzWriter) write(text string) { w.text = append(w.text, text...) }

func (w *tikzWriter) warnings() (warnings []string) {
	if share := float64(w.memory) / texMemory; share > safeShare {
		outcome := "may"
		if share > 1 {
			outcome = "will"
		}
		warnings = append(warnings, fmt.Sprintf(`This picture needs about %.0f%% of the memory of pdflatex, which %s stop with "TeX capacity exceeded". `+
			"Use lualatex, or show fewer layers or sites, or export SVG and convert it to PDF.", 10*math.Round(10*share), outcome))
	}
	if w.speller.Unspelt > 0 {
		warnings = append(warnings, "Some characters in the labels are beyond pdflatex, which prints their codes, such as [U+6771]. "+
			`To print them, use lualatex or xelatex with a sans-serif font that has them: \usepackage{fontspec}\setsansfont{...}.`)
	}
	return warnings
}

func (w *tikzWriter) picture(p *Picture) {
	w.unit = tikzWidth / p.size.X
	w.printf("\\begin{tikzpicture}[x=%.4fpt,y=-%.4fpt,line join=bevel]\n\\clip (0,0) rectangle ", w.unit, w.unit)
	w.point(p.size)
	w.write(";\n")
	hasLegend := p.plot != p.size
	if hasLegend {
		w.write("\\begin{scope}\n\\clip (0,0) rectangle ")
		w.point(p.plot)
		w.write(";\n")
	}
	if !p.clip.isEmpty() {
		w.path(p.clip, "clip", math.MaxInt)
	}
	for _, m := range p.marks {
		if m.faces != nil {
			w.faces(m)
		} else {
			w.mark(m)
		}
	}
	w.labels(p.labels, p.text)
	if hasLegend {
		w.write("\\end{scope}\n")
	}
	for _, m := range p.legend.marks {
		w.mark(m)
	}
	w.labels(p.legend.labels, p.text)
	w.labels(p.legend.quiet, p.quiet)
	w.write("\\end{tikzpicture}\n")
}

func tikzColour(c paint.RGB) string {
	red, green, blue := c.Channels()
	return fmt.Sprintf("{rgb,255:red,%d;green,%d;blue,%d}", red, green, blue)
}

func (w *tikzWriter) stroke(m *mark) string {
	return fmt.Sprintf("draw=%s,line width=%.3fpt", tikzColour(m.rgb), m.strokeWidth()*w.unit)
}

func (w *tikzWriter) mark(m mark) {
	options, outlines := "fill="+tikzColour(m.rgb), outlinesInPath
	if m.Width > 0 {
		options = w.stroke(&m)
	}
	if m.IsRound() {
		options += ",line cap=round"
	}
	if m.Dashed {
		options += fmt.Sprintf(",dash pattern=on %.3[1]fpt off %.3[1]fpt", 4*m.thickness*w.unit)
	}
	if m.EvenOdd {
		options, outlines = options+",even odd rule", math.MaxInt
	}
	if m.Opacity > 0 && m.Stacks {
		options += fmt.Sprintf(",opacity=%v", m.Opacity)
	} else if m.Opacity > 0 {
		// A group is painted whole and then faded, so its paths are no darker where they overlap.
		w.printf("\\begin{scope}[opacity=%v,transparency group]\n", m.Opacity)
		defer w.write("\\end{scope}\n")
	}
	w.path(m.path, options, outlines)
}

func (w *tikzWriter) faces(m mark) {
	stroke := ""
	if m.Width > 0 {
		stroke = fmt.Sprintf(",%s,draw opacity=%v", w.stroke(&m), m.Opacity)
	}
	for _, f := range m.faces {
		w.path(f.path, "fill="+tikzColour(f.fill)+stroke, outlinesInPath)
	}
}

// path writes commands of up to so many outlines each.
func (w *tikzWriter) path(path *Path, options string, mostOutlines int) {
	outlines, inLine, pen := 0, 0, XY{}
	for block := range path.blocks {
		if len(w.text) > output.MaxText() {
			return
		}
		for _, s := range block {
			if s.verb.startsOutline() {
				if outlines%mostOutlines == 0 {
					w.startPath(options, outlines == 0)
				}
				outlines++
			}
			if s.verb.startsOutline() || inLine == stepsInLine {
				w.write("\n")
				inLine = 0
			}
			w.step(pen, s)
			pen, inLine = s.place(), inLine+1
		}
	}
	if outlines > 0 {
		w.write(";\n")
	}
}

func (w *tikzWriter) startPath(options string, isFirst bool) {
	if !isFirst {
		w.write(";\n")
	}
	w.write(`\path[` + options + "]")
	w.memory += pathMemory
}

func (w *tikzWriter) step(from XY, s step) {
	switch s.verb {
	case moveTo:
		w.point(s.place())
	case lineTo:
		w.write("--")
		w.point(s.place())
	case arcLeft, arcRight:
		first, second := bezierControls(from, s)
		w.write("..controls")
		w.point(first)
		w.write("and")
		w.point(second)
		w.write("..")
		w.point(s.place())
	case closeOutline:
		w.write("--cycle")
	case dotAt, runFrom:
		w.point(s.place())
		w.write("--+")
		w.point(XY{X: max(s.length, 1).pixels()})
	}
}

// bezierControls returns the cubic that stands for an arc, since TeX's numbers are too short for a large radius.
// Each control point lies on the tangent at its end, at chord / 3cos²(θ/2) for an arc of 2θ.
func bezierControls(from XY, arc step) (first, second XY) {
	to := arc.place()
	chord := to.Sub(from)
	half := math.Asin(min(chord.Length()/2/max(arc.length, 1).pixels(), 1))
	if arc.verb == arcRight {
		half = -half
	}
	sin, cos := math.Sincos(half)
	reach := 2 / (3 * (1 + cos))
	along, across := XY{reach * cos * chord.X, reach * cos * chord.Y}, XY{-reach * sin * chord.Y, reach * sin * chord.X}
	first = XY{from.X + along.X + across.X, from.Y + along.Y + across.Y}
	second = XY{to.X - along.X + across.X, to.Y - along.Y + across.Y}
	return first, second
}

// point writes a coordinate to a hundredth of a pixel. Adding 0 turns −0 into 0.
func (w *tikzWriter) point(p XY) {
	w.text = strconv.AppendFloat(append(w.text, '('), math.Round(100*p.X)/100+0, 'f', -1, 64)
	w.text = strconv.AppendFloat(append(w.text, ','), math.Round(100*p.Y)/100+0, 'f', -1, 64)
	w.write(")")
	w.memory++
}

func (w *tikzWriter) labels(labels []label, colour paint.RGB) {
	node := fmt.Sprintf(`\node[anchor=base west,inner sep=0,font=\sffamily\fontsize{%.1f}{0}\selectfont,text=%s] at `, fontSize*w.unit, tikzColour(colour))
	hasMacro := false
	for _, l := range labels {
		if len(w.text) > output.MaxText() {
			return
		}
		spelt := w.speller.Spell(l.text)
		if !hasMacro && tex.NeedsMacro(spelt) {
			w.write(tex.Macro + "\n")
			hasMacro = true
		}
		w.write(node)
		w.point(l.at)
		w.write(" {" + spelt + "};\n")
		w.memory += labelMemory
	}
}
