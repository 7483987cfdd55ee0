package relief

// The outlines of the bands, by marching squares.

import "emptycircle/core/draw"

// MostBands is as many as a mark for each fits in a word.
const MostBands = 32

// tracer follows the borders of bands. Band k of n is where the light is k/n or more, so each lies on the one before.
type tracer struct {
	*Relief
	// counts holds the number of bands that each sample is in.
	counts []uint8
	// traced has a bit for each band whose border between a sample and the one left of it is drawn.
	traced []uint32
	bands  int
	points []draw.XY
}

// Bands draws one into each of some paths, from the darkest, which is the whole body. They are filled by the even-odd rule.
func (r *Relief) Bands(paths []*draw.Path) {
	t := tracer{Relief: r, counts: make([]uint8, len(r.samples)), traced: make([]uint32, len(r.samples)), bands: len(paths)}
	for i, s := range r.samples {
		if s.light > 0 {
			t.counts[i] = uint8(min(int(s.light*float32(t.bands))+1, t.bands))
		}
	}
	for i := 1; i < len(t.counts); i++ {
		for band := t.counts[i-1]; band < t.counts[i]; band++ {
			if t.traced[i]>>band&1 == 0 {
				t.trace(i, band)
				t.draw(paths[band])
			}
		}
	}
}

// trace goes round a border, from between a sample of the band and the one left of it.
func (t *tracer) trace(start int, band uint8) {
	// Out is one of these steps from the sample inside, and the way ahead is the next.
	steps := [4]int{-1, t.columns, 1, -t.columns}
	t.points = t.points[:0]
	for inside, out := start, 0; len(t.points) == 0 || inside != start || out != 0; {
		if out == 0 {
			t.traced[inside] |= 1 << band
		}
		t.points = append(t.points, t.border(inside, steps[out], out, band))
		switch ahead := inside + steps[(out+1)&3]; {
		case t.counts[ahead] <= band:
			out = (out + 1) & 3
		case t.counts[ahead+steps[out]] <= band:
			inside = ahead
		default:
			inside, out = ahead+steps[out], (out+3)&3
		}
	}
}

// border returns where a band ends, between a sample in it and one a step away that is not.
func (t *tracer) border(inside, step, direction int, band uint8) draw.XY {
	share := 0.5
	if light, beyond := float64(t.samples[inside].light), float64(t.samples[inside+step].light); beyond > 0 {
		share = (light - float64(band)/float64(t.bands)) / (light - beyond)
	}
	way := [4]draw.XY{{X: -1}, {Y: 1}, {X: 1}, {Y: -1}}[direction]
	return t.pixel(float64(inside%t.columns)+share*way.X, float64(inside/t.columns)+share*way.Y)
}

// draw leaves out a border round a few samples, which would only be a speck.
func (t *tracer) draw(path *draw.Path) {
	const speck = 8
	if len(t.points) > speck {
		Polyline(path, append(t.points, t.points[0]), 0.45*t.Step)
		path.Close()
	}
}

// Polyline draws a line that stays within some pixels of the one through some points, with as few corners as one pass finds.
func Polyline(path *draw.Path, points []draw.XY, slack float64) {
	path.Move(points[0])
	// From the last corner, the slopes from low to high, taken against a first direction, pass near enough to all points since.
	corner, along, low, high, reach := points[0], draw.XY{}, 0.0, 0.0, 0.0
	for i := 1; i < len(points); i++ {
		step := points[i].Sub(corner)
		if along == (draw.XY{}) {
			if length := step.Length(); length > slack {
				along, low, high, reach = draw.XY{X: step.X / length, Y: step.Y / length}, -slack/length, slack/length, length
			}
			continue
		}
		ahead, aside := along.Dot(step), along.Cross(step)
		if ahead < reach-slack || aside < low*ahead || aside > high*ahead {
			i--
			corner, along = points[i], draw.XY{}
			path.Segment(corner)
			continue
		}
		low, high, reach = max(low, (aside-slack)/ahead), min(high, (aside+slack)/ahead), max(reach, ahead)
	}
	path.Segment(points[len(points)-1])
}
