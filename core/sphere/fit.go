package sphere

// The default camera. It shows every site that the projection can, as large as they all fit.

import (
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/slots"
	"emptycircle/predicates"
)

func (d *Diagram) fit(o draw.Options) draw.Camera {
	centre, zoom := d.meanDirection(), 1.0
	switch {
	case d.Len() == 0:
	case o.View == "map":
		centre, zoom = d.fitMap(o)
	default:
		centre, zoom = d.fitRound(o, centre)
	}
	return draw.Camera{Centre: d.geometry.appendPoint(nil, centre), Zoom: draw.ClampZoom(zoom)}
}

// meanDirection returns that of the sites or, if they are all over the sphere, one with some land in sight.
func (d *Diagram) meanDirection() Vec {
	var sum Vec
	for v := range slots.Taken(d.Roster) {
		sum = sum.Add(d.geometry.Units[v])
	}
	if sum.Length() <= min(0.2*float64(d.Len()), 2*math.Sqrt(float64(d.Len()))) {
		return Vec{X: 0.9, Y: 0.2, Z: 0.4}.Unit()
	}
	return sum.Unit()
}

// farthest returns the site farthest from a direction, and the chord to it.
func (d *Diagram) farthest(from Vec) (site Vec, chord float64) {
	site = from
	for v := range slots.Taken(d.Roster) {
		if length := d.geometry.Units[v].Sub(from).Length(); length > chord {
			site, chord = d.geometry.Units[v], length
		}
	}
	return site, chord
}

const (
	// closeChord is that of a cap which fills the globe's picture, with a margin.
	closeChord = 0.9
	// clearChord reaches 80°, beyond which the globe foreshortens too much to read.
	clearChord = 1.29
	// widestChord reaches 150°. The stereographic view shrinks for no site beyond that, as the rest would be a speck.
	widestChord = 1.93
	// leastZoom is the least that is worth cutting off the outline of a globe or a map for.
	leastZoom = 1.25
)

// fitRound is for the views that are alike in every direction from the middle.
func (d *Diagram) fitRound(o draw.Options, mean Vec) (centre Vec, zoom float64) {
	_, chord := d.farthest(mean)
	if chord > 0 && chord < closeChord {
		return mean, zoomToHold(o, chord)
	}
	// Sites all over the world look best with the equator in sight.
	lon, lat := mean.Degrees()
	centre = predicates.FromDegrees(lon, min(max(lat, -35), 35))
	if _, chord = d.farthest(centre); chord < clearChord {
		return centre, 1
	}
	if middle, chord := d.smallestCap(mean); chord < math.Sqrt2 {
		return middle, zoomToHold(o, chord)
	}
	if o.View == "stereographic" {
		// The projection's pole goes where there are no sites.
		if middle, chord := d.oppositeWidestGap(); chord < widestChord {
			return middle, zoomToHold(o, chord)
		}
	}
	return centre, 1
}

// zoomToHold returns the zoom at which a cap about the middle fills a round view.
func zoomToHold(o draw.Options, chord float64) float64 {
	if o.View == "stereographic" {
		return draw.GlobeZoom(o, closeChord*math.Sqrt(1-chord*chord/4)/chord)
	}
	return worthwhile(closeChord / chord)
}

func worthwhile(zoom float64) float64 {
	if zoom < leastZoom {
		return 1
	}
	return zoom
}

// smallestCap returns the least one round sites that lie in a hemisphere, and otherwise some greater cap. It holds
// two or three sites on its rim, and exchanges one for the farthest outside (Elzinga and Hearn, 1972).
func (d *Diagram) smallestCap(start Vec) (centre Vec, chord float64) {
	centre, _ = d.farthest(start)
	rim, inner := []Vec{centre}, 0.0
	for range 32 {
		var outer Vec
		if outer, chord = d.farthest(centre); chord <= inner*(1+1e-9) || inner >= math.Sqrt2 {
			break
		}
		centre, inner, rim = capThrough(outer, rim)
	}
	_, chord = d.farthest(centre)
	return centre, chord
}

// capThrough returns the least cap that has one point on its rim and holds some others, and the points that fix it.
func capThrough(p Vec, others []Vec) (centre Vec, chord float64, rim []Vec) {
	centre, chord, rim = p, 2, others
	try := func(middle Vec, through ...Vec) {
		reach := p.Sub(middle).Length()
		for _, q := range others {
			reach = max(reach, q.Sub(middle).Length())
		}
		if reach < chord {
			centre, chord, rim = middle, reach, through
		}
	}
	for i, q := range others {
		try(p.Add(q).Unit(), p, q)
		for _, r := range others[:i] {
			normal := q.Sub(p).Cross(r.Sub(p)).Unit()
			try(normal.Scale(math.Copysign(1, normal.Dot(p))), p, q, r)
		}
	}
	return centre, chord, rim
}

// oppositeWidestGap returns the direction opposite the one, of a few hundred, that is farthest from the sites, and the chord that reaches them all.
func (d *Diagram) oppositeWidestGap() (centre Vec, chord float64) {
	const directions, goldenAngle = 200, 137.5077640500378
	sample, widest := frame.Sample(d.Roster), -1.0
	for k := range directions {
		direction, gap := predicates.FromDegrees(goldenAngle*float64(k), math.Asin(1-(2*float64(k)+1)/directions)*180/math.Pi), 2.0
		for _, v := range sample {
			gap = min(gap, d.geometry.Units[v].Sub(direction).Length())
		}
		if gap > widest {
			centre, widest = direction.Scale(-1), gap
		}
	}
	_, chord = d.farthest(centre)
	return centre, chord
}

// fitMap puts the map's cut where there are no sites, and magnifies the box round them.
func (d *Diagram) fitMap(o draw.Options) (centre Vec, zoom float64) {
	lon := d.middleMeridian()
	// At the greatest zoom the pixels keep the digits of the smallest cluster.
	o.Camera = &draw.Camera{Zoom: draw.ClampZoom(math.MaxFloat64)}
	globe := draw.NewGlobe(o, predicates.FromDegrees(lon, 0))
	var box frame.Box
	for v := range slots.Taken(d.Roster) {
		box.Add(globe.Pixel(globe.See(d.geometry.Units[v])))
	}
	middle, _ := globe.Point(draw.XY{X: o.Width / 2, Y: box.Middle().Y})
	_, lat := globe.World(middle).Degrees()
	halfWidth := max(o.Width/2-box.Low.X, box.High.X-o.Width/2)
	zoom = 1
	if d.Len() > 1 {
		// The box takes this share of the picture's width or height.
		const share = 0.86
		zoom = worthwhile(o.Camera.Zoom * share * min(o.Width/2/halfWidth, o.Height/box.Size().Y))
	}
	return predicates.FromDegrees(lon, lat), zoom
}

// middleMeridian returns the middle of the sites' longitudes, or Greenwich if they leave no quarter of them free.
func (d *Diagram) middleMeridian() float64 {
	// Only a gap of a quarter turn matters, so the ends of each quadrant will do. Longitude 180 has a fifth.
	var quadrants [5]frame.Box
	for v := range slots.Taken(d.Roster) {
		if p := d.geometry.Units[v]; p.X != 0 || p.Y != 0 {
			lon, _ := p.Degrees()
			quadrants[int((lon+180)/90)].Add(draw.XY{X: lon})
		}
	}
	taken := slices.DeleteFunc(quadrants[:], func(b frame.Box) bool { return b == frame.Box{} })
	middle, widest := 0.0, 90.0
	for i, before := range taken {
		east, west := before.High.X, taken[(i+1)%len(taken)].Low.X
		if i+1 < len(taken) {
			west -= 360
		}
		if gap := 360 - (east - west); gap > widest {
			middle, widest = (east+west)/2, gap
		}
	}
	return middle
}
