package lonlat

import (
	"math"
	"slices"
)

// slab is the part of a polygon between two meridians that have no position between them.
type slab struct {
	west, east column
	filled     bool
	// floors counts the floors across it, less the ceilings. Unless that is 0 it is open to a pole.
	floors int
}

// column is where a slab meets one of its meridians.
type column struct {
	lon       float64
	low, high level
}

// level is a latitude, and the number of the line that it is on.
type level struct {
	lat  float64
	line int
}

// The levels that are on no border's line.
const (
	onPole = -1
	// moved is on none at all, so it and its neighbours stay in the ring.
	moved = -2
)

// Rings returns the closed, counter-clockwise outlines of a face: one, or two across the
// antimeridian. Each is simple. The face is what lies on the side of all the normals, and the
// anchor is some point of it. With holds, that point is inside a ring, or on it at the edge of the sheet.
func (s *Sheet) Rings(f Face, normals []Vec, anchor Corner, holds bool) (rings [][]Position) {
	var boxes [][2]Position
	if holds && depth(anchor.Vec, normals) < blur {
		boxes = append(boxes, box(anchor.Position, anchor.Position))
	}
	if s.isFlat(f, normals) {
		// It has no width that degrees can show, so it gets the least that they can.
		boxes = append(boxes, box(anchor.Position, anchor.Position))
		for _, border := range s.faces[f].borders {
			line := s.borders[border].positions
			boxes = append(boxes, box(s.drawn(line[0]), s.drawn(line[len(line)-1])))
		}
	}
	pieces, widest := s.pieces(f, normals, boxes), 0.0
	for _, piece := range pieces {
		widest = max(widest, width(piece))
	}
	for _, piece := range pieces {
		// Rounding leaves a hair on the far side of a border that runs along the antimeridian.
		isHair := width(piece) < min(10*blur/radian, widest/1000)
		if !isHair || (holds && piece[0].west.lon <= anchor.Lon && anchor.Lon <= piece[len(piece)-1].east.lon) {
			rings = append(rings, outline(piece))
		}
	}
	return rings
}

// isFlat reports whether a face has only walls, and nothing between them.
func (s *Sheet) isFlat(f Face, normals []Vec) bool {
	borders := s.faces[f].borders
	onlyWalls := len(borders) == 0 || s.borders[borders[0]].roleIn(f) == wall
	return onlyWalls && len(s.pieces(f, normals, nil)) == 0
}

// depth returns the sine of the distance from a point of a face to its outline, or less than 0 outside.
func depth(p Vec, normals []Vec) float64 {
	least := 1.0
	for _, normal := range normals {
		least = min(least, normal.Dot(p))
	}
	return least
}

// box returns the south-western and the north-eastern corner of a box a grain larger than two positions need.
func box(a, b Position) [2]Position {
	return [2]Position{
		{max(min(a.Lon, b.Lon)-grain, -180), max(min(a.Lat, b.Lat)-grain, -90)},
		{min(max(a.Lon, b.Lon)+grain, 180), min(max(a.Lat, b.Lat)+grain, 90)},
	}
}

func width(piece []slab) float64 { return piece[len(piece)-1].east.lon - piece[0].west.lon }

// pieces returns the runs of slabs that a face and some boxes fill.
func (s *Sheet) pieces(f Face, normals []Vec, boxes [][2]Position) (pieces [][]slab) {
	meridians := []float64{-180, 180}
	for _, border := range s.faces[f].borders {
		for _, p := range s.borders[border].positions {
			meridians = append(meridians, p.Lon)
		}
	}
	for _, b := range boxes {
		meridians = append(meridians, b[0].Lon, b[1].Lon)
	}
	slices.Sort(meridians)
	meridians = slices.Compact(meridians)
	slabs := make([]slab, len(meridians)-1)
	for i := range slabs {
		slabs[i].west.lon, slabs[i].east.lon = meridians[i], meridians[i+1]
	}
	cover := func(a, b Position, line, floors int) {
		i, _ := slices.BinarySearch(meridians, a.Lon)
		for ; meridians[i] < b.Lon; i++ {
			slabs[i].stretch(level{latitudeOnLine(a, b, meridians[i]), line}, level{latitudeOnLine(a, b, meridians[i+1]), line})
			slabs[i].floors += floors
		}
	}

	lines := 0
	for _, border := range s.faces[f].borders {
		b, floors := &s.borders[border], -1
		if b.above == f {
			floors = 1
		}
		for i, to := range b.positions[1:] {
			cover(s.drawn(b.positions[i]), s.drawn(to), lines, floors)
			lines++
		}
	}
	north, south := level{90, onPole}, level{-90, onPole}
	// Where a face is thinner than the rounding, its floor and ceiling may have changed places.
	toNorth, toSouth := s.reaches(f, normals, 1), s.reaches(f, normals, -1)
	for i := range slabs {
		// A slab that no border crosses is all inside or all outside.
		slab := &slabs[i]
		whole := !slab.filled && depth(Position{(slab.west.lon + slab.east.lon) / 2, 0}.vector(), normals) > blur/100
		if whole || (slab.floors > 0 && toNorth) {
			slab.stretch(north, north)
		}
		if whole || (slab.floors < 0 && toSouth) {
			slab.stretch(south, south)
		}
	}
	for _, b := range boxes {
		cover(b[0], Position{b[1].Lon, b[0].Lat}, moved, 0)
		cover(Position{b[0].Lon, b[1].Lat}, b[1], moved, 0)
	}

	start := 0
	for i := range slabs {
		if !slabs[i].filled {
			start = i + 1
		} else if i+1 == len(slabs) || !slabs[i+1].filled {
			pieces = append(pieces, slabs[start:i+1])
		}
	}
	return pieces
}

// reaches reports whether a face meets the cap of the pole at z, which is 1 or −1.
func (s *Sheet) reaches(f Face, normals []Vec, z float64) bool {
	inCap := func(p Position) bool { return z*p.Lat >= s.latitude }
	return depth(Vec{Z: z}, normals) > s.radius/2 ||
		slices.ContainsFunc(s.faces[f].borders, func(border int32) bool { return slices.ContainsFunc(s.borders[border].positions, inCap) })
}

// stretch makes a slab reach a line.
func (s *slab) stretch(west, east level) {
	if !s.filled {
		s.west.low, s.west.high, s.east.low, s.east.high, s.filled = west, west, east, east, true
	}
	// A line that meets another on one meridian is the lower or the higher right across.
	if west.lat <= s.west.low.lat && east.lat <= s.east.low.lat {
		s.west.low, s.east.low = west, east
	}
	if west.lat >= s.west.high.lat && east.lat >= s.east.high.lat {
		s.west.high, s.east.high = west, east
	}
	s.west.stretch(west)
	s.east.stretch(east)
}

func (c *column) stretch(to level) {
	if to.lat < c.low.lat {
		c.low = to
	}
	if to.lat > c.high.lat {
		c.high = to
	}
}

// open gives a column some height, if it has none, and keeps both its ends in the ring.
func (c *column) open() {
	if c.low.lat == c.high.lat {
		c.stretch(level{lat: nudged(c.low.lat, 90)})
	}
	c.low.line, c.high.line = moved, moved
}

// outline returns the ring round a run of slabs.
//
// The ring is simple if the floor is below the ceiling on every meridian but the first and the last. Where two
// slabs share more height than rounding can take away, that stays so if a level in the middle of a line is left out.
func outline(piece []slab) []Position {
	const ample = 10 * grain
	for i := 1; i < len(piece); i++ {
		left, right := &piece[i-1].east, &piece[i].west
		if min(left.high.lat, right.high.lat)-max(left.low.lat, right.low.lat) < ample {
			left.stretch(right.low)
			left.stretch(right.high)
			left.open()
			*right = *left
		}
	}
	if only := &piece[0]; len(piece) == 1 && only.west.low.lat == only.west.high.lat && only.east.low.lat == only.east.high.lat {
		only.west.open()
	}
	floor, ceiling := chain(piece, func(c *column) level { return c.low }), chain(piece, func(c *column) level { return c.high })
	slices.Reverse(ceiling)
	var ring []Position
	for _, p := range slices.Concat(floor, ceiling, floor[:1]) {
		ring = appendStraight(ring, p)
	}
	return ring
}

// ForArcs returns rings for a reader that joins positions by arcs and wants them clockwise, as D3 does.
// It would take a ring that only goes to a pole and back for the whole sphere, so such a one is left out.
func ForArcs(rings [][]Position) (kept [][]Position) {
	for i, ring := range rings {
		offPole := 0
		for _, p := range ring[1:] {
			if math.Abs(p.Lat) < 90 {
				offPole++
			}
		}
		if offPole > 1 || (kept == nil && i == len(rings)-1) {
			slices.Reverse(ring)
			kept = append(kept, ring)
		}
	}
	return kept
}

// chain returns the floor or the ceiling of some slabs, from west to east.
func chain(piece []slab, of func(*column) level) (positions []Position) {
	oneLine := func(left, right *slab) bool {
		line := of(&left.west).line
		return line != moved && of(&left.east).line == line && of(&right.west).line == line && of(&right.east).line == line
	}
	for i := range piece {
		s := &piece[i]
		if i == 0 || !oneLine(&piece[i-1], s) {
			positions = append(positions, Position{s.west.lon, of(&s.west).lat})
		}
		if i+1 == len(piece) || !oneLine(s, &piece[i+1]) {
			positions = append(positions, Position{s.east.lon, of(&s.east).lat})
		}
	}
	return positions
}

// appendStraight extends a ring. Along a meridian or the edge of the sheet it goes in steps short enough for a reader that takes them as arcs.
func appendStraight(ring []Position, to Position) []Position {
	if len(ring) == 0 {
		return append(ring, to)
	}
	from := ring[len(ring)-1]
	if from == to {
		return ring
	}
	if from.Lon == to.Lon || from.Lat == to.Lat {
		steps := math.Ceil(max(math.Abs(to.Lon-from.Lon), math.Abs(to.Lat-from.Lat)) / 90)
		for k := 1.0; k < steps; k++ {
			ring = append(ring, Position{from.Lon + (to.Lon-from.Lon)*k/steps, from.Lat + (to.Lat-from.Lat)*k/steps})
		}
	}
	return append(ring, to)
}
