package draw

import "math/bits"

// Sites too close together to draw one by one become squares of a grid, joined into runs. Those
// paint far faster than dots, and a crowd of any size costs no more than the picture has squares.

const (
	speckSize = 2
	// mostSpecks is the most sites that a sketch looks at.
	mostSpecks = 120_000
)

// Sketches reports whether the picture is to be only a quick scatter of the sites, and of which share of them.
func (c *Canvas) Sketches(sites int) (stride int, sketches bool) {
	return 1 + sites/mostSpecks, c.Sketch && c.horn == nil
}

// Speck draws a site as part of a crowd.
func (c *Canvas) Speck(at XY) {
	if g := &c.specks; c.fits(at) {
		if g.taken == nil {
			g.open(&c.Options, speckSize)
		}
		i := uint(int((at.Y+4)/speckSize)*g.columns + int((at.X+4)/speckSize))
		g.taken[i/64] |= 1 << (i % 64)
	}
}

// speckBands returns a path for each band of the picture, so that a renderer's tiles can skip most of them.
func (c *Canvas) speckBands() (bands []*Path) {
	const bandWords = 128
	g, path := &c.specks, new(c.newPath(false))
	for w, word := range g.taken {
		for word != 0 {
			skip := bits.TrailingZeros64(word)
			column, row := (64*w+skip)%g.columns, (64*w+skip)/g.columns
			length := min(bits.TrailingZeros64(^(word >> skip)), g.columns-column)
			word &^= (1<<length - 1) << skip
			start := XY{float64(column*speckSize - 4), float64(row*speckSize-4) + speckSize/2}
			path.record(runFrom, start, path.round(float64(length*speckSize)))
		}
		if !path.isEmpty() && (w%bandWords == 0 || w == len(g.taken)-1) {
			bands, path = append(bands, path), new(c.newPath(false))
		}
	}
	return bands
}
