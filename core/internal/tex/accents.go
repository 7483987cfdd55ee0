package tex

import "unicode"

// mostMarks is the most that are set on one letter.
const mostMarks = 3

// accented spells a letter and the combining marks on it.
func accented(cluster string) (spelt string, known bool) {
	characters := []rune(decomposed.of(cluster))
	base, marks := characters[0], characters[1:]
	isLatin := isASCII(base) && unicode.IsLetter(base)
	spelt, known = string(base), isLatin
	if !isASCII(base) {
		spelt, known = spellings()[base]
	}
	if !known || len(marks) == 0 || len(marks) > mostMarks {
		return "", false
	}
	var above, others []rune
	for _, mark := range marks {
		switch {
		case marksAbove[mark] != "" || mark == hook:
			above = append(above, mark)
		case marksBelow[mark] != "" || mark == horn || mark == ogonek:
			others = append(others, mark)
		default:
			return "", false
		}
	}
	if len(above) > 0 && (base == 'i' || base == 'j') {
		// The mark takes the place of the dot.
		spelt = `\` + spelt
	}
	for k, mark := range above {
		isTall := k > 0 || unicode.IsUpper(base)
		switch {
		case mark == hook:
			spelt = stacked(`\raise.3ex\hbox{\textquoteright}`, spelt, isTall)
		case isLatin && k == 0:
			spelt = marksAbove[mark] + "{" + spelt + "}"
		default:
			spelt = stacked(marksAbove[mark]+"{}", spelt, isTall)
		}
	}
	for _, mark := range others {
		switch mark {
		case horn:
			spelt += `\kern-.12em\lower.3ex\hbox{\textquoteright}\kern-.06em{}`
		case ogonek:
			spelt = startT1 + `\k{` + spelt + "}}"
		default:
			spelt = marksBelow[mark] + "{" + spelt + "}"
		}
	}
	return spelt, true
}

// stacked sets a mark over what has an accent already, or is no letter of the text font. TeX's own accents take only a bare letter.
func stacked(mark, body string, isTall bool) string {
	rise := "0"
	if isTall {
		rise = ".5"
	}
	return `{\leavevmode\ooalign{` + body + `\cr\hidewidth\raise` + rise + `ex\hbox{` + mark + `}\hidewidth}}`
}
