package lonlat

import (
	"math"

	"emptycircle/predicates"
)

const (
	// mostStray is how far a line may be from its arc, in radians. With the caps' radius it is under 0.006°.
	mostStray = 0.9e-4
	// strayShare limits that further, to a share of the size of what the arc belongs to.
	strayShare = 1e-3
)

// scale gives the size of what an arc belongs to, for its stretch within some reach of a point.
type scale func(middle Vec, reach float64) float64

// ownLength is the scale of an arc between two sites.
func ownLength(a Arc) scale {
	length := a.From.Sub(a.To.Vec).Length()
	return func(Vec, float64) float64 { return length }
}

// awayFrom is the scale of a border between two cells: the distance to their sites, which keeps every site on its own side.
func awayFrom(a Arc, sites [2]Vec) scale {
	return func(middle Vec, reach float64) float64 {
		least := math.Inf(1)
		for _, site := range sites {
			least = min(least, max(math.Abs(site.Dot(a.Normal)), site.Sub(middle).Length()-reach))
		}
		return least
	}
}

func (p Position) vector() Vec { return predicates.FromDegrees(p.Lon, p.Lat) }

// canSplit reports whether there are meridians to spare between two positions.
func canSplit(a, b Position) bool { return math.Abs(b.Lon-a.Lon) > 4*grain }

// between returns the point of an arc whose longitude is the simplest binary fraction.
func between(a, b Position) Position {
	west, east := min(a.Lon, b.Lon), max(a.Lon, b.Lon)
	_, exponent := math.Frexp(east - west)
	for step := math.Ldexp(1, exponent); ; step /= 2 {
		if lon := (math.Floor(west/step) + 1) * step; lon < east {
			return Position{lon, latitudeOnArc(a, b, lon)}
		}
	}
}

// follow returns positions from one end of a leg to the other, so close that the lines between them keep to the arc.
func follow(from, to Position, size scale) []Position {
	line := []Position{from}
	var extend func(a, b Position, u, v Vec)
	extend = func(a, b Position, u, v Vec) {
		// A line of the sheet bends by at most twice its change of longitude times the sine of its latitude.
		middle, length := u.Add(v).Unit(), u.Sub(v).Length()
		stray := length * math.Abs(b.Lon-a.Lon) * radian * max(math.Abs(u.Z), math.Abs(middle.Z), math.Abs(v.Z)) / 4
		if !canSplit(a, b) || stray < min(mostStray, strayShare*size(middle, length))+grain*radian {
			line = append(line, b)
			return
		}
		split := between(a, b)
		w := split.vector()
		extend(a, split, u, w)
		extend(split, b, w, v)
	}
	extend(from, to, from.vector(), to.vector())
	return line
}

// Lines returns an arc between two sites as few lines as the sheet allows.
func (s *Sheet) Lines(a Arc) (lines [][]Position) {
	s.legs(a, func(from, to Position) {
		line := follow(from, to, ownLength(a))
		for i, p := range line {
			line[i] = s.drawn(p)
		}
		if n := len(lines) - 1; n >= 0 && lines[n][len(lines[n])-1] == line[0] {
			lines[n] = append(lines[n], line[1:]...)
		} else {
			lines = append(lines, line)
		}
	})
	if lines == nil {
		// The sites are too close for degrees to tell apart.
		return [][]Position{{a.From.Position, {a.From.Lon, nudged(a.From.Lat, 90)}}}
	}
	return lines
}

// nudged returns a number a grain greater or, if that would pass a limit, a grain less.
func nudged(degrees, limit float64) float64 {
	if degrees+grain > limit {
		return degrees - grain
	}
	return degrees + grain
}
