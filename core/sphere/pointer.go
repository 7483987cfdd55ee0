package sphere

import (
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
	under, inside := p.globe.Point(pixel)
	if !inside {
		return pick, nil
	}
	direction := p.globe.World(under)
	v := d.nearestTo(direction)
	if pick.Point = d.geometry.AppendRow(nil, site.Query); v == mesh.Infinity {
		return pick, nil
	}
	if d.geometry.Weighted {
		// A new or moved site is as far from the origin as its neighbour, or it would hide the rest or be hidden.
		pick.Point = d.geometry.appendPoint(nil, direction.Scale(d.geometry.Rows[v].Dot(d.geometry.Units[v])))
	}
	pick.Site, pick.Row, pick.Distance = d.Roster.ID(v), d.geometry.AppendRow(nil, v), d.QueryDistance(v)
	pick.Label, pick.Pixel = d.Label(pick.Site), p.globe.Pixel(p.place(v))
	if d.Len() < 4 {
		pick.Room = p.Width
	}
	for _, other := range d.Mesh.Neighbours(v, nil) {
		pick.Room = max(pick.Room, d.geometry.Distance(v, other)*p.globe.Scale)
	}
	if p.globe.Shows(p.see(v)) && p.Shows(pick.Pixel) {
		p.Path(draw.FocusSite).Dot(pick.Pixel)
	} else {
		pick.Room = 0
	}
	if p.View != "hull" {
		p.drawCell(p.Path(draw.FocusCell), v)
		if s := d.simplexAt(v); len(s) == 3 {
			p.drawCap(p.Path(draw.FocusCircle), s[0], s[1], s[2])
		} else {
			p.globe.Circle(p.Path(draw.FocusCircle), under, pick.Distance)
		}
	}
	pick.Overlay = p.Canvas.SVG("")
	return pick, nil
}
