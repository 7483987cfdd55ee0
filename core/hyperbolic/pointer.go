package hyperbolic

import (
	"cmp"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/check"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// Pixel says where a site is in the picture that the options describe, if it is in sight.
func (d *Diagram) Pixel(o draw.Options, id site.ID) (pixel draw.XY, shows bool, err error) {
	v, unknown := d.Roster.Slot(id)
	p, err := d.newPicture(o)
	if err = cmp.Or(unknown, err); err != nil {
		return pixel, false, err
	}
	pixel = p.site(v).pixel
	return p.lens.Wrap(pixel), p.canvas.Shows(pixel), nil
}

// mostScanned is the most sites among which a pick looks at every dot.
const mostScanned = 50_000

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
	pixel, shown := p.lens.Unwrap(pixel)
	under, inside := p.lens.Point(pixel)
	// A view without a rim overflows far enough out.
	if !inside || !shown || !check.Finite(under.X, under.Y, under.W) {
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
	nearest := v
	// Far out in the polar view a pixel is a long way, and a dot's own cell may be much thinner than the dot.
	if least := 2.0 * draw.Reach; p.options.View == "polar" && d.Len() <= mostScanned {
		for _, other := range d.Roster.Sites {
			if apart := p.lens.Pixel(p.see(other)).Sub(pixel).Length(); apart < least {
				v, least = other, apart
			}
		}
	}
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
	if v == nearest {
		p.inspect(&pick, v, under, pixel)
	}
	pick.Pixel = p.lens.Wrap(pick.Pixel)
	pick.Overlay = p.canvas.SVG("")
	return pick, nil
}

// inspect finds the edge or the triangle under the pointer, which need not be in the complex, and lights it up.
func (p *picture) inspect(pick *draw.Pick, nearest mesh.Vertex, under draw.Point, pixel draw.XY) {
	path, corners := p.canvas.Path(draw.FocusCircle), p.simplexAt(nearest)
	if pick.Kept = len(corners) == 3; !pick.Kept {
		corners = p.Mesh.Neighbours(nearest, []mesh.Vertex{nearest})
		if walk, _ := p.Mesh.Rehearse(p.Mesh.Leaving(nearest), site.Query); walk != nil && !p.Mesh.IsGhost(walk[len(walk)-1].Triangle()) {
			corners = p.Diagram.corners(walk[len(walk)-1].Triangle())
			pick.Kept = p.marks.hasTriangle(walk[len(walk)-1].Triangle())
		} else if len(corners) == 3 {
			corners = append(corners, nearest)
		}
	}
	for i, b := range corners[:min(len(corners), 50)] {
		a := nearest
		if len(corners) == 3 {
			a = corners[(i+1)%3]
		}
		if a == b || pick.Pixel.Sub(pixel).Length() < 2*draw.Reach || p.lens.Gap(p.site(a).point, p.site(b).point, pixel) > draw.Reach {
			continue
		}
		if kept := p.marks.hasEdge(p.Mesh.Between(a, b)); kept || p.options.Has("dropped") {
			pick.Kept = kept
			p.Describe(pick, a, b)
			p.lens.Join(path, p.site(a).point, p.site(b).point)
			return
		}
	}
	if len(corners) == 3 {
		p.Describe(pick, corners...)
	}
	// In a triangle, show its empty circle; elsewhere, the largest one about the pointer.
	if len(corners) == 3 && pick.Kept {
		p.drawCircleThrough(path, corners[0], corners[1], corners[2])
		pick.Radius = p.geometry.lengthUnit * p.geometry.measure.Shape(corners[0], corners[1], corners[2], predicates.Fine).Radius()
	} else {
		p.lens.Circle(path, under, pick.Distance/p.geometry.lengthUnit)
	}
}

// Footprint returns the part of a picture that depends on a site: the circles
// of its triangles. It is nil if that may be all of the picture.
func (d *Diagram) Footprint(o draw.Options, id site.ID) (draw.Footprint, error) {
	v, err := d.Roster.Slot(id)
	if err != nil {
		return nil, err
	}
	vp, err := d.look(o)
	if err != nil || o.Sweep != nil || vp.options.View == "polar" || vp.options.View == "pseudosphere" || slices.ContainsFunc([]string{"tree", "circles", "dropped", "euclidean", "labels"}, vp.options.Has) {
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
