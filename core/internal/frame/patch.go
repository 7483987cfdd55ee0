package frame

// A patch is the part of a picture that changes when one site moves. Of order 1 a Patched view knows that part. Of a
// higher order it is the cells that have the site, in any view, and its circles are measured in the picture itself.

import (
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/internal/derived"
	"emptycircle/core/site"
)

// Footprint returns the part of a picture that depends on a site, or nil if that may be all.
// It is no method, as it is not for every diagram to offer.
func Footprint(p *Pipeline, o draw.Options, id site.ID) (draw.Footprint, error) {
	v, err := p.sites.Roster.Slot(id)
	if err != nil {
		return nil, err
	}
	f, err := p.look(o)
	if err != nil {
		return nil, err
	}
	reachesFar := func(l layer) bool {
		isLocal := l.isLocal && (f.Order == 1 || l.isFirstOrder || l.isBackdrop || l.name == "sites")
		isUnlinked := l.name == "links" && p.sites.Data().Linked(v) == nil
		return !isLocal && f.Has(l.name) && l.suits(f.view) && !isUnlinked
	}
	switch {
	case !f.hasFootprints() || f.Sweep != nil || f.Annotate != "" || p.dependsOnPlaces(&o) || slices.ContainsFunc(layers, reachesFar):
		return nil, nil
	case f.Order > 1:
		return f.higherFootprint(v), nil
	}
	return f.view.(Patched).Footprint(v), nil
}

func (f *frame) hasFootprints() bool {
	_, isPatched := f.view.(Patched)
	_, isRegional := f.view.(Regional)
	return (f.Order == 1 && isPatched) || (f.Order > 1 && isRegional)
}

func (f *frame) isPatch() bool { return f.hasFootprints() && f.Within != nil }

// patchUnit is the length in pixels of 1 in a footprint of a higher order. It keeps any circle round a part of the picture in the unit disk.
func (f *frame) patchUnit() float64 { return 2*(f.Width+f.Height) + 1000 }

// higherFootprint returns one circle round the cells of a site, or nil if none shows.
func (f *frame) higherFootprint(v site.Slot) draw.Footprint {
	// dotRoom is for the site's own dot, which may be at the edge of its cells.
	dotRoom := 12 * max(f.Thickness, 1)
	h, outline := f.space.Derived.Drawn(f.Order), f.Scratch(true)
	regions := f.view.(Regional).Regions(h)
	var sites []site.Slot
	var sides []derived.Side
	for cell := range h.Cells() {
		sites = h.AppendSites(sites[:0], cell)
		if slices.Contains(sites, v) {
			sides = h.AppendSides(sides[:0], cell)
			regions.Region(outline, sides)
		}
	}
	centre, radius := outline.Circle()
	if !(radius > 0) {
		return nil
	}
	return draw.Footprint{centre.X / f.patchUnit(), centre.Y / f.patchUnit(), (radius + dotRoom) / f.patchUnit()}
}

// cellsToDraw returns those of a higher order, ascending. For a patch it floods from the cells under some of its points.
func (f *frame) cellsToDraw(a *atlas, regions Regions) (cells []int32) {
	var pending []int32
	for i := 0; f.isPatch() && i < len(f.Within); i += 3 {
		centre, radius := f.patchCircle(i)
		for _, off := range [...]draw.XY{{}, {X: 0.6}, {X: -0.6}, {Y: 0.6}, {Y: -0.6}} {
			flat, isOnIt := unwrap(f.view, draw.XY{X: centre.X + off.X*radius, Y: centre.Y + off.Y*radius})
			if !isOnIt {
				continue
			}
			if _, cell, exists := f.cellAt(a, f.view.Hit(flat).Row); exists {
				pending = append(pending, cell)
			}
		}
	}
	if pending == nil {
		for cell := range int32(a.Cells()) {
			cells = append(cells, cell)
		}
		return cells
	}
	isMet, outline := make([]bool, a.Cells()), f.Scratch(true)
	var sides []derived.Side
	for i := 0; i < len(pending); i++ {
		cell := pending[i]
		if isMet[cell] {
			continue
		}
		isMet[cell], sides = true, a.AppendSides(sides[:0], int(cell))
		outline.Clear()
		regions.Region(outline, sides)
		if f.patchMisses(outline) {
			continue
		}
		cells = append(cells, cell)
		for _, side := range sides {
			pending = append(pending, a.beyond[side.Edge])
		}
	}
	slices.Sort(cells)
	return cells
}

func (f *frame) patchMisses(outline *draw.Path) bool {
	centre, radius := outline.Circle()
	for i := 0; i < len(f.Within); i += 3 {
		if middle, reach := f.patchCircle(i); middle.Sub(centre).Length() < radius+reach+f.Thickness {
			return false
		}
	}
	return true
}

func (f *frame) patchCircle(at int) (centre draw.XY, radius float64) {
	return draw.XY{X: f.Within[at] * f.patchUnit(), Y: f.Within[at+1] * f.patchUnit()}, f.Within[at+2] * f.patchUnit()
}

func (f *frame) clipToPatch() {
	for i := 0; f.isPatch() && i < len(f.Within); i += 3 {
		if f.Order == 1 {
			f.view.(Patched).Patch(f.Path(draw.Clip), draw.XY{X: f.Within[i], Y: f.Within[i+1]}, f.Within[i+2])
			continue
		}
		f.Path(draw.Clip).Loop(PixelCircle(f.patchCircle(i)))
	}
}
