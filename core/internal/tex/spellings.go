package tex

import (
	"strings"
	"sync"
	"unicode/utf8"
)

// A table lists characters, each followed at once by its spelling, with blanks between the entries.
const (
	escaped = `{{ }} $$ && ## %%`
	named   = `\\textbackslash <\textless >\textgreater |\textbar '\textquotesingle ` + "`" + `\textasciigrave`
	// In LaTeX's default encoding, OT1, only the typewriter font has these. The others have a curly quote and accents in their places.
	typewritten = `"34 ^94 _95 ~126`
	// Babel makes these shorthands in some languages.
	shorthands = `:: ;; !! ?? ==`

	inText = `ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ł\l Ł\L ı\i ȷ\j ¡\textexclamdown ¿\textquestiondown ‐- –\textendash —\textemdash …\ldots
		‘\textquoteleft ʻ\textquoteleft ’\textquoteright ʼ\textquoteright “\textquotedblleft ”\textquotedblright ⁄/
		£\pounds €\texteuro ¥\textyen ¢\textcent §\S ¶\P ©\copyright ®\textregistered ™\texttrademark ‰\textperthousand
		ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX`
	// OT1 lacks these. T1 is always there, but must be asked for.
	onlyInT1 = `ð\dh Ð\DH þ\th Þ\TH đ\dj Đ\DJ ŋ\ng Ŋ\NG «\guillemotleft »\guillemotright ‹\guilsinglleft ›\guilsinglright
		„\quotedblbase ‚\quotesinglbase`
	inMaths = `α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo
		π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
		Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
		−- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot •\bullet ∘\circ ∗\ast °^\circ ′^\prime †\dagger ‡\ddagger ¬\neg √\surd ∞\infty
		≤\leq ≥\geq ≠\neq ≈\approx ≡\equiv ∼\sim ≃\simeq ∝\propto ≪\ll ≫\gg ⊥\perp ∥\parallel ∠\angle ⟨\langle ⟩\rangle
		∈\in ∉\notin ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ∩\cap ∪\cup ∅\emptyset ∧\wedge ∨\vee ∀\forall ∃\exists ⊕\oplus ⊗\otimes
		∂\partial ∇\nabla ∆\Delta ∑\Sigma ∏\Pi ∫\smallint ℓ\ell ℏ\hbar ħ\hbar ℵ\aleph ★\star ♭\flat ♯\sharp ♠\spadesuit ♣\clubsuit
		←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ⇐\Leftarrow ⇒\Rightarrow ⇔\Leftrightarrow ↦\mapsto
		⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁺^+ ⁻^- ⁿ^n ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ₊_+ ₋_-`
)

const startT1 = `{\fontencoding{T1}\selectfont`

// spellings holds the characters that cannot stand for themselves.
var spellings = sync.OnceValue(func() map[rune]string {
	all := map[rune]string{}
	add := func(table, before, after string) {
		for _, entry := range strings.Fields(table) {
			character, size := utf8.DecodeRuneInString(entry)
			all[character] = before + entry[size:] + after
		}
	}
	add(escaped, `\`, "")
	add(named, "", "{}")
	add(typewritten, `{\ttfamily\char`, "}")
	add(shorthands, `\string`, "")
	add(inText, "{", "}")
	add(onlyInT1, startT1, "}")
	add(inMaths, "{$", "$}")
	return all
})

// The commands for combining marks.
var (
	marksAbove = map[rune]string{
		'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`,
		'\u0307': `\.`, '\u0308': `\"`, '\u030a': `\r`, '\u030b': `\H`, '\u030c': `\v`,
	}
	marksBelow = map[rune]string{'\u0323': `\d`, '\u0326': `\textcommabelow`, '\u0327': `\c`, '\u0331': `\b`}
)

// These marks have no plain command.
const hook, horn, ogonek = '\u0309', '\u031b', '\u0328'
