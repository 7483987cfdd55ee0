package draw

import (
	"math"

	"emptycircle/core/internal/paint"
)

// mosaic is a grid of squares, each in the colour that prevails there and as dark as its marks are dense. Like squares
// are joined into runs. Those paint far faster than what they stand for, and never outnumber the picture's pixels.
type mosaic struct {
	squares
	tiles []tile
}

type tile struct {
	paint.Vote
	amount float32
}

// mostAcross is the most squares along a side. A larger picture has larger ones.
const mostAcross = 2048

// newMosaic takes an even side, so that the middle of every row is at a whole pixel.
func newMosaic(o *Options, side float64) mosaic {
	m := mosaic{squares: squaresOf(o, side*math.Ceil(max(o.Width, o.Height)/side/mostAcross))}
	m.tiles = make([]tile, m.count)
	return m
}

func (t *tile) add(colour int32, amount float32) {
	t.amount += amount
	t.Cast(colour, amount)
}

// coarsen joins each four squares into one, with the mean of their amounts.
func (m *mosaic) coarsen(o *Options) {
	coarse := newMosaic(o, 2*m.side)
	for i, t := range m.tiles {
		if t.amount > 0 {
			coarse.tiles[i/m.columns/2*coarse.columns+i%m.columns/2].add(t.Leader, t.amount/4)
		}
	}
	*m = coarse
}

// shading says how the squares of a mosaic look.
type shading struct {
	colours, shades int
	// shadeOf returns that of an amount above 0, or −1 if it is too faint to draw.
	shadeOf func(amount float32) int
	styleOf func(colour, shade int) paint.Style
}

// marksOf returns a path for each colour and shade. For the screen each band of the picture has its own, so that a renderer's tiles can skip most.
func (c *Canvas) marksOf(m *mosaic, s shading) (marks []mark) {
	const bandRows, none = 32, -1
	paths, looks := make([]*Path, s.colours*s.shades), make([]int, m.columns)
	for row := 0; row*m.columns < len(m.tiles); row++ {
		if row%bandRows == 0 && c.Detail > 1 {
			clear(paths)
		}
		for column, t := range m.tiles[row*m.columns:][:m.columns] {
			looks[column] = none
			if t.amount > 0 {
				if shade := s.shadeOf(t.amount); shade >= 0 {
					looks[column] = int(t.Leader)*s.shades + shade
				}
			}
		}
		for start, end := 0, 0; start < m.columns; start = end {
			look := looks[start]
			for end < m.columns && looks[end] == look {
				end++
			}
			if look == none {
				continue
			}
			if paths[look] == nil {
				style := s.styleOf(look/s.shades, look%s.shades)
				style.Width, style.Crisp, style.Stacks, style.Dashed = m.side, true, true, false
				paths[look] = new(c.newPath(false))
				marks = append(marks, c.markOf(style, paths[look], 1))
			}
			x, y, side := hundredths(start), hundredths(row), hundredths(100*m.side)
			paths[look].add(step{x*side - 100*overhang, y*side + side/2 - 100*overhang, hundredths(end-start) * side, runFrom})
		}
	}
	return marks
}
