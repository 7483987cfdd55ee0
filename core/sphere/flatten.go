package sphere

import (
	"math"
	"slices"
)

// GeoJSON's lines are straight in longitude and latitude, and stop at the
// antimeridian. This file lays arcs and convex regions out on that sheet.

// spot is a longitude from −180 to 180 and a latitude. Turns counts the crossings of the antimeridian so far.
type spot struct {
	lon, lat float64
	turns    int
}

// noise is how near a point must be to a pole or to the antimeridian to be drawn on it. It affects no simplex.
const noise = 1e-12

func atPole(p Vec) bool { return math.Abs(p.X)+math.Abs(p.Y) < noise }

// spotOf lays a point out as an end of a short arc to other.
func spotOf(p, other Vec) spot {
	if atPole(p) {
		lon, _ := other.Degrees()
		if !atPole(other) {
			lon = spotOf(other, other).lon
		}
		return spot{lon: lon, lat: math.Copysign(90, p.Z)}
	}
	if math.Abs(p.Y) < noise*math.Abs(p.X) {
		p.Y = 0
		if other.Y < -noise*math.Abs(other.X) {
			p.Y = math.Copysign(0, -1)
		}
	}
	lon, lat := p.Degrees()
	return spot{lon: lon, lat: lat}
}

// appendArc appends the two ends of each short piece of an arc of at most a third of a turn.
func appendArc(pieces []spot, a, b Vec) []spot {
	// Within an octant an arc bends one way only, and neither passes a pole nor crosses the antimeridian.
	for _, axis := range [3]Vec{{X: 1}, {Y: 1}, {Z: 1}} {
		if from, to := a.Dot(axis), b.Dot(axis); from*to < 0 {
			cut := a.Scale(math.Abs(to)).Add(b.Scale(math.Abs(from)))
			cut = cut.Sub(axis.Scale(cut.Dot(axis))).Unit()
			return appendArc(appendArc(pieces, a, cut), cut, b)
		}
	}
	return appendPieces(pieces, a, b, min(1e-4, 1e-3*a.Sub(b).Length())+1e-15)
}

func appendPieces(pieces []spot, a, b Vec, tolerance float64) []spot {
	from, to := spotOf(a, b), spotOf(b, a)
	if from == to || (atPole(a) && atPole(b)) {
		return pieces
	}
	// A line of the sheet strays from the arc by about an eighth of its length times its change of longitude.
	if a.Sub(b).Length()*math.Abs(to.lon-from.lon)*math.Pi/180 < 4*tolerance {
		return append(pieces, from, to)
	}
	middle := a.Add(b).Unit()
	return appendPieces(appendPieces(pieces, a, middle, tolerance), middle, b, tolerance)
}

// joinLines joins pieces into as few lines as the sheet allows.
func joinLines(pieces []spot) (lines [][]spot) {
	for i := 0; i < len(pieces); i += 2 {
		if i == 0 || pieces[i] != pieces[i-1] {
			lines = append(lines, []spot{pieces[i]})
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], pieces[i+1])
	}
	return lines
}

// joinRings returns the one or two counter-clockwise rings of a convex region, given the pieces of its boundary.
func joinRings(pieces []spot) (rings [][]spot) {
	if len(pieces) == 0 {
		return nil
	}
	ring := []spot{pieces[0]}
	for _, next := range append(pieces[1:], pieces[0]) {
		last := ring[len(ring)-1]
		step := math.Remainder(next.lon-last.lon, 360)
		if math.Abs(last.lat) == 90 && next.lat == last.lat {
			// The region is on the left, so its corner at a pole runs west in the north, and east in the south.
			step = -math.Copysign(step, last.lat)
		}
		if next.turns = last.turns + int(math.Round((last.lon+step-next.lon)/360)); next != last {
			ring = append(ring, next)
		}
	}
	winding := ring[len(ring)-1].turns
	if ring = ring[:len(ring)-1]; winding != 0 {
		// It holds a pole: go round three times, and come back along the top or the bottom of the sheet.
		var spiral []spot
		for lap := -1; lap <= 1; lap++ {
			for _, s := range ring {
				spiral = append(spiral, spot{s.lon, s.lat, s.turns + lap*winding})
			}
		}
		pole := math.Copysign(90, float64(winding))
		return [][]spot{clip(append(spiral, spot{0, pole, 3 * winding}, spot{0, pole, -3 * winding}), 0)}
	}
	for turns := -1; turns <= 1; turns++ {
		if part := clip(ring, turns); len(part) > 3 {
			rings = append(rings, part)
		}
	}
	return rings
}

// clip returns the closed part of a ring that lies on one copy of the sheet.
func clip(ring []spot, turns int) (part []spot) {
	ring = slices.Clone(ring)
	for i, s := range ring {
		if s.turns != turns {
			ring[i].lon = math.Copysign(180, float64(s.turns-turns))
		}
		ring[i].turns = 0
	}
	start := slices.IndexFunc(ring, func(s spot) bool { return math.Abs(s.lon) < 180 })
	for k := 0; start >= 0 && k <= len(ring); k++ {
		at := func(offset int) spot { return ring[(start+k+offset+len(ring))%len(ring)] }
		if s := at(0); math.Abs(s.lon) < 180 || at(-1).lon != s.lon || at(1).lon != s.lon {
			part = appendStraight(part, s)
		}
	}
	return part
}

// appendStraight extends a line in steps short enough for a reader that takes them as arcs.
func appendStraight(line []spot, to spot) []spot {
	if len(line) > 0 {
		from := line[len(line)-1]
		if from == to {
			return line
		}
		steps := math.Ceil(max(math.Abs(to.lon-from.lon), math.Abs(to.lat-from.lat)) / 60)
		for k := 1.0; k < steps; k++ {
			line = append(line, spot{lon: from.lon + (to.lon-from.lon)*k/steps, lat: from.lat + (to.lat-from.lat)*k/steps})
		}
	}
	return append(line, to)
}
