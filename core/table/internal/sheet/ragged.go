package sheet

import "slices"

// raggedRows counts the rows that have one number more or fewer than the layout.
type raggedRows struct {
	rows int
	// first is the first of them, firstUsual the first of the others, and firstNumbered the first whose label ends with a number.
	first, firstUsual, firstNumbered record
}

func (g *raggedRows) count(r record, how fit) {
	first := &g.firstUsual
	switch how {
	case oneMore, oneFewer:
		g.rows++
		first = &g.first
	case numberInPhrase:
		first = &g.firstNumbered
	}
	if first.line == 0 {
		*first = record{line: r.line, fields: slices.Clone(r.fields)}
	}
}

// judgeRagged takes a last column for an optional one only if a fair share of the rows have it, and a fair share do not.
func (f *filler) judgeRagged() error {
	const fewest, leastShare = 2, 0.02
	g := &f.ragged
	switch {
	case f.options.Preview:
		return nil
	case g.firstNumbered.line > 0 && g.rows > 0:
		// Its number may as well be a coordinate, with the optional one after it.
		return f.layout.wrongWidth(g.firstNumbered)
	case g.firstNumbered.line > 0:
		f.doubt("Line %d has a number too many, which was taken as the end of its label.", g.firstNumbered.line)
	}
	if g.rows == 0 || g.rows == f.Rows() {
		return nil
	}
	rarer, example := g.rows, g.first
	if others := f.Rows() - g.rows; others < rarer {
		rarer, example = others, g.firstUsual
	}
	if rarer < fewest || float64(rarer) < leastShare*float64(f.Rows()) {
		return f.layout.wrongWidth(example)
	}
	f.doubt("The rows differ by one number, as lines %d and %d do. It was taken to be an optional last column.",
		min(g.first.line, g.firstUsual.line), max(g.first.line, g.firstUsual.line))
	return nil
}
