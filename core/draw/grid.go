package draw

// overhang is how many pixels off the picture a dot may be, and still show.
const overhang = 4

// squares cuts a picture and its overhang into a grid.
type squares struct {
	side           float64
	columns, count int
}

func squaresOf(o *Options, side float64) squares {
	columns := int((o.Width+2*overhang)/side) + 1
	return squares{side, columns, columns * (int((o.Height+2*overhang)/side) + 1)}
}

// index returns the square of a pixel that fits the picture. A horn may bend one just past it.
func (s *squares) index(at XY) int {
	return min(max(int((at.Y+overhang)/s.side)*s.columns+int((at.X+overhang)/s.side), 0), s.count-1)
}

// grid remembers which squares of the picture are taken.
type grid struct {
	squares
	taken []uint64
}

func (g *grid) open(o *Options, side float64) {
	if g.taken == nil {
		g.squares = squaresOf(o, side)
		g.taken = make([]uint64, g.count/64+1)
	}
}

// claim takes a box of the picture unless part of it is taken.
func (g *grid) claim(from, to XY) bool {
	first, last := g.index(from), g.index(to)
	width := last%g.columns - first%g.columns
	for _, take := range [2]bool{false, true} {
		for start := first; start <= last; start += g.columns {
			for i := start; i <= start+width; i++ {
				if take {
					g.taken[i/64] |= 1 << (i % 64)
				} else if g.taken[i/64]>>(i%64)&1 == 1 {
					return false
				}
			}
		}
	}
	return true
}
