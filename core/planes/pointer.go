package planes

import (
	"cmp"
	"math"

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
	return p.pixel(v), p.Shows(p.pixel(v)) && p.shows(v), nil
}

// Pick says what is under a pixel. Its point lies in the plane of the site in focus, or else in the one that the options name.
func (d *Diagram) Pick(o draw.Options, pixel draw.XY) (draw.Pick, error) {
	if err := check.Pixel(pixel); err != nil {
		return draw.Pick{}, err
	}
	p, err := d.newPicture(o)
	if err != nil {
		return draw.Pick{}, err
	}
	if len(o.Focus) == 1 {
		if v, err := d.Roster.Slot(o.Focus[0]); err == nil {
			p.Plane = int(d.sites.Of[v])
		}
	}
	pick, best, least := draw.Pick{Site: site.None, Point: p.row(pixel), Room: p.Width}, mesh.Infinity, math.Inf(1)
	for _, v := range d.Roster.Sites {
		if apart := p.pixel(v).Sub(pixel).Length(); apart < least && p.shows(v) {
			best, least = v, apart
		}
	}
	var focus []mesh.Vertex
	if best != mesh.Infinity {
		pick.Site, pick.Row, pick.Pixel = d.Roster.ID(best), d.sites.AppendRow(nil, best), p.pixel(best)
		pick.Label, pick.Distance, focus = d.Label(pick.Site), least/p.lens.Scale, []mesh.Vertex{best}
		pick.Room = 2 * min(p.Width, p.Height) * p.Camera.Zoom / math.Sqrt(float64(d.Len()))
	}
	if p.View == "overlay" {
		s := d.scene()
		least = min(least, 14)
		for i, centre := range s.centres {
			t := s.tetrahedra[4*i:][:4]
			if apart := p.spot(centre, t[0]).Sub(pixel).Length(); apart < least && p.inWedge(t) {
				least, focus = apart, t
			}
		}
	}
	if pick.Kept = len(focus) == 4; pick.Kept {
		d.Describe(&pick, focus...)
		_, pick.Radius = d.sites.Circumsphere(tetrahedron(focus))
	}
	p.drawFocus(focus)
	pick.Overlay = p.Canvas.SVG("")
	return pick, nil
}

// row returns the point of the chosen plane that is drawn at a pixel, or nil.
func (p *picture) row(pixel draw.XY) []float64 {
	at := p.lens.Point(pixel)
	if p.View == "solid" {
		origin, along := draw.Vec{Z: p.sites.Gap * float64(p.Plane)}, draw.Vec{Y: 1}
		if p.Plane == 1 && p.sites.Gap == 0 {
			along = draw.Vec{Y: p.sites.Cos, Z: p.sites.Sin}
		}
		normal, eye := draw.Vec{X: 1}.Cross(along), p.lens.Frame[2]
		// Seen edge on, a plane cannot be pointed into.
		if math.Abs(normal.Dot(eye)) < 0.02 {
			return nil
		}
		at = at.Add(eye.Scale(origin.Sub(at).Dot(normal) / normal.Dot(eye)))
		at.Y = at.Dot(along)
	} else if p.sites.Gap == 0 {
		if at.Y < 0 {
			return nil
		}
		at.Y *= p.signs[p.Plane]
	}
	if row := []float64{float64(p.Plane), at.X, at.Y}; site.CheckPoint(p.sites, row) == nil {
		return row
	}
	return nil
}

// Travel returns the camera after a gesture, which turns the solid or slides the overlay.
func (d *Diagram) Travel(o draw.Options, g draw.Gesture) (draw.Camera, error) {
	p, err := d.newPicture(o)
	if err != nil {
		return draw.Camera{}, err
	}
	camera := *p.Camera
	moves, err := g.Prepare(camera.Zoom)
	if g.Slide = g.Slide || p.View == "overlay"; moves {
		camera.Drag(g, draw.XY{X: p.Width, Y: p.Height})
	}
	return camera, err
}
