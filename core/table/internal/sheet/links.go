package sheet

// Generators of networks write the links after the nodes, each as two of them and perhaps a weight.

import "strings"

// linkIn returns the fields of a line that has the shape of a link, or nil.
func linkIn(line string) []string {
	if len(line) > longestCompound || isComment(line) {
		return nil
	}
	fields := strings.Fields(strings.ReplaceAll(strings.ReplaceAll(line, ",", " "), ";", " "))
	if len(fields) < 2 || len(fields) > 3 || isFraction(fields[0]) || isFraction(fields[1]) {
		return nil
	}
	if len(fields) == 3 && !kindOf(fields[2]).IsNumber() {
		return nil
	}
	return fields
}

func isBlankOrComment(line string) bool { return strings.TrimSpace(line) == "" || isComment(line) }

// cutLinks parts a text before the lines at its end that have the shape of links, with any heading of one word.
func cutLinks(text string) (nodes, links string) {
	cut, found := len(text), 0
	for cut > 0 {
		start := strings.LastIndexByte(text[:cut-1], '\n') + 1
		line := text[start:cut]
		if linkIn(line) != nil {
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

// judgeLinks reports whether nearly all of some lines join two of a sheet's rows: by their labels, or else by their places.
func (s *Sheet) judgeLinks(lines string) bool {
	first, labels := s.Columns[0], map[string]bool{}
	for row := range s.Lines {
		labels[first.Text(row)] = true
	}
	byLabel := len(labels) == s.Rows() && len(s.Columns) > 2 && !isFraction(first.Text(0))
	isNode := func(end string) bool {
		if byLabel {
			return labels[end]
		}
		place, isWhole := wholeNumber(end)
		return isWhole && place <= s.Rows()
	}
	joining, all, areWide := 0, 0, false
	for line := range strings.Lines(lines) {
		if fields := linkIn(line); fields != nil {
			all, areWide = all+1, areWide || len(fields) == len(s.Columns)
			if isNode(fields[0]) && isNode(fields[1]) {
				joining++
			}
		}
	}
	// A header may be among them.
	if joining == 0 || joining < all-1-all/10 {
		return false
	}
	if s.isCounted || (byLabel && !areWide) {
		return true
	}
	// They might be rows with whole numbers, so there must be several, and the rows above must be of another kind.
	fewest := 5
	if byLabel && !s.HasHeader {
		fewest = 2
	}
	if joining < fewest || len(s.Columns) < 2 || !s.isMostlyFractions(s.Columns[1]) {
		return false
	}
	s.Doubtful = true
	return true
}

func (s *Sheet) isMostlyFractions(c *Column) bool {
	fractions := 0
	for row := range s.Lines {
		if isFraction(c.Text(row)) {
			fractions++
		}
	}
	return 4*fractions >= 3*s.Rows()
}

// listLinks keeps the lines of links, which come after so many others.
func (s *Sheet) listLinks(links string, line int, o *Options) error {
	s.Links = &List{IsText: true}
	s.note("The lines after the nodes were taken to be links.")
	for text := range strings.Lines(links) {
		line++
		if fields := linkIn(text); fields != nil {
			if err := s.Links.add(line, fields, o); err != nil {
				return err
			}
		} else if !isBlankOrComment(text) {
			s.Skipped = append(s.Skipped, Skip{line, "it is the heading of the links"})
		}
	}
	return nil
}
