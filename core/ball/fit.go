package ball

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/framing"
	"emptycircle/core/site"
)

// fit returns the default camera: the whole ball from its origin, unless the sites or most of them would be a speck in that.
func (d *Diagram) fit(o draw.Options) draw.Camera {
	camera := draw.Camera{Centre: []float64{0, 0, 0}, Zoom: 1}
	o.Camera = &camera
	p := &picture{Diagram: d, lens: draw.NewSolid(o, draw.Vec{}, 1)}
	survey := func() (isSpeck bool, reach float64) {
		d.points.Set(site.Anchor, camera.Centre)
		var box framing.Box
		for _, v := range d.Roster.Sites {
			box.Add(p.lens.Pixel(p.see(v)))
			reach = max(reach, p.see(v).Length()*p.lens.Scale)
		}
		return d.Len() > 1 && box.IsSpeck(o), reach
	}
	sample := framing.Sample(d.Roster)
	distinctSpots := func() int {
		d.points.Set(site.Anchor, camera.Centre)
		spots := framing.NewSpots(o)
		for _, v := range sample {
			spots.Add(p.lens.Pixel(p.see(v)))
		}
		return spots.Len()
	}
	home, needed := camera, framing.Gain*distinctSpots()
	if isSpeck, _ := survey(); isSpeck {
		needed = 0
	}
	if d.Len() < 2 || needed > len(sample) {
		return home
	}
	camera.Centre = d.points.AppendRow(nil, framing.Medoid(sample, d.points.Distance))
	for range framing.CentringSteps {
		d.points.Set(site.Anchor, camera.Centre)
		var sum draw.Vec
		for _, v := range sample {
			sum = sum.Add(p.see(v))
		}
		camera.Centre = p.row(sum.Scale(1 / float64(len(sample))))
	}
	if distinctSpots() < needed {
		return home
	}
	if isSpeck, reach := survey(); isSpeck {
		camera.Zoom = framing.CloseUp(o, reach)
	}
	return camera
}
