// Package tex spells any text for LaTeX, with no package and under any engine. It knows nothing of pictures.
package tex

import (
	"fmt"
	"strings"
	"unicode"
)

// Macro defines \emptycirclechar252{ü}{\"u}, which prints the character where the engine knows Unicode and the font has it,
// and otherwise its spelling. pdfTeX then never looks at the character's bytes. The macro has no parameters, since a #
// would have to be doubled in a beamer frame or in another macro. So the code point goes to a scratch register.
const Macro = `\providecommand\emptycirclechar{\afterassignment\emptycirclechoose\count255 }
\providecommand\emptycirclechoose{\csname @\ifodd0\ifdefined\Umathchar\iffontchar\font\count255 1\fi\fi\space first\else second\fi oftwo\endcsname}`

// NeedsMacro reports whether a spelling uses Macro.
func NeedsMacro(spelt string) bool { return strings.Contains(spelt, `\emptycirclechar`) }

// form is one of Unicode's normal forms.
type form string

const (
	composed   form = "NFC"
	decomposed form = "NFD"
	compatible form = "NFKC"
)

// Speller spells texts.
type Speller struct {
	// Unspelt counts the characters that pdflatex will print as their code points.
	Unspelt int
}

// Spell returns commands that print a text on one line.
func (s *Speller) Spell(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		text = composed.of(strings.ToValidUTF8(text, "\ufffd"))
	}
	var out strings.Builder
	before := ""
	for _, cluster := range clusters(text) {
		// Fonts join pairs such as -- and << into other glyphs. Braces would not stop LuaTeX from doing so, but a kern does.
		if strings.ContainsAny(cluster, "-,<>'`‘’‐") && strings.ContainsAny(before, "-,<>'`‘’‐–!?") {
			out.WriteString(`\kern0pt{}`)
		}
		out.WriteString(s.cluster(cluster))
		before = cluster
	}
	return out.String()
}

// clusters splits a text into characters, each with the combining marks after it. A run of white space is one blank.
func clusters(text string) (all []string) {
	for _, r := range text {
		last := len(all) - 1
		isBlank := r == '\ufeff' || (unicode.IsSpace(r) && r != '\u0085')
		switch {
		case isBlank && last >= 0 && all[last] == " ":
		case isBlank:
			all = append(all, " ")
		case last >= 0 && unicode.IsMark(r):
			all[last] += string(r)
		default:
			all = append(all, string(r))
		}
	}
	return all
}

func (s *Speller) cluster(cluster string) string {
	characters := []rune(cluster)
	if len(characters) > 1 {
		if spelt, known := accented(cluster); known {
			return spelt
		}
	}
	var out strings.Builder
	for _, r := range characters {
		out.WriteString(s.character(r))
	}
	return out.String()
}

func (s *Speller) character(r rune) string {
	spelt, known := spelling(r)
	if isASCII(r) {
		return spelt
	}
	if !known {
		s.Unspelt++
		spelt = fmt.Sprintf("{[U+%04X]}", r)
	}
	// These stop an engine as it reads the line, even in an argument that it drops.
	if unicode.IsControl(r) || (r >= '\ufffd' && r <= '\uffff') {
		return spelt
	}
	return fmt.Sprintf(`\emptycirclechar%d{%c}{%s}`, r, r, spelt)
}

// isASCII reports whether a character is one of the printable ones.
func isASCII(r rune) bool { return r >= ' ' && r <= '~' }

// spelling knows the characters that pdflatex has some way to print.
func spelling(r rune) (spelt string, known bool) {
	if spelt, known := spellings()[r]; known {
		return spelt, true
	}
	if isASCII(r) {
		return string(r), true
	}
	// Joiners, direction marks and variation selectors show nothing.
	if unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
		return "", true
	}
	if spelt, known := accented(string(r)); known {
		return spelt, true
	}
	// Ligatures, fractions and wide forms are other characters in disguise.
	plain := compatible.of(string(r))
	if plain == string(r) {
		return "", false
	}
	for _, part := range plain {
		more, known := spelling(part)
		if !known {
			return "", false
		}
		spelt += more
	}
	return spelt, true
}
