package sphere

import (
	"cmp"

	"emptycircle/core/draw"
	"emptycircle/core/internal/check"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// Pixel says where a site is in the picture that the options describe, if it is in sight.
func (d *Diagram) Pixel(o draw.Options, id site.ID) (pixel draw.XY, shows bool, err error) {
	v, unknown := d.Roster.Slot(id)
	p, err := d.newPicture(o)
	if err = cmp.Or(unknown, err); err != nil {
		return pixel, false, err
	}
	pixel = p.globe.Pixel(p.place(v))
	return pixel, p.Shows(pixel) && p.globe.Shows(p.see(v)), nil
}

// Pick says what is under a pixel of the picture that the options describe.
func (d *Diagram) Pick(o draw.Options, pixel draw.XY) (draw.Pick, error) {
	if err := check.Pixel(pixel); err != nil {
		return draw.Pick{}, err
	}
	p, err := d.newPicture(o)
	if err != nil {
		return draw.Pick{}, err
	}
	pick := draw.Pick{Site: site.None}
	under, inside := p.globe.Point(pixel)
	// A view without a rim overflows far enough out.
	if !inside || !check.Finite(under.X, under.Y, under.Z) {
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
		p.inspect(&pick, v, under)
	}
	pick.Overlay = p.Canvas.SVG("")
	return pick, nil
}

// inspect finds the edge or the triangle under the pointer, and lights it up.
func (p *picture) inspect(pick *draw.Pick, nearest mesh.Vertex, under Vec) {
	path, s := p.Path(draw.FocusCircle), p.simplexAt(nearest)
	if pick.Kept = len(s) == 3; !pick.Kept {
		p.globe.Circle(path, under, pick.Distance)
		return
	}
	for i := 0; i < 3 && p.Has("edges") && pick.Distance*p.globe.Scale > 2*draw.Reach; i++ {
		if a, b := p.see(s[i]), p.see(s[(i+1)%3]); a.Cross(b.Sub(a)).Unit().Dot(under)*p.globe.Scale < draw.Reach {
			p.Describe(pick, s[i], s[(i+1)%3])
			p.globe.Join(path, a, b)
			return
		}
	}
	p.Describe(pick, s...)
	_, pick.Radius = p.geometry.Cap(s[0], s[1], s[2])
	p.drawCap(path, s[0], s[1], s[2])
}
