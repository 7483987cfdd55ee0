package testkit

// Reads pictures back by the rules of SVG, with no code of the writer's.

import (
	"encoding/xml"
	"math"
	"math/cmplx"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Outline is a subpath as a polyline. A pixel (x, y) is x + iy.
type Outline []complex128

// Shape is an element of an SVG: a path or a text. Its attributes include those of the groups round it.
type Shape struct {
	Attributes map[string]string
	Outlines   []Outline
	Text       string
}

// Shapes is a picture, in the order of painting.
type Shapes []Shape

// ReadSVG panics if the text is not well formed.
func ReadSVG(text string) (shapes Shapes) {
	var root element
	if err := xml.Unmarshal([]byte(text), &root); err != nil {
		panic(err)
	}
	root.collect(nil, &shapes)
	return shapes
}

type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []element  `xml:",any"`
	Text       string     `xml:",chardata"`
}

func (e element) collect(inherited []xml.Attr, shapes *Shapes) {
	all := slices.Concat(inherited, e.Attributes)
	if name := e.XMLName.Local; name == "path" || name == "text" {
		attributes := map[string]string{}
		for _, a := range all {
			attributes[a.Name.Local] = a.Value
		}
		*shapes = append(*shapes, Shape{attributes, outlines(attributes["d"]), e.Text})
	}
	for _, child := range e.Children {
		child.collect(all, shapes)
	}
}

var command = regexp.MustCompile(`[A-Za-z][^A-Za-z]*`)

func outlines(data string) (all []Outline) {
	for _, text := range command.FindAllString(data, -1) {
		var n []float64
		for _, field := range strings.Fields(text[1:]) {
			n = append(n, Must(strconv.ParseFloat(field, 64)))
		}
		if text[0] == 'M' {
			all = append(all, Outline{complex(n[0], n[1])})
			continue
		}
		line := &all[len(all)-1]
		pen := (*line)[len(*line)-1]
		switch text[0] {
		case 'L':
			*line = append(*line, complex(n[0], n[1]))
		case 'h':
			*line = append(*line, pen+complex(n[0], 0))
		case 'Z':
			*line = append(*line, (*line)[0])
		case 'A':
			*line = append(*line, smallArc(pen, complex(n[5], n[6]), n[0], n[4] == 1)...)
		default:
			panic("unknown command " + text)
		}
	}
	return all
}

// smallArc returns points of an arc after its first. With sweep, the angle grows along it.
func smallArc(from, to complex128, radius float64, sweep bool) (points Outline) {
	const pieces = 32
	half := math.Asin(min(cmplx.Abs(to-from)/2/radius, 1))
	if !sweep {
		half = -half
	}
	centre := (from+to)/2 + (to-from)*complex(0, 0.5/math.Tan(half))
	for k := 1.0; k < pieces; k++ {
		points = append(points, centre+(from-centre)*cmplx.Rect(1, 2*half*k/pieces))
	}
	return append(points, to)
}

// Of returns the shapes of a class.
func (s Shapes) Of(class string) (found Shapes) {
	for _, shape := range s {
		if shape.Attributes["class"] == class {
			found = append(found, shape)
		}
	}
	return found
}

// Outlines returns those of all the shapes.
func (s Shapes) Outlines() (all []Outline) {
	for _, shape := range s {
		all = append(all, shape.Outlines...)
	}
	return all
}

// Holds reports whether the closed outline winds round a pixel.
func (o Outline) Holds(pixel complex128) bool {
	winding := 0
	for i, a := range o {
		a, b := a-pixel, o[(i+1)%len(o)]-pixel
		side := real(a)*imag(b) - imag(a)*real(b)
		if imag(a) <= 0 && imag(b) > 0 && side > 0 {
			winding++
		}
		if imag(a) > 0 && imag(b) <= 0 && side < 0 {
			winding--
		}
	}
	return winding != 0
}

// Gap returns how far a pixel is from the nearest of some outlines.
func Gap(outlines []Outline, pixel complex128) float64 {
	gap := math.Inf(1)
	for _, o := range outlines {
		for i, b := range o[1:] {
			side, offset := b-o[i], pixel-o[i]
			along := 0.0
			if side != 0 {
				along = min(max(real(offset/side), 0), 1)
			}
			gap = min(gap, cmplx.Abs(offset-side*complex(along, 0)))
		}
	}
	return gap
}
