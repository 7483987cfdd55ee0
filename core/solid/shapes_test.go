package solid_test

// Contours of bodies whose volumes are known.

import (
	"math"
	"slices"
)

type xy = [2]float64

func ring(x, radius float64, corners int) (outline []xy) {
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		outline = append(outline, xy{x + radius*cos, radius * sin})
	}
	return outline
}

func rectangle(x0, y0, x1, y1 float64) []xy { return []xy{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}} }

// notched is 4 by 3, less a slot of 2 by 2.
var notched = []xy{{0, 0}, {4, 0}, {4, 3}, {3, 3}, {3, 1}, {1, 1}, {1, 3}, {0, 3}}

func areaOf(outline []xy) (area float64) {
	for i, p := range outline {
		q := outline[(i+1)%len(outline)]
		area += (p[0]*q[1] - p[1]*q[0]) / 2
	}
	return math.Abs(area)
}

func moved(outline []xy, scale, dx, dy float64) (result []xy) {
	for _, p := range outline {
		result = append(result, xy{scale*p[0] + dx, scale*p[1] + dy})
	}
	return result
}

func reversed(outline []xy) []xy {
	outline = slices.Clone(outline)
	slices.Reverse(outline)
	return outline
}

func level(z float64, outline []xy) (contour []float64) {
	for _, p := range outline {
		contour = append(contour, p[0], p[1], z)
	}
	return contour
}

// stack has the outlines that a function gives at some heights.
func stack(heights []float64, at func(z float64) [][]xy) (contours [][]float64) {
	for _, z := range heights {
		for _, outline := range at(z) {
			contours = append(contours, level(z, outline))
		}
	}
	return contours
}

func evenly(from, to float64, count int) (all []float64) {
	for i := range count {
		all = append(all, from+(to-from)*float64(i)/float64(count-1))
	}
	return all
}

// fan has outlines of a distance from the z axis and a height, at some angles about that.
func fan(angles []float64, outlines ...[]xy) (contours [][]float64) {
	for _, angle := range angles {
		sin, cos := math.Sincos(angle)
		for _, outline := range outlines {
			var contour []float64
			for _, p := range outline {
				contour = append(contour, p[0]*cos, p[0]*sin, p[1])
			}
			contours = append(contours, contour)
		}
	}
	return contours
}

// tilted turns contours about two axes, and moves them. If decimals is not 0, it rounds them.
func tilted(contours [][]float64, decimals float64) (result [][]float64) {
	for _, contour := range contours {
		var turned []float64
		for p := range slices.Chunk(contour, 3) {
			x, y := 0.6*p[0]-0.8*p[2], 0.8*p[0]+0.6*p[2]
			turned = append(turned, x+7, (5*y-12*p[1])/-13-3, (12*y+5*p[1])/13+1)
		}
		for i := 0; decimals > 0 && i < len(turned); i++ {
			turned[i] = math.Round(turned[i]*math.Pow(10, decimals)) / math.Pow(10, decimals)
		}
		result = append(result, turned)
	}
	return result
}

// trousers cuts the union of two cylinders of radius 1, whose axes lean together and meet at the height 4.
func trousers(z float64) [][]xy {
	apart := (4 - z) / 2
	if apart > 1 {
		return [][]xy{ring(-apart, 1, 48), ring(apart, 1, 48)}
	}
	var waist []xy
	for _, angle := range evenly(-math.Acos(-apart), math.Acos(-apart), 41)[:40] {
		waist = append(waist, xy{apart + math.Cos(angle), math.Sin(angle)})
	}
	return [][]xy{append(waist, moved(waist, -1, 0, 0)...)}
}

// trousersVolume is theirs from 0 to 4: two cylinders, less what they share.
const trousersVolume = 8*math.Pi - 8.0/3
