package main

// The still pictures of the two plots that are no diagrams. web/lessons/plots.js draws them live.

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math"
	"strings"

	"emptycircle/predicates"
)

func (f *figure) plot(kind string) (string, error) {
	_, rows := f.diagram.Points()
	switch kind {
	case "bells":
		nearest, err := f.diagram.Locate(numbers(f.attributes["mark"]))
		if err != nil {
			return "", err
		}
		return bell("site", must(f.diagram.Point(nearest.Site))) + bell("mark", numbers(f.attributes["mark"])), nil
	case "rounded signs":
		return signs(func(x, y float64) int {
			// The conversions keep each product from being fused with the difference.
			return cmp.Compare(float64((rows[2]-x)*(rows[5]-y))-float64((rows[3]-y)*(rows[4]-x)), 0)
		}), nil
	case "exact signs":
		return signs(func(x, y float64) int {
			plane := predicates.Plane{Points: []predicates.Point{{X: x, Y: y}, {X: rows[2], Y: rows[3]}, {X: rows[4], Y: rows[5]}}}
			return plane.Side(0, 1, 2)
		}), nil
	}
	return "", fmt.Errorf("there is no plot %q", kind)
}

// bell draws a normal density from −9 to 9, in a box of 360 by 90 that is as high as the density 1.
func bell(class string, row []float64) string {
	var data strings.Builder
	for x := range 361 {
		z := (float64(x)/20 - 9 - row[0]) / row[1]
		fmt.Fprintf(&data, " %d,%.1f", x, 89-88*math.Exp(-z*z/2)/(row[1]*math.Sqrt(2*math.Pi)))
	}
	return fmt.Sprintf(`<polyline class="%s" points="%s"/>`, class, data.String()[1:])
}

// signs gives a square to each of the floats next to (0.5, 0.5), in the path of its sign.
func signs(signAt func(x, y float64) int) string {
	const side, gap = 64, 0x1p-53
	var data [3]strings.Builder
	for j := range side {
		for i, from := 0, 0; i < side; i++ {
			sign := signAt(0.5+float64(i)*gap, 0.5+float64(j)*gap)
			if i == side-1 || signAt(0.5+float64(i+1)*gap, 0.5+float64(j)*gap) != sign {
				fmt.Fprintf(&data[1-sign], "M%d %vH%d", from, side-0.5-float64(j), i+1)
				from = i + 1
			}
		}
	}
	return fmt.Sprintf(`<path class="left" d="%s"/><path class="on" d="%s"/><path class="right" d="%s"/>`, &data[0], &data[1], &data[2])
}

// coast returns the lines of web/coast.bin, which coast.js describes.
func coast() (degrees []float64) {
	data := read("web/coast.bin")
	for i := 0; i+1 < len(data); i += 2 {
		if x := int16(binary.LittleEndian.Uint16(data[i:])); x == math.MinInt16 {
			degrees = append(degrees, math.NaN())
		} else {
			degrees = append(degrees, float64(x)/180)
		}
	}
	return degrees
}
