package draw

import (
	"math"
	"math/bits"

	"emptycircle/core/internal/paint"
)

// Sites too close together to draw one by one become squares of a grid, joined into runs. Those paint far faster
// than dots, and a crowd of any size costs no more than the picture has squares. A square has the colour of
// most of its sites, and is the darker the more they are.

const (
	speckSize = 2
	// mostSpecks is the most sites that a sketch looks at.
	mostSpecks = 120_000
	// mostAcross is the most squares along a side. A larger picture has larger ones.
	mostAcross = 2048
)

// speckOpacities has one for each shade, from that of the emptiest squares.
var speckOpacities = [...]float64{0.45, 0.65, 0.82, 1}

type crowd struct {
	squares
	specks []speck
	sites  int
	// filled counts the squares that have any.
	filled int
}

// speck finds the colour of most of its sites by Boyer and Moore's vote.
type speck struct {
	count, lead uint8
	// dots is one more than the number of the dots whose colour leads, or 0 for the plain one.
	dots uint16
}

// Sketches reports whether the picture is to be only a quick scatter of the sites, and of which share of them.
func (c *Canvas) Sketches(sites int) (stride int, sketches bool) {
	return 1 + sites/mostSpecks, c.Sketch && c.horn == nil
}

// Speck draws a site as part of a crowd.
func (c *Canvas) Speck(at XY) { c.vote(at, 0) }

// Speck draws a site as part of a crowd, in the colour of these dots.
func (d *Dots) Speck(at XY) { d.canvas.vote(at, uint16(d.number+1)) }

// IsCrowded reports whether a site with so many pixels of room is to be a speck. It is not for users.
func (c *Canvas) IsCrowded(room float64) bool {
	return room < c.Detail/2 && c.Detail > 2 && c.horn == nil
}

func (c *Canvas) vote(at XY, dots uint16) {
	if !c.fits(at) {
		return
	}
	g := &c.crowd
	if g.specks == nil {
		side := speckSize * math.Ceil(max(c.Width, c.Height)/speckSize/mostAcross)
		if c.Sketch && c.Colour != "" {
			// Each change of colour ends a run, so these need larger squares to paint as fast.
			side *= 2
		}
		g.squares = squaresOf(&c.Options, side)
		g.specks = make([]speck, g.count)
	}
	s := &g.specks[g.index(at)]
	switch s.count {
	case math.MaxUint8:
		return
	case 0:
		g.filled++
	}
	s.count, g.sites = s.count+1, g.sites+1
	if s.lead == 0 || s.dots == dots {
		s.dots, s.lead = dots, s.lead+1
	} else {
		s.lead--
	}
}

// crowdMarks has a path for each look in each band of the picture, so that a renderer's tiles can skip most of them.
func (c *Canvas) crowdMarks() (marks []mark) {
	const bandRows = 32
	g := &c.crowd
	looks := g.looks(c.Sketch)
	paths := make([]*Path, (len(c.dots)+1)*len(speckOpacities))
	for row := 0; row*g.columns < len(g.specks); row++ {
		if row%bandRows == 0 {
			clear(paths)
		}
		specks := g.specks[row*g.columns:][:g.columns]
		for column := 0; column < len(specks); column++ {
			if specks[column].count == 0 {
				continue
			}
			start, dots, shade := column, specks[column].dots, looks[specks[column].count]
			for column+1 < len(specks) && specks[column+1].dots == dots && looks[specks[column+1].count] == shade {
				column++
			}
			path := &paths[int(dots)*len(speckOpacities)+int(shade)]
			if *path == nil {
				*path = new(c.newPath(false))
				marks = append(marks, c.markOf(c.speckStyle(dots, shade), *path, 1))
			}
			from := XY{float64(start)*g.side - overhang, (float64(row)+0.5)*g.side - overhang}
			(*path).record(runFrom, from, (*path).round(float64(column+1-start)*g.side))
		}
	}
	return marks
}

// looks returns the shade for each count, and −1 for none. Each shade is for twice the count of the last, and the usual count
// is in the second. A sketch has only one, as its runs are then much longer.
func (g *crowd) looks(isSketch bool) (shades [math.MaxUint8 + 1]int8) {
	usual := bits.Len(uint(g.sites / max(g.filled, 1)))
	for count := range shades {
		shades[count] = int8(min(max(bits.Len(uint(count))-max(usual, 2)+1, 0), len(speckOpacities)-1))
		if isSketch {
			shades[count] = 1
		}
	}
	shades[0] = -1
	return shades
}

func (c *Canvas) speckStyle(dots uint16, shade int8) paint.Style {
	style := styles[Crowd]
	style.Width, style.Opacity, style.Stacks = c.crowd.side, speckOpacities[shade], true
	if dots > 0 {
		style.Colour, style.ShowsData = c.dots[dots-1].style.Colour, c.dots[dots-1].style.ShowsData
	}
	if style.ShowsData {
		// A pale colour could not be told from its neighbours.
		style.Opacity = math.Round(50+50*style.Opacity) / 100
	}
	return style
}
