// Package lonlat lays arcs of great circles, and the convex faces between them, out on the
// sheet of longitude and latitude, for readers that join positions by straight lines.
//
// Three things keep such a polygon true to its face, however thin:
//
//   - An arc is only ever split on meridians, and the simplest first. So the two sides of a
//     thin face stray from their arcs together, and the width between them stays right.
//   - Each arc is laid out once, for both its faces, so they share their border.
//   - A polygon is built from west to east as what lies above a floor and below a ceiling.
//     No winding is counted, so no rounding can turn it inside out.
//
// The package knows nothing of meshes or of a format, and decides no simplex.
package lonlat

import (
	"math"

	"emptycircle/core/order"
	"emptycircle/predicates"
)

// Vec is a unit vector.
type Vec = predicates.Vec

// Position is a longitude from −180 to 180 and a latitude, in degrees.
type Position struct{ Lon, Lat float64 }

const (
	radian = math.Pi / 180
	// grain is what computed degrees are rounded to. It is a few last bits of 180.
	grain = 1e-13
	// blur is an angle, in radians, below which the rounding of unit vectors may be the cause.
	blur = 1e-12
)

func rounded(degrees float64) float64 { return math.Round(degrees*(1/grain)) / (1 / grain) }

// Corner is an end of an arc.
type Corner struct {
	Vec
	Position
}

// CornerAt returns the corner in a direction.
func CornerAt(direction Vec) Corner {
	lon, lat := direction.Degrees()
	return CornerWith(direction, rounded(lon), rounded(lat))
}

// CornerWith is CornerAt for a direction whose degrees are known.
func CornerWith(direction Vec, lon, lat float64) Corner {
	if lon = math.Remainder(lon, 360); lon == -180 {
		lon = 180
	}
	return Corner{direction, Position{lon, lat}}
}

// Arc runs counter-clockwise round its normal, for half a turn at most.
type Arc struct {
	From, To Corner
	Normal   Vec
}

// caps are two tiny discs round the poles. Longitudes mean nothing there, so what is inside
// is left out, and their rims are drawn as the top and the bottom of the sheet.
type caps struct {
	// radius is in radians, and latitude is that of the northern rim.
	radius, latitude float64
}

// largestCap is the usual radius of the caps, about 60 m on the earth. They are smaller if a site is near them.
const largestCap = 1e-5

func newCaps(clearance float64) caps {
	radius := max(min(largestCap, strayShare*clearance), blur/10)
	return caps{radius, rounded(90 - radius/radian)}
}

func (c caps) hold(p Position) bool { return math.Abs(p.Lat) >= c.latitude }

// drawn returns where a position goes on the sheet.
func (c caps) drawn(p Position) Position {
	if c.hold(p) {
		p.Lat = math.Copysign(90, p.Lat)
	}
	return p
}

// stops returns the ends of an arc and, between them, where it leaves a quadrant of
// longitude or meets the rim of a cap. They are a quarter turn apart at most.
func (c caps) stops(a Arc) []Position {
	// The point at the angle t along the arc is from·cos t + ahead·sin t.
	from, ahead := a.From.Vec, a.Normal.Cross(a.From.Vec)
	at := func(t float64) Vec { return from.Scale(math.Cos(t)).Add(ahead.Scale(math.Sin(t))) }
	firstZero := func(start, slope float64) float64 { return math.Mod(math.Atan2(-start, slope)+math.Pi, math.Pi) }
	length := math.Atan2(a.To.Dot(ahead), a.To.Dot(from))
	if length < -math.Pi/2 {
		length += 2 * math.Pi
	}

	type stop struct {
		Position
		angle float64
	}
	stops := []stop{{a.From.Position, 0}}
	for _, axis := range [2]Vec{{X: 1}, {Y: 1}} {
		if t := firstZero(from.Dot(axis), ahead.Dot(axis)); t > 0 && t < length {
			p := at(t)
			stops = append(stops, stop{CornerAt(p.Sub(axis.Scale(p.Dot(axis)))).Position, t})
		}
	}
	if miss := math.Abs(a.Normal.Z); miss < c.radius {
		summit, half := firstZero(ahead.Z, -from.Z), math.Sqrt(c.radius*c.radius-miss*miss)
		for _, t := range [4]float64{summit - math.Pi + half, summit - half, summit + half, summit + math.Pi - half} {
			if t > 0 && t < length {
				p := CornerAt(at(t)).Position
				stops = append(stops, stop{Position{p.Lon, math.Copysign(c.latitude, p.Lat)}, t})
			}
		}
	}
	order.Few(stops, func(s, t stop) bool { return s.angle < t.angle })
	stops = append(stops, stop{a.To.Position, length})

	// Within a quadrant, only what crosses the equator can be longer than a quarter turn.
	equator, positions := firstZero(from.Z, ahead.Z), []Position{a.From.Position}
	for i, next := range stops[1:] {
		if last := stops[i].angle; next.angle-last > math.Pi/2 && last < equator && equator < next.angle {
			positions = append(positions, Position{CornerAt(at(equator)).Lon, 0})
		}
		positions = append(positions, next.Position)
	}
	return positions
}

// legs calls visit with the two ends of each stretch of an arc that lies on the sheet.
func (c caps) legs(a Arc, visit func(from, to Position)) {
	stops := c.stops(a)
	for i, to := range stops[1:] {
		from := stops[i]
		if from == to || (c.hold(from) && c.hold(to)) {
			continue
		}
		// A meridian stays one all the way to the pole.
		if math.Abs(math.Remainder(to.Lon-from.Lon, 360))*radian*c.radius < blur/10 {
			if c.hold(from) {
				from.Lon = to.Lon
			} else if c.hold(to) {
				to.Lon = from.Lon
			}
		}
		if math.Abs(to.Lon-from.Lon) <= 180 {
			visit(from, to)
			continue
		}
		edge := math.Copysign(180, from.Lon)
		lat := latitudeOnArc(from, Position{to.Lon + 2*edge, to.Lat}, edge)
		if from.Lon != edge {
			visit(from, Position{edge, lat})
		}
		if to.Lon != -edge {
			visit(Position{-edge, lat}, to)
		}
	}
}

// latitudeOnArc returns where the shorter arc from a to b crosses a meridian between them.
func latitudeOnArc(a, b Position, lon float64) float64 {
	switch lon {
	case a.Lon:
		return a.Lat
	case b.Lon:
		return b.Lat
	}
	// Along a great circle, the tangent of the latitude is a sinusoid of the longitude.
	sine := func(degrees float64) float64 { return math.Abs(math.Sin(degrees * radian)) }
	aSin, aCos := math.Sincos(a.Lat * radian)
	bSin, bCos := math.Sincos(b.Lat * radian)
	return rounded(math.Atan2(aSin*bCos*sine(b.Lon-lon)+bSin*aCos*sine(lon-a.Lon), aCos*bCos*sine(b.Lon-a.Lon)) / radian)
}

// latitudeOnLine is latitudeOnArc for the straight line that stands for the arc.
func latitudeOnLine(a, b Position, lon float64) float64 {
	if lon == b.Lon {
		return b.Lat
	}
	return a.Lat + (b.Lat-a.Lat)*((lon-a.Lon)/(b.Lon-a.Lon))
}
