package hyperbolic

import (
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// Pick says what is under a pixel of the picture that the options describe.
func (d *Diagram) Pick(o draw.Options, pixel draw.XY) (draw.Pick, error) {
	p, err := d.newPicture(o)
	if err != nil {
		return draw.Pick{}, err
	}
	pick := draw.Pick{Site: site.None}
	under, inside := p.lens.Point(pixel)
	if !inside {
		return pick, nil
	}
	p.middle = p.nearestTo(draw.Point{W: 1})
	if point := p.row(under); d.SetQuery(point) == nil {
		pick.Point = point
	}
	if pick.Point == nil || d.Len() == 0 {
		return pick, nil
	}
	v := d.Mesh.Nearest(d.geometry, site.Query, mesh.Infinity)
	pick.Site, pick.Row, pick.Distance = d.Roster.ID(v), d.geometry.AppendRow(nil, v), d.QueryDistance(v)
	pick.Label, pick.Pixel = d.Label(pick.Site), p.site(v).pixel
	p.drawCell(p.canvas.Path(draw.FocusCell), v)
	if d.Len() < 4 {
		pick.Room = p.options.Width
	}
	for _, e := range p.ring {
		pick.Room = max(pick.Room, p.site(d.Mesh.Target(e)).pixel.Sub(pick.Pixel).Length())
	}
	if p.canvas.Shows(pick.Pixel) {
		p.canvas.Path(draw.FocusSite).Dot(pick.Pixel)
	}
	// In a triangle, show its empty circle; elsewhere, the largest one about the pointer.
	path := p.canvas.Path(draw.FocusCircle)
	if s := d.simplexAt(v); len(s) == 3 {
		p.drawCircleThrough(path, s[0], s[1], s[2])
	} else {
		p.lens.Circle(path, under, pick.Distance/d.geometry.lengthUnit)
	}
	pick.Overlay = p.canvas.SVG("")
	return pick, nil
}

// Footprint returns the part of a picture that depends on a site: the circles
// of its triangles. It is nil if that may be all of the picture.
func (d *Diagram) Footprint(o draw.Options, id site.ID) (draw.Footprint, error) {
	v, err := d.Roster.Slot(id)
	if err != nil {
		return nil, err
	}
	vp, err := d.look(o)
	if err != nil || o.Sweep != nil || vp.options.View == "polar" || slices.ContainsFunc([]string{"tree", "circles", "dropped", "labels"}, vp.options.Has) {
		return nil, err
	}
	// The margin is for dots, which change size with their neighbours.
	margin := 0.02 / vp.options.Camera.Zoom
	var circles draw.Footprint
	for e := range d.Mesh.Around(v) {
		a, b, c := d.Mesh.Corners(e.Triangle())
		if d.Mesh.IsGhost(e.Triangle()) || len(circles) > 150 {
			return nil, nil
		}
		centre, radius, sure := circumcircle(vp.see(a).Disk(), vp.see(b).Disk(), vp.see(c).Disk())
		radius += margin
		if !sure || radius > 0.9 || (vp.options.View == "halfplane" && centre.Sub(draw.XY{Y: 1}).Length() < 1.1*radius) {
			return nil, nil
		}
		circles = append(circles, centre.X, centre.Y, radius)
	}
	return circles, nil
}
