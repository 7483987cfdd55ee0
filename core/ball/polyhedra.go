package ball

// The Voronoi diagram of a ball of three dimensions, as a view sees it. In the Klein ball it is made of flat faces (section 3 of the
// paper), so that is where its edges are found. They are only drawn, and floats will do.

import (
	"iter"
	"math"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/relief"
	"emptycircle/core/site"
)

// wall holds the Klein points k with normal·k ≤ offset: those no farther from one site than from another.
// The normal is a unit vector. In the Poincaré ball they are the z with 2·normal·z ≤ offset·(1 + |z|²).
type wall struct {
	normal draw.Vec
	offset float64
}

// wallOf follows from the cost of a site p at k, which is (1 + |p|² − 2p·k) / (1 − |p|²). The first site is given as weighed has it.
func (vp *spaceView) wallOf(a position, wa float64, other vertex) wall {
	b, wb := vp.weighed(other)
	normal := b.shown.Scale(wa).Sub(a.shown.Scale(wb))
	length := normal.Length()
	return wall{normal.Scale(1 / length), (b.dot(b)*wa - a.dot(a)*wb) / length}
}

// edgeOf returns the Poincaré ends of the Voronoi edge of a facet's three sites, if they have one.
// The sites opposite the facet end it, or else the boundary does.
func (vp *spaceView) edgeOf(f facet) (from, to draw.Vec, isThere bool) {
	t := vp.d.mesh
	var room [4]vertex
	corners := slices.Delete(append(room[:0], t.of(f.cell())...), f.corner(), f.corner()+1)
	if slices.Min(corners) < firstSite {
		return from, to, false
	}
	own, weight := vp.weighed(corners[0])
	p, q := vp.wallOf(own, weight, corners[1]), vp.wallOf(own, weight, corners[2])
	along := p.normal.Cross(q.normal)
	// foot is the point of the walls' common line that is nearest to the origin.
	foot := q.normal.Cross(along).Scale(p.offset).Add(along.Cross(p.normal).Scale(q.offset)).Scale(1 / along.Dot(along))
	along = along.Unit()
	reach := math.Sqrt(1 - foot.Dot(foot))
	if !(reach > 0) {
		return from, to, false
	}
	low, high := -reach, reach
	for _, side := range [2]facet{f, *t.twin(f)} {
		if apex := t.of(side.cell())[side.corner()]; apex >= firstSite {
			w := vp.wallOf(own, weight, apex)
			if slope, room := w.normal.Dot(along), w.offset-w.normal.Dot(foot); math.Signbit(slope) {
				low = max(low, room/slope)
			} else {
				high = min(high, room/slope)
			}
		}
	}
	at := func(t float64) draw.Vec {
		return foot.Add(along.Scale(t)).Scale(1 / (1 + math.Sqrt((reach-t)*(reach+t))))
	}
	return at(low), at(high), low < high
}

func (vp *spaceView) VoronoiEdges(share float32) iter.Seq2[frame.Point, frame.Point] {
	return func(yield func(from, to frame.Point) bool) {
		t := vp.d.mesh
		for c := cell(1); int(c) < len(t.state) && t.count > 0; c++ {
			// The golden ratio spreads a sample evenly, and it holds still while the ball turns.
			if t.state[c] == vacant || float32(uint32(c)*0x9e3779b9)/(1<<32) > share {
				continue
			}
			for corner, across := range t.neighbours(c) {
				if across.cell() < c {
					continue
				}
				if from, to, isThere := vp.edgeOf(facetOf(c, corner)); isThere && !yield(from, to) {
					return
				}
			}
		}
	}
}

func (vp *spaceView) Middle() vertex {
	if vp.d.Len() == 0 {
		return infinity
	}
	vp.d.points.Set(site.Query, vp.options.Camera.Centre)
	return vp.d.nearest(vp.d.mesh.near(site.Query))
}

// polyhedron is a Voronoi cell.
type polyhedron struct {
	vp    *spaceView
	own   vertex
	walls []wall
	// ends holds those of its edges inside the ball.
	ends [][2]draw.Vec
	arcs []rimArc
}

// rimArc is the part of the circle centre + u·cos + v·sin between two angles. There a face meets the boundary.
type rimArc struct {
	centre, u, v draw.Vec
	from, to     float64
}

// mostFaces bounds the time for a cell's arcs, which is quadratic.
const mostFaces = 2000

func (vp *spaceView) CellOf(own vertex) frame.Cell {
	t, p := vp.d.mesh, &polyhedron{vp: vp, own: own}
	neighbours := t.around(own, nil)
	slices.Sort(neighbours)
	seen, weight := vp.weighed(own)
	for _, other := range slices.Compact(neighbours) {
		if other < firstSite || other == own {
			continue
		}
		if w := vp.wallOf(seen, weight, other); w.offset < 1 {
			p.walls = append(p.walls, w)
		}
	}
	if len(p.walls) > mostFaces {
		return nil
	}
	for _, c := range t.cavity {
		for corner, across := range t.neighbours(c) {
			if t.of(c)[corner] == own || across.cell() < c {
				continue
			}
			if from, to, isThere := vp.edgeOf(facetOf(c, corner)); isThere {
				p.ends = append(p.ends, [2]draw.Vec{from, to})
			}
		}
	}
	for i := range p.walls {
		p.arcs = append(p.arcs, p.arcsOf(i)...)
	}
	return p
}

// arcsOf returns what the other walls leave of the circle in which one meets the boundary.
func (p *polyhedron) arcsOf(own int) []rimArc {
	w := p.walls[own]
	basis, radius := draw.Facing(w.normal, 0), math.Sqrt(1-w.offset*w.offset)
	circle := rimArc{w.normal.Scale(w.offset), basis[0].Scale(radius), basis[1].Scale(radius), -math.Pi, math.Pi}
	arcs := []rimArc{circle}
	for i, other := range p.walls {
		x, y := other.normal.Dot(circle.u), other.normal.Dot(circle.v)
		cosine := (other.offset - other.normal.Dot(circle.centre)) / math.Hypot(x, y)
		if i == own || !(cosine < 1) {
			continue
		}
		// What stays is within an angle of the direction away from the other wall, or of that a whole turn on.
		away, within := math.Atan2(-y, -x), math.Acos(min(-cosine, 1))
		var left []rimArc
		for _, arc := range arcs {
			for _, middle := range [3]float64{away - 2*math.Pi, away, away + 2*math.Pi} {
				circle.from, circle.to = max(arc.from, middle-within), min(arc.to, middle+within)
				if circle.from < circle.to {
					left = append(left, circle)
				}
			}
		}
		if arcs = left; arcs == nil {
			break
		}
	}
	return arcs
}

func (p *polyhedron) Edges() iter.Seq2[func(float64) relief.Spot, bool] {
	return func(yield func(func(float64) relief.Spot, bool) bool) {
		for _, ends := range p.ends {
			way := geodesicOf(position{shown: ends[0]}, position{shown: ends[1]})
			if !yield(func(t float64) relief.Spot { return p.vp.lens.Spot(way.at(t)) }, false) {
				return
			}
		}
		for _, arc := range p.arcs {
			at := func(t float64) relief.Spot {
				sin, cos := math.Sincos(arc.from + t*(arc.to-arc.from))
				return p.vp.lens.Spot(arc.centre.Add(arc.u.Scale(cos)).Add(arc.v.Scale(sin)))
			}
			if !yield(at, true) {
				return
			}
		}
	}
}

// bounds returns a Euclidean ball round the cell. If the cell has an end, that is the hyperbolic ball about its site that holds its corners.
func (p *polyhedron) bounds() (centre draw.Vec, radius float64) {
	if p.arcs != nil || p.ends == nil {
		return draw.Vec{}, 1
	}
	// Its points z have |z − own|² ≤ ratio·(1 − |z|²).
	own, ratio := p.vp.see(p.own).shown, 0.0
	for _, ends := range p.ends {
		for _, z := range ends {
			ratio = max(ratio, z.Sub(own).Dot(z.Sub(own))/max(1-z.Dot(z), 0x1p-52))
		}
	}
	return own.Scale(1 / (1 + ratio)), math.Sqrt(ratio*(1+ratio-own.Dot(own))) / (1 + ratio)
}

func (p *polyhedron) Relief(step float64) *relief.Relief {
	// With more faces than a usual cell has, it is sampled less often.
	const usualFaces = 30
	lens := p.vp.lens
	centre, radius := p.bounds()
	middle, reach := lens.Pixel(centre), radius*lens.Scale
	low, high := draw.XY{X: middle.X - reach, Y: middle.Y - reach}, draw.XY{X: middle.X + reach, Y: middle.Y + reach}
	r := relief.New(draw.XY{X: p.vp.options.Width, Y: p.vp.options.Height}, low, high, step*math.Sqrt(max(float64(len(p.walls))/usualFaces, 1)))
	walls := make([]wall, len(p.walls))
	for i, w := range p.walls {
		walls[i] = wall{lens.See(w.normal), w.offset}
	}
	origin := lens.Pixel(draw.Vec{})
	r.Cast(func(pixel draw.XY) (depth, light float64) {
		z, light := firstPoint(walls, (pixel.X-origin.X)/lens.Scale, (origin.Y-pixel.Y)/lens.Scale)
		return z * lens.Scale, light
	})
	return r
}

// firstPoint returns the greatest z at which (x, y, z) is in the Poincaré ball and within some walls, and the light there, or none.
func firstPoint(walls []wall, x, y float64) (z, light float64) {
	// Only the boundary has the full light.
	const wallLight = 0.8
	flat := x*x + y*y
	front, last := math.Sqrt(1-flat), -1
	if !(front > 0) {
		return 0, 0
	}
	z = front
	// A line enters the side of a sphere once at most. So it goes on to where it enters each that it is not in, until it is in all.
	for i, passed := 0, 0; passed < len(walls); i, passed = i+1, passed+1 {
		if i == len(walls) {
			i = 0
		}
		w := &walls[i]
		// The point is within the wall where offset·z² − 2·normal.Z·z + rest is not negative.
		rest := w.offset*(1+flat) - 2*(w.normal.X*x+w.normal.Y*y)
		if (w.offset*z-2*w.normal.Z)*z+rest >= 0 {
			continue
		}
		root := math.Sqrt(w.normal.Z*w.normal.Z - w.offset*rest)
		entry := rest / (w.normal.Z + root)
		if w.normal.Z < 0 {
			entry = (w.normal.Z - root) / w.offset
		}
		if entry < z && entry > -front {
			z, last, passed = entry, i, 0
		} else if !(entry >= z && w.normal.Z > w.offset*z) {
			// Unless it has only been rounded to just short of the entry, that is behind it or nowhere.
			return 0, 0
		}
	}
	if last < 0 {
		return z, 1
	}
	return z, wallLight * relief.Light(walls[last].normal.Sub(draw.Vec{X: x, Y: y, Z: z}.Scale(walls[last].offset)).Unit())
}
