package ball

import (
	"emptycircle/core/draw"
	"emptycircle/core/internal/framing"
	"emptycircle/core/site"
)

// fit returns the default camera: the whole ball from its origin, unless the sites or most of them would be a speck in that.
func (d *Diagram) fit(o draw.Options) draw.Camera {
	home := draw.Camera{Centre: []float64{0, 0, 0}, Zoom: 1}
	if d.Len() < 2 {
		return home
	}
	o.Camera = &home
	p, sample := &picture{Diagram: d, lens: draw.NewSolid(o, draw.Vec{}, 1)}, framing.Sample(d.Roster)
	box, _ := p.survey(home)
	camera, moved := framing.HomeOrMiddle(home, box.IsSpeck(o), len(sample),
		func() draw.Camera { return p.middleOf(sample) },
		func(camera draw.Camera) int { return p.distinctSpots(o, camera, sample) })
	if !moved {
		return home
	}
	if box, reach := p.survey(camera); box.IsSpeck(o) {
		camera.Zoom = framing.CloseUp(o, reach)
	}
	return camera
}

// survey returns the box of the sites' pixels from a camera's centre, and how far they reach from the middle.
func (p *picture) survey(camera draw.Camera) (box framing.Box, reach float64) {
	p.points.Set(site.Anchor, camera.Centre)
	for _, v := range p.Roster.Sites {
		seen := p.see(v)
		box.Add(p.lens.Pixel(seen))
		reach = max(reach, seen.Length()*p.lens.Scale)
	}
	return box, reach
}

// middleOf returns a camera from which some sites are spread evenly round the ball.
func (p *picture) middleOf(sample []vertex) draw.Camera {
	centre := p.points.AppendRow(nil, framing.Medoid(sample, p.points.Distance))
	for range framing.CentringSteps {
		p.points.Set(site.Anchor, centre)
		var sum draw.Vec
		for _, v := range sample {
			sum = sum.Add(p.see(v))
		}
		centre = p.row(sum.Scale(1 / float64(len(sample))))
	}
	return draw.Camera{Centre: centre, Zoom: 1}
}

// distinctSpots counts the dots that can be told apart.
func (p *picture) distinctSpots(o draw.Options, camera draw.Camera, sites []vertex) int {
	p.points.Set(site.Anchor, camera.Centre)
	spots := framing.NewSpots(o)
	for _, v := range sites {
		spots.Add(p.lens.Pixel(p.see(v)))
	}
	return spots.Len()
}
