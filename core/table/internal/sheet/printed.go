package sheet

// Lists as programs print them: [(0.5, 0.25), …], array([[0.5 0.25] …]), {{0.5, 0.25}, …},
// [0.5 0.25; …] and {'a': (0.5, 0.25), …}, or complex numbers in any of those or bare.

import (
	"strings"

	"emptycircle/core/fault"
)

// printout reads one.
type printout struct {
	*builder
	rest string
	line int
	// open holds the closers that are due. A blank stands for that of np.float64(…), which groups nothing.
	open []byte
	// isComplex is set if each number is a point.
	isComplex bool
	// label and numbers make the row so far, which started on rowLine, and has commas in it or not.
	label   string
	numbers []float64
	rowLine int
	commas  bool
	// firstCommas is as the first row had them, and labelled is set if that had a label.
	firstCommas, labelled bool
	// bareReals counts the real numbers outside any brackets on this line, and bareNumbers all.
	bareReals, bareNumbers int
	// isList is set once a row has ended inside another bracket.
	isList bool
	// refusal is set for a list that is understood, and cannot be taken.
	refusal error
}

// openPrinted reports false if a text is no such list. One may have a few lines of prompts and titles above it, and words before it.
func openPrinted(text string, o *Options) (s *Sheet, isPrinted bool, err error) {
	const mostTitles = 6
	isComplex := hasImaginary(text[:min(len(text), 1<<16)])
	for rest, line := text, 1; line <= mostTitles && rest != ""; line++ {
		first, after, _ := strings.Cut(rest, "\n")
		if factor, found := strings.CutSuffix(strings.TrimSpace(first), " *"); found && isFraction(factor) {
			return nil, true, fault.New(fault.Format, "the numbers are printed with a common factor. Save them with writematrix instead.").AtLine(line)
		}
		s, isPrinted, err = readPrintout(rest, line, isComplex, o)
		bracket := strings.IndexAny(first, "([{")
		if !isPrinted && bracket > 0 && !hasPoint(first[:bracket]) && !strings.ContainsAny(first[:bracket], ",;|\t\"") {
			s, isPrinted, err = readPrintout(rest[bracket:], line, isComplex, o)
		}
		if s != nil && line > 1 {
			s.note("The lines above line %d were taken as titles.", line)
		}
		if isPrinted || hasPoint(first) {
			break
		}
		rest = after
	}
	return s, isPrinted, err
}

// hasPoint reports whether a line has two numbers or a complex one, in any brackets.
func hasPoint(line string) bool {
	head := line[:min(len(line), longestCompound)]
	fields := strings.FieldsFunc(head, func(r rune) bool { return strings.ContainsRune(" \t,;|()[]{}", r) })
	return record{fields: fields}.numbers() >= 2 || hasImaginary(head)
}

// readPrintout reads a list that starts a text, on some line, and ends it.
func readPrintout(text string, line int, isComplex bool, o *Options) (s *Sheet, isPrinted bool, err error) {
	p := &printout{rest: text, line: line, isComplex: isComplex}
	p.builder = newBuilder(o, len(text), func() int { return len(p.rest) })
	for p.rest != "" && !p.isDone() {
		if at := p.rest; !p.step() {
			return p.giveUp(at)
		}
	}
	if !p.isDone() && (len(p.open) > 0 || !p.endLine() || p.Rows() == 0 || len(p.numbers) > 0 || p.label != "") {
		return p.giveUp("")
	}
	if p.labelled {
		p.Label, p.Columns[0].Words = 0, true
	}
	if last := len(p.Columns) - 1; p.isComplex {
		p.Columns[last-1].Name, p.Columns[last].Name = "re", "im"
	}
	return p.Sheet, true, nil
}

// giveUp refuses what has shown itself to be a list of rows. Read by its lines, it would lose some.
func (p *printout) giveUp(at string) (s *Sheet, isPrinted bool, err error) {
	at, _, _ = strings.Cut(at, "\n")
	// A list with columns after it is a field of a table.
	isField := p.isList && len(p.open) == 0 && p.line == int(p.Lines[0]) && hasPoint(at)
	switch {
	case p.refusal != nil || !p.isList || isField:
		return nil, p.refusal != nil, p.refusal
	case at == "":
		return nil, true, fault.New(fault.Format, "the list is cut short. Save it again.").AtLine(p.line)
	}
	return nil, true, fault.New(fault.Format, "the list goes wrong at %s. Give each point as the same few numbers.", Quote(at)).AtLine(p.line)
}

// hasImaginary reports whether a text has an imaginary number that is no part of a word.
func hasImaginary(text string) bool {
	for at := 0; at < len(text); at++ {
		if !isWordByte(text[at]) {
			continue
		}
		if _, _, imaginary := cutTerm(text[at:]); imaginary {
			return true
		}
		at = wordEnd(text, at)
	}
	return false
}

// step takes one token, and reports whether it belongs in a list.
func (p *printout) step() bool {
	b := p.rest[0]
	switch {
	case b == '#' || b == '%' || (len(p.open) == 0 && (strings.HasPrefix(p.rest, "Column") || strings.HasPrefix(p.rest, ">>"))):
		// Matlab heads the parts of a long row with “Columns 1 through 4”, and prompts as Python does.
		line, _, _ := strings.Cut(p.rest, "\n")
		p.rest = p.rest[len(line):]
		if parts, _ := parseCompound(strings.Trim(line, "#%>, \t")); parts != nil {
			p.refusal = p.skip(p.line, takenAsComment)
		}
		return p.refusal == nil
	case strings.HasPrefix(p.rest, "..."), strings.HasPrefix(p.rest, "<<"):
		if p.Rows() > 0 {
			p.refusal = fault.New(fault.Format, "the list was printed with most of its rows left out. Save it with savetxt or Export instead.").AtLine(p.line)
		}
		return false
	case b == '\'' || b == '"':
		return p.takeLabel()
	case strings.IndexByte(" \t\n,;([{)]}", b) >= 0:
		p.rest = p.rest[1:]
		return p.takeMark(b)
	}
	z, rest := cutNumber(p.rest)
	if len(rest) == len(p.rest) {
		return p.takeWord()
	}
	spelt := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	if strings.HasPrefix(rest, ":") {
		return p.takeKey(spelt)
	}
	return (rest == "" || !isWordByte(rest[0])) && p.takeNumber(z)
}

func (p *printout) takeMark(b byte) bool {
	switch b {
	case ' ', '\t':
		return true
	case ',':
		p.commas = p.commas || len(p.numbers) > 0
		return true
	case ';':
		return p.endRow()
	case '\n':
		ok := p.endLine()
		p.line++
		return ok
	case '(', '[', '{':
		p.open = append(p.open, closer(b))
		return len(p.open) <= maxDepth && (len(p.numbers) == 0 || p.takeIndex())
	}
	last := len(p.open) - 1
	if last < 0 {
		return false
	}
	due := p.open[last]
	p.open = p.open[:last]
	if due == blank {
		return b == ')'
	}
	return b == due && p.endRow()
}

// takeIndex makes a label of the number in (7, (0.5, 0.25)).
func (p *printout) takeIndex() bool {
	if len(p.numbers) > 1 || p.label != "" {
		return false
	}
	p.label, p.numbers, p.commas = spell(p.numbers[0]), p.numbers[:0], false
	return true
}

func (p *printout) takeNumber(z literal) bool {
	if len(p.open) == 0 {
		p.bareNumbers++
		if !z.isComplex {
			p.bareReals++
		}
	}
	if len(p.numbers) == 0 {
		p.rowLine = p.line
	}
	p.numbers = append(p.numbers, z.re)
	if p.isComplex {
		p.numbers = append(p.numbers, z.im)
		return p.endRow()
	}
	return len(p.open) > 0 && !z.isComplex && len(p.numbers) < maxColumns
}

// takeLabel reads a string, which is a key or the first item of a row.
func (p *printout) takeLabel() bool {
	end := 1
	for ; end < len(p.rest) && p.rest[end] != p.rest[0] && p.rest[end] != '\n'; end++ {
		if p.rest[end] == '\\' {
			end++
		}
	}
	if end >= len(p.rest) || p.rest[end] == '\n' {
		return false
	}
	label := strings.ReplaceAll(p.rest[1:end], `\'`, "'")
	p.rest = p.rest[end+1:]
	return p.takeKey(label)
}

func (p *printout) takeKey(label string) bool {
	isFirst := len(p.open) > 0 && p.label == "" && len(p.numbers) == 0
	p.label, p.rest = label, strings.TrimPrefix(p.rest, ":")
	return isFirst
}

// takeWord passes over what a program prints round a list: z =, Out[1]=, array(, tensor( and dtype=float32.
func (p *printout) takeWord() bool {
	end := wordEnd(p.rest, 0)
	word, rest := p.rest[:end], strings.TrimLeft(p.rest[end:], " ")
	switch {
	case word == "" || rest == "":
		return false
	case word == "Out" && rest[0] == '[':
		_, rest, _ = strings.Cut(rest, "]")
		p.rest = strings.TrimLeft(rest, ":=")
	case rest[0] == '=' && len(p.open) == 0:
		p.rest = rest[1:]
		// The rows of a second list would pass for more of the first.
		return p.Rows() == 0
	case rest[0] == '=':
		p.rest = rest[argumentLength(rest):]
	case rest[0] == '(' && (strings.HasPrefix(word, "np.float") || strings.HasPrefix(word, "np.int")):
		p.open, p.rest = append(p.open, blank), rest[1:]
		return len(p.open) <= maxDepth
	default:
		p.rest = rest
		return isAmong(word, "array np.array matrix tensor Array List Complex Point np.complex128 np.complex64") && closer(rest[0]) != 0
	}
	return true
}

// argumentLength returns the offset of the comma, the bracket or the line end after a function's argument.
func argumentLength(text string) int {
	depth := 0
	for at := range len(text) {
		switch b := text[at]; {
		case b == '(':
			depth++
		case b == '\n' || (depth == 0 && (b == ')' || b == ',')):
			return at
		case b == ')':
			depth--
		}
	}
	return len(text)
}

// endLine ends a row of one of Matlab's matrices.
func (p *printout) endLine() bool {
	// Bare complex numbers with real ones beside them are columns of a table.
	isTable := p.bareReals > 0 && p.bareNumbers > 1
	p.bareReals, p.bareNumbers = 0, 0
	if len(p.open) == 1 && p.open[0] == ']' && len(p.numbers) >= 2 {
		return p.endRow()
	}
	return !isTable
}

// endRow adds the row so far, if there is one. It must be like the first.
func (p *printout) endRow() bool {
	if len(p.numbers) == 0 {
		return true
	}
	if p.Rows() == 0 {
		p.firstCommas, p.labelled = p.commas, p.label != ""
		for range p.width() {
			p.addColumn("")
		}
	}
	if len(p.numbers) < 2 || p.width() != len(p.Columns) || p.commas != p.firstCommas || (p.label != "") != p.labelled {
		return false
	}
	p.refusal = p.startRow(p.rowLine)
	if p.refusal != nil {
		return false
	}
	if p.labelled {
		p.Columns[0].addField(p.label)
	}
	for k, c := range p.Columns[len(p.Columns)-len(p.numbers):] {
		c.addNumber(p.numbers[k])
	}
	p.label, p.numbers, p.commas = "", p.numbers[:0], false
	// A complex number may have round brackets of its own.
	p.isList = p.isList || len(p.open) > 1 || (len(p.open) == 1 && (!p.isComplex || p.open[0] != ')'))
	return true
}

func (p *printout) width() int {
	if p.labelled {
		return len(p.numbers) + 1
	}
	return len(p.numbers)
}
