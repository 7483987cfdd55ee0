package frame

// The cells of a higher order: in random tints, or in the colour that prevails among their sites.

import (
	"fmt"
	"math/bits"
	"slices"

	"emptycircle/core/draw"
	"emptycircle/core/fault"
	"emptycircle/core/internal/derived"
	"emptycircle/core/internal/paint"
	"emptycircle/core/site"
)

// atlas is what pictures need of one such diagram besides its shapes. It is kept until the sites or the order change.
type atlas struct {
	*derived.Higher
	// beyond holds the cell on the right of each side, by its edge.
	beyond []int32
	// keys holds that of each cell's sites, and byKey the cells.
	keys  []uint64
	byKey map[uint64]int32
}

// tinting holds the tints of the cells in the last whole picture of a higher order.
type tinting struct {
	of    *derived.Higher
	tints []int32
	byKey map[uint64]int32
}

// keyOf mixes the ids of some sites into a number that does not depend on their order.
func (p *Pipeline) keyOf(sites []site.Slot) (key uint64) {
	for _, v := range sites {
		mixed := (uint64(p.sites.Roster.ID(v)) + 1) * 0x9e3779b97f4a7c15
		mixed = (mixed ^ mixed>>29) * 0xbf58476d1ce4e5b9
		key += mixed ^ mixed>>32
	}
	return key
}

// checkOrder refuses one that cannot be drawn. A sweep is always of order 1.
func (p *Pipeline) checkOrder(o *draw.Options) error {
	if o.Order == 0 || o.Order == 1 || (o.Sweep != nil && o.Order > 0) {
		o.Order = 1
		return nil
	}
	if p.space.Derived == nil {
		return fault.New(fault.Unsupported, "only a surface has diagrams of higher order. Leave the order out.")
	}
	return p.space.Derived.CheckOrder(o.Order)
}

func (p *Pipeline) atlasOf(order int) *atlas {
	h := p.space.Derived.Drawn(order)
	if p.atlas.Higher == h {
		return &p.atlas
	}
	a := atlas{h, make([]int32, h.Edges()), make([]uint64, h.Cells()), make(map[uint64]int32, h.Cells())}
	var sites []site.Slot
	var sides []derived.Side
	for cell := range int32(h.Cells()) {
		sites, sides = h.AppendSites(sites[:0], int(cell)), h.AppendSides(sides[:0], int(cell))
		a.keys[cell] = p.keyOf(sites)
		a.byKey[a.keys[cell]] = cell
		for _, side := range sides {
			a.beyond[h.Twin(side.Edge)] = cell
		}
	}
	p.atlas = a
	return &p.atlas
}

// tintsOf returns those of some cells. Each keeps its tint from the last whole picture, so that editing does not flicker, until
// a neighbour clashes with it. A patch must match the picture under it, so there it does even then.
func (f *frame) tintsOf(a *atlas, cells []int32) []int32 {
	last, isPatch := f.tinting, f.isPatch()
	if last.of == a.Higher {
		return last.tints
	}
	const none = int32(len(paint.Cells))
	tints := slices.Repeat([]int32{none}, a.Cells())
	var sides []derived.Side
	for _, mayChoose := range [2]bool{false, true} {
		for _, cell := range cells {
			if tints[cell] != none {
				continue
			}
			free := uint16(1<<none - 1)
			sides = a.AppendSides(sides[:0], int(cell))
			for _, side := range sides {
				free &^= 1 << tints[a.beyond[side.Edge]]
			}
			before, isKnown := last.byKey[a.keys[cell]]
			switch wish := int32(a.keys[cell] >> 32 % uint64(none)); {
			case isKnown && (isPatch || free>>last.tints[before]&1 == 1):
				tints[cell] = last.tints[before]
			case mayChoose:
				tints[cell] = (wish + int32(bits.TrailingZeros16((free|free<<none)>>wish)%16)) % none
			}
		}
	}
	if !isPatch {
		f.tinting = tinting{a.Higher, tints, a.byKey}
	}
	return tints
}

// drawHigher draws the layers cells, voronoi and borders, in one pass over the cells.
func (f *frame) drawHigher(view Regional) {
	isColoured, isCluttered := f.styling.colours != nil, f.judgeClutter() == much
	hasFills, hasSides := f.Has("cells") && (isColoured || !isCluttered), f.Has("voronoi") && !isCluttered
	hasBorders := f.Has("borders") && f.styling.hasClasses()
	if !hasFills && !hasSides && !hasBorders {
		return
	}
	if f.Order > f.sites.Len() && f.sites.Len() > 0 {
		f.Note(fmt.Sprintf("There are no cells of order %d, as there are fewer sites than that.", f.Order))
	}
	a := f.atlasOf(f.Order)
	regions, outline := view.Regions(a.Higher), f.Scratch(true)
	cells := f.cellsToDraw(a, regions)
	var colours []int32
	styleOf := f.regionStyle
	if isColoured {
		colours = f.prevailingColours(a)
	} else {
		colours, styleOf = f.tintsOf(a, cells), func(tint int) paint.Style { return paint.Cells[tint] }
	}
	pathOf := f.fillsBy(styleOf)
	borders, areLarge := f.Over(draw.VoronoiEdge, borderStyle), make([]bool, a.Cells())
	var sides []derived.Side
	for _, cell := range cells {
		sides = a.AppendSides(sides[:0], int(cell))
		outline.Clear()
		regions.Region(outline, sides)
		area, perimeter := outline.Measure()
		colour := colours[cell]
		// Specks of one colour add up to a region.
		isLarge := area > 0 && perimeter >= 2*f.Detail
		areLarge[cell] = isLarge
		if hasFills && colour != noColour && (isLarge || (isColoured && area > 0)) {
			pathOf(colour).Append(outline)
		}
		for i, side := range sides {
			// The first of two cells draws the side between them, unless it is too small to have any.
			other := a.beyond[side.Edge]
			if hasSides && isLarge && (cell < other || !areLarge[other]) {
				regions.Side(f.Path(draw.VoronoiEdge), sides, i)
			}
			if hasBorders && area > 0 && cell < other && colour != colours[other] {
				regions.Side(borders, sides, i)
			}
		}
	}
}

// prevailingColours returns that of each cell: the one that most of its sites have, as a classifier by the k nearest
// neighbours would say, or none if two tie. Of a ramp it is the median.
func (f *frame) prevailingColours(a *atlas) []int32 {
	colours := make([]int32, a.Cells())
	var sites []site.Slot
	var votes []int32
	for cell := range colours {
		sites, votes = a.AppendSites(sites[:0], cell), votes[:0]
		for _, v := range sites {
			votes = append(votes, int32(f.styling.colourOf(v)))
		}
		slices.Sort(votes)
		colours[cell] = votes[len(votes)/2]
		if f.styling.hasClasses() {
			colours[cell] = commonest(votes)
		}
		if isolated := int32(f.legend.Isolated); isolated >= 0 && colours[cell] != isolated {
			colours[cell] = noColour
		}
	}
	return colours
}

// commonest is for a sorted list.
func commonest(votes []int32) int32 {
	leader, most := int32(noColour), 0
	for start, end := 0, 0; start < len(votes); start = end {
		for end < len(votes) && votes[end] == votes[start] {
			end++
		}
		if end-start == most {
			leader = noColour
		} else if end-start > most {
			leader, most = votes[start], end-start
		}
	}
	return leader
}

// cellAt returns the sites nearest to a row, the nearest first, and their cell, unless that has no area.
func (f *frame) cellAt(a *atlas, row []float64) (ids []site.ID, cell int32, exists bool) {
	if row == nil {
		return nil, 0, false
	}
	ids, _, err := f.space.Derived.Nearest(row, min(f.Order, f.sites.Len()))
	if err != nil {
		return nil, 0, false
	}
	cell, exists = a.byKey[f.keyOf(f.slots(ids))]
	return ids, cell, exists
}

// lightHigher lights up the cell under a row and its sites, and returns those, the nearest first.
func (f *frame) lightHigher(view Regional, row []float64) []site.ID {
	a := f.atlasOf(f.Order)
	ids, cell, exists := f.cellAt(a, row)
	for _, v := range f.slots(ids) {
		if seen := f.sight.Site(v); seen.isInFront {
			f.dot(draw.FocusSite, seen.Pixel)
		}
	}
	if exists {
		regions, sides := view.Regions(a.Higher), a.AppendSides(nil, int(cell))
		regions.Region(f.Path(draw.FocusCell), sides)
		for i := range sides {
			regions.Side(f.Path(draw.FocusCircle), sides, i)
		}
	}
	return ids
}
