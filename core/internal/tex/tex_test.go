package tex

import "testing"

func TestSpell(t *testing.T) {
	for _, c := range []struct {
		text, want string
		unspelt    int
	}{
		{"a \t\n b", "a b", 0},
		{`$\x{}%#&`, `\$\textbackslash{}x\{\}\%\#\&`, 0},
		{"a_b^c", `a{\ttfamily\char95}b{\ttfamily\char94}c`, 0},
		{"a--b!", `a-\kern0pt{}-b\string!`, 0},
		{"í", `\emptycirclechar237{í}{\'{\i}}`, 0},
		{"i\u0301", `\emptycirclechar237{í}{\'{\i}}`, 0},
		{"x\u0302\u0323", `\d{\^{x}}`, 0},
		{"ą", `\emptycirclechar261{ą}{{\fontencoding{T1}\selectfont\k{a}}}`, 0},
		{"β", `\emptycirclechar946{β}{{$\beta$}}`, 0},
		{"ﬁ", `\emptycirclechar64257{ﬁ}{fi}`, 0},
		{"＄", `\emptycirclechar65284{＄}{\$}`, 0},
		{"\ufeffa\u200d", " a\\emptycirclechar8205{\u200d}{}", 0},
		{"$\u0301", "\\$\\emptycirclechar769{\u0301}{{[U+0301]}}", 1},
		{"東", `\emptycirclechar26481{東}{{[U+6771]}}`, 1},
		{"\x7f\xff", `{[U+007F]}{[U+FFFD]}`, 2},
	} {
		var s Speller
		if got := s.Spell(c.text); got != c.want || s.Unspelt != c.unspelt {
			t.Errorf("%q is spelt %s, with %d unspelt", c.text, got, s.Unspelt)
		}
	}
}
