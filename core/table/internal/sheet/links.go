package sheet

// Generators of networks write the links after the nodes, each as two of them and perhaps a weight.

import "strings"

// linkEnds returns the two ends of a line that has the shape of a link.
func linkEnds(line string) (from, to string, ok bool) {
	if len(line) > longestCompound {
		return "", "", false
	}
	fields := strings.Fields(strings.ReplaceAll(strings.ReplaceAll(line, ",", " "), ";", " "))
	if len(fields) < 2 || len(fields) > 3 || isFraction(fields[0]) || isFraction(fields[1]) {
		return "", "", false
	}
	return fields[0], fields[1], len(fields) == 2 || kindOf(fields[2]).IsNumber()
}

func isBlankOrComment(line string) bool { return strings.TrimSpace(line) == "" || isComment(line) }

// cutLinks parts a text before the lines at its end that have the shape of links, with any heading of one word.
func cutLinks(text string) (nodes, links string) {
	cut, found := len(text), 0
	for cut > 0 {
		start := strings.LastIndexByte(text[:cut-1], '\n') + 1
		line := text[start:cut]
		if _, _, isLink := linkEnds(line); isLink && !isComment(line) {
			found++
		} else if !isBlankOrComment(line) {
			if !strings.ContainsAny(strings.TrimSpace(line), " \t,;|") {
				cut = start
			}
			break
		}
		cut = start
	}
	if cut == 0 || found == 0 {
		return text, ""
	}
	return text[:cut], text[cut:]
}

// areLinks reports whether nearly all of some lines join two of a sheet's rows: by their labels, or else by their places.
func (s *Sheet) areLinks(lines string) bool {
	const fewestByPlace = 5
	first, nodes := s.Columns[0], map[string]bool{}
	for row := range s.Lines {
		nodes[first.Text(row)] = true
	}
	byLabel := len(nodes) == s.Rows() && len(s.Columns) > 2 && !isFraction(first.Text(0))
	isNode := func(end string) bool {
		place, isWhole := wholeNumber(end)
		return nodes[end] && byLabel || isWhole && place <= s.Rows() && !byLabel
	}
	joining, all := 0, 0
	for line := range strings.Lines(lines) {
		if from, to, isLink := linkEnds(line); isLink && !isComment(line) {
			all++
			if isNode(from) && isNode(to) {
				joining++
			}
		}
	}
	// By their places they might be rows of whole numbers, so the rows above must all be of another kind. A header may be among them.
	return joining > 0 && joining >= all-1-all/10 && (byLabel || (joining >= fewestByPlace && s.hasFractionsThroughout()))
}

// hasFractionsThroughout reports whether every row has one in its first two columns.
func (s *Sheet) hasFractionsThroughout() bool {
	for row := range s.Lines {
		if len(s.Columns) < 2 || (!isFraction(s.Columns[0].Text(row)) && !isFraction(s.Columns[1].Text(row))) {
			return false
		}
	}
	return true
}

// skipLinks lists the lines of links, which come after so many others.
func (s *Sheet) skipLinks(links string, line int, o *Options) error {
	b := builder{Sheet: s, options: o}
	for text := range strings.Lines(links) {
		line++
		if isBlankOrComment(text) {
			continue
		}
		if err := b.skip(line, "it is among the links that follow the nodes"); err != nil {
			return err
		}
	}
	s.note("The lines after the nodes were taken to be links.")
	return nil
}
