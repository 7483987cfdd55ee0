package table

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"emptycircle/core/fault"
	"emptycircle/core/internal/pace"
	"emptycircle/core/site"
	"emptycircle/predicates"
)

// collect reads every row by the plan.
func (t *Table) collect(s *sheet, p *plan, domain site.Domain, skipOutside bool) error {
	var outside *fault.Error
	strays, numbers := 0, make([]float64, len(p.columns), len(p.columns)+1)
	// Growing by steps would copy a large file's rows many times.
	if text, is := s.rest.(*splitter); is {
		t.Points = make([]float64, 0, len(numbers)*min(len(s.sample)+strings.Count(text.rest, "\n")+1, len(s.sample)+len(text.rest)/(2*len(numbers))))
	}
	for count := 0; ; count++ {
		pace.Pause(count)
		r, err := s.next()
		if err == nil {
			err = t.parseRecord(s, r, p, numbers)
		}
		if err != nil {
			if reason, is := errors.AsType[skip](err); is {
				t.Skipped = append(t.Skipped, Skip{r.line, string(reason)})
				continue
			}
			if errors.Is(err, io.EOF) {
				break
			}
			return err
		}
		row := p.form.convert(numbers)
		if err := site.CheckRows(domain, row); err != nil {
			if strays++; skipOutside {
				t.Skipped = append(t.Skipped, Skip{r.line, "it is not in the space"})
			} else if strays == 1 {
				outside, _ = errors.AsType[*fault.Error](err)
				outside.Row, outside.Line = -1, r.line
			}
			continue
		}
		if t.Points = append(t.Points, row...); p.label >= 0 {
			t.Labels = append(t.Labels, s.cleanLabel(r.field(p.label)))
		}
	}
	if outside != nil {
		outside.Count = strays
		outside.Reason += fmt.Sprintf(" In all, %d %s not in the space %s.", strays, map[bool]string{true: "row is", false: "rows are"}[strays == 1], t.Space)
		return outside
	}
	if len(t.Points) == 0 {
		return fault.New(fault.Format, "no row has all its coordinates in the space. Choose other columns.").AtLine(s.sample[0].line)
	}
	if !slices.ContainsFunc(t.Labels, func(label string) bool { return label != "" }) {
		t.Labels = nil
	}
	return nil
}

// cleanLabel undoes the apostrophe that keeps a spreadsheet from taking text for a formula.
func (s *sheet) cleanLabel(label string) string {
	if text, is := s.rest.(*splitter); is && text.own {
		label = unguard(label)
	} else if rest := strings.TrimLeft(label, "' \t"); s.separator != 0 && strings.HasPrefix(label, "'") && rest != "" && strings.ContainsAny(rest[:1], "=+-@") {
		label = label[1:]
	}
	return strings.Clone(strings.ReplaceAll(label, "\x00", ""))
}

// convert returns the row that some columns stand for.
func (f form) convert(numbers []float64) []float64 {
	switch f {
	case asDegrees:
		if math.Abs(numbers[1]) > 90 {
			return append(numbers[:0], 0, 0, 0)
		}
		p := predicates.FromDegrees(numbers[0], numbers[1])
		return append(numbers[:0], p.X, p.Y, p.Z)
	case asRay:
		length := 0.0
		for _, x := range numbers[1:] {
			length = math.Hypot(length, x)
		}
		for k := 1; k < len(numbers) && length > 0; k++ {
			numbers[k] *= math.Tanh(numbers[0]/2) / length
		}
		return numbers[1:]
	default:
		return numbers
	}
}

// isSummary reports whether a record is a spreadsheet's last line of totals.
func (s *sheet) isSummary(r record) bool {
	first := strings.TrimSuffix(r.field(0), ":")
	return len(first) <= 11 && first != "" && first[0] > '9' && slices.Contains([]string{"total", "totals", "sum", "grand total"}, strings.ToLower(first)) && s.atEnd()
}

// parseRecord fills numbers from a record.
func (t *Table) parseRecord(s *sheet, r record, p *plan, numbers []float64) (err error) {
	if s.isSummary(r) {
		return skip("it is a line of totals")
	}
	for k, column := range p.columns {
		field := r.field(column)
		value, plain := parseFloat(field)
		kind, m, unit := isNumber, unmarked, 0.0
		if !plain {
			value, kind, m = parse(field)
		}
		onEarth := t.Space == "lonlat" || p.form == asDegrees
		if k < 2 {
			unit = p.units[k]
		}
		switch {
		case kind == isMissing:
			err = skip(s.describe(column) + " has no value")
			continue
		case m >= eastWest && onEarth && m != eastWest+mark(k):
			return fault.New(fault.Format, "%s in %s is on the other axis. Choose the longitude first, then the latitude.", quote(field), s.describe(column)).AtLine(r.line)
		case m == unmarked && kind == isText, m != unmarked && !onEarth && (t.Space != "polar" || k != 1 || m > degrees):
			return fault.New(fault.Format, "%s in %s is not a number. Correct it, or start the line with # if it is a comment.", quote(field), s.describe(column)).AtLine(r.line)
		case m >= degrees:
			unit = 1
		}
		if !plain && !s.commas && s.separator == ',' && strings.Contains(field, ",") {
			s.commas = true
			t.note("The comma in %s was taken to be a decimal comma.", quote(field))
		}
		if onEarth {
			value *= cmp.Or(unit, 1)
			if sign, _ := compass(r.field(max(p.letters[k]-1, 0))); p.letters[k] > 0 && sign < 0 {
				value = -math.Abs(value)
			}
		} else if unit != 0 {
			value *= math.Pi / 180
		}
		numbers[k] = value
	}
	return err
}
