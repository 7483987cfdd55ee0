package ball

import (
	"math"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/slots"
)

// fit returns the default camera: the whole ball from its origin, unless the sites or most of them would be a speck in that.
func (d *Diagram) fit(o draw.Options) draw.Camera {
	// It stays when the axes change.
	o.Axes = nil
	home := draw.Camera{Centre: make([]float64, d.points.Dimension), Zoom: 1}
	if d.Len() < 2 {
		return home
	}
	sample := frame.Sample(d.Roster)
	box, _ := frame.Bounds(d.through(o, home), o, d.Roster)
	camera, moved := frame.HomeOrMiddle(home, box.IsSpeck(o), len(sample),
		func() draw.Camera { return d.middleOf(o, sample) },
		func(camera draw.Camera) int { return frame.DistinctSpots(d.through(o, camera), o, sample) })
	if !moved {
		return home
	}
	vp := d.through(o, camera)
	if box, _ := frame.Bounds(vp, o, d.Roster); box.IsSpeck(o) {
		// However the ball is turned, no site is farther from the middle than this.
		reach := 0.0
		for v := range slots.Taken(d.Roster) {
			z := vp.see(v)
			reach = max(reach, math.Sqrt(z.dot(z))*vp.lens.Scale)
		}
		camera.Zoom = frame.CloseUp(o, reach)
	}
	return camera
}

// middleOf returns a camera from which some sites are spread evenly round the ball.
func (d *Diagram) middleOf(o draw.Options, sample []vertex) draw.Camera {
	camera := draw.Camera{Centre: d.points.AppendRow(nil, frame.Medoid(sample, d.points.Distance)), Zoom: 1}
	for range frame.CentringSteps {
		vp := d.through(o, camera)
		var mean position
		for _, v := range sample {
			mean = mix(1, mean, 1/float64(len(sample)), vp.see(v))
		}
		camera.Centre = vp.row(mean)
	}
	return camera
}
